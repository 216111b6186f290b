"""A problem's statement, as the Markdown that students read."""

from grader.spec.problem import Problem


def statement_of(problem: Problem) -> str:
    sections = [f"# {problem.title}", problem.statement.strip()]
    for heading, text in reversed(problem.rules.items()):
        if text:
            sections += [f"## {heading}", text.strip()]
    visible = [check for check in problem.checks if not check.hidden]
    points = "\n".join(f"- {check.title} ({round(check.points, 2):g})" for check in visible)
    return "\n\n".join([*sections, "## Checks and points", points]) + "\n"
