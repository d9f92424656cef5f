"""The key: what it accepts, and that nobody can misread it."""

import csv
import io
import re
from html import unescape

import pytest
from openpyxl import load_workbook

from chapters import CHAPTERS
from finseq_book import FindAB, Number
from finseq_book._commands.naming import chosen
from finseq_book._draw.spreadsheets import csv_file
from finseq_book._exercise.exercise import Exercise
from finseq_book._homework.answers import Figure, answers, numbers
from finseq_book._homework.assignment import Assignment
from finseq_book._homework.drawing import draw
from finseq_book._homework.key import key_page
from finseq_book._homework.key_table import key_rows, key_workbook
from finseq_book._homework.sheets import sheets_page
from finseq_book._homework.tolerance import read_tolerance
from finseq_book._homework.unmistakable import unmistakable
from finseq_book._text.language import speaking
from sample import sampled


def setting(tolerance=0.0, seed="7", **terms):
    def asking(draw):
        """One question"""
        return Number(question="How much?", hint="", solution="", **terms)

    return Assignment(draw({"4.10": Exercise(asking)}, 1, seed), 1, seed, tolerance)


def text_of(html):
    return " ".join(unescape(re.sub("<[^>]*>", " ", html)).replace("{,}", ",").split(" "))


@pytest.mark.parametrize(
    ("terms", "line"),
    [
        ({"answer": 569.384}, "569.38|569.38 to 569.39"),
        ({"answer": 1920.3}, "1,920.30|1,920.29 to 1,920.31"),
        ({"answer": -12.004}, "−12.00|−12.01 to −12.00"),
        ({"answer": 7.72173, "within": 0.001}, "7.7217|7.7208 to 7.7227"),
        ({"answer": 1250.4, "within": 1}, "1,250.40|1,249.40 to 1,251.40"),
        ({"answer": 0.04125, "within": 1e-5, "percent": True}, "4.1250%|4.1240 to 4.1260"),
        ({"answer": 1250, "within": 0, "tolerance": 0.05}, "1\u202f250|exact"),
        ({"answer": 1.125, "within": 0}, "1.1250|exact"),
        ({"answer": 2000, "tolerance": 0.005}, "2,000.00|1,990.00 to 2,010.00"),
        ({"answer": 1, "tolerance": 0.005}, "1.00|0.99 to 1.01"),
    ],
)
def test_an_answer_and_its_range(terms, line):
    cells = re.findall("<td>(?:<b>)?([^<]*)", key_page(setting(**terms)))
    assert "|".join(cells) == line


@pytest.mark.parametrize(
    ("language", "given", "shown"),
    [
        ("en", "569.384, then 20,000.", "569.3840, then 20\u202f000."),
        ("en", r"\(1.045 \times 2{,}500\)", r"\(1.0450 \times 2\,500\)"),
        ("en", r"0.125 1,920.315 1,000,000 1234.567 (4.10) \(1{,}920.315\)", None),
        ("es", "569,384 y 20.000.", "569,3840 y 20\u202f000."),
        ("es", r"\(1{,}045 \times 2.500\)", r"\(1{,}0450 \times 2\,500\)"),
        ("es", r"0,125 1.920,315 1.000.000 \(1.920{,}315\)", None),
    ],
)
def test_only_a_doubtful_numeral_is_rewritten(language, given, shown):
    with speaking(language):
        assert unmistakable(f"<p>{given}</p>") == f"<p>{shown or given}</p>"


@pytest.mark.parametrize("chapter", sampled({path.stem: path for path in CHAPTERS}))
def test_a_chapters_key(chapter):
    work = Assignment(draw(chosen([str(chapter)]), 3, "7"), 3, "7", 0.0)
    page = re.sub("<code>=.*?</code>", "", key_page(work))  # a formula's commas part its arguments
    for text in (text_of(page), csv_file(key_rows(work)).replace(",", " ")):
        numerals = re.findall(r"\d+(?:[.,]\d+)*", text)
        assert [x for x in numerals if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", x)] == []

    # The book's own marking accepts each end of a range, and nothing just beyond.
    for question in (question for drawn in work.drawn for question in drawn.questions):
        for name, numeric in numbers(question).items():
            figure = answers(question, 0)[name]
            assert isinstance(figure, Figure)
            (low, high), step = figure.written_edges(), 10.0**-figure.places
            typed = (f"{x:.9f}{'%' * figure.percent}" for x in (low - step, low, high, high + step))
            right = [numeric._mark_text("", x).verdict == "right" for x in typed]
            assert right == [False, True, True, False], (question.question, name)


def test_the_spreadsheets_hold_numbers():
    work = setting(0.01, "=1+1", answer=569.384)
    book = load_workbook(io.BytesIO(key_workbook(work, key_rows(work))))
    row = [cell.value for cell in book["Key"][2]]
    assert row[:4] == [1, 1, "4.10 One question", None]
    assert row[4:7] == pytest.approx([569.384, 563.69016, 575.07784])
    assert book["Key"]["E2"].number_format == "0.0000"
    assert "Seed: =1+1. Tolerance: 1%." in book["About"]["A2"].value
    written = list(csv.reader(io.StringIO(csv_file(key_rows(work)))))[1]
    assert written[4:7] == ["569.3840", "563.69016", "575.07784"]


def test_a_tolerance_stops_short_of_a_mistake_and_both_teacher_and_student_are_told():
    terms = {"answer": 1000, "mistakes": {"One period too few.": 1008}}
    clear, narrowed = setting(0.003, **terms), setting(0.01, **terms)
    assert "997.00 to 1,003.00" in key_page(clear) and "996.40 to 1,003.60" in key_page(narrowed)
    assert clear.notices() == [] and narrowed.notices()[0].endswith("variants of: 4.10.")
    assert "only" not in sheets_page(clear) and "is only 0.36%." in sheets_page(narrowed)


def test_a_tolerance_stops_short_of_the_balance_of_a_wrong_sequence():
    question = FindAB(
        question="Save.",
        hint="",
        solution="",
        letters={"i": 0.01, "D": 100},
        A="1+i",
        B="D",
        first=0,
        last=303.01,
        periods=3,
        mistakes={"No interest.": ("1", "D")},
        then="And after two years?",
    )
    *_, balance = answers(question, 0.005).values()  # it is 201, and 200 with no interest
    assert (balance.low, balance.high) == pytest.approx((200.55, 201.45))


@pytest.mark.parametrize("chapter", sampled({path.stem: path for path in CHAPTERS}))
def test_no_key_passes_a_known_mistake(chapter):
    for drawn in draw(chosen([str(chapter)]), 3, "7"):
        for question in drawn.questions:
            key = answers(question, 0.02)
            for name, numeric in numbers(question).items():
                wrong = (x * (100 if numeric.percent else 1) for x in numeric.mistakes.values())
                assert not any(key[name].low <= x <= key[name].high for x in wrong), drawn.label


def test_the_seed_is_in_the_key_as_text_and_not_on_the_sheets():
    work = setting(0.005, "<b>kite", answer=1)
    assert "Seed: &lt;b&gt;kite." in key_page(work) and "kite" not in sheets_page(work)
    assert f"Set {work.code}" in key_page(work) and f"Set {work.code}" in sheets_page(work)
    assert "within 0.5% of the right one" in sheets_page(work)


@pytest.mark.parametrize("text", ["-1", "11", "lots", "nan", "1e999"])
def test_a_tolerance_is_refused(text):
    with pytest.raises(ValueError, match="from 0 to 10%"):
        read_tolerance(text)
