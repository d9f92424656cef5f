"""One meaning for each colour, in hues that colour-blind readers can tell apart."""

from pathlib import Path
from types import MappingProxyType

# meaning: (on a light page, on a dark page)
SHADES = {
    "balance": ("#0b5fa5", "#62aef0"),  # y itself: a debt, a fund, a reserve
    "interest": ("#dd8a00", "#f2b13c"),
    "principal": ("#00906a", "#35c79b"),  # money saved or repaid, and bonds drawn
    "risk": ("#b8559b", "#e395cb"),  # cover: its premiums and its claims
    "extra": ("#b93a0b", "#f57d52"),  # fees, prizes and other costs on top
    "payment": ("#2b3340", "#e3e7ee"),  # a whole payment
    "alternative": ("#4fb0e6", "#b5e2fb"),  # a second plan, set beside the first
    "reference": ("#7d8592", "#98a1b0"),  # a target, a limit or a yardstick
}
_SHEETS = {
    "site": (
        "view",
        "working",
        "site",
        "phone",
        "exercise",
        "practice",
        "course",
        "cells",
        "switch",
        "finding",
        "reading",
        "access",
    ),
    "notebook": ("view", "working", "notebook"),
    "homework": ("working", "homework"),
}

COLOURS = MappingProxyType({meaning: light for meaning, (light, _) in SHADES.items()})


def stylesheet(host: str) -> str:
    """All the styles for a host, "site", "notebook" or "homework": the colours, and its sheets."""
    web = Path(__file__).parents[1] / "web"
    sheets = [web / f"styles/{name}.css" for name in _SHEETS[host]]
    return _colour_classes() + "".join(sheet.read_text(encoding="utf-8") for sheet in sheets)


def _colour_classes() -> str:
    dark = ':is([data-theme="dark"], [data-jp-theme-light="false"])'
    return "".join(
        f".finseq-{name}{{color:{light}}}@media screen{{{dark} .finseq-{name}{{color:{night}}}}}\n"
        for name, (light, night) in SHADES.items()
    )
