"""Callable bonds, and the yield of an investor who sells or reinvests."""

from __future__ import annotations

from finseq_book import FiveOptions, Working, exercise, money, number
from finseq_book._exercise.draws import Draw
from finseq_course.fm._bond_terms import (
    above_par,
    bond_price,
    bond_timeline,
    bond_words,
    bond_yield,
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
    yield_step,
)
from finseq_course.fm._reworked import miscounted, misread_nominal, reworked, zero_of
from finseq_course.fm._wording import pct


@exercise("exam", "21-bonds#a-bond-that-may-be-called")
def price_with_two_call_prices(draw: Draw) -> FiveOptions:
    """A call price that steps down"""
    F, r, y, _years = drawn_bond(draw, 1)
    first = draw.between(4, 7)
    second = first + draw.between(3, 5)
    years = second + draw.between(4, 8)
    w = Working()
    F, c, j, n = semiannual_bond(w, F, r, y, years)
    C2 = w.amount("C_{2}", F * draw.between(102, 104) // 100, "the later call price")
    C1 = w.amount("C_{1}", C2 + F * draw.between(3, 8) // 100, "the earlier call price")
    k, m = (
        half_years(w, first, "k", "the first call date"),
        half_years(w, second, "m", "the step down"),
    )
    w.say(
        """The coupon exceeds the yield on either call price. So while a call price holds, each
        further coupon raises the bond's value, and the earliest date is the worst."""
    )
    P1 = price_step(w, "P_{1}", c, C1, j, k, "the price to the first call date")
    P2 = price_step(w, "P_{2}", c, C2, j, m, "the price to the step down")
    P3 = price_step(w, "P_{3}", c, F, j, n, "the price to maturity")
    P = w.step("P", w.min(P1, P2, P3), "the highest safe price")
    w.equation(
        P,
        w.min(P1, P2, P3),
        """The issuer chooses the date, so price the bond to each date that could be the worst, and
        pay the least.""",
    )

    def calculation(j: float = j, due: bool = False, late: int = 0, par: bool = False) -> float:
        ends = {t: F if par else C1 if t < m + late else C2 for t in range(k + late, n)} | {n: F}
        return min(bond_price(c, C, j, t, due) for t, C in ends.items())

    return reworked(
        calculation,
        [
            ("", P1, "priced the bond to the first call date alone"),
            ("", P2, "priced the bond to the step down alone"),
            ("", P3, "priced the bond to maturity"),
            ("par", True, "let the bond be called at par"),
            ("", bond_price(c, C2, j, k), "used the later call price at the first call date"),
            ("late", 1, "put each call date one coupon late"),
            ("late", -1, "put each call date one coupon early"),
            due_slip(),
            *misread_nominal("j", j),
        ],
        question=f"""{bond_words(F, r, years)} It is callable for {number(C1)} just after any of
        coupons {k} through {m - 1}, and for {number(C2)} just after any of coupons {m} through
        {n - 1}. Calculate the highest price that guarantees at least {nominal_yield(y)}.""",
        working=P,
        hint="Find the worst date for each redemption value, and compare the prices.",
    )


@exercise("exam", "21-bonds#a-bond-that-may-be-called")
def discount_bond_called_early(draw: Draw) -> FiveOptions:
    """The yield when a call comes after all"""
    F, r, y, years = drawn_bond(draw, -1)
    first = draw.between(3, 5)
    called = first + draw.between(1, 3)
    w = Working("Half-years")
    F, c, j, n = semiannual_bond(w, F, r, y, years)
    C, k = (
        w.amount("C", above_par(draw, F), "the call price"),
        half_years(w, called, "k", "the call"),
    )
    w.say(
        """The coupon is below the yield, and a call pays more than par. So the worst case for the
        investor is that the bond runs to maturity."""
    )
    P = price_step(w, "P", c, F, j, n)
    h = yield_step(w, "h", P, c, C, k, "the yield earned a half-year")
    answer = doubled(w, "h^{(2)}", h)
    w.equation(
        P,
        c * w.a(h, k) + C * (1 + h) ** -k,
        """At the yield $h$ that is earned, the price $P$ is the value of the $k$ coupons received
        and of the call price.""",
    )
    bond_timeline(w, P, c, C, k)
    return reworked(
        lambda P=P, C=C, k=k, times=2: quoted(bond_yield(P, c, C, k), times),
        [
            ("C", F, "let the bond be called at par"),
            effective_slip(),
            ("P", bond_price(c, C, j, 2 * first), "priced the bond to the first call date"),
            ("P", bond_price(c, C, j, n), "priced the bond with the call price paid at maturity"),
            ("k", 2 * first, "found the yield to the first call date"),
            *miscounted("k", k, "coupon", "before the call"),
            ("C", C + c, "counted the last coupon twice"),
        ],
        question=f"""{bond_words(F, r, years)} It is callable for {number(C)} on any coupon date
        before maturity, from the end of year {first} on. An investor pays the highest price that
        guarantees at least {nominal_yield(y)}. The bond is called at the end of year {called}, just
        after the coupon. Calculate the nominal yield, convertible semiannually, that the investor
        earns.""",
        working=answer,
        hint="For a bond at a discount, the latest redemption is the worst.",
        percent=True,
    )


@exercise("exam", "21-bonds#a-bond-that-may-be-called")
def lowest_yield_of_a_callable_bond(draw: Draw) -> FiveOptions:
    """The lowest yield that a price allows"""
    F, r, y, years = drawn_bond(draw, 1)
    first = years - draw.between(3, 6)
    w = Working()
    (F, c), n = par_and_coupon(w, F, r), half_years(w, years)
    C, k = (
        w.amount("C", above_par(draw, F), "the call price"),
        half_years(w, first, "k", "the first call date"),
    )
    P = w.amount("P", round(bond_price(c, C, y / 2, k)), "the price")
    w.say(
        """The price is above the call price, so the earliest call is the worst of the calls.
        Maturity pays less than a call, so it must be tried too."""
    )
    j1 = yield_step(w, "j_{1}", P, c, C, k, "the yield a half-year to the first call date")
    j2 = yield_step(w, "j_{2}", P, c, F, n, "the yield a half-year to maturity")
    i = w.step(
        "i",
        (1 + w.min(j1, j2)) ** 2 - 1,
        "the lowest annual effective yield",
        "Compound the lower of the two over a year.",
    )
    w.equation(
        P,
        r"Fr\,a_{\overline{t}|\,j} + R\,v^t",
        """Each date $t$ on which the bond may end, with its redemption value $R$, gives its own
        yield $j$.""",
    )

    def calculation(
        C: float = C, k: int = k, pick: int = 0, times: int = 1, due: bool = False
    ) -> float:
        return quoted(
            sorted([bond_yield(P, c, C, k, due), bond_yield(P, c, F, n, due)])[pick], times
        )

    return reworked(
        calculation,
        [
            ("pick", 1, "took the higher of the yields to the first call date and to maturity"),
            ("times", 2, "gave the nominal yield"),
            ("C", F, "let the bond be called at par"),
            ("", quoted(bond_yield(P, c, C, n), 1), "paid the call price at maturity"),
            ("", 2 * c / P, "divided a year's coupons by the price"),
            ("k", first, "counted the years to the first call date, and not the coupons"),
            due_slip(),
            *miscounted("k", k, "coupon", "before the first call date"),
        ],
        question=f"""{bond_words(F, r, years)} It is callable for {number(C)} on any coupon date
        before maturity, from the end of year {first} on. An investor buys it for {number(P)}.
        Calculate the lowest annual effective yield that the investor can earn by holding it until
        it is called or matures.""",
        working=i,
        hint="Two dates could be the worst. Find the yield to each.",
        percent=True,
    )


@exercise("exam", "21-bonds#a-bond-that-may-be-called")
def call_price_from_the_yield_earned(draw: Draw) -> FiveOptions:
    """The call price behind a yield"""
    F, r, _y, years = drawn_bond(draw, 1)
    called, y = draw.between(4, 7), round(r - draw.between(0.002, 0.006, 0.001), 3)
    earned = round(y + draw.between(0.004, 0.01, 0.001), 3)
    w = Working("Half-years")
    F, c, j, n = semiannual_bond(w, F, r, y, years)
    k, i = (
        half_years(w, called, "k", "the call"),
        w.rate("i", earned, "the annual effective yield earned"),
    )
    P = price_step(w, "P", c, F, j, n)
    h = w.step(
        "h", w.sqrt(1 + i) - 1, "the yield earned a half-year", "An effective rate takes a root."
    )
    X = w.step(
        "X",
        P * (1 + h) ** k - c * w.s(h, k),
        "the call price",
        "Carry the price to the call at the yield earned, taking off the coupons.",
    )
    w.keys(k, h, pv=-P, pmt=c, fv=X)
    w.equation(
        P,
        c * w.a(h, k) + X * (1 + h) ** -k,
        """At the yield $h$ that is earned, the price $P$ is the value of the $k$ coupons received
        and of the call price.""",
    )
    bond_timeline(w, P, c, X, k)
    return reworked(
        lambda j=j, n=n, h=h, k=k, more=0: carried(bond_price(c, F, j, n), -c, h, k) + more,
        [
            ("h", earned / 2, "halved the effective yield"),
            ("h", j, "carried the price forward at the yield to maturity"),
            ("n", k, "priced the bond as if it matured on the date of the call"),
            ("more", c, "included the last coupon in the call price"),
            ("", bond_price(c, F, h, n - k), "valued the remaining payments at the yield earned"),
            *misread_nominal("j", j),
            *miscounted("k", k, "coupon", "before the call"),
        ],
        question=f"""{bond_words(F, r, years)} An investor buys it at a price that gives
        {nominal_yield(y)} if it is held to maturity. At the end of year {called}, just after the
        coupon, the bond is called for X. The investor has earned an annual effective yield of
        {pct(earned)}. Calculate X.""",
        working=X,
        hint="Find the price first. Then write its equation of value up to the call.",
    )


@exercise("exam", "21-bonds#a-bond-that-may-be-called")
def same_bond_with_no_call(draw: Draw) -> FiveOptions:
    """The same bond with no call"""
    F, r, y, years = drawn_bond(draw, 1)
    first = draw.between(4, 7)
    w = Working()
    F, j, n = w.amount("F", F, "the par value"), halved(w, y), half_years(w, years)
    k = half_years(w, first, "k", "the first call date")
    P = w.amount("P", round(bond_price(F * r / 2, F, j, k), 2), "the callable bond's price")
    w.say(
        """The price is above par, so the coupon exceeds the yield on par, and the earliest call is
        the worst."""
    )
    g = w.step(
        "g",
        (P - F) / w.a(j, k),
        "the excess of the coupon",
        "By (21.3), the premium is the value of one excess for each coupon up to that call.",
    )
    X = w.step(
        "X",
        g * (w.a(j, n) - w.a(j, k)),
        "the difference in price",
        "With no call, the excess goes on from the first call date to maturity.",
    )
    w.equation(
        P,
        F + g * w.a(j, k),
        """The callable bond is priced to its worst date, after $k$ coupons. Each coupon is $g$ more
        than the yield $j$ on par.""",
    )

    def calculation(
        j: float = j, n: int = n, k: int = k, less: float = P, due: bool = False
    ) -> float:
        coupon = (P - bond_price(0, F, j, k)) / bond_price(1, 0, j, k, due)
        return bond_price(coupon, F, j, n, due) - less

    return reworked(
        calculation,
        [
            ("less", F, "gave the whole premium of the bond with no call"),
            (
                "",
                bond_price(g, 0, j, n - k),
                "valued the later excesses at the first call date, and not today",
            ),
            *miscounted("k", k, "coupon", "before the first call date"),
            *miscounted("n", n, "coupon", "to maturity"),
            *misread_nominal("j", j),
        ],
        question=f"""A bond with a par value of {number(F)} and semiannual coupons matures at par in
        {years} years. It is callable at par on any coupon date from the end of year {first} on. The
        highest price that guarantees at least {nominal_yield(y)} is {money(P)}. Calculate how much
        more the bond would cost at that yield if it were not callable.""",
        working=X,
        hint="Decide which date the price was worked to. That gives the coupon.",
    )


@exercise("exam", "21-bonds#the-yield-from-the-price")
def coupons_reinvested_at_two_rates(draw: Draw) -> FiveOptions:
    """A reinvestment rate that falls"""
    F, r, y, years = drawn_bond(draw, 1)
    first, high = draw.between(4, 7), round(y - draw.between(0.004, 0.01, 0.002), 3)
    low = round(high - draw.between(0.01, 0.02, 0.005), 3)
    w = Working()
    F, c = par_and_coupon(w, F, r)
    j, t = halved(w, y), w.count("t", years, "the years to maturity")
    n, k = w.step("n", 2 * t, "the number of coupons"), half_years(w, first, "k", "the change")
    g, h = (
        halved(w, high, "g", "first rate of the fund"),
        halved(w, low, "h", "second rate of the fund"),
    )
    P = price_step(w, "P", c, F, j, n)
    m = w.step("m", n - k, "the coupons after the change")
    A = w.step(
        "A",
        c * w.s(g, k) * (1 + h) ** m + c * w.s(h, m),
        "the fund at maturity",
        """What is in the fund at the change goes on at the second rate, and the later coupons join
        it.""",
    )
    i = w.step("i", ((A + F) / P) ** (1 / t) - 1, "the annual effective yield")
    w.equation(
        P * (1 + i) ** t,
        A + F,
        """The investor pays the price $P$, and has nothing back until the fund $A$ and the
        redemption at maturity.""",
    )

    def calculation(
        P: float = P, g: float = g, h: float = h, old: float = 0, times: int = 1, due: bool = False
    ) -> float:
        fund = carried(carried(0, c, g, k, due), 0, old or h, m) + carried(0, c, h, m, due)
        return quoted(((fund + F) / P) ** (1 / n) - 1, times)

    return reworked(
        calculation,
        [
            ("old", g, "let the early coupons earn the first rate after the change"),
            ("times", 2, "gave the nominal yield"),
            ("P", F, "took the par value for the price"),
            (
                "",
                ((carried(0, c, g, k) + carried(0, c, h, m) + F) / P) ** (1 / t) - 1,
                "gave the early coupons no interest after the change",
            ),
            ("h", g, "used the fund's first rate after the change"),
            ("g", h, "used the fund's second rate before the change"),
            ("", quoted(j, 1), "gave the bond's own effective yield"),
            ("", ((n * c + F) / P) ** (1 / t) - 1, "gave the coupons no interest"),
            ("due", True, "accumulated the coupons as an annuity-due"),
        ],
        question=f"""{bond_words(F, r, years)} An investor buys it at {nominal_yield(y)}, and puts
        each coupon into a fund. The whole fund earns a nominal rate, convertible semiannually, of
        {pct(high)} for the first {first} years and {pct(low)} after that. Calculate the investor's
        annual effective yield over the {years} years.""",
        working=i,
        hint="Compare the price with all that the investor holds at maturity.",
        percent=True,
    )


@exercise("exam", "21-bonds#the-yield-from-the-price")
def reinvestment_rate_for_a_target(draw: Draw) -> FiveOptions:
    """The rate that the coupons must earn"""
    F, r, y, years = drawn_bond(draw, -1)
    w = Working()
    F, c = par_and_coupon(w, F, r)
    t, C = (
        w.count("t", years, "the years to maturity"),
        w.amount("C", above_par(draw, F), "the redemption value"),
    )
    n = w.step("n", 2 * t, "the number of coupons")
    P = w.amount("P", round(bond_price(c, C, y / 2, n)), "the price")
    i = w.rate(
        "i", round(y - draw.between(0.001, 0.005, 0.001), 3), "the yield over the whole term"
    )
    A = w.step(
        "A",
        P * (1 + i) ** t - C,
        "the fund that is needed at maturity",
        "The redemption supplies the rest.",
    )
    h = w.solve("h", lambda x: (A, c * w.s(x, n)), "the fund's rate a half-year", near=y / 2)
    w.keys(n, h, pmt=-c, fv=A)
    X = doubled(w, "X", h)
    w.equation(
        P * (1 + i) ** t,
        c * w.s(h, n) + C,
        """The price, grown at the overall yield, equals the redemption plus the $n$ coupons $Fr$
        accumulated at $h$ a half-year.""",
    )

    def calculation(
        i: float = i, C: float = C, n: int = n, c: float = c, due: bool = False, times: int = 2
    ) -> float:
        needed = float(P * (1 + i) ** t - C)
        return quoted(zero_of(lambda x: carried(0, c, x, n, due) - needed, y / 2), times)

    return reworked(
        calculation,
        [
            par_slip(F),
            effective_slip(),
            ("due", True, "accumulated the coupons as an annuity-due"),
            (
                "i",
                quoted(i / 2, 1),
                "took the overall yield for a nominal rate convertible semiannually",
            ),
            ("c", C * r / 2, "applied the coupon rate to the redemption value"),
            *miscounted("n", n, "coupon"),
            ("C", C + c, "counted the last coupon twice"),
        ],
        question=f"""{bond_words(F, r, years, C)} An investor buys it for {number(P)}, and reinvests
        each coupon at a nominal rate of X convertible semiannually. The investor's annual effective
        yield over the {years} years is {pct(i)}. Calculate X.""",
        working=X,
        hint="""Find what the investor must hold at maturity, and how much of it the coupons must
        supply.""",
        percent=True,
    )


@exercise("exam", "21-bonds#the-yield-from-the-price")
def yield_of_a_bond_sold_early(draw: Draw) -> FiveOptions:
    """The seller's yield"""
    F, r, y, years = drawn_bond(draw, -1)
    held, market = (
        draw.between(4, 7),
        round(y + draw.choice([1, -1]) * draw.between(0.006, 0.014, 0.002), 3),
    )
    w = Working("Half-years")
    F, c, j, n = semiannual_bond(w, F, r, y, years)
    h, k = halved(w, market, "h", "yield of the buyer"), half_years(w, held, "k", "the sale")
    P = price_step(w, "P", c, F, j, n, "the purchase price")
    S = price_step(
        w, "S", c, F, h, w.step("m", n - k, "the coupons that are left"), "the sale price"
    )
    x = yield_step(w, "x", P, c, S, k, "the seller's yield a half-year")
    i = w.step("i", (1 + x) ** 2 - 1, "the annual effective yield")
    w.equation(
        P,
        c * w.a(x, k) + S * (1 + x) ** -k,
        """The seller paid $P$, and received $k$ coupons and the sale price $S$. Her yield is $x$ a
        half-year.""",
    )
    bond_timeline(w, P, c, S, k)
    return reworked(
        lambda j=j, h=h, m=n - k, k=k, times=1, due=False: quoted(
            bond_yield(bond_price(c, F, j, n), c, bond_price(c, F, h, m), k, due), times
        ),
        [
            ("times", 2, "gave the nominal yield"),
            ("m", n, "priced the sale with the whole term still to run"),
            ("m", 0, "let the bond be sold at par"),
            ("h", j, "let the bond be sold at its book value"),
            (
                "",
                ((S + k * c) / P) ** (1 / held) - 1,
                "moved the coupons to the date of the sale, with no interest",
            ),
            *miscounted("k", k, "coupon", "for the seller"),
            *misread_nominal("h", h, "the buyer's yield"),
            *misread_nominal("j", j, "the yield at purchase"),
            ("due", True, "valued the seller's coupons as an annuity-due"),
        ],
        question=f"""{bond_words(F, r, years)} An investor buys it at {nominal_yield(y)}. After
        {held} years, just after a coupon, she sells it at a price that gives the buyer
        {nominal_yield(market)} to maturity. Calculate the annual effective yield that she has
        earned.""",
        working=i,
        hint="Find both prices. The sale price then takes the place of a redemption value.",
        percent=True,
    )


@exercise("exam", "21-bonds#a-bond-that-may-be-called")
def income_lost_to_a_call(draw: Draw) -> FiveOptions:
    """What a call costs the holder"""
    F, r, _y, years = drawn_bond(draw, 1)
    called, low = draw.between(3, 6), round(r - draw.between(0.025, 0.04, 0.005), 3)
    fund = round(low - draw.between(0.004, 0.012, 0.002), 3)
    w = Working()
    (F, c), n, k = (
        par_and_coupon(w, F, r),
        half_years(w, years),
        half_years(w, called, "k", "the call"),
    )
    C, h = (
        w.amount("C", above_par(draw, F), "the call price"),
        halved(w, fund, "h", "rate of the fund"),
    )
    new = w.step(
        "c",
        C * w.rate("q", low, "the new annual coupon rate") / 2,
        "the new coupon",
        "The whole call price buys par value.",
    )
    m = w.step("m", n - k, "the coupons after the call")
    X = w.step(
        "X",
        (c - new) * w.s(h, m) - (C - F),
        "the loss at maturity",
        "The smaller coupons leave less in the fund, but the new bond repays more.",
    )
    w.equation(
        X,
        c * w.s(h, m) + F - (new * w.s(h, m) + C),
        """The coupons up to the call are the same either way. After it, compare $m$ old coupons
        $Fr$ and par with $m$ new coupons $c$ and the call price.""",
    )
    return reworked(
        lambda new=new, end=C, h=h, m=m, due=False: (
            carried(0, c, h, m, due) + F - carried(0, new, h, m, due) - end
        ),
        [
            ("end", F, "redeemed the new bond for the old par value"),
            ("new", F * low / 2, "applied the new coupon rate to the old par value"),
            ("h", low / 2, "accumulated the coupons at the new coupon rate"),
            ("h", 0, "gave the coupons no interest"),
            ("", X * (1 + h) ** -m, "valued the loss on the date of the call"),
            ("due", True, "accumulated the coupons as an annuity-due"),
            *miscounted("m", m, "coupon", "after the call"),
            *misread_nominal("h", h, "the fund's rate"),
        ],
        question=f"""{bond_words(F, r, years)} Its holder puts every coupon that she receives into a
        fund that earns a nominal rate of {pct(fund)} convertible semiannually. At the end of year
        {called}, just after the coupon, the bond is called for {number(C)}. She spends all of that
        on a new bond, bought and redeemed at par, with the same maturity date and a coupon rate of
        {pct(low)} payable semiannually. Calculate how much less she has on the maturity date than
        if the bond had not been called.""",
        working=X,
        hint="Only the payments after the call differ. Accumulate the differences to maturity.",
    )


@exercise("exam", "21-bonds#the-price")
def coupon_bond_against_a_zero(draw: Draw) -> FiveOptions:
    """Equal sums in two bonds"""
    F, r, y, years = drawn_bond(draw, draw.choice([1, -1]))
    fund = round(y - draw.between(0.01, 0.02, 0.005), 3)
    w = Working()
    (F, c), n = par_and_coupon(w, F, r), half_years(w, years)
    C = w.amount("C", above_par(draw, F), "the redemption value")
    Z = w.amount("Z", round(1_000 * (1 + y) ** -years, 2), "the zero-coupon bond's price")
    K, i = (
        w.amount("K", 1_000, "its redemption value"),
        w.rate("i", fund, "the fund's annual effective rate"),
    )
    h = w.step(
        "h", w.sqrt(1 + i) - 1, "the fund's rate a half-year", "An effective rate takes a root."
    )
    A = w.step(
        "A",
        c * ((1 + h) ** n - 1) / h + C,
        "what one coupon bond gives at maturity",
        "Add the redemption to the coupons, accumulated as an annuity-immediate.",
    )
    X = w.step("X", A * Z / K, "the price")
    w.equation(
        A / X,
        K / Z,
        """Each 1 invested must grow to the same sum in either bond. One coupon bond costs $X$, and
        leaves $A$ at maturity.""",
    )
    return reworked(
        lambda c=c, C=C, h=h, n=n, due=False: (carried(0, c, h, n, due) + C) / (K / Z),
        [
            ("h", (1 + y) ** 0.5 - 1, "reinvested the coupons at the zero-coupon bond's yield"),
            ("h", fund / 2, "halved the fund's effective rate"),
            par_slip(F),
            ("h", 0, "gave the coupons no interest"),
            ("c", C * r / 2, "applied the coupon rate to the redemption value"),
            ("due", True, "accumulated the coupons as an annuity-due"),
            *miscounted("n", n, "coupon"),
        ],
        question=f"""{bond_words(F, r, years, C)} Its price is X. A zero-coupon bond that pays 1,000
        on the same maturity date costs {money(Z)}. Two investors spend equal sums, one on each kind
        of bond. The coupons are reinvested at an annual effective rate of {pct(fund)}. At maturity
        the investors have equal amounts. Calculate X.""",
        working=X,
        hint="""Find what one coupon bond leaves at maturity. The zero-coupon bond says what that is
        worth today.""",
        places=1,
    )
