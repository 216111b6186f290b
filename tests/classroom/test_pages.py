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
    hashgrade("grade", write(root / "class", files), "--out", root / "out")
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
        for order in ([HOSTILE, "ada", "ben"], ["ben", "ada", HOSTILE]):
            page.get_by_role("button", name="score").click()
            assert page.locator("#students tbody td:first-child").all_inner_texts() == order
        page.locator("#students").get_by_text(HOSTILE).click()
        assert "alert(2)" in page.inner_text("mark")
        assert fits()
        page.goto((report / "students/ada.html").as_uri())
        assert page.locator(".slots .differs").count() == 2
        assert page.locator(".card .dot").first.is_visible()
        assert fits()
        assert troubles == []
