"""A reader who has a screen reader, a magnifier or only a keyboard."""

import pytest
from playwright.sync_api import expect

from access import assert_accessible, tab_to
from chapters import EXERCISES, worked_answer
from driving import PAGES, open_explorer, wait_for

pytestmark = pytest.mark.sweep
CHAPTER = "09-guarantee-capital"
FIRST_LINE_IN_SIGHT = """reply => {
  const { left, top } = reply.firstElementChild.getBoundingClientRect();
  return reply.contains(document.elementFromPoint(left + 8, top + 8));
}"""


def test_an_explorer_is_worked_by_keys_and_read_aloud(page, address):
    panel, keys = open_explorer(page, address, f"{CHAPTER}/guarantee"), page.keyboard
    said, years = panel.locator('[aria-live="polite"]'), panel.locator('[name="periods"]')
    expect(said).to_be_empty()
    panel.locator('[data-action="reset"]').focus()
    for name, value in {"premium_rate": "0", "rate": "0"}.items():
        panel.locator(f'[data-for="{name}"]').fill(value)
        keys.press("Enter")
    panel.locator('[data-for="periods"]').fill("3")
    keys.press("Tab")
    wait_for(panel)
    keys.press("ArrowRight")
    expect(years).to_have_attribute("aria-valuetext", "4 years")
    expect(panel.locator('[name="rate"]')).to_have_attribute("aria-valuetext", "0 percent")
    expect(said).to_contain_text(": 2,500.00.")  # 10,000 in 4 payments, with no interest

    panel.locator('[data-action="reset"]').focus()
    for action in ("more", "numbers"):
        tab_to(panel.locator(f'[data-action="{action}"]'))
        keys.press("Enter")
    table = panel.locator(".finseq-numbers .finseq-table").first
    expect(table).to_be_focused()
    expect(table.locator("tbody tr")).to_have_count(4)
    expect(table).to_contain_text("One contract")


def test_the_workbench_says_its_answer(page, address):
    panel = open_explorer(page, address, "17-one-sequence/workbench")
    panel.get_by_label("Start from").select_option(index=2)
    figure = wait_for(panel).locator(".finseq-figures dd").first.inner_text()
    expect(panel.locator('[aria-live="polite"]')).to_contain_text(figure)


def test_when_magnified_a_reply_comes_into_sight_and_new_numbers_are_read_out(page, address):
    page.set_viewport_size({"width": 640, "height": 360})  # 1280 by 720, at 200%
    page.goto(address + PAGES[CHAPTER])
    problem = next(x for key, x in EXERCISES.items() if CHAPTER in key and x.place.level == "exam")
    panel, keys = wait_for(page.locator(f"#exercise-{problem.name}")), page.keyboard
    panel.locator("input").first.focus()
    keys.type("1")
    keys.press("Enter")
    expect(panel).to_have_attribute("data-result", "wrong")
    assert panel.locator(".finseq-reply").evaluate(FIRST_LINE_IN_SIGHT)

    tab_to(panel.locator('[data-action="new"]'))
    keys.press("Enter")
    expect(panel.locator(".finseq-announcer")).to_contain_text("New numbers. ")
    redrawn = problem.variant(int(panel.get_attribute("data-seed")))
    panel.locator("input").first.focus()
    for name, text in worked_answer(redrawn).items():
        tab_to(panel.locator(f'[name="{name}"]'))
        keys.press("ControlOrMeta+a")
        keys.insert_text(text)
    keys.press("Enter")
    expect(panel).to_have_attribute("data-result", "right")


def test_formulas_that_come_later_are_spoken_as_the_pages_own_are(page, address):
    page.goto(address + PAGES["02-annuities"])
    panel = wait_for(page.locator(".finseq-exercise").first)
    panel.locator('[data-action="new"]').press("Enter")
    expect(panel.locator(".finseq-announcer")).to_contain_text("New numbers. ")
    panel.locator(".finseq-solution > summary").press("Enter")
    expect(panel.locator("mjx-assistive-mml mtext", has_text="angle").first).to_be_attached()
    assert not page.locator("mjx-assistive-mml menclose").count()


def test_a_course_is_chosen_and_a_paper_is_sat_by_keys(page, address):
    keys = page.keyboard
    page.goto(address + "book/welcome.html")
    keys.press("Tab")
    keys.press("Enter")  # past the contents
    tab_to(page.locator('button[data-course="fm"]'))
    keys.press("Enter")
    expect(page.locator('button[data-course="fm"]')).to_have_attribute("aria-pressed", "true")

    page.goto(address + "book/exam.html")
    keys.press("Tab")
    keys.press("Enter")
    tab_to(page.locator('[data-action="mock-fm"]'))
    keys.press("Enter")
    exam = page.locator(".finseq-exam")
    expect(exam).to_have_attribute("data-stage", "sitting")
    tab_to(exam.get_by_role("radio").first)
    keys.press("Space")
    expect(exam.get_by_role("radio").first).to_be_checked()
    assert_accessible(page)
