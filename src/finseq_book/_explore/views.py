"""A view: what an explorer shows for one setting of its controls."""

from base64 import b64encode
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from html import escape
from typing import Any

from finseq_book._draw.chart_numbers import numbers_html
from finseq_book._draw.charts import Chart
from finseq_book._draw.svg import Drawing
from finseq_book._draw.svg_file import svg_file
from finseq_book._draw.tables import Table
from finseq_book._text.formats import in_words, money
from finseq_book._text.language import _
from finseq_book._text.markup import scripts


class View:
    """Headline `figures`, the coefficients `A` and `B`, a `chart` or several, and a `table`.

    `figures` maps a label to text, to a date, or to a number that is shown as money. `A` and `B`
    are text with the numbers put in, and `note` is a sentence about this setting. In any of them,
    `_{k}` makes a subscript and `^{n}` a superscript.

    `unused` names the controls that do nothing at this setting, and they are disabled.
    """

    def __init__(
        self,
        *,
        figures: Mapping[str, Any] | None = None,
        A: str = "",
        B: str = "",
        chart: Chart | Sequence[Chart] = (),
        table: Table | None = None,
        note: str = "",
        unused: Iterable[str] = (),
    ) -> None:
        self._figures = {label: _figure(value) for label, value in (figures or {}).items()}
        self._coefficients = {name: text for name, text in (("A", A), ("B", B)) if text}
        self._charts = [chart] if isinstance(chart, Chart) else list(chart)
        self._table, self._note = table, note
        self._unused = sorted([unused] if isinstance(unused, str) else unused)
        self._readings = ""  # typed dates, in words: the explorer fills it in

    def __repr__(self) -> str:
        return "; ".join(f"{label}: {value}" for label, value in self._figures.items()) or "View"

    def _repr_html_(self) -> str:
        return still_html(self)


def drawings(view: View, usual: View | None = None, pinned: View | None = None) -> list[Drawing]:
    def partner(other: View | None, position: int) -> Chart | None:
        return other._charts[position] if other and position < len(other._charts) else None

    return [
        Drawing(chart, partner(usual, position), partner(pinned, position))
        for position, chart in enumerate(view._charts)
    ]


def live_html(
    view: View, usual: View, pinned: View | None, all_rows: bool, pin_note: str, numbers: bool
) -> str:
    figures = ""
    for label, value in view._figures.items():
        before = pinned._figures.get(label) if pinned else None
        was = f"<small>{_('pinned {figure}', figure=_signed(before))}</small>" if before else ""
        figures += f"<div><dt>{scripts(label)}</dt><dd>{_signed(value)}{was}</dd></div>"
    figures = figures and f'<dl class="finseq-figures">{figures}</dl>'
    charts = [drawing.html() for drawing in drawings(view, usual, pinned)]
    table = view._table._html(all_rows) if view._table else ""
    if numbers and view._charts:
        table += f'<div class="finseq-numbers">{"".join(map(numbers_html, view._charts))}</div>'
    pin_note = pin_note and f'<p class="finseq-note finseq-pinned">{escape(pin_note)}</p>'
    # A phone keeps the first part in sight, and puts the controls between the two.
    return (
        f'<div class="finseq-glance">{figures}{"".join(charts[:1])}</div>'
        f'<div class="finseq-detail">{pin_note}{"".join(charts[1:])}{_words(view)}{table}</div>'
    )


def outdated_notice() -> str:
    """Each host puts this before a view, and shows it while the view lags behind the controls."""
    words = _("These figures are from before your change")
    # It hides itself, since a page's styles may have gone with an older edition.
    return f'<p class="finseq-old" style="visibility: hidden"><span>{words}</span></p>'


def still_html(view: View) -> str:
    """For a notebook that has not been run: it loses inline SVG and styles, but keeps images."""
    figures = (f"{scripts(label)}: <b>{_signed(text)}</b>" for label, text in view._figures.items())
    images = "".join(
        f'<img alt="{escape(drawing.chart._alt)}" '
        f'src="{data_address("image/svg+xml", in_base64(svg_file([drawing])))}">'
        for drawing in drawings(view)
    )
    table = view._table._html(all_rows=False) if view._table else ""
    return f"<p>{' · '.join(figures)}</p>{images}{_words(view)}{table}"


def data_address(mime_type: str, base64: str) -> str:
    return f"data:{mime_type};base64,{base64}"


def in_base64(text: str) -> str:
    return b64encode(text.encode()).decode()


def _figure(value: Any) -> str:
    if isinstance(value, date):
        return in_words(value)
    return value if isinstance(value, str) else money(value)


def _words(view: View) -> str:
    lines = "".join(
        f"<span><i>{name}</i><sub>k</sub> = {_signed(text)}</span> "
        for name, text in view._coefficients.items()
    )
    note = f'<p class="finseq-note">{scripts(view._note)}</p>' if view._note else ""
    if view._readings:
        note = f'<p class="finseq-note finseq-readings">{escape(view._readings)}</p>{note}'
    return (f'<p class="finseq-ab">{lines}</p>' if lines else "") + note


def _signed(text: str) -> str:
    """With true minus signs."""
    return scripts(f" {text}".replace(" -", " −").replace("(-", "(−")[1:])
