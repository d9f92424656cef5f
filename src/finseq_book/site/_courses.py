"""The book's courses, checked against its chapters, as `page/course.js` finds them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import PurePosixPath
from typing import Any

from finseq_book._courses import Course, chapters_in, read_course
from finseq_book._text.catalog import LOCALE
from finseq_book._text.language import ENGLISH, current
from finseq_book._translate.catalogs import Catalog
from finseq_book._translate.courses import COURSES, translated_course
from finseq_book.site._catalogue import Chapter
from finseq_book.site._downloads import BuildError


def courses_of(
    references: Iterable[str],
    chapters: Iterable[Chapter],
    banks: Sequence[Mapping[str, Any]] = (),
) -> list[Course]:
    """In the edition's language, and cut to the chapters that this book has, if it has any."""
    by_page = {chapter.page: chapter for chapter in chapters}
    courses = []
    for reference in references:
        try:
            course = read_course(reference)
        except ValueError as error:
            raise BuildError(str(error)) from error
        if missing := list(_missing(course, by_page, banks)):
            raise BuildError(
                f"the course {reference} names what the book lacks: {', '.join(missing)}. "
                "Mend it, or take it out of finseq_courses in _config.yml"
            )
        if current() != ENGLISH:
            course = translated_course(course, Catalog(current(), COURSES))
        courses.append(_fitted(course, by_page))
    return [course for course in courses if any(chapters_in(course))]


def outline(course: Course) -> Course:
    """All that a page needs to order the chapters, and to mark and count what is skipped."""
    kept = {x: course[x] for x in ("id", "title", "note", "examDate", "without") if x in course}
    return kept | {"weeks": [{"chapters": list(chapters_in(course))}], "topics": [], "banks": []}


def is_on_course(course: Course, chapter: Chapter, anchor: str) -> bool:
    anchors = [anchor]
    while anchors[-1] in chapter.within:
        anchors.append(chapter.within[anchors[-1]])
    listed = (x for x in chapters_in(course) if x["page"] == chapter.page)
    return any(set(anchors).isdisjoint(x["skip"]) for x in listed)


def _fitted(course: Course, chapters: Mapping[str, Chapter]) -> Course:
    """Its `without` gains the skipped sections' exercises, which most pages could not work out."""
    weeks = []
    for week in course["weeks"]:
        present = [x for x in week["chapters"] if x["page"] in chapters]
        if present or not week["chapters"]:
            weeks.append(week | {"chapters": present})
    course = course | {"weeks": weeks}
    on = [chapters[x["page"]] for x in chapters_in(course)]
    skipped = [
        x["id"] for c in on for x in c.exercises if not is_on_course(course, c, x["section"])
    ]
    return course | {"without": sorted({*course["without"], *skipped})}


def _missing(
    course: Course, chapters: Mapping[str, Chapter], banks: Sequence[Mapping[str, Any]]
) -> Iterator[str]:
    """A book may leave out any of our chapters or banks. What it has must be as the course says."""
    ours = {catalog.stem for catalog in LOCALE.glob("*/*.po")}  # each page has one
    pages = {x["page"] for x in chapters_in(course)}
    absent = {page for page in pages - chapters.keys() if PurePosixPath(page).name in ours}
    absent |= {PurePosixPath(page).name for page in absent}
    absent |= {name.partition("/")[0] for name in course["banks"]} - {x["name"] for x in banks}

    known = {bank["name"] for bank in banks}
    for topic in (topic for bank in banks for topic in bank["topics"]):
        known |= {topic["id"], *(question["id"] for question in topic["exercises"])}
    for page in pages & chapters.keys():
        known |= {page, *(f"{page}#{anchor}" for anchor in chapters[page].sections)}
        known |= {exercise["id"] for exercise in chapters[page].exercises}

    named = [*sorted(pages), *course["banks"], *course["without"]]
    named += [f"{x['page']}#{anchor}" for x in chapters_in(course) for anchor in x["skip"]]
    named += [name for topic in course["topics"] for name in topic["covers"]]
    for name in dict.fromkeys(named):
        if name not in known and absent.isdisjoint(
            [name.partition("#")[0], name.partition("/")[0]]
        ):
            yield name
