"""Today's sitting and the placement paper, each from beginning to end."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from access import assert_accessible, tab_to
from by_keyboard import strike
from studying import CHAPTER, check, right_answer, store, stored

VERSION_1 = Path(__file__).parent / "version_1"


def asked(questions):
    return [(x.get_attribute("data-id"), x.get_attribute("data-seed")) for x in questions.all()]


def answer_by_keys(question):
    keys = question.page.keyboard
    for name, text in right_answer(question).items():
        tab_to(question.locator(f'input[name="{name}"]').first)
        if name == "choice":
            keys.press("Space")
            for _ in range("abcdefgh".index(text)):
                keys.press("ArrowDown")
        else:
            keys.type(text)
    strike(question.get_by_role("button", name="Check"))
    expect(question).to_contain_text("Right at the first try")


@pytest.mark.sweep
def test_a_sitting_by_keys_follows_old_work_outlasts_a_reload_and_ends(fresh_page, address):
    page = fresh_page
    page.goto(address + "book/progress.html")
    store(page, json.loads((VERSION_1 / "storage.json").read_text(encoding="utf-8")))
    in_chapter = stored(page)[f"1 answer {CHAPTER}/one_payment"]
    strike(page.get_by_role("link", name="Go to today"))
    questions = page.locator(".finseq-today-question")
    expect(questions.first.locator(".finseq-title")).to_have_text("Question 1")
    drawn = asked(questions)
    assert len(drawn) in (5, 6)
    assert f"{CHAPTER}/rival_bank" in dict(drawn)  # the latest miss

    first, *others = questions.all()
    answer_by_keys(first)
    page.reload()
    expect(first).to_contain_text("Right at the first try")
    assert asked(questions) == drawn
    for box in page.get_by_label("I have read it").all():
        expect(box).not_to_be_checked()
        strike(box, "Space")
    strike(others[0].locator('[data-action="give-up"]'))
    expect(others[0].locator(".finseq-solution")).to_have_attribute("open", "")
    for question in others[1:]:
        answer_by_keys(question)
    assert_accessible(page)
    end = page.locator(".finseq-sitting-end")
    expect(end).to_contain_text("That is all for today.")
    expect(end).to_contain_text(f"unaided: {len(others)} of {len(drawn)}.")
    assert stored(page)[f"1 answer {CHAPTER}/one_payment"] == in_chapter

    strike(end.get_by_role("link", name="See how ready you are"))
    expect(page.locator(".finseq-readiness")).to_contain_text("Right at the first try")
    assert_accessible(page)


@pytest.mark.sweep
def test_a_placement_paper_skips_a_chapter_until_it_is_undone(fresh_page, address):
    page = fresh_page
    page.goto(address + "book/today.html#placement")
    for box in page.locator('[name="chapter"]').all()[1:]:
        box.uncheck()
    chapter = page.locator('[name="chapter"]:checked').input_value()
    page.get_by_role("button", name="Begin the paper").click()
    questions = page.locator(".finseq-placement-question")
    expect(questions).to_have_count(2)
    for question in questions.all():
        expect(question.locator(".finseq-help")).to_be_hidden()
        check(question, right_answer(question))

    reading = page.locator(f'.finseq-to-read a[href*="{chapter}"]')
    page.get_by_role("link", name="Go to today").click()
    expect(page.get_by_label("I have read it").first).to_be_visible()
    expect(reading).to_have_count(0)
    page.get_by_role("link", name="See or undo").click()
    page.get_by_role("button", name="Undo").click()
    page.get_by_role("link", name="Go to today").click()
    expect(reading.first).to_be_visible()
