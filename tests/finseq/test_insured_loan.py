import copy
import dataclasses
import subprocess
import sys
from collections import Counter
from fractions import Fraction as F
from statistics import NormalDist
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, stats

from exact import assert_column
from finseq import InsuredLoan, Loan, forward, reserve_ledger

LOAN = Loan(1000, 0.05, 5)
FEW = {-20: 0.1, 60: 0.2, 100: 0.3, 150: 0.4}
NORMAL = NormalDist(100, 30)
ALL = {"cap": 250, "max_claims": 2, "grace": 1, "deductible": 1}


def every_path(loan, reference, profits, reserve=True, cap=None, max_claims=None, **limits):
    """The expected claims in exact fractions, history by history, joining those that agree."""
    grace, deductible = limits.get("grace", 0), limits.get("deductible", 0)
    states, claims = {(0, 0, 0): F(1)}, []
    for year, (a, V) in enumerate(zip(loan.table().payment.loc[1:], reference, strict=True)):
        after, expected = Counter(), 0
        for (saved, count, paid), weight in states.items():
            for profit, chance in profits.items():
                funds, claim = saved + profit, 0
                short = funds < V and year >= grace
                if short and 0 <= count - deductible < (99 if max_claims is None else max_claims):
                    claim = F(max(a, 0)) * (1 - F(max(funds, 0)) / V)
                    claim = claim if cap is None else min(claim, cap - paid)
                expected += weight * chance * claim
                counted = count + short * bool(deductible or max_claims is not None)
                state = max(funds - V, 0) * reserve, counted, paid + claim if cap else 0
                after[state] += weight * chance
        states = after
        claims.append(expected)
    return claims


def level(claims, rates):
    discount = np.append(1, np.cumprod(1 / (1 + np.full(len(claims), rates))))
    return np.dot(np.array(claims, dtype=float), discount[1:]) / discount[:-1].sum()


@pytest.mark.parametrize(
    ("terms", "discrete", "normal"),
    [
        ({"reserve": False}, 39.595680, 26.319),
        ({}, 27.587815, 17.346),
        ({"cap": 50}, 6.206884, 6.638),
        ({"max_claims": 2}, 24.438019, 13.051),
        ({"grace": 1}, 18.877716, 11.567),
        ({"deductible": 1}, 10.845996, 9.400),
        (ALL, 5.679960, 5.242),
    ],
)
def test_reference_premiums(terms, discrete, normal):
    assert InsuredLoan(LOAN, 100, FEW, **terms).premium == pytest.approx(discrete, abs=1e-6)
    assert InsuredLoan(LOAN, 100, NORMAL, **terms).premium == pytest.approx(normal, rel=1e-3)


def test_a_price_owes_nothing_to_the_one_before():
    """Each contract differs from the last in one term, and a small case's work is kept."""
    terms = {"reference": [100] * 5, "profits": FEW}
    for change in (
        {},
        {"max_claims": 2},
        {"reference": [100, 100, 100, 100, 110]},
        {"profits": {-20: 0.2, 60: 0.1, 100: 0.3, 150: 0.4}},
        {"profits": {-20: 0.2, 70: 0.1, 100: 0.3, 150: 0.4}},
        {"cap": 50},
        {"cap": None},
    ):
        terms |= change
        exact = level(every_path(LOAN, **terms), 0.05)
        tolerance = 1e-3 if terms.get("cap") else 1e-12
        assert InsuredLoan(LOAN, **terms).premium == pytest.approx(exact, rel=tolerance)


def test_the_insurers_reserve_is_a_sequence():
    cover = InsuredLoan(LOAN, 100, FEW)
    expected = [0, -12.6083, -15.6840, -13.6474, -8.1551, 0]
    assert cover.y == pytest.approx(expected, abs=5e-5)
    assert forward(cover.A, cover.B, 0) == pytest.approx(expected, abs=5e-5)


def test_a_rising_reference_raises_the_second_premium():
    premiums = InsuredLoan(LOAN, [100, 130, 130, 130, 130], FEW).table().premium
    assert list(premiums[:2]) == pytest.approx([39.60, 46.03], abs=0.005)


@pytest.mark.parametrize(("most", "share"), [(2, 0.2), (5, 0.5), (9, 0.5), (0, 0), (None, 1)])
def test_the_papers_averaging_rule(most, share):
    cover = InsuredLoan(LOAN, 100, FEW, max_claims=most)
    assert cover.averaged_premium == pytest.approx(share * 27.587815, abs=1e-6)


@st.composite
def contracts(draw, profit):
    n = draw(st.integers(1, 5))
    system = draw(st.sampled_from(["level", "constant_principal", "bullet", "advance"]))
    rates = draw(st.lists(st.sampled_from([0, 0.05, 0.2, -0.01]), min_size=n, max_size=n))
    waiting = {"deferral": int(n > 3)} if min(rates) >= 0 else {}
    values = draw(st.dictionaries(profit, st.integers(1, 30), min_size=1, max_size=4))
    amounts = st.sampled_from([100, 60, 130, F(995, 10)])
    reference = draw(amounts.map(lambda V: [V] * n) | st.lists(amounts, min_size=n, max_size=n))
    limits = {
        "reserve": draw(st.sampled_from([True, True, False])),
        "cap": draw(st.sampled_from([None, None, 0, 1, 50, 200, 400, 10**6])),
        "max_claims": draw(st.none() | st.integers(0, 3)),
        "grace": draw(st.sampled_from([0, 0, 1, 2])),
        "deductible": draw(st.sampled_from([0, 0, 1, 2])),
    }
    profits = {value: F(times, sum(values.values())) for value, times in values.items()}
    return Loan(1000, rates, n, system, **waiting), reference, profits, limits


ROUND = st.integers(-5, 20).map(lambda x: 10 * x)
ANY = ROUND | st.integers(-(10**7), 3 * 10**7).map(lambda x: F(x, 10**5))


@given(contracts(ROUND) | contracts(ANY))
def test_any_contract_against_every_path(contract):
    loan, reference, profits, limits = contract
    claims = every_path(loan, reference, profits, **limits)
    rates = np.array(loan.rate)
    premium = level(claims, rates / (1 - rates) if loan.system == "advance" else rates)
    cover = InsuredLoan(loan, reference, profits, **limits)
    assert cover.premium == pytest.approx(premium, rel=1e-3 if limits["cap"] else 1e-12, abs=1e-10)
    if not limits["cap"]:
        assert list(cover.table().expected_claim) == pytest.approx(claims, abs=1e-10)


@pytest.mark.parametrize(
    ("profits", "n", "tolerance"),
    [
        ([F(1, 10), F(7, 10), F(4, 10)], 20, 1e-12),  # ties that floats would miss
        ([F(4, 10), F(-4 * 10**9)], 6, 1e-12),  # a loss that dwarfs the reference
        ([F(4, 10), F(-4 * 10**9)], 12, 1e-12),
        ([F(-1, 7), F(4, 10), F(5, 10), F(31415926, 10**8)], 12, 1e-12),
        ([F(x, 10) for x in range(1, 8)] + [F(3_141_593, 10**7), F(5_772_157, 10**7)], 8, 1e-3),
        ([F(x * x * 7919 % 8009, 10**4) for x in range(14)], 4, 1e-3),
    ],
)
def test_longer_loans_with_ties(profits, n, tolerance):
    loan, chances = Loan(1000, 0.05, n), dict.fromkeys(profits, F(1, len(profits)))
    premium = level(every_path(loan, [F(4, 10)] * n, chances, deductible=1), 0.05)
    assert InsuredLoan(loan, 0.4, chances, deductible=1).premium == pytest.approx(
        premium, tolerance
    )
    past = InsuredLoan(loan, 0.4, pd.Series(map(float, profits)), deductible=1)
    assert past.premium == pytest.approx(premium, 10 * tolerance)


@pytest.mark.parametrize("rate", [F(0), F(1, 2**40), F(-1, 32), F(1, 5)])
def test_1200_periods_against_exact_fractions(rate):
    # The single claim comes in year k with probability 0.99^(k-1) / 100, and is a whole instalment.
    n, v = 1200, 1 / (1 + rate)
    annuity = v * (1 - v**n) / (1 - v) if rate else n
    w = v * F(99, 100)
    premium = v * v * (1 - w**n) / (1 - w) / 100 / annuity**2
    loan = Loan(1, float(rate), n)
    cover = InsuredLoan(loan, 100, {0: 0.01, 100: 0.99}, reserve=False, max_claims=1)
    assert_column([cover.premium], [premium])
    claims = [float(F(99, 100) ** k) / 100 / float(annuity) for k in range(n)]
    assert_column(cover.table().expected_claim, claims)
    times = range(1, n + 1, 109)
    left = [(1 - v ** (n - t)) / (1 - v) if rate else n - t for t in times]
    owed = [v * F(99, 100) ** t * (1 - w ** (n - t)) / (1 - w) / 100 / annuity for t in times]
    assert_column(cover.y[times], [x - premium * a for x, a in zip(owed, left, strict=True)])


LAWS = {
    "normal": stats.norm(100, 30),
    "narrow": stats.norm(100, 0.01),
    "wide": stats.norm(100, 10_000),
    "below": stats.norm(20, 30),
    "skewed": stats.lognorm(2, scale=50),
    "steep": stats.gamma(0.3, scale=300),
    "uniform": stats.uniform(50, 100),
    "heavy": stats.t(2, 100, 20),
    "cauchy": stats.cauchy(100, 10),
}


@pytest.mark.parametrize("law", [*LAWS.values(), stats.norm(200, 25)], ids=[*LAWS, "above"])
def test_two_years_against_quadrature(law):
    # With a deductible of one, both years must fall short, and the second starts with no reserve.
    x = np.linspace(0, 100, 200_001)
    share = np.trapezoid(law.cdf(x), x) / 100
    loan = Loan(1000, 0, 2)
    both = InsuredLoan(loan, 100, law, deductible=1).premium
    assert both == pytest.approx(250 * law.cdf(100) * share, rel=1e-3, abs=1e-6)
    # In a second year with a reserve, E[share] is the mean of the cdf over a window that it shifts.
    first = law.ppf(law.cdf(100) + law.sf(100) * (np.arange(20_000) + 0.5) / 20_000) - 100
    x = np.unique(np.r_[-np.geomspace(1e-3, 1e7, 5000), x])
    area = integrate.cumulative_trapezoid(law.cdf(x), x, initial=0)
    shifted = (np.interp(100 - first, x, area) - np.interp(-first, x, area)).mean() / 100
    second = InsuredLoan(loan, 100, law, grace=1).premium
    expected = 250 * (law.cdf(100) * share + law.sf(100) * shifted)
    assert second == pytest.approx(expected, rel=1e-3, abs=1e-6)


@pytest.mark.parametrize("law", [NORMAL, NormalDist(100, 1e-3), LAWS["uniform"], LAWS["cauchy"]])
def test_twenty_years_against_sparre_andersen(law):
    # Any symmetric walk stays above its start for k steps with probability C(2k, k)/4^k. A cap
    # that the first claim exhausts turns the expected claims into the fall in that probability.
    above = np.cumprod([1, *((2 * k - 1) / (2 * k) for k in range(1, 21))])
    cover = InsuredLoan(Loan(1, 0.05, 20), 100, law, cap=1e-10)
    assert cover.premium == pytest.approx(level(-1e-10 * np.diff(above), 0.05), rel=1e-3, abs=1e-9)
    cover = InsuredLoan(Loan(1000, 0.05, 20), 100, law, cap=1e-7)
    assert cover.table().expected_claim.sum() / 1e-7 == pytest.approx(1 - above[-1], rel=1e-3)


@pytest.mark.sweep
@pytest.mark.parametrize("name", [*LAWS, "poisson", "past", "mixed"])
def test_twenty_years_with_every_limit_against_simulation(name):
    others = {
        "poisson": stats.poisson(100),
        "past": np.random.default_rng(0).normal(100, 30, 25).round(2),
        "mixed": SimpleNamespace(cdf=lambda x: 0.3 * (x >= 100) + 0.7 * NORMAL.cdf(x)),
    }
    loan = Loan(1000, 0.05, 20, "constant_principal")
    cover = InsuredLoan(loan, [100] * 10 + [110] * 10, (LAWS | others)[name], True, 150, 6, 1, 2)
    premium, error = cover.simulate(40_000, seed=1)
    assert 0 < error < 0.02 * premium
    assert abs(cover.premium - premium) < 4 * error + 1e-3 * premium


@pytest.mark.parametrize("outliers", [1, 12])
def test_profits_on_two_scales_are_priced_or_refused(outliers):
    core = np.random.default_rng(0).normal(100, 30, 20)
    far = np.random.default_rng(1).uniform(1, 2, 2 * outliers) * ([-1, 1] * outliers)
    cover = InsuredLoan(Loan(1000, 0.05, 10), 100, [*core, *2000 * far], deductible=2)
    premium, error = cover.simulate(200_000, seed=1)
    assert abs(cover.premium - premium) < 4 * error + 0.003 * premium
    with pytest.raises(ValueError, match="too spread out"):
        dataclasses.replace(cover, profits=[*core, *1e9 * far]).columns()


def test_a_cdf_with_jumps_keeps_its_ties():
    law = stats.rv_discrete(values=(list(FEW), list(FEW.values())))
    assert InsuredLoan(LOAN, 100, law, max_claims=2).premium == pytest.approx(24.438019, abs=1e-6)


@pytest.mark.parametrize("law", [stats.uniform(100, 50), NormalDist(100, 0), [100, 1e50]])
def test_profits_that_never_fall_short_cost_nothing(law):
    assert InsuredLoan(LOAN, 100, law).premium == pytest.approx(0, abs=1e-12)


def test_simulate_repeats_and_knows_its_error():
    cover = InsuredLoan(Loan(1000, 0, 1), 100, [0, 100])
    assert cover.simulate(100_000, 7) == cover.simulate(100_000, 7) != cover.simulate(100_000, 8)
    assert cover.simulate(100_000, 7)[1] == pytest.approx(500 / 100_000**0.5, rel=1e-3)


def test_terms_are_copied_and_models_compare():
    profits = dict(FEW)
    cover = InsuredLoan(LOAN, np.full(5, 100), profits)
    profits.clear()
    assert {cover} == {InsuredLoan(LOAN, [100] * 5, FEW)} == {copy.deepcopy(cover)}
    assert dataclasses.replace(cover, grace=1).premium == pytest.approx(18.877716)
    with pytest.raises(TypeError, match="cannot be changed"):
        cover.profits[0] = 1


def test_the_premium_needs_only_what_the_browser_has():
    script = """
import statistics, sys
sys.modules.update(dict.fromkeys(["pandas", "scipy", "sympy", "numpy.random"]))
from finseq import InsuredLoan, Loan
for profits in statistics.NormalDist(100, 30), [60, 150.123, 99]:
    InsuredLoan(Loan(1000, 0.05, 5), 100, profits, cap=50).columns()
"""
    subprocess.run([sys.executable, "-c", script], check=True)


@pytest.mark.parametrize(
    ("terms", "error", "message"),
    [
        ({"loan": 1000}, TypeError, "loan must be a Loan"),
        ({"reference": 0}, ValueError, "reference must be above 0"),
        ({"reference": [100, 100]}, ValueError, "reference has length 2"),
        ({"profits": {1: 25, 2: 75}}, ValueError, "sum to 100, not 1"),
        ({"profits": {1: -1, 2: 2}}, ValueError, "probability of profits"),
        ({"profits": pd.Series([1, None])}, ValueError, r"profits\[1\].*fill in"),
        ({"profits": pd.Series(["1,5"])}, TypeError, "to_numeric"),
        ({"profits": pd.Series([1, 2]).value_counts(normalize=True)}, ValueError, "to_dict"),
        ({"profits": 100}, TypeError, "profits must be"),
        ({"profits": []}, ValueError, "profits"),
        ({"profits": [1e300]}, ValueError, "overflow"),
        ({"profits": NormalDist}, ValueError, "parameters set"),
        ({"profits": stats.norm(100, -1)}, ValueError, "not a probability"),
        ({"profits": SimpleNamespace(cdf=NORMAL.pdf)}, ValueError, "not a density"),
        ({"reserve": 1}, TypeError, "reserve"),
        ({"cap": -1}, ValueError, "cap"),
        ({"max_claims": 1.5}, ValueError, "max_claims"),
        ({"deductible": -1}, ValueError, "deductible"),
        ({"loan": Loan(1, 0, 100_000)}, ValueError, "use simulate"),
    ],
)
def test_bad_terms_are_named(terms, error, message):
    with pytest.raises(error, match=message):
        InsuredLoan(**{"loan": LOAN, "reference": 100, "profits": FEW} | terms).columns()


def test_the_papers_table_but_for_its_slip():
    # Instalment, profit, insurer, reserve. Years 3 to 5 are printed 10 out.
    rows = np.array(
        """21768 15309 6459 0       22481 22481 0 0         22147 44901 0 22754
           41289 33142 0 14607      43151 25510 3034 0      34936 32302 2634 0
           33101 32519 582 0        32320 19369 12951 0     25905 39300 0 13395
           27225 32752 0 18922      40427 62812 0 41307     51424 86629 0 76512
           59608 94092 0 110996     86415 77014 0 101595    85469 69675 0 85801
           69134 65643 0 82310      61007 56864 0 78167     62637 37006 0 52536
           49733 74088 0 76891      49164 54287 0 82014""".split(),  # noqa: SIM905
        dtype=int,
    ).reshape(20, 4)
    ledger = reserve_ledger(rows[:, 0], rows[:, 1])
    assert list(ledger.index) == list(range(1, 21))
    assert ledger[["insurer", "reserve"]].to_numpy().tolist() == rows[:, 2:].tolist()
    assert list((ledger.to_reserve - ledger.from_reserve).cumsum()) == list(ledger.reserve)


def test_a_ledger_with_a_loss_and_its_own_reference():
    ledger = reserve_ledger(200, [150, -20, -20], reference=100)
    assert list(ledger.insurer) == pytest.approx([0, 140, 200])
    assert list(ledger.from_reserve) == [0, 50, 0]
    with pytest.raises(ValueError, match="give a reference above 0"):
        reserve_ledger([0, 1], [1, 1])
    with pytest.raises(ValueError, match="instalments has length 1"):
        reserve_ledger([1], [1, 1])
