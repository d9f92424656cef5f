"""An exam's papers and marking scheme, and the wrong answers that every key lists."""

import json
import re
from fractions import Fraction

import pytest
from bs4 import BeautifulSoup

from chapters import CHAPTERS, EXERCISES, ROOT
from finseq_book import Number
from finseq_book._commands.moodle import _book_title
from finseq_book._commands.naming import chosen
from finseq_book._exercise.exercise import Exercise
from finseq_book._homework import requests
from finseq_book._homework.answers import numbers
from finseq_book._homework.assignment import Assignment
from finseq_book._homework.drawing import draw
from finseq_book._homework.key import key_page
from finseq_book._homework.key_table import key_rows
from finseq_book._homework.moodle import bank
from finseq_book._homework.points import shares
from finseq_book._homework.wrong_answers import wrong_answers
from finseq_book._hosts.packing import stored_specs
from finseq_book._text.language import speaking
from sample import sampled

SPECS = {json.loads(x)["name"]: x for x in stored_specs(ROOT / "notebooks/04-loans.ipynb")}
ASKED = {"4.12": "exam_level_loan", "4.1": "monthly_payment", "4.11": "name_the_system"}


def made(want, points=("6,5", "2.5", "1"), **texts):
    exam = {"heading": "", "date": "", "time": "", "instructions": "", **texts}
    exam["questions"] = [{"points": x, "room": "half"} for x in points]
    request = {"want": want, "exercises": [[n, SPECS[name]] for n, name in ASKED.items()]}
    request |= {"count": "2", "seed": "kite", "tolerance": "", "packed": False, "language": "en"}
    while "progress" in (reply := requests.answer(request | {"exam": exam})):
        pass
    return BeautifulSoup(reply["html"], "html.parser") if "html" in reply else reply


def test_a_paper_has_the_teachers_words_and_gives_no_method_away():
    texts = {
        "heading": "<b>Final</b> $5",
        "date": "14 June",
        "time": "2 h",
        "instructions": "A & B",
    }
    papers = made("sheets", **texts)
    for paper in papers.select(".sheet"):
        assert all(x in paper.text for x in (*texts.values(), "Student number", "Total: 10 points"))
        assert [x.contents[0].strip() for x in paper.select("h2")] == [
            "Question 1 (6.5 points)",
            "Question 2 (2.5 points)",
            "Question 3 (1 point)",
        ]
        assert "A mortgage of" in paper.select("article")[1].text
    titles = [
        EXERCISES[f"04-loans/{name}"].title for name in ("exam_level_loan", "monthly_payment")
    ]
    assert not any(x in papers.text for x in (*titles, "exercise", "kite"))
    assert len(papers.select(".sheet")) == 2


def test_the_scheme_shares_out_the_points_and_names_the_slips():
    scheme = made("key")
    for paper in scheme.select(".sheet"):
        given = [[Fraction(x.text) for x in q.select(".points")] for q in paper.select("article")]
        assert [sum(x) for x in given] == [6.5, 2.5, 1]
        assert given[1] == [0.5] * 5, "the equation, and four steps"
    mortgage = scheme.select("article")[1]
    terms = re.search(r"of ([\d\s]+) euros.*?(\d+) years.*?([\d.]+)%", mortgage.text).groups()
    C, years, rate = (float("".join(x.split())) for x in terms)
    i = rate / 1200
    payment = C * i / (1 - (1 + i) ** (-12 * years))
    right, *wrong = (x.text for x in mortgage.select(".results b"))
    assert right == f"{payment:,.2f}"
    effective = (1 + rate / 100) ** (1 / 12) - 1
    assert f"{C * effective / (1 - (1 + effective) ** (-12 * years)):,.2f}" in wrong


@pytest.mark.parametrize("text", ["", "0", "-1", "lots", "0.33", "101", "1e999"])
def test_points_are_refused_by_their_box(text):
    reply = made("sheets", points=("1", text, "1"))
    assert reply["field"] == "points-2" and "question 2 must be" in reply["refused"]


@pytest.mark.parametrize(
    ("points", "answers", "expected"),
    [
        ("10", "..!", "3 3 4"),
        ("2", "..!", "0.5 0.5 1"),
        ("2", ".!..!", "0.25 0.5 0.25 0.5 0.5"),
        ("1", "....!", "0.2 0.2 0.2 0.2 0.2"),
        ("0.75", "!", "0.75"),
    ],
)
def test_points_come_in_a_teachers_fractions(points, answers, expected):
    found = shares(Fraction(points), [x == "!" for x in answers])
    assert [x.points for x in found] == list(map(Fraction, expected.split()))


def test_every_step_is_covered_and_the_points_add_up():
    for points in (Fraction(n, 20) for n in range(1, 130)):
        for steps in range(1, 30):
            found = shares(points, [False] * steps)
            assert sum(x.points for x in found) == points and sum(x.steps for x in found) == steps
            assert all(x.points > 0 and x.steps > 0 for x in found)


@pytest.mark.parametrize("chapter", sampled({path.stem: path for path in CHAPTERS}))
def test_no_listed_wrong_answer_would_earn_its_mark(chapter):
    for drawn in draw(chosen([str(chapter)]), 2, "7"):
        for question in drawn.questions:
            wrong = wrong_answers(question, drawn.exercise.function, 0)
            assert wrong and question._stages(), drawn.label
            for name, numeric in numbers(question).items():
                for value, cause in wrong.get(name, ()):
                    mark = numeric._mark_text(name, f"{value:.8f}" + "%" * numeric.percent)
                    assert cause and not mark.earned, (drawn.label, name, cause)


def interest(draw):
    """Interest"""
    years = draw.choice([2, 3])
    mistakes = {"That is <one> year's interest.": 50}
    return Number(question=f"{years}?", answer=50 * years, mistakes=mistakes, hint="", solution="")


def test_a_homework_key_words_each_slip_once():
    work = Assignment(draw({"1.1": Exercise(interest)}, 2, "7"), 2, "7", 0)
    key = BeautifulSoup(key_page(work), "html.parser")
    assert [x.text for x in key.select(".slips li p")] == ["S1 “That is <one> year's interest.”"]
    assert [x.text for x in key.select(".wrong")] == ["S1 50.00"] * 2
    assert key_rows(work)[1][-1] == "50.00: “That is <one> year's interest.”"


def test_a_bank_stands_under_its_own_books_title(tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    with speaking("es"):
        assert _book_title() == "La sucesión financiera"
    monkeypatch.chdir(tmp_path)
    assert _book_title() == ""
    (tmp_path / "_config.yml").write_text("title: Loans 26/27")
    xml = bank(draw({"1.1": Exercise(interest)}, 1, "7"), book=_book_title()).xml
    assert "[top/Loans 26//27/1.1 Interest]" in xml
