"""Payments by their times, valued one at a time, and the steps that questions on them share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from math import log

from finseq_book import Working, number
from finseq_book._exercise.draws import Draw
from finseq_course.fm._reworked import Slip, zero_of
from finseq_course.fm._wording import pct

Flows = Mapping[int, float]


def value_of(flows: Flows, i: float, power: int = 0) -> float:
    """The sum of the present values, each multiplied by its time to this `power`."""
    growth = 1 + float(i)
    return sum(float(c) * int(t) ** power / growth ** int(t) for t, c in flows.items())


def mean_time(flows: Flows, i: float, power: int = 1) -> float:
    """Macaulay's duration, or with a `power` of 2 his convexity."""
    return value_of(flows, i, power) / value_of(flows, i)


def duration_by_slope(price: Callable[[float], float], i: float) -> float:
    """Macaulay's duration of payments that never end, from their price at two nearby rates."""
    low, high = float(i) - 1e-6, float(i) + 1e-6
    return log(price(low) / price(high)) / log((1 + high) / (1 + low))


def yield_of(flows: Flows, near: float) -> float:
    return zero_of(lambda i: value_of(flows, i), near)


def level_flows(c: float, first: int, last: int, end: float = 0) -> dict[int, float]:
    return dict.fromkeys(range(first, last), float(c)) | {int(last): float(c) + float(end)}


def shifted(flows: Flows, years: int) -> dict[int, float]:
    return {int(t) + years: c for t, c in flows.items()}


def rising_rates(draw: Draw, count: int) -> list[float]:
    rates = [draw.between(0.025, 0.05, 0.001)]
    for _ in range(count - 1):
        rates.append(round(rates[-1] + draw.between(0.004, 0.009, 0.001), 3))
    return rates


def in_series(words: Iterable[str]) -> str:
    *first, last = words
    return f"{', '.join(first)} and {last}"


def rates_words(rates: Iterable[float]) -> str:
    return in_series(map(pct, rates))


def flows_words(flows: Flows) -> str:
    return in_series(f"{number(c)} at the end of year {t}" for t, c in flows.items())


def given_rates(w: Working, letter: str, rates: Sequence[float], name: str) -> dict[int, float]:
    return {t: w.rate(f"{letter}_{{{t}}}", rate, name) for t, rate in enumerate(rates, 1)}


def given_flows(w: Working, letter: str, flows: Flows, name: str) -> dict[int, float]:
    return {t: w.amount(f"{letter}_{{{t}}}", c, name) for t, c in flows.items()}


def present_values(w: Working, flows: Flows, i: float) -> dict[int, float]:
    return {
        t: w.step(f"V_{{{t}}}", c * (1 + i) ** -t, "the present values") for t, c in flows.items()
    }


def value_and_duration(w: Working, values: Flows, whose: str) -> tuple[float, float]:
    P = w.step("P", sum(values.values()), f"the value of the {whose}")
    why = "By (23.4), weight each time by its present value."
    timed = sum(t * value for t, value in values.items())
    return P, w.step(r"D_{\text{mac}}", timed / P, "their Macaulay duration", why, kind="factor")


def increasing_annuity(w: Working, i: float, n: int) -> float:
    return w.step(
        r"(Ia)_{\overline{n}|}",
        ((1 + i) * w.a(i, n) - n * (1 + i) ** -n) / i,
        "the increasing annuity",
        r"By (23.6), it is the sum of $t\,v^t$.",
        kind="factor",
    )


def to_macaulay(w: Working, modified: float, i: float) -> float:
    why = "By (23.5), multiply the modified duration by one plus the rate."
    return w.step(
        r"D_{\text{mac}}", modified * (1 + i), "the Macaulay duration", why, kind="factor"
    )


def to_modified(w: Working, D: float, i: float) -> float:
    why = "By (23.5), divide the Macaulay duration by one plus the annual rate."
    return w.step(r"D_{\text{mod}}", D / (1 + i), "the modified duration", why, kind="factor")


def modified_slips() -> list[Slip]:
    """Where Macaulay's duration is to be divided by 1 + i to the `power` of 1."""
    return [
        ("power", 0, "used the Macaulay duration for the modified one"),
        ("power", -1, "multiplied the Macaulay duration by $1 + i$, in place of dividing"),
        ("power", 2, "divided the duration by $1 + i$ twice"),
    ]


def macaulay_slips() -> list[Slip]:
    """Where the modified duration is to be multiplied by 1 + i to the `power` of 1."""
    return [
        ("power", 0, "used the modified duration for the Macaulay one"),
        ("power", -1, "divided the modified duration by $1 + i$, in place of multiplying"),
    ]


def timing_slips(things: str) -> list[Slip]:
    return [
        ("shift", -1, f"put {things} a year early"),
        ("shift", 1, f"put {things} a year late"),
    ]
