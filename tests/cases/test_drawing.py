import subprocess
import sys

from course import write

from grader.judge.suite import draw
from grader.spec.loading import load_problem

DRAW = """
import hashlib, {}
from grader.judge.suite import draw
from grader.spec.loading import load_problem
cases = [draw(load_problem(p), 3, None).cases for p in ("bloom_sizing", "chaining")]
print(hashlib.sha256(repr(cases).encode()).hexdigest())
"""


def test_cases_do_not_depend_on_what_else_is_imported(tmp_path):
    write(
        tmp_path,
        {
            "literals.py": f"numbers = {[*range(101, 3000, 7), 0.0123]}\nsome = "
            + " + ".join(map(str, range(200, 900, 9)))
        },
    )
    digests = {
        subprocess.run(
            [sys.executable, "-B", "-c", DRAW.format(module)],
            cwd=tmp_path,
            capture_output=True,
            check=True,
        ).stdout
        for module in ("os", "literals")
    }
    assert len(digests) == 1
    assert [path.name for path in tmp_path.iterdir()] == ["literals.py"]


def test_seeds_give_different_cases():
    problem = load_problem("linear_probing")
    one, other = (draw(problem, seed, None).cases["handles_collisions"] for seed in (1, 2))
    assert one != other
