# The checks that Bloom filters share.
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
    hint: The filter knows only its positions, so it must also say yes to some items never added.
  - id: sets_positions
    title: The view shows the right positions
    kind: layout
    operations: [insert, contains, view]
    aims: [collisions, hashes, full]
    cases: 5
    points: 1.5
    hint: Work out h(item) % m by hand for each function, and compare with the picture.
  - id: filters_are_independent
    title: Two filters do not affect each other
    kind: model
    operations: [insert, contains]
    aims: [two_objects]
    cases: 5
    points: 0.5
    hint: Everything that a filter remembers belongs on self, and is created in __init__.
  - id: refuses_bad_arguments
    title: The constructor refuses bad arguments
    kind: model
    operations: [insert, contains]
    aims: [invalid]
    points: 0.5
    hint: A filter needs at least one position and at least one function.
  - id: is_a_filter
    title: The filter keeps positions, and not items
    kind: structure
    points: 0
    essential: 0.4
