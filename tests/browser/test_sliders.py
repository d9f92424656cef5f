"""Every explorer of the built site, against CPython."""

import pytest

from chapters import EXPLORERS
from driving import SET, wait_for
from exploring import EXPLORED, open_explorers
from finseq_book.site._replay import first_difference
from settings import corners, presets, scattered

AS_PARSED = "html => Object.assign(document.createElement('div'), {innerHTML: html}).innerHTML"
MISPLACED_LABELS = """panel => {
  const faults = [];
  for (const chart of panel.querySelectorAll(".finseq-chart")) {
    const frame = chart.getBoundingClientRect();
    const labels = [...chart.querySelectorAll("text, .finseq-key")]
      .map((label) => [label.textContent, label.getBoundingClientRect()])
      .filter(([, box]) => box.width);
    labels.forEach(([text, a], n) => {
      if (a.left < frame.left - 2 || a.right > frame.right + 2 || a.bottom > frame.bottom + 2)
        faults.push(`${text} is cut off`);
      for (const [other, b] of labels.slice(0, n))
        if (a.left < b.right - 1 && b.left < a.right - 1
            && a.top < b.bottom - 2 && b.top < a.bottom - 2)
          faults.push(`${text} overlaps ${other}`);
    });
  }
  if (panel.scrollWidth > panel.clientWidth) faults.push("the panel overflows");
  return faults;
}"""

# In one call, since the page is painted again during each wait for Playwright.
EACH_IN_TURN = f"""async (panel, tour) => {{
  const seen = [];
  for (const settings of tour) {{
    await ({SET})(panel, settings);
    seen.push([panel.querySelector(".finseq-view").innerHTML, ({MISPLACED_LABELS})(panel)]);
  }}
  return seen;
}}"""


def assert_is_the_view(shown, page, explorer, settings):
    expected = page.evaluate(AS_PARSED, explorer.answer({"settings": settings})["html"])
    assert not first_difference(expected, shown), settings


def assert_shows(panel, explorer, settings):
    assert_is_the_view(panel.locator(".finseq-view").inner_html(), panel.page, explorer, settings)


def follows_its_sliders_and_presets(panel, explorer):
    moved = {}
    for slider in panel.locator("input[type=range]:enabled").all():
        slider.press("ArrowRight")
        moved[slider.get_attribute("name")] = float(slider.input_value())
    assert_shows(wait_for(panel), explorer, moved)

    for position, settings in enumerate(presets(explorer), 1):
        panel.get_by_label("Start from").select_option(index=position)
        assert_shows(wait_for(panel), explorer, settings)


@pytest.mark.parametrize(
    "chapter", [pytest.param(x, marks=[pytest.mark.sweep] * (x[:2] != "09")) for x in EXPLORED]
)
def test_a_pages_explorers_show_what_cpython_does(page, address, chapter):
    """They share one visit, since laying a chapter out takes longer than all their moves."""
    panels = open_explorers(page, address, chapter)
    for key, panel in panels.items():
        follows_its_sliders_and_presets(panel, EXPLORERS[key])

    for width in (1280, 360):
        page.set_viewport_size({"width": width, "height": 800})
        for key, panel in panels.items():
            panel.scroll_into_view_if_needed()
            tour = corners(EXPLORERS[key], 8) + scattered(EXPLORERS[key], 4)
            seen = panel.evaluate(EACH_IN_TURN, tour)
            for settings, (shown, misplaced) in zip(tour, seen, strict=True):
                if width == 1280:  # a view's markup does not depend on the width
                    assert_is_the_view(shown, page, EXPLORERS[key], settings)
                assert misplaced == [], (key, width, settings)

    for key, panel in panels.items():
        panel.get_by_role("button", name="Reset").click()
        assert_shows(wait_for(panel), EXPLORERS[key], {})
