"""JUnit XML, as GitLab reads it."""

from pathlib import Path
from xml.etree import ElementTree

from grader.judge.results import Result
from grader.report.feedback import explain, score
from grader.report.places import place_of

ELEMENTS = {"failed": "failure", "timeout": "failure", "error": "error", "skipped": "skipped"}


def render(result: Result, folder: Path) -> bytes:
    root = ElementTree.Element("testsuites", name="hashgrade")
    for problem in result.problems:
        elements = [ELEMENTS.get(check.status) for check in problem.checks]
        counts = {
            name: str(elements.count(tag))
            for name, tag in [("failures", "failure"), ("errors", "error"), ("skipped", "skipped")]
        }
        suite = ElementTree.SubElement(
            root, "testsuite", counts, name=problem.id, tests=str(len(elements))
        )
        for number, (check, element) in enumerate(zip(problem.checks, elements, strict=True), 1):
            # GitLab keeps one of any tests whose names differ only outside letters and digits.
            name, file = (
                f"{number:02} {check.id}: {check.title}",
                place_of(check, problem, folder)[0],
            )
            case = ElementTree.SubElement(
                suite, "testcase", classname=problem.id, name=name, file=file, time="0"
            )
            if element:
                ElementTree.SubElement(case, element, message=check.message).text = explain(
                    check, problem
                )
            ElementTree.SubElement(
                case, "system-out"
            ).text = f"{score(check.score, check.max_score)} points"
    ElementTree.indent(root)
    document: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return document
