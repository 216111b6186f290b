"""Days late, as a course counts them. All names are made up."""

from course import RIGHT, grade_sizing, write

FILE = "bloom_sizing.py"
POLICY = "timezone: America/New_York\nlate: {percent_per_day: 10}\n"
HEADINGS = "Identifier,Full name,Status,Due date,Grade,Maximum grade,Last modified (submission)\n"


def test_days_are_local_across_a_change_of_clocks_and_no_extension_is_early(tmp_path):
    policy = POLICY + (
        "due: 2026-10-31 23:59\n"
        "extensions: {spring: 2027-03-13 23:59, early: 2026-10-01 23:59}\n"
        "submitted: {autumn: 2026-11-01 23:30, spring: 2027-03-15 00:30, early: 2026-10-31 12:00}"
    )
    write(tmp_path, {f"in/{name}/{FILE}": RIGHT for name in ("autumn", "spring", "early")})
    rows = grade_sizing(tmp_path / "in", write(tmp_path / "out", {"policy.yaml": policy}))
    late = {name: row["late"] for name, row in rows.items()}
    assert late == {"autumn": "1 day", "spring": "2 days", "early": ""}


def worksheet(*lines):
    return HEADINGS + "".join(
        f'Participant {number},P,"{status}","{due}",,10.00,"{time}"\n'
        for number, (status, due, time) in enumerate(lines, 1)
    )


def moodle(tmp_path, download, sources, *lines):
    files = {f"P_{n}_assignsubmission_file/{FILE}": x for n, x in enumerate(sources, 1)}
    write(
        tmp_path, {"ws.csv": worksheet(*lines), "out/policy.yaml": POLICY + "due: 2026-10-05 23:59"}
    )
    roster = "--roster", tmp_path / "ws.csv"
    return grade_sizing(write(tmp_path / download, files), tmp_path / "out", *roster)


def test_moodles_extensions_and_overrides_count_and_its_drafts_are_flagged(tmp_path):
    thursday, friday = "Thursday, 8 October 2026, 11:59 PM", "Friday, October 9, 2026, 12:05 AM"
    lines = [
        (f"Submitted for grading - Extension granted until: {thursday}", "", thursday),
        ("Submitted for grading", thursday, friday),
        (
            "Abgegeben - Verlängert bis: Freitag, 9. Oktober 2026, 12:00",
            "",
            "8. Oktober 2026, 21:00",
        ),
        ("Draft (not submitted)", "", "Monday, 5 October 2026, 9:00 AM"),
        ("Submitted for grading", "", "jeudi 8 février 2027, 21:00"),
    ]
    rows = moodle(tmp_path, "in", [RIGHT] * 5, *lines)
    assert [row["score"] for row in rows.values()] == ["10", "9", "10", "10", "10"]
    assert rows["1"]["notes"] == rows["3"]["notes"] == ""
    assert "draft" in rows["4"]["notes"]
    assert "cannot be read" in rows["5"]["notes"]


def test_each_moodle_attempt_keeps_the_time_of_its_own_worksheet(tmp_path):
    monday, wednesday = (("Submitted", "", f"{day} October 2026, 09:00") for day in (5, 7))
    assert moodle(tmp_path, "old", [RIGHT], monday)["1"]["score"] == "10"
    stale = moodle(tmp_path, "old", [RIGHT], wednesday)["1"]
    assert (stale["score"], "no attempt on record" in stale["notes"]) == ("10", True)
    assert moodle(tmp_path, "new", [RIGHT + "#"], wednesday)["1"]["score"] == "8"


def test_an_older_worksheet_takes_no_extension_away(tmp_path):
    extended = "Submitted", "8 October 2026, 23:59", "7 October 2026, 09:00"
    moodle(tmp_path, "new", [RIGHT], extended)
    row = moodle(tmp_path, "old", [RIGHT + "#"], ("Submitted", "", "5 October 2026, 09:00"))["1"]
    assert (row["score"], "Another worksheet" in row["notes"]) == ("10", True)


def test_an_attempt_that_no_worksheet_gives_a_time_is_flagged(tmp_path):
    monday = "Submitted", "", "5 October 2026, 09:00"
    moodle(tmp_path, "old", [RIGHT], monday)
    assert "No worksheet gives" in moodle(tmp_path, "new", [RIGHT + "#"], monday)["1"]["notes"]
