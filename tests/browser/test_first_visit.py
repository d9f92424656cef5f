"""Before Python has arrived: a first explorer answers, and other panels say how far it has come."""

import re
import threading
from contextlib import contextmanager

import numpy_financial as npf
import pytest
from playwright.sync_api import expect

from driving import PAGES, PATIENCE, SUB_PATH, UnderSubPath, open_homework, wait_for
from finseq_book._commands.serve import serving

pytestmark = pytest.mark.sweep  # each starts Python afresh

FRONT, CHAPTER = PAGES["welcome"], PAGES["09-guarantee-capital"]
OLD = "These figures are from before your change"
DOWNLOADING = re.compile(r"Downloading Python: [1-9]\d%")
NOTE_PAYMENTS = """view => {
  window.payments = [];
  new MutationObserver(() => payments.push(view.querySelector("dd").textContent))
    .observe(view, { childList: true, characterData: true, subtree: true });
}"""


@contextmanager
def held_back(site, late="numpy.bin", lost="nothing"):
    """Yields the site's address, and a function that lets the `late` file go."""
    release = threading.Event()

    class Slow(UnderSubPath):
        def do_GET(self):
            if late in self.path:
                release.wait(PATIENCE / 1000)
            self.send_error(404) if lost in self.path else super().do_GET()

    with serving(site, handler=Slow) as root:
        yield root + SUB_PATH, release.set
        release.set()


def payment(rate=0.05, years=20, loan=100_000):
    return f"{-npf.pmt(rate, years, loan):,.2f}"


def front_page(page, address):
    """The explorer, its yearly payment, and its three sliders."""
    page.goto(address + FRONT)
    panel = page.locator('.finseq-explorer:not([data-state="still"])')
    return panel, panel.locator("dd").first, *panel.get_by_role("slider").all()


def test_the_front_page_answers_at_once_and_hands_over_to_python(fresh_page, site):
    with held_back(site) as (address, release):
        panel, shown, rate, years, loan = front_page(fresh_page, address)
        years.press("End")
        expect(shown).to_have_text(payment(years=40))
        panel.get_by_role("button", name="Reset").click()
        expect(shown).to_have_text(payment())
        expect(years).to_have_value("20")
        rate.press("ArrowRight")
        expect(shown).to_have_text(payment(rate=0.0525))
        assert not panel.locator("[aria-busy]").count()

        loan.press("Home")  # two sliders away from their defaults
        panel.get_by_text(OLD).wait_for()
        loan.fill("100000")
        expect(panel.get_by_text(OLD)).to_be_hidden()
        expect(shown).to_have_text(payment(rate=0.0525))

        panel.locator(".finseq-view").evaluate(NOTE_PAYMENTS)
        release()
        expect(wait_for(panel).locator(".finseq-status")).to_be_empty()
        assert set(fresh_page.evaluate("payments")) <= {payment(rate=0.0525)}
        expect(rate).to_have_value("5.25")
        years.press("Home")
        expect(shown).to_have_text(payment(rate=0.0525, years=1))


def test_every_notch_is_answered_and_a_reload_keeps_it(fresh_page, site):
    with held_back(site) as (address, _):
        panel, shown, rate, years, loan = front_page(fresh_page, address)
        loan.press("End")
        expect(shown).to_have_text(payment(loan=300_000))
        fresh_page.reload()
        expect(shown).to_have_text(payment(loan=300_000))
        expect(loan).to_have_value("300000")
        panel.get_by_role("button", name="Reset").click()
        sweep = """slider => {
          const seen = [];
          for (slider.value = slider.min; ; slider.stepUp()) {
            slider.dispatchEvent(new Event("input", { bubbles: true }));
            seen.push(slider.closest(".finseq-explorer").querySelector("dd").textContent);
            if (slider.value === slider.max) return seen;
          }
        }"""
        for slider, payments in (
            (rate, [payment(rate=k / 400) for k in range(61)]),
            (years, [payment(years=n) for n in range(1, 41)]),
            (loan, [payment(loan=5_000 * k) for k in range(2, 61)]),
        ):
            assert slider.evaluate(sweep) == payments
            panel.get_by_role("button", name="Reset").click()


def test_what_was_not_prepared_is_answered_when_python_comes(fresh_page, site):
    with held_back(site) as (address, release):
        panel, shown, rate, years, _ = front_page(fresh_page, address)
        years.press("End")
        expect(shown).to_have_text(payment(years=40))
        panel.get_by_role("button", name="Pin").click()
        rate.press("End")
        panel.get_by_text(OLD).wait_for()
        release()
        expect(shown).to_have_text(f"{payment(0.15, 40)}pinned {payment(years=40)}")
        expect(panel.get_by_text(OLD)).to_be_hidden()


@pytest.mark.parametrize("trouble", [{"late": "/views-"}, {"late": "nothing", "lost": "/views-"}])
def test_python_does_not_depend_on_the_prepared_views(fresh_page, site, trouble):
    with held_back(site, **trouble) as (address, _):
        _, shown, _, years, _ = front_page(fresh_page, address)
        years.press("End")
        expect(shown).to_have_text(payment(years=40))


def test_the_spanish_front_page_has_views_of_its_own(fresh_page, site):
    with held_back(site) as (address, _):
        panel, shown, rate, *_ = front_page(fresh_page, address + "es/")
        rate.press("ArrowRight")
        expect(shown).to_have_text(payment(rate=0.0525).translate(str.maketrans(",.", ".,")))
        expect(panel.locator('[data-for="rate"]')).to_have_value("5,25")


def test_a_chapter_fetches_its_views_only_when_the_reader_reaches_them(fresh_page, site):
    asked = []
    fresh_page.on("request", lambda sent: "/views-" in sent.url and asked.append(sent.url))
    with held_back(site) as (address, _):
        fresh_page.goto(address + CHAPTER)
        panel = fresh_page.locator("#explorer-guarantee")
        expect(panel.locator(".finseq-status")).to_have_text(DOWNLOADING)
        assert not asked
        with fresh_page.expect_request("**/views-*"):
            panel.scroll_into_view_if_needed()
        panel.get_by_label("Years n", exact=True).press("End")
        expect(panel.locator(".finseq-view")).to_contain_text("38.05")
        assert len(asked) == 1


def test_a_move_does_not_wait_for_a_python_that_is_kept_but_slow_to_start(fresh_page, address):
    wait_for(front_page(fresh_page, address)[0])
    never_starts = "SharedWorker = class { port = { postMessage() {} } }"
    fresh_page.add_init_script(never_starts)
    fresh_page.clock.install()
    fresh_page.clock.pause_at(fresh_page.evaluate("Date.now()") / 1000 + 60)
    _panel, shown, _rate, years, _loan = front_page(fresh_page, address)
    years.press("End")
    fresh_page.clock.run_for(300)  # of the 1,500 ms that an untouched explorer gives Python
    expect(shown).to_have_text(payment(years=40))


def test_a_waiting_reader_sees_how_far_the_download_has_come(fresh_page, site):
    with held_back(site) as (address, release):
        fresh_page.goto(address + "book/exam.html")
        fresh_page.get_by_role("checkbox").first.check()
        fresh_page.locator('.finseq-exam [type="submit"]').click()
        expect(fresh_page.locator(".finseq-exam .finseq-status")).to_have_text(DOWNLOADING)

        open_homework(fresh_page, address, CHAPTER.removesuffix(".html"))
        fresh_page.locator('[data-action="sheets"]').click()
        expect(fresh_page.locator(".finseq-setup .finseq-status")).to_have_text(DOWNLOADING)

        fresh_page.goto(address + CHAPTER)
        exercise = fresh_page.locator('.finseq-exercise[data-kind="number"]').first
        exercise.get_by_role("textbox").fill("1")
        exercise.get_by_role("textbox").press("Enter")
        lines = [
            x.locator(".finseq-status")
            for x in (fresh_page.locator("#explorer-guarantee"), exercise)
        ]
        for line in lines:
            expect(line).to_have_text(DOWNLOADING)
            expect(line).to_have_attribute("aria-live", "off")
        release()
        for line in lines:
            expect(line).to_be_empty()
            assert line.get_attribute("aria-live") is None
