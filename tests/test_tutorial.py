import re
import shlex

import pytest
from course import ROOT, hashgrade, write

BLOCK = re.compile(r"(?:Replace `(\S+)`:\n\n)?```(\w+)\n(.*?)```", re.DOTALL)


@pytest.mark.slow
def test_the_tutorial_works_as_written(tmp_path):
    said = ""
    for file, language, text in BLOCK.findall((ROOT / "docs/tutorial.md").read_text()):
        if file:
            assert (tmp_path / file).exists()
            write(tmp_path, {file: text})
        else:
            assert language == "sh"
            said += hashgrade(*shlex.split(text)[1:], cwd=tmp_path, codes=[0]).stdout
    assert ": 0 misses." in said
    assert "_chains" not in (tmp_path / "handout/phone_book.py").read_text()


def test_a_fresh_scaffold_verifies(tmp_path):
    hashgrade("new", "fold", cwd=tmp_path)
    hashgrade("verify", "--problem", "fold.yaml", "--seeds", 1, cwd=tmp_path, codes=[0])
