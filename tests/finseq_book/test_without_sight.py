"""What a screen reader is given: formulas as a teacher says them, and a chart's numbers."""

import re

import pytest
from bs4 import BeautifulSoup

from finseq_book import Bars, Chart, Line, Marks, Slider
from finseq_book._draw.chart_numbers import numbers_html
from finseq_book._text.language import speaking
from finseq_book.site._search import indexed
from finseq_book.site._slider_units import spoken_forms
from finseq_book.site._typesetting import typeset

SAID = {
    r"a_{\overline{6}|}": "a angle 6",
    r"\ddot a_{\overline{n}\vert\,i}": "a double dot angle n at rate i",
    r"s^{(12)}_{\overline{n}|}": "s upper 12 angle n",
    r"\bar a_{\overline{n}|}": "a bar angle n",
    r"{}_{t|}a_{\overline{n}|}": "t deferred a angle n",
    r"A_{x:\overline{n}|}": "A x angle n",
    r"i^{(4)}": "i upper 4",
}


def typeset_page(*formulas):
    spans = "".join(rf'<span class="math">\({tex}\)</span>' for tex in formulas)
    return BeautifulSoup(typeset({"page": f"</head>{spans}"})["page"], "html.parser")


def test_actuarial_symbols_are_spelt_out_and_a_power_stays_a_power():
    page = typeset_page(*SAID, "(1+i)^{(n)}")
    *symbols, power = page.select("math")
    assert [one.get_text(" ") for one in symbols] == list(SAID.values())
    assert not any(one.select("menclose, msub, msup, msubsup, mover") for one in symbols)
    assert power.msup and "upper" not in power.text
    assert page.select_one("mjx-math mjx-menclose"), "the angle is still drawn"


def test_search_still_reads_the_symbols():
    formula = r'<span class="math">\(\ddot a_{\overline{n}|}=i^{(m)}\)</span>'
    html = typeset({"page": f'</head><article class="bd-article"><p>{formula}</p></article>'})
    page, (passage,) = indexed(html["page"])
    assert passage.text == "ä_n = i^(m)" and "data-written" not in page


def test_they_are_spelt_in_the_editions_language():
    with speaking("es"):
        assert typeset_page(r"a_{\overline{6}|\,i}").math.get_text(" ") == "a ángulo 6 al tanto i"


def rows_of(chart):
    tables = BeautifulSoup(numbers_html(chart), "html.parser").select("table")
    return [[row.get_text("|") for row in table.select("tr")] for table in tables]


def test_a_table_has_each_bars_own_height_and_each_series_own_x():
    series = [
        Bars("Interest", [30, 20]),
        Bars("Repaid", [70, -80]),
        Line("Level", 100),
        Marks("End", [1250.5], x=[2.5]),
    ]
    assert rows_of(Chart([1, 2], series, x_label="Year", y_label="Euros", alt="Bars")) == [
        ["Year|Interest|Repaid|Level", "1|30.00|70.00|100.00", "2|20.00|−80.00|100.00"],
        ["Year|End", "2.5000|1,250.50"],
    ]


def test_rates_are_percentages_and_series_of_one_name_both_stay():
    series = [Line("<Rate>", [0.05]), Line("<Rate>", [0.0625])]
    chart = Chart([1], series, x_label="Year", y_label="Rate", alt="Lines", percent=True)
    assert [re.sub(" ", "", row) for row in rows_of(chart)[0]] == [
        "Year|<Rate>|<Rate>",
        "1|5.00%|6.25%",
    ]


@pytest.mark.parametrize(
    ("more", "forms"),
    [
        ({"percent": True}, ("{value} percent", "{value} percent")),
        ({"units": "years"}, ("{value} year", "{value} years")),
        ({"units": "sheep"}, ("{value} sheep", "{value} sheep")),
        ({"label": "Factor"}, ("Factor: {value}", "Factor: {value}")),
    ],
)
def test_a_sliders_value_is_said_with_its_units(more, forms):
    assert spoken_forms(Slider(1, 0, 2, **more)) == forms
