"""First visits to the front page and the chapters at 10 Mbit/s, and another after a deploy."""

import gzip
import threading
import time
from functools import cache
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser

from benchmarks import report
from benchmarks.build import build
from benchmarks.site import FIRST_MOVE, SITE, opens_with_a_slider
from driving import PAGES, PATIENCE, wait_for
from finseq_book._commands.browser import chromium
from finseq_book._commands.serve import Handler, serving

BYTES_A_SECOND, ROUND_TRIP, PIECE = 10e6 / 8, 0.04, 8192
VISITS = 3


@cache
def as_sent(file: Path) -> bytes:
    return gzip.compress(file.read_bytes(), 6)


class SlowLine(Handler):
    """One line that all requests share. A browser's own throttle would miss the shared worker.

    The browser may keep nothing, as after a deploy to GitHub Pages.
    """

    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    turn, free_at = threading.Lock(), 0.0
    sent: list[Path] = []

    def do_GET(self) -> None:
        file = Path(self.translate_path(self.path))
        file = file / "index.html" if file.is_dir() else file
        if not file.is_file():
            return self.send_error(404)
        body = as_sent(file)
        self.sent.append(file)
        time.sleep(ROUND_TRIP)
        self.send_response(200)
        self.send_header("Content-Type", self.guess_type(file))
        self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        for at in range(0, len(body), PIECE):
            piece = body[at : at + PIECE]
            with self.turn:
                start = max(SlowLine.free_at, time.monotonic())
                due = SlowLine.free_at = start + len(piece) / BYTES_A_SECOND
            time.sleep(max(0, due - time.monotonic()))
            self.wfile.write(piece)


def first_drag(browser: Browser, address: str) -> float:
    """Seconds from asking for the page, in an empty browser."""
    with browser.new_context() as context:
        page = context.new_page()
        page.add_init_script(FIRST_MOVE)
        page.wait_for_timeout(1_000)  # the browser's own start
        page.goto(address, wait_until="commit", timeout=PATIENCE)
        return float(page.evaluate("answered")) / 1e3


def chapters() -> None:
    names = [x for x in PAGES if x[:2].isdigit() and opens_with_a_slider(x)]
    for name in names:
        as_sent(SITE / PAGES[name])  # not while the clock runs
    with serving(SITE, handler=SlowLine) as address, chromium() as browser:
        times = {name: first_drag(browser, address + PAGES[name]) for name in names}
    slowest = max(times, key=times.__getitem__)
    figure = f"{times[slowest]:.2f} s (median {median(times.values()):.2f})"
    report(f"A chapter's first answered drag ({slowest})", figure, "2 s", times[slowest] <= 2)


def run() -> None:
    build()
    for file in (SITE / "_static").rglob("*.*"):
        if file.is_file() and "mathjax" not in str(file.parent):
            as_sent(file)  # not while the clock runs
    answered, handed_over = [], []
    with serving(SITE, handler=SlowLine) as address, chromium() as browser:
        for _ in range(VISITS):
            with browser.new_context() as context:
                context.set_default_timeout(PATIENCE)
                page = context.new_page()
                page.add_init_script(FIRST_MOVE)
                page.wait_for_timeout(1_000)  # the browser's own start
                start = time.time()
                page.goto(address, wait_until="commit")
                page.wait_for_url("**/welcome.html", wait_until="commit")
                moment = page.evaluate("answered.then((now) => performance.timeOrigin + now)")
                answered.append(moment / 1e3 - start)
                wait_for(page.locator(".finseq-explorer"))
                handed_over.append(time.time() - start)

                page.wait_for_timeout(1_000)
                SlowLine.sent.clear()
                page.add_init_script("delete window.SharedWorker")  # so that Python starts again
                page.reload()
                wait_for(page.locator(".finseq-explorer"))
    first = median(answered)
    figure = f"{first:.2f} s ({min(answered):.2f} to {max(answered):.2f})"
    report("The front page's first answered drag", figure, "1.5 s", first <= 1.5)
    report("  Python has taken over", f"{median(handed_over):.1f} s")
    runtime = (x for x in SlowLine.sent if x.suffix == ".bin" or x.parent.match("runtime-*"))
    again = sum(len(as_sent(file)) for file in runtime)
    report("The runtime downloaded again after a deploy", f"{again / 1e6:.2f} MB", "0", not again)
    chapters()
