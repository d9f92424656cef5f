"""Convexity, and estimates of a price at a new rate."""

from __future__ import annotations

from finseq_book import FiveOptions, Working, exercise, money, number
from finseq_book._exercise.draws import Draw
from finseq_course.fm._bond_terms import (
    bond_price,
    price_step,
)
from finseq_course.fm._cash_flows import (
    duration_by_slope,
    flows_words,
    given_flows,
    level_flows,
    macaulay_slips,
    mean_time,
    modified_slips,
    present_values,
    shifted,
    timing_slips,
    to_macaulay,
    to_modified,
)
from finseq_course.fm._reworked import miscounted, reworked, zero_of
from finseq_course.fm._wording import pct


@exercise("exam", "23-duration#estimating-a-new-price")
def estimate_of_a_stock_price(draw: Draw) -> FiveOptions:
    """A stock's price after yields rise"""
    w = Working()
    d, g = (
        w.amount("d", draw.between(2, 6, 0.25), "the dividend just paid"),
        w.rate("g", draw.between(0.02, 0.045, 0.005), "the growth"),
    )
    P = w.amount("P", round(d / draw.between(0.035, 0.06, 0.005)), "the price")
    h = w.rate("h", draw.between(0.0055, 0.0125, 0.001), "the rise in the yield")
    i = w.step(
        "i",
        d * (1 + g) / P + g,
        "the yield",
        "The price is the next dividend divided by $i - g$.",
        kind="rate",
    )
    D = w.step(
        r"D_{\text{mac}}",
        (1 + i) / (i - g),
        "the Macaulay duration",
        "For that price, $-P'/P$ is $1/(i - g)$. Multiply it by $1 + i$.",
        kind="factor",
    )
    X = w.step("X", P * ((1 + i) / (1 + i + h)) ** D, "the estimate")
    w.equation(
        X,
        P * ((1 + i) / (1 + i + h)) ** D,
        """By (23.8), treat the stock as one sum that is due at its Macaulay duration. Its yield
        today is $i$.""",
    )

    def calculation(
        coming: float = d * (1 + g),
        growth: float = g,
        power: int = 0,
        h: float = h,
        tangent: bool = False,
        shift: int = 0,
    ) -> float:
        i = coming / P + g
        D = (duration_by_slope(lambda x: 1 / (x - growth), i) + shift) / (1 + i) ** power
        return P * (1 - D * h / (1 + i) if tangent else ((1 + i) / (1 + i + h)) ** D)

    return reworked(
        calculation,
        [
            ("", calculation(tangent=True), "used the first-order modified approximation"),
            ("", d * (1 + g) / (i + h - g), "found the exact new price"),
            ("power", 1, "used the modified duration for the Macaulay one"),
            ("coming", d, "took the dividend just paid for the next one"),
            ("growth", 0, "used the duration of a level perpetuity"),
            ("", P * (1 + h) ** -D, "discounted the price at the rise in the yield"),
            ("power", -1, "multiplied the duration by $1 + i$ twice"),
            *timing_slips("every dividend, in the duration,"),
            ("h", -h, "lowered the yield"),
        ],
        question=f"""A stock has just paid an annual dividend of {money(d)}, and its dividends will
        grow by {pct(g)} a year forever. Its price is {number(P)}. Its annual effective yield then
        rises by {number(100 * h, None)} percentage points. Calculate the first-order Macaulay
        approximation of the new price.""",
        working=X,
        hint="The price gives the yield, and the yield gives the duration.",
    )


@exercise("exam", "23-duration#estimating-a-new-price")
def one_estimate_from_the_other(draw: Draw) -> FiveOptions:
    """From the modified estimate to Macaulay's"""
    w = Working()
    P, i = (
        w.amount("P", draw.between(200_000, 900_000, 25_000), "the value"),
        w.rate("i", draw.between(0.05, 0.08, 0.005), "the rate"),
    )
    up = w.rate("i_{1}", round(i + draw.between(0.004, 0.008, 0.001), 3), "the higher rate")
    down = w.rate("i_{2}", round(i - draw.between(0.01, 0.018, 0.001), 3), "the lower rate")
    E = w.amount(
        "E", round(P * (1 - draw.between(7, 14, 0.13) * (up - i)), -1), "the modified estimate"
    )
    modified = w.step(
        r"D_{\text{mod}}",
        (P - E) / (P * (up - i)),
        "the modified duration",
        "Solve the first estimate's equation.",
    )
    D = to_macaulay(w, modified, i)
    X = w.step("X", P * ((1 + i) / (1 + down)) ** D, "the Macaulay estimate", "This is (23.8).")
    w.equation(
        E,
        P * (1 - modified * (up - i)),
        """By (23.7), the first estimate follows the tangent, whose slope gives the modified
        duration.""",
    )

    def calculation(
        power: int = 1, base: float = P, start: float = P, old: float = i, tangent: bool = False
    ) -> float:
        D = zero_of(lambda x: P - base * x * (up - i) - E, 10) * (1 + i) ** power
        return start * (
            1 + D * (old - down) / (1 + i) if tangent else ((1 + old) / (1 + down)) ** D
        )

    return reworked(
        calculation,
        [
            *macaulay_slips(),
            ("", calculation(tangent=True), "used the modified approximation again"),
            ("base", E, "divided the fall in value by the estimate, and not by the value"),
            ("old", up, "measured the change from the higher rate"),
            ("start", E, "started from the first estimate in place of the value"),
            ("", P * (1 + down - i) ** -D, "discounted the value at the change in the rate"),
            ("power", 2, "multiplied the duration by $1 + i$ twice"),
        ],
        question=f"""A portfolio is worth {number(P)} at an annual effective rate of {pct(i)}. The
        first-order modified approximation of its value at {pct(up)} is {number(E)}. Calculate the
        first-order Macaulay approximation of its value at {pct(down)}, also starting from
        {pct(i)}.""",
        working=X,
        hint="The first estimate gives one duration. The second needs the other.",
        places=0,
    )


@exercise("exam", "23-duration#portfolios")
def rate_that_exhausts_a_cushion(draw: Draw) -> FiveOptions:
    """The rate behind an estimate"""
    w = Working()
    i = w.rate("i", draw.between(0.03, 0.06, 0.005), "the rate")
    A, B = (
        w.amount("A", draw.between(300_000, 600_000, 50_000), "the value of the coupon bonds"),
        w.amount("B", draw.between(300_000, 700_000, 50_000), "the zero's redemption value"),
    )
    DA, T = (
        w.factor(r"D_{\text{mod}}", draw.between(3, 6, 0.1), "their modified duration"),
        w.count("T", draw.between(10, 16), "the zero's term"),
    )
    E = w.amount(
        "E", round((A + B * (1 + i) ** -T) * draw.between(0.82, 0.9, 0.01), -3), "the estimate"
    )
    Z = w.step("Z", B * (1 + i) ** -T, "the zero's value")
    P = w.step("P", A + Z, "the portfolio's value")
    D = w.step(
        "D",
        (A * DA * (1 + i) + Z * T) / P,
        "its Macaulay duration",
        "By (23.11), weight the Macaulay durations by value. A zero's is its term.",
    )
    X = w.step("X", (1 + i) * (P / E) ** (1 / D) - 1, "the new rate")
    w.equation(
        E,
        P * ((1 + i) / (1 + X)) ** D,
        "This is (23.8), for the whole portfolio of value $P$ and Macaulay duration $D$.",
    )

    def calculation(
        power: int = 1, weight: float = Z, end: int = 0, tangent: bool = False
    ) -> float:
        D = float((A * DA * (1 + i) ** power + weight * T) / (A + weight) / (1 + i) ** end)
        if tangent:
            return i + (1 - E / P) * (1 + i) / D
        return zero_of(lambda x: P * ((1 + i) / (1 + x)) ** D - E, i + 0.02)

    return reworked(
        calculation,
        [
            ("", calculation(tangent=True), "used the first-order modified approximation"),
            *macaulay_slips(),
            ("weight", B, "weighted the zero's duration by its redemption value"),
            ("end", 1, "put the portfolio's modified duration in the exponent"),
            ("weight", A, "averaged the two durations with equal weights"),
            ("", i + (P / E) ** (1 / D) - 1, "discounted the value at the change in the rate"),
            ("end", -1, "multiplied the portfolio's Macaulay duration by $1 + i$"),
            ("weight", 0, "used the duration of the coupon bonds alone"),
        ],
        question=f"""At an annual effective rate of {pct(i)}, a portfolio holds coupon bonds worth
        {number(A)}, with a modified duration of {number(DA, None)}, and a zero-coupon bond that
        pays {number(B)} in {T} years. The rate changes at once to X. The first-order Macaulay
        approximation, applied to the portfolio as a whole, puts its new value at {number(E)}.
        Calculate X.""",
        working=X,
        hint="""Find the portfolio's value and Macaulay duration, and solve the approximation for
        the rate.""",
        percent=True,
    )


@exercise("exam", "23-duration#estimating-a-new-price")
def error_of_the_tangent(draw: Draw) -> FiveOptions:
    """How far an estimate falls short"""
    w = Working()
    F, n = (
        w.amount("F", draw.between(100_000, 500_000, 50_000), "the par value"),
        w.count("n", draw.between(12, 25), "the term"),
    )
    i = w.rate("i", draw.between(0.04, 0.08, 0.005), "the coupon rate and the first yield")
    new = w.rate(
        "i_{1}",
        round(i + draw.choice([1, -1]) * draw.between(0.015, 0.025, 0.005), 3),
        "the new yield",
    )
    c = w.step(
        "Fr",
        F * i,
        "the coupon",
        "A bond that is bought and redeemed at par yields its coupon rate.",
    )
    modified = w.step(
        r"D_{\text{mod}}",
        w.a(i, n),
        "the modified duration",
        r"""A par bond's Macaulay duration is $\ddot a_{\overline{n}|}$. Dividing by $1 + i$ leaves
        $a_{\overline{n}|}$.""",
    )
    E = w.step("E", F * (1 - modified * (new - i)), "the estimate", "This is (23.7).")
    P = price_step(w, "P", c, F, new, n, "the exact new price")
    X = w.step("X", P - E, "the error")
    w.equation(
        X,
        P - F * (1 - modified * (new - i)),
        "Compare the exact price $P$ with the tangent, which starts at par.",
    )

    def calculation(
        power: int = 1, n: int = n, new: float = new, macaulay: bool = False, old: float = i
    ) -> float:
        D = mean_time(level_flows(c, 1, n, F), i) / (1 + old) ** power
        estimate = ((1 + i) / (1 + new)) ** (D * (1 + i)) if macaulay else 1 - D * (new - i)
        return bond_price(c, F, new, n) - F * estimate

    return reworked(
        calculation,
        [
            *modified_slips(),
            ("new", 2 * i - new, "moved the yield the wrong way"),
            ("old", new, "divided the Macaulay duration by one plus the new yield"),
            *miscounted("n", n, "coupon"),
            (
                "",
                F * ((1 + i) / (1 + new)) ** (modified * (1 + i)) - E,
                """compared the estimate with the Macaulay approximation, and not with the exact
                price""",
            ),
            (
                "",
                P - F * (1 - (new - i) * mean_time(level_flows(c, 1, n, F), new) / (1 + new)),
                "found the duration at the new yield",
            ),
            ("", calculation(macaulay=True), "used the first-order Macaulay approximation"),
        ],
        question=f"""A bond with a par value of {number(F)} has annual coupons of {pct(i)}, and
        matures at par in {n} years. It is bought at par. Its annual effective yield changes at once
        to {pct(new)}. Calculate the amount by which the exact new price exceeds the first-order
        modified approximation of it.""",
        working=X,
        hint="The duration of a bond at par is an annuity factor.",
        places=0,
    )


@exercise("exam", "23-duration#convexity")
def convexity_of_three_payments(draw: Draw) -> FiveOptions:
    """Modified convexity"""
    times = [draw.between(1, 3), draw.between(4, 6), draw.between(7, 10)]
    w = Working("Years")
    flows = given_flows(
        w, "L", {t: draw.between(10_000, 60_000, 5_000) for t in times}, "the payments"
    )
    i = w.rate("i", draw.between(0.03, 0.08, 0.005), "the rate")
    V = present_values(w, flows, i)
    P = w.step("P", sum(V.values()), "the value of the payments")
    bent = w.step(
        "S", sum(value * t * (t + 1) for t, value in V.items()), r"the sum of $t\,(t+1)\,V_t$"
    )
    C = w.step(r"C_{\text{mod}}", bent / (P * (1 + i) ** 2), "the modified convexity")
    w.equation(
        C,
        r"\frac{\sum t\,(t+1)\,V_t}{(1+i)^2\,P}",
        """By (23.9), the modified convexity is $P''/P$. Here $V_t$ is the present value of the
        payment at time $t$.""",
    )
    for t, c in flows.items():
        w.flow(t, -c)

    def calculation(plus: int = 1, power: int = 2, rate: float = i, shift: int = 0) -> float:
        moved = shifted(flows, shift)
        return (mean_time(moved, rate, 2) + plus * mean_time(moved, rate)) / (1 + i) ** power

    return reworked(
        calculation,
        [
            ("", mean_time(flows, i, 2), "gave the Macaulay convexity"),
            ("power", 0, "did not divide by $(1+i)^2$"),
            ("power", 1, "divided by $1 + i$ only once"),
            ("plus", 0, r"weighted by $t^2$, and not by $t\,(t+1)$"),
            ("rate", 0, "weighted by the payments, and not by their present values"),
            ("plus", -1, r"weighted by $t\,(t-1)$, and not by $t\,(t+1)$"),
            (
                "",
                C * P / sum(flows.values()),
                "divided by the sum of the payments, and not by their value",
            ),
            *timing_slips("every payment"),
        ],
        question=f"""An insurer must pay {flows_words(flows)}. Calculate the modified convexity of
        these payments at an annual effective rate of {pct(i)}.""",
        working=C,
        hint="The modified convexity is the second derivative of the value, divided by the value.",
    )


@exercise("exam", "23-duration#convexity")
def convexity_with_a_perpetuity(draw: Draw) -> FiveOptions:
    """The convexity of a mixed portfolio"""
    w = Working()
    i = w.rate("i", draw.between(0.06, 0.1, 0.005), "the rate")
    A = w.amount("A", draw.between(400_000, 900_000, 50_000), "the value of the bonds")
    D = w.factor(r"D_{\text{mac}}", draw.between(6, 10, 0.1), "their Macaulay duration")
    M = w.factor(r"C_{\text{mac}}", round(D**2 + draw.between(15, 35)), "their Macaulay convexity")
    c = w.amount("c", draw.between(6_000, 15_000, 1_000), "the perpetuity's payment")
    CA = w.step(
        "C_A",
        (M + D) / (1 + i) ** 2,
        "the bonds' modified convexity",
        r"""By (23.9) it needs the mean of $t\,(t+1)$. The Macaulay convexity is the mean of $t^2$,
        and the duration that of $t$.""",
        kind="factor",
    )
    B = w.step("B", c / i, "the perpetuity's value")
    CB = w.step(
        "C_B",
        2 / i**2,
        "its modified convexity",
        "The second derivative of $c/i$ is $2c/i^3$. Divide that by the value.",
        kind="factor",
    )
    C = w.step("C", (A * CA + B * CB) / (A + B), "the portfolio's modified convexity")
    w.equation(
        C,
        (A * CA + B * CB) / (A + B),
        """Second derivatives add, so a portfolio's convexity is the mean of its parts', weighted by
        value.""",
    )

    def calculation(plus: float = D, power: int = 2, scale: float = 1, due: bool = False) -> float:
        h, rate = 1e-5, float(i)
        low, middle, high = (float(c) * (1 / x + due) for x in (rate - h, rate, rate + h))
        return (A * (M + plus) / (1 + i) ** power + scale * (low - 2 * middle + high) / h**2) / (
            A + middle
        )

    return reworked(
        calculation,
        [
            (
                "",
                (A * M + B * CB) / (A + B),
                "used the bonds' Macaulay convexity as their modified one",
            ),
            ("plus", 0, "did not add the bonds' duration to their Macaulay convexity"),
            ("power", 1, "divided the bonds' figure by $1 + i$ only once"),
            ("scale", 0.5, "dropped the 2 from the perpetuity's second derivative"),
            ("power", 0, "did not divide the bonds' figure by $(1+i)^2$"),
            ("scale", (1 + i) ** -2, "divided the perpetuity's modified convexity by $(1+i)^2$"),
            (
                "",
                (A * M + B * (1 + i) * (2 + i) / i**2) / (A + B),
                "gave the portfolio's Macaulay convexity",
            ),
            ("", (CA + CB) / 2, "averaged the two convexities with equal weights"),
            ("due", True, "valued a perpetuity-due"),
        ],
        question=f"""At an annual effective rate of {pct(i)}, a fund's bonds are worth {number(A)},
        and have a Macaulay duration of {number(D, None)} and a Macaulay convexity of {number(M)}.
        Its only other asset is a perpetuity-immediate that pays {number(c)} a year. Calculate the
        modified convexity of the whole fund.""",
        working=C,
        hint="Find each part's modified convexity, and weight by value.",
        places=1,
    )


@exercise("exam", "23-duration#convexity")
def estimate_on_the_other_side(draw: Draw) -> FiveOptions:
    """A convexity hidden in an estimate"""
    w = Working()
    P, i = (
        w.amount("P", draw.between(200_000, 800_000, 50_000), "the value"),
        w.rate("i", draw.between(0.05, 0.08, 0.005), "the rate"),
    )
    D = w.factor(r"D_{\text{mac}}", draw.between(8, 13, 0.1), "the Macaulay duration")
    up = w.rate("i_{1}", round(i + draw.between(0.01, 0.015, 0.005), 3), "the higher rate")
    down = w.rate("i_{2}", round(i - draw.between(0.02, 0.03, 0.005), 3), "the lower rate")
    bend = draw.between(1.2, 1.5, 0.05) * D**2
    E = w.amount(
        "E",
        round(P * (1 - D / (1 + i) * (up - i) + bend * (up - i) ** 2 / 2), -1),
        "the estimate at the higher rate",
    )
    modified = to_modified(w, D, i)
    h, k = w.step("h", up - i, "the rise"), w.step("k", i - down, "the fall")
    C = w.step(
        r"C_{\text{mod}}",
        2 * (E / P - 1 + modified * h) / h**2,
        "the modified convexity",
        "It accounts for what the tangent leaves unexplained.",
        kind="factor",
    )
    X = w.step(
        "X",
        P * (1 + modified * k + C * k**2 / 2),
        "the estimate at the lower rate",
        "The duration's term changes sign, and the convexity's does not.",
    )
    w.equation(
        E, P * (1 - modified * h + C * h**2 / 2), "This is (23.10), for a rise of $h$ in the rate."
    )

    def calculation(power: int = 1, scale: float = 1, exponent: int = 2) -> float:
        slope = -P * D / (1 + i) ** power
        return P - slope * k + scale * (E - P - slope * h) * (k / h) ** exponent

    return reworked(
        calculation,
        [
            *modified_slips(),
            ("scale", 0, "left out the convexity"),
            ("scale", 2, "dropped the half from the new estimate's convexity term"),
            ("scale", -1, "subtracted the convexity's term"),
            ("scale", 0.5, "dropped the half in solving for the convexity"),
            ("exponent", 1, "scaled the convexity's term by the change, and not by its square"),
            ("", P * ((1 + i) / (1 + down)) ** D, "used the first-order Macaulay approximation"),
        ],
        question=f"""At an annual effective rate of {pct(i)}, a liability has a present value of
        {number(P)} and a Macaulay duration of {number(D, None)}. An actuary uses its modified
        duration and modified convexity at {pct(i)} in a second-order approximation, and estimates
        its value at {pct(up)} to be {number(E)}. Calculate the same method's estimate of its value
        at {pct(down)}.""",
        working=X,
        hint="The first estimate has one unknown, the convexity.",
        places=0,
    )
