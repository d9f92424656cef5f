"""How many digits each figure shows: as few as let a reader check every line on a calculator."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from finseq_book._text.formats import has_decimal_comma, number, percent_sign
from finseq_book._working.nodes import OPERATIONS, Node, is_number
from finseq_book._working.notation import shown_terms
from finseq_book._working.tree import NO_VALUE

_DISPLAY = 10  # the digits that a calculator shows
_KEYED = ("^", "exp", "ln", "sqrt")  # each has a key of its own, and a value worth seeing


class Asked(NamedTuple):
    """How an answer is written: to so many `places`, of a percentage if it is one."""

    places: int
    percent: bool


class Figures:
    def __init__(self, steps: Sequence[Node], asked: Mapping[Node, Asked]) -> None:
        self._asked, self._places = asked, dict[Node, int]()
        self._texts: dict[Node, str] = {}
        before = None
        while before != self._places:  # a line may have checked only by the luck of a rounding
            before = dict(self._places)
            for step in reversed(steps):  # a later line may ask more digits of an earlier one
                while step in asked and self._seems_misrounded(step):
                    self._places[step] = self.places(step) + 1
                if step.op == "step":
                    self._sharpen(step.args[0], pieces(step.args[0]), step)
                    self._sharpen(step.args[0], (), step)

    def text(self, node: Node) -> str:
        if node not in self._texts:
            is_exact = node.op in ("number", "given")
            places = _exact_places(node.value) if is_exact else self.places(node)
            self._texts[node] = _trimmed(node, places)
        return self._texts[node]

    def answer(self, node: Node) -> str:
        places, is_percent = self._asked[node]
        if is_percent:
            return _without_zeros(number(100 * node.value, places)) + percent_sign()
        return _trimmed(node, self._asked_places(node))

    def places(self, node: Node) -> int:
        if node in self._places:
            return self._places[node]
        if node in self._asked:
            return self._asked_places(node)
        return usual_places(node.kind, node.value)

    def _asked_places(self, node: Node) -> int:
        places, is_percent = self._asked[node]
        return places + 2 if is_percent else max(places, 2)

    def _seems_misrounded(self, node: Node) -> bool:
        """As 1,557.34 does after 1,557.345, which stands for 1,557.3449."""
        places = self._asked_places(node)
        differs = number(self._shown(node), places) != number(node.value, places)
        return differs and self._can_sharpen(node)

    def _sharpen(self, formula: Node, parts: Sequence[Node], result: Node) -> None:
        """Add digits where they help most, until the line gives its result to the last digit."""
        unit = 10.0 ** -self.places(result)
        is_a_tie = abs(self._shown(result) - result.value) > 0.499 * unit
        is_strict = result in self._asked and result not in self._places and not is_a_tie
        slack = (0.5 if is_strict else 1) + 1e-6
        operands = dict.fromkeys(x for x in _operands(formula, parts) if x.args)
        while abs(_again(formula, self.as_shown(operands)) - self._shown(result)) > slack * unit:
            rough = [x for x in operands if self._can_sharpen(x, self.places(result) + 1)]
            if not rough:
                return
            worst = max(
                rough, key=lambda x: abs(_again(formula, self.as_shown([x])) - result.value)
            )
            self._places[worst] = self.places(worst) + 1

    def _shown(self, node: Node) -> float:
        return float(OPERATIONS["round"](node.value, self.places(node)))

    def as_shown(self, nodes: Iterable[Node]) -> dict[Node, float]:
        return {node: self._shown(node) for node in nodes}

    def _can_sharpen(self, node: Node, needed: int = 0) -> bool:
        """To a calculator's digits, or the places `needed` if they are more, as in 1.004… − 1."""
        is_exact = math.isclose(self._shown(node), node.value, rel_tol=1e-13, abs_tol=1e-12)
        return not is_exact and self.places(node) < max(needed, _DISPLAY - _magnitude(node.value))


def usual_places(kind: str, value: float) -> int:
    if kind == "amount":
        return 2
    if kind == "count" or abs(value) >= 100:
        return 4
    return 6 if abs(value) < 1e-10 else max(6, 5 - _magnitude(value))


def pieces(formula: Node) -> list[Node]:
    """The parts of a formula whose values are worth a line between it and its result."""
    keyed = list(_outermost(formula, _KEYED))
    terms = list(_terms(formula))
    if keyed and len(terms) < 3:
        found = keyed
    elif len(terms) > 1:
        found = [x for x in terms if x.args and not x.is_named]
    elif formula.op in ("floor", "ceil", "round", "min", "max"):
        found = [x for x in formula.args if x.args and not x.is_named]
    else:
        sums = _outermost(formula, ("+", "-", "sum", "min", "max"))
        found = [x for x in sums if not (is_number(x.args[0], 1) and x.args[-1].is_named)]
    if found == [formula] and formula.op in _KEYED:  # its base or its argument, then
        found = [x for x in formula.args[:1] if x.op == "/"]
    return [x for x in found if x is not formula]


def _outermost(formula: Node, ops: Sequence[str]) -> Iterator[Node]:
    if formula.op in ops:
        yield formula
    elif not formula.is_named:
        for arg in shown_terms(formula):
            yield from _outermost(arg, ops) if arg else ()


def _terms(formula: Node) -> Iterator[Node]:
    if formula.op in ("+", "-", "sum", "neg"):
        first, *rest = filter(None, shown_terms(formula))
        yield from _terms(first)
        yield from (x.args[0] if x.op == "neg" else x for x in rest)
    else:
        yield formula


def _operands(formula: Node, parts: Sequence[Node]) -> Iterator[Node]:
    if formula in parts or formula.is_named:
        yield formula
    else:
        for arg in formula.args:
            yield from _operands(arg, parts)


def _again(node: Node, figures: Mapping[Node, float]) -> float:
    if node in figures:
        return figures[node]
    if node.is_named or not node.args:
        return float(node.value)
    try:
        return float(node.compute(*(_again(arg, figures) for arg in node.args)))
    except NO_VALUE:  # a small figure may have rounded to zero
        return math.inf


def _magnitude(value: float) -> int:
    """Its digits before the point, or minus the zeros after it."""
    return math.floor(math.log10(abs(value))) + 1 if value else 1


def _exact_places(value: float) -> int:
    return max(0, 12 - _magnitude(value))


def _trimmed(node: Node, places: int) -> str:
    return trimmed(node.value, places, node.kind)


def trimmed(value: float, places: int, kind: str) -> str:
    """With no zeros for padding, except that money has its cents or none."""
    text = _without_zeros(full := number(value, places))
    decimals = places - len(full) + len(text)
    return text + "0" if kind == "amount" and decimals == 1 else text


def _without_zeros(text: str) -> str:
    mark = "," if has_decimal_comma() else "."
    if text.partition(mark)[2].isdigit():
        text = text.rstrip("0").removesuffix(mark)
    return text.replace("-", "−")
