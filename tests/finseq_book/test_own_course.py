"""What the build does with a course that does not fit its book."""

import json
import sys

import pytest

from finseq_book.site._catalogue import Chapter
from finseq_book.site._courses import courses_of
from finseq_book.site._downloads import BuildError

EXERCISES = [{"id": "lesson/kept", "section": "a"}, {"id": "lesson/inner", "section": "c"}]
LESSON = Chapter("lesson", "Lesson", {"a": "A", "b": "B", "c": "C"}, EXERCISES, {"en"}, {"c": "b"})
BANK = {"name": "quiz", "topics": [{"id": "quiz/rents", "exercises": [{"id": "quiz/one"}]}]}


def weeks(*pages, skip=()):
    return [{"chapters": [{"page": page, "skip": skip}]} for page in pages]


@pytest.fixture
def build(tmp_path, monkeypatch):
    (tmp_path / "own_courses").mkdir()
    (tmp_path / "own_courses/__init__.py").touch()
    monkeypatch.syspath_prepend(tmp_path)

    def built(**fields):
        course = {"version": 1, "id": "own", "title": "Own", "weeks": weeks("lesson")} | fields
        (tmp_path / "own_courses/own.json").write_text(json.dumps(course))
        return courses_of(["own_courses/own.json"], [LESSON], [BANK])

    yield built
    sys.modules.pop("own_courses", None)


def test_a_skipped_section_takes_the_exercises_of_its_subsections_with_it(build):
    (course,) = build(weeks=weeks("lesson", skip=["b"]))
    assert course["without"] == ["lesson/inner"]


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"weeks": weeks("lesson", skip=["gone"])}, "lesson#gone"),
        ({"weeks": weeks("lessen")}, "lessen"),
        ({"without": ["lesson/gone"]}, "lesson/gone"),
        ({"without": ["lessen/kept"]}, "lessen/kept"),
        ({"banks": ["quiz/gone"]}, "quiz/gone"),
        ({"topics": [{"id": "t", "title": "T", "weight": 1, "covers": ["lesson#x"]}]}, "lesson#x"),
        ({"version": 2}, "version must be 1"),
        ({"wekes": []}, "unknown field, wekes"),
        ({"weeks": [{"chapters": [{}]}]}, "page is missing"),
    ],
)
def test_a_faulty_course_is_refused_by_name(build, fields, named):
    with pytest.raises(BuildError, match=f"own_courses/own.json.*{named}"):
        build(**fields)


def test_a_book_may_lack_some_of_our_chapters_and_banks(build):
    absent = weeks("notebooks/04-loans", skip=["the-sinking-fund"])
    (course,) = build(weeks=absent + weeks("lesson"), without=["04-loans/x"], banks=["fm/loans"])
    assert course["weeks"] == weeks("lesson", skip=[])
    assert build(weeks=absent) == []
