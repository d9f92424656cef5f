"""The book in one hand."""

import pytest
from playwright.sync_api import expect

from driving import PAGES, PATIENCE, SET, open_explorer, wait_for
from exploring import EXPLORED, open_explorers

UPRIGHT, SIDEWAYS = {"width": 390, "height": 720}, {"width": 720, "height": 390}
BANK = "05-loans-in-practice/bank_table"

# Scrolls past the explorer. Whenever a control can be touched, what is hidden of the result?
OUT_OF_SIGHT = """panel => {
  const seen = (element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) =>
      element.contains(document.elementFromPoint((left + right) / 2, y)));
  };
  const controls = [...panel.querySelectorAll("input, select")];
  const results = [...panel.querySelectorAll("dd"), panel.querySelector(".finseq-chart")];
  const hidden = new Set(controls);
  for (const control of controls) {
    for (const block of ["start", "center", "end"]) {
      control.scrollIntoView({ block, behavior: "instant" });
      if (!seen(control)) continue;
      if (results.every(seen)) hidden.delete(control);
      else if (innerWidth < innerHeight) return [`${block}: ${control.outerHTML}`];
    }
  }
  return [...hidden].map((control) => control.outerHTML);
}"""


@pytest.fixture(scope="module")
def phones(browser):
    with browser.new_context(viewport=UPRIGHT, has_touch=True, is_mobile=True) as context:
        context.set_default_timeout(PATIENCE)
        yield context


@pytest.fixture(scope="module")
def phone(phones):
    """One page for all, so that Python starts once."""
    return phones.new_page()


@pytest.fixture(autouse=True)
def upright(phone):
    phone.goto("about:blank")
    phone.set_viewport_size(UPRIGHT)


def swipe(element, across, down, start=0.5):
    element.evaluate("e => e.scrollIntoView({block: 'center', behavior: 'instant'})")
    box, session = element.bounding_box(), element.page.context.new_cdp_session(element.page)
    x, y = box["x"] + start * box["width"], box["y"] + box["height"] / 2
    before = element.page.evaluate("scrollY")
    for step in range(11):
        finger = {"x": x + across * step / 10, "y": y + down * step / 10}
        kind = "touchMove" if step else "touchStart"
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
    element.page.wait_for_timeout(150)  # a finger that rests does not fling the page
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    return element.page.evaluate("scrollY") - before


@pytest.mark.sweep
@pytest.mark.parametrize("chapter", EXPLORED)
def test_figures_and_chart_are_in_sight_beside_every_control(phone, address, chapter):
    panels = open_explorers(phone, address, chapter)
    for size in (UPRIGHT, SIDEWAYS):
        phone.set_viewport_size(size)
        for key, panel in panels.items():
            assert panel.evaluate(OUT_OF_SIGHT) == [], (key, size)


@pytest.mark.sweep
def test_no_result_moves_the_controls(phone, address):
    panel = open_explorer(phone, address, BANK)
    place = "panel => panel.querySelector('.finseq-controls').offsetTop"
    before = panel.evaluate(place)
    panel.get_by_role("button", name="Pin").click()
    assert wait_for(panel).evaluate(place) == before
    panel.evaluate(SET, {panel.get_by_role("slider").first.get_attribute("name"): "nonsense"})
    assert panel.locator(".finseq-refusal").is_visible()
    assert panel.evaluate(place) == before


@pytest.mark.sweep
def test_the_keyboard_never_lands_behind_the_chart(phone, address):
    panel = open_explorer(phone, address, BANK)
    phone.add_style_tag(content="html { scroll-behavior: auto !important }")
    panel.get_by_role("slider").last.focus()
    for _ in range(12):
        phone.keyboard.press("Shift+Tab")
        chart = panel.locator(".finseq-chart").first.bounding_box()
        assert panel.locator(":focus").bounding_box()["y"] >= chart["y"] + chart["height"]


@pytest.mark.sweep
def test_a_scroll_leaves_a_slider_alone_and_a_drag_or_tap_moves_it(phone, address):
    panel = open_explorer(phone, address, BANK)
    slider, view = panel.get_by_role("slider").nth(1), panel.locator(".finseq-view")
    value, shown = slider.input_value(), view.inner_text()
    for across, down, start in ((0, -150, 0.8), (30, -150, 0.5), (-20, 100, 0.1)):
        assert swipe(slider, across, down, start) * down < 0, "the page scrolls"
        assert (slider.input_value(), view.inner_text()) == (value, shown)

    assert swipe(slider, 220, 15, start=0.4) == 0
    assert slider.input_value() == slider.get_attribute("max")
    assert wait_for(panel).locator(".finseq-view").inner_text() != shown
    phone.wait_for_timeout(100)
    slider.tap(position={"x": 2, "y": 10})
    expect(slider).to_have_value(slider.get_attribute("min"))
    slider.press("End")
    assert slider.input_value() == slider.get_attribute("max")


@pytest.mark.sweep
def test_show_fewer_rows_keeps_the_reader_at_the_table(phone, address):
    panel = open_explorer(phone, address, BANK)
    panel.get_by_role("button", name="Show all rows").click()
    wait_for(panel).get_by_role("button", name="Show fewer rows").click()
    expect(wait_for(panel).locator("tbody tr").last).to_be_in_viewport()
    expect(panel.get_by_role("button", name="Show all rows")).to_be_in_viewport()


@pytest.mark.sweep
def test_the_contents_drawer_closes_after_a_choice(phone, address):
    phone.goto(address + PAGES["09-guarantee-capital"])
    phone.locator(".secondary-toggle:visible").tap()
    choice = phone.locator("dialog[open] a[href^='#']").nth(3)
    heading = phone.locator(f"{choice.get_attribute('href')} > :is(h2, h3)")
    choice.tap()
    expect(phone.locator("dialog[open]")).to_have_count(0)
    expect(heading).to_be_in_viewport()


@pytest.mark.sweep
@pytest.mark.parametrize("box", [".finseq-view .finseq-table", "div.math"])
def test_an_edge_is_shaded_only_where_it_hides_more(phone, address, box):
    open_explorer(phone, address, BANK)
    phone.add_style_tag(content=f"{box} > * {{ visibility: hidden; min-width: 900px !important }}")
    box = phone.locator(f"{box}:visible").first
    box.evaluate("e => e.scrollIntoView({block: 'center', behavior: 'instant'})")

    def shaded(scroll):
        box.evaluate("(box, scroll) => box.scrollLeft = scroll", scroll)
        place = box.bounding_box()
        left, middle, right = (
            phone.screenshot(
                clip={"x": int(place["x"] + x), "y": int(place["y"]) + 9, "width": 1, "height": 1}
            )
            for x in (4, place["width"] / 2, place["width"] - 4)
        )
        return left != middle, right != middle

    assert [shaded(0), shaded(200), shaded(2000)] == [(False, True), (True, True), (True, False)]
