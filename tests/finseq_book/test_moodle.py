"""The Moodle bank of a teacher's own exercises, and its command. Values are worked by hand."""

import re
import sys
from html import escape

import pytest

from chapters import ROOT
from finseq_book import Blank, Code, FindAB, Number, Part, Parts
from finseq_book._commands import main
from finseq_book._commands.naming import chosen
from finseq_book._homework.drawing import draw
from finseq_book._homework.moodle import Writer
from finseq_book._text.language import speaking
from moodle_site import imported, read

WORDS = {"question": "How much?", "hint": "Think.", "solution": "So much."}


def made(question, tolerance=0, site="", title="A title"):
    writer = Writer(tolerance, site, ["notebooks/04-loans"])
    writer.add("4.1", title, question)
    return writer.bank()


def in_moodle(*arguments, **named):
    (question,) = imported(made(*arguments, **named).xml)
    return question


def fractions(box, *texts, site="en"):
    return [box.mark(text, site).fraction for text in texts]


@pytest.mark.parametrize(
    ("typed", "english", "spanish"),
    [
        ("1167.72", 1167.72, 1167.72),
        ("1167,72", 116772, 1167.72),
        ("1,167.72", 1167.72, 1167.72),
        ("1.167,72", 1.16772, 1.16772),
        ("200.000", 200, 200),
        ("200,000", 200_000, 200),
    ],
)
def test_our_stand_in_reads_numbers_as_moodles_own_php_does(typed, english, spanish):
    assert (read(typed, "en")[0], read(typed, "es")[0]) == (english, spanish)


@pytest.mark.parametrize("language", ["en", "es"])
def test_following_the_advice_on_typing_is_safe_on_either_site(language):
    with speaking(language):
        question = in_moodle(Number(answer=1234.56, **WORDS))
    (box,) = question.boxes
    first, otherwise = re.findall("<code>(.*?)</code>", question.text)
    for site in ("en", "es"):
        assert fractions(box, first, site=site) == [1]  # if it is handed in unchecked
        typed = first if box.accepts(first, site) else otherwise
        assert box.accepts(typed, site) and fractions(box, typed, site=site) == [1]


def test_a_rate_is_marked_as_a_percentage_with_or_without_its_sign():
    (box,) = in_moodle(Number(answer=0.045, within=0.0001, percent=True, **WORDS)).boxes
    assert fractions(box, "4.5", "4.5 %", "4.51", "4.52", "0.045") == [1, 1, 1, 0, 0]
    assert box.accepts("4,5%", "es") and "as a percentage" in box.mark("0.045").feedback


def test_a_tolerance_widens_an_amount_but_not_a_count():
    amount = in_moodle(Number(answer=-2000, **WORDS), 0.005)
    assert fractions(amount.boxes[0], "-1990", "-2010", "-2010.01", "2000") == [1, 1, 0, 0]
    assert "within 0.5% of" in amount.text
    count = in_moodle(Number(answer=360, within=0, **WORDS), 0.005)
    assert fractions(count.boxes[0], "360", "361") == [1, 0] and "0.5%" not in count.text


def test_a_tolerance_stops_short_of_a_mistake_and_both_teacher_and_student_are_told():
    question = Number(answer=1000, mistakes={"In advance.": 1004}, **WORDS)
    moodle = in_moodle(question, 0.01)
    assert fractions(moodle.boxes[0], "1001.8", "998.2", "1004") == [1, 1, 0]
    assert "In advance." in moodle.boxes[0].mark("1003").feedback
    assert "within 0.18% of" in moodle.text
    assert "narrower" in made(question, 0.01).notes[0] and not made(question, 0.001).notes


def test_the_right_method_with_a_rounded_factor_earns_its_mark():
    question = Number(answer=100_000 / 3, by_hand=lambda r: 100_000 * r(1 / 3), **WORDS)
    (box,) = in_moodle(question).boxes
    assert fractions(box, "33330", "33333", "33331") == [1, 1, 0]
    assert "rounded too early" in box.mark("33330").feedback


def test_a_part_may_go_on_from_a_rounded_answer_but_not_from_a_slip():
    payment = Blank(100 / 3)
    total = Blank(uses=[payment], rule=lambda x: 360 * x)
    question = Parts(parts=[Part("Each:", [payment]), Part("In all:", [total])], **WORDS)
    box = in_moodle(question).boxes[1]
    assert fractions(box, "12000", "11998.80", "11999.40", "12240") == [1, 1, 0, 0]
    assert "cannot follow a slip" in made(question).notes[0]


def test_a_box_is_no_wider_than_its_answer_needs_and_its_sign_stays_with_its_number():
    blank = Blank(270_000 / 7, mistakes={"A year late.": 260_000 / 7})
    moodle = in_moodle(Parts(parts=[Part("Debt:", [blank])], **WORDS))
    (box,) = moodle.boxes
    assert max(len(repr(x.value)) for x in box.answers) == len("-38571.4286")
    assert fractions(box, "38571.41", "38571.42", "38571.43", "38571.44") == [0, 1, 1, 0]
    assert "±\N{NO-BREAK SPACE}0.01" in moodle.text


def test_a_and_b_are_asked_as_values_and_no_tolerance_widens_a():
    question = FindAB(
        letters={"i": 0.1, "D": 100},
        A="1+i",
        B="k D",
        first=0,
        last=641,
        periods=3,
        mistakes={"A year late.": ("1+i", "(k-1) D")},
        then="And after two years?",
        **WORDS,
    )
    A, B, balance = in_moodle(question, 0.01).boxes
    assert fractions(A, "1.1", "1.105") + fractions(B, "300", "302") == [1, 0, 1, 1]
    assert fractions(balance, "310") == [1]
    assert "A year late." in B.mark("200").feedback and "late" in balance.mark("100").feedback
    assert "cannot mark a formula" in made(question).notes[0]


def test_an_authors_signs_survive_a_gap_and_a_category():
    reply = r"It's #1 ~ {x} & <b> &lt; ]]> \~ a\b"
    blank = Blank(5, mistakes={reply: 9, r"Use $\frac{a}{b}$, $v^{n-1}$.": 7})
    question = Parts(question="{#1} {1:NM:=3}\x0b", hint="", parts=[Part("___", [blank])])
    moodle = in_moodle(question, title="30/360 & ]]> /")
    (box,) = moodle.boxes
    assert box.mark("9").feedback.endswith(escape(reply, quote=False))
    assert '<i class="nolink">a/b</i>' in box.mark("7").feedback
    assert "v<sup>n−1</sup>" in box.mark("7").feedback
    assert moodle.category == ("top", "4.1 30/360 & ]]> /")


@pytest.mark.parametrize("site", ["", "/", "/index.html", "/?a=1#b"])
def test_only_citations_become_links(site):
    hint = "By (4.5), not (9.1), 2(4.5), (4.05), (4.5)^2, $(4.5)$ or `(4.5)`."
    question = Number(answer=1, **WORDS | {"hint": hint})
    (linked,) = in_moodle(question, site="https://example.org/book" + site).hints
    assert re.findall('href="(.*?)"', linked) == [
        "https://example.org/book/notebooks/04-loans.html#equation-4-5"
    ]
    assert "href" not in made(question).xml and "not links" in made(question).notes[0]


def test_code_is_left_out_and_an_empty_bank_is_refused(monkeypatch):
    monkeypatch.chdir(ROOT)
    exercises = chosen(f"9.{n}" for n in range(1, len(chosen(["9"])) + 2))
    label, code = next(
        (label, x.variant()) for label, x in exercises.items() if isinstance(x.variant(), Code)
    )
    writer = Writer()
    writer.add(label, "Code", code)
    with pytest.raises(ValueError, match="cannot run code.*no question"):
        writer.bank()
    writer.add("4.1", "A number", Number(answer=1, **WORDS))
    assert writer.bank().questions == 1 and label in writer.bank().notes[0]


@pytest.fixture
def command(monkeypatch, tmp_path):
    def run(*words):
        file = tmp_path / "new" / "bank.xml"
        monkeypatch.setattr(sys, "argv", ["", "moodle", "--out", str(file), *words])
        main()
        return imported(file.read_text(encoding="utf-8"))

    monkeypatch.chdir(ROOT)
    monkeypatch.setenv("FINSEQ_REPOSITORY", "Owner/book")
    return run


def test_the_command_gives_the_questions_of_the_sheets(command, capsys):
    questions = command("9", "5.1", "--variants", "2", "--seed", "7")
    drawn = draw(chosen(["9", "5.1"]), 2, 7)
    on_sheets = [(x.label, question) for x in drawn for question in x.questions]
    for (label, question), moodle in zip(on_sheets, questions, strict=True):
        assert moodle.category[-1].split()[0] == label
        assert set(re.findall(r"\d[\d,.]*\d", question.question)) <= set(
            re.findall(r"\d[\d,.]*\d", moodle.text.replace("{,}", ","))
        )
    assert len({x.category for x in questions}) == len(drawn)
    links = "".join(x.everything() for x in questions)
    assert "https://owner.github.io/book/notebooks/09-guarantee-capital.html#equation-9-" in links
    assert "cannot mark a formula" in capsys.readouterr().out


def test_the_command_writes_no_link_without_an_address(command, capsys):
    assert not any("href" in x.everything() for x in command("9", "--variants", "1", "--site", ""))
    assert "--site" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["9", "--variants", "0"], "variants"),
        (["9", "--variants", "1001"], "variants"),
        (["9", "--site", "example.org"], "https://"),
        (["99"], "not found"),
    ],
)
def test_the_command_names_what_it_refuses(command, words, cause):
    with pytest.raises(SystemExit, match=cause):
        command(*words)
