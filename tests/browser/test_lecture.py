"""A chapter as slides."""

import io
import os
import re

import pytest
from pypdf import PdfReader

from access import assert_accessible
from chapters import CHAPTERS
from driving import PAGES, wait_for

pytestmark = pytest.mark.sweep

EVERY = [path.stem for path in CHAPTERS]
MEASURED = EVERY if os.environ.get("FINSEQ_EVERY_LECTURE") else ["14-life-insurance"]
SLIDE = ".finseq-slide[aria-current]"
KEPT = "JSON.stringify([localStorage, sessionStorage].map((x) => Object.entries(x).sort()))"
# What is wrong with each slide: a part that is cut off, shrunk or in small type, or no content.
FAULTS = """() => [...document.querySelectorAll(".finseq-slide")].flatMap((slide) => {
  slide.dataset.measured = "";
  const inside = (selector) => [...slide.querySelectorAll(selector)];
  const boxes = [slide, ...inside(".finseq-slide-body > *, .finseq-controls")];
  const size = (x) => parseFloat(getComputedStyle(x).fontSize) * (x.getScreenCTM?.().a ?? 1);
  const labels = ".finseq-explorer, .finseq-timeline, .finseq-votes, .finseq-rounds";
  const texts = inside(".finseq-slide-body :is(p, td, th, dt, label, text)");
  const faults = {
    clipped: boxes.some((x) => x.scrollHeight > x.clientHeight + 2
      || x.scrollWidth > x.clientWidth + 2),
    shrunk: inside("[style*=zoom]").length,
    small: texts.some((x) => x.checkVisibility() && size(x) < (x.closest(labels) ? 19.9 : 23.9)),
    empty: !inside(".finseq-slide-main > *, .finseq-explorer").length,
  };
  delete slide.dataset.measured;
  return Object.keys(faults).filter((x) => faults[x]).map((x) => `${slide.dataset.item}: ${x}`);
})"""


def go_to(page, item):
    page.evaluate("(item) => location.hash = `lecture=${item}`", item)
    page.locator(f'{SLIDE}[data-item="{item}"]').wait_for()


@pytest.mark.parametrize("edition", ["", "es/"])
@pytest.mark.parametrize("chapter", MEASURED)
def test_every_slide_fits_and_can_be_read_from_the_back(page, address, edition, chapter):
    page.goto(f"{address}{edition}{PAGES[chapter]}#lecture")
    assert page.locator(SLIDE).bounding_box()["width"] == 1280
    assert page.evaluate(FAULTS) == []
    drawn = page.locator('[data-kind="example"][data-layout="question"] .finseq-timeline')
    assert drawn.count() == page.locator("article .finseq-example").count()


def test_a_class_is_taught_and_the_page_is_left_as_it_was(page, address):
    from playwright.sync_api import expect

    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(address + PAGES["04-loans"])
    own = wait_for(page.locator("#explorer-systems"))
    page.locator('#exercise-predict_half_way [value="a"]').click()
    own.locator('[type="range"]').first.press("ArrowRight")
    figures = wait_for(own).locator(".finseq-figures").inner_text()
    button, slide = page.locator('[data-action="lecture"]'), page.locator(SLIDE)
    assert not [x for x in asked if re.search(r"lecture\.(js|css)|slides\.json", x)]
    button.click()
    expect(slide).to_contain_text("A workshop borrows")
    kept = page.evaluate(KEPT)

    go_to(page, "example-twin_level")
    expect(slide.locator(".finseq-timeline")).to_be_hidden()
    page.keyboard.press("Space")
    expect(slide.locator(".finseq-timeline")).to_be_visible()
    page.keyboard.press("ArrowRight")
    expect(slide.get_by_text("She receives 20,000")).to_be_visible()
    expect(slide.get_by_text("15,428.17")).to_be_hidden()

    go_to(page, "twin_level")
    slide.locator('[name="a"]').fill(f"{(1 - 1.08**-6) / 0.08:.6f}")  # 8% for six years
    page.keyboard.press("Enter")
    expect(slide.locator('[name="a"]')).to_have_attribute("data-mark", "right")
    slide.locator('[data-action="new"]').click()
    expect(slide).not_to_contain_text("19,000 euros at 8.0% is repaid by 6")
    redrawn, link = slide.locator(".finseq-slide-main p").first.inner_text(), page.url

    go_to(page, "explorer-systems")
    expect(wait_for(slide.locator(".finseq-explorer"))).to_contain_text("954.83")
    expect(slide.locator(".finseq-tick")).to_be_hidden()
    for box, hands in zip(slide.locator(".finseq-votes input").all(), "513117", strict=True):
        box.fill(hands)
    expect(slide.locator("output")).to_have_text(["56% → 11%", "33% → 11%", "11% → 78%"])
    slider = slide.locator('[type="range"]').first
    slider.press("ArrowRight")
    expect(slide.locator(".finseq-figures")).not_to_contain_text("954.83")
    slider.press("PageDown")
    expect(slide.locator(".finseq-tick")).to_be_visible()
    assert_accessible(page)
    slider.click()
    page.keyboard.press("ArrowRight")
    expect(slide).to_contain_text("171,411.43")

    page.keyboard.press("Escape")
    expect(button).to_be_focused()
    assert page.url == address + PAGES["04-loans"]
    assert page.evaluate(KEPT) == kept
    assert own.locator(".finseq-figures").inner_text() == figures

    page.goto(link)
    expect(slide).to_contain_text(redrawn)


def test_cuts_are_kept_go_in_the_link_and_stay_out_of_the_pdf(fresh_page, address):
    from playwright.sync_api import expect

    page = fresh_page
    page.goto(f"{address}{PAGES['09-guarantee-capital']}#lecture")
    page.locator('[data-action="choose-slides"]').click()
    page.get_by_label("Minutes in your class").select_option("45")
    page.locator('[data-action="suggested-cuts"]').click()
    page.get_by_role("checkbox", name="The opening question").uncheck()
    page.keyboard.press("Escape")
    assert "cut=opening" in page.url
    place = page.locator(SLIDE).get_attribute("data-item")

    pages = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert f"1 / {len(pages)}" == page.locator(".finseq-slide-count").inner_text()
    assert "sensible" in "".join(one.extract_text() for one in pages)

    page.goto(f"{address}es/{PAGES['09-guarantee-capital']}#lecture")
    expect(page.locator(SLIDE)).to_have_attribute("data-item", place)
    assert not page.evaluate("Object.keys(localStorage).some((x) => /progress/.test(x))")
