"""What stands first in a page's head, so that Python starts while the styles are on their way."""

import json
import re
from collections.abc import Collection, Sequence
from functools import cache
from html import escape
from pathlib import Path

from finseq_book._text.language import current
from finseq_book._translate.package import script_words
from finseq_book.site._prepared import first_explorer
from finseq_book.site._scripts import INLINE
from finseq_book.site._special_pages import APART


def words_script(left_out: Collection[str] = ()) -> str:
    """A translation's "</script>" must not end it."""
    groups = {name: group for name, group in script_words().items() if name not in left_out}
    words = json.dumps(groups, ensure_ascii=False, separators=(",", ":"))
    return f"const FINSEQ_WORDS = {words};".replace("<", r"\u003c")


@cache  # an edition's folder is named by its contents
def _words_for(script: Path, _language: str) -> str:
    # Minifying renames WORDS, but not its groups.
    used = set(re.findall(r"\.(\w+)", script.read_text(encoding="utf-8")))
    return words_script({*APART, "lecture"} - used)


def opening_tags(script: str, specs: Sequence[str], prepared: str, edition: Path) -> str:
    attributes = {
        "src": script,
        "onerror": "finseq.showThatScriptsAreGone()",
        "data-panels": "yes" if specs else "",
        "data-prepared": prepared,
    }
    written = " ".join(f'{name}="{escape(value)}"' for name, value in attributes.items() if value)
    # What a page needs even if a deploy has removed its other scripts.
    inline = (edition / INLINE).read_text(encoding="utf-8")
    words = _words_for(edition / Path(script).name, current())
    # Not asynchronous, or it would often run only after the page's first and longest layout.
    tags = f"<script>{words}</script><script>{inline}</script><script {written}></script>"
    first = first_explorer(specs)
    if first is None:
        return tags
    # Otherwise the browser stops parsing, again and again, to draw the little that it has.
    return f'{tags}<link rel="expect" href="#explorer-{first.name}" blocking="render">'
