"""An explorer disables the controls that do nothing at the present settings, and no others."""

import pytest

from chapters import EXPLORERS
from finseq_book import Choice, Slider, Switch

# Two things to type in each kind of box, so that one of them is new.
TEXTS = {
    "text": ["1", "2"],
    "amounts": ["100; 200", "300"],
    "decimals": ["1.1; 1.2", "1.3"],
    "percentages": ["2; 3", "4"],
    "per_thousand": ["2; 3", "4"],
    "chances": ["100: 100%", "200: 100%"],
    "date": ["2027-03-15", "2031-08-20"],
    "flows": ["0; -100\n1; 110", "0; -100\n2; 130"],
}
# Day counts agree on some dates, such as a coupon's. No setting switches them off.
MAY_AGREE = {"dated_bond": {"basis"}, "bond_through_time": {"basis"}}


def moves(control):
    if isinstance(control, Slider):
        return [control.high, control.low, control.low + control._step, control.value]
    if isinstance(control, Choice):
        return list(control.options)
    return [False, True] if isinstance(control, Switch) else TEXTS[control.holds]


def places(explorer):
    """The defaults, each preset, and each option of each menu or switch."""
    found = [{}, *explorer.presets.values()]
    for name, control in explorer.controls.items():
        if isinstance(control, Choice | Switch):
            found += [{name: option} for option in moves(control) if option != control.value]
    return found


def assert_disables_what_is_idle(explorer, place):
    def reply(values):
        return explorer.answer({"settings": explorer.settings(values)})

    def result(answer):
        return answer["html"]

    def is_idle(name):
        now = (explorer.defaults | place)[name]
        others = (x for x in moves(explorer.controls[name]) if x != now)
        return all(result(reply(place | {name: x})) == result(before) for x in others)

    before = reply(place)
    if "refused" not in before:  # a refusal leaves every control enabled
        idle, disabled = set(filter(is_idle, explorer.controls)), set(before["unused"])
        assert not disabled - idle, place
        assert not idle - disabled - MAY_AGREE.get(explorer.name, set()), place


@pytest.mark.sweep
@pytest.mark.parametrize("explorer", EXPLORERS.values(), ids=EXPLORERS)
def test_a_control_is_disabled_if_and_only_if_it_changes_nothing(explorer):
    for place in places(explorer):
        assert_disables_what_is_idle(explorer, place)


@pytest.mark.parametrize(
    ("periods", "unused"), [(12, ["later_rates", "new_rate"]), (24, ["later_rates"]), (25, [])]
)
def test_a_short_loan_never_reaches_its_resets(periods, unused):
    bank = EXPLORERS["05-loans-in-practice/bank_table"]
    assert bank(periods=periods)._unused == unused
    assert_disables_what_is_idle(bank, {"periods": periods})
