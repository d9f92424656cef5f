"""Exercises' numbers and a student's answers, in a notebook's file."""

import json
import os
import re
from argparse import Namespace

import nbformat
import pytest
from docutils import nodes
from docutils.utils import new_document

from chapters import EXERCISES
from finseq_book._commands import refresh
from finseq_book._hosts.exercise_panel import ExercisePanel
from finseq_book._hosts.notebook import NO_WIDGETS
from finseq_book._hosts.saved_work import HELP, OpenNotebook, Work
from finseq_book._hosts.stills import worked_still
from finseq_book._hosts.stored_notebook import numbers_in, write_stills
from finseq_book.site._doctree import make_panels

SOURCES = ["from finseq_course import ch04_loans as exercises", "exercises.twin_level"]
SOURCES += ["exercises.net_debt", "exercises.monthly_payment"]
WORK = Work(7, {"answer": "1900"}, True)


@pytest.fixture(scope="module")
def refreshed(tmp_path_factory):
    path = tmp_path_factory.mktemp("own") / "07-mine.ipynb"
    nbformat.write(nbformat.v4.new_notebook(cells=[*map(nbformat.v4.new_code_cell, SOURCES)]), path)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(NO_WIDGETS, "1")
        refresh.run(Namespace(notebooks=[path]))
    return path


@pytest.fixture
def notebook(refreshed):
    return json.loads(refreshed.read_text(encoding="utf-8"))


def answered(notebook):
    """Its last exercise, as JupyterLab saves it."""
    (still,) = notebook["cells"][-1]["outputs"]
    worked = {"text/html": [*still["data"]["text/html"], "1900"]}
    notebook["cells"][-1]["outputs"] = [
        {"data": {"text/html": "<span></span>"}, "metadata": {}},
        still | {"data": worked, "metadata": WORK.as_metadata("mortgage")},
        {"data": {"text/html": '<div class="finseq-help-1">Folds</div>'}, "metadata": dict(HELP)},
    ]
    return notebook


def test_a_borrowed_exercise_has_the_number_of_its_own_page(notebook):
    stills = ("".join(x["outputs"][0]["data"]["text/html"]) for x in notebook["cells"][1:])
    titles = [still.split("<b>")[1].split(":")[0] for still in stills]
    assert titles == ["Your turn", "Exercise 7.1", "Exercise 7.2"]


def test_numbers_outlast_a_students_cells_but_not_a_change_of_exercises(notebook):
    notebook["cells"].insert(3, nbformat.v4.new_code_cell("loan.payment"))
    assert numbers_in(notebook)["04-loans/monthly_payment"] == "7.2"
    del notebook["cells"][2]
    assert numbers_in(notebook) == {}


def test_a_book_hands_out_no_answers(notebook, refreshed):
    write_stills(answered(notebook))
    assert nbformat.reads(json.dumps(notebook), 4) == nbformat.read(refreshed, 4)


def test_a_page_from_saved_outputs_has_no_answers_and_no_second_help(notebook):
    page = new_document("07-mine")
    for output in answered(notebook)["cells"][-1]["outputs"]:
        page += nodes.raw("", "".join(output["data"]["text/html"]), format="html")
    make_panels(page, "07-mine")
    assert "A mortgage of" in page.astext() and not re.search("1900|Folds", page.astext())


def test_work_outlasts_a_save_while_the_outputs_are_empty(notebook, refreshed, tmp_path):
    file, checkpoints = tmp_path / "a.ipynb", tmp_path / ".ipynb_checkpoints"
    checkpoints.mkdir()
    (checkpoints / "a-checkpoint.ipynb").write_text(json.dumps(answered(notebook)))
    notebook["cells"][-1]["outputs"] = []
    file.write_text(json.dumps(notebook))
    assert OpenNotebook(file).work_on("mortgage") == WORK
    file.write_bytes(refreshed.read_bytes())  # a fresh copy, put in its place
    assert OpenNotebook(file).work_on("mortgage") is None


def test_work_is_found_in_a_notebook_uploaded_over_a_running_one(notebook, tmp_path):
    file = tmp_path / "a.ipynb"
    file.write_text(json.dumps(notebook))
    os.utime(file, (0, 0))
    running, worked_in = OpenNotebook(file), OpenNotebook(file)
    assert running.work_on("mortgage") is None
    worked_in.keep("mortgage", Work(3))
    file.write_text(json.dumps(answered(notebook)))
    assert running.work_on("mortgage") == WORK
    assert worked_in.work_on("mortgage") == Work(3)


def test_an_untouched_second_copy_of_an_exercise_hides_no_work(notebook, tmp_path):
    untouched = {"id": "again", "outputs": [{"metadata": Work().as_metadata("mortgage")}]}
    answered(notebook)["cells"].append(untouched | {"cell_type": "code", "source": ""})
    (tmp_path / "a.ipynb").write_text(json.dumps(notebook))
    assert OpenNotebook(tmp_path / "a.ipynb").work_on("mortgage") == WORK


def test_unsaved_work_outlasts_a_restart(tmp_path):
    (tmp_path / "a.ipynb").write_text("not JSON")
    OpenNotebook(tmp_path / "a.ipynb", tmp_path / "recent").keep("mortgage", WORK)
    assert OpenNotebook(None, tmp_path / "recent").work_on("mortgage") == WORK


def test_what_is_typed_stays_text():
    exercise = EXERCISES["04-loans/exam_level_loan"]
    name = next(iter(exercise.variant()._fields))
    typed = {name: '"><b>$1$'}
    live = ExercisePanel(exercise, work=Work(0, typed)).question.value
    for html in (live, worked_still(exercise.variant(), typed, "")):
        assert "&quot;&gt;&lt;b&gt;$1$" in html and typed[name] not in html
