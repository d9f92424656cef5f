"""The Spanish edition on the site: the way to it, what it shares, and that it is all in Spanish."""

import json
import re

import pytest
from bs4 import BeautifulSoup
from playwright.sync_api import expect

from chapters import CHAPTERS
from driving import PAGES, PATIENCE, SET, open_explorer, wait_for
from finseq_book._commands.serve import Handler, serving
from studying import CHAPTER, check, right_answer
from translating import BOOK, english_in

pytestmark = pytest.mark.sweep

FILES = [page.relative_to(BOOK.root).with_suffix(".html").as_posix() for page in BOOK.pages()]
GUARANTEE, WORKBENCH = "09-guarantee-capital/guarantee", "17-one-sequence/workbench"
IN_BOTH_LANGUAGES = ("book/api.html", "book/glossary.html", "book/references.html")
PLACES = "article :is(section, .finseq-explorer, .finseq-asks, [id^=equation-], .finseq-box)"


def read(file):
    html = file.read_text(encoding="utf-8")  # its formulas would take most of the parser's time
    return BeautifulSoup(re.sub("(?s)<mjx-container.*?</mjx-container>", "", html), "html.parser")


def switch(page, name):
    # Playwright would scroll to the link, and the reader's place is what is being tested.
    with page.expect_navigation():
        page.locator(".finseq-language", has_text=name).evaluate("link => link.click()")


def box(panel, name):
    return panel.locator(f'[name="{name}"]')


@pytest.mark.parametrize("file", FILES)
def test_a_page_has_the_same_places_in_both_languages_and_links_to_the_other(site, file):
    english, spanish = read(site / file), read(site / "es" / file)
    places = [
        [(x.get("id"), x.get("data-id"), x.get("class")) for x in page.select(PLACES)]
        for page in (english, spanish)
    ]
    assert places[0] == places[1]
    for page, here, there in ((english, file, f"es/{file}"), (spanish, f"es/{file}", file)):
        (link,) = page.select(".finseq-language")
        assert ((site / here).parent / link["href"]).resolve() == (site / there).resolve()


@pytest.mark.parametrize("file", [x for x in [*FILES, "search.html"] if x not in IN_BOTH_LANGUAGES])
def test_a_spanish_page_has_no_english(site, file):
    html = (site / "es" / file).read_text(encoding="utf-8")
    assert '<html lang="es"' in html
    assert english_in(html) == []


def test_the_switch_keeps_the_place_the_settings_and_the_pin(page, address):
    panel = open_explorer(page, address, GUARANTEE)
    panel.locator('[data-action="pin"]').click()
    panel.evaluate(SET, {"premium_rate": 0, "rate": 0, "periods": 4})
    panel.evaluate("panel => panel.scrollIntoView({ behavior: 'instant' })")
    switch(page, "Español")
    assert page.url == f"{address}es/{PAGES[CHAPTER]}#explorer-guarantee"
    expect(wait_for(panel)).to_contain_text("2.500,00")  # 10,000 in 4 payments, with no interest
    expect(panel).to_be_in_viewport()
    expect(panel.locator('[data-action="pin"]')).to_have_attribute("aria-pressed", "true")
    page.reload()
    expect(wait_for(panel)).to_contain_text("2.500,00")
    switch(page, "English")
    expect(wait_for(panel)).to_contain_text("2,500.00")


def test_the_switch_keeps_what_a_link_has_set(page, address):
    link = "?finseq=1&explorer=guarantee&set.premium_rate=0&set.rate=0&set.periods=8&end=1"
    panel = open_explorer(page, address, GUARANTEE, link)
    switch(page, "Español")
    expect(wait_for(panel)).to_contain_text("1.250,00")


def test_a_typed_formula_keeps_its_meaning(page, address):
    panel = open_explorer(page, address, WORKBENCH)
    problem = {"A": "1.125", "B": "if(k<3,100,200.5)", "terms": "", "first": "1000", "last": ""}
    panel.evaluate(SET, problem | {"periods": "2", "unknown": ""})
    expect(panel).to_contain_text("1,478.13")  # 1000 × 1.125² + 100 × 1.125 + 100
    switch(page, "Español")
    expect(wait_for(panel)).to_contain_text("1.478,13")
    expect(box(panel, "A")).to_have_value("1,125")
    panel.evaluate(SET, {"B": "si(k<2; 0,5; 200)", "first": "20.000"})
    expect(panel).to_contain_text("25.513,06")  # 20000 × 1.125² + 0.5 × 1.125 + 200
    switch(page, "English")
    expect(wait_for(panel)).to_contain_text("25,513.06")


def test_progress_is_shared(page, address):
    page.goto(address + PAGES[CHAPTER])
    panel = page.locator('.finseq-exercise[data-kind="number"]').first
    assert check(panel, right_answer(panel)) == "solved"
    switch(page, "Español")
    expect(panel).to_have_attribute("data-progress", "solved")


def test_the_runtime_is_not_downloaded_twice(site, fresh_page):
    asked = []

    class Counting(Handler):
        def do_GET(self):
            asked.append(self.path)
            super().do_GET()

    with serving(site, handler=Counting) as address:
        panel = open_explorer(fresh_page, address, GUARANTEE)
        assert any(".wasm" in path for path in asked)
        assert not any(path.endswith(".messages") for path in asked)
        asked.clear()
        switch(fresh_page, "Español")
        wait_for(panel).evaluate(SET, {"premium_rate": 0, "rate": 0, "periods": 4})
        expect(panel).to_contain_text("2.500,00")
    assert sum(path.endswith("/es.messages") for path in asked) == 1
    assert not [path for path in asked if re.search(r"\.(wasm|bin)|/es/_static/finseq", path)]


@pytest.mark.parametrize(("locale", "is_offered"), [("es-MX", True), ("en-GB", False)])
def test_a_browser_that_prefers_spanish_is_offered_it_once(browser, address, locale, is_offered):
    with browser.new_context(locale=locale) as context:
        context.set_default_timeout(PATIENCE)
        page = context.new_page()
        page.goto(address + "book/routes.html")
        offer = page.locator(".finseq-offer")
        assert page.url == address + "book/routes.html" and offer.is_visible() == is_offered
        if is_offered:
            expect(offer.get_by_role("link")).to_have_attribute("href", "../es/book/routes.html")
            offer.get_by_role("button").click()
            page.reload()
            assert offer.is_hidden()


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("emprestitos", "empréstito"),
        ("inmunizaciones", "inmunización"),
        ("inmunizando", "inmunización"),
        ("1920,31", "1.920,31"),
    ],
)
def test_search_knows_spanish_endings(page, address, typed, found):
    page.goto(f"{address}es/search.html?q={typed}")
    results = page.locator(".finseq-results")
    expect(results.locator("mark", has_text=found).first).to_be_visible()
    assert results.get_by_role("link").first.evaluate("a => a.href").startswith(f"{address}es/")


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_a_notebook_for_download_is_spanish_and_has_its_outputs(site, path):
    text = (site / "es/_sources/notebooks" / path.name).read_text(encoding="utf-8")
    advice, install, *cells = json.loads(text)["cells"]
    assert english_in("".join(advice["source"])) == []
    assert (site / "es" / install["metadata"]["finseq_wheel"]).is_file()
    code = [cell for cell in cells if cell["cell_type"] == "code"]
    assert re.search(r'use_language\("es"\)', "".join(code[0]["source"]))
    assert code[-1]["outputs"]
