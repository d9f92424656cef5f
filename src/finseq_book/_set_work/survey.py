"""What a teacher should know of an exercise before setting it."""

from collections.abc import Hashable, Sequence
from typing import Any

from finseq_book._exercise.exercise import Exercise
from finseq_book._exercise.numeric import Numeric
from finseq_book._exercise.question import Question
from finseq_book._set_work.series import exercise_fingerprint

_DRAWS = 40
_FEW = 36  # so many different ones among those draws suggest no more than 200 in all


def survey(exercise: Exercise) -> dict[str, Any]:
    questions = [exercise.variant(f"set {n}") for n in range(_DRAWS)]
    marks = len(questions[0]._mark({}).marks)
    return {
        "fingerprint": exercise_fingerprint(exercise),
        "marks": marks,
        "shown": _shown_in_chapter(questions) if marks else "model",
    }


def _shown_in_chapter(questions: Sequence[Question]) -> str:
    """How much of a student's answer the exercise's own page gives: "" for none."""
    if len({_answer(question) for question in questions}) == 1:
        return "answer"
    if len({question._identity() for question in questions}) <= _FEW:
        return "few"
    return "formulas" if questions[0]._formulas else ""


def _answer(question: Question) -> Hashable:
    if option := question._right_option():
        return option
    return tuple(x._written() if isinstance(x, Numeric) else x for x in question._key().values())
