"""Redington immunization and full immunization."""

from __future__ import annotations

from finseq_book import FiveOptions, Working, exercise, number
from finseq_book._exercise.draws import Draw
from finseq_course.fm._bond_terms import (
    carried,
)
from finseq_course.fm._cash_flows import (
    duration_by_slope,
    flows_words,
    given_flows,
    increasing_annuity,
    level_flows,
    mean_time,
    present_values,
    shifted,
    timing_slips,
    value_and_duration,
    value_of,
)
from finseq_course.fm._reworked import miscounted, reworked, zero_of
from finseq_course.fm._wording import pct


def shorter_share(D: float, short: float, long: float) -> float:
    """The share of the money in the shorter of two assets that gives the duration `D`."""
    D, short, long = float(D), float(short), float(long)
    return zero_of(lambda share: share * short + (1 - share) * long - D, 0.5)


def one_liability(w: Working, draw: Draw) -> tuple[float, int, int, int, float]:
    """A liability and its date, the terms of a zero on each side of it, and the rate."""
    L = w.amount("L", draw.between(1_000_000, 5_000_000, 250_000), "the liability")
    T = w.count("T", draw.between(7, 11), "its date")
    before = draw.between(2, 4)
    short = w.count("t_{1}", T - before, "the terms of the zeros")
    long = w.count("t_{2}", T + before + draw.between(1, 3), "the terms of the zeros")
    return L, T, short, long, w.rate("i", draw.between(0.04, 0.07, 0.005), "the rate")


@exercise("exam", "24-immunization#redington-s-conditions")
def zeros_against_an_annuity(draw: Draw) -> FiveOptions:
    """Immunizing level payments"""
    w = Working("Years")
    L, n = (
        w.amount("L", draw.between(20_000, 80_000, 5_000), "the yearly payment"),
        w.count("n", draw.between(10, 16), "the years"),
    )
    i = w.rate("i", draw.between(0.035, 0.07, 0.005), "the rate")
    short, long = (
        w.count("t_{1}", draw.between(1, 2), "the terms of the zeros"),
        w.count("t_{2}", n + draw.between(1, 4), "the terms of the zeros"),
    )
    P = w.step("P", L * w.a(i, n), "the value of the liabilities")
    D = w.step(
        r"D_{\text{mac}}", increasing_annuity(w, i, n) / w.a(i, n), "their Macaulay duration"
    )
    V = w.step("V", P * (D - short) / (long - short), "the sum in the longer zero")
    X = w.step("X", V * (1 + i) ** long, "its par value", "The sum grows until the zero matures.")
    w.say(
        """The zeros are more widely spread in time than the liabilities, so the assets have the
        greater convexity."""
    )
    w.equation(
        (P - V) * short + V * long,
        P * D,
        """By (24.5), the assets have the value $P$ and the duration of the liabilities. A sum $V$
        goes into the longer zero, and the rest into the shorter.""",
    )
    w.flow(range(1, n + 1), -L)
    w.flow(long, X)

    def calculation(
        n: int = n,
        shift: int = 0,
        power: int = 0,
        grown: int = long,
        other: bool = False,
        rate: float = i,
    ) -> float:
        owed = shifted(level_flows(L, 1, n), shift)
        share = shorter_share(mean_time(owed, rate) / (1 + i) ** power, short, long)
        return value_of(owed, i) * (share if other else 1 - share) * (1 + i) ** grown

    return reworked(
        calculation,
        [
            ("power", 1, "matched the zeros' terms to the liabilities' modified duration"),
            ("rate", 0, "took the plain mean of the payment dates for the duration"),
            ("shift", -1, "treated the liabilities as an annuity-due"),
            ("grown", 0, "gave the sum invested, and not the par value"),
            ("other", True, "gave each zero the other's share"),
            *miscounted("n", n, "payment"),
            ("grown", n, "accumulated the sum only to the last liability"),
            ("", P / 2 * (1 + i) ** long, "put half of the money in each zero"),
        ],
        question=f"""An insurer must pay {number(L)} at the end of each of the next {n} years. At an
        annual effective rate of {pct(i)}, it sets up a Redington immunization, with assets equal in
        value to the liabilities. It uses two zero-coupon bonds, which mature at the ends of years
        {short} and {long}. Calculate the par value of the longer bond.""",
        working=X,
        hint="""Match the present values and the durations. Then turn a sum invested into a par
        value.""",
        places=0,
    )


@exercise("exam", "24-immunization#redington-s-conditions")
def perpetuity_in_an_immunization(draw: Draw) -> FiveOptions:
    """Immunizing with a perpetuity"""
    w = Working()
    L = given_flows(
        w,
        "L",
        {
            t: draw.between(200_000, 600_000, 50_000)
            for t in (draw.between(6, 8), draw.between(10, 12))
        },
        "the liabilities",
    )
    i, short = (
        w.rate("i", draw.between(0.04, 0.07, 0.005), "the rate"),
        w.count("t", draw.between(2, 4), "the zero's term"),
    )
    P, D = value_and_duration(w, present_values(w, L, i), "liabilities")
    long = w.step("D", (1 + i) / i, "the perpetuity's Macaulay duration", kind="factor")
    V = w.step("V", P * (D - short) / (long - short), "the sum in the perpetuity")
    X = w.step("X", V * i, "its payment", "A perpetuity-immediate pays the interest on its price.")
    w.equation(
        (P - V) * short + V * long,
        P * D,
        """By (24.5), the assets have the value $P$ and the duration of the liabilities. A sum $V$
        buys the perpetuity, of duration $D$, and the rest buys the zero.""",
    )

    def calculation(
        less: int = 0,
        power: int = 0,
        rate: float = i,
        other: bool = False,
        paid: float = i,
        base: float = 0,
    ) -> float:
        long = duration_by_slope(lambda x: 1 / x, i) - less
        share = shorter_share(mean_time(L, rate) / (1 + i) ** power, short, long)
        return (base or value_of(L, i)) * (share if other else 1 - share) * paid

    return reworked(
        calculation,
        [
            ("less", 1, "took the perpetuity's Macaulay duration to be $1/i$"),
            (
                "power",
                1,
                "used the liabilities' modified duration beside the assets' Macaulay durations",
            ),
            (
                "rate",
                0,
                "weighted the liabilities' dates by their amounts, and not by their present values",
            ),
            ("paid", i / (1 + i), "found the payment of a perpetuity-due of that price"),
            ("other", True, "gave each asset the other's share"),
            (
                "",
                P * (D - short) / long * i,
                """divided by the perpetuity's duration, and not by the gap between the assets'
                durations""",
            ),
            ("", P * D / long * i, "gave the zero-coupon bond no duration"),
            ("base", sum(L.values()), "shared out the sum of the liabilities, and not their value"),
            ("", P * i / 2, "put half of the money in each asset"),
        ],
        question=f"""A company must pay {flows_words(L)}. It buys a {short}-year zero-coupon bond,
        and a perpetuity-immediate that pays X a year. At an annual effective rate of {pct(i)}, the
        assets equal the liabilities in value, and the position is Redington immunized. Calculate
        X.""",
        working=X,
        hint="""Find the duration of the liabilities and of each asset. Those fix the shares of the
        money.""",
        places=0,
    )


@exercise("exam", "24-immunization#full-immunization")
def second_asset_at_an_unknown_date(draw: Draw) -> FiveOptions:
    """An unknown amount at an unknown date"""
    w = Working()
    L, T = (
        w.amount("L", draw.between(50_000, 200_000, 10_000), "the liability"),
        w.count("T", draw.between(6, 10), "its date"),
    )
    i, a = w.rate("i", draw.between(0.04, 0.08, 0.005), "the rate"), draw.between(2, 4)
    A = w.amount(
        "A", round(L * draw.between(0.52, 0.66, 0.01) * (1 + i) ** -a, -3), "the first asset"
    )
    short = w.count("t_{1}", T - a, "the first asset's date")
    U = w.step("U", A * (1 + i) ** (T - short), "the first asset's value at time $T$")
    V = w.step(
        "V", L - U, "the second asset's value then", "Together they must equal the liability."
    )
    b = w.step(
        "b",
        U * (T - short) / V,
        "the years from the liability to the second asset",
        "Equal durations make the two values balance about time $T$.",
        kind="factor",
    )
    X = w.step("X", V * (1 + i) ** b, "the second asset")
    w.equation(
        U * (T - short),
        V * b,
        """Value everything on the liability's date. The assets are then worth $U$ and $V$, and the
        second comes $b$ years later. Their duration must be that date.""",
    )

    def calculation(moved: int = short, power: int = 0, more: int = 0, flip: bool = False) -> float:
        whole, first = value_of({T: L}, i), value_of({moved: A}, i)
        date = (whole * T / (1 + i) ** power - first * short) / (whole - first)
        if flip:
            date = T + (T - short) * (whole - first) / first
        return (whole - first) * (1 + i) ** (date + more)

    return reworked(
        calculation,
        [
            ("", V, "gave the second asset's value on the liability's date"),
            ("moved", T, "gave the first asset no interest up to the liability's date"),
            ("", V * (1 + i) ** (T - short), "put the assets equally far from the liability"),
            ("flip", True, "turned the ratio of the two values upside down"),
            ("power", 1, "matched the assets' Macaulay duration to the liability's modified one"),
            (
                "more",
                T - short,
                """accumulated the second asset's value at the liability's date over the whole gap
                between the assets""",
            ),
            (
                "more",
                T,
                """accumulated the second asset's value at the liability's date as if it were
                today's""",
            ),
            (
                "",
                V * (1 + i) ** -b,
                "discounted the second asset's value, in place of accumulating it",
            ),
            ("moved", short + 1, "gave the first asset a year's interest too few"),
            ("moved", short - 1, "gave the first asset a year's interest too many"),
        ],
        question=f"""A liability of {number(L)} is due in {T} years. It is fully immunized, at an
        annual effective rate of {pct(i)}, by two payments whose present value equals its own. One
        is {number(A)} in {short} years. The other is X at a later time, which need not be a whole
        number of years. Calculate X.""",
        working=X,
        hint="Equal values give the second payment's value. Equal durations then give its date.",
        places=0,
    )


@exercise("exam", "24-immunization#full-immunization")
def surplus_after_a_jump(draw: Draw) -> FiveOptions:
    """What a jump in the rate leaves"""
    w = Working("Years")
    L, T, short, long, i = one_liability(w, draw)
    new = w.rate(
        "i_{1}",
        round(i + draw.choice([1, -1]) * draw.between(0.015, 0.03, 0.005), 3),
        "the new rate",
    )
    share = w.step(
        "w",
        (long - T) / (long - short),
        "the shorter zero's share of the money",
        "Equal durations give it, as in (24.6).",
        kind="factor",
    )
    name, why = "the par values", "Move each zero's share of the liability to its own date."
    F1 = w.step("F_{1}", share * L * (1 + i) ** (short - T), name, why)
    F2 = w.step("F_{2}", (1 - share) * L * (1 + i) ** (long - T), name, why)
    gap = F1 * (1 + new) ** -short + F2 * (1 + new) ** -long - L * (1 + new) ** -T
    S = w.step("S", gap, "the surplus")
    w.equation(
        S,
        gap,
        """The par values $F_{1}$ and $F_{2}$ are fixed at the old rate. By (24.2), the surplus
        values them and the liability at the new.""",
    )
    w.flow(short, F1)
    w.flow(T, -L)
    w.flow(long, F2)

    def calculation(
        new: float = new, at: int = 0, whole: float = L * (1 + i) ** -T, more: int = 0
    ) -> float:
        share = shorter_share(T, short, long + more)
        assets = {
            short: carried(share * whole, 0, i, short),
            long + more: carried((1 - share) * whole, 0, i, long + more),
        }
        surplus = value_of(assets, new) - carried(whole, 0, i, T) / (1 + new) ** T
        return surplus * (1 + new) ** at

    spread = (T - short) * (long - T)
    return reworked(
        calculation,
        [
            ("new", 2 * i - new, "moved the rate the wrong way"),
            ("at", T, "valued the surplus on the liability's date"),
            (
                "",
                S * ((1 + new) / (1 + i)) ** T,
                "discounted the surplus from the liability's date at the old rate",
            ),
            (
                "",
                L * (1 + i) ** -(T + 2) * spread * (new - i) ** 2 / 2,
                "estimated the surplus from the convexities",
            ),
            ("at", 1, "valued the surplus a year from now"),
            ("at", -1, "discounted every payment for a year too many"),
            ("more", -1, "made the longer zero a year too short"),
            ("more", 1, "made the longer zero a year too long"),
            ("whole", L, "took the liability's amount for its present value"),
        ],
        question=f"""A liability of {number(L)} is due in {T} years. At an annual effective rate of
        {pct(i)}, it is fully immunized with zero-coupon bonds that mature in {short} and {long}
        years, and whose value equals its own. The rate then changes at once to {pct(new)}.
        Calculate the present value of the assets less that of the liability, at the new rate.""",
        working=S,
        hint="Find the two par values at the old rate. They do not change when the rate does.",
        places=0,
    )


@exercise("exam", "24-immunization#redington-s-conditions")
def term_needed_for_convexity(draw: Draw) -> FiveOptions:
    """How long the longer bond must be"""
    first = draw.between(3, 5)
    w = Working()
    L = given_flows(
        w,
        "L",
        {
            t: draw.between(30_000, 70_000, 5_000)
            for t in (first, first + draw.between(4, 5), first + draw.between(9, 12))
        },
        "the liabilities",
    )
    i, short = (
        w.rate("i", draw.between(0.04, 0.08, 0.005), "the rate"),
        w.count("t_{1}", draw.between(1, first - 1), "the shorter zero's term"),
    )
    V = present_values(w, L, i)
    P, D = value_and_duration(w, V, "liabilities")
    C = w.step(
        r"C_{\text{mac}}",
        sum(value * t * t for t, value in V.items()) / P,
        "their Macaulay convexity",
        "Weight the square of each time by its present value.",
        kind="factor",
    )
    w.say(
        r"""Let a share $w$ of the money be in the shorter zero. Equal durations give
        $w = (X - D_{\text{mac}})/(X - t_{1})$, by (24.6). The assets' Macaulay convexity is then
        $$\begin{aligned} & w\,t_{1}^2 + (1 - w)\,X^2 \\ &= D_{\text{mac}}\,(t_{1} + X) - t_{1}\,X,
        \end{aligned}$$ which rises with $X$."""
    )
    X = w.step("X", (C - D * short) / (D - short), "the term at which the convexities are equal")
    w.equation(
        D * (short + X) - short * X,
        C,
        """By (24.5), the assets need the greater convexity. With equal durations, the Macaulay
        convexities may be compared, and at the limit $X$ they are equal.""",
    )

    def calculation(
        rate: float = i,
        plus: int = 0,
        down: int = 0,
        power: int = 0,
        short: int = short,
        shift: int = 0,
    ) -> float:
        owed, near = shifted(L, shift), int(short)
        D = mean_time(owed, rate)
        goal = (mean_time(owed, rate, 2) + plus * D) / (1 + float(i)) ** down
        D /= (1 + float(i)) ** power
        return zero_of(lambda x: ((x - D) * near**2 + (D - near) * x**2) / (x - near) - goal, 12)

    return reworked(
        calculation,
        [
            ("", max(L), "required the longer bond to outlast every liability"),
            ("", D, "required only that the durations can be matched"),
            (
                "rate",
                0,
                "weighted the liabilities' dates by their amounts, and not by their present values",
            ),
            ("plus", 1, r"used $t\,(t+1)$ for the liabilities, but $t^2$ for the assets"),
            ("power", 1, "matched the zeros' terms to the liabilities' modified duration"),
            ("", C**0.5, "gave the longer zero alone the liabilities' convexity"),
            ("down", 2, "divided only the liabilities' convexity by $(1+i)^2$"),
            ("short", 0, "treated the shorter bond as cash"),
            *timing_slips("the liabilities"),
        ],
        question=f"""An insurer must pay {flows_words(L)}. At an annual effective rate of {pct(i)},
        it matches the present value and the duration of these liabilities with two zero-coupon
        bonds. The shorter matures at the end of year {short}, and the longer may have any term.
        Redington's conditions hold if, and only if, the longer bond's term exceeds X years.
        Calculate X.""",
        working=X,
        hint="""Write the assets' convexity in terms of the longer term, once the durations are
        equal.""",
    )


@exercise("exam", "24-immunization#full-immunization")
def liability_that_two_assets_immunize(draw: Draw) -> FiveOptions:
    """The rate and the liability from the assets"""
    date, before = draw.between(6, 10), draw.between(2, 4)
    after = before + draw.between(1, 2)
    w = Working("Years")
    A = w.amount("A", draw.between(30_000, 90_000, 5_000), "the assets")
    B = w.amount(
        "B",
        round(A * before / after * draw.between(1.04, 1.08, 0.005) ** (before + after), -2),
        "the assets",
    )
    T = w.count("T", date, "the liability's date")
    a = w.step(
        "a",
        T - w.count("t_{1}", date - before, "the assets' dates"),
        "the years from the first asset to the liability",
    )
    b = w.step(
        "b",
        w.count("t_{2}", date + after, "the assets' dates") - T,
        "the years from the liability to the second asset",
    )
    i = w.step(
        "i", (b * B / (a * A)) ** (1 / (a + b)) - 1, "the rate", "The equation gives $(1+i)^{a+b}$."
    )
    X = w.step(
        "X",
        A * (1 + i) ** a + B * (1 + i) ** -b,
        "the liability",
        "It equals the value of the assets on its date.",
    )
    w.equation(
        a * A * (1 + i) ** a,
        b * B * (1 + i) ** -b,
        """For the durations to be equal, the assets' values must balance about the liability's
        date. One comes $a$ years before it, and the other $b$ years after.""",
    )
    assets = {date - before: A, date + after: B}
    for t, c in (assets | {date: -X}).items():
        w.flow(t, c)

    def calculation(
        rate: float | None = None, at: int = date, first: int = 0, second: int = 0
    ) -> float:
        rate = zero_of(lambda x: mean_time(assets, x) - date, 0.06) if rate is None else rate
        moved = value_of({date - before + first: A}, rate) + value_of(
            {date + after + second: B}, rate
        )
        return moved * (1 + rate) ** at

    return reworked(
        calculation,
        [
            ("rate", 0, "added the assets with no interest"),
            ("at", 0, "gave the present value of the liability"),
            ("second", -after, "did not discount the second asset to the liability's date"),
            ("first", before, "did not accumulate the first asset to the liability's date"),
            (
                "rate",
                (b * B / (a * A)) ** (1 / b) - 1,
                "took the root for the years after the liability alone",
            ),
            ("at", date + 1, "valued the assets a year after the liability"),
            ("at", date - 1, "valued the assets a year before the liability"),
            (
                "",
                A * (1 + i) ** b + B * (1 + i) ** -a,
                "swapped the two gaps in valuing the assets",
            ),
            ("", 2 * A * (1 + i) ** a, "gave the second asset the same value as the first"),
            ("second", 1, "discounted the second asset for a year too many"),
        ],
        question=f"""A company's only assets pay {flows_words(assets)}. At an annual effective rate
        $i$, they have the same present value as a single liability of X due at the end of year
        {date}, and they fully immunize it. Calculate X.""",
        working=X,
        hint="The condition on the durations does not involve X, and gives the rate.",
        places=0,
    )


@exercise("exam", "24-immunization#redington-s-conditions")
def rebalancing_after_a_fall(draw: Draw) -> FiveOptions:
    """Restoring an immunization"""
    w = Working()
    L, T, short, long, i = one_liability(w, draw)
    new = w.rate("i_{1}", round(i - draw.between(0.01, 0.025, 0.005), 3), "the new rate")
    k = w.count("k", draw.between(1, 2), "the years that pass")
    share = w.step(
        "w",
        (long - T) / (long - short),
        "the shorter zero's share of the money",
        "By (24.6). Time shortens all three terms alike, so this is also the share to restore.",
        kind="factor",
    )
    name, why = "the par values", "Move each zero's share of the liability to its own date."
    F1 = w.step("F_{1}", share * L * (1 + i) ** (short - T), name, why)
    F2 = w.step("F_{2}", (1 - share) * L * (1 + i) ** (long - T), name, why)
    V1, V2 = (
        w.step(
            f"V_{{{x}}}",
            F * (1 + new) ** -(t - k),
            "the zeros' new values",
            "Discount each at the new rate, over the term that is left.",
        )
        for x, F, t in ((1, F1, short), (2, F2, long))
    )
    X = w.step("X", share * (V1 + V2) - V1, "the value to move")
    w.equation(
        V1 + X,
        share * (V1 + V2),
        """After the trade, the shorter zero must again be the share $w$ of the assets. The zeros
        are then worth $V_{1}$ and $V_{2}$.""",
    )

    def calculation(gone: int = k, par: bool = False, power: int = 0, total: bool = True) -> float:
        whole, share = value_of({T: L}, i), shorter_share(T, short, long)
        near, far = (
            x * whole * (1 + i) ** t / (1 + new) ** (t - gone)
            for x, t in ((share, short), (1 - share, long))
        )
        goal = shorter_share((T - gone) / (1 + new) ** power, short - gone, long - gone)
        worth = near + far if total else L / (1 + new) ** (T - gone)
        return (goal * worth - near) * (1 + new) ** ((short - gone) * par)

    return reworked(
        calculation,
        [
            ("gone", 0, "valued the zeros as if no time had passed"),
            ("par", True, "gave the par value that is bought"),
            (
                "total",
                False,
                "gave the shorter zero its share of the liability's value, and not of the assets'",
            ),
            ("", X * (1 + new) ** (long - k), "gave the par value that is sold"),
            ("", X * (1 + i) ** -k, "discounted the trade to time 0, at the old rate"),
            ("gone", k + 1, "let a year too many pass"),
            (
                "",
                X / share,
                "sold enough of the longer zero to restore the shares, but did not reinvest it",
            ),
            ("power", 1, "matched the zeros' terms to the liability's modified duration"),
            ("gone", k - 1, "let a year too few pass"),
        ],
        question=f"""A liability of {number(L)} is due in {T} years. At an annual effective rate of
        {pct(i)}, a company matches its present value and duration with zero-coupon bonds that
        mature in {short} and {long} years. At the end of year {k}, the rate falls to {pct(new)}.
        The company then sells longer bonds worth X, and spends all of that on more of the shorter
        bonds, so that its assets again have the same duration as the liability. Calculate X.""",
        working=X,
        hint="Revalue both holdings. Then find the shares that the durations call for.",
        places=0,
    )
