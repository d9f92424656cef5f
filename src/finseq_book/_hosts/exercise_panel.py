"""An exercise in ipywidgets."""

from collections.abc import Callable, Mapping
from functools import partial
from random import SystemRandom
from time import monotonic
from typing import Any

import ipywidgets as widgets

from finseq_book._exercise.exercise import Exercise
from finseq_book._hosts.saved_work import Work
from finseq_book._hosts.slip_panel import SlipPanel
from finseq_book._hosts.stills import heading
from finseq_book._hosts.widgets import (
    OVERTAKING,
    button,
    named,
    panel,
    row,
    stepwise,
    with_blanks_in_place,
    with_choices,
)
from finseq_book._text.language import _, in_own_language

_COLOURS = {"right": "--finseq-good", "wrong": "--finseq-bad", "unreadable": "--finseq-bad"}
_COLOURS |= dict.fromkeys(("follows", "rounded"), "--finseq-accent")


class ExercisePanel:
    """It opens on the student's earlier `work`, and calls `on_work` whenever that changes."""

    def __init__(self, exercise: Exercise, number: str = "", work: Work | None = None) -> None:
        work = work or Work()
        self.exercise, self.seed, self.checked_at = exercise, work.seed, 0.0
        self.work, self.marked = work, dict[str, Any]()  # the reply to it, if it is checked
        self.on_work: Callable[[], None] = lambda: None
        self.language = exercise.language
        self.question, self.reply, self.help = (widgets.HTMLMath() for _part in range(3))
        self.inputs: dict[str, Any] = {}
        self.options: dict[str, Any] = {}
        self.form, self.finder = row([]), SlipPanel(exercise)
        self.hidden, self.notice = row([], "finseq-hidden"), widgets.HTML()
        level = exercise.level_name and f" ({exercise.level_name})"
        children = [self.hidden, self.question, self.form, self.reply, self.finder.box, self.help]
        self.box = panel(heading(exercise, number) + level, [*children, self.notice])
        self._ask(work.typed)
        if work.is_checked:
            self._mark(dict(work.typed))

    def _ask(self, typed: Mapping[str, str], **more: Any) -> None:
        self.parts = parts = self.exercise.answer({"seed": self.seed, **more})
        self.seed, self.reply.value, self.checked_at = parts["seed"], "", 0.0
        self.help.value = self._stepwise(parts["help"])
        self.finder.offer(None)
        # A prediction shows its own answer only once it has the reader's.
        self.help.layout.display = "none" if self.exercise.takes_one_click else None
        self.form.children = self._controls(typed)
        self._note(typed, {})

    def _note(self, typed: Mapping[str, str], marked: dict[str, Any]) -> None:
        self.marked = marked
        self.work = Work(self.seed, {name: x for name, x in typed.items() if x}, bool(marked))
        self.on_work()

    @in_own_language
    def _stepwise(self, html: str) -> str:
        return stepwise(html, {"next": _("Next step"), "all": _("Show all")})

    @in_own_language
    def _controls(self, typed: Mapping[str, str]) -> list[Any]:
        self.asked = question = self.exercise.variant(self.seed)
        html, self.hidden.children = self.parts["question"], ()
        if question._buttons:
            self.options = {
                x: button(f"({x})", partial(self._choose, x)) for x in question._buttons
            }
            controls = list(self.options.values())
        else:
            self.inputs = {
                name: named(self._box(label, typed.get(name, "")), name)
                for name, label in question._fields.items()
            }
            controls = list(self.inputs.values())
            if question._fields and not question._boxes_below:
                self.hidden.children, controls = controls, []
                html = with_blanks_in_place(self.parts["form"], typed)
            controls.append(button(_("Check"), self._check))
        self.question.value = html
        if not self.exercise.takes_one_click:
            controls.append(button(_("New numbers"), self._new_numbers))
        return controls if question._fields else []

    def _box(self, label: str, text: str) -> Any:
        box = widgets.Text(text, description=label)
        box.on_msg(self._on_key)
        box.observe(self._on_text, "value")
        return box

    def _new_numbers(self) -> None:
        # Not from the module's own generator, which a chapter may have seeded.
        self._ask({}, **{"next": True, "from": SystemRandom().randrange(10**9)})

    def _on_key(self, box: Any, message: dict[str, str], buffers: Any) -> None:
        if message.get("event") == "submit":  # Enter
            self._check()

    def _on_text(self, change: Any) -> None:
        if change["new"] and monotonic() - self.checked_at < OVERTAKING:
            self._check()
        else:
            self.reply.value = ""  # it was the reply to another answer
            self.finder.offer(None)
            self._note(self._typed(), {})

    def _typed(self) -> dict[str, str]:
        return {name: box.value for name, box in self.inputs.items()}

    def _check(self) -> None:
        self._mark(self._typed())
        self.checked_at = monotonic()

    def _choose(self, letter: str) -> None:
        self._mark({"choice": letter})

    @in_own_language
    def _mark(self, typed: dict[str, str]) -> None:
        request = {"seed": self.seed, "typed": typed}
        reply = self.exercise.answer(request)
        self.finder.offer(request if reply["can_find_slip"] else None)
        html = with_choices(reply["html"])
        self.reply.value = (
            f'<div class="finseq-reply" data-verdict="{reply["tone"]}">{html}</div>'
            + self._underlines(reply["marks"])
        )
        for letter, option in self.options.items():
            option.button_style = "primary" if letter == typed.get("choice") else ""
        if self.exercise.takes_one_click:
            self.help.value, self.help.layout.display = self.asked._solution_html(), None
        self._note(typed, reply)

    def _underlines(self, marks: list[dict[str, str]]) -> str:
        """By a style, since writing the question again would take the focus from its blank."""
        rules = "".join(
            f".finseq-live-{self.box.model_id} [name={x['part']}]{{--mark:var({colour})}}"
            for x in marks
            if (colour := _COLOURS.get(x["verdict"]))
        )
        return f"<style>{rules}</style>" if self.hidden.children else ""
