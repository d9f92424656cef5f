"""Bonds that match liabilities exactly."""

from __future__ import annotations

from finseq_book import FiveOptions, Working, exercise, number
from finseq_book._exercise.draws import Draw
from finseq_course.fm._bond_terms import (
    bond_price,
    due_slip,
    price_step,
)
from finseq_course.fm._cash_flows import (
    flows_words,
    given_flows,
    given_rates,
    rates_words,
    rising_rates,
    value_of,
)
from finseq_course.fm._reworked import miscounted, reworked, zero_of
from finseq_course.fm._wording import pct


@exercise("exam", "24-immunization#matching-cash-flows")
def cost_of_an_exact_match(draw: Draw) -> FiveOptions:
    """The cost of matching three liabilities"""
    w = Working("Years")
    L = given_flows(
        w, "L", {t: draw.between(20_000, 60_000, 5_000) for t in (1, 2, 4)}, "the liabilities"
    )
    y1, y2, y4 = (
        w.rate(f"i_{{{t}}}", y, "the yields") for t, y in zip(L, rising_rates(draw, 3), strict=True)
    )
    r = w.rate("r", draw.between(0.07, 0.1, 0.005), "the two-year bond's coupon rate")
    F2 = w.step(
        "F_{2}",
        L[2] / (1 + r),
        "the par value of the two-year bond",
        "With its last coupon, it pays the second liability.",
    )
    c = w.step("c", F2 * r, "its coupon")
    F1 = w.step(
        "F_{1}",
        L[1] - c,
        "the par value of the one-year bond",
        "The first coupon pays part of the first liability.",
    )
    P2 = price_step(w, "P_{2}", c, F2, y2, 2, "the cost of the two-year bond")
    P = w.step(
        "P",
        F1 / (1 + y1) + P2 + L[4] * (1 + y4) ** -4,
        "the whole cost",
        "Each bond is priced at its own yield.",
    )
    w.equation(
        L[1],
        F1 + F2 * r,
        """Each liability is met by what the bonds pay on its date, as this one is. Work back from
        the last, as in (24.3). $F_t$ is the par value that matures at time $t$.""",
    )
    for t, owed in L.items():
        w.flow(t, -owed)

    def calculation(
        par: float = L[2] / (1 + r), used: int = 1, rate: float = y2, term: int = 4
    ) -> float:
        left = {1: L[1] - used * par * r}
        return value_of(left, y1) + bond_price(par * r, par, rate, 2) + value_of({term: L[4]}, y4)

    return reworked(
        calculation,
        [
            ("used", 0, "did not use the first coupon toward the first liability"),
            ("par", L[2], "bought a par value equal to the second liability"),
            ("rate", r, "priced the two-year bond at par"),
            ("term", 3, "discounted the last liability for three years"),
            ("", value_of(L, y4), "discounted every liability at the four-year yield"),
            ("par", L[2] / (1 + 2 * r), "counted both coupons toward the second liability"),
            ("", value_of(L, y1), "discounted every liability at the one-year yield"),
            ("term", 5, "discounted the last liability for five years"),
            ("", P - c / (1 + y2), "left the first coupon out of the two-year bond's price"),
        ],
        question=f"""A company must pay {flows_words(L)}. It matches these payments exactly with
        three bonds, each redeemed at par and available in any amount. A one-year zero-coupon bond
        yields {pct(y1)}. A two-year bond with annual coupons of {pct(r)} yields {pct(y2)}. A
        four-year zero-coupon bond yields {pct(y4)}. All yields are annual effective. Calculate the
        total cost of the bonds.""",
        working=P,
        hint="Start from the last liability, and work back.",
        places=0,
    )


@exercise("exam", "24-immunization#matching-cash-flows")
def shortest_bond_in_a_match(draw: Draw) -> FiveOptions:
    """Matching with semiannual coupons"""
    w = Working("Half-years")
    L = given_flows(
        w,
        "L",
        {t: draw.between(10_000 * t, 10_000 * t + 20_000, 2_500) for t in (1, 2, 3)},
        "the liabilities",
    )
    annual = given_rates(
        w, "q", [draw.between(4 + t, 8 + t) / 100 for t in (0, 2, 4)], "the annual coupon rates"
    )
    r = {
        t: w.step(f"r_{{{t}}}", rate / 2, "the coupon rates a half-year")
        for t, rate in annual.items()
    }
    F3 = w.step(
        "F_{3}",
        L[3] / (1 + r[3]),
        "the par value of the longest bond",
        "It alone pays on the last date.",
    )
    F2 = w.step(
        "F_{2}",
        (L[2] - F3 * r[3]) / (1 + r[2]),
        "the par value of the one-year bond",
        "It pays what the longest bond's coupon leaves.",
    )
    F1 = w.step(
        "F_{1}",
        (L[1] - F3 * r[3] - F2 * r[2]) / (1 + r[1]),
        "the par value of the six-month bond",
        "It pays what both longer bonds' coupons leave.",
    )
    w.equation(
        L[1],
        F1 * (1 + r[1]) + F2 * r[2] + F3 * r[3],
        """Each liability is met by the bond that matures then, of par value $F_t$, and by the
        coupons of longer bonds. Work back from the last, as in (24.3).""",
    )
    for t, owed in L.items():
        w.flow(t, -owed)

    def calculation(
        per: int = 2, bare: tuple[int, ...] = (), missed: tuple[int, int] = (0, 0), twice: int = 1
    ) -> float:
        left = {t: float(owed) for t, owed in L.items()}
        for t in (3, 2, 1):
            par = left[t] / (1 if t in bare else 1 + annual[t] / per)
            for earlier in range(1, t):
                left[earlier] -= twice * par * annual[t] / per * ((t, earlier) != missed)
        return par

    return reworked(
        calculation,
        [
            ("per", 1, "paid a whole year's coupon each half-year"),
            ("bare", (1,), "left out the six-month bond's own coupon"),
            ("missed", (3, 1), "left out the longest bond's first coupon"),
            ("missed", (2, 1), "left out the one-year bond's first coupon"),
            (
                "bare",
                (2, 3),
                "left out the coupons that come with the two longer bonds' redemptions",
            ),
            ("missed", (3, 2), "left out the longest bond's second coupon"),
            ("twice", 2, "did not halve the coupons that come before a bond matures"),
            (
                "",
                F1 * (1 + r[1]) / (1 + annual[1]),
                "gave the six-month bond a whole year's coupon",
            ),
            ("twice", 0, "left out every coupon that comes before a bond matures"),
        ],
        question=f"""An insurer must pay {number(L[1])} in six months, {number(L[2])} in one year
        and {number(L[3])} in eighteen months. It matches these payments exactly with three bonds
        that mature at par on those dates. In order of maturity, their coupon rates are
        {rates_words(annual.values())}, all payable semiannually. Calculate the par value that it
        buys of the six-month bond.""",
        working=F1,
        hint="Only the longest bond pays on the last date. Start there.",
        places=0,
    )


@exercise("exam", "24-immunization#matching-cash-flows")
def liability_from_the_cost_of_matching(draw: Draw) -> FiveOptions:
    """The liability behind a cost"""
    w = Working()
    y = given_rates(w, "i", rising_rates(draw, 3), "the yields")
    r = w.rate("r", draw.between(0.07, 0.1, 0.005), "the coupon rate")
    L = w.amount("L", draw.between(20_000, 50_000, 5_000), "each of the first two liabilities")
    P = w.amount("P", 2 * L + draw.between(40_000, 90_000, 5_000), "the whole cost")
    a = w.step(
        "a",
        (1 + y[1]) ** -1 + (1 + y[2]) ** -2,
        "the cost of 1 on each of the first two dates",
        "The zero-coupon bonds supply it.",
    )
    p = w.step(
        "p",
        r * w.a(y[3], 3) + (1 + y[3]) ** -3,
        "the price of 1 of par value of the coupon bond",
        kind="factor",
    )
    F = w.step(
        "F",
        (P - L * a) / (p - r * a),
        "the par value of the coupon bond",
        "The equation is linear in it.",
    )
    X = w.step("X", F * (1 + r), "the last liability", "The redemption and the last coupon pay it.")
    w.equation(
        P,
        (L - F * r) * a + F * p,
        """A par value $F$ of the coupon bond costs $p$ for each 1. The zeros pay what its coupons
        leave of the first two liabilities, at a cost of $a$ for each 1.""",
    )

    def calculation(
        used: tuple[int, ...] = (1, 2),
        rate: float = y[3],
        coupons: int = 1,
        owed: tuple[int, ...] = (1, 2),
        years: int = 2,
    ) -> float:
        def cost(par: float) -> float:
            zeros = sum(
                (L * (t in owed) - par * r * (t in used)) / (1 + y[t]) ** min(t, years)
                for t in (1, 2)
            )
            return zeros + bond_price(par * r, par, rate, 3)

        return zero_of(lambda par: cost(par) - P, P / 2) * (1 + coupons * r)

    return reworked(
        calculation,
        [
            ("coupons", 0, "gave the par value of the coupon bond"),
            ("used", (), "did not use the first two coupons toward the liabilities"),
            ("rate", r, "priced the coupon bond at par"),
            ("coupons", 3, "added all three coupons to the par value"),
            ("used", (2,), "did not use the first coupon toward the first liability"),
            (
                "",
                (P - L * a) * (1 + y[3]) ** 3,
                "treated the three-year bond as a zero-coupon bond",
            ),
            ("rate", y[1], "priced the coupon bond at the one-year yield"),
            ("years", 1, "discounted the two-year zero for one year"),
            (
                "",
                P * (1 + y[3]) ** 3 - L * (1 + y[3]) * (2 + y[3]),
                "valued every liability at the three-year yield",
            ),
        ],
        question=f"""A company must pay {number(L)} at the end of each of the next two years, and X
        at the end of the third. It matches these payments exactly, at a total cost of {number(P)}.
        It uses one-year zero-coupon bonds that yield {pct(y[1])}, two-year zero-coupon bonds that
        yield {pct(y[2])}, and three-year bonds with annual coupons of {pct(r)} that are redeemed at
        par and yield {pct(y[3])}. All yields are annual effective. Calculate X.""",
        working=X,
        hint="Write the whole cost in terms of the coupon bond's par value.",
        places=0,
    )


@exercise("exam", "24-immunization#matching-cash-flows")
def one_rung_of_a_ladder(draw: Draw) -> FiveOptions:
    """Matching a level annuity"""
    w = Working("Years")
    L, n = (
        w.amount("L", draw.between(40_000, 120_000, 10_000), "the yearly liability"),
        w.count("n", draw.between(8, 12), "the years"),
    )
    r = w.rate("r", draw.between(0.06, 0.09, 0.005), "the coupon rate")
    k, i = (
        w.count("k", draw.between(3, 6), "the bond's term"),
        w.rate("i", round(r - draw.between(0.01, 0.025, 0.005), 3), "its yield"),
    )
    w.say(
        r"""Subtract the equation of year $t + 1$ from that of year $t$. That leaves $$F_{t}\,(1 +
        r) = F_{t+1},$$ and the last year gives $F_{n}\,(1 + r) = L$."""
    )
    F = w.step(
        "F_{k}",
        L * (1 + r) ** -(n - k + 1),
        "the par value of that bond",
        "Divide by $1 + r$ once for each year from the last back to year $k$.",
    )
    P = price_step(w, "P", w.step("c", F * r, "its coupon"), F, i, k, "its cost")
    w.equation(
        L,
        r"F_{t} + r\,(F_{t} + \dots + F_{n})",
        """In year $t$, the par value $F_{t}$ matures, and every bond that is still held pays a
        coupon.""",
    )
    w.flow(range(1, n + 1), -L)

    def calculation(
        n: int = n, rate: float = i, own: int = 1, longer: int = 1, due: bool = False
    ) -> float:
        held, owed, coupon = 0.0, float(L), float(r)
        for _year in range(n, k - 1, -1):
            par = (owed - longer * coupon * held) / (1 + own * coupon)
            held += par
        return bond_price(par * coupon, par, rate, k, due)

    return reworked(
        calculation,
        [
            ("rate", r, "priced the bond at its coupon rate, and not at its yield"),
            ("own", 0, "left out the coupon that comes with each redemption"),
            ("longer", 0, "left out the coupons of the longer bonds"),
            *miscounted("n", n, "year", "in the liabilities"),
            ("", L * (1 + i) ** -k, "gave the present value of that year's liability"),
            (
                "",
                P * ((1 + r) / (1 + i)) ** (n - k + 1),
                "found the par value with the yield in place of the coupon rate",
            ),
            ("", F * (1 + r) * (1 + i) ** -k, "left the earlier coupons out of the bond's price"),
            due_slip(),
        ],
        question=f"""A pension fund must pay {number(L)} at the end of each of the next {n} years.
        It matches these payments exactly with {n} bonds, one maturing at the end of each year.
        Every bond has annual coupons of {pct(r)}, and is redeemed at par. The {k}-year bond has an
        annual effective yield of {pct(i)}. Calculate the amount that the fund spends on the
        {k}-year bond.""",
        working=P,
        hint="Find the par values of the last two or three bonds, and look for the pattern.",
        places=0,
    )
