"""Raw Linux system calls, for the few that Python does not wrap."""

import ctypes
import os

LIBC = ctypes.CDLL(None, use_errno=True)


def call(function: str, *arguments: int | bytes | None) -> int:
    widened = [ctypes.c_long(x) if isinstance(x, int) else x for x in arguments]
    result: int = getattr(LIBC, function)(*widened)
    if result < 0:
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))
    return result


def prctl(option: int, first: int = 0, second: int | bytes = 0) -> int:
    return call("prctl", option, first, second, 0, 0)
