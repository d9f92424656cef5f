"""An explorer's controls.

A host sends each one's *setting*: what its input holds, such as 3 or "3,5" for a percentage.
`_read` turns that into its *value*, and `_setting` goes the other way.
Links and presets hold values. A slider's limits, and the numbers in a text, come in at the call.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import KW_ONLY, dataclass
from datetime import date
from functools import lru_cache, partial
from typing import Any

from finseq import _checks as check
from finseq._tables import keep
from finseq_book._draw.axes import round_up
from finseq_book._text import formats
from finseq_book._text.formats import plain, shift
from finseq_book._text.language import ENGLISH, N_, _, current
from finseq_book._text.numerals import Convention, converted
from finseq_book._text.remarks import Doubt, Unreadable
from finseq_book._text.restyling import authors_figures, authors_formula, restyled
from finseq_book._text.table_choices import with_latest_choices
from finseq_book._text.typed_dates import read_date
from finseq_book._text.typed_flows import MOST_ROWS, Flows
from finseq_book._text.typed_lists import read_amounts, read_chances, read_list
from finseq_book._text.typed_numbers import read_amount, read_rate

_REACH = 4  # a typed count may be this many times the slider's top, which keeps a view quick
MAX_TEXT = 400
_MAX_FLOWS_TEXT = 500 * MOST_ROWS
FLOWS_HELP = N_(
    "A date or a period, then an amount, on each line: 15/03/2027; −250. "
    "Or paste a table in place of these, from a spreadsheet or your bank."
)
# The box of an amount would read 208.333 as thousands, so it shows 208.3330.
_THREE_DECIMALS = re.compile(r"^-?[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9])")
_READERS: dict[str, Callable[[str], Any]] = {
    "text": str,
    "amounts": read_amounts,
    "decimals": partial(read_list, per=1),
    "percentages": partial(read_list, per=100),
    "per_thousand": partial(read_list, per=1_000),
    "chances": read_chances,
    "date": read_date,
    "flows": Flows,
}


@dataclass(frozen=True)
class Slider:
    """A slider from `low` to `high`, with a box that takes exact values, also beyond those ends.

    With `percent`, 0.03 shows as 3%. A value must be `above` or at `least` one limit, and `below`
    or at `most` another, where they are given; the reader is told so in the box's own units.

    With whole numbers and no `step` it is a count, and gives an int from `low` to four times
    `high`, unless `least` or `most` says otherwise.

    The box of a count or an amount reads 1,500 as thousands and asks about 1.500, and in Spanish
    the other way round. An amount is a slider that reaches 1,000, or reaches 100 in steps of 1 or
    more. Any other box reads both as decimals.

    A screen reader says the `units` after the value. The book can translate the usual ones, such
    as "euros", "years" and "periods".
    """

    value: float
    low: float
    high: float
    __: KW_ONLY
    step: float | None = None
    percent: bool = False
    label: str = ""
    above: float | None = None
    least: float | None = None
    below: float | None = None
    most: float | None = None
    units: str = ""

    def __post_init__(self) -> None:
        for name in ("value", "low", "high"):
            check.number(name, getattr(self, name))
        if not self.low <= self.value <= self.high or self.low == self.high:
            raise ValueError(f"a Slider needs low ≤ value ≤ high, and low < high; got {self}")
        if self.step is not None:
            check.amount("step", self.step)
        for name in ("above", "least", "below", "most"):
            if getattr(self, name) is not None:
                check.number(name, getattr(self, name))
        if self._broken_limit(self.low) or self._broken_limit(self.high):
            raise ValueError(f"a Slider's low and high must lie within its limits; got {self}")

    @property
    def _counts(self) -> bool:
        whole = all(isinstance(end, int) for end in (self.value, self.low, self.high))
        return whole and self.step is None and not self.percent

    @property
    def _step(self) -> float:
        return self.step or (1 if self._counts else round_up((self.high - self.low) / 200))

    @property
    def _reads_thousands(self) -> bool:
        size = max(abs(self.low), abs(self.high))
        is_amount = size >= 1_000 or (size >= 100 and self._step >= 1)
        return self._counts or (is_amount and not self.percent)

    def _track(self) -> tuple[float, float, float]:
        """The low end, high end and step, as shown."""
        return self._setting(self.low), self._setting(self.high), self._setting(self._step)

    def _setting(self, value: float) -> float:
        return shift(value, 2 * self.percent)

    def _text(self, value: float) -> str:
        """What the box shows, which it must read back as the same value."""
        text = plain(self._setting(value), separators=False)
        if not self._reads_thousands:
            return text
        return _THREE_DECIMALS.sub(r"\g<0>0", text) if _THREE_DECIMALS.match(text) else plain(value)

    def _quoted(self, value: float) -> str:
        return quoted(value, percent=self.percent, separators=self._reads_thousands)

    def _read(self, setting: Any) -> float:
        if not isinstance(setting, str):
            return self._checked(shift(check.number(self.label, setting), -2 * self.percent))
        try:
            if self._reads_thousands:
                return self._checked(read_amount(setting, label=self.label))
            return self._checked(read_rate(setting, percent=self.percent, label=self.label))
        except Unreadable as error:
            raise _refusal(self, _("{label} must be a number, but {cause}"), error) from error

    def _checked(self, value: float) -> float:
        value = check.number(self.label, value)
        if not self._counts:
            return value
        if not value.is_integer():
            sentence = _("{label} must be a whole number; got {value}")
            raise ValueError(sentence.format(label=mention(self), value=self._quoted(value)))
        return int(self._within_limits(value))

    def _within_limits(self, value: float) -> float:
        if sentence := self._broken_limit(value):
            raise ValueError(sentence)
        return value

    def _broken_limit(self, value: float) -> str:
        least, most = self.least, self.most
        if self._counts:
            least = self.low if least is None else least
            most = max(self.high, _REACH * self.high) if most is None else most
        if self.above is not None and value <= self.above:
            sentence = N_("{label} must be above {above}; got {value}")
        elif self.below is not None and value >= self.below:
            sentence = N_("{label} must be below {below}; got {value}")
        elif (least is None or value >= least) and (most is None or value <= most):
            return ""
        elif most is None:
            sentence = N_("{label} must be {least} or more; got {value}")
        elif least is None:
            sentence = N_("{label} must be at most {most}; got {value}")
        else:
            sentence = N_("{label} must be from {least} to {most}; got {value}")
        limits = {"above": self.above, "below": self.below, "least": least, "most": most}
        texts = {key: self._quoted(x) for key, x in limits.items() if x is not None}
        return _(sentence, label=mention(self), value=self._quoted(value), **texts)


@dataclass(frozen=True)
class Choice:
    """One of several `options`: a list of values, or a dict from each value to its wording.

    It starts at `value`, or else at the first option.
    """

    options: Mapping[Any, str] | Sequence[Any]
    value: Any = None
    __: KW_ONLY
    label: str = ""

    def __post_init__(self) -> None:
        if not self.options or isinstance(self.options, str):
            raise ValueError("options must be a list or a dict with at least one entry")
        if self.value is None:
            keep(self, value=next(iter(self.options)))
        if self.value not in self.options:
            raise ValueError(f"value must be one of the options; got {self.value!r}")

    def _wordings(self) -> dict[str, str]:
        named = self.options if isinstance(self.options, Mapping) else {}
        return {str(option): named.get(option, str(option)) for option in self.options}

    def _setting(self, value: Any) -> str:
        return str(value)

    def _read(self, setting: Any) -> Any:
        by_setting = {str(option): option for option in self.options}
        return by_setting[check.one_of(self.label, setting, by_setting)]


@dataclass(frozen=True)
class Switch:
    """On or off."""

    value: bool = False
    __: KW_ONLY
    label: str = ""

    def _setting(self, value: bool) -> bool:
        return value

    def _read(self, setting: Any) -> bool:
        return check.flag(self.label, setting)


@dataclass(frozen=True)
class Text:
    """A line of text, passed on as typed. Links can set it, so parse it and never run it.

    If it `holds` a list, the function gets the numbers, and links and presets keep the text:

    - "amounts": `20,000; 0; 1,060.50` gives [20000, 0, 1060.5].
    - "decimals": `1.05; 2,5` gives [1.05, 2.5].
    - "percentages": `5.1; 3%` gives [0.051, 0.03].
    - "per_thousand": `20 25` gives [0.02, 0.025]. These are chances of dying, so the reader may
      give survivors instead: `lx: 1000 980`.
    - "chances": `200: 25%; 900: 75%` gives {200: 0.25, 900: 0.75}.

    If it holds a "date", such as `15/03/2027`, `2027-03-15` or `15 March 2027`, the function gets
    a `datetime.date`, and the view shows it in words. A box that starts empty may stay so, and
    then gives None.

    If it holds "flows", it is a box of many lines, each with a time and an amount, or a pasted
    table whose columns the reader can choose. The function gets up to 2,000 pairs (time, amount),
    the earliest first. The times are all dates, or all numbers of periods.

    If the text could mean two things, the function is not called, and the reader is asked.
    """

    value: str = ""
    __: KW_ONLY
    label: str = ""
    holds: str = "text"

    def __post_init__(self) -> None:
        check.one_of("holds", self.holds, _READERS)

    @property
    def _has_lines(self) -> bool:
        return self.holds == "flows"

    def _as_typed(self, value: str) -> str:
        """What the edition's box shows for a default or a preset, which is written in English."""
        if not formats.has_decimal_comma() or not isinstance(value, str) or not value:
            return value
        if self.holds == "text":
            return authors_formula(value)
        with suppress(ValueError):
            meant = self._argument(value)
            text = f"{meant:%d/%m/%Y}" if self.holds == "date" else authors_figures(value)
            if self._argument(text) == meant:
                return text
        return value  # these readers take either convention

    def _from_link(self, text: str, source: Convention, target: Convention) -> str:
        if self.holds == "text":
            return restyled(text, source, target)
        return text if self._has_lines else converted(text, source, target)

    def _argument(self, value: str | date) -> Any:
        if self.holds == "date" and not self.value and not str(value).strip():
            return None
        try:
            contents = _contents(self.holds, str(value), current())
            if self._has_lines and contents.problem:
                raise contents.problem.with_traceback(None)
        except Unreadable as error:
            raise _refusal(self, _("{label} cannot be read: {cause}"), error) from error
        return copy(contents.rows if self._has_lines else contents)  # the function may change it

    def _flows(self, value: str) -> Flows:
        flows: Flows = _contents("flows", value, current())
        return flows

    def _shared(self, value: str) -> str:
        """The text for a link or a file."""
        return self._flows(value).shared() if self._has_lines else value

    def _reading(self, value: str) -> str:
        day = self._argument(value) if self.holds == "date" else None
        return f"{self.label}: {formats.in_words(day)}." if day else ""

    def _setting(self, value: str) -> str:
        return value

    def _read(self, setting: Any) -> str:
        if self._has_lines and isinstance(setting, str):
            if len(setting) > _MAX_FLOWS_TEXT:
                most = formats.number(MOST_ROWS)
                raise ValueError(
                    _(
                        "{label} must be a table of at most {most} rows",
                        label=mention(self),
                        most=most,
                    )
                )
            return with_latest_choices(setting)
        if not isinstance(setting, str) or len(setting) > MAX_TEXT:
            sentence = _("{label} must be text of at most {most} characters")
            raise ValueError(sentence.format(label=mention(self), most=MAX_TEXT))
        return setting


Control = Slider | Choice | Switch | Text


@lru_cache(maxsize=32)  # a list stays the same while the sliders beside it move
def _contents(holds: str, text: str, language: str) -> Any:
    return _READERS[holds](text)


def _refusal(control: Control, sentence: str, cause: Unreadable) -> ValueError:
    if isinstance(cause, Doubt):
        return ValueError(_("In “{label}”, {cause}", label=control.label, cause=cause))
    return ValueError(sentence.format(label=mention(control), cause=cause))


def mention(control: Control) -> str:
    """The label inside a sentence, where a comma of its own would derail the reader.

    Spanish always quotes it, since the sentence cannot agree with its gender and number.
    """
    is_quoted = "," in control.label or current() != ENGLISH
    return _("“{label}”", label=control.label) if is_quoted else control.label


def quoted(value: float, *, percent: bool = False, separators: bool = False) -> str:
    """A number in a message. Only an amount takes separators, since a rate's box misreads them."""
    shown = shift(value, 2 * percent)
    text = plain(shown, separators)
    if 1e-9 <= abs(shown) < 1e-4:
        text = formats.number(shown, 12).rstrip("0")  # 0.000001, where Python has 1e-06
    return ("−" + text[1:] if text[0] == "-" else text) + formats.percent_sign() * percent
