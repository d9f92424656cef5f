"""What a working supplies to the marker: the factors that may be rounded, and what follows."""

from collections.abc import Callable, Container, Iterator, Sequence
from functools import cache, cached_property, partial

from finseq_book._working.nodes import Node, has_unknown, made, walk
from finseq_book._working.tree import Swaps, Tree

Rounder = Callable[[float], float]


class ByHand:
    """The step as a student works it, passing each factor that they might round through `r`."""

    def __init__(self, step: Node) -> None:
        self._step = step

    def __call__(self, r: Rounder) -> float:
        tree, swaps = self._prepared
        self._rounder, self._written = r, dict[str, float]()
        return float(tree.value(swaps))

    @cached_property
    def _prepared(self) -> tuple[Tree, Swaps]:
        tree, swaps = Tree(self._step), {}
        for factor in factors_in(tree):
            swaps[factor] = made("step", factor.but())
            swaps[factor].compute = partial(self._once, f"{factor.value:.11e}")
        return tree, swaps

    def _once(self, key: str, value: float) -> float:
        """A factor is written down once, and used again."""
        if key not in self._written:
            self._written[key] = self._rounder(value)
        return self._written[key]


def other_ways(step: Node) -> Iterator[Node]:
    """The same step as other students work it, with other factors to round."""
    for node in walk(step):
        for route in node.also:
            yield (way := _rewritten(step, {node: node.but(args=[route])}))
            yield from _with_habits(way, [_looking_up])
    for habits in _HABITS:
        yield from _with_habits(step, habits)


def _with_habits(way: Node, habits: Sequence[Callable[[Node], Node | None]]) -> Iterator[Node]:
    """Nothing if one of them changes nothing."""
    for habit in habits:
        swaps = {node: new for node in walk(way) if (new := habit(node))}
        if not swaps:
            return
        way = _rewritten(way, swaps)
    yield way


def _looking_up(x: Node) -> Node | None:
    """In a table, an annuity is rounded once, and not worked from a rounded power."""
    is_listed = x.annuity and not has_unknown(x)
    return x.as_given(x.value) if is_listed else None


def _dividing(x: Node) -> Node | None:
    return 1 / x.args[0] ** x.args[1].args[0] if x.op == "^" and x.args[1].op == "neg" else None


def _raising_v(x: Node) -> Node | None:
    return (1 / x.args[0]) ** x.args[1].args[0] if x.op == "^" and x.args[1].op == "neg" else None


def _multiplying(x: Node) -> Node | None:
    is_by_a_factor = x.op == "/" and x.args[1].kind == "factor" and x.args[0].op != "number"
    return x.args[0] * (1 / x.args[1]) if is_by_a_factor else None


def _over_d(x: Node) -> Node | None:
    if not (x.annuity and x.annuity.due):
        return None
    at_end, _due, i, n = x.annuity
    return x.but(args=[((1 + i) ** n - 1 if at_end else 1 - (1 + i) ** -n) / (1 - 1 / (1 + i))])


_HABITS = [[x] for x in (_looking_up, _dividing, _raising_v, _multiplying, _over_d)]
_HABITS.append([_dividing, _multiplying])


def _rewritten(step: Node, swaps: Swaps) -> Node:
    @cache
    def again(node: Node) -> Node:
        new = swaps.get(node, node)
        return new.but(args=[again(arg) for arg in new.args]) if new.args else new

    return again(step)


def factors_in(tree: Tree) -> list[Node]:
    """Powers, quotients and steps that are no sums of money, and have digits to lose."""
    top = {tree.root, *(x.args[0] for x in tree.nodes if x.op == "step")}
    return [
        node
        for node in tree.nodes
        if (node.op in ("^", "exp", "ln", "sqrt", "/") or node.is_named)
        and node not in top
        and node not in tree.figures
        and node.kind != "amount"
        and not (node.op == "given" and node.kind != "factor")
        and (abs(node.value - round(node.value, 4)) > 1e-12 or node.annuity)
        and not has_unknown(node)
    ]


def routes(
    step: Node, earlier: Container[Node]
) -> Iterator[tuple[list[Node], Callable[..., float]]]:
    """Each way to the step, its own first: the `earlier` answers that it uses, and its rule."""
    own = walk(step, earlier)
    ways: list[dict[Node, Node]] = [{}]
    ways += [{x: other} for x in own if x not in earlier for other in x.also]
    for swaps in ways:
        stop = {x for x in own if x in earlier} | set(swaps)
        reached = walk(step, stop) + [x for y in swaps.values() for x in walk(y, earlier)]
        uses = [x for x in dict.fromkeys(reached) if x in earlier]
        yield uses, partial(_from_figures, step, swaps, uses)


def _from_figures(step: Node, swaps: dict[Node, Node], uses: Sequence[Node], *own: float) -> float:
    return float(Tree(step, dict(zip(uses, own, strict=True))).value(swaps))
