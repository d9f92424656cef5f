"""A teacher sets work on the course page, and students do it on the assignment page."""

import json

import pytest
from playwright.sync_api import expect

from by_keyboard import box, press, saved
from chapters import ASKED, worked_answer
from finseq_book._set_work.series import Series
from studying import type_in

pytestmark = pytest.mark.sweep

PAYMENT, FEE = "04-loans/monthly_payment", "04-loans/guarantor_fee"
ESSAY = "theory/capital_and_law"


def set_work(week, *ids):
    press(week, "add-assignment")
    for key in ids:
        week.locator(f'[name="exercise"][value="{key}"]').evaluate("box => box.click()")
        week.locator(f'[data-id="{key}"][data-fingerprint]').wait_for()


def begin(page, name, number):
    box(page, "name").fill(name)
    box(page, "number").fill(number)
    press(page, "begin")
    return question(page, PAYMENT)


def question(page, key):
    page.locator('.finseq-assignment[data-stage="working"]').wait_for()
    return page.locator(f'.finseq-set-question[data-id="{key}"]')


def check(panel, typed, result):
    type_in(panel, typed)
    panel.locator('[type="submit"]').click()
    expect(panel).to_have_attribute("data-result", result)


def test_work_is_set_done_changed_and_solved(teacher_and_student, address):
    teacher, student = teacher_and_student
    teacher.goto(address + "book/course.html")
    teacher.locator('[data-action="start-from"][value="empty"]').click()
    box(teacher, "title").fill("<b>Finance</b>")
    week = teacher.locator(".finseq-week").first
    week.locator("summary").click()
    box(week, "chapter").select_option("notebooks/04-loans")
    press(week, "add-chapter")
    week.get_by_text("All of its sections").click()
    week.get_by_label("The bullet loan").uncheck()
    expect(week.get_by_label("The sinking fund")).not_to_be_checked()
    set_work(week, PAYMENT, FEE, ESSAY)
    box(week, "points").first.fill("2,5")
    expect(week.locator("summary").first).to_contain_text("for 4.5 points")
    box(week, "counts").last.check()
    teacher.reload()
    expect(box(teacher, "title")).to_have_value("<b>Finance</b>")
    expect(box(teacher, "students-link")).to_have_count(0)
    file = json.loads(saved(teacher, "save-course").read_text("utf-8"))
    work = file["course"]["weeks"][0]["assignment"]
    points = [(x["id"], x["points"]) for x in work["exercises"]]
    assert points == [(PAYMENT, 2.5), (FEE, 2), (ESSAY, 0)]
    practice_link = box(teacher, "students-link").input_value()
    practice_solutions = box(teacher, "solutions-link").input_value()

    student.goto(practice_link[:-20])
    expect(student.get_by_text("This link has been cut short")).to_be_visible()
    student.goto(practice_link)
    expect(student.get_by_text("“<b>Finance</b>” is now your course")).to_be_visible()
    panel = begin(student, "Ana", "00 12-a")
    series = Series.of_teacher(file["secret"], work["id"], "practice")
    right = worked_answer(series.question(ASKED[PAYMENT], PAYMENT, "12A"))
    check(panel, {"answer": "no idea"}, "unreadable")
    check(panel, {"answer": "7"}, "wrong")
    expect(student.locator('.finseq-solution, [data-action="find-slip"]')).to_have_count(0)
    check(panel, right, "right")
    question(student, ESSAY).locator("textarea").fill("Too long. " * 101)
    expect(question(student, ESSAY)).to_contain_text("The box is full")
    hand_in = saved(student, "save-hand-in")
    expect(student.get_by_text("it has no answer")).to_have_count(1)
    answer = json.loads(hand_in.read_text("utf-8"))["questions"][0]
    assert (answer["first"], answer["typed"]) == ({"answer": "7"}, right)

    press(student, "change-student")
    expect(begin(student, "Ben", "13").locator("input")).to_have_value("")
    student.evaluate(
        "Object.keys(localStorage).filter((key) => key.includes(' work answer '))"
        ".forEach((key) => localStorage.removeItem(key))"
    )
    box(student, "hand-in-file").set_input_files(hand_in)
    expect(panel.locator("input")).to_have_value(right["answer"])

    teacher.locator(".finseq-week > summary").click()
    box(week, "mode").last.check()
    expect(box(teacher, "students-link")).to_have_count(0)
    saved(teacher, "save-course")
    student.goto(box(teacher, "students-link").input_value())
    expect(student.get_by_text("has been updated")).to_be_visible()
    expect(student.locator(".finseq-earlier-work")).to_contain_text(right["answer"])
    student.goto(practice_link)
    expect(student.get_by_text("This link is older")).to_be_visible()
    student.goto(practice_solutions)
    expect(student.get_by_text("fits none of your assignments")).to_be_visible()
    panel = question(student, PAYMENT)
    expect(panel.locator('[type="submit"], details')).to_have_count(0)
    panel.locator("input").fill("1.500")
    panel.locator("input").press("Enter")
    panel.locator(".finseq-doubt button").first.click()
    expect(panel.locator("input")).to_have_value("1500")

    student.goto(box(teacher, "solutions-link").input_value())
    expect(student.locator(".finseq-solution")).to_have_count(3)
    press(panel, "find-slip")
    expect(panel.locator('.finseq-finder [name="figure"]')).to_be_visible()
