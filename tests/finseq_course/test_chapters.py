"""What each chapter must offer a student who is training for an exam."""

import importlib
import re
from collections import Counter

import pytest
from docutils.nodes import make_id

from chapters import ASKED, CHAPTERS, cells, reply_to, worked_answer
from finseq_book import Code, FindAB, MultipleChoice, Number, Parts
from finseq_book._exercise.exercise import Exercise
from finseq_book._hosts.stills import exercise_still

each_chapter = pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda path: path.stem)
DRAWN = {key: x for key, x in ASKED.items() if not x.takes_one_click}
LONG_SECTION = 350  # words


def of_kind(*kinds):
    found = {key: x for key, x in DRAWN.items() if isinstance(x.variant(), kinds)}
    return pytest.mark.parametrize("exercise", found.values(), ids=found)


def asked(chapter, role):
    return [x for x in ASKED.values() if (x.place.chapter, x.place.role) == (chapter.stem, role)]


def outline(chapter):
    """Each cell's source, and the role of what it shows: empty for text and other code."""
    roles = {f"exercises.{x.name}": x.place.role for k, x in ASKED.items() if chapter.stem in k}
    return [
        (
            cell["source"],
            "explorer" if "@explore" in cell["source"] else roles.get(cell["source"], ""),
        )
        for cell in cells(chapter)
    ]


@each_chapter
def test_the_notebook_shows_its_module_as_it_stands(chapter):
    module = importlib.import_module(f"finseq_course.ch{chapter.stem.replace('-', '_')}")
    own = [item for item in vars(module).values() if isinstance(item, Exercise)]
    shown = {key: x for key, x in ASKED.items() if key.startswith(chapter.stem)}
    assert {item.id for item in own} == set(shown), "name each in a cell, and refresh the notebook"
    outputs = (output for cell in cells(chapter, "code") for output in cell["outputs"])
    stills = "".join("".join(x.get("data", {}).get("text/html", "")) for x in outputs)
    for key, item in shown.items():
        assert exercise_still(item) in stills, f"{key} has changed: refresh the notebook"


@each_chapter
def test_it_has_eleven_exercises_of_every_kind(chapter):
    own = asked(chapter, "exercise")
    assert len(own) >= 11
    assert {type(x.variant()) for x in own} == {Number, FindAB, MultipleChoice, Parts, Code}
    levels = Counter(x.place.level for x in own)
    assert levels["warm-up"] >= 2 and levels["exam"] and levels["hard"]
    problems = [x.variant() for x in own if isinstance(x.variant(), Parts)]
    assert any(part.table for problem in problems for part in problem.parts)
    sources = [cell["source"] for cell in cells(chapter, "code")]
    text = "\n".join(cell["source"] for cell in cells(chapter, "markdown"))
    anchors = {make_id(heading) for heading in re.findall(r"^##+ (.*)", text, re.M)}
    for exercise in own:
        question = exercise.variant()
        assert exercise.place.section in anchors - {"exercises"}, exercise.name
        assert len(question._hints) >= 2, f"{exercise.name}: hints come in stages"
        assert not isinstance(question, FindAB) or question.then, exercise.name
        if isinstance(question, Code):
            start, check = question._signature()[0], f"exercises.{exercise.name}.check("
            assert any(start in source and check in source for source in sources)


@each_chapter
def test_each_worked_example_is_followed_by_its_twin(chapter):
    order, numbers = [], []
    for source, role in outline(chapter):
        found = re.findall(r"^> \*\*Example (\d+\.\d+)\b", source, re.M)
        numbers += found
        order += ["example"] * len(found) + ["twin"] * (role == "twin")
    assert len(numbers) >= 2 and order == ["example", "twin"] * len(numbers)
    assert numbers == [f"{int(chapter.stem[:2])}.{n + 1}" for n in range(len(numbers))]


@each_chapter
def test_a_prediction_comes_before_each_explorer(chapter):
    shown = [role for _, role in outline(chapter) if role in ("prediction", "explorer")]
    assert shown == ["prediction", "explorer"] * shown.count("explorer")
    assert not any("> **Predict" in source for source, _ in outline(chapter))


@each_chapter
def test_a_long_section_asks_the_reader_something(chapter):
    text = "\n".join(f"\0{role}" if role else source for source, role in outline(chapter))
    text = re.sub(r"<details>.*?</details>|\$\$.*?\$\$", "", text, flags=re.DOTALL)
    assert asked(chapter, "check")
    for section in text.split("\n## ")[1:]:
        long = len(re.findall("[A-Za-z]{2,}", section)) > LONG_SECTION
        assert not long or re.search("\0(check|prediction)", section), section.partition("\n")[0]


@each_chapter
def test_a_slip_in_an_exam_problem_is_followed_through(chapter):
    problems = [x.variant() for x in asked(chapter, "exercise") if x.place.level == "exam"]
    problem = next(x for x in problems if isinstance(x, Parts))
    assert len(problem.parts) >= 3
    names = {blank: name for name, blank in problem._blanks.items()}
    slip = next(blank for blank in names if any(blank in later.uses for later in names))
    values = {}
    for blank in names:
        own = blank.rule(*(values[x] for x in blank.uses)) if blank.rule else blank.answer
        values[blank] = own + (50 * blank.within + 1e-3 * abs(own) or 1) * (blank is slip)
    typed = {names[x]: f"{value:.9f}e0" for x, value in values.items()}
    typed |= {names[x]: f"{100 * value:.9f}%" for x, value in values.items() if x.percent}
    reply = reply_to(problem, typed)
    assert reply["earned"] == len(names) - 1 and "follows" in reply["html"]
    assert reply_to(problem, worked_answer(problem))["earned"] == len(names)
