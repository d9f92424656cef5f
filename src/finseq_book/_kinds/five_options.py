"""A numeric question with five options, as exam FM sets it."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, Self

from finseq_book._exercise.draws import Draw
from finseq_book._exercise.numeric import Numeric
from finseq_book._exercise.question import Stage
from finseq_book._kinds.choice import MultipleChoice
from finseq_book._text.formats import number, percent
from finseq_book._text.markup import prose
from finseq_book._working.solution import Solution

_WRONG = 4
_APART = 2  # units of the last digit, so that fair rounding never leads to a wrong option


@dataclass(frozen=True, kw_only=True)
class FiveOptions(MultipleChoice):
    """A number to choose from five, in rising order. `working` is the step that finds `answer`.

    `wrong` maps each reply to the value that its slip gives, the likeliest first. The right option
    is equally often the smallest, the second and so on, so a draw needs four wrong values on each
    side of the answer, or it is made again. Options have `places` decimals, of a percentage if
    `percent`.
    """

    answer: float
    working: float
    wrong: Mapping[str, float]
    places: int = 2
    percent: bool = False
    solution: str = ""
    shuffle: bool = field(default=False, repr=False)
    options: Sequence[tuple[str, str | Literal[True]]] = field(default=(), repr=False)

    def __post_init__(self) -> None:
        self._numeric  # noqa: B018 (which checks the working against the answer)

    @property
    def _unit(self) -> float:
        return 10.0 ** -(self.places + 2 * self.percent)

    @property
    def _numeric(self) -> Numeric:
        within = round(self._unit / 10, 12)
        return Numeric(
            answer=self.answer, within=within, percent=self.percent, working=self.working
        )

    def _sides(self) -> tuple[list[tuple[float, str]], list[tuple[float, str]]]:
        """The wrong values under the answer and over it, of its sign, and no two alike."""
        kept: list[tuple[float, str]] = []
        for reply, value in self.wrong.items():
            others = [self.answer, *(x for x, _reply in kept)]
            is_apart = all(abs(value - x) >= _APART * self._unit for x in others)
            if is_apart and value * self.answer > 0:
                kept.append((float(value), reply))
        return [x for x in kept if x[0] < self.answer], [x for x in kept if x[0] > self.answer]

    def _is_fair(self) -> bool:
        return min(map(len, self._sides())) >= _WRONG

    def _arranged(self, draw: Draw) -> Self:
        (under, over), rank = self._sides(), draw.between(0, _WRONG)
        right: tuple[float, str | Literal[True]] = self.answer, True
        shown = [*sorted(under[:rank]), right, *sorted(over[: _WRONG - rank])]
        write = percent if self.percent else number
        return replace(self, options=[(write(x, self.places), reply) for x, reply in shown])

    def _identity(self) -> Hashable:
        return self.question

    def _worked(self) -> Solution:
        numeric = self._numeric
        assert numeric._step and numeric._step.record
        return Solution(numeric._step.record, {numeric._step: numeric._asked})

    def _stages(self) -> Sequence[Stage]:
        return [Stage(*x) for x in self._worked().stages()]

    def _solution_html(self) -> str:
        solution = self._worked()
        steps = solution.of_one_answer() + (prose(self.solution) if self.solution else "")
        right = f"<p>({self._right}) <strong>{self._shown[self._right]}</strong></p>"
        return right + solution.html(steps)
