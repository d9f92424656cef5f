"""Every figure in the prose is vouched for, down to its last digit."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from chapters import NOTEBOOKS
from figures import Prose, figures_in

each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


@each_notebook
def test_every_figure_is_vouched_for(path):
    prose = Prose(path)
    if faults := list(prose.faults()):
        pytest.fail("\n".join([f"Mend the prose, or {prose.claims.name}:", *faults]), pytrace=False)


@pytest.mark.sweep
@each_notebook
def test_no_wrong_last_digit_would_pass(path):
    prose, passed = Prose(path), []
    for place, text in prose.texts.items():
        for figure in figures_in(text):
            for wrong in figure.neighbours():
                changed = f"{text[: figure.start]}{wrong.value:,f}{text[figure.end :]}"
                texts = prose.texts | {place: changed}
                doubted = (x.start == figure.start for x, _ in prose.doubtful(texts, place))
                if not any(doubted) and not any(prose.stale(texts)):
                    passed.append(f"{wrong} for {figure} in cell {place}")
    assert not passed


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2,600 and 1,809, 1,900.24.", ["2,600", "1,809", "1,900.24"]),
        (r"$10{,}000\times1.157625$ at $4.5\%$", ["10,000", "1.157625", "4.5%"]),
        ("$(1.05)^3$, $(1.1)^2$ and (0.25)", ["1.05", "1.1", "0.25"]),
        (r"(9.1), \tag{9.2}, §2.3, Example 4.2, exercises 4.1 and 4.3, [a](1.5.html), 1946", []),
    ],
)
def test_what_counts_as_a_figure(text, expected):
    assert list(map(str, figures_in(text))) == expected


@pytest.mark.parametrize(
    ("text", "claims", "fault"),
    [
        ("It is 2,600.01, or about 2,600, at 5.3%.", "", None),
        ("It is 2,600.02.", "", "2,600.01 would pass too"),
        ("Far above it was 77.25.", "", "Add  '77.25': <what computes it>,  to FIGURES"),
        ("Pay 9.98 now.", "", "9.99 would pass too"),
        ("Pay 9.98 now.", "FIGURES = {'Pay 9.98': 499 / 50}", None),
        ("1.05 cubed is 1.1576.", "FIGURES = {'1.1576': 1.05**3}", None),
        ("1.07 cubed is 1.1576.", "FIGURES = {'1.1576': 1.05**3}", "1.07 in"),
        ("It is 1.1577.", "FIGURES = {'1.1577': 1.05**3}", "comes to 1.1576"),
        ("It is 15.76%.", "FIGURES = {'15.76%': 1.05**3 - 1}", None),
        ("It is 1.1577.", "FIGURES = {'1.1577': 1.1577}", "computes nothing"),
        ("It is 1.5.", "FIGURES = {'1.5': float('nan')}", "comes to nan"),
        ("Guess 70,000.", "GIVEN = ['70,000']", None),
        ("Guess.", "GIVEN = ['70,000']", "not in the prose"),
        ("It is 38.05.", "def test_it(): assert gain() == '38.05'", None),
        ("It is 38.05.", "# 38.05", "nothing vouches"),
    ],
)
def test_the_rule(tmp_path, text, claims, fault):
    printed = ["77.25", "", "9.98 9.99", "2,600.01 0.0526"]
    cells = [new_code_cell(outputs=[new_output("stream", text=x)]) for x in printed]
    nbformat.write(new_notebook(cells=[*cells, new_markdown_cell(text)]), tmp_path / "one.ipynb")
    (tmp_path / "test_one.py").write_text(claims)
    faults = list(Prose(tmp_path / "one.ipynb", tmp_path).faults())
    assert [fault in found for found in faults] == [True] if fault else not faults
