"""A course as data: what to study, in what order, and what to skip. docs/courses.md defines it."""

import json
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path
from typing import Any, TypeAlias

Course: TypeAlias = dict[str, Any]
VERSION = 1
_REQUIRED = ("version", "id", "title", "page", "weight")
_SHAPE = {
    "version": int,
    **dict.fromkeys(["id", "title", "summary", "note", "examDate"], str),
    "weeks": [
        {"chapters": [{"page": str, "skip": [str]}], "goal": str, "practice": str, "date": str}
    ],
    "topics": [{"id": str, "title": str, "weight": int | float, "covers": [str]}],
    "banks": [str],
    "without": [str],
}


def course_file(reference: str) -> Path:
    """`reference` is a path that starts with a package, as `finseq_courses` lists them."""
    package, _, path = reference.partition("/")
    return Path(str(files(package) / path))


def read_course(reference: str) -> Course:
    """With every list present, as the scripts expect it."""
    try:
        written = json.loads(course_file(reference).read_text(encoding="utf-8"))
        course: Course = _shaped(written, _SHAPE, "the file")
        if course["version"] != VERSION:
            raise ValueError(f"its version must be {VERSION}")
    except (ImportError, OSError, ValueError) as error:
        raise ValueError(f"the course {reference} cannot be read: {error}") from error
    return course


def _shaped(value: Any, shape: Any, field: str) -> Any:
    if not isinstance(value, type(shape) if isinstance(shape, dict | list) else shape):
        raise ValueError(f"{field} is missing, or of the wrong kind")
    if isinstance(shape, list):
        return [_shaped(each, shape[0], field) for each in value]
    if not isinstance(shape, dict):
        return value
    fields = dict(value)
    if unknown := fields.keys() - shape.keys():
        raise ValueError(f"{field} has an unknown field, {min(unknown)}")
    given: dict[str, Any] = {name: [] for name in shape if isinstance(shape[name], list)} | fields
    wanted = (name for name in shape if name in given or name in _REQUIRED)
    return {name: _shaped(given.get(name), shape[name], name) for name in wanted}


def chapters_in(course: Course) -> Iterator[dict[str, Any]]:
    """Each one's `page` and the sections to `skip`, week by week."""
    return (chapter for week in course["weeks"] for chapter in week["chapters"])
