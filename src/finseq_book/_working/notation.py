"""A formula written out: in letters as TeX, or with its numbers in as a calculator takes them."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache, partial

from finseq_book._text.formats import listed, number
from finseq_book._text.language import N_, _
from finseq_book._working.nodes import Annuity, Node, has_unknown, made

_SUM, _PRODUCT, _POWER, _ATOM = range(4)  # how tightly each holds together
_MOST_TERMS = 6
_ROUND = N_("round || a function in a formula")
_ANNUITIES = {
    (False, False): N_("the annuity factor"),
    (False, True): N_("the annuity factor, in advance"),
    (True, False): N_("the accumulation factor"),
    (True, True): N_("the accumulation factor, in advance"),
}
_IN_TEX = {
    "abs": r"\lvert {}\rvert",
    "floor": r"\lfloor {}\rfloor",
    "ceil": r"\lceil {}\rceil",
    "sqrt": r"\sqrt{{{}}}",
    "ln": r"\ln({})",
    "min": r"\min({})",
    "max": r"\max({})",
}
_IN_FIGURES = {
    "abs": "|{}|",
    "floor": "⌊{}⌋",
    "ceil": "⌈{}⌉",
    "sqrt": "√({})",
    "ln": "ln({})",
    "min": "min({})",
    "max": "max({})",
    "comb": "C({})",
}

Written = tuple[str, int]
Figure = Callable[[Node], str | None]


def name_of(node: Node) -> str:
    return node.name or (_(_ANNUITIES[node.annuity[:2]]) if node.annuity else "")


def in_letters(node: Node) -> str:
    return _tex(node, False)[0]


def shown_terms(node: Node) -> list[Node | None]:
    """Those of a sum, with None for all that are passed over."""
    terms = node.args
    return [*terms] if len(terms) <= _MOST_TERMS else [terms[0], terms[1], None, terms[-1]]


def _tex(node: Node, is_small: bool) -> Written:
    """In a subscript or an exponent, a fraction `is_small`, and takes a slash."""

    def part(arg: Node, least: int = _SUM) -> str:
        tex, tightness = _tex(arg, is_small)
        tall = r"\frac" in tex
        return tex if tightness >= least else rf"\left({tex}\right)" if tall else f"({tex})"

    op, args = node.op, node.args
    if node.annuity:
        return _annuity_tex(node.annuity), _ATOM
    if node.symbol:
        return node.symbol, _tightness_of(node.symbol)
    if not args:
        return number(node.value, None), _ATOM if node.value >= 0 else _SUM
    if op == "step":
        return _tex(args[0], is_small)
    if op in ("+", "-", "sum", "neg"):
        return _added(node, part, r"\cdots", "-"), _SUM
    if op in ("*", "/") and (size := _size_if_minus(args[0])):
        return _tex(-made(op, size, args[1]), is_small)
    if op == "*":
        left, right = part(args[0], _PRODUCT), part(args[1], _PRODUCT)
        if args[1].op == "number" and re.fullmatch(r"\\?[A-Za-z]+", left):  # 12t, and not t × 12
            left, right = right, left
        return left + (r" \times " if right[0].isdigit() else r"\,") + right, _PRODUCT
    if op == "/" and is_small:
        return f"{part(args[0], _PRODUCT)}/{part(args[1], _POWER)}", _PRODUCT
    if op == "/":
        return rf"\frac{{{part(args[0])}}}{{{part(args[1])}}}", _POWER
    if op in ("^", "exp"):
        base = part(args[0], _ATOM) if op == "^" else "e"
        return f"{base}^{{{_tex(args[-1], True)[0]}}}", _POWER
    if op == "comb":
        return rf"\binom{{{part(args[0])}}}{{{part(args[1])}}}", _ATOM
    if op == "round":
        return rf"\text{{{_(_ROUND)}}}({listed(map(part, _to_round(node)))})", _POWER
    inside = listed(map(part, args))
    return _IN_TEX[op].format(inside), _POWER if op in ("ln", "min", "max") else _ATOM


def _size_if_minus(node: Node) -> Node | None:
    if node.op == "number" and node.value < 0:
        return Node("number", value=-node.value)
    return node.args[0] if node.op == "neg" else None


def _to_round(node: Node) -> Sequence[Node]:
    """The number, and its decimals if it keeps any."""
    return node.args if node.args[1].value else node.args[:1]


def _annuity_tex(terms: Annuity) -> str:
    letter = "s" if terms.at_end else "a"
    count, rate = (_tex(x, True)[0] for x in (terms.periods, terms.rate))
    return (rf"\ddot {letter}" if terms.due else letter) + rf"_{{\overline{{{count}}}|\,{rate}}}"


@lru_cache(maxsize=1024)
def _tightness_of(symbol: str) -> int:
    """An author's symbol may itself be a small formula, such as n-t."""
    outside = symbol
    while (less := re.sub(r"\{[^{}]*\}|\([^()]*\)|\[[^\[\]]*\]", "", outside)) != outside:
        outside = less
    if re.search(r"(?<![_^])[-+]", outside):
        return _SUM
    return _PRODUCT if "/" in outside else _POWER if "^" in outside or "'" in outside else _ATOM


def _added(node: Node, part: Callable[[Node, int], str], dots: str, minus: str) -> str:
    if node.op == "neg":
        return minus + part(node.args[0], _PRODUCT)
    first, *rest = shown_terms(node)
    assert first
    text = part(first, _SUM)
    for term in rest:
        if term is None:
            text += f" + {dots}"
        elif node.op == "-":
            text += f" {minus} {part(term, _PRODUCT)}"
        else:
            more = part(term, _SUM)
            text += f" {minus} {more[1:]}" if more.startswith(minus) else f" + {more}"
    return text


def in_figures(formula: Node, figure: Figure) -> str:
    """As HTML. `figure` gives the text of each node that is to stand as one number."""
    return _figured(figure, formula, _SUM)


def _figured(figure: Figure, node: Node, least: int) -> str:
    text, tightness = _with_figures(figure, node)
    return text if tightness >= least else f"({text})"


def _with_figures(figure: Figure, node: Node) -> Written:
    op, args = node.op, node.args
    if node.annuity and has_unknown(node):
        return _with_figures(figure, args[0])
    if text := figure(node):
        return text, _SUM if text.startswith("−") else _ATOM
    part = partial(_figured, figure)
    if op in ("+", "-", "sum", "neg"):
        return _added(node, part, "⋯", "−"), _SUM
    if op in ("*", "/"):
        first, tightness = _with_figures(figure, args[0])
        is_signed = first.startswith("−") and (args[0].op == "neg" or figure(args[0]))
        left = first if is_signed or tightness >= _PRODUCT else f"({first})"
        right = part(args[1], _PRODUCT if op == "*" else _POWER)
        tightness = _SUM if left.startswith("−") else _PRODUCT
        return f"{left} {'×' if op == '*' else '/'} {right}", tightness
    if op in ("^", "exp"):
        base = part(args[0], _ATOM) if op == "^" else "e"
        return f"{base}<sup>{part(args[-1], _SUM).replace(' / ', '/')}</sup>", _POWER
    if op == "round":
        return f"{_(_ROUND)}({'; '.join(part(x, _SUM) for x in _to_round(node))})", _ATOM
    return _IN_FIGURES[op].format("; ".join(part(x, _SUM) for x in args)), _ATOM
