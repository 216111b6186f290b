# The checks and mistakes that Bloom filters share.
extends: general.yaml

interface:
  filter:
    insert: t.add(key)
    contains: key in t

checks:
  - id: remembers
    title: What was added is present, and other things are not
    kind: model
    operations: [insert, contains]
    aims: [apart]
    points: 1
    hint: An item's positions are h(item) % m, one for each function.
  - id: present_when_all_set
    title: An item is present exactly when all its positions are set
    kind: model
    operations: [insert, contains]
    aims: [collisions, hashes, keys, large, saturation]
    cases: 8
    points: 1.5
    needs: [remembers]
    hint: The filter knows only its positions, so it must also say yes to some items never added.
  - id: sets_positions
    title: The view shows the right positions
    kind: layout
    operations: [insert, contains, view]
    aims: [collisions, hashes, full]
    cases: 5
    points: 1.5
    needs: [remembers]
    hint: Work out h(item) % m by hand for each function, and compare with the picture.
  - id: filters_are_independent
    title: Two filters do not affect each other
    kind: model
    operations: [insert, contains]
    aims: [two_objects]
    cases: 5
    points: 0.5
    needs: [remembers]
    hint: Everything that a filter remembers belongs on self, and is created in __init__.
  - id: refuses_bad_arguments
    title: The constructor refuses bad arguments
    kind: model
    operations: [insert, contains]
    aims: [invalid]
    points: 0.5
    needs: [remembers]
    hint: A filter needs at least one position and at least one function.

mistakes:
  - id: shared_state
    needs: [several]
    explain: >-
      Two filters share something. What is made in the class body, in a default argument or at the
      top of the file exists only once.
  - id: bad_arguments_accepted
    when: op == 'new' and symptom == 'accepted'
    explain: The constructor goes ahead with an argument that the statement says to refuse.
  - id: good_arguments_refused
    when: op == 'new' and error == 'ValueError' and not must_raise
    explain: The constructor's test is too strict, and refuses an argument that is valid.
  - id: wrong_exception
    when: must_raise and symptom == 'raised'
    explain: The call is refused, but not with the kind of exception that callers are told to catch.
  - id: falsy_item_ignored
    needs: [falsy_key]
    explain: An item such as 0 or "" is treated as no item at all.
  - id: hash_not_reduced
    when: >-
      op != 'new' and error == 'IndexError' and fails(f'{op} 12') and not fails(f'{op} 1') or
      symptom == 'layout' and fails('insert 12; view') and not fails('insert 1; view') and not
      fails('insert 10; view')
    explain: A hash value is used as a position as it is, but it can be any integer.
  - id: negative_hash_mishandled
    needs: [negative_code]
    explain: >-
      A negative hash value is changed first. In Python the remainder is already never negative, and
      taking the sign off gives a different position.
  - id: huge_hash_mishandled
    needs: [huge_code]
    explain: A very large hash value loses digits, through a bit mask or a float, before it is reduced.
  - id: keeps_the_items
    when: >-
      op == 'contains' and symptom == 'wrong' and present and not added and not result and not
      fails('insert 102; contains 102') and fails('insert 102 304; contains 104')
    explain: >-
      All of this item's positions are set, yet it is reported absent. A Bloom filter does not keep
      its items: false positives are the price of its size.
  - id: any_position_is_enough
    when: >-
      op == 'contains' and symptom == 'wrong' and result and any(counts)
      and fails('insert 102; contains 103') and fails('insert 102; contains 302')
    explain: One set position is taken as proof. A single unset one proves that the item was never added.
  - id: checks_only_some_positions
    when: op == 'contains' and symptom == 'wrong' and result and any(counts)
    explain: The answer is given before all of the item's positions have been looked at.
  - id: sets_only_some_positions
    when: >-
      op == 'insert' and symptom == 'layout' and len(got) == len(wanted) and len(positions) > 1
      and all(x in (old, new) for x, old, new in zip(got, before, wanted)) and 'agreeing' not in traits
      and not fails('insert 1; view')
    explain: add leaves out some of the hash functions. Every one of them marks a position.
  - id: view_has_wrong_form
    when: >-
      symptom == 'layout' and (len(got) != len(wanted) or op == 'new')
    explain: The view is not a list of exactly m whole numbers.
  - id: wrong_position
    when: >-
      op == 'insert' and symptom == 'layout' and len(history) == 0 and any(got) and sum(got) <= sum(wanted)
      and any(x and not new for x, new in zip(got, wanted))
    explain: The position that is marked, or shown, is not h(item) % m.
  - id: query_changes_filter
    when: op == 'contains' and symptom == 'layout'
    explain: Asking about an item changes the filter. A query may only look.
  - id: agreeing_functions_mishandled
    when: "'agreeing' in traits and not fails('insert 102 203; contains 102 103 104; view')"
    explain: Two of the functions give this item the same position, and that case goes wrong.
