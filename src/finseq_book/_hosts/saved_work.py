"""A student's answers, as the open notebook holds them. docs/notebooks.md gives the format."""

import json
import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from finseq_book._exercise.exercise import Exercise
from finseq_book._exercise.fingerprints import fingerprint
from finseq_book._hosts.stored_notebook import WORK, numbers_in

HELP: dict[str, dict[str, str]] = {
    WORK: {}
}  # the metadata of an output that goes with one that holds work
_FORMAT = 1
_UNREADABLE = (OSError, ValueError, LookupError, TypeError, AttributeError)


class Work(NamedTuple):
    """The verdict is not kept as data: it is found again from what was typed."""

    seed: int = 0
    typed: Mapping[str, str] = MappingProxyType({})
    is_checked: bool = False

    def as_metadata(self, name: str) -> dict[str, Any]:
        kept = {"seed": self.seed, "typed": dict(self.typed), "checked": self.is_checked}
        return {WORK: {"format": _FORMAT, "exercise": name, **kept}}


def work_name(exercise: Exercise) -> str:
    """It changes with the exercise's figures, so that no answer comes back to another question."""
    return f"{exercise.id} {fingerprint(exercise.variant())}"


class OpenNotebook:
    """`recent` is a file that outlasts a restart of the kernel, for work that is not yet saved."""

    def __init__(self, file: Path | None, recent: Path | None = None) -> None:
        self._file, self._recent, self._in_this_kernel = file, recent, _read(recent)
        self._work = dict(_work_in(list(self._in_this_kernel.values())))
        self.numbers: Mapping[str, str] = numbers_in(self._take_saved_work())

    def _take_saved_work(self) -> dict[str, Any]:
        """For the exercises that have none yet. Returns the notebook."""
        file, self._file_time = self._file, _changed_at(self._file)
        saved, checkpoint = _read(file), _read(file and _checkpoint_of(file))
        # Run All empties every output first, and JupyterLab may save before they are filled again.
        shown = {cell.get("id") for cell in _cells(saved) if cell.get("outputs")}
        cells = [x for x in _cells(checkpoint) if x.get("id") not in shown] + _cells(saved)
        kept = [x.get("metadata") for cell in cells for x in cell.get("outputs", ())]
        self._work = {name: x for name, x in _work_in(kept) if x != Work()} | self._work
        return saved

    def work_on(self, name: str) -> Work | None:
        if _changed_at(self._file) != self._file_time:  # the student's own may have replaced it
            self._take_saved_work()
        return self._work.get(name)

    def keep(self, name: str, work: Work) -> None:
        self._work[name], self._in_this_kernel[name] = work, work.as_metadata(name)
        with suppress(OSError):  # the notebook itself still holds it
            if self._recent:
                self._recent.write_text(json.dumps(self._in_this_kernel), encoding="utf-8")


@cache  # first read before this kernel's own outputs can have been saved over the student's
def open_notebook() -> OpenNotebook:
    recent = None
    with suppress(ImportError, RuntimeError, OSError):  # not every kernel has such a file
        from ipykernel.connect import get_connection_file

        recent = Path(get_connection_file()).with_suffix(".finseq")
    return OpenNotebook(_running_file(), recent)


def _running_file() -> Path | None:
    """The server names it when the kernel starts. If it was renamed since, its cell finds it."""
    from IPython.core.getipython import get_ipython

    if not (name := os.environ.get("JPY_SESSION_NAME")):
        return None
    if Path(name).is_file():
        return Path(name)
    shell: Any = get_ipython()
    running = shell.get_parent().get("metadata", {}).get("cellId")
    files = sorted(Path(name).parent.glob("*.ipynb"), key=os.path.getctime, reverse=True)
    holders = (x for x in files if any(cell.get("id") == running for cell in _cells(_read(x))))
    return next(holders, None) if running else None


def _checkpoint_of(file: Path) -> Path:
    return file.parent / ".ipynb_checkpoints" / f"{file.stem}-checkpoint.ipynb"


def _changed_at(file: Path | None) -> int | None:
    with suppress(OSError):
        if file:
            return file.stat().st_mtime_ns
    return None


def _read(file: Path | None) -> dict[str, Any]:
    with suppress(*_UNREADABLE):
        if file:
            return dict(json.loads(file.read_text(encoding="utf-8")))
    return {}


def _cells(notebook: Mapping[str, Any]) -> list[dict[str, Any]]:
    return list(notebook.get("cells", ()))


def _work_in(metadata: list[Any]) -> Iterator[tuple[str, Work]]:
    for entry in metadata:
        with suppress(*_UNREADABLE):  # most outputs hold none
            if (kept := entry[WORK])["format"] == _FORMAT:
                typed = {name: str(text) for name, text in kept["typed"].items()}
                yield kept["exercise"], Work(int(kept["seed"]), typed, bool(kept["checked"]))
