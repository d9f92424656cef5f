"""A reader loses nothing by the folds held back, the pruned styles and the drawing in stages."""

import json

import pytest
from fontTools.ttLib import TTFont
from playwright.sync_api import expect

from driving import PAGES, SET, open_explorer

CHAPTER = PAGES["09-guarantee-capital"]
SOLUTION = ".finseq-exercise .finseq-solution"
LOOK = """() => [...document.querySelectorAll(":not(head *, mjx-container *, svg *, pre *)")]
  .map((element) => element.cloneNode().outerHTML.slice(0, 80) + JSON.stringify([
    element.getBoundingClientRect(),
    ...[null, "::before", "::after"].map((part) => {
      const style = getComputedStyle(element, part);
      return ["display", "content", "color", "background", "border", "font", "opacity", "boxShadow",
        "textDecoration", "visibility"].map((name) => style[name]);
    }),
  ]))"""
# Puts the theme's whole sheets, and so its whole icon font, beside the copies, switched off.
ADD_WHOLE_SHEETS = """() => Promise.all([...document.querySelectorAll('link[href*=".used.css"]')]
  .map((copy) => new Promise((onload) => {
    const href = copy.href.replace(".used.css", ".css");
    copy.after(Object.assign(copy.cloneNode(), { href, onload, media: "not all" }));
  })))"""
USE_WHOLE_SHEETS = """async (whole) => {
  for (const copy of document.querySelectorAll('link[href*=".used.css"]')) {
    copy.media = whole ? "not all" : "all";
    copy.nextSibling.media = whole ? "all" : "not all";
  }
  document.body.getBoundingClientRect();
  await document.fonts.ready;
}"""


def wait_until_drawn(page):
    page.locator("#finseq-stages").wait_for(state="detached")
    page.evaluate("document.fonts.ready")


def test_a_solution_enters_the_document_when_the_keyboard_opens_it(page, address):
    page.goto(address + CHAPTER)
    solution = page.locator(SOLUTION).first
    assert solution.locator("p").count() == 0
    solution.locator("summary").press("Enter")
    expect(solution.locator("mjx-container").first).to_be_visible()


@pytest.mark.sweep
def test_hidden_code_can_be_opened_and_copied(page, address):
    page.goto(address + CHAPTER)
    fold = page.locator("details.hide").first
    fold.locator("summary").click()
    fold.locator("pre").hover()
    fold.locator(".copybtn").click()
    copied = page.evaluate("navigator.clipboard.readText()")
    assert "import" in copied and "<span" not in copied


@pytest.mark.sweep
def test_folds_open_without_scripts(browser, address):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(address + CHAPTER)
        for fold, inside in ((SOLUTION, "mjx-container"), ("details.hide", "pre .kn")):
            page.locator(f"{fold} > summary").first.press("Enter")
            expect(page.locator(fold).first.locator(inside).first).to_be_visible()


@pytest.mark.sweep
def test_folds_open_when_the_scripts_have_gone(fresh_page, address):
    fresh_page.route("**/page.js*", lambda route: route.abort())
    fresh_page.goto(address + CHAPTER)
    fresh_page.locator(f"{SOLUTION} > summary").first.press("Enter")
    expect(fresh_page.locator(f"{SOLUTION} p").first).to_be_visible()


@pytest.mark.sweep
def test_printing_has_every_fold_to_hand(page, address):
    page.goto(address + CHAPTER)
    assert page.locator("noscript.finseq-held").count() > 20
    page.pdf(page_ranges="1")
    assert page.locator("noscript.finseq-held").count() == 0
    assert page.locator(f"{SOLUTION}:not(:has(p, pre))").count() == 0


@pytest.mark.sweep
def test_a_jump_made_while_the_page_is_still_being_drawn_ends_in_the_right_place(
    fresh_page, address
):
    page = fresh_page
    page.add_init_script("window.requestIdleCallback = () => {}")
    page.goto(address + CHAPTER)
    assert page.locator("#finseq-stages").count() == 1
    page.locator('#pst-page-toc-nav a[href="#exercises"]').click()
    page.wait_for_function("Math.abs(exercises.getBoundingClientRect().top - 60) < 60")
    assert page.locator("#finseq-stages").count() == 0


def differences_from_the_whole_theme(page):
    looks = []
    for whole in (True, False):
        page.evaluate(USE_WHOLE_SHEETS, whole)
        looks.append(page.evaluate(LOOK))
    return [pair for pair in zip(*looks, strict=True) if pair[0] != pair[1]][:3]


@pytest.mark.sweep
@pytest.mark.parametrize("name", [CHAPTER, "search.html?q=loan"])
def test_the_pruned_styles_look_like_the_whole_theme(fresh_page, address, name):
    page = fresh_page
    page.goto(address + name)
    wait_until_drawn(page)
    page.wait_for_function("!document.querySelector('[data-state=loading]')")
    page.add_style_tag(content="*, ::before, ::after { transition: none !important }")
    # The theme resizes this empty box on a timer of its own, which may fall between two looks.
    page.evaluate("document.querySelector('.pst-async-banner-revealer')?.remove()")
    page.evaluate(ADD_WHOLE_SHEETS)
    assert page.locator('link[href*=".used.css"]').count() >= 4
    if name == CHAPTER:
        page.locator(".dropdown-download-buttons > button").click()
        page.locator(".btn-download-pdf-button").hover()
        page.locator(".tooltip.show").wait_for()
    assert not differences_from_the_whole_theme(page)

    page.emulate_media(color_scheme="dark")
    page.set_viewport_size({"width": 360, "height": 800})
    page.locator(".primary-toggle").click()
    page.keyboard.press("Control+k")
    page.locator(".tooltip").wait_for(state="detached")
    assert not differences_from_the_whole_theme(page)

    page.emulate_media(media="print")
    assert not differences_from_the_whole_theme(page)


@pytest.mark.sweep
def test_each_icon_is_in_the_cut_font(page, address, site):
    page.goto(address + CHAPTER)
    icons = page.evaluate(
        """[...document.querySelectorAll("body *")]
          .flatMap((element) => ["::before", "::after"].map((x) => getComputedStyle(element, x)))
          .filter((style) => style.fontFamily.includes("Awesome 6 Free"))
          .filter(({ content }) => content.length === 3).map(({ content }) => content[1])"""
    )
    font = TTFont(next(site.rglob("fa-solid-900.used.woff")))
    assert len(set(icons)) > 5 and set(map(ord, icons)) <= set(font.getBestCmap())


def test_a_move_restyles_its_own_explorer_and_not_the_chapter(page, address):
    """One rule with :has() on a section is enough to spoil this, and to add 3 ms to each move."""
    panel = open_explorer(page, address, "05-loans-in-practice/bank_table")
    panel.scroll_into_view_if_needed()
    browser = page.context.browser
    browser.start_tracing(page=page, categories=["devtools.timeline"])
    panel.evaluate(SET, {"rate": 4.25})
    panel.bounding_box()
    events = json.loads(browser.stop_tracing())["traceEvents"]
    restyled = [x["args"].get("elementCount", 0) for x in events if x["name"] == "UpdateLayoutTree"]
    assert max(restyled) < page.locator("article p").count()
