"""Every exercise as a Moodle bank, read back and marked by Moodle's rules."""

import re
from functools import cache
from html import unescape

import pytest

from chapters import CHAPTERS, EXERCISES, cells, worked_answer
from finseq_book import Code, FindAB, MultipleChoice, Number
from finseq_book._homework.drawing import draw
from finseq_book._homework.moodle import bank
from finseq_book._text.markup import inline, prose
from moodle_site import SITES, imported
from sample import sampled

SITE = "https://example.org/book/"
PAGES = [f"notebooks/{path.stem}" for path in CHAPTERS]
PENCIL = {key: x for key, x in EXERCISES.items() if not isinstance(x.variant(), Code)}
each_exercise = pytest.mark.parametrize("exercise", sampled(PENCIL))
# All are in TeX or amsmath, which every Moodle's MathJax loads.
COMMANDS = """alpha bar begin beta big Big cdot cdots ddot delta Delta dots end frac ge le left ln
mu operatorname overline pi right sqrt sum text times varphi displaystyle gamma hat imath infty int
lceil lfloor mathcal mathrm max min Pi pm Pr quad rceil rfloor rho sigma tau varepsilon"""


@cache
def exported(exercise, tolerance=0):
    drawn = draw({"1.1": exercise}, 3, seed=7)
    read_back = imported(bank(drawn, tolerance, SITE, PAGES).xml)
    return list(zip(drawn[0].questions, read_back, strict=True))


@cache
def equations():
    return {
        f"{SITE}notebooks/{path.stem}.html#equation-{number.replace('.', '-')}"
        for path in CHAPTERS
        for cell in cells(path, "markdown")
        for number in re.findall(r"\\tag\{(.*?)\}", cell["source"])
    }


def numbers(question, moodle):
    """Each number that the book itself asks for, with its box's name and Moodle's box."""
    if isinstance(question, MultipleChoice):
        return []
    if isinstance(question, FindAB):
        return [("answer", question._balance, moodle.boxes[2])]
    asked = {"answer": question} if isinstance(question, Number) else question._blanks
    return [(*pair, box) for pair, box in zip(asked.items(), moodle.boxes, strict=True)]


def typed(target, value):
    return f"{value * (100 if target.percent else 1):.10f}"


def plain_words(markup):
    """Without the mathematics, which a gap writes in another way."""
    markup = re.sub(r'<(span|i) class="(nolink|math).*?</\1>', "", markup)
    return " ".join(unescape(re.sub("<.*?>", "", markup)).split())


def says(answer, reply):
    return plain_words(prose(reply)) in plain_words(answer.feedback)


@each_exercise
def test_the_worked_solution_earns_full_marks_on_either_site(exercise):
    for question, moodle in exported(exercise):
        bold = re.findall("<strong>(.*?)</strong>", moodle.solution)
        if isinstance(question, MultipleChoice):
            (right,) = (x for x in moodle.options if x.fraction)
            assert f"<strong>{right.value}</strong>" in moodle.solution
            continue
        printed = bold[-3:] if isinstance(question, FindAB) else worked_answer(question).values()
        for text, box in zip(printed, moodle.boxes, strict=True):
            point = re.search(r"-?\d[\d.]*", text.replace("−", "-").replace(",", ""))[0]
            for site, (decimal, _) in SITES.items():
                own = point.replace(".", decimal)
                assert box.mark(point, site) == box.mark(own, site) == box.answers[0]
                assert box.answers[0].fraction == 1 and box.accepts(own, site)


@each_exercise
@pytest.mark.parametrize("tolerance", [0, 0.02])
def test_each_mistake_earns_its_reply_and_no_mark(exercise, tolerance):
    for question, moodle in exported(exercise, tolerance):
        for _, target, box in numbers(question, moodle):
            right, *others, anything = box.answers
            assert box.mark("1e20") == box.mark("-1e20") == anything and not anything.fraction
            for other in others:
                apart = abs(other.value - right.value) - other.tolerance - right.tolerance
                assert apart >= -0.02 * right.tolerance  # their centres are rounded
            for reply, value in target.mistakes.items():
                answer = box.mark(typed(target, value))
                assert answer.fraction == 0 and says(answer, reply)
        if isinstance(question, MultipleChoice):
            by_words = {re.sub("<.*?>", "", x.value): x for x in moodle.options}
            for words, reply in question.options:
                option = by_words[re.sub("<.*?>", "", inline(words))]
                assert option.fraction == (reply is True) and (reply is True or says(option, reply))
            assert moodle.shuffled == question.shuffle


@pytest.mark.parametrize(
    "exercise", sampled({k: x for k, x in PENCIL.items() if isinstance(x.variant(), FindAB)})
)
def test_a_and_b_differ_between_variants_and_each_wrong_pair_is_caught(exercise):
    pairs = exported(exercise)
    assert len({tuple(box.answers[0].value for box in x.boxes) for _, x in pairs}) == len(pairs)
    for question, moodle in pairs:
        k = int(re.search(r"k = (\d)", moodle.text)[1])
        for reply, texts in [(None, (question.A, question.B)), *question.mistakes.items()]:
            pair = question._pair(*texts)
            values = [question._symbols.values(x, question._symbols.as_shown)[k - 1] for x in pair]
            values.append(question._after_steps(pair))
            marks = [box.mark(f"{x:.8f}") for box, x in zip(moodle.boxes, values, strict=True)]
            assert all(x.fraction for x in marks) == (reply is None)
            assert reply is None or any(says(x, reply) for x in marks)


@pytest.mark.sweep
@each_exercise
def test_near_misses_earn_what_the_book_gives_them(exercise):
    for question, moodle in exported(exercise):
        for name, target, box in numbers(question, moodle):
            step = target.within or 1
            values = [target.answer + x * step for x in (0.99, 1.01, 2.7, 11.3, 400.7)]
            near = [x for value in values for x in (value, 2 * target.answer - value)]
            values = [*near, -target.answer]
            if target.by_hand:
                values += [
                    target.by_hand(lambda x, n=n: round(x * (1 + 1e-13), n)) for n in (4, 5, 6)
                ]
            for value in values:
                text = typed(target, value)
                earned = target._mark_text(name, text + "%" * target.percent).earned
                answer = box.mark(text)
                gaps = (abs(float(text) - x.value) - x.tolerance for x in box.answers[1:-1])
                if any(abs(gap) < step / 200 * 100**target.percent for gap in gaps):
                    continue  # a range's centre is rounded, which moves its very edge
                # A blank with a rule is also right if it comes from rounded earlier ones.
                carried = getattr(target, "rule", None) and answer.feedback.endswith("</strong>")
                assert answer.fraction <= earned or carried, (name, text)
                # The book knows more ways to round than a bank has room for.
                assert answer.fraction == earned or carried or value in near[2:], (name, text)


@each_exercise
def test_a_student_gets_hints_mathematics_and_links_that_lead_somewhere(exercise):
    for question, moodle in exported(exercise):
        assert list(map(plain_words, moodle.hints)) == [
            plain_words(prose(hint)) for hint in question._hints
        ]
        assert len(moodle.hints) * moodle.penalty < 1
        assert ("no thousands separator" in moodle.text) == bool(moodle.boxes)
        everything = moodle.everything()
        assert not re.search(r"\$|finseq-|<input|\*\*|\0", everything)
        assert set(re.findall(r"\\([a-zA-Z]+)", everything)) <= set(COMMANDS.split())
        assert everything.count(r"\(") == everything.count(r"\)")
        assert set(re.findall('href="(.*?)"', everything)) <= equations()
        assert not re.search(r"[a-z] \([1-9]\d?\.[1-9]\d?\)", everything), "cited, and not linked"
        if moodle.kind == "cloze":  # MathJax does not reach a gap's reply
            assert not any("\\" in x.feedback for box in moodle.boxes for x in box.answers)
