"""Each export is unpacked, installed in a clean environment, and run by its own entry point."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
import zipfile
from contextlib import suppress
from pathlib import Path

import jsonschema
import psutil
import pytest
import yaml
from course import RIGHT, ROOT, WRONG, hashgrade, in_bits, scores, write

# Each installs its dependencies afresh.
pytestmark = pytest.mark.slow
FILE, SEED = "bloom_sizing.py", "918273645546"
ASSIGNMENT = "title: Sizes\nproblems: [{problem: bloom_sizing, hidden: [rate_refusals]}]"
LOOPING = in_bits("while True: pass")
SUBMISSIONS = {
    "correct": {FILE: RIGHT},
    "faulty": {FILE: WRONG},
    "looping": {FILE: LOOPING},
    "empty": {},
}
TEXT, NUMBER, WHOLE = (
    {"type": "string"},
    {"type": "number", "minimum": 0},
    {"type": "integer", "minimum": 0},
)


def record(**properties):
    return {
        "type": "object",
        "properties": properties,
        "required": list(properties),
        "additionalProperties": False,
    }


def list_of(**properties):
    return {"type": "array", "items": record(**properties)}


VISIBILITY = {"enum": ["visible", "hidden", "after_due_date", "after_published"]}
PLAIN = {"const": "text"}
# Written from each platform's documentation.
GRADESCOPE = record(
    score=NUMBER,
    output=TEXT,
    output_format=PLAIN,
    stdout_visibility=VISIBILITY,
    tests=list_of(
        name=TEXT,
        name_format=PLAIN,
        number=TEXT,
        score=NUMBER,
        max_score=NUMBER,
        status={"enum": ["passed", "failed"]},
        output=TEXT,
        output_format=PLAIN,
        visibility=VISIBILITY,
    ),
)
PRAIRIELEARN = {
    "oneOf": [
        record(gradable={"const": False}, format_errors={"type": "array", "items": TEXT}),
        record(
            gradable={"const": True},
            score=NUMBER | {"maximum": 1},
            message=TEXT,
            output=TEXT,
            tests=list_of(name=TEXT, points=NUMBER, max_points=NUMBER, output=TEXT),
        ),
    ]
}
CLASSROOM50 = record(
    schema={"const": "classroom50/result/v1"},
    **{
        name: TEXT | {"minLength": 1}
        for name in ["classroom", "assignment", "commit", "release", "review"]
    },
    submission={"pattern": "^submit/"},
    datetime={"pattern": r"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$"},
    **{"score": WHOLE, "max-score": WHOLE},
    tests=list_of(
        **{"test-name": TEXT, "passed": {"type": "boolean"}, "score": WHOLE, "max-score": WHOLE}
    ),
)


def export(target, root, name="bundle"):
    write(root, {"assignment.yaml": ASSIGNMENT})
    return hashgrade(
        "export",
        target,
        "--out",
        root / name,
        "--assignment",
        root / "assignment.yaml",
        "--seed",
        SEED,
    )


def run(*command, cwd, codes=(0,), **env):
    """Run with a bare Python first on the path. Returns the most memory in use at once."""
    python = Path(sys.base_prefix, "bin")
    clean = os.environ | {"PATH": f"{python}:/usr/bin:/bin", "PIP_COMPILE": "false"} | env
    process, peak = psutil.Popen(command, cwd=cwd, env=clean), 0
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(
                peak, sum(p.memory_info().rss for p in [process, *process.children(recursive=True)])
            )
        time.sleep(0.02)
    assert process.returncode in codes
    return peak


def hand_in(folder, files):
    shutil.rmtree(folder, ignore_errors=True)
    return write(folder, files)


def valid(path, schema):
    text = path.read_text()
    jsonschema.validate(json.loads(text), schema)
    assert SEED not in text
    return json.loads(text)


def assert_fit_for_students(folder):
    files = [path for path in folder.rglob("*") if path.is_file()]
    [wheel] = [zipfile.ZipFile(path) for path in files if path.suffix == ".whl"]
    plain = b"".join(path.read_bytes() for path in files if path.suffix != ".whl")
    assert not any(secret in plain for secret in (SEED.encode(), b"rate_refusals", b"still_zero"))
    assert not any(b"still_zero" in wheel.read(name) for name in wheel.namelist())
    assert {name.split("/")[0].split("-")[0] for name in wheel.namelist()} == {
        "grader",
        "hashgrade",
    }


def test_gradescope(tmp_path, sandbox):
    export("gradescope", tmp_path, "bundle.zip")
    archive = zipfile.ZipFile(tmp_path / "bundle.zip")
    assert archive.getinfo("run_autograder").external_attr >> 16 & 0o111
    root = tmp_path / "autograder"
    archive.extractall(root / "source")
    shutil.copy(root / "source/run_autograder", root)
    run("bash", root / "source/setup.sh", cwd=root)

    def graded(files):
        hand_in(root / "submission", files)
        assert run("bash", root / "run_autograder", cwd=root) < 768 << 20
        return valid(root / "results/results.json", GRADESCOPE)

    results = {name: graded(files) for name, files in SUBMISSIONS.items()}
    assert [result["score"] for result in results.values()] == [10, 6, 7, 0]
    assert [test["visibility"] for test in results["faulty"]["tests"]] == ["visible"] * 6 + [
        "after_published"
    ]
    assert (
        graded(
            {
                FILE: LOOPING.replace(
                    "while True: pass", "x = []\n    while True: x.append(b'x' * 2**20)"
                )
            }
        )["score"]
        == 7
    )
    if not sandbox.launcher().unenforced:
        prying = (
            f"open('{root}/source/exam.json').read()\nopen('{root}/results/results.json', 'w')\n"
        )
        assert graded({FILE: WRONG + prying})["output"].count("PermissionError") == 2


def test_classroom50(tmp_path):
    assert "default seed" in export("classroom50", tmp_path).stderr
    assert_fit_for_students(tmp_path / "bundle")
    env = {
        "CLASSROOM": "c",
        "ASSIGNMENT": "a",
        "SUBMISSION_TAG": "submit/1",
        "COMMIT_URL": "u",
        "RELEASE_URL": "r",
        "HASHGRADE_VENV": str(tmp_path / "venv"),
    }
    scores = []
    for files in SUBMISSIONS.values():
        impostors = dict.fromkeys(
            ["venv.py", "pip.py", "grader/__init__.py"], "raise SystemExit(9)"
        )
        checkout = hand_in(tmp_path / "checkout", files | impostors)
        run("python3", tmp_path / "bundle/autograder.py", cwd=checkout, **env)
        result = valid(checkout / "result.json", CLASSROOM50)
        scores.append((result["score"], result["max-score"]))
        assert (checkout / "release-body.md").read_text().startswith("## hashgrade")
    assert scores == [(900, 900), (510, 900), (600, 900), (0, 900)]


def test_prairielearn(tmp_path):
    export("prairielearn", tmp_path)
    root = tmp_path / "bundle"
    entry = json.loads((root / "info.json").read_text())["externalGradingOptions"]["entrypoint"]
    assert not re.search(
        f"{SEED}|still_zero|false_positive_rate refuses", (root / "question.html").read_text()
    )
    results = []
    for files in SUBMISSIONS.values():
        hand_in(root / "student", files)
        run(entry.replace("/grade", str(root)), cwd=root)
        results.append(valid(root / "results/results.json", PRAIRIELEARN))
    assert [result.get("score") for result in results] == [1, 0.6, 0.7, None]
    assert results[1]["tests"][-1]["name"].endswith("a hidden check")


def test_handout(tmp_path):
    export("handout", tmp_path)
    repository, venv = tmp_path / "bundle", tmp_path / "venv"
    assert_fit_for_students(repository)
    github, gitlab = repository / ".github/workflows/check.yml", repository / ".gitlab-ci.yml"
    for schema, path in [("github-workflows", github), ("gitlab-ci", gitlab)]:
        subprocess.run(
            [
                sys.executable,
                "-m",
                "check_jsonschema",
                "--builtin-schema",
                f"vendor.{schema}",
                path,
            ],
            check=True,
        )
    steps = yaml.safe_load(github.read_text())["jobs"]["check"]["steps"]
    install, check = [step["run"] for step in steps if "run" in step]
    run("python3", "-m", "venv", venv, cwd=tmp_path)
    path = f"{venv}/bin:/usr/bin:/bin"
    run("bash", "-ec", install, cwd=repository, PATH=path)
    for name, files in SUBMISSIONS.items():
        (repository / FILE).unlink(missing_ok=True)
        run(
            "bash",
            "-ec",
            check,
            cwd=write(repository, files),
            PATH=path,
            codes=[int(name != "correct")],
        )
    script = "\n".join(yaml.safe_load(gitlab.read_text())["check"]["script"])
    run("bash", "-ec", script, cwd=write(repository, {FILE: RIGHT}), PATH=path)
    assert (repository / "report.xml").exists()
    # An installed copy can export in its turn, and packs the same wheel.
    run(
        "hashgrade",
        "export",
        "handout",
        "--out",
        "again",
        "--problem",
        "chaining",
        cwd=tmp_path,
        PATH=path,
    )
    wheels = [
        zipfile.ZipFile(next(folder.glob("wheels/*")))
        for folder in (repository, tmp_path / "again")
    ]
    assert set(wheels[0].namelist()) == set(wheels[1].namelist())


def test_an_untouched_handout_of_an_own_problem_is_not_unread_work(tmp_path):
    spec = ROOT / "examples/growing_map/hash_map.yaml"
    hashgrade("export", "handout", "--problem", spec, "--out", tmp_path / "class/ada")
    assert "cannot read" not in hashgrade("check", cwd=tmp_path / "class/ada").stdout
    hashgrade("grade", "class", "--problem", spec, "--out", "out", cwd=tmp_path)
    assert scores(tmp_path / "out") == {"ada": "0"}
