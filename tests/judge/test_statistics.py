"""The statistics, tested where they can be seen to fail: at a loose budget."""

import math
from random import Random

import pytest
from course import check, reference, write

from grader.judge.chance.frequencies import UniformRunner
from grader.judge.chance.sequential import MeanTest, RateTest, draws_to_reach
from grader.judge.failure import Counterexample
from grader.spec.chance_checks import Uniform
from grader.spec.loading import load_problem
from grader.spec.problem import Chance


def exact_rejection(test, rate):
    """The chance of rejecting when looking after every trial, by following every path."""
    alive, rejected, trials = {0: 1.0}, 0.0, 0
    while alive:
        trials += 1
        reached = dict.fromkeys([*alive, *(hits + 1 for hits in alive)], 0.0)
        for hits, chance in alive.items():
            reached[hits] += chance * (1 - rate)
            reached[hits + 1] += chance * rate
        rejected += sum(p for hits, p in reached.items() if test.rejects(hits, trials))
        alive = {
            h: p
            for h, p in reached.items()
            if not (test.rejects(h, trials) or test.settles(h, trials))
        }
    return rejected


@pytest.mark.parametrize(("alpha", "beta"), [(0.05, 0.05), (1e-12, 2e-4)])
@pytest.mark.parametrize(
    ("chance", "rival"),
    [(0.5, 0.65), (0.5, 0.35), (0.05, 0.025), (1 / 257, 0), (0.001, 1), (1 / 257, 8 / 257)],
)
def test_exact_error_rates_are_within_their_bounds(chance, rival, alpha, beta):
    test = RateTest(chance, rival, alpha, beta)
    assert exact_rejection(test, chance) <= alpha * (1 + 1e-12)  # the sum itself is rounded
    assert exact_rejection(test, rival) >= 1 - beta


def test_the_accepted_range_is_what_is_not_rejected():
    for test in (RateTest(0.1, 0.2, 1e-6, 0.01), RateTest(0.1, 0.05, 1e-6, 0.01)):
        low, high = test.accepted(900)
        assert [hits for hits in range(901) if not test.rejects(hits, 900)] == list(
            range(low, high + 1)
        )


def rejections(test, rate_of_filter, runs):
    rng, count = Random(1), 0
    for _ in range(runs):
        hits = []
        while not (hits and (test.rejects(hits) or test.settles(hits))):
            rate = rate_of_filter(rng)
            hits.append(sum(rng.random() < rate for _ in range(test.queries)))
        count += test.rejects(hits)
    return count / runs


@pytest.mark.parametrize(
    "rate",
    [
        lambda rng: 0.0625,
        lambda rng: 0.25 * (rng.random() < 0.25),
        lambda rng: rng.random() < 0.0625,
    ],
)
def test_filters_at_the_allowed_mean_fail_within_budget_however_they_vary(rate):
    assert rejections(MeanTest(0.05, 0.0625, 0.1, alpha=0.05, beta=0.01), rate, 1500) <= 0.05


def test_filters_at_twice_the_rate_fail():
    assert (
        rejections(MeanTest(0.05, 0.0625, 0.1, alpha=1e-10, beta=2e-4), lambda rng: 0.1, 200) == 1
    )


def test_enough_draws_reach_every_part():
    draws = draws_to_reach(1 / 16, 16, 0.05)
    missing = sum((-1) ** (i + 1) * math.comb(16, i) * (1 - i / 16) ** draws for i in range(1, 17))
    assert 0.04 < missing <= 0.05


class Simulated(UniformRunner):
    """The real check, on draws made here instead of in a sandbox."""

    def sample(self, session, values, setup, states):
        return [self.draw(self.rng) for _ in states]

    def _counterexample(self, *_):
        return Counterexample(None, "", "", "")


def failure_rate(draw, alpha, runs):
    check = Uniform(id="u", title="", kind="uniform", run="0", n=7, length=3, end_weight=0.5)
    alone = {"checks": [check], "chance": Chance(false_failure=alpha)}
    sampler = Simulated(load_problem("universal_ip").model_copy(update=alone), check, [], 0)
    sampler.draw, sampler.rng = draw, Random(2)
    return sum(sampler.examine(None, []).is_new for _ in range(runs)) / runs


def test_at_a_budget_of_five_percent_correct_draws_fail_less_often_than_that():
    assert 0 < failure_rate(lambda rng: rng.choices(range(7), k=3), 0.05, 600) <= 0.05


@pytest.mark.parametrize(
    "weights",
    [[0, 1, 1, 1, 1, 1, 1], [1, 2, 2, 2, 2, 2, 1], [2, 1, 1, 1, 1, 1, 1], [1, 1, 1, 0, 1, 1, 1]],
)
def test_declared_errors_are_caught(weights):
    assert failure_rate(lambda rng: rng.choices(range(7), weights, k=3), 1e-10, 100) == 1


def test_good_functions_pass_the_screens_and_fill_no_large_filter(tmp_path):
    write(tmp_path, {"bloom_filter.py": reference("bloom_filter")})
    [problem] = check(tmp_path)["problems"]
    [rates] = [x["measurements"] for x in problem["checks"] if x["id"] == "false_positive_rate"]
    assert len(rates) == 4
