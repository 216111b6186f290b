"""What all pages share: the templates, highlighted source, and one result as a page."""

import re
from functools import lru_cache
from typing import NamedTuple

import jinja2
from markupsafe import Markup

from grader.judge.results import CheckResult, Result
from grader.report.feedback import points
from grader.report.terminal import WORDS

# Around the lines that ran.
CONTEXT_LINES = 2


class Line(NamedTuple):
    # 0 stands for lines that are left out.
    number: int
    html: Markup


@lru_cache(maxsize=16)
def highlighted(source: str) -> list[Line]:
    import pygments  # slow to import, and correct work shows no source
    from pygments.formatters.html import HtmlFormatter
    from pygments.lexers.python import PythonLexer

    lexer, formatter = PythonLexer(stripnl=False), HtmlFormatter[str](nowrap=True)
    lines = pygments.highlight(source.rstrip(), lexer, formatter).split("\n")[:-1]
    return [Line(number, Markup(line)) for number, line in enumerate(lines, 1)]


def excerpt(source: str, numbers: list[int]) -> list[Line]:
    """These lines with a few around them, and the heads of the functions that they are in."""
    texts = source.split("\n")
    heads = [number for number, text in enumerate(texts, 1) if re.match(r"\s*def ", text)]
    wanted = {x + step for x in numbers for step in range(-CONTEXT_LINES, CONTEXT_LINES + 1)}
    wanted |= {max((head for head in heads if head <= x), default=0) for x in numbers}
    shown: list[Line] = []
    for line in (x for x in highlighted(source) if x.number in wanted):
        if shown and shown[-1].number < line.number - 1:
            shown.append(Line(0, Markup("")))
        shown.append(line)
    return shown


def mistake_name(check: CheckResult) -> str:
    return check.mistake.replace("_", " ").capitalize() if check.mistake else ""


def environment() -> jinja2.Environment:
    made = jinja2.Environment(
        loader=jinja2.PackageLoader("grader.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    made.filters |= {
        "points": lambda value: "" if value is None else points(value),
        "highlighted": highlighted,
        "excerpt": excerpt,
        "mistake_name": mistake_name,
        "word": lambda status: WORDS[status].lower(),
    }
    return made


def result_page(result: Result) -> str:
    return environment().get_template("result.html").render(result=result)


def framed(result: Result) -> str:
    """For a notebook, whose own styles must not mix with the page's."""
    frame = Markup('<iframe sandbox srcdoc="{}" style="width: 100%; height: 42rem; border: 0">')
    return str(frame.format(result_page(result))) + "</iframe>"
