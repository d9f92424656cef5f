"""Cash flows, pasted and typed into the box of many lines, and questions about typed text."""

from datetime import date, timedelta

import pytest
from playwright.sync_api import expect

from driving import from_menu, open_explorer, wait_for

pytestmark = pytest.mark.sweep
FLOWS = "19-rate-and-term/cash_flows"


def paste(box, text):
    box.press("ControlOrMeta+a")
    box.page.evaluate("text => navigator.clipboard.writeText(text)", text)
    box.press("ControlOrMeta+v")


def test_two_columns_are_pasted_added_to_and_shared(page, address):
    panel = open_explorer(page, address, FLOWS)
    box, view = panel.get_by_label("Cash flows"), panel.locator(".finseq-view")
    start = box.input_value()
    paste(box, "Fecha\tImporte\r\n03/04/2029\t(1.000)\r\n\r\n03/04/2030\t1.100,00 €\r\n")
    expect(view).to_contain_text("10.0000%")
    expect(view).to_contain_text("3 April 2029")

    box.press_sequentially("31/04/2031; 5\n3/4/2")  # a reply must not wipe the line just begun
    expect(view).to_contain_text("on line 5, April 2031 has no day 31")
    assert box.input_value().endswith("\n3/4/2")
    paste(box, "0 -100\n1 120")
    box.press_sequentially("\n1 3")
    expect(view).to_contain_text("20.0000%")
    box.press("Tab")
    expect(view).to_contain_text("23.0000%")

    from_menu(panel, "Copy link")
    expect(panel.locator(".finseq-status")).to_have_text("Link copied.")
    page.goto(page.evaluate("navigator.clipboard.readText()"))
    page.reload()
    expect(wait_for(panel).get_by_label("Cash flows")).to_have_value("0 -100\n1 120\n1 3")
    panel.get_by_role("button", name="Reset").click()
    expect(box).to_have_value(start)


def test_two_thousand_rows_are_worked_but_make_no_link(page, address):
    panel = open_explorer(page, address, FLOWS)
    days = [date(2029, 1, 1) + timedelta(k) for k in range(2_000)]
    price = sum(10 / 1.07 ** (k / 365) for k in range(1, 2_000))
    rows = [f"{days[0]}\t{-price:.6f}", *(f"{day}\t10" for day in days[1:])]
    paste(panel.get_by_label("Cash flows"), "\n".join(rows))
    expect(panel.locator(".finseq-view")).to_contain_text("7.0000%")
    from_menu(panel, "Copy link")
    expect(panel.locator(".finseq-status")).to_contain_text("too long for a link")
    assert "?" not in page.url


def test_a_statement_is_read_once_its_doubts_are_answered(page, address):
    panel = open_explorer(page, address, FLOWS)
    box, view = panel.get_by_label("Cash flows"), panel.locator(".finseq-view")
    rows = ["01/02/2029,Ana Ruiz,1000,,77", "01/02/2030,Ana Ruiz,,1100,88"]
    paste(box, "\n".join(["Date,Payee,First,Second,Balance", *rows]))
    expect(view.locator("dd")).to_have_count(0)
    view.locator(".finseq-doubt").get_by_role("button", name="(Second) less").click()
    view.locator(".finseq-doubt").get_by_role("button", name="2 January 2029").click()
    expect(view).to_contain_text("10.0000%")
    expect(panel.locator(".finseq-under")).to_contain_text("Ana Ruiz")

    panel.get_by_label("Dates", exact=False).first.select_option(label="Day first: 1 February 2029")
    expect(view).to_contain_text("1 February 2030")
    page.reload()
    expect(wait_for(panel).locator(".finseq-view")).to_contain_text("1 February 2030")
    from_menu(panel, "Copy link")
    expect(panel.locator(".finseq-status")).to_have_text("Link copied.")
    assert "2029-02-01" in page.url and "Ruiz" not in page.url


def test_a_sliders_box_and_an_answer_ask_too(page, address):
    panel = open_explorer(page, address, "18-dates-and-discount/bill")
    box = panel.locator('[data-for="face"]')
    box.fill("15.000")
    box.press("Enter")
    panel.locator(".finseq-doubt").get_by_role("button", name="Thousands").click()
    expect(box).to_have_value("15,000")
    expect(panel.locator(".finseq-doubt")).to_have_count(0)

    page.goto(address + "notebooks/14-life-insurance.html")
    exercise = wait_for(page.locator("#exercise-life_pension"))
    exercise.locator('[name="A"]').fill("1/vp")
    exercise.locator('[name="B"]').fill("-alpha/(vp)")
    exercise.locator('[name="B"]').press("Enter")
    exercise.locator(".finseq-doubt").get_by_role("button", name="1 / (v × p)").click()
    expect(exercise).to_have_attribute("data-result", "right")
