"""A question whose answer is one of a few options."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from html import escape
from string import ascii_lowercase
from typing import ClassVar, Literal, Self

from finseq_book._exercise.draws import Draw
from finseq_book._exercise.exports import Multichoice
from finseq_book._exercise.marks import Mark, Marking, mistake_id
from finseq_book._exercise.question import Question
from finseq_book._exercise.replies import verdict
from finseq_book._text.language import _
from finseq_book._text.markup import inline, prose


@dataclass(frozen=True, kw_only=True)
class MultipleChoice(Question):
    """A question with `options`, each a pair: its words, and the reply that choosing it earns.

    The right one has `True` for its reply. They come in a drawn order, unless `shuffle` is false.
    """

    options: Sequence[tuple[str, str | Literal[True]]]
    shuffle: bool = True
    hint: str | Sequence[str] = ()
    _order: Sequence[int] = field(default=(), repr=False)

    _kind: ClassVar[str] = "choice"

    def __post_init__(self) -> None:
        if not 2 <= len(self.options) <= 8 or any(len(option) != 2 for option in self.options):
            raise ValueError("options must be a list of 2 to 8 pairs, each (words, reply)")
        if sum(reply is True for words, reply in self.options) != 1:
            raise ValueError("exactly one of options must have True for its reply")

    @property
    def _positions(self) -> dict[str, int]:
        """Where each letter's option stands in the author's list."""
        return dict(zip(ascii_lowercase, self._order or range(len(self.options)), strict=False))

    @property
    def _shown(self) -> dict[str, str]:
        return {x: inline(self.options[at][0]) for x, at in self._positions.items()}

    @property
    def _buttons(self) -> dict[str, str]:
        """With its letter, since a formula alone would leave a button without a name."""
        return {x: f'<span class="finseq-letter">({x})</span> {y}' for x, y in self._shown.items()}

    @property
    def _right(self) -> str:
        return next(x for x, at in self._positions.items() if self.options[at][1] is True)

    @property
    def _fields(self) -> Mapping[str, str]:
        return {"choice": _("Your choice")}

    def _question_html(self) -> str:
        options = "".join(f"<li>{words}</li>" for words in self._shown.values())
        return prose(self.question) + f'<ol class="finseq-lettered" type="a">{options}</ol>'

    def _form_html(self) -> str:
        options = "".join(
            f'<label><input type="radio" name="choice" value="{letter}" autocomplete="off">'
            f"<span>{words}</span></label>"
            for letter, words in self._buttons.items()
        )
        label = escape(self._fields["choice"])
        group = f'class="finseq-options" role="radiogroup" aria-label="{label}"'
        return f"{prose(self.question)}<div {group}>{options}</div>"

    def _solution_html(self) -> str:
        return f"<p><strong>{self._shown[self._right]}</strong></p>{prose(self.solution)}"

    def _is_fair(self) -> bool:
        return len({words for words, reply in self.options}) == len(self.options)

    def _arranged(self, draw: Draw) -> Self:
        if not self.shuffle:
            return self
        left = list(range(len(self.options)))
        order = [left.pop(draw.between(0, len(left) - 1)) for option in self.options]
        return replace(self, _order=order)

    @property
    def _arrangement(self) -> Sequence[str]:
        """A kept letter must still mean the same option."""
        return [*map(str, self._positions.values()), self._right]

    def _right_option(self) -> str:
        return self._shown[self._right]

    def _identity(self) -> Hashable:
        return self.question, frozenset(words for words, reply in self.options)

    def _mark(self, typed: Mapping[str, str]) -> Marking:
        text = typed.get("choice", "")
        letter = text.strip(" ().").lower()
        if letter not in self._positions:
            mark = Mark("choice", "unreadable" if text.strip() else "empty", text)
        elif letter == self._right:
            mark = Mark("choice", "right", text, letter)
        else:
            mark = Mark("choice", "wrong", text, letter, mistake_id(self._positions[letter]))
        return Marking((mark,))

    def _reply_html(self, marking: Marking) -> str:
        (mark,) = marking.marks
        if mark.reading is None:
            return prose(_("Choose one of the options first."))
        return prose(verdict(mark, (reply for words, reply in self.options)))

    def _mistake_words(self, part: str) -> Sequence[str]:
        return [str(reply) for words, reply in self.options]

    def _key(self) -> Mapping[str, str]:
        return {"": f"({self._right})"}

    def _wrong_in_words(self) -> Mapping[str, Mapping[str, str]]:
        replies = {x: self.options[at][1] for x, at in self._positions.items()}
        return {"": {reply: f"({x})" for x, reply in replies.items() if reply is not True}}

    def _export(self) -> Multichoice:
        options = [(self._shown[x], self.options[at][1]) for x, at in self._positions.items()]
        return Multichoice(prose(self.question), options, self.shuffle, self._solution_html())
