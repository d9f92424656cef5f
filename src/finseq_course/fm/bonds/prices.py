"""A bond's price, and the terms that a price gives away."""

from __future__ import annotations

from math import log

from finseq_book import FiveOptions, Working, exercise, money, number
from finseq_book._exercise.draws import Draw
from finseq_course.fm._bond_terms import (
    above_par,
    bond_price,
    bond_timeline,
    bond_words,
    carried,
    doubled,
    drawn_bond,
    due_slip,
    effective_slip,
    half_years,
    halved,
    nominal_yield,
    par_and_coupon,
    par_slip,
    price_step,
    quoted,
    semiannual_bond,
    unround,
    usual_slips,
)
from finseq_course.fm._reworked import miscounted, misread_nominal, reworked
from finseq_course.fm._wording import pct


@exercise("exam", "21-bonds#the-price")
def bond_at_an_effective_yield(draw: Draw) -> FiveOptions:
    """Semiannual coupons at an annual yield"""
    F, r, y, years = drawn_bond(draw, draw.choice([1, -1]))
    w = Working("Half-years")
    (F, c), n = par_and_coupon(w, F, r), half_years(w, years)
    C = w.amount("C", above_par(draw, F), "the redemption value")
    i = w.rate("i", y, "the annual effective yield")
    j = w.step("j", w.sqrt(1 + i) - 1, "the yield a half-year", "An effective rate takes a root.")
    P = price_step(w, "P", c, C, j, n)
    w.equation(
        P,
        c * w.a(j, n) + C * (1 + j) ** -n,
        """The price is the value of $n$ coupons $Fr$ and of the redemption, at the yield $j$ a
        half-year.""",
    )
    bond_timeline(w, P, c, C, n)
    return reworked(
        lambda c=c, C=C, j=j, n=n, due=False: bond_price(c, C, j, n, due),
        [
            ("j", y / 2, "halved the effective yield"),
            par_slip(F),
            ("c", C * r / 2, "applied the coupon rate to the redemption value"),
            due_slip(),
            ("", bond_price(2 * c, C, y, years), "treated the coupons as annual"),
            ("j", y, "used the annual yield for each half-year"),
            ("n", years, "counted the years, and not the coupons"),
            *miscounted("n", n, "coupon"),
        ],
        question=f"""{bond_words(F, r, years, C)} It is bought to yield an annual effective rate of
        {pct(y)}. Calculate its price.""",
        working=P,
        hint="Find the yield for one coupon period first.",
        places=1,
    )


@exercise("exam", "21-bonds#the-yield-from-the-price")
def yield_from_two_coupon_rates(draw: Draw) -> FiveOptions:
    """Two prices and no term"""
    F, high, y, years = drawn_bond(draw, 1)
    low, y = round(high - draw.between(0.035, 0.045, 0.005), 3), unround(draw, y)
    w = Working()
    F = w.amount("F", F, "the par value")
    rates = {"A": high, "B": low}
    cA, cB = (
        w.step(f"c_{x}", F * w.rate(f"r_{x}", r, "the annual coupon rates") / 2, "the coupons")
        for x, r in rates.items()
    )
    PA, PB = (
        w.amount(f"P_{x}", round(bond_price(F * r / 2, F, y / 2, 2 * years), 2), "the prices")
        for x, r in rates.items()
    )
    a = w.step(
        "a",
        (PA - PB) / (cA - cB),
        "the annuity factor",
        "Subtract one price from the other, and the redemptions cancel.",
    )
    x = w.step(
        "v^n",
        (PA - cA * a) / F,
        "the discount factor at maturity",
        "Take the value of its coupons from the price of A.",
    )
    j = w.step("j", (1 - x) / a, "the yield a half-year", "Solve $a = (1 - v^n)/j$.", kind="rate")
    answer = doubled(w, "j^{(2)}", j)
    w.equation(
        "P",
        r"c\,a + F\,v^n",
        """Both bonds obey (21.2), each with its own coupon $c$. They share the annuity factor $a$
        and the discount factor $v^n$.""",
    )

    def calculation(times: int = 2, due: bool = False) -> float:
        coupon = cB + (cA - cB) * (F - PB) / (PA - PB)  # of a bond priced at par
        rate = coupon / F
        return quoted(rate / (1 - rate) if due else rate, times)

    return reworked(
        calculation,
        [
            effective_slip(),
            ("", 2 * cA / PA, "divided the annual coupons of A by its price"),
            ("", 2 * cB / PB, "divided the annual coupons of B by its price"),
            due_slip(),
            ("", (high + low) / 2, "averaged the coupon rates"),
            ("", cA / PA + cB / PB, "averaged the two ratios of annual coupons to price"),
            ("", 2 * x / a, "divided $v^n$ by the annuity factor, in place of $1 - v^n$"),
            ("", 2 / a, "took the annuity factor for that of a perpetuity"),
            ("", 2 * j / (1 + j), "gave the nominal rate of discount"),
            ("", j, "gave the yield a half-year"),
        ],
        question=f"""Bonds A and B each have a par value of {number(F)}, mature at par on the same
        date, and are priced at the same yield. A has a coupon rate of {pct(high)} payable
        semiannually, and costs {money(PA)}. B has a coupon rate of {pct(low)} payable semiannually,
        and costs {money(PB)}. Calculate the nominal yield convertible semiannually.""",
        working=answer,
        hint="""The difference between the prices is the value of the difference between the
        coupons.""",
        percent=True,
    )


@exercise("exam", "21-bonds#the-price")
def redemption_with_quarterly_coupons(draw: Draw) -> FiveOptions:
    """The redemption value behind a price"""
    F, r, y, years = drawn_bond(draw, -1)
    w = Working("Quarters")
    paid = round(
        bond_price(
            F * r / 4,
            unround(draw, F * draw.between(1.05, 1.2, 0.01)),
            (1 + y / 2) ** 0.5 - 1,
            4 * years,
        )
    )
    F, P = w.amount("F", F, "the par value"), w.amount("P", paid, "the price")
    c = w.step("Fr", F * w.rate("r^{(4)}", r, "the annual coupon rate") / 4, "the coupon")
    j = w.step(
        "j",
        w.sqrt(1 + w.rate("i^{(2)}", y, "the nominal yield") / 2) - 1,
        "the yield a quarter",
        "Two quarters must earn what one half-year does.",
    )
    n = w.step("n", 4 * w.count("t", years, "the years to maturity"), "the number of coupons")
    C = w.step(
        "C",
        (P - c * (1 - (1 + j) ** -n) / j) * (1 + j) ** n,
        "the redemption value",
        "What the coupons leave of the price grows until maturity.",
    )
    w.equation(
        P,
        c * w.a(j, n) + C * (1 + j) ** -n,
        "By (21.2), with $n$ coupons $Fr$, a yield of $j$ a quarter and a redemption value $C$.",
    )
    w.keys(n, j, pv=-P, pmt=c, fv=C)
    bond_timeline(w, P, c, C, n)
    return reworked(
        lambda j=j, n=n, due=False, less=0: carried(P, -c, j, n, due) + less,
        [
            ("j", y / 4, "divided the nominal yield by 4"),
            ("j", (1 + y) ** 0.25 - 1, "took the nominal yield for an annual effective rate"),
            due_slip(),
            ("less", c, "included the last coupon in the redemption value"),
            ("", carried(P, -2 * c, y / 2, 2 * years), "treated the coupons as semiannual"),
            ("n", 2 * years, "counted the half-years, and not the quarters"),
            *miscounted("n", n, "quarter"),
        ],
        question=f"""A bond with a par value of {number(F)} has a coupon rate of {pct(r)} payable
        quarterly, and is redeemed for X in {years} years. At a price of {number(P)}, it has
        {nominal_yield(y)}. Calculate X.""",
        working=C,
        hint="Convert the yield to a rate a quarter, and write the price with X in it.",
        places=1,
    )


@exercise("exam", "21-bonds#the-price")
def coupon_rate_for_an_equal_price(draw: Draw) -> FiveOptions:
    """Two bonds at one price"""
    F, r, y, years = drawn_bond(draw, 1)
    w = Working()
    F, c, j, n = semiannual_bond(w, F, r, y, years)
    m = w.count("m", years - draw.between(3, 6), "the years of the second bond")
    C = w.amount("C", above_par(draw, F), "the second bond's redemption value")
    P = price_step(w, "P", c, F, j, n, "the price of each bond")
    i = w.step(
        "i", (1 + j) ** 2 - 1, "the annual effective yield", "The second bond pays once a year."
    )
    coupon = w.step(
        "c",
        (P - C * (1 + i) ** -m) / w.a(i, m),
        "the second bond's coupon",
        "Its coupons must be worth the price less the value of its redemption.",
    )
    w.keys(m, i, pv=-P, pmt=coupon, fv=C)
    X = w.step(
        "X", coupon / F, "its coupon rate", "A coupon rate applies to the par value.", kind="rate"
    )
    w.equation(
        c * w.a(j, n) + F * (1 + j) ** -n,
        F * X * w.a(i, m) + C * (1 + i) ** -m,
        "The prices are equal. The yield is $j$ a half-year, or $i$ a year.",
    )

    def calculation(
        i: float = i, C: float = C, base: float = F, m: int = m, n: int = n, due: bool = False
    ) -> float:
        return (bond_price(c, F, j, n) - bond_price(0, C, i, m)) / bond_price(base, 0, i, m, due)

    return reworked(
        calculation,
        [
            ("i", y, "used the nominal yield as the second bond's annual yield"),
            ("C", F, "redeemed the second bond at par"),
            ("base", C, "divided the coupon by the redemption value"),
            ("base", P, "divided the coupon by the price"),
            ("due", True, "valued the annual coupons as an annuity-due"),
            ("m", years, "gave the second bond the term of the first"),
            *miscounted("m", m, "annual coupon"),
            *miscounted("n", n, "semiannual coupon"),
        ],
        question=f"""{bond_words(F, r, years)} It is priced at {nominal_yield(y)}. A second bond has
        the same par value, the same price and the same annual effective yield. It pays annual
        coupons at the rate X, and is redeemed for {number(C)} in {m} years. Calculate X.""",
        working=X,
        hint="Price the first bond. Then find the annual effective yield, for use with the second.",
        percent=True,
    )


@exercise("exam", "21-bonds#premium-and-discount")
def coupons_left_from_the_discount(draw: Draw) -> FiveOptions:
    """The term behind a discount"""
    F, r, y, years = drawn_bond(draw, -1)
    w = Working()
    (F, c), j = par_and_coupon(w, F, r), halved(w, y)
    C = w.amount("C", above_par(draw, F), "the redemption value")
    D = w.amount(
        "D", round(C - bond_price(c, C, j, 2 * years + draw.between(0, 1)), 2), "the discount"
    )
    short = w.step(
        "g",
        C * j - c,
        "the coupon's shortfall",
        "Compare the yield on the redemption value with the coupon.",
    )
    x = w.step(
        "v^n",
        1 - j * D / short,
        "the discount factor at maturity",
        "The annuity factor is $D/g$, and it equals $(1 - v^n)/j$.",
    )
    n = w.step(
        "n",
        w.round(-w.ln(x) / w.ln(1 + j)),
        "the number of coupons",
        "Take logarithms.",
        kind="count",
    )
    w.equation(
        D,
        r"(C\,j - Fr)\,a_{\overline{n}|\,j}",
        """By (21.3), the discount is the value of what each of the $n$ coupons $Fr$ falls short of
        the yield $j$ on the redemption value.""",
    )

    def calculation(
        c: float = c,
        j: float = j,
        end: float = C,
        P: float = C - D,
        due: bool = False,
        per: int = 1,
    ) -> float:
        level = c * (1 + j * due) / j  # the book value's distance from it grows at the yield
        return round(log((end - level) / (P - level)) / log(1 + j) / per)

    return reworked(
        calculation,
        [
            ("P", F - D, "measured the discount from the par value"),
            ("end", F, "found the price, but then redeemed the bond at par"),
            ("c", C * r / 2, "applied the coupon rate to the redemption value"),
            due_slip(),
            *misread_nominal("j", j),
            ("per", 2, "gave the years, and not the coupons"),
            (
                "",
                round(D / short),
                "divided the discount by the coupon's shortfall, with no interest",
            ),
            (
                "",
                round(log(1 + j * D / short) / log(1 + j)),
                "accumulated the coupons' shortfalls, in place of discounting them",
            ),
        ],
        question=f"""A bond with a par value of {number(F)} has a coupon rate of {pct(r)} payable
        semiannually, and a redemption value of {number(C)}. It is bought just after a coupon, at
        {nominal_yield(y)}. The price is {money(D)} less than the redemption value. Calculate the
        number of coupons that remain.""",
        working=n,
        hint="Write the discount as an annuity, and solve for its term.",
        places=0,
    )


@exercise("exam", "21-bonds#the-price")
def step_up_coupon_rate(draw: Draw) -> FiveOptions:
    """A coupon that steps up"""
    F, r, y, years = drawn_bond(draw, -1)
    first, rise = draw.between(3, 7), draw.between(0.015, 0.03, 0.005)
    w = Working("Half-years")
    F, j, n = w.amount("F", F, "the par value"), halved(w, y), half_years(w, years)
    m = half_years(w, first, "m", "the rise")
    b = w.step(
        "b",
        F * w.rate("h", rise, "the rise in the annual coupon rate") / 2,
        "the rise in each coupon",
    )
    P = w.amount(
        "P",
        round(bond_price(F * unround(draw, r) / 2 + b, F, j, n) - bond_price(b, 0, j, m)),
        "the price",
    )
    extra = w.step(
        "E",
        b * (w.a(j, n) - w.a(j, m)),
        "the value of the rises",
        "They come with every coupon but the first $m$.",
    )
    c = w.step(
        "c",
        (P - extra - F * (1 + j) ** -n) / w.a(j, n),
        "the first coupon",
        "The rest of the price pays for a level coupon over the whole term.",
    )
    X = w.step("X", 2 * c / F, "the first annual coupon rate", kind="rate")
    w.equation(
        P,
        c * w.a(j, n) + b * (w.a(j, n) - w.a(j, m)) + F * (1 + j) ** -n,
        """Split the $n$ coupons into a level $c$, and a rise $b$ that is missing from the first
        $m$. The yield is $j$ a half-year.""",
    )
    w.flow(0, -P)
    w.flow(range(1, m + 1), c)
    w.flow(range(m + 1, n + 1), c + b)
    w.flow(n, F)

    def calculation(
        j: float = j,
        n: int = n,
        m: int = m,
        b: float = b,
        due: bool = False,
        wait: int = 1,
        more: float = 0,
    ) -> float:
        rises = bond_price(0, bond_price(b, 0, j, n - m, due), j, m * wait)
        return (P - rises - bond_price(0, F, j, n)) / bond_price(F / 2, 0, j, n, due) + more

    return reworked(
        calculation,
        [
            ("wait", 0, "did not discount the rises over the years before they start"),
            ("more", rise, "gave the later coupon rate"),
            ("b", 2 * b, "added a whole year's rise to each coupon"),
            ("b", 0, "left out the rise"),
            *miscounted("m", m, "coupon", "before the rise"),
            *usual_slips(j, n),
        ],
        question=f"""A bond with a par value of {number(F)} matures at par in {years} years. Its
        coupon rate, payable semiannually, is X for the first {first} years and X + {pct(rise)}
        after that. At a price of {number(P)}, it has {nominal_yield(y)}. Calculate X.""",
        working=X,
        hint="Treat the coupons as a level annuity for the whole term, plus a deferred one.",
        percent=True,
    )


@exercise("exam", "21-bonds#the-price")
def coupons_that_grow_each_year(draw: Draw) -> FiveOptions:
    """Coupons that grow once a year"""
    F, r, y, years = drawn_bond(draw, -1)
    w = Working()
    (F, c), j = par_and_coupon(w, F, r), halved(w, y)
    g, n = (
        w.rate("g", draw.between(0.015, 0.04, 0.005), "the yearly growth"),
        w.count("n", years, "the years"),
    )
    i = w.step("i", (1 + j) ** 2 - 1, "the annual effective yield")
    K = w.step(
        "K",
        c * (2 + j),
        "the first year's coupons, at that year's end",
        "The first of the two earns half a year's interest.",
    )
    V = w.step(
        "V",
        K * (1 - ((1 + g) / (1 + i)) ** n) / (i - g),
        "the value of the coupons",
        "The years' sums form a geometric annuity-immediate.",
    )
    P = w.step("P", V + F * (1 + i) ** -n, "the price")
    w.equation(
        P,
        K * (1 - ((1 + g) / (1 + i)) ** n) / (i - g) + F * (1 + i) ** -n,
        """Replace each year's two coupons by one sum at its end. The first sum is $K$, and the
        annual effective yield is $i$.""",
    )

    def calculation(
        j: float = j, n: int = n, due: bool = False, lead: int = 0, every: int = 2, C: float = F
    ) -> float:
        first, growth, v = float(c), 1 + float(g), 1 / (1 + float(j))
        coupons = sum(
            first * growth ** (k // every + lead) * v ** (k + 1 - due) for k in range(2 * n)
        )
        return coupons + C * v ** (2 * n)

    return reworked(
        calculation,
        [
            ("lead", 1, "grew the first year's coupons too"),
            ("every", 1, "grew every coupon, and not every year's"),
            ("", P - V * j / (2 + j), "put both of a year's coupons at its end, with no interest"),
            ("", bond_price(c, F, j, 2 * n), "left out the growth"),
            ("lead", -1, "divided the coupons' value by $1 + g$ once too often"),
            ("C", 0, "left out the redemption"),
            due_slip(),
            *misread_nominal("j", j),
            *miscounted("n", n, "year"),
        ],
        question=f"""A bond with a par value of {number(F)} matures at par in {n} years, and pays
        semiannual coupons. In the first year its coupon rate is {pct(r)} payable semiannually. In
        each later year, both coupons are {pct(g)} larger than those of the year before. Calculate
        the price at {nominal_yield(y)}.""",
        working=P,
        hint="Gather each year's two coupons at the year's end. Those sums grow geometrically.",
    )


@exercise("exam", "21-bonds#the-price")
def coupons_worth_a_multiple(draw: Draw) -> FiveOptions:
    """A price from the shares of its two parts"""
    F, r, y, _years = drawn_bond(draw, 1)
    w = Working()
    (F, c), j = par_and_coupon(w, F, r), halved(w, y)
    C = w.amount("C", above_par(draw, F), "the redemption value")
    k = w.factor("k", round(carried(0, c, j, draw.between(20, 44)) / C, 3), "the multiple")
    G = w.step("G", c / j, "the value of the coupons if they went on for ever")
    x = w.step(
        "v^n",
        G / (G + k * C),
        "the discount factor at maturity",
        r"The equation is $G\,(1 - v^n) = k\,C\,v^n$, which is linear in $v^n$.",
    )
    P = w.step(
        "P",
        (1 + k) * C * x,
        "the price",
        "It is the value of the redemption, and $k$ times as much for the coupons.",
    )
    w.equation(
        c * (1 - x) / j,
        k * C * x,
        """The coupons $Fr$ are worth $k$ times the redemption. The term enters only through $v^n$,
        at the yield $j$ a half-year.""",
    )

    def calculation(
        c: float = c, C: float = C, j: float = j, k: float = k, due: bool = False, parts: int = 2
    ) -> float:
        growth = 1 + k * C * j / (c * (1 + j * due))  # the coupons accumulate to k·C
        return (k * C + C * (parts - 1)) / growth

    return reworked(
        calculation,
        [
            par_slip(F),
            ("c", C * r / 2, "applied the coupon rate to the redemption value"),
            ("k", 1 / k, "made the redemption the multiple of the coupons"),
            ("parts", 1, "gave the value of the coupons alone"),
            ("k", k - 1, "took the multiple for that of the whole price"),
            ("c", 2 * c, "used a whole year's coupon each half-year"),
            due_slip(),
            *misread_nominal("j", j),
        ],
        question=f"""A bond with a par value of {number(F)} has a coupon rate of {pct(r)} payable
        semiannually, and a redemption value of {number(C)}. At {nominal_yield(y)}, the present
        value of its coupons is {number(k, None)} times the present value of its redemption.
        Calculate the price at that yield.""",
        working=P,
        hint="You do not need the term. Solve for $v^n$.",
    )


@exercise("exam", "21-bonds#the-price")
def bond_of_twice_the_term(draw: Draw) -> FiveOptions:
    """A long bond priced from two short ones"""
    F, r, y, _years = drawn_bond(draw, -1)
    years, other = draw.between(6, 12), round(r + draw.between(0.01, 0.04, 0.005), 3)
    other += 0.005 * (abs(other - y) < 1e-9)  # at par, the price would need no work
    w = Working()
    F = w.amount("F", F, "the par value")
    Z = w.amount("Z", round(bond_price(0, F, y, years), 2), "the zero-coupon bond's price")
    B = w.amount("B", round(bond_price(F * r, F, y, years), 2), "the shorter coupon bond's price")
    r, s = w.rate("r", r, "its coupon rate"), w.rate("r'", other, "the longer bond's coupon rate")
    x = w.step("v^n", Z / F, "the discount factor for $n$ years")
    a = w.step(
        r"a_{\overline{n}|}",
        (B - Z) / (F * r),
        "the annuity factor for $n$ years",
        "The two shorter bonds differ only in the coupons.",
    )
    long = w.step(
        r"a_{\overline{2n}|}",
        a * (1 + x),
        "the annuity factor for $2n$ years",
        "The second $n$ payments are the first $n$, deferred $n$ years.",
    )
    P = w.step("P", F * s * long + F * x**2, "the price")
    w.equation(
        P,
        F * s * long + F * x**2,
        "By (21.2). Both factors follow from the two prices, with no need for $n$ or the yield.",
    )

    def calculation(
        s: float = s, later: float = x, end: float = x**2, coupons: float = B - Z
    ) -> float:
        i = r * (F - Z) / (B - Z)
        return s * (F - Z) / i * coupons / (B - Z) * (1 + later) + F * end

    return reworked(
        calculation,
        [
            ("later", 1, "doubled the annuity factor"),
            ("end", x, "discounted the redemption for only $n$ years"),
            ("s", r, "kept the shorter bond's coupon rate"),
            ("later", 0, "valued only the first $n$ coupons"),
            ("end", x / 2, "halved $v^n$, in place of squaring it"),
            ("later", x**2, "deferred the later coupons for $2n$ years"),
            ("end", 0, "left out the redemption"),
            (
                "coupons",
                B,
                "took the whole price of the shorter coupon bond for the value of its coupons",
            ),
        ],
        question=f"""Three bonds each have a par value of {number(F)}, are redeemed at par, and have
        the same annual effective yield. An $n$-year zero-coupon bond costs {money(Z)}. An $n$-year
        bond with annual coupons of {pct(r)} costs {money(B)}. Calculate the price of a $2n$-year
        bond with annual coupons of {pct(s)}.""",
        working=P,
        hint=r"""The two prices give $v^n$ and $a_{\overline{n}|}$. Build the longer bond from
        those.""",
    )


@exercise("exam", "21-bonds#the-price")
def par_value_with_deferred_coupons(draw: Draw) -> FiveOptions:
    """The par value that a sum buys"""
    _F, r, y, years = drawn_bond(draw, 1)
    wait = draw.between(2, 5)
    w = Working()
    P = w.amount("P", draw.between(20_000, 90_000, 2_500), "the price")
    rate = w.step(
        "r", w.rate("r^{(2)}", r, "the annual coupon rate") / 2, "the coupon rate a half-year"
    )
    k = w.rate("k", draw.between(1.03, 1.12, 0.01), "the redemption value, as a share of par")
    j = halved(w, y)
    n = w.step("n", 2 * w.count("t", years, "the years to maturity"), "the half-years to maturity")
    m = w.step(
        "m", 2 * w.count("u", wait, "the years with no coupon"), "the half-years with no coupon"
    )
    unit = w.step(
        "p",
        rate * (w.a(j, n) - w.a(j, m)) + k * (1 + j) ** -n,
        "the price of 1 of par value",
        "Value a coupon in every half-year, and take off the first $m$.",
        kind="factor",
    )
    F = w.step("X", P / unit, "the par value")
    w.equation(
        P,
        F * (rate * (w.a(j, n) - w.a(j, m)) + k * (1 + j) ** -n),
        """The coupons and the redemption are both in proportion to the par value $X$. Of $n$
        half-years at the yield $j$, the first $m$ have no coupon.""",
    )
    return reworked(
        lambda j=j, n=n, m=m, k=k, c=rate, due=False: (
            P / bond_price(0, bond_price(c, k, j, n - m, due), j, m)
        ),
        [
            ("k", 1, "redeemed the bond at par"),
            ("m", m + 1, "left out the first coupon"),
            ("m", m - 1, "started the coupons half a year early"),
            ("c", rate * k, "applied the coupon rate to the redemption value"),
            ("", F * k, "gave the redemption value"),
            ("m", 0, "valued coupons from the start"),
            *usual_slips(j, n),
        ],
        question=f"""A bond with a par value of X is redeemed in {years} years at {pct(k)} of par.
        It pays no coupons for {wait} years. After that it has a coupon rate of {pct(r)} payable
        semiannually, with the first coupon {wait} years and 6 months from now. An investor pays
        {number(P)} for it, at {nominal_yield(y)}. Calculate X.""",
        working=F,
        hint="Price a bond with a par value of 1, and scale it.",
        places=0,
    )
