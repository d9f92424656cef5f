"""Each student's questions, and the keys that lead to them. docs/assignments.md defines all of it.

Teachers and students hold files and links made with these rules, so the rules must not change.
"""

import json
from base64 import urlsafe_b64encode
from collections.abc import Hashable
from functools import cache
from hashlib import sha256
from typing import NamedTuple, Self

from finseq_book._exercise.draws import Draw
from finseq_book._exercise.exercise import Exercise
from finseq_book._exercise.fingerprints import fingerprint
from finseq_book._exercise.question import Question
from finseq_book._text.language import speaking

_TRIES = 5
_IN_FINGERPRINT = 5  # variants


def _hashed(*items: str) -> bytes:
    return sha256(json.dumps(items, separators=(",", ":")).encode()).digest()


def _code(*items: str) -> str:
    return urlsafe_b64encode(_hashed(*items)[:12]).decode()


def digest_of(secret: str) -> str:
    """The course's id, which the students' link holds in place of the secret."""
    return _code("course", secret)


def key_of(secret: str, assignment: str, mode: str) -> str:
    """What a solutions link holds."""
    return _code("key", secret, assignment, mode)


def lock_of(key: str) -> str:
    """What the students' link holds, to know that key by."""
    return _code("lock", key)


class _StudentsDraw(Draw):
    """Any seed starts a draw below 2³², and this starts above 2⁶³, so no seed can repeat it."""

    def __init__(self, *items: str) -> None:
        self._state = int.from_bytes(_hashed("draw", *items)[:8]) | 1 << 63


class Series(NamedTuple):
    """All that an assignment's figures come from. Editing any of it in a link gives others."""

    digest: str
    assignment: str
    mode: str
    lock: str

    @classmethod
    def of_teacher(cls, secret: str, assignment: str, mode: str) -> Self:
        """Whatever shows answers must start here, and believe no digest or lock in a file."""
        return cls(digest_of(secret), assignment, mode, lock_of(key_of(secret, assignment, mode)))

    def opens_with(self, key: str) -> bool:
        return lock_of(key) == self.lock

    def question(self, exercise: Exercise, exercise_id: str, student: str) -> Question:
        """`student` is a number in its plain form. The chapter's own variant is passed over."""
        for attempt in range(_TRIES):
            question = exercise.drawn(_StudentsDraw(*self, student, exercise_id, str(attempt)))
            with speaking(exercise.language):
                if question._identity() != _in_chapter(exercise):
                    break
        return question


@cache
def _in_chapter(exercise: Exercise) -> Hashable:
    return exercise.variant()._identity()


def exercise_fingerprint(exercise: Exercise) -> str:
    """It changes when the exercise draws other figures, and not when it is reworded."""
    with speaking(exercise.language):
        variants = (exercise.variant(f"set {n}") for n in range(_IN_FINGERPRINT))
        return _hashed("exercise", *map(fingerprint, variants))[:4].hex()
