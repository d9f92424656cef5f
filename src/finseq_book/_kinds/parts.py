"""A problem in several parts, in which a slip costs its own mark and no others."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from html import escape
from string import ascii_lowercase
from typing import Any, ClassVar

from finseq._tables import keep
from finseq_book._exercise.exports import NO_FOLLOWING, Cloze, Gap, gap_html
from finseq_book._exercise.fingerprints import fingerprint
from finseq_book._exercise.marks import Mark, Marking, Verdict
from finseq_book._exercise.numeric import Numeric, _places
from finseq_book._exercise.question import Question, Stage
from finseq_book._exercise.replies import VERDICTS, could_not_read, read_as, verdict
from finseq_book._text.formats import money, number, percent_sign
from finseq_book._text.language import _
from finseq_book._text.markup import TYPING, inline, prose
from finseq_book._working.nodes import Node
from finseq_book._working.solution import Solution
from finseq_book._working.supplied import routes

GAP = "___"


@dataclass(frozen=True, eq=False)
class Blank(Numeric):
    """One number to fill in, worth one mark. It takes the same terms as `Number`.

    With a step as its `working`, it follows from the earlier blanks that the step is made from: an
    answer that is worked rightly from the student's own figures earns its mark. `answer` may then
    be left out. The blanks of one problem share one `Working`, with its steps in their order.

    With no working, list those blanks in `uses` and give the `rule` that takes their values. With
    a rule too, `answer` may be left out. If other methods lead to it too, list them in `routes`,
    each as a pair: the earlier blanks that it uses, and its rule.
    """

    answer: Any = None
    __: KW_ONLY
    uses: Sequence["Blank"] = ()
    rule: Callable[..., float] | None = None
    routes: Sequence["Route"] = ()

    def __post_init__(self) -> None:
        if bool(self.uses) != bool(self.rule):
            raise ValueError("give uses and rule together")
        if not all(map(_is_route, self.routes)):
            raise ValueError("routes must be a list of pairs, each ([blanks], rule)")
        if self.answer is None and self.working is not None:
            keep(self, answer=self.working)
        for uses, rule in self._every_route:
            ruled = rule(*(blank.answer for blank in uses))
            if self.answer is None:
                keep(self, answer=ruled)
            elif not self._near(ruled, self.answer):
                raise ValueError(f"rule gives {ruled} from the right values, not {self.answer}")
        super().__post_init__()

    @property
    def _every_route(self) -> list["Route"]:
        return [(self.uses, self.rule), *self.routes] if self.rule else list(self.routes)

    def _follow(self, earlier: Mapping[Node, "Blank"]) -> None:
        """Take the routes from its working, now that it is known which steps are earlier blanks."""
        assert self._step
        found = [([earlier[x] for x in uses], rule) for uses, rule in routes(self._step, earlier)]
        if found[0][0] and not self.rule:
            uses, rule = found.pop(0)
            keep(self, uses=uses, rule=rule)
        keep(self, routes=[*self.routes, *(route for route in found if route[0])])

    def _following(self, earlier: Mapping["Blank", Mark]) -> list[tuple[float, Verdict]]:
        """What each route gives. A value that owes nothing to a slip comes first."""
        found = _followed((self.uses, self.rule), earlier) if self.rule else []
        for route in self.routes:
            # `within` was not chosen for this route, which may magnify a fair rounding.
            for value, earned in _followed(route, earlier):
                found.append((value, earned if self._near(value, self.answer, 5) else "follows"))
        return sorted(found, key=lambda x: x[1] != "right")


Route = tuple[Sequence[Blank], Callable[..., float]]


def _is_route(route: object) -> bool:
    match route:
        case [[_, *_] as uses, rule]:
            return callable(rule) and all(isinstance(blank, Blank) for blank in uses)
    return False


def _followed(route: Route, earlier: Mapping[Blank, Mark]) -> list[tuple[float, Verdict]]:
    """What the rule gives from the student's figures, and from ours where they gave none."""
    uses, rule = route
    given = {x: earlier[x] for x in uses if isinstance(earlier[x].reading, float)}
    slips = [mark for mark in given.values() if mark.verdict != "right"]
    # Zeros would follow from each other with no work at all.
    if not given or any(mark.reading == 0 for mark in slips):
        return []
    try:
        value = float(rule(*(given[x].reading if x in given else x.answer for x in uses)))
    except (ArithmeticError, TypeError, ValueError):  # the slip leads nowhere
        return []
    return [(value, "follows" if slips else "right")] if math.isfinite(value) else []


@dataclass(frozen=True)
class Part:
    """One part of a problem: its `text`, and then its `blanks` or a `table` to complete.

    Each `___` in the text takes the next blank, and a blank with none follows the text. A table
    maps each heading to its cells: text, numbers, None or blanks. If its blanks have a working,
    `solution` adds a word after their steps. If not, it is the solution, and without one the text
    with its blanks filled in serves.
    """

    text: str
    blanks: Sequence[Blank] = ()
    __: KW_ONLY
    table: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    solution: str = ""

    def __post_init__(self) -> None:
        if len({len(cells) for cells in self.table.values()}) > 1:
            raise ValueError("the columns of table must have one length")
        if self.text.count(GAP) > len(self.blanks) or not self._labels():
            raise ValueError("a Part needs a Blank, and one for each ___ in its text")

    def _labels(self) -> dict[Blank, str]:
        """Its blanks in reading order, each with the words that tell it from the others."""
        several = len(self.blanks) > 1
        labels = {
            blank: _("blank {number}", number=n) * several for n, blank in enumerate(self.blanks, 1)
        }
        for row in zip(*self.table.values(), strict=True):
            for heading, cell in zip(self.table, row, strict=True):
                if isinstance(cell, Blank):
                    labels[cell] = f"{heading}, {next(iter(self.table))} {_cell(row[0])}"
        return labels

    def _text_html(self, show: Callable[[Blank], str]) -> str:
        text = self.text.rstrip() + f" {GAP}" * (len(self.blanks) - self.text.count(GAP))
        html, *rest = prose(text).split(GAP)
        for blank, words in zip(self.blanks, rest, strict=True):
            stop = words[:1] if words[:1] in ".,;:?)" else ""  # it must not start a line
            html += f'<span class="finseq-unbroken">{show(blank)}{stop}</span>{words[len(stop) :]}'
        return html

    def _table_html(self, show: Callable[[Blank], str]) -> str:
        if not self.table:
            return ""
        head = "".join(f'<th scope="col">{inline(heading)}</th>' for heading in self.table)
        body = "".join(
            f'<tr><th scope="row">{_cell(name)}</th>'
            + "".join(f"<td>{show(x) if isinstance(x, Blank) else _cell(x)}</td>" for x in cells)
            + "</tr>"
            for name, *cells in zip(*self.table.values(), strict=True)
        )
        return (
            f'<div class="finseq-table" tabindex="0"><table><thead><tr>{head}</tr></thead>'
            f"<tbody>{body}</tbody></table></div>"
        )


@dataclass(frozen=True, kw_only=True)
class Parts(Question):
    """A `question` that sets the scene, and the `parts` to answer. `solution` adds a last word."""

    parts: Sequence[Part]
    solution: str = ""

    _kind: ClassVar[str] = "parts"

    def __post_init__(self) -> None:
        if not 1 <= len(self.parts) <= len(ascii_lowercase):
            raise ValueError("parts must be a list of 1 to 26 of Part")
        seen: set[Blank] = set()
        for blank in self._blanks.values():
            if blank in seen or not all(seen.issuperset(x[0]) for x in blank._every_route):
                raise ValueError("a Blank is asked once, and after every blank that it uses")
            seen.add(blank)
        if len({step.record for step in self._steps.values()}) > 1:
            raise ValueError("the blanks of one problem must share one Working")
        earlier: dict[Node, Blank] = {}
        for blank, step in self._steps.items():
            blank._follow(earlier)
            earlier[step] = blank

    @cached_property
    def _steps(self) -> dict[Blank, Node]:
        return {blank: blank._step for blank in self._blanks.values() if blank._step}

    @cached_property
    def _by_letter(self) -> dict[str, dict[str, Blank]]:
        """Each part's blanks by name: "a" if it has one, and else "a1", "a2" and so on."""
        named = {}
        for letter, part in zip(ascii_lowercase, self.parts, strict=False):
            blanks = list(part._labels())
            named[letter] = {
                letter + str(n) * (len(blanks) > 1): x for n, x in enumerate(blanks, 1)
            }
        return named

    @cached_property
    def _blanks(self) -> dict[str, Blank]:
        return {name: blank for part in self._by_letter.values() for name, blank in part.items()}

    @cached_property
    def _labels(self) -> dict[Blank, str]:
        return {blank: label for part in self.parts for blank, label in part._labels().items()}

    @property
    def _fields(self) -> Mapping[str, str]:
        return {name: f"({name})" for name in self._blanks}

    @property
    def _boxes_below(self) -> Mapping[str, str]:
        return {}

    def _question_html(self) -> str:
        return self._html(
            lambda name, blank: (
                f'<span class="finseq-blank"><small>{name}: {_closeness(blank)}</small></span>'
            )
        )

    def _form_html(self) -> str:
        def box(name: str, blank: Blank) -> str:
            label = ", ".join(
                filter(None, [_("Part ({letter})", letter=name[0]), self._labels[blank]])
            )
            return (
                f'<input {TYPING} name="{name}" aria-label="{escape(label.replace("$", ""))}" '
                f'placeholder="{_closeness(blank)}">'
            )

        return self._html(box)

    def _html(self, gap: Callable[[str, Blank], str]) -> str:
        gaps = {
            blank: gap(name, blank) + percent_sign() * blank.percent
            for name, blank in self._blanks.items()
        }
        show = gaps.__getitem__
        parts = (part._text_html(show) + part._table_html(show) for part in self.parts)
        advice = _("Each blank shows how close you must come.")
        precision = f'<p class="finseq-precision">{advice}</p>'
        return prose(self.question) + _lettered(list(parts)) + precision

    def _worked(self) -> Solution | None:
        record = next((step.record for step in self._steps.values()), None)
        return record and Solution(record, {x: b._asked for b, x in self._steps.items()})

    def _solution_html(self) -> str:
        def filled(blank: Blank) -> str:
            step = blank._step
            if solution and step and step.kind != "amount":  # which keeps its cents in a column
                return f"<strong>{solution.figures.answer(step)}</strong>"
            return f"<strong>{blank._written()}</strong>"

        solution = self._worked()
        shown = [("", False)] * len(self.parts)
        if solution:
            answers = [[x._step for x in part._labels() if x._step] for part in self.parts]
            bold = [x._step for part in self.parts for x in part.blanks if x._step]
            shown = solution.of_parts(answers, bold)
        worked = []
        for part, (steps, has_answers) in zip(self.parts, shown, strict=True):
            words = prose(part.solution) if part.solution else ""
            if any(x._step for x in part._labels()):
                is_whole = has_answers and all(x._step for x in part.blanks)
                words = words if is_whole else part._text_html(filled) + words
            worked.append(steps + (words or part._text_html(filled) * (not steps)))
            worked[-1] += part._table_html(filled)
        html = _lettered(worked) + (prose(self.solution) if self.solution else "")
        return solution.html(solution.givens_html() + html) if solution else html

    def _is_fair(self) -> bool:
        return all(blank._is_fair() for blank in self._blanks.values())

    def _identity(self) -> Hashable:
        return fingerprint(self), *(blank._written() for blank in self._blanks.values())

    def _mark(self, typed: Mapping[str, str]) -> Marking:
        marks: dict[Blank, Mark] = {}
        for part, blanks in zip(self.parts, self._by_letter.values(), strict=True):
            for name, blank in blanks.items():
                text, asked = typed.get(name, ""), f"{self.question} {part.text}"
                following, own = blank._following(marks), self._own_figures(marks)
                briefly = sum(x.verdict == "wrong" for x in marks.values()) > 1  # to stay prompt
                marks[blank] = blank._mark_text(name, text, following, asked, own, briefly)
        return Marking(tuple(marks.values()))

    def _own_figures(self, marks: Mapping[Blank, Mark]) -> dict[Node, float]:
        read = {x: mark for x, mark in marks.items() if isinstance(mark.reading, float)}
        return {
            self._steps[blank]: blank.answer if mark.verdict == "right" else mark.reading
            for blank, mark in read.items()
            if blank in self._steps
        }

    def _reply_html(self, marking: Marking) -> str:
        if all(mark.verdict == "empty" for mark in marking.marks):
            return prose(_("Fill in a blank first. You may check as you go."))
        marks = {mark.part: mark for mark in marking.marks}
        lines = "".join(
            f'<li data-mark="{mark}">{words}</li>'
            for letter, blanks in self._by_letter.items()
            for mark, words in self._part_reply(letter, [marks[name] for name in blanks])
        )
        score = _("Marks: {earned} out of {count}.", earned=marking.earned, count=len(marks))
        head = f"{_(VERDICTS['right'])} {score}" if marking.solved else score
        return f'{prose(head)}<ul class="finseq-marks">{lines}</ul>'

    def _part_reply(self, letter: str, marks: list[Mark]) -> Iterable[tuple[str, str]]:
        """One line if all of it is right, and else a line for each blank that needs a word."""
        verdicts = [mark.verdict for mark in marks]
        if set(verdicts) == {"empty"}:
            yield "empty", f"({letter}) " + _("Not answered yet.")
            return
        if len(marks) > 1 and set(verdicts) == {"right"}:
            yield "right", f"({letter}) {inline(_(VERDICTS['right']))}"
        elif len(marks) > 1 and "right" in verdicts:
            earned = sum(mark.earned for mark in marks)
            score = _("This part earns {earned} out of {count}.", earned=earned, count=len(marks))
            yield "right", f"({letter}) {score}"
        for mark in marks:
            if mark.verdict == "empty" or (mark.verdict == "right" and len(marks) > 1):
                continue
            blank = self._blanks[mark.part]
            label = self._labels[blank]
            place = (
                f"({letter}) {inline(label[:1].upper() + label[1:])}." if label else f"({letter})"
            )
            if mark.verdict == "unreadable":
                words = could_not_read(mark, str(mark.reading))
            else:
                words = f"{read_as(blank, mark.reading)} {inline(verdict(mark, blank.mistakes))}"
            yield mark.verdict, f"{place} {words}"

    def _letter_of(self, part: str) -> str:
        return part[0]

    def _mistake_words(self, part: str) -> Sequence[str]:
        return list(self._blanks[part].mistakes)

    def _key(self) -> Mapping[str, Numeric]:
        return self._blanks

    def _stages(self) -> Sequence[Stage]:
        def filled(blank: Blank) -> str:
            return f"<strong>{blank._written()}</strong>"

        solution, stages, start = self._worked(), [], 0
        for letter, part in zip(ascii_lowercase, self.parts, strict=False):
            steps, own = [x._step for x in part._labels()], []
            if solution:
                end = max([start, *(solution.outline.number[x] for x in steps if x)])
                own, start = solution.stages(range(start, end)), end
            if not (own and all(steps)):
                words = prose(part.solution) if part.solution else part._text_html(filled)
                own.append((words + part._table_html(filled), True))
            stages += [Stage(*stage, letter) for stage in own]
        return stages

    def _export(self) -> Cloze:
        html = self._html(lambda name, blank: gap_html(_closeness(blank)))
        note = NO_FOLLOWING * any(blank.rule for blank in self._blanks.values())
        return Cloze(html, list(self._gaps()), self._solution_html(), note)

    def _gaps(self) -> Iterator[Gap]:
        """A student works on from what they typed, which was rounded: once, or at every part."""
        once: dict[Blank, float] = {}
        always: dict[Blank, float] = {}
        for blank in self._blanks.values():
            carried = _ruled(blank, once), _ruled(blank, always)
            places = _places(blank.within) if blank.within else 12
            once[blank], always[blank] = round(blank.answer, places), round(carried[1], places)
            yield Gap(blank, carried if blank.rule and blank.within else ())


def _ruled(blank: Blank, typed: Mapping[Blank, float]) -> float:
    with suppress(ArithmeticError, ValueError):  # a small figure may round to zero
        if blank.rule:
            return float(blank.rule(*(typed[x] for x in blank.uses)))
    return float(blank.answer)


def _closeness(blank: Blank) -> str:
    return f"± {blank._tolerance}" if blank.within else _("exact")


def _lettered(items: Sequence[str]) -> str:
    return f'<ol class="finseq-lettered" type="a">{"".join(f"<li>{x}</li>" for x in items)}</ol>'


def _cell(value: Any) -> str:
    if value is None or isinstance(value, str):
        return inline(value or "")
    return money(value) if isinstance(value, float) else number(value)
