"""Follows docs/instructors.md: writes its files, runs its commands, and looks for its output."""

import os
import re
import shutil
import subprocess
import sys

from course import ROOT, cells, write

BLOCK = re.compile(r"(?:(Write|Add to) `(\S+)`:\n\n)?```(\w+)\n(.*?)```", re.DOTALL)


def test_one_assignment_from_the_first_download_to_the_last_appeal(tmp_path):
    shutil.copytree(ROOT / "examples/term", tmp_path, dirs_exist_ok=True)
    env = os.environ | {"PATH": os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"]}
    said = ""
    for verb, file, language, text in BLOCK.findall((ROOT / "docs/instructors.md").read_text()):
        if file:
            write(
                tmp_path, {file: ((tmp_path / file).read_text() if verb == "Add to" else "") + text}
            )
        elif language == "sh":
            said = subprocess.check_output(["sh", "-ec", text], cwd=tmp_path, env=env, text=True)
        else:
            assert [line for line in text.splitlines() if line not in said] == [], said
    uploaded = cells(tmp_path / "graded/canvas-import.csv")
    assert [line[-1] for line in uploaded] == ["Homework 3 (701)", "15.00", "13.00", "11.60"]
