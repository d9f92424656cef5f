"""How a number was made: a node for each operation, over the figures that the question gives."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Container, Mapping, Sequence
from typing import Any, NamedTuple

KINDS = ("amount", "rate", "count", "factor")
_STEPS = frozenset({"step", "counted", "root"})
_NAMED = _STEPS | {"given", "unknown"}
_NOISE = 1e-9  # so that 2.9999999999999996 is not rounded down to 2

OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "sum": lambda *terms: sum(terms),
    "step": lambda value: value,
    "abs": abs,
    "ln": math.log,
    "exp": math.exp,
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
    "floor": lambda x: math.floor(x + _NOISE),
    "ceil": lambda x: math.ceil(x - _NOISE),
    "round": lambda x, places: round(x * (1 + 1e-13), int(places)),  # a tie goes up
    "comb": lambda n, k: math.comb(int(n), int(k)),
}


class Annuity(NamedTuple):
    at_end: bool  # s, and not a
    due: bool
    rate: Node
    periods: Node


class Node:
    """`op` is one of the OPERATIONS, "root" for a search, or that of a leaf.

    The leaves are "number", "given", "counted" (a step that is found by looking) and "unknown".
    Nodes are told apart by identity: two givens of 5% are two nodes.
    """

    symbol = name = why = declared = ""
    also: Sequence[Node] = ()  # a step's other routes
    slips: Mapping[str, Node] = {}  # and the wrong ones that its author foresaw
    annuity: Annuity | None = None
    record: Any = None  # the `Record` in which a step is declared

    def __init__(self, op: str, args: Sequence[Node] = (), value: Any = None) -> None:
        self.op, self.args, self._value = op, args, value
        self.compute: Any = OPERATIONS.get(op)
        self.is_step, self.is_named = op in _STEPS, op in _NAMED

    @property
    def value(self) -> Any:
        if self._value is None:
            self._value = self.compute(*[arg.value for arg in self.args])
        return self._value

    @property
    def kind(self) -> str:
        """One of the KINDS. A plain number is a count."""
        if not self.declared:
            self.declared = _kind_of(self.op, self.args)
        return self.declared

    def but(self, **changes: Any) -> Node:
        """A copy, which may stand in a formula that takes this one's place."""
        twin = Node(self.op)
        vars(twin).update(vars(self), **changes)
        return twin

    def as_given(self, value: Any) -> Node:
        """A copy that has this value, and no longer says how it was made."""
        return self.but(op="given", args=(), _value=value, is_step=False, is_named=True)

    def __add__(self, other: Node | float) -> Node:
        return made("+", self, other)

    def __radd__(self, other: float) -> Node:
        return made("+", other, self)

    def __sub__(self, other: Node | float) -> Node:
        return made("-", self, other)

    def __rsub__(self, other: float) -> Node:
        return made("-", other, self)

    def __mul__(self, other: Node | float) -> Node:
        return made("*", self, other)

    def __truediv__(self, other: Node | float) -> Node:
        return made("/", self, other)

    def __rtruediv__(self, other: float) -> Node:
        return made("/", other, self)

    def __pow__(self, other: Node | float) -> Node:
        return made("^", self, other)

    def __neg__(self) -> Node:
        return made("neg", self)


def node_of(value: Any) -> Node:
    """A quantity's own node, or a leaf for a plain number."""
    if isinstance(value, Node):
        return value
    return getattr(value, "_node", None) or Node("number", value=value)


def made(op: str, *args: Any) -> Node:
    return Node(op, [node_of(arg) for arg in args])


def annuity_node(terms: Annuity) -> Node:
    """A step of its own, which a solution shows just before it is first needed."""
    at_end, due, i, n = terms
    factor = ((1 + i) ** n - 1) / i if at_end else (1 - (1 + i) ** -n) / i
    node = made("step", factor * (1 + i) if due else factor)
    node.annuity, node.declared = terms, "factor"
    return node


def walk(root: Node, stop: Container[Node] = ()) -> list[Node]:
    """Each node once, after all that it is made from. It does not look inside those in `stop`."""
    found: dict[Node, None] = {}
    _visit(root, stop, found)
    return list(found)


def _visit(node: Node, stop: Container[Node], found: dict[Node, None]) -> None:
    for arg in () if node in stop else node.args:
        if arg not in found:
            _visit(arg, stop, found)
    found[node] = None


def within(formula: Node) -> list[Node]:
    """The nodes of one formula, outermost first, as far as the letters in it."""
    found, waiting = [], [formula]
    while waiting:
        found.append(node := waiting.pop())
        if not node.is_named:
            waiting += node.args[::-1]
    return found


def has_unknown(node: Node) -> bool:
    return node.op == "unknown" or (
        (not node.is_named or node.annuity is not None) and any(map(has_unknown, node.args))
    )


def is_number(node: Node, value: float) -> bool:
    return node.op == "number" and node.value == value


def _kind_of(op: str, args: Sequence[Node]) -> str:
    kinds = [arg.kind for arg in args]
    named = {arg.kind for arg in args if arg.op != "number"} or {"count"}
    if op in ("^", "exp", "sqrt"):
        return "factor"
    if op == "ln":
        return "rate"
    if op in ("floor", "ceil", "comb") or named == {"count"}:
        return "count"
    if op == "/" and kinds[1] == "amount":
        return "factor"
    if "amount" in named:
        return "amount"
    if op == "/" and kinds[1] == "rate":
        return "count" if args[0].op == args[1].op == "ln" else "factor"
    if op in ("+", "-") and is_number(args[0], 1):
        return "factor"
    if op == "-" and is_number(args[1], 1) and kinds[0] == "factor":
        return "rate"
    if op in ("+", "-", "sum") and "factor" in named:
        return "factor"
    return "rate" if "rate" in named else "factor"
