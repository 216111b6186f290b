"""The pieces of Python that specs hold: statements that end in an expression."""

import ast
import textwrap
from collections.abc import Callable, Container, Iterable
from functools import lru_cache
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator

from grader import formulas


def _checked(source: str) -> str:
    try:
        if not ast.parse(source).body:
            raise ValueError("is empty")
    except SyntaxError as error:
        raise ValueError(
            f"is not valid Python: {error.msg}: {(error.text or '').strip()}"
        ) from None
    return source.strip()


def _as_source(value: Any) -> Any:
    """YAML reads `expect: 0` as a number, which is as good as the text."""
    return repr(value) if isinstance(value, int | float) else value


Snippet = Annotated[str, BeforeValidator(_as_source), AfterValidator(_checked)]


@lru_cache(maxsize=4096)
def split(source: str) -> tuple[str, str]:
    """The leading statements, and the closing expression (`None` if there is none)."""
    last = ast.parse(source).body[-1]
    if not isinstance(last, ast.Expr) or last.col_offset:
        return source, "None"
    lines = source.split("\n")
    expression = ast.get_source_segment(source, last) or ""
    if "\n" in expression or isinstance(last.value, ast.Tuple):
        expression = "\n".join(lines[last.lineno - 1 :])
    return "\n".join(lines[: last.lineno - 1]), expression


@lru_cache(maxsize=4096)
def names_in(source: str) -> frozenset[str]:
    return frozenset(node.id for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Name))


def free_names(source: str) -> set[str]:
    """The names that a snippet uses without defining them."""
    return set(names_in(source)) - bound_names(source)


@lru_cache(maxsize=4096)
def bound_names(source: str) -> frozenset[str]:
    bound = set()
    for node in ast.walk(ast.parse(source)):
        match node:
            case (
                ast.Name(name, ast.Store())
                | ast.arg(name)
                | ast.FunctionDef(name)
                | ast.ClassDef(name)
            ):
                bound.add(name)
            case ast.alias(name, alias):
                bound.add(alias or name.partition(".")[0])
            case ast.ExceptHandler(name=str(name)):
                bound.add(name)
    return frozenset(bound)


def as_function(source: str, parameters: Iterable[str]) -> str:
    statements, expression = split(source)
    body = textwrap.indent(f"{statements}\nreturn {expression}", "    ")
    return f"def run({', '.join(parameters)}):\n{body}\n"


@lru_cache(maxsize=4096)
def _compiled(source: str) -> tuple[Any, Any]:
    statements, expression = split(source)
    return compile(statements, "<spec>", "exec"), compile(expression, "<spec>", "eval")


def execute(source: str, values: dict[str, Any]) -> tuple[Any, dict[str, Any]]:
    """Run a snippet in the grader's process: its value, and every name it ends up with."""
    names = formulas.NAMES | values
    statements, expression = _compiled(source)
    exec(statements, names)
    return eval(expression, names), names


def evaluate(source: str, values: dict[str, Any]) -> Any:
    return execute(source, values)[0]


def as_callable(
    expression: str, parameter: str, values: dict[str, Any] | None = None
) -> Callable[[Any], Any]:
    function: Callable[[Any], Any] = evaluate(f"lambda {parameter}: ({expression})", values or {})
    return function


def substitute(source: str, sources: dict[str, str]) -> str:
    """The snippet with each of these names replaced by the source given for it."""
    return ast.unparse(_Substitution(sources).visit(ast.parse(source)))


class _Substitution(ast.NodeTransformer):
    """A lambda or a comprehension may have a name of its own that is spelt like one of ours."""

    def __init__(self, sources: dict[str, str]) -> None:
        self.sources = sources

    def _without(self, names: Container[str]) -> "_Substitution":
        return _Substitution({name: x for name, x in self.sources.items() if name not in names})

    def visit_Name(self, node: ast.Name) -> ast.AST:
        is_ours = node.id in self.sources
        return ast.parse(self.sources[node.id], mode="eval").body if is_ours else node

    def visit_Lambda(self, node: ast.Lambda) -> ast.AST:
        own = {x.arg for x in ast.walk(node.args) if isinstance(x, ast.arg)}
        node.args, node.body = self.visit(node.args), self._without(own).visit(node.body)
        return node

    def _comprehension(self, node: Any) -> ast.AST:
        own = names_in(", ".join(ast.unparse(loop.target) for loop in node.generators))
        # Only the first thing that it goes through is looked up outside.
        first = node.generators[0]
        outside, first.iter = self.visit(first.iter), ast.Constant(None)
        inside = self._without(own).generic_visit(node)
        first.iter = outside
        return inside

    visit_ListComp = visit_SetComp = visit_DictComp = visit_GeneratorExp = _comprehension
