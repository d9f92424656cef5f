"""The site in Chromium: downloads, starting, and input to new picture."""

import gzip
import tempfile
import timeit
from functools import partial
from itertools import cycle, islice
from statistics import median, quantiles
from typing import Any
from urllib.parse import urlsplit

from playwright.sync_api import Page, sync_playwright

from benchmarks import report
from benchmarks.build import build
from chapters import EXPLORERS, ROOT
from driving import PAGES, SET, open_explorer
from finseq_book import Slider
from finseq_book._commands.browser import chromium, executable
from finseq_book._commands.serve import serving
from finseq_book._explore.explorer import Explorer
from settings import corners, presets

SITE = ROOT / "_build/html"
MOVES, PASSES = 20, 3
# Emulating these makes Chromium restyle each page as it is left, which no reader waits for.
AS_THE_SYSTEM: dict[str, Any] = dict.fromkeys(
    ("color_scheme", "reduced_motion", "forced_colors", "contrast"), "null"
)
TIME_MOVES = """async (panel, [name, values]) => {
  const input = panel.querySelector(`[name="${name}"]`), view = panel.querySelector(".finseq-view");
  const times = [];
  panel.scrollIntoView();
  for (const value of values) {
    await new Promise((go) => setTimeout(go, 40));
    const start = performance.now();
    input.value = value;
    input.dispatchEvent(new Event(input.type === "text" ? "change" : "input", { bubbles: true }));
    await new Promise((go) => new MutationObserver(go).observe(view, { attributes: true }));
    view.getBoundingClientRect();  // waits for style and layout
    times.push(performance.now() - start);
  }
  return times;
}"""
# Moves the first slider as soon as its explorer is on the page.
FIRST_MOVE = """window.answered = new Promise((go, fail) => new MutationObserver((_, parsing) => {
  const panel = document.querySelector('[data-action="rows"]')?.closest(".finseq-explorer");
  if (!panel) return;
  parsing.disconnect();
  setTimeout(fail, 120_000, `No new view in ${location.pathname}`);
  const slider = panel.querySelector("[type=range]"), view = panel.querySelector(".finseq-view");
  slider.value == slider.max ? slider.stepDown() : slider.stepUp();
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  new MutationObserver(() => { view.getBoundingClientRect(); go(performance.now()); })
    .observe(view, { childList: true, characterData: true, subtree: true });
}).observe(document, { childList: true, subtree: true }));"""
PLACES = """[...document.querySelectorAll("article :is(h2, .finseq-view, .finseq-exercise)")]
  .map((box) => box.getBoundingClientRect().top + scrollY)"""


def compressed(paths: Any) -> float:
    return sum(len(gzip.compress(path.read_bytes(), 6)) for path in paths) / 1e6


def downloads(address: str) -> None:
    sizes, shifts = {}, []
    with chromium() as browser:
        for name in (edition + page for edition in ("", "es/") for page in PAGES.values()):
            with browser.new_context() as context:
                page, asked = context.new_page(), set()
                page.add_init_script(
                    "window.requestAnimationFrame = (go) => { window.held ??= []; held.push(go) }"
                )
                page.on("request", lambda sent, asked=asked: asked.add(urlsplit(sent.url).path))
                page.goto(address + name)
                page.locator("#finseq-stages").wait_for(state="detached")
                page.evaluate("document.fonts.ready")
                page.wait_for_load_state("networkidle")
                files = (SITE / path.lstrip("/") for path in list(asked))
                sizes[name] = compressed(file for file in files if file.is_file())
                before = page.evaluate(PLACES)
                page.evaluate(
                    "window.held?.splice(0).forEach((go) => go())"
                )  # now let Python start
                page.wait_for_function(
                    "!document.querySelector('[data-state=loading]')", polling=100
                )
                shifts += [abs(a - b) for a, b in zip(before, page.evaluate(PLACES), strict=True)]
    largest = max(sizes, key=sizes.__getitem__)
    report(
        f"Download to read, largest ({largest})",
        f"{sizes[largest]:.2f} MB",
        "0.6 MB",
        sizes[largest] <= 0.6,
    )
    report("Movement when the explorers go live", f"{max(shifts):.0f} px", "0", not max(shifts))
    assets = SITE / "_static/finseq"
    modules = ("worker", "python", "files", "store", "hashes", "manifest")
    files = [
        *assets.glob("runtime-*/[!L]*"),
        *(next(assets.glob(f"edition-*/{name}.js")) for name in modules),
        *assets.glob("*/book*.bin"),
    ]
    rest = {file for file in files if file.stem.endswith("-rest")}
    first = compressed(set(files) - rest)
    report("The runtime that sliders need", f"{first:.2f} MB", "6.2 MB", first <= 6.2)
    report("  The rest, fetched in parts when imported", f"{compressed(rest):.2f} MB")


def opens_with_a_slider(chapter: str) -> bool:
    first = next(x for key, x in EXPLORERS.items() if key.startswith(chapter))
    return any(isinstance(control, Slider) for control in first.controls.values())


def starting(address: str) -> None:
    """Each round restarts the browser, which keeps its disk cache and loses its worker."""
    chapters = [PAGES[x] for x in PAGES if x[:2].isdigit() and opens_with_a_slider(x)]
    cold, warm = [], []
    with tempfile.TemporaryDirectory() as profile, sync_playwright() as playwright:
        for first in range(10):
            launch = playwright.chromium.launch_persistent_context
            with launch(profile, executable_path=executable(), **AS_THE_SYSTEM) as context:
                page = context.pages[0]
                page.add_init_script(FIRST_MOVE)
                page.wait_for_timeout(2_000)  # the browser's own start
                times = []
                for name in islice(cycle(chapters), 3 * first, 3 * first + 4):
                    page.goto(address + name, wait_until="domcontentloaded")
                    times.append(page.evaluate("answered") / 1e3)
                    page.wait_for_timeout(1_500)
            if first:  # the first round fills the cache
                cold.append(times[0])
                warm += times[1:]
    for measure, times, target in (
        ("runtime cached", cold, 1.4),
        ("from another chapter", warm, 0.3),
    ):
        figure = f"{median(times):.2f} s ({min(times):.2f} to {max(times):.2f})"
        report(f"First answered move, {measure}", figure, f"{target} s", median(times) <= target)


def heaviest(explorer: Explorer) -> dict[str, Any]:
    """Whichever accepted corner or preset takes CPython longest."""

    def seconds(settings: dict[str, Any]) -> float:
        job = partial(explorer.answer, {"settings": settings})
        return 0 if "refused" in job() else min(timeit.repeat(job, number=1, repeat=2))

    return max(corners(explorer, 24) + presets(explorer), key=seconds)


def move_times(page: Page, explorer: Explorer, settings: dict[str, Any]) -> list[float]:
    """Move one control among values near `settings`, none of them the cached default."""
    panel = page.locator(f"#explorer-{explorer.name}")
    panel.evaluate(SET, settings)
    sliders = [(x, c) for x, c in explorer.controls.items() if isinstance(c, Slider)]
    for name, slider in sorted(sliders, key=lambda pair: pair[1]._counts):
        low, high, step = slider._track()
        near = (round(settings[name] + n * step, 10) for n in (1, -1, 2, -2))
        values = [x for x in near if low <= x <= high]
        values = [
            x
            for x in values
            if "refused" not in explorer.answer({"settings": settings | {name: x}})
        ]
        if len(values) >= 2:
            break
    else:  # the workbench or the solver, whose controls are text
        name = "A" if "A" in explorer.controls else "equation"
        values = [f"{settings[name]} + 0.000{n}" for n in (1, 2)]
    return list(panel.evaluate(TIME_MOVES, [name, (values * MOVES)[:MOVES]]))


def moves(address: str) -> None:
    """In several passes through the book, so that a busy moment does not fall on one explorer."""
    cases = {}
    for key, explorer in EXPLORERS.items():
        cases[key] = [explorer.settings({}), heaviest(explorer)]
        if terms := explorer.presets.get("Twenty years, normal"):
            cases[key].append(explorer.settings(terms))
    times: dict[str, list[list[float]]] = {key: [[] for _ in cases[key]] for key in cases}
    with chromium() as browser:
        page = browser.new_page()
        for key in [*EXPLORERS] * PASSES:
            open_explorer(page, address, key)
            page.wait_for_timeout(500)
            for settings, taken in zip(cases[key], times[key], strict=True):
                taken += move_times(page, EXPLORERS[key], settings)
    report("Input to new picture", "defaults, median / heaviest, 95%")
    for key, (at_defaults, at_heaviest, *twenty_years) in times.items():
        usual, worst = median(at_defaults), quantiles(at_heaviest, n=20)[-1]
        limit = 250 if key.startswith(("15", "16")) else 100
        met = usual <= 16 and worst <= limit
        report(f"  {key}", f"{usual:.1f} / {worst:.0f} ms", f"16 / {limit} ms", met)
        for time in map(median, twenty_years):
            measure = "    20 years, normal profits, all four limits: median"
            report(measure, f"{time:.0f} ms", "250 ms", time <= 250)


def run() -> None:
    build("es")
    with serving(SITE) as address:
        downloads(address)
        starting(address)
        moves(address)
