"""A teacher's own books, made as the page for teachers says, from the wheel alone."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
import yaml
from bs4 import BeautifulSoup
from playwright.sync_api import expect

from chapters import ASKED, ROOT
from driving import PATIENCE, homework_file, open_homework, wait_for
from finseq_book._commands.build import JUPYTER_BOOK
from finseq_book._commands.serve import serving
from finseq_book.site._editions import own_pages
from studying import check

GUIDE = (ROOT / "book/teachers.md").read_text(encoding="utf-8")
EXPLORER, EXERCISE = re.findall(r"```python\n(.*?)```", GUIDE, re.DOTALL)
CONFIG, TOC, MIXED_TOC = re.findall(r"```yaml\n(.*?)```", GUIDE, re.DOTALL)


@pytest.fixture
def installed(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")
    return tmp_path / "installed"


def build(installed, *sources, config=CONFIG, toc=TOC, **settings):
    folder = installed.parent / "book"
    folder.mkdir(exist_ok=True)
    cells = [nbformat.v4.new_markdown_cell("# Lesson"), *map(nbformat.v4.new_code_cell, sources)]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python", "language": "python"}}
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), folder / "lesson.ipynb")
    (folder / "_config.yml").write_text(config)
    (folder / "_toc.yml").write_text(toc)
    return rebuild(installed, **settings)


def rebuild(installed, **settings):
    folder = installed.parent / "book"
    environment = {k: v for k, v in os.environ.items() if not k.endswith("_REPOSITORY")}
    done = subprocess.run(
        [*JUPYTER_BOOK, "-W", "--keep-going", "."],
        cwd=folder,
        env=environment | {"PYTHONPATH": str(installed)} | settings,
        capture_output=True,
        text=True,
    )
    return done, folder / "_build/html"


@pytest.mark.sweep
def test_it_goes_live_and_a_new_edition_runs_its_own_code(page, installed):
    done, site = build(installed, EXPLORER, EXERCISE)
    assert done.returncode == 0, done.stderr
    with serving(site) as address:
        page.goto(address + "lesson.html")
        panel = wait_for(page.locator(".finseq-explorer"))
        panel.get_by_label("Rate", exact=True).press("Home")
        assert "10,000.00" in wait_for(panel).inner_text()
        assert page.locator(".finseq-exercise").count() == 1
        wait_for(page.locator(".finseq-exercise")).locator("input").fill("12")
        assert "Jupyter Book community" not in page.content()
        assert not page.locator('a[href*="mybinder"], a[href*="github.com"]').count()

        # Publish a changed package over the old one, whose files and worker this browser still has.
        formats = installed / "finseq_book/_text/formats.py"
        formats.write_text(formats.read_text("utf-8").replace("value, 2)", "value, 3)"), "utf-8")
        done, _ = build(installed, EXPLORER, EXERCISE, FINSEQ_REPOSITORY="owner/lesson")
        assert done.returncode == 0, done.stderr
        page.goto(address + "lesson.html")
        wait_for(panel).get_by_label("Rate", exact=True).press("Home")
        assert "10,000.000" in wait_for(panel).inner_text()
        assert page.locator(".finseq-exercise input").input_value() == "12"
        assert page.locator('a[href^="https://mybinder.org/v2/gh/owner/lesson/"]').count() == 1
        assert page.locator('a[href="_sources/lesson.ipynb"]').count() == 1


@pytest.mark.sweep
def test_the_build_names_a_function_that_fails_or_differs_in_the_browser(installed):
    start = "import sys\nfrom finseq import Loan\nfrom finseq_book import Slider, View, explore\n"
    template = "@explore(n=Slider(1, 1, 2))\ndef {}(n):\n    return View(figures={{'x': {}}})"
    needs_pandas = template.format("needs_pandas", "n < 2 or len(Loan(1, 0, n).table())")
    differs = template.format("differs", "sys.platform")
    done, _ = build(installed, start, needs_pandas, differs)
    assert done.returncode
    assert re.search("needs_pandas fails in the browser.*pandas", done.stderr)
    assert "differs differs in the browser" in done.stderr


@pytest.mark.sweep
def test_cells_that_the_browser_cannot_run_stop_no_build(page, installed):
    sources = {
        "%xmode plain": "runs only in the notebook",
        "import random, sys\nimport pandas as pd": "needs pandas",
        "len(pd.Series([1]))": "needs pandas",
        "print(sys.platform)": "runs only in the notebook",
        "open('_toc.yml').read()": "runs only in the notebook",
        "random.random()": "Run",
        "list(range(40))": "Run",
        "print('in', end=' ', flush=True)\nprint('pieces')": "Run",
    }
    merging = yaml.safe_load(CONFIG)
    merging["sphinx"].setdefault("config", {})["nb_merge_streams"] = True
    done, site = build(installed, *sources, config=json.dumps(merging))
    assert done.returncode == 0, done.stderr
    with serving(site) as address:
        page.goto(address + "lesson.html")
        shown = page.locator(".finseq-run, .finseq-elsewhere").all_inner_texts()
        for text, words in zip(shown, sources.values(), strict=True):
            assert words in text
        assert page.locator(".finseq-output").last.inner_text().strip() == "in pieces"

    strict = {
        "sphinx": {
            "extra_extensions": ["finseq_book.site"],
            "config": {"finseq_strict_cells": True},
        }
    }
    done, _ = build(installed, "import sys\nprint(sys.platform)", config=json.dumps(strict))
    assert done.returncode and "lesson: cell 2 differs in the browser" in done.stderr


def dead_links(site):
    pages = {x: BeautifulSoup(x.read_text("utf-8"), "html.parser") for x in own_pages(site)}
    for file, html in pages.items():
        for link in (urlsplit(a["href"]) for a in html.select("a[href]")):
            target = (file.parent / unquote(link.path)).resolve() if link.path else file
            if not link.scheme and not (
                target.exists() and (not link.fragment or pages[target].find(id=link.fragment))
            ):
                yield f"{file.name}: {link.geturl()}"


@pytest.mark.sweep
def test_our_chapters_mix_with_a_teachers_in_any_order(page, installed):
    for name in ("book", "notebooks"):
        shutil.copytree(ROOT / name, installed.parent / "book" / name)
    config = yaml.safe_load((ROOT / "_config.yml").read_text(encoding="utf-8"))
    config["execute"]["execute_notebooks"] = "auto"  # so our chapters are not run
    done, site = build(installed, EXERCISE, config=json.dumps(config), toc=MIXED_TOC)
    assert done.returncode == 0, done.stderr
    assert re.search(r"04-loans: links to .*05-loans-in-practice.* plain text", done.stdout)
    assert list(dead_links(site)) == []
    with serving(site) as address:
        page.goto(address + "lesson.html")
        panel = wait_for(page.locator(".finseq-exercise"))
        figures = re.search(r"save ([\d,]+) .* of (\d+) years,\s+at ([\d.]+)%", panel.inner_text())
        deposit, years, rate = (float(x.replace(",", "")) for x in figures.groups())
        saved = sum(deposit * (1 + rate / 100) ** k for k in range(int(years)))
        assert check(panel, {"answer": f"{saved:.2f}"}) == "solved"
        assert page.evaluate("localStorage['finseq-progress / 1 exercise lesson/final_balance']")

        page.goto(address + "book/progress.html")
        expect(page.locator(".finseq-progress summary").first).to_have_text("Lesson1 of 1")
        page.goto(address + "book/exam.html")  # which ticks the chapters that are begun
        page.get_by_role("button", name="Draw the paper").click()
        question = page.locator(".finseq-exam-question")
        expect(question).to_have_attribute("data-id", "lesson/final_balance", timeout=PATIENCE)
        open_homework(page, address, "lesson", "notebooks/04-loans", count="1")
        sheets = homework_file(page, "sheets").read_text(encoding="utf-8")
        assert "lesson.1" in sheets and "You save" in sheets and "4.1" in sheets

    # Only the package changes, and a link to a page that never was is still a fault.
    source = installed / "finseq_course/ch04_loans/exercises.py"
    title = ASKED["04-loans/monthly_payment"].title
    source.write_text(source.read_text("utf-8").replace(title, "A changed title"), "utf-8")
    exam = site.parents[1] / "book/exam.md"
    exam.write_text(exam.read_text("utf-8") + "\n[A slip](../notebooks/05-loan.ipynb)\n", "utf-8")
    done, _ = rebuild(installed)
    assert done.returncode and "05-loan.ipynb" in done.stderr
    assert done.stderr.count("WARNING") == 1, done.stderr
    for name in ("notebooks/04-loans.html", "book/exam.html", "book/homework.html"):
        assert "A changed title" in (site / name).read_text(encoding="utf-8")
