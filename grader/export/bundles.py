"""The files of each export. The scripts in files/ only install the wheel and call `entry`."""

import html
import json
import uuid
from importlib import metadata
from pathlib import Path

from grader.export.student_copy import check_files, starting_files
from grader.export.wheel import own_wheel
from grader.judge.exam import Exam
from grader.spec.assignment import Assignment
from grader.spec.problem import Problem
from grader.spec.starters import starter_of
from grader.spec.statement import statement_of

Files = dict[str, str | bytes]
# Enough to install the wheel and to grade a submission that hangs in every problem.
PRAIRIELEARN_SECONDS = 600


def _fixed(name: str) -> str:
    return (Path(__file__).parent / "files" / f"{name}.txt").read_text("utf-8")


def _requirements(problems: list[Problem]) -> str:
    """The distributions behind the packages that the problems allow."""
    packages = sorted({package for problem in problems for package in problem.packages})
    providers = metadata.packages_distributions() if packages else {}
    return "# Packages that solutions may import\n" + "".join(
        f"{name}\n" for package in packages for name in providers.get(package, [package])
    )


def _engine(exam: Exam, folder: str = "") -> Files:
    name, wheel = own_wheel()
    return {
        folder + name: wheel,
        folder + "requirements.txt": _requirements([s.problem for s in exam.suites]),
        folder + "exam.json": json.dumps(exam.to_data(), separators=(",", ":")),
    }


def gradescope(exam: Exam) -> Files:
    return {
        name: _fixed(f"gradescope/{name}") for name in ("setup.sh", "run_autograder")
    } | _engine(exam)


def classroom50(exam: Exam) -> Files:
    return {"autograder.py": _fixed("classroom50/autograder.py"), **_engine(exam)}


def prairielearn(exam: Exam) -> Files:
    problems = [suite.problem for suite in exam.suites]
    title = exam.title or problems[0].title
    info = {
        "uuid": str(
            uuid.uuid5(uuid.NAMESPACE_OID, f"hashgrade {title} {[p.id for p in problems]}")
        ),
        "title": title,
        "topic": "Hashing",
        "type": "v3",
        "singleVariant": True,
        "gradingMethod": "External",
        "externalGradingOptions": {
            "enabled": True,
            "image": "python:3.13-slim",
            "entrypoint": "/grade/tests/run.sh",
            "timeout": PRAIRIELEARN_SECONDS,
            "enableNetworking": True,
        },
    }

    def text(source: str) -> str:  # the page is a Mustache template too
        return html.escape(source).replace("{", "&#123;")

    statements = "".join(
        f'<pre style="white-space: pre-wrap">{text(statement_of(p))}</pre>\n' for p in problems
    )
    editors = "".join(
        f'<pl-file-editor file-name="{p.file}" '
        f'ace-mode="ace/mode/python">{text(starter_of(p))}</pl-file-editor>\n'
        for p in problems
    )
    helpers = {name: source for p in problems for name, source in p.helpers.items()}
    links = "".join(
        f'<p><pl-file-download file-name="{text(name)}"></pl-file-download></p>\n'
        for name in helpers
    )
    results = (
        "<pl-external-grader-results></pl-external-grader-results>\n"
        "<pl-file-preview></pl-file-preview>\n"
    )
    return {
        "info.json": json.dumps(info, indent=2) + "\n",
        "question.html": (
            f"<pl-question-panel>\n{statements}{links}{editors}</pl-question-panel>\n"
            f"<pl-submission-panel>\n{results}</pl-submission-panel>\n"
        ),
        "tests/run.sh": _fixed("prairielearn/run.sh"),
        **{f"clientFilesQuestion/{name}": source for name, source in helpers.items()},
        **_engine(exam, "tests/"),
    }


def wheel_files() -> Files:
    name, wheel = own_wheel()
    return {f"wheels/{name}": wheel}


def handout(assignment: Assignment, as_notebook: bool) -> tuple[Files, Files]:
    """The files that people edit, and the ones that only hashgrade writes."""
    listed = "\n".join(f"- [{problem.title}]({problem.id}.md)" for problem in assignment.problems)
    [wheel] = generated = wheel_files()
    readme = _fixed("handout/README.md").format(
        title=assignment.title or "Assignment", problems=listed
    )
    edited: Files = {
        **starting_files(assignment, as_notebook),
        "README.md": readme,
        ".gitignore": _fixed("handout/gitignore"),
        ".github/workflows/check.yml": _fixed("handout/github.yml"),
        ".gitlab-ci.yml": _fixed("handout/gitlab.yml"),
    }
    return edited, {
        **generated,
        **check_files(assignment),
        # The wheel is named here because Windows' shells do not expand hashgrade-*.whl.
        "requirements.txt": f"./{wheel}\n{_requirements(assignment.problems)}",
    }
