"""The grading folder over a term. All names are made up."""

import json
import shutil
import zipfile

import pytest
from course import (
    RIGHT,
    WRONG,
    changes,
    grades,
    hashgrade,
    refused,
    scores,
    snapshot,
    write,
    zipped,
)

FILE = "bloom_sizing.py"
LATE_POLICY = "due: 2026-10-05 23:59\ntimezone: UTC\nlate: {percent_per_day: 10}\n"
ASSIGNMENT = "title: HW 3\nproblems: [{problem: bloom_sizing, weight: 3}]"
ON_TIME = {f"oakada_41_880001_{FILE}": RIGHT, f"elmben_42_880002_{FILE}": WRONG}
LATE = {"elmben_LATE_42_890001_bloom_sizing-1.py": RIGHT, f"ashcy_LATE_43_890002_{FILE}": WRONG}


@pytest.fixture
def term(tmp_path, monkeypatch):
    """Runs `grade --out out` in a scratch folder, and returns what it said on one line."""
    monkeypatch.chdir(write(tmp_path, {"a.zip": zipped(ON_TIME), "b.zip": zipped(LATE)}))
    write(tmp_path, {"p.yaml": LATE_POLICY, "hw.yaml": ASSIGNMENT})

    def run(*arguments, out="out"):
        done = hashgrade("grade", *arguments, "--out", out, "--jobs", 1, codes=(0,))
        return " ".join(done.stdout.split())

    return run


def test_downloads_add_up_alike_in_any_order_and_may_then_be_gone(tmp_path, term):
    write(tmp_path / "unpacked together", ON_TIME | LATE)
    orders = {"ab": [["a.zip"], ["b.zip"]], "ba": [["b.zip"], ["a.zip"]]}
    orders |= {"at once": [["b.zip", "a.zip"]], "merged": [["unpacked together"], ["a.zip"]]}
    for out, (first, *later) in orders.items():
        term(*first, "--assignment", "hw.yaml", "--policy", "p.yaml", "--seed", 1, out=out)
        for downloads in later:
            term(*downloads, out=out)
    for name in ("a.zip", "b.zip", "hw.yaml", "p.yaml"):
        (tmp_path / name).unlink()
    assert "0 graded, 3 unchanged" in term(out="ba")
    assert "3 graded" in term("--seed", 2, out="ba")
    assert scores(tmp_path / "ab") == {"41": "30", "42": "27", "43": "16.2"}
    assert all(grades(tmp_path / out) == grades(tmp_path / "ab") for out in orders)
    assert len(list(tmp_path.glob("ab/report/students/*"))) == 3


def test_policy_says_whether_the_latest_or_the_best_counts_and_who_has_withdrawn(tmp_path, term):
    write(tmp_path, {"c/oakada_LATE_41_890005_hw.py": WRONG})
    term("a.zip", "c", "--policy", "p.yaml")
    assert scores(tmp_path / "out") == {"41": "5.4", "42": "6"}
    write(tmp_path, {"out/policy.yaml": LATE_POLICY + "counts: best\nwithdrawn: [42]"})
    assert "41: 5.4/10 -> 10/10 (+4.6), policy: another attempt counts" in term()
    rows = grades(tmp_path / "out")
    assert (rows["41"]["late"], rows["42"]["score"], rows["42"]["notes"]) == ("", "", "Withdrawn.")
    assert changes(tmp_path / "out")["42"] == ("6", "", "policy: withdrawn")


def test_with_no_times_the_best_counts_until_the_policy_names_one(tmp_path, term):
    term(write(tmp_path / "in", {f"ada/{FILE}": RIGHT}))
    term(write(tmp_path / "in", {f"ada/{FILE}": WRONG}))
    row = grades(tmp_path / "out")["ada"]
    assert (row["score"], "Nothing says which attempt" in row["notes"]) == ("10", True)
    worse = row["notes"].partition(" scores 6")[0].split()[-1]
    write(tmp_path, {"out/policy.yaml": f"attempts: {{ada: {worse}}}"})
    assert "attention" not in term()
    assert scores(tmp_path / "out") == {"ada": "6"}


@pytest.mark.parametrize(
    ("later", "said"),
    [({"report.pdf": "%PDF"}, "could not be read"), ({"notes.txt": "hi"}, "holds no code")],
)
def test_an_attempt_with_no_code_hides_none_and_lends_no_lateness(tmp_path, term, later, said):
    files = {f"HW_ada_attempt_2026-10-05-09-00-00_{FILE}": RIGHT}
    files |= {f"HW_ada_attempt_2026-10-09-09-00-00_{name}": text for name, text in later.items()}
    term(write(tmp_path / "in", files), "--policy", "p.yaml")
    row = grades(tmp_path / "out")["ada"]
    assert (row["score"], row["late"], said in row["notes"]) == ("10", "", True)


def test_an_attempt_never_borrows_anothers_files_but_that_is_flagged(tmp_path, term):
    files = {
        "HW_a_b_attempt_2026-10-05-09-00-00_chaining.py": "class ChainingTable: x = 1",
        "HW_c_attempt_2026-10-05-09-00-00.txt": "",
    }
    term(write(tmp_path / "in", files), "--problem", "chaining", "--problem", "bloom_sizing")
    term(write(tmp_path / "late", {f"HW_a_b_attempt_2026-10-06-09-00-00_{FILE}": RIGHT}))
    rows = grades(tmp_path / "out")
    assert (list(rows), rows["a_b"]["score"]) == (["a_b", "c"], "10")
    assert "which does not count, has chaining" in rows["a_b"]["notes"]


def test_what_a_person_edited_is_kept_and_the_run_says_where(tmp_path, term):
    term("a.zip")
    edited = ["grades.csv", "report/students/41.html", "results/42.json", "changes.csv"]
    write(tmp_path / "out", dict.fromkeys([*edited, "notes.txt", "report/students/x.html"], "mine"))
    said = term("b.zip")
    [place] = (tmp_path / "out/replaced").iterdir()
    assert snapshot(place) == dict.fromkeys(edited, b"mine")
    assert f"kept in out/replaced/{place.name}" in said
    assert (tmp_path / "out/report/students/x.html").exists()
    assert "kept in" not in term()


def test_repeating_a_call_undoes_no_edit_of_the_policy(tmp_path, term):
    term("a.zip", "--policy", "p.yaml")
    edit = LATE_POLICY + "adjustments: [{student: 42, points: 1, reason: Appeal}]"
    write(tmp_path, {"out/policy.yaml": edit})
    assert "the edited policy counts" in term("a.zip", "--policy", "p.yaml")
    assert changes(tmp_path / "out") == {"42": ("6", "7", "policy: adjustment")}
    write(tmp_path, {"p.yaml": "counts: best"})
    assert "EDITS NO LONGER COUNT" in term("--policy", "p.yaml")
    assert [x.read_text() for x in tmp_path.glob("out/replaced/*/policy.yaml")] == [edit]


@pytest.mark.parametrize(
    "pattern",
    [
        "run.json",
        "results/41.json",
        "cases/*",
        "record/*.json",
        "record/attempts/*",
        "record/results/*",
    ],
)
def test_a_newer_format_is_refused_and_left_alone(tmp_path, term, pattern):
    term("a.zip")
    for path in (tmp_path / "out").glob(pattern):
        original = path.read_text()
        path.write_text(json.dumps(json.loads(original) | {"format": 99}))
        before = snapshot(tmp_path / "out")
        assert "format 99, which needs a newer" in refused("grade", "b.zip", "--out", "out")
        assert snapshot(tmp_path / "out") == before
        path.write_text(original)


def test_another_assignment_is_refused_and_changes_nothing(tmp_path, term):
    term("a.zip", "--assignment", "hw.yaml")
    write(tmp_path, {"hw4/ada/chaining.py": "x = 1", "hw4.yaml": ASSIGNMENT.replace("3", "4")})
    before = snapshot(tmp_path / "out")
    for call in (["hw4"], ["hw4", "--problem", "chaining"], ["b.zip", "--assignment", "hw4.yaml"]):
        assert "is the record of HW 3" in refused("grade", *call, "--out", "out")
    assert snapshot(tmp_path / "out") == before


def test_a_forgotten_flag_drops_nothing_and_an_unapplied_edit_is_pointed_out(tmp_path, term):
    write(tmp_path, {"r.csv": "Student,ID,Section,HW 3 (7),Other (8)\nAda,41,A,,\n"})
    term("a.zip", "--assignment", "hw.yaml", "--roster", "r.csv", "--column", "Other")
    assert "No grade moved" in term("a.zip", "--problem", "bloom_sizing")
    write(tmp_path, {"hw.yaml": ASSIGNMENT.replace("weight: 3", "weight: 2")})
    assert "hw.yaml now differs" in term()
    assert (tmp_path / "out/canvas-import.csv").read_text().split() == [
        "Student,ID,Section,Other",
        "(8)",
        "Ada,41,A,30.00",
    ]


@pytest.mark.parametrize("lost", [["run.json"], ["run.json", "record"]])
def test_a_lost_run_json_does_not_change_the_seed(tmp_path, term, lost):
    term("a.zip")
    seed = (tmp_path / "out/run.json").read_text()
    for name in lost:
        shutil.move(tmp_path / "out" / name, tmp_path)
    term("a.zip")
    assert (tmp_path / "out/run.json").read_text() == seed


def test_drop_and_free_are_previewed_and_explained_and_keep_the_earlier_results(tmp_path, term):
    write(
        tmp_path, {"c/ng_44_880009_bloom_sizing.py": "def (", "hw.yaml": "problems: [bloom_sizing]"}
    )
    term("a.zip", "c", "--assignment", "hw.yaml")
    before = snapshot(tmp_path / "out")
    write(
        tmp_path,
        {"hw.yaml": "problems: [{problem: bloom_sizing, drop: [worked_examples], free: [rate]}]"},
    )
    preview = term("--assignment", "hw.yaml", "--dry-run")
    assert snapshot(tmp_path / "out") == before
    moved = "3 grades moved: 41: 10/10 -> 9.5/9.5 (-0.5), spec 42: 6/10 -> 6.55/9.5 (+0.55), spec"
    assert moved in preview
    assert moved in term("--assignment", "hw.yaml")
    assert changes(tmp_path / "out")["44"] == ("0", "2.5", "spec")
    after = snapshot(tmp_path / "out")
    assert before["results/42.json"] in after.values()
    cases = [json.loads(x["cases/bloom_sizing.json"])["cases"] for x in (before, after)]
    assert cases[0]["bits"] == cases[1]["bits"]


def test_a_dry_run_makes_no_folder(tmp_path, term):
    assert "First grades, for a new attempt: 41, 42" in term("a.zip", "--dry-run")
    assert not (tmp_path / "out").exists()
    assert "no such grading folder" in refused("grade", "--out", "out")


def test_a_mended_copy_counts_beside_the_original_and_as_late_as_it(tmp_path, term):
    term("a.zip", "b.zip", "--policy", "p.yaml")
    hashgrade("student", 43, "--out", "out", "--files", "fix")
    [copy] = (tmp_path / "fix").iterdir()
    assert snapshot(copy) == {FILE: WRONG.encode()}
    write(copy, {FILE: RIGHT})
    mend = "mend", 43, copy, "--out", "out", "--reason", "The exponent", "--deduct"
    assert "another attempt counts" in hashgrade(*mend, 5).stdout
    hashgrade(*mend, 1)
    assert changes(tmp_path / "out") == {"43": ("5.4", "8", "mended copy")}
    shown = " ".join(hashgrade("student", 43, "--out", "out", "--files", "fix").stdout.split())
    for part in (
        f"{copy.name} 6/10",
        "less 1: The exponent",
        "5.4 -> 8, mended copy",
        "Your grade: 8/10",
    ):
        assert part in shown
    assert snapshot(copy) == {FILE: RIGHT.encode()}
    term(write(tmp_path / "c", {"ashcy_LATE_43_899999_hw.py": WRONG + "#"}))
    assert scores(tmp_path / "out")["43"] == "5.4"


def test_unread_work_is_no_grade_until_a_person_decides(tmp_path, term):
    write(tmp_path / "in", {f"ada/{FILE}": RIGHT, "ben.zip": "cut off", "cy.pdf": "%PDF"})
    assert "could not be read or graded: ben, cy" in term("in")
    write(tmp_path, {"out/policy.yaml": "adjustments: [{student: cy, points: 7, reason: Read it}]"})
    term()
    assert scores(tmp_path / "out") == {"ada": "10", "ben": "", "cy": "7"}


def test_work_under_another_name_can_be_given_to_its_student(tmp_path, term):
    term("a.zip", write(tmp_path / "mail", {f"from ben/{FILE}": RIGHT}))
    write(tmp_path, {"out/policy.yaml": "belongs_to: {from ben: 42}"})
    term()
    assert scores(tmp_path / "out") == {"41": "10", "42": "10"}
    assert not (tmp_path / "out/results/from ben.json").exists()


def test_a_copy_mends_the_attempt_that_its_folder_is_named_for(tmp_path, term):
    days = {"05": WRONG, "08": WRONG + "#"}
    write(tmp_path / "in", {f"HW_ada_attempt_2026-10-{d}-09-00-00_{FILE}": days[d] for d in days})
    write(tmp_path, {"p.yaml": LATE_POLICY + "counts: best"})
    term("in", "--policy", "p.yaml")
    hashgrade("student", "ada", "--out", "out", "--files", "fix")
    [late] = [path for path in (tmp_path / "fix").glob(f"*/{FILE}") if path.read_text()[-1] == "#"]
    late.write_text(RIGHT)
    mend = "mend", "ada", late.parent, "--out", "out", "--reason", "The exponent", "--deduct"
    assert f"The copy of {late.parent.name}" in hashgrade(*mend, 0).stdout
    assert scores(tmp_path / "out") == {"ada": "7"}
    hashgrade(*mend, 0.5)
    assert changes(tmp_path / "out") == {"ada": ("7", "6.5", "mended copy")}


def test_one_time_for_several_attempts_is_flagged(tmp_path, term):
    write(tmp_path, {"p.yaml": LATE_POLICY + "submitted: {42: 2026-10-05 12:00}"})
    term("a.zip", "--policy", "p.yaml")
    assert grades(tmp_path / "out")["42"]["notes"] == ""
    term("b.zip")
    assert "one time for 2 attempts" in grades(tmp_path / "out")["42"]["notes"]


def test_grading_one_student_leaves_the_others_their_grades_and_hides_what_is_hidden(
    tmp_path, term
):
    term("a.zip", "--problem", "bloom_sizing")
    write(tmp_path, {"hw.yaml": "problems: [{problem: bloom_sizing, hidden: [rate]}]"})
    term("b.zip", "--assignment", "hw.yaml", "--student", 41)
    row = grades(tmp_path / "out")["42"]
    assert (row["score"], "not graded yet" in row["notes"]) == ("6", True)
    with zipfile.ZipFile(tmp_path / "out/canvas-feedback.zip") as archive:
        [feedback] = [archive.read(name) for name in archive.namelist() if "_42_" in name]
    assert b"A hidden check" in feedback


def test_a_download_in_which_nobody_has_the_problem_needs_a_second_word(tmp_path, term):
    term("a.zip", "--assignment", "hw.yaml")
    other = {f"oak_{n}_99000{n}_graphs.py": "def bfs(graph): return []" for n in (41, 44)}
    write(tmp_path / "other", other)
    assert "another assignment's?" in refused("grade", "other", "--out", "out")
    assert "NOBODY in this call" in term("other", "--assignment", "hw.yaml")


def test_a_withdrawn_student_may_leave_the_roster(tmp_path, term):
    roster = "Student,ID,Section\nAda,41,A\nBen,42,A\n"
    write(tmp_path, {"p.yaml": "withdrawn: [43]", "1.csv": roster + "Cy,43,A", "2.csv": roster})
    term("a.zip", "--policy", "p.yaml", "--roster", "1.csv")
    term("--roster", "2.csv")
    assert list(scores(tmp_path / "out")) == ["41", "42"]


def test_a_renamed_blackboard_assignment_makes_no_new_student_unnoticed(tmp_path, term):
    names = "HW3_ada", "HW3_ben", "HW3_v2_ben"
    term(write(tmp_path / "in", {f"{x}_attempt_2026-10-05-09-00-00_{FILE}": RIGHT for x in names}))
    assert "May be ben" in grades(tmp_path / "out")["v2_ben"]["notes"]
