"""Each platform's layout. All names are made up."""

import pytest
from course import RIGHT, WRONG, grade_sizing, tarred, write, zipped

from grader.intake.downloads import open_download

FILE = "bloom_sizing.py"
METADATA = """\
submission_1:
  :submitters:
  - {":name": Ada Okafor, ":sid": '007', ":email": ada@example.org}
  - {":name": Cy Young, ":sid": '', ":email": cy@example.org}
  :created_at: 2026-03-04 09:15:00.000000000 Z
submission_2:
  :submitters:
  - :name: Ada Okafor
    :sid: '8'
  :created_at: 2026-03-05 09:15:00.000000000 Z
"""
LAYOUTS = {
    "canvas": (
        {
            "okaforada_LATE_4021_880153_bloom_sizing-1.py": RIGHT.replace("from math", "from mine"),
            "okaforada_LATE_4021_880154_mine-2.py": "from math import *",
            "okaforada_77_880155_2_bloom.py": WRONG,
            f"team_1_88_880157_{FILE}": RIGHT,
            "ng_99_880158_20261005_hw.py": RIGHT,
            "李_雷_5_text.html": "hello",
            "LATE_anon_x9Z_880156_hw.zip": zipped({FILE: RIGHT}),
        },
        {"4021": "10", "77": "6", "5": "", "x9Z": "10", "88": "10", "99": "10"},
    ),
    "moodle": (
        {
            f"Ada Okafor_5512_assignsubmission_file/{FILE}": RIGHT,
            "Ada Okafor_5512_assignsubmission_onlinetext/onlinetext.html": "",
            f"Ada Okafor_5513_assignsubmission_file_/sub/{FILE}": WRONG,
            f"Participant_5514_assignsubmission_file_{FILE}": RIGHT,
        },
        {"5512": "10", "5513": "6", "5514": "10"},
    ),
    "blackboard": (
        {
            f"HW_3_a_okafor_attempt_2026-10-05-09-00-00_{FILE}": RIGHT,
            "HW_3_a_okafor_attempt_2026-10-05-09-00-00.txt": "receipt",
            "HW_3_a_okafor_attempt_2026-10-05-21-00-00_second try.py": WRONG,
            f"HW_3_bsmith_attempt_2026-10-05-09-00-00_{FILE}": RIGHT,
        },
        {"a_okafor": "6", "bsmith": "10"},
    ),
    "brightspace": (
        {
            f"30417-91226 - Ada Okafor - Oct 5, 2026 1159 AM - {FILE}": RIGHT,
            "30417-91226 - Ada Okafor - Oct 5, 2026 105 PM - hw - final.py": WRONG,
            f"30418-91226 - s123 - Jo Smith-Ng - Sep 30, 2026 900 AM/{FILE}": RIGHT,
            "index.html": "",
        },
        {"30417": "6", "30418": "10"},
    ),
    "gradescope": (
        {
            "assignment_9_export/submission_metadata.yml": METADATA,
            f"assignment_9_export/submission_1/{FILE}": RIGHT,
            f"assignment_9_export/submission_2/{FILE}": WRONG,
        },
        {"007": "10", "cy@example.org": "10", "8": "6"},
    ),
    "checkouts": (
        {f"hw-ada/{FILE}": RIGHT, "hw-ada/.git/HEAD": "", f"hw-ben/src/{FILE}": WRONG},
        {"hw-ada": "10", "hw-ben": "6"},
    ),
}


@pytest.mark.parametrize("pack", [zipped, tarred, None])
@pytest.mark.parametrize("platform", LAYOUTS)
def test_a_download_is_recognised(tmp_path, platform, pack):
    files, expected = LAYOUTS[platform]
    wrapped = {f"download/{name}": content for name, content in files.items()}
    write(tmp_path, {"download": pack(wrapped | {"__MACOSX/x": ""})} if pack else wrapped)
    rows = grade_sizing(tmp_path / "download", tmp_path / "out", "--jobs", 1)
    assert {student: row["score"] for student, row in rows.items()} == expected


@pytest.mark.parametrize(
    "pattern",
    [
        "{name}_2026_1_hw.py",
        "{name}_10_0{number}_hw.py",
        "hw_3_100{number}_{name}.py",
        "cs101_12_2023000{number}_{name}.py",
        "hashing_2026_2023000{number}_{name}.py",
        "quiz_3_2023100{number}_{name}.py",
        "hw3/{name}.py",
        "Sheet_31_2023000{number}_{name}.py",
        "2026-1 - {name} - Oct 5, 2026 900 AM - hw.py",
    ],
)
def test_loose_files_with_numbers_in_their_names_are_never_merged(tmp_path, pattern):
    names = [pattern.format(name=name, number=i) for i, name in enumerate(["ada", "ben", "cy"])]
    with open_download(write(tmp_path, dict.fromkeys(names, RIGHT)), tmp_path / "out") as download:
        assert len({receipt.student for receipt, _ in download.attempts}) == 3


def test_one_canvas_students_files_stay_together(tmp_path):
    names = ["oakada_41_880001_q-1.py", "oakada_41_880002_q-2.py", "oakada_41_880009_n.txt"]
    with open_download(write(tmp_path, dict.fromkeys(names, "")), tmp_path / "out") as download:
        [(receipt, read)] = download.attempts
        assert (receipt.student, list(read().files)) == ("41", ["q-1.py", "q-2.py", "n.txt"])


def test_two_solutions_in_a_downloads_only_folder_are_flagged(tmp_path):
    write(tmp_path, {"hw3/ada.py": RIGHT, "hw3/ben.py": RIGHT})
    with open_download(tmp_path, tmp_path / "out") as download:
        [(receipt, _)] = download.attempts
        assert "holds several solutions" in receipt.attention[0]
