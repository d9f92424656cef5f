"""Run explorers and exercises in Pyodide under Node, and compare them with CPython."""

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from finseq_book._explore.controls import Choice, Slider, Switch
from finseq_book._explore.explorer import Explorer
from finseq_book._hosts.unpacking import respond, unpack
from finseq_book.site._downloads import BuildError, in_node

Request = dict[str, Any]
_NUMBER = re.compile(r"(\d+(?:[.,]\d{3}(?!\d))*(?:[.,]\d+)?)")  # 1,234.56 or 1.234,56


def probes(spec: str) -> Iterator[Request]:
    """The defaults, every preset and option, and both ends of every slider, one at a time."""
    item = unpack(spec)
    if not isinstance(item, Explorer):
        yield from ({"seed": seed} for seed in range(0 if item.takes_one_click else 3))
        return
    changes: list[dict[str, Any]] = [{}, *item.presets.values()]
    for name, control in item.controls.items():
        if isinstance(control, Slider):
            changes += [{name: control.low}, {name: control.high}]
        elif isinstance(control, Choice):
            changes += [{name: option} for option in control.options if option != control.value]
        elif isinstance(control, Switch):
            changes.append({name: not control.value})
    yield from ({"settings": item.settings(change)} for change in changes)


def check_in_pyodide(jobs: Sequence[tuple[str, Request]], edition: Path) -> dict[str, str]:
    """Raise, naming each function that fails on a (spec, request) or answers differently there.

    Returns the functions that are the first to need a later download, and the module of each.
    """
    pairs = [(spec, json.dumps(request)) for spec, request in jobs]
    printed = in_node("replay.mjs", edition, given=json.dumps(pairs))
    replies = json.loads(printed.rstrip().rpartition("\n")[2])
    problems: dict[str, str] = {}
    late: dict[str, str] = {}
    for (spec, request), (reply, awaited) in zip(pairs, replies, strict=True):
        there, here = json.loads(reply), json.loads(respond(spec, request))
        for fields in (there, here):
            fields.pop("fingerprint", None)  # a tie in a last digit, which is allowed, changes it
        name = unpack(spec).name
        if awaited:
            late.setdefault(name, awaited)
        if "fault" in there:
            problems.setdefault(name, f"fails in the browser at {request}: {there['fault']}")
        elif difference := first_difference(str(here), str(there)):
            problems.setdefault(name, f"differs in the browser at {request}: {difference}")
    if problems:
        raise BuildError("\n".join(f"{name} {problem}" for name, problem in problems.items()))
    return late


def first_difference(here: str, there: str) -> str:
    """Empty if the texts agree. A number may be one off in its last digit, if that is a tie."""
    if here == there:
        return ""
    ours, theirs = _NUMBER.split(here), _NUMBER.split(there)
    for position, (a, b) in enumerate(zip(ours, theirs, strict=False)):
        if a != b and not (position % 2 and _neighbours(a, b)):
            before = "".join(ours[:position])[-60:]
            return f"after {before!r} CPython has {a[:200]!r} and Pyodide has {b[:200]!r}"
    return "" if len(ours) == len(theirs) else "one reply is longer"


def _neighbours(a: str, b: str) -> bool:
    digits = [int(re.sub(r"\D", "", number)) for number in (a, b)]
    # Written alike, or the same but for a carry: 999.99 and 1,000.00.
    shorter, longer = sorted((re.sub(r"\d", "0", number) for number in (a, b)), key=len)
    return longer.endswith(shorter) and min(digits) >= 100 and abs(digits[0] - digits[1]) == 1
