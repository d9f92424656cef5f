"""The students' sheets, as a page to print. Its host adds styles/homework.css, and typesets it."""

from collections.abc import Iterable
from html import escape

from finseq_book._exercise.question import Question
from finseq_book._homework.answers import numbers
from finseq_book._homework.assignment import Assignment
from finseq_book._homework.drawing import Drawn
from finseq_book._homework.tolerance import promised
from finseq_book._text.formats import percent
from finseq_book._text.language import _, current


def sheets_page(work: Assignment) -> str:
    return whole_sheets(sheet_html(work, n) for n in work.numbers)


def whole_sheets(sheets: Iterable[str], *, packed: bool = False) -> str:
    return page(_("Homework: sheets"), "".join(sheets), packed=packed)


def page(title: str, body: str, *, packed: bool = False) -> str:
    """Each sheet begins a leaf, unless it is `packed`: for printing on one side only."""
    advice = _(
        "This browser cannot start each sheet on a new leaf. To print on both sides, open this "
        "file in Chrome or Edge."
    )
    style = ' class="packed"' if packed else f' class="both-sides" data-advice="{escape(advice)}"'
    return (
        f'<!doctype html><html lang="{current()}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{title}</title></head><body{style}>{body}</body></html>"
    )


def sheet_html(work: Assignment, number: int) -> str:
    questions = ""
    for position, drawn in enumerate(work.drawn, 1):
        question = drawn.on_sheet(number)
        questions += (
            f"<article>{heading(position, drawn, number)}{asked_html(question, work.tolerance)}"
            f"{blanks_html(question)}</article>"
        )
    return (
        f'<section class="sheet"><header><h1>{_("Homework, sheet {number}", number=number)}</h1>'
        f'<p class="blank">{_("Name")}</p><small>{_("Set {code}", code=work.code)}</small></header>'
        f'{leeway_html(work.tolerance)}<div class="questions">{questions}</div></section>'
    )


def asked_html(question: Question, tolerance: float) -> str:
    return question._question_html() + _narrower(question, tolerance)


def blanks_html(question: Question) -> str:
    blanks = "".join(f'<p class="blank">{x}</p>' for x in question._boxes_below.values())
    return f"<footer>{blanks}</footer>"


def leeway_html(tolerance: float) -> str:
    leeway = _(
        "An answer within {tolerance} of the right one also counts, unless it must be exact.",
        tolerance=percent(tolerance, None),
    )
    return f'<p class="finseq-precision">{leeway}</p>' * bool(tolerance)


def _narrower(question: Question, tolerance: float) -> str:
    """The top of the sheet must not promise more than the key accepts."""
    if not tolerance or (share := promised(numbers(question).values(), tolerance)) == tolerance:
        return ""
    words = _("In this question the tolerance is only {tolerance}.", tolerance=percent(share, None))
    return f'<p class="finseq-precision">{words}</p>'


def heading(position: int, drawn: Drawn, sheet: int) -> str:
    origin = _("sheet {number} · exercise {label}", number=sheet, label=escape(drawn.label))
    return f"<h2>{position}. {escape(drawn.exercise.title)} <small>{origin}</small></h2>"
