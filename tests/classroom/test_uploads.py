"""Matching students, and the grades and feedback that go back. All names are made up."""

import csv
import io
import zipfile

import pytest
from course import RIGHT, WRONG, cells, grade_sizing, hashgrade, refused, write, zipped

FILE = "bloom_sizing.py"


def graded(tmp_path, files, roster, *options):
    write(tmp_path, {"roster.csv": roster})
    roster_option = "--roster", tmp_path / "roster.csv"
    return grade_sizing(write(tmp_path / "in", files), tmp_path / "out", *roster_option, *options)


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def test_canvas_names_in_any_script_and_its_feedback_zip(tmp_path):
    files = {
        f"yılmazi\u0307pek_41_8801_{FILE}": WRONG,  # noqa: RUF001
        "yılmazi\u0307pek_41_8802_linked.pdf": "%PDF",  # noqa: RUF001
        f"शर्माराहुल_42_8803_{FILE}": RIGHT,
        f"anon_x9Z_8804_{FILE}": RIGHT,
    }
    graded(tmp_path, files, "Section,ID,HW (7),Student\nA,41,,Y\nA,42,,S\n", "--column", "HW")
    assert cells(tmp_path / "out/canvas-import.csv") == [
        ["Student", "ID", "Section", "HW (7)"],
        ["Y", "41", "A", "6.00"],
        ["S", "42", "A", "10.00"],
    ]
    feedback = members(tmp_path / "out/canvas-feedback.zip")
    starts = ["feedback_41_8801", "feedback_42_8803", "anon_x9Z_8804"]
    assert list(feedback) == [f"{start}_feedback.txt" for start in starts]
    assert "Each item sets k bits" in feedback["feedback_41_8801_feedback.txt"]


def test_a_moodle_team_shares_its_grade_and_each_member_gets_feedback(tmp_path):
    roster = (
        "Feedback comments,Group,Full name,Identifier,Maximum grade,Grade\n"
        "Well done<pre>Feedback from hashgrade old</pre>,Team_Red,Ada_O,Participant 1,100.000,\n"
        ",Team_Red,Ben,Participant 2,100.000,\nKept,Blue,Cy,Participant 3,100.000,\n"
    )
    hostile = RIGHT.replace("    return ceil(", "    raise OSError('<script>')\n    return ceil(")
    rows = graded(tmp_path, {f"Team Red_3_assignsubmission_file/{FILE}": hostile}, roster)
    assert {name: row["score"] for name, row in rows.items()} == {"1": "7", "2": "7", "3": ""}
    _, ada, ben, cy = cells(tmp_path / "out/moodle-import.csv")
    assert (ada[-1], ben[-1], cy[-1], cy[0]) == ("70.00", "70.00", "", "Kept")
    assert ada[0] == "Well done" + ben[0]
    assert "&lt;script&gt;" in ben[0]
    folders = ["Ada O_1", "Ben_2"]
    assert list(members(tmp_path / "out/moodle-feedback.zip")) == [
        f"{folder}_assignsubmission_file/feedback.html" for folder in folders
    ]


@pytest.mark.parametrize(
    ("roster", "name", "grade"),
    [
        (
            "ID,Vollständiger Name,Status,Bewertung,Bestwertung\n"
            'Teilnehmer/in5,Max M,ok,,"1000,000"',
            "Max M",
            "600,00",
        ),
        ("Identifier,Status,Grade,Maximum Grade\nParticipant 5,ok,,20", "Participant", "12.00"),
    ],
    ids=["German", "blind"],
)
def test_other_moodle_worksheets(tmp_path, roster, name, grade):
    graded(tmp_path, {f"{name}_5_assignsubmission_file/{FILE}": WRONG}, roster)
    assert cells(tmp_path / "out/moodle-import.csv")[1][-2] == grade


def test_a_moodle_scale_is_refused_with_the_cause(tmp_path):
    roster = 'Identifier,Grade,Scale\nParticipant 5,,"1\n2\n3"'
    write(tmp_path, {"r.csv": roster, f"in/A_5_assignsubmission_file/{FILE}": RIGHT})
    assert "on a scale" in refused("grade", "in", "--out", "out", "--roster", "r.csv", cwd=tmp_path)


def test_blackboard_gets_one_column_with_its_feedback(tmp_path):
    column = "HW 3 [Total Pts: 20 Score] |664617"
    feedback = ["Grading Notes", "Notes Format", "Feedback to Learner", "Feedback Format"]
    rows = [
        ["Last Name", "First Name", "Username", "Exam [Total Pts: 9] |5", column, *feedback],
        ["Oak", "Ada", "a_oak", "9", "Needs Grading", "ours", "SMART_TEXT", "", "SMART_TEXT"],
        ["Elm", "Ben", "belm", "8", "", "", "", "", ""],
    ]
    roster = "\n".join(map("\t".join, rows)).encode("utf-16")
    files = {f"HW 3_a_oak_attempt_2026-10-05-09-00-00_{FILE}": WRONG}
    graded(tmp_path, files, roster, "--column", "HW 3")
    header, ada = cells(tmp_path / "out/blackboard-import.csv")
    assert header == [*rows[0][:3], column, *feedback]
    assert (ada[2:5], "6/10" in ada[6], ada[7]) == (["a_oak", "12.00", "ours"], True, "HTML")


def test_blackboard_needs_no_roster_if_the_heading_is_given(tmp_path):
    write(tmp_path / "in", {f"HW_ada_attempt_2026-10-05-09-00-00_{FILE}": WRONG})
    grade_sizing(tmp_path / "in", tmp_path / "out", "--column", "HW [Total Pts: 10] |7")
    text = (tmp_path / "out/blackboard-import.csv").read_text()
    assert text == '"Username","HW [Total Pts: 10] |7"\n"ada","6.00"\n'


def test_brightspace_is_matched_by_name_and_never_by_its_own_number(tmp_path):
    roster = (
        "OrgDefinedId,Last Name,First Name,Email,HW Points Grade <Numeric MaxPoints:5 Weight:2>,"
        "Exam Points Grade <Numeric MaxPoints:9>,End-of-Line Indicator\n"
        "#007,Oak,Ada,ada@example.org,,9,#\n#30417,Elm,Ben,ben@example.org,,9,#\n"
    )
    files = {f"30417-91226 - Ada Oak - Oct 5, 2026 900 AM - {FILE}": WRONG}
    graded(tmp_path, files, roster, "--column", "HW")
    assert cells(tmp_path / "out/brightspace-import.csv") == [
        ["OrgDefinedId", "HW Points Grade", "End-of-Line Indicator"],
        ["#007", "3.00", "#"],
    ]
    assert cells(tmp_path / "out/mail-merge.csv")[1][2:4] == ["ada@example.org", "6"]


def test_github_classrooms_clones_are_matched_by_username(tmp_path):
    roster = (
        "identifier,github_username,github_id,name\nA,ada-oak,1,Ada\nO,oak,2,Oz\nB,Belm,3,Ben\n"
    )
    rows = graded(tmp_path, {f"hw-3-{x}/{FILE}": RIGHT for x in ("ada-oak", "belm")}, roster)
    found = {name: (row["name"], row["score"]) for name, row in rows.items()}
    assert found == {"hw-3-ada-oak": ("Ada", "10"), "hw-3-belm": ("Ben", "10"), "O": ("Oz", "")}


def test_names_match_with_any_kind_of_space_and_keep_their_vowels(tmp_path):
    listed = ["Ada\u00a0Oak", "山田\u3000太郎", "علی\u200cرضا", "Zoë", "राम", "रमा"]  # noqa: RUF001
    folders = ["oak ada", "山田太郎", "علی رضا", "Zoe\u0308", "राम", "रमा"]
    rows = graded(tmp_path, {f"{x}/{FILE}": RIGHT for x in folders}, "\n".join(["name", *listed]))
    assert sorted(row["name"] for row in rows.values()) == sorted(listed)
    assert {row["notes"] for row in rows.values()} == {""}


def test_a_zip_in_an_unknown_code_page_is_matched_and_remarked_on(tmp_path):
    names = {b"@@@1": "张三".encode("gbk"), b"@@@2": "表示".encode("cp932")}
    archive = zipped({f"@@@1/{FILE}": RIGHT, f"@@@2/{FILE}": WRONG})
    for placeholder, name in names.items():
        archive = archive.replace(placeholder, name)
    write(tmp_path, {"c.zip": archive, "r.csv": "name\n张三\n表示\n"})
    rows = grade_sizing(tmp_path / "c.zip", tmp_path / "out", "--roster", tmp_path / "r.csv")
    assert {row["name"]: row["score"] for row in rows.values()} == {"张三": "10", "表示": "6"}
    assert "which encoding" in (tmp_path / "out/report/index.html").read_text()


def test_hidden_checks_are_withheld_from_all_feedback_until_released(tmp_path):
    files = {
        f"canvas/oak_41_8801_{FILE}": WRONG,
        f"moodle/Ben_5_assignsubmission_file/{FILE}": WRONG,
        f"mail/cy/{FILE}": WRONG,
        "a.yaml": "problems: [{problem: bloom_sizing, hidden: [rate, worked_examples]}]",
    }
    out = write(tmp_path, files) / "out"

    def all_feedback(*arguments):
        hashgrade("grade", *arguments, "--out", out, cwd=tmp_path)
        zips = [members(out / f"{platform}-feedback.zip") for platform in ("canvas", "moodle")]
        [mail] = csv.DictReader(io.StringIO((out / "mail-merge.csv").read_text("utf-8-sig")))
        texts = [text for archive in zips for text in archive.values()]
        return [*texts, mail["feedback"], (out / mail["attachment"]).read_text()]

    withheld = all_feedback("canvas", "moodle", "mail", "--assignment", "a.yaml")
    assert ["false_positive_rate(" in x.partition("<summary>bloom_s")[0] for x in withheld] == [
        False
    ] * 4
    write(out, {"policy.yaml": "hidden_checks: released"})
    assert ["Each item sets k" in " ".join(x.split()) for x in all_feedback()] == [True] * 4


def test_a_roster_over_the_limit_is_refused(tmp_path):
    write(tmp_path, {"r.csv": "id\n" + "a\n" * 200_000, f"in/ada/{FILE}": RIGHT})
    said = refused("grade", "in", "--out", "out", "--roster", "r.csv", cwd=tmp_path)
    assert "r.csv: it is over the limit of 200,000 rows" in said
