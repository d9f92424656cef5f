"""A working as its solution: the equation, what is given, and then each step with its numbers."""

import math
from collections.abc import Container, Mapping, Sequence
from typing import Any

from finseq_book._text.formats import listed, money, number, percent
from finseq_book._text.language import _
from finseq_book._text.markup import inline, one_line, prose
from finseq_book._working.figures import Asked, Figures, pieces, trimmed, usual_places
from finseq_book._working.nodes import Node, has_unknown, walk
from finseq_book._working.notation import in_figures, in_letters, name_of
from finseq_book._working.outline import Entry, Outline, letters_in
from finseq_book._working.record import Equation, Record, Rows
from finseq_book._working.timeline import timeline_html
from finseq_book._working.tools import tools_html
from finseq_book._working.tree import Tree

_MOST_ROWS = 12


class Solution:
    """`asked` holds the steps that are answers."""

    def __init__(self, record: Record, asked: Mapping[Node, Asked]) -> None:
        self.record, self.asked, self.outline = record, asked, Outline(record)
        self.figures = Figures(self.outline.shown, asked)

    def html(self, body: str) -> str:
        """The whole solution, around what `of_one_answer` or `of_parts` gives."""
        timeline, tools = (
            timeline_html(self.record, self.asked),
            tools_html(self.record, self.asked),
        )
        return f'<div class="finseq-working">{timeline}{body}{tools}</div>'

    def of_one_answer(self) -> str:
        steps = self.steps_html(range(len(self.outline.entries)), self.asked)
        return "".join(map(_equation_html, self.record.equations)) + self.givens_html() + steps

    def of_parts(
        self, parts: Sequence[Sequence[Node]], bold: Sequence[Node]
    ) -> list[tuple[str, bool]]:
        """Each part shows the steps up to its last answer, under their equations.

        With its HTML comes whether that has each of its answers that are to be `bold`, in order.
        """
        done, start = [], 0
        for at, answers in enumerate(parts, 1):
            end = max([start, *(self.outline.number[step] for step in answers)])
            places = range(start, len(self.outline.entries) if at == len(parts) else end)
            wanted = [step for step in answers if step in bold]
            has_them = wanted == [x for x in self.outline.shown if x in wanted] and all(
                self._place_of(step) in places for step in wanted
            )
            own = (x for x in self.record.equations if self._place_of(x.step) in places)
            steps = self.steps_html(places, wanted if has_them else ())
            done.append(("".join(map(_equation_html, own)) + steps, has_them))
            start = end
        return done

    def stages(self, places: range | None = None) -> list[tuple[str, bool]]:
        """Each equation and step at these places, or at all, and whether it gives an answer."""
        places = range(len(self.outline.entries)) if places is None else places
        equations = (x for x in self.record.equations if self._place_of(x.step) in places)
        stages, said = [(_equation_html(x), False) for x in equations], ""
        answers = {self._place_of(step) for step in self.asked}
        for at in places:
            said += self.entry_html(entry := self.outline.entries[at], self.asked)
            if not isinstance(entry, str) or at == places[-1]:  # words go with the step after them
                stages.append((said, at in answers))
                said = ""
        return stages

    def _place_of(self, step: Node | None) -> int:
        return self.outline.number[step] - 1 if step else 0

    def givens_html(self) -> str:
        used = set(walk(Node("sum", self.record.steps)))
        by_name: dict[str, list[str]] = {}
        for given in (x for x in self.record.givens if x in used):
            figure = self.figures.text(given)
            if given.kind == "rate":
                figure = f"{percent(given.value, None).replace('-', '−')} = {figure}"
            by_name.setdefault(given.name, []).append(
                f'<span class="finseq-unbroken">{_maths(given.symbol)} = {figure}</span>'
            )
        items = (f"<li>{_sentence(name)}: {listed(texts)}</li>" for name, texts in by_name.items())
        return f'<ul class="finseq-givens">{"".join(items)}</ul>' if by_name else ""

    def steps_html(self, places: range, bold: Container[Node]) -> str:
        items = "".join(
            f'<li class="finseq-step">{self.entry_html(self.outline.entries[at], bold)}</li>'
            for at in places
        )
        return f'<ol class="finseq-steps" start="{places.start + 1}">{items}</ol>' if items else ""

    def entry_html(self, entry: Entry, bold: Container[Node] = ()) -> str:
        if isinstance(entry, str):
            return prose(entry)
        if isinstance(entry, Rows):
            return self._table_html(entry, bold)
        why = f" {inline(one_line(entry[0].why))}" if entry[0].why else ""
        lines = "".join(self._lines_html(step, step in bold) for step in entry)
        return f"<p><b>{_sentence(name_of(entry[0]))}.</b>{why}</p>{lines}"

    def _lines_html(self, step: Node, is_bold: bool) -> str:
        symbol = in_letters(step) if step.symbol or step.annuity else ""
        if step.op == "root":
            return self._search_html(step) + _line([_maths(symbol)], self._result(step, is_bold))
        if step.op == "counted":
            return _line([_maths(symbol)] * bool(symbol), self._result(step, is_bold))
        formula = step.args[0]
        has_letters = any(x.is_named for x in walk(formula))
        letters = " = ".join(
            dict.fromkeys(filter(None, [symbol, in_letters(formula) * has_letters]))
        )
        stages = [self._in_figures(formula), self._in_figures(formula, pieces(formula))]
        stages = [x for x in dict.fromkeys(stages) if x != self.figures.text(step)]
        head = [_maths(rf"\displaystyle {letters}")] * bool(letters)
        return _line(head + stages, self._result(step, is_bold))

    def _in_figures(self, formula: Node, parts: Container[Node] = (), unknown: str = "") -> str:
        def figure(node: Node) -> str | None:
            if node.op == "unknown":
                return unknown
            is_one = node in parts or node.is_named or not node.args
            return self.figures.text(node) if is_one else None

        return in_figures(formula, figure)

    def _result(self, step: Node, is_bold: bool) -> str:
        figure = self.figures.text(step)
        if step not in self.asked:
            return figure
        answer = self.figures.answer(step)
        marked = f"<strong>{answer}</strong>" if is_bold else answer
        if answer == figure:
            return marked
        asked = self.asked[step]
        is_same = asked.percent and self.figures.places(step) == asked.places + 2
        return f"{figure} {'=' if is_same else '≈'} {marked}"

    def _search_html(self, step: Node) -> str:
        """The equation, and a round trial on either side of its root."""
        gap, unknown = step.args
        left, right = gap.args
        tried = gap if has_unknown(left) and has_unknown(right) else max(gap.args, key=has_unknown)
        goal = 0 if tried is gap else min(gap.args, key=has_unknown).value
        places = usual_places(tried.kind, tried.value if goal else 1)
        html = _line([_maths(rf"\displaystyle {in_letters(left)} = {in_letters(right)}")])
        html += prose(_("No formula solves this, so try a value on each side."))
        shown = self.figures.as_shown(x for x in letters_in(step) if x.is_step)
        for trial in _either_side(step.value):
            text = trimmed(trial, 10, "factor")
            found = trimmed(Tree(tried, shown | {unknown: trial}).value(), places, tried.kind)
            words = _("At {symbol} = {trial}:", symbol=_maths(step.symbol), trial=text)
            html += _line([f"{words} {self._in_figures(tried, unknown=text)}"], found)
        words = _(
            "It must come to {goal}, which lies between these. Go on narrowing the gap in the same "
            "way, or use a solver.",
            goal=trimmed(goal, places, tried.kind),
        )
        return html + prose(words)

    def _table_html(self, table: Rows, bold: Container[Node]) -> str:
        shown = set(self.outline.shown)

        def text(cell: Any) -> str:
            if not isinstance(cell, Node):
                is_text = cell is None or isinstance(cell, str)
                return inline(cell or "") if is_text else number(cell, None)
            if cell in bold and cell not in shown:
                return f"<strong>{self.figures.answer(cell)}</strong>"
            return money(cell.value) if cell.kind == "amount" else self.figures.text(cell)

        rows = [[text(cell) for cell in row] for row in zip(*table.columns.values(), strict=True)]
        if len(rows) > _MOST_ROWS:
            rows[3:-2] = [["⋯"] * len(table.columns)]
        head = "".join(f'<th scope="col">{inline(heading)}</th>' for heading in table.columns)
        body = "".join(
            f'<tr><th scope="row">{first}</th>{"".join(f"<td>{x}</td>" for x in rest)}</tr>'
            for first, *rest in rows
        )
        return prose(table.why or _("The other rows go alike.")) + (
            f'<div class="finseq-table" tabindex="0"><table><thead><tr>{head}</tr></thead>'
            f"<tbody>{body}</tbody></table></div>"
        )


def _equation_html(equation: Equation) -> str:
    left, right = (x if isinstance(x, str) else in_letters(x) for x in equation[:2])
    words = prose(equation.why) if equation.why else ""
    return f'<div class="finseq-equation">{words}{prose(f"$${left} = {right}$$")}</div>'


def _either_side(root: float) -> tuple[float, float]:
    unit = 10.0 ** math.floor(math.log10(abs(root) / 2))
    return unit * math.ceil(root / unit - 1 - 1e-6), unit * math.floor(root / unit + 1 + 1e-6)


def _line(stages: Sequence[str], result: str = "") -> str:
    """A narrow page breaks it before an equals sign, if it can."""
    first, *rest = [*stages, result] if result else stages
    spans = "".join(f" <span>= {stage}</span>" for stage in rest)
    return f'<p class="finseq-line"><span>{first}</span>{spans}</p>'


def _maths(tex: str) -> str:
    return inline(f"${tex}$")


def _sentence(words: str) -> str:
    return inline(one_line(words[:1].upper() + words[1:]))
