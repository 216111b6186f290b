"""Whatever a solution returns, and whenever, it gets a grade and the grader does not fail."""

import pytest
from course import reference

from grader.intake.submission import Submission
from grader.judge.grading import grade_problem
from grader.judge.suite import cached
from grader.spec.loading import load_problem

SABOTAGE = """
import functools, random as _random
_luck, _loop = _random.Random({seed}), []
_loop.append(_loop)
_ODD = [None, "", "\\ud800", -1, 10**400, 10**5000, 1.5, float("nan"), b"x", object(), {{1: 2}},
        [], [None], [[]], [[[1]]], [(1,)], ["ab", 3], [1, 2, 3], _loop, iter([1]), {{1}}]

def _odd(function):
    answer, when = _luck.choice(_ODD), _luck.choice([1, 3, 40, 900])
    @functools.wraps(function)
    def wrapper(*arguments):
        result = function(*arguments)
        return answer if _luck.randrange(when) == 0 else result
    return wrapper

for _name in {names}:
    _thing = globals()[_name]
    if not isinstance(_thing, type):
        globals()[_name] = _odd(_thing)
    for _method in ["find", "remove", "slots", "buckets", "bits", "counters", "__call__", "allows"]:
        if _method in vars(_thing) and _luck.random() < 0.6:
            setattr(_thing, _method, _odd(vars(_thing)[_method]))
"""


@pytest.mark.parametrize("name", ["counting_bloom", "rehashing", "universal_ip", "bloom_filter"])
def test_odd_answers_are_graded(sandbox, name):
    problem = load_problem(name)
    suite = cached(problem, 0, sandbox)
    scores = []
    for seed in range(2):
        source = reference(name) + SABOTAGE.format(
            seed=f"'{name}{seed}'", names=problem.student_names
        )
        result = grade_problem(Submission({problem.file: source.encode()}), suite, sandbox)
        assert not result.notes
        assert result.model_dump_json()
        scores.append(result.score)
    assert min(scores) < 10
