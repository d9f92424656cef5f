"""An exam paper from the homework page, and real PDFs of it and of homework."""

import io
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from driving import homework_file, open_homework

CHAPTER = "notebooks/04-loans"
# Sheets of every length, of which the page makes only one in a file.
SHORTEN = """() => document.querySelectorAll(".sheet").forEach((sheet, at) =>
  [...sheet.querySelectorAll("article")].slice(2 * at + 1).forEach((one) => one.remove()))"""
OPENINGS = """() => [...document.querySelectorAll("article")].map((one) =>
  [one.querySelector("h2").textContent, one.querySelector("p").firstChild.textContent])"""


def letters(text):
    return re.sub("[^a-z0-9]", "", text.lower().replace("ﬁ", "fi").replace("ﬀ", "ff"))


def check_on_both_sides(page, file, opening):
    reader = page.context.new_page()
    reader.set_content(file.read_text(encoding="utf-8"))
    reader.evaluate(SHORTEN)
    questions = [(letters(x), letters(y)[:12]) for x, y in reader.evaluate(OPENINGS)]
    for paper, width in (("A4", 595), ("Letter", 612)):
        pages = PdfReader(io.BytesIO(reader.pdf(format=paper))).pages
        assert pages[0].mediabox.width == pytest.approx(width, abs=2)
        sides = [letters(side.extract_text()) for side in pages]
        starts = [at for at, side in enumerate(sides) if opening in side]
        assert len(starts) == 6 and all(at % 2 == 0 for at in starts), starts
        blanks = [at for at, side in enumerate(sides) if not side]
        assert blanks and len(blanks) < len(starts), "sheets of odd and of even length"
        for heading, words in questions:
            assert any(heading in side and words in side for side in sides), (paper, heading)
    reader.close()


@pytest.mark.sweep
def test_an_exam_is_set_printed_and_given_its_scheme_later(fresh_page, address):
    page = fresh_page
    open_homework(page, address, CHAPTER, count="6")
    check_on_both_sides(page, homework_file(page, "sheets"), "homeworksheet")
    seed = page.get_by_label("Seed")
    used = seed.input_value()

    page.get_by_role("radio", name="An exam paper").check()
    expect(seed).not_to_have_value(used)  # the class may have the homework's key
    page.get_by_label("Heading").fill("Loans <final>")
    page.get_by_label("Instructions").fill("Show your working.")
    page.get_by_role("button", name="Move exercise 4.2 up").press("Enter")
    expect(page.get_by_role("button", name="Move exercise 4.2 down")).to_be_focused()
    page.get_by_label("Room to work on exercise 4.3", exact=True).select_option("side")
    points = page.get_by_label("Points for exercise 4.2", exact=True)
    points.fill("a few")
    page.get_by_role("button", name="Exam papers to print").click()
    expect(points).to_be_focused()
    points.fill("7,5")
    expect(page.locator(".finseq-exam-terms")).to_contain_text(re.compile(r"Total: \d+\.5 points"))
    file = homework_file(page, "sheets")
    papers = file.read_text(encoding="utf-8")
    assert "Loans &lt;final&gt;" in papers and "Question 1 (7.5 points)" in papers
    check_on_both_sides(page, file, "studentnumber")

    page.get_by_role("button", name="Restore this set").last.click()
    expect(seed).to_have_value(used)
    expect(points).to_be_hidden()
    page.reload()
    page.get_by_role("button", name="Restore this set").first.click()
    scheme = homework_file(page, "key").read_text(encoding="utf-8")
    assert re.search(r"Paper 1 · set \w{4}", papers)[0] in scheme
    assert "Question 1 (7.5 points) <small>paper 1 · 4.2 " in scheme
    expect(page.locator(".finseq-notice", has_text="has changed")).to_have_count(0)
