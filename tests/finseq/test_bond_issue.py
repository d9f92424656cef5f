import math
from decimal import Decimal as D
from decimal import localcontext
from fractions import Fraction as F
from itertools import product

import numpy as np
import numpy_financial as npf
import pandas as pd
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from exact import assert_column
from finseq import BondIssue, backward

COUPONS = ["arrears", "advance", "zero"]
NAMES = ["outstanding", "drawn", "coupons", "redemption", "prizes", "payment"]
RISING = [1000, 1020, 1040, 1060, 1080]


def ledger(N, i, n, coupon, redemption=None, prizes=0, step=0, growth=0, draws=None):
    """The cash of an issue of face 1,000, going forward in the arithmetic of `i`."""
    one = 1 + 0 * i
    c, ahead = (0 if coupon == "zero" else 1000 * i), coupon == "advance"
    values = np.full(n, redemption or 1000).tolist()
    values = [1000 * (1 + i) ** (k + 1) for k in range(n)] if coupon == "zero" else values
    prizes = np.full(n, prizes).tolist()

    def rows(first):
        left, grown = N * one, one
        result = [(N, 0, N * c, 0, 0, N * c)] if ahead else []
        for k, (value, prize) in enumerate(zip(values, prizes, strict=True)):
            drawn = (first * grown + k * step - prize - left * c) / (value - c * ahead)
            if draws:
                drawn = one * N / n if draws == "equal" else draws[k]
            cash = (c * (left - drawn * ahead), drawn * value, prize)
            result.append((left, drawn, *cash, sum(cash)))
            left, grown = left - drawn, grown * (1 + growth)
        return result, left

    if draws:
        return rows(0)[0]
    at_0, at_1 = rows(0)[1], rows(1)[1]
    return rows(at_0 / (at_0 - at_1))[0]


def assert_rows(issue, rows):
    columns = issue.columns()
    assert list(columns) == ["period", *NAMES]
    for name, expected in zip(NAMES, zip(*rows, strict=True), strict=True):
        assert_column(columns[name], map(float, expected))
    assert np.abs(issue.A * issue.y[:-1] + issue.B - issue.y[1:]).max() <= 1e-12 * issue.bonds


@pytest.mark.parametrize(
    ("terms", "payment", "draws"),
    [
        ({}, 2_309_747.9813, [1810, 1900, 1995, 2095, 2200]),
        ({"step": 20_000}, 2_271_697.5775, [1772, 1880, 1994, 2114, 2240]),
        ({"growth": 0.02}, 2_223_477.2385, [1724, 1854, 1992, 2138, 2292]),
        ({"growth": 0.05}, 2_100_000, [1600, 1785, 1985, 2199, 2431]),
        ({"redemption": 1100}, 2_508_882.7491, [1826, 1909, 1996, 2087, 2182]),
        ({"redemption": RISING}, 2_387_885.1338, [1888, 1943, 2000, 2056, 2113]),
        ({"prizes": 50_000}, 2_359_747.9813, [1810, 1900, 1995, 2095, 2200]),
        ({"coupon": "advance"}, 2_210_246.9813, [0, 1800, 1895, 1995, 2100, 2210]),
        ({"coupon": "advance", "step": 20_000}, 2_172_296.3775, [0, 1760, 1874, 1994, 2120, 2252]),
        ({"coupon": "advance", "growth": 0.02}, 2_127_903.1657, [0, 1714, 1849, 1991, 2143, 2303]),
        ({"coupon": "zero"}, 2_309_747.9813, [2200, 2095, 1995, 1900, 1810]),
    ],
)
def test_reference_issues(terms, payment, draws):
    issue = BondIssue(10_000, 1000, 0.05, 5, **terms)
    assert round(issue.payment, 4) == payment
    assert list(issue.table("round").drawn) == draws


def test_coupons_in_advance_go_to_the_survivors():
    table = BondIssue(10_000, 1000, 0.05, 5, "advance").table("round")
    assert list(table.loc[0]) == [10_000, 0, 500_000, 0, 0, 500_000]
    assert list(table.loc[1]) == [10_000, 1800, 410_000, 1_800_000, 0, 2_210_000]


def test_published_issue():
    issue = BondIssue(600_000, 1000, 0.06, 15)
    assert round(issue.payment, 2) == 61_777_658.37
    assert issue.payment == pytest.approx(npf.pmt(0.06, 15, -600_000_000))
    assert issue.table("round").drawn.sum() == issue.table("carry").drawn.sum() == 600_000
    equal = BondIssue(600_000, 1000, 0.06, 15, draws="equal")
    assert (equal.payment, set(equal.table().drawn)) == (76_000_000, {40_000})


@pytest.mark.parametrize("coupon", COUPONS)
@pytest.mark.parametrize("i", [F(0), F(-1, 50), F(1, 20)])
def test_every_combination_against_fractions(coupon, i):
    shapes = [{}, {"step": 20_000}, {"step": -20_000}, {"growth": F(1, 20)}, {"draws": "equal"}]
    for redemption, prizes, shape in product(
        [None] if coupon == "zero" else [None, 900, RISING],
        [0, 50_000, [9000, 0, 70_000, 0, 500]],
        [*shapes, {"draws": [0, 5000, 1, 4999, 0]}],
    ):
        terms = {"redemption": redemption, "prizes": prizes, **shape}
        issue = BondIssue(10_000, 1000, i, 5, coupon, **terms)
        rows = ledger(10_000, i, 5, coupon, **terms)
        assert_rows(issue, rows)
        assert issue.columns("carry")["outstanding"].tolist() == [math.ceil(r[0]) for r in rows]
        for whole in ("round", "carry"):
            draws = issue.columns(whole)["drawn"][-5:].tolist()
            expected = ledger(10_000, i, 5, coupon, redemption, prizes, draws=draws)
            got = np.transpose([issue.columns(whole)[name] for name in NAMES])
            assert np.allclose(got, np.float64(expected), rtol=1e-12)


@pytest.mark.sweep
@pytest.mark.parametrize("coupon", COUPONS)
@pytest.mark.parametrize("rate", ["0", "1e-12", "-0.01", "-0.2", "0.2"])
def test_1200_years_against_300_digits(coupon, rate):
    i = D(rate)
    cases = [{}, {"prizes": 50_000}, {"draws": "equal"}]
    if coupon == "zero" or abs(i) < 1e-6:  # elsewhere this growth needs a negative draw
        cases.append({"growth": i})
    with localcontext(prec=300):
        for terms in cases:
            issue = BondIssue(10**6, 1000, i, 1200, coupon, **terms)
            assert_rows(issue, ledger(10**6, i, 1200, coupon, **terms))
            assert {issue.columns(x)["drawn"].sum() for x in ("round", "carry")} == {10**6}


def test_a_changing_redemption_value_telescopes():
    alpha, c, *R = sp.symbols("alpha c R1:4")
    y = backward([1 + c / r for r in R], [-alpha / r for r in R])
    for k in range(3):
        assert sp.cancel(y[k] - alpha / c * (1 - 1 / sp.prod(1 + c / r for r in R[k:]))) == 0


@pytest.mark.parametrize("values", [[1000] * 5, RISING])
def test_carry_draws_what_the_money_buys(values):
    payment = ledger(10_000, F(1, 20), 5, "arrears", values)[0][-1]
    left, spare, draws = 10_000, 0, []
    for value in values:
        drawn, change = divmod(payment - 50 * left + spare * (50 + value), value)
        left, spare = left - drawn, change / value
        draws.append(drawn)
    assert left == spare == 0
    assert list(BondIssue(10_000, 1000, 0.05, 5, redemption=values).table("carry").drawn) == draws
    assert values == RISING or draws == [1809, 1900, 1996, 2095, 2200]


def test_ties_and_whole_numbers_survive_rounding():
    assert list(BondIssue(11, 7, 1e-13, 3).table("round").drawn) == [4, 4, 3]
    assert list(BondIssue(331, 100, 0.1, 3).table("carry").drawn) == [100, 110, 121]
    assert list(BondIssue(3, 0.1, 0, 3, step=-0.1).table("carry").drawn) == [2, 1, 0]


@given(st.integers(1, 10**11), st.floats(-0.1, 0.3), st.integers(1, 80), st.sampled_from(COUPONS))
def test_whole_bonds_add_up(bonds, rate, periods, coupon):
    issue = BondIssue(bonds, 500, rate, periods, coupon)
    for whole in ("round", "carry"):
        drawn = issue.columns(whole)["drawn"]
        assert (drawn.dtype, drawn.sum()) == (np.int64, bonds)
        assert drawn.min() >= 0
        assert np.abs(drawn - issue.columns()["drawn"]).max() < 1.001


def test_issues_are_values():
    draws = np.array([4, 6])
    issue = BondIssue(10, 100, 0.1, 2, redemption=pd.Series([100, 110]), draws=draws)
    draws[0] = issue.columns()["drawn"][0] = 0
    assert {issue} == {BondIssue(10, 100, 0.1, 2, redemption=[100, 110], draws=[4, 6])}
    assert list(issue.table().drawn) == [4, 6]
    assert not any(x.flags.writeable for x in (issue.A, issue.B, issue.y))


@pytest.mark.parametrize(
    ("terms", "error", "message"),
    [
        ({"bonds": 10.5}, ValueError, "bonds"),
        ({"rate": [0.05] * 5}, TypeError, "rate"),
        ({"coupon": "yearly"}, ValueError, "coupon"),
        ({"coupon": "advance", "rate": 1}, ValueError, "rate must be below 1"),
        ({"coupon": "advance", "redemption": 50}, ValueError, "redemption must be above 50"),
        ({"rate": -0.5, "redemption": 400}, ValueError, "redemption must be above 500"),
        ({"coupon": "zero", "redemption": 1000}, ValueError, "redemption .*'zero'"),
        ({"redemption": [1000]}, ValueError, "redemption has length 1"),
        ({"prizes": -1}, ValueError, "prizes"),
        ({"prizes": [0, 0, 1e7, 0, 0]}, ValueError, "year 3 needs a negative draw.*prizes"),
        ({"growth": 2}, ValueError, "year 1 needs a negative draw.*growth"),
        ({"step": 1, "growth": 0.1}, ValueError, "not both"),
        ({"draws": "equal", "step": 1}, ValueError, "step cannot be used with draws"),
        ({"draws": "same"}, ValueError, "draws"),
        ({"draws": 2000}, TypeError, "draws"),
        ({"draws": [2000] * 4 + [2001]}, ValueError, "draws must add up .* 10,001"),
        ({"draws": [10_001, -1, 0, 0, 0]}, ValueError, r"draws\[1\]"),
        ({"face": 1e300, "rate": 1e300, "draws": "equal"}, ValueError, "overflow: .*face"),
        ({"rate": 1e20}, ValueError, "overflow: .*rate"),
        ({"face": 1e308}, ValueError, "overflow: .*face"),
        ({"coupon": "zero", "rate": 9, "periods": 400}, ValueError, "overflow: .*rate"),
        ({"coupon": "zero", "rate": -0.9, "periods": 400}, ValueError, "overflow: .*rate"),
    ],
)
def test_bad_terms_are_named(terms, error, message):
    with pytest.raises(error, match=message):
        BondIssue(**{"bonds": 10_000, "face": 1000, "rate": 0.05, "periods": 5} | terms)


def test_a_wrong_way_to_round_is_named():
    with pytest.raises(TypeError, match="whole must be one of 'round', 'carry'"):
        BondIssue(10, 100, 0.1, 2).table(True)
