"""What a marker looks for in an answer to a question, a part at a time."""

import math
from typing import NamedTuple

from finseq_book._exercise.numeric import Numeric, _places
from finseq_book._exercise.question import Question
from finseq_book._homework.tolerance import margin
from finseq_book._text.formats import number, shift


class Figure(NamedTuple):
    """A numeric answer and the edges of what is accepted. A percentage is in points: 4.5."""

    value: float
    low: float
    high: float
    places: int  # to write it with
    percent: bool

    @property
    def is_exact(self) -> bool:
        return self.low == self.high

    def written(self, value: float) -> str:
        return number(value, self.places).replace("-", "−")

    def written_edges(self) -> tuple[float, float]:
        """The least and the greatest accepted numbers that have so many places."""
        scale, slack = 10**self.places, 5e-14 * abs(self.value)  # a float may fall short of an edge
        low, high = math.ceil((self.low - slack) * scale), math.floor((self.high + slack) * scale)
        return low / scale, high / scale


def numbers(question: Question) -> dict[str, Numeric]:
    """By the name that the sheet gives each: nothing if it is the only answer."""
    return {name: x for name, x in question._key().items() if not isinstance(x, str)}


def answers(question: Question, tolerance: float) -> dict[str, Figure | str]:
    """Every part in order. One that is not a number is plain text."""
    key = question._key()
    return {name: x if isinstance(x, str) else _figure(x, tolerance) for name, x in key.items()}


def _figure(numeric: Numeric, tolerance: float) -> Figure:
    value, within, error = (
        shift(x, 2 * numeric.percent)
        for x in (numeric.answer, numeric.within, margin(numeric, tolerance))
    )
    places = max(2, _places(within)) if within else _places(value)
    places += places == 3  # 569.384 is half a million to a Spanish marker
    return Figure(value, value - error, value + error, places, numeric.percent)
