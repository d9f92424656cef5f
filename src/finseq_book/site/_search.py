"""The search index: every passage of every page, as text. `search.js` does the matching."""

import json
import re
import unicodedata
from collections.abc import Iterator
from itertools import accumulate
from typing import Any, NamedTuple
from urllib.parse import unquote

from bs4 import BeautifulSoup, Tag

INDEX = "search-passages.js"

_ARTICLE = re.compile(r'<article class="bd-article".*</article>', re.DOTALL)
_DRAWINGS = re.compile(r"<(mjx-math|svg)\b.*?</\1>", re.DOTALL)  # most of a page, and no words
_WRITTEN = re.compile(' data-written="[^"]*"')  # a formula, if it is spoken otherwise
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_BLOCKS = (*_HEADINGS, "p", "li", "dt", "dd", "tr", "summary", "caption", "figcaption", "pre")
# Code, what a reader should not stumble on (hints and solutions), and what the page says twice.
_LEFT_OUT = {"cell_input", "hide", "finseq-help", "finseq-reversed", "toctree-wrapper"}
_LEFT_OUT |= {"headerlink", "finseq-precision"}
_SIGNS = {"msub": "_", "msup": "^", "msubsup": "_^", "munderover": "_^", "mfrac": "/"}
_ACCENTS = {"¨": "\N{COMBINING DIAERESIS}", "¯": "\N{COMBINING MACRON}"}


class Passage(NamedTuple):
    anchor: str
    kind: str  # heading, prose, figures, equation, example, exercise or symbol
    text: str
    section: str  # the heading above it
    number: str = ""  # of an equation, an example or an exercise


def indexed(html: str) -> tuple[str, list[Passage]]:
    """A typeset page's passages, and the page with an id on each, for a result to open at."""
    found = _ARTICLE.search(html)
    if not found:
        return html, []
    # Blanks keep every tag's position, so that an id can go in with no other change to the page.
    article = _DRAWINGS.sub(lambda drawing: f"<!--{' ' * (len(drawing[0]) - 7)}-->", found[0])
    lines = list(accumulate((len(line) + 1 for line in article.split("\n")), initial=found.start()))
    passages, pieces, copied, section = [], [], 0, ""
    for count, (tag, kind, text, number) in enumerate(_read(BeautifulSoup(article, "html.parser"))):
        if not (text := re.sub(r" (?=[.,;:)](?!\d))", "", " ".join(text.split()))):
            continue
        if kind == "heading":
            section = text
            tag = tag.parent if tag.parent and tag.parent.name == "section" else tag
        if not (anchor := str(tag.get("id", ""))):
            anchor = f"passage-{count}"
            after_name = lines[(tag.sourceline or 1) - 1] + (tag.sourcepos or 0) + 1 + len(tag.name)
            pieces += [html[copied:after_name], f' id="{anchor}"']
            copied = after_name
        passages.append(Passage(anchor, kind, text, section, number))
    return _WRITTEN.sub("", "".join(pieces) + html[copied:]), passages


def index_script(pages: dict[str, list[Passage]]) -> str:
    """A script and not JSON, so that search also works in a book opened from disk."""
    compact = json.dumps(pages, ensure_ascii=False, separators=(",", ":"))
    return f"const FINSEQ_PASSAGES = {compact};\n"


def _read(parent: Tag) -> Iterator[tuple[Tag, str, str, str]]:
    """Each passage inside `parent`: its element, its kind, its text and its number."""
    for tag in parent.find_all(True, recursive=False):
        classes = set(tag.get_attribute_list("class"))
        if classes & _LEFT_OUT or tag.name in ("script", "style"):
            continue
        if "finseq-asks" in classes:
            number = re.search(r"\d+(?:\.\d+)?", _words(tag, ".finseq-title > span"))
            text = _words(tag, ".finseq-title, .finseq-question")
            yield tag, "exercise", text, number[0] if number else ""
        elif "finseq-example" in classes:
            for place, (part, kind, text, label) in enumerate(_read(tag)):
                number = None if place else re.match(r"\D*(\d+\.\d+)", _words(part, "strong"))
                yield (part, "example", text, number[1]) if number else (part, kind, text, label)
        elif "finseq-explorer" in classes:
            yield tag, "prose", _words(tag, ".finseq-title, label"), ""
            yield tag, "figures", _words(tag, ".finseq-view"), ""
        elif "math" in classes:
            numbered = re.fullmatch(r"equation-(\d[\w-]*)", str(tag.get("id")))
            yield tag, "equation", _text(tag), numbered[1].replace("-", ".") if numbered else ""
        elif "sig" in classes:
            yield tag, "heading", _words(tag, ".sig-name"), ""
        elif tag.name == "dt":
            yield (
                tag,
                "prose",
                f"{_text(tag).strip()}: {_text(tag.find_next_sibling('dd') or tag)}",
                "",
            )
        elif tag.name == "pre":
            if tag.find_parent(class_="cell_output"):
                yield tag, "figures", tag.get_text(), ""
        elif tag.name in _HEADINGS:
            yield tag, "heading", _text(tag), ""
        elif tag.name == "tr":
            cells = (_text(cell).strip() for cell in tag.find_all(("td", "th")))
            kind = "figures" if tag.find_parent(class_="cell_output") else "prose"
            kind = "symbol" if _defines_symbols(tag) else kind
            yield tag, kind, " · ".join(filter(None, cells)), ""
        elif tag.name in _BLOCKS and not tag.find(_BLOCKS):
            yield tag, "prose", _text(tag), ""
        else:
            yield from _read(tag)


def _defines_symbols(row: Tag) -> bool:
    """As in a table of notation: only symbols in the first cell, and a link to their definition."""
    first = row.select_one(":scope > td:first-child")
    if not first or not row.select_one("td:last-child :is(a, .xref)"):
        return False
    symbols = re.sub(r"[\s,·]", "", _words(first, ".math"))
    return bool(symbols) and symbols == re.sub(r"[\s,·]", "", _text(first))


def _words(tag: Tag, selector: str) -> str:
    return " · ".join(_text(part).strip() for part in tag.select(selector))


def _text(node: Any) -> str:
    """What a reader sees, with MathML put as it would be typed: y_(k+1) = (1+i)^n."""
    if not isinstance(node, Tag):
        return "".join(node.strings)  # nothing, for a comment
    if node.name in ("pre", "style") or _LEFT_OUT & set(node.get_attribute_list("class")):
        return ""
    if written := node.get("data-written"):
        return _text(BeautifulSoup(unquote(str(written)), "html.parser"))
    parts = [_text(child) for child in node.children]
    if node.name in _SIGNS:
        first, *rest = parts
        first = _bracketed(first) if node.name == "mfrac" else first
        scripts = zip(_SIGNS[node.name], rest, strict=False)
        text = first + "".join(sign + _bracketed(part) for sign, part in scripts) + " "
        return re.sub(r"\^([′″]) ", r"\1", text)
    text = "".join(parts)
    if node.name == "mover" and parts[-1] in _ACCENTS:
        return unicodedata.normalize("NFC", parts[0] + _ACCENTS[parts[-1]])
    if node.name == "msqrt":
        return "√" + _bracketed(text)
    if node.name == "mroot":
        return f"{_bracketed(parts[0])}^(1/{parts[1]})"
    if node.name == "mo" and text in ("=", "≈", "<", ">", "≤", "≥"):
        return f" {text} "
    return text + " " * (node.name in (*_BLOCKS, "div", "td", "th", "mtd", "mspace", "br"))


def _bracketed(formula: str) -> str:
    formula = formula.strip()
    return formula if re.fullmatch(r"[\w.,′″*∗]*|\([^()]*\)", formula) else f"({formula})"
