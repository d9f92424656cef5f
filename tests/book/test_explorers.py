"""Every explorer of the book, in CPython."""

import re

import pytest

from chapters import EXPLORERS
from finseq_book import Slider
from sample import sampled
from settings import corners, presets, scattered

each_explorer = pytest.mark.parametrize("explorer", EXPLORERS.values(), ids=EXPLORERS)
sampled_explorer = pytest.mark.parametrize("explorer", sampled(EXPLORERS))
# What Python or NumPy would say, where a sentence for the reader belongs.
RAW_ERROR = re.compile(
    r"operands|broadcast|math domain|unsupported|NoneType|zero-size|iterable|zip\("
)


def assert_sound(reply, settings):
    assert "fault" not in reply, settings
    words = re.sub("<[^>]*>", " ", reply["html"])
    assert not re.search(r"\b(nan|inf|None|Traceback)\b", words), settings
    if "refused" in reply:
        assert not RAW_ERROR.search(reply["refused"]), settings
    else:
        assert re.search(r'<path [^>]* d="M\d|<circle cx', reply["html"]), settings


@sampled_explorer
def test_corners_and_random_settings_give_a_view_or_a_reason(explorer):
    for settings in corners(explorer, 40):
        assert_sound(explorer.answer({"settings": settings}), settings)
    refused = 0
    for settings in scattered(explorer, 30):
        reply = explorer.answer({"settings": settings})
        assert_sound(reply, settings)
        refused += "refused" in reply
    assert refused <= 15, "most of the sliders' range should show something"


@sampled_explorer
def test_values_typed_beyond_a_slider_give_a_view_or_a_reason(explorer):
    for name, control in explorer.controls.items():
        if isinstance(control, Slider):
            for typed in ("0", "-100", "-250", "0.000001", "1000", "1e30"):
                assert_sound(explorer.answer({"settings": {name: typed}}), (name, typed))


@each_explorer
def test_defaults_and_presets_are_accepted(explorer):
    for settings in [{}, *presets(explorer)]:
        assert explorer.answer({"settings": settings}).get("refused") is None


@sampled_explorer
def test_every_control_changes_something(explorer):
    def html(settings):
        return explorer.answer({"settings": settings})["html"]

    places = [explorer.settings({}), *presets(explorer), *scattered(explorer, 12)]
    for name in explorer.controls:
        others = {str(place[name]): place[name] for place in places + corners(explorer, 2)}
        moves = ((place, place | {name: other}) for place in places for other in others.values())
        assert any(html(before) != html(after) for before, after in moves), name


@sampled_explorer
def test_a_link_restores_its_settings(explorer):
    for settings in presets(explorer) + scattered(explorer, 3):
        if link := explorer.answer({"settings": settings, "want": "link"}).get("text"):
            assert explorer.answer({"link": link}) == explorer.answer({"settings": settings})


@each_explorer
def test_a_slider_is_spoken_in_the_currency_of_its_chart(explorer):
    money = r"euros|dollars|pesetas|pesos"
    spoken = " ".join(x.units for x in explorer.controls.values() if isinstance(x, Slider))
    drawn = " ".join(chart._y_label for chart in explorer.first_view._charts)
    assert len(set(re.findall(money, f"{spoken} {drawn}"))) <= 1
