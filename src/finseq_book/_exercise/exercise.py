"""An exercise: a function from a seed to a question, for any host to ask and check."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from finseq_book._exercise.draws import Draw
from finseq_book._exercise.fingerprints import fingerprint
from finseq_book._exercise.kept import retyped
from finseq_book._exercise.labels import Author, labels_of
from finseq_book._exercise.marks import Marking
from finseq_book._exercise.question import Question
from finseq_book._exercise.slip_finder import find_slip, mark_to_trace
from finseq_book._text.language import N_, _, current, in_own_language
from finseq_book._text.markup import folded, prose
from finseq_book._text.titles import title_of

_TRIES = 40
# Only the first is numbered. The others stand in a chapter's text, a twin after a worked example.
ROLES = {
    "exercise": N_("Exercise"),
    "twin": N_("Your turn"),
    "prediction": N_("Predict"),
    "check": N_("Check || a heading, not the button"),
}
LEVELS = {
    "warm-up": N_("Warm-up"),
    "routine": N_("Routine"),
    "exam": N_("Exam"),
    "hard": N_("Hard"),
}


class Place(NamedTuple):
    """Where an exercise stands in the book. `section` is the anchor of the one that teaches it.

    In a bank, `chapter` is the bank's name, and `section` is a chapter's name, "#" and an anchor.
    """

    chapter: str = ""
    role: str = "exercise"
    level: str = ""
    section: str = ""


_ON_ITS_OWN = Place()  # in a teacher's notebook


class Exercise:
    def __init__(self, function: Callable[[Draw], Question], place: Place = _ON_ITS_OWN) -> None:
        self.function, self.name, self.title = function, function.__name__, title_of(function)
        self.place, self.language = place, current()

    @property
    def id(self) -> str:
        return f"{self.place.chapter}/{self.name}" if self.place.chapter else self.name

    @property
    @in_own_language
    def role_name(self) -> str:
        return _(ROLES[self.place.role])

    @property
    @in_own_language
    def level_name(self) -> str:
        return _(LEVELS[self.place.level]) if self.place.level else ""

    @property
    def is_numbered(self) -> bool:
        return self.place.role == "exercise"

    @property
    def takes_one_click(self) -> bool:
        return self.place.role in ("prediction", "check")

    def variant(self, seed: int | str = 0) -> Question:
        return self.drawn(Draw(f"{self.name} {seed}"))

    @in_own_language
    def drawn(self, draw: Draw) -> Question:
        for _attempt in range(_TRIES):
            question = self.function(draw)
            if not isinstance(question, Question):
                raise TypeError(f"{self.name} must return a Number or another kind of question")
            if question._is_fair():
                return question._arranged(draw)
        raise ValueError(f"in {self.name}, a mistake always equals the answer or another mistake")

    @in_own_language
    def answer(self, request: Mapping[str, Any]) -> dict[str, Any]:
        """Reply to a host. docs/architecture.md lists the fields of both messages."""
        seed = request.get("seed", 0)
        question = self.variant(seed)
        if "typed" in request:
            return _about_an_answer(question, request, self.function)
        if request.get("next"):  # skip variants that repeat the numbers on show
            shown, start = question._question_html(), request.get("from", seed + 1)
            later = range(start, start + _TRIES)
            seed = next((s for s in later if self.variant(s)._question_html() != shown), start)
            question = self.variant(seed)
        solution = _("Answer") if self.takes_one_click else question._solution_name
        return {
            "seed": seed,
            "fingerprint": fingerprint(question),
            "question": question._question_html(),
            "form": question._form_html(),
            "help": _hints_html(question._hints)
            + folded(solution, question._solution_html(), "finseq-solution"),
        }


def _about_an_answer(
    question: Question, request: Mapping[str, Any], author: Author
) -> dict[str, Any]:
    typed, more = request["typed"], {}
    if "typed_in" in request:
        languages = [page["language"] for page in request["typed_in"]]
        typed = more["typed"] = retyped(question, typed, languages)
    marking = question._mark(typed)
    if "figures" in request:
        return find_slip(question, marking, request["figures"])
    return marked(question, marking, author) | more


def marked(question: Question, marking: Marking, author: Author = None) -> dict[str, Any]:
    """A marking as a host gets it. `tone` is the colour of the reply."""
    on_the_way = all(mark.verdict not in ("wrong", "unreadable") for mark in marking.marks)
    return {
        "result": marking.result,
        "solved": marking.solved,
        "earned": marking.earned,
        "marks": [
            {
                "part": mark.part,
                "verdict": mark.verdict,
                "mistake": mark.mistake,
                "label": "; ".join(map(str, labels_of(question, mark, author))),
            }
            for mark in marking.marks
        ],
        "tone": "partial" if marking.result == "wrong" and on_the_way else marking.result,
        "html": question._reply_html(marking),
        "can_find_slip": bool(mark_to_trace(question, marking)),
    }


def _hints_html(hints: list[str]) -> str:
    """Each is folded inside the one before."""
    html = ""
    for number, hint in reversed(list(enumerate(hints, 1))):
        several = _("Hint {number} of {count}", number=number, count=len(hints))
        summary = several if len(hints) > 1 else _("Hint")
        html = folded(summary, prose(hint) + html, "finseq-hint")
    return html
