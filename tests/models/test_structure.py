"""What keeps the engine open: each thing is declared once, and under one name."""

import ast
from collections import Counter

from course import ROOT

from grader.models.registry import MODELS

SOURCES = [path for path in (ROOT / "grader").rglob("*.py") if path.name != "__init__.py"]


def test_no_two_modules_have_one_name():
    assert [name for name, n in Counter(path.name for path in SOURCES).items() if n > 1] == []


def test_nothing_outside_the_models_names_a_model():
    classes = {model.__name__ for model in MODELS.values()}
    for path in SOURCES:
        if "models" not in path.relative_to(ROOT).parts:
            nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
            used = {node.value for node in nodes if isinstance(node, ast.Constant)}
            assert not classes & {node.name for node in nodes if isinstance(node, ast.alias)}, path
            # A kind of random event is called linear too.
            assert used & MODELS.keys() <= ({"linear"} if path.name == "events.py" else set()), path
