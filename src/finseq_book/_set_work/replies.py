"""What a student is told of an answer while the solutions are shut."""

import re
from collections.abc import Iterator, Mapping
from html import escape
from typing import Any

from finseq_book._exercise.marks import Marking
from finseq_book._exercise.numeric import Numeric
from finseq_book._exercise.question import Question
from finseq_book._exercise.replies import could_not_read, paragraph, withholding_answers
from finseq_book._text.language import _
from finseq_book._text.markup import doubt_html
from finseq_book._text.remarks import Doubt, Unreadable
from finseq_book._text.typed_numbers import read_amount

_NUMERAL = re.compile(r"\d+(?:(?:[.,]|\{,\})\d+)*")
_AS_AN_AMOUNT = 0.005  # an answer that is asked for more closely is a rate or a factor


def guarded_reply(question: Question, marking: Marking) -> str:
    """The chapter's reply, without any advice of the author's that quotes an answer."""
    with withholding_answers():
        html = question._reply_html(marking)
        marks = tuple(mark._replace(mistake="", found=None) for mark in marking.marks)
        bare = question._reply_html(Marking(marks, marking.optional))
    return bare if _answers_in(html, question) - _figures(bare) else html


def guarded_hints(question: Question) -> list[str]:
    return [hint for hint in question._hints if not _answers_in(hint, question)]


def _answers_in(html: str, question: Question) -> set[str]:
    """The figures that are answers, and that the question does not print itself."""
    answers = " ".join(x._written() for x in question._key().values() if isinstance(x, Numeric))
    return (_figures(html) & _figures(answers)) - _figures(question._question_html())


def _figures(html: str) -> set[str]:
    numerals = _NUMERAL.findall(re.sub(r"<[^>]*>", " ", html))
    digits = (re.sub(r"\D", "", numeral).strip("0") for numeral in numerals)
    return {x for x in digits if len(x) > 1}  # one digit is as likely the 1 of 1 + i


def remarks(question: Question, typed: Mapping[str, str]) -> dict[str, Any]:
    """Text that has no reading, or two. This says nothing of right or wrong."""
    found = dict(_remarks(question, typed))
    is_alone = len(question._fields) == 1
    html = "".join(
        paragraph(words if is_alone else f"{escape(question._fields[box].rstrip(' ='))}: {words}")
        for box, words in found.items()
    )
    return {"html": html, "boxes": list(found)}


def _remarks(question: Question, typed: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    numbers = {name: x for name, x in question._key().items() if isinstance(x, Numeric)}
    for mark in question._mark(typed).marks:
        if mark.verdict == "unreadable":
            yield mark.part, could_not_read(mark, str(mark.reading))
        elif isinstance(mark.reading, float) and numbers:
            asked = numbers.get(mark.part) or next(iter(numbers.values()))
            if doubt := _doubt(mark.typed, asked):
                words = _("Say which you mean: {cause}.", cause=doubt)
                yield mark.part, doubt_html(words, doubt.readings, mark.part, tag="span")


def _doubt(text: str, asked: Numeric) -> Doubt | None:
    """The marker takes whichever reading is right, so asking it would tell which that is."""
    if asked.percent or 0 < asked.within < _AS_AN_AMOUNT:
        return None
    try:
        read_amount(text)
    except Unreadable as error:
        return error if isinstance(error, Doubt) and error.rule == "thousands" else None
    return None
