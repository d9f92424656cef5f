"""Book values, the amortization of premium and the accumulation of discount."""

from __future__ import annotations

from finseq_book import FiveOptions, Working, exercise, money, number
from finseq_book._exercise.draws import Draw
from finseq_course.fm._bond_terms import (
    above_par,
    bond_price,
    bond_words,
    carried,
    drawn_bond,
    due_slip,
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


@exercise("exam", "21-bonds#the-book-value")
def interest_in_one_coupon(draw: Draw) -> FiveOptions:
    """The interest earned in one period"""
    F, r, y, years = drawn_bond(draw, 1)
    w = Working("Half-years")
    F, c, j, n = semiannual_bond(w, 10 * F, r, y, years)
    C = w.amount("C", above_par(draw, F), "the redemption value")
    k = w.count("k", draw.between(6, n - 6), "the coupon's number")
    m = w.step("m", n - k + 1, "the coupons still to come as period $k$ opens")
    B = price_step(w, "B_{k-1}", c, C, j, m, "the book value then")
    interest = w.step("I_{k}", j * B, "the interest")
    w.equation(
        interest,
        j * B,
        "A period earns the yield $j$ on the book value with which it opens, $B_{k-1}$.",
    )
    w.value_at(k - 1, B)
    w.flow(range(k, n + 1), c)
    w.flow(n, C)
    return reworked(
        lambda c=c, C=C, j=j, m=m, due=False: j * bond_price(c, C, j, m, due),
        [
            ("m", m - 1, "used the book value just after that coupon"),
            par_slip(F),
            ("m", n, "used the price in place of the book value"),
            ("c", C * r / 2, "applied the coupon rate to the redemption value"),
            ("m", m + 1, "used the book value of a period earlier"),
            ("m", 0, "applied the yield to the redemption value"),
            due_slip(),
            *misread_nominal("j", j),
        ],
        question=f"""{bond_words(F, r, years, C)} It is bought at {nominal_yield(y)}. Calculate the
        interest portion of coupon number {k}.""",
        working=interest,
        hint="Find the book value just after the coupon before it.",
    )


@exercise("exam", "21-bonds#the-book-value")
def price_from_consecutive_book_values(draw: Draw) -> FiveOptions:
    """Back to the price from two book values"""
    F, r, y, years = drawn_bond(draw, -1)
    w = Working("Half-years")
    F, c = par_and_coupon(w, F, r)
    k = w.count("k", draw.between(8, 2 * years - 5), "the coupons paid at the first book value")
    before, after = (
        w.amount(symbol, round(bond_price(c, F, y / 2, 2 * years - k - t), 2), "the book values")
        for t, symbol in enumerate(["B_{k}", "B_{k+1}"])
    )
    j = w.step(
        "j",
        (after - before + c) / before,
        "the yield a half-year",
        "The period's interest is the coupon plus the rise in the book value.",
        kind="rate",
    )
    P = w.step(
        "P",
        c * w.a(j, k) + before * (1 + j) ** -k,
        "the price",
        "It buys the first $k$ coupons, and a bond that is then worth $B_{k}$.",
    )
    w.keys(k, j, pv=-P, pmt=c, fv=before)
    w.equation(
        after,
        before * (1 + j) - c,
        "By (21.1), a book value grows at the yield $j$ and falls by the coupon $Fr$.",
    )
    w.flow(0, -P)
    w.flow(range(1, k + 1), c)
    w.value_at(k, before)
    return reworked(
        lambda j=j, k=k, end=before, due=False: bond_price(c, end, j, k, due),
        [
            *miscounted("k", k, "coupon", "before the first book value"),
            ("j", c / before, "took the coupon for the whole of the period's interest"),
            ("j", (after - before + c) / after, "divided the interest by the later book value"),
            ("end", F, "discounted the par value in place of the book value"),
            (
                "",
                before - k * (after - before),
                "let the book value rise by the same amount in every period",
            ),
            ("j", (before - after + c) / before, "took the rise in the book value off the coupon"),
            ("j", (after - before + 2 * c) / before, "found the yield with a whole year's coupon"),
            due_slip(),
        ],
        question=f"""A bond with a par value of {number(F)} has a coupon rate of {pct(r)} payable
        semiannually. Its book value is {money(before)} just after coupon number {k}, and
        {money(after)} just after the next coupon. Calculate the price at which it was bought, half
        a year before the first coupon.""",
        working=P,
        hint="One step of the book value gives the yield. You do not need the term.",
    )


@exercise("exam", "21-bonds#premium-and-discount")
def premium_from_two_amortizations(draw: Draw) -> FiveOptions:
    """The premium from two of its parts"""
    F, r, y, years = drawn_bond(draw, 1)
    w = Working()
    n = half_years(w, years)
    k = w.count("k", draw.between(3, 7), "the coupons' numbers")
    m = w.count("m", k + draw.between(6, 12), "the coupons' numbers")
    early, late = (
        w.amount(
            f"M_{{{x}}}",
            round(5 * F * (r - y) * (1 + y / 2) ** (t - n - 1), 2),
            "the premium amortized in them",
        )
        for x, t in (("k", k), ("m", m))
    )
    j = w.step(
        "j",
        (late / early) ** (1 / (m - k)) - 1,
        "the yield a half-year",
        "By (21.5), the amounts amortized grow at the yield.",
    )
    first = w.step("M_{1}", early * (1 + j) ** -(k - 1), "the amount amortized in the first coupon")
    premium = w.step(
        "X",
        first * w.s(j, n),
        "the premium",
        "Add up the $n$ amounts, which form a geometric series.",
    )
    w.equation(
        premium,
        r"M_{1} + M_{2} + \dots + M_{n}",
        "The whole premium is amortized by maturity, an amount $M_{t}$ with coupon $t$.",
    )

    def calculation(gap: int = m - k, back: int = k - 1, n: int = n, sign: int = 1) -> float:
        growth = float(late / early) ** (1 / gap)
        start = float(early) / growth**back
        return sum(start * growth**t if sign > 0 else start / growth ** (t + 1) for t in range(n))

    return reworked(
        calculation,
        [
            ("back", k, "went back one period too many to the first coupon"),
            ("back", 0, "started the series at the earlier of the two amounts"),
            ("back", k - 2, "went back one period too few to the first coupon"),
            *miscounted("gap", m - k, "period", "between the two coupons"),
            (
                "",
                n * (early + late) / 2,
                "multiplied the mean of the two amounts by the number of coupons",
            ),
            ("sign", -1, r"used $a_{\overline{n}|}$ in place of $s_{\overline{n}|}$"),
            *miscounted("n", n, "coupon", "in all"),
        ],
        question=f"""A bond with semiannual coupons is bought at a premium, {years} years before it
        matures. The amount for amortization of premium is {money(early)} in coupon number {k}, and
        {money(late)} in coupon number {m}. Calculate the premium.""",
        working=premium,
        hint="The amounts amortized form a geometric sequence, and add up to the premium.",
        places=0,
    )


@exercise("exam", "21-bonds#premium-and-discount")
def discount_accumulated_over_years(draw: Draw) -> FiveOptions:
    """The discount accumulated in several years"""
    F, r, y, years = drawn_bond(draw, -1)
    w = Working()
    F, c, j, n = semiannual_bond(w, F, r, y, years)
    C = w.amount("C", above_par(draw, F), "the redemption value")
    first = w.count("p", draw.between(3, 5), "the first year")
    last = w.count("q", first + draw.between(2, 4), "the last year")
    m1 = w.step("m_{1}", n - 2 * (first - 1), "the coupons to come as year $p$ opens")
    m2 = w.step("m_{2}", n - 2 * last, "the coupons to come when year $q$ has ended")
    B1, B2 = (
        price_step(w, symbol, c, C, j, m, "the book value at that time")
        for symbol, m in ((r"B_{\text{start}}", m1), (r"B_{\text{end}}", m2))
    )
    total = w.step("X", B2 - B1, "the discount accumulated")
    w.equation(
        total,
        B2 - B1,
        "The discount that accumulates over a span of time is the rise in the book value.",
    )

    def calculation(
        c: float = c, C: float = C, j: float = j, start: int = 2 * first - 1, end: int = 2 * last
    ) -> float:
        excess, growth = float(C * j - c), 1 + float(j)
        return sum(excess * growth ** (k - int(n) - 1) for k in range(start, end + 1))

    return reworked(
        calculation,
        [
            ("start", 2 * first + 1, "began at the end of the first of those years"),
            par_slip(F),
            ("start", 2 * first, "left out the first coupon of those years"),
            ("start", 2 * first - 2, "included the coupon just before those years"),
            ("end", 2 * last + 1, "included the coupon just after those years"),
            (
                "",
                (C - bond_price(c, C, j, n)) * (last - first + 1) / years,
                "spread the discount evenly over the term",
            ),
            ("c", C * r / 2, "applied the coupon rate to the redemption value"),
            ("end", 2 * last + 2, "went on for a year too long"),
            *misread_nominal("j", j),
        ],
        question=f"""{bond_words(F, r, years, C)} It is bought at {nominal_yield(y)}. Calculate the
        total accumulation of discount in years {first} through {last}, inclusive.""",
        working=total,
        hint="Compare the book values at the two ends of those years.",
    )


@exercise("exam", "21-bonds#premium-and-discount")
def coupon_rate_from_the_halfway_value(draw: Draw) -> FiveOptions:
    """A coupon rate from the premium that is left"""
    F, r, y, years = drawn_bond(draw, 1)
    r = unround(draw, r)
    w = Working()
    F, m = (
        w.amount("F", F, "the par value"),
        w.count("m", years, "the coupons in each half of the term"),
    )
    P, B = (
        w.amount(symbol, round(bond_price(F * r / 2, F, y / 2, t), 2), name)
        for symbol, t, name in (
            ("P", 2 * years, "the price"),
            ("B", years, "the book value halfway"),
        )
    )
    x = w.step(
        "v^m",
        (P - F) / (B - F) - 1,
        "the discount factor for half of the term",
        r"Divide one premium by the other: $a_{\overline{2m}|}/a_{\overline{m}|} = 1 + v^m$.",
        kind="factor",
    )
    j = w.step("j", x ** (-1 / m) - 1, "the yield a half-year")
    c = w.step(
        "Fr",
        F * j + (B - F) / w.a(j, m),
        "the coupon",
        "It pays the yield on par, and amortizes the premium that is left.",
    )
    w.keys(m, j, pv=-B, pmt=c, fv=F)
    rate = w.step("r^{(2)}", 2 * c / F, "the annual coupon rate", kind="rate")
    w.equation(
        r"\frac{P - F}{B - F}",
        r"\frac{a_{\overline{2m}|}}{a_{\overline{m}|}}",
        """By (21.4), the premium at any time is one fixed amount times the annuity factor for the
        coupons to come.""",
    )

    def calculation(
        root: int = m, left: int = m, base: float = F, due: bool = False, times: int = 2
    ) -> float:
        j = ((B - F) / (P - B)) ** (1 / root) - 1  # each half amortizes in proportion to growth
        return quoted((B - bond_price(0, F, j, left)) / bond_price(base, 0, j, left, due), times)

    return reworked(
        calculation,
        [
            ("", 2 * j, "gave the nominal yield"),
            ("root", 2 * m, "took the ratio for the growth over the whole term"),
            ("left", 2 * m, "spread the premium that is left over the whole term"),
            ("base", P, "divided the coupon by the price"),
            ("times", 1, "compounded the coupon rate over the year"),
            (
                "",
                2 * (j + (P - F) / w.a(j, m) / F),
                "amortized the whole premium over half of the term",
            ),
            due_slip(),
            *miscounted("root", m, "period", "in finding the yield"),
            *miscounted("left", m, "coupon", "still to come"),
        ],
        question=f"""A bond with a par value of {number(F)} and semiannual coupons matures at par in
        {years} years. It is bought for {money(P)}. Just after coupon number {years}, its book value
        is {money(B)}. Calculate its annual coupon rate.""",
        working=rate,
        hint="""That coupon falls halfway through the term. Divide the premium at the start by the
        premium then.""",
        percent=True,
    )


@exercise("exam", "21-bonds#the-book-value")
def redemption_from_a_coupons_split(draw: Draw) -> FiveOptions:
    """The redemption value from one coupon's parts"""
    F, r, y, years = drawn_bond(draw, 1)
    w = Working()
    F, c, j, n = semiannual_bond(w, F, r, y, years)
    k = w.count("k", draw.between(4, 12), "the coupon's number")
    share = w.rate(
        "q",
        round(j * bond_price(c, unround(draw, above_par(draw, F)), j, n - k + 1) / c, 3),
        "the share of it that is interest",
    )
    B = w.step(
        "B_{k-1}",
        share * c / j,
        "the book value as period $k$ opens",
        "The interest is the yield on this book value.",
    )
    m = w.step("m", n - k + 1, "the coupons still to come then")
    C = w.step(
        "C",
        B * (1 + j) ** m - c * w.s(j, m),
        "the redemption value",
        "Carry the book value forward to maturity, taking off each coupon.",
    )
    w.keys(m, j, pv=-B, pmt=c, fv=C)
    w.equation(
        share * c,
        j * (c * w.a(j, m) + C * (1 + j) ** -m),
        """The interest in coupon $k$ is the yield $j$ on the value of the $m$ coupons $Fr$ still to
        come and of the redemption value $C$.""",
    )
    return reworked(
        lambda j=j, m=m, due=False, more=0: carried(share * c / j, -c, j, m, due) + more,
        [
            ("m", m - 1, "took that book value for the one just after the coupon"),
            ("m", m + 1, "counted one coupon too many to maturity"),
            ("m", n, "took that book value for the price"),
            ("m", 0, "stopped at the book value"),
            ("more", c, "included the last coupon in the redemption value"),
            ("m", k, "carried the book value over the coupons paid, and not those to come"),
            ("due", True, "accumulated the coupons as an annuity-due"),
            *misread_nominal("j", j),
        ],
        question=f"""A bond with a par value of {number(F)} has a coupon rate of {pct(r)} payable
        semiannually, and is redeemed for X in {years} years. It is bought at {nominal_yield(y)}. Of
        coupon number {k}, {pct(share)} is interest and the rest is amortization of premium.
        Calculate X.""",
        working=C,
        hint="The interest in that coupon tells you a book value.",
    )


@exercise("exam", "21-bonds#the-book-value")
def redemption_from_three_book_values(draw: Draw) -> FiveOptions:
    """Three book values give the rest"""
    F, r, y, _years = drawn_bond(draw, -1)
    w = Working()
    m = w.count("m", draw.between(3, 5), "the years between the book values")
    n = w.count("n", 2 * m + draw.between(5, 9), "the years to maturity")
    end = unround(draw, above_par(draw, F))
    B0, B1, B2 = (
        w.amount(
            f"B_{{{t}}}",
            round(bond_price(F * r, end, y, n - t), 2),
            "the price and the book values",
        )
        for t in (0, int(m), 2 * int(m))
    )
    i = w.step(
        "i",
        ((B2 - B1) / (B1 - B0)) ** (1 / m) - 1,
        "the annual yield",
        "Each rise in the second span is $(1+i)^m$ times its match in the first.",
    )
    first = w.step(
        "M_{1}",
        (B1 - B0) / w.s(i, m),
        "the rise in the first year",
        "The first $m$ rises add up to the change over the first span.",
    )
    C = w.step(
        "C", B0 + first * w.s(i, n), "the redemption value", "Add all $n$ rises to the price."
    )
    w.equation(
        "B_{t}",
        r"B_{0} + M_{1}\,s_{\overline{t}|\,i}",
        """By (21.5), the yearly rises in the book value start at $M_{1}$ and grow at the yield $i$.
        At maturity the book value is the redemption value.""",
    )

    def calculation(root: int = m, n: int = n, due: bool = False, more: int = 0) -> float:
        i = ((B2 - B1) / (B1 - B0)) ** (1 / root) - 1
        coupon = (carried(B0, 0, i, m) - B1) / carried(0, 1, i, m)
        return carried(B0, -coupon, i, n, due) + more * coupon

    return reworked(
        calculation,
        [
            *miscounted("n", n, "year", "to maturity"),
            ("", B0 + (B2 - B0) * n / (2 * m), "extended the mean yearly rise in a straight line"),
            ("more", 1, "included the last coupon in the redemption value"),
            ("root", 2 * m, "took the ratio of the rises for the growth over both spans"),
            *miscounted("root", m, "year", "in finding the yield"),
            ("due", True, "accumulated the coupons to maturity as an annuity-due"),
        ],
        question=f"""A bond with level annual coupons is bought for {money(B0)}, {n} years before it
        matures. Its book value is {money(B1)} just after coupon number {m}, and {money(B2)} just
        after coupon number {2 * m}. Calculate its redemption value.""",
        working=C,
        hint="Compare the two rises in the book value. Their ratio gives the yield.",
    )


@exercise("exam", "21-bonds#the-book-value")
def gain_over_book_value(draw: Draw) -> FiveOptions:
    """A sale above the book value"""
    F, r, y, years = drawn_bond(draw, -1)
    held, market = draw.between(3, 6), round(y - draw.between(0.008, 0.012, 0.001), 3)
    w = Working()
    F, c, j, n = semiannual_bond(w, F, r, y, years)
    h, k = halved(w, market, "h", "yield of the buyer"), half_years(w, held, "k", "the sale")
    m = w.step("m", n - k, "the coupons that are left")
    B = price_step(w, "B", c, F, j, m, "the book value, at the seller's yield")
    S = price_step(w, "S", c, F, h, m, "the sale price, at the buyer's yield")
    gain = w.step("X", S - B, "the gain")
    w.equation(
        gain,
        S - B,
        "The sale price $S$ and the book value $B$ value the same payments, each at its own yield.",
    )
    return reworked(
        lambda j=j, h=h, m=m, back=0, due=False: (
            bond_price(c, F, h, m, due) - bond_price(c, F, j, m + back, due)
        ),
        [
            ("back", k, "compared the sale price with the purchase price"),
            ("m", n, "valued the whole term, and not what is left"),
            ("m", k, "valued the coupons paid, and not those to come"),
            ("back", 1, "used the book value of a period earlier"),
            ("back", -1, "used the book value of a period later"),
            *miscounted("m", m, "remaining coupon"),
            due_slip(),
            *misread_nominal("j", j, "the seller's yield"),
            *misread_nominal("h", h, "the buyer's yield"),
        ],
        question=f"""{bond_words(F, r, years)} An investor buys it at {nominal_yield(y)}. After
        {held} years, just after a coupon, she sells it at a price that gives the buyer
        {nominal_yield(market)}. Calculate the amount by which the sale price exceeds her book
        value.""",
        working=gain,
        hint="The book value keeps the yield at which the bond was bought.",
    )


@exercise("exam", "21-bonds#premium-and-discount")
def amortization_offsets_accumulation(draw: Draw) -> FiveOptions:
    """A premium bond beside a discount bond"""
    F, r, y, years = drawn_bond(draw, 1)
    w = Working()
    F, r, i = (
        w.amount("F", F, "the par value"),
        w.rate("r", r, "the coupon rate of A"),
        w.rate("i", y, "the yield"),
    )
    n = w.count("n", years, "the term of A")
    m = w.count("m", years - draw.between(2, 4), "the term of B")
    k = w.count("k", draw.between(3, 5), "the year")
    M = w.step(
        "M",
        F * (r - i) * (1 + i) ** -(n - k + 1),
        "the premium of A amortized in year $k$",
        "This is (21.5).",
    )
    g = w.step(
        "g",
        M * (1 + i) ** (m - k + 1),
        "the shortfall of B's coupon",
        "By (21.5) again, B's accumulation in year $k$ is this shortfall, discounted.",
    )
    D = w.step(
        "D", g * w.a(i, m), "the discount on B", "By (21.3), value one shortfall for each coupon."
    )
    w.equation(
        F * (r - i) * (1 + i) ** -(n - k + 1),
        g * (1 + i) ** -(m - k + 1),
        """In year $k$, A's book value falls by as much as B's rises. B's coupon is $g$ less than
        the yield on its par value.""",
    )

    def calculation(a: int = k, b: int = k, m: int = m, due: bool = False) -> float:
        fall = bond_price(F * r, F, i, n - a + 1) - bond_price(F * r, F, i, n - a)
        return carried(0, fall * (1 + i) ** (1 - b), i, m, due)

    return reworked(
        calculation,
        [
            ("a", k + 1, "took A's amortization from a year later"),
            ("b", k + 1, "took B's accumulation from a year later"),
            ("m", n, "gave B the term of A"),
            (
                "",
                bond_price(F * (r - i), 0, i, m),
                "made B's coupon fall short by as much as A's is in excess",
            ),
            ("", m * M, "let B accumulate the same amount in every year"),
            ("b", 1, "took the amount for B's accumulation in the first year"),
            ("a", k - 1, "took A's amortization from a year earlier"),
            *miscounted("m", m, "coupon", "for B"),
        ],
        question=f"""Bonds A and B have annual coupons, are redeemed at par, and are bought today at
        an annual effective yield of {pct(i)}. A has a par value of {number(F)}, a coupon rate of
        {pct(r)} and a term of {n} years. B has a term of {m} years, and is bought at a discount. In
        year {k}, the amortization of premium on A equals the accumulation of discount on B.
        Calculate the discount at which B is bought.""",
        working=D,
        hint="""Find A's amortization in that year. B's yearly accumulations grow at the yield, and
        add up to its discount.""",
    )


@exercise("exam", "21-bonds#the-book-value")
def price_from_total_interest(draw: Draw) -> FiveOptions:
    """The price from all the interest earned"""
    F, r, y, years = drawn_bond(draw, draw.choice([1, -1]))
    w = Working()
    rate = w.step(
        "r", w.rate("r^{(2)}", r, "the annual coupon rate") / 2, "the coupon rate a half-year"
    )
    j, n = halved(w, y), half_years(w, years)
    total = w.amount("I", draw.between(3_000, 12_000, 250), "the total interest")
    p = w.step("p", rate * w.a(j, n) + (1 + j) ** -n, "the price of 1 of par value", kind="factor")
    F = w.step(
        "F",
        total / (n * rate + 1 - p),
        "the par value",
        "Each 1 of par value earns its coupons and its redemption, less its price.",
    )
    P = w.step("P", F * p, "the price")
    w.equation(
        total,
        n * F * rate + F - P,
        """All that the investor receives beyond the price $P$ is interest. The par value $F$ pays
        $n$ coupons at the rate $r$.""",
    )

    def calculation(
        j: float = j, n: int = n, due: bool = False, sign: int = 1, par: bool = False
    ) -> float:
        price = bond_price(rate, 1, j, n, due)
        earned = n * rate + sign * (1 - price)
        return total / earned * (1 if par else price)

    return reworked(
        calculation,
        [
            ("sign", 0, "took the interest for the sum of the coupons"),
            ("par", True, "gave the par value"),
            ("sign", -1, "gave the premium or discount the wrong sign"),
            ("", total / (n * j), "let every period earn the yield on the price"),
            ("", total / ((1 + j) ** n - 1), "let the price compound untouched until maturity"),
            *usual_slips(j, n),
        ],
        question=f"""A bond with a coupon rate of {pct(r)} payable semiannually matures at par in
        {years} years. It is bought at {nominal_yield(y)}, and held to maturity. In its amortization
        schedule, the interest earned over the whole term adds up to {number(total)}. Calculate the
        price.""",
        working=P,
        hint="""The total interest is all that is received, less the price. Work with a par value of
        1 first.""",
    )
