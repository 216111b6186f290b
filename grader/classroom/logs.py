"""Sheets that only ever gain rows, each with who added it and when."""

from collections.abc import Iterator
from datetime import datetime
from pathlib import Path

from grader.classroom.sheets import as_csv, as_text, from_text, read_sheet, squeezed
from grader.errors import InputError
from grader.storage import printable, write_atomically

SIGNATURE = ("by", "when")


def read_log(path: Path, columns: tuple[str, ...]) -> Iterator[dict[str, str]]:
    header, *rows = (read_sheet(path).rows if path.exists() else []) or [list(columns)]
    headings = list(map(squeezed, header))
    if missing := [name for name in columns if name not in headings]:
        raise InputError(f"{path}: it needs the heading {missing[0]}")
    for row in (x for x in rows if any(x)):
        cells = [printable(from_text(cell).replace("\r\n", "\n")) for cell in row]
        yield dict.fromkeys([*columns, *SIGNATURE], "") | dict(zip(headings, cells, strict=False))


def append(path: Path, entry: dict[str, str], by: str) -> None:
    """The caller holds a lock. A sheet that a spreadsheet has saved is first put in our form."""
    headings = [*entry, *SIGNATURE]
    start = as_csv([headings]).encode("utf-8-sig")
    with path.open("a+b") as file:
        size = file.tell()
        file.seek(0)
        is_ours = file.read(len(start)) == start
        file.seek(max(0, size - 1))
        is_ours = is_ours and file.read(1) == b"\n"
    if not is_ours:
        rows = list(read_log(path, tuple(entry)))
        if rows and (others := rows[0].keys() - {*headings, ""}):
            raise InputError(f"{path}: take out the column {min(others)}, which would be lost")
        text = as_csv([as_text(row[name]) for name in headings] for row in rows)
        write_atomically(path, start + text.encode())
    when = datetime.now().astimezone().isoformat(" ", "seconds")
    with path.open("ab") as file:
        file.write(as_csv([map(as_text, [*entry.values(), by, when])]).encode())
