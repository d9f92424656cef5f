"""One piece of homework: its questions, and what its teacher should know about them."""

from dataclasses import dataclass
from functools import cached_property
from zlib import crc32

from finseq_book._exercise.fingerprints import fingerprint
from finseq_book._homework.answers import numbers
from finseq_book._homework.drawing import Drawn, shortages
from finseq_book._homework.tolerance import NARROWED, is_narrowed
from finseq_book._text.language import _


@dataclass(frozen=True)
class Assignment:
    drawn: list[Drawn]
    sheets: int
    seed: str
    tolerance: float

    @property
    def numbers(self) -> range:
        return range(1, self.sheets + 1)

    @cached_property
    def code(self) -> str:
        """Printed on the sheets and their key, to pair them without giving the seed away."""
        first = " ".join(fingerprint(x.questions[0]) for x in self.drawn)
        return f"{crc32(first.encode()) & 0xFFFF:04X}"

    def notices(self) -> list[str]:
        notices = shortages(self.drawn, self.sheets)
        if self.tolerance and (labels := [x.label for x in self.drawn if self._is_narrowed(x)]):
            notices.append(_(NARROWED, labels=", ".join(labels)))
        return notices

    def _is_narrowed(self, drawn: Drawn) -> bool:
        asked = (x for question in drawn.questions for x in numbers(question).values())
        return any(is_narrowed(x, self.tolerance) for x in asked)
