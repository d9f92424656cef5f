"""An exam's marking scheme: the points of each step, and the answers that the usual slips give."""

from collections.abc import Iterable
from fractions import Fraction
from html import escape

from finseq_book._exercise.question import Question
from finseq_book._homework.answers import answers
from finseq_book._homework.drawing import Drawn
from finseq_book._homework.exam import Exam, header_html, question_heading
from finseq_book._homework.key import cells_html, notes_html, wrong_html
from finseq_book._homework.points import in_figures, shares
from finseq_book._homework.sheets import page
from finseq_book._homework.unmistakable import unmistakable
from finseq_book._homework.wrong_answers import wrong_answers
from finseq_book._text.language import _
from finseq_book._text.markup import prose


def whole_scheme(exam: Exam, schemes: Iterable[str], *, packed: bool) -> str:
    how = _(
        "A slip costs the points of the step where it is made. Give those of every later step "
        "that follows rightly from it. Any other right method earns the question's full points."
    )
    front = f"<h1>{_('Marking scheme')}</h1>{notes_html(exam.work)}<p>{how}</p>"
    first, *rest = schemes
    return page(
        _("Exam: marking scheme"),
        "".join(
            f'<section class="sheet exam scheme">{x}</section>' for x in (front + first, *rest)
        ),
        packed=packed,
    )


def scheme_html(exam: Exam, number: int) -> str:
    html = header_html(exam, number)
    for at, drawn in enumerate(exam.work.drawn):
        question = drawn.on_sheet(number)
        source = f"{drawn.label} {drawn.exercise.title}"
        body = f'<div class="asked">{prose(question.question)}</div>'
        body += _steps_html(question, exam.points[at])
        body += _answers_html(question, drawn, exam.work.tolerance)
        html += (
            f"<article>{question_heading(exam, at, number, source)}{unmistakable(body)}</article>"
        )
    return html


def _steps_html(question: Question, points: Fraction) -> str:
    stages, rows, at = question._stages(), "", 0
    for share in shares(points, [stage.is_answer for stage in stages]):
        cell = ""
        for stage in stages[at : at + share.steps]:
            if stage.part and (at == 0 or stages[at - 1].part != stage.part):
                cell += f'<b class="part">({stage.part})</b>'
            cell += stage.html
            at += 1
        rows += f'<tr><td>{cell}</td><td class="points">{in_figures(share.points)}</td></tr>'
    head = f'<th scope="col">{_("Step of the working")}</th><th scope="col">{_("Points")}</th>'
    return (
        f'<table class="steps finseq-working"><thead><tr>{head}</tr></thead>'
        f"<tbody>{rows}</tbody></table>"
    )


def _answers_html(question: Question, drawn: Drawn, tolerance: float) -> str:
    if question._kind == "theory":  # its model answer is all that there is
        return ""
    wrong, rows = wrong_answers(question, drawn.exercise.function, tolerance), ""
    for name, answer in answers(question, tolerance).items():
        slips = "".join(
            f"<p><b>{wrong_html(x, answer)}</b> {escape(x.cause)}</p>" for x in wrong.get(name, ())
        )
        rows += f'<tr><th scope="row">{name}</th>{cells_html(answer)}<td>{slips}</td></tr>'
    headings = (_("Answer"), _("Accept"), _("Wrong answers, and the slip behind each"))
    head = "".join(f'<th scope="col">{x}</th>' for x in headings)
    return f'<table class="results"><thead><tr><td></td>{head}</tr></thead>{rows}</table>'
