"""What the course page and the assignment page ask for. docs/assignments.md has the fields."""

from collections.abc import Mapping
from typing import Any

from finseq_book._exercise.exercise import Exercise, _about_an_answer, _hints_html, marked
from finseq_book._exercise.fingerprints import fingerprint
from finseq_book._exercise.kept import retyped
from finseq_book._exercise.question import Question
from finseq_book._hosts.unpacking import unpack
from finseq_book._set_work.replies import guarded_hints, guarded_reply, remarks
from finseq_book._set_work.series import Series, digest_of, key_of, lock_of
from finseq_book._set_work.survey import survey
from finseq_book._text.language import speaking
from finseq_book._text.markup import folded

Request = Mapping[str, Any]


def answer(request: Request) -> dict[str, Any]:
    if request["want"] == "keys":
        secret = request["secret"]
        keys = {name: key_of(secret, name, mode) for name, mode in request["modes"].items()}
        locks = {name: lock_of(key) for name, key in keys.items()}
        return {"digest": digest_of(secret), "keys": keys, "locks": locks}
    if request["want"] == "lock":
        return {"lock": lock_of(request["key"])}
    exercise = unpack(request["spec"])
    assert isinstance(exercise, Exercise)
    with speaking(exercise.language):
        return survey(exercise) if request["want"] == "survey" else _for_student(exercise, request)


def _for_student(exercise: Exercise, request: Request) -> dict[str, Any]:
    series = Series(*request["series"])
    question = series.question(exercise, request["id"], request["student"])
    is_open = series.opens_with(request.get("key", ""))
    has_replies = is_open or series.mode == "practice"
    if request["want"] == "question":
        hints = _hints_html(guarded_hints(question)) if has_replies else ""
        return {
            "fingerprint": fingerprint(question),
            "form": question._form_html(),
            "help": hints + (_solution(question) if is_open else ""),
        }
    if request["want"] == "retyping":
        return {"typed": retyped(question, request["typed"], [request["language"]])}
    if request["want"] == "remarks" or not has_replies:
        return remarks(question, request["typed"])
    if is_open:
        return _about_an_answer(question, request, exercise.function)
    return _in_practice(exercise, question, request["typed"])


def _solution(question: Question) -> str:
    return folded(question._solution_name, question._solution_html(), "finseq-solution")


def _in_practice(
    exercise: Exercise, question: Question, typed: Mapping[str, str]
) -> dict[str, Any]:
    """`tried` names the boxes that got a verdict."""
    marking = question._mark(typed)
    reply = marked(question, marking, exercise.function)
    judged = (x for x in marking.marks if x.verdict not in ("empty", "unreadable"))
    return {name: reply[name] for name in ("result", "tone", "marks")} | {
        "html": guarded_reply(question, marking),
        "tried": [box for mark in judged for box in question._boxes_of(mark.part)],
    }
