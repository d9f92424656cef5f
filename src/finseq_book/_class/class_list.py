"""A class list, as a platform exports it or a teacher pastes it. Every cell stays text."""

import csv
import re
import unicodedata
from collections import Counter
from io import StringIO
from typing import Any

from finseq_book._text.formats import number
from finseq_book._text.language import _

Rows = list[list[str]]

_TOP = 30  # rows among which the headings are sought
# Headings, in lower case and with nothing but letters. Of a role's patterns the first is the best.
_ROLES = {
    "number": (
        "sisuserid|idnumber|numerodeid|student(number|no|id)|numerodeestudiante|ni[aup]",
        ".*(matricula|expediente|carnet?)|codigo.*|dni.*|nif|rut|cedula|documento",
        "number|numero|id|identifi(er|cador)",
    ),
    "login": ("sisloginid|username|login|(nombrede)?usuario", "e?mail.*|(direccionde)?correo.*"),
    "name": (
        "(full|student)name|student|estudiante|alumn[oa]+s?|nombrecompleto",
        "apellidos?y?nombres?|nombres?y?apellidos?",
    ),
    "given": ("(first|given)names?|forename|name|nombres?",),
    "family": ("(last|family)name|surname|(primer|segundo)?apellidos?(paterno|materno)?",),
}
_CANVAS = ["Student", "LastName", "FirstName", "ID", "SIS User ID", "SIS Login ID"]
_CANVAS += ["Integration ID", "Root Account", "Section"]  # in the order that its importer needs
_A_GRADE = re.compile(r"\((Real|Percentage|Porcentaje|Letter|Letra)\)$|^Last downl|^[ÚU]ltima desc")
_A_SUM = re.compile(r"(sub)?total(e?s)?\b|(average|media|promedio|points possible)$", re.IGNORECASE)
_TEST_STUDENT = re.compile(r"Student, Test|Test Student|.*\bprueba\b.*", re.IGNORECASE)


def read_class_list(text: str, most: int) -> dict[str, Any]:
    """Its `headings` and `rows`, without grades, and the columns that have each role.

    It raises a ValueError whose message is for the teacher.
    """
    headings, rows = _headed(_cut(text))
    lower = [heading.lower() for heading in headings]
    canvas = {x: lower.index(x.lower()) for x in _CANVAS if x.lower() in lower}
    is_canvas = {"ID", "SIS Login ID", "Section"} <= {*canvas} and next(iter(canvas)) != "ID"
    if is_canvas:
        rows = [row for row in rows if row[canvas["ID"]]]
        headings, rows = [*canvas], [[row[at] for at in canvas.values()] for row in rows]
        rows = [row for row in rows if not _TEST_STUDENT.fullmatch(row[0])]
    else:
        kept = [at for at, x in enumerate(headings) if not _A_GRADE.search(x)]
        kept = [at for at in kept if any(row[at] for row in rows)]
        headings, *rows = ([row[at] for at in kept] for row in (headings, *rows))
    rows = [list(row) for row in dict.fromkeys(map(tuple, rows)) if any(row)]
    _check(rows, most)
    return {"headings": headings, "rows": rows, "isCanvas": is_canvas, **_columns(headings, rows)}


def _cut(text: str) -> Rows:
    """At the mark that cuts the most lines into equally many cells."""
    text = re.sub(r"\A\ufeff?(sep=.\s)?", "", text)

    def evenness(rows: Rows) -> int:
        return max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)

    ways = {mark: _parsed(text, mark) for mark in "\t;|,"}
    rows = max(ways.values(), key=evenness)
    if not evenness(rows) and text.count('"') and not all(ways.values()):
        raise ValueError(_("A quotation mark in the list is not closed."))
    is_typed = not any(re.fullmatch(r"\S*[\d@]\S*", cell) for row in rows for cell in row)
    if is_typed and all(len(row) < 3 for row in rows):
        # Typed, as in "0012 Ruiz, Ana", with only a space beside the number.
        found = (re.fullmatch(r"(\D*?)(\S*\d\S*)(\D*)", line) for line in text.splitlines())
        typed = [[x[2], " ".join(f"{x[1]} {x[3]}".split())] for x in found if x]
        return typed if 2 * len(typed) > len(rows) else rows
    return rows


def _parsed(text: str, mark: str) -> Rows:
    """The rows that hold anything, or none if the quotation marks do not suit this mark."""
    lines = StringIO(text, newline=None)
    try:
        rows = list(csv.reader(lines, delimiter=mark, skipinitialspace=True, strict=True))
    except csv.Error:
        return []
    return [list(map(_cell, row)) for row in rows if re.search(r"[^\W_]", "".join(row))]


def _cell(text: str) -> str:
    """Without what a spreadsheet puts round a number to keep its zeros."""
    return re.sub(r"""^="(\w*)"$|^'(?=\d)""", r"\1", " ".join(text.split()))


def _headed(rows: Rows) -> tuple[list[str], Rows]:
    """The headings, which may all be empty, and the students' rows under them."""
    width = max(map(len, rows), default=0)
    rows = [row + [""] * (width - len(row)) for row in rows]
    filled = [sum(map(bool, row)) for row in rows]
    is_table = 2 * sum(count > 1 for count in filled) > len(rows)
    top = [at for at, count in enumerate(filled[:_TOP]) if count > is_table]
    if not top:
        return [], []
    known = {at: sum(map(bool, map(_role_of, rows[at]))) for at in top}
    at = max(top, key=known.__getitem__)
    is_heading = known[at] or not re.search(r"[\d@]", "".join(rows[at]))
    headings, body = (rows[at], rows[at + 1 :]) if is_heading else ([""] * width, rows[at:])
    return headings, [x for x in body if x != headings and not _A_SUM.match(next(filter(None, x)))]


def _role_of(heading: str) -> tuple[str, int] | None:
    letters = re.sub("[^a-z]", "", unicodedata.normalize("NFD", heading.lower()))
    for role, patterns in _ROLES.items():
        for rank, pattern in enumerate(patterns):
            if re.fullmatch(pattern, letters) and not re.search(r"@|\d\d", heading):
                return role, rank
    return None


def _columns(headings: list[str], rows: Rows) -> dict[str, Any]:
    """`number` is a first guess: the page prefers the column that the hand-ins' numbers are in."""

    def mostly(pattern: str) -> list[int]:
        counts = (
            sum(bool(re.fullmatch(pattern, x[at])) for x in rows) for at in range(len(rows[0]))
        )
        return [at for at, count in enumerate(counts) if 2 * count > len(rows)]

    found = sorted((role, at) for at, role in enumerate(map(_role_of, headings)) if role)
    having = {
        name: [at for (role, _rank), at in found if role == name and any(x[at] for x in rows)]
        for name in _ROLES
    }
    numbers = having["number"] or mostly(r"[^@]*\d{3}[^@]*") or mostly(r"\S*\d\S*")
    logins = having["login"] or mostly(r"\S+@\S+")
    names = having["name"][:1] or having["given"] + having["family"] or mostly(r"[^\d@]+")[:2]
    return {"number": [*numbers, *logins, 0][0], "login": [*logins, None][0], "names": names}


def _check(rows: Rows, most: int) -> None:
    if not any(re.search(r"[\d@]", cell) for row in rows for cell in row):
        raise ValueError(_("No student number was found. The list needs one in each row."))
    if len(rows) > most:
        raise ValueError(_("The list has more than {most} students.", most=number(most)))
    for cell in (x for row in rows for x in row if re.fullmatch(r"\d[.,]\d+E\+\d+", x)):
        message = _(
            "A spreadsheet has shortened a number to {cell}. Format its column as text, and "
            "export the list again.",
            cell=cell,
        )
        raise ValueError(message)
