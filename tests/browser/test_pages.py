"""Every page: its links, its accessibility, and its fit on a phone."""

import re
from urllib.parse import unquote, urlsplit

import pytest

from access import ON_A_PHONE, SETTLED, assert_accessible, assert_focus_shows, faults
from chapters import ROOT
from sample import names_another_chapter

NAMES = re.findall(r"(?:root|file): (\S+)", (ROOT / "_toc.yml").read_text(encoding="utf-8"))
IN_BOTH = [*NAMES, *(f"es/{name}" for name in NAMES)]
OTHER_CHAPTERS = list(filter(names_another_chapter, NAMES))
# A Spanish chapter has the English one's markup, so the sample stands for the others.
AUDITED = [*NAMES, "search", *(f"es/{x}" for x in [*NAMES, "search"] if x not in OTHER_CHAPTERS)]
PHONE = {"width": 320, "height": 800}  # the narrowest that WCAG asks for
QUICK = ("book/welcome",)  # axe is slow
AS_IT_STANDS = "notebooks/02-annuities"

# Worked solutions share their markup, and axe is slow over them, so a few may stand for all.
KEEP_TWO_SOLUTIONS = """[...document.querySelectorAll(".finseq-solution")].slice(2)
  .forEach((fold) => fold.replaceChildren(fold.querySelector("summary")))"""
OPEN_FOLDS = "document.querySelectorAll('article details').forEach((fold) => fold.open = true)"
# Most of a chapter's elements, and so of axe's time, are pieces of formulas and of code. So each
# formula keeps only its size and its words, and code keeps one piece of each colour in each place.
SIMPLIFY = """() => {
  const drawn = [...document.querySelectorAll("mjx-math:not(:empty)")];
  const boxes = drawn.map((one) => one.getBoundingClientRect());
  drawn.forEach((one, at) => {
    const { width, height } = boxes[at];
    one.style.cssText += `display: inline-block; width: ${width}px; height: ${height}px`;
    one.replaceChildren();
  });
  for (const spoken of document.querySelectorAll("math")) spoken.textContent += "";
  const seen = new Set();
  for (const piece of document.querySelectorAll(".highlight pre > span")) {
    const sort = `${piece.className} in ${piece.closest(".cell, section").className}`;
    if (seen.has(sort)) piece.replaceWith(piece.textContent);
    seen.add(sort);
  }
  document.querySelectorAll(".highlight pre").forEach((code) => code.normalize());
}"""
SCROLLING_SIDEWAYS = """[...document.querySelectorAll("html, body, main :is(div, pre, section)")]
  .filter((box) => box.scrollWidth > box.clientWidth + 1 && box.clientWidth > 1)
  .filter((box) => /auto|scroll/.test(getComputedStyle(box).overflowX)
    || box.matches("html, section"))
  .filter((box) => !box.matches(".finseq-table, .pst-scrollable-table-container, .math"))
  .filter((box) => !box.matches(".finseq-timeline[tabindex]"))
  .map((box) => box.outerHTML.slice(0, 150))"""


def test_every_notebook_and_page_is_in_the_contents():
    files = [*ROOT.glob("notebooks/*.ipynb"), *ROOT.glob("book/*.md"), *ROOT.glob("book/*.ipynb")]
    assert sorted(NAMES) == sorted(f"{file.parent.name}/{file.stem}" for file in files)


@pytest.mark.sweep
@pytest.mark.parametrize("name", IN_BOTH)
def test_links_are_alive_and_no_markup_shows(site, name):
    page = site / f"{name}.html"
    html = page.read_text(encoding="utf-8")
    article = html[html.index('<article class="bd-article"') : html.index("</article>")]
    for link in map(urlsplit, re.findall(r'(?:href|src)="([^"]*)"', article)):
        if not link.scheme:
            target = page.parent / unquote(link.path) if link.path else page
            assert target.is_file(), link
            assert not link.fragment or f'id="{link.fragment}"' in target.read_text("utf-8"), link
    words = re.sub(r"<(pre|code|dt)\b.*?</\1>|<[^>]*>", "", article, flags=re.DOTALL)
    assert not re.findall(r".{0,30}(?:\$|\*\*|\\[a-z(\[]|[_^]\{).{0,30}", words)


def fits_a_phone(page, address):
    page.set_viewport_size(PHONE)
    page.goto(address)
    page.wait_for_function("!document.querySelector('[data-state=loading], #finseq-stages')")
    page.evaluate(OPEN_FOLDS)  # here any solution may overflow
    page.evaluate(SETTLED)
    assert not page.locator('[data-state="failed"], .finseq-refusal').count()
    assert page.evaluate(SCROLLING_SIDEWAYS) == []


@pytest.mark.parametrize(
    "name", [pytest.param(x, marks=[pytest.mark.sweep] * (x not in QUICK)) for x in AUDITED]
)
def test_a_page_is_accessible_and_fits_a_phone(page, address, name):
    wide = page.viewport_size
    fits_a_phone(page, f"{address}{name}.html")
    if name != AS_IT_STANDS:
        page.evaluate(SIMPLIFY)
    assert faults(page, ON_A_PHONE) == []
    page.evaluate(KEEP_TWO_SOLUTIONS)
    page.set_viewport_size(wide)
    assert_accessible(page)
    if name.removeprefix("es/") not in OTHER_CHAPTERS:
        assert_focus_shows(page)


@pytest.mark.sweep
@pytest.mark.parametrize("name", [name for name in IN_BOTH if name not in AUDITED])
def test_a_spanish_chapter_comes_alive_and_its_longer_labels_fit_a_phone(page, address, name):
    fits_a_phone(page, f"{address}{name}.html")
