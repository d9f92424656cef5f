"""What the homework page asks for, made a little at a time so that other tabs keep their sliders.

The page repeats its request until the reply has no `progress`. docs/homework.md has the fields.
"""

import json
from base64 import b64encode
from collections.abc import Callable, Generator, Mapping
from contextlib import suppress
from fractions import Fraction
from functools import cache, partial
from html import escape
from time import monotonic
from typing import Any, TypeVar

from finseq_book._exercise.exercise import Exercise
from finseq_book._homework import exam, key, moodle, scheme
from finseq_book._homework.answers import answers
from finseq_book._homework.assignment import Assignment
from finseq_book._homework.drawing import Drawn, draw, drawing, read_seed, shortages
from finseq_book._homework.key_table import key_workbook, sheet_rows, under_headings
from finseq_book._homework.points import in_words, read_points
from finseq_book._homework.sheets import page, sheet_html, whole_sheets
from finseq_book._homework.tolerance import read_tolerance
from finseq_book._hosts.unpacking import unpack
from finseq_book._text.formats import number
from finseq_book._text.language import LANGUAGES, _, speaking
from finseq_book._text.markup import folded
from finseq_book._text.remarks import Unreadable
from finseq_book._text.typed_numbers import read_amount

Result = TypeVar("Result")
Steps = Generator[float, None, Result]  # yields the share that is done
Request = Mapping[str, Any]

_SLICE = 0.04  # seconds
_MOST_VARIANTS, _MOST_QUESTIONS = 1_000, 10_000
_MOST_JOBS = 4  # a cancelled one is never asked for again, and makes way for later ones
_DRAWING = 0.5  # its share of the progress

_jobs: dict[str, Steps[dict[str, Any]]] = {}  # by request, the latest last
_last_drawn: dict[str, list[Drawn]] = {}  # so that a key follows its sheets at once


def answer(request: Request) -> dict[str, Any]:
    items = {label: unpack(spec) for label, spec in request["exercises"]}
    exercises = {label: x for label, x in items.items() if isinstance(x, Exercise)}
    language = request["language"]
    if language not in LANGUAGES:  # a copy of the book may call its own "en-GB"
        language = next(iter(exercises.values())).language
    with speaking(language):
        terms = {}
        for name, read in _readers(request).items():
            try:
                terms[name] = read(request[name])
            except ValueError as error:
                return {"refused": str(error), "field": name}
        points, is_exam = [], "exam" in request and request["want"] != "preview"
        for position, asked in enumerate(request["exam"]["questions"] if is_exam else (), 1):
            try:
                points.append(read_points(asked["points"], position))
            except ValueError as error:
                return {"refused": str(error), "field": f"points-{position}"}
        if request["want"] == "total":
            return {"total": in_words(sum(points, Fraction()))}
    with speaking(request.get("written_in") or language):  # a bank may have only one language
        if request["want"] == "preview":
            drawn = draw(exercises, 1, terms["seed"])[0]
            return {"html": _preview(drawn, terms["tolerance"])}
        name = json.dumps(request)
        job = _jobs.pop(name) if name in _jobs else _job(request, exercises, points, **terms)
        return _advance(name, job)


def _readers(request: Request) -> dict[str, Callable[[str], Any]]:
    readers: dict[str, Callable[[str], Any]] = {"tolerance": read_tolerance, "seed": read_seed}
    if request["want"] in ("preview", "total"):
        return readers
    return {"count": lambda text: _read_count(text, len(request["exercises"])), **readers}


def _read_count(text: str, exercises: int) -> int:
    most = min(_MOST_VARIANTS, _MOST_QUESTIONS // exercises)
    with suppress(Unreadable):
        if 1 <= (count := read_amount(text)) <= most and count == int(count):
            return int(count)
    message = _("The variants must be a whole number from 1 to {most}.", most=number(most))
    if most < _MOST_VARIANTS:
        message += " " + _("For more, tick fewer exercises.")
    raise ValueError(message)


def _advance(name: str, job: Steps[dict[str, Any]]) -> dict[str, Any]:
    deadline = monotonic() + _SLICE
    try:
        progress = next(job)
        while monotonic() < deadline:
            progress = next(job)
    except StopIteration as end:
        return dict(end.value)
    _jobs[name] = job
    if len(_jobs) > _MOST_JOBS:
        del _jobs[next(iter(_jobs))]
    return {"progress": progress}


def _job(
    request: Request,
    exercises: Mapping[str, Exercise],
    points: list[Fraction],
    count: int,
    seed: str,
    tolerance: float,
) -> Steps[dict[str, Any]]:
    if request["want"] == "size":
        return (yield from _bank_size(exercises, count))
    name = json.dumps([request["exercises"], count, seed])
    if not (drawn := _last_drawn.get(name, [])):
        for drawn in drawing(exercises, count, seed):
            done = len(drawn) - 1 + len(drawn[-1].questions) / count if drawn else 0
            yield _DRAWING * done / len(exercises)
        _last_drawn.clear()
        _last_drawn[name] = drawn
    work = Assignment(drawn, count, seed, tolerance)
    reply = {"code": work.code, "notices": work.notices()}
    paper = exam.Exam.of(work, request["exam"], points) if "exam" in request else None
    packed = request["packed"]
    match request["want"]:
        case "sheets" if paper:
            sheets = yield from _each_sheet(work, partial(exam.paper_html, paper))
            return reply | {"html": page(_("Exam: papers"), "".join(sheets), packed=packed)}
        case "key" if paper:
            sheets = yield from _each_sheet(work, partial(scheme.scheme_html, paper))
            return reply | {"html": scheme.whole_scheme(paper, sheets, packed=packed)}
        case "sheets":
            sheets = yield from _each_sheet(work, partial(sheet_html, work))
            return reply | {"html": whole_sheets(sheets, packed=packed)}
        case "key":
            return reply | {"html": (yield from _key(work, request["solutions"], packed))}
        case "spreadsheet":
            rows = under_headings((yield from _each_sheet(work, partial(sheet_rows, work))))
            return reply | {"base64": b64encode(key_workbook(work, rows)).decode()}
    return reply | (yield from _bank(work, request))


def _key(work: Assignment, with_solutions: bool, packed: bool) -> Steps[str]:
    writer = key.Key(work)

    def add(sheet: int) -> str:
        writer.add(sheet)
        return key.solutions_html(work, sheet) if with_solutions else ""

    return writer.page((yield from _each_sheet(work, add)), packed=packed)


def _each_sheet(work: Assignment, make: Callable[[int], Result]) -> Steps[list[Result]]:
    made = []
    for sheet in work.numbers:
        made.append(make(sheet))
        yield _DRAWING + (1 - _DRAWING) * sheet / work.sheets
    return made


def _bank(work: Assignment, request: Request) -> Steps[dict[str, Any]]:
    writer = moodle.Writer(work.tolerance, request["site"], request["pages"])
    for done, (label, exercise, questions) in enumerate(work.drawn):
        for question in questions:
            writer.add(label, exercise.title, question)
            yield _DRAWING + (1 - _DRAWING) * done / len(work.drawn)
    bank = writer.bank(request.get("book", ""))
    xml = moodle.with_origin(bank.xml, key.origin(work))
    return {"xml": xml, "notices": [*shortages(work.drawn, work.sheets), *bank.notes]}


def _bank_size(exercises: Mapping[str, Exercise], count: int) -> Steps[dict[str, Any]]:
    """An estimate, which is too high for an exercise that runs out of variants."""
    size = 0
    for done, exercise in enumerate(exercises.values(), 1):
        size += count * _question_size(exercise)
        yield done / len(exercises)
    return {"bytes": size}


@cache
def _question_size(exercise: Exercise) -> int:
    sample = moodle.bank([Drawn("", exercise, [exercise.variant()])])
    return len(sample.xml.encode())


def _preview(drawn: Drawn, tolerance: float) -> str:
    """As it is on sheet 1, with what the key says."""
    question = drawn.on_sheet(1)
    answer = key.table_html(answers(question, tolerance)) + question._solution_html()
    return (
        f'<p class="finseq-title"><span>{escape(drawn.label)}</span> '
        f"{escape(drawn.exercise.title)}</p>{question._question_html()}"
        + folded(_("Answer"), answer, "finseq-solution")
    )
