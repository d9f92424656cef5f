"""A working done again with something changed: a student's own figures, or a slip."""

from collections.abc import Callable, Mapping
from typing import Any

from finseq_book._working.nodes import Node, walk

Swaps = Mapping[Node, Node]  # what takes the place of each
NO_VALUE = (ArithmeticError, TypeError, ValueError)  # a changed working may lead nowhere
_SECANTS = 30


class Tree:
    """All that `root` is made from, taking the `figures` of some nodes in place of their own."""

    def __init__(self, root: Node, figures: Mapping[Node, float] | None = None) -> None:
        self.root, self.figures = root, figures or {}
        self.nodes = walk(root, self.figures)
        # A bit for each node, so that a change need only work out again what stands on it.
        self._bit = {node: 1 << k for k, node in enumerate(self.nodes)}
        self._under: dict[Node, int] = {}
        for node in self.nodes:
            self._under[node] = self._bit[node]
            for arg in () if node in self.figures else node.args:
                self._under[node] |= self._under[arg]
        self._values = {node: node.value for node in self.nodes}
        if self.figures:
            found: dict[Node, Any] = {}
            self._worked(root, {}, self._bits(self.figures), found)
            self._values |= found

    def value(self, swaps: Swaps | None = None, of: Node | None = None) -> Any:
        return self._worked(of or self.root, swaps or {}, self._bits(swaps or {}), {})

    def _bits(self, nodes: Mapping[Node, Any]) -> int:
        return sum([self._bit.get(node, 0) for node in nodes])

    def _worked(self, node: Node, swaps: Swaps, changed: int, found: dict[Node, Any]) -> Any:
        if node in found:
            return found[node]
        if node in swaps:
            result = self._worked(swaps[node], swaps, changed, found)
        elif node in self.figures:
            result = self.figures[node]
        elif node in self._under and not self._under[node] & changed:
            result = self._values[node]
        elif not (args := node.args):
            result = node.value
        elif node.op == "root":
            result = self._searched(node, swaps, changed)
        elif len(args) == 1:  # most have one or two, for which a loop is slow
            result = node.compute(self._worked(args[0], swaps, changed, found))
        elif len(args) == 2:
            left = self._worked(args[0], swaps, changed, found)
            result = node.compute(left, self._worked(args[1], swaps, changed, found))
        else:
            result = node.compute(*[self._worked(arg, swaps, changed, found) for arg in args])
        found[node] = result
        return result

    def _searched(self, node: Node, swaps: Swaps, changed: int) -> float:
        gap, unknown = node.args
        changed |= self._bit.get(unknown, 0)
        return root_near(node.value, lambda x: self._worked(gap, swaps, changed, {unknown: x}))


def root_near(start: float, gap: Callable[[float], float]) -> float:
    """By secants, since the start is the answer or that of a working much like this one."""
    before, now = start, start * 1.01 + 1e-6
    was = gap(before)
    for _ in range(_SECANTS):
        is_now = gap(now)
        before, now, was = now, now - is_now * (now - before) / (is_now - was), is_now
        if abs(now - before) <= 1e-10 * abs(now) + 1e-14:
            return now
    raise ArithmeticError(f"no root was found near {start}")
