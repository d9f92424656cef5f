"""Search, anchors, boxes and the download, on a teacher's book of one notebook."""

import json
import re
import subprocess
from urllib.parse import quote

import nbformat
import pytest
from playwright.sync_api import expect

from driving import SUB_PATH, UnderSubPath
from finseq_book._commands.build import JUPYTER_BOOK
from finseq_book._commands.serve import serving

pytestmark = pytest.mark.xdist_group("finding")  # one worker, so one build

FILLER = "A line that only makes the page long.\n\n" * 40
LESSON = rf"""# 4. Lesson

See [the payment](#equation-4-2) and [the slip](#slip-4-1).

## Loans

A loan (*préstamo*) is repaid by amortization, in instalments. That uses (4.2), at 4.5% or 0.045.

$$\alpha = \frac{{C\,i}}{{1 - v^n}} \tag{{4.2}}$$

## Forces

Over a short time $\Delta t$ nothing changes.

## Speed

The force $\delta(t)$ is measured at each moment, and is well worth a longer sentence than that.

> **Example 4.1. A loan.** It is worth $a_{{\overline{{n}}\vert}}$, unlike example 4.2.

> **Example 4.2. Another.** It is worth $\ddot a_{{\overline{{n}}|}}$.

> **Predict first.** An old notebook's box.

> **Predice.** A translated box.

{FILLER}
## Errata<a id="slip-4-1"></a>

<details>
<summary>Folded algebra</summary>

The capital reads 6,734.24, and a <b>tag</b> such as `<img src=x>` stays text.

</details>

{FILLER}
## Words

| Spanish | English |
|---|---|
| *anualidad* | yearly payment |
| *renta* | annuity |

| Spanish | English |
|---|---|
| *sorteo* | Draw |

```{{container}} finseq-reversed
&nbsp;
```
"""
NOTATION = r"""# Notation

| Symbol | Meaning | Defined in |
|---|---|---|
| $A$ | Growth | [4](04-a.ipynb) |
| $a_{\overline{n}\vert}$, $s_n$ | Arrears | [4](04-a.ipynb) |
| $\ddot a_{\overline{n}\vert}$ | Advance | [4](04-a.ipynb) |
| $\ddot a_x$ | Life | [4](04-a.ipynb) |
| $\bar a_n$ | Continuous | [4](04-a.ipynb) |
| $i^{(m)}$ | Nominal | [4](04-a.ipynb) |
| $q_x$, ${}_tp_x$ | Chances | [4](04-a.ipynb) |
| $P''$ | Gross | [4](04-a.ipynb) |
| $\pi_k$ | Claim | [4](04-a.ipynb) |
"""
CODE = """from finseq_book import Number, exercise, money
secret_variable = 1234567.891
print(money(secret_variable))"""
EXERCISE = """@exercise
def {name}(draw):
    "A title"
    return Number(question="What is the {name} sum?", answer=1, hint="Spoiler", solution="**1**")"""
CONFIG = """execute: {execute_notebooks: force}
only_build_toc_files: true
sphinx:
  extra_extensions: [finseq_book.site]
  config:
    myst_heading_anchors: 3
    finseq_boxes: {Predice: predict}
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lesson")
    sources = [CODE, EXERCISE.format(name="first"), EXERCISE.format(name="second")]
    cells = [nbformat.v4.new_markdown_cell(LESSON), *map(nbformat.v4.new_code_cell, sources)]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python", "language": "python"}}
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), folder / "04-a.ipynb")
    (folder / "_config.yml").write_text(CONFIG)
    (folder / "_toc.yml").write_text("format: jb-book\nroot: 04-a\nchapters: [file: notation]\n")
    (folder / "notation.md").write_text(NOTATION)
    done = subprocess.run([*JUPYTER_BOOK, "-W", folder], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return folder / "_build/html"


@pytest.fixture(scope="module")
def lesson(built):
    with serving(built, handler=UnderSubPath) as root:
        yield root + SUB_PATH


def search(page, address, query):
    page.goto(f"{address}search.html?q={quote(query)}")
    page.get_by_role("status").wait_for()
    return page.locator(".finseq-results li")


@pytest.mark.sweep
def test_a_word_a_letter_or_a_figure_is_found_however_it_is_typed(page, lesson):
    for marked, queries in {
        "δ": ["δ", "delta", "𝛿"],
        "Δ": ["Δ"],
        "α": ["alfa"],
        "préstamo": ["prestamo", "PRÉSTAMOS"],
        "amortization": ["amortisation", "amortise", "amort"],
        "instalments": ["installment"],
        "6,734.24": ["6,734.24", "6734.24", "6.734,24", "6 734,24", "6734"],
        "1,234,567.89": ["1234567.89"],
        "0.045": ["0,045"],
    }.items():
        for query in queries:
            assert search(page, lesson, query).first.locator("mark").inner_text() == marked, query
    assert "Errata" in search(page, lesson, "erratum").inner_text()


@pytest.mark.sweep
def test_code_hints_and_other_figures_are_not_found(page, lesson):
    for query in ("secret_variable", "spoiler", "673.424", "45", "?"):
        assert search(page, lesson, query).count() == 0, query
        assert "Nothing was found" in page.get_by_role("status").inner_text()


@pytest.mark.sweep
def test_a_number_leads_to_its_equation_or_its_exercise(page, lesson):
    for query, anchor in {
        "(4.2)": "equation-4-2",
        "eq. 4.2": "equation-4-2",
        "exercise 4.2": "exercise-second",
        "ejercicio 4.1": "exercise-first",
        "ecuación (4.2)": "equation-4-2",
        "chapter 4": "lesson",
    }.items():
        link = search(page, lesson, query).first.get_by_role("link")
        assert link.get_attribute("href").endswith(f"04-a.html#{anchor}"), query
    assert "α = (C i)/(1−v^n)" in search(page, lesson, "(4.2)").first.inner_text()


@pytest.mark.sweep
def test_an_example_or_a_symbol_leads_however_it_is_typed(page, lesson):
    for words, queries in {
        "Example 4.1. A loan": ["example 4.1", "Ejemplo 4,1", "worked example 4.1", "4.1"],
        "Example 4.2. Another": ["example 4.2", "ejemplo 4.2"],
        "Growth": ["A"],
        "Arrears": ["a_n", "aₙ", "a_n|", r"$a_{\overline{n}|}$", "a angle n", "a_20", "s_n"],
        "Advance": ["ä", "a¨", "ä_n", r"\ddot a", r"\ddot{a}_n"],
        "Life": ["ä_x", "äx"],
        "Continuous": ["ā", r"\bar a_n"],
        "Nominal": ["i^(m)", "i(m)", "i^{(m)}", "i^(12)"],
        "Chances": ["q_x", "qx", "tpx", "_tp_x", "{}_tp_x"],
        "Gross": ["P''", "P″"],
        "Claim": ["π_k", "pi_k", r"\pi_k"],
    }.items():
        for query in queries:
            assert words in search(page, lesson, query).first.inner_text(), query
    assert search(page, lesson, "ä").locator("mark").all_inner_texts() == ["ä_n", "ä_n"]


@pytest.mark.sweep
def test_a_result_opens_at_its_place_inside_a_fold(page, lesson):
    result = search(page, lesson, "<img src=x> 6734.24")
    assert "<img src=x> stays text" in result.inner_text()
    assert not page.locator("#search-results img").count()
    result.get_by_role("link").click()
    expect(page.get_by_text("The capital reads")).to_be_in_viewport()
    assert page.evaluate("scrollY") > 1000


@pytest.mark.sweep
def test_only_the_search_page_loads_the_index_and_it_works_from_disk(fresh_page, built):
    assert not re.search(r'src="[^"]*(search|language)', (built / "04-a.html").read_text("utf-8"))
    assert search(fresh_page, built.as_uri() + "/", "prestamo").count() == 1


@pytest.mark.sweep
def test_markdown_links_reach_an_equation_and_a_named_heading(page, lesson):
    page.goto(lesson + "04-a.html")
    for words, there in {"the slip": "Errata", "the payment": "(4.2)"}.items():
        page.get_by_role("link", name=words).click()
        assert there in page.evaluate("document.querySelector(':target').parentNode.textContent")
    assert page.locator("#slip-4-1").count() == page.locator("#errata").count() == 1


@pytest.mark.sweep
def test_a_box_gets_its_kind_in_any_language(built):
    assert (built / "04-a.html").read_text("utf-8").count("finseq-box-predict") == 2


@pytest.mark.sweep
def test_a_glossary_is_turned_round(page, lesson):
    page.goto(lesson + "04-a.html")
    rows = page.locator(".finseq-reversed tr").all_inner_texts()
    expected = ["English Spanish", "annuity renta", "Draw sorteo", "yearly payment anualidad"]
    assert [" ".join(row.split()) for row in rows] == expected
    page.locator(".finseq-alphabet").get_by_text("D").click()
    assert page.locator(":target").inner_text() == "Draw"


@pytest.mark.sweep
def test_a_downloaded_notebook_installs_from_wherever_the_site_is(page, lesson):
    page.goto(lesson + "04-a.html")
    page.get_by_label("Download this page").click()
    with page.expect_download() as download:
        page.get_by_role("link", name=".ipynb").click()
    assert download.value.suggested_filename == "04-a.ipynb"
    notebook = json.loads(download.value.path().read_text(encoding="utf-8"))
    nbformat.validate(notebook)
    wheel = re.fullmatch(r'%pip install --quiet "(.*)"', notebook["cells"][1]["source"])[1]
    assert wheel.startswith(lesson) and page.request.get(wheel).body().startswith(b"PK")
    assert len(notebook["cells"]) == 6
