"""Wrong options that come from working a question again, with one thing or two done wrongly."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import combinations
from typing import Any

from finseq_book import FiveOptions

# A keyword of the calculation, its wrong value, and words that follow "You would get that if you".
# With no keyword, the value is the wrong answer itself.
Slip = tuple[str, Any, str]


def reworked(
    calculation: Callable[..., float],
    slips: Sequence[Slip],
    *,
    question: str,
    working: float,
    hint: str,
    places: int = 2,
    percent: bool = False,
) -> FiveOptions:
    """`calculation` gives the answer with its defaults, by another route than the `working`.

    Each side of the answer takes single slips first, then pairs, and distant values last.
    """
    answer = float(calculation())
    apart = max(2 * 10.0 ** -(places + 2 * percent), answer / 1_000)
    wrong: dict[str, float] = {}
    for factor in (1.5, 3):
        for reply, value in slipped_values(calculation, slips):
            has_room = sum((x < answer) == (value < answer) for x in wrong.values()) < 4
            is_new = all(abs(value - x) >= apart for x in (answer, *wrong.values()))
            if has_room and is_new and answer / factor <= value <= answer * factor:
                wrong[reply] = value
            if len(wrong) == 8:
                break
        if len(wrong) == 8:
            break
    return FiveOptions(
        question=question,
        answer=answer,
        working=working,
        wrong=wrong,
        hint=hint,
        places=places,
        percent=percent,
    )


def slipped_values(
    calculation: Callable[..., float], slips: Sequence[Slip]
) -> Iterator[tuple[str, float]]:
    """Each reply and its value: of every slip, and then of every two with different keywords."""
    changes = [slip for slip in slips if slip[0]]
    pairs = [(a, b) for a, b in combinations(changes, 2) if a[0] != b[0]]
    for made in [*((slip,) for slip in slips), *pairs]:
        keywords = {key: value for key, value, _words in made}
        words = ", and also ".join(words for _key, _value, words in made)
        with suppress(ArithmeticError, TypeError, ValueError):  # a slip may lead to no number
            value = keywords[""] if "" in keywords else calculation(**keywords)
            yield f"You would get that if you {words}.", float(value)


def miscounted(key: str, count: int, thing: str, where: str = "") -> list[Slip]:
    return [
        (key, count + 1, f"counted one {thing} too many {where}".strip()),
        (key, count - 1, f"counted one {thing} too few {where}".strip()),
    ]


def misread_nominal(key: str, j: float, name: str = "the nominal yield") -> list[Slip]:
    """`j` is the right rate a half-year."""
    return [
        (key, (1 + 2 * j) ** 0.5 - 1, f"took {name} for an annual effective rate"),
        (key, 2 * j, f"did not halve {name}"),
    ]


def zero_of(gap: Callable[[float], float], near: float) -> float:
    """Where `gap` is zero, by secants."""
    before, now = float(near), float(near) * 1.02
    was = float(gap(before))
    for _ in range(30):
        is_now = float(gap(now))
        before, now, was = now, now - is_now * (now - before) / (is_now - was), is_now
        if abs(now - before) <= 1e-10 * abs(now):
            return now
    raise ArithmeticError(f"no root was found near {near}")
