"""Every exercise, twin, prediction and check of the built site, by keyboard alone."""

import pytest

from chapters import ASKED, CHAPTERS, EXERCISES, worked_answer
from driving import PAGES
from finseq_book import Code, MultipleChoice

QUICK = "09-guarantee-capital"  # it has every kind of question
PANELS = """all => all.map((one) =>
  [one.dataset.id, one.dataset.kind, one.querySelectorAll("details[open]").length])"""


@pytest.fixture(scope="module")
def one_of_each_sort():
    return list({(x.place.role, x.variant()._kind): x for x in reversed(ASKED.values())}.values())


def answer(panel, typed):
    """Go from box to box with Tab, and check with Enter."""
    keyboard, in_focus = panel.page.keyboard, "document.activeElement.name"
    if "choice" in typed:
        panel.locator(f'input[value="{typed["choice"]}"]').press("Space")
    else:
        panel.locator("input").first.focus()
        for name, text in typed.items():
            for _ in range(3):  # a table, or a wide formula, is a stop too
                if panel.page.evaluate(in_focus) != name:
                    keyboard.press("Tab")
            keyboard.press("ControlOrMeta+a")
            keyboard.insert_text(text)
    keyboard.press("Enter")
    panel.and_(panel.page.locator("[data-result]")).wait_for()
    return panel.get_attribute("data-result")


def tries(panel, question):
    if isinstance(question, MultipleChoice):
        wrong = next(letter for letter in question._shown if letter != question._right)
        assert answer(panel, {"choice": wrong}) == "wrong"
    else:
        assert answer(panel, dict.fromkeys(question._fields, "<img src=x>")) == "unreadable"
        assert "<img src=x>" in panel.locator(".finseq-reply").inner_text()
        assert answer(panel, dict.fromkeys(question._fields, "-0.7654321")) == "wrong"
    assert answer(panel, worked_answer(question)) == "right"


def clicks(panel, item):
    right, solution = item.variant()._right, panel.locator(".finseq-solution > p").last
    assert not solution.is_visible() and not panel.locator(".finseq-reply:visible").count()
    panel.locator(f'button:not([value="{right}"])').first.press("Enter")
    assert "Not yet." in panel.locator(".finseq-reply:visible").inner_text()
    assert solution.is_visible() == (item.place.role == "prediction")
    panel.locator(f'button[value="{right}"]').press("Enter")
    assert panel.get_attribute("data-result") == "right" and solution.is_visible()


@pytest.mark.sweep
@pytest.mark.parametrize("chapter", [path.stem for path in CHAPTERS])
def test_a_chapters_exercises(page, address, chapter, one_of_each_sort):
    """The build has held every question to CPython, in Pyodide. What is left to try is the page's
    wiring, which is the same for all of a sort, and the boxes of the chapter's last problem."""
    page.goto(address + PAGES[chapter])
    numbered = [[key, x.variant()._kind, 0] for key, x in EXERCISES.items() if chapter in key]
    assert page.locator(".finseq-exercise").evaluate_all(PANELS) == numbered
    problems = [key for key, kind, _ in numbered if kind == "parts"]
    for exercise in (x for x in ASKED.values() if x.place.chapter == chapter):
        panel, question = page.locator(f"#exercise-{exercise.name}"), exercise.variant()
        if exercise.takes_one_click:
            clicks(panel, exercise)
            continue
        if isinstance(question, Code):
            # The build has marked its worked solution in Pyodide.
            assert question._signature()[0] in panel.get_by_role("textbox").inner_text()
            assert panel.locator('[data-action="run"]').is_enabled()
            continue
        if exercise in one_of_each_sort:
            tries(panel, question)
        elif exercise.id not in problems[-1:]:
            continue

        panel.get_by_role("button", name="New numbers").press("Enter")
        page.locator(f'#exercise-{exercise.name}[data-seed]:not([data-seed="0"])').wait_for()
        redrawn = exercise.variant(int(panel.get_attribute("data-seed")))
        assert redrawn._question_html() != question._question_html()
        assert answer(panel, worked_answer(redrawn)) == "right"
        page.wait_for_function("!document.querySelector('.math:not(:has(mjx-container))')")
    assert not page.locator("mjx-merror").count()


def test_one_click_uncovers_the_answer_and_not_before(page, address):
    page.goto(address + PAGES[QUICK])
    items = [x for x in ASKED.values() if x.place.chapter == QUICK and x.takes_one_click]
    assert {item.place.role for item in items} == {"prediction", "check"}
    for item in items:
        clicks(page.locator(f"#exercise-{item.name}"), item)


@pytest.mark.sweep
def test_a_reply_goes_when_its_answer_is_edited(page, address):
    page.goto(address + PAGES["09-guarantee-capital"])
    panel = page.locator("#exercise-one_payment")
    question = EXERCISES["09-guarantee-capital/one_payment"].variant()
    assert answer(panel, worked_answer(question)) == "right"
    page.keyboard.insert_text("9")
    assert panel.get_attribute("data-result") is None and "Right" not in panel.inner_text()
