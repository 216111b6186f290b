"""A claim: what one run of a script must give. Every kind of function check becomes these."""

import ast
import re
import textwrap
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from grader import formulas
from grader.judge.failure import Failure, contrast, meets, show
from grader.judge.programs import assertion
from grader.models.base import IGNORED, Raises
from grader.sandbox.observations import Raised
from grader.sandbox.worker import Stop
from grader.snippets import bound_names, evaluate, execute, names_in, split, substitute
from grader.spec.scripts import parse_examples

LONGEST_INLINE, LONGEST_LITERAL = 40, 200
PLACEHOLDER = re.compile(r"\{([^{}]+)\}")


@dataclass
class Claim:
    run: str
    # Each input as Python source.
    inputs: dict[str, str] = field(default_factory=dict)
    setup: str | None = None
    expect: str | None = None
    holds: str | None = None
    says: str = ""
    instead: str = ""
    raises: str | None = None
    ran: str = ""
    # Written by the author, perhaps outside the domains, so never shrunk.
    fixed: bool = True

    @cached_property
    def values(self) -> dict[str, Any]:
        values = {name: evaluate(source, {}) for name, source in self.inputs.items()}
        if self.setup:
            names = execute(self.setup, values)[1]
            values |= {
                n: x
                for n, x in names.items()
                if n[0] != "_" and x is not formulas.NAMES.get(n, names)
            }
        return values

    @cached_property
    def arguments(self) -> dict[str, Any]:
        """Only what the script names goes to the worker."""
        return {name: x for name, x in self.values.items() if name in names_in(self.run)}

    @cached_property
    def expected(self) -> Any:
        if self.raises:
            return Raises(self.raises)
        return evaluate(self.expect, self.values) if self.expect else IGNORED

    def judge(self, actual: Any) -> Failure | None:
        if meets(actual, self.expected) and (not self.holds or self._holds(self.holds, actual)):
            return None
        return Failure(self.expected, actual)

    def _holds(self, condition: str, actual: Any) -> bool:
        try:
            return bool(evaluate(condition, self.values | {"result": actual}))
        except NameError:
            raise
        except Exception:  # an answer of the wrong type or shape
            return False

    def say_ran(self) -> str:
        statements, call = split(self.run)
        short = {
            name: show(x)
            for name, x in self.arguments.items()
            if len(repr(x)) < LONGEST_INLINE and show(x) == repr(x)
        }
        ran = substitute(call, short)
        assigned = [
            line for line in statements.splitlines() if re.match(r"\w+ = .*[^(\[{,]$", line)
        ]
        if 0 < len(assigned) == len(statements.splitlines()) <= 2:
            ran = "; ".join([*(substitute(line, short) for line in assigned), ran])
        elif statements:
            ran = "the program below"
        return self.ran or (ran if len(ran) < 200 else "the program below")

    def in_words(self, actual: Any) -> tuple[str, str]:
        """What was expected, and what happened."""

        def fill(match: re.Match[str]) -> str:
            try:
                return show(evaluate(match[1], self.values | {"result": actual}))
            except Exception:
                return "?"

        expected, happened = contrast(self.expected, actual)
        if self.holds:
            expected = PLACEHOLDER.sub(fill, self.says) or f"`{self.holds}` holds"
        if self.instead and not isinstance(actual, Raised | Stop):
            happened = PLACEHOLDER.sub(fill, self.instead)
        return expected, happened

    def _inputs_as_source(self) -> list[str]:
        """Only those that matter: as plain values if they are short, else as they were made."""
        needed = set(names_in(self.run) | names_in(self.holds or ""))
        values = {name: x for name, x in self.values.items() if name in needed}
        is_made = bound_names(self.setup or "") & needed
        if is_made <= values.keys() and all(map(_is_short_literal, values.values())):
            return [f"{name} = {value!r}" for name, value in values.items()]
        needed |= names_in(self.setup or "") if is_made else set()
        inputs = [f"{name} = {source}" for name, source in self.inputs.items() if name in needed]
        return [*inputs, self.setup or ""] if is_made else inputs

    def program(self, failure: Failure | None = None) -> str:
        """The script, and with a failure the assertion that it breaks."""
        statements, call = split(self.run)
        lines = [*self._inputs_as_source(), statements]
        if failure is None:
            lines.append(f"with suppress(Exception):\n{textwrap.indent(call, '    ')}")
        elif self.holds and not isinstance(failure.actual, Raised):
            before, condition = split(self.holds)
            lines += [f"result = {call}", before, f"assert {condition}"]
        else:
            lines.append(assertion(call, self.expected, failure.actual))
        return "\n".join(filter(None, lines))


def _is_short_literal(value: Any) -> bool:
    with suppress(ValueError, SyntaxError):
        return len(repr(value)) < LONGEST_LITERAL and bool(ast.literal_eval(repr(value)) == value)
    return False


def from_examples(scripts: list[str]) -> list[Claim]:
    claims = [Claim(**example) for script in scripts for example in parse_examples(script)]
    return sorted(claims, key=lambda claim: claim.run.count("\n"))
