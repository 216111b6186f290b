"""What a real terminal of 80 by 24 shows."""

import os
import select
import struct
import subprocess
import sys
from contextlib import contextmanager

import pytest
from course import COMMAND, RIGHT, WRONG, check, edited, hashgrade, known, reference, refused, write

pyte = pytest.importorskip("pyte")
pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it has no pseudo-terminals")
DUPLICATE = known("linear_probing", "insert_takes_deleted_slot_too_early")


@contextmanager
def terminal(folder, *arguments, size=(24, 80)):
    """Gives a function that reads until some text is on the screen, or the command has ended."""
    import fcntl
    import termios

    ours, theirs = os.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", *size, 0, 0))
    screen = pyte.HistoryScreen(*size[::-1], history=500)
    stream = pyte.ByteStream(screen)
    env = {k: x for k, x in os.environ.items() if k not in ("CI", "COLUMNS", "LINES")}
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], theirs)

    def shown(awaited=None):
        while not (awaited and awaited in "\n".join(screen.display)):
            assert select.select([ours], [], [], 300)[0], screen.display
            try:
                stream.feed(os.read(ours, 1 << 16))
            except OSError:
                break
        while awaited and select.select([ours], [], [], 0.2)[0]:
            stream.feed(os.read(ours, 1 << 16))
        return "\n".join(line.rstrip() for line in screen.display)

    shown.screen = screen
    with subprocess.Popen(
        [*COMMAND, *arguments], cwd=folder, env=env | {"TERM": "xterm"}, **pipes
    ) as process:
        os.close(theirs)
        try:
            yield shown
        finally:
            process.kill()
            os.close(ours)


def test_the_last_screen_holds_the_score_the_mistake_its_steps_and_why(tmp_path):
    hashgrade(
        "init",
        tmp_path,
        "--problem",
        "linear_probing",
        "--problem",
        "bloom_sizing",
        "--problem",
        "cuckoo",
        "--problem",
        "chaining",
    )
    write(tmp_path, {"linear_probing.py": DUPLICATE, "bloom_sizing.py": WRONG})
    with terminal(tmp_path, "check") as shown:
        text = shown()
        above = "\n".join("".join(x[i].data for i in range(80)) for x in shown.screen.history.top)
    for part in (
        "Mend this first: Removing a key leaves the others intact",
        "t.remove(1)",
        "that ran in t.insert(5, 'c')",
        "takes the first deleted slot without looking further",
        "Total: ",
    ):
        assert part in text
    assert "Not started: cuckoo, chaining" in above
    assert "Two tables do not affect each other" not in above + text


def test_all_prints_what_a_pipe_gets(tmp_path):
    write(tmp_path, {"bloom_sizing.py": WRONG})
    with terminal(tmp_path, "check", "--all", size=(300, 200)) as shown:
        assert shown().strip() == hashgrade("check", tmp_path).stdout.strip()


@pytest.mark.parametrize("size", [(24, 80), (14, 50)])
def test_watch_fits_stays_on_the_edited_problem_and_says_what_changed(tmp_path, size):
    write(tmp_path, {"bloom_sizing.py": WRONG, "linear_probing.py": reference("linear_probing")})
    with terminal(tmp_path, "check", "--watch", size=size) as shown:
        assert "Mend this first" in shown("Total: 16/20")
        write(tmp_path, {"linear_probing.py": DUPLICATE})
        text = shown("Broke: Removing a key")
        assert "Mend this first: Removing a key" in text
        assert "bloom_sizing" not in text
        assert not shown.screen.history.top
        write(tmp_path, {"linear_probing.py": reference("linear_probing")})
        assert "Linear probing" in shown("Mended: Removing a key")
        write(tmp_path, {"linear_probing.py": "class LinearProbingTable(:\n  def a(): (]"})
        assert "line" in shown("no longer runs")


def test_a_students_text_is_no_markup_and_no_escape(tmp_path):
    source = edited(
        "bloom_sizing", "    return ceil(", '    raise KeyError("[/b]\\x1b[2J")\n    return ceil('
    )
    with terminal(write(tmp_path, {"bloom_sizing.py": source}), "check") as shown:
        assert "[/b]\\x1b[2J" in shown()


def test_a_statement_is_rendered(tmp_path):
    with terminal(tmp_path, "show", "linear_probing", size=(200, 80)) as shown:
        text = shown()
    assert "LinearProbingTable(capacity, hash_fn)" in text
    assert not {"`", "#"} & set(text)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("chek .", "check ."),
        ("check chaining", "check --problem chaining"),
        ("check linear_probng", "check --problem linear_probing"),
        ("check bloom_sizing", "check bloom_sizing.py"),
        ("bloom_sizing.py", "check bloom_sizing.py"),
        ("verify chaining", "verify --problem chaining"),
    ],
)
def test_a_mistyped_call_gets_the_nearest_right_one(tmp_path, typed, meant):
    write(tmp_path, {"bloom_sizing.py": RIGHT})
    assert f"Did you mean: hashgrade {meant}\n" in refused(*typed.split(), cwd=tmp_path)


def test_only_problems_whose_code_changed_are_graded_again(tmp_path):
    """What the code prints tells one run from another."""
    stamp = "\nimport time\nprint(time.time_ns())\n"
    files = {"bloom_sizing.py": RIGHT + stamp, "chaining.py": reference("chaining") + stamp}

    def runs(**changed):
        write(tmp_path, {f"{name}.py": source for name, source in changed.items()})
        return [problem["output"] for problem in check(tmp_path)["problems"]]

    write(tmp_path, files)
    first, second = runs(), runs(chaining=files["chaining.py"] + "x = 1")
    assert (first[0] == second[0], first[1] == second[1]) == (True, False)
    importing = runs(bloom_sizing=files["bloom_sizing.py"] + "import chaining")
    assert runs(chaining=files["chaining.py"])[0] != importing[0]
    before = runs()
    write(tmp_path, {"data.txt": "new"})
    assert not set(before) & set(runs())
