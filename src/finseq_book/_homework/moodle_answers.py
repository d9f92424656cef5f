"""The book's marking of one number, as the list of ranges that Moodle tries in turn."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from finseq_book._exercise.marks import Mark, mistake_id
from finseq_book._exercise.numeric import Numeric, _places
from finseq_book._exercise.replies import verdict
from finseq_book._homework.tolerance import margin, reach
from finseq_book._text.language import _

_SCALES = {"hundred-times": 100, "hundredth": 0.01}
_SLIPS = 3

Range = tuple[float, float]


class Answer(NamedTuple):
    """`value` and `tolerance` are as the file has them. `reply` is in the authors' markup."""

    value: str
    tolerance: str
    earns: bool
    reply: str


def answers(
    numeric: Numeric, tolerance: float, carried: Sequence[float] = (), with_slips: bool = False
) -> list[Answer]:
    """The first that matches wins. `carried` come from rounded earlier parts, and are right."""
    allowed = margin(numeric, tolerance)
    right = numeric.answer - allowed, numeric.answer + allowed
    listed = [_answer(numeric, right, Mark("", "right"))]
    authors = {mistake_id(n) for n in range(len(numeric.mistakes))}
    others = {Mark("", "right"): [(x - numeric.within, x + numeric.within) for x in carried]}
    for value, times, outcome, mistake in list(numeric._known_values((), briefly=True))[1:]:
        mark = Mark("", outcome, mistake=mistake)
        if mistake in authors:
            error = reach(numeric, value, tolerance)
            listed.append(_answer(numeric, (value - error, value + error), mark))
        else:
            error = times * (numeric.within if mistake in ("rounded", "close") else allowed)
            others.setdefault(mark, []).append((value - error, value + error))
    for mark, ranges in others.items():
        pieces = (piece for joined in _joined(ranges) for piece in _outside(joined, right))
        reply = _reply(numeric, mark)
        listed += [_answer(numeric, piece, mark, reply) for piece in pieces]
    taken = [right, *(span for ranges in others.values() for span in ranges)]
    listed += islice(_slips(numeric, taken), _SLIPS * with_slips)
    return [*listed, Answer("*", "0", False, _("That is not the answer. Check each step."))]


def _slips(numeric: Numeric, taken: list[Range]) -> Iterator[Answer]:
    """The likeliest that the working gives, and that no other reply has a claim on."""
    diagnosis = numeric._diagnosis()
    known = [(x - numeric.within, x + numeric.within) for x in numeric.mistakes.values()]
    for found, error in diagnosis.likeliest() if diagnosis else ():
        span = low, high = found.value - error, found.value + error
        if all(high < start or low > end for start, end in taken + known):
            yield _answer(numeric, span, Mark("", "wrong", mistake=found.id, found=found))


def _joined(ranges: Iterable[Range]) -> list[Range]:
    joined: list[Range] = []
    for low, high in sorted(ranges):
        if joined and low <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(high, joined[-1][1])
        else:
            joined.append((low, high))
    return joined


def _outside(whole: Range, right: Range) -> Iterator[Range]:
    low, high = whole
    noise = 1e-6 * (right[1] - right[0])
    if low < right[0] - noise:
        yield low, min(high, right[0])
    if high > right[1] + noise:
        yield max(low, right[1]), high


def _reply(numeric: Numeric, mark: Mark) -> str:
    if numeric.percent and mark.mistake == "hundredth":
        return _("That is the rate as a decimal. Give it as a percentage: 100 times as much.")
    return verdict(mark, numeric.mistakes)


def _answer(numeric: Numeric, span: Range, mark: Mark, reply: str = "") -> Answer:
    reply = reply or _reply(numeric, mark)
    low, high = span
    value, error = (low + high) / 2, (high - low) / 2
    if numeric.within:
        # Moodle makes a box as wide as its longest value, and shows the right one.
        places = _places(numeric.within * _SCALES.get(mark.mistake, 1)) + 2
        value = round(value, places)
        if mark.verdict != "right":  # so that no crack opens beside the right range
            error = max(value - low, high - value)
        error = round(error, places + 2)
    return Answer(_numeral(numeric, value), _numeral(numeric, error), mark.earned, reply)


def _numeral(numeric: Numeric, value: float) -> str:
    """With a point and no grouping, which every site imports alike."""
    return f"{Decimal(f'{value:z.14g}').scaleb(2 * numeric.percent).normalize():f}"
