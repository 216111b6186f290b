"""A student's files as parts of a page. Nothing in them can run, or fetch anything."""

import base64
import json
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, Literal, NamedTuple

from markdown_it import MarkdownIt
from markupsafe import Markup

from grader.intake.notebooks import NotANotebook, is_notebook, notebook_cells
from grader.intake.submission import Submission
from grader.storage import decode, printable

# A file is shown as what its first bytes say, whatever it is called.
SIGNATURES = {
    b"\x89PNG": "image/png",
    b"\xff\xd8\xff": "image/jpeg",
    b"GIF8": "image/gif",
    b"RIFF": "image/webp",
    b"%PDF": "application/pdf",
}
MOST_CHARACTERS = 60_000
MARKDOWN = MarkdownIt("js-default").disable(["image", "link", "autolink", "reference"])


class Part(NamedTuple):
    kind: Literal["code", "text", "prose", "embedded", "image", "pdf", "other"]
    content: str = ""


class Document(NamedTuple):
    # Its place among the submission's files.
    number: int
    name: str
    parts: list[Part]


def media_type(content: bytes) -> str | None:
    return next((kind for start, kind in SIGNATURES.items() if content.startswith(start)), None)


def documents_of(submission: Submission, code_first: bool) -> list[Document]:
    code = {source.path for source in submission.sources}
    documents = [
        Document(number, printable(path), list(_parts(path, content, path in code)))
        for number, (path, content) in enumerate(sorted(submission.files.items()))
    ]
    return sorted(documents, key=lambda x: ({y.kind for y in x.parts} == {"code"}) != code_first)


def _parts(path: str, content: bytes, is_code: bool) -> Iterator[Part]:
    if kind := media_type(content):
        yield Part("pdf" if kind.endswith("pdf") else "image")
    elif "\0" in (text := decode(content)):
        yield Part("other")
    elif is_notebook(text):
        yield from _notebook(path, text)
    elif is_code:
        yield Part("code", _cut(text))
    else:
        yield _prose(text) if path.lower().endswith(".md") else Part("text", _cut(text))


def _cut(text: str) -> str:
    more = "\n[the rest is in the file]" if text[MOST_CHARACTERS:] else ""
    return printable(text[:MOST_CHARACTERS].replace("\r\n", "\n")) + more


def _prose(text: str) -> Part:
    return Part("prose", Markup(MARKDOWN.render(_cut(text))))


def _notebook(path: str, text: str) -> Iterator[Part]:
    try:
        cells = notebook_cells(path, text)
    except NotANotebook:
        yield Part("text", _cut(text))
        return
    stored = json.loads(text, strict=False).get("cells")
    for number, cell in enumerate(cells):
        yield Part("code", _cut(cell.text)) if cell.is_code else _prose(cell.text)
        with suppress(TypeError, AttributeError, LookupError, ValueError):  # it may have any shape
            yield from _shown_by(stored[number])


def _shown_by(cell: dict[str, Any]) -> Iterator[Part]:
    outputs = [x.get("data") or {"text/plain": x.get("text", "")} for x in cell.get("outputs", [])]
    for data in [*outputs, *cell.get("attachments", {}).values()]:
        picture = base64.b64decode("".join(data.get("image/png") or data.get("image/jpeg") or ""))
        if (kind := media_type(picture)) and kind.startswith("image/"):
            yield Part("embedded", f"data:{kind};base64,{base64.b64encode(picture).decode()}")
        elif text := "".join(data.get("text/plain", "")):
            yield Part("text", _cut(text))
