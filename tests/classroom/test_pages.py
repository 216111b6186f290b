import json
import os
import shutil

import pytest
from course import edited, hashgrade, known, write
from playwright.sync_api import sync_playwright

HOSTILE = "<img src=x onerror=alert(1)> #?%"
CHROMIUM = (
    os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
)
RAISES = 'raise ValueError("</pre><script>alert(2)</script>\\ud800")\n        value ='


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    root = tmp_path_factory.mktemp("report")
    duplicate = known("linear_probing", "insert_takes_deleted_slot_too_early")
    files = {
        "ada/linear_probing.py": duplicate,
        "ada/universal_ip.py": known("universal_ip", "zero_never_drawn"),
        "ben/linear_probing.py": duplicate,
        "ben/universal_ip.py": known("universal_ip", "clever"),
        f"{HOSTILE}/linear_probing.py": edited("linear_probing", "value =", RAISES),
    }
    write(root, {"roster.csv": "username,name,section\nada,Ada Made-up,A\nben,Bén Made-up,B\n"})
    options = "--out", root / "out", "--roster", root / "roster.csv"
    hashgrade("grade", write(root / "class", files), *options)
    return root / "out/report"


def test_a_students_page_holds_no_seed_and_nobody_else(report):
    seed = json.loads((report.parent / "run.json").read_text())["seed"]
    page = (report / "students/ada.html").read_text()
    assert not any(text in page for text in (str(seed), ">ben", "ben.html", "onerror", "href="))


@pytest.mark.skipif(not CHROMIUM, reason="no Chromium: install it, or set CHROMIUM to its path")
@pytest.mark.parametrize("width", [1200, 360])
def test_the_report_in_a_browser(report, width):
    with sync_playwright() as driver:
        browser = driver.chromium.launch(
            executable_path=CHROMIUM, args=["--disable-background-networking"]
        )
        page, troubles = browser.new_page(viewport={"width": width, "height": 800}), []
        page.on("dialog", lambda dialog: (troubles.append(dialog.message), dialog.dismiss()))
        page.on("pageerror", lambda error: troubles.append(error))
        page.on(
            "request", lambda request: request.url.endswith(".html") or troubles.append(request.url)
        )

        def fits():
            return page.evaluate("document.documentElement.scrollWidth") <= width

        page.goto((report / "index.html").as_uri())
        assert fits()
        assert "Insert takes deleted slot too early\nLinear probing · 2 of 3" in page.inner_text(
            ".card"
        ).replace("\n\n", "\n")
        assert HOSTILE in page.inner_text("#attention")
        page.get_by_label("Search").fill("deleted slot")
        assert page.locator("#students tbody tr:visible").count() == 2
        page.get_by_label("Section").select_option("B")
        assert page.locator("#students tbody tr:visible a").all_inner_texts() == ["Bén Made-up"]
        page.get_by_label("Section").select_option("")
        page.get_by_label("Search").fill("")
        assert "Fails, for no known cause" in page.inner_text("body")
        for order in (
            [HOSTILE, "Ada Made-up", "Bén Made-up"],
            ["Bén Made-up", "Ada Made-up", HOSTILE],
        ):
            page.get_by_role("button", name="score").click()
            assert page.locator("#students tbody td:first-child").all_inner_texts() == order
        page.locator("#students").get_by_text(HOSTILE).click()
        assert "alert(2)" in page.locator(".frame .last").last.inner_text()
        assert fits()
        page.goto((report / "students/ada.html").as_uri())
        assert "Insert takes deleted slot too early" in page.inner_text("#summary")
        frame = page.locator(".frame:visible")
        assert "This is where it goes wrong" in frame.inner_text()
        assert frame.locator(".differs").count() == 2
        assert "def insert" in frame.locator(".code").inner_text()
        page.locator(".stepper input:checked").press("ArrowLeft")
        assert "Step 4 of" in frame.inner_text()
        assert "def remove" in frame.locator(".code").inner_text()
        assert frame.locator(".differs").count() == 0
        assert frame.locator(".ran").count() > 1
        assert fits()
        assert troubles == []


def test_check_writes_the_same_page_as_one_file(tmp_path):
    write(tmp_path, {"linear_probing.py": known("linear_probing", "remove_empties_slot")})
    hashgrade("check", tmp_path, "--html", tmp_path / "page.html")
    page = (tmp_path / "page.html").read_text()
    assert 'class="stepper"' in page
    assert not any(text in page for text in ("<script", "src=", "href="))
