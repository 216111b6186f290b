"""What a file's name suggests. Its content has the last word."""

import re
from functools import lru_cache
from pathlib import PurePosixPath

SCRIPT = re.compile(r"(\.pyw?)+((-\d+)?\.txt)?$", re.IGNORECASE)
NOTEBOOK = re.compile(r"(\.ipynb)+((-\d+)?\.(json|txt))?$", re.IGNORECASE)
ARCHIVE = re.compile(
    r"\.(zip|rar|7z|t[gx]z|tbz2?|tzst|tar(\W*\d*\W*\.(gz|bz2|xz|lzma|zst|z))?)$", re.IGNORECASE
)
DOCUMENT = re.compile(
    r"\.(pdf|docx?|pptx?|odt|rtf|pages|html?|png|jpe?g|gif|heic|webp|url|webloc|mp4|mov|whl)$",
    re.IGNORECASE,
)
# What browsers, Jupyter, file managers and Canvas add to a name that is taken.
COPY_MARKS = re.compile(
    r"^copy of |( ?\(\d+\)|-\d+|[-_ ]+copy ?\d*|-[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})+$",
    re.IGNORECASE,
)


def may_hold_code(path: str) -> bool:
    return any(pattern.search(path) for pattern in (SCRIPT, NOTEBOOK, ARCHIVE))


def stem_of(path: str) -> str:
    name = PurePosixPath(path).name
    stem = ARCHIVE.sub("", NOTEBOOK.sub("", SCRIPT.sub("", name)))
    return stem if stem != name else PurePosixPath(name).stem


@lru_cache(4096)  # a class has few names, and each is asked about for every problem
def original_name(path: str) -> str:
    """The same for a file and its copies, whatever their case."""
    name, stem = PurePosixPath(path).name, stem_of(path)
    ending = ".py" if SCRIPT.search(name) else re.sub(r"-\d+", "", name[len(stem) :])
    return (COPY_MARKS.sub("", stem) + ending).casefold()


def quoted_paths(code: str) -> set[str]:
    """Whatever stands between quotes, and so may be a file's name."""
    quoted = re.findall(r"""["']([^"'\n]{1,200})(?=["'])""", code)
    return {text.replace("\\\\", "\\") for text in quoted}
