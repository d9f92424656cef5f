"""The book's chapters and their exercises, as `page/catalogue.js` finds them in each page."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from docutils import nodes
from docutils.nodes import make_id
from sphinx.util.logging import getLogger

from finseq_book._exercise.exercise import Exercise
from finseq_book._hosts.unpacking import unpack
from finseq_book._text.chapters import chapter_labels


class Chapter(NamedTuple):
    page: str
    title: str
    sections: dict[str, str]  # each anchor's heading
    exercises: list[dict[str, str]]
    languages: set[str]  # of the exercises
    within: Mapping[str, str] = {}  # the anchor of the section that holds each subsection
    equations: Mapping[str, str] = {}  # and each numbered equation
    spec_file: str = ""  # once `with_spec_files` has written it


def read_chapter(doctree: nodes.document, docname: str, specs: Sequence[str]) -> Chapter | None:
    """A page is a chapter if it has numbered exercises, whoever wrote them."""
    items = ((unpack(spec), spec) for spec in specs)
    numbered = [(x, spec) for x, spec in items if isinstance(x, Exercise) and x.is_numbered]
    if not numbered:
        return None
    headings = [(x["ids"], x[0].astext()) for x in doctree.findall(nodes.section)]
    sections = {anchor: title.strip() for anchors, title in headings[1:] for anchor in anchors}
    exercises = [
        {
            "id": exercise.id if exercise.place.chapter else f"{docname}/{exercise.name}",
            "anchor": f"exercise-{exercise.name}",
            "number": str(count),  # until `labelled` knows the other chapters
            "title": exercise.title,
            "kind": exercise.variant()._kind,
            "level": exercise.place.level,
            "levelName": exercise.level_name,
            "section": _section(exercise, docname, headings),
            "spec": spec,
        }
        for count, (exercise, spec) in enumerate(numbered, 1)
    ]
    title, languages = headings[0][1] if headings else docname, {x.language for x, _ in numbered}
    within = {
        anchor: section.parent["ids"][0]
        for section in doctree.findall(nodes.section)
        if isinstance(section.parent.parent, nodes.section)
        for anchor in section["ids"]
    }
    equations = {  # a subsection comes after its section, and so has the last word
        anchor: section["ids"][0]
        for section in doctree.findall(nodes.section)
        for equation in section.findall(nodes.math_block)
        for anchor in equation["ids"]
    }
    return Chapter(docname, title, sections, exercises, languages, within, equations)


def _section(exercise: Exercise, docname: str, headings: Sequence[tuple[list[str], str]]) -> str:
    """Its anchor. A course's exercise may be borrowed by a page that lacks its section."""
    wanted = exercise.place.section
    if not wanted or exercise.place.chapter:
        return wanted
    for anchors, title in headings:
        if (plain := make_id(wanted) or wanted) in (*anchors, make_id(title) or title):
            return plain if plain in anchors else anchors[0]
    titles = ", ".join(repr(title.strip()) for _, title in headings)
    fault = f"the section of {exercise.name}, {wanted!r}, is none of this page's: {titles}"
    getLogger(__name__).warning(fault, location=docname)
    return ""


def labelled(chapters: Sequence[Chapter]) -> list[Chapter]:
    """With numbers such as 4.2 or lesson.2, of which no two in the book are the same."""
    labels = chapter_labels([chapter.page for chapter in chapters])
    return [
        chapter._replace(
            exercises=[
                x | {"number": f"{labels[chapter.page]}.{x['number']}"} for x in chapter.exercises
            ]
        )
        for chapter in chapters
    ]
