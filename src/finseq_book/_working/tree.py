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
        self._values |= self._worked(root, {}, self._bits(self.figures), {})

    def value(self, swaps: Swaps | None = None, of: Node | None = None) -> Any:
        node = of or self.root
        return self._worked(node, swaps or {}, self._bits(swaps or {}), {})[node]

    def _bits(self, nodes: Mapping[Node, Any]) -> int:
        return sum(self._bit.get(node, 0) for node in nodes)

    def _worked(
        self, top: Node, swaps: Swaps, changed: int, found: dict[Node, Any]
    ) -> dict[Node, Any]:
        under, values, figures = self._under, self._values, self.figures

        def value(node: Node) -> Any:
            if node in found:
                return found[node]
            if node in swaps:
                result = value(swaps[node])
            elif node in figures:
                result = figures[node]
            elif node in under and not under[node] & changed:
                result = values[node]
            elif not node.args:
                result = node.value
            elif node.op == "root":
                result = self._searched(node, swaps, changed)
            elif len(args := node.args) == 1:  # most have one or two, for which `map` is slow
                result = node.compute(value(args[0]))
            elif len(args) == 2:
                result = node.compute(value(args[0]), value(args[1]))
            else:
                result = node.compute(*map(value, args))
            found[node] = result
            return result

        value(top)
        return found

    def _searched(self, node: Node, swaps: Swaps, changed: int) -> float:
        gap, unknown = node.args
        changed |= self._bit.get(unknown, 0)
        return root_near(node.value, lambda x: self._worked(gap, swaps, changed, {unknown: x})[gap])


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
