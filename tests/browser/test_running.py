"""Changing and running code in the page, and having a code exercise marked there."""

import inspect
import json
import re

import pytest
from playwright.sync_api import expect

import finseq
import finseq_book
from chapters import EXERCISES, ROOT
from driving import PAGES, PATIENCE, SET, wait_for

CHAPTER = "09-guarantee-capital"
EXERCISE = f"{CHAPTER}/total_premiums"
SOLUTION = EXERCISES[EXERCISE].variant()._source()
sweep = pytest.mark.sweep


@pytest.fixture
def cells(page, address):
    page.goto(address + PAGES[CHAPTER])
    return page.locator(".finseq-cell")


@pytest.fixture
def exercise(cells):
    return cells.page.locator(f'[data-id="{EXERCISE}"]')


def press(cell, action):
    cell.locator(f'[data-action="{action}"]').click()


def edit(cell, code):
    cell.get_by_role("textbox").focus()
    cell.locator(".cm-editor").wait_for()
    cell.page.keyboard.press("ControlOrMeta+a")
    cell.page.keyboard.insert_text(code)


def run(cell, code=None):
    if code is not None:
        edit(cell, code)
    press(cell, "run")
    return finished(cell)


def finished(cell):
    output = cell.locator(".finseq-output")
    expect(output).not_to_have_attribute("aria-busy", "true")
    return output


def test_the_editor_comes_when_it_is_wanted_and_tab_passes_through_it(page, cells):
    assert not page.evaluate(
        "performance.getEntries().some(({ name }) => /editor|runner/.test(name))"
    )
    press(cells.first, "edit")
    expect(cells.first.locator(".cm-content")).to_be_focused()
    page.keyboard.press("Tab")
    expect(cells.first.locator('[data-action="run"]')).to_be_focused()


@sweep
def test_a_cell_runs_after_the_readers_edits_and_an_exercise_is_marked(page, cells, exercise):
    first, second = cells.nth(0), cells.nth(1)
    original, stored = first.get_by_role("textbox").inner_text(), finished(second).inner_text()
    edit(first, original.replace("10_000", "20_000"))
    expect(run(second)).to_contain_text("Payment: 3,840.61")  # twice the paper's 1,920.307
    page.once("dialog", lambda dialog: dialog.accept())
    press(first, "reset")
    assert run(second).inner_text().strip() == stored.strip()

    expect(run(exercise, SOLUTION)).to_be_empty()
    expect(exercise).to_have_attribute("data-result", "right")
    expect(exercise).to_have_attribute("data-progress", "solved")


@sweep
def test_an_endless_loop_is_stopped_and_the_sliders_answer_meanwhile(page, cells):
    cell, explorer = cells.first, wait_for(page.locator(".finseq-explorer").first)
    edit(cell, "print('begun')\nwhile True: pass")
    press(cell, "run")
    expect(cell.locator(".finseq-output")).to_have_text("begun")
    before = explorer.locator(".finseq-view").inner_text()
    explorer.evaluate(SET, {"capital": 30_000})
    assert explorer.locator(".finseq-view").inner_text() != before
    press(cells.nth(1), "run")
    press(cell, "stop")
    expect(finished(cell)).to_contain_text("Stopped.")
    expect(finished(cells.nth(1))).to_contain_text("NameError")  # it waited, and then it ran

    output = run(cell, "while True: print('again')")
    expect(output).to_contain_text("Stopped after 10 seconds")
    expect(output).to_contain_text("the rest is not shown")
    assert output.inner_text().count("again") == 500


@pytest.mark.sweep
def test_an_edit_outlasts_stray_clicks_and_leaving_and_is_marked_but_not_run(page, address, cells):
    cell, code = cells.first, "while True: pass"
    box, mark = cell.get_by_role("textbox"), cell.get_by_text("Your version")
    original = box.text_content()
    edit(cell, code)
    press(cell, "run")
    stop = cell.locator('[data-action="stop"]').bounding_box()
    asked = []
    page.on("dialog", lambda dialog: asked.append(dialog.message) or dialog.dismiss())
    for _ in range(2):
        page.mouse.click(stop["x"] + 9, stop["y"] + 9)
        expect(finished(cell)).to_contain_text("Stopped.")
    assert not asked
    press(cell, "reset")
    assert len(asked) == 1
    expect(box).to_have_text(code)

    page.reload()
    expect(box).to_have_text(code)
    page.goto(address + "book/progress.html")
    page.goto(address + PAGES[CHAPTER])
    expect(box).to_have_text(code)
    expect(mark).to_be_visible()
    wait_for(page.locator(".finseq-explorer").first)
    assert not page.workers and page.get_by_text("Your version").count() == 1

    other = page.context.new_page()
    other.goto(page.url)
    other.once("dialog", lambda dialog: dialog.accept())
    press(other.locator(".finseq-cell").first, "reset")
    expect(box).to_have_text(original)
    expect(mark).to_be_hidden()
    other.close()


@sweep
def test_an_edit_outlasts_a_new_edition_that_changes_its_cell(page, cells):
    edit(cells.first, "mine = 1")
    page.route(
        "**/*.html",
        lambda route: route.fulfill(
            body=route.fetch().text().replace("10_000", "12_000"), content_type="text/html"
        ),
    )
    page.reload()
    expect(cells.first.get_by_role("textbox")).to_have_text("mine = 1")
    page.once("dialog", lambda dialog: dialog.accept())
    press(cells.first, "reset")
    page.reload()
    expect(cells.first.get_by_role("textbox")).to_contain_text("12_000")


@sweep
def test_help_gives_the_docstring_of_everything_on_the_api_page(cells):
    listed = re.findall(
        r"auto(?:function|class):: (\w+)", (ROOT / "book/api.md").read_text("utf-8")
    )
    assert len(listed) > 40
    for names in (listed[at::12] for at in range(12)):  # as many as one run's output has room for
        output = run(cells.first, "; ".join(f"help({name})" for name in names))
        for name in names:
            thing = getattr(finseq, name, None) or getattr(finseq_book, name)
            expect(output).to_contain_text(inspect.getdoc(thing))
    for code, words in {
        "help(Loan)": inspect.getdoc(finseq.Loan.table),
        "help(COLOURS)": "principal",
        "help(work_out)": "work_out(",
        "timeline([0, 1])": "Download the notebook",
    }.items():
        expect(run(cells.first, code)).to_contain_text(words)


@sweep
def test_every_way_to_fail_ends_in_a_message_and_the_next_run_works(cells):
    for code, words in {
        "x = 1\ny = x / 0": "Line 2: y = x / 0",
        "input()": "cannot ask for input",
        "exit()": "asked to exit",
        "def f(): f()\nf()": "calls itself",
        "x = []\nwhile True: x.append(bytes(10**7))": "out of memory",
        "import os\nos._exit(1)": "Python broke down",
        "GuaranteeCapital(100, 0.01, 0.03, 5).table()": "no pandas",
        "#" * 10_001: "neither run nor kept",
        "import numpy as np\nnp.random.default_rng(1).permutation(9).sum().item()": "36",
    }.items():
        expect(run(cells.first, code)).to_contain_text(words)


@sweep
def test_output_is_text_but_for_the_books_own_tables(cells):
    cell, mark = cells.first, "<img src=x onerror=alert(1)>"
    own = f"class Own:\n def __repr__(s): return '{mark}'\n _repr_html_ = __repr__\nOwn()"
    for code in (
        f"print('{mark}')",
        own,
        f"raise ValueError('{mark}')",
        f"Table({{'k': ['{mark}']}})",
    ):
        expect(run(cell, code)).to_contain_text(mark)
        assert not cell.locator("img").count()
    assert cell.locator(".finseq-table th").count() == 2
    changed = f"Table._repr_html_ = lambda s: '<p onclick=f()>kept</p>{mark}'\nTable({{'k': [1]}})"
    assert run(cell, changed).locator("> div").inner_html() == "<p>kept</p>"


@sweep
def test_code_is_kept_and_saved_and_is_never_run_when_it_comes_back(page, address, exercise):
    code = (
        "print('It ran')\n" + "# A long remark.\n" * 70 + SOLUTION.replace("return", "return 1 +")
    )
    run(exercise, code)
    expect(exercise).to_have_attribute("data-result", "wrong")
    page.goto(address + "book/progress.html")
    with page.expect_download() as saving:
        press(page, "save")
    file = saving.value.path()
    assert json.loads(file.read_text())["records"]["answer"][EXERCISE]["typed"] == {"code": code}
    page.on("dialog", lambda dialog: dialog.accept())
    press(page, "erase")
    page.locator("[type=file]").set_input_files(file)
    page.get_by_text("Restored.").wait_for()

    page.goto(address + PAGES[CHAPTER])
    wait_for(page.locator(".finseq-explorer").first)
    expect(exercise.get_by_role("textbox")).to_have_text(code)
    expect(exercise).to_have_attribute("data-progress", "tried")
    assert not page.workers and exercise.get_attribute("data-result") is None
    exercise.locator("summary").first.click()
    run(exercise, SOLUTION)
    expect(exercise).to_have_attribute("data-progress", "helped")
    press(exercise, "reset")
    page.reload()
    expect(exercise.get_by_role("textbox")).to_contain_text("your code here")


@sweep
def test_the_keyboard_indents_runs_and_is_never_trapped(page, cells):
    cell, keys = cells.first, page.keyboard
    edit(cell, "for k in [1, 2]:")
    keys.type("\nprint(k)\n")
    keys.press("Backspace")
    keys.press("Tab")
    keys.type("print(-k)\n")
    keys.press("Shift+Enter")
    assert finished(cell).inner_text().split() == ["1", "-1", "2", "-2"]
    keys.press("Escape")
    keys.press("Tab")
    expect(cell.locator('[data-action="run"]')).to_be_focused()


@sweep
def test_the_spanish_edition_runs_and_replies_in_spanish_on_a_phone(browser, address):
    phone = {"viewport": {"width": 360, "height": 700}, "has_touch": True, "is_mobile": True}
    with browser.new_context(**phone) as context:
        context.set_default_timeout(PATIENCE)
        page = context.new_page()
        page.goto(f"{address}es/{PAGES[CHAPTER]}")
        cell, exercise = page.locator(".finseq-cell").nth(1), page.locator('[data-kind="code"]')
        expect(run(cell)).to_contain_text("1.920,31")  # the paper's 1,920.307
        exercise.get_by_role("textbox").tap()
        output = run(exercise, f"def premiums_paid(K, mu, i, n):\n    return {'K + ' * 40}1 / 0")
        expect(output).to_contain_text("Línea 2:")
        expect(exercise.locator(".finseq-reply")).to_contain_text("Todavía no.")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        page.goto(address + PAGES[CHAPTER])
        expect(exercise.get_by_role("textbox")).to_contain_text("1 / 0")


@sweep
def test_without_the_editor_the_listing_serves(fresh_page, address):
    fresh_page.route("**/editor.js", lambda route: route.abort())
    fresh_page.goto(address + PAGES[CHAPTER])
    cell = fresh_page.locator(".finseq-cell").first
    cell.get_by_role("textbox").fill("x = 6")
    fresh_page.keyboard.type("\nx * 7")
    expect(run(cell)).to_have_text("42")


@sweep
def test_three_in_four_visible_cells_run_and_the_rest_name_their_library(site):
    pages = [
        (site / file).read_text(encoding="utf-8")
        for file in PAGES.values()
        if (site / file).exists()
    ]
    html = "".join(pages)
    needing = html.count("This code needs pandas") + html.count("This code needs SymPy")
    assert html.count('class="finseq-elsewhere"') == needing > 0
    assert html.count("finseq-cell docutils") >= 3 * needing
    assert html.count('data-kind="code"') == html.count("Run and check")
