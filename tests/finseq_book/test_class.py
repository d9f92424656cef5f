"""What Python does for the class page: marks, zips and class lists."""

import csv
import json
from base64 import b64decode, b64encode
from io import BytesIO
from zipfile import ZipFile

import pytest

from chapters import EXERCISES, SPECS, worked_answer
from finseq_book._class.class_list import read_class_list
from finseq_book._class.requests import answer
from finseq_book._text.language import speaking
from hand_ins import ASSIGNMENT, SECRET, fallible, question_of, zipped

PAYMENT, PROBLEM = "04-loans/monthly_payment", "04-loans/exam_level_loan"


def asked(want, **fields):
    return json.loads(json.dumps(answer({"want": want, "language": "en", **fields})))


def marked(name, typed, number="7", want="marks", secret=SECRET, thorough=True, **more):
    student = {"number": number, "answers": {name: {"typed": typed, "language": "en", **more}}}
    terms = {"secret": secret, "assignment": ASSIGNMENT, "mode": "test", "isThorough": thorough}
    reply = asked(want, exercises={name: SPECS[name]}, students=[student], **terms)
    return reply["students"][0][name]


def test_an_answer_is_right_only_for_its_student_and_its_teacher():
    typed = worked_answer(question_of("7", PAYMENT))
    assert marked(PAYMENT, typed)["verdicts"] == ["right"]
    assert marked(PAYMENT, typed, number="8")["verdicts"] == ["wrong"]
    assert marked(PAYMENT, typed, secret="another")["verdicts"] == ["wrong"]


def test_a_slip_is_followed_through():
    first, *later = question_of("7", PROBLEM)._blanks.items()
    figures = {first[1]: round(first[1].answer + 100, 2)}
    name, blank = next(x for x in later if list(x[1].uses) == [first[1]])
    typed = {first[0]: str(figures[first[1]]), name: f"{blank.rule(figures[first[1]]):.2f}"}
    reply = marked(PROBLEM, typed)
    assert [x for x in reply["verdicts"] if x != "empty"] == ["wrong", "follows"]
    assert reply["earned"] == 1


@pytest.mark.parametrize("name", [PAYMENT, PROBLEM, "04-loans/exam_three_offers"])
def test_haste_changes_no_verdict(name):
    student = fallible(0.6)
    for number in map(str, range(1, 9)):
        question = question_of(number, name)
        typed = student(question)
        verdicts = [mark.verdict for mark in question._mark(typed).marks]
        assert marked(name, typed, number, thorough=False)["verdicts"] == verdicts


def test_a_first_try_tells_of_its_mistake_and_costs_nothing():
    right = question_of("7", PAYMENT).answer
    reply = marked(PAYMENT, {"answer": f"{right:.2f}"}, first={"answer": f"{-right:.2f}"})
    assert reply["earned"] == 1
    assert reply["mistakes"] == [
        {"label": "gave the wrong sign", "isQuoted": False, "isFirstTry": True, "part": ""}
    ]


def test_a_mistake_in_a_table_names_its_part():
    typed = {"d2": f"{-question_of('7', PROBLEM)._blanks['d2'].answer:.2f}"}
    assert [x["part"] for x in marked(PROBLEM, typed)["mistakes"]] == ["d"]


def test_a_formula_is_read_as_its_own_page_would_read_it():
    name = "04-loans/guarantor_fee"
    typed = worked_answer(question_of("7", name))
    typed["A"] = f"1,000*({typed['A']})"  # one in Spanish, and a thousand in English
    assert marked(name, typed, language="es")["verdicts"][0] == "right"
    assert marked(name, typed, language="en")["verdicts"][0] != "right"


def test_marked_work_keeps_a_students_text_out_of_its_html():
    work = marked(PAYMENT, {"answer": "<img src=x>"}, want="work")
    with speaking(EXERCISES[PAYMENT].language):
        right = f"{question_of('7', PAYMENT).answer:,.2f}"
    box = {
        "name": "",
        "typed": "<img src=x>",
        "verdict": "unreadable",
        "remark": "",
        "right": right,
    }
    assert work["boxes"] == [box]
    assert "src=x" not in work["question"] + work["solution"]


HAND_IN = '{"format": "finseq-hand-in"}'


def unzipped(content):
    limits = {"mostFiles": 8, "mostBytes": 10_000, "largestFile": 1_000}
    files = asked("unzip", name="a.zip", base64=b64encode(content).decode(), **limits)["files"]
    return {file["name"]: file.get("refusal") or file["text"] for file in files}


def test_every_file_of_a_zip_is_accounted_for():
    files = {
        "Ana Núñez_12_assignsubmission_file/": "",
        "Ana Núñez_12_assignsubmission_file/a.json": HAND_IN,
        "ruizbo_LATE_3_4_renamed-1.txt": HAND_IN.encode("utf-16"),
        "__MACOSX/._a.json": "x",
        "folder/.DS_Store": "x",
        "own.ZIP": zipped({"b.json": HAND_IN}),
        "photo.jpg": b"\xff\xd8\xff",
        "long.json": HAND_IN + " " * 1_000,
    }
    assert unzipped(zipped(files)) == {
        "Ana Núñez_12_assignsubmission_file/a.json": HAND_IN,
        "ruizbo_LATE_3_4_renamed-1.txt": HAND_IN,
        "own.ZIP/b.json": HAND_IN,
        "photo.jpg": "foreign",
        "long.json": "large",
    }


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (zipped({"a": " " * 10_001}), "largeZip"),
        (zipped({str(n): "" for n in range(9)}), "crowdedZip"),
        (zipped({"a": HAND_IN})[:-9], "damagedZip"),
        (zipped({}), "empty"),
    ],
    ids=range(4),
)
def test_a_zip_is_refused_whole(content, reason):
    assert unzipped(content) == {"a.zip": reason}


def test_one_bad_entry_spoils_no_other():
    content = bytearray(
        zipped({"bad": HAND_IN, "good": HAND_IN, "big.zip": zipped({"a": " " * 10_000})})
    )
    content[36] ^= 0xFF  # in the first entry's data
    assert unzipped(content) == {"bad": "damaged", "good": HAND_IN, "big.zip": "largeZip"}


def test_a_formula_in_a_name_stays_text():
    rows = [["Name", "Number", "Total"], ["=1+1", "007", {"changed": 7.5}], ["\ud800", "", None]]
    text = asked("csv", rows=rows, language="es")["text"]
    assert list(csv.reader(text.splitlines()))[1:] == [["'=1+1", "007", "7.5"], ["?", "", ""]]
    with ZipFile(BytesIO(b64decode(asked("xlsx", sheets={"A": rows})["base64"]))) as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")
        assert b"<t>=1+1</t></si><si><t>007</t>" in book.read("xl/sharedStrings.xml")


LISTS = {
    "moodle": '"First name","Last name","ID number",Institution,"Email address","Quiz: A (Real)",'
    '"Last downloaded from this course"\nAna,Ruiz,0012,,a@x.es,7.00,17\nBo,Lee,340,,b@x.es,-,17\n',
    "moodle in spanish": '\ufeffNombre;Apellido(s);"Número de ID";"Dirección de correo"\r\n'
    "Ana;Ruiz;0012;a@x.es\r\nBo;Lee;340;b@x.es\r\n",
    "canvas": "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7)\n,,,,,Manual Posting\n"
    "    Points Possible,,,,,10.00\nAna Ruiz,340,0012,ar,A,9\nBo Lee,502,340,bl,A,\n"
    '"Student, Test",503,,9f3a,A,\n',
    "a title": "Finanzas II, 2026/27;;\nGrupo:;A;\n;;\nN.º;Alumno;NIA\n1;Ana Ruiz;0012\n\n"
    "2;Bo Lee;340\nTotal;2;\n",
    "pasted": "0012\tAna Ruiz\n340\tBo Lee\n",
    "unknown headings": 'sep=;\nWho;Which\nAna Ruiz;="0012"\nBo Lee;\'340\n',
    "typed": "0012 Ana Ruiz\n340 Bo Lee",
}


@pytest.mark.parametrize("text", LISTS.values(), ids=LISTS)
def test_a_class_list_as_teachers_have_it(text):
    read = read_class_list(text, 10)
    students = [(" ".join(x[at] for at in read["names"]), x[read["number"]]) for x in read["rows"]]
    assert students == [("Ana Ruiz", "0012"), ("Bo Lee", "340")]
    assert not any("Quiz" in heading for heading in read["headings"])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "No student number"),
        ("Ana Ruiz\nBo Lee", "No student number"),
        ('Name,ID\n"Ana,12\nBo,13', "quotation mark"),
        ("Name;ID\nAna;2,02701E+11", "2,02701E+11"),
        ("1\n2\n3", "more than 2"),
    ],
)
def test_a_list_that_cannot_be_used_says_why(text, cause):
    assert cause in asked("list", text=text, most=2)["refused"]
