"""The key as a spreadsheet, with a row for each answer."""

from collections.abc import Iterable
from html import escape, unescape
from itertools import chain
from typing import Any

from finseq_book._draw.spreadsheets import Cell, Rows, xlsx_file
from finseq_book._homework.answers import Figure, answers
from finseq_book._homework.assignment import Assignment
from finseq_book._homework.key import origin, wrong_html
from finseq_book._homework.unmistakable import unmistakable
from finseq_book._homework.wrong_answers import wrong_answers
from finseq_book._text.language import _


def key_workbook(work: Assignment, rows: Rows) -> bytes:
    about = [[_("Answer key")], [origin(work)], *([notice] for notice in work.notices())]
    return xlsx_file({_("Key"): rows, _("About"): about})


def key_rows(work: Assignment) -> Rows:
    return under_headings(sheet_rows(work, sheet) for sheet in work.numbers)


def under_headings(sheets: Iterable[Rows]) -> Rows:
    headings = [_("Sheet"), _("Question"), _("Exercise"), _("Part"), _("Answer")]
    headings += [_("Lowest accepted"), _("Highest accepted"), _("Unit"), _("The usual slips")]
    return [headings, *chain.from_iterable(sheets)]


def sheet_rows(work: Assignment, sheet: int) -> Rows:
    rows = []
    for position, drawn in enumerate(work.drawn, 1):
        # With its title, since a spreadsheet would take a bare 4.10 for a number or a date.
        place = [Cell(sheet, 0, separators=False), Cell(position, 0)]
        place.append(Cell(f"{drawn.label} {drawn.exercise.title}"))
        question = drawn.on_sheet(sheet)
        wrong = wrong_answers(question, drawn.exercise.function, work.tolerance)
        for name, answer in answers(question, work.tolerance).items():
            slips = (f"{wrong_html(x, answer)}: {escape(x.cause)}" for x in wrong.get(name, ()))
            listed = unescape(unmistakable("\n".join(slips)))
            rows.append([*place, name or None, *_cells(answer), listed or None])
    return rows


def _cells(answer: Figure | str) -> list[Any]:
    if isinstance(answer, str):
        return [answer, None, None, None]
    places = answer.places if answer.is_exact else answer.places + 2  # to judge an edge by
    figures = (Cell(x, places, separators=False) for x in (answer.value, answer.low, answer.high))
    return [*figures, "%" if answer.percent else None]
