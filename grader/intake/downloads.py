"""Splits a class's submissions into attempts: plain folders, or a platform's download."""

import io
import re
import shutil
import tempfile
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel

from grader.errors import InputError
from grader.intake import platforms
from grader.intake.archives import BROKEN, Entry, OverLimit, open_archive, readings
from grader.intake.files import gather
from grader.intake.names import DOCUMENT, SCRIPT, may_hold_code, original_name, stem_of
from grader.intake.platforms import Upload
from grader.intake.submission import Submission
from grader.intake.trees import ArchiveTree, FolderTree, Tree
from grader.storage import printable

# Found beside the students, these belong to the course.
COURSE_FILES = re.compile(r"\.(csv|tsv|xlsx?|md|ya?ml|html?|txt)$|^readme", re.IGNORECASE)
MOST_WRAPPERS = 3
# Two solutions side by side may be one student's drafts. So many are taken for a class.
FEWEST_IN_A_CLASS, MOST_COMPARED = 3, 30
# For a class in a tar, which is unpacked to be read. A zip can be of any size.
TAR_BYTES = 4 << 30


class Receipt(BaseModel):
    """What a download says about one attempt."""

    student: str
    platform: str = "folders"
    name: str = ""
    # Other ways in which a roster may know them: an email address, a student number.
    aliases: list[str] = []
    # Without a time zone, where the platform gives none.
    time: datetime | None = None
    is_late: bool = False
    # Canvas gives no time, but numbers its attachments in order. Feedback must name one of them.
    attachment: int | None = None
    attention: list[str] = []


class HandedIn(NamedTuple):
    receipt: Receipt
    read: Callable[[], Submission]


@dataclass
class Download:
    attempts: list[HandedIn]
    ignored: list[str]
    has_garbled_names: bool


@contextmanager
def open_download(path: Path, leave_out: Path) -> Iterator[Download]:
    """Submissions are read one at a time, so an archive stays open."""
    with ExitStack() as stack:
        try:
            if path.is_dir():
                download = _recognise(FolderTree(path, leave_out.resolve()))
            else:
                download = _recognise(ArchiveTree(_archive_entries(path, stack)))
        except (*BROKEN, OverLimit) as error:
            raise InputError(f"{path}: not a folder or a readable zip or tar ({error})") from None
        if not download.attempts:
            raise InputError(f"{path}: there is no submission in it")
        yield download


def _archive_entries(path: Path, stack: ExitStack) -> list[Entry]:
    file = stack.enter_context(path.open("rb"))
    is_zip = file.peek(2).startswith(b"PK")
    entries = stack.enter_context(open_archive(file, TAR_BYTES))
    if entries is None:
        raise ValueError("it is no archive")
    if is_zip:
        return entries
    # A compressed tar can be read quickly only from start to end.
    scratch = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="hashgrade-")))
    return [_set_down(entry, scratch / str(number)) for number, entry in enumerate(entries)]


def _set_down(entry: Entry, path: Path) -> Entry:
    if not (entry.open and (content := entry.open())):
        return entry
    with content, path.open("wb") as copy:
        shutil.copyfileobj(content, copy)
    return entry._replace(open=partial(io.FileIO, path))


def _recognise(tree: Tree) -> Download:
    inner, may_be_a_class = tree, False
    for _ in range(MOST_WRAPPERS + 1):
        if download := _from_platform(inner):
            return download
        # Unpacking, or zipping again, often adds a folder around everything.
        if len(inner.folders) != 1 or not _has_only_folders(inner):
            break
        inner = inner.inside(min(inner.folders))
        is_zipped_class = isinstance(tree, ArchiveTree) and len(inner.folders) > 1
        alike = _count_alike(inner, {name: name for name in inner.names})
        if (is_zipped_class and _has_only_folders(inner)) or alike >= FEWEST_IN_A_CLASS:
            tree, may_be_a_class = inner, False
        elif alike > 1:
            may_be_a_class = True
    download = _from_folders(tree)
    for receipt, _ in download.attempts if may_be_a_class else []:
        receipt.attention.append(
            f"{receipt.student} was the download's only entry, and holds several solutions. If "
            "they are different students', grade that folder itself, into a new --out."
        )
    return download


def _count_alike(tree: Tree, entries: dict[str, str]) -> int:
    """The most entries that define one name. `entries` has their file names: copies count once."""
    definers = defaultdict(set)
    for name, file in list(entries.items())[:MOST_COMPARED]:
        text = "\n".join(source.text for source in _read(tree, [(name, file)]).sources)
        for defined in re.findall(r"(?m)^(?:def|class) +(?!main\b|test|_)(\w+)", text):
            definers[defined].add(original_name(file))
    return max(map(len, definers.values()), default=0)


def _is_the_courses(tree: Tree, name: str) -> bool:
    if name in tree.folders or not COURSE_FILES.search(name) or may_hold_code(name):
        return False
    return not (name.lower().endswith(".txt") and _read(tree, [(name, name)]).sources)


def _has_only_folders(tree: Tree) -> bool:
    return all(name in tree.folders or _is_the_courses(tree, name) for name in tree.names)


def _as_id(text: str) -> str:
    """macOS writes an accent as a character of its own, and other systems do not."""
    return printable(unicodedata.normalize("NFC", text))


def _from_folders(tree: Tree) -> Download:
    ignored = {name for name in tree.names if _is_the_courses(tree, name)}
    ids = {name: _as_id(_student_of(tree, name)) for name in tree.names if name not in ignored}
    sharing = Counter(ids.values())
    attempts, taken = [], set()
    for name, student in ids.items():
        receipt = Receipt(student=student)
        if sharing[student] > 1:
            receipt.student = _as_id(name) if _as_id(name) not in taken else ascii(name)[1:-1]
            receipt.attention.append(
                f"Several entries are named {student}; each has a row of its own."
            )
        if name in tree.garbled:
            receipt.aliases = readings(_student_of(tree, name))
        taken.add(receipt.student)
        attempts.append(HandedIn(receipt, partial(_read, tree, [(name, name)])))
    return Download(attempts, sorted(ignored), bool(tree.garbled))


def _student_of(tree: Tree, name: str) -> str:
    has_ending = may_hold_code(name) or DOCUMENT.search(name) or name.endswith(".txt")
    return stem_of(name) if has_ending and name not in tree.folders else name


def _read(tree: Tree, parts: list[tuple[str, str]]) -> Submission:
    return gather(entry for name, as_name in parts for entry in tree.entries(name, as_name))


def _from_platform(tree: Tree) -> Download | None:
    if platforms.GRADESCOPE_METADATA in tree.names:
        [entry] = tree.entries(platforms.GRADESCOPE_METADATA, platforms.GRADESCOPE_METADATA)
        return _grouped(tree, "gradescope", platforms.gradescope(entry, tree.names))
    for platform, parse in platforms.BY_NAME.items():
        # Canvas never makes a folder, and students' own folders can look like its files.
        names = [x for x in tree.names if platform != "canvas" or x not in tree.folders]
        uploads = platforms.of_one_person_each(parse(names))
        claimed = {upload.entry for upload in uploads}
        others = [x for x in tree.names if x not in claimed and not COURSE_FILES.search(x)]
        if platform == "canvas" and _are_loose_files(tree, uploads):
            continue
        if uploads and len(uploads) >= len(others):
            return _grouped(tree, platform, uploads)
    return None


def _are_loose_files(tree: Tree, uploads: list[Upload]) -> bool:
    """`quiz_3_1001_ada.py` and `quiz_3_1002_bob.py` only look like one Canvas student's."""
    if len({upload.name for upload in uploads}) != 1 or not uploads[0].name:
        return False
    files: dict[str, dict[str, str]] = defaultdict(dict)
    for upload in uploads:
        if not upload.is_late:
            files[upload.student][upload.entry] = upload.file
    return any(_count_alike(tree, own) > 1 for own in files.values() if len(own) > 1)


def _grouped(tree: Tree, platform: str, uploads: list[Upload]) -> Download:
    by_attempt: dict[tuple[str, str], list[Upload]] = defaultdict(list)
    for upload in uploads:
        by_attempt[upload.student, upload.stamp].append(upload)
    attempts = [_attempt(tree, platform, own) for _, own in sorted(by_attempt.items())]
    claimed = {upload.entry for upload in uploads} | {platforms.GRADESCOPE_METADATA}
    ignored = []
    for name in (name for name in tree.names if name not in claimed):
        if _is_the_courses(tree, name):
            ignored.append(name)
        else:  # it may be a student's, so it gets a row
            note = f"Its name does not follow {platform}'s pattern, so whose it is is not known."
            receipt = Receipt(student=_as_id(name), attention=[note])
            attempts.append(HandedIn(receipt, partial(_read, tree, [(name, name)])))
    return Download(attempts, ignored, bool(tree.garbled))


def _attempt(tree: Tree, platform: str, uploads: list[Upload]) -> HandedIn:
    parts: dict[str, str] = {}
    for upload in uploads:
        if upload.file or upload.entry in tree.folders:
            is_taken = upload.file and upload.file in parts.values()
            parts[upload.entry] = f"{len(parts) + 1}/{upload.file}" if is_taken else upload.file
    # Canvas shows feedback under this attachment's name, and text reads best as a .py file.
    shown = max(uploads, key=lambda x: (bool(SCRIPT.search(x.file)), x.attachment or 0))
    receipt = Receipt(
        student=_as_id(shown.student),
        platform=platform,
        name=_as_id(shown.name),
        aliases=[*shown.aliases, *(readings(shown.name) if shown.entry in tree.garbled else [])],
        time=shown.time,
        is_late=shown.is_late,
        attachment=shown.attachment,
    )
    return HandedIn(receipt, partial(_read, tree, list(parts.items())))
