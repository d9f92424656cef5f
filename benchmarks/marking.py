"""The class page in Chromium: from a zip of hand-ins to the marks, with 40% of numbers wrong."""

import time

from benchmarks import report
from benchmarks.build import build
from benchmarks.site import SITE
from chapters import EXERCISES
from driving import PATIENCE
from finseq_book._commands.browser import chromium
from finseq_book._commands.serve import serving
from hand_ins import fallible, hand_in, teachers_file, upload, zipped

CLASSES = (
    ("04-loans", 120),
    ("06-bond-issues", 120),
    ("15-insured-loans", 120),
    ("04-loans", 1200),
)
WRONG = 0.4
TARGET = 15 / 120  # seconds a file


def six_of(chapter: str) -> list[str]:
    """Two problems in parts, which are the slowest to mark, and four single numbers."""
    kinds = {x: y.variant()._kind for x, y in EXERCISES.items() if x.startswith(chapter)}
    problems = [name for name, kind in kinds.items() if kind == "parts"][:2]
    return [*problems, *(name for name, kind in kinds.items() if kind == "number")][:6]


def measure(address: str, classes: tuple[tuple[str, int], ...] = CLASSES) -> None:
    with chromium() as browser:
        for chapter, count in classes:
            names, answer = six_of(chapter), fallible(WRONG)
            files = {
                f"{n}.json": hand_in(f"Ana {n}", str(n), names, answer) for n in range(1, count + 1)
            }
            course = teachers_file(dict.fromkeys(names, 10))
            with browser.new_context() as context:
                context.set_default_timeout(10 * PATIENCE)
                page = context.new_page()
                page.goto(address + "book/class.html")
                page.locator('[data-for="course"]').set_input_files(upload("course.json", course))
                page.locator('.finseq-class[data-state="ready"]').wait_for()
                start = time.perf_counter()
                page.locator('[data-for="hand-ins"]').set_input_files(
                    upload("a.zip", zipped(files))
                )
                page.locator("tr[data-student]").nth(count - 1).wait_for()
                marked = time.perf_counter() - start
                page.locator(".finseq-class [aria-busy]").wait_for(state="detached")
                searched = time.perf_counter() - start
            target, name = TARGET * count, f"{chapter}, {count:,} files"
            report(
                f"{name}: marks and report", f"{marked:.1f} s", f"{target:.0f} s", marked <= target
            )
            report(f"{name}: with the rarer slips", f"{searched:.1f} s")


def run() -> None:
    build()
    with serving(SITE) as address:
        measure(address)
