"""The views that the build works out for a page's first explorer, a teacher's included."""

import json

from chapters import SPECS
from finseq_book.site._prepared import prepare_views, views_file


def spec(**controls):
    fields = json.loads(SPECS["welcome/welcome"])
    fields["source"] = """from finseq_book import View
def welcome(x, y=0):
    if x == 0:
        raise ValueError("x must not be 0")
    return View(figures={"Inverse": 1 / x})"""
    return json.dumps(fields | {"controls": controls})


def slider(**arguments):
    return ["Slider", repr(arguments)]


def prepared(folder, **controls):
    specs = [SPECS["04-loans/monthly_payment"], spec(**controls)]
    prepare_views(specs, folder)
    return json.loads((folder / views_file(specs)).read_text(encoding="utf-8"))


def test_notches_are_the_browsers_own_numbers_and_refusals_are_left_out(tmp_path):
    replies = prepared(tmp_path, x=slider(value=0.25, low=-0.3, high=0.35, step=0.1))
    assert [x["settings"]["x"] for x in replies] == [0.25, 0.3, 0.2, 0.1, -0.1, -0.2, -0.3]
    assert ">4.00<" in replies[0]["html"] and ">−3.33<" in replies[-1]["html"]


def test_of_too_many_notches_the_nearest_are_taken(tmp_path):
    x, y = slider(value=1_000, low=1, high=10**9), slider(value=1, low=1, high=4)
    settings = [reply["settings"] for reply in prepared(tmp_path, x=x, y=y)]
    assert len(settings) == 250
    assert [one["y"] for one in settings if one["x"] == 1_000] == [1, 2, 3, 4]
    assert {one["x"] for one in settings} == set(range(877, 1_124))


def test_a_switch_is_prepared_too(tmp_path):
    replies = prepared(tmp_path, x=slider(value=1, low=1, high=2), y=["Switch", "{'value': False}"])
    assert [tuple(x["settings"].values()) for x in replies] == [(1, False), (2, False), (1, True)]


def test_other_views_have_another_name():
    names = [views_file([spec(x=slider(value=1, low=1, high=high))]) for high in (2, 3, 2)]
    assert names[0] == names[2] != names[1]


def test_there_are_none_without_an_explorer(tmp_path):
    specs = [SPECS["04-loans/monthly_payment"]]
    prepare_views(specs, tmp_path)
    assert views_file(specs) == "" and not list(tmp_path.iterdir())
