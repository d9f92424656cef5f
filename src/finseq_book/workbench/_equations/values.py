"""Give an equation's formulas their values: for one value of the unknown, or for many at once."""

import math
from collections.abc import Mapping

import numpy as np

from finseq._checks import Array
from finseq_book._text.formulas import Formula
from finseq_book._text.remarks import Unreadable
from finseq_book.workbench._equations.grammar import Symbol
from finseq_book.workbench._equations.plan import Step
from finseq_book.workbench._equations.refusals import Miswritten, Unanswered
from finseq_book.workbench._trials import Estimates, Rough, exact
from finseq_book.workbench._values import ROUNDING

MOST_TERMS = 600  # of a sum
_TOO_ROUGH = 1e-4  # sides that rounding could move by this share of their size show nothing
# The tanh-sinh rule. Every second point makes a coarser rule, which checks the finer.
_STEP = 1 / 16
_POINTS = np.arange(-52, 53) * _STEP
_ODDS = np.exp(np.pi * np.sinh(_POINTS))
_WEIGHTS = _STEP * np.pi * np.cosh(_POINTS) * _ODDS
_SETTLED = 1e-5  # if the two agree to this share, the finer is right to about its square
_HORIZON = 20  # where the points of an endless integral are thickest


class StepValues(Estimates):
    """One step's formulas, given the `letters` that earlier steps found."""

    def __init__(self, step: Step, letters: Mapping[str, Rough]) -> None:
        super().__init__(step.unknown, letters)
        self._step, self._depth = step, 0
        # By identity, since two annuities of different sorts are equal as tuples.
        self._constants: dict[int, tuple[Formula, Rough]] = {}

    def sides(self, tried: Array) -> list[Rough]:
        self._try(tried, self._step.terms)
        return [self._rough(side.formula) for side in self._step.clause.sides]

    def misses(self, tried: Array) -> tuple[Array, Array]:
        """The left side less the right, in the form that `Trials.misses` has."""
        left, right = self.sides(tried)
        column = np.zeros((len(tried), 1))
        gap, noise, size = (
            (x + column)[:, 0]
            for x in (
                left.value - right.value,
                ROUNDING * (left.scale + right.scale),
                np.abs(left.value) + np.abs(right.value),
            )
        )
        miss = np.where(gap == 0, 0, gap / noise)
        is_lost = (noise > _TOO_ROUGH * (1 + size + np.abs(tried))) & (np.abs(miss) < 10)
        is_lost |= (noise < 1e-300) & (tried != 0)  # both sides have underflowed
        return np.where(is_lost | ~np.isfinite(miss), np.nan, miss), self._negative

    def at(self, value: float) -> dict[str, Rough]:
        """Every letter, at this value of the unknown. It raises if a side has no value there."""
        self._work = 0
        self.sides(np.array([value]))
        formulas = [*self._step.terms.values(), *(x.formula for x in self._step.clause.sides)]
        for formula in formulas:
            may_be_endless = self._step.defines and formula.operation in ("number", "letter")
            if not (math.isfinite(self.of(formula)) or may_be_endless):
                cause = self._fault(formula)
                raise Unanswered("no-value", text=self._step.clause.text, cause=cause)
        return {name: value for name, value in self._letters.items() if name}

    def of(self, formula: Formula) -> float:
        """Its value, after `at`."""
        return float(self._rough(formula).value.item())

    def _fault(self, formula: Formula) -> Unreadable:
        """Why it has no value."""
        operation, operands = formula
        if operation in ("number", "letter"):
            return Miswritten("infinity")
        if operation in ("integral", "sum"):
            return Miswritten("unsettled") if operation == "integral" else Unreadable("domain")
        values = [self.of(operand) for operand in operands]
        for operand, value in zip(operands, values, strict=True):
            if math.isnan(value):
                return self._fault(operand)
        if operation == "annuity" and (values[0] <= -1 or values[1] < 0):
            return Miswritten("annuity-values")
        if math.inf in values:
            return Miswritten("perpetuity" if operation == "annuity" else "infinity")
        if operation == "/" or (operation == "^" and abs(values[0]) < 1e-9):
            return Unreadable("zero-division")
        has_no_root = operation in ("ln", "sqrt", "^") and values[0] <= 0
        return Unreadable("domain" if has_no_root else "overflow")

    def _rough(self, formula: Formula) -> Rough:
        """What is made of numbers alone is worked out once, and not in each round of a search."""
        if id(formula) in self._constants:
            return self._constants[id(formula)][1]
        rough = self._afresh(formula)
        if not rough.value.ndim:
            self._constants[id(formula)] = formula, rough
        return rough

    def _afresh(self, formula: Formula) -> Rough:
        if not isinstance(formula, Symbol):
            return super()._rough(formula)
        if formula.operation != "annuity":
            return self._accumulated(formula)
        rate, term = map(self._rough, formula.operands)
        if not (rate.value.size > 1 or term.value.size > 1 or self._unknown):
            self._refuse_if(rate.value > 1 > term.value > 0, Unreadable("annuity-order"))
        self._spend(5 * np.broadcast(rate.value, term.value).size)
        return formula.annuity.worth(rate, term)

    def _refuse_if(self, test: object, cause: Unreadable) -> None:
        if test:
            raise Unanswered("no-value", text=self._step.clause.text, cause=cause)

    def _accumulated(self, symbol: Symbol) -> Rough:
        """An integral or a sum. Its points lie along a new first axis."""
        self._refuse_if(self._depth == 2, Miswritten("nested"))
        body, *limits = symbol.operands
        low, high = (self._rough(limit).value for limit in limits)
        shape = (-1, *[1] * (2 + self._depth))
        if symbol.operation == "sum":
            is_known = self._unknown not in limits[0].letters() | limits[1].letters()
            is_whole = is_known and low.size == high.size == 1 and low % 1 == high % 1 == 0
            fits = is_whole and 0 <= high - low < MOST_TERMS
            self._refuse_if(not fits, Miswritten("sum-limits", most=MOST_TERMS))
            points, weights = np.arange(low.item(), high.item() + 1).reshape(shape), np.ones(1)
        else:
            odds, weights = _ODDS.reshape(shape), _WEIGHTS.reshape(shape)
            reach = np.where(high == np.inf, _HORIZON, (high - low) / (1 + odds))
            points = low + reach * odds
            weights = weights * np.where(high == np.inf, reach, reach / (1 + odds))
        shapes = [self._letters[name].value.shape for name in symbol.letters()]
        self._spend(math.prod(np.broadcast_shapes(points.shape, *shapes)))

        outer, self._depth = self._letters, self._depth + 1
        self._letters = outer | {symbol.variable: exact(points)}
        value, scale = (x * weights + 0 * points for x in self._rough(body))
        self._letters, self._depth = outer, self._depth - 1
        if symbol.operation == "sum":
            return Rough(value.sum(axis=0), 4 * scale.sum(axis=0))
        # Far out, a growth may overflow though its discounted value has long been nothing.
        is_far = np.isnan(value) & (high == np.inf) & (points > low + 50 * _HORIZON)
        value, scale = np.where(is_far, 0, value), np.where(is_far, 0, np.abs(scale))
        total, coarse = value.sum(axis=0), 2 * value[::2].sum(axis=0)
        is_settled = np.abs(total - coarse) <= _SETTLED * np.abs(value).sum(axis=0)
        return Rough(np.where(is_settled, total, np.nan), 8 * scale.sum(axis=0))
