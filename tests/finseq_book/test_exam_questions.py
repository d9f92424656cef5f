"""Problems in parts, multiple choice, the numbers after A and B, and rounded factors."""

from collections import Counter

import pytest

from chapters import reply_to
from finseq_book import Blank, FindAB, MultipleChoice, Number, Part, Parts, exercise
from finseq_book._hosts.exercise_panel import ExercisePanel

WORDS = {"question": "Q", "hint": "H", "solution": "S"}


@exercise
def loan(draw):
    """1,000 at 10% over two years: 576.19 a year, and 523.81 owed after the first."""
    payment = Blank(12_100 / 21, mistakes={"Interest alone.": 100})
    interest = Blank(100)
    repaid = Blank(uses=[payment, interest], rule=lambda paid, owed: paid - owed)
    debt = Blank(11_000 / 21, uses=[repaid], rule=lambda repaid: 1_000 - repaid)
    total = Blank(uses=[payment], rule=lambda paid: 1_000 * paid)
    rows = {"Year": [1], "Interest": [interest], "Repaid": [repaid], "Debt": [debt]}
    parts = [Part("It pays ___.", [payment]), Part("Rows", table=rows), Part("1,000 pay?", [total])]
    return Parts(question="Q", hint=["First", "Second"], parts=parts)


@pytest.mark.parametrize(
    ("typed", "verdicts", "result"),
    [
        ("576.19|100|476.19|523.81|576190.48", "right right right right right", "right"),
        ("576.19|100|476.19|523.81|576190", "right right right right right", "right"),
        ("600|100|500|500|600000", "wrong right follows follows follows", "wrong"),
        ("600|100|476.19|523.81|1", "wrong right right right wrong", "wrong"),
        ("600||500||", "wrong empty follows empty empty", "wrong"),
        ("576.19|100|400|600|", "right right wrong follows empty", "wrong"),
        ("0|0|0|1000|0", "wrong wrong wrong wrong wrong", "wrong"),
        ("what|100|476.19||", "unreadable right right empty empty", "unreadable"),
        ("1e308|-1e308|5||5", "wrong wrong wrong empty wrong", "wrong"),
        ("||||", "empty empty empty empty empty", "unreadable"),
    ],
)
def test_each_part_is_marked_and_a_slip_is_followed(typed, verdicts, result):
    boxes = dict(zip(["a", "b1", "b2", "b3", "c"], typed.split("|"), strict=True))
    reply = loan.answer({"typed": boxes})
    assert [mark["verdict"] for mark in reply["marks"]] == verdicts.split()
    assert reply["result"] == result
    assert reply["earned"] == verdicts.count("right") + verdicts.count("follows")
    assert ("earns its mark" in reply["html"]) == ("follows" in verdicts)


def test_a_marking_names_the_mistake():
    reply = loan.answer({"typed": {"a": "100"}})
    assert {"part": "a", "verdict": "wrong", "mistake": "mistake-1"}.items() <= (
        reply["marks"][0].items()
    )
    assert "Interest alone." in reply["html"]
    assert loan.answer({"typed": {"a": "576.19"}})["tone"] == "partial"


def test_hints_come_one_inside_the_other():
    help = loan.answer({})["help"]
    assert help.index("Hint 1 of 2") < help.index("Hint 2 of 2") < help.index("</details>")
    assert "<strong>576.19</strong>." in help


def test_a_problem_that_contradicts_itself_is_refused():
    first = Blank(1)
    with pytest.raises(ValueError, match="rule gives 2"):
        Blank(3, uses=[first], rule=lambda x: 2 * x)
    with pytest.raises(ValueError, match="after every blank that it uses"):
        Parts(parts=[Part("", [Blank(uses=[first], rule=abs), first])], **WORDS)
    with pytest.raises(ValueError, match="one for each ___"):
        Part("___ and ___", [first])
    with pytest.raises(ValueError, match="by_hand gives 2"):
        Number(answer=1, by_hand=lambda r: r(2), **WORDS)


@pytest.mark.parametrize(
    ("typed", "verdict", "words"),
    [
        ("129,504.57", "right", "Right."),
        ("129,505.16", "rounded", "Right method."),  # 1,000,000 / 7.7217
        ("129,500.13", "rounded", "Right method."),  # 1,000,000 / ((1 - 0.6139) / 0.05)
        ("129,520", "wrong", "Very close"),
        ("123,337.69", "wrong", "hint"),  # paid in advance
    ],
)
def test_factors_rounded_to_four_decimals(typed, verdict, words):
    question = Number(
        answer=129_504.574965, by_hand=lambda r: 1e6 / r((1 - r(1.05**-10)) / 0.05), **WORDS
    )
    reply = reply_to(question, {"answer": typed})
    assert reply["marks"][0]["verdict"] == verdict and words in reply["html"]


@exercise
def larger(draw):
    options = [("$2^3$", "That is 8."), ("$3^2$", True), ("Neither", "They differ.")]
    return MultipleChoice(options=options, **WORDS)


def test_the_right_option_moves_and_each_keeps_its_reply():
    places = Counter()
    for seed in range(60):
        shown = larger.answer({"seed": seed})["question"].split("<li>")[1:]
        for letter, words in zip("abc", shown, strict=True):
            reply = larger.answer({"seed": seed, "typed": {"choice": letter}})
            assert (reply["result"] == "right") == ("3^2" in words)
            assert ("That is 8." in reply["html"]) == ("2^3" in words)
            places[letter] += "3^2" in words
    assert min(places.values()) >= 10
    assert larger.answer({"typed": {"choice": "<z>"}})["result"] == "unreadable"


SAVING = FindAB(
    letters={"i": 0.1, "alpha": 100},
    A="1+i",
    B="alpha(1+i)",
    first=0,
    last=364.1,
    periods=3,
    then="What is saved after two years?",
    **WORDS,
)


@pytest.mark.parametrize(
    ("B", "balance", "result", "earned"),
    [
        ("alpha(1+i)", "", "right", 1),
        ("alpha(1+i)", "231", "right", 2),
        ("alpha(1+i)", "210", "wrong", 1),
        ("alpha", "210", "wrong", 1),
        ("alpha", "211", "wrong", 0),
        ("0", "0", "wrong", 0),
    ],
)
def test_the_numbers_after_a_and_b_are_a_part_of_their_own(B, balance, result, earned):
    reply = reply_to(SAVING, {"A": "1+i", "B": B, "answer": balance})
    assert (reply["result"], reply["earned"], reply["solved"]) == (result, earned, earned == 2)


def test_the_new_kinds_in_a_notebook():
    panel = ExercisePanel(loan)
    panel.inputs["a"].value, panel.inputs["b2"].value = "600", "500"
    panel.form.children[-2].click()
    assert "Marks: 1 out of 5" in panel.reply.value
    panel.checked_at = 0
    panel.inputs["a"].value = "601"
    assert not panel.reply.value, "a reply must not outlive its answer"

    panel = ExercisePanel(larger)
    verdicts = []
    for option in panel.form.children[:3]:
        option.click()
        verdicts.append('data-verdict="right"' in panel.reply.value)
    assert verdicts == ["3^2" in words for words in panel.question.value.split("<li>")[1:]]
