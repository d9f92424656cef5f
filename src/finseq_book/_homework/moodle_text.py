"""The book's HTML as Moodle can show it: in a question, and inside a cloze gap."""

import re
from collections.abc import Iterable
from html import escape
from urllib.parse import quote, urlsplit

from finseq_book._text.chapters import chapter_number
from finseq_book._text.plain_tex import without_tex

_MATH = r'<span class="math(?: display)?">.*?</span>'
# A factor such as (1.05) or 2(1.25) is no equation's number, nor is a Spanish (1.500).
_CITED = re.compile(
    rf"{_MATH}|<code>.*?</code>|\((?<![\w)]\()(?<!× \()(\d+)\.([1-9]\d?[a-z]?)\)(?![\^(])",
    re.DOTALL,
)
# Moodle has none of the book's styles. "nolink" keeps its filters from making a picture of (n).
_RESTYLED = {
    '<span class="math">': '<span class="nolink">',
    '<span class="math display">': '<span class="nolink">',
    '<span class="finseq-unbroken">': "<span>",
    "</svg><small>": "</svg><br><small>",
    '<div class="finseq-table" tabindex="0"><table>': '<div style="overflow-x: auto">'
    '<table class="table table-sm table-bordered" style="width: auto">',
}


def front_folder(site: str) -> str:
    """The address of a site's front page, as that of its folder. Nothing stays nothing."""
    if not site:
        return ""
    address = urlsplit(site)
    if address.scheme not in ("http", "https") or not address.netloc:
        raise ValueError(f"the site's address must begin with https://; got {site!r}")
    folder = re.sub(r"[^/]*\.html$", "", address.path).rstrip("/")
    return f"{address.scheme}://{address.netloc}{folder}/"


class Links:
    """Makes links of the equations that a text cites. `missed` tells if one went without."""

    def __init__(self, site: str, pages: Iterable[str]) -> None:
        root = front_folder(site)
        self._pages = {chapter_number(x): f"{root}{quote(x)}.html" for x in pages if site}
        self.has_site, self.missed = bool(site), False

    def __call__(self, html: str) -> str:
        html = _CITED.sub(self._link, html)
        for ours, theirs in _RESTYLED.items():
            html = html.replace(ours, theirs)
        return re.sub(r' class="finseq-[\w -]*"', "", html)

    def _link(self, match: re.Match[str]) -> str:
        chapter, number = match.groups()
        if chapter not in self._pages:
            self.missed |= bool(chapter)
            return match[0]
        address = escape(f"{self._pages[chapter]}#equation-{chapter}-{number}")
        # In a new tab, so that the attempt stays open.
        return f'<a href="{address}" target="_blank" rel="noopener">{match[0]}</a>'


def without_mathjax(html: str) -> str:
    """For a gap's reply, which pops up where MathJax does not look. Harder TeX stays as it is."""
    return re.sub(r'<span class="math">\\\((.*?)\\\)</span>', _as_html, html)


def _as_html(match: re.Match[str]) -> str:
    html = without_tex(match[1])
    return match[0] if html is None else f'<i class="nolink">{html}</i>'


def in_gap(html: str) -> str:
    """Moodle decodes a reply's entities once, and unescapes \\} and \\# but not \\~."""
    text = html.replace("&", "&amp;").replace("}", r"\}").replace("#", r"\#")
    return text.replace("~", "&#126;") + " " * text.endswith(("\\", "&amp;"))


def around_gaps(html: str) -> str:
    """Hides what Moodle would take for a gap, or for the place of one."""
    return re.sub(r"\{(?=#\d+\}|\d*:[A-Z_]+:)", "&#123;", html)
