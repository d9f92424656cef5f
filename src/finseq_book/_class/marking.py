"""A student's answer to one question, marked afresh: as data to count, or as work to read."""

from collections.abc import Mapping
from contextlib import nullcontext
from typing import Any

from finseq_book._exercise.exercise import Exercise
from finseq_book._exercise.fingerprints import fingerprint
from finseq_book._exercise.kept import retyped
from finseq_book._exercise.labels import labels_of
from finseq_book._exercise.marks import Mark, Marking, mistake_id
from finseq_book._exercise.numeric import commonest_slips_only
from finseq_book._exercise.question import Question
from finseq_book._text.language import _, or_english, speaking
from finseq_book._text.markup import inline, one_line
from finseq_book._working.slip_words import slip_sentence

Answer = Mapping[str, Any]  # what was `typed`, in which `language`, and any other `first` try


def summary(
    exercise: Exercise, question: Question, answer: Answer, is_thorough: bool
) -> dict[str, Any]:
    """The verdicts are the same whether or not it `is_thorough` in its search for slips."""
    with nullcontext() if is_thorough else commonest_slips_only():
        counted, *first = (
            _marking(exercise, question, answer[which], answer["language"])
            for which in ("typed", "first")
            if which in answer
        )
    tried = [mark for marking in (counted, *first) for mark in marking.marks]
    is_unexplained = any(mark.verdict == "wrong" and not mark.mistake for mark in tried)
    with speaking(exercise.language):
        figures = fingerprint(question)
    return {
        "fingerprint": figures,
        "verdicts": [mark.verdict for mark in counted.marks],
        "earned": counted.earned,
        "mistakes": [
            {
                "label": label.text,
                "isQuoted": label.is_quoted,
                "isFirstTry": at >= len(counted.marks),
                "part": question._letter_of(mark.part),
            }
            for at, mark in enumerate(tried)
            for label in labels_of(question, mark, exercise.function)
        ],
        "mayHaveRareSlip": is_unexplained and not is_thorough,
    }


def worked(exercise: Exercise, question: Question, answer: Answer) -> dict[str, Any]:
    """Only `question`, `solution` and each `remark` are HTML. None holds the student's text."""
    typed = answer["typed"]
    marking = _marking(exercise, question, typed, answer["language"])
    with speaking(exercise.language):
        key = [x if isinstance(x, str) else x._written() for x in question._key().values()]
        right = dict(zip(question._fields, key, strict=False))
        marks = {box: mark for mark in marking.marks for box in question._boxes_of(mark.part)}
        boxes = [
            {
                "name": label.rstrip(" =") if len(question._fields) > 1 else "",
                "typed": typed.get(box, ""),
                "verdict": marks[box].verdict if box in marks else "",
                "remark": _remark(exercise, question, marks[box], box) if box in marks else "",
                "right": right.get(box, "") if marking.marks else "",
            }
            for box, label in question._fields.items()
        ]
        html = question._question_html()
        return {"question": html, "solution": question._solution_html(), "boxes": boxes}


def _marking(
    exercise: Exercise, question: Question, typed: Mapping[str, str], language: str
) -> Marking:
    """Text is read as the page on which it was typed would read it."""
    with speaking(or_english(language)):
        marking = question._mark(typed)
    if language == exercise.language or all(x.verdict != "unreadable" for x in marking.marks):
        return marking
    with speaking(exercise.language):  # the other page's wording may have named its unit
        return question._mark(retyped(question, typed, [language]))


def _remark(exercise: Exercise, question: Question, mark: Mark, box: str) -> str:
    if box != question._boxes_of(mark.part)[-1]:
        return ""
    if mark.found:
        return inline(slip_sentence(mark.found))
    authors = {mistake_id(n): x for n, x in enumerate(question._mistake_words(mark.part))}
    if mark.mistake in authors:
        return inline(one_line(authors[mark.mistake]))
    labels = labels_of(question, mark, exercise.function)
    return inline(_("It looks as if you {deed}.", deed=labels[0].text)) if labels else ""
