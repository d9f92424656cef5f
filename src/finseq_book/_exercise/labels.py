"""A mistake in a few plain words, which are the same for every student who made it."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from types import CodeType, FunctionType
from typing import Any, NamedTuple

from finseq_book._exercise.marks import Mark, mistake_id
from finseq_book._exercise.numeric import Numeric
from finseq_book._exercise.question import Question
from finseq_book._text.language import N_, _
from finseq_book._text.markup import one_line
from finseq_book._text.plain_tex import without_tex
from finseq_book._working.nodes import Node, within
from finseq_book._working.notation import in_letters, name_of
from finseq_book._working.slips import Slip
from finseq_book._working.tree import NO_VALUE, Tree

_TOO_EARLY = N_("rounded too early")
# Each follows "41 students", by a mark's `mistake` or a slip's `rule`.
_LABELS = {
    "rounded": _TOO_EARLY,
    "close": _TOO_EARLY,
    "sign": N_("gave the wrong sign"),
    "hundred-times": N_("gave 100 times the answer"),
    "hundredth": N_("gave a hundredth of the answer"),
    "swapped": N_("swapped A and B"),
    "sign-of-b": N_("gave B the wrong sign"),
    "numbers-for-letters": N_("wrote numbers in place of the letters"),
    "coincidence": N_("wrote a formula that fits only these numbers"),
    "rate-in-percent": N_("took the rates for percentages"),
    "only-a": N_("found A but not B"),
    "only-b": N_("found B but not A"),
    "neither": N_("found neither A nor B"),
    "in-advance": N_("put the payments at the starts of the periods"),
    "in-arrears": N_("put the payments at the ends of the periods"),
    "s-for-a": N_("used s in place of a"),
    "a-for-s": N_("used a in place of s"),
    "no-interest": N_("added up the payments with no interest"),
    "one-payment": N_("valued one payment in place of the annuity"),
    "all-at-the-end": N_("moved every payment over the whole term"),
    "for-ever": N_("let the payments go on for ever"),
    "simple": N_("used simple interest where it compounds"),
    "compound": N_("compounded where the interest is simple"),
    "proportional": N_("converted the rate in proportion, where it takes a power"),
    "as-effective": N_("converted the rate by a power, where it goes in proportion"),
    "other-way": N_("moved the money the wrong way in time"),
    "as-discount": N_("took a rate of interest for one of discount"),
    "simple-discount": N_("used simple discount"),
    "as-interest": N_("took a rate of discount for one of interest"),
    "as-force": N_("took a rate for a force of interest"),
    "force-as-rate": N_("took a force of interest for an effective rate"),
    "period-late": N_("valued {x} a period too late"),
    "period-early": N_("valued {x} a period too early"),
    "twelve-a-year": N_("divided {x} by 12"),
    "percent-as-number": N_("put in {x} as a percentage"),
    "point-moved": N_("moved the decimal point in {x}"),
    "year-of-360": N_("counted 360 days to the year"),
    "year-of-365": N_("counted 365 days to the year"),
    "one-more": N_("counted one too many for {x}"),
    "one-fewer": N_("counted one too few for {x}"),
    "made-whole": N_("rounded {x} to a whole number"),
    "rounded-early": _TOO_EARLY,
    "rounded-down": N_("rounded {x} down"),
    "rounded-up": N_("rounded {x} up"),
    "not-rounded": N_("did not round {x}"),
    "other": N_("used {x} in place of {y}"),
    "complement": N_("used 1 less {x}"),
    "ignored": N_("left out {x}"),
    "left-out": N_("left out {x}"),
    "added": N_("added {x} where it is taken off"),
    "subtracted": N_("took off {x} where it is added"),
    "reversed": N_("subtracted the wrong way round"),
    "not-multiplied": N_("did not multiply by {x}"),
    "not-divided": N_("did not divide by {x}"),
    "multiplied": N_("multiplied by {x} in place of dividing"),
    "divided": N_("divided by {x} in place of multiplying"),
    "inverted": N_("divided the wrong way round"),
    "brackets": N_("left out the brackets around {x}"),
    "no-limit": N_("took {x} without comparing it with the limit"),
    "no-minus": N_("dropped a minus sign"),
    "no-power": N_("left out a power or a root"),
    "base-ten": N_("took a logarithm to base 10"),
    "stopped": N_("stopped at {x}"),
}
_SHORTEST = 16  # characters: "Too low." needs the sentence after it
_NEXT_SENTENCE = re.compile(rf"^(.{{{_SHORTEST},}}?[.!?]) (?=[A-ZÁÉÍÓÚ¿¡$])")
_FIGURE = re.compile(r"(?P<cited>\(\d+\.\d+\))|(?P<one>\b1(?= ?[-+/]))|\d+(?:(?:[.,]|\{,\})\d+)*")

Author = Callable[..., Any] | None


class Label(NamedTuple):
    """What the student did, or else the start of the author's reply to it, which `is_quoted`."""

    text: str
    is_quoted: bool = False

    def __str__(self) -> str:
        return _("“{words}”", words=self.text) if self.is_quoted else self.text


def labels_of(question: Question, mark: Mark, author: Author = None) -> list[Label]:
    """One for each slip behind the mark. `author` is the exercise's function."""
    if mark.found:
        return list(dict.fromkeys(_of_a_slip(slip, author) for slip in mark.found.slips))
    for position, words in enumerate(question._mistake_words(mark.part) if mark.mistake else ()):
        if mark.mistake == mistake_id(position):
            if slip := _unconverted_rate(question, mark.part, words):
                return [_of_a_slip(slip, author)]
            return [label_of_reply(words, author)]
    return [Label(_(_LABELS[mark.mistake]))] if mark.mistake in _LABELS else []


def label_of_reply(words: str, author: Author) -> Label:
    first = _NEXT_SENTENCE.match(one_line(words))
    return Label(_for_anyone(first[1] if first else words, author), True)


def _unconverted_rate(question: Question, part: str, words: str) -> Slip | None:
    """The commonest slip of all, if an author's mistake is exactly that. It has plainer words."""
    key = question._key()
    target = key.get(part, key.get(""))
    if not (isinstance(target, Numeric) and target._step and words in target.mistakes):
        return None
    tree = Tree(target._step)
    for step in (x for x in tree.nodes if x.op == "step" and x.kind == "rate"):
        for rate in (x for x in within(step.args[0]) if x.is_named and x.kind == "rate"):
            with suppress(*NO_VALUE):
                if math.isclose(tree.value({step: rate}), target.mistakes[words]):
                    return Slip(0, "other", {step: rate}, step, [rate, step])
    return None


def _of_a_slip(slip: Slip, author: Author) -> Label:
    if slip.words:
        words, opening = _for_anyone(slip.words, author), _("you || as an author's slip opens")
        first, _space, deed = words.partition(" ")
        if first == opening:
            return Label(_("{deed} || the rest of that slip, as a label", deed=deed))
        return Label(_("You would get that if {slip}.", slip=words), True)

    def mention(node: Node) -> str:
        name = name_of(node)
        return (
            _for_anyone(name, author) if name else _plain(f"${_blanked_indices(in_letters(node))}$")
        )

    about = dict(zip("xy", map(mention, slip.about), strict=False))
    if len(about) == 2 and about["x"] == about["y"] and slip.rule == "other":
        return Label(_("used the wrong value for {x}", x=about["x"]))
    return Label(_(_LABELS[slip.rule], **about))


def _for_anyone(words: str, author: Author) -> str:
    """Words that stand whole in the author's code hold no drawn figure. Any others may."""
    words = one_line(words)
    if re.search(r"\d", words) and not (author and words in _written_by(author)):
        words = _FIGURE.sub(lambda found: found["cited"] or found["one"] or "…", words)
    return _plain(words).replace("….", "…")


def _blanked_indices(tex: str) -> str:
    """A formula's own numbers are fixed, but a symbol may be named after a drawn year."""
    return re.sub(r"_(\d+|\{[^{}]*\})", lambda index: re.sub(r"\d+", "…", index[0]), tex)


@cache
def _written_by(author: Callable[..., Any]) -> str:
    """The text in a function's code, and in that of the functions beside it."""
    beside = [author, *getattr(author, "__globals__", {}).values()]
    codes = (x.__code__ for x in beside if isinstance(x, FunctionType))
    return "\n".join(one_line(text) for code in codes for text in _texts_in(code))


def _texts_in(code: CodeType) -> Iterator[str]:
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _texts_in(constant)
        for item in constant if isinstance(constant, tuple) else (constant,):
            if isinstance(item, str):
                yield item


def _plain(markup: str) -> str:
    """Without marks of emphasis, and with TeX as it would be typed."""
    text = re.sub(r"\$+([^$]+)\$+", lambda tex: without_tex(tex[1]) or tex[1], markup)
    count = 1
    while count:  # the innermost first
        text, count = re.subn(r"<(su[bp])>([^<]*)</\1>", _script, text)
    return re.sub(r"[`*]", "", text)


def _script(found: re.Match[str]) -> str:
    is_one_piece = re.fullmatch(r"−?[\w…]+|\([^()]*\)", found[2])
    return ("_" if found[1] == "sub" else "^") + (found[2] if is_one_piece else f"({found[2]})")
