"""A CSV file as spreadsheets really save it, which can be written back the same way."""

import csv
import io
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from grader.errors import InputError
from grader.storage import encoding_of, read_bytes, require_known_encoding

DELIMITERS = ",;\t|"
# Far above any class. docs/gradebooks.md states them.
MOST_ROWS, MOST_BYTES = 200_000, 100 << 20
ROWS_SAMPLED = 200
QUOTED_CELL = re.compile(r'(?<![^,;\t|\r\n])"[^"]*(?:""[^"]*)*"(?![^,;\t|\r\n])')
# A spreadsheet runs a cell that starts with one of these.
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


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
            for row in self.rows[:ROWS_SAMPLED]
            for cell in row
            if (m := re.fullmatch(r"\d+([.,])\d\d?", cell.strip()))
        )
        return marks.most_common(1)[0][0] if marks else "," if self.delimiter == ";" else "."

    def to_bytes(self, rows: list[list[str]], delimiter: str = ",") -> bytes:
        # Whatever a spreadsheet made of the file, platforms import UTF-8.
        return as_csv(rows, delimiter).encode("utf-8-sig" if self.has_mark else "utf-8")


def read_sheet(path: Path) -> Sheet:
    if path.stat().st_size > MOST_BYTES:
        raise InputError(f"{path}: it is over the limit of {MOST_BYTES >> 20} MB")
    data = read_bytes(path)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{path}: this is a workbook or an archive; save it as CSV")
    encoding = encoding_of(require_known_encoding(path, data))
    text = data.decode(encoding, "replace").lstrip("\ufeff").rstrip("\x1a")
    candidates = DELIMITERS
    if stated := re.match(r'"?sep=(.)"?[,;\t]*[\r\n]+', text):  # Excel's own hint
        text, candidates = text[stated.end() :], stated[1]

    # What stands in quotes, such as a comment of several lines, says nothing of the delimiter.
    outline = QUOTED_CELL.sub("x", text)
    csv.field_size_limit(MOST_BYTES)  # Moodle's worksheet holds whole online texts
    try:
        delimiter = max(candidates, key=lambda d: _regularity(_rows(outline, d, ROWS_SAMPLED)))
        read = _rows(text, delimiter, MOST_ROWS + 1)
    except (csv.Error, ValueError) as error:
        raise InputError(f"{path}: not a CSV file ({error})") from None
    if len(read) > MOST_ROWS:
        raise InputError(f"{path}: it is over the limit of {MOST_ROWS:,} rows")
    return Sheet(path, read, delimiter, encoding not in ("utf-8", "cp1252"))


def _rows(text: str, delimiter: str, most: int) -> list[list[str]]:
    return list(islice(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter), most))


def _regularity(rows: list[list[str]]) -> tuple[int, int]:
    """How many rows share one width above 1. Names and decimals hold commas too, but unevenly."""
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def as_csv(rows: Iterable[Iterable[str]], delimiter: str = ",", quote_all: bool = False) -> str:
    text = io.StringIO()
    quoting = csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL
    csv.writer(text, delimiter=delimiter, quoting=quoting).writerows(rows)  # type: ignore[arg-type]
    return text.getvalue()


def as_text(cell: str) -> str:
    return "'" + cell if cell.lstrip(" ").startswith(FORMULA_STARTS) else cell


def from_text(cell: str) -> str:
    return cell[1:] if as_text(cell[1:]) == cell else cell


def number(value: float | None) -> str:
    return "" if value is None else f"{value + 0.0:.4f}".rstrip("0").rstrip(".")


def squeezed(text: str) -> str:
    """Letters and digits alone, whatever their case, as Canvas puts a name in a file's name."""
    if text.isascii():
        return re.sub(r"[\W_]", "", text.lower())
    # Marks are kept: in many scripts they are the vowels. A Turkish I gains a dot when lowered.
    folded = unicodedata.normalize("NFKC", text).casefold().replace("i\u0307", "i")
    return "".join(c for c in folded if unicodedata.category(c)[0] in "LMN")


def id_key(text: str) -> str:
    """Spreadsheets drop leading zeros, and may add `.0`."""
    text = unicodedata.normalize("NFKC", text).casefold().strip()
    digits = re.fullmatch(r"'?0*(\d+)(\.0+)?", text)
    return digits[1] if digits else text
