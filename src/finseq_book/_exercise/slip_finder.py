"""Find my slip: ask for a student's figure at one step after another, and show the first wrong one.

It keeps nothing. Each request brings the wrong answer again, and every figure given so far.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from finseq_book._exercise.marks import Mark, Marking, mistake_id
from finseq_book._exercise.numeric import Numeric, _rounded_in, _size
from finseq_book._exercise.question import Question
from finseq_book._exercise.replies import code_font, could_not_read, paragraph
from finseq_book._text.formats import plain
from finseq_book._text.language import _
from finseq_book._text.markup import inline, one_line
from finseq_book._text.remarks import Unreadable
from finseq_book._text.typed_numbers import read_number
from finseq_book._working import supplied
from finseq_book._working.diagnosis import Diagnosis, Found
from finseq_book._working.figures import trimmed, usual_places
from finseq_book._working.nodes import Node, made, walk
from finseq_book._working.notation import in_letters, name_of
from finseq_book._working.slip_words import slip_sentence, slip_words
from finseq_book._working.solution import Solution
from finseq_book._working.tree import NO_VALUE, Tree

BOX = "figure"
_NUMERAL = re.compile(r"\d+(?:[.,'\s]\d+)*")
_MOST_OF_THE_GAP = 0.9  # a rounding that explains this much of a wrong answer is its cause


class Figure(NamedTuple):
    """A student's value for a step. `unit` is that of the last digit that they typed."""

    value: float
    unit: float

    @property
    def is_fine(self) -> bool:
        """With fewer than three digits, a wrong figure may pass for the right one."""
        return abs(self.value) >= 99.5 * self.unit

    def stands_for(self, value: float) -> bool:
        gap = abs(value - self.value) / self.unit
        is_cut_short = self.is_fine and abs(self.value) < abs(value) and gap < 1 - 1e-6
        return gap <= 0.5 + 1e-6 or is_cut_short


def mark_to_trace(question: Question, marking: Marking) -> Mark | None:
    """The first wrong answer that has a working, and is none of the author's own mistakes."""
    wrong = [mark for mark in marking.marks if mark.verdict == "wrong"]
    targets = _targets(question, marking) if wrong else {}
    for mark in (x for x in wrong if x.part in targets):
        if mark.mistake not in map(mistake_id, range(len(targets[mark.part].mistakes))):
            return mark
    return None


def find_slip(
    question: Question, marking: Marking, figures: Sequence[str | None]
) -> dict[str, Any]:
    """`figures` has the text for each step that was asked, or None for one that was skipped."""
    mark = mark_to_trace(question, marking)
    if not mark:
        return _reply(paragraph(_("There is no wrong answer to look into.")), [])
    return _Search(_targets(question, marking), marking, mark).reply(figures)


def _targets(question: Question, marking: Marking) -> dict[str, Numeric]:
    key = question._key()
    found = {mark.part: key.get(mark.part, key.get("")) for mark in marking.marks}
    return {part: x for part, x in found.items() if isinstance(x, Numeric) and x._step}


def _reply(html: str, figures: Sequence[str | None], ask: str = "") -> dict[str, Any]:
    return {"html": html, "ask": ask, "figures": list(figures)}


class _Search:
    def __init__(self, targets: Mapping[str, Numeric], marking: Marking, mark: Mark) -> None:
        self.mark, self.target = mark, targets[mark.part]
        steps = {part: x._step for part, x in targets.items() if x._step}
        self.last = steps[mark.part]
        assert self.last.record
        self.solution = Solution(self.last.record, {steps[x]: targets[x]._asked for x in steps})

        before = marking.marks[: marking.marks.index(mark)]
        read = {
            steps[x.part]: x for x in before if x.part in steps and isinstance(x.reading, float)
        }
        # What we take each earlier answer to be, and all that they wrote, which may be rounded.
        self.own = {x: x.value if m.verdict == "right" else m.reading for x, m in read.items()}
        self.written = {step: m.reading for step, m in read.items()}
        earned = (step for step, m in read.items() if m.earned)
        self.settled = {x for step in earned for x in walk(step, self.own.keys() - {step})}
        needed = set(walk(self.last, self.own)) - self.settled - {*self.own, self.last}
        self.to_ask = [step for step in self.solution.outline.shown if step in needed]

    def reply(self, texts: Sequence[str | None]) -> dict[str, Any]:
        remark = _(
            "Let us see how you came to {typed} for {name}.",
            typed=code_font(self.mark.typed[:60]),
            name=_named(self.last),
        )
        for at, step in enumerate(self.to_ask):
            ask = _("What did you get for {name}?", name=_named(step))
            if at == len(texts):
                return _reply(paragraph(remark), texts, ask)
            if (text := texts[at]) is None:
                remark = _("We will pass over that step.")
                continue
            try:
                readings = _read(text, step)
            except Unreadable as error:
                cause = str(error) if text.strip() else _("it is empty")
                remark = could_not_read(Mark(BOX, "unreadable", text, error), cause)
                return _reply(paragraph(remark), texts[:at], ask)
            if finding := self._finding(step, readings):
                return _reply(finding, texts[: at + 1])
            remark = self._accepted(step)
        return _reply(self._in_the_last_step(), texts[: len(self.to_ask)])

    def _finding(self, step: Node, readings: Sequence[Figure]) -> str:
        """Nothing if the figure will do, and then it is noted for the steps that follow."""
        fair = (x for value in self._fair_values(step) for x in readings if x.stands_for(value))
        if not (figure := next(fair, None)):
            likeliest = min(readings, key=lambda x: abs(_size(x.value) - _size(step.value)))
            return self._wrong(step, likeliest)
        self.written[step] = figure.value
        if figure.is_fine or math.isclose(figure.value, step.value):
            self.settled.add(step)
        rounded = self._rounded_too_soon(step)
        return self._too_rough(rounded) if rounded else ""

    def _fair_values(self, step: Node) -> Iterator[float]:
        """They may have gone on from a figure as they wrote it, or as the calculator held it."""
        choices = [{}, self.written, *({x: value} for x, value in self.written.items())]
        for route in (step, *step.also):
            values = (self._value(route, figures) for figures in choices)
            yield from filter(math.isfinite, values)
        if step.op == "step" and math.isclose(self._value(step, {}), step.value):
            yield from _rounded_in(supplied.ByHand(step))

    def _value(self, node: Node, figures: Mapping[Node, float]) -> float:
        with suppress(*NO_VALUE):  # their figures may lead nowhere
            return float(Tree(node, {**self.own, **figures}).value())
        return math.nan

    def _rounded_too_soon(self, step: Node) -> Node | None:
        """The step to blame, if the figures so far lead to their answer with no other slip."""

        def gap(figures: Mapping[Node, float]) -> float:
            return abs(self._value(self.last, figures) - float(self.mark.reading))

        whole = gap({})
        slack = min(max(self.target.within, (1 - _MOST_OF_THE_GAP) * whole), whole / 2)
        if not any(gap(x) <= slack for x in ({step: self.written[step]}, self.written)):
            return None
        asked = (x for x in self.to_ask if x in self.written)
        return next((x for x in asked if gap({x: self.written[x]}) < whole / 2), step)

    # What is found, in words

    def _accepted(self, step: Node) -> str:
        figure = code_font(plain(self.written[step]))
        if step in self.settled:
            return _("{figure} is right.", figure=figure)
        return _("{figure} is right, as far as its few digits show.", figure=figure)

    def _too_rough(self, step: Node) -> str:
        cause = _(
            "It is rounded too far, and that is what moved your answer. Keep every digit in the "
            "calculator until the last step."
        )
        return self._shown(step, plain(self.written[step]), cause, is_sure=True)

    def _wrong(self, step: Node, figure: Figure) -> str:
        root = step
        if not step.record:  # an annuity, which no author declared
            record, root = self.solution.record, made("step", step)
            root.record = replace(record, items=[*record.items, root])
            root.declared, root.name, root.symbol = step.kind, name_of(step), in_letters(step)
        # A count is exact, however few digits it has.
        unit = 0.01 if isinstance(step.value, int) else figure.unit
        found = None
        for figures in self._held_still():
            with suppress(*NO_VALUE):
                tree = Tree(root, figures)
                found = found or Diagnosis(tree, tree.value(), unit / 2, unit).explain(figure.value)
        return self._shown(step, plain(figure.value), _cause(found, (step, root)))

    def _in_the_last_step(self) -> str:
        diagnoses = filter(None, map(self.target._diagnosis, self._held_still()))
        found = next(filter(None, (x.explain(self.mark.reading) for x in diagnoses)), None)
        html = self._shown(self.last, self.mark.typed[:60], _cause(found, [self.last]))
        has_figures = any(step in self.written for step in self.to_ask)
        return paragraph(_("The figures that you gave me are right.")) * has_figures + html

    def _held_still(self) -> Iterator[dict[Node, float]]:
        """The steps that cannot hold the slip: with all their digits, and then as written."""
        steps = [x for x in self.settled if x in self.solution.outline.number]
        exact = {**self.own, **{x: self._value(x, {}) for x in steps}}
        yield exact
        if (rough := exact | {x: self.written.get(x, exact[x]) for x in steps}) != exact:
            yield rough

    def _shown(self, step: Node, typed: str, cause: str, is_sure: bool = False) -> str:
        outline, known = self.solution.outline, {*self.settled, *self.own}
        unchecked = (set(walk(step, known)) - known - {step}) & outline.number.keys()
        if is_sure or not unchecked:
            where = _("Here is the slip.")
        else:
            where = _("The slip is in this step, or in an earlier one that we could not check.")
        what = _("You have {figure} for {name}.", figure=code_font(typed), name=_named(step))
        number = outline.number[step]
        entry = [step] if step in outline.shown else outline.entries[number - 1]
        html = (
            f'<p><b>{where}</b> {what} {cause}</p><div class="finseq-working">'
            f'<ol class="finseq-steps" start="{number}"><li class="finseq-step">'
            f"{self.solution.entry_html(entry)}</li></ol></div>"
        )
        theirs = self._value(step, {})
        if math.isfinite(theirs) and not math.isclose(theirs, step.value):
            figure = trimmed(theirs, usual_places(step.kind, theirs), step.kind)
            html += paragraph(
                _("From your own earlier answers, it comes to {figure}.", figure=figure)
            )
        return html


def _read(text: str, step: Node) -> list[Figure]:
    values = read_number(text, percent=step.kind == "rate", question=name_of(step))
    finest = 10.0 ** -usual_places(step.kind, step.value)
    numerals = _NUMERAL.findall(text.rpartition("=")[2])
    digits = len(re.sub(r"\D", "", numerals[0]).lstrip("0")) if len(numerals) == 1 else 0

    def unit(value: float) -> float:
        if not (digits and value):  # a sum, or nought, is taken at its word
            return finest
        return max(finest, min(1, 10.0 ** (math.floor(math.log10(abs(value))) + 1 - digits)))

    return [Figure(value, unit(value)) for value in values]


def _named(step: Node) -> str:
    letters = f", ${in_letters(step)}$" if step.symbol or step.annuity else ""
    return inline(one_line(name_of(step) + letters))


def _cause(found: Found | None, here: Sequence[Node]) -> str:
    """It points to the solution only for a slip in a step that is not on show."""
    if not found:
        return ""
    is_here = any(slip.step in here for slip in found.slips)
    return inline(one_line(slip_sentence(found) if is_here else slip_words(found)))
