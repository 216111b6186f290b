"""Reads a worker's replies. They come from the student's process, so no shape is assumed."""

import json
import re
from dataclasses import dataclass
from typing import Any

from grader.sandbox.worker import Stop


@dataclass(frozen=True)
class Raised:
    names: tuple[str, ...]
    text: str
    file: str
    line: int
    step: int = 0
    # Whether a call had imported a module, and a statement of that was skipped.
    after_skip: bool = False

    @property
    def name(self) -> str:
        return self.names[0].removeprefix("own ")

    def __repr__(self) -> str:
        return f"{self.name}: {self.text}" if self.text else self.name


@dataclass(frozen=True)
class Opaque:
    """An object that is no plain data, and so equals nothing that a check expects."""

    type_name: str

    def __repr__(self) -> str:
        return f"<a {self.type_name} object>"


def _hashable(value: Any) -> Any:
    if isinstance(value, set):
        return frozenset(value)
    return tuple(map(_hashable, value)) if isinstance(value, list) else value


def _revive(tagged: dict[str, Any]) -> Any:
    match tagged:
        case {"raised": [str(), *_] as names, "text": str(), "file": str(), "line": int()}:
            place = tagged["file"], tagged["line"], int(tagged.get("step", 0))
            after_skip = bool(tagged.get("after_skip"))
            return Raised(tuple(map(str, names)), tagged["text"][:500], *place, after_skip)
        case {"dict": pairs}:
            return {_hashable(key): value for key, value in pairs}
        case {"set": members}:
            return set(map(_hashable, members))
        case {"bytes": digits}:
            return bytes.fromhex(digits)
        case {"object": str(name)}:
            return Opaque(name[:80])
    return tagged


DEEPEST = 80
STRINGS = re.compile(rb'"[^"\\]*(?:\\.[^"\\]*)*"')
BRACKETS, NOT_BRACKETS = bytes.maketrans(b"{}", b"[]"), bytes(set(range(256)) - set(b"[]{}"))
DECODER = json.JSONDecoder(object_hook=_revive)


def _is_too_deep(reply: bytes) -> bool:
    """No worker nests this far, and code that walks such a value would run out of stack."""
    if reply.count(b"[") + reply.count(b"{") < DEEPEST:
        return False
    brackets = STRINGS.sub(b"", reply).translate(BRACKETS, NOT_BRACKETS)
    for _ in range(DEEPEST):
        if len(brackets) < 2 * DEEPEST:
            return False
        brackets = brackets.replace(b"[]", b"")
    return True


def parse(reply: bytes) -> Any:
    try:
        if _is_too_deep(reply):
            raise ValueError
        return DECODER.decode(reply.decode())
    except (ValueError, TypeError, OverflowError, RecursionError):
        raise Stop("garbled") from None


def outcome(reply: bytes) -> Any:
    """What a script gave: its value, or a `Raised`."""
    match parse(reply):
        case {"value": value} | (Raised() as value):
            return value
    raise Stop("garbled")
