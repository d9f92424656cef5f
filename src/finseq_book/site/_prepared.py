"""Views worked out at build time, which answer a page's first explorer until Python arrives."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import chain, islice, zip_longest
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util.parallel import ParallelTasks, SerialTasks

from finseq_book._explore.controls import Choice, Slider, Switch
from finseq_book._explore.explorer import Explorer
from finseq_book._hosts.unpacking import unpack
from finseq_book.site._assets import STATIC

_MOST = 250  # more would take too long to make, and to arrive
Settings = dict[str, Any]


def connect_prepared(app: Sphinx) -> None:
    """If the build may use every core, another process makes them while the pages are written."""
    running: list[ParallelTasks | SerialTasks] = []

    def start(app: Sphinx, env: BuildEnvironment) -> None:
        if app.builder.format != "html":
            return
        pages = [page.get("finseq_specs", []) for page in env.metadata.values()]
        folder = Path(app.outdir, STATIC, app.config.finseq_edition)
        tasks = ParallelTasks(1) if app.parallel > 1 else SerialTasks()

        def prepare_all() -> None:
            for specs in pages:
                prepare_views(specs, folder)

        tasks.add_task(prepare_all)
        running.append(tasks)

    app.connect("env-updated", start)
    app.connect("build-finished", lambda *_: running and running.pop().join(), priority=900)


def _first_spec(specs: Iterable[str]) -> str | None:
    return next((spec for spec in specs if "controls" in json.loads(spec)), None)


def first_explorer(specs: Iterable[str]) -> Explorer | None:
    return next((x for x in map(unpack, specs) if isinstance(x, Explorer)), None)


def views_file(specs: Sequence[str]) -> str:
    """Its name, or nothing if there is no file. The spec and the edition settle its contents."""
    spec, explorer = _first_spec(specs), first_explorer(specs)
    if not (spec and explorer and next(_moves(explorer), None)):
        return ""
    return f"views-{hashlib.sha256(spec.encode()).hexdigest()[:12]}.json"


def prepare_views(specs: Sequence[str], folder: Path) -> None:
    """Write the first explorer's replies as a JSON list, with one item on each line.

    The nearest come first, so that a page can use them while the rest are on their way.
    """
    name, explorer = views_file(specs), first_explorer(specs)
    if not (name and explorer) or (folder / name).exists():
        return
    wanted = islice(chain([{}], _moves(explorer)), _MOST)
    replies = (explorer.answer({"settings": settings}) for settings in wanted)
    lines = (json.dumps(reply, ensure_ascii=False) for reply in replies if "refused" not in reply)
    (folder / name).write_text("[\n" + ",\n".join(lines) + "\n]\n", encoding="utf-8")


def _moves(explorer: Explorer) -> Iterator[Settings]:
    """What one touch of one control can set. Each slider goes outwards from its default."""
    defaults, unused = explorer.settings({}), explorer.first_view._unused
    ways: list[Iterable[Settings]] = []
    clicks = [explorer.settings(preset) for preset in explorer.presets.values()]
    for name, control in explorer.controls.items():
        if name in unused:
            continue
        if isinstance(control, Slider):
            ways += ([{name: x} for x in way] for way in _notches_around(control, defaults[name]))
        elif isinstance(control, Choice):
            clicks += (explorer.settings({name: option}) for option in control.options)
        elif isinstance(control, Switch):
            clicks.append({name: not control.value})
    moves = chain.from_iterable(zip_longest(*ways, clicks))
    return (move for move in moves if move and defaults | move != defaults)


def _notches_around(slider: Slider, setting: float) -> tuple[list[float], list[float]]:
    """Those above and those below, in decimal arithmetic, as a browser finds them."""
    low, high, step, start = (Decimal(f"{x:.12g}") for x in (*slider._track(), setting))
    below, last = int((start - low) // step), int((high - low) // step)
    up, down = range(below + 1, last + 1), range(below - (low + below * step == start), -1, -1)
    return [float(low + k * step) for k in up[:_MOST]], [
        float(low + k * step) for k in down[:_MOST]
    ]
