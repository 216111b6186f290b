"""Items that people mark. All names are made up."""

import pytest
from course import RIGHT, WRONG, changes, grades, hashgrade, refused, scores, write

FILE = "bloom_sizing.py"
ASSIGNMENT = "problems: [bloom_sizing]\nmanual: [{id: essay, title: Why it works, points: 10}]"
HEADINGS = "student,item,points,comment\n"


@pytest.fixture
def out(tmp_path):
    roster = "Student,ID,Section\nAda,007,A\nBen,8,A\n"
    write(
        tmp_path,
        {f"in/007/{FILE}": RIGHT, f"in/8/{FILE}": WRONG, "a.yaml": ASSIGNMENT, "r.csv": roster},
    )
    hashgrade(
        "grade", "in", "--assignment", "a.yaml", "--roster", "r.csv", "--out", "out", cwd=tmp_path
    )
    return tmp_path / "out"


def test_nobody_has_a_grade_until_their_items_are_marked(out):
    blank = (out / "marks/sheet-1.csv").read_text("utf-8-sig")
    assert blank.splitlines()[1:] == ["007,essay,,,Ada,10", "8,essay,,,Ben,10"]
    assert scores(out) == {"007": "", "8": ""}
    write(out, {"marks/sheet-1.csv": blank.replace("007,essay,,", "007,essay,0,<b>Thin")})
    hashgrade("grade", "--out", out)
    row = grades(out)["007"]
    assert (row["score"], row["max_score"], row["essay"]) == ("10", "20", "0")
    assert changes(out) == {"007": ("", "10", "marks")}
    assert "Ben" not in (out / "canvas-import.csv").read_text()
    assert "&lt;b&gt;Thin" in (out / "report/students/007.html").read_text()
    assert [path.name for path in (out / "marks").iterdir()] == ["sheet-1.csv"]


def test_marks_come_from_any_number_of_sheets_as_spreadsheets_save_them(out):
    german = (
        'Marks, week 3\r\n\r\nStudent;Item;Points;Comment\r\n7;Essay;7,5;"Gut,\r\nZoë"\r\n;;;\r\n'
    )
    sheets = {
        "marks/one.CSV": german.encode("cp1252"),
        "marks/two.csv": "points\tstudent\titem\n7.50\t007\tessay\n4\t8.0\tessay".encode("utf-16"),
        "marks/three.csv": "student,item,points,Feedback\n8,,,See me",
        "marks/~$one.csv": "\0",
        "marks/four.xlsx": "PK",
    }
    said = hashgrade("grade", "--out", write(out, sheets)).stdout
    assert scores(out) == {"007": "17.5", "8": "10"}
    assert "four.xlsx is not read" in " ".join(said.split())
    assert "Gut,\nZoë" in hashgrade("student", "007", "--out", out).stdout
    assert "See me" in (out / "report/students/8.html").read_text()


def test_a_bad_sheet_is_an_error_that_says_where(out):
    write(out, {"marks/a.csv": HEADINGS + "8,essay,5,"})
    for line, said in {
        "8,essay,6,": f"a.csv, row 2 gives 8 5 for `essay`, but {out}/marks/b.csv, row 2 gives 6",
        "9,essay,6,": "b.csv, row 2: there is no student `9`",
        "7,esay,6,": "did you mean `essay`",
        "7,essay,11,": "more than the 10",
        "7,essay,07-May,": "not a number",
        "7,essay,nan,": "not a number",
        "7,essay,7,5,Good": "more cells than",
    }.items():
        assert said in refused("grade", "--out", write(out, {"marks/b.csv": HEADINGS + line}))


def test_an_adjustment_gives_no_grade_by_accident_and_leaves_nobody_unmarked(out, tmp_path):
    write(
        tmp_path,
        {
            "more/9/hw.zip": "PK\x03\x04",
            "r.csv": "Student,ID,Section\nAda,007,A\nBen,8,A\nCy,9,A\nDi,10,A",
        },
    )
    entries = [("9", -1), ("10", 12), ("8", 100)]
    policy = "".join(f"\n- {{student: {x}, points: {n}, reason: Why}}" for x, n in entries)
    write(out, {"policy.yaml": f"adjustments:{policy}", "marks/a.csv": HEADINGS + "9,essay,4,"})
    hashgrade("grade", "more", "--roster", "r.csv", "--out", out, cwd=tmp_path)
    rows = grades(out)
    assert (rows["9"]["score"], rows["9"]["notes"][:8]) == ("", "No grade")
    assert "beyond the maximum" in rows["8"]["notes"]
    assert "10,essay" in (out / "marks/sheet-2.csv").read_text()


def test_a_mended_copy_that_the_policy_passes_over_is_flagged(out, tmp_path):
    hashgrade("student", "8", "--out", out, "--files", tmp_path / "appeal")
    [copy] = (tmp_path / "appeal").iterdir()
    write(out, {"policy.yaml": f"attempts: {{8: {copy.name}}}"})
    hashgrade(
        "mend", "8", write(copy, {FILE: RIGHT}), "--out", out, "--reason", "A slip", "--deduct", 1
    )
    assert "is worth more" in grades(out)["8"]["notes"]
