"""The review pages, through the real command and a real browser. The students are made up."""

import base64
import html
import http.client
import json
import os
import re
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from urllib.parse import urlencode, urlsplit

import psutil
import pytest
from course import (
    COMMAND,
    RIGHT,
    WRONG,
    cells,
    grades,
    hashgrade,
    notebook,
    reference,
    refused,
    scores,
    snapshot,
    write,
)
from playwright.sync_api import sync_playwright

from grader.classroom.matching import Student
from grader.review.desk import key_of

CHROMIUM = (
    os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
)
FILE = "bloom_sizing.py"
PICTURE = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg=="
)
BLANK_PDF = (
    b"%PDF-1.4\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n"
    b"2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj\n"
    b"3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]>> endobj\ntrailer <</Root 1 0 R>>\n"
)
HOSTILE = (
    "<script>alert(1)</script><img src=x onerror=alert(2)> ![](x.png) [a](javascript:alert(3))"
)
NAMES = {"1": "Ada", "2": "Ben", "3": "Cy", "4": "Di", "5": "Eve"}
POLICY = """\
# Agreed in the staff meeting.
due: 2026-10-05 23:59
timezone: UTC
late: {percent_per_day: 10}
submitted: {4: 2026-10-06 12:00}
"""


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    root = tmp_path_factory.mktemp("review")
    book = json.loads(notebook(("markdown", f"**Because** {HOSTILE}"), "plot()"))
    book["cells"][1]["outputs"] = [{"data": {"image/png": base64.b64encode(PICTURE).decode()}}]
    roster = "".join(f"{name},{id},A,\n" for id, name in NAMES.items())
    files = {
        f"class/1/{FILE}": RIGHT,
        "class/1/essay.ipynb": json.dumps(book),
        "class/1/plot.png": PICTURE,
        "class/1/page.html": HOSTILE,
        "class/1/report.pdf": BLANK_PDF,
        f"class/2/{FILE}": WRONG,
        f"again/2/{FILE}": RIGHT,
        f"class/3/{FILE}": RIGHT,
        "class/3/old/bloom_sizing.py": WRONG,
        f"class/4/{FILE}": WRONG + "\nimport nowhere",
        f"class/by-email/{FILE}": RIGHT,
        "roster.csv": "Student,ID,Section,HW (7)\n" + roster,
        "hw.yaml": "problems: [bloom_sizing]\nmanual: [{id: essay, title: Why, points: 5}]",
        "policy.yaml": POLICY,
    }
    options = "--assignment hw.yaml --roster roster.csv --policy policy.yaml --column HW --out out"
    hashgrade("grade", "class", "again", *options.split(), cwd=write(root, files))
    return root / "out"


@pytest.fixture
def out(graded, tmp_path):
    return shutil.copytree(graded, tmp_path / "out")


@contextmanager
def serving(out, name="Tam"):
    command = [*COMMAND, "review", str(out), "--no-browser", "--name", name]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            link = server.stdout.readline().strip()
            [listening] = psutil.Process(server.pid).net_connections()
            assert listening.laddr.ip == "127.0.0.1"
            yield link
        finally:
            server.terminate()


def ask(link, form=None, **headers):
    """The status, the body and the headers."""
    parts = urlsplit(link)
    connection = http.client.HTTPConnection(parts.netloc)
    headers = {name.replace("_", "-"): value for name, value in headers.items()}
    if form:
        headers["Content-Type"] = "application/x-www-form-urlencoded"
    connection.request("POST" if form else "GET", parts.path, form and urlencode(form), headers)
    with connection.getresponse() as response:
        return response.status, response.read().decode(errors="replace"), response.headers


def marking_form(link, page="mark/essay"):
    """Where to post, and the state that was seen."""
    text = ask(link + page)[1]
    action, state = re.search(
        r'action="/.*?/(.*?)".*?name="seen" value="(\w+)"', text, re.S
    ).groups()
    return link + action, {"seen": state}


@pytest.fixture
def page():
    if not CHROMIUM:
        pytest.skip("no Chromium: install it, or set CHROMIUM to its path")
    with sync_playwright() as driver:
        options = ["--disable-background-networking"]
        page, troubles = (
            driver.chromium.launch(executable_path=CHROMIUM, args=options).new_page(),
            [],
        )
        page.set_default_timeout(180_000)
        page.on("dialog", lambda dialog: (troubles.append(dialog.message), dialog.dismiss()))
        page.on("pageerror", lambda error: troubles.append(error))
        yield page
        assert troubles == []


@pytest.mark.slow
def test_each_kind_of_doubt_is_settled_and_the_command_line_agrees(out, page, tmp_path):
    def settle(name, button, **fields):
        page.get_by_role("link", name=name, exact=True).click()
        for label, value in fields.items():
            page.get_by_label(label.replace("_", " "), exact=True).fill(value)
        if button == "Count this attempt":
            page.get_by_role("radio", name="scores 6").check()
        elif button == "Count this version":
            page.get_by_label("Version", exact=True).select_option("old/bloom_sizing.py")
        elif button in ("Extend", "Adjust"):
            page.get_by_role("checkbox").first.uncheck()
        page.get_by_role("button", name=button).click()
        page.wait_for_selector("#queue")

    write(
        out, {"marks/all.csv": "student,item,points\n" + "".join(f"{x},essay,0\n" for x in "1234")}
    )
    with serving(out) as link:
        page.goto(link)
        settle("Ben", "Count this attempt")
        settle("Cy", "Count this version")
        settle("by-email", "Match", Whose_work_it_is="5")
        settle("Di", "Extend", New_due_date="2026-10-07T09:00")
        settle("Di", "Adjust", Reason="=A fair point", Points="1,5")
        settle("Di", "Mark as seen")
        assert page.inner_text("#queue").strip() == "Every doubt is settled."
    assert scores(out) == {"1": "10", "2": "6", "3": "6", "4": "7.5", "5": ""}
    assert grades(out)["5"]["raw_score"] == "10"
    assert (out / "policy.yaml").read_text().startswith("# Agreed in the staff meeting.")
    assert {(row[5], row[6][:2]) for row in cells(out / "decisions.csv")[1:]} == {("Tam", "20")}
    assert "Needs your attention" not in hashgrade("grade", "--out", out).stdout
    write(tmp_path, {f"late/2/{FILE}": RIGHT + "#", f"late/4/{FILE}": WRONG + "\nimport nowhere #"})
    assert (
        "Needs your attention: 2, 4." in hashgrade("grade", tmp_path / "late", "--out", out).stdout
    )


@pytest.mark.slow
def test_an_item_is_marked_for_the_class_by_keyboard_and_reaches_the_gradebook(out, page):
    with serving(out) as link:
        page.goto(link + "mark/essay")
        assert page.inner_text(".file strong") == "Because"
        assert HOSTILE.split("!")[0].strip() in page.inner_text(".desk")
        widths = page.locator(".file img").evaluate_all("all => all.map(x => x.naturalWidth)")
        assert (widths, page.locator(".file iframe").count()) == ([1, 1], 1)
        for number, points in enumerate(["5", "4,5", "0", "2", "1"]):
            page.keyboard.type(points)
            if number == 0:
                page.keyboard.press("Tab")
                page.keyboard.type("Well argued")
            elif number == 3:
                page.keyboard.press("Alt+1")
            with page.expect_navigation():
                page.keyboard.press("Enter" if number else "Control+Enter")
        assert "5 of 5 marked" in page.inner_text("h1")
        page.get_by_role("link", name="Hide names").click()
        page.wait_for_url("**unnamed*")
        assert not re.search(
            "Ada|Ben|Cy|Di|by-email", page.inner_text("h1") + page.url[len(link) :]
        )
        page.set_viewport_size({"width": 360, "height": 700})
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        uploaded = ask(link + "uploads/canvas-import.csv")[1]
    assert [line.split(",")[-1] for line in uploaded.split()[2:]] == [
        "15.00",
        "14.50",
        "12.00",
        "6.30",
    ]
    assert (out / "report/students/3.html").read_text().count("Well argued") == 1


@pytest.mark.slow
def test_a_pdf_gets_the_keyboard_only_when_it_is_clicked(out, page):
    with serving(out) as link:
        page.goto(link + "mark/essay")
        page.locator("textarea").focus()
        pdf = page.locator("iframe")
        # As the viewer of a damaged file does.
        taken = "pdf => { pdf.contentWindow.focus(); return document.activeElement === pdf }"
        assert pdf.evaluate(taken)
        page.wait_for_selector("textarea:focus")
        page.locator(".file", has=pdf).click()
        page.wait_for_function("() => document.activeElement.matches('iframe')")
        page.wait_for_timeout(300)
        assert page.evaluate("document.activeElement.tagName") == "IFRAME"


def test_without_the_link_or_from_elsewhere_nothing_is_read_or_changed(out):
    with serving(out) as link:
        action, form = marking_form(link)
        before, (root, secret, _) = snapshot(out), link.rsplit("/", 2)
        strangers = [
            (action.replace(f"/{secret}", ""), {}),
            (action.replace(secret, secret[:-1]), {}),
            (f"{root}/", {}),
            (action, {"Origin": "http://elsewhere.invalid"}),
            (action, {"Origin": "null"}),
            (action, {"Sec_Fetch_Site": "same-site"}),
            (action, {"Host": "elsewhere.invalid"}),
        ]
        for address, headers in strangers:
            for posted in (None, form | {"points": "5"}):
                status, text, _ = ask(address, posted, **headers)
                assert (status, "Ada" in text) == (403, False), (address, headers)
        assert snapshot(out) == before
        files = [
            ask(root + x)[2] for x in set(re.findall(r'href="([^"]*/file/.*?)"', ask(action)[1]))
        ]
        kinds = sorted(x["Content-Type"] for x in files)
        assert kinds == [*["application/octet-stream"] * 3, "application/pdf", "image/png"]
        assert ask(link + "report/../run.json")[0] == 404


def test_a_stale_edit_is_refused_and_two_markers_and_a_run_lose_nothing(out):
    with serving(out, "Tam") as first, serving(out, "Uma") as second:
        (action, form), (other, other_form) = marking_form(first), marking_form(second)
        assert ask(action, form | {"points": "9"})[0] == 400
        assert ask(action, form | {"points": "3", "comment": "=Good"})[0] == 303
        status, text, _ = ask(other, other_form | {"points": "1", "comment": "Mine"})
        assert (status, "It now has 3" in text, "Mine" in text) == (409, True, True)
        forms = []
        for link in (first, second, first, second):
            following = re.search(r'href="/[^/]+/(\S*)" id="KeyN"', ask(action)[1])[1]
            forms.append(marking_form(link, following))
            action = forms[-1][0]
        with ThreadPoolExecutor(5) as pool:
            run = pool.submit(hashgrade, "grade", "--out", out, codes=(0, 2))
            answers = [pool.submit(ask, to, state | {"points": "2"}) for to, state in forms]
        assert [x.result()[0] for x in answers] == [303] * 4 and run.result()
    hashgrade("grade", "--out", out)
    assert sorted(row["essay"] for row in grades(out).values()) == ["", "2", "2", "2", "2", "3"]
    assert "=Good" in (out / "report/students/1.html").read_text()


def test_a_mark_stands_in_for_the_sheets_mark_that_was_seen_and_for_no_other(out):
    write(out, {"marks/tam.csv": "student;item;points;comment\n1;essay;2,5;Thin"})
    with serving(out) as link:
        previous = re.search(r'href="/[^/]+/(\S*)" id="KeyP"', ask(link + "mark/essay")[1])[1]
        action, form = marking_form(link, previous)
        assert ask(action, form | {"points": "4"})[0] == 303
        # As a spreadsheet saves it again.
        log = out / "marks/from-review.csv"
        log.write_text(log.read_text("utf-8-sig").replace(",", ";").strip(), "utf-16")
        action, form = marking_form(link, previous)
        assert ask(action, form | {"points": "5"})[0] == 303
    assert (grades(out)["1"]["essay"], len(cells(log))) == ("5", 3)
    write(out, {"marks/tam.csv": "student,item,points\n1,essay,1"})
    assert "from-review.csv" in refused("grade", "--out", out)


def test_one_comment_reaches_all_who_made_the_mistake_and_a_preview_changes_nothing(out):
    with serving(out) as link:
        before = snapshot(out)
        asked = {"problem": "bloom_sizing", "check": "rate", "how": "free"}
        moves = html.unescape(re.sub("<.*?>", " ", ask(link + "checks", asked)[1]))
        assert re.search(r"1 would move\s+Di\s+5.4/15 → 5.85/15\s+\+3%", moves)
        assert snapshot(out) == before
        form = dict(re.findall(r'name="(\w+)" value="(\w+)"', ask(link + "mistakes")[1])[:3])
        assert ask(link + "mistakes", form | {"comment": "See week 4"})[0] == 303
        assert ask(link + "mistakes", form | {"comment": "Stale"})[0] == 409
        assert "Ada" in ask(link + "report/index.html")[1]
    told = [x.stem for x in out.glob("report/students/*") if "See week 4" in x.read_text()]
    assert told == ["4"]


def act(link, student, action, **fields):
    """Sends a form of the student's page, with the first doubts ticked."""
    address = f"{link}student/{key_of(Student(student))}"
    state = re.search(r'name="seen" value="(\w+)"', ask(address)[1])[1]
    ticked = {"doubt-0": "on", "doubt-1": "on"}
    return ask(address, {"seen": state, "action": action} | ticked | fields)[:2]


def mark(link, student, **fields):
    action, form = marking_form(link, f"mark/essay/{key_of(Student(student))}")
    return ask(action, form | fields)[0]


def test_a_comment_of_many_lines_does_not_change_how_the_sheet_is_read(out):
    comment = "Good start; say why.\nThe bound is right; the proof is not.\nSo; there.\nAnd; more."
    with serving(out) as link:
        assert mark(link, "1", points="4", comment=comment) == 303
    assert grades(out)["1"]["essay"] == "4"


def test_choosing_a_version_keeps_the_rest_of_the_work(tmp_path):
    book = notebook(WRONG, reference("table_sizing"))
    write(tmp_path, {"class/ada/hw.ipynb": book, f"class/ada/{FILE}": RIGHT})
    problems = ["--problem", "bloom_sizing", "--problem", "table_sizing"]
    hashgrade("grade", "class", *problems, "--out", "out", cwd=tmp_path)
    with serving(tmp_path / "out") as link:
        for file, score in [(FILE, "20"), ("hw.ipynb", "16")]:
            assert act(link, "ada", "chose", problem="bloom_sizing", value=file)[0] == 303
            assert scores(tmp_path / "out") == {"ada": score}
            assert "Every doubt is settled" in ask(link)[1]


def test_a_match_takes_the_marks_along_and_can_be_corrected_or_undone(out):
    stray = {"action": "matched", "submission": "by-email"}
    with serving(out) as link:
        assert mark(link, "by-email", points="2") == mark(link, "1", points="5") == 303
        assert act(link, "by-email", **stray, value="2")[0] == 303
        assert act(link, "2", **stray, value="5")[0] == 303
        rows = ask(link + "uploads/grades.csv")[1]
        assert "1,Ada,15," in rows and "5,Eve,12," in rows
        assert act(link, "5", **stray, value="by-email")[0] == 303
        assert "Not in the roster" in ask(link)[1]
    assert (scores(out)["5"], scores(out)["by-email"]) == ("", "12")


def test_a_doubt_returns_when_its_decision_is_undone_or_marked_work_changes(out, tmp_path):
    with serving(out) as link:
        attempt = re.search(r"Counted the best, (\w+)", ask(link)[1])[1]
        assert act(link, "2", "chose", value=attempt)[0] == 303
        assert act(link, "by-email", "extended", value="2026-10-08T09:00")[0] == 303
        assert mark(link, "1", points="5") == 303
    write(tmp_path, {f"late/1/{FILE}": RIGHT + "#", "late/1/more.txt": "The real essay"})
    assert "Not in the roster" in grades(out)["by-email"]["notes"]
    assert "Nothing says" not in grades(out)["2"]["notes"]
    write(out, {"policy.yaml": POLICY})
    hashgrade("grade", tmp_path / "late", "--out", out)
    assert "Nothing says" in grades(out)["2"]["notes"]
    assert "changed since essay was marked" in grades(out)["1"]["notes"]
    changes = cells(out / "changes.csv")
    with serving(out) as link:
        text = ask(f"{link}mark/essay/{key_of(Student('1'))}")[1]
        assert "more.txt" in text and "report.pdf" in text
        assert mark(link, "1", points="5") == 303
    assert "was marked" not in grades(out)["1"]["notes"]
    assert cells(out / "changes.csv") == changes


def test_the_policy_keeps_its_comments_and_its_names_for_students(out):
    policy = POLICY.replace("23:59", "23:59:00 +00:00") + "extensions:\n  004: 2026-10-20 12:00\n"
    policy += "adjustments: [{student: 1, points: 1, reason: 2026-02-30}]  # a date, of sorts\n"
    write(out, {"policy.yaml": policy})
    with serving(out) as link:
        status, text = act(link, "4", "extended", value="2026-10-01T09:00")
        assert (status, "2026-10-20 12:00" in text) == (400, True)
        assert act(link, "4", "extended", value="2026-10-21T12:00")[0] == 303
        assert act(link, "4", "adjusted", value="1e308", reason="All")[0] == 400
        assert act(link, "4", "adjusted", value="-1.5", reason="true")[0] == 303
    text = (out / "policy.yaml").read_text()
    assert "# Agreed" in text and "# a date" in text and "10-20" not in text
    assert grades(out)["4"]["adjustment"] == "-1.5"


def test_fetching_the_uploads_keeps_the_last_changes(out):
    write(out, {"marks/tam.csv": "student,item,points\n1,essay,5E+00", "marks/uma.xlsx": "PK"})
    hashgrade("grade", "--out", out)
    with serving(out) as link:
        assert "uma.xlsx is not read" in ask(link + "uploads")[1]
    assert cells(out / "changes.csv")[1:] == [["1", "", "15", "marks"]]
