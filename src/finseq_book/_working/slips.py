"""The changes that students make to a working, each with a cost: the lower, the commoner."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from finseq_book._working.nodes import (
    Node,
    annuity_node,
    has_unknown,
    is_number,
    made,
    node_of,
    within,
)
from finseq_book._working.outline import pattern_of
from finseq_book._working.supplied import factors_in
from finseq_book._working.tree import NO_VALUE, Swaps, Tree

_INSIDE_AN_ANNUITY, _BY_ANOTHER_ROUTE = 1.5, 1.5  # added to the cost
_LOOKALIKES = 6
_YEARS = {360: 365, 365: 360, 366: 365}


class Slip(NamedTuple):
    """`rule` names its words, which may mention what it is `about`. It is made in `step`."""

    cost: float
    rule: str
    swaps: Swaps
    step: Node
    about: Sequence[Node] = ()
    route: Node | None = None  # if it is made in another of that step's routes
    words: str = ""  # an author's own


class Change(NamedTuple):
    cost: float
    rule: str
    new: Node | float
    about: Sequence[Node] = ()


def slips_in(tree: Tree, briefly: bool = False) -> list[Slip]:
    """The commonest first. `briefly` leaves out those that are made on other routes."""
    found = list(_Finder(tree).slips(briefly))
    return sorted(found, key=lambda slip: slip.cost)


class _Finder:
    def __init__(self, tree: Tree) -> None:
        assert tree.root.record
        self.tree, record = tree, tree.root.record
        self.steps = [x for x in tree.nodes if x.is_step and x not in tree.figures]
        earlier = record.steps[: record.steps.index(tree.root)]
        self.place = {node: at for at, node in enumerate([*record.givens, *earlier])}
        self.first_use: dict[Node, Node] = {}
        self.uses: dict[Node, int] = {}
        for step in self.steps:
            for node in (x for arg in self._operands(step) for x in within(arg)):
                self.uses[node] = self.uses.get(node, 0) + 1
            for node in (x for arg in step.args for x in within(arg)):
                self.first_use.setdefault(node, step)
        growths = (self._growth(x) for x in tree.nodes if x.op == "^")
        self.rates = list(dict.fromkeys(x[0] for x in growths if x and x[0] in self.place))
        self.lookalikes: dict[Node, list[Change]] = {}
        self.frozen: dict[Node, Node] = {}

    def slips(self, briefly: bool) -> Iterator[Slip]:
        local = [slip for step in self.steps for slip in self._in_step(step)]
        yield from local
        yield from _throughout(local)
        for node in (x for x in self.tree.nodes if x.is_named and not has_unknown(x)):
            step = node if node in self.steps else self.first_use.get(node, self.tree.root)
            yield from (_slip(x, node, step) for x in self._of_a_quantity(node))
        for node in factors_in(self.tree):
            step = node if node.is_step else self.first_use.get(node, self.tree.root)
            for places in (3, 2):
                change = Change(3.5, "rounded-early", made("round", node.but(), places), [node])
                yield _slip(change, node, step)
        for step in self.steps:
            if step is not self.tree.root:
                cost = 2 if step.kind == self.tree.root.kind else 3.5
                yield Slip(cost, "stopped", {self.tree.root: step}, step, [step])
            for words, wrong in step.slips.items():
                yield Slip(1, "method", {step: wrong}, step, words=words)
            for route in () if briefly else step.also:
                for slip in self._in_formula(route, step, _BY_ANOTHER_ROUTE):
                    yield slip._replace(swaps={step: route, **slip.swaps}, route=route)

    def _in_step(self, step: Node) -> Iterator[Slip]:
        if step.annuity:
            yield from (_slip(x, step, step) for x in self._of_an_annuity(step))
            yield from self._in_formula(step.args[0], step, _INSIDE_AN_ANNUITY)
        elif step.op == "root":
            for side in step.args[0].args:
                yield from self._in_formula(side, step, 0)
        elif step.args:
            yield from self._in_formula(step.args[0], step, 0)
            for change in self._lookalikes(step.args[0]) if step.args[0].is_named else ():
                yield _slip(change, step, step)

    def _in_formula(self, formula: Node, step: Node, more: float) -> Iterator[Slip]:
        for node in dict.fromkeys(within(formula)):
            changes: Sequence[Change] = ()
            if node.annuity and node not in self.steps and node not in self.tree.figures:
                changes = list(self._of_an_annuity(node))
            elif node.args and not node.is_named:
                changes = [*self._of_interest(node, step), *_of_arithmetic(node)]
                changes += self._of_operands(node)
            for change in changes:
                yield _slip(change, node, step, more)

    # One quantity, wherever it is used

    def _of_a_quantity(self, node: Node) -> Iterator[Change]:
        same, about, is_root = node.but(), [node], node is self.tree.root
        if node in self.tree.figures:
            same = self._frozen(node)
        yield from self._lookalikes(node)
        if node.kind == "count":
            yield from _of_a_count(same, 2)
            if node.value != round(node.value) and not is_root:
                yield Change(3.5, "made-whole", made("floor", same), about)
                yield Change(4, "made-whole", made("ceil", same), about)
        if node.kind == "amount" and node.is_step:
            for rate in map(self._frozen, self.rates[:2]):
                cost = 3 if is_root else 3.5
                yield Change(cost, "period-late", same * (1 + rate), about)
                yield Change(cost, "period-early", same / (1 + rate), about)
        if node in self.rates:
            yield Change(3.5, "twelve-a-year", same / 12, about)
        if node.op == "given" and node.kind == "rate":
            yield Change(4, "percent-as-number", same * 100, about)
            yield Change(4.5, "point-moved", same * 10, about)
            yield Change(4.5, "point-moved", same / 10, about)
        if node.kind == "factor" and 0 < node.value < 1 and not node.annuity:
            yield Change(3.5, "complement", 1 - same, about)
        if not is_root and node.kind != "count":
            nothing = 1 if node.kind == "factor" and node.value > 0.5 else 0
            yield Change(2.6, "ignored", nothing, about)

    def _lookalikes(self, node: Node) -> list[Change]:
        """Others of its kind. The likeliest is one that it was made from, or a namesake."""
        if node not in self.lookalikes:
            here = self.place.get(node, len(self.place))
            others = [x for x in self.place if x.kind == node.kind and x.value != node.value]
            if self.uses.get(node) == 1:  # nobody takes a quantity for the one that is made from it
                others = [x for x in others if x is not self.first_use.get(node)]
            sources = {x for arg in node.args for x in within(arg)}
            unconverted = 2.6 if node.kind == "amount" else 1.5
            others.sort(key=lambda x: (x not in sources, abs(self.place[x] - here)))
            self.lookalikes[node] = []
            for rank, other in enumerate(others[: _LOOKALIKES * (not node.annuity)]):
                cost = unconverted if other in sources else 2.7 if other.name == node.name else 3.2
                frozen = self._frozen(other)
                self.lookalikes[node].append(
                    Change(cost + rank / 10, "other", frozen, [other, node])
                )
        return self.lookalikes[node]

    def _frozen(self, node: Node) -> Node:
        """Its value alone, which may stand in the place of something that it was made from."""
        if node not in self.frozen:
            value = node.value
            with suppress(*NO_VALUE):
                value = self.tree.value(of=node)
            self.frozen[node] = node.as_given(value)
        return self.frozen[node]

    # One use of a quantity

    def _operands(self, node: Node) -> Sequence[Node]:
        return node.annuity[2:] if node.annuity else node.args

    def _of_operands(self, node: Node) -> Iterator[Change]:
        operands = self._operands(node)
        for at, operand in enumerate(operands[:_LOOKALIKES]):
            changes: list[Change] = []
            is_shared = self.uses.get(operand) != 1  # or else this use is all of them
            if operand.is_named and is_shared and operand.op != "unknown":
                changes += (x._replace(cost=x.cost + 0.3) for x in self._lookalikes(operand))
            is_a_square = node.op == "^" and operand.op == "number" and operands[0].kind != "factor"
            is_a_term = at == 1 and (node.op == "^" or bool(node.annuity)) and not is_a_square
            if is_a_term and operand.op == "neg":
                changes += (x._replace(new=-x.new) for x in _of_a_count(operand.args[0], 2.2))
            elif is_a_term and operand.op == "/" and is_number(operand.args[0], 1):
                changes += (x._replace(new=1 / x.new) for x in _of_a_count(operand.args[1], 2.4))
            elif is_a_term or (operand.kind == "count" and is_shared and operand.op != "number"):
                changes += _of_a_count(operand, 2.2 if is_a_term else 3)
            elif operand.op == "number" and operand.value in _YEARS:
                changes += _of_a_count(operand, 2)
            for change in changes:
                new = [*operands[:at], change.new, *operands[at + 1 :]]
                if node.annuity:
                    rate, count = map(node_of, new)
                    rebuilt = annuity_node(node.annuity._replace(rate=rate, periods=count))
                else:
                    rebuilt = made(node.op, *new)
                yield Change(change.cost, change.rule, rebuilt, change.about)

    # Interest

    def _of_an_annuity(self, node: Node) -> Iterator[Change]:
        assert node.annuity
        terms = at_end, due, i, n = node.annuity
        timing, end = "in-arrears" if due else "in-advance", "a-for-s" if at_end else "s-for-a"
        yield Change(1.5, timing, annuity_node(terms._replace(due=not due)))
        yield Change(2, end, annuity_node(terms._replace(at_end=not at_end)))
        yield Change(2.5, "no-interest", n)
        yield Change(3.5, "one-payment", (1 + i) ** (n if at_end else -n))
        yield Change(4, "all-at-the-end", n * (1 + i) ** (n if at_end else -n))
        if not at_end:
            yield Change(4, "for-ever", (1 + i) / i if due else 1 / i)
        yield from self._of_operands(node)

    def _inside(self, node: Node) -> Node:
        while node.op == "step" and node not in self.tree.figures:
            node = node.args[0]
        return node

    def _growth(self, power: Node) -> tuple[Node, Node, bool] | None:
        """The i and the n of (1 + i) to the n or the -n, and whether it discounts."""
        base, n = self._inside(power.args[0]), power.args[1]
        discounts = n.op == "neg"
        if base.op == "/" and is_number(base.args[0], 1):
            base, discounts = self._inside(base.args[1]), not discounts
        if base.op == "+" and is_number(base.args[0], 1):
            return base.args[1], n.args[0] if n.op == "neg" else n, discounts
        return None

    def _may_be_interest(self, base: Node) -> bool:
        """A ratio of sums, or a factor made from a rate. A chance is neither."""
        letters = [x for x in within(self._inside(base)) if x.is_named]
        return base.kind == "factor" and any(x.kind in ("rate", "amount") for x in letters)

    def _of_interest(self, node: Node, step: Node) -> Iterator[Change]:
        op, args = node.op, node.args
        linear = "proportional" if _converts(step) else "simple"
        if op == "^" and (growth := self._growth(node)):
            i, n, discounts = growth
            yield Change(2, linear, 1 / (1 + i * n) if discounts else 1 + i * n)
            yield Change(2.4, "other-way", 1 / node.but())
            yield Change(3.2, "as-discount", (1 - i) ** (n if discounts else -n), [i])
            yield Change(4, "simple-discount", 1 - i * n if discounts else 1 / (1 - i * n), [i])
            yield Change(4.5, "as-force", made("exp", -i * n if discounts else i * n), [i])
        elif op == "^" and self._may_be_interest(args[0]):
            yield Change(2.5, linear, 1 + (args[0] - 1) * args[1])
            yield Change(3, "other-way", 1 / node.but())
        elif op in ("+", "-") and is_number(args[0], 1) and args[1].kind == "rate":
            x = args[1]
            if op == "-":
                yield Change(2.2, "as-interest", 1 / (1 + x), [x])
            else:
                yield Change(3.6 if x.is_named else 2.2, "as-discount", 1 / (1 - x), [x])
        elif op == "ln" and (base := self._inside(args[0])).op == "+":
            yield Change(2.2, "as-force", base - 1, base.args[1:])
        if op in ("*", "/", "exp"):
            yield from _compounded(node, step)


def _converts(step: Node) -> bool:
    """Whether it makes one rate from another."""
    inside = within(step.args[0]) if step.op == "step" else []
    return step.kind == "rate" and {x.kind for x in inside if x.is_named} - {"count"} == {"rate"}


def _compounded(node: Node, step: Node) -> Iterator[Change]:
    """A rate times a time, where the student takes a power. In an exponent it is a force."""
    product = node.args[0] if node.op == "exp" else node
    factors = list(_factors(product, 1))
    rates = [x for x, power in factors if x.kind == "rate" and power == 1]
    if len(rates) != 1:
        return
    i = rates[0]
    if node.op == "exp":
        yield Change(2, "force-as-rate", (1 + i) ** (product / i), [i])
        yield Change(3.5, "simple", 1 + product)
    elif times := [(x, power) for x, power in factors if x.kind == "count"]:
        t = made("sum", 1)
        for x, power in times:
            t = t * x if power == 1 else t / x
        rule = "as-effective" if _converts(step) else "compound"
        yield Change(1.8, rule, node.but() / (i * t) * ((1 + i) ** t - 1), [i])


def _factors(node: Node, power: int) -> Iterator[tuple[Node, int]]:
    if node.op in ("*", "/", "neg"):
        for at, arg in enumerate(node.args):
            yield from _factors(arg, -power if at and node.op == "/" else power)
    else:
        yield node, power


def _of_a_count(n: Node, cost: float) -> Iterator[Change]:
    if n.value in _YEARS and n.op in ("number", "given") and not n.args:
        yield Change(cost - 0.5, f"year-of-{_YEARS[n.value]}", _YEARS[n.value])
    if n.value == round(n.value) and (n.op != "number" or n.value not in _YEARS):
        yield Change(cost, "one-more", n + 1, [n])
        yield Change(cost, "one-fewer", n - 1, [n])


def _of_arithmetic(node: Node) -> Iterator[Change]:
    op, args = node.op, node.args
    a, b = args[0], args[-1]
    if op in ("+", "-"):
        is_growth = is_number(a, 1)  # nobody forgets the i of 1 + i and keeps the 1
        yield Change(4 if is_growth else 2.4, "left-out", a, [b])
        yield Change(2.9, "left-out", b, [a])
        if op == "+":
            yield Change(3, "subtracted", a - b, [b])
        else:
            yield Change(2.5, "added", a + b, [b])
            yield Change(4, "reversed", b - a, [a, b])
    elif op == "*":
        for kept, other in ((a, b), (b, a)):
            more = 1.5 * (other.kind == "amount")
            yield Change(2.5 + more, "not-multiplied", kept, [other])
            yield Change(3.2 + more, "divided", kept / other, [other])
        if b.op in ("+", "-"):
            yield Change(4.5, "brackets", made(b.op, a * b.args[0], b.args[1]), [b])
    elif op == "/":
        yield Change(2.5, "not-divided", a, [b])
        yield Change(3, "multiplied", a * b, [b])
        yield Change(3.5, "inverted", b / a, [b, a])
        if a.op in ("+", "-"):
            yield Change(4, "brackets", made(a.op, a.args[0], a.args[1] / b), [a])
    elif op == "sum" and len(args) > 1:
        for at in dict.fromkeys([len(args) - 1, *range(min(len(args), 4))]):
            cost = 2.4 if at in (0, len(args) - 1) else 3.6
            yield Change(cost, "left-out", made("sum", *args[:at], *args[at + 1 :]), [args[at]])
    elif op in ("min", "max"):
        yield from (Change(1.8, "no-limit", x, [x]) for x in args)
    elif op in ("floor", "ceil", "round"):
        yield Change(2.5, "not-rounded", a, [a])
        for way, rule in (("floor", "rounded-down"), ("ceil", "rounded-up")):
            yield Change(1.8 if op != "round" else 3.5, rule, made(way, a), [a])
    elif op == "neg":
        yield Change(3, "no-minus", a, [a])
    elif op in ("^", "sqrt"):
        yield Change(3, "no-power", 1 / a if op == "^" and b.op == "neg" else a, [a])
    elif op == "ln":
        yield Change(4, "base-ten", node.but() / made("ln", 10))


def _slip(change: Change, target: Node, step: Node, more: float = 0) -> Slip:
    return Slip(change.cost + more, change.rule, {target: node_of(change.new)}, step, change.about)


def _throughout(slips: Sequence[Slip]) -> Iterator[Slip]:
    """A student who slips in one term of a sum, or one row of a table, slips in them all."""
    groups: dict[object, list[Slip]] = {}
    uses = Counter(slip.rule for slip in slips)
    pattern_for = cache(pattern_of)  # many slips are about one node
    for slip in (x for x in slips if uses[x.rule] > 1):
        (target,) = slip.swaps
        letters = tuple(slip.about if slip.rule == "other" else map(pattern_for, slip.about))
        pattern = target.annuity[:2] if target.annuity else pattern_for(target)
        groups.setdefault((slip.rule, pattern, letters), []).append(slip)
    for group in groups.values():
        swaps: Mapping[Node, Node] = {x: new for slip in group for x, new in slip.swaps.items()}
        if len(swaps) > 1:
            yield group[0]._replace(swaps=swaps, cost=min(x.cost for x in group) - 0.1)
