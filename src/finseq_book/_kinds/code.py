"""A question whose answer is a function, written in a notebook or on the page."""

import copy
import re
import textwrap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any, ClassVar, NamedTuple

import numpy as np

from finseq_book._exercise.exports import NO_CODE, LeftOut
from finseq_book._exercise.marks import Mark, Marking, mistake_id
from finseq_book._exercise.question import Program, Question
from finseq_book._exercise.replies import code_font, paragraph, verdict
from finseq_book._text.language import N_, _
from finseq_book._text.markup import prose

_RETURNS_TEXT = N_(
    "It returns text. Return the numbers themselves, and format them only to print them."
)


class Trial(NamedTuple):
    """A case that the student's function failed: what it returned or raised, and what was due."""

    case: tuple[Any, ...]
    got: Any
    expected: Any = None


@dataclass(frozen=True, kw_only=True)
class Code(Question):
    """A function to complete. On each tuple of arguments in `cases` it must agree with `expected`.

    `code` is the source of a worked solution, shown after the words of `solution`; its first `def`
    line is the student's start. `mistakes` maps each reply to a function that makes that mistake.
    """

    code: str
    cases: Sequence[tuple[Any, ...]]
    expected: Callable[..., Any]
    mistakes: Mapping[str, Callable[..., Any]] | None = None

    _kind: ClassVar[str] = "code"

    def __post_init__(self) -> None:
        if not self.cases or not all(isinstance(case, tuple) for case in self.cases):
            raise ValueError("cases must be a list of tuples of arguments")
        self._signature()

    def _source(self) -> str:
        return textwrap.dedent(self.code).strip()

    def _signature(self) -> re.Match[str]:
        signature = re.search(r"^def (\w+)\(.*\):", self._source(), re.MULTILINE)
        if not signature:
            raise ValueError("code must define a function, with its arguments on one line")
        return signature

    @property
    def _program(self) -> Program:
        signature = self._signature()
        return Program(signature[1], signature[0], self._source(), self._try)

    def _question_html(self) -> str:
        return prose(self.question) + _listing(self._signature()[0] + "\n    ...")

    def _solution_html(self) -> str:
        return prose(self.solution) + _listing(self._source())

    def _mark(self, typed: Mapping[str, str]) -> Marking:
        return Marking((Mark("code", "unreadable", mistake="typed"),))

    def _try(self, function: Callable[..., Any]) -> Marking:
        return Marking((self._first_failure(function) or Mark("code", "right"),))

    def _first_failure(self, function: Callable[..., Any]) -> Mark | None:
        for position, case in enumerate(self.cases):
            try:
                got = _call(function, case)
            except Exception as error:  # the student's own fault, to be shown and not raised
                return Mark("code", "wrong", reading=Trial(case, error), mistake="raises")
            if position == 0 and (got is None or got is ...):
                return Mark("code", "empty", reading=Trial(case, got))
            expected = _call(self.expected, case)
            if not _agree(got, expected):
                text = _holds_text(got) and not _holds_text(expected)
                mistake = "text" if text else self._diagnose(function)
                return Mark("code", "wrong", reading=Trial(case, got, expected), mistake=mistake)
        return None

    def _diagnose(self, function: Callable[..., Any]) -> str:
        for position, mistake in enumerate((self.mistakes or {}).values()):
            try:
                if all(_agree(_call(function, case), _call(mistake, case)) for case in self.cases):
                    return mistake_id(position)
            except Exception:  # it fails on a later input, so it is not this mistake
                continue
        return ""

    def _reply_html(self, marking: Marking) -> str:
        mark, name = marking.marks[0], self._signature()[1]
        if mark.mistake == "typed":
            return prose(_("Code is checked in the notebook; text is never run."))
        if mark.verdict == "right":
            reading = _(
                "{name} agrees on all {count} inputs.", name=code_font(name), count=len(self.cases)
            )
        else:
            case, got, expected = mark.reading
            call = code_font(f"{name}({', '.join(map(_as_python, case))})")
            if mark.verdict == "empty":
                advice = _("Replace the dots with your code, and end with `return`.")
                return paragraph(_("{call} returns nothing yet.", call=call)) + prose(advice)
            if mark.mistake == "raises":
                error = code_font(f"{type(got).__name__}: {got}")
                reading = _("{call} stopped with {error}.", call=call, error=error)
            else:
                got, expected = (code_font(_as_python(value)) for value in (got, expected))
                reading = _(
                    "{call} returned {got}, and should return {expected}.",
                    call=call,
                    got=got,
                    expected=expected,
                )
        advice = _(_RETURNS_TEXT) if mark.mistake == "text" else ""
        return paragraph(reading) + prose(verdict(mark, self.mistakes or (), advice))

    def _mistake_words(self, part: str) -> Sequence[str]:
        return list(self.mistakes or ())

    def _export(self) -> LeftOut:
        return LeftOut(NO_CODE)


def _call(function: Callable[..., Any], case: tuple[Any, ...]) -> Any:
    return function(*copy.deepcopy(case))  # a function may change the lists that it is given


def _holds_text(value: Any) -> bool:
    value = value.tolist() if hasattr(value, "tolist") else value
    entries = value if isinstance(value, list | tuple) else [value]
    return any(isinstance(entry, str | bytes) for entry in entries)


def _agree(got: Any, expected: Any) -> bool:
    if _holds_text(got) or _holds_text(expected):
        return isinstance(got, str) and isinstance(expected, str) and got == expected
    try:
        a, b = np.asarray(got, dtype=float), np.asarray(expected, dtype=float)
    except (TypeError, ValueError, OverflowError):
        return False
    allowed = 1e-8 * np.abs(b).max(initial=1)
    return a.shape == b.shape and bool((np.abs(a - b) <= allowed).all())


def _listing(source: str) -> str:
    return f'<pre class="finseq-listing" tabindex="0"><code>{escape(source)}</code></pre>'


def _as_python(value: Any) -> str:
    """Code keeps its points in any language."""
    value = value.tolist() if hasattr(value, "tolist") else value
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_as_python, value[:12]))}{', …' * (len(value) > 12)}]"
    if isinstance(value, int) and value.bit_length() > 600:  # Python refuses to print the longest
        return _("a whole number of hundreds of digits")
    return f"{value:z.10g}" if isinstance(value, float) else f"{value!r:.200}"
