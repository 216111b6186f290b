"""Turns what the student's code returned into JSON data, without calling its own `==`."""

from contextlib import suppress
from numbers import Integral, Number
from typing import Any

from .kit import Key

SCALARS = frozenset({type(None), bool, int, float, str})
DEEPEST = 20


def plain(value: Any, depth: int = 0) -> Any:
    kind = type(value)
    if kind in SCALARS:
        return value
    # Views are made of these two, by the thousand.
    if kind is list and not value:
        return []
    if (
        kind is tuple
        and len(value) == 2
        and type(value[0]) in SCALARS
        and type(value[1]) in SCALARS
    ):
        return value
    if kind is Key:
        return value.label
    if depth < DEEPEST:
        if issubclass(kind, (list, tuple)):
            if SCALARS.issuperset(map(type, items := list(value))):
                return items
            return [x if type(x) in SCALARS else plain(x, depth + 1) for x in items]
        if issubclass(kind, dict):
            return {"dict": plain(list(dict.items(value)), depth)}
        if issubclass(kind, (set, frozenset)):
            return {"set": plain(list(value), depth)}
    if issubclass(kind, (bytes, bytearray)):
        return {"bytes": bytes(value).hex()}
    if issubclass(kind, int):
        return int.__int__(value)
    if issubclass(kind, float):
        return float.__float__(value)
    if issubclass(kind, str):
        return str.__str__(value)
    if isinstance(value, Number):  # such as a Fraction or a Decimal
        with suppress(TypeError, ValueError, OverflowError):
            return int(value) if isinstance(value, Integral) else float(value)  # type: ignore[arg-type]
    return {"object": kind.__name__}
