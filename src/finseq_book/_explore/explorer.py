"""An explorer: one function from control values to a view, for any host to drive."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from html import escape
from typing import Any, NamedTuple

import numpy as np

from finseq._errors import Refusal
from finseq_book._draw.spreadsheets import csv_file
from finseq_book._draw.svg_file import svg_file
from finseq_book._draw.tables import ROWS_IN_SIGHT
from finseq_book._explore.controls import Control, Slider, Text
from finseq_book._explore.files import comparison, pinned_at, workbook
from finseq_book._explore.links import read_link, too_long, write_link
from finseq_book._explore.pasted import pasted_html
from finseq_book._explore.refusals import worded
from finseq_book._explore.views import View, drawings, live_html
from finseq_book._text.language import _, current, in_own_language, said, speaking
from finseq_book._text.markup import doubt_html
from finseq_book._text.numerals import converted, current_convention
from finseq_book._text.remarks import Doubt, doubt_behind, in_box
from finseq_book._text.titles import from_name, title_of

Values = dict[str, Any]
Presets = Mapping[str, Mapping[str, Any]]
_MOST_DOUBTS = 200  # in the texts of one link


class Pin(NamedTuple):
    settings: Values
    values: Values
    view: View


class Explorer:
    def __init__(
        self, function: Callable[..., View], controls: Mapping[str, Control], presets: Presets
    ) -> None:
        self.function, self.name, self.title = function, function.__name__, title_of(function)
        self.language = current()
        self.controls: dict[str, Control] = {}
        for name, control in controls.items():
            if not isinstance(control, Control):
                raise TypeError(f"{name} must be a Slider, Choice, Switch or Text; got {control!r}")
            self.controls[name] = replace(control, label=control.label or from_name(name))
        self.presets = {said(name): self._as_typed(values) for name, values in presets.items()}
        starts = self._as_typed({name: control.value for name, control in controls.items()})
        self.defaults: Values = self.read({x: self.controls[x]._setting(starts[x]) for x in starts})
        for name, values in self.presets.items():
            if unknown := values.keys() - controls.keys():
                raise ValueError(f"preset {name!r} sets {sorted(unknown)}, which has no control")
        self._last_pin: Pin | None = None

    def _as_typed(self, values: Mapping[str, Any]) -> Values:
        return {
            name: box._as_typed(said(value))
            if isinstance(box := self.controls.get(name), Text)
            else value
            for name, value in values.items()
        }

    @in_own_language
    def __call__(self, *arguments: Any, **values: Any) -> View:
        """The function itself, with the controls' defaults for whatever is left out."""
        names = self.function.__code__.co_varnames[: len(arguments)]
        values = self.defaults | dict(zip(names, arguments, strict=True)) | values
        return self._settled(values, is_linked=False)[1]

    def _settled(self, values: Values, is_linked: bool) -> tuple[Values, View, list[Doubt]]:
        """The view, with the stored reading of each doubt in a link's or the author's text."""
        given, authors = values, (self.defaults, *self.presets.values())
        settled: list[Doubt] = []
        while True:
            try:
                return values, self._view(dict(values)), settled
            except ValueError as error:
                doubt = self._doubt_in(error, values)
                if not doubt or doubt.stored is None or len(settled) > _MOST_DOUBTS:
                    raise
                is_authors = any(x.get(doubt.box) == given[doubt.box] for x in authors)
                if not (is_authors or (is_linked and not doubt.suspect)):
                    raise
                text = doubt.readings[doubt.stored].text
                box = self.controls[doubt.box]
                if isinstance(box, Text) and box._has_lines:
                    text = box._read(f"{values[doubt.box].rstrip()}\n{text}")
                values = values | {doubt.box: text}
                settled.append(doubt)

    def _doubt_in(self, error: BaseException, typed: Mapping[str, Any]) -> Doubt | None:
        """The workbench names its own arguments, which the controls may call something else."""
        if doubt := doubt_behind(error):
            boxes = [name for name in self.controls if typed.get(name) == doubt.typed]
            doubt.box = doubt.box if doubt.box in boxes else next(iter(boxes), "")
        return doubt if doubt and doubt.box else None

    def _view(self, values: Values) -> View:
        readings = {}
        for name, control in self.controls.items():
            if isinstance(control, Slider) and not control._counts:
                control._within_limits(values[name])
            elif isinstance(control, Text):
                with in_box(name, values[name]):
                    readings[name] = control._reading(values[name])
                    values[name] = control._argument(values[name])
        with np.errstate(all="ignore"):  # a view refuses whatever comes out undefined
            view = self.function(**values)
        if not isinstance(view, View):
            raise TypeError(f"{self.name} must return a View; got {type(view).__name__}")
        if unknown := set(view._unused) - self.controls.keys():
            raise TypeError(f"{self.name} calls {sorted(unknown)} unused, which has no control")
        view._readings = " ".join(
            x for name, x in readings.items() if x and name not in view._unused
        )
        return view

    @cached_property
    def first_view(self) -> View:
        return self()

    @in_own_language
    def read(self, settings: Mapping[str, Any]) -> Values:
        values = {}
        for name, control in self.controls.items():
            with in_box(name, settings.get(name, "")):
                values[name] = (
                    control._read(settings[name]) if name in settings else self.defaults[name]
                )
        return values

    @in_own_language
    def settings(self, values: Mapping[str, Any]) -> Values:
        """What the inputs hold for these values, and for the defaults of the rest."""
        full = self.defaults | dict(values)
        return {name: control._setting(full[name]) for name, control in self.controls.items()}

    @in_own_language
    def answer(self, request: Mapping[str, Any]) -> Values:
        """Reply to a host. docs/architecture.md lists the fields of both messages."""
        if "typed_in" in request:
            sides = ("settings", "pinned")
            return {side: self._retyped(request[side], request["typed_in"]) for side in sides}
        reply: Values = {}
        try:
            if "link" in request:
                values = self._follow(request["link"], reply)
                request = {**request, "pinned": reply.get("pinned", request.get("pinned"))}
            else:
                values = self.read(request.get("settings", {}))
            reply["settings"] = self.settings(values)
            reply["texts"] = {
                name: control._text(values[name])
                for name, control in self.controls.items()
                if isinstance(control, Slider)
            }
            for name, box in self.controls.items():
                if isinstance(box, Text) and box._has_lines:
                    reply.setdefault("under", {})[name] = pasted_html(
                        box._flows(values[name]), name
                    )
            return reply | self._render(values, request)
        except (ValueError, TypeError) as error:
            message = str(error)
            if doubt := self._doubt_in(error, reply.get("settings") or request.get("settings", {})):
                html = doubt_html(f"{message}.", doubt.readings, doubt.box)
                return reply | {"html": html, "refused": message}
        except ArithmeticError:
            message = _("These values divide by zero, or make a number too large to work with")
        except Exception as error:  # a fault in the function must not end the explorer
            cause = f"{type(error).__name__}: {error}"
            reply["fault"] = message = _("{name} failed: {cause}", name=self.name, cause=cause)
        html = f'<p class="finseq-refusal" role="alert">{escape(message.removesuffix("."))}.</p>'
        return reply | {"html": html, "refused": message}

    def _retyped(self, settings: Values | None, language: str) -> Values | None:
        """The settings of another edition's page. Only typed text depends on the language."""
        if settings is None:
            return None
        with speaking(language):
            source = current_convention()
        retyped, target = dict(settings), current_convention()
        for name, setting in settings.items():
            if isinstance(box := self.controls.get(name), Text):
                retyped[name] = box._from_link(setting, source, target)
            elif isinstance(box, Slider) and isinstance(setting, str):  # it was refused there
                retyped[name] = converted(setting, source, target)
        return retyped

    def _follow(self, query: str, reply: Values) -> Values:
        try:
            values, pinned = read_link(self.name, self.controls, query)
        except ValueError as error:
            reply["notice"] = _(
                "This link is damaged: {reason}. These are the default settings.", reason=error
            )
            return self.defaults
        if pinned is not None:
            if pin := self._pin(self.settings(self._as_linked(pinned)[0])):
                reply["pinned"] = pin.settings
            else:
                reply["notice"] = _("The model refuses this link’s pin, so it is left out.")
        values, settled = self._as_linked(values)
        for doubt in reversed(settled):
            words = _("This text has more than one reading, and the link keeps its own.")
            html = doubt_html(words, doubt.readings, doubt.box, chosen=doubt.stored)
            reply.setdefault("kept", {})[doubt.box] = html
        return values

    def _as_linked(self, values: Values) -> tuple[Values, list[Doubt]]:
        values = self.defaults | values
        with suppress(Exception):  # it is said when the view is drawn
            if any(isinstance(box, Text) for box in self.controls.values()):
                return self._settled(values, is_linked=True)[::2]
        return values, []

    def _render(self, values: Values, request: Mapping[str, Any]) -> Values:
        try:
            view = self.first_view if values == self.defaults else self(**values)
        except Refusal as error:
            raise ValueError(worded(error, self.controls, values)) from None
        pin = self._pin(request.get("pinned"))
        if want := request.get("want"):
            shared_pin = pin._replace(values=self._shared(pin.values)) if pin else None
            return self._file(want, view, self._shared(values), shared_pin)
        note = pinned_at(self.controls, *map(self._shared, (values, pin.values))) if pin else ""
        all_rows, numbers = bool(request.get("all_rows")), bool(request.get("chart_numbers"))
        pinned = pin.view if pin else None
        return {
            "html": live_html(view, self.first_view, pinned, all_rows, note, numbers),
            "long_table": bool(view._table and view._table._length > ROWS_IN_SIGHT),
            "unused": view._unused,
        }

    def _shared(self, values: Values) -> Values:
        boxes = {name: box for name, box in self.controls.items() if isinstance(box, Text)}
        return values | {name: box._shared(values[name]) for name, box in boxes.items()}

    def _file(self, want: str, view: View, values: Values, pin: Pin | None) -> Values:
        match want:
            case "xlsx" if view._table:
                return {"base64": workbook(self.title, view._table, self.controls, values)}
            case "csv" if view._table:
                return {"text": csv_file(view._table._sheet())}
            case "svg":
                charts = drawings(view, self.first_view, pin.view if pin else None)
                if pin and any(chart.ghosts for chart in charts):
                    return {"text": svg_file(charts, comparison(self.controls, values, pin.values))}
                return {"text": svg_file(charts)}
            case "link":
                query = write_link(
                    self.name, self.controls, values, pinned=pin.values if pin else None
                )
                notice = too_long(query, self.controls)
                return {"text": "", "notice": notice} if notice else {"text": query}
        return {"text": ""}

    def _pin(self, settings: Values | None) -> Pin | None:
        if settings is None:
            return None
        if not self._last_pin or self._last_pin.settings != settings:
            try:
                values = self.read(settings)
                self._last_pin = Pin(dict(settings), values, self(**values))
            except (ValueError, TypeError, ArithmeticError):  # it must not hide every later view
                return None
        return self._last_pin
