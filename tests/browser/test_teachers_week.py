"""A teacher's week, as the page for teachers tells it, in each language and by keyboard alone."""

import csv
import json
from zipfile import ZipFile

import pytest
from playwright.sync_api import expect

from access import assert_accessible
from by_keyboard import box, give, press, saved, strike, write
from chapters import EXERCISES
from finseq_book._set_work.series import Series
from hand_ins import upload, zipped

pytestmark = pytest.mark.sweep

PAYMENT = "04-loans/monthly_payment"
FORMULA = "=1+1<img src=x>"
SAID = {
    "en": ("2 students used the nominal rate in place of the rate a month.", "damaged", "2.5"),
    "es": (
        "2 estudiantes fallaron por usar el tipo nominal y no el tipo mensual.",
        "dañado",
        "2,5",
    ),
}


def set_the_work(page):
    strike(page.locator('[data-action="start-from"][value="empty"]'))
    week = page.locator(".finseq-week").first
    strike(week.locator("summary"))
    press(week, "add-assignment")
    write(box(week, "assignment-title"), "Loans")
    strike(box(week, "mode").first, "ArrowDown")
    strike(week.locator(f'[name="exercise"][value="{PAYMENT}"]'), "Space")
    week.locator("[data-fingerprint]").wait_for()
    write(box(week, "points"), "10")
    return saved(page, "save-course")


def do_the_work(page, series, name, number, periods_a_year):
    """The payment by the annuity's formula, with the rate divided by `periods_a_year`."""
    write(box(page, "name"), name)
    write(box(page, "number"), number)
    press(page, "begin")
    step = series.question(EXERCISES[PAYMENT], PAYMENT, number.lstrip("0"))._step
    given = {x.symbol: x.value for x in step.record.givens}
    i, n = given["i^{(12)}"] / periods_a_year, 12 * given["t"]
    page.locator('.finseq-assignment[data-stage="working"]').wait_for()
    payment = given["C"] * i / (1 - (1 + i) ** -n)
    write(page.locator(".finseq-set-question input"), f"{payment:.2f}")
    file = saved(page, "save-hand-in").read_text("utf-8")
    press(page, "change-student")
    return file


@pytest.mark.parametrize("language", SAID)
def test_a_week_from_the_course_to_the_next_lecture(teacher_and_student, address, language):
    site, (line, damaged, changed) = address + "es/" * (language == "es"), SAID[language]
    teacher, student = teacher_and_student
    teacher.goto(site + "book/course.html")
    course = set_the_work(teacher)
    link, solutions = (box(teacher, x).input_value() for x in ("students-link", "solutions-link"))
    assert_accessible(teacher)
    file = json.loads(course.read_text("utf-8"))
    series = Series.of_teacher(
        file["secret"], file["course"]["weeks"][0]["assignment"]["id"], "test"
    )

    student.goto(link)
    students = [("Ana Ruiz", "012", 12), ("Bo Lee", "13", 1), (FORMULA, "14", 1)]
    ana, bo, odd = (do_the_work(student, series, *x) for x in students)
    forged = json.loads(bo) | {"total": 10}
    forged["questions"][0] |= {"earned": 1, "points": 10}

    teacher.goto(site + "book/class.html")
    moodle = {
        "Ana Ruiz_71_assignsubmission_file/a.json": ana,
        "Bo Lee_72_assignsubmission_file/b.json": json.dumps(forged),
        "Di Park_73_assignsubmission_file/cut.json": ana[:150],
    }
    give(teacher, "hand-ins", upload("all.zip", zipped(moodle)))
    expect(teacher.locator('[data-part="files"] [role="status"]')).to_contain_text("3")
    expect(teacher.locator("tr[data-student]")).to_have_count(0)
    give(teacher, "course", course)
    totals = teacher.locator('td[data-for="total"]')
    expect(totals).to_have_text(["10", "0"])
    expect(teacher.locator('[data-list="aside"]')).to_contain_text(damaged)

    strike(teacher.locator('tr[data-student="13"] button'))
    points = box(teacher.locator("dialog"), PAYMENT)
    write(points, "11")
    strike(points)
    expect(points).to_have_attribute("aria-invalid", "true")
    write(points, changed)
    teacher.keyboard.press("Escape")
    expect(teacher.locator('tr[data-student="13"] button')).to_be_focused()
    give(teacher, "hand-ins", upload("late.txt", odd))
    expect(totals).to_have_count(3)
    rows = f"2026/27\nName;ID number\nAna Ruiz;0012\nBo Lee;0013\n{FORMULA};0014\nDi Park;0015"
    give(teacher, "list", upload("list.csv", rows))
    expect(teacher.locator('[data-list="missing"] li')).to_have_text(["Di Park (0015)"])
    assert_accessible(teacher)
    teacher.reload()
    expect(totals).to_have_text(["10", changed, "0", "–"])
    expect(teacher.locator('tr[data-student="14"] th')).to_have_text(FORMULA)

    assert list(csv.reader(saved(teacher, "moodle").read_text("utf-8-sig").splitlines())) == [
        ["Name", "ID number", "Loans"],
        ["Ana Ruiz", "0012", "10"],
        ["Bo Lee", "0013", "2.5"],
        [f"'{FORMULA}", "0014", "0"],
        ["Di Park", "0015", ""],
    ]
    with ZipFile(saved(teacher, "xlsx")) as book:
        assert b"<t>0012</t>" in book.read("xl/sharedStrings.xml")
    with ZipFile(saved(teacher, "hand-back")) as works:
        work = works.read("Bo Lee_72_assignsubmission_file/Bo Lee 0013.html").decode()
        assert len(works.namelist()) == 3
        assert not any(b"<img" in works.read(name) for name in works.namelist())
    assert json.loads(bo)["questions"][0]["typed"]["answer"] in work
    assert "Ana" not in work and 'class="finseq-step' not in work

    student.goto(solutions)
    strike(student.locator(".finseq-assignment").get_by_role("button", name="Bo Lee"))
    expect(student.locator(".finseq-solution")).to_have_count(1)
    assert_accessible(student)

    mistake = teacher.locator(".finseq-class-findings li")
    expect(mistake).to_contain_text([line])
    strike(mistake.get_by_role("link"))
    expect(teacher).to_have_url(site + "notebooks/04-loans.html#level-payments")
    press(teacher, "lecture")
    expect(teacher.locator(".finseq-slide[aria-current]")).to_be_visible()
