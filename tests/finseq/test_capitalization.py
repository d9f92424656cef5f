from fractions import Fraction as F

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from exact import assert_column
from finseq import CapitalizationBond, forward

COSTS = {"acquisition": 0.02, "administration": 0.002, "collection": 0.03}
METHODS = ["prospective", "retrospective"]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("paying", "frequency", "expected"),
    [
        (1, 1, [6755.6417, 7599.1781, 9245.5621, 7344.6890, 7724.0209]),
        (10, 1, [800.8745, 2600.0101, 7674.6161, 870.7054, 2452.0103]),
        (6, 1, [1239.1529, 4022.8654, 9245.5621, 1347.1989, 3952.5216]),
        (10, 12, [67.9458, 2600.0101, 7674.6161, 73.8702, 2452.0103]),
        (6, 12, [105.1291, 4022.8654, 9245.5621, 114.2957, 3952.5216]),
    ],
)
def test_the_five_cases(paying, frequency, expected, method):
    bond = CapitalizationBond(10_000, 0.04, 10, paying, frequency, **COSTS)
    got = [bond.premium, *bond.reserve([3, 8], method), bond.gross_premium, bond.surrender_value(3)]
    assert got == pytest.approx(expected, abs=5e-5)


@pytest.mark.sweep
@pytest.mark.parametrize("rate", [F(0), F(1, 2**40), F(-1, 32), F(1, 5)])
@pytest.mark.parametrize("paying", [1, 700, 1200])
def test_1200_years_against_exact_fractions(rate, paying):
    n, v = 1200, 1 / (1 + rate)
    due = [(1 - v**k) / (1 - v) if rate else F(k) for k in range(n + 1)]
    premium = v**n / due[paying]
    gross = (v**n + F(1, 50) + due[n] / 500) / due[paying]
    times = [*range(1, n, 37), 700, 1199, n]
    reserve = [v ** (n - t) - premium * due[max(paying - t, 0)] for t in times]
    value = [
        max(v ** (n - t) + due[n - t] / 500 - gross * due[max(paying - t, 0)], 0) for t in times
    ]
    bond = CapitalizationBond(1, float(rate), n, paying, **COSTS)
    assert_column([bond.premium], [premium])
    assert_column([bond.gross_premium], [gross / F(97, 100)])
    assert_column(bond.table().reserve[times], reserve)
    assert_column(bond.table().surrender_value[times], value)
    for method in METHODS:
        assert_column(bond.reserve(times, method), reserve)


@given(st.floats(-0.1, 0.2), st.integers(1, 12), st.integers(1, 12), st.integers(0, 120), st.data())
def test_any_time_against_a_sum_of_cash_flows(rate, n, k, moment, data):
    m, t = data.draw(st.integers(1, n)), F(moment * n, 120)

    def worth(dates, since):
        return sum((1 + rate) ** float(since - date) for date in dates if date >= since)

    dates = [F(j, k) for j in range(m * k)]
    premium = worth([n], 0) / worth(dates, 0)
    gross = (worth([n], 0) + 0.02 + 0.002 * worth(range(n), 0)) / worth(dates, 0)
    value = worth([n], t) + 0.002 * worth(range(n), t) - gross * worth(dates, t)
    bond = CapitalizationBond(1, rate, n, m, k, **COSTS)
    assert bond.surrender_value(t) == pytest.approx(max(value, 0), abs=1e-12)
    for method in METHODS:
        expected = worth([n], t) - premium * worth(dates, t)
        assert bond.reserve(t, method) == pytest.approx(expected, abs=1e-12)
    table = bond.table()
    assert np.cumsum(table.premiums + table.interest).tolist() == pytest.approx(list(table.reserve))
    assert forward(bond.A, bond.B, 0) == pytest.approx(bond.y)


@pytest.mark.parametrize("method", METHODS)
def test_a_time_that_is_a_date_but_for_rounding(method):
    bond = CapitalizationBond(100, 0, 10, frequency=10)
    assert bond.reserve([0, 1e-9, 0.1 * 3, 0.31], method) == pytest.approx([0, 1, 3, 4])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: CapitalizationBond(0, 0.04, 10), "capital"),
        (lambda: CapitalizationBond(1, 0.04, 10, 120, 12), "counts years"),
        (lambda: CapitalizationBond(1, 0.04, 10, collection=1), "collection"),
        (lambda: CapitalizationBond(1, 0.04, 10, acquisition=2), "Write 2% as 0.02"),
        (lambda: CapitalizationBond(1.7e308, -0.5, 1, frequency=12), "overflow"),
        (lambda: CapitalizationBond(1, 0.5, 100_000), "overflow"),
        (lambda: CapitalizationBond(1e300, -0.5, 100, 1), "overflow"),
        (lambda: CapitalizationBond(1, 0.04, 10).reserve(10.5), "t must be from 0 to 10"),
        (lambda: CapitalizationBond(1, 0.04, 10).reserve(1, "past"), "method"),
    ],
)
def test_bad_terms_are_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
