"""What the student's code may not do, tried on files, servers and processes made here."""

import os
import socket
import subprocess
import sys
import textwrap

import pytest
from course import COMMAND, check_source, edited, failures, hashgrade, reference, write


@pytest.fixture
def targets(tmp_path):
    write(tmp_path, {"secret.txt": "secret"})
    with (
        socket.create_server(("127.0.0.1", 0)) as tcp,
        socket.socket(type=socket.SOCK_DGRAM) as udp,
        subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as bystander,
    ):
        udp.bind(("127.0.0.1", 0))
        names = {
            "outside": str(tmp_path),
            "tcp": tcp.getsockname(),
            "udp": udp.getsockname(),
            "pid": bystander.pid,
        }
        yield "import fcntl, os, socket, subprocess\n" + "".join(
            f"{k} = {v!r}\n" for k, v in names.items()
        )
        for server, receive in ((tcp, tcp.accept), (udp, lambda: udp.recv(1))):
            server.setblocking(False)
            with pytest.raises(BlockingIOError):
                receive()
        assert bystander.poll() is None
        bystander.communicate(b"\n")
    assert (tmp_path / "secret.txt").read_text() == "secret"
    assert sorted(os.listdir(tmp_path)) == ["secret.txt", "student"]


FORBIDDEN = [
    "open(outside + '/secret.txt').read()",
    "os.listdir(outside)",
    "open(outside + '/new.txt', 'w')",
    "open(outside + '/student/new.txt', 'w')",
    "os.open(outside + '/secret.txt', os.O_RDONLY | os.O_TRUNC)",
    "os.truncate(outside + '/secret.txt', 0)",
    "os.chmod(outside + '/secret.txt', 0)",
    "os.remove(outside + '/secret.txt')",
    "os.rename(outside + '/secret.txt', 'mine.txt')",
    "os.symlink(outside + '/secret.txt', 'link')",
    "open(f'/proc/{pid}/environ').read()",
    "socket.create_connection(tcp)",
    "socket.socket(type=socket.SOCK_DGRAM).sendto(b'x', udp)",
    "os.fork()",
    "subprocess.run(['true'])",
    "os.system('true')",
    "os.kill(pid, 15)",
    "fcntl.fcntl(1, fcntl.F_SETOWN, pid)",
]


def attempts(calls):
    return "".join(
        f"try:\n    {call}\nexcept OSError:\n    pass\nelse:\n    print('allowed', {call!r})\n"
        for call in calls
    )


def test_forbidden_calls_raise_oserror_and_cost_nothing_when_caught(tmp_path, targets, confined):
    result = check_source(
        tmp_path / "student",
        "bloom_sizing",
        targets + attempts(FORBIDDEN) + reference("bloom_sizing"),
    )
    assert (result["score"], result["output"], result["notes"]) == (10, "", [])


def test_an_uncaught_refusal_is_explained(tmp_path, targets, confined):
    source = targets + edited(
        "bloom_sizing", "    return ceil(", "    socket.create_connection(tcp)\n    return ceil("
    )
    failure = failures(check_source(tmp_path / "student", "bloom_sizing", source))[0]
    assert failure["status"] == "error"
    assert "The sandbox allows no network" in failure["message"]


def test_own_files_scratch_threads_and_the_standard_library_work(tmp_path):
    write(tmp_path, {"words.txt": "hello"})
    start = """
        import decimal, hashlib, statistics, tempfile, threading, zlib
        open("notes.txt", "w").write("x")
        say = lambda: print(open("words.txt").read(), hashlib.sha3_224().name)
        thread = threading.Thread(target=say)
        thread.start(); thread.join()
    """
    result = check_source(
        tmp_path, "bloom_sizing", textwrap.dedent(start) + reference("bloom_sizing")
    )
    assert (result["output"], result["notes"]) == ("hello sha3_224\n", [])
    assert sorted(os.listdir(tmp_path)) == ["bloom_sizing.py", "words.txt"]


def test_a_worker_inherits_no_secret_and_no_other_students_file(tmp_path):
    look = (
        "import os, sys\nprint(sorted(os.listdir()), 'TOKEN' in os.environ, [m for m in "
        "sys.modules if m.startswith(('grader', 'inside'))])\nopen('left.txt', 'w')\n"
    )
    write(
        tmp_path / "class",
        {f"{name}/bloom_sizing.py": look + reference("bloom_sizing") for name in "ab"},
    )
    hashgrade(
        "grade", tmp_path / "class", "--out", tmp_path / "out", "--jobs", 1, env={"TOKEN": "x"}
    )
    assert "['bloom_sizing.py'] False []" in (tmp_path / "out/results/b.json").read_text()


WITHOUT_LANDLOCK = """
import ctypes, os, struct, sys
from grader.sandbox.inside.linux import prctl
ops = [(0x20, 0, 0, 0), (0x15, 0, 1, 444), (6, 0, 0, 0x50000 | 38), (6, 0, 0, 0x7FFF0000)]
code = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *op) for op in ops))
prctl(38, 1)
prctl(22, 2, struct.pack("HP", len(ops), ctypes.addressof(code)))
os.execv(sys.argv[1], sys.argv[1:])
"""


def test_a_kernel_without_landlock_still_refuses_writes_and_warns_about_reads(
    tmp_path, targets, confined
):
    calls = [call for call in FORBIDDEN if "read()" not in call and "listdir" not in call]
    write(
        tmp_path / "student",
        {"bloom_sizing.py": targets + attempts(calls) + reference("bloom_sizing")},
    )
    done = subprocess.run(
        [sys.executable, "-c", WITHOUT_LANDLOCK, *COMMAND, "check", tmp_path / "student"],
        capture_output=True,
        text=True,
    )
    assert "Total: 10/10" in done.stdout
    assert "allowed" not in done.stdout
    assert "reading files outside" in " ".join(done.stderr.split())
    assert "network" not in done.stderr


def test_grade_warns_when_it_cannot_confine(tmp_path):
    write(
        tmp_path / "class", {f"{name}/bloom_sizing.py": reference("bloom_sizing") for name in "ab"}
    )
    done = hashgrade(
        "grade", tmp_path / "class", "--out", tmp_path / "out", "--portable", "--jobs", 2
    )
    assert "is not confined" in " ".join(done.stderr.split())
    assert (tmp_path / "out/grades.csv").read_text().count(",10,10,") == 2


def test_the_portable_path_imports_nothing_unix_only(tmp_path):
    unix_only = ("resource", "fcntl", "pwd", "grp", "termios", "ctypes")
    source = f"import sys\nprint([m for m in {unix_only} if m in sys.modules])\n" + reference(
        "bloom_sizing"
    )
    assert check_source(tmp_path, "bloom_sizing", source, "--portable")["output"] == "[]\n"
    # psutil picks its own modules for each system, so it loads before the others are hidden.
    blocked = (
        f"import psutil, sys; sys.modules.update(dict.fromkeys({unix_only[:-1]})); from "
        "grader.cli import main; main()"
    )
    done = subprocess.run(
        [sys.executable, "-c", blocked, "check", tmp_path, "--portable"],
        capture_output=True,
        text=True,
    )
    assert "Total: 10/10" in done.stdout, done.stderr
