"""A question whose answer is a number."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar

from finseq_book._exercise.exports import Numerical
from finseq_book._exercise.fingerprints import fingerprint
from finseq_book._exercise.marks import Marking
from finseq_book._exercise.numeric import Numeric
from finseq_book._exercise.question import Question, Stage
from finseq_book._exercise.replies import number_reply
from finseq_book._text.language import _
from finseq_book._text.markup import prose
from finseq_book._working.solution import Solution


@dataclass(frozen=True, kw_only=True)
class Number(Numeric, Question):
    """A question with a numeric `answer`, right to `within` either way, the edge included.

    The precision is added to the question. `within=0` asks for an exact answer, such as a count.
    With `percent` the answer is a rate: give `answer` and `within` as decimals. `mistakes` maps
    each reply to the wrong value that earns it.

    `working` is the last step of a `Working`, which must agree with `answer`. It supplies the
    worked solution, to which `solution` may add a last word, and it finds unlisted slips.

    With no working, write the `solution` out and end it on the result, in **bold**.
    `by_hand` works the answer as a student would, passing each factor that they might round
    through its argument: `lambda r: C / r((1 - r(v**n)) / i)`. An answer that comes from rounding
    those to four decimals is then told that its method is right.
    """

    solution: str = ""

    _kind: ClassVar[str] = "number"

    @property
    def _fields(self) -> Mapping[str, str]:
        return {"answer": _("Your answer")}

    def _question_html(self) -> str:
        if not self.within:
            precision = _("Give the exact number.")
        elif self.percent:
            precision = _("Give a percentage, to within {gap} of a point.", gap=self._tolerance)
        else:
            precision = _("Answer to within {gap}.", gap=self._tolerance)
        return prose(self.question) + f'<p class="finseq-precision">{precision}</p>'

    def _solution_html(self) -> str:
        last_word = prose(self.solution) if self.solution else ""
        if not (self._step and self._step.record):
            return last_word
        solution = Solution(self._step.record, {self._step: self._asked})
        return solution.html(solution.of_one_answer() + last_word)

    def _identity(self) -> Hashable:
        return fingerprint(self), self._written()

    def _mark(self, typed: Mapping[str, str]) -> Marking:
        return Marking((self._mark_text("answer", typed.get("answer", ""), asked=self.question),))

    def _reply_html(self, marking: Marking) -> str:
        return number_reply(self, marking.marks[0], _("The hint may show where to look."))

    def _mistake_words(self, part: str) -> Sequence[str]:
        return list(self.mistakes)

    def _key(self) -> Mapping[str, Numeric | str]:
        return {"": self}

    def _stages(self) -> Sequence[Stage]:
        if not (self._step and self._step.record):
            return super()._stages()
        return [Stage(*x) for x in Solution(self._step.record, {self._step: self._asked}).stages()]

    def _export(self) -> Numerical:
        return Numerical(self._question_html(), self, self._solution_html())
