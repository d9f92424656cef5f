"""A reader chooses a course on a phone, and the book follows it."""

import re

import pytest
from playwright.sync_api import expect

from driving import PAGES

pytestmark = pytest.mark.sweep

OFF = "Not on your course"


def test_the_book_follows_the_course_that_is_chosen_at_the_start(fresh_page, address):
    page = fresh_page
    page.set_viewport_size({"width": 375, "height": 667})
    page.goto(address + PAGES["welcome"])
    start = page.get_by_role("group", name="What are you studying for?")
    expect(start).to_be_in_viewport(ratio=1)
    start.locator('[data-course="fm"]').click()
    start.get_by_label("Exam date").fill("2001-01-01")
    expect(start.get_by_role("status")).to_contain_text("not kept")
    start.get_by_label("Exam date").fill("2099-06-01")
    page.reload()
    expect(start.get_by_label("Exam date")).to_have_value("2099-06-01")
    expect(start.locator('[aria-pressed="true"]')).to_contain_text("Exam FM")
    start.get_by_role("link", name="Start").click()
    page.wait_for_url("**/today.html")

    page.set_viewport_size({"width": 1280, "height": 720})
    for name, place in [("today", ".finseq-plan"), ("progress", ".finseq-readiness")]:
        page.goto(address + f"book/{name}.html")
        page.locator('[data-action="switch-course"]').click()
        expect(page.locator(place, has_text=re.compile("Exam FM|Weight"))).to_have_count(0)
        page.keyboard.press("Enter")
        expect(page.locator(place)).to_contain_text(re.compile("Exam FM|Weight"))
    page.goto(address + PAGES["welcome"])
    expect(page.locator("[type=range]").first).to_be_in_viewport()

    page.goto(address + PAGES["01-interest"])
    expect(page.locator(".right-next")).to_contain_text("12. The force of interest")
    page.goto(address + PAGES["04-loans"])
    expect(page.locator("#the-sinking-fund")).to_contain_text("Your course skips this section.")
    expect(page.locator("#exercise-net_debt")).to_contain_text(OFF)
    expect(page.locator("#exercise-monthly_payment")).not_to_contain_text(OFF)
    sidebar = page.locator(".bd-docs-nav")
    expect(sidebar.locator(".finseq-off-course")).to_contain_text("6. Bond issues")
    sidebar.get_by_role("button", name="The whole book").click()
    expect(page.locator(".finseq-off, .finseq-off-course")).to_have_count(0)
    page.keyboard.press("Enter")  # the same place offers the course back
    expect(page.locator("#exercise-net_debt")).to_contain_text(OFF)

    page.goto(address + "book/formulas.html")
    expect(page.locator("dt", has_text="(4.8)")).to_contain_text(OFF)
    page.get_by_label("only those of my course").check()
    expect(page.locator("dt", has_text="(4.8)")).to_be_hidden()
    expect(page.locator("dt", has_text="(4.7)")).to_be_visible()

    page.goto(address + "book/exam.html")
    page.get_by_role("button", name="Tick none").click()
    page.get_by_label("4. Loans", exact=True).check()
    page.locator('[name="length"]').select_option("15")
    page.locator('[name="minutes"]').select_option("15")
    page.get_by_role("button", name="Draw the paper").click()
    page.locator('[data-action="hand-in"]').wait_for()
    questions = page.locator(".finseq-exam-question").all()
    assert {x.get_attribute("data-id").removeprefix("04-loans/") for x in questions} == {
        "monthly_payment",
        "debt_after_payments",
        "falling_payment",
        "torn_table",
        "steepest_step",
        "split_a_payment",
        "exam_level_loan",
    }
    page.locator('[data-action="more-time"]').click()
    expect(page.locator(".finseq-paper-head")).to_contain_text("Time allowed: 25 minutes")

    page.goto(address + "book/routes.html")
    page.locator('[data-course="papers"]').click()
    expect(sidebar.locator(".finseq-on-course")).to_contain_text("6. Bond issues")
