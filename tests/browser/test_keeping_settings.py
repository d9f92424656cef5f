"""Settings on Back and reload, in a link, and under the keys of full screen."""

import pytest
from playwright.sync_api import expect

from driving import PAGES, SET, from_menu, open_explorer, wait_for

GUARANTEE, WORKBENCH = "09-guarantee-capital/guarantee", "17-one-sequence/workbench"
LINK = "?finseq=1&explorer=guarantee&set.premium_rate=0&set.rate=0&set.periods=4&end=1"
STATE = """panel => [panel.querySelector(".finseq-view").innerText,
  ...[...panel.querySelectorAll("input, select")].map((input) => input.value)]"""

# Safari's rule: the clipboard may be written only while the click is being handled.
STRICT_CLIPBOARD = """for (const name of ["write", "writeText"]) {
  const write = navigator.clipboard[name].bind(navigator.clipboard);
  navigator.clipboard[name] = (what) =>
    window.event?.type === "click" ? write(what) : Promise.reject(new Error("NotAllowedError"));
}"""


def state(panel):
    return wait_for(panel).evaluate(STATE)


@pytest.mark.sweep
def test_the_workbench_keeps_its_problem_until_reset(page, address):
    panel = open_explorer(page, address, WORKBENCH)
    start = state(panel)
    panel.get_by_label("Start from").select_option(index=5)
    chosen = state(panel)
    page.reload()
    assert state(panel) == chosen != start

    panel.get_by_role("textbox").first.fill("1 + (")  # an unfinished problem is kept too
    page.keyboard.press("Enter")
    edited = state(panel)
    page.goto(address + PAGES["09-guarantee-capital"])
    page.go_back()
    assert state(panel) == edited != chosen

    panel.get_by_role("button", name="Reset").click()
    page.reload()
    assert state(panel) == start


@pytest.mark.sweep
def test_a_new_visit_starts_from_the_books_own_case(page, address):
    open_explorer(page, address, GUARANTEE).evaluate(SET, {"periods": 40})
    page.goto("about:blank")
    assert "1,920.31" in open_explorer(page, address, GUARANTEE).inner_text()


@pytest.mark.sweep
def test_a_link_holds_until_the_reader_changes_it(page, address):
    open_explorer(page, address, GUARANTEE).evaluate(SET, {"periods": 40})
    panel = open_explorer(page, address, GUARANTEE, LINK)
    page.reload()
    assert "2,500.00" in wait_for(panel).inner_text()  # 10,000 in 4 payments, with no interest
    panel.evaluate(SET, {"periods": 8})
    page.reload()
    assert "1,250.00" in wait_for(panel).inner_text()


@pytest.mark.sweep
def test_a_pin_outlasts_a_reload_until_it_is_let_go(page, address):
    comparison = LINK.replace("=1", "=2").replace("&end", "&pin.periods=5&end")
    panel = open_explorer(page, address, GUARANTEE, comparison)
    pin = panel.get_by_role("button", name="Pin")
    panel.evaluate(SET, {"periods": 8})
    page.reload()
    assert "1,250.00\npinned 2,000.00" in wait_for(panel).inner_text()

    open_explorer(page, address, GUARANTEE, comparison)
    for pressed in ("false", "true"):
        pin.click()
        wait_for(panel)
        page.reload()
        assert ("pinned 2,500.00" in wait_for(panel).inner_text()) == (pressed == "true")
        expect(pin).to_have_attribute("aria-pressed", pressed)
    panel.get_by_role("button", name="Reset").click()
    page.reload()
    assert "pinned" not in wait_for(panel).inner_text()


@pytest.mark.sweep
def test_a_link_is_copied_under_safaris_rule(page, address):
    page.add_init_script(STRICT_CLIPBOARD)
    panel = open_explorer(page, address, GUARANTEE)
    panel.evaluate(SET, {"periods": 17})
    from_menu(panel, "Copy link")
    panel.get_by_text("Link copied").wait_for()
    assert "set.periods=17&" in page.evaluate("navigator.clipboard.readText()")

    panel.evaluate(SET, {"periods": "nonsense"})
    from_menu(panel, "Copy link")
    panel.get_by_text("First choose values").wait_for()


@pytest.mark.sweep
def test_p_and_r_work_on_a_menu_in_full_screen(page, address):
    panel = open_explorer(page, address, WORKBENCH)
    panel.get_by_role("button", name="Full screen").click()
    menu, pin = panel.get_by_label("Start from"), panel.get_by_role("button", name="Pin")
    menu.evaluate("menu => menu.options[1].text = 'P is my initial'")
    menu.press("p")
    expect(pin).to_have_attribute("aria-pressed", "true")
    assert menu.input_value() == ""
    menu.press("r")
    expect(pin).to_have_attribute("aria-pressed", "false")
