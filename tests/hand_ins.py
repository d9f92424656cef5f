"""A teacher's file and a class's hand-ins, written as docs/assignments.md defines them."""

import json
import random
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from chapters import EXERCISES, worked_answer
from finseq_book._exercise.fingerprints import fingerprint
from finseq_book._set_work.series import Series, digest_of, exercise_fingerprint

SECRET, ASSIGNMENT, REVISED = "a-secret-for-the-tests", "week1", 1_798_711_200_000


def teachers_file(points, mode="test"):
    """`points` are by exercise."""
    exercises = [
        {"id": name, "points": worth, "fingerprint": exercise_fingerprint(EXERCISES[name])}
        for name, worth in points.items()
    ]
    lock = Series.of_teacher(SECRET, ASSIGNMENT, mode).lock
    assignment = {"id": ASSIGNMENT, "title": "Loans", "mode": mode, "lock": lock}
    week = {"chapters": [], "assignment": assignment | {"exercises": exercises}}
    course = {"version": 1, "id": digest_of(SECRET), "title": "Finance II", "weeks": [week]}
    head = {"format": "finseq-course", "version": 1, "secret": SECRET, "revised": REVISED}
    return json.dumps(head | {"course": course})


def question_of(number, name, mode="test"):
    return Series.of_teacher(SECRET, ASSIGNMENT, mode).question(EXERCISES[name], name, number)


def hand_in(student, number, names, answer=worked_answer, mode="test"):
    """`answer` takes each of the student's questions, and gives the text of its boxes."""
    questions = {name: question_of(number.lstrip("0"), name, mode) for name in names}
    answers = [
        {
            "id": name,
            "fingerprint": fingerprint(x),
            "language": "en",
            "first": {},
            "typed": answer(x),
        }
        for name, x in questions.items()
    ]
    return json.dumps(
        {
            "format": "finseq-hand-in",
            "version": 1,
            "saved": "2027-03-05T18:20:00.000Z",
            "course": {"id": digest_of(SECRET), "title": "Finance II", "revised": REVISED},
            "assignment": {"id": ASSIGNMENT, "title": "Loans", "mode": mode},
            "student": {"name": student, "number": number},
            "questions": answers,
        }
    )


def fallible(share, seed=0):
    """Gets that `share` of numbers wrong: a third each by a mistake, a slip and neither."""
    chance = random.Random(seed)

    def wrong(numeric):
        way, diagnosis = chance.randrange(3), numeric._diagnosis()
        slips = [x.value for x, _ in diagnosis.likeliest()] if diagnosis and way == 1 else []
        known = slips or [*numeric.mistakes.values()] * (way == 0)
        return chance.choice(known) if known else numeric.answer * chance.uniform(0.8, 1.2)

    def answer(question):
        typed = worked_answer(question)
        for box, key in zip(question._fields, question._key().values(), strict=True):
            if not isinstance(key, str) and chance.random() < share:
                value = wrong(key)
                typed[box] = f"{100 * value:.4f}%" if key.percent else f"{value:.2f}"
        return typed

    return answer


def zipped(files):
    out = BytesIO()
    with ZipFile(out, "w", ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


def upload(name, content):
    """As Playwright gives a file to an input."""
    content = content.encode() if isinstance(content, str) else content
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}
