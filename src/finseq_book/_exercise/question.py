"""What a kind of answer provides. Hosts, homework and the site ask a question for nothing else."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple, Self

from finseq_book._exercise.draws import Draw
from finseq_book._exercise.exports import NO_SUCH_KIND, Export, LeftOut
from finseq_book._exercise.marks import Marking
from finseq_book._exercise.numeric import Numeric
from finseq_book._text.language import _
from finseq_book._text.markup import TYPING, prose


class Program(NamedTuple):
    """A function that the student writes: its `def` line, a worked `source`, and its marker."""

    name: str
    signature: str
    source: str
    mark: Callable[[Callable[..., Any]], Marking]


class Stage(NamedTuple):
    """A piece of a solution that earns points on an exam paper. `part` is a problem's letter."""

    html: str
    is_answer: bool = True
    part: str = ""


@dataclass(frozen=True, kw_only=True)
class Question(ABC):
    """A kind must give `_kind`, `_mark` and `_reply_html`, and `_fields` if it has boxes.

    With no more, it works on a page, in a notebook and on a homework sheet. `_key` puts its
    answers in the teacher's key, and `_export` puts it in a Moodle bank. The rest is for a kind
    that needs it. The names have an underscore so that authors are not shown them.
    """

    question: str
    hint: str | Sequence[str]  # several are given one at a time
    solution: str

    _kind: ClassVar[str]  # the page's `data-kind`

    # Asking

    @property
    def _fields(self) -> Mapping[str, str]:
        """The name and label of each box to type in."""
        return {}

    @property
    def _boxes_below(self) -> Mapping[str, str]:
        """Those of the boxes that have no place in the question itself."""
        return self._fields

    @property
    def _buttons(self) -> Mapping[str, str]:
        """If it is answered with a click: each button's HTML, by the letter sent as "choice"."""
        return {}

    @property
    def _program(self) -> Program | None:
        """If it is answered with code, which no exam or default homework includes."""
        return None

    @property
    def _hints(self) -> list[str]:
        return list(filter(None, [self.hint] if isinstance(self.hint, str) else self.hint))

    @property
    def _solution_name(self) -> str:
        return _("Worked solution")

    def _question_html(self) -> str:
        """As it goes on paper."""
        return prose(self.question)

    def _form_html(self) -> str:
        """As it goes on a page, with its inputs."""
        boxes = "".join(
            f'<label>{label} <input {TYPING} name="{name}"></label>'
            for name, label in self._fields.items()
        )
        return f'{self._question_html()}<div class="finseq-boxes">{boxes}</div>'

    def _solution_html(self) -> str:
        return prose(self.solution)

    # Drawing

    def _is_fair(self) -> bool:
        """False if these numbers let a listed mistake pass for the answer, or for another."""
        return True

    def _arranged(self, draw: Draw) -> Self:
        """With whatever it shows in a drawn order."""
        return self

    @property
    def _arrangement(self) -> Sequence[str]:
        """What a kept answer depends on besides the figures and the boxes, for the fingerprint."""
        return ()

    def _right_option(self) -> str:
        """Its words, if the key is only a letter."""
        return ""

    def _identity(self) -> Hashable:
        """Equal for two variants if one's answer can be copied to the other, in any language.

        A question with numbers is its figures and its answers, whoever it says borrows the money.
        One in words is those words, which differ in a translation just where they differ here.
        """
        return self._question_html()

    # Marking

    @abstractmethod
    def _mark(self, typed: Mapping[str, str]) -> Marking:
        """From the text of each box. It finds verdicts, and words nothing."""

    @abstractmethod
    def _reply_html(self, marking: Marking) -> str:
        """That marking in words. `replies.py` has those that kinds share."""

    def _boxes_of(self, part: str) -> Sequence[str]:
        """The boxes from which the mark for this part was read."""
        return (part,)

    def _letter_of(self, part: str) -> str:
        """The lettered part of a problem that this mark is in, if the question has such parts."""
        return ""

    def _mistake_words(self, part: str) -> Sequence[str]:
        """What the author says of each of this part's mistakes, in order. A label quotes it."""
        return ()

    # Homework

    def _key(self) -> Mapping[str, Numeric | str]:
        """Each part's answer, a number or plain text, by its name on the sheet: "" if alone."""
        return {"": _("See the worked solution.")}

    @property
    def _formulas(self) -> Mapping[str, str]:
        """The parts of the key that hold for any numbers, and so may be printed only once."""
        return {}

    def _wrong_in_words(self) -> Mapping[str, Mapping[str, str]]:
        """For the parts of the key that are no numbers: each known wrong answer, by its reply."""
        return {}

    def _stages(self) -> Sequence[Stage]:
        return [Stage(self._solution_html())]

    def _export(self) -> Export:
        return LeftOut(NO_SUCH_KIND)
