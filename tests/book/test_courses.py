"""The four courses, held against the chapters' own text and against the syllabus of exam FM."""

import json
import re
from functools import cache

import pytest
from docutils.nodes import make_id

from banks import TOPICS, WRITTEN
from chapters import CHAPTERS, EXERCISES, ROOT, cells
from finseq_book._courses import chapters_in
from finseq_book._translate.book import Book
from finseq_book.site._catalogue import Chapter
from finseq_book.site._courses import courses_of, is_on_course, outline


def chapter_from(path):
    """Read from the notebook's Markdown, so that the book need not be built."""
    text = "\n".join(cell["source"] for cell in cells(path, "markdown"))
    sections, within, equations, anchor, parent = {}, {}, {}, "", ""
    for level, title, tag in re.findall(r"^(###?) (.+)$|\\tag\{(\d+\.\d+)\}", text, re.MULTILINE):
        if tag:
            equations[tag] = anchor
            continue
        sections[anchor := make_id(title)] = title
        if level == "##":
            parent = anchor
        else:
            within[anchor] = parent
    own = (x for key, x in EXERCISES.items() if key.startswith(f"{path.stem}/"))
    exercises = [{"id": x.id, "section": x.place.section} for x in own]
    page = f"notebooks/{path.stem}"
    return Chapter(page, path.stem, sections, exercises, {"en"}, within, equations)


BOOK = {path.stem: chapter_from(path) for path in CHAPTERS}
BANKS = [
    {
        "name": name,
        "topics": [
            {"id": f"{name}/{topic}", "exercises": [{"id": x.id} for x in questions]}
            for topic, questions in topics.items()
        ],
    }
    for name, topics in TOPICS.items()
]
COURSES = {x["id"]: x for x in courses_of(Book.at(ROOT).courses(), BOOK.values(), BANKS)}
EQUATIONS = {tag: (x, anchor) for x in BOOK.values() for tag, anchor in x.equations.items()}


def kept_by(course):
    """Its exercises and its banks' questions, by their ids."""
    ids = [x["id"] for c in chapters_in(course) for x in BOOK[c["page"].split("/")[1]].exercises]
    for bank in BANKS:
        for topic in bank["topics"]:
            for key in (x["id"] for x in topic["exercises"]):
                name, anchor = WRITTEN[key].place.section.split("#")
                is_listed = {bank["name"], topic["id"], key} & set(course["banks"])
                ids += [key] if is_listed and is_on_course(course, BOOK[name], anchor) else []
    return [key for key in ids if key not in course["without"]]


@cache
def cited_by(key):
    shown = (EXERCISES | WRITTEN)[key].answer({"seed": 0})
    return set(re.findall(r"\((\d+\.\d+)\)", shown["question"] + shown["help"])) & set(EQUATIONS)


def test_the_book_has_four_courses_whose_weights_are_percentages():
    assert list(COURSES) == ["spain", "latin-america", "fm", "papers"]
    for course in COURSES.values():
        assert sum(topic["weight"] for topic in course["topics"]) == 100
        covered = {name for topic in course["topics"] for name in topic["covers"]}
        assert {chapter["page"] for chapter in chapters_in(course)} <= covered


@pytest.mark.sweep
@pytest.mark.parametrize("name", COURSES)
def test_no_exercise_on_a_course_cites_an_equation_that_it_skips(name):
    cited = [(key, tag) for key in kept_by(COURSES[name]) for tag in cited_by(key)]
    assert len(cited) > 50
    assert [x for x in cited if not is_on_course(COURSES[name], *EQUATIONS[x[1]])] == []


def test_exam_fm_keeps_to_its_syllabus():
    course = COURSES["fm"]
    ranges = [(5, 15), (20, 30), (15, 25), (15, 25), (20, 30)]
    for topic, (least, most) in zip(course["topics"], ranges, strict=True):
        assert least <= topic["weight"] <= most
    kept = set(kept_by(course))
    assert {key for key in WRITTEN if key.startswith("fm/")} <= kept
    assert kept.isdisjoint(
        [
            "22-term-structure/exam_swap",
            "04-loans/bullet_outlay",
            "04-loans/exam_three_offers",
            "19-rate-and-term/return_by_time",
            "21-bonds/clean_price",
        ]
    )


def test_a_chapter_carries_little_of_the_courses():
    assert len(json.dumps([outline(course) for course in COURSES.values()])) < 10_000
