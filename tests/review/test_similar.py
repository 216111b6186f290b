"""Copies among model-written solutions that were written apart."""

import ast
import re
from random import Random

import pytest
from course import ROOT, cells, hashgrade, reference, scores, write

from grader.judge.reachable import local_names

APART = [
    *sorted(ROOT.glob("tests/verify/unseen/linear_probing/*.py")),
    *sorted(ROOT.glob("tests/verify/marked/linear_probing/*.py")),
][:30]
KEPT = {"insert", "find", "remove", "slots", "LinearProbingTable", "self", "_"}


def disguised(source, rng):
    """With other names, comments, layout, docstrings and order of methods."""
    tree = ast.parse(source)
    nodes = list(ast.walk(tree))
    own = {name for node in nodes for name in local_names(node)}
    own |= {x.attr for x in nodes if isinstance(x, ast.Attribute) and isinstance(x.ctx, ast.Store)}
    for node in nodes:
        if isinstance(node, ast.FunctionDef):
            node.body.insert(0, ast.Expr(ast.Constant("My own work.")))
        elif isinstance(node, ast.ClassDef):
            rest = [x for x in node.body if not isinstance(x, ast.FunctionDef)]
            methods = [x for x in node.body if x not in rest]
            node.body = rest + rng.sample(methods, len(methods))
    names = {x: f"thing{rng.randrange(10**6)}" for x in sorted(own - KEPT) if x[:2] != "__"}
    text = re.sub(r"\w+", lambda word: names.get(word[0], word[0]), ast.unparse(tree))
    return re.sub(r"(?m):$", ":  # as we learnt\n", text)


@pytest.mark.slow
def test_five_disguised_copies_among_thirty_are_the_top_five_pairs(tmp_path):
    rng = Random(0)
    work = {f"s{number}": path.read_text("utf-8") for number, path in enumerate(APART)}
    copied = rng.sample(sorted(work), 5)
    work |= {f"{name}-copy": disguised(work[name], rng) for name in copied}
    assert len(work) == 35
    write(tmp_path, {f"class/{name}/linear_probing.py": text for name, text in work.items()})
    hashgrade("grade", "class", "--out", "out", cwd=tmp_path)
    hashgrade("similar", tmp_path / "out")
    header, *rows = cells(tmp_path / "out/similar.csv")
    assert header == ["student", "other", "problem", "share"]
    assert sorted(row[:2] for row in rows[:5]) == sorted([x, f"{x}-copy"] for x in copied)


def test_an_earlier_term_is_compared_the_starter_is_not_and_no_grade_moves(tmp_path):
    starter = (ROOT / "student_template/linear_probing.py").read_text()
    files = {
        "old/ada": reference("linear_probing"),
        "new/ben": disguised(reference("linear_probing"), Random(1)),
        "new/cy": starter.replace("raise NotImplementedError", "self.size = 0", 1),
        "new/di": starter.replace("raise NotImplementedError", "self.count = 0", 1),
    }
    write(tmp_path, {f"{name}/linear_probing.py": text for name, text in files.items()})
    for term in ("old", "new"):
        hashgrade("grade", term, "--out", f"{term}-out", cwd=tmp_path)
    before = scores(tmp_path / "new-out")
    said = hashgrade("similar", "new-out", "--earlier", "old-out", cwd=tmp_path).stdout
    assert cells(tmp_path / "new-out/similar.csv")[1:] == [
        ["ben", "old-out/ada", "linear_probing", "1.000"]
    ]
    assert "every share runs high" in said
    assert "too short or too common to tell: cy, di" in said
    assert "No grade moved" in hashgrade("grade", "--out", "new-out", cwd=tmp_path).stdout
    assert scores(tmp_path / "new-out") == before


def test_formulas_come_with_a_warning_and_terms_of_one_name_are_told_apart(tmp_path):
    for term in ("2025", "2026"):
        write(
            tmp_path, {f"{term}/class/ada/bloom_sizing.py": f"{reference('bloom_sizing')}#{term}"}
        )
        hashgrade("grade", "class", "--out", "graded", cwd=tmp_path / term)
    said = hashgrade("similar", "2026/graded", "--earlier", "2025/graded", cwd=tmp_path).stdout
    assert "ada and 2025/graded/ada, in bloom_sizing (short, so it may be chance)" in said
