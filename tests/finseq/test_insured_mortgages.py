"""Insured loans of hundreds of periods: answered to their accuracy, or refused."""

from statistics import NormalDist

import numpy as np
import pytest
from scipy import signal, stats

from finseq import InsuredLoan, Loan

RATE, MONTHS = 0.004, 360
MORTGAGE = Loan(10_000, RATE, MONTHS)


def level(claims):
    discount = (1 + RATE) ** -np.arange(len(claims) + 1)
    return np.dot(claims, discount[1:]) / discount[:-1].sum()


def every_state(profits, cap, max_claims):
    """The expected claims, in half instalments, for profits in halves of the reference."""
    most, paid = 120, np.arange(int(cap) + 2)  # a reserve of `most` halves is all but never reached
    state = np.zeros((most, max_claims + 1, len(paid)))  # [reserve, claims, total paid]
    state[0, 0, 0] = 1
    claims = np.zeros(MONTHS)
    for month in range(MONTHS):
        after = np.zeros_like(state)
        for profit, chance in profits.items():
            change = profit - 2
            if change >= 0:
                after[change:] += chance * state[: most - change]
                continue
            after[:change] += chance * state[-change:]
            for reserve in range(-change):
                claim, covered = -change - reserve, chance * state[reserve, :-1]
                claims[month] += (covered * np.clip(cap - paid, 0, claim)).sum()
                after[0, 1:, claim:] += covered[:, :-claim]
        state = after
    return claims


@pytest.mark.parametrize(
    ("profits", "cap", "max_claims"),
    [
        ({0: 0.25, 1: 0.25, 3: 0.3, 4: 0.2}, 27.3, 20),
        ({0: 0.6, 4: 0.4}, 40, 20),  # the last claim allowed brings the total to the cap exactly
    ],
)
def test_a_cap_and_a_count_against_every_state(profits, cap, max_claims):
    half = MORTGAGE.payment / 2
    expected = half * every_state(profits, cap, max_claims)
    cover = InsuredLoan(MORTGAGE, 2, profits, cap=cap * half * (1 - 1e-9), max_claims=max_claims)
    assert cover.premium == pytest.approx(level(expected), rel=1e-3)
    assert cover.columns()["expected_claim"] == pytest.approx(expected, abs=1e-3 * half)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("system", "limits"),
    [
        ("level", {"cap": 500, "max_claims": 60}),
        ("constant_principal", {"cap": 700, "max_claims": 150, "grace": 12, "deductible": 3}),
    ],
)
def test_a_mortgage_with_limits_against_simulation(system, limits):
    cover = InsuredLoan(Loan(10_000, RATE, MONTHS, system), 100, NormalDist(95, 30), **limits)
    premium, error = cover.simulate(20_000, seed=1)
    assert error < 3e-3 * premium
    assert abs(cover.premium - premium) < 4 * error + 1e-3 * premium


def test_a_rising_reference_against_the_reserves_own_distribution():
    # With no limit, the chances of the reserve can be followed month by month, here in quarters.
    law, references = stats.norm(100, 30), 100 + np.arange(MONTHS) // 12 / 4
    profit = np.arange(-400, 1201) / 4
    chances = law.cdf(profit + 1 / 8) - law.cdf(profit - 1 / 8)
    reserve, claims = np.ones(1), []
    for reference in references:
        after = signal.fftconvolve(reserve, chances)
        funds = profit[0] + np.arange(len(after)) / 4
        claims.append(MORTGAGE.payment * after @ np.clip(1 - funds / reference, 0, 1))
        reserve = np.append(after[funds <= reference].sum(), after[funds > reference][:16_000])
    assert InsuredLoan(MORTGAGE, references, law).premium == pytest.approx(level(claims), rel=1e-3)


def test_claims_of_one_size_on_a_falling_instalment_against_simulation():
    loan = Loan(10_000, RATE, MONTHS, "constant_principal")
    cover = InsuredLoan(loan, 100, {50: 0.6, 150: 0.4}, cap=1_500, max_claims=250)
    premium, error = cover.simulate(10_000, seed=1)
    assert abs(cover.premium - premium) < 4 * error + 1e-3 * premium < 0.01 * premium


@pytest.mark.parametrize("cap", [5e-324, 1e-200, 1e-12])
def test_the_first_shortfall_uses_up_a_tiny_cap(cap):
    cover = InsuredLoan(Loan(1_000, RATE, 2), 100, {50: 0.25, 100: 0.75}, cap=cap)
    expected = [cap / 4, cap * 3 / 16]
    assert cover.columns()["expected_claim"] == pytest.approx(expected, rel=1e-3, abs=5e-324)


@pytest.mark.parametrize(
    "cover",
    [
        InsuredLoan(MORTGAGE, 100, stats.t(0.7, 100, 30)),
        InsuredLoan(Loan(1, 0, 1_200), np.linspace(100, 110, 1_200), NormalDist(100, 30)),
        InsuredLoan(Loan(1, 0, 100_000), 100, [60, 150], reserve=False, max_claims=50_000),
    ],
)
def test_what_would_take_too_long_is_refused(cover):
    with pytest.raises(ValueError, match="too long to compute.*use simulate"):
        cover.columns()
