"""The nearest right call, for one that was mistyped."""

import difflib
import os
import shlex

TAKE_PROBLEMS = ("check", "init", "verify", "export", "grade")
OTHER_WORDS = {"test": "check", "run": "check", "start": "init", "help": "--help", "ls": "list"}


def nearest_call(arguments: list[str], commands: list[str], complaint: str) -> str:
    """Empty if none is near."""
    from grader.spec.loading import built_in_ids

    command, *rest = arguments or [""]
    if command not in commands:
        close = OTHER_WORDS.get(command) or _closest(command, commands)
        if close and not os.path.exists(command):
            command = close
        elif os.path.exists(command) or _closest(command, built_in_ids()):
            command, rest = "check", arguments
            complaint += f" {arguments[0]}"
    words = [command]
    for word, earlier in zip(rest, ["", *rest], strict=False):
        is_loose = word in complaint and not (word.startswith("-") or os.path.exists(word))
        problem = _closest(word.removesuffix(".py"), built_in_ids()) if is_loose else ""
        if is_loose and os.path.exists(f"{word}.py") and command == "check":
            words.append(f"{word}.py")
        elif problem and command in TAKE_PROBLEMS and not earlier.startswith("--"):
            words += ["--problem", problem]
        else:
            words.append(word)
    return shlex.join(["hashgrade", *words]) if words != arguments and command else ""


def _closest(word: str, choices: list[str]) -> str:
    return "".join(difflib.get_close_matches(word, choices, n=1, cutoff=0.7))
