"""Formulas in a question's letters: their value in each period, and whether two are equal."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from finseq_book._exercise.draws import Draw
from finseq_book._text.formulas import Formula, parse
from finseq_book._text.remarks import Unreadable

Point = dict[str, float]  # a value for each letter
_parsed = lru_cache(maxsize=512)(parse)  # every variant has the same formulas
_letters = lru_cache(maxsize=512)(Formula.letters)


@dataclass(frozen=True)
class Symbols:
    """`letters` with values, `shorthand` defined by formulas, and k from 1 to `periods`."""

    letters: Mapping[str, float]
    shorthand: Mapping[str, str]
    periods: int

    @cached_property
    def names(self) -> tuple[str, ...]:
        return (*self.letters, *self.shorthand, "k")

    @cached_property
    def as_shown(self) -> Point:
        """The values as the question rounds them, since those are all that the student has."""
        return {name: float(f"{value:.8g}") for name, value in self.letters.items()}

    @cached_property
    def _shorthand(self) -> dict[str, Formula]:
        return {name: self.parsed(text) for name, text in self.shorthand.items()}

    @cached_property
    def points(self) -> list[Point]:
        """The question's values and some others. Formulas that agree at all of them are equal."""
        draw = Draw("points")

        def moved(value: float) -> float:
            if isinstance(value, int):  # it may be a count, which must stay whole
                return value + int(draw.between(1, 4))
            return (value or 0.01) * float(draw.between(0.9, 1.1, 1e-6))

        others = [{name: moved(value) for name, value in self.letters.items()} for n in range(5)]
        return [dict(self.letters), *others]

    def parsed(self, text: str) -> Formula:
        return _parsed(text, self.names)

    def letters_in(self, formula: Formula) -> set[str]:
        """With each shorthand written out."""
        return set().union(
            *(
                self.letters_in(self._shorthand[name]) if name in self._shorthand else {name}
                for name in _letters(formula)
            )
        )

    def _value(self, formula: Formula, point: Point, k: int) -> float:
        letters = point | {"k": k}
        for name, definition in self._shorthand.items():
            letters[name] = definition.value(letters)
        return formula.value(letters)

    @cached_property
    def _changing(self) -> set[str]:
        """The letters whose value depends on the period."""
        names = {"k"}
        for name, definition in self._shorthand.items():
            if _letters(definition) & names:
                names.add(name)
        return names

    def _each_value(self, formula: Formula, point: Point) -> Iterable[float]:
        if _letters(formula) & self._changing:
            return (self._value(formula, point, k) for k in range(1, self.periods + 1))
        return [self._value(formula, point, 1)] * self.periods

    def values(self, formula: Formula, point: Point) -> list[float]:
        return list(self._each_value(formula, point))

    def equal(
        self,
        one: Formula,
        other: Formula,
        points: list[Point] | None = None,
        tolerance: float = 1e-9,
        against: list[Point] | None = None,
    ) -> bool:
        if one == other and not against:
            return True
        points = points or self.points
        try:
            return all(
                math.isclose(a, b, rel_tol=tolerance, abs_tol=1e-10)
                for here, there in zip(points, against or points, strict=True)
                for a, b in zip(
                    self._each_value(one, here), self._each_value(other, there), strict=True
                )
            )
        except Unreadable:
            return False
