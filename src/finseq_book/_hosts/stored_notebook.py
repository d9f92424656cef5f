"""A stored notebook as a book hands it out: its exercises numbered, and nobody's answers in it.

An exercise's number is its place in a notebook, which neither the exercise nor a kernel knows.
So `refresh` records the numbers in the notebook's metadata.
"""

import re
from collections.abc import Mapping, MutableMapping
from contextlib import suppress
from html import escape
from typing import Any

from finseq_book._exercise.exercise import Exercise
from finseq_book._hosts.packing import OUTDATED, spec_from, stored_in
from finseq_book._hosts.stills import stored_still
from finseq_book._hosts.unpacking import unpack
from finseq_book._text.chapters import chapter_number

WORK = "finseq_work"  # in an output's metadata
_NUMBERS = "finseq_numbers"  # in the notebook's
_SHOWN = re.compile(r"^(?:exercises|ch\d+_\w+)\.(\w+) *$|^@exercise\b[\s\S]*?^def (\w+)", re.M)

Notebook = MutableMapping[str, Any]


def record_numbers(notebook: Notebook, file: str) -> None:
    """As its page on the site has them, from a notebook that has just been run."""
    shown = (_exercise_in(x) for cell in notebook["cells"] for x in cell.get("outputs", ()))
    ids = [found[0].id for found in shown if found and found[0].is_numbered]
    chapter = chapter_number(file)
    numbers = {x: f"{chapter}.{n}" if chapter else str(n) for n, x in enumerate(ids, 1)}
    if numbers:
        notebook["metadata"][_NUMBERS] = {"shown": _names_shown(notebook), "numbers": numbers}


def numbers_in(notebook: Mapping[str, Any]) -> Mapping[str, str]:
    """By id. There are none if exercises were added, removed or moved since they were recorded."""
    recorded = notebook.get("metadata", {}).get(_NUMBERS)
    return recorded["numbers"] if recorded and recorded["shown"] == _names_shown(notebook) else {}


def write_stills(notebook: Notebook) -> None:
    """Give each exercise its number and its first figures, in place of anyone's work on it."""
    numbers = numbers_in(notebook)
    for cell in (cell for cell in notebook["cells"] if cell.get("outputs")):
        outputs: list[Any] = []
        for output in cell["outputs"]:
            work = output.get("metadata", {}).pop(WORK, None)
            if work:
                del outputs[-1:]  # its widget
            if found := _exercise_in(output):
                exercise, stored = found
                packed = f'data-finseq="{escape(stored)}"'
                output["data"] = stored_still(exercise, packed, numbers.get(exercise.id, ""))
            if found or work is None:
                outputs.append(output)
        cell["outputs"] = outputs


def _exercise_in(output: Mapping[str, Any]) -> tuple[Exercise, str] | None:
    """With its spec or its reference, as that is stored."""
    for stored in stored_in("".join(output.get("data", {}).get("text/html", ""))):
        with suppress(ValueError, *OUTDATED):  # the build says so, if it needs this one
            if isinstance(item := unpack(spec_from(stored)), Exercise):
                return item, stored
    return None


def _names_shown(notebook: Mapping[str, Any]) -> str:
    code = ("".join(cell["source"]) for cell in notebook["cells"] if cell["cell_type"] == "code")
    return " ".join(named or defined for x in code for named, defined in _SHOWN.findall(x))
