"""Widgets that both panels use."""

import json
from collections.abc import Callable, Mapping
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from finseq_book._draw.palette import stylesheet

OVERTAKING = 0.5  # seconds. The browser holds back fast typing, so Enter can overtake the last keys
_STEPWISE = Path(__file__).parents[1] / "web/page/stepwise.js"
# What web/page/doubts.js does on the site. A widget's box reports to the kernel by itself.
_CHOOSE = """
const way = event.target.closest(event.type === 'click' ? 'button[data-box]' : '[data-box]');
const find = (selector) => this.closest('.finseq-panel').querySelector(selector);
const box = way && (find(`.finseq-in-place [name=${way.dataset.box}]`)
  ?? find(`.finseq-box-${way.dataset.box} :is(input, textarea)`));
if (!box) return;
box.value = box.type === 'textarea' ? `${box.value.trimEnd()}\\n${way.value}` : way.value;
for (const type of ['input', 'change']) box.dispatchEvent(new Event(type, { bubbles: true }));
box.dispatchEvent(new KeyboardEvent('keypress', { keyCode: 13, bubbles: true }));
"""
# A widget cannot stand in a sentence. So a plain input does, and a hidden widget reports for it.
_TWIN = """
const twin = ({ name }) => this.closest('.finseq-panel').querySelector(`.finseq-box-${name} input`);
"""
_PASS_ON = """
const box = twin(event.target);
if (event.type === 'input') box.value = event.target.value;
else if (event.keyCode !== 13) return;
box.dispatchEvent(new Event('change', { bubbles: true }));
if (event.keyCode) box.dispatchEvent(new KeyboardEvent('keypress', { keyCode: 13, bubbles: true }));
"""
# The styles start an animation whenever it comes into view, as after the page is reloaded.
_TAKE_BACK = """
for (const input of this.querySelectorAll('input')) input.value = (twin(input) ?? input).value;
"""


def with_blanks_in_place(html: str, typed: Mapping[str, str]) -> str:
    """HTML each of whose inputs stands for the box that was `named` alike."""
    for name, text in typed.items():
        html = html.replace(f' name="{name}"', f' name="{name}" value="{escape(text)}"')
    return (
        f'<div class="finseq-in-place" oninput="{_TWIN}{_PASS_ON}" onkeypress="{_TWIN}{_PASS_ON}" '
        f'onanimationstart="{_TWIN}{_TAKE_BACK}">{html}</div>'
    )


def with_choices(html: str) -> str:
    """HTML whose readings, when chosen, go into the box that was `named`."""
    return (
        f'<div onclick="{_CHOOSE}" onchange="{_CHOOSE}">{html}</div>'
        if "data-box" in html
        else html
    )


def stepwise(html: str, words: Mapping[str, str]) -> str:
    """HTML whose solution opens a step at a time, by the site's own script."""
    script = _STEPWISE.read_text(encoding="utf-8").replace("export ", "")
    script += f"showStepwise(this.querySelector('.finseq-solution'), {json.dumps(words)});"
    return f'<div onclick="{escape(script)}">{html}</div>' if "finseq-step" in html else html


def named(box: Any, name: str) -> Any:
    return box.add_class(f"finseq-box-{name}")


def panel(title: str, children: list[Any]) -> Any:
    # Each panel brings its styles, so that clearing one cell cannot strip the others.
    css = stylesheet("notebook")
    heading = widgets.HTML(f'<style>{css}</style><p class="finseq-title">{escape(title)}</p>')
    return widgets.VBox([heading, *children]).add_class("finseq-panel")


def row(children: list[Any], css_class: str = "finseq-row") -> Any:
    return widgets.Box(children).add_class(css_class)


def button(text: str, action: Callable[[], None]) -> Any:
    made = widgets.Button(description=text, layout={"width": "auto"})
    made.on_click(lambda _: action())
    return made
