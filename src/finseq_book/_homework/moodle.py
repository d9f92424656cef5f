"""A question bank in Moodle's XML and core question types. docs/moodle.md gives the reasons."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from finseq_book._exercise.exports import (
    NO_CODE,
    NO_FOLLOWING,
    NO_FORMULA,
    PLACE,
    Cloze,
    Essay,
    Gap,
    LeftOut,
    Multichoice,
    Numerical,
)
from finseq_book._exercise.numeric import Numeric
from finseq_book._exercise.question import Question
from finseq_book._homework.drawing import Drawn
from finseq_book._homework.moodle_answers import Answer, answers
from finseq_book._homework.moodle_text import Links, around_gaps, in_gap, without_mathjax
from finseq_book._homework.tolerance import NARROWED, is_narrowed, promised
from finseq_book._text.formats import percent
from finseq_book._text.language import N_, _
from finseq_book._text.markup import inline, prose

_UNLINKED = N_("Without the site's address, the equations that questions cite are not links.")
_LEEWAY = N_("An answer within {tolerance} of the right one also counts, unless it must be exact.")
_LEEWAY_BUT_A = N_("An answer within {tolerance} of the right one also counts, except for A.")
# Optional, and not marked: so 4.5 and 4.5% are both read.
_PERCENT_SIGN = (
    "<units><unit><multiplier>1</multiplier><unit_name>%</unit_name></unit></units>"
    "<unitgradingtype>0</unitgradingtype><showunits>0</showunits>"
)
_ANY_NUMBER = "0:1e30"  # in a gap, "*" makes the importer warn
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class Bank(NamedTuple):
    xml: str
    questions: int
    notes: list[str]  # for the teacher, in plain text: what is left out or changed


def bank(
    drawn: Iterable[Drawn],
    tolerance: float = 0.0,
    site: str = "",
    pages: Iterable[str] = (),
    book: str = "",
) -> Bank:
    """A category for each exercise, under the `book`'s title. Variant n is that of sheet n.

    `tolerance` is a share of the answer. Cited equations are linked if there is a `site`, the
    address of the edition's front page. `pages` are all its chapters, as "notebooks/04-loans".
    """
    writer = Writer(tolerance, site, pages)
    for label, exercise, questions in drawn:
        for question in questions:
            writer.add(label, exercise.title, question)
    return writer.bank(book)


class Writer:
    """Takes a question at a time, so that a page can show progress and stop between two."""

    def __init__(self, tolerance: float = 0.0, site: str = "", pages: Iterable[str] = ()) -> None:
        self._tolerance, self._html = tolerance, Links(site, pages)
        self._categories: dict[str, list[str]] = {}
        self._in_gaps: dict[str, str] = {}  # by reply, since most are the same in every variant
        self._feedbacks: dict[str, str] = {}
        self._noted: dict[str, dict[str, None]] = {
            note: {} for note in (NO_CODE, NO_FORMULA, NO_FOLLOWING, NARROWED)
        }

    def add(self, label: str, title: str, question: Question) -> None:
        export = question._export()
        if export.note:
            self._noted.setdefault(export.note, {})[label] = None
        match export:
            case Numerical():
                kind, body = "numerical", self._numerical(label, export)
            case Multichoice():
                kind, body = "multichoice", self._multichoice(export)
            case Cloze():
                kind, body = "cloze", self._cloze(label, export)
            case Essay():
                kind, body = "essay", self._essay(export)
            case LeftOut():
                return
        heading = f"{label} {title}"[:200].strip()  # a name may have 255 characters
        written = self._categories.setdefault(heading, [])
        name = _("{exercise}, variant {number}", exercise=heading, number=f"{len(written) + 1:03}")
        head = f"<name>{_text(name)}</name>\n{body}{self._hints(question._hints, kind)}"
        written.append(f'<question type="{kind}">{head}</question>\n')

    def bank(self, book: str = "") -> Bank:
        notes = [_(note, labels=", ".join(x)) for note, x in self._noted.items() if x]
        if not self._categories:
            raise ValueError(" ".join([*notes, _("There is no question to put in the bank.")]))
        if self._html.missed and not self._html.has_site:
            notes.append(_(_UNLINKED))
        body = "".join(_category(book, name) + "".join(x) for name, x in self._categories.items())
        xml = f'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n{body}</quiz>\n'
        return Bank(xml, sum(map(len, self._categories.values())), notes)

    def _field(self, tag: str, html: str, more: str = "") -> str:
        return f'<{tag} format="html">{_text(self._html(html))}{more}</{tag}>\n'

    def _hints(self, hints: Sequence[str], kind: str) -> str:
        """Each hint buys one more try, and the last try still earns something."""
        more = "<clearwrong/>" * (kind == "cloze")
        penalty = f"<penalty>{1 / max(3, len(hints) + 1):.7f}</penalty>\n"
        return penalty + "".join(self._field("hint", prose(hint), more) for hint in hints)

    def _answers(self, label: str, gap: Gap, with_slips: bool = False) -> list[Answer]:
        tolerance = 0.0 if gap.strict else self._tolerance
        if is_narrowed(gap.numeric, tolerance):
            self._noted[NARROWED][label] = None
        return answers(gap.numeric, tolerance, gap.carried, with_slips)

    def _leeway(self, gaps: Sequence[Gap]) -> str:
        loose = [x.numeric for x in gaps if x.numeric.within and x.numeric.answer and not x.strict]
        if not self._tolerance or not loose:
            return ""
        words = _LEEWAY_BUT_A if any(gap.strict for gap in gaps) else _LEEWAY
        return prose(_(words, tolerance=percent(promised(loose, self._tolerance), None)))

    def _numerical(self, label: str, question: Numerical) -> str:
        gap = Gap(question.numeric)
        listed = "".join(
            f'<answer fraction="{100 * x.earns}"><text>{x.value}</text>'
            f"<tolerance>{x.tolerance}</tolerance>"
            f"{self._feedback(x.reply)}</answer>"
            for x in self._answers(label, gap, with_slips=True)
        )
        html = question.html + self._leeway([gap]) + _how_to_type([gap.numeric])
        return (
            self._field("questiontext", html)
            + self._field("generalfeedback", question.solution)
            + listed
            + _PERCENT_SIGN * gap.numeric.percent
        )

    def _multichoice(self, question: Multichoice) -> str:
        listed = ""
        for words, reply in question.options:
            feedback = self._field("feedback", "" if reply is True else prose(reply))
            listed += (
                f'<answer fraction="{100 * (reply is True)}" format="html">'
                f"{_text(self._html(words))}{feedback}</answer>"
            )
        return (
            self._field("questiontext", question.html)
            + self._field("generalfeedback", question.solution)
            + f"<single>true</single><shuffleanswers>{question.shuffle:d}</shuffleanswers>"
            + f"<answernumbering>abc</answernumbering>\n{listed}"
        )

    def _cloze(self, label: str, cloze: Cloze) -> str:
        html = cloze.html + self._leeway(cloze.gaps)
        html += _how_to_type([gap.numeric for gap in cloze.gaps])
        text, *rest = around_gaps(self._html(html)).split(PLACE)
        for gap, words in zip(cloze.gaps, rest, strict=True):
            listed = "~".join(map(self._in_gap, self._answers(label, gap)))
            text += f"{{1:NUMERICAL:{listed}}}{words}"
        question = f'<questiontext format="html">{_text(text)}</questiontext>\n'
        return question + self._field("generalfeedback", cloze.solution)

    def _essay(self, question: Essay) -> str:
        return (
            self._field("questiontext", question.html)
            + self._field("generalfeedback", question.solution)
            + "<defaultgrade>0</defaultgrade><responseformat>editor</responseformat>\n"
        )

    def _in_gap(self, answer: Answer) -> str:
        value = _ANY_NUMBER if answer.value == "*" else f"{answer.value}:{answer.tolerance}"
        if answer.reply not in self._in_gaps:
            self._in_gaps[answer.reply] = in_gap(self._html(without_mathjax(inline(answer.reply))))
        return f"{'=' if answer.earns else '%0%'}{value}#{self._in_gaps[answer.reply]}"

    def _feedback(self, reply: str) -> str:
        if reply not in self._feedbacks:
            self._feedbacks[reply] = self._field("feedback", prose(reply))
        return self._feedbacks[reply]


def with_origin(xml: str, origin: str) -> str:
    """In a comment, which Moodle does not import: so the teacher has the seed, and no student."""
    comment = _NOT_IN_XML.sub("", origin).replace("--", "-&#45;")  # a comment cannot hold two
    return xml.replace("<quiz>\n", f"<quiz>\n<!-- {comment} -->\n", 1)


def _how_to_type(numerics: Sequence[Numeric]) -> str:
    """Every site reads a point as a decimal point, but some ask for their own comma instead."""
    words = _(
        "Type a number alone, with no thousands separator and no unit, such as `{point}`. "
        "Only if Moodle refuses the point, use a decimal comma: `{comma}`.",
        point="1234.56",
        comma="1234,56",
    )
    if any(x.percent for x in numerics):
        words += " " + _("Where a percentage is asked for, type `4` for 4%.")
    return f"<p><small>{inline(words)}</small></p>"


def _category(book: str, name: str) -> str:
    """One slash parts two names, and two stand for one."""
    path = "/".join(x.replace("/", "//") for x in ("top", book[:200].strip(), name) if x)
    return f'<question type="category"><category>{_text(path)}</category></question>\n'


def _text(text: str) -> str:
    text = _NOT_IN_XML.sub("", text).replace("]]>", "]]]]><![CDATA[>")
    return f"<text><![CDATA[{text}]]></text>"
