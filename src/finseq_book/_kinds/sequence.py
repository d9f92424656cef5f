"""A question whose answer is the pair of coefficients A and B."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import ClassVar

from finseq import _checks as check
from finseq import forward
from finseq._checks import Array
from finseq_book._draw.charts import Chart, Line
from finseq_book._draw.svg import Drawing
from finseq_book._exercise.exports import NO_FORMULA, PLACE, Cloze, Gap, gap_html
from finseq_book._exercise.fingerprints import fingerprint
from finseq_book._exercise.marks import Mark, Marking, Verdict, mistake_id
from finseq_book._exercise.numeric import Numeric
from finseq_book._exercise.question import Question, Stage
from finseq_book._exercise.replies import (
    code_font,
    is_withheld,
    number_reply,
    paragraph,
    unread,
    verdict,
)
from finseq_book._exercise.symbols import Symbols
from finseq_book._text.coefficients import read_coefficient
from finseq_book._text.doubts import about_brackets, about_letters
from finseq_book._text.formats import has_decimal_comma, listed, number, plain
from finseq_book._text.formulas import Formula, in_greek
from finseq_book._text.language import N_, _
from finseq_book._text.markup import prose
from finseq_book._text.numerals import POINT, Convention, current_convention
from finseq_book._text.remarks import Unreadable
from finseq_book._text.restyling import authors_formula
from finseq_book._working.supplied import Rounder

Pair = tuple[Formula, Formula]
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_PERIOD = 3  # for Moodle: late enough for k, k - 1 and 1 to differ
_WITHIN_A = 1e-6  # tells 1 + i + x from (1 + i)/(1 - x)
_ADVICE = {
    "swapped": N_("A and B have changed places: A is what multiplies the balance."),
    "sign-of-b": N_("Check the sign of B: it is negative when it takes the balance down."),
    "numbers-for-letters": N_(
        "That fits these numbers only. Use the letters, so that it holds for any."
    ),
    "coincidence": N_(
        "It ends in the right place only by a coincidence of these numbers, and with others it "
        "would not. Check what each letter stands for."
    ),
    "rate-in-percent": N_(
        "The rates are decimals already: 5% is 0.05, with no 100 in the formula."
    ),
    "only-a": N_("A is right, but B is not. B is what the period adds if the balance is zero."),
    "only-b": N_("B is right, but A is not. A is what one unit of balance becomes in a period."),
    "neither": N_("Neither matches. Write one period's balance, then collect what multiplies it."),
}


@dataclass(frozen=True, kw_only=True)
class FindAB(Question):
    """A contract in words, whose `A` and `B` the student types as formulas, in any equal form.

    `letters` gives each letter its value; k is always there. `shorthand` defines more letters by
    formulas, as in {"v": "1/(1+i)"}. The sequence runs for `periods` from `first` and ends at
    `last`. Work `last` out by another route: A and B are checked against it. `mistakes` maps each
    reply to the wrong (A, B) that earns it.

    Everyone's A and B are the same, so `then` may ask, in words, for the balance that they give
    from these numbers after so many `steps`. It is a separate part, with a mark of its own.
    """

    letters: Mapping[str, float]
    A: str
    B: str
    first: float
    last: float
    periods: int
    shorthand: Mapping[str, str] = field(default_factory=dict)
    mistakes: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    then: str = ""
    steps: int = 2

    _kind: ClassVar[str] = "sequence"

    def __post_init__(self) -> None:
        y = self._run(self._right)
        if abs(y[-1] - self.last) > 1e-7 * abs(y).max():
            raise ValueError(f"A and B lead from first to {y[-1]}, but last is {self.last}")
        if self.then:
            check.count("steps", self.steps, most=self.periods)

    @property
    def _fields(self) -> Mapping[str, str]:
        balance = {"answer": f"y{str(self.steps + 1).translate(_SUBSCRIPTS)} ="}
        return {"A": "A =", "B": "B ="} | (balance if self.then else {})

    def _question_html(self) -> str:
        values = [f"`{x}` = {plain(value, digits=8)}" for x, value in self.letters.items()]
        values += [f"`{x}` = `{authors_formula(text)}`" for x, text in self.shorthand.items()]
        letters = _(
            "Write A and B with the letters, not with their values. The letters are {letters}, "
            "and `k` for the period.",
            letters=listed(values),
        )
        html = prose(self.question) + f'<div class="finseq-precision">{prose(letters)}</div>'
        if self.then:
            task = _(
                "**Then** put the numbers in. {task} That is {balance}, from $y_1$ = {first}, to "
                "within {gap}.",
                task=self.then,
                balance=f"$y_{{{self.steps + 1}}}$",
                first=self._start_text,
                gap=self._balance._tolerance,
            )
            html += prose(task)
        return html

    def _solution_html(self) -> str:
        typed = {"A": authors_formula(self.A), "B": authors_formula(self.B)}
        text = f"{self.solution}\n\n" + _("Type `{A}` for A and `{B}` for B.", **typed)
        if self.then:
            A, B = (
                self._symbols.values(formula, self._symbols.as_shown) for formula in self._right
            )
            y = forward(A, B, self._start)
            shown = [plain(round(value, self._decimals + 2)) for value in y[: self.steps]]
            shown[0] = self._start_text
            shown.append(f"**{self._balance._written()}**")
            for k in range(self.steps):
                added = f"{'−' if B[k] < 0 else '+'} {plain(round(abs(B[k]), self._decimals + 2))}"
                step = f"{plain(A[k], digits=9)} × {shown[k]} {added} = {shown[k + 1]}"
                text += f"\n\n$y_{{{k + 2}}}$ = {step}."
        return prose(text)

    def _is_fair(self) -> bool:
        pairs = [self._right, *(self._pair(*texts) for texts in self.mistakes.values())]
        return not any(self._same(a, b) for n, a in enumerate(pairs) for b in pairs[:n])

    def _identity(self) -> Hashable:
        return fingerprint(self), self.A, self.B, *self.letters.values()

    # Marking

    def _mark(self, typed: Mapping[str, str]) -> Marking:
        coefficients = self._mark_coefficients(typed, current_convention())
        if has_decimal_comma() and not coefficients.earned:  # it may be kept from the English page
            in_english = self._mark_coefficients(typed, POINT)
            coefficients = in_english if in_english.earned else coefficients
        if not self.then:
            return Marking((coefficients,))
        follows: list[tuple[float, Verdict]] = []
        if coefficients.verdict == "wrong":
            with suppress(ValueError):  # their sequence may overflow
                value = self._after_steps(coefficients.reading)
                follows = [(value, "follows")] if value not in (0, self._start) else []
        balance = self._balance._mark_text("answer", typed.get("answer", ""), follows)
        return Marking((coefficients, balance), optional=("answer",))

    def _mark_coefficients(self, typed: Mapping[str, str], convention: Convention) -> Mark:
        readings = []
        for name in "AB":
            text = typed.get(name, "")
            try:
                readings.append(read_coefficient(text, name, self._symbols.names, convention))
                self._symbols.values(readings[-1].formula, self._symbols.points[0])
            except Unreadable as error:
                return Mark(name, "unreadable" if text.strip() else "empty", text, error)
        pair = readings[0].formula, readings[1].formula
        if self._same(pair, self._right):
            return Mark("AB", "right", reading=pair)
        for name, reading, right in zip("AB", readings, self._right, strict=True):
            doubts = [*about_letters(reading), *about_brackets(reading)]
            if doubts and not self._symbols.equal(reading.formula, right):
                return Mark(name, "unreadable", typed[name], doubts[0])
        return Mark("AB", "wrong", reading=pair, mistake=self._diagnose(pair))

    def _diagnose(self, pair: Pair) -> str:
        for position, texts in enumerate(self.mistakes.values()):
            if self._same(pair, self._pair(*texts)):
                return mistake_id(position)
        (A, B), given, equal = self._right, self._symbols.points[:1], self._symbols.equal
        if self._same(pair, (B, A)):
            return "swapped"
        if self._same(pair, (A, Formula("neg", (B,)))):
            return "sign-of-b"
        if all(equal(a, b, given, 1e-6) for a, b in zip(pair, (A, B), strict=True)):
            is_short = any(self._lacks_a_letter(*both) for both in zip(pair, (A, B), strict=True))
            return "numbers-for-letters" if is_short else "coincidence"
        for scale in (100, 0.01):
            scaled = [{x: v * scale if abs(v) < 1 else v for x, v in self.letters.items()}]
            if equal(pair[0], A, scaled, against=given) and not equal(pair[0], A):
                return "rate-in-percent"
        if equal(pair[0], A):
            return "only-a"
        return "only-b" if equal(pair[1], B) else "neither"

    def _lacks_a_letter(self, given: Formula, right: Formula) -> bool:
        return bool(self._symbols.letters_in(right) - self._symbols.letters_in(given) - {"k"})

    def _boxes_of(self, part: str) -> Sequence[str]:
        return ("A", "B") if part == "AB" else (part,)

    def _mistake_words(self, part: str) -> Sequence[str]:
        return list(self.mistakes)

    # Replies

    def _reply_html(self, marking: Marking) -> str:
        return self._coefficients_reply(marking.marks[0]) + self._balance_reply(marking)

    def _coefficients_reply(self, mark: Mark) -> str:
        if mark.verdict in ("unreadable", "empty"):
            letters = ", ".join(self._symbols.names)
            form = _(
                "Give {name} as a formula in {letters}. Use `^` for a power.",
                name=mark.part,
                letters=letters,
            )
            cause = _("in {name}, {cause}", name=mark.part, cause=mark.reading)
            return unread(mark, cause, form)
        A, B = (code_font(in_greek(str(formula))) for formula in mark.reading)
        advice = _(_ADVICE[mark.mistake]) if mark.mistake in _ADVICE else ""
        return (
            paragraph(_("Read as A = {A} and B = {B}.", A=A, B=B))
            + prose(verdict(mark, self.mistakes, advice))
            + self._where_it_ends(mark.reading, draw=mark.verdict != "right")
        )

    def _where_it_ends(self, pair: Pair, draw: bool) -> str:
        if is_withheld.get():
            return ""
        goal = number(self.last, self._decimals)
        try:
            own, should = self._run(pair), self._run(self._right)
            chart = Chart(
                range(1, self.periods + 2),
                [Line(_("Right"), should, "reference", style="dashed"), Line(_("Yours"), own)],
                x_label="k",
                y_label=_("Balance"),
                alt=_("Your sequence beside the right one"),
            )
        except ValueError:
            return paragraph(
                _("Your sequence grows too large to follow; it should end at {goal}.", goal=goal)
            )
        start, end = self._start_text, number(own[-1], self._decimals)
        words = _(
            "From {start}, your sequence ends at {end}; it should end at {goal}.",
            start=start,
            end=end,
            goal=goal,
        )
        return paragraph(words) + (Drawing(chart).html() if draw else "")

    def _balance_reply(self, marking: Marking) -> str:
        if not self.then:
            return ""
        coefficients, mark = marking.marks
        name = f"$y_{{{self.steps + 1}}}$"
        if mark.verdict == "empty":
            next_step = _("Now put the numbers in, and find {name}.", name=name)
            return prose(next_step) * coefficients.earned
        advice = _("Take one period at a time: multiply the balance by A, and then add B.")
        reply = number_reply(self._balance, mark, advice)
        head = prose(_("For {name}:", name=name))
        return f'<div class="finseq-then" data-mark="{mark.verdict}">{head}{reply}</div>'

    # Homework

    @cached_property
    def _formulas(self) -> Mapping[str, str]:
        return {name: in_greek(str(x)) for name, x in zip("AB", self._right, strict=True)}

    def _key(self) -> Mapping[str, Numeric | str]:
        if not self.then:
            return self._formulas
        balance = self._with_mistakes(self._after_steps, self._balance)
        return {**self._formulas, self._fields["answer"].rstrip(" ="): balance}

    def _wrong_in_words(self) -> Mapping[str, Mapping[str, str]]:
        """A mistake in both stands under A."""
        wrong: dict[str, dict[str, str]] = {"A": {}, "B": {}}
        for reply, texts in self.mistakes.items():
            trios = zip("AB", self._pair(*texts), self._right, strict=True)
            changed = {name: in_greek(str(x)) for name, x, right in trios if x != right}
            if changed:
                wrong[min(changed)][reply] = "; B = ".join(changed.values())
        return wrong

    def _stages(self) -> Sequence[Stage]:
        A, B = (paragraph(f"{name} = {code_font(x)}") for name, x in self._formulas.items())
        stages = [Stage(prose(self.solution) + A), Stage(B)]
        return stages + ([Stage(self._balance_html())] if self.then else [])

    def _balance_html(self) -> str:
        steps = self._solution_html().split("<p>")[-self.steps :]  # a paragraph each
        return "".join(f"<p>{step}" for step in steps)

    def _with_mistakes(self, value: Callable[[Pair], float], right: Numeric) -> Numeric:
        """The mistakes that change this number: of two alike, the one that changes least."""
        pairs = {reply: self._pair(*texts) for reply, texts in self.mistakes.items()}
        changes = {
            reply: sum(
                not self._symbols.equal(*both) for both in zip(pair, self._right, strict=True)
            )
            for reply, pair in pairs.items()
        }
        mistakes: dict[str, float] = {}
        for reply in sorted(pairs, key=changes.__getitem__):
            with suppress(Unreadable, ValueError):  # a wrong sequence may have no value
                wrong = value(pairs[reply])
                if not any(right._near(wrong, x, 2) for x in (right.answer, *mistakes.values())):
                    mistakes[reply] = wrong
        return Numeric(
            answer=right.answer, within=right.within, by_hand=right.by_hand, mistakes=mistakes
        )

    def _export(self) -> Cloze:
        """Moodle marks no formula, and everyone's is the same. So it asks for their values."""
        k = min(_PERIOD, self.periods)

        def coefficient(which: int, within: float) -> Numeric:
            def value(pair: Pair) -> float:
                return self._symbols.values(pair[which], self._symbols.as_shown)[k - 1]

            return self._with_mistakes(value, Numeric(answer=value(self._right), within=within))

        A, B = coefficient(0, _WITHIN_A), coefficient(1, round(10.0**-self._decimals, 9))
        gaps = [Gap(A, strict=True), Gap(B)]
        letters = [f"`{x}` = {plain(value, digits=8)}" for x, value in self.letters.items()]
        letters += [f"`{x}` = `{text}`" for x, text in self.shorthand.items()]
        asked = _(
            "Write the balance as $y_{{k+1}} = A y_k + B$, with A and B in letters. Then give "
            "their values in period $k = {period}$, with {letters}.",
            period=k,
            letters="; ".join(letters),
        )
        html = prose(self.question) + prose(in_greek(asked)) + _line("A", A) + _line("B", B)
        found = _(
            "So A is `{A}` and B is `{B}`. In period {period} they are **{a}** and **{b}**.",
            A=in_greek(self.A),
            B=in_greek(self.B),
            period=k,
            a=A._written(),
            b=B._written(),
        )
        solution = prose(self.solution) + prose(found)
        if self.then:
            balance = self._with_mistakes(self._after_steps, self._balance)
            name = f"$y_{{{self.steps + 1}}}$"
            start = _("That is {name}, from $y_1$ = {start}.", name=name, start=self._start_text)
            html += prose(f"{self.then} {start}") + _line(name, balance)
            gaps.append(Gap(balance))
            solution += self._balance_html()
        return Cloze(html, gaps, solution, NO_FORMULA)

    # The sequence

    @cached_property
    def _decimals(self) -> int:
        return 2 if abs(self._run(self._right)).max() >= 50 else 4

    @cached_property
    def _start(self) -> float:
        return round(float(self.first), self._decimals)

    @property
    def _start_text(self) -> str:
        return number(self._start, 0 if self._start.is_integer() else self._decimals)

    def _after_steps(self, pair: Pair, rounded: Rounder = float) -> float:
        A, B = (self._symbols.values(x, self._symbols.as_shown)[: self.steps] for x in pair)
        factors = {a: rounded(a) for a in dict.fromkeys(A)}
        return float(forward([factors[a] for a in A], B, self._start)[-1])

    @cached_property
    def _balance(self) -> Numeric:
        by_hand = partial(self._after_steps, self._right)
        within = round(self.steps * 10.0**-self._decimals, 9)  # each step may be rounded
        return Numeric(answer=by_hand(float), within=within, by_hand=by_hand)

    @cached_property
    def _symbols(self) -> Symbols:
        return Symbols(self.letters, self.shorthand, self.periods)

    @cached_property
    def _right(self) -> Pair:
        return self._pair(self.A, self.B)

    def _pair(self, A: str, B: str) -> Pair:
        return self._symbols.parsed(A), self._symbols.parsed(B)

    def _run(self, pair: Pair) -> Array:
        A, B = (self._symbols.values(formula, self._symbols.points[0]) for formula in pair)
        return forward(A, B, self.first)

    def _same(self, one: Pair, other: Pair) -> bool:
        return self._symbols.equal(one[0], other[0]) and self._symbols.equal(one[1], other[1])


def _line(name: str, numeric: Numeric) -> str:
    return prose(f"{name} = {PLACE}").replace(PLACE, gap_html(f"± {numeric._tolerance}"))
