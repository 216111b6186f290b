"""Rosters, gradebooks and course policy. All names are made up."""

import csv
import io

import pytest
from course import RIGHT, WRONG, cells, grade_sizing, refused, write

FILE = "bloom_sizing.py"
CANVAS_DOWNLOAD = {
    f"okaforada_4021_1_{FILE}": RIGHT,
    f"okaforada_LATE_77_2_{FILE}": WRONG,
    f"ngjo_5_3_{FILE}": RIGHT,
    f"gone_9_4_{FILE}": RIGHT,
}
CANVAS = [
    [
        "Student",
        "ID",
        "SIS User ID",
        "SIS Login ID",
        "Section",
        "HW 1 (11)",
        "HW 2 (12)",
        "Final Score",
    ],
    ["", "", "", "", "", "Manual Posting", "", ""],
    ["    Points Possible", "", "", "", "", "5.00", "20.00", "(read only)"],
    ["Okafor, Ada", "4021", "0077", "ada", "A", "4.50", "", "90.00"],
    ["Okafor, Ada", "77", "4021", "ada2", "A", "N/A", "1.00", ""],
    ["Ng, Jo", "5", "", "jo", "B", "", "EX", ""],
    ["Absent, Zoë", "6", "", "zoe", "B", "", "3.00", ""],
    ["Student, Test", "99", "", "x", "B", "", "", ""],
]


def saved(rows, encoding="utf-8", delimiter=",", title=""):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return (title + text.getvalue()).encode(encoding)


@pytest.mark.parametrize(
    ("encoding", "delimiter", "title"),
    [
        ("utf-8", ",", ""),
        ("utf-8-sig", ";", ""),
        ("utf-16", "\t", ""),
        ("cp1252", ",", "Grades, autumn\r\n\r\n"),
    ],
)
def test_canvas_gets_only_the_one_assignment_and_the_graded_students(
    tmp_path, encoding, delimiter, title
):
    mark = "," if delimiter == ";" else "."
    rows = [[cell.replace(".", mark) for cell in row] for row in CANVAS]
    write(tmp_path, {"roster.csv": saved(rows, encoding, delimiter, title)})
    graded = grade_sizing(
        write(tmp_path / "in", CANVAS_DOWNLOAD),
        tmp_path / "out",
        "--roster",
        tmp_path / "roster.csv",
        "--column",
        "HW 2",
    )
    rows[3][6], rows[4][6] = f"20{mark}00", f"12{mark}00"
    assert cells(tmp_path / "out/canvas-import.csv", ";" if delimiter == ";" else ",") == [
        [*rows[i][:5], rows[i][6]] for i in (0, 3, 4)
    ]
    assert (graded["6"]["name"], graded["6"]["score"], graded["6"]["notes"]) == (
        "Absent, Zoë",
        "",
        "No submission.",
    )
    assert graded["9"]["notes"] == "Not in the roster."
    assert "99" not in graded
    assert (graded["77"]["late"], graded["77"]["score"]) == ("flagged", "6")


def test_canvas_gets_a_new_column_unless_one_is_named(tmp_path):
    write(tmp_path, {"roster.csv": saved(CANVAS)})
    arguments = (
        write(tmp_path / "in", CANVAS_DOWNLOAD),
        tmp_path / "out",
        "--roster",
        tmp_path / "roster.csv",
    )
    assert "did you mean `HW 1 (11)`" in refused(
        "grade", arguments[0], "--out", *arguments[1:], "--column", "HW 1 (1)x"
    )
    grade_sizing(*arguments)
    filled = cells(tmp_path / "out/canvas-import.csv")
    assert [row[:-1] for row in filled] == [CANVAS[i][:5] for i in (0, 2, 3, 5, 4)]
    assert [row[-1] for row in filled] == ["hashgrade", "10", "10.00", "10.00", "6.00"]


@pytest.mark.parametrize(
    ("header", "word", "options"),
    [
        (
            "Identifier,Full name,Status,Grade,Maximum Grade,Last modified (grade),Feedback "
            "comments",
            "Participant ",
            (),
        ),
        (
            "Kennung,Vollständiger Name,Status,Bewertung,Bestwertung,Zuletzt geändert,Kommentar",
            "Teilnehmer/in",
            ("--column", "Bewertung"),
        ),
    ],
)
def test_moodle_gets_its_worksheet_back(tmp_path, header, word, options):
    rows = [header.split(",")] + [
        [f"{word}{n}", "Ada Okafor", "ok", "", "100,00", "-", "=kept,\nas is"] for n in (1, 2, 3)
    ]
    write(tmp_path, {"sheet.csv": saved(rows, "utf-8-sig")})
    download = {
        f"Ada Okafor_{n}_assignsubmission_file/{FILE}": source
        for n, source in [(1, WRONG), (3, RIGHT)]
    }
    download[f"Team Blue_2_assignsubmission_file/{FILE}"] = (
        RIGHT  # a group's number, not a student's
    )
    grade_sizing(
        write(tmp_path / "in", download),
        tmp_path / "out",
        "--roster",
        tmp_path / "sheet.csv",
        *options,
    )
    rows[1][3], rows[3][3] = "60,00", "100,00"
    filled = cells(tmp_path / "out/moodle-import.csv")
    assert [[*row[:-1], row[-1].partition("<pre>")[0]] for row in filled] == rows


def test_a_name_is_matched_only_when_one_student_has_it(tmp_path):
    write(
        tmp_path,
        {"list.csv": 'username,name\nao1,Ada Okafor\nao2,Ada Okafor\njn,"Ng, Jo"\nbo,Bo Li\n'},
    )
    write(tmp_path / "in", {f"{name}/{FILE}": RIGHT for name in ["Ada Okafor", "jo ng", "BO"]})
    rows = grade_sizing(tmp_path / "in", tmp_path / "out", "--roster", tmp_path / "list.csv")
    assert rows["Ada Okafor"]["notes"] == "Could be any of ao1, ao2 in the roster."
    assert (rows["jo ng"]["name"], rows["BO"]["name"], len(rows)) == ("Ng, Jo", "Bo Li", 3)


def test_a_bare_list_is_a_roster(tmp_path):
    write(tmp_path, {"list.txt": "ada\nben\n", f"in/ada/{FILE}": RIGHT})
    rows = grade_sizing(tmp_path / "in", tmp_path / "out", "--roster", tmp_path / "list.txt")
    assert (rows["ada"]["notes"], rows["ben"]["notes"]) == ("", "No submission.")


POLICY = """\
format: 1
due: 2026-10-05 23:59
timezone: America/New_York
late: {percent_per_day: 10, most_percent: 25}
extensions:
  cy: 2026-10-08T03:59:59Z
adjustments:
  - {student: ben, points: 0.5, reason: Found a typo}
"""


def test_policy_changes_the_score_keeps_the_raw_one_and_survives_a_regrade(tmp_path):
    times = {"ada": "05-23-59-30", "ben": "06-00-00-01", "cy": "07-23-00-00", "di": "20-00-00-00"}
    write(
        tmp_path / "in",
        {f"HW_{name}_attempt_2026-10-{time}_{FILE}": RIGHT for name, time in times.items()},
    )
    write(tmp_path, {"policy.yaml": POLICY})
    rows = grade_sizing(tmp_path / "in", tmp_path / "out", "--policy", tmp_path / "policy.yaml")
    assert {name: (row["score"], row["raw_score"], row["late"]) for name, row in rows.items()} == {
        "ada": ("10", "10", ""),
        "ben": ("9.5", "10", "1 day"),
        "cy": ("10", "10", ""),
        "di": ("7.5", "10", "15 days"),
    }
    assert "Found a typo" in rows["ben"]["notes"]
    assert grade_sizing(tmp_path / "in", tmp_path / "out", "--seed", 5) == rows


def test_a_late_flag_is_said_to_be_only_that(tmp_path):
    write(tmp_path, {"out/policy.yaml": POLICY.partition("extensions")[0]})
    row = grade_sizing(write(tmp_path / "in", CANVAS_DOWNLOAD), tmp_path / "out")["77"]
    assert row["score"] == "5.4"
    assert "only a late flag" in row["notes"]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("student: ben", "student: bem", "policy.yaml:8: there is no student `bem`"),
        ("New_York", "New York", "did you mean `America/New_York`"),
        ("2026-10-05 23:59", "5/10/2026", "policy.yaml:2:"),
        (", reason: Found a typo", "", "`reason` is missing"),
    ],
)
def test_a_mistake_in_the_policy_stops_the_run(tmp_path, old, new, said):
    write(
        tmp_path,
        {
            "out/policy.yaml": POLICY.replace(old, new),
            f"in/ben/{FILE}": RIGHT,
            f"in/cy/{FILE}": RIGHT,
        },
    )
    assert said in refused("grade", tmp_path / "in", "--out", tmp_path / "out")


def test_an_unreadable_maximum_is_remarked_on_and_a_stray_byte_spoils_no_name(tmp_path):
    roster = saved(CANVAS).replace(b"20.00", b"twenty").replace(b"Posting", b"Posting\xff")
    write(tmp_path, {"roster.csv": roster})
    options = "--roster", tmp_path / "roster.csv", "--column", "12"
    rows = grade_sizing(write(tmp_path / "in", CANVAS_DOWNLOAD), tmp_path / "out", *options)
    assert rows["6"]["name"] == "Absent, Zoë"
    assert "were not scaled" in (tmp_path / "out/report/index.html").read_text()


def test_moodles_worksheet_gives_the_time_and_replaced_marks_are_listed(tmp_path):
    header = ["Identifier", "Full name", "Grade", "Maximum Grade", "Last modified (submission)"]
    row = ["Participant 1", "Ada", "9.00", "10.00", "Wednesday, 7 October 2026, 1:05 PM"]
    write(
        tmp_path,
        {"sheet.csv": saved([header, row]), "out/policy.yaml": POLICY.partition("extensions")[0]},
    )
    write(tmp_path / "in", {f"Ada_1_assignsubmission_file/{FILE}": RIGHT})
    rows = grade_sizing(tmp_path / "in", tmp_path / "out", "--roster", tmp_path / "sheet.csv")
    assert (rows["1"]["late"], rows["1"]["score"]) == ("2 days", "8")
    assert "1 (was 9.00)" in (tmp_path / "out/report/index.html").read_text()
