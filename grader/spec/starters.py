"""Makes a starter from a solution: its public signatures and docstrings, and nothing else."""

import ast
from pathlib import Path

from grader.errors import InputError
from grader.snippets import names_in
from grader.spec.problem import Problem
from grader.storage import read_text

Function = ast.FunctionDef | ast.AsyncFunctionDef


def solution_path(problem: Problem) -> Path:
    return Path(problem.reference or "reference") / problem.file


def starter_of(problem: Problem) -> str:
    if problem.starter is not None:
        return problem.starter
    if solution_path(problem).is_file():
        return generate(problem, solution_path(problem))
    return f'"""{problem.title}. Define {", ".join(problem.student_names)} here."""\n'


def generate(problem: Problem, path: Path) -> str:
    source = read_text(path)
    try:
        body = ast.parse(source).body
    except SyntaxError as error:
        raise InputError(f"{path}:{error.lineno}: {error.msg}") from None
    lines = source.split("\n")
    wanted = problem.student_names
    definitions = [
        _class_stub(node, lines) if isinstance(node, ast.ClassDef) else _stub(node, lines)
        for node in body
        if isinstance(node, Function | ast.ClassDef) and node.name in wanted
    ]
    used = names_in("\n".join(definitions)) if definitions else frozenset()
    imports = [line for node in body if (line := _import_line(node, used, problem))]
    heading = f'"""{problem.title}. The statement is in {problem.id}.md."""'
    return (
        "\n\n\n".join(["\n\n".join(filter(None, [heading, "\n".join(imports)])), *definitions])
        + "\n"
    )


def _import_line(node: ast.stmt, used: frozenset[str], problem: Problem) -> str:
    """An import that the signatures need, or one of the course's helpers."""
    if isinstance(node, ast.ImportFrom | ast.Import):
        module = getattr(node, "module", None)
        node.names = [
            alias
            for alias in node.names
            if (alias.asname or alias.name) in used
            or module == "__future__"
            or f"{module or alias.name}.py" in problem.helpers
        ]
        return ast.unparse(node) if node.names else ""
    return ""


def _head(node: Function | ast.ClassDef, lines: list[str]) -> list[str]:
    """The decorators, the signature and the docstring, as the author laid them out."""
    start = min([node.lineno, *(decorator.lineno for decorator in node.decorator_list)])
    first = node.body[0]
    if first.lineno == node.lineno:  # all on one line
        return [
            *lines[start - 1 : node.lineno - 1],
            lines[node.lineno - 1].encode()[: first.col_offset].decode().rstrip(),
        ]
    if ast.get_docstring(node) is not None:
        return lines[start - 1 : first.end_lineno]
    end = min([first.lineno, *(d.lineno for d in getattr(first, "decorator_list", []))])
    return [
        line
        for line in lines[start - 1 : end - 1]
        if line.strip() and not line.lstrip().startswith("#")
    ]


def _indent(node: ast.stmt, lines: list[str]) -> str:
    line = lines[node.lineno - 1]
    return line[: len(line) - len(line.lstrip())]


def _stub(node: Function, lines: list[str]) -> str:
    inner = node.body[0]
    indent = _indent(inner, lines) + ("    " if inner.lineno == node.lineno else "")
    return "\n".join([*_head(node, lines), f"{indent}raise NotImplementedError"])


def _class_stub(node: ast.ClassDef, lines: list[str]) -> str:
    parts = ["\n".join(_head(node, lines))]
    for member in node.body:
        if isinstance(member, Function) and (member.name[0] != "_" or member.name[-2:] == "__"):
            parts.append(_stub(member, lines))
        elif isinstance(member, ast.AnnAssign) and not member.value:
            parts.append(_indent(member, lines) + ast.unparse(member))
    return "\n\n".join(parts if len(parts) > 1 else [parts[0] + "\n    pass"])
