"""Hold a page, as it stands in the browser, to WCAG 2.2."""

import pytest
from playwright.sync_api import expect

from chapters import ROOT
from finseq_book.site._downloads import node_modules

# The drawn formulas are hidden from screen readers, and would take most of axe's time.
_FAULTS = """async (options) => (await axe.run({exclude: "mjx-math:not(:empty)"}, options))
  .violations
  .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`)"""
EVERY_RULE = {"rules": {"target-size": {"enabled": True}}}  # axe leaves that one off
COLOURS = {"runOnly": ["color-contrast", "link-in-text-block"]}
ON_A_PHONE = {"runOnly": ["scrollable-region-focusable", "button-name", "link-name", "target-size"]}
# The theme marks scrolling boxes 300 ms after a resize. The page's timers keep their order.
SETTLED = """new Promise((done) =>
  requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done, 350))))"""
# One control of each sort is given the focus, and must gain a ring.
_UNSEEN_FOCUS = """() => {
  const controls = "a[href], button, input, select, textarea, summary, [tabindex='0']";
  const sortOf = (one) => [one.tagName, one.type, one.className, one.parentNode.className].join();
  const shown = [...document.querySelectorAll(controls)].filter((one) => one.checkVisibility());
  const ring = (one) => {
    const { outlineStyle, outlineWidth, boxShadow } = getComputedStyle(one);
    return (outlineStyle === "none" || outlineWidth === "0px" ? "" : outlineWidth) + boxShadow;
  };
  const rings = (one) => ring(one) + ring(one.parentNode); // the search box's is on its form
  return [...new Map(shown.map((one) => [sortOf(one), one])).values()]
    .filter((one) => {
      const before = rings(one);
      one.focus({ focusVisible: true, preventScroll: true });
      const isUnseen = one === document.activeElement && rings(one) === before;
      one.blur();
      return isUnseen;
    })
    .map((one) => one.outerHTML.slice(0, 150));
}"""


def faults(page, rules, theme="light"):
    if not page.evaluate("'axe' in window"):
        page.add_script_tag(path=node_modules(ROOT / "tests/web") / "axe-core/axe.min.js")
        page.add_style_tag(content="* { transition: none !important }")
    page.evaluate("theme => document.documentElement.dataset.theme = theme", theme)
    return page.evaluate(_FAULTS, rules | {"resultTypes": ["violations"], "selectors": False})


def assert_accessible(page):
    """In both themes, at the window's present size."""
    page.evaluate(SETTLED)
    found = faults(page, EVERY_RULE) + faults(page, COLOURS, "dark")
    assert not found, "\n".join(found)


def assert_focus_shows(page):
    page.evaluate("document.activeElement.blur()")
    assert page.evaluate(_UNSEEN_FOCUS) == []


_MOST_KEYS = 200
# The next key on the way to a control, which may be in closed folds.
_NEXT_KEY = """(target) => {
  let goal = target;
  for (let one = target; one.parentNode; one = one.parentNode) {
    const isFolded = one.parentNode.matches?.("details:not([open])") && !one.matches("summary");
    if (isFolded) goal = one.parentNode.querySelector("summary");
  }
  const focused = document.activeElement;
  if (focused === goal) return goal === target ? "" : "Enter";
  const isBehind = focused.compareDocumentPosition(goal) & Node.DOCUMENT_POSITION_PRECEDING;
  return isBehind ? "Shift+Tab" : "Tab";
}"""


def tab_to(target):
    """By the keyboard alone, from wherever the focus is. It opens any fold that is in the way."""
    expect(target).to_be_enabled()
    element = target.element_handle()
    for _ in range(_MOST_KEYS):
        if not (key := element.evaluate(_NEXT_KEY)):
            return
        target.page.keyboard.press(key)
    pytest.fail(f"Tab does not reach {target}")
