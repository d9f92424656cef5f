"""Typeset mathematics at build time, so that a page reads at once and without scripts."""

import json
import re
from collections.abc import Mapping
from html import unescape

from finseq_book._translate.package import script_words
from finseq_book.site._assets import mathjax
from finseq_book.site._downloads import BuildError, in_node
from finseq_book.site._scripts import ANGLE

FONT_FOLDER = "FONT_FOLDER"  # stands for the address of MathJax's fonts in the styles
_MATH = re.compile(
    r'(<(?:span|div) class="(?:amsmath )?math\b[^>]*>\s*(?:<span class="eqno">.*?</span>)?)'
    r"(?:\\\(([^<]*?)\\\)|\\\[([^<]*?)\\\])(?=\s*</)",
    re.DOTALL,
)
# A browser would break the line between a formula and its comma.
_BEFORE_PUNCTUATION = re.compile(r'<span class="math\b[^>]*>\\\([^<]*</span>[.,;:?)]+')


def typeset(pages: Mapping[str, str]) -> dict[str, str]:
    """The HTML pages, by name, with each formula drawn and its styles in the page's head."""
    formulas = {name: found for name, html in pages.items() if (found := _formulas(html))}
    done = dict(pages)
    if formulas:
        words = json.dumps(script_words()["spokenMaths"])
        given = json.dumps(list(formulas.values()))
        results = json.loads(in_node("typeset.cjs", mathjax(), words, given=given))
        for name, result in zip(formulas, results, strict=True):
            if result["errors"]:
                raise BuildError(f"{name} has faulty mathematics: {'; '.join(result['errors'])}")
            done[name] = _filled(pages[name], result["html"], result["css"])
    return done


def _formulas(html: str) -> list[tuple[str, bool]]:
    return [
        (_tidied(unescape(inline or display)), bool(display))
        for _, inline, display in _MATH.findall(html)
    ]


def _tidied(tex: str) -> str:
    if r"\tag" in tex or r"\begin{aligned}" in tex:  # Sphinx wraps several lines; a tag forbids it
        tex = re.sub(r"^\\begin\{split\}(.*)\\end\{split\}$", r"\1", tex, flags=re.DOTALL)
    return re.sub(ANGLE, r"\\enclose{actuarial}{\1}", tex)


def _filled(html: str, drawn: list[str], css: str) -> str:
    # MathJax repeats the source on every symbol, which would double the page.
    lean = (re.sub(r' data-(?:latex|semantic)[\w-]*="[^"]*"', "", formula) for formula in drawn)
    html = _BEFORE_PUNCTUATION.sub(r'<span class="finseq-unbroken">\g<0></span>', html)
    html = _MATH.sub(lambda match: match[1] + next(lean), html)
    return html.replace("</head>", f"<style>{' '.join(css.split())}</style></head>", 1)
