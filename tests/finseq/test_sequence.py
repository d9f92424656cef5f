from decimal import Decimal
from fractions import Fraction as F
from math import prod

import numpy as np
import pandas as pd
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from exact import assert_column
from finseq import backward, forward, products, solve

steps = st.lists(
    st.tuples(st.fractions(F(1, 2), 2, max_denominator=100), st.integers(0, 1000)),
    min_size=1,
    max_size=30,
)


def formula_4(A, B, c):
    P = [prod(A[:k], start=1) for k in range(len(A) + 1)]
    return [
        P[k] * (c / P[-1] - sum(B[j] / P[j + 1] for j in range(k, len(A)))) for k in range(len(P))
    ]


@given(steps, st.integers(0, 1000))
def test_fractions_give_formula_4_exactly(pairs, last):
    A, B = map(list, zip(*pairs, strict=True))
    y = formula_4(A, B, last)
    assert list(backward(A, B, last)) == y
    assert list(forward(A, B, y[0])) == y
    assert solve(A, [b - 7 for b in B], 1, first=y[0], last=last) == 7
    assert all(type(value) is F for value in backward(A, B, last))


@given(steps)
def test_floats_follow_fractions(pairs):
    A, B = map(list, zip(*pairs, strict=True))
    assert_column(backward(list(map(float, A)), B), formula_4(A, B, 0))
    assert_column(products(list(map(float, A))), [prod(A[:k]) for k in range(len(A) + 1)])


@pytest.mark.sweep
@pytest.mark.parametrize("rate", [F(0), F(1, 10**12), F(-1, 20), F(1, 20), F(1, 5)])
def test_1200_periods(rate):
    powers = [(1 + rate) ** k for k in range(1201)]
    saved = [(p - 1) / rate if rate else F(k) for k, p in enumerate(powers)]
    owed = [s / p for s, p in zip(saved, powers, strict=True)][::-1]
    A = 1 + float(rate)
    assert_column(forward(A, 1, 0, periods=1200), saved)
    assert_column(backward(A, -1, periods=1200), owed)
    assert_column([solve(A, 0, -1, first=1, periods=1200)], [1 / owed[0]])


def test_symbols_give_formula_4():
    A, B, c = sp.symbols("A1:4"), sp.symbols("B1:4"), sp.Symbol("c")
    for got, expected in zip(backward(A, B, c), formula_4(A, B, c), strict=True):
        assert sp.cancel(got - expected) == 0
    i = sp.Symbol("i")
    assert sp.cancel(solve(1 + i, 0, -1, first=c, periods=3) - c * i / (1 - (1 + i) ** -3)) == 0


def test_leading_axes_broadcast():
    A = np.array([[2.0], [0.5]])
    assert forward(A, [1, 2], [0, 8]).tolist() == [[0, 1, 4], [8, 5, 4.5]]
    assert backward(A, [1, 2], [4, 4.5]).tolist() == [[0, 1, 4], [8, 5, 4.5]]
    assert solve(A, 0, [1, 2], first=[0, 8], last=[4, 4.5]).tolist() == [1, 1]
    assert backward([[F(2)], [F(3)]], -1, periods=1).tolist() == [[F(1, 2), 0], [F(1, 3), 0]]


def test_other_kinds_of_number():
    assert forward(pd.Series([2, 3], index=[7, 5]), 1, 0).tolist() == [0, 1, 4]
    assert forward(Decimal("1.1"), 0, 1, periods=1)[-1] == F(11, 10)
    assert forward(F(1, 2), 0.5, 1, periods=1).dtype == float
    assert products(np.array([10**6] * 4, dtype=np.int32))[-1] == 1e24


def test_a_zero_A_is_fine_forward():
    assert forward([2, 0, 2], 1, 5).tolist() == [5, 11, 1, 3]
    assert solve([2, 0, 2], 0, 1, first=5, last=3) == 1


def test_solve_survives_a_product_that_overflows():
    assert solve(1.2, 0, -1, first=1000, periods=100_000) == pytest.approx(200)
    assert solve(0.5, 0, 1, first=0, last=10, periods=100_000) == pytest.approx(5)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: forward([1, np.nan], 0, 0), r"A\[1\] is nan"),
        (lambda: forward(1, pd.Series([1, None], dtype="Int64"), 0), r"B\[1\] is (nan|missing)"),
        (lambda: forward(1, 0, np.inf, periods=1), "first must be finite"),
        (lambda: forward(sp.nan, 0, 0, periods=1), "A must be finite"),
        (lambda: forward([F(1), np.nan], 0, 0), "nan"),
        (lambda: forward(np.ma.array([1, 2], mask=[0, 1]), 0, 0), "masked"),
        (lambda: forward([1, 2], [1, 2, 3], 0), "A has length 2 but B has 3"),
        (lambda: forward([1, 2], 0, 0, periods=3), "A has length 2 but periods is 3"),
        (lambda: forward([[1, 2], [1]], 0, 0), "different lengths"),
        (lambda: forward(np.ones((2, 3)), 0, [1, 2, 3]), "leading axes"),
        (lambda: forward(1, 0, 0), "periods is needed"),
        (lambda: forward([], 0, 0), "A must have 1 to"),
        (lambda: forward(1, 0, 0, periods=2.5), "periods must be a whole number"),
        (lambda: forward(1, 0, 0, periods=100_001), "100,000"),
        (lambda: forward(range(10**12), 0, 0), "100,000"),
        (lambda: forward(np.ones((1000, 1)), 0, 0, periods=50_001), "50 million"),
        (lambda: forward(F(103, 100), 0, 1, periods=100_000), "exact fractions"),
        (lambda: forward(1, 0, 10**400, periods=1), "first is too large"),
        (lambda: backward([1, 0, 1], 1), "A is zero in period 2"),
        (lambda: backward([F(1), sp.Integer(0)], 1), "A is zero in period 2"),
        (lambda: forward([1e200, 1e200, 0], 0, 1), "overflow"),
        (lambda: backward(1e-3, 1, periods=200), "overflow"),
        (lambda: products(10, periods=400), "overflow"),
        (lambda: solve(1, 0, 0, first=1, periods=3), "unit has no net effect"),
        (lambda: solve(1, 0, [0.1, 0.2, -0.3], first=1), "unit has no net effect"),
    ],
)
def test_bad_values_are_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize("A", ["1.05", [1, "2"], None, True, [1.0, True], 1j, {1: 2}])
def test_wrong_types_are_named(A):
    with pytest.raises(TypeError, match="^A"):
        forward(A, 0, 0, periods=2)
