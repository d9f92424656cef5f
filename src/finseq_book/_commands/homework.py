"""Make numbered homework sheets, each with its own figures, and their answer key."""

import re
from argparse import ArgumentParser, Namespace
from base64 import b64encode
from pathlib import Path

from finseq import _checks as check
from finseq_book._commands.browser import chromium, what_is_missing
from finseq_book._commands.choosing import (
    add_choices,
    chosen_seed,
    chosen_with_language,
    default_path,
    unused_path,
)
from finseq_book._draw.spreadsheets import csv_file
from finseq_book._exercise.exercise import Exercise
from finseq_book._homework.assignment import Assignment
from finseq_book._homework.drawing import draw
from finseq_book._homework.key import key_page
from finseq_book._homework.key_table import key_rows, key_workbook
from finseq_book._homework.sheets import sheets_page
from finseq_book._homework.tolerance import read_tolerance
from finseq_book._text.language import speaking

_MAX_SHEETS = 10_000
_FILES = ("sheets.html", "sheets.pdf", "key.html", "key.pdf", "key.xlsx", "key.csv")
# MathJax's hidden copy of a formula, which a PDF's text would repeat.
_UNSEEN = re.compile("<mjx-assistive-mml.*?</mjx-assistive-mml>", re.DOTALL)


def arguments(parser: ArgumentParser) -> None:
    add_choices(parser)
    parser.add_argument("--sheets", type=int, default=1, help="how many (default: 1)")
    parser.add_argument("--out", type=Path, help="the folder (default: a new one under homework/)")


def run(options: Namespace) -> None:
    exercises, language = chosen_with_language(options)
    with speaking(language):
        _make(exercises, options)


def _make(exercises: dict[str, Exercise], options: Namespace) -> None:
    count = check.count("sheets", options.sheets, most=_MAX_SHEETS)
    tolerance, seed = read_tolerance(options.tolerance), chosen_seed(options)
    work = Assignment(draw(exercises, count, seed), count, seed, tolerance)
    for notice in work.notices():
        print(notice)
    folder = options.out or default_path(options, work.code)
    folder.mkdir(parents=True, exist_ok=True)
    # The key comes first, so that a run that is cut short leaves no sheets without one.
    pages = _standalone({"key": key_page(work), "sheets": sheets_page(work)})
    _set_aside(folder, pages["key"].encode())
    files = [folder / f"{name}.html" for name in pages]
    for file, html in zip(files, pages.values(), strict=True):
        _write(file, html.encode())
    _write(folder / "key.xlsx", key_workbook(work, rows := key_rows(work)))
    _write(folder / "key.csv", csv_file(rows).encode())
    if problem := what_is_missing():
        print(f"No PDFs, so print those from a browser. {problem}.")
        return
    with chromium() as browser:
        page = browser.new_page()
        for file in files:
            page.goto(file.absolute().as_uri(), timeout=0)
            page.evaluate("document.fonts.ready")
            page.pdf(path=file.with_suffix(".pdf"), format="A4")
            print("Wrote", file.with_suffix(".pdf"))


def _set_aside(folder: Path, new_key: bytes) -> None:
    """Other work in the folder may have been printed, and this may be its only key."""
    key, found = folder / "key.html", [folder / x for x in _FILES if (folder / x).exists()]
    if not found or (key.exists() and key.read_bytes() == new_key):
        return
    earlier = unused_path(folder, "earlier")
    earlier.mkdir()
    for file in found:
        file.rename(earlier / file.name)
    print("Moved the sheets and key that were there to", earlier)


def _write(file: Path, contents: bytes) -> None:
    file.write_bytes(contents)
    print("Wrote", file)


def _standalone(pages: dict[str, str]) -> dict[str, str]:
    """Whole pages, typeset and with their fonts inside, so that one file can be sent or printed."""
    from finseq_book._draw.palette import stylesheet
    from finseq_book.site._assets import mathjax
    from finseq_book.site._typesetting import FONT_FOLDER, typeset

    def embedded(font: re.Match[str]) -> str:
        data = (mathjax() / "font/chtml/woff2" / font[1]).read_bytes()
        return f"data:font/woff2;base64,{b64encode(data).decode()}"

    css = stylesheet("homework")
    pages = {
        name: x.replace("</head>", f"<style>{css}</style></head>", 1) for name, x in pages.items()
    }
    fonts = re.compile(rf"{FONT_FOLDER}/([\w-]+\.woff2)")
    return {name: fonts.sub(embedded, _UNSEEN.sub("", x)) for name, x in typeset(pages).items()}
