"""What `hashgrade similar` found, as it is kept for the review pages."""

from typing import Literal

from pydantic import BaseModel

from grader.judge.results import Text

FILE_NAME = "record/similar.json"
SHORT = "short, so it may be chance"
SMALL_CLASS = "With so few solutions, nothing shows what is common, and every share runs high."


class Side(BaseModel):
    student: Text
    name: Text
    # By file or cell: the source, and its lines that the other side has too.
    code: dict[Text, Text]
    lines: dict[Text, list[int]]


class Pair(BaseModel):
    problem: str
    share: float
    sides: list[Side]
    # Those that both make, and how many students do.
    rare_mistakes: dict[str, int]
    is_short: bool


class Findings(BaseModel):
    format: Literal[1] = 1
    pairs: list[Pair] = []
    # By problem.
    too_short: dict[str, list[Text]] = {}
    is_small_class: bool = False
