"""A question's points, as a teacher types them, and their share among its steps."""

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from finseq_book._text.formats import number, plain
from finseq_book._text.language import _
from finseq_book._text.remarks import Unreadable
from finseq_book._text.typed_numbers import read_amount

_MOST = 100
_FINEST = Fraction(1, 20)
_UNITS = [Fraction(1, n) for n in (1, 2, 4, 10)]


class Share(NamedTuple):
    """The points that so many neighbouring `steps` earn together."""

    points: Fraction
    steps: int = 1


def read_points(text: str, question: int) -> Fraction:
    """`question` is its number on the paper.

    >>> read_points("2,5", 1), read_points("1.25", 1)
    (Fraction(5, 2), Fraction(5, 4))
    """
    with suppress(Unreadable):
        units = read_amount(text) / _FINEST
        if 1 <= units <= _MOST / _FINEST and abs(units - round(units)) < 1e-9:
            return round(units) * _FINEST
    raise ValueError(
        _(
            "The points of question {number} must be a multiple of {finest}, up to {most}.",
            number=question,
            finest=plain(float(_FINEST)),
            most=_MOST,
        )
    )


def shares(points: Fraction, are_answers: Sequence[bool]) -> list[Share]:
    """In wholes, halves, quarters or tenths: the largest that leave something for every step.

    What is left over goes first to the steps that give an answer, and then to the later ones.
    Neighbours share a unit if there are too few to go round.
    """
    steps = len(are_answers)
    fitting = [unit for unit in _UNITS if points % unit == 0]
    fitting += [_FINEST] * (points % _UNITS[-1] != 0)
    unit = next((x for x in fitting if points / x >= steps), fitting[-1])
    units = int(points / unit)
    if units < steps:
        return [Share(unit, steps * (n + 1) // units - steps * n // units) for n in range(units)]
    each, over = divmod(units, steps)
    favoured = sorted(range(steps), key=lambda at: (are_answers[at], at), reverse=True)[:over]
    return [Share(unit * (each + (at in favoured))) for at in range(steps)]


def in_figures(points: Fraction) -> str:
    return number(points, None)


def in_words(points: Fraction) -> str:
    return _("1 point") if points == 1 else _("{points} points", points=in_figures(points))
