"""Each student's figures, and what the assignment page may be told of them."""

import json
import re
from base64 import urlsafe_b64encode
from hashlib import sha256

import pytest

from chapters import ASKED, ROOT, SPECS, worked_answer
from finseq_book import MultipleChoice, Number
from finseq_book._exercise.exercise import Exercise
from finseq_book._exercise.fingerprints import fingerprint
from finseq_book._set_work.replies import guarded_hints, guarded_reply
from finseq_book._set_work.requests import answer
from finseq_book._set_work.series import Series, digest_of, exercise_fingerprint, key_of
from finseq_book._set_work.survey import survey

SAMPLES = ROOT / "tests/set_work_1"
PAYMENT, FEE, LOAN = (
    f"04-loans/{x}" for x in ("monthly_payment", "guarantor_fee", "exam_level_loan")
)
PRACTICE, TEST = (Series.of_teacher("secret", "one", mode) for mode in ("practice", "test"))


def ask(series, want, key=PAYMENT, **more):
    request = {"want": want, "series": list(series), "id": key, "spec": SPECS[key], "student": "7"}
    return answer(request | more.pop("opened", {}) | more)


def drawn(series, key=PAYMENT, student="7"):
    return series.question(ASKED[key], key, student)


def test_the_codes_are_those_that_the_manual_defines():
    def code(text):
        return urlsafe_b64encode(sha256(text.encode()).digest()[:12]).decode()

    key = code('["key","secret","one","test"]')
    assert (code('["course","secret"]'), "one", "test", code(f'["lock","{key}"]')) == TEST


def test_the_samples_of_version_1_still_give_their_figures():
    file, hand_in = (
        json.loads((SAMPLES / name).read_text("utf-8")) for name in ("course.json", "hand-in.json")
    )
    work = next(x["assignment"] for x in file["course"]["weeks"] if "assignment" in x)
    series = Series.of_teacher(file["secret"], work["id"], work["mode"])
    assert (digest_of(file["secret"]), series.lock) == (hand_in["course"]["id"], work["lock"])
    assert series.opens_with((SAMPLES / "solutions-link.txt").read_text().split(".")[-2])
    for given, typed in zip(work["exercises"], hand_in["questions"], strict=True):
        assert exercise_fingerprint(ASKED[given["id"]]) == given["fingerprint"]
        assert fingerprint(drawn(series, typed["id"], "12A")) == typed["fingerprint"]


@pytest.mark.parametrize("field", Series._fields)
def test_editing_any_part_of_a_link_gives_other_figures(field):
    edited = TEST._replace(**{field: "practice"})
    assert fingerprint(drawn(edited, LOAN)) != fingerprint(drawn(TEST, LOAN))


def test_a_student_keeps_their_figures_and_another_has_others():
    one, again, other = (fingerprint(drawn(TEST, LOAN, x)) for x in ("7", "7", "8"))
    assert one == again != other


def test_a_students_draw_starts_where_no_seed_can():
    states = []

    def noting(draw):
        states.append(draw._state)
        return Number(question=f"{draw.between(1, 10**9)}?", answer=1, hint="")

    exercise = Exercise(noting)
    for seed in (0, 10**15, "homework red kite 1 0", "a" * 60):
        exercise.variant(seed)
    assert max(states) < 2**32
    states.clear()
    TEST.question(exercise, "own/noting", "7")
    assert states[0] >= 2**63


def test_the_variant_that_the_chapter_prints_is_passed_over():
    def one_of_ten(draw):
        number = draw.between(1, 10)
        return Number(question=f"{number}?", answer=number, hint="")

    exercise = Exercise(one_of_ten)
    given = {TEST.question(exercise, "own/ten", str(n)).answer for n in range(200)}
    assert given == set(range(1, 11)) - {exercise.variant().answer}


@pytest.mark.parametrize(
    "key",
    ["", TEST.lock, TEST.digest, key_of("secret", "two", "test"), key_of("mine", "one", "test")]
    + [key_of("secret", "one", "practice")],
)
def test_a_test_tells_nothing_without_its_own_key(key):
    opened = {"key": key}
    assert ask(TEST, "question", opened=opened)["help"] == ""
    for typed in (worked_answer(drawn(TEST)), {"answer": "7"}):
        reply = ask(TEST, "marking", opened=opened, typed=typed, figures=[])
        assert reply == {"html": "", "boxes": []}


def test_its_own_key_opens_the_solution_and_the_marks():
    opened, right = {"key": key_of("secret", "one", "test")}, worked_answer(drawn(TEST))
    assert right["answer"] in ask(TEST, "question", opened=opened)["help"]
    assert ask(TEST, "marking", opened=opened, typed=right)["result"] == "right"


@pytest.mark.parametrize(
    ("text", "words"),
    [("12..5", "could not read"), ("1.500", "finseq-doubt"), ("1,500", None), ("1.500,25", None)],
)
def test_a_test_points_out_text_with_no_reading_or_two(text, words):
    reply = ask(TEST, "remarks", typed={"answer": text})
    assert (words in reply["html"] and reply["boxes"] == ["answer"]) if words else not reply["html"]


def test_practice_has_hints_and_names_a_slip_but_cites_no_solution():
    help_html = ask(PRACTICE, "question")["help"]
    assert "finseq-hint" in help_html and "finseq-solution" not in help_html
    question = drawn(PRACTICE, LOAN)
    for typed in ({"a": "1"}, *({x: str(y.answer * 1.04)} for x, y in question._blanks.items())):
        reply = ask(PRACTICE, "marking", LOAN, typed=typed, figures=[])
        assert "solution" not in reply["html"] and "can_find_slip" not in reply


def test_practice_does_not_draw_the_right_sequence():
    typed = {"A": "1", "B": "0", "answer": "x y"}
    assert "should end at" in drawn(PRACTICE, FEE)._reply_html(drawn(PRACTICE, FEE)._mark(typed))
    reply = ask(PRACTICE, "marking", FEE, typed=typed)
    assert not re.search("should end at|<svg", reply["html"])
    assert reply["tried"] == ["A", "B"]


def test_an_authors_advice_is_dropped_if_it_quotes_the_answer():
    hints = ["Double 625.25.", "That makes 1,250.50."]
    mistakes = {"It is twice that, or 1,250.50.": 625.25, "You added the fee.": 1300}
    question = Number(question="How much?", answer=1250.5, mistakes=mistakes, hint=hints)
    assert guarded_hints(question) == hints[:1]
    halved, added = (
        guarded_reply(question, question._mark({"answer": x})) for x in ("625.25", "1300")
    )
    assert "Not yet" in halved and "250" not in halved
    assert "You added the fee." in added


def fixed_number(draw):
    return Number(question=f"{draw.choice(['Ana', 'Ben'])} has 2 and 2.", answer=4, hint="")


def fixed_choice(draw):
    options = [("It rises", True), ("It falls", "No.")]
    return MultipleChoice(question=f"At {draw.between(1, 999)}?", options=options, solution="")


def few_figures(draw):
    number = draw.between(1, 6)
    return Number(question=f"{number}?", answer=number, hint="")


@pytest.mark.parametrize(
    ("exercise", "shown"),
    [
        (Exercise(fixed_number), "answer"),
        (Exercise(fixed_choice), "answer"),
        (Exercise(few_figures), "few"),
        (ASKED[FEE], "formulas"),
        (ASKED[PAYMENT], ""),
    ],
)
def test_the_teacher_is_told_what_the_chapter_gives_away(exercise, shown):
    assert survey(exercise)["shown"] == shown
