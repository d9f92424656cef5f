"""Spot rates and forward rates."""

from __future__ import annotations

from math import prod

from finseq import forward_rates
from finseq_book import FiveOptions, Working, exercise, money, number
from finseq_book._exercise.draws import Draw
from finseq_course.fm._bond_terms import (
    bond_price,
    bond_timeline,
    bond_yield,
    due_slip,
    price_step,
    yield_step,
)
from finseq_course.fm._cash_flows import (
    given_flows,
    given_rates,
    in_series,
    level_flows,
    rates_words,
    rising_rates,
)
from finseq_course.fm._reworked import miscounted, reworked, zero_of
from finseq_course.fm._wording import pct


@exercise("exam", "22-term-structure#forward-rates")
def forward_rate_over_several_years(draw: Draw) -> FiveOptions:
    """A forward rate from a yield curve's formula"""
    w = Working()
    a = w.rate("a", draw.between(0.02, 0.045, 0.0025), "the curve's constant")
    b = w.rate("b", draw.between(0.002, 0.005, 0.0005), "its rise a year")
    k, m = (
        w.count("k", draw.between(2, 5), "the years of deferral"),
        w.count("m", draw.between(2, 4), "the years of the loan"),
    )
    n = w.step("n", k + m, "the time at which the loan ends")
    near, far = (
        w.step(f"s_{{{x}}}", a + b * t, "the spot rates to its two ends")
        for x, t in (("k", k), ("n", n))
    )
    f = w.step("f", ((1 + far) ** n / (1 + near) ** k) ** (1 / m) - 1, "the forward rate")
    w.equation(
        (1 + near) ** k * (1 + f) ** m,
        (1 + far) ** n,
        """By (22.2), investing for $k$ years and then at the forward rate must give the same as
        investing for all $n$ years at once.""",
    )

    def calculation(k: int = k, m: int = m, whole: bool = False, simple: bool = False) -> float:
        yearly = forward_rates([float(a) + float(b) * t for t in range(1, k + m + 1)])[k:]
        growth, years = prod(1 + yearly), k + m if whole else m
        return (growth - 1) / years if simple else growth ** (1 / years) - 1

    return reworked(
        calculation,
        [
            ("k", k - 1, "started the loan a year early"),
            ("k", k + 1, "started the loan a year late"),
            ("simple", True, "divided the whole interest by the years, with no root"),
            ("", far, "gave the spot rate to the end of the loan"),
            ("m", 1, "gave the forward rate of the loan's first year"),
            *miscounted("m", m, "year", "in the loan"),
            ("whole", True, "spread the growth over all the years from today"),
            ("", (near + far) / 2, "averaged the spot rates to the loan's two ends"),
        ],
        question=f"""The annual effective spot rate for a term of $t$ years is
        $s_t = {number(a, None)} + {number(b, None)}\\,t$. Calculate the annual effective forward
        rate for a loan that starts {k} years from now and is repaid in one sum {m} years after it
        starts.""",
        working=f,
        hint="Compare the growth of 1 up to the loan's start with its growth up to the loan's end.",
        percent=True,
    )


@exercise("exam", "22-term-structure#pricing-from-the-curve")
def bond_yield_from_forward_rates(draw: Draw) -> FiveOptions:
    """From forward rates to a yield"""
    w = Working("Years")
    f = given_rates(w, "f", rising_rates(draw, 4), "the forward rates")
    F = w.amount("F", draw.choice([1_000, 5_000]), "the par value")
    r = w.rate("r", draw.between(0.06, 0.1, 0.005), "the coupon rate")
    c, v = w.step("Fr", F * r, "the coupon"), {0: 1}
    for t in f:
        v[t] = w.step(
            f"v_{{{t}}}",
            v[t - 1] / (1 + f[t]),
            "the discount factors",
            "Each year discounts at its own forward rate.",
            kind="factor",
        )
    P = w.step("P", c * sum(v[t] for t in f) + F * v[4], "the price", "This is (22.5).")
    i = yield_step(w, "i", P, c, F, 4, "the yield")
    w.equation(
        c * sum(v[t] for t in f) + F * v[4],
        c * w.a(i, 4) + F * (1 + i) ** -4,
        """The yield $i$ is the one rate that gives the same price as the curve's discount factors
        $v_t$.""",
    )
    bond_timeline(w, P, c, F, 4)

    def calculation(spot: bool = False, shift: int = 0, n: int = 4, due: bool = False) -> float:
        price = float(F)
        for t in range(n, 0, -1):
            price = (price + c) / (1 + f[max(t + shift, 1)])
        if spot:
            price = sum(
                x / (1 + f[max(t + shift, 1)]) ** t for t, x in level_flows(c, 1, n, F).items()
            )
        return bond_yield(price, c, F, n, due)

    return reworked(
        calculation,
        [
            ("spot", True, "used the forward rates as spot rates"),
            ("", v[4] ** -0.25 - 1, "gave the four-year spot rate"),
            ("", sum(v[t] ** (-1 / t) - 1 for t in f) / 4, "averaged the four spot rates"),
            ("", c / P, "divided the coupon by the price"),
            ("n", 3, "ended the bond after three years"),
            ("shift", -1, "discounted each year after the first at the rate of the year before"),
            (
                "",
                bond_yield(P, c, F, 3),
                "found the price, but solved for the yield with three coupons",
            ),
            ("", f[4], "gave the last forward rate"),
            ("", f[1], "gave the one-year spot rate"),
            ("due", True, "solved for the yield with the coupons as an annuity-due"),
        ],
        question=f"""The one-year forward rates for years 1, 2, 3 and 4 are
        {rates_words(f.values())}, of which the first is also the one-year spot rate. A four-year
        bond with a par value of {number(F)} has annual coupons of {pct(r)}, is redeemed at par, and
        is priced from these rates. Calculate its annual effective yield.""",
        working=i,
        hint="Price the bond a payment at a time. Then find the single rate that gives that price.",
        percent=True,
    )


@exercise("exam", "22-term-structure#bootstrapping")
def forward_rate_from_three_bonds(draw: Draw) -> FiveOptions:
    """A forward rate from coupon bonds"""
    spot = dict(enumerate(rising_rates(draw, 3), 1))
    w = Working()
    F = w.amount("F", 1_000, "the par value")
    r = given_rates(w, "r", [draw.between(0.04, 0.09, 0.005) for _ in spot], "the coupon rates")
    exact = {
        n: sum(x / (1 + spot[t]) ** t for t, x in level_flows(F * r[n], 1, n, F).items())
        for n in spot
    }
    P = given_flows(w, "P", {n: round(x, 2) for n, x in exact.items()}, "the prices")
    v: dict[int, float] = {}
    for n in spot:
        left = P[n] - F * r[n] * sum(v.values()) if v else P[n]
        v[n] = w.step(
            f"v_{{{n}}}",
            left / (F * (1 + r[n])),
            "the discount factors",
            "By (22.7), take off the value of the earlier coupons, and divide by the last payment.",
        )
    f = w.step("f", v[2] / v[3] - 1, "the forward rate", "This is (22.3).")
    w.equation(
        P[3],
        F * r[3] * (v[1] + v[2] + v[3]) + F * v[3],
        """Each price is the value of its payments at the discount factors $v_t$, as this one is.
        Solve from the shortest bond up.""",
    )

    def calculation(year: int = 3, flat: bool = False, early: int = 1) -> float:
        rates = {1: F * (1 + r[1]) / P[1] - 1}
        for n in (2, 3):
            coupons = sum(
                F * r[n] / (1 + rates[1 if flat else t]) ** (t * early) for t in range(1, n)
            )
            rates[n] = (F * (1 + r[n]) / (P[n] - coupons)) ** (1 / n) - 1
        return forward_rates(list(rates.values()))[year - 1]

    yields = [bond_yield(P[n], F * r[n], F, n) for n in spot]
    return reworked(
        calculation,
        [
            ("", forward_rates(yields)[2], "used the bonds' yields as spot rates"),
            ("", v[3] ** (-1 / 3) - 1, "gave the three-year spot rate"),
            ("year", 2, "gave the forward rate of the second year"),
            ("flat", True, "discounted all the earlier coupons at the one-year spot rate"),
            ("early", 0, "did not discount the earlier coupons"),
            ("", (v[1] / v[3]) ** 0.5 - 1, "gave the forward rate over the second and third years"),
            (
                "",
                F * (1 + r[3]) * v[2] / (P[3] - 2 * F * r[3] * v[1]) - 1,
                "discounted both earlier coupons of the three-year bond for one year",
            ),
            ("", v[1] / v[3] - 1, "gave the whole interest of the second and third years"),
            ("", 1 - v[3] / v[2], "gave the forward rate of discount"),
        ],
        question=f"""Three bonds each have a par value of 1,000, pay annual coupons and are redeemed
        at par. Their terms are 1, 2 and 3 years, their coupon rates are {rates_words(r.values())},
        and their prices are {in_series(map(money, P.values()))}, in that order. Calculate the
        one-year forward rate for the year that starts two years from now.""",
        working=f,
        hint="Find the value today of 1 due at each date, starting with the shortest bond.",
        percent=True,
    )


@exercise("exam", "22-term-structure#par-rates")
def par_coupon_from_mixed_quotes(draw: Draw) -> FiveOptions:
    """A par bond from three kinds of quote"""
    rates = rising_rates(draw, 4)
    w = Working()
    s1 = w.rate("s_{1}", rates[0], "the one-year spot rate")
    Z = w.amount("Z", round(100 * (1 + rates[1]) ** -2, 2), "the two-year zero's price")
    f = w.rate("f", round(rates[3] + 0.005, 3), "the forward rate of years 3 and 4")
    s3 = w.rate("s_{3}", rates[2], "the three-year spot rate")
    name, why = (
        "the discount factors",
        "The last is $v_{2}$, discounted two years at the forward rate.",
    )
    v1 = w.step("v_{1}", (1 + s1) ** -1, name, why)
    v2 = w.step("v_{2}", Z / 100, name, why, kind="factor")
    v3 = w.step("v_{3}", (1 + s3) ** -3, name, why)
    v4 = w.step("v_{4}", v2 * (1 + f) ** -2, name, why)
    r = w.step(
        "r", (1 - v4) / (v1 + v2 + v3 + v4), "the coupon rate", "This is (22.6).", kind="rate"
    )
    w.equation(
        1,
        r * (v1 + v2 + v3 + v4) + v4,
        """For each 1 of par value, the coupons $r$ and the redemption must be worth 1 at the
        discount factors $v_t$.""",
    )

    def calculation(last: float = v4, first: int = 1, count: int = 4) -> float:
        v = [1, float(v1), float(v2), float(v3), float(last)]
        return zero_of(lambda x: sum(x * v[t] for t in range(first, first + count)) + v[4] - 1, s3)

    return reworked(
        calculation,
        [
            ("last", (1 + f) ** -4, "used the forward rate as the four-year spot rate"),
            ("", v4**-0.25 - 1, "gave the four-year spot rate"),
            ("first", 0, "valued the coupons as an annuity-due"),
            ("count", 3, "counted three coupons"),
            ("", (1 - v3) / (v1 + v2 + v3), "found the rate of a three-year bond"),
            (
                "last",
                v3 / (1 + f),
                "applied the forward rate to year 4 alone, after the three-year spot rate",
            ),
            ("last", v2 / (1 + f), "applied the forward rate for one year, and not for two"),
            ("", (s1 + v2**-0.5 - 1 + s3 + v4**-0.25 - 1) / 4, "averaged the four spot rates"),
            ("", (1 - v4) / 4, "did not discount the coupons"),
            ("last", v3 / (1 + f) ** 2, "started the forward rate's two years at time 3"),
        ],
        question=f"""The one-year spot rate is {pct(s1)}, and the three-year spot rate is {pct(s3)}.
        A two-year zero-coupon bond that pays 100 costs {money(Z)}. The two-year forward rate,
        deferred two years, is {pct(f)}. All rates are annual effective. A four-year bond with
        annual coupons is redeemed at par, and sells at par. Calculate its coupon rate.""",
        working=r,
        hint="Turn each quote into the value today of 1 due at one date.",
        percent=True,
    )


@exercise("exam", "22-term-structure#pricing-from-the-curve")
def payment_on_a_forward_loan(draw: Draw) -> FiveOptions:
    """A loan agreed today and made later"""
    w = Working("Years")
    s = given_rates(w, "s", rising_rates(draw, 5), "the spot rates")
    L = w.amount("L", draw.between(20_000, 90_000, 5_000), "the loan")
    v = {t: w.step(f"v_{{{t}}}", (1 + s[t]) ** -t, "the discount factors") for t in range(2, 6)}
    X = w.step("X", L * v[2] / (v[3] + v[4] + v[5]), "the payment")
    w.equation(
        L * v[2],
        X * (v[3] + v[4] + v[5]),
        """The loan and its payments must have the same value today, each at its own discount factor
        $v_t$.""",
    )
    w.flow(2, L)
    w.flow([3, 4, 5], -X)

    def calculation(start: int = 2, shift: int = 0) -> float:
        growth = [1, *(1 + forward_rates(list(s.values())))]
        owed = prod(growth[start + 1 :])
        return L * owed / sum(prod(growth[t + shift + 1 :]) for t in (3, 4, 5))

    return reworked(
        calculation,
        [
            (
                "",
                L / sum((1 + s[t]) ** -t for t in (1, 2, 3)),
                "used today's first three spot rates, as for a loan made now",
            ),
            ("start", 0, "did not discount the loan"),
            (
                "",
                L / sum((1 + s[t]) ** (2 - t) for t in (3, 4, 5)),
                "discounted each payment to time 2 at its spot rate",
            ),
            ("shift", -1, "put the payments a year early"),
            ("start", 1, "made the loan at time 1"),
            (
                "",
                L / bond_price(1, 0, v[4] / v[5] - 1, 3),
                "used the forward rate of year 5 for all three years",
            ),
            (
                "",
                L / bond_price(1, 0, (v[2] / v[5]) ** (1 / 3) - 1, 3),
                "used the three-year forward rate for all three payments",
            ),
            ("", L / bond_price(1, 0, s[5], 3), "used the five-year spot rate as the loan's rate"),
            (
                "",
                L / bond_price(1, 0, v[2] / v[3] - 1, 3),
                "used the forward rate of year 3 for all three years",
            ),
        ],
        question=f"""The annual effective spot rates for terms of 1 to 5 years are
        {rates_words(s.values())}. A bank agrees today to lend {number(L)} two years from now, at
        the forward rates that these imply. The loan is repaid by level payments of X at the ends of
        years 3, 4 and 5. Calculate X.""",
        working=X,
        hint="Value the loan and the payments today. You need no forward rate.",
        places=0,
    )


@exercise("exam", "22-term-structure#forward-rates")
def spot_rate_behind_an_annuity(draw: Draw) -> FiveOptions:
    """Two equal forward rates"""
    w = Working("Years")
    s = w.rate("s_{1}", draw.between(0.025, 0.05, 0.0025), "the one-year spot rate")
    R = w.amount("R", draw.between(2_000, 9_000, 500), "the payment")
    later = s + draw.between(0.012, 0.03, 0.0007)
    P = w.amount("P", round(bond_price(R, 0, later, 3, True) / (1 + s)), "the price")
    q = w.step(
        "q",
        P * (1 + s) / R - 1,
        "the value of $x + x^2$",
        "Divide the equation by the value of the first payment.",
        kind="factor",
    )
    x = w.step(
        "x",
        (w.sqrt(1 + 4 * q) - 1) / 2,
        "the discount factor of each later year",
        "Take the positive root of the quadratic.",
        kind="factor",
    )
    s3 = w.step(
        "s_{3}",
        ((1 + s) / x**2) ** (1 / w.count("n", 3, "the term")) - 1,
        "the three-year spot rate",
        "By (22.2), it gives the same growth as the three years' own rates.",
    )
    w.equation(
        P,
        R / (1 + s) * (1 + x + x**2),
        "The first year discounts at the spot rate, and each later year by the same factor $x$.",
    )
    w.flow(0, -P)
    w.flow([1, 2, 3], R)

    def calculation(first: float = s, years: int = 2, root: int = 3, simple: bool = False) -> float:
        f = zero_of(lambda f: bond_price(R, 0, f, 3, True) - float(P * (1 + s)), later)
        growth = (1 + first) * (1 + f) ** years
        return (growth - 1) / root if simple else growth ** (1 / root) - 1

    return reworked(
        calculation,
        [
            ("", 1 / x - 1, "gave the forward rate"),
            ("", bond_yield(P, R, 0, 3), "gave the annuity's yield"),
            ("", ((1 + s) / x) ** 0.5 - 1, "gave the two-year spot rate"),
            ("simple", True, "divided three years' interest by 3, with no root"),
            ("root", 2, "took a square root of three years' growth"),
            ("years", 1, "included only one of the two forward rates in three years' growth"),
            ("first", 0, "left the first year out of three years' growth"),
            ("years", 3, "included three forward rates as well as the first year"),
            ("", 1 - (1 + s3) ** -1, "gave the annual rate of discount"),
        ],
        question=f"""A three-year annuity-immediate pays {number(R)} a year. Priced from the yield
        curve, it costs {number(P)}. The one-year spot rate is {pct(s)}, and the one-year forward
        rates for years 2 and 3 are equal. Calculate the three-year annual effective spot rate.""",
        working=s3,
        hint="The price is a quadratic in the discount factor of one later year.",
        percent=True,
    )


@exercise("exam", "22-term-structure#pricing-from-the-curve")
def return_when_the_curve_moves(draw: Draw) -> FiveOptions:
    """A year's return on a bond"""
    w = Working("Years")
    s = given_rates(w, "s", rising_rates(draw, 3), "the spot rates")
    F = w.amount("F", 1_000, "the par value")
    r = w.rate("r", draw.between(0.04, 0.09, 0.005), "the coupon rate")
    h = w.rate("h", draw.between(0.002, 0.006, 0.001), "the rise in every spot rate")
    c = w.step("Fr", F * r, "the coupon")
    P = w.step(
        "P",
        c / (1 + s[1]) + c / (1 + s[2]) ** 2 + (F + c) / (1 + s[3]) ** 3,
        "the purchase price",
        "By (22.5), each payment takes the spot rate of its own term.",
    )
    S = w.step(
        "S",
        c / (1 + s[1] + h) + (F + c) / (1 + s[2] + h) ** 2,
        "the sale price",
        "The two payments that are left are then one and two years away.",
    )
    i = w.step("i", (c + S) / P - 1, "the yield")
    w.equation(
        P * (1 + i),
        c + S,
        "The investor pays $P$, and a year later has one coupon $Fr$ and the sale price $S$.",
    )
    bond_timeline(w, P, c, S, 1)

    def calculation(h: float = h, older: int = 0, flat: bool = False, base: float = 0) -> float:
        bought = sum(x / (1 + s[3 if flat else t]) ** t for t, x in level_flows(c, 1, 3, F).items())
        sold = sum(
            x / (1 + s[(2 if flat else t) + older] + h) ** t
            for t, x in level_flows(c, 1, 2, F).items()
        )
        return (c + sold - bought) / (base or bought)

    return reworked(
        calculation,
        [
            ("older", 1, "kept each payment at the spot rate of its original term"),
            ("h", 0, "left the curve where it was"),
            ("flat", True, "discounted all of a bond's payments at the spot rate of its last"),
            ("", s[1], "gave the one-year spot rate"),
            ("h", -h, "lowered the spot rates"),
            ("", bond_yield(P, c, F, 3), "gave the yield to maturity at purchase"),
            ("base", F, "divided the gain by the par value"),
            ("base", S, "divided the gain by the sale price"),
            ("", c / P, "left out the change in the price"),
        ],
        question=f"""The annual effective spot rates for terms of 1, 2 and 3 years are
        {rates_words(s.values())}. An investor buys a three-year bond with a par value of 1,000 and
        annual coupons of {pct(r)}, redeemable at par. One year later, the spot rate for each term
        is {number(100 * h, None)} percentage points higher than it is today for the same term, and
        she sells the bond just after its coupon. Both prices follow the spot rates of their day.
        Calculate her yield for the year.""",
        working=i,
        hint="When it is sold, it is a two-year bond.",
        percent=True,
    )


@exercise("exam", "22-term-structure#bootstrapping")
def spot_rate_from_two_bonds(draw: Draw) -> FiveOptions:
    """A long spot rate from two coupon bonds"""
    w = Working()
    F, n = w.amount("F", 1_000, "the par value"), w.count("n", draw.between(8, 15), "the term")
    low = draw.between(0.03, 0.05, 0.005)
    rA, rB = (
        w.rate("r_A", low, "the coupon rates"),
        w.rate("r_B", round(low + draw.between(0.03, 0.05, 0.01), 3), "the coupon rates"),
    )
    iA = w.rate("i_A", draw.between(0.055, 0.075, 0.001), "the yields")
    iB = w.rate("i_B", round(iA - draw.between(0.001, 0.002, 0.0005), 4), "the yields")
    cA, cB = w.step("c_A", F * rA, "the coupons"), w.step("c_B", F * rB, "the coupons")
    PA, PB = (
        price_step(w, "P_A", cA, F, iA, n, "the price of A"),
        price_step(w, "P_B", cB, F, iB, n, "the price of B"),
    )
    a = w.step(
        "a",
        (PB - PA) / (cB - cA),
        "the value of 1 a year on the curve",
        "The bonds differ only in their coupons.",
    )
    v = w.step(
        "v_{n}",
        (PA - cA * a) / F,
        "the discount factor at maturity",
        "Take the value of its coupons from the price of A.",
    )
    s = w.step("s_{n}", v ** (-1 / n) - 1, "the spot rate")
    w.equation(
        "P",
        r"c\,a + F\,v_{n}",
        """Both prices come from one curve. So the bonds share $a$, the value of 1 a year, and
        $v_{n}$, the value of 1 at maturity.""",
    )

    def calculation(root: int = n, due: bool = False, simple: bool = False) -> float:
        sold = float(cA / cB)  # so many of B have the coupons of one A
        growth = (
            F * (1 - sold) / (bond_price(cA, F, iA, n, due) - sold * bond_price(cB, F, iB, n, due))
        )
        return (growth - 1) / root if simple else growth ** (1 / root) - 1

    return reworked(
        calculation,
        [
            ("", iA, "gave the yield of the bond with the lower coupon"),
            ("", (iA + iB) / 2, "averaged the two yields"),
            *miscounted("root", n, "year", "to maturity"),
            ("simple", True, "divided the whole interest by the years, with no root"),
            ("", (1 - v) / a, "gave the coupon rate of a bond that sells at par"),
            ("", ((F + cA) / (PA - cA * a)) ** (1 / n) - 1, "counted the last coupon of A twice"),
            (
                "",
                (F / (PA - cA * w.a(iB, n))) ** (1 / n) - 1,
                "valued the coupons of A at the yield of B",
            ),
            ("", 1 - v ** (1 / n), "gave the annual rate of discount"),
            (
                "",
                (F / (PA - cA / cB * PB)) ** (1 / n) - 1,
                "sold enough of B to cancel the coupons of A, but forgot the redemption of B",
            ),
            due_slip(),
        ],
        question=f"""Bonds A and B each have a par value of 1,000, pay annual coupons, and mature at
        par in {n} years. Both are priced from the same spot rates. A has a coupon rate of {pct(rA)}
        and an annual effective yield of {pct(iA)}. B has a coupon rate of {pct(rB)} and an annual
        effective yield of {pct(iB)}. Calculate the {n}-year spot rate.""",
        working=s,
        hint="Find both prices. A mix of the two bonds has no coupons at all.",
        percent=True,
    )
