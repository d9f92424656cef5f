"""The notebook host: ipywidgets while a kernel runs, and a still that is stored with the cell."""

import os
import re
import sys
from collections.abc import Callable
from html import unescape
from itertools import count
from typing import Any

from finseq_book._exercise.exercise import Exercise
from finseq_book._explore.explorer import Explorer
from finseq_book._explore.views import still_html
from finseq_book._hosts.packing import pack
from finseq_book._hosts.saved_work import HELP, open_notebook, work_name
from finseq_book._hosts.stills import for_a_still, heading, stored_still, titled, worked_still
from finseq_book._text.language import _, in_own_language, speaking

NO_WIDGETS = "FINSEQ_NO_WIDGETS"  # set by whatever runs a notebook only to keep its outputs
WIDGET_TYPE = "application/vnd.jupyter.widget-view+json"
# A saved widget dies with its kernel, and JupyterLab then shows an error in its place. So the still
# is a second output: hidden while the widget lives, and afterwards hiding the error.
_ONE_OF_THE_TWO = """<style>
body:has(.finseq-live-KEY) .finseq-saved-KEY,
.jp-OutputArea-child:has(.finseq-live-KEY) + .jp-OutputArea-child,
body:has(.finseq-live-KEY) :is(.finseq-help-KEY, .jp-OutputArea-child:has(.finseq-help-KEY)),
.jp-OutputArea-child:has(+ * .finseq-saved-KEY):not(:has(.finseq-live-KEY)) { display: none; }
</style>"""
_UNLESS_KEPT = """<style>
.jp-OutputArea:has(.finseq-saved-KEY:not(.finseq-edit-EDIT))
  .finseq-live-KEY .finseq-unkept { display: block; }
</style>"""


class NotebookExercise(Exercise):
    @in_own_language
    def check(self, function: Callable[..., Any]) -> None:
        """Try a student's function on a code exercise, and show the reply."""
        question = self.variant()
        if not question._program:
            raise TypeError(
                _("{name} is not a code exercise: type its answer in the box", name=self.name)
            )
        if not callable(function):
            raise TypeError(_("function must be your function's name, with no brackets after it"))
        _show_reply(question._reply_html(question._program.mark(function)))


def show(item: Explorer | Exercise, reference: str = "") -> None:
    if _in_kernel():
        with speaking(item.language):
            _show(item, reference)


def _show(item: Explorer | Exercise, reference: str) -> None:
    # One cell alone would stop at a name that an earlier cell defines.
    how_to_run = f"<p><i>{_('To get the controls, choose Run All Cells in the Run menu.')}</i></p>"
    packed, is_live = pack(item, reference), not os.environ.get(NO_WIDGETS)
    if isinstance(item, Explorer):
        html = titled(packed, item.title, still_html(item.first_view) + how_to_run)
        if is_live:
            from finseq_book._hosts.explorer_panel import ExplorerPanel

            html = _beside(_show_widget(ExplorerPanel(item).box), html)
        _display({"text/html": html, "text/plain": f"{item.title}\n{item.first_view}"})
    elif is_live:
        _show_exercise(item, packed, how_to_run)
    else:
        _display(stored_still(item, packed))


def _show_exercise(exercise: Exercise, packed: str, how_to_run: str) -> None:
    """JupyterLab saves no widget by default, so the still is rewritten as the student works."""
    from finseq_book._hosts.exercise_panel import ExercisePanel

    notebook = open_notebook()
    name, number = work_name(exercise), notebook.numbers.get(exercise.id, "")
    panel = ExercisePanel(exercise, number, notebook.work_on(name))
    key, edits, help_seed = _show_widget(panel.box), count(), None
    # After the page is reloaded, JupyterLab no longer knows which output to rewrite.
    warning = _(
        "Run this cell again, so that the notebook keeps your answers. They will stay in the boxes."
    )

    @speaking(exercise.language)
    def write() -> None:
        nonlocal help_seed
        edit, work = next(edits), panel.work
        body = worked_still(panel.asked, work.typed, panel.marked.get("html", ""))
        html = _beside(key, titled(packed, heading(exercise, number), body), f"finseq-edit-{edit}")
        bundle = {"text/html": html, "text/plain": heading(exercise)}
        _display(bundle, metadata=work.as_metadata(name), display_id=key, update=edit > 0)
        if help_seed != work.seed:  # an output of its own, or each key would typeset it again
            folds = for_a_still(panel.parts["help"]) + how_to_run
            bundle = {
                "text/html": f'<div class="finseq-help-{key}">{folds}</div>',
                "text/plain": "",
            }
            _display(bundle, metadata=HELP, display_id=f"{key}-help", update=edit > 0)
            help_seed = work.seed
        if edit:
            notebook.keep(name, work)
            style = _UNLESS_KEPT.replace("KEY", key).replace("EDIT", str(edit))
            panel.notice.value = f'{style}<p class="finseq-unkept" role="alert">{warning}</p>'

    write()
    panel.on_work = write


def _show_widget(box: Any) -> str:
    """Returns the key by which the still finds the widget."""
    box.add_class(f"finseq-live-{box.model_id}")
    _display({WIDGET_TYPE: box.get_view_spec(), "text/html": "<span></span>", "text/plain": ""})
    return str(box.model_id)


def _beside(key: str, still: str, css_class: str = "") -> str:
    style = _ONE_OF_THE_TWO.replace("KEY", key)
    return f'<div class="finseq-saved-{key} {css_class}">{style}{still}</div>'


def _show_reply(html: str) -> None:
    text = unescape(re.sub("<[^>]*>", "", html.replace("</p>", " "))).strip()
    if _in_kernel():
        _display({"text/html": html, "text/plain": text})
    else:
        print(text)


def _in_kernel() -> bool:
    ipython = sys.modules.get("IPython")
    return hasattr(ipython and ipython.get_ipython(), "kernel")


def _display(bundle: dict[str, Any], **options: Any) -> None:
    sys.modules["IPython"].display.display(bundle, raw=True, **options)
