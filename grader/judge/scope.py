"""A typing mistake in a check's script must stop the author, and never cost a student."""

import builtins
import math
from collections.abc import Iterable

from grader.sandbox.inside import kit
from grader.spec.problem import Problem
from grader.spec.snippets import free_names
from grader.spec.yamlfile import nearest

ALWAYS_THERE = {*vars(builtins), *vars(math), *kit.__all__}


def require_known_names(problem: Problem, script: str, inputs: Iterable[str]) -> None:
    own = {*problem.names, *inputs, *(name.removesuffix(".py") for name in problem.helpers)}
    for name in sorted(free_names(script) - own - ALWAYS_THERE):
        raise ValueError(f"`{name}` is not defined{nearest(name, own)}")
