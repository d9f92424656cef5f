"""A number to be found: how close is right, and what each wrong value gives away."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from itertools import count, product

from finseq import _checks as check
from finseq._tables import keep
from finseq_book._exercise.marks import Mark, Verdict, mistake_id
from finseq_book._text.formats import number, percent_sign, plain, shift
from finseq_book._text.remarks import Unreadable
from finseq_book._text.typed_numbers import read_number
from finseq_book._working import supplied
from finseq_book._working.diagnosis import Diagnosis
from finseq_book._working.figures import Asked
from finseq_book._working.nodes import Node, node_of
from finseq_book._working.quantities import bare
from finseq_book._working.supplied import Rounder
from finseq_book._working.tree import NO_VALUE, Tree

Own = Mapping[Node, float]  # the student's figures for earlier steps
_EVERY_CHOICE = 6  # with up to this many factors, a student may have rounded any of them
_FAR = 0.02  # of the answer: beyond it, only the working's own factors are tried rounded
_is_hurried = ContextVar("is_hurried", default=False)


@contextmanager
def commonest_slips_only() -> Iterator[None]:
    """For a whole class's answers. A rare slip then goes unnamed, but no verdict changes."""
    token = _is_hurried.set(True)
    try:
        yield
    finally:
        _is_hurried.reset(token)


@dataclass(frozen=True, kw_only=True, eq=False)
class Numeric:
    answer: float
    within: float = 0.01
    percent: bool = False
    mistakes: Mapping[str, float] = field(default_factory=dict)
    by_hand: Callable[[Rounder], float] | None = None
    working: float | None = None

    def __post_init__(self) -> None:
        check.number("answer", self.answer)
        check.amount("within", self.within, zero=True)
        for value in self.mistakes.values():
            check.number("each of mistakes", value)
        mistakes = {reply: bare(value) for reply, value in self.mistakes.items()}
        keep(self, answer=bare(self.answer), within=bare(self.within), mistakes=mistakes)
        if self.by_hand and not self._near(worked := self.by_hand(float), self.answer):
            raise ValueError(f"by_hand gives {worked} with no rounding, not {self.answer}")
        if step := self._step:
            if not step.record:
                raise ValueError("working must be a step of a Working, as its `step` returns it")
            if not self._near(step.value, self.answer):
                raise ValueError(f"the working gives {step.value}, not {self.answer}")
            keep(self, by_hand=self.by_hand or supplied.ByHand(step))

    @property
    def _step(self) -> Node | None:
        return None if self.working is None else node_of(self.working)

    @property
    def _asked(self) -> Asked:
        within = shift(self.within, 2 * self.percent)
        exact = within or shift(self.answer, 2 * self.percent)
        return Asked(_places(exact), self.percent)

    def _diagnosis(self, own: Own | None = None) -> Diagnosis | None:
        places, is_percent = self._asked
        with suppress(*NO_VALUE):  # their figures may lead nowhere
            if self._step:
                unit = 10.0 ** -(places + 2 * is_percent)
                return Diagnosis(Tree(self._step, own), self.answer, self.within, unit)
        return None

    @property
    def _tolerance(self) -> str:
        """`within`, in the answer's units."""
        within = shift(self.within, 2 * self.percent)
        return number(within, _places(within))

    def _written(self) -> str:
        """The answer, to the places of its tolerance."""
        answer, within = (shift(x, 2 * self.percent) for x in (self.answer, self.within))
        text = number(answer, _places(within)) if within else plain(answer)
        return text + percent_sign() * self.percent

    def _is_fair(self) -> bool:
        values = sorted([self.answer, *self.mistakes.values()])
        return not any(self._near(a, b, 4) for a, b in zip(values, values[1:], strict=False))

    def _near(self, value: float, target: float, times: float = 1) -> bool:
        # The slack keeps a float's last digit from pushing an answer over the edge.
        return abs(value - target) <= self.within * times + 1e-13 * max(abs(value), abs(target))

    def _mark_text(
        self,
        part: str,
        text: str,
        also: Sequence[tuple[float, Verdict]] = (),
        asked: str = "",
        own: Own | None = None,
        briefly: bool = False,
    ) -> Mark:
        """`also` holds the values that follow from the student's earlier answers.

        A unit of time after the number must be the one that the words in `asked` ask for.
        Slips are sought from the student's `own` figures, and `briefly` means not in pairs.
        """
        if not text.strip():
            return Mark(part, "empty")
        try:
            readings = read_number(text, percent=self.percent, question=asked)
        except Unreadable as error:
            return Mark(part, "unreadable", text, error)
        gap = min(abs(reading - self.answer) for reading in readings) - 2 * self.within
        for target, times, verdict, mistake in self._known_values(also, gap):
            for reading in readings:
                if self._near(reading, target, times):
                    mark = Mark(part, verdict, text, reading, mistake)
                    is_close = mistake == "close"
                    return self._explained(mark, [reading], own, True) if is_close else mark
        return self._explained(Mark(part, "wrong", text, readings[0]), readings, own, briefly)

    def _explained(
        self, mark: Mark, readings: Sequence[float], own: Own | None, briefly: bool
    ) -> Mark:
        """Only the likeliest reading is tried, or chance would have two goes at a match."""
        reading = min(readings, key=lambda x: abs(_size(x) - _size(self.answer)))
        diagnosis, found = self._diagnosis(own), None
        # A slip that would change the reading may change what follows from it.
        briefly = briefly or (_is_hurried.get() and reading == mark.reading)
        if diagnosis:
            if briefly and not mark.mistake:
                diagnosis.be_brief()
            found = diagnosis.explain(reading, singles_only=briefly)
        return mark._replace(reading=reading, mistake=found.id, found=found) if found else mark

    def _known_values(
        self, also: Sequence[tuple[float, Verdict]], gap: float = 0, briefly: bool = False
    ) -> Iterator[tuple[float, float, Verdict, str]]:
        """Each value with a meaning, and how many times `within` it may be off. The first wins.

        Rounded factors are passed over if they cannot move the answer as far as `gap`.
        `briefly`, a working's factors are rounded only one at a time and all together.
        """
        yield self.answer, 1, "right", ""
        for value, verdict in also:
            yield value, 1, verdict, ""
        for position, value in enumerate(self.mistakes.values()):
            yield value, 1, "wrong", mistake_id(position)
        if self.within:
            for value in self._with_rounded_factors(gap, briefly):
                # A working has every factor, and one that hardly counts must not widen the answer.
                if not (self._step and self._near(value, self.answer, 0.25)):
                    yield value, 2, "rounded", "rounded"
                    if self._step and self.within < 5e-5:
                        yield round(value, 4), 0, "rounded", "rounded"
            if self.within < 5e-5 and (self._step or not self.percent):  # it is itself a factor
                yield round(self.answer, 4), 0, "rounded", "rounded"
                if self._step and self.within < 5e-6:
                    yield round(self.answer, 5), 0, "rounded", "rounded"
            yield self.answer, max(5, 5e-4 * abs(self.answer) / self.within), "wrong", "close"
        yield -self.answer, 1, "wrong", "sign"
        if abs(self.answer) > 20 * self.within:
            yield self.answer * 100, 100, "wrong", "hundred-times"
            yield self.answer / 100, 0.01, "wrong", "hundredth"

    def _with_rounded_factors(self, gap: float, briefly: bool) -> Iterator[float]:
        if self.by_hand and self._step and briefly:
            yield from _rounded_in(self.by_hand, gap, 1)
            return
        if self.by_hand:
            yield from _rounded_in(self.by_hand, gap)
        far = _FAR * abs(self.answer)
        for way in supplied.other_ways(self._step) if self._step and gap <= far else ():
            values = _rounded_in(supplied.ByHand(way), gap, 2)
            yield from (value for value in values if abs(value - self.answer) < far)


def _rounded_in(
    by_hand: Callable[[Rounder], float], gap: float = 0, most: int = _EVERY_CHOICE
) -> Iterator[float]:
    """What the right method gives when some or all of its factors are rounded."""
    factors: list[float] = []
    exact = by_hand(lambda factor: factors.append(factor) or factor)  # type: ignore[func-returns-value]
    n = len(factors)
    with suppress(*NO_VALUE):
        if gap > 0 and gap > 3 * sum(abs(by_hand(_nudger(only)) - exact) for only in range(n)) > 0:
            return
    if n <= most:
        choices = list(product((True, False), repeat=n))
    else:
        choices = [(True,) * n, *(tuple(k == only for k in range(n)) for only in range(n))]
    for places, choice in product((4, 5, 6), choices):
        with suppress(ArithmeticError, ValueError):  # a small factor may round to zero
            yield by_hand(_rounder(places, choice))


def _nudger(only: int) -> Rounder:
    """Moves one factor as far as rounding to four decimals can."""
    calls = count()
    return lambda factor: factor + 5e-5 * (next(calls) == only)


def _rounder(places: int, choice: Sequence[bool]) -> Rounder:
    calls = count()

    def rounded(factor: float) -> float:
        chosen = choice[min(next(calls), len(choice) - 1)]
        return round(factor * (1 + 1e-13), places) if chosen else factor  # a tie goes up

    return rounded


def _size(value: float) -> float:
    return math.log(abs(value) or 1e-300)


@lru_cache(maxsize=256)
def _places(value: float) -> int:
    """The decimals that it takes to write the value."""
    return max(0, -int(Decimal(repr(round(value, 12))).normalize().as_tuple().exponent))
