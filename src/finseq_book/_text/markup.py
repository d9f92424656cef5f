"""The little markup that authors may use in views and exercises. All else is escaped."""

import re
from collections.abc import Iterable
from functools import lru_cache
from html import escape

from finseq_book._text.formats import has_decimal_comma

TYPING = 'type="text" autocomplete="off" autocapitalize="off" spellcheck="false"'
_PRESSED = ' aria-pressed="true"'
_REMEMBERED = 1024  # most of what one variant of a question says, the next says too
_BLANK_LINE = re.compile(r"\n\s*\n")
_GROUPING = re.compile(r"(?<=\d),(?=\d{3}(?!\d))")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_INLINE = re.compile(
    r"\$\$(?P<display>.+?)\$\$|\$(?P<inline>[^$]+)\$|`(?P<code>[^`]+)`"
    r"|\*\*(?P<strong>.+?)\*\*|(?<![\w*])\*(?P<em>\w[^*]*)\*|(?P<minus>(?<![^\s(])-(?=\d))",
    re.DOTALL,
)


def scripts(text: str) -> str:
    """Plain text in which _{k} is a subscript and ^{n} a superscript. Fast enough for a slider."""
    if "{" not in text:
        return escape(text)
    text = re.sub(r"_\{([^{}]*)\}", r"<sub>\1</sub>", escape(text))
    return re.sub(r"\^\{([^{}]*)\}", r"<sup>\1</sup>", text)


def prose(text: str) -> str:
    """Paragraphs with **bold**, *italics*, `code`, $TeX$ and $$displayed TeX$$."""
    paragraphs = map(one_line, _BLANK_LINE.split(text.strip()))
    return "".join(f"<p>{inline(paragraph)}</p>" for paragraph in paragraphs)


@lru_cache(maxsize=_REMEMBERED)
def one_line(text: str) -> str:
    """With single spaces. One that must not break, as in a Spanish percentage, stays so."""
    return re.sub(r"[^\S\xa0]+", " ", text.strip())


def inline(text: str) -> str:
    return _inline(text, has_decimal_comma())


@lru_cache(maxsize=_REMEMBERED)
def _inline(text: str, _has_decimal_comma: bool) -> str:
    return _INLINE.sub(_element, escape(text, quote=False))


def _element(match: re.Match[str]) -> str:
    kind = str(match.lastgroup)
    content = match[kind]
    if kind == "minus":
        return "−"
    if kind in ("display", "inline"):
        content = numbers_in_tex(content)
    if kind == "display":
        return rf'<span class="math display">\[{content}\]</span>'
    if kind == "inline":
        return rf'<span class="math">\({content}\)</span>'
    return f"<{kind}>{content if kind == 'code' else _INLINE.sub(_element, content)}</{kind}>"


def numbers_in_tex(tex: str) -> str:
    """TeX would put a space after the comma of 20,000 or 1,05."""
    if not has_decimal_comma():
        return _GROUPING.sub("{,}", tex)
    return re.sub(r"(?:(?<=\d)|\N{NO-BREAK SPACE})\\%", r"\\,\\%", _DECIMAL_COMMA.sub("{,}", tex))


def doubt_html(
    words: str,
    readings: Iterable[tuple[str, str]],
    box: str,
    *,
    chosen: int | None = None,
    tag: str = "div",
) -> str:
    """A question about typed text. Each button holds the text that its reading puts in the box."""
    buttons = "".join(
        f'<button type="button" data-box="{escape(box)}" value="{escape(text)}"'
        f"{_PRESSED * (at == chosen)}>{escape(label)}</button>"
        for at, (label, text) in enumerate(readings)
    )
    kind, role = ("doubt", "alert") if chosen is None else ("kept", "note")
    return (
        f'<{tag} class="finseq-{kind}"><span role="{role}">{escape(words)}</span>'
        f'<span class="finseq-ways">{buttons}</span></{tag}>'
    )


def folded(summary: str, html: str, css_class: str) -> str:
    return f'<details class="{css_class}"><summary>{summary}</summary>{html}</details>'
