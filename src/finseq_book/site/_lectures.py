"""A chapter's button for its lecture, and the file that the lecture fetches when it is pressed."""

import hashlib
import json
import re
import tomllib
from html import escape
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import quote

from finseq_book._text.language import _
from finseq_book._translate.package import script_words
from finseq_book._workbooks.finding import package_of
from finseq_book.site._example_timelines import example_timeline

_BUTTONS = '<div class="article-header-buttons">'
_BUTTON = re.compile(r'<button type="button" data-action="lecture".*?</button>')
_TEACHES = re.compile(r'class="[^"]*\bfinseq-(?:box-example|box-remember|exercise finseq-asks)\b')


def with_lecture(html: str, file: Path, source: Path) -> str:
    """A page has one if it holds an example, an exercise or what to remember."""
    html = _BUTTON.sub("", html)  # a page that Sphinx did not write again has the last build's
    if not _TEACHES.search(html):
        return html
    notes = file.with_suffix(".slides.json")
    contents = {"words": script_words()["lecture"], **notes_for(source)}
    notes.write_text(json.dumps(contents, ensure_ascii=False), encoding="utf-8")
    # With its version, or a browser's cache would give this page an older build's.
    address = f"{quote(notes.name)}?v={hashlib.sha256(notes.read_bytes()).hexdigest()[:8]}"
    button = (
        f'<button type="button" data-action="lecture" data-notes="{address}" '
        f'title="{escape(_("Show this chapter as slides"))}">{_("Lecture")}</button>'
    )
    return html.replace(_BUTTONS, _BUTTONS + button, 1)


def notes_for(source: Path) -> dict[str, Any]:
    """From the `slides.toml` in the chapter's package, if it has one."""
    files = (Path(folder, "slides.toml") for folder in _folders(package_of(source)))
    text = next((file.read_text(encoding="utf-8") for file in files if file.exists()), "")
    declared = tomllib.loads(text)
    timelines = {twin: example_timeline(x) for twin, x in declared.get("timelines", {}).items()}
    return {"optional": declared.get("optional", []), "timelines": timelines}


def _folders(package: str | None) -> list[str]:
    try:
        spec = find_spec(package) if package else None
    except ModuleNotFoundError:  # only the notebook's kernel can import it
        return []
    return list(spec and spec.submodule_search_locations or [])
