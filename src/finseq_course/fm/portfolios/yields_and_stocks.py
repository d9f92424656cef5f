"""The yield rate of cash flows, and the price of a stock."""

from __future__ import annotations

from finseq_book import FiveOptions, Working, exercise, money, number
from finseq_book._exercise.draws import Draw
from finseq_course.fm._bond_terms import (
    bond_price,
    bond_yield,
)
from finseq_course.fm._cash_flows import (
    level_flows,
    shifted,
    timing_slips,
    value_of,
)
from finseq_course.fm._reworked import miscounted, reworked, zero_of
from finseq_course.fm._wording import pct


@exercise("exam", "19-rate-and-term#the-unknown-rate")
def yield_of_two_outlays(draw: Draw) -> FiveOptions:
    """A yield rate from a quadratic"""
    w = Working("Years")
    A = w.amount("A", draw.between(20_000, 60_000, 5_000), "the first outlay")
    B = w.amount("B", draw.between(8_000, 18_000, 1_000), "the second outlay")
    m, rate = (
        w.count("m", draw.between(2, 4), "the years between the payments"),
        draw.between(0.07, 0.13, 0.01),
    )
    K = w.amount("K", round(A * (1 + rate) ** (2 * m) + B * (1 + rate) ** m, -3), "the return")
    x = w.step(
        "x",
        (w.sqrt(B**2 + 4 * A * K) - B) / (2 * A),
        "the growth over $m$ years",
        "Take the positive root of the quadratic.",
        kind="factor",
    )
    nominal = w.step(
        "i^{(4)}",
        4 * (x ** (1 / (4 * m)) - 1),
        "the nominal yield",
        "Find the rate a quarter, and multiply by 4.",
        kind="rate",
    )
    w.equation(
        A * x**2 + B * x,
        K,
        """At the yield rate, the outlays accumulate to the return. Let $x$ be the growth of 1 over
        $m$ years.""",
    )
    w.flow(0, -A)
    w.flow(m, -B)
    w.flow(2 * m, K)

    def calculation(when: int = m, end: int = 2 * m, times: float = 4) -> float:
        i = zero_of(
            lambda i: value_of({0: A}, i) + value_of({when: B}, i) - value_of({end: K}, i), rate
        )
        return times * ((1 + i) ** (1 / times) - 1)

    return reworked(
        calculation,
        [
            ("times", 1, "gave the annual effective yield"),
            ("when", 0, "put both outlays at the start"),
            (
                "times",
                1 / m,
                "divided the interest of the whole span between payments by its years",
            ),
            ("times", 12, "gave the rate convertible monthly"),
            ("times", 2, "gave the rate convertible semiannually"),
            ("when", m - 1, "put the second outlay a year early"),
            ("end", 2 * m + 1, "put the return a year late"),
            ("when", 2 * m, "took the second outlay off the return, with no interest"),
            ("times", -4, "gave the nominal rate of discount"),
        ],
        question=f"""A project needs an investment of {number(A)} now, and another of {number(B)} at
        the end of year {m}. Its only return is {number(K)} at the end of year {2 * m}. Calculate
        its yield rate, as a nominal rate convertible quarterly.""",
        working=nominal,
        hint="The dates are equally spaced, so the equation of value is a quadratic.",
        percent=True,
    )


@exercise("exam", "19-rate-and-term#choosing-between-projects")
def projects_with_one_yield_rate(draw: Draw) -> FiveOptions:
    """Two projects with the same yield"""
    w = Working()
    P, n = (
        w.amount("P", draw.between(40_000, 90_000, 5_000), "the cost of each project"),
        w.count("n", draw.between(8, 12), "the years of each project"),
    )
    near = draw.between(0.07, 0.12, 0.01)
    R = w.amount("R", round(P / bond_price(1, 0, near, n), -2), "the yearly return of A")
    k = w.count("k", draw.between(2, 4), "the years in which B returns nothing")
    E = w.amount("E", draw.between(6_000, 15_000, 1_000), "the closing cost of B")
    i = w.solve("i", lambda x: (P, R * w.a(x, n)), "the yield rate of A", near=near)
    w.keys(n, i, pv=-P, pmt=R)
    m = w.step("m", n - k, "the number of B's returns")
    X = w.step(
        "X",
        (P * (1 + i) ** n + E) / w.s(i, m),
        "the yearly return of B",
        "Its returns must accumulate to the cost, with interest, and the closing cost.",
    )
    w.equation(
        P * (1 + i) ** n + E,
        X * w.s(i, m),
        """At A's yield rate $i$, the outlays of B and its $m$ returns have the same value at the
        end.""",
    )

    def calculation(
        i: float = bond_yield(P, R, 0, n),
        first: int = k + 1,
        E: float = E,
        when: int = n,
        shift: int = 0,
    ) -> float:
        return (P + value_of({when: E}, i)) / value_of(shifted(level_flows(1, first, n), shift), i)

    return reworked(
        calculation,
        [
            ("E", 0, "left out the closing cost"),
            ("when", 0, "did not discount the closing cost"),
            ("first", k, "counted one return of B too many, at the start"),
            ("first", k + 2, "left out the first return of B"),
            ("E", -E, "took the closing cost for a receipt"),
            *timing_slips("the returns of B"),
            ("i", bond_yield(P, R, 0, n, True), "took the returns of A for an annuity-due"),
            ("i", (n * R / P) ** (1 / n) - 1, "found A's yield with all its returns at the end"),
        ],
        question=f"""Projects A and B each cost {number(P)} now, and have the same internal rate of
        return. A returns {number(R)} at the end of each year for {n} years. B returns X at the end
        of each of years {k + 1} through {n}, and has a closing cost of {number(E)} at the end of
        year {n}. Calculate X.""",
        working=X,
        hint="Find the yield rate of A, and write the equation of value of B at that rate.",
        places=0,
    )


@exercise("exam", "02-annuities#payments-that-grow")
def stock_with_two_growth_rates(draw: Draw) -> FiveOptions:
    """Dividends that grow fast and then slowly"""
    w = Working()
    d = w.amount("d", draw.between(1.5, 4.5, 0.25), "the dividend just paid")
    i = w.rate("i", draw.between(0.08, 0.11, 0.005), "the yield")
    g = w.rate("g", draw.between(0.12, 0.16, 0.01), "the early growth")
    h, n = (
        w.rate("h", draw.between(0.02, 0.04, 0.005), "the later growth"),
        w.count("n", draw.between(5, 9), "the years of early growth"),
    )
    q = w.step("q", (1 + g) / (1 + i), "the ratio of each early dividend's value to the last")
    early = w.step(
        "V",
        d * q * (q**n - 1) / (q - 1),
        "the value of the first $n$ dividends",
        "Their values form a geometric series.",
    )
    later = w.step(
        "P_{n}",
        d * (1 + g) ** n * (1 + h) / (i - h),
        "the price just after dividend $n$",
        "Divide the next dividend by the yield less the growth.",
    )
    P = w.step("P", early + later * (1 + i) ** -n, "the price")
    w.equation(
        P,
        early + later * (1 + i) ** -n,
        """The price is the value $V$ of the first $n$ dividends, and of the stock's price $P_{n}$
        after them.""",
    )

    def calculation(
        first: float = d * (1 + g), n: int = n, step: float = h, late: int = 0, kept: float = 0
    ) -> float:
        dividends = {t: float(first) * (1 + float(g)) ** (t - 1) for t in range(1, n + 1)}
        rest = dividends[n] * (1 + step) / (i - h)
        return kept + value_of(dividends, i) + value_of({n + late: rest}, i)

    return reworked(
        calculation,
        [
            ("first", d, "took the dividend just paid for the next one"),
            ("step", 0, "started the perpetuity with the last of the early dividends"),
            ("step", g, "grew the first of the later dividends at the early rate"),
            ("late", 1, "discounted the perpetuity for a year too many"),
            ("kept", d, "included the dividend just paid"),
            *miscounted("n", n, "year", "in the early growth"),
            ("late", -1, "discounted the perpetuity for a year too few"),
            ("", P - early, "left out the early dividends"),
        ],
        question=f"""A stock has just paid an annual dividend of {money(d)}. Each of the next {n}
        dividends will be {pct(g)} larger than the one before. After that, each will be {pct(h)}
        larger than the one before, forever. Calculate the price of the stock at an annual effective
        yield of {pct(i)}.""",
        working=P,
        hint="""Value the early dividends as a geometric annuity, and the rest as a deferred growing
        perpetuity.""",
    )


@exercise("exam", "02-annuities#payments-that-grow")
def growth_implied_by_a_stock_price(draw: Draw) -> FiveOptions:
    """The growth that a price implies"""
    w = Working()
    d = w.amount("d", draw.between(0.6, 1.8, 0.05), "this year's quarterly dividend")
    i = w.rate("i", draw.between(0.09, 0.13, 0.005), "the annual effective yield")
    P = w.amount("P", round(4 * d / (i - draw.between(0.025, 0.045, 0.005))), "the price")
    m = w.count("m", 4, "the dividends a year")
    j = w.step(
        "j", (1 + i) ** (1 / m) - 1, "the yield a quarter", "An effective rate takes a root."
    )
    K = w.step("K", d * w.s(j, m), "the first year's dividends, at that year's end")
    g = w.step("X", i - K / P, "the growth", kind="rate")
    w.equation(
        P,
        K / (i - g),
        """Gather each year's dividends at its end. These sums start at $K$, and form a
        perpetuity-immediate that grows by $X$ a year.""",
    )

    def calculation(
        j: float = j, i: float = i, due: bool = False, grown: int = 0, back: int = 0
    ) -> float:
        year = bond_price(d, 0, j, 4, due) * (1 + j) ** 4 / (1 + i) ** back
        return zero_of(lambda g: P * (i - g) - year * (1 + g) ** grown, 0.03)

    return reworked(
        calculation,
        [
            ("j", 0, "added a year's dividends with no interest"),
            ("grown", 1, "grew the first year's dividends too"),
            ("due", True, "put the dividends at the starts of the quarters"),
            (
                "back",
                1,
                "valued the first year's dividends at its start, and used a perpetuity-immediate",
            ),
            ("i", 4 * j, "took the growth from the nominal yield convertible quarterly"),
            ("i", (1 + i / 4) ** 4 - 1, "compounded the annual yield quarterly in the perpetuity"),
            ("j", i, "used the annual yield for each quarter within the year"),
            ("", (1 + j - d / P) ** 4 - 1, "let the dividend grow every quarter"),
            ("", K / P, "gave the yield less the growth"),
        ],
        question=f"""A stock pays a dividend at the end of every quarter, forever. The next is due
        in three months. The first four dividends are {money(d)} each, and each later year's four
        are larger than those of the year before by the rate X. At a price of {number(P)}, the stock
        has an annual effective yield of {pct(i)}. Calculate X.""",
        working=g,
        hint="Replace each year's four dividends by one sum at the end of that year.",
        percent=True,
    )
