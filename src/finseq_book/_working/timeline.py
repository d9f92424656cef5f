"""A working's payments on a line: what is received above it, and what is paid below."""

import re
from collections.abc import Container, Iterator, Sequence
from datetime import date
from html import escape
from typing import NamedTuple

from finseq_book._text.formats import MONTHS, in_words, listed, number
from finseq_book._text.language import _
from finseq_book._text.plain_tex import without_tex
from finseq_book._working.figures import trimmed
from finseq_book._working.nodes import Node, walk, within
from finseq_book._working.notation import in_letters
from finseq_book._working.outline import pattern_of
from finseq_book._working.record import Flow, Record, Time

_MOST_TIMES = 8
_LONGEST_LABEL = 18
_SMALLEST, _PHONE = 0.75, 280  # it shrinks so far to fit so many pixels, and then it scrolls
_PLAIN = ("given", "number", "step", "neg", "+", "-", "*", "/")
_LETTER, _LINE, _ARROW, _GAP = 7.0, 17, 20, 22  # in pixels
_TSPANS = {"<sub>": '<tspan baseline-shift="sub" font-size="75%">', "</sub>": "</tspan>"}
_TSPANS |= {"<sup>": '<tspan baseline-shift="super" font-size="75%">', "</sup>": "</tspan>"}
_TSPANS |= {"<i>": '<tspan font-style="italic">', "</i>": "</tspan>"}


class _Column(NamedTuple):
    """With no time, it stands for payments that are passed over."""

    time: Time | None
    above: Sequence[str] = ()
    below: Sequence[str] = ()
    values: Sequence[str] = ()

    @property
    def width(self) -> float:
        texts = [*_time_lines(self.time), *self.above, *self.below, *self.values]
        return max([_GAP, *(_LETTER * len(_bare(text)) + 12 for text in texts)])


def timeline_html(record: Record, asked: Container[Node]) -> str:
    """It keeps the order of the times, and is not to scale."""
    flows = [_as_shown(x, asked) for x in record.flows if x.times and x.amount.value]
    if not flows:
        return ""
    columns = list(_columns(flows))
    streams = [flow for flow in flows if flow.sort == "stream"]
    top = max(_LINE * len([*x.above, *x.values]) for x in columns)
    axis = max(top, _LINE * bool(streams)) + _ARROW + 8
    foot = axis + 4 + _LINE * max(len(_time_lines(x.time)) for x in columns)
    depth = max(len(x.below) for x in columns)
    height = foot + (_ARROW + 4 + _LINE * depth if depth else 0) + 6
    least = [column.width for column in columns]
    scale = max(1, 240 / sum(least))
    width, centres = 0.0, []
    for needed in least:
        room = scale * needed + 50 * bool(streams)
        centres.append(width + room / 2)
        width += room
    at = {column.time: x for column, x in zip(columns, centres, strict=True)}
    parts = [_band(at[x.times[0]], at[x.times[1]], axis, x) for x in streams]
    parts.append(_path(f"M0 {axis}H{width:.0f}", "reference"))
    parts += [_drawn(*both, axis, foot) for both in zip(columns, centres, strict=True)]
    spoken, key = escape(_spoken(record, flows)), escape(_key(record, flows))
    scrolls = ' tabindex="0"' * (_SMALLEST * width > _PHONE)
    return (
        f'<div class="finseq-timeline"{scrolls}><svg role="img" aria-label="{spoken}" '
        f'viewBox="0 0 {width:.0f} {height}" width="{width:.0f}" height="{height}" '
        f'style="min-width:{_SMALLEST * width if scrolls else 0:.0f}px" font-size="13" '
        f'text-anchor="middle" fill="currentColor">{"".join(parts)}</svg><small>{key}</small></div>'
    )


def _as_shown(flow: Flow, asked: Container[Node]) -> Flow:
    """A plain sum or product of the givens, such as a coupon, is as good as given."""
    nodes = walk(flow.amount)
    is_plain = all(x.op in _PLAIN and x not in asked for x in nodes) and flow.sort != "value"
    if not is_plain:
        return flow
    return flow._replace(amount=flow.amount.as_given(flow.amount.value))


def _key(record: Record, flows: Sequence[Flow]) -> str:
    if any(flow.amount.value < 0 and flow.sort != "value" for flow in flows):
        return _("{unit}. Received above the line, and paid below it.", unit=record.time)
    return record.time


def _columns(flows: Sequence[Flow]) -> Iterator[_Column]:
    every = {time for flow in flows for time in flow.times}
    if not isinstance(first := min(every), date) and first > 0:
        every.add(0)
    for opening in (2, 1):  # so many of each series come before its dots
        shown = {min(every), *(t for times in _series(flows) for t in _ends(times, opening))}
        if len(shown) <= _MOST_TIMES:
            break
    ordered = sorted(every)
    for before, time in zip([None, *ordered], ordered, strict=False):
        if time in shown:
            here = [flow for flow in flows if time in flow.times and flow.sort != "stream"]
            paid = [flow.amount for flow in here if flow.sort != "value"]
            yield _Column(
                time,
                [_label(x) for x in paid if x.value > 0],
                [_label(x) for x in paid if x.value < 0],
                [_label(flow.amount) for flow in here if flow.sort == "value"],
            )
        elif before in shown:
            yield _Column(None)
    if any(flow.sort == "forever" for flow in flows):
        yield _Column(None)


def _series(flows: Sequence[Flow]) -> Iterator[list[Time]]:
    """Payments that were declared one by one make a series if they go alike."""
    alike: dict[object, list[Time]] = {}
    key: object
    for at, flow in enumerate(flows):
        is_single = flow.sort == "payment" and len(flow.times) == 1
        key = (flow.amount.value > 0, pattern_of(flow.amount)) if is_single else at
        alike.setdefault(key, []).extend(flow.times)
    for key, times in alike.items():
        if isinstance(key, tuple) and len(times) <= 6:  # they may all differ
            yield from ([time] for time in times)
        else:
            yield sorted(times)


def _ends(times: list[Time], opening: int) -> list[Time]:
    return times if len(times) <= opening + 2 else [*times[:opening], times[-1]]


def _label(amount: Node) -> str:
    """Its size: in figures if the question gives them, and in letters if it is yet to be found."""
    while amount.op == "neg":
        amount = amount.args[0]
    if not any(node.is_step for node in within(amount)):
        return trimmed(abs(amount.value), 2 if abs(amount.value) >= 1 else 6, "amount")
    letters = without_tex(escape(in_letters(amount), quote=False))
    if letters and amount.value < 0 and amount.op in ("*", "/"):
        letters = letters.removeprefix("−")
    return f"<i>{letters}</i>" if letters and len(_bare(letters)) <= _LONGEST_LABEL else "?"


def _bare(label: str) -> str:
    return re.sub("<[^>]*>", "", label)


def _time_lines(time: Time | None) -> list[str]:
    if isinstance(time, date):
        return [f"{time.day} {_(MONTHS[time.month - 1])[:3]}", str(time.year)]
    return [] if time is None else [trimmed(time, 2, "count")]


def _drawn(column: _Column, x: float, axis: int, foot: int) -> str:
    if column.time is None:
        return _text(x, axis - 6, "⋯")
    svg = _path(f"M{x:.0f} {axis - 3}v6", "reference")
    for row, line in enumerate(_time_lines(column.time), 1):
        svg += _text(x, axis + 2 + _LINE * row, line)
    if column.above:
        svg += _path(f"M{x:.0f} {axis - 3}v-{_ARROW - 3}m-4 5l4-5 4 5", "payment")
    elif column.values:
        svg += _path(f"M{x:.0f} {axis - 3}v-{_ARROW - 3}", "balance", ' stroke-dasharray="3 2"')
    for row, label in enumerate([*column.above, *column.values]):
        colour = "balance" * (row >= len(column.above))
        svg += _text(x, axis - _ARROW - 8 - _LINE * row, label, colour)
    if column.below:
        svg += _path(f"M{x:.0f} {foot + 3}v{_ARROW - 3}m-4-5l4 5 4-5", "payment")
    for row, label in enumerate(column.below, 1):
        svg += _text(x, foot + _ARROW + _LINE * row - 1, label)
    return svg


def _band(start: float, end: float, axis: int, stream: Flow) -> str:
    label = "−" * (stream.amount.value < 0) + _label(stream.amount)
    return (
        f'<rect x="{start:.0f}" y="{axis - 18}" width="{end - start:.0f}" height="18" '
        f'opacity="0.15"/>{_text((start + end) / 2, axis - 5, label)}'
    )


def _path(steps: str, colour: str, more: str = "") -> str:
    return f'<path class="finseq-{colour}" d="{steps}" fill="none" stroke="currentColor"{more}/>'


def _text(x: float, y: float, label: str, colour: str = "") -> str:
    for tag, span in _TSPANS.items():
        label = label.replace(tag, span)
    shade = f' class="finseq-{colour}"' * bool(colour)
    return f'<text x="{x:.0f}" y="{y:.0f}"{shade}>{label}</text>'


def _spoken(record: Record, flows: Sequence[Flow]) -> str:
    def when(time: Time) -> str:
        return in_words(time) if isinstance(time, date) else number(round(time, 2), None)

    def words(flow: Flow) -> str:
        is_paid = flow.amount.value < 0 and flow.sort != "value"
        label = _bare(_label(flow.amount))
        amount = label if not is_paid else f"−({label})" if " " in label else f"−{label}"
        first, last = map(when, _span(flow))
        if flow.sort == "forever":
            return _("{amount} from {first} on", amount=amount, first=first)
        if first == last:
            return _("{amount} at {time}", amount=amount, time=first)
        return _("{amount} from {first} to {last}", amount=amount, first=first, last=last)

    told = (
        [*map(words, flows)] if len(flows) < 9 else [*map(words, flows[:6]), "…", words(flows[-1])]
    )
    return _("A timeline. {unit}: {payments}.", unit=record.time, payments=listed(told))


def _span(flow: Flow) -> tuple[Time, Time]:
    return min(flow.times), max(flow.times)
