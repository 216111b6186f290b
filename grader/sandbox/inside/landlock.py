"""Landlock rules: read Python, read and write the scratch folder, and nothing else."""

import os
import struct
import sys
from contextlib import suppress

from .linux import call

CREATE_RULESET, ADD_RULE, RESTRICT_SELF = 444, 445, 446
WRITE_FILE, READ_FILE, READ_DIR, REMOVE_FILE, MAKE_FILE, TRUNCATE = 2, 4, 8, 32, 256, 1 << 14
# How many kinds of file access each version of Landlock knows; later ones know 16.
KNOWN_RIGHTS = {1: 13, 2: 14, 3: 15, 4: 15}
SYSTEM_FILES = ["/etc/ld.so.cache", "/etc/localtime", "/dev/urandom"]
INSTALLED = ("site-packages", "dist-packages")


def build(scratch: str, package_paths: list[str]) -> int:
    """A ruleset's descriptor. Raises OSError where the kernel has no Landlock."""
    version = call("syscall", CREATE_RULESET, None, 0, 1)
    handled = (1 << KNOWN_RIGHTS.get(version, 16)) - 1
    ruleset = call("syscall", CREATE_RULESET, struct.pack("Q", handled), 8, 0)

    def allow(path: str, rights: int) -> None:
        with suppress(FileNotFoundError, PermissionError):
            target = os.open(path, os.O_PATH)
            rule = struct.pack("=Qi", rights & handled, target)
            call("syscall", ADD_RULE, ruleset, 1, rule, 0)
            os.close(target)

    # A rule covers everything beneath it, so what holds installed packages is listed piecemeal.
    for folder in filter(os.path.isdir, [*sys.path, *package_paths]):
        allow(folder, READ_DIR)
        for name in os.listdir(folder):
            if name not in (*INSTALLED, "grader"):
                allow(os.path.join(folder, name), READ_FILE)
    for path in [*SYSTEM_FILES, *_shared_libraries()]:
        allow(path, READ_FILE)
    allow(os.devnull, READ_FILE | WRITE_FILE | TRUNCATE)
    allow(scratch, READ_FILE | READ_DIR | WRITE_FILE | MAKE_FILE | REMOVE_FILE | TRUNCATE)
    return ruleset


def _shared_libraries() -> list[str]:
    """The libraries beside those already loaded, which Python's extension modules may need."""
    with open("/proc/self/maps") as maps:
        loaded = {line[line.index("/") :].strip() for line in maps if ".so" in line}
    folders = {os.path.dirname(path) for path in loaded} | {os.path.join(sys.base_prefix, "lib")}
    found = []
    for folder in filter(os.path.isdir, folders - set(sys.path)):
        if folder.endswith("-linux-gnu"):  # holds libraries only, and thousands of them
            found.append(folder)
        else:
            found += [os.path.join(folder, name) for name in os.listdir(folder) if ".so" in name]
    return found


def restrict(ruleset: int) -> None:
    call("syscall", RESTRICT_SELF, ruleset, 0)
    os.close(ruleset)
