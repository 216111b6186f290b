"""Zip and tar archives, known by their content, as lists of files that are yet to be read."""

import lzma
import re
import stat
import struct
import sys
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import IO, Any, NamedTuple

if sys.version_info >= (3, 14):
    import tarfile

    from compression.zstd import ZstdError
else:
    from backports.zstd import ZstdError, tarfile

ZIP = b"PK\x03\x04"
# gzip, bzip2, xz, lzma and Zstandard.
COMPRESSED = (b"\x1f\x8b", b"BZh", b"\xfd7zXZ\0", b"]\0\0", b"\x28\xb5\x2f\xfd")
UNSUPPORTED = {b"Rar!\x1a\x07": "RAR", b"7z\xbc\xaf\x27\x1c": "7-Zip", b"\x1f\x9d": "compress"}
# Office documents and wheels are zips too, but no way to hand in code.
NOT_WORK = re.compile(r"\[Content_Types\]\.xml|mimetype|[^/]+\.dist-info/WHEEL")
# Where a zip does not say that its names are UTF-8, they are in its maker's code page.
CODE_PAGES = ("gbk", "cp932", "cp949", "big5", "cp866", "cp850", "cp852", "cp857", "cp1252")
IS_UTF8, UNICODE_PATH = 0x800, 0x7075
BROKEN = (
    *(OSError, EOFError, ValueError, RuntimeError, struct.error),
    *(zlib.error, lzma.LZMAError, ZstdError, zipfile.BadZipFile, tarfile.TarError),
)


class Entry(NamedTuple):
    """A file that has not been read yet. Links and devices have no `open`."""

    path: str
    size: int
    open: Callable[[], IO[bytes] | None] | None
    # Whether `path` is only one reading of a name in an unknown code page.
    is_garbled: bool = False


# What `python -m venv` makes. After `python -m venv .` the work lies beside these.
ENVIRONMENT = ("pyvenv.cfg", "bin", "Scripts", "lib", "Lib", "lib64", "include", "Include", "share")


class OverLimit(Exception):
    pass


@contextmanager
def open_archive(file: IO[bytes], most_bytes: int) -> Iterator[list[Entry] | None]:
    """Its files, or None if it is no archive. Raises one of BROKEN for one that cannot be read."""
    head = file.read(512)
    file.seek(0)
    for mark, name in UNSUPPORTED.items():
        if head.startswith(mark):
            raise ValueError(f"it is a {name} archive, and only zip and tar are read")
    if head.startswith(ZIP):
        with zipfile.ZipFile(file) as archive:
            is_work = not any(map(NOT_WORK.fullmatch, archive.namelist()))
            yield _without_environments(_zip_entries(archive)) if is_work else None
    elif (head.startswith(COMPRESSED) or head[257:262] == b"ustar") and tarfile.is_tarfile(file):
        with tarfile.open(fileobj=file) as tar:
            yield _without_environments(_tar_entries(tar, most_bytes))
    else:
        yield None


def _without_environments(found: Iterator[Entry]) -> list[Entry]:
    entries = list(found)
    starts = set()
    for entry in entries:
        if match := re.fullmatch(r"(.*/)?pyvenv\.cfg", entry.path):
            starts |= {f"{match[1] or ''}{name}/" for name in ENVIRONMENT}
        elif match := re.match(r"(.+/)conda-meta/", entry.path):
            starts.add(match[1])
    left_out = tuple(starts)
    return [entry for entry in entries if not f"{entry.path}/".startswith(left_out)]


def _zip_entries(archive: zipfile.ZipFile) -> Iterator[Entry]:
    for member in archive.infolist():
        name, is_garbled = _zip_name(member)
        if not name.endswith("/"):
            is_link = stat.S_ISLNK(member.external_attr >> 16)
            opener = None if is_link else partial(archive.open, member)
            yield Entry(name, member.file_size, opener, is_garbled)


def _zip_name(member: zipfile.ZipInfo) -> tuple[str, bool]:
    name = member.orig_filename.partition("\0")[0]
    if member.flag_bits & IS_UTF8:
        return name.replace("\\", "/"), False
    raw = _unicode_path(member.extra) or name.encode("cp437")
    with suppress(UnicodeError):  # macOS and Linux write UTF-8 without saying so
        return raw.decode("utf-8").replace("\\", "/"), False
    # In East Asian code pages the second byte of a character can be that of a backslash.
    is_second_byte, separated = False, ""
    for character in name:
        separated += "/" if character == "\\" and not is_second_byte else character
        is_second_byte = not (is_second_byte or character.isascii())
    return separated, True


def _unicode_path(extra: bytes) -> bytes:
    """WinRAR and others add each name in UTF-8, after a version and a checksum."""
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        if kind == UNICODE_PATH:
            return extra[9 : 4 + size]
        extra = extra[4 + size :]
    return b""


def readings(garbled: str) -> list[str]:
    """What a name in an unknown code page may really be."""
    found = []
    for code_page in CODE_PAGES:
        with suppress(UnicodeError):
            found.append(garbled.encode("cp437").decode(code_page))
    return found


def _tar_entries(archive: Any, most_bytes: int) -> Iterator[Entry]:
    for member in archive:
        # Passing over a member of a compressed tar means expanding it.
        if member.offset_data + member.size > most_bytes:
            raise OverLimit(f"an archive that expands to over {most_bytes >> 20:,} MB")
        if member.isdir():
            continue
        name = member.name.replace("\\", "/").removeprefix("./")
        if member.islnk():  # tar's way of storing one file twice
            with suppress(KeyError):
                member = archive.getmember(member.linkname)
        opener = partial(archive.extractfile, member) if member.isfile() else None
        yield Entry(name, member.size, opener)
