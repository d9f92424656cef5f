"""A bond in the exam's words and letters: its draw, its usual steps, and its value flow by flow."""

from __future__ import annotations

from finseq_book import Working, number
from finseq_book._exercise.draws import Draw
from finseq_course.fm._reworked import Slip, miscounted, misread_nominal, zero_of
from finseq_course.fm._wording import pct


def drawn_bond(draw: Draw, side: int) -> tuple[int, float, float, int]:
    """A par value, an annual coupon rate, a yield and years: side 1 is a premium, −1 a discount."""
    r = draw.between(0.065, 0.1, 0.005) if side > 0 else draw.between(0.035, 0.065, 0.005)
    y = round(r - side * draw.between(0.014, 0.03, 0.002), 3)
    return draw.choice([1_000, 2_000, 5_000, 10_000]), r, y, draw.between(10, 22)


def above_par(draw: Draw, F: int) -> int:
    return int(F) * draw.between(103, 108) // 100


def unround(draw: Draw, value: float) -> float:
    """For a figure that is to be found, since a round one would stand out among the options."""
    return value * draw.between(0.98, 1.02, 0.0007)


def bond_words(F: float, r: float, years: int, C: float = 0) -> str:
    end = f"for {number(C)}" if C else "at par"
    return f"""A bond has a par value of {number(F)} and a coupon rate of {pct(r)} payable
    semiannually. It matures in {years} years, and is then redeemed {end}."""


def nominal_yield(y: float) -> str:
    return f"a nominal yield of {pct(y)} convertible semiannually"


def par_and_coupon(w: Working, F: float, r: float) -> tuple[int, float]:
    par = w.amount("F", F, "the par value")
    rate = w.rate("r^{(2)}", r, "the annual coupon rate")
    why = "It is half a year's interest on the par value."
    return par, w.step("Fr", par * rate / 2, "the coupon", why)


def halved(w: Working, y: float, letter: str = "j", name: str = "yield") -> float:
    rate = w.rate(letter + "^{(2)}", y, f"the nominal {name}")
    why = "A nominal rate is divided, with no root."
    return w.step(letter, rate / 2, f"the {name} a half-year", why)


def half_years(w: Working, years: int, letter: str = "n", until: str = "maturity") -> int:
    time = w.count(f"t_{{{letter}}}", years, f"the years to {until}")
    return w.step(letter, 2 * time, f"the number of coupons up to {until}")


def semiannual_bond(
    w: Working, F: float, r: float, y: float, years: int
) -> tuple[int, float, float, int]:
    """The par value, the coupon, the yield a half-year and the number of coupons."""
    return *par_and_coupon(w, F, r), halved(w, y), half_years(w, years)


def price_step(
    w: Working, symbol: str, c: float, C: float, j: float, n: int, name: str = "the price"
) -> float:
    why = "By (21.2), discount the coupons and the redemption that are still to come."
    P = w.step(symbol, c * w.a(j, n) + C * (1 + j) ** -n, name, why)
    w.keys(n, j, pv=-P, pmt=c, fv=C)
    return P


def yield_step(w: Working, symbol: str, P: float, c: float, C: float, n: int, name: str) -> float:
    j = w.solve(
        symbol, lambda x: (P, c * w.a(x, n) + C * (1 + x) ** -n), name, near=bond_yield(P, c, C, n)
    )
    w.keys(n, j, pv=-P, pmt=c, fv=C)
    return j


def doubled(w: Working, symbol: str, j: float) -> float:
    return w.step(symbol, 2 * j, "the nominal rate", "It is twice the rate a half-year.")


def bond_timeline(w: Working, P: float, c: float, C: float, n: int) -> None:
    w.flow(0, -P)
    w.flow(range(1, n + 1), c)
    w.flow(n, C)


def bond_price(c: float, C: float, j: float, n: int, due: bool = False) -> float:
    """Back from the redemption, a coupon at a time. With `due`, each coupon is a period early."""
    growth, value = 1 + float(j), float(C)
    coupon = float(c) * (growth if due else 1)
    for _ in range(n):
        value = (value + coupon) / growth
    return value


def bond_yield(P: float, c: float, C: float, n: int, due: bool = False) -> float:
    return zero_of(lambda j: bond_price(c, C, j, n, due) - float(P), float(c) / float(P))


def carried(start: float, c: float, j: float, n: int, due: bool = False) -> float:
    """A balance after `n` periods, each of which adds interest and `c`."""
    growth, value = 1 + float(j), float(start)
    added = float(c) * (growth if due else 1)
    for _ in range(n):
        value = value * growth + added
    return value


def quoted(j: float, times: int = 2) -> float:
    """The rate a half-year `j` as a nominal rate that is convertible so many `times` a year."""
    return times * ((1 + float(j)) ** (2 / times) - 1)


def due_slip() -> Slip:
    return "due", True, "valued the coupons as an annuity-due"


def effective_slip() -> Slip:
    return "times", 1, "gave the annual effective rate"


def par_slip(F: float) -> Slip:
    return "C", F, "redeemed the bond at par"


def usual_slips(j: float, n: int) -> list[Slip]:
    """Those of a semiannual bond, for the keywords `j`, `n` and `due`."""
    return [
        *misread_nominal("j", j),
        due_slip(),
        ("n", n // 2, "counted the years to maturity, and not the coupons"),
        *miscounted("n", n, "coupon", "to maturity"),
    ]
