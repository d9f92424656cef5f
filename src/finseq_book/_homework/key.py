"""The key as a page to print: every sheet's answers at a glance, and their worked solutions."""

from collections.abc import Iterable, Mapping
from html import escape

from finseq_book._homework.answers import Figure, answers
from finseq_book._homework.assignment import Assignment
from finseq_book._homework.drawing import Drawn
from finseq_book._homework.sheets import heading, page
from finseq_book._homework.unmistakable import unmistakable
from finseq_book._homework.wrong_answers import Wrong, WrongAnswers, wrong_answers
from finseq_book._text.formats import percent, percent_sign
from finseq_book._text.language import _


class Key:
    """Takes a sheet at a time. Each slip is put into words once, and the sheets give its number."""

    def __init__(self, work: Assignment) -> None:
        self._work, self._blocks = work, list[str]()
        self._shared = [_shared(drawn) for drawn in work.drawn]
        self._slips: list[dict[str, int]] = [{} for _drawn in work.drawn]
        self._on_every_sheet = ""

    def add(self, sheet: int) -> None:
        own, shared = "", ""
        for at, drawn in enumerate(self._work.drawn):
            question, tolerance = drawn.on_sheet(sheet), self._work.tolerance
            wrong = wrong_answers(question, drawn.exercise.function, tolerance)
            parts = answers(question, tolerance)
            varying = {name: x for name, x in parts.items() if name not in self._shared[at]}
            own += self._rows(at, varying, wrong)
            shared += self._rows(at, self._shared[at], wrong)
        self._blocks.append(_block(_("Sheet {number}", number=sheet), own, "one"))
        self._on_every_sheet = self._on_every_sheet or shared

    def page(self, worked: Iterable[str], *, packed: bool = False) -> str:
        """`worked` has each sheet's `solutions_html`, if those are wanted."""
        shared = self._on_every_sheet
        return page(
            _("Homework: key"),
            f'<section class="sheet"><h1>{_("Answer key")}</h1>{notes_html(self._work)}'
            + self._slips_html()
            + _block(_("On every sheet"), shared, "shared") * bool(shared)
            + f'<div class="answers">{"".join(self._blocks)}</div></section>{"".join(worked)}',
            packed=packed,
        )

    def _rows(self, at: int, parts: Mapping[str, Figure | str], wrong: WrongAnswers) -> str:
        slips, rows = self._slips[at], ""
        for name, answer in parts.items():
            rows += _row(f"{at + 1} {name}", answer)
            listed = " ".join(
                f"<span><i>{_code(slips.setdefault(x.cause, len(slips) + 1))}</i> "
                f"{wrong_html(x, answer)}</span>"
                for x in wrong.get(name, ())
            )
            rows += f'<tr class="wrong"><td colspan="3">{listed}</td></tr>' * bool(listed)
        return f"<tbody>{unmistakable(rows)}</tbody>" if rows else ""

    def _slips_html(self) -> str:
        lists = "".join(
            f"<li><h3>{position}. {escape(drawn.exercise.title)}</h3>"
            + "".join(f"<p><i>{_code(n)}</i> {escape(cause)}</p>" for cause, n in slips.items())
            + "</li>"
            for position, (drawn, slips) in enumerate(
                zip(self._work.drawn, self._slips, strict=True), 1
            )
            if slips
        )
        how = _("Under each answer are the wrong answers that these slips give.")
        head = f"<h2>{_('The usual slips')}</h2><p>{how}</p>"
        return f'<div class="slips">{head}<ul>{unmistakable(lists)}</ul></div>' * bool(lists)


def key_page(work: Assignment) -> str:
    key = Key(work)
    for sheet in work.numbers:
        key.add(sheet)
    return key.page(solutions_html(work, n) for n in work.numbers)


def notes_html(work: Assignment) -> str:
    how = _(
        "Beside each answer is the range to accept, ends included. So that no figure can be "
        "misread, one with three decimals has a 0 added, and a space may part the thousands."
    )
    return "".join(f"<p>{escape(x)}</p>" for x in (origin(work), *work.notices(), how))


def origin(work: Assignment) -> str:
    """All that it takes to make this work again."""
    return _(
        "Set {code}. Exercises: {labels}. Seed: {seed}. Tolerance: {tolerance}.",
        code=work.code,
        labels=", ".join(x.label for x in work.drawn),
        seed=work.seed,
        tolerance=unmistakable(percent(work.tolerance, None))
        if work.tolerance
        else _("as each question says"),
    )


def solutions_html(work: Assignment, sheet: int) -> str:
    articles = "".join(
        f"<article>{heading(position, drawn, sheet)}"
        f"{unmistakable(_unfolded(drawn.on_sheet(sheet)._solution_html()))}</article>"
        for position, drawn in enumerate(work.drawn, 1)
    )
    return (
        f'<section class="sheet"><h1>{_("Worked solutions, sheet {number}", number=sheet)}</h1>'
        f'<div class="questions">{articles}</div></section>'
    )


def _unfolded(html: str) -> str:
    return html.replace("<details ", "<details open ")


def table_html(parts: Mapping[str, Figure | str]) -> str:
    rows = "".join(_row(name, answer) for name, answer in parts.items())
    return f"<table><tbody>{unmistakable(rows)}</tbody></table>"


def wrong_html(wrong: Wrong, right: Figure | str) -> str:
    if isinstance(wrong.answer, str) or isinstance(right, str):
        return escape(str(wrong.answer))
    return right.written(wrong.answer) + percent_sign() * right.percent


def _code(number: int) -> str:
    return _("S{number} || a slip's number in a key", number=number)


def _shared(drawn: Drawn) -> Mapping[str, str]:
    """Formulas are printed once if no variant changes them."""
    first = drawn.questions[0]._formulas
    return first if all(x._formulas == first for x in drawn.questions) else {}


def _block(title: str, rows: str, kind: str) -> str:
    return f'<article class="{kind}"><h2>{title}</h2><table>{rows}</table></article>'


def _row(name: str, answer: Figure | str) -> str:
    return f'<tr><th scope="row">{name}</th>{cells_html(answer)}</tr>'


def cells_html(answer: Figure | str) -> str:
    if isinstance(answer, str):
        return f'<td class="words" colspan="2"><b>{escape(answer)}</b></td>'
    value, low, high = map(answer.written, (answer.value, *answer.written_edges()))
    accepted = _("exact") if answer.is_exact else _("{low} to {high}", low=low, high=high)
    return f"<td><b>{value}{percent_sign() * answer.percent}</b></td><td>{accepted}</td>"
