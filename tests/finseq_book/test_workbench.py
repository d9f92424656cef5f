"""The workbench: its presets against the models, its refusals, and whatever may be typed."""

import random
import re
from fractions import Fraction

import numpy as np
import pytest

from finseq import Loan
from finseq_book._text.numerals import COMMA, POINT, converted
from finseq_book.workbench import PRESETS, work_out
from finseq_book.workbench._presets import GALLERY
from finseq_book.workbench._reading import read
from finseq_book.workbench._solving import MAX_PERIODS, solution
from products import MODELS, assert_agrees, inputs, variations

LOAN = PRESETS["Ch. 4: Level loan"]


def solved(**texts):
    problem = read(**LOAN | texts)
    result = solution(problem)
    return result.values.constants.get(problem.unknown), result.y


def with_terms(product, terms):
    changed = {name: (repr(value), "") for name, value in terms.items()}
    return product._replace(terms={**product.terms, **changed}).texts


def test_every_preset_has_a_model():
    assert list(GALLERY) == list(MODELS) and len(PRESETS) == len(GALLERY)


@pytest.mark.parametrize("case", ["as given", "changed", "no interest"])
@pytest.mark.parametrize("product", GALLERY.values(), ids=GALLERY)
def test_a_preset_agrees_with_its_model(product, case):
    terms = variations(product)[case]
    texts = product.texts if case == "as given" else with_terms(product, terms)
    assert_agrees(product, terms, *solved(**texts))
    assert "No formula uses" not in work_out(**texts)._note


@pytest.mark.parametrize("name", ["constant-principal", "bullet-loan"])
def test_a_loan_with_no_unknown_has_the_models_payments(name):
    loan = Loan(10_000, 0.05, 5, name.removesuffix("-loan").replace("-", "_"))
    payments = work_out(**GALLERY[name].texts)._table._columns["α_{k}"]
    assert payments == pytest.approx(loan.columns()["payment"])


@pytest.mark.parametrize("rate", [-0.2, 1e-12, 0.3, 1.5])
@pytest.mark.parametrize("name", ["level-loan", "yearly-premiums"])
def test_a_long_term_is_run_in_the_stable_direction(name, rate):
    terms = inputs(GALLERY[name]) | {"i": rate, "n": MAX_PERIODS}
    assert_agrees(GALLERY[name], terms, *solved(**with_terms(GALLERY[name], terms)))


def test_a_sequence_that_shrinks_and_then_grows_is_taken_from_both_ends():
    x, y = solved(A="if(k <= 100, 0.5, 2)", B="alpha", first="7", last="3", periods="200")
    A = [Fraction(1, 2)] * 100 + [Fraction(2)] * 100

    def run(x):
        terms = [Fraction(7)]
        for a in A:
            terms.append(a * terms[-1] + x)
        return terms

    exact = (3 - run(0)[-1]) / (run(1)[-1] - run(0)[-1])
    assert x == pytest.approx(float(exact), rel=1e-9)
    assert y == pytest.approx([float(term) for term in run(exact)], abs=1e-12)


@pytest.mark.parametrize(
    ("texts", "unknown"),
    [
        ({"B": "-α", "unknown": "α"}, 2309.7479812827),
        ({"terms": "C=10000; i=5%; n=5; half=alpha/2; all=half+half;", "B": "-all"}, 2309.74798128),
        ({"terms": "C = max(1; 10000); i = 5%; n = 5; square = alpha^2"}, 2309.7479812827),
        ({"terms": "i = 25%; n = 2", "B": "-125", "first": "C", "unknown": "C"}, 180),
        ({"terms": "C = 100; i = 0; n = 3", "last": "2 alpha"}, 20),
        ({"A": "k > 2", "B": "alpha", "last": "40"}, 10),
        ({"B": "alpha - i C", "last": "C"}, 0),
    ],
)
def test_the_unknown_may_stand_wherever_it_is_linear(texts, unknown):
    assert solved(**texts)[0] == pytest.approx(unknown, abs=1e-7)


def test_two_ends_that_agree_need_no_unknown():
    assert solved(B="-C i/(1 - (1+i)^-n)", unknown="")[1] == pytest.approx(Loan(1e4, 0.05, 5).y)


@pytest.mark.parametrize(
    ("texts", "reason"),
    [
        ({"B": "-100"}, "nothing fixes it"),
        ({"B": "alpha - alpha"}, "no net effect"),
        ({"B": "alpha(1+i) - alpha - alpha i"}, "no net effect"),
        ({"B": "if(k = 1, alpha, if(k = 2, -alpha(1+i), 0))"}, "no net effect"),
        ({"B": "-i C + (k = n) alpha", "periods": "n", "terms": "C=1e4; i=5%; n=600"}, "so little"),
        ({"unknown": "alpha, beta"}, "only one unknown"),
        ({"unknown": "C"}, "take it out of the terms"),
        ({"last": ""}, "both the first and the last"),
        ({"B": "-2000", "unknown": ""}, "ends at 1,711.55, not at 0"),
        ({"B": "-500", "unknown": "", "periods": "600"}, "one end fixes the other"),
        ({"B": "0", "unknown": "", "first": "", "last": "?"}, "Give the first value or the last"),
        ({"A": "k - 2", "B": "1", "unknown": "", "first": ""}, "zero in period 2"),
        ({"A": "(1+i) - 1 - i", "B": "1", "unknown": "", "first": ""}, "zero in period 1"),
        ({"B": "-C i/(1 - (1+i)^-600)", "unknown": "", "last": "", "periods": "600"}, "Rounding"),
        ({"A": "1e100", "B": "0", "unknown": "", "last": ""}, "too large"),
        ({"B": "-alpha/(k-3)"}, "B in period 3: it divides by zero"),
        ({"B": "max(y - 100, 0)"}, "Leave the balance y out of B"),
        ({"B": "__import__('os')"}, "could not read B"),
        ({"B": "9^9^9 alpha"}, "too large"),
        ({"periods": "601"}, "from 1 to 600"),
        ({"periods": "2.5"}, "whole number"),
        ({"periods": "k"}, "cannot use k"),
        ({"terms": "C = 10000, i = 5%, n = 5"}, "semicolons"),
        ({"terms": "C = max(10,000, 5); i = 5%; n = 5"}, "comma"),
        ({"terms": "C = 1; C = 2"}, "defined twice"),
        ({"terms": "C = C + 1"}, "defined before"),
        ({"terms": "C = 2e; e = 1"}, "uses e"),
        ({"terms": "k = 1"}, "k stands for the period"),
        ({"terms": "2x = 1"}, "cannot name a term"),
    ],
)
def test_what_has_no_single_answer_is_refused_with_its_reason(texts, reason):
    with pytest.raises(ValueError, match=reason):
        work_out(**LOAN | texts)


def test_the_view_says_how_it_read_the_boxes():
    view = work_out(**LOAN | {"terms": "C = 10,0; i = 5%; n = 5; b = -1; z = 2", "B": "bk-alpha"})
    assert view._coefficients["A"] == "1 + i = 1.05"
    assert view._coefficients["B"].startswith("b × k − α = (-1) × k − ")
    assert "C = 10; i = 0.05" in view._note and "No formula uses z." in view._note


@pytest.mark.parametrize(
    "texts",
    [
        *({"terms": f"C = {C}; i = 5%; n = 5"} for C in ("10,000", "10 000 €", "10.000,00", "10⁴")),
        *({"terms": f"C = 1e4; i = {i}; n = 5"} for i in ("5,0%", "0,05", "5 percent", "0·05")),
        {"terms": "C＝10000；i＝5％；n＝5"},
        {"terms": "C = 10000\ni = 5% = 0.05\nn = 5."},
        {"terms": "C₀ = 10000; i = 5%; n = 5", "first": "C_{0}"},
        *({"A": A} for A in ("1+i = 1.05", "A = 1+i", "=1+i", "A_{k} = 1 + i ≈ 1.05", "√(1+i)²")),
        *({"first": first} for first in ("C = 10000", "y_1 = 10,000", "y[1] = C")),
        {"periods": "n = 5"},
        {"B": "-alpha a(i, n)/a(0,05; 5)"},
        {"B": "-alpha s(i, 1)"},
        {"terms": "C = 1e4; i = 5%; n = 5; s = 2; a = 1", "B": "-s(alpha/2) a(1)"},
    ],
)
def test_one_loan_however_it_is_typed(texts):
    assert solved(**texts)[0] == pytest.approx(2309.7479812827)  # 10,000 over 4.329476671


@pytest.mark.parametrize("B", ["if(k<3,100,200)", "if(k<3;100,200)", "max(1,100)"])
def test_a_comma_parts_a_functions_values(B):
    view = work_out(**LOAN | {"last": "", "unknown": "", "B": B})
    assert view._table._columns["B_{k}"][0] == 100


@pytest.mark.parametrize(
    ("texts", "rule", "facts"),
    [
        ({"first": "C = 20000"}, "sides-differ", {"left": "10,000", "right": "20,000"}),
        ({"A": "1+i = 1.06"}, "sides-differ", {"place": "A"}),
        ({"periods": "n = 10"}, "sides-differ", {}),
        ({"B": "-alpha = -2309.75"}, "sides-unknown", {"unknown": "alpha"}),
        ({"terms": "C = 20k; i = 5%; n = 5"}, "doubt", {"place": "the term C"}),
        ({"B": "-alpha - i K"}, "doubt", {"place": "B"}),
        ({"B": "-alpha/(k-3)"}, "no-value-in-period", {"period": 3}),
        ({"terms": "1.5½ = 2"}, "term-name", {}),
    ],
)
def test_a_refusal_is_data(texts, rule, facts):
    with pytest.raises(ValueError) as refusal:
        work_out(**LOAN | texts)
    assert refusal.value.rule == rule and facts.items() <= refusal.value.facts.items()
    assert all(str(fact) in str(refusal.value) for fact in facts.values())


@pytest.mark.parametrize("product", GALLERY.values(), ids=GALLERY)
def test_a_preset_is_the_same_problem_with_decimal_commas(product):
    texts = {box: converted(text, POINT, COMMA) for box, text in product.texts.items()}
    assert read(**texts, convention=COMMA) == read(**product.texts)


def random_formula(chance, letters, depth):
    if depth == 0 or chance.random() < 0.25:
        return chance.choice([*letters, *letters, "0", "1", "2", "0.5", "5%", "1e-9", "1e150"])
    a, b, c = (random_formula(chance, letters, depth - 1) for _ in range(3))
    shapes = "({0}+{1}) ({0}-{1}) {0}*{1} {0}/{1} {0}^{1} -{0} exp({0}) ln({0}) max({0},{1})"
    return chance.choice([*shapes.split(), "if({0}<{1},{2},{0})", "({0}+{1})"]).format(a, b, c)


def random_texts(chance):
    unknown = chance.choice(["", "x"])
    ends = [random_formula(chance, ["C", *unknown], 1) for _ in range(2)]
    if not unknown and chance.random() < 0.9:
        ends[chance.randrange(2)] = ""
    return {
        "terms": f"C = 100; i = 5%; t = {random_formula(chance, ['C', 'k', *unknown], 2)}",
        "A": chance.choice(["1+i", random_formula(chance, ["i", "k", *unknown], 2)]),
        "B": random_formula(chance, ["C", "k", "t", *unknown * 2], 2),
        "first": ends[0],
        "last": ends[1],
        "periods": chance.choice(["1", "2", "7", "40"]),
        "unknown": unknown,
    }


@pytest.mark.sweep
def test_random_formulas_are_refused_or_obey_the_recurrence():
    chance, answers = random.Random(17), 0
    for _ in range(1500):
        problem = read(**(texts := random_texts(chance)))
        try:
            _, _, y, values, _, _ = solution(problem)
        except ValueError:
            continue
        answers += 1
        letters = dict(values.constants)
        for k in range(1, len(y)):
            letters["k"] = k
            letters["t"] = problem.terms["t"].value(letters)
            A, B = problem.A.value(letters), problem.B.value(letters)
            size = max(abs(A), 1) * float(np.abs(y).max()) + abs(B) + 1
            assert abs(A * float(y[k - 1]) + B - float(y[k])) <= 1e-6 * size, texts
    assert answers > 500


def test_any_text_gives_a_view_or_a_sentence():
    chance = random.Random(5)
    pieces = [*"k()[];,=+-*/^%.<>?αé ²0159CinyxAB_\\{}\"'\n\0", "alpha", "if(", "1e308", "<b>"]
    raw = re.compile(r"operand|broadcast|domain|NoneType|\bnan\b|\binf\b|convert|float")
    for trial in range(1500):
        texts = random_texts(chance) if trial % 3 == 0 else dict(chance.choice([*PRESETS.values()]))
        box = chance.choice(list(texts))
        for _ in range(trial % 3):
            at = chance.randint(0, len(texts[box]))
            texts[box] = (
                texts[box][:at] + chance.choice(pieces) + texts[box][at + chance.randint(0, 2) :]
            )
        try:
            html = work_out(**texts)._repr_html_()
        except ValueError as error:
            assert not raw.search(str(error)) and len(str(error).split()) > 4, texts
        else:
            assert not re.search(r"\b(nan|inf)\b", re.sub("<[^>]*>", " ", html)), texts


def test_the_longest_input_is_held_to_a_budget_of_work():
    chain = "; ".join(f"{b}={a}+{a}" for a, b in zip("abcdfghjlmopq", "bcdfghjlmopqr", strict=True))
    texts = {"terms": f"a=x/k; {chain}; s={'+'.join('k' * 100)}", "unknown": "x", "first": "1"}
    A, B = "k/k" + "*k/k" * 49, "r" + "+s-x" * 49
    with pytest.raises(ValueError, match="periods at most") as refusal:
        work_out(A, B, last="0", periods=str(MAX_PERIODS), **texts)
    most = int(re.findall(r"\d+", str(refusal.value))[0])
    assert work_out(A, B, last="0", periods=str(most), **texts)._table._length == most
    with pytest.raises(ValueError, match="periods at most"):
        work_out(A, B, last="0", periods=str(most + 1), **texts)
