"""The saved copy, with the server really stopped: a browser's offline switch misses its workers."""

import json
import re
import shutil
import threading
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import numpy_financial as npf
import pytest
from playwright.sync_api import expect

from driving import PAGES, PATIENCE, SUB_PATH, UnderSubPath, open_explorer, wait_for
from finseq_book._commands.serve import serving
from finseq_book.site._offline import write_listing
from studying import store

pytestmark = pytest.mark.sweep

CHAPTER, KEY = PAGES["09-guarantee-capital"], "09-guarantee-capital/guarantee"
EARLIER_WORK = Path(__file__).parent / "version_1/storage.json"
WORKERS = "navigator.serviceWorker.getRegistrations().then((all) => all.length)"


@contextmanager
def running(folder, address="http://127.0.0.1:0/", handler=UnderSubPath):
    """With an `address`, the server comes back where it was."""
    with serving(folder, urlsplit(address).port, handler) as root:
        assert address.startswith(root) or address.endswith(":0/"), "the port has been taken"
        yield root + SUB_PATH


def save(page, address, state="none"):
    page.goto(address + "book/progress.html")
    expect(page.locator(f'.finseq-offline[data-copy="{state}"]')).to_contain_text(" MB")
    page.locator('[data-action="offline"]').click()
    page.locator('.finseq-offline[data-copy="current"]').wait_for()


def update_in_vain(page, address):
    page.goto(address + "book/progress.html")
    page.locator('[data-copy="stale"] [data-action="offline"]').click()
    return page.locator(".finseq-offline .finseq-status", has_text="earlier copy").inner_text()


def test_the_saved_spanish_book_works_with_the_server_stopped(fresh_page, site):
    page, missing = fresh_page, []
    with running(site) as address:
        page.goto(address + "es/book/progress.html")
        expect(page.locator('[data-action="offline"]')).to_be_enabled()
        assert page.evaluate(WORKERS) == 0
        session = page.context.new_cdp_session(page)
        manifest = session.send("Page.getAppManifest")
        assert (manifest["url"], manifest["errors"]) == (f"{address}es/manifest.webmanifest", [])
        for icon in json.loads(manifest["data"])["icons"]:
            assert page.request.get(f"{address}es/{icon['src']}").ok
        save(page, address + "es/")
    # A request is aborted when its page is left.
    page.on("requestfailed", lambda sent: "ABORTED" in sent.failure or missing.append(sent.url))

    page.goto(address + "es/")
    panel = wait_for(page.locator(".finseq-explorer"))
    panel.get_by_role("slider").nth(1).press("End")
    payment = f"{-npf.pmt(0.05, 40, 100_000):,.2f}".translate(str.maketrans(",.", ".,"))
    expect(panel.locator("dd").first).to_have_text(payment)
    expect(page.locator(".finseq-copy-notice")).to_contain_text("copia")

    page.goto(address + "es/" + CHAPTER)
    cell = page.locator(".finseq-cell").first
    cell.get_by_role("textbox").fill("6 * 7")
    cell.locator('[data-action="run"]').click()
    expect(cell.locator(".finseq-printed")).to_have_text("42")

    page.locator('[data-action="lecture"]').click()
    page.locator(".finseq-slide[aria-current]").wait_for()

    store(page, json.loads(EARLIER_WORK.read_text(encoding="utf-8")))
    page.goto(address + "es/book/today.html")
    page.locator(".finseq-today-question input").first.wait_for()
    page.goto(address + "es/book/exam.html")
    page.locator('[data-action="mock-fm"]').click()
    page.locator(".finseq-exam-question mjx-container").first.wait_for()
    page.goto(address + "es/search.html?q=capital")
    page.locator('#search-results a[href*="09-guarantee"]').first.wait_for()
    # Prepared views are not saved, and the binary is first tried in the browser's own cache.
    assert not [url for url in missing if not re.search(r"/views-|\.wasm$", url)]

    page.goto(address + CHAPTER)  # English was not saved
    assert page.get_by_role("link").get_attribute("href") == address + "es/" + CHAPTER


def test_a_deploy_shows_at_once_and_the_copy_is_updated_and_removed(fresh_page, site, tmp_path):
    book = shutil.copytree(site, tmp_path / "book", ignore=shutil.ignore_patterns("es", "views-*"))
    page, asked, is_over = fresh_page, [], threading.Event()

    class Pages(UnderSubPath):
        def send_header(self, name, value):
            super().send_header(name, "max-age=600" if name == "Cache-Control" else value)

        def do_GET(self):
            asked.append(self.path.removeprefix("/" + SUB_PATH))
            super().do_GET()

    class Dead(UnderSubPath):
        def do_GET(self):
            is_over.wait(PATIENCE / 1000)

    class Cut(Pages):
        def copyfile(self, source, outputfile):
            outputfile.write(source.read(1000 if self.path.endswith(CHAPTER) else -1))

    with running(book, handler=Pages) as address:
        save(page, address)
        page.goto(address + CHAPTER)
        html = (book / CHAPTER).read_text(encoding="utf-8")
        (book / CHAPTER).write_text(html.replace("</h1>", " REVISED</h1>"), encoding="utf-8")
        write_listing(book, book)
        page.goto(address + "search.html")
        page.goto(address + CHAPTER)
        expect(page.locator("article h1")).to_contain_text("REVISED")
        expect(page.locator(".finseq-copy-notice")).to_contain_text("The book has changed")

    with running(book, address, Cut):
        assert "connection" in update_in_vain(page, address)
    with running(book, address, Pages):
        session, origin = page.context.new_cdp_session(page), address.removesuffix("/" + SUB_PATH)
        session.send("Storage.overrideQuotaForOrigin", {"origin": origin, "quotaSize": 1})
        assert "room" in update_in_vain(page, address)
        session.send("Storage.overrideQuotaForOrigin", {"origin": origin})
        page.goto("about:blank")

    with running(book, address, Dead):
        open_explorer(page, address, KEY)
        assert "REVISED" not in page.locator("article h1").inner_text()
        is_over.set()

    with running(book, address, Pages):
        page.goto(address + "book/progress.html")
        page.locator('[data-copy="stale"]').wait_for()
        page.wait_for_load_state("networkidle")
        asked.clear()
        page.locator('[data-action="offline"]').click()
        page.locator('[data-copy="current"]').wait_for()
        assert set(asked) - {"offline.json", "offline-worker.js"} == {CHAPTER}

    page.goto(address + CHAPTER)
    expect(page.locator("article h1")).to_contain_text("REVISED")
    page.goto(address + "book/progress.html")
    page.locator('[data-action="remove-offline"]').click()
    expect(page.locator(".finseq-offline .finseq-status")).to_contain_text("removed")
    assert page.evaluate(WORKERS) == 0
    assert not [name for name in page.evaluate("caches.keys()") if "offline" in name]
