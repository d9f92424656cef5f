"""The pages that have a script of their own, and what each page is told of the book's chapters."""

import json
import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from finseq_book._courses import Course
from finseq_book.site._catalogue import Chapter
from finseq_book.site._citations import equations_in
from finseq_book.site._courses import outline
from finseq_book.site._search import INDEX


class SpecialPage(NamedTuple):
    """Its module is `web/special/NAME/index.js`, beside its `words.json` and `style.css`.

    A page is this one if it holds `<div class="finseq-NAME">`, which the module's `start` is given.
    """

    name: str
    # Of each chapter, its "sections", "exercises" and their "specs"; and the list of the "banks".
    # With "spec files", the specs are in a file for each chapter, and not in the page.
    # With "equations" as well as "sections", it is told which section holds each equation.
    needs: tuple[str, ...] = ()
    is_root: bool = False  # then it is the book's first page, which needs no such div
    # For a page that Sphinx makes. Its module is then NAME.js, which runs after these scripts.
    loads_after: tuple[str, ...] = ()


SPECIAL_PAGES = (
    SpecialPage("front", needs=("sections",), is_root=True),
    SpecialPage("progress", needs=("sections", "exercises", "banks")),
    SpecialPage("today", needs=("sections", "exercises", "spec files", "banks")),
    SpecialPage("exam", needs=("sections", "exercises", "specs", "banks")),
    SpecialPage("homework", needs=("exercises", "specs", "banks")),
    SpecialPage("class", needs=("sections", "exercises", "spec files", "banks")),
    SpecialPage("formulary", needs=("sections", "equations")),
    SpecialPage("mycourse", needs=("sections", "exercises", "spec files", "banks")),
    SpecialPage("assignment", needs=("sections", "exercises", "spec files", "banks")),
    SpecialPage("offline"),
    SpecialPage("search", loads_after=("language_data.js", f"../{INDEX}")),
)
# These pages load special.js and special.css, so that a chapter need not fetch their code.
APART = tuple(row.name for row in SPECIAL_PAGES if not row.is_root and not row.loads_after)
_OPENING = '<script type="application/json" id="finseq-catalogue">'


def later_scripts(page: str, edition: str) -> list[str]:
    """What `page` loads besides page.js, by its address under `_static`."""
    rows = (row for row in SPECIAL_PAGES if row.name == page and row.loads_after)
    return [script for row in rows for script in (*row.loads_after, f"{edition}/{row.name}.js")]


def is_apart(html: str) -> bool:
    return bool(_rows(html, is_root=False))


def needs_banks(html: str) -> bool:
    return any("banks" in row.needs for row in _rows(html, is_root=False))


def needs_spec_files(html: str) -> bool:
    return any("spec files" in row.needs for row in _rows(html, is_root=False))


def with_catalogues(
    pages: Mapping[str, str],
    files: Mapping[str, str],
    chapters: Sequence[Chapter],
    front: str,
    banks: Sequence[Mapping[str, Any]] = (),
    courses: Sequence[Course] = (),
) -> dict[str, str]:
    """`pages` is HTML by file, and `files` gives each page's file. Each gets only what it uses."""
    rows = {page: _rows(pages[x], page == front) for page, x in files.items() if x in pages}
    first_files = {row.name: files[page] for page in reversed(rows) for row in rows[page]}
    done, equations = dict(pages), equations_in(pages, files.values())
    for page, own in rows.items():
        needs = {need for row in own for need in row.needs}
        catalogue = {
            "here": page,
            "special": [row.name for row in own],
            "files": first_files,
            "chapters": [_entry(chapter, files[chapter.page], needs) for chapter in chapters],
        }
        if courses:
            catalogue["courses"] = courses if own else list(map(outline, courses))
        if "banks" in needs:
            catalogue["banks"] = banks
        if needs & {"specs", "banks"} or "finseq-asks" in pages[files[page]]:
            catalogue["equations"] = {file: " ".join(x) for file, x in equations.items()}
        done[files[page]] = _holding(pages[files[page]], catalogue)
    return done


def _rows(html: str, is_root: bool) -> list[SpecialPage]:
    return [
        row
        for row in SPECIAL_PAGES
        if not row.loads_after
        and (is_root if row.is_root else f'<div class="finseq-{row.name}"' in html)
    ]


def _entry(chapter: Chapter, file: str, needs: set[str]) -> dict[str, Any]:
    entry: dict[str, Any] = {"page": chapter.page, "file": file, "title": chapter.title}
    entry["counted"] = [exercise["id"] for exercise in chapter.exercises]
    if "specs" in needs:
        entry["exercises"] = chapter.exercises
    elif "exercises" in needs:
        entry["exercises"] = [x | {"spec": ""} for x in chapter.exercises]
    if "spec files" in needs:
        entry["specFile"] = chapter.spec_file
    if "sections" in needs:
        entry["sections"] = chapter.sections
        entry["within"] = {**chapter.within, **(chapter.equations if "equations" in needs else {})}
    return entry


def _holding(html: str, catalogue: Mapping[str, Any]) -> str:
    """A page that Sphinx did not write again still has the last build's."""
    html = re.sub(f"{re.escape(_OPENING)}[^<]*</script>", "", html)
    data = json.dumps(catalogue, ensure_ascii=False, separators=(",", ":")).replace("<", r"\u003c")
    return html.replace("</body>", f"{_OPENING}{data}</script></body>", 1)
