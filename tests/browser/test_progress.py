"""What the browser remembers of a reader's work, and the page that shows, saves and restores it."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from chapters import ASKED, EXERCISES
from driving import FORGET_PROGRESS, PAGES, watched_page
from finseq_book._exercise.fingerprints import fingerprint
from studying import (
    CHAPTER,
    PREFIX,
    check,
    new_numbers,
    question_in,
    right_answer,
    slip_followed_through,
    store,
    stored,
    type_in,
)

VERSION_1 = Path(__file__).parent / "version_1"
PAYMENT = f"{CHAPTER}/one_payment"
PROBLEM = f"{CHAPTER}/exam_contractor"
COUNTED = sum(key.startswith(CHAPTER) for key in EXERCISES)
WRONG = {"answer": "-0.7654321"}
FILL_STORAGE = """() => {
  for (let size = 1 << 22, n = 0; size >= 1; ) {
    try { localStorage.setItem(n++, "x".repeat(size)); } catch { size >>= 1; }
  }
}"""
SWITCH_OFF = """for (const name of ["localStorage", "sessionStorage"]) {
  Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError"); } });
}"""


def open_exercise(page, address, name="one_payment"):
    page.goto(address + PAGES[CHAPTER])
    return page.locator(f"#exercise-{name}[data-state]")


@pytest.fixture
def progress_page(page, address):
    page.goto(address + "book/progress.html")
    page.evaluate(FORGET_PROGRESS)
    return page


def restore(page, content):
    file = {"name": "progress.json", "mimeType": "application/json", "buffer": content}
    page.locator("input[type=file]").set_input_files(file if type(content) is bytes else content)
    return page.locator('[data-shows="file"] [role=status]:not(:empty)').inner_text()


def save(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as a file").click()
    return json.loads(download.value.path().read_text(encoding="utf-8"))


@pytest.mark.sweep
def test_the_best_state_is_kept_and_help_belongs_to_its_numbers(page, address):
    panel = open_exercise(page, address)
    assert check(panel, {"answer": "what?"}) == "new"
    assert check(panel, WRONG) == "tried"
    hint = panel.locator("summary").first
    hint.click()
    page.wait_for_function(f"localStorage['{PREFIX}1 exercise {PAYMENT}'].includes('[0]')")
    page.reload()  # the hint is shut again, but it has been seen
    assert check(panel, right_answer(panel)) == "helped"
    expect(panel.locator(".finseq-badge")).to_have_text("Solved with help")
    new_numbers(panel)
    assert check(panel, right_answer(panel)) == "solved"
    assert check(panel, WRONG) == "solved"
    expect(page.locator(".bd-docs-nav .finseq-done")).to_have_text(f"1/{COUNTED}")


@pytest.mark.sweep
def test_a_wrong_option_is_help_and_a_problem_needs_every_part(page, address):
    choice = open_exercise(page, address, "guarantee_called")
    right = right_answer(choice)
    assert check(choice, {"choice": "b" if right["choice"] == "a" else "a"}) == "tried"
    assert check(choice, right) == "helped"
    problem = page.locator("#exercise-exam_contractor")
    *most, last = right_answer(problem).items()
    assert check(problem, dict(most)) == "tried"
    assert check(problem, dict([last])) == "solved"


@pytest.mark.sweep
def test_a_twin_keeps_its_state_but_is_not_counted(page, address):
    page.goto(address + PAGES[CHAPTER])
    twin = page.locator(".finseq-twin[data-state]").first
    assert check(twin, right_answer(twin)) == "solved"
    page.reload()
    expect(twin).to_have_attribute("data-progress", "solved")
    assert not page.locator(".finseq-done").count()


@pytest.mark.sweep
def test_a_reload_brings_back_numbers_answers_and_predictions(page, address):
    panel = open_exercise(page, address)
    seed = new_numbers(panel)
    panel.locator("input").fill("<b>12</b>")
    page.locator("#exercise-second_premium input").fill("34")
    prediction = page.locator(".finseq-prediction").first
    prediction.locator('[value="b"]').click()
    page.reload()
    expect(panel.locator("input")).to_have_value("<b>12</b>")
    assert panel.get_attribute("data-seed") == seed
    assert page.locator("#exercise-second_premium input").input_value() == "34"
    assert prediction.locator('[aria-pressed="true"]').get_attribute("value") == "b"
    assert check(panel, right_answer(panel)) == "solved"

    page.evaluate(FORGET_PROGRESS)
    page.reload()
    assert new_numbers(panel) != seed


@pytest.mark.sweep
def test_an_answer_never_stands_beside_other_numbers(fresh_page, address):
    page = fresh_page
    page.add_init_script("delete window.WebAssembly")
    page.goto(address + "book/progress.html")
    store(page, json.loads((VERSION_1 / "storage.json").read_text(encoding="utf-8")))
    before = stored(page)[f"1 answer {PAYMENT}"]
    panel = open_exercise(page, address)
    expect(panel).to_have_attribute("data-state", "failed")
    assert panel.locator("input").input_value() == ""
    assert stored(page)[f"1 answer {PAYMENT}"] == before


@pytest.mark.sweep
@pytest.mark.parametrize("seed", [0, 7])
def test_an_answer_to_figures_that_have_changed_is_set_aside(progress_page, address, seed):
    answer = {"at": 1, "seed": seed, "fingerprint": "0ld0ld00", "typed": {"answer": "12"}}
    store(progress_page, {f"1 answer {PAYMENT}": answer})
    panel = open_exercise(progress_page, address)
    expect(panel.locator(".finseq-status")).to_contain_text("has changed since you answered")
    assert panel.locator("input").input_value() == ""


@pytest.mark.sweep
def test_the_front_page_offers_to_continue(progress_page, address):
    page = progress_page
    page.goto(address + PAGES[CHAPTER])
    page.wait_for_function(f"localStorage['{PREFIX}1 place last']")
    page.locator("#the-payment").evaluate("at => at.scrollIntoView({ behavior: 'instant' })")
    page.wait_for_function(f"localStorage['{PREFIX}1 place last'].includes('the-payment')")
    page.goto(address + "book/progress.html")  # not a chapter, so not a place
    page.goto(address + PAGES["welcome"])
    page.locator(".finseq-continue").get_by_role("link", name="The payment").click()
    page.wait_for_url(f"{address}{PAGES[CHAPTER]}#the-payment")


@pytest.mark.parametrize("source", ["storage.json", "file.json"])
def test_version_1_is_read(progress_page, address, source):
    page, content = progress_page, (VERSION_1 / source).read_bytes()
    if source == "file.json":
        assert restore(page, content).startswith("Restored.")
    else:
        store(page, json.loads(content))
        page.reload()
    expect(page.locator(".finseq-total")).to_contain_text("Exercises done: 3 of")
    assert page.locator(".finseq-continue a").get_attribute("href").endswith("#one-contract")
    lines = page.locator(".finseq-revise li li")
    due = {
        line.locator("a").get_attribute("href").partition("#exercise-")[2]: (
            line.locator(".finseq-badge").last.inner_text(),
            line.locator("xpath=../../a").get_attribute("href").partition("#")[2],
        )
        for line in lines.all()
    }
    reasons = {"second_premium": "Solved with help", "half_way": "Tried"}
    reasons["rival_bank"] = "Missed in an exam"
    assert due == {x: (y, ASKED[f"{CHAPTER}/{x}"].place.section) for x, y in reasons.items()}
    pinned = json.loads((VERSION_1 / "file.json").read_text(encoding="utf-8"))
    assert save(page)["records"] == pinned["records"]  # the unknown id among them

    panel = open_exercise(page, address)
    expect(panel.locator("input")).to_have_value("1.234,56")
    assert panel.get_attribute("data-seed") == "7"


@pytest.mark.sweep
def test_restoring_merges_and_never_lowers(progress_page):
    record = {"solvedAt": 0, "missedAt": 0, "helpedSeeds": []}
    here = {"half_way": "solved", "one_payment": "tried", "rate_z": "helped"}
    store(progress_page, {f"1 exercise {CHAPTER}/{x}": record | {"state": here[x]} for x in here})
    restore(progress_page, (VERSION_1 / "file.json").read_text("utf-8").encode("utf-16"))
    merged = save(progress_page)["records"]["exercise"]
    assert [merged[f"{CHAPTER}/{x}"]["state"] for x in here] == ["solved", "solved", "helped"]


@pytest.mark.sweep
def test_a_bad_file_changes_nothing(progress_page, tmp_path):
    good = (VERSION_1 / "file.json").read_bytes()
    long = tmp_path / "long.json"  # as bytes, it would take seconds to reach the browser
    long.write_bytes(good + b" " * 16_000_000)
    for content, reason in [
        (good[:-40], "damaged"),
        (b"", "damaged"),
        (b"\x89PNG\x00\xff", "damaged"),
        (b"[1, 2]", "not a progress file"),
        (good.replace(b'"version": 1', b'"version": 3'), "later edition"),
        (good.replace(b'"records"', b'"recods"'), "damaged"),
        (long, "over 16 MB"),
    ]:
        assert reason in restore(progress_page, content)
        assert stored(progress_page) == {}


@pytest.mark.sweep
def test_a_files_text_is_only_text_and_a_damaged_record_is_skipped(progress_page, address):
    page, markup = progress_page, '"><img src=x class=intruder>'
    file = json.loads((VERSION_1 / "file.json").read_text(encoding="utf-8"))
    file["records"]["exercise"][PAYMENT]["state"] = markup
    file["records"]["answer"][PAYMENT]["typed"]["answer"] = markup
    file["records"]["place"]["last"]["section"] = markup
    assert "damaged records: 1 of" in restore(page, json.dumps(file).encode())
    assert page.locator(".finseq-continue a").get_attribute("href") == address + PAGES[CHAPTER]
    file["records"]["place"]["last"] = {"at": 10**14, "page": "javascript:void 0", "section": ""}
    restore(page, json.dumps(file).encode())
    assert not page.locator(".finseq-continue").count()
    expect(open_exercise(page, address).locator("input")).to_have_value(markup)
    assert not page.locator(".intruder").count()


@pytest.mark.sweep
def test_damage_and_later_versions_in_storage_break_nothing(progress_page, address):
    page, later = progress_page, {f"3 exercise {PAYMENT}": "from a later edition"}
    damaged = {f"1 exercise {PAYMENT}": '{"state": "sol', f"1 answer {PAYMENT}": "null"}
    store(page, later | damaged | {"1 place last": "[]"})
    panel = open_exercise(page, address)
    assert check(panel, right_answer(panel)) == "solved"
    assert later.items() <= stored(page).items()


@pytest.mark.sweep
def test_erasing_asks_first_and_spares_other_books(progress_page):
    page, other = progress_page, f"{PREFIX.strip()}other/ 1 place last"
    restore(page, (VERSION_1 / "file.json").read_bytes())
    page.evaluate("key => localStorage.setItem(key, '{}')", other)
    for reply, left in (("dismiss", True), ("accept", False)):
        page.once("dialog", lambda dialog, reply=reply: getattr(dialog, reply)())
        page.get_by_role("button", name="Erase everything").click()
        assert bool(stored(page)) == bool(page.locator(".finseq-done").count()) == left
    assert page.evaluate("key => localStorage.getItem(key)", other) == "{}"


@pytest.mark.sweep
def test_a_translation_shares_the_record_and_no_python_starts(fresh_page, address, site):
    page, asked = fresh_page, []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(address + "book/progress.html")
    restore(page, (VERSION_1 / "file.json").read_bytes())

    def in_spanish(route):
        english = site / route.request.url.partition("/es/")[2].partition("?")[0]
        if english.suffix != ".html":
            return route.fulfill(path=english)
        html = english.read_text("utf-8").replace('lang="en"', 'lang="es"', 1)
        route.fulfill(body=html, content_type="text/html")

    page.route(f"{address}es/**", in_spanish)
    page.goto(address + "es/book/progress.html")
    expect(page.locator(".bd-docs-nav .finseq-done")).to_have_text(f"3/{COUNTED}")
    assert not [url for url in asked if "worker" in url or "runtime-" in url]


@pytest.mark.sweep
def test_two_tabs_lose_nothing(page, context, address):
    first = open_exercise(page, address)
    with watched_page(context) as other:
        second = open_exercise(other, address, "half_way")
        assert check(first, right_answer(first)) == "solved"
        assert check(second, WRONG) == "tried"
        expect(page.locator("#exercise-half_way")).to_have_attribute("data-progress", "tried")
        expect(page.locator("#exercise-half_way input")).to_have_value(WRONG["answer"])
        assert check(other.locator("#exercise-one_payment"), WRONG) == "solved"


@pytest.mark.sweep
@pytest.mark.parametrize("asleep", [False, True])
def test_a_tab_follows_another_to_new_numbers(page, context, address, asleep):
    first = open_exercise(page, address, "exam_contractor")
    with watched_page(context) as other:
        if asleep:
            other.add_init_script(
                'addEventListener("storage", (e) => e.stopImmediatePropagation())'
            )
        second = open_exercise(other, address, "exam_contractor")
        seed = new_numbers(first)
        type_in(first, {"a": "11", "b": "22"})
        if asleep:
            other.wait_for_function("Object.values(localStorage).join().includes('\"22\"')")
            second.locator('[name="d"]').press("9")
        expect(second).to_have_attribute("data-seed", seed)
        expect(second.locator('[name="b"]')).to_have_value("22")
        second.locator('[name="d"]').press("3")
        expect(first.locator('[name="d"]')).to_have_value("3")
    kept = json.loads(stored(page)[f"1 answer {PROBLEM}"])
    assert (kept["seed"], kept["typed"]) == (int(seed), {"a": "11", "b": "22", "d": "3"})


@pytest.mark.sweep
def test_restoring_never_lets_an_empty_box_beat_a_typed_one(progress_page):
    def answer(at, seed, **typed):
        return {"at": at, "seed": seed, "fingerprint": "f", "typed": typed}

    cases = {  # the earlier, the later, and the seed and boxes that must be left
        "emptied": (answer(1, 7, a="1"), answer(2, 7), 7, {"a": "1"}),
        "redrawn": (answer(1, 7, a="1"), answer(2, 8, a=" "), 7, {"a": "1"}),
        "partly": (answer(1, 7, a="1", b="2"), answer(2, 7, b="3"), 7, {"a": "1", "b": "3"}),
        "other-numbers": (answer(1, 7, a="1"), answer(2, 8, b="3"), 8, {"b": "3"}),
    }
    file = json.loads((VERSION_1 / "file.json").read_text(encoding="utf-8"))
    for here in (0, 1):
        store(progress_page, {f"1 answer {name}": case[here] for name, case in cases.items()})
        file["records"]["answer"] = {name: case[1 - here] for name, case in cases.items()}
        restore(progress_page, json.dumps(file).encode())
        kept = save(progress_page)["records"]["answer"]
        for name, case in cases.items():
            assert (kept[name]["seed"], kept[name]["typed"]) == case[2:]


@pytest.mark.sweep
def test_an_answer_keeps_its_value_through_a_file_and_both_languages(page, address):
    panel = open_exercise(page, address, "exam_contractor")
    typed = slip_followed_through(question_in(panel))
    type_in(panel, typed)
    page.goto(address + "book/progress.html")
    file = save(page)
    page.evaluate(FORGET_PROGRESS)
    restore(page, json.dumps(file).encode())

    open_exercise(page, address + "es/", "exam_contractor")
    expect(panel.locator('[name="c4"]')).to_have_value("12.000")
    panel.locator('[name="a"]').fill("1,125")
    panel.locator('[name="a"]').press("Enter")
    expect(panel.locator('[name="d"]')).to_have_attribute("data-mark", "follows")

    open_exercise(page, address, "exam_contractor")
    expect(panel.locator('[name="a"]')).to_have_value("1.125")
    assert {name: panel.locator(f'[name="{name}"]').input_value() for name in typed} == typed


@pytest.mark.sweep
def test_rounded_factors_earn_the_mark_and_so_solve_it(page, address):
    panel = open_exercise(page, address)
    rounded = question_in(panel).by_hand(lambda factor: round(factor, 4))
    assert check(panel, {"answer": f"{rounded:.2f}"}) == "solved"
    assert panel.locator("input").get_attribute("data-mark") == "rounded"


@pytest.mark.sweep
@pytest.mark.parametrize("released", [False, True])
def test_a_miss_is_cleared_by_new_numbers_and_not_by_an_old_answer(page, address, released):
    def is_missed():
        record = json.loads(stored(page)[f"1 exercise {PAYMENT}"])
        return record["missedAt"] > record["solvedAt"]

    panel = open_exercise(page, address)
    right = right_answer(panel)
    if released:
        answer = {"at": 1, "seed": 0, "fingerprint": fingerprint(question_in(panel))}
        store(page, {f"1 answer {PAYMENT}": answer | {"typed": right}})
        record = {"state": "solved", "solvedAt": 2, "helpedSeeds": []}
    else:
        check(panel, right)
        record = json.loads(stored(page)[f"1 exercise {PAYMENT}"])
    store(page, {f"1 exercise {PAYMENT}": record | {"missedAt": page.evaluate("Date.now() + 1")}})
    panel = open_exercise(page, address)
    for typed in ({}, {"answer": right["answer"] + " "}):
        check(panel, typed)
        assert is_missed()
        expect(panel.locator(".finseq-status")).to_contain_text("ask for new numbers")
    new_numbers(panel)
    check(panel, right_answer(panel))
    assert not is_missed()


@pytest.mark.sweep
def test_code_solved_with_help_can_be_written_again_unaided(page, address):
    page.goto(address + PAGES[CHAPTER])
    page.on("dialog", lambda dialog: dialog.accept())
    panel = page.locator("#exercise-total_premiums")

    def write(code):
        panel.get_by_role("textbox").focus()
        panel.locator(".cm-editor").wait_for()
        page.keyboard.press("ControlOrMeta+a")
        page.keyboard.insert_text(code)

    def solve():
        write(question_in(panel)._source())
        panel.locator('[data-action="run"]').click()
        expect(panel).to_have_attribute("data-result", "right")
        return panel.get_attribute("data-progress")

    panel.locator("summary").first.click()
    write("pass")
    panel.locator('[data-action="reset"]').click()  # too soon: the hint is still fresh
    page.reload()
    assert solve() == "helped"
    expect(panel.locator(".finseq-reply")).to_contain_text("write it again unaided")
    panel.locator("summary").first.click()
    panel.locator('[data-action="reset"]').click()
    assert solve() == "solved"


@pytest.mark.sweep
def test_full_storage_keeps_old_work_and_holds_new_for_the_tab(progress_page, address):
    page = progress_page
    restore(page, (VERSION_1 / "file.json").read_bytes())
    page.evaluate(FILL_STORAGE)
    try:
        panel = open_exercise(page, address, "rate_z")
        assert check(panel, right_answer(panel)) == "solved"
        expect(panel).to_contain_text("until you close this tab")
        panel.get_by_role("link", name="Save your progress").click()
        expect(page.locator(".finseq-total")).to_contain_text("Exercises done: 4 of")
        assert save(page)["records"]["exercise"][f"{CHAPTER}/rate_z"]["state"] == "solved"
    finally:
        page.evaluate("localStorage.clear()")


@pytest.mark.sweep
def test_with_no_storage_exercises_work_and_say_so(context, address):
    with context.new_page() as page:  # unwatched, since the theme's own scripts throw
        page.add_init_script(SWITCH_OFF)
        panel = open_exercise(page, address)
        assert check(panel, right_answer(panel)) == "solved"
        expect(panel).to_contain_text("until you leave this page")
