"""How a screen reader says a slider's value."""

from finseq_book._explore.controls import Slider
from finseq_book._text.language import N_, _

_UNITS = {
    "percent": (N_("{value} percent"), N_("{value} percent")),
    "euros": (N_("{value} euro"), N_("{value} euros")),
    "dollars": (N_("{value} dollar"), N_("{value} dollars")),
    "pesetas": (N_("{value} peseta"), N_("{value} pesetas")),
    "pesos": (N_("{value} peso"), N_("{value} pesos")),
    "millions": (N_("{value} million euros"), N_("{value} million euros")),
    "years": (N_("{value} year"), N_("{value} years")),
    "months": (N_("{value} month"), N_("{value} months")),
    "days": (N_("{value} day"), N_("{value} days")),
    "periods": (N_("{value} period"), N_("{value} periods")),
    "payments": (N_("{value} payment"), N_("{value} payments")),
    "coupons": (N_("{value} coupon"), N_("{value} coupons")),
    "bonds": (N_("{value} bond"), N_("{value} bonds")),
    "draws": (N_("{value} draw"), N_("{value} draws")),
    "claims": (N_("{value} claim"), N_("{value} claims")),
    "times": (N_("{value} time"), N_("{value} times")),
}


def spoken_forms(slider: Slider) -> tuple[str, str]:
    """For a value of one, and for any other. The page fills in {value}."""
    units = "percent" if slider.percent else slider.units
    if units in _UNITS:
        one, other = _UNITS[units]
        return _(one), _(other)
    words = f"{{value}} {units}" if units else f"{slider.label}: {{value}}"
    return words, words
