"""Whatever the readers are given, they answer with a result or a clear message."""

import json
from contextlib import suppress

from course import RIGHT, notebook, zipped
from hypothesis import example, given
from hypothesis import strategies as st

from grader.classroom import gradebook
from grader.classroom.grades import Row
from grader.classroom.roster import match, read_roster
from grader.errors import InputError
from grader.intake.downloads import Student, open_download
from grader.intake.files import read_path
from grader.intake.finding import find
from grader.intake.notebooks import to_python
from grader.intake.submission import Submission
from grader.spec.loading import load_problem

PROBLEM = load_problem("bloom_sizing")


def spliced(*pieces):
    return st.lists(st.sampled_from(pieces) | st.text(max_size=2), max_size=14).map("".join)


def damaged(data):
    return st.builds(
        lambda at, new, cut: data[:at] + new + data[at + cut :],
        st.integers(0, len(data)),
        st.binary(max_size=3),
        st.integers(0, 3),
    )


names = spliced(
    "a",
    "_1",
    "_2_",
    "/",
    "..",
    ".py",
    ".zip",
    "_LATE",
    "_assignsubmission_file",
    " - ",
    "1-2",
    "2026 100 PM",
    "_attempt_2026-13-05-09-00-00",
    "submission_metadata.yml",
)
keys = st.sampled_from(["cells", "worksheets", "cell_type", "source", "input"])
json_values = st.recursive(
    st.none() | st.integers() | st.sampled_from(["code", "x = 1"]),
    lambda inner: st.lists(inner) | st.dictionaries(keys, inner),
)


def assert_answered(submission):
    found = find(submission, PROBLEM)
    assert found.program or found.reason
    assert not any(path.startswith("/") or ".." in path.split("/") for path in submission.files)


@given(
    damaged(zipped({"a/bloom_sizing.py": RIGHT}))
    | st.dictionaries(names.filter(lambda x: x.strip("\0") and x[0] != "\0"), st.binary()).map(
        zipped
    )
)
def test_archives(tmp_path_factory, data):
    path = tmp_path_factory.getbasetemp() / "any.zip"
    path.write_bytes(data)
    assert_answered(read_path(path))
    with suppress(InputError), open_download(path, path) as download:
        assert len({student.id for student in download.students}) == len(download.students)
        for student in download.students:
            assert_answered(student.read())


@given(
    damaged(notebook(RIGHT).encode()) | json_values.map(json.dumps).map(str.encode) | st.binary()
)
def test_notebooks_and_sources(data):
    assert_answered(Submission({"a.ipynb": data}))
    assert_answered(Submission({"bloom_sizing.py": data}))


@given(spliced("%", "%%time", "%time ", "!", "\n", '"""', "(", ")", "\\", "x = ", "  ", "?"))
def test_cells_keep_their_line_numbers(cell):
    assert to_python(cell) == "" or to_python(cell).count("\n") == cell.count("\n")


@given(
    spliced(
        "Student,ID,Section",
        "Identifier;Grade",
        "Participant 1",
        "Points Possible",
        "id",
        "name",
        ",",
        ";",
        "\n",
        '"',
        "1",
        "Ada",
    ),
    st.sampled_from(["utf-8", "utf-16"]),
)
@example("Student,ID,Section\nAda,1", "utf-8")
def test_rosters(tmp_path_factory, text, encoding):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_bytes(text.encode(encoding))
    with suppress(InputError):
        roster = read_roster(path)
        matching = match(roster, [Student("1", Submission, "Ada")], "folders")
        assert ("1" in matching.person_of) != ("1" in matching.doubts)
        if roster.kind != "list":
            assert gradebook.fill(roster, matching, [Row("1", "", 10, 5, 5)], None, "HW").content
