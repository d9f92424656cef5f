"""Macaulay and modified duration."""

from __future__ import annotations

from finseq_book import FiveOptions, Working, exercise, money, number
from finseq_book._exercise.draws import Draw
from finseq_course.fm._bond_terms import (
    bond_price,
    bond_timeline,
    bond_words,
    drawn_bond,
    half_years,
    par_and_coupon,
    price_step,
)
from finseq_course.fm._cash_flows import (
    duration_by_slope,
    flows_words,
    given_flows,
    increasing_annuity,
    level_flows,
    macaulay_slips,
    mean_time,
    modified_slips,
    present_values,
    shifted,
    timing_slips,
    to_macaulay,
    to_modified,
    value_of,
)
from finseq_course.fm._reworked import miscounted, reworked, zero_of
from finseq_course.fm._wording import pct


@exercise("exam", "23-duration#short-cuts")
def modified_duration_of_a_bond(draw: Draw) -> FiveOptions:
    """The duration of a semiannual bond"""
    F, r, y, years = drawn_bond(draw, draw.choice([1, -1]))
    w = Working("Half-years")
    (F, c), n, i = (
        par_and_coupon(w, F, r),
        half_years(w, years),
        w.rate("i", y, "the annual effective yield"),
    )
    j = w.step("j", w.sqrt(1 + i) - 1, "the yield a half-year", "An effective rate takes a root.")
    P, rising = price_step(w, "P", c, F, j, n), increasing_annuity(w, j, n)
    D = w.step(
        r"D_{\text{mac}}",
        (c * rising + n * F * (1 + j) ** -n) / (2 * P),
        "the Macaulay duration",
        "The times are in half-years, so divide by 2.",
    )
    modified = to_modified(w, D, i)
    w.equation(
        modified,
        r"\frac{\sum t\,c_t\,v^t}{(1+i)\,P}",
        """By (23.4) and (23.5), weight the time $t$ of each payment $c_t$ by its share of the price
        $P$, and divide by $1 + i$.""",
    )
    bond_timeline(w, P, c, F, n)
    return reworked(
        lambda j=j, n=n, power=1, end=F, base=0: (
            value_of(level_flows(c, 1, n, end), j, 1)
            / (base or bond_price(c, end, j, n))
            / 2
            / (1 + i) ** power
        ),
        [
            *modified_slips(),
            ("power", 0.5, "divided by one plus the yield for a half-year"),
            ("base", F, "divided by the par value in place of the price"),
            (
                "",
                mean_time(level_flows(2 * c, 1, years, F), i) / (1 + i),
                "treated the coupons as annual",
            ),
            ("end", 0, "left out the redemption"),
            ("j", y, "discounted each half-year at the annual yield"),
            *miscounted("n", n, "coupon"),
        ],
        question=f"""{bond_words(F, r, years)} Its annual effective yield is {pct(y)}. Calculate its
        modified duration in years, with respect to that yield.""",
        working=modified,
        hint="Work in half-years with an increasing annuity, and convert to years at the end.",
    )


@exercise("exam", "23-duration#short-cuts")
def annuity_duration_from_a_perpetuity(draw: Draw) -> FiveOptions:
    """One duration gives the rate for another"""
    w = Working()
    known = w.factor("D", draw.between(11, 24, 0.5), "the perpetuity's Macaulay duration")
    n = w.count("n", draw.between(12, 30), "the number of payments")
    i = w.step("i", 1 / (known - 1), "the rate", "Solve the perpetuity's equation.", kind="rate")
    D = w.step(
        r"D_{\text{mac}}",
        increasing_annuity(w, i, n) / w.a(i, n) - 1,
        "the Macaulay duration of the annuity-due",
        "Each payment comes a year before that of an annuity-immediate.",
    )
    modified = to_modified(w, D, i)
    w.equation(
        known,
        (1 + i) / i,
        "The Macaulay duration of a level perpetuity-immediate depends on the rate $i$ alone.",
    )
    return reworked(
        lambda i=i, n=n, first=0, power=1: (
            mean_time(level_flows(1, first, first + n - 1), i) / (1 + i) ** power
        ),
        [
            ("first", 1, "used an annuity-immediate"),
            ("i", 1 / known, "took the perpetuity's Macaulay duration to be $1/i$"),
            *modified_slips(),
            *miscounted("n", n, "payment"),
            (
                "",
                (n - 1) / 2 / (1 + i),
                "weighted the times by the payments, and not by their present values",
            ),
            (
                "",
                (D + 1) / (1 + i) - 1,
                "took the year off the modified duration, and not off the Macaulay one",
            ),
        ],
        question=f"""At a certain annual effective rate, a perpetuity-immediate with level annual
        payments has a Macaulay duration of {number(known, None)} years. Calculate the modified
        duration, at the same rate, of an annuity-due with {n} level annual payments.""",
        working=modified,
        hint="The perpetuity's duration gives the rate.",
    )


@exercise("exam", "23-duration#two-durations")
def payment_that_sets_a_duration(draw: Draw) -> FiveOptions:
    """The payment behind a duration"""
    first = draw.between(1, 3)
    second = first + draw.between(2, 3)
    w = Working("Years")
    flows = given_flows(
        w, "c", {t: draw.between(2_000, 9_000, 500) for t in (first, second)}, "the known payments"
    )
    T, i = (
        w.count("T", second + draw.between(6, 9), "the time of the last payment"),
        w.rate("i", draw.between(0.03, 0.07, 0.005), "the rate"),
    )
    modified = w.factor(
        r"D_{\text{mod}}", round(second + draw.between(0.3, 1.8, 0.1), 1), "the modified duration"
    )
    D, V = to_macaulay(w, modified, i), present_values(w, flows, i)
    pull = sum(value * (D - t) for t, value in V.items())
    last = w.step(
        "V_{T}",
        pull / (T - D),
        "the present value of the last payment",
        "It must balance the earlier payments about the duration.",
    )
    X = w.step("X", last * (1 + i) ** T, "the last payment")
    w.equation(
        D,
        (sum(t * value for t, value in V.items()) + T * last) / (sum(V.values()) + last),
        """By (23.4), the Macaulay duration is the mean of the times, weighted by the present values
        $V_t$.""",
    )
    for t, c in (flows | {T: X}).items():
        w.flow(t, c)

    def calculation(power: int = 1, rate: float = i, shift: int = 0, grown: int = T) -> float:
        goal, known = float(modified * (1 + i) ** power), shifted(flows, shift)
        x = zero_of(
            lambda x: value_of(known | {T: x}, rate, 1) - goal * value_of(known | {T: x}, rate),
            5_000,
        )
        return x * (1 + rate) ** (grown - T)

    return reworked(
        calculation,
        [
            *macaulay_slips(),
            ("rate", 0, "weighted the times by the payments, and not by their present values"),
            ("grown", 0, "gave the present value of X"),
            ("grown", T + 1, "accumulated the present value of X for a year too many"),
            ("grown", T - 1, "accumulated the present value of X for a year too few"),
            *timing_slips("the known payments"),
            (
                "",
                sum(c * (D - t) for t, c in flows.items()) / (T - D) * (1 + i) ** T,
                "did not discount the known payments",
            ),
        ],
        question=f"""An investment pays {flows_words(flows)}. Its only other payment is X at the end
        of year {T}. At an annual effective rate of {pct(i)}, its modified duration is
        {number(modified, None)}. Calculate X.""",
        working=X,
        hint="Convert to the Macaulay duration. Its equation is linear in X.",
        places=0,
    )


@exercise("exam", "23-duration#portfolios")
def trade_to_a_target_duration(draw: Draw) -> FiveOptions:
    """Lengthening a portfolio"""
    w = Working()
    i = w.rate("i", draw.between(0.035, 0.075, 0.005), "the yield")
    A, B = (
        w.amount("A", draw.between(500_000, 900_000, 50_000), "the values"),
        w.amount("B", draw.between(200_000, 450_000, 50_000), "the values"),
    )
    DA, DB = (
        w.factor("D_A", draw.between(2.5, 4.5, 0.1), "their Macaulay durations"),
        w.factor("D_B", draw.between(7, 10, 0.1), "their Macaulay durations"),
    )
    T = w.count("T", draw.between(14, 20), "the zero-coupon bond's term")
    goal = w.factor(
        r"D_{\text{mod}}",
        round(2 * (A * DA + B * DB) / (A + B)) / 2 + draw.between(2, 3, 0.5),
        "the target",
    )
    D = to_macaulay(w, goal, i)
    X = w.step(
        "X",
        ((A + B) * D - A * DA - B * DB) / (T - DA),
        "the value to sell",
        "Each 1 that is moved gives up the duration of A, and gains the zero's, which is its term.",
    )
    w.equation(
        (A - X) * DA + B * DB + X * T,
        (A + B) * D,
        "By (23.11), a portfolio's Macaulay duration is the mean of its parts', weighted by value.",
    )

    def calculation(
        power: int = 1,
        lost: float = DA,
        T: float = T,
        now: float = (A * DA + B * DB) / (A + B),
        added: int = 0,
    ) -> float:
        target = goal * (1 + i) ** power
        return zero_of(
            lambda x: (A + B) * now + x * (T - lost * (1 - added)) - target * (A + B + added * x),
            A / 4,
        )

    return reworked(
        calculation,
        [
            *macaulay_slips(),
            ("lost", DB, "sold B in place of A"),
            (
                "T",
                T / (1 + i),
                "used the zero's modified duration beside the others' Macaulay durations",
            ),
            ("lost", 0, "did not take off the duration of what is sold"),
            ("added", 1, "bought the zero with new money, and sold nothing"),
            ("now", (DA + DB) / 2, "averaged the two durations with equal weights"),
            (
                "now",
                (A * DA + B * DB) / (A + B) / (1 + i),
                "used the old portfolio's modified duration beside Macaulay durations",
            ),
        ],
        question=f"""A portfolio holds {number(A)} of bond A, with a Macaulay duration of
        {number(DA, None)}, and {number(B)} of bond B, with a Macaulay duration of
        {number(DB, None)}. These are market values, and all bonds yield an annual effective rate of
        {pct(i)}. The manager sells X of bond A, and spends the proceeds on zero-coupon bonds that
        mature in {T} years. The portfolio's modified duration is then {number(goal, None)}.
        Calculate X.""",
        working=X,
        hint="Put every duration on the same footing, and weight by market value.",
        places=0,
    )


@exercise("exam", "23-duration#short-cuts")
def duration_of_deferred_dividends(draw: Draw) -> FiveOptions:
    """A stock that pays nothing yet"""
    w = Working()
    d = w.amount("d", draw.between(2, 6, 0.5), "the first dividend")
    m, g = (
        w.count("m", draw.between(3, 8), "the time of the first dividend"),
        w.rate("g", draw.between(0.015, 0.04, 0.005), "the growth"),
    )
    i = w.rate("i", draw.between(0.075, 0.11, 0.005), "the yield")
    plain = w.step(
        "D_{1}",
        (1 + i) / (i - g),
        "the Macaulay duration if the first dividend came in a year",
        """Such a stock costs $d/(i - g)$. So $-P'/P$ is $1/(i - g)$, and (23.5) multiplies that by
        $1 + i$.""",
        kind="factor",
    )
    D = w.step(
        r"D_{\text{mac}}",
        plain + m - 1,
        "the Macaulay duration",
        "Every dividend comes $m - 1$ years later than that.",
    )
    modified = to_modified(w, D, i)
    w.equation(
        "P",
        r"\frac{d}{i - g}\,(1+i)^{-(m-1)}",
        """The price is a growing perpetuity with a first payment $d$, deferred $m - 1$ years.
        Deferring every payment adds the same time to the Macaulay duration.""",
    )
    return reworked(
        lambda g=g, wait=m - 1, power=1: (
            duration_by_slope(lambda x: d / (x - g) / (1 + x) ** wait, i) / (1 + i) ** power
        ),
        [
            ("wait", m, "deferred the perpetuity for a year too many"),
            *modified_slips(),
            ("wait", 0, "left out the deferral"),
            ("g", 0, "left out the growth"),
            (
                "",
                1 / (i - g) + m - 1,
                "added the deferral to the modified duration, and not to the Macaulay one",
            ),
            ("wait", m - 2, "deferred the perpetuity for a year too few"),
        ],
        question=f"""A stock will pay its first dividend, of {money(d)}, at the end of year {m}.
        Each later annual dividend will be {pct(g)} larger than the one before, forever. Calculate
        the stock's modified duration at an annual effective yield of {pct(i)}.""",
        working=modified,
        hint="Write the price as a function of the yield, and find $-P'/P$.",
    )


@exercise("exam", "23-duration#as-time-passes")
def duration_after_a_coupon(draw: Draw) -> FiveOptions:
    """The duration a year later"""
    F, r, y, years = drawn_bond(draw, 1)
    w = Working()
    c, i = w.amount("c", F * r, "the coupon"), w.rate("i", y, "the yield")
    P = w.amount("P", round(bond_price(c, F, y, years), 2), "the price")
    modified = w.factor(
        r"D_{\text{mod}}",
        round(mean_time(level_flows(c, 1, years, F), y) / (1 + y), 3),
        "the modified duration",
    )
    D = to_macaulay(w, modified, i)
    before = w.step("V", P * (1 + i), "the value just before the coupon")
    after = w.step(
        "D_{1}",
        (D - 1) * before / (before - c),
        "the Macaulay duration just after the coupon",
        "The same weighted times are shared over a smaller value.",
    )
    w.equation(
        before * (D - 1),
        (before - c) * after,
        """After a year every payment is a year nearer. By (23.11), the bond of value $V$ is then a
        coupon due at once, of duration 0, and the rest, of duration $D_{1}$.""",
    )

    def calculation(
        power: int = 1, gone: int = 1, first: float = c / (1 + i), end: int = 0
    ) -> float:
        rest = (P * modified * (1 + i) ** power - first) / (P - first)  # its duration today
        return (rest - gone) / (1 + i) ** end

    return reworked(
        calculation,
        [
            ("first", 0, "gave the duration just before the coupon"),
            *macaulay_slips(),
            ("end", 1, "gave the new modified duration"),
            ("gone", 0, "removed the coupon, but measured the times from today"),
            ("first", c, "took the whole coupon off today's price, with no discount"),
            ("", D, "gave today's Macaulay duration"),
            ("end", -1, "multiplied the result by $1 + i$ once more"),
        ],
        question=f"""A bond pays annual coupons of {number(c)}, the next of them in one year. At an
        annual effective yield of {pct(i)}, its price is {money(P)} and its modified duration is
        {number(modified, None)}. The yield does not change. Calculate the bond's Macaulay duration
        one year from now, just after the coupon is paid.""",
        working=after,
        hint="""Find the duration just before the coupon. The coupon is then a payment with a
        duration of 0.""",
    )


@exercise("exam", "23-duration#two-durations")
def duration_of_an_increasing_perpetuity(draw: Draw) -> FiveOptions:
    """Duration from the slope of a price"""
    w = Working("Years")
    c, b = (
        w.amount("c", draw.between(400, 1_500, 100), "the first payment"),
        w.amount("b", draw.between(20, 60, 10), "the yearly rise"),
    )
    i = w.rate("i", draw.between(0.05, 0.1, 0.005), "the rate")
    P = w.step("P", c / i + b / i**2, "the price")
    slope = w.step(
        "S",
        c / i**2 + 2 * b / i**3,
        "the size of the slope, $-P'$",
        "Differentiate each term of the price with respect to $i$.",
    )
    D = w.step(
        r"D_{\text{mac}}",
        (1 + i) * slope / P,
        "the Macaulay duration",
        "By (23.5), it is $1 + i$ times $-P'/P$.",
    )
    w.equation(
        P,
        c / i + b / i**2,
        """The price is a level perpetuity, plus one that pays $b$ at time 2 and rises by $b$ a
        year. The duration comes from its slope.""",
    )
    w.flow(1, c)
    w.flow(2, c + b)
    w.flow(3, c + 2 * b, forever=True)
    return reworked(
        lambda c=c, b=b, shift=0, power=0: (
            duration_by_slope(lambda x: (c / x + b / x**2) / (1 + x) ** shift, i) / (1 + i) ** power
        ),
        [
            ("power", 1, "gave the modified duration"),
            ("c", c + b, "added the rise to the first payment too"),
            *timing_slips("every payment"),
            ("b", 0, "left out the rises"),
            ("power", -1, "multiplied by $1 + i$ twice"),
            ("c", c - b, "started the payments one rise lower"),
            ("c", b, r"used the duration of payments of $1, 2, 3, \dots$"),
            (
                "",
                1.5 * (1 + i) / i,
                "averaged the durations of the level part and the rising part with equal weights",
            ),
        ],
        question=f"""A perpetuity-immediate pays {number(c)} at the end of the first year. Each
        later annual payment is {number(b)} more than the one before. Calculate its Macaulay
        duration at an annual effective rate of {pct(i)}.""",
        working=D,
        hint="Write the price as a function of $i$, and differentiate it.",
    )
