"""A chapter's head, the switch that hides its Python, and an explorer's menu."""

import pytest
from playwright.sync_api import expect

from chapters import EXERCISES, worked_answer
from driving import PAGES, open_explorer

pytestmark = pytest.mark.sweep

LIFE = "14-life-insurance"
# What the page says of the Python at the moment when its title is parsed.
AT_THE_TITLE = """new MutationObserver(() => {
  if (document.querySelector("h1")) window.atTitle ??= document.documentElement.dataset.python;
}).observe(document, { childList: true, subtree: true })"""


def test_a_reader_with_a_calculator_hides_the_python_and_can_still_reach_it(page, address):
    page.add_init_script(AT_THE_TITLE)
    page.goto(address + PAGES["04-loans"])
    expect(page.locator(".finseq-cell .cell_input").first).to_be_visible()
    page.get_by_role("switch", name="Hide the Python").press("Space")

    page.goto(f"{address}es/{PAGES[LIFE]}")
    assert page.evaluate("atTitle") == "hidden"
    expect(page.get_by_role("switch")).to_be_checked()

    page.goto(address + PAGES[LIFE])
    gone = ".cell_input, details.hide, [data-kind=code], #from-survivors, [href='#from-survivors']"
    gone += ", [href='#exercise-price_endowment'], code:text('LifePolicy')"
    assert page.locator(gone).count() > 20
    assert page.locator(gone).locator("visible=true").count() == 0
    expect(page.get_by_role("cell", name="96,634.14")).to_be_visible()

    page.set_viewport_size({"width": 360, "height": 640})
    links = page.get_by_role("navigation", name="Go to an exercise").get_by_role("link")
    expect(links.last).to_be_in_viewport()
    assert links.all_inner_texts()[:2] == ["14.8", "14.9"]
    links.first.click()
    exercise = page.locator("#exercise-one_year_cover")
    expect(exercise).to_be_in_viewport()
    answer = worked_answer(EXERCISES[f"{LIFE}/one_year_cover"].variant())["answer"]
    exercise.get_by_role("textbox").fill(answer)
    page.keyboard.press("Enter")
    expect(exercise).to_have_attribute("data-result", "right")

    page.evaluate("location.hash = 'exercise-price_endowment'")
    expect(page.locator("[data-kind=code]")).to_be_in_viewport()
    for words in ("agrees with our loops", "Many printed tables"):  # part of a paragraph, and all
        page.goto(f"{address}search.html?q={words}")
        page.locator(".finseq-results li", has_text=words).get_by_role("link").click()
        expect(page.get_by_text(words)).to_be_in_viewport()

    page.get_by_role("switch").click()
    page.reload()
    expect(page.locator(".finseq-cell .cell_input").first).to_be_visible()


def test_the_menu_works_from_the_keyboard_on_a_phone(page, address):
    page.set_viewport_size({"width": 320, "height": 640})
    panel = open_explorer(page, address, "04-loans/systems")
    buttons = panel.locator(".finseq-tools").get_by_role("button")
    assert buttons.all_inner_texts() == ["Reset", "Pin", "Full screen", "More"]
    more, menu = buttons.nth(3), panel.locator(".finseq-menu")
    more.press("ArrowUp")
    expect(panel.locator('[data-action="svg"]')).to_be_focused()
    expect(menu).to_be_in_viewport(ratio=0.99)
    page.keyboard.press("Tab")
    expect(menu).to_be_hidden()
    more.press("Enter")
    page.keyboard.press("Escape")
    expect(more).to_have_attribute("aria-expanded", "false")
    for key in ("ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(panel.get_by_role("status")).to_contain_text("Link copied")
    expect(more).to_be_focused()
