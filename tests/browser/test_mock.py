"""The mock exam, and the banks on the exam, progress and homework pages."""

import json
from collections import Counter
from pathlib import Path

import pytest
from playwright.sync_api import expect

from banks import BANKS, TOPICS, WRITTEN, bank_question
from driving import PAGES, homework_file, open_homework
from finseq_book._exercise.fingerprints import fingerprint
from studying import CHAPTER, check, store, stored, type_in

TOPIC_OF = {x.id: topic for topic, questions in TOPICS["fm"].items() for x in questions}
THEORY = next(key for key in WRITTEN if key.startswith("theory/"))
ASKED = "panels => panels.map(({ dataset }) => [dataset.id, Number(dataset.seed)])"


def questions(page, stage):
    panels = page.locator(f'[data-stage="{stage}"] > :not([aria-busy]) .finseq-exam-question')
    panels.first.wait_for()
    return panels


def press(place, action):
    place.locator(f'[data-action="{action}"]').click()


def sit(page, address, keys, **fields):
    asked = [
        {"id": x, "seed": 7, "fingerprint": fingerprint(bank_question(x).variant(7))} for x in keys
    ]
    page.goto(address + "book/exam.html")
    paper = {"at": 1, "drawnAt": 1, "deadline": 0, "handedInAt": 0, "questions": asked}
    store(page, {"1 paper last": paper | fields})


def right_option(panel):
    key, seed = (panel.get_attribute(f"data-{x}") for x in ("id", "seed"))
    return {"choice": bank_question(key).variant(int(seed))._right}


@pytest.mark.sweep
def test_a_mock_is_drawn_by_topic_survives_a_reload_and_keeps_its_result(page, address):
    page.goto(address + "book/exam.html")
    press(page, "mock-fm")
    panels = questions(page, "sitting")
    asked = panels.evaluate_all(ASKED)
    assert Counter(TOPIC_OF[key] for key in dict(asked)) == BANKS["fm"].mock
    paper = json.loads(stored(page)["1 paper last"])
    assert paper["deadline"] - paper["drawnAt"] == 150 * 60_000
    assert panels.locator('[type="radio"]').count() == 150

    type_in(panels.nth(0), right_option(panels.nth(0)))
    jumps = page.locator('[data-action="jump"]')
    jumps.nth(19).click()
    expect(panels.nth(19)).to_be_in_viewport()
    page.evaluate("void (Date.now = ((now) => () => now() + 600_000)(Date.now))")
    press(panels.nth(19), "flag")
    page.reload()
    assert questions(page, "sitting").evaluate_all(ASKED) == asked
    expect(jumps.nth(0)).to_have_accessible_name("Question 1: Answered.")
    expect(jumps.nth(19)).to_have_accessible_name("Question 20: Not answered. Flagged.")
    expect(panels.nth(19).locator(".finseq-spent")).to_contain_text("Time spent: 10:")

    press(page, "hand-in")
    press(page, "hand-in-anyway")
    expect(page.locator(".finseq-total")).to_contain_text("1 of 30,")
    first = TOPIC_OF[asked[0][0]]
    marks = [f"{int(topic == first)} of {count}" for topic, count in BANKS["fm"].mock.items()]
    expect(page.locator(".finseq-by-topic td:nth-child(2)")).to_have_text(marks)
    assert page.locator(".finseq-solution:has(.finseq-step)").count() == 30
    press(page, "discard")
    expect(page.locator(".finseq-past-results b")).to_have_text(marks)


def test_a_paper_that_ran_out_is_marked_on_the_progress_page_and_a_miss_is_mended(page, address):
    key = next(iter(TOPIC_OF))
    sit(page, address, [key, THEORY], deadline=2)
    page.goto(address + "book/progress.html")
    expect(page.locator(".finseq-past-results")).to_contain_text("Marks: 0 of 1,")
    expect(page.locator(".finseq-revise .finseq-is-missed")).to_have_count(1)
    assert f"1 exercise {THEORY}" not in stored(page)
    with page.expect_download() as download:
        press(page, "save")
    assert (
        json.loads(Path(download.value.path()).read_text())["records"]["result"]["1"]["outOf"] == 1
    )

    page.locator(".finseq-revise").get_by_role("link", name=WRITTEN[key].title).click()
    panel = page.locator(f'.finseq-exercise[data-id="{key}"]')
    assert check(panel, right_option(panel)) == "solved"
    expect(page.locator(".finseq-revise")).to_have_count(0)


@pytest.mark.sweep
def test_a_ticked_topic_is_drawn_and_theory_is_kept_but_not_scored(page, address):
    page.goto(address + "book/exam.html")
    page.locator('[name="topic"][value^="theory"]').first.check()
    page.get_by_role("button", name="Draw the paper").click()
    questions(page, "sitting").first.get_by_role("textbox").fill("Because <b>of</b> 1,000")
    page.reload()
    questions(page, "sitting")
    press(page, "hand-in")
    panel = questions(page, "marked").first
    expect(panel.get_by_role("textbox")).to_have_value("Because <b>of</b> 1,000")
    expect(panel.locator(".finseq-solution[open] > summary")).to_have_text("Model answer")
    expect(page.locator(".finseq-result")).to_contain_text("No question on this paper is scored")
    assert not [key for key in stored(page) if key.startswith(("1 exercise", "1 result"))]


@pytest.mark.sweep
def test_a_miss_links_to_its_section(page, address, site):
    taught = {key: WRITTEN[key].place.section.split("#") for key in TOPIC_OF}
    key = next(key for key, (chapter, _) in taught.items() if (site / PAGES[chapter]).exists())
    sit(page, address, [key], deadline=2)
    page.goto(address + "book/progress.html")
    link = page.locator(".finseq-revise > li > a")
    expect(link).to_have_attribute("href", f"{address}{PAGES[taught[key][0]]}#{taught[key][1]}")


def test_no_page_holds_a_banks_source_and_a_chapter_does_not_list_it(site):
    key = next(iter(TOPIC_OF))
    assert key not in (site / PAGES[CHAPTER]).read_text(encoding="utf-8")
    for name in ("exam", "homework", "progress"):
        html = (site / f"book/{name}.html").read_text(encoding="utf-8")
        assert key in html and f"def {WRITTEN[key].name}(" not in html


@pytest.mark.sweep
def test_the_spanish_edition_keeps_fm_in_english_and_says_so(page, address):
    page.goto(address + "es/book/exam.html")
    expect(page.locator(".finseq-mock")).to_contain_text("En inglés")
    key = next(iter(TOPIC_OF))
    open_homework(page, address + "es/", count="2", tolerance="0,5")
    page.locator('[name="topic"][value^="fm/"]').first.check()
    sheets = homework_file(page, "sheets").read_text(encoding="utf-8")
    assert "Homework, sheet 2" in sheets and "0.5%" in sheets and WRITTEN[key].title in sheets
    page.locator('[name="chapter"]').first.check()
    press(page, "key")
    expect(page.locator(".finseq-homework .finseq-status")).to_contain_text("otro idioma")
