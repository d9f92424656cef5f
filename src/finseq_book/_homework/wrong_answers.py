"""The wrong answers that the usual slips give, for a marker to recognise."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from finseq_book._exercise.labels import Author, label_of_reply, labels_of
from finseq_book._exercise.marks import Mark
from finseq_book._exercise.numeric import Numeric, Own
from finseq_book._exercise.question import Question
from finseq_book._homework.answers import Figure, answers, numbers
from finseq_book._text.formats import shift
from finseq_book._working.nodes import Node

# The working's likeliest slips bring the author's own mistakes up to so many.
_FOR_A_LONE_ANSWER, _FOR_A_PART = 3, 1


class Wrong(NamedTuple):
    """A number in the units of its `Figure`, or plain text. `cause` is plain text too."""

    answer: float | str
    cause: str


WrongAnswers = Mapping[str, list[Wrong]]  # by the names of `answers`


def wrong_answers(question: Question, author: Author, tolerance: float) -> WrongAnswers:
    """A slip in a problem is listed at the part where it is made, and not in those that follow."""
    found = {
        name: [Wrong(text, _quoted(reply, author)) for reply, text in listed.items()]
        for name, listed in question._wrong_in_words().items()
    }
    numerics, figures = numbers(question), answers(question, tolerance)
    enough = _FOR_A_LONE_ANSWER if len(numerics) == 1 else _FOR_A_PART
    earlier: dict[Node, float] = {}
    for name, numeric in numerics.items():
        figure, scale = figures[name], 2 * numeric.percent
        assert isinstance(figure, Figure)
        wrong = {shift(x, scale): _quoted(reply, author) for reply, x in numeric.mistakes.items()}
        slips = (
            (value, cause)
            for raw, cause in _slips(question, numeric, earlier, author)
            if _stands_apart(value := shift(raw, scale), figure, wrong)
        )
        for value, cause in islice(slips, max(0, enough - len(wrong))):
            wrong[value] = cause
        found[name] = [Wrong(*pair) for pair in wrong.items()]
        if numeric._step:
            earlier[numeric._step] = numeric.answer
    return {name: listed for name, listed in found.items() if listed}


@lru_cache(maxsize=2048)  # most replies are the same in every variant
def _quoted(reply: str, author: Author) -> str:
    return str(label_of_reply(reply, author))


def _slips(
    question: Question, numeric: Numeric, earlier: Own, author: Author
) -> Iterator[tuple[float, str]]:
    diagnosis = numeric._diagnosis(earlier)
    for found, _error in diagnosis.likeliest() if diagnosis else ():
        if found.slips[0].rule != "rounded-early":  # which is no fault of method
            (label,) = labels_of(question, Mark("", "wrong", mistake=found.id, found=found), author)
            yield found.value, str(label)


def _stands_apart(value: float, right: Figure, listed: Mapping[float, str]) -> bool:
    """It is not accepted, and could not be taken for the answer or for another wrong one."""
    gap = max(right.high - right.low, 10.0**-right.places)
    return all(abs(value - other) > gap for other in (right.value, *listed))
