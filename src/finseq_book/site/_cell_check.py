"""Run cells in Pyodide under Node, as a reader would, and compare them with their stored output."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from finseq_book.site._downloads import in_node
from finseq_book.site._replay import first_difference


@dataclass
class Trial:
    """A visible cell, or the worked solution of a code exercise."""

    position: int  # of its cell, in the notebook
    request: dict[str, Any]
    stored: Sequence[Mapping[str, Any]] = ()  # the cell's outputs
    exercise: str = ""
    problem: str | None = None  # empty if it works, and None until it has been tried
    library: str = ""  # the one that it needs and the browser lacks


def try_in_pyodide(trials: Sequence[Trial], edition: Path) -> None:
    """Gives each trial its `problem` and its `library`."""
    replies = _replies(trials, edition)
    differing = []
    for trial, reply in zip(trials, replies, strict=True):
        if error := reply.get("error"):
            trial.library = error.get("library", "")
            trial.problem = f"fails in the browser: {error['message'] or error['advice']}"
        elif trial.exercise:
            trial.problem = "" if reply["marking"]["solved"] else "fails its own worked solution"
        elif difference := _difference(trial.stored, reply["output"]):
            trial.problem = f"differs in the browser: {difference}"
            differing.append((trial, reply))
        else:
            trial.problem = ""
    # A cell that draws random numbers, or tells the time, has no one output to be held to.
    again = _replies([trial for trial, first in differing], edition)
    for (trial, first), second in zip(differing, again, strict=True):
        if "error" not in second and second["output"] != first["output"]:
            trial.problem = ""


def _replies(trials: Sequence[Trial], edition: Path) -> list[dict[str, Any]]:
    if not trials:
        return []
    printed = in_node("cells.mjs", edition, given=json.dumps([trial.request for trial in trials]))
    return list(json.loads(printed.rstrip().rpartition("\n")[2]))


def _difference(stored: Sequence[Mapping[str, Any]], output: Sequence[Sequence[str]]) -> str:
    here = "".join(map(_content, stored))
    there = "".join(content for kind, content in output)
    if output and output[-1][0] == "cut":  # compare as far as it goes
        here = here[: len(there)]
    # IPython breaks a long list into lines.
    return first_difference(" ".join(here.split()), " ".join(there.split()))


def _content(output: Mapping[str, Any]) -> str:
    data = output.get("data", {})
    if "text/html" in data:
        return "".join(data["text/html"])
    return (
        "".join(output.get("text", "")) if not data else "".join(map("".join, data.values())) + "\n"
    )
