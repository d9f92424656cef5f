"""A prediction kept when its options stood in another order comes back as the same option."""

import json

import pytest

from driving import FORGET_PROGRESS, PAGES
from studying import store, stored

CHAPTER = "05-loans-in-practice"
MOVED, UNMOVED = f"{CHAPTER}/predict_late_reset", f"{CHAPTER}/predict_interest_saved"
# As the first release had them. Its options were "More", "About the same" and "Less".
FINGERPRINTS = {MOVED: "288dee84", UNMOVED: "fa3efc31"}


def released(key, letter, at=1):
    return {"at": at, "seed": 0, "fingerprint": FINGERPRINTS[key], "typed": {"choice": letter}}


def chosen(page, key):
    options = page.locator(f'[data-id="{key}"] [aria-pressed="true"]')
    return [words.partition(" ")[2] for words in options.all_text_contents()]


@pytest.fixture
def chapter(page, address):
    page.goto(address + PAGES[CHAPTER])
    page.evaluate(FORGET_PROGRESS)
    return page


@pytest.mark.sweep
def test_a_stored_letter_is_moved_once_however_often_it_is_read(chapter):
    for letter, words, result in [("a", "More", "wrong"), ("c", "Less", "right")]:
        store(chapter, {f"1 answer {MOVED}": released(MOVED, letter)})
        for _ in range(2):
            chapter.reload()
            assert chosen(chapter, MOVED) == [words]
        assert chapter.locator(f'[data-id="{MOVED}"]').get_attribute("data-result") == result
    chapter.locator(f'[data-id="{MOVED}"]').get_by_role("button", name="More").click()
    chapter.reload()
    assert chosen(chapter, MOVED) == ["More"]


@pytest.mark.sweep
def test_a_letter_of_an_unknown_edition_is_set_aside(chapter):
    store(chapter, {f"1 answer {MOVED}": released(MOVED, "a") | {"fingerprint": "00000000"}})
    chapter.reload()
    assert chosen(chapter, MOVED) == []


@pytest.mark.sweep
def test_an_old_file_meets_new_answers_and_the_later_wins(chapter, address):
    def restore(answers):
        chapter.goto(address + "book/progress.html")
        records = {"exercise": {}, "answer": answers, "place": {}}
        content = {"format": "finseq-progress", "version": 1, "records": records}
        buffer = json.dumps(content | {"saved": "2026-12-25T10:00:00.000Z"}).encode()
        file = {"name": "progress.json", "mimeType": "application/json", "buffer": buffer}
        chapter.locator("input[type=file]").set_input_files(file)
        chapter.locator('[data-shows="file"] [role=status]:not(:empty)').wait_for()
        chapter.goto(address + PAGES[CHAPTER])
        return chosen(chapter, MOVED) + chosen(chapter, UNMOVED)

    chapter.locator(f'[data-id="{MOVED}"]').get_by_role("button", name="More").click()
    new = json.loads(stored(chapter)[f"1 answer {MOVED}"])
    older = {MOVED: released(MOVED, "c"), UNMOVED: released(UNMOVED, "c")}
    assert restore(older) == ["More", "More than twice as much"]
    assert restore({MOVED: released(MOVED, "c", new["at"] + 1)})[0] == "Less"
    chapter.evaluate(FORGET_PROGRESS)
    assert restore(older | {MOVED: new}) == ["More", "More than twice as much"]
