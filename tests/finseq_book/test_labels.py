"""A mistake's label is the same for everyone who made it, whatever their figures."""

import pytest

from finseq_book import Number, Working
from finseq_book._exercise.exercise import Exercise
from finseq_book._exercise.labels import _plain
from finseq_book._text.language import speaking


def deposit(draw):
    w = Working()
    C = w.amount("C", draw.between(11_000, 90_000, 100), "the deposit")
    years = w.count("t", draw.between(3, 9), "the years")
    rate = w.rate("j", draw.between(0.02, 0.06, 0.0025), "the yearly rate")
    i = w.step("i", rate / 12, "the monthly rate")
    n = w.step("n", 12 * years, "the months")
    wrong = {"you added the interest twice": C * (1 + 2 * i) ** n}
    value = w.step("V", C * (1 + i) ** n, "the value", slips=wrong)
    return Number(
        question=f"{C} {rate} {years}",
        answer=float(value),
        working=value,
        hint="",
        mistakes={
            f"That is the value after {years + 1} years. Stop sooner.": C * (1 + i) ** (n + 12),
            "That is far too much.": C * (1 + rate) ** n,
            "Divide the rate by 12, and not by 4. It is monthly.": C * (1 + rate / 4) ** n,
        },
    )


def labels(wrong, language="en"):
    with speaking(language):
        exercise = Exercise(deposit)
    found = set()
    for seed in range(6):
        typed = {"answer": f"{wrong(*map(float, exercise.variant(seed).question.split())):.2f}"}
        found.add(exercise.answer({"seed": seed, "typed": typed})["marks"][0]["label"])
    return found


@pytest.mark.parametrize(
    ("wrong", "label"),
    [
        (lambda C, j, t: C * (1 + j / 12) ** (12 * t), ""),
        (lambda C, j, t: 777_777.77, ""),
        (lambda C, j, t: -C * (1 + j / 12) ** (12 * t), "gave the wrong sign"),
        (
            lambda C, j, t: C * (1 + j) ** (12 * t),
            "used the yearly rate in place of the monthly rate",
        ),
        (lambda C, j, t: C * (1 + j / 6) ** (12 * t), "added the interest twice"),
        (lambda C, j, t: C * (1 + j / 12) ** (12 * t + 12), "“That is the value after … years.”"),
        (lambda C, j, t: C * (1 + j / 4) ** (12 * t), "“Divide the rate by 12, and not by 4.”"),
    ],
)
def test_six_students_with_one_mistake_share_a_label(wrong, label):
    assert labels(wrong) == {label}


def test_a_label_is_in_the_exercises_language():
    assert labels(lambda C, j, t: C * (1 + j * t), "es") == {
        "usar interés simple donde es compuesto"
    }


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        (r"Use $\frac{1 + i}{\alpha}$, *not* `v^n`.", "Use (1 + i)/α, not v^n."),
        (r"$\ddot a_{n}$", "ä_n"),
        (r"$\left(1+i\right)^{n-1} \times 1{,}05$", "(1+i)^(n−1) × 1,05"),
    ],
)
def test_a_label_is_plain_text(markup, text):
    assert _plain(markup) == text
