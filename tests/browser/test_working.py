"""Find my slip, a solution that opens a step at a time, and the equations that it cites."""

import pytest
from playwright.sync_api import expect

from chapters import ASKED
from driving import PAGES
from finseq_book._exercise.fingerprints import fingerprint
from studying import CHAPTER, check, new_numbers, right_answer, store

PREMIUM = f"{CHAPTER}/second_premium"  # at first, 67,000 is covered at 2%, and 6,750 is saved


def opened(page, address, key):
    chapter, name = key.split("/")
    page.goto(address + PAGES[chapter])
    return page.locator(f"#exercise-{name}")


def give(panel, asked, text):
    expect(panel.get_by_role("textbox", name=asked)).to_be_focused()
    panel.page.keyboard.type(text)
    panel.page.keyboard.press("Enter")


def test_the_slip_is_found_by_keyboard_and_counts_as_help(page, address):
    panel = opened(page, address, PREMIUM)
    check(panel, {"answer": "1900"})
    panel.locator('.finseq-reply [data-action="find-slip"]').press("Enter")
    give(panel, "the first premium", "2% * 67,000")
    give(panel, "the fund after one year", "6750 months")
    panel.get_by_role("button", name="Leave the unit out").press("Enter")
    give(panel, "the capital at risk", "73,750")
    expect(panel.locator(".finseq-said")).to_be_focused()
    expect(panel.locator(".finseq-said")).to_contain_text("where it is taken off")
    expect(panel.locator(".finseq-step:visible")).to_have_count(1)
    assert check(panel, right_answer(panel)) == "helped"
    assert not panel.locator('.finseq-finder, [data-action="find-slip"]').count()


@pytest.mark.sweep
def test_a_solution_opens_a_step_at_a_time_and_prints_whole(page, address):
    page.set_viewport_size({"width": 360, "height": 740})
    panel = opened(page, address, "04-loans/exam_level_loan")
    steps, tables = (
        panel.locator(f".finseq-solution {x}:visible") for x in (".finseq-step", "table")
    )
    for _ in range(2):
        panel.get_by_text("Worked solution").click()
        expect(steps).to_have_count(1)
        assert panel.locator(".finseq-equation").first.is_visible()
        panel.get_by_role("button", name="Next step").press("Enter")
        expect(steps).to_have_count(2)
        assert panel.locator(".finseq-working .finseq-lettered > li:visible").count() == 1
        page.keyboard.press("Enter")
        expect(steps).to_have_count(3)
        assert not tables.count() and not panel.locator("details.finseq-own-tools").is_visible()
        page.emulate_media(media="print")
        expect(tables).to_have_count(2)
        page.emulate_media(media="screen")
        panel.get_by_role("button", name="Show all").click()
        expect(tables).to_have_count(2)
        assert panel.locator(".finseq-step:focus").count() == 1
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        assert panel.get_by_role("link", name="(4.5)").get_attribute("href") == "#equation-4-5"
        new_numbers(panel)


@pytest.mark.sweep
def test_an_exam_helps_only_once_it_is_marked(page, address):
    page.goto(address + "book/exam.html")
    asked = [{"id": PREMIUM, "seed": 7, "fingerprint": fingerprint(ASKED[PREMIUM].variant(7))}]
    paper = {"at": 1, "drawnAt": 1, "deadline": 0, "handedInAt": 0, "questions": asked}
    store(page, {"1 paper last": paper})
    page.reload()
    panel = page.locator(".finseq-exam-question")
    panel.get_by_role("textbox").fill("777")
    page.keyboard.press("Enter")
    assert not panel.get_by_role("button", name="Find my slip").count()
    page.get_by_role("button", name="Hand in").click()
    panel.get_by_role("button", name="Find my slip").click()
    expect(panel.locator(".finseq-step:visible")).to_have_count(1)
    panel.get_by_role("button", name="I did not work this out").click()
    give(panel, "the fund after one year", "7")
    expect(panel.locator(".finseq-finder .finseq-step")).to_contain_text("The fund after one year")
    panel.get_by_role("link", name="(9.2)").first.click()
    expect(page.locator("#equation-9-2:target")).to_be_visible()


def test_without_scripts_a_solution_is_whole_and_has_its_links(browser, address):
    with browser.new_context(java_script_enabled=False) as context:
        solution = opened(context.new_page(), address, PREMIUM).locator(".finseq-solution")
        solution.locator("summary").first.click()
        assert solution.locator(".finseq-step:visible").count() == 4
        assert solution.get_by_role("link", name="(9.2)").get_attribute("href") == "#equation-9-2"
