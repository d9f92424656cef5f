"""A chapter in a real JupyterLab."""

import io
import shutil
import subprocess
import sys

import nbformat
import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from chapters import ASKED, EXERCISES, ROOT, worked_answer
from driving import PATIENCE, jupyterlab, run_all_cells

NOTEBOOK = "09-guarantee-capital.ipynb"


@pytest.fixture
def lab(browser, tmp_path):
    shutil.copy(ROOT / "notebooks" / NOTEBOOK, tmp_path)
    # Tall enough for the whole chapter, since JupyterLab draws only the cells in sight.
    with (
        jupyterlab(tmp_path) as address,
        browser.new_context(viewport={"width": 1280, "height": 24_000}) as context,
    ):
        page = context.new_page()
        page.set_default_timeout(PATIENCE)
        page.goto(address(NOTEBOOK))
        yield page


@pytest.mark.sweep
def test_a_chapter_before_and_after_it_is_run(lab):
    chart = lab.get_by_alt_text("The premium falls each year")
    assert chart.evaluate("image => image.decode().then(() => image.naturalWidth)") > 0
    lab.locator(".jp-MarkdownOutput mjx-container").last.wait_for(state="attached")
    assert not lab.get_by_text("Error displaying widget").count()
    assert not lab.locator("mjx-merror").count()

    run_all_cells(lab)
    panel = lab.locator(".finseq-panel", has_text="One contract or two?")
    panel.get_by_text("1,920.31").first.wait_for()
    panel.get_by_role("button", name="Pin").click()
    panel.get_by_role("slider").nth(2).press("End")
    panel.get_by_text("38.05").wait_for()
    assert "pinned 54.01" in panel.inner_text()
    assert lab.locator(".finseq-view").count() == 1, "a move replaces the picture"
    panel.get_by_role("button", name="Download").click()
    with lab.expect_download() as download:
        panel.get_by_role("link", name="Table (Excel)").click()
    table, _ = load_workbook(io.BytesIO(download.value.path().read_bytes()))
    assert [cell.value for cell in table[41]][::4] == [40, 10_000]
    panel.get_by_role("textbox").nth(1).fill("-500")
    lab.keyboard.press("Enter")
    panel.get_by_text("Interest rate i must be above −100%").wait_for()
    panel.get_by_role("button", name="Reset").click()
    panel.get_by_text("1,920.31").first.wait_for()

    exercise = EXERCISES["09-guarantee-capital/one_payment"]
    panel = lab.locator(".finseq-panel", has_text=exercise.title)
    panel.get_by_role("textbox").press_sequentially(f"{exercise.variant().answer:.2f}")
    lab.keyboard.press("Enter")
    panel.locator('[data-verdict="right"]').wait_for()

    twin = ASKED["09-guarantee-capital/twin_one_contract"].variant()
    panel = lab.locator(".finseq-panel", has_text="Your turn: One contract")
    panel.get_by_role("textbox").first.press_sequentially(worked_answer(twin)["a"])
    lab.keyboard.press("Enter")
    panel.get_by_text("Marks: 1 out of 4").wait_for()

    panel = lab.locator(".finseq-panel", has_text="Predict: A long plan")
    assert not panel.get_by_text("Each peseta in the fund").is_visible()
    panel.get_by_role("button", name="(a)").click()
    panel.get_by_text("Each peseta in the fund").wait_for()


ASKING = """
from finseq_book import Text, View, explore
from finseq_course import ch14_life_insurance as exercises

@explore(flows=Text("0; 1", holds="flows"))
def total(flows):
    return View(figures={"Total": sum(amount for _, amount in flows)})
"""


@pytest.mark.sweep
def test_a_reading_is_chosen_with_one_click(fresh_page, tmp_path):
    cells = map(nbformat.v4.new_code_cell, [ASKING, "exercises.life_pension"])
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    nbformat.write(
        nbformat.v4.new_notebook(cells=list(cells), metadata=kernel), tmp_path / NOTEBOOK
    )
    page = fresh_page
    page.set_viewport_size({"width": 1280, "height": 3_000})
    with jupyterlab(tmp_path) as address:
        page.goto(address(NOTEBOOK))
        run_all_cells(page)
        explorer, exercise = (page.locator(".finseq-panel").nth(at) for at in (0, 1))
        explorer.get_by_role("textbox").fill("2027-04-03;20;120\n2027-04-05;-15;105")
        page.keyboard.press("Tab")
        explorer.get_by_role("button", name="Column 2").click()
        explorer.get_by_text("5.00", exact=True).wait_for()
        explorer.get_by_role("combobox").nth(1).select_option(label="3 (120)")
        explorer.get_by_text("225.00").wait_for()

        exercise.get_by_role("textbox").nth(0).fill("1/vp")
        exercise.get_by_role("textbox").nth(1).fill("-alpha/(vp)")
        page.keyboard.press("Enter")
        exercise.get_by_role("button", name="1 / (v × p)").click()
        exercise.locator('[data-verdict="right"]').wait_for()


@pytest.mark.sweep
def test_a_slip_is_found_and_the_solution_opens_a_step_at_a_time(fresh_page, tmp_path):
    source = "from finseq_course import ch04_loans\nch04_loans.monthly_payment"
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)], metadata=kernel)
    nbformat.write(notebook, tmp_path / NOTEBOOK)
    page = fresh_page
    page.set_viewport_size({"width": 1280, "height": 1_600})
    with jupyterlab(tmp_path) as address:
        page.goto(address(NOTEBOOK))
        run_all_cells(page)
        panel = page.locator(".finseq-panel")
        panel.get_by_role("textbox", name="Your answer").fill("1900")
        page.keyboard.press("Enter")
        panel.get_by_role("button", name="Find my slip").press("Enter")
        for asked, text in (("the rate a month", "0.4583%"), ("the number of payments", "15")):
            expect(panel.get_by_role("alert")).to_contain_text(f"What did you get for {asked}")
            expect(panel.get_by_role("textbox", name="Your figure")).to_be_focused()
            expect(panel.get_by_role("textbox", name="Your figure")).to_have_value("")
            page.keyboard.type(text)
            page.keyboard.press("Enter")
        expect(panel.get_by_role("alert")).to_contain_text("You have 15 for the number")
        expect(panel.get_by_role("button", name="Find my slip")).to_be_focused()

        steps = panel.locator(".finseq-solution .finseq-step:visible")
        panel.get_by_text("Worked solution").click()
        expect(steps).to_have_count(1)
        panel.get_by_role("button", name="Next step").press("Enter")
        expect(steps).to_have_count(2)
        panel.get_by_role("button", name="Show all").click()
        expect(steps).to_have_count(4)


def command(page, name):
    page.evaluate("async (name) => { await jupyterapp.commands.execute(name) }", name)


@pytest.mark.sweep
def test_answers_live_in_the_notebook_that_a_student_takes_away(fresh_page, tmp_path):
    sources = ["from finseq_course import ch04_loans as exercises"]
    sources += [f"exercises.{x}" for x in ("monthly_payment", "twin_level", "name_the_system")]
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, sources)))
    nbformat.write(notebook, file := tmp_path / "04-loans.ipynb")
    subprocess.run([sys.executable, "-m", "finseq_book", "refresh", file], check=True)
    page, problem = fresh_page, ASKED["04-loans/twin_level"].variant()
    first, *_, last = worked_answer(problem).items()
    page.set_viewport_size({"width": 1280, "height": 3_000})
    mortgage, loan, choice = (page.locator(".finseq-panel").nth(at) for at in range(3))
    with jupyterlab(tmp_path) as address:
        page.goto(address(file.name))
        run_all_cells(page)
        expect(choice).to_contain_text("Exercise 4.2: ", timeout=PATIENCE)
        printed = mortgage.get_by_text("A mortgage of").inner_text()
        mortgage.get_by_role("button", name="New numbers").click()
        expect(mortgage).not_to_contain_text(printed, timeout=PATIENCE)
        asked = mortgage.get_by_text("A mortgage of").inner_text()
        mortgage.get_by_role("textbox").press_sequentially("1234 + 5")
        loan.locator(".finseq-in-place mjx-container").first.wait_for()
        loan.locator(f"[name={first[0]}]").press_sequentially(first[1])
        loan.locator(f"[name={last[0]}]").press_sequentially("77.7")
        page.keyboard.press("Enter")
        loan.get_by_text("Marks: 1 out of").wait_for()
        assert loan.get_by_role("textbox").count() == len(problem._fields)
        assert loan.locator("td input").count() and loan.locator("li p input").count()
        choice.get_by_role("button", name="(a)").click()
        page.get_by_text("Your choice: a").wait_for(state="attached")
        expect(page.locator(".finseq-unkept:visible")).to_have_count(0)
        command(page, "docmanager:save")

        page.reload()  # the kernel lives on, but can no longer write in the notebook
        expect(loan.locator(f"[name={last[0]}]")).to_have_value("77.7", timeout=PATIENCE)
        mortgage.get_by_role("textbox").fill("4321")
        mortgage.get_by_text("Run this cell again").wait_for()
        run_all_cells(page)
        page.get_by_text("Your answer: 4321").wait_for(state="attached")
        page.get_by_text("Your choice: a").wait_for(state="attached")
        command(page, "docmanager:save")
        page.goto("about:blank")

    (elsewhere := tmp_path / "elsewhere").mkdir()  # where it is not trusted either
    shutil.copy(file, elsewhere / "my work.ipynb")
    with jupyterlab(elsewhere) as address:
        page.goto(address("my work.ipynb"))
        for text in (asked, "Your answer: 4321", "Not checked yet", "Marks: 1 out of", "4.2: "):
            page.get_by_text(text).first.wait_for()
        assert not page.get_by_text("Error displaying widget").count()
        run_all_cells(page)
        expect(mortgage.get_by_role("textbox")).to_have_value("4321", timeout=PATIENCE)
        expect(mortgage).to_contain_text(asked)
        loan.get_by_text("Marks: 1 out of").wait_for()
        expect(loan.locator(f"[name={first[0]}]")).to_have_value(first[1])
        expect(choice).to_contain_text("Exercise 4.2: ")
        choice.locator(".finseq-reply").wait_for()
