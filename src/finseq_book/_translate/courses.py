"""The courses share one catalog."""

from typing import Any

from finseq_book._courses import Course
from finseq_book._translate.messages import Message, Say

COURSES = "courses"  # its name
_WORDED = ("title", "summary", "note", "goal")


def translated_course(course: Course, say: Say) -> Course:
    def worded(holder: dict[str, Any]) -> dict[str, Any]:
        names = (name for name in _WORDED if name in holder)
        return holder | {x: say(Message(holder[x], note=f"A course's {x}")) for x in names}

    return worded(course) | {x: list(map(worded, course[x])) for x in ("weeks", "topics")}
