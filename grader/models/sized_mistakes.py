"""The mistakes of filters that do their own hashing."""

from collections.abc import Callable
from typing import Any

from grader.models import filter_mistakes
from grader.models.dodges import Dodge
from grader.models.evidence import Evidence, Mistakes, explanation_of
from grader.models.experiments import Experiments, find, insert, remove
from grader.models.rates import RateMistake, Rates

Seen = Evidence[Any]
MISTAKES = Mistakes()
OF_RATES: dict[str, RateMistake] = {}
for name in ("shared_state", "bad_arguments_accepted", "good_arguments_refused", "wrong_exception"):
    MISTAKES[name] = filter_mistakes.SHARED[name]
MISTAKES["falsy_item_ignored"] = filter_mistakes.SHARED["falsy_item_ignored"]


@MISTAKES.add
def text_not_encodable(seen: Seen, bloom: Experiments) -> bool:
    """Only some characters can be turned into bytes this way. Items can be in any alphabet."""
    return seen.symptom == "raised" and not str(seen.key).isascii()


@MISTAKES.add
def zero_hash_functions(seen: Seen, bloom: Experiments) -> bool:
    """For a high rate, k or m is rounded down to 0. A filter needs at least one of each."""
    a = bloom.key()
    return seen.max_load >= 0.5 and seen.error != "ValueError" and bloom.works(find(a), insert(a))


@MISTAKES.add
def empty_filter_says_yes(seen: Seen, bloom: Experiments) -> bool:
    """Nothing was added, yet the item is present. It is present only if all its bits are set."""
    return seen.symptom == "wrong" and not seen.present and not seen.earlier


@MISTAKES.add
def query_changes_filter(seen: Seen, bloom: Experiments) -> bool:
    """Asking about an item changes the filter. A query may only look."""
    is_only_asked = all(step.operation == "contains" for step in seen.earlier)
    return seen.symptom == "wrong" and not seen.present and is_only_asked


@MISTAKES.add
def add_and_query_disagree(seen: Seen, bloom: Experiments) -> bool:
    """An item that was just added is absent. $insert and $contains have to work out the same
    positions, each time, and use them in the same way."""
    return seen.misses_key and len(seen.earlier) == 1


@MISTAKES.add
def add_clears_bits(seen: Seen, bloom: Experiments) -> bool:
    """An item is lost by a later $insert, which flips or overwrites bits. Once set, a bit stays
    set."""
    return seen.misses_key and not seen.removed and _is_found_at_once(seen, bloom)


def _is_found_at_once(seen: Seen, bloom: Experiments) -> bool:
    bloom.codes[seen.key] = [0]
    is_brief = len(seen.earlier) < 200  # a narrow counter overflows only later
    return is_brief and bloom.works(insert(seen.key), find(seen.key))


@MISTAKES.about("remove")
def counts_do_not_add_up(seen: Seen, bloom: Experiments) -> bool:
    """One removal takes away more than one adding put there. Every $insert has to raise its
    counters by one, and every $remove to lower them by one."""
    return seen.misses_key and bool(seen.removed) and _is_found_at_once(seen, bloom)


@MISTAKES.about("remove")
def removed_item_still_there(seen: Seen, bloom: Experiments) -> bool:
    """Everything was removed, yet the item is present. $remove has to lower every counter that
    $insert raised."""
    a = bloom.key()
    return (
        seen.symptom == "wrong" and not seen.present and bloom.fails(insert(a), remove(a), find(a))
    )


@MISTAKES.about("remove")
def absent_item_removed(seen: Seen, bloom: Experiments) -> bool:
    """Removing an absent item has to be refused before any counter changes."""
    return seen.operation == "remove" and seen.symptom == "accepted"


def of_rates(rule: Callable[[Rates, bool], bool]) -> Callable[[Rates, bool], bool]:
    OF_RATES[rule.__name__] = RateMistake(explanation_of(rule), rule)
    return rule


def _keeps_the_items(rates: Rates) -> bool:
    """Any filter fills up in the end."""
    return bool(rates.made_for(20, 0.05).run("rate(filled(20000))") == 0)


@of_rates
def keeps_the_items(rates: Rates, is_high: bool) -> bool:
    """It never errs, however full it is, so the items or their digests are kept. A Bloom filter
    keeps only its bits."""
    return not is_high and _keeps_the_items(rates)


def _ignores(rates: Rates, n: float, p: float) -> bool:
    """Whether a filter that should be several times as large takes no more memory."""
    return rates.made_for(round(n), p).memory < 1.1 * rates.memory


@of_rates
def size_is_fixed(rates: Rates, is_high: bool) -> bool:
    """The filter has the same number of bits, whatever it is asked for."""
    small = rates.made_for(1000, 0.05)
    return _ignores(small, 400_000, 0.05) and small.fit.m < 400_000


@of_rates
def weak_hash(rates: Rates, is_high: bool) -> bool:
    """The hash does not scatter the items: it has few values, or similar items get the same one. A
    sum of characters does both. Use a digest from hashlib."""
    if not is_high:
        return False
    has_few_values = rates.made_for(100_000, rates.p).run("rate(filled(1000))") > 0.3
    return has_few_values or rates.when_full < 1.2 * rates.p


@of_rates
def any_position_is_enough(rates: Rates, is_high: bool) -> bool:
    """One set bit is taken as proof. A single unset one proves that the item was never added."""
    count, rate = next(iter(rates.curve.items()))
    expected = 1 - (1 - rates.k * count / rates.m) ** rates.k
    is_in_proportion = rates.made_for(rates.n * 50, rates.p).run(f"rate(filled({count}))") > 0
    return rates.k > 2 and 0.7 < rate / expected < 1.3 and is_in_proportion


def _errs_like_one_hash(rates: Rates) -> bool:
    """While few items are in, two are then confused with chance 1 / m, and not (k / m) ** k."""
    (few, rate), (more, later), *_ = rates.curve.items()
    return rates.k > 2 and 0.5 < rate * rates.m / few < 2 and 0.6 < later * rates.m / more < 3


@of_rates
def one_hash_used_k_times(rates: Rates, is_high: bool) -> bool:
    """All k positions follow from one number below m, so items that share one position share all.
    Each needs a hash of its own, or a second hash as the step."""
    return _errs_like_one_hash(rates) and rates.uses_more_hashes_for_lower_rates


@of_rates
def acts_like_one_hash(rates: Rates, is_high: bool) -> bool:
    """The filter errs as if it had one hash function. Either k is 1, or all k positions follow from
    one number."""
    return _errs_like_one_hash(rates)


@of_rates
def checks_only_some_positions(rates: Rates, is_high: bool) -> bool:
    """Each item sets its k bits, but the answer is given before all k have been looked at."""
    count, rate = next(iter(rates.curve.items()))
    ones = rates.k * count / rates.m
    return rates.k > 2 and 0.75 < rate / ones < 1.25 and 0.42 < rates.when_full < 0.58


@of_rates
def too_few_bits(rates: Rates, is_high: bool) -> bool:
    """The filter uses too few bits. For n items at rate p it takes -n * ln(p) / ln(2)**2 of them,
    and the hashes have to reach them all."""
    if is_high and min(rates.curve.values()) > 0.9:
        return bool(rates.run("rate(filled(1))") < 0.5)
    return is_high and rates.fit.m < 0.85 * rates.m


@of_rates
def too_many_bits(rates: Rates, is_high: bool) -> bool:
    """The filter is far larger than it need be. For n items at rate p it takes -n * ln(p) /
    ln(2)**2 bits."""
    return not is_high and (rates.curve[4 * rates.n] == 0 or rates.fit.m > 1.25 * rates.m)


def _has_other_k(rates: Rates) -> bool:
    return 0.8 < rates.fit.m / rates.m < 1.25 and abs(rates.fit.k - rates.k) >= 2


@of_rates
def fixed_number_of_hashes(rates: Rates, is_high: bool) -> bool:
    """The filter has enough bits, but always the same number of hash functions. The right k grows
    with m / n."""
    return _has_other_k(rates) and not rates.uses_more_hashes_for_lower_rates


@of_rates
def wrong_number_of_hashes(rates: Rates, is_high: bool) -> bool:
    """The filter has enough bits, but too many or too few hash functions. The best k is
    m / n * ln(2)."""
    return _has_other_k(rates)


def _fakes_errors(bloom: Experiments) -> bool:
    """It keeps growing, and errs on the same keys whatever it holds, or on others each time."""
    rates = Rates(bloom.interface, bloom.attempt, 20, 0.05)
    errors, again, of_another = rates.run(
        "a, b, keys = filled(2000), filled(2000), [fresh() for _ in range(1000)]\n"
        "[[key for key in keys if {contains}] for t in (a, a, b)]"
    )
    if not 0 < len(errors) < 500 or errors == again != of_another:
        return False
    return bool(rates.run("retained_bytes(lambda: filled(2000))") > 5 * rates.memory)


DODGES = {
    "keeps_the_items": Dodge(
        explanation_of(keeps_the_items),
        lambda bloom: _keeps_the_items(Rates(bloom.interface, bloom.attempt, 20, 0.05)),
    ),
    "errors_are_faked": Dodge(
        "Its false positives have nothing to do with what was added, and it never fills up. A "
        "Bloom filter errs because an item's bits were set by other items.",
        _fakes_errors,
    ),
}
