"""The timeline of a worked example, from the payments that its chapter declares for it."""

import re
from collections.abc import Mapping
from datetime import date
from typing import Any

from finseq_book._text.formats import number
from finseq_book._text.language import N_, _
from finseq_book._working.nodes import Node, node_of
from finseq_book._working.record import Flow, Time
from finseq_book._working.timeline import timeline_html
from finseq_book._working.working import Working

_UNITS = {
    "years": N_("Years"),
    "half-years": N_("Half-years"),
    "quarters": N_("Quarters"),
    "months": N_("Months"),
    "days": N_("Days"),
    "dates": N_("Dates"),
    "ages": N_("Age"),
    "life": N_("Age. Premiums stop at death, and the capital is paid once at most"),
}
_SORTS = {"received": "payment", "paid": "payment", "worth": "value", "flowing": "stream"}
_NUMERAL = re.compile(r"\d+\.\d+|\d{4,}")


def example_timeline(declared: Mapping[str, Any]) -> str:
    """It is drawn as a solution's is. docs/lecture.md has the fields."""
    rows = dict(declared)
    working = Working(_(_UNITS[rows.pop("unit", "years")]))
    record = working._record
    for row, payments in rows.items():
        for when, amounts in payments.items():
            sort = "forever" if when.endswith("..") else _SORTS[row]
            times = _times(when)
            for amount in amounts if isinstance(amounts, list) else [amounts]:
                node = _node(working, amount, is_paid=row == "paid")
                ends = [times[0], times[-1]]
                record.flows.append(Flow(sort, ends if sort == "stream" else times, node))
    return timeline_html(record, asked=record.steps)


def _times(when: str) -> list[Time]:
    if "-" in when:
        return [date.fromisoformat(when)]
    first, _dots, last = when.partition("..")
    return [*range(int(first), int(last or first) + 1)]


def _node(working: Working, amount: float | str, is_paid: bool) -> Node:
    """An amount in letters is a step that is asked for, so that no figure stands in its place."""
    if isinstance(amount, str):
        letters = _NUMERAL.sub(lambda numeral: number(float(numeral[0]), None), amount)
        quantity = working.step(letters, working.amount("", 1, ""), "")
    else:
        quantity = working.amount("", amount, "")
    return node_of(-quantity if is_paid else quantity)
