"""An exam's papers: the teacher's heading, and questions that do not say where they come from."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from html import escape
from typing import Any, NamedTuple

from finseq_book._homework.assignment import Assignment
from finseq_book._homework.points import in_words
from finseq_book._homework.sheets import asked_html, blanks_html, leeway_html
from finseq_book._text.language import _


class Exam(NamedTuple):
    """The texts are as the teacher typed them. Each question has its `points` and its `room`."""

    work: Assignment
    heading: str
    date: str
    time: str
    instructions: str
    points: Sequence[Fraction]
    rooms: Sequence[str]

    @classmethod
    def of(cls, work: Assignment, terms: Mapping[str, Any], points: Sequence[Fraction]) -> "Exam":
        heading, date, time, instructions = (
            terms[name].strip() for name in ("heading", "date", "time", "instructions")
        )
        rooms = [question["room"] for question in terms["questions"]]
        return cls(
            work, heading or _("Exam || a paper's heading"), date, time, instructions, points, rooms
        )


def paper_html(exam: Exam, number: int) -> str:
    work, questions = exam.work, ""
    for at, drawn in enumerate(work.drawn):
        question = drawn.on_sheet(number)
        questions += (
            f'<article data-room="{escape(exam.rooms[at])}">'
            f'<div class="asked">{question_heading(exam, at, number)}'
            f'{asked_html(question, work.tolerance)}</div><div class="room"></div>'
            f"{blanks_html(question) * (question._kind != 'theory')}</article>"
        )
    student = "".join(f'<p class="blank">{x}</p>' for x in (_("Name"), _("Student number")))
    instructions = f'<p class="instructions">{escape(exam.instructions)}</p>'
    return (
        f'<section class="sheet exam">{header_html(exam, number)}'
        f'<div class="student">{student}</div>{instructions * bool(exam.instructions)}'
        f"{leeway_html(work.tolerance)}{questions}</section>"
    )


def header_html(exam: Exam, number: int) -> str:
    facts = [
        exam.date and _("Date: {date}", date=exam.date),
        exam.time and _("Time: {time}", time=exam.time),
        _("Total: {points}", points=in_words(sum(exam.points, Fraction()))),
    ]
    which = _("Paper {number} · set {code}", number=number, code=exam.work.code)
    return (
        f"<header><h1>{escape(exam.heading)}</h1><small>{which}</small></header>"
        f'<p class="facts">{" ".join(f"<span>{escape(x)}</span>" for x in facts if x)}</p>'
    )


def question_heading(exam: Exam, at: int, number: int, source: str = "") -> str:
    """It names its paper, in case the leaves come apart."""
    title = _("Question {number} ({points})", number=at + 1, points=in_words(exam.points[at]))
    small = " · ".join(filter(None, [_("paper {number}", number=number), escape(source)]))
    return f"<h2>{title} <small>{small}</small></h2>"
