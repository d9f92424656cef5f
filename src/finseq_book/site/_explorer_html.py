"""The HTML of an explorer on the site, complete before any script runs."""

import json
from collections.abc import Iterable
from html import escape

from finseq_book._explore.controls import FLOWS_HELP, MAX_TEXT, Choice, Slider, Switch
from finseq_book._explore.explorer import Explorer
from finseq_book._explore.views import outdated_notice
from finseq_book._text.language import _
from finseq_book._text.markup import TYPING
from finseq_book.site._elements import STATUS, button
from finseq_book.site._slider_units import spoken_forms


def explorer_html(explorer: Explorer, spec: str) -> str:
    anchor, reply = f"explorer-{explorer.name}", explorer.answer({})
    controls = "".join(
        _control(explorer, name, off=" disabled" * (name in reply["unused"]))
        for name in explorer.controls
    )
    if explorer.presets:
        presets = [(json.dumps(explorer.settings(v)), name) for name, v in explorer.presets.items()]
        options = _options([("", _("Choose…")), *presets], "")
        controls = (
            f'<div class="finseq-control"><label for="{anchor}--presets">'
            f"{_('Start from')}</label>"
            f'<select id="{anchor}--presets" class="finseq-presets" autocomplete="off">{options}'
            f"</select></div>{controls}"
        )
    rows = button("rows", _("Show all rows"), "" if reply["long_table"] else "hidden")
    keys = _("Tab: next control. Arrows: move. P: pin. R: reset. Esc: close.")
    chartless = "" if explorer.first_view._charts else " data-chartless"
    return (
        f'<div class="finseq-explorer" id="{anchor}" data-state="still"{chartless} role="group" '
        f'aria-labelledby="{anchor}--title" data-name="{explorer.name}" data-spec="{escape(spec)}">'
        f'<div class="finseq-desk" data-keys="{escape(keys)}">'
        f'<p class="finseq-title" id="{anchor}--title">'
        f'{escape(explorer.title)}</p><div class="finseq-tools">{_tools()}</div>{STATUS}'
        f'<noscript><p class="finseq-precision">{_("The controls need JavaScript.")}</p></noscript>'
        f'<div class="finseq-controls">{controls}</div></div>'
        f'<div class="finseq-stage">{outdated_notice()}'
        f'<div class="finseq-view">{reply["html"]}</div>{rows}</div></div>'
    )


def _tools() -> str:
    seldom_used = (
        button("link", _("Copy link"))
        + button("numbers", _("Show the chart’s numbers"), 'aria-pressed="false"')
        + button("xlsx", _("Download the table for Excel"))
        + button("csv", _("Download the table as CSV"))
        + button("svg", _("Download the chart as SVG"))
    )
    return (
        button("reset", _("Reset"))
        + button("pin", _("Pin"), 'aria-pressed="false"')
        + button("present", _("Full screen"))
        + button("more", _("More"), 'aria-expanded="false"')
        + f'<div class="finseq-menu" hidden>{seldom_used}</div>'
    )


def _named(words: str) -> str:
    return f'aria-label="{escape(words)}"'


def _is_long(explorer: Explorer, name: str) -> bool:
    values = (explorer.defaults, *explorer.presets.values())
    return any(len(str(known.get(name, ""))) > 16 for known in values)


def _control(explorer: Explorer, name: str, off: str) -> str:
    anchor = f"explorer-{explorer.name}-{name}"
    control, value = explorer.controls[name], explorer.defaults[name]
    label = f'<label for="{anchor}">{escape(control.label)}</label>'
    common = f'id="{anchor}" name="{name}"{off}'
    if isinstance(control, Slider):
        # For the browser, not for the reader, so with a point in any language.
        low, high, step, now = (f"{x:z.12g}" for x in (*control._track(), control._setting(value)))
        unit = "%" * control.percent
        exact = _("{label}, exact value in %") if unit else _("{label}, exact value")
        kind, html = (
            "slider",
            f'{label}<span class="finseq-exact"><input {TYPING} data-for="{name}"{off} '
            f"{_named(exact.format(label=control.label))} "
            f'value="{control._text(value)}">{unit}</span><input type="range" {common} '
            f'min="{low}" max="{high}" step="{step}" value="{now}" autocomplete="off" '
            f'data-spoken="{escape(json.dumps(spoken_forms(control), ensure_ascii=False))}">',
        )
    elif isinstance(control, Choice):
        options = _options(control._wordings().items(), str(value))
        kind, html = "choice", f'{label}<select {common} autocomplete="off">{options}</select>'
    elif isinstance(control, Switch):
        box = f'<input type="checkbox" {common} autocomplete="off"{" checked" * value}>'
        kind, html = "switch", box + label
    elif control._has_lines:
        # No maxlength, which would cut a long paste short without a word.
        box = (
            f'<textarea {common} rows="7" wrap="off" autocomplete="off" autocapitalize="off" '
            f'spellcheck="false" aria-describedby="{anchor}--help">\n{escape(value)}</textarea>'
        )
        kind, html = "lines finseq-long", f'{label}{box}<p id="{anchor}--help">{_(FLOWS_HELP)}</p>'
    else:
        box = f'<input {TYPING} {common} maxlength="{MAX_TEXT + 1}" value="{escape(value)}">'
        kind, html = "text" + " finseq-long" * _is_long(explorer, name), label + box
    return f'<div class="finseq-control finseq-{kind}">{html}</div>'


def _options(options: Iterable[tuple[str, str]], chosen: str) -> str:
    return "".join(
        f'<option value="{escape(value)}"{" selected" * (value == chosen)}>{escape(words)}</option>'
        for value, words in options
    )
