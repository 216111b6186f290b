"""Reading text as people save it, and writing files so that a crash leaves old or new."""

import codecs
import errno
import io
import os
import re
import stat
import time
import unicodedata
import uuid
import zipfile
from collections.abc import Mapping
from pathlib import Path

from grader.errors import InputError

# UTF-32 comes first because its little-endian mark starts like that of UTF-16.
MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
]
# What Windows refuses in a file's name, or takes for a device.
NOT_ON_WINDOWS = re.compile(
    r'[\0-\x1f<>:"|?*\\]|[. ]$|^(?=(con|prn|aux|nul|com\d|lpt\d) *(\.|$)).', re.IGNORECASE
)
# Virus scanners and indexers hold a new file open for a moment.
REPLACE_PAUSES = (0.05, 0.2, 0.5)


class FileInUse(OSError):
    """On Windows, a file that another program has open cannot be replaced."""


def encoding_of(data: bytes) -> str:
    for mark, name in MARKS:
        if data.startswith(mark):
            return name
    head = data[:400]
    for name, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > len(high_bytes) / 2:
            return name
    # Other encodings almost never form UTF-8's sequences, so one stray byte does not decide it.
    beyond_ascii = re.sub(r"[\0-\x7f]+", "", data.decode("utf-8", "replace"))
    return "cp1252" if 2 * beyond_ascii.count("\ufffd") > len(beyond_ascii) else "utf-8"


def decode(data: bytes, encoding: str | None = None) -> str:
    text = data.decode(encoding or encoding_of(data), errors="replace")
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")


def printable(text: str) -> str:
    """Text that is safe in JSON, XML and a terminal: anything else is spelt as an escape."""
    if text.replace("\n", "").isprintable():
        return text
    return "".join(c if _is_text(c) else ascii(c)[1:-1] for c in text)


def _is_text(character: str) -> bool:
    # Names hold no-break and ideographic spaces, and Persian and Indic ones hold joiners.
    is_space = unicodedata.category(character) == "Zs"
    return character.isprintable() or is_space or character in "\n\t\u200c\u200d"


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror})") from None


def read_text(path: Path) -> str:
    return decode(read_bytes(path))


def require_known_encoding(path: Path, data: bytes) -> bytes:
    """Western text has a stray accent here and there. Whole words of them are another code page."""
    if encoding_of(data) == "cp1252" and (
        run := re.search(rb"[\x80-\xff]{3}|(?:[\x80-\xff][^,; ]){4}", data)
    ):
        line = data.count(b"\n", 0, run.start()) + 1
        raise InputError(f"{path}:{line}: the encoding cannot be told; save the file as UTF-8")
    return data


def escaped(pattern: re.Pattern[str], name: str) -> str:
    return pattern.sub(lambda match: f"%{ord(match[0]):02X}", name)


def safe_name(name: str) -> str:
    """A name that Windows takes."""
    return escaped(NOT_ON_WINDOWS, name)


def write_atomically(path: Path, content: str | bytes) -> None:
    data = content.encode("utf-8", "backslashreplace") if isinstance(content, str) else content
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{uuid.uuid4().hex}.partial")
    try:
        partial.write_bytes(data)
        _replace(partial, path)
    except OSError as error:
        raise type(error)(error.errno, error.strerror, str(path)) from None
    finally:
        partial.unlink(missing_ok=True)


def _replace(partial: Path, path: Path) -> None:
    for pause in (*REPLACE_PAUSES, 0):
        try:
            return os.replace(partial, path)
        except PermissionError:
            time.sleep(pause)
    raise FileInUse(errno.EACCES, "it is open in another program, or read-only")


def zipped(files: Mapping[str, str | bytes]) -> bytes:
    """The same bytes for the same files. A file that starts with #! is executable."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            member = zipfile.ZipInfo(name)
            member.create_system = 3  # Unix, so that the mode counts
            member.external_attr = (stat.S_IFREG | (0o755 if is_script(content) else 0o644)) << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def is_script(content: str | bytes) -> bool:
    return isinstance(content, str) and content.startswith("#!")
