"""What the class page asks for. docs/marking.md has the fields."""

from base64 import b64decode, b64encode
from collections.abc import Callable, Mapping
from functools import partial
from time import monotonic
from typing import Any

from finseq_book._class.class_list import read_class_list
from finseq_book._class.marking import Answer, summary, worked
from finseq_book._draw.spreadsheets import Cell, Rows, csv_file, xlsx_file
from finseq_book._exercise.exercise import Exercise
from finseq_book._exercise.question import Question
from finseq_book._hosts.unpacking import unpack
from finseq_book._set_work.series import Series, digest_of, exercise_fingerprint
from finseq_book._text.language import ENGLISH, or_english, speaking

Request = Mapping[str, Any]
Marker = Callable[[Exercise, Question, Answer], dict[str, Any]]

_SLICE = 0.1  # seconds, after which other tabs' sliders get their turn


def answer(request: Request) -> dict[str, Any]:
    with speaking(or_english(request["language"])):
        match request["want"]:
            case "course":
                return {"digest": digest_of(request["secret"])}
            case "fingerprints":
                return {name: exercise_fingerprint(x) for name, x in _exercises(request).items()}
            case "marks":
                return _each_student(request, partial(summary, is_thorough=request["isThorough"]))
            case "work":
                return _each_student(request, worked)
            case "list":
                try:
                    return read_class_list(request["text"], request["most"])
                except ValueError as error:
                    return {"refused": str(error)}
            case "xlsx":
                return _file(xlsx_file({name: _rows(x) for name, x in request["sheets"].items()}))
            case "csv":
                with speaking(ENGLISH):  # both platforms read commas and points in any language
                    return {"text": csv_file(_rows(request["rows"]))}
    return _about_a_zip(request)


def _about_a_zip(request: Request) -> dict[str, Any]:
    from finseq_book._class.archives import Unpacking, packed  # which waits for a download

    if request["want"] == "zip":
        return _file(packed(request["files"]))
    unpacking = Unpacking(request["mostFiles"], request["mostBytes"], request["largestFile"])
    return {"files": unpacking.files(request["name"], b64decode(request["base64"]))}


def _exercises(request: Request) -> dict[str, Exercise]:
    items = {name: unpack(spec) for name, spec in request["exercises"].items()}
    return {name: x for name, x in items.items() if isinstance(x, Exercise)}


def _each_student(request: Request, mark: Marker) -> dict[str, Any]:
    """As many of them as there is time for. The page asks again for the rest."""
    series = Series.of_teacher(request["secret"], request["assignment"], request["mode"])
    exercises, deadline = _exercises(request), monotonic() + _SLICE

    def one(name: str, number: str, answer: Answer) -> dict[str, Any] | None:
        try:
            return mark(exercises[name], series.question(exercises[name], name, number), answer)
        except Exception:  # the page says so, and one answer must not stop the class's marks
            return None

    done = []
    for student in request["students"]:
        done.append({x: one(x, student["number"], y) for x, y in student["answers"].items()})
        if monotonic() > deadline:
            break
    return {"students": done}


def _rows(rows: Rows) -> Rows:
    """A mark that the teacher changed comes as {"changed": mark}."""

    def cell(value: Any) -> Cell:
        if isinstance(value, dict):
            return Cell(value["changed"], separators=False, flagged=True)
        if isinstance(value, str):  # JSON lets a name hold half a character, which no file can
            return Cell(value.encode(errors="replace").decode() or None)
        return Cell(value, separators=False)

    return [list(map(cell, row)) for row in rows]


def _file(content: bytes) -> dict[str, Any]:
    return {"base64": b64encode(content).decode()}
