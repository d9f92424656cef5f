"""The words of replies that kinds share: first how an answer was read, then if it is right."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from html import escape
from typing import Any

from finseq_book._exercise.marks import Mark, mistake_id
from finseq_book._exercise.numeric import Numeric
from finseq_book._text.formats import percent_sign, plain, shift
from finseq_book._text.language import N_, _
from finseq_book._text.markup import doubt_html, one_line, prose
from finseq_book._text.remarks import Doubt
from finseq_book._working.slip_words import slip_sentence, slip_words

VERDICTS = {
    "right": N_("**Right.**"),
    "follows": N_("**Right method.** It follows from your earlier answer, so it earns its mark."),
    "rounded": N_("**Right method.**"),
    "wrong": N_("**Not yet.**"),
}
_ADVICE = {
    "rounded": N_(
        "The gap comes from a factor that was rounded too early. Keep every digit in the "
        "calculator until the last step."
    ),
    "close": N_(
        "Very close: it looks rounded too early. If so, you have the right method. Keep every "
        "digit until the last step."
    ),
    "sign": N_("The size is right, but check the sign."),
    "hundred-times": N_("That is 100 times too large. Remember that 4.5% is the decimal 0.045."),
    "hundredth": N_("That is 100 times too small. Remember that 4.5% is the decimal 0.045."),
}
_NUMBER_FORM = N_(
    "Type one number, such as `1920.31`, `1.920,31` or `4.5%`, or a sum such as `10000/5.47`."
)

is_withheld = ContextVar("answers are withheld", default=False)


@contextmanager
def withholding_answers() -> Iterator[None]:
    """For an assignment, in which a reply may neither show what is right nor cite the solution."""
    token = is_withheld.set(True)
    try:
        yield
    finally:
        is_withheld.reset(token)


def verdict(mark: Mark, authors: Iterable[Any], otherwise: str = "") -> str:
    """`authors` are the replies to the question's own mistakes, in order."""
    advice = {mistake_id(n): reply for n, reply in enumerate(authors)}
    if mark.mistake in _ADVICE:
        advice[mark.mistake] = _(_ADVICE[mark.mistake])
    if mark.found:
        advice[mark.mistake] = (slip_sentence if is_withheld.get() else slip_words)(mark.found)
    words = advice.get(mark.mistake, otherwise if mark.verdict == "wrong" else "")
    return one_line(f"{_(VERDICTS[mark.verdict])} {words}")


def paragraph(html: str) -> str:
    return f"<p>{html}</p>"


def code_font(text: object) -> str:
    return f"<code>{escape(str(text))}</code>"


def could_not_read(mark: Mark, cause: str) -> str:
    if isinstance(mark.reading, Doubt):
        words = _("I cannot mark this as it stands: {cause}.", cause=cause)
        return doubt_html(words, mark.reading.readings, mark.part, tag="span")
    typed = mark.typed[:60] + "…" * (len(mark.typed) > 60)
    if not typed.strip():
        return _("I could not read the answer: {cause}.", cause=escape(cause))
    return _("I could not read {typed}: {cause}.", typed=code_font(typed), cause=escape(cause))


def unread(mark: Mark, cause: str, advice: str) -> str:
    more = "" if isinstance(mark.reading, Doubt) else prose(advice)
    return paragraph(could_not_read(mark, cause)) + more


def read_as(target: Numeric, value: float) -> str:
    in_percent = target.percent and abs(value) < 1e300
    text = plain(shift(value, 2)) + percent_sign() if in_percent else plain(value)
    return _("Read as {value}.", value=code_font(text))


def number_reply(target: Numeric, mark: Mark, otherwise: str) -> str:
    if mark.verdict in ("unreadable", "empty"):
        cause = str(mark.reading or _("it is empty"))
        return unread(mark, cause, _(_NUMBER_FORM))
    words = verdict(mark, target.mistakes, otherwise)
    return f"<p>{read_as(target, mark.reading)}</p>{prose(words)}"
