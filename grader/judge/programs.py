"""Makes a counterexample a whole program: imports, quoted helpers and a guard against hangs."""

import ast
import builtins
import inspect
import math
import textwrap
from functools import cache
from typing import Any

from grader import formulas
from grader.intake.layout import Version
from grader.judge.failure import Failure
from grader.models.base import IGNORED, Condition, Raises
from grader.sandbox.inside import kit
from grader.sandbox.observations import Opaque, Raised
from grader.sandbox.session import Session
from grader.sandbox.worker import Stop
from grader.snippets import free_names, split
from grader.spec.problem import Problem
from grader.storage import encoding_of

HELPERS = {**formulas.NAMES, **vars(formulas), **vars(kit)}
# These win over a course's own names.
KIT = {*kit.__all__, *vars(math), *vars(builtins)}
PUBLIC_MODULES = {"_blake2": "hashlib"}
LOADER = """\
import ast, os, sys, types

# Load the submission as the grader did.
path = next(filter(os.path.exists, {paths!r}))
data = open(path, "rb").read()
text = data.decode("utf-16" if b"\\0" in data else "utf-8-sig", "replace")
tree, lines = ast.parse(text), text.splitlines()
tree.body = [s for s in tree.body if lines[s.lineno - 1].strip() not in {skipped!r}]
module = sys.modules[{module!r}] = types.ModuleType({module!r})
folder = os.path.dirname(os.path.abspath(path))
module.__file__, module.__package__, module.__path__ = path, module.__name__, [folder]
sys.path[:0] = [folder, os.path.dirname(folder)]
exec(compile(tree, path, "exec"), vars(module))"""
PART = """\
for name in {names!r}:
    setattr(module, name, runpy.run_path({path!r})[name])"""
WATCHDOG = """\
# After {seconds} seconds, show the line that is stuck, and stop.
faulthandler.dump_traceback_later({seconds}, exit=True)"""
NO_EXIT = """\
import os, sys

os._exit = sys.exit
try:
{}
except SystemExit:
    raise AssertionError("the call tried to end the program")"""


def assertion(call: str, expected: Any, actual: Any, literal: str = "") -> str:
    """Lines that pass exactly when `call` does what is expected."""
    if expected is IGNORED:
        return call
    if isinstance(expected, Raises):
        caught, then = expected.name, "pass"
        if not hasattr(builtins, caught):
            caught = "Exception as error"
            then = f"assert {expected.name!r} in [kind.__name__ for kind in type(error).__mro__]"
        return (
            f"try:\n{textwrap.indent(call, '    ')}\nexcept {caught}:\n    {then}\n"
            f'else:\n    raise AssertionError("expected {expected.name}")'
        )
    if isinstance(expected, Condition):
        before, condition = split(expected.holds)
        return "\n".join(filter(None, [f"result = {call}", before, f"assert {condition}, result"]))
    literal = literal or repr(expected)
    if expected is None:
        return f"result = {call}\nassert result is None, result"
    if isinstance(expected, float) and math.isfinite(expected) and isinstance(actual, int | float):
        test = f"isclose(result, {literal}, rel_tol=1e-4, abs_tol=1e-300)"
    elif is_beyond_equality(actual, expected) or isinstance(expected, list | tuple | dict | float):
        test = f"same(result, {literal})"
    else:
        test = f"result == {literal}"
    return f"result = {call}\nassert {test}, result"


def is_beyond_equality(actual: Any, expected: Any) -> bool:
    """Whether a bare == might pass: 2.0 for 2, or an object that equals anything."""

    def holds_object(value: Any) -> bool:
        return isinstance(value, Opaque) or (
            isinstance(value, list) and any(map(holds_object, value))
        )

    return actual == expected or holds_object(actual)


def whole_program(
    body: str,
    failure: Failure,
    problem: Problem,
    version: Version,
    session: Session,
    seconds: float,
) -> str | None:
    actual = failure.actual
    # Outside the sandbox the call would not be refused, and it should not be invited.
    if not body or (isinstance(actual, Raised) and "PermissionError" in actual.names):
        return None
    in_notebook = version.main.is_notebook
    has_died = isinstance(actual, Stop) and actual.cause == "died"
    if has_died or (isinstance(actual, Raised) and "SystemExit" in actual.names):
        body = NO_EXIT.format(textwrap.indent(body, "    "))
    used = free_names(body)
    imports, definitions = _helpers(used - {*problem.names, *(problem.supplied.keys() - KIT)})
    modules = [name for name in session.program.helpers if name in used]
    imports += [
        f"from {module} import {name}"
        for name, module in problem.supplied.items()
        if module and name in used - KIT
    ]
    guard = ""
    if failure.is_runaway and in_notebook:
        guard = "# This never finishes: interrupt the kernel to see where."
    elif failure.is_runaway:
        # The grader counts CPU time, and this the clock, which a busy machine lets run on.
        guard = WATCHDOG.format(seconds=math.ceil(2 * seconds))
        modules.append("faulthandler")
    parts = [
        "" if in_notebook else _loader(problem, version, session),
        "\n".join([*(f"import {name}" for name in modules), *imports]),
        _student_imports(problem, used, in_notebook),
        *definitions,
        guard,
        problem.in_their_names(body),
    ]
    return "\n\n".join(filter(None, parts)) + "\n"


def _student_imports(problem: Problem, used: set[str], in_notebook: bool) -> str:
    names = [theirs for ours, theirs in problem.names.items() if ours in used]
    own_import = f"from {problem.module} import"
    if set(names) <= set(problem.student_names) and not used & problem.adapter_names:
        return f"{own_import} {', '.join(names)}" if names and not in_notebook else ""
    lines = [f"{own_import} *", *(problem.adapter or "").strip().splitlines()]
    return "\n".join(x for x in lines if not (in_notebook and x.startswith(own_import)))


def _loader(problem: Problem, version: Version, session: Session) -> str:
    """Nothing, where a plain import would do."""
    file, lines = version.main.path, version.main.text.split("\n")
    skipped = [
        lines[error.line - 1].strip()
        for error in session.skipped
        if error.file == file and 0 < error.line <= len(lines) and not _is_ours(error)
    ]
    parts = [
        PART.format(names=names, path=part.path)
        for part, names in version.parts
        if part.has_run(set(session.ran)) and not part.is_notebook
    ]
    is_utf8 = encoding_of(session.program.files.get(problem.file, b"")).startswith("utf-8")
    is_plain = file in (problem.file, f"{problem.module}/__init__.py") and is_utf8
    if is_plain and not (skipped or parts):
        return ""
    paths = list(dict.fromkeys([file, file.rpartition("/")[2], problem.file]))
    loader = LOADER.format(paths=paths, skipped=skipped, module=problem.module)
    return "\n".join(["import runpy", loader, *parts]) if parts else loader


def _is_ours(error: Raised | Stop) -> bool:
    """Whether the statement fails only here, and not on the student's own machine."""
    return isinstance(error, Raised) and bool({"ImportError", "NewerSyntaxError"} & {*error.names})


def _helpers(names: set[str]) -> tuple[list[str], list[str]]:
    """Import lines and definitions for these names, and for what those use in turn."""
    imports: set[str] = set()
    definitions: dict[str, str] = {}
    waiting = sorted(names)
    while waiting:
        name = waiting.pop()
        if name in definitions or name not in HELPERS or name.startswith("_"):
            continue
        helper = HELPERS[name]
        home = getattr(helper, "__module__", "math")
        if inspect.ismodule(helper):
            imports.add(f"import {name}")
        elif home.startswith("grader."):
            definitions[name] = _quoted(name)
            waiting += sorted(free_names(definitions[name]))
        else:
            imports.add(f"from {PUBLIC_MODULES.get(home, home)} import {name}")
    return sorted(imports), [definitions[name] for name in sorted(definitions)]


@cache
def _quoted(name: str) -> str:
    tree = ast.parse(inspect.getsource(HELPERS[name]))
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef):
            node.returns = None
        elif isinstance(node, ast.arg):
            node.annotation = None
    return ast.unparse(tree)
