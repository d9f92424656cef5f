"""Old figures never pass for current ones: a worker that ends, files that have gone, long waits."""

import threading

import pytest
from playwright.sync_api import expect

from driving import PAGES, SUB_PATH, UnderSubPath, first_run, open_explorer, wait_for
from finseq_book._commands.serve import serving

pytestmark = pytest.mark.sweep  # most of these start Python more than once

CHAPTER, KEY = PAGES["09-guarantee-capital"], "09-guarantee-capital/guarantee"
GAIN_OVER_40_YEARS = "38.05"
OLD = "These figures are from before your change"
COUNT_WORKERS = """window.workers = 0;
for (const kind of ["Worker", "SharedWorker"].filter((kind) => window[kind]))
  window[kind] = class extends window[kind] { constructor(...a) { super(...a); workers++; } };"""


def end_worker(page):
    if page.workers:
        page.evaluate("plain.terminate()")
        return
    ours = page.context.new_cdp_session(page).send("Target.getTargetInfo")["targetInfo"]
    session = page.context.browser.new_browser_cdp_session()
    (worker,) = (
        target["targetId"]
        for target in session.send("Target.getTargets")["targetInfos"]
        if target["type"] == "shared_worker"
        and target["browserContextId"] == ours["browserContextId"]
    )
    session.send("Target.closeTarget", {"targetId": worker})


@pytest.mark.parametrize("kind", ["shared", "plain"])
def test_an_ended_worker_is_replaced(fresh_page, address, kind):
    if kind == "plain":
        fresh_page.add_init_script(
            """delete window.SharedWorker;
            Worker = class extends Worker { constructor(...a) { window.plain = super(...a); } };"""
        )
    panel = open_explorer(fresh_page, address, KEY)

    end_worker(fresh_page)  # while idle
    exercise = fresh_page.locator('.finseq-exercise[data-kind="number"]').first
    exercise.get_by_role("textbox").fill("1")
    exercise.get_by_role("textbox").press("Enter")
    expect(exercise).to_have_attribute("data-result", "wrong")

    first_run(panel, "import time; time.sleep(3)")
    panel.get_by_label("Years n", exact=True).press("End")
    panel.get_by_text(OLD).wait_for()
    end_worker(fresh_page)  # in the middle of a request
    assert GAIN_OVER_40_YEARS in wait_for(panel).inner_text()


def test_a_request_that_ends_python_is_given_up_and_the_next_answered(fresh_page, address):
    fresh_page.add_init_script(COUNT_WORKERS)
    panel = open_explorer(fresh_page, address, KEY)
    sound = panel.get_attribute("data-spec")
    first_run(panel, "import os; os.abort()")
    panel.get_by_label("Years n", exact=True).press("Home")
    panel.get_by_text("Python stopped each time").wait_for()
    assert panel.get_by_text(OLD).is_visible()
    panel.evaluate("(panel, spec) => panel.dataset.spec = spec", sound)
    panel.get_by_label("Years n", exact=True).press("End")
    assert GAIN_OVER_40_YEARS in wait_for(panel).inner_text()
    assert fresh_page.evaluate("workers") == 4


def test_a_long_calculation_is_marked_and_waited_for(page, address):
    page.add_init_script(COUNT_WORKERS)
    panel = open_explorer(page, address, KEY)
    first_run(panel, "import time; time.sleep(2)")
    panel.get_by_label("Years n", exact=True).press("End")
    panel.get_by_text(OLD).wait_for()
    expect(panel.locator(".finseq-view")).to_have_css("opacity", "0.3")
    assert GAIN_OVER_40_YEARS in wait_for(panel).inner_text()
    assert not panel.get_by_text(OLD).is_visible()
    assert page.evaluate("workers") == 1


def test_quick_moves_are_not_marked(fresh_page, address):
    fresh_page.clock.install()
    panel = open_explorer(fresh_page, address, KEY)
    fresh_page.clock.pause_at(fresh_page.evaluate("Date.now()") / 1000 + 60)
    marked = panel.evaluate(
        """async panel => {
          const slider = panel.querySelector("[type=range]");
          slider.stepUp();
          slider.dispatchEvent(new Event("input", {bubbles: true}));
          return panel.classList.contains("finseq-outdated");
        }"""
    )
    wait_for(panel)
    fresh_page.clock.run_for(5000)
    assert not marked and not panel.get_by_text(OLD).is_visible()


def test_a_move_while_python_starts_is_marked(fresh_page, site):
    release = threading.Event()

    class Slow(UnderSubPath):
        def do_GET(self):
            if self.path.endswith("numpy.bin"):
                release.wait(60)
            super().do_GET()

    with serving(site, handler=Slow) as root:
        fresh_page.goto(root + SUB_PATH + CHAPTER)
        panel = fresh_page.locator("#explorer-guarantee")
        fresh_page.wait_for_timeout(600)
        assert not panel.get_by_text(OLD).is_visible(), "the first view is not old"
        panel.get_by_label("Years n", exact=True).press("End")
        panel.get_by_label("Interest rate i", exact=True).press("End")  # two moves are not prepared
        panel.get_by_text(OLD).wait_for()
        release.set()
        assert not wait_for(panel).get_by_text(OLD).is_visible()


def without(lost):
    class Losing(UnderSubPath):
        def translate_path(self, path):
            return super().translate_path("/nothing" if lost in path else path)

    return Losing


@pytest.mark.parametrize("lost", ["/edition-", "worker.js", "book.bin"])
def test_a_page_whose_scripts_have_gone_says_so_and_takes_no_input(fresh_page, site, lost):
    with serving(site, handler=without(lost)) as root:
        fresh_page.goto(root + SUB_PATH + CHAPTER)
        for panel in ("#explorer-guarantee", '.finseq-exercise[data-kind="number"]'):
            panel = wait_for(fresh_page.locator(panel).first, "failed")
            expect(panel.locator(".finseq-status")).to_contain_text("reload the page")
            assert not panel.locator(":enabled:not([data-action=present])").count()


@pytest.mark.parametrize("lost", ["startup.js", "input/tex.js"])
def test_formulas_that_cannot_be_drawn_say_so(fresh_page, site, lost):
    with serving(site, handler=without(lost)) as root:
        fresh_page.goto(root + SUB_PATH + CHAPTER)
        exercise = wait_for(fresh_page.locator(".finseq-exercise:has(form):has(.math)").first)
        exercise.get_by_role("button", name="New numbers").click()
        exercise.get_by_text("The formulas could not be drawn").wait_for()


@pytest.fixture
def line(fresh_page, site):
    """A connection that drops every request while `is_down`, though the browser is online."""

    class Line(UnderSubPath):
        is_down, goes_down_at = False, None

        def do_GET(self):
            if Line.goes_down_at and Line.goes_down_at in self.path:
                Line.is_down, Line.goes_down_at = True, None
            if not Line.is_down:
                super().do_GET()

    with serving(site, handler=Line) as root:
        Line.address = root + SUB_PATH
        yield Line


def assert_says_to_stay(panel):
    expect(panel).to_contain_text("Keep this page open")
    assert "reload" not in panel.page.locator("article").inner_text()


@pytest.mark.parametrize("at", ["worker.js", "numpy.bin"])
def test_python_waits_for_the_network_and_then_carries_on(fresh_page, line, at):
    line.goes_down_at = at
    fresh_page.goto(line.address + CHAPTER)
    panel = fresh_page.locator("#explorer-guarantee")
    assert_says_to_stay(panel)
    panel.get_by_label("Years n", exact=True).press("End")
    exercise = fresh_page.locator('.finseq-exercise[data-kind="number"]').first
    exercise.get_by_role("textbox").fill("1")
    exercise.get_by_role("textbox").press("Enter")
    assert_says_to_stay(exercise)
    line.is_down = False
    assert GAIN_OVER_40_YEARS in wait_for(panel).inner_text()
    expect(exercise).to_have_attribute("data-result", "wrong")
    assert not fresh_page.get_by_text("Keep this page open").count()


def test_a_cell_and_new_formulas_outlast_a_lost_network(fresh_page, line):
    open_explorer(fresh_page, line.address, KEY)
    line.is_down = True
    cell = fresh_page.locator(".finseq-cell").first
    cell.get_by_role("textbox").fill("6 * 7")
    cell.get_by_role("button", name="Run").click()
    assert_says_to_stay(cell)
    exercise = fresh_page.locator(".finseq-exercise:has(form):has(.finseq-question .math)").first
    exercise.get_by_role("button", name="New numbers").click()
    assert_says_to_stay(exercise)
    line.is_down = False
    exercise.locator(".finseq-question mjx-container").first.wait_for()
    expect(exercise).not_to_contain_text("Keep this page open")
    cell.get_by_role("button", name="Run").click()
    expect(cell.locator(".finseq-output")).to_have_text("42")


def test_a_page_without_its_scripts_advises_a_reload_only_once_the_site_is_back(fresh_page, line):
    line.goes_down_at = "page.js"
    fresh_page.goto(line.address + CHAPTER)
    panel = fresh_page.locator("#explorer-guarantee")
    assert_says_to_stay(panel)
    line.is_down = False
    expect(panel).to_contain_text("reload the page")
