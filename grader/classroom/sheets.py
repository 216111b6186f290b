"""A CSV file as spreadsheets really save it, which can be written back the same way."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError
from grader.storage import encoding_of, read_bytes, require_known_encoding

DELIMITERS = ",;\t|"


@dataclass
class Sheet:
    path: Path
    rows: list[list[str]]
    delimiter: str
    has_mark: bool

    @property
    def decimal_mark(self) -> str:
        marks = Counter(
            m[1]
            for row in self.rows
            for cell in row
            if (m := re.fullmatch(r"\d+([.,])\d\d?", cell.strip()))
        )
        return marks.most_common(1)[0][0] if marks else "," if self.delimiter == ";" else "."

    def to_bytes(self, rows: list[list[str]], delimiter: str) -> bytes:
        text = io.StringIO()
        csv.writer(text, delimiter=delimiter).writerows(rows)
        # Whatever a spreadsheet made of the file, platforms import UTF-8.
        return text.getvalue().encode("utf-8-sig" if self.has_mark else "utf-8")


def read_sheet(path: Path) -> Sheet:
    data = read_bytes(path)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{path}: this is a workbook or an archive, but a roster must be CSV")
    encoding = encoding_of(require_known_encoding(path, data))
    text = data.decode(encoding, "replace").lstrip("\ufeff").rstrip("\x1a")
    candidates = DELIMITERS
    if stated := re.match(r'"?sep=(.)"?[,;\t]*[\r\n]+', text):  # Excel's own hint
        text, candidates = text[stated.end() :], stated[1]
    try:
        readings = {
            d: list(csv.reader(io.StringIO(text, newline=""), delimiter=d)) for d in candidates
        }
    except (csv.Error, ValueError) as error:
        raise InputError(f"{path}: not a CSV file ({error})") from None
    delimiter = max(readings, key=lambda d: _regularity(readings[d]))
    return Sheet(path, readings[delimiter], delimiter, encoding not in ("utf-8", "cp1252"))


def _regularity(rows: list[list[str]]) -> tuple[int, int]:
    """How many rows share one width above 1. Names and decimals hold commas too, but unevenly."""
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))
