"""Still figures, drawn with matplotlib in the book's style."""

import io
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import wraps
from importlib import import_module
from typing import Any, ParamSpec, TypeVar

from finseq import _checks as check
from finseq_book._draw.palette import COLOURS
from finseq_book._draw.tables import Table
from finseq_book._text.formats import plain
from finseq_book._text.language import _
from finseq_book._text.markup import folded

_WIDTH = 5.2  # inches: narrow, so that the text is still legible when a phone shrinks it
_DPI = 200
_INK = COLOURS["payment"]
_LINES = [COLOURS[meaning] for meaning in ("balance", "alternative", "reference")]
_STYLE: dict[Any, Any] = {
    "font.size": 11,
    "mathtext.fontset": "dejavuserif",
    "text.color": _INK,
    "axes.labelcolor": _INK,
    "axes.edgecolor": COLOURS["reference"],
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.grid.axis": "y",
    "axes.axisbelow": True,
    "axes.titlesize": 11,
    "axes.prop_cycle": f"cycler(color={_LINES})",
    "grid.color": "#e2e4e8",
    "xtick.color": _INK,
    "ytick.color": _INK,
    "lines.linewidth": 2,
    "legend.frameon": False,
}


_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")


def _needs_matplotlib(draw: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """Where nothing can be drawn, as in the page, say so before any fault in the arguments."""

    @wraps(draw)
    def checked(*args: _Arguments.args, **kwargs: _Arguments.kwargs) -> _Result:
        import_module("matplotlib")
        return draw(*args, **kwargs)

    return checked


@_needs_matplotlib
@contextmanager
def figure(
    alt: str, *, height: float = 2.9, rows: int = 1, numbers: Table | None = None
) -> Iterator[Any]:
    """Matplotlib axes to draw on, in a `with` block; the picture is shown when the block ends.

    `alt` says what it shows. `height` is in inches, and several `rows` give a list of axes.
    `numbers` is a table of its data, which folds away under it.
    """
    from IPython.display import display
    from matplotlib import rc_context
    from matplotlib.figure import Figure
    from matplotlib.ticker import ScalarFormatter

    with rc_context(_STYLE):
        drawing = Figure(figsize=(_WIDTH, height), layout="constrained")
        yield drawing.subplots(rows, sharex=True)
        for axes in drawing.axes:
            if type(axes.yaxis.get_major_formatter()) is ScalarFormatter:
                axes.yaxis.set_major_formatter(lambda y, _: plain(y, digits=10).replace("-", "−"))
        picture = io.BytesIO()
        drawing.savefig(picture, format="png", dpi=_DPI, metadata={"Software": None})
    bundle = {"image/png": _few_colours(picture), "text/plain": alt}
    display(bundle, metadata={"image/png": {"width": 560}}, raw=True)  # type: ignore[no-untyped-call]
    if numbers:
        fold = folded(_("The chart’s numbers"), numbers._html(all_rows=True), "finseq-rows")
        display({"text/html": fold, "text/plain": repr(numbers)}, raw=True)  # type: ignore[no-untyped-call]


def _few_colours(picture: io.BytesIO) -> str:
    """A third of the size, which matters for pictures that are stored in notebooks."""
    from base64 import b64encode

    from PIL import Image

    smaller = io.BytesIO()
    image = Image.open(picture).convert("RGB")
    image.quantize(48, Image.Quantize.MAXCOVERAGE).save(smaller, "png", optimize=True)
    return b64encode(smaller.getvalue()).decode()


@_needs_matplotlib
def timeline(
    dates: Sequence[Any],
    *,
    alt: str,
    above: Sequence[tuple[str, str, Mapping[float, str]]] = (),
    below: Sequence[tuple[str, str, Mapping[float, str]]] = (),
    periods: Sequence[str] = (),
) -> None:
    """Show who pays what and when.

    `dates` label evenly spaced ticks; "…" marks a gap. `above` and `below` hold rows of arrows,
    each (who, colour, {position: label}), where position counts ticks from 0 and may be a
    fraction. `periods` labels the spaces between ticks. Labels may hold `$TeX$`.
    """
    top, bottom = 1.25 * len(above) + 0.5, -1.25 * len(below) - 0.55
    names = [who for who, _, _ in (*above, *below)]
    columns = 2 if sum(sorted(map(len, names))[-2:]) <= 50 else 1
    legend_lines = (len(names) + columns - 1) // columns
    with figure(alt, height=0.48 * (top - bottom) + 0.27 * legend_lines) as axes:
        last = len(dates) - 1
        axes.set(xlim=(-0.09 * last, 1.09 * last), ylim=(bottom, top))
        axes.axis("off")
        axes.plot([0, last], [0, 0], color=_INK, linewidth=1.5)
        for position, date in enumerate(dates):
            if date != "…":
                axes.plot([position] * 2, [-0.08, 0.08], color=_INK, linewidth=1.5)
            axes.text(position, -0.16, str(date), ha="center", va="top")
        for position, label in enumerate(periods):
            axes.text(position + 0.5, 0.08, label, ha="center", va="bottom", size=10, color="#555")
        for side, start, rows in ((1, 0.14, above), (-1, -0.6, below)):
            for level, (who, colour, flows) in enumerate(rows):
                shade = COLOURS[check.one_of("colour", colour, COLOURS)]
                near = start + side * 1.25 * level
                axes.plot([], [], color=shade, linewidth=3, label=who)
                for at, label in flows.items():
                    # Every arrow points down: into the line from above, out of it below.
                    tail, head = sorted((near, near + side * 0.65), reverse=True)
                    arrow = {"arrowstyle": "-|>", "color": shade, "linewidth": 2, "shrinkB": 0}
                    axes.annotate("", (at, head), (at, tail), arrowprops=arrow)
                    align = "bottom" if side > 0 else "top"
                    axes.text(at, near + side * 0.7, label, ha="center", va=align)
        if above or below:
            axes.figure.legend(
                loc="outside lower center", ncols=columns, handlelength=1, fontsize=10.5
            )
