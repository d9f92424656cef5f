"""With the Python hidden, a chapter says nothing of code, in either language."""

import re

import pytest

import finseq
import finseq_book
from chapters import ASKED, CHAPTERS, ROOT, cells
from finseq_book._translate.book import Book
from finseq_book._translate.prose import translated_markdown

each_chapter = pytest.mark.parametrize("chapter", CHAPTERS, ids=lambda path: path.stem)
each_language = pytest.mark.parametrize("language", ["en", "es"])

MARKED = re.compile(r'<(span|details|div) class="python">.*?</\1>', re.DOTALL)
NAMES = "|".join([*finseq.__all__, *finseq_book.__all__, "finseq", "lambda", "print", "range"])
# A spreadsheet has cells too, a bank's rates have codes, and mathematics has functions.
OF_CODE = re.compile(
    rf"`(?:{NAMES})\b|`\w+=|(?i:\b(?:python|sympy|pandas|numpy|loops?|package|notebook|computer"
    r"|(?<!yellow )cell|(?:the|its|this) code|function `|bucles?|paquete|cuaderno|ordenador"
    r"|celda(?! amarilla)|(?:el|su|este) código|función `)(?!\w))"
)


def prose(chapter, language):
    text = "\n\n".join(cell["source"] for cell in cells(chapter, "markdown"))
    if language == "en":
        return text
    return translated_markdown(text, Book.at(ROOT).catalog(language, chapter.stem))


@pytest.mark.sweep
@each_chapter
@each_language
def test_no_unmarked_sentence_talks_of_code(chapter, language):
    left = MARKED.sub("", prose(chapter, language))
    assert [line for line in left.splitlines() if OF_CODE.search(line)] == []


@each_chapter
def test_no_result_or_question_that_stays_talks_of_code(chapter):
    own = (x for x in ASKED.values() if x.place.chapter == chapter.stem)
    coded = {f"exercises.{x.name}" for x in own if x.variant()._kind == "code"}
    for cell in cells(chapter, "code"):
        tags = set(cell["metadata"].get("tags", []))
        if cell["source"] in coded or tags & {"python", "hide-cell", "remove-cell"}:
            continue
        for output in cell["outputs"]:
            html = "".join(output.get("text") or output["data"].get("text/html", ""))
            text = re.sub(r"<(style|script)\b.*?</\1>|<[^>]*>", " ", html.replace("<code>", "`"))
            assert not OF_CODE.search(text), cell["source"]


@pytest.mark.sweep
@each_chapter
@each_language
def test_the_goals_are_one_whole_paragraph(chapter, language):
    marked = [line for line in prose(chapter, language).splitlines() if 'class="goals"' in line]
    assert len(marked) == 1 and re.fullmatch(r'<span class="goals">[^<]+</span>', marked[0])
