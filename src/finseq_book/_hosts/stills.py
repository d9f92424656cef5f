"""An exercise as a notebook stores it, to be read with no kernel and before it is trusted."""

import re
from collections.abc import Mapping
from html import escape

from finseq_book._exercise.exercise import Exercise
from finseq_book._exercise.question import Question
from finseq_book._text.language import _
from finseq_book._text.markup import prose

_INPUT = re.compile(r'<input [^>]*?name="(\w+)"[^>]*>')


def heading(exercise: Exercise, number: str = "") -> str:
    return f"{exercise.role_name} {number}".strip() + f": {exercise.title}"


def titled(packed: str, title: str, body: str) -> str:
    return f"<div {packed}><p><b>{escape(title)}</b></p>{body}</div>"


def stored_still(exercise: Exercise, packed: str, number: str = "") -> dict[str, str]:
    """The data of its output in a book's own notebook."""
    html = titled(packed, heading(exercise, number), exercise_still(exercise))
    return {"text/html": html, "text/plain": heading(exercise)}


def exercise_still(exercise: Exercise) -> str:
    parts = exercise.answer({})
    return for_a_still(parts["question"] + parts["help"])


def for_a_still(html: str) -> str:
    """JupyterLab would number a lettered list and, until it is trusted, show a timeline's text."""
    html = html.replace(' type="a">', ' type="a" style="list-style-type: lower-alpha">')
    return re.sub('<div class="finseq-timeline".*?</div>', "", html)


def worked_still(question: Question, typed: Mapping[str, str], reply: str) -> str:
    """The question with the student's answers as text, and the `reply` that they got."""

    def answer(name: str) -> str:
        # In a <code>, where JupyterLab takes no dollar sign for mathematics.
        return f"<b><code>{escape(typed[name])}</code></b>" if name in typed else "______"

    if not (typed or reply):
        return for_a_still(question._question_html())
    if question._boxes_below:
        lines = (
            f"<p>{label}{':' * (label[-1] != '=')} {answer(name)}</p>"
            for name, label in question._boxes_below.items()
        )
        html = question._question_html() + "".join(lines)
    else:
        html = _INPUT.sub(lambda box: answer(box[1]), question._form_html())
    verdict = re.sub(r"<svg.*?</svg>|<button.*?</button>", "", reply, flags=re.DOTALL)
    return f"{for_a_still(html)}<blockquote>{verdict or prose(_('Not checked yet.'))}</blockquote>"
