"""The homework page in Chromium: from the click to the file, for 120 variants of a chapter."""

import time

from benchmarks import report
from benchmarks.build import build
from benchmarks.site import SITE
from driving import PAGES, PATIENCE, homework_file, open_homework
from finseq_book._commands.browser import chromium
from finseq_book._commands.serve import serving

CHAPTERS = ("04-loans", "06-bond-issues", "15-insured-loans", "16-limits-of-cover")
TARGET = 20


def measure(address: str, chapters: tuple[str, ...] = CHAPTERS) -> None:
    with chromium() as browser:
        page = browser.new_page()
        page.set_default_timeout(PATIENCE)
        for chapter in chapters:
            name = PAGES[chapter].removesuffix(".html")
            open_homework(page, address, name, count="120")
            for want in ("sheets", "key", "spreadsheet", "moodle"):
                page.locator('[data-for="seed"]').fill(want)  # so that none reuses another's draw
                start = time.perf_counter()
                homework_file(page, want)
                taken = time.perf_counter() - start
                report(f"{chapter}: {want}", f"{taken:.1f} s", f"{TARGET} s", taken <= TARGET)
            # The page remembers its ticks, and would add the next chapter to this one.
            page.locator(f'[name="chapter"][value="{name}"]').uncheck()


def run() -> None:
    build()
    with serving(SITE) as address:
        measure(address)
