"""A chart's points as tables, for a reader who cannot see it."""

import numpy as np

from finseq._checks import Array
from finseq_book._draw.charts import Bars, Chart, Trace
from finseq_book._draw.tables import Table
from finseq_book._text.language import _


def numbers_html(chart: Chart) -> str:
    """The series that share their x share a table."""
    groups: dict[bytes, list[tuple[str, Array, Array]]] = {}
    for trace in chart._traces:
        x, y = _points(chart, trace)
        groups.setdefault(x.tobytes(), []).append((trace.series.label, x, y))
    return "".join(_table(chart, group)._html(all_rows=True) for group in groups.values())


def _points(chart: Chart, trace: Trace) -> tuple[Array, Array]:
    series = trace.series
    if series.x is None and np.ndim(series.y) == 0:  # a level line is drawn past the end bars
        return chart._x, np.full(len(chart._x), float(series.y))
    return trace.x, trace.y - trace.base if isinstance(series, Bars) else trace.y


def _table(chart: Chart, group: list[tuple[str, Array, Array]]) -> Table:
    x = group[0][1]
    columns = {chart._x_label: [round(one) for one in x] if (x % 1 == 0).all() else x.tolist()}
    for label, _x, y in group:
        name = label or chart._y_label
        while name in columns:
            name += " "
        columns[name] = y.tolist()
    across, *series = columns
    small = [name for name, column in columns.items() if max(map(abs, column)) < 10]
    return Table(
        columns,
        caption=_("The chart’s numbers: {quantity}", quantity=chart._y_label),
        decimals={name: 4 for name in small if name != across or (x % 1).any()},
        percent=dict.fromkeys(series if chart._percent else (), 2),
    )
