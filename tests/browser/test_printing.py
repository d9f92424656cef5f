"""Homework sheets and the PDF."""

import csv
import re
import shutil
import subprocess
import sys
from itertools import pairwise

import pytest
from pypdf import PdfReader

from chapters import ASKED, CHAPTERS, ROOT, cells
from sample import SAMPLE
from translating import BOOK


def command(*arguments):
    call = [sys.executable, "-m", "finseq_book", *map(str, arguments)]
    return subprocess.run(call, cwd=ROOT, capture_output=True, text=True)


def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(pdf).pages]


@pytest.mark.sweep
def test_homework(browser, tmp_path):
    def sheets(count, seed, folder):
        done = command("homework", "9", "3.1", "--sheets", count, "--seed", seed, "--out", folder)
        assert done.returncode == 0, done.stderr
        html = (folder / "sheets.html").read_text(encoding="utf-8")
        return re.findall('<section class="sheet">.*?</section>', html, re.DOTALL)

    four = sheets(4, 7, tmp_path)
    assert sheets(2, 7, tmp_path / "again") == four[:2] != sheets(2, 8, tmp_path / "other")
    assert all("<mjx-container" in sheet and r"\(" not in sheet for sheet in four)
    assert sum("Homework, sheet" in page for page in pages(tmp_path / "sheets.pdf")) == 4
    assert all(sheet.count('"finseq-blank"') == 7 and "the firm loses" in sheet for sheet in four)
    assert not any("Follow example" in sheet or "<input" in sheet for sheet in four)

    # Work each sheet's first question from its printed figures, and find that in the key.
    key, answers = " ".join(pages(tmp_path / "key.pdf")).partition("Worked solutions")[0], set()
    for sheet in four:
        terms = re.search(
            r"of ([\d,]+) euros in (\d+) years.*?([\d.]+)%.*?([\d.]+)%", sheet
        ).groups()
        K, n, mu, i = (float(term.replace(",", "")) for term in terms)
        z = (1 + mu / 100) * (1 + i / 100) - 1
        answers.add(f"{K * (mu / 100 + z / ((1 + z) ** n - 1) / (1 + i / 100)):,.2f}")
    assert len(answers) == 4 and all(answer in key for answer in answers)
    rows = csv.DictReader((tmp_path / "key.csv").read_text(encoding="utf-8-sig").splitlines())
    assert {f"{float(x['Answer']):,.2f}" for x in rows if x["Question"] == "1"} == answers


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["99"], "chapter '99' was not found"),
        (["9.99"], "no exercise"),
        (["9", "--sheets", "0"], "sheets"),
        (["9", "--tolerance", "50"], "tolerance"),
    ],
)
def test_homework_names_what_is_wrong(arguments, message):
    done = command("homework", *arguments)
    assert done.returncode and message in done.stderr and "Traceback" not in done.stderr


def with_only(chapters, site, folder, language=""):
    """A copy of the site whose Next passes over the other chapters. All of them take minutes."""
    copy = shutil.copytree(site, folder / "site")
    kept = [x for x in BOOK.pages() if x not in CHAPTERS or x.stem in chapters]
    files = [path.relative_to(ROOT).with_suffix(".html") for path in kept]
    for file, following in pairwise(files):
        page, link = copy / language / file, f'<link rel="next" href="../{following}">'
        page.write_text(re.sub('<link rel="next"[^>]*>', link, page.read_text("utf-8")), "utf-8")
    return copy, [item for item in ASKED.values() if item.place.chapter in chapters]


@pytest.mark.sweep
def test_the_pdf(browser, site, tmp_path):
    short, asked = with_only(SAMPLE, site, tmp_path)
    done = command("pdf", short, "--out", tmp_path / "book.pdf")
    assert done.returncode == 0, done.stderr
    book = [page.replace(" ", "") for page in pages(tmp_path / "book.pdf")]
    openings = (cells(path, "markdown")[0]["source"] for path in CHAPTERS if path.stem in SAMPLE)
    titles = [opening.split("\n")[0][2:] for opening in openings]
    listed = "\n".join(page.extract_text() for page in PdfReader(tmp_path / "book.pdf").pages[1:3])
    for title in [*titles, "Solutions"]:
        number = int(re.search(re.escape(title).replace(r"\ ", r"\s*") + r"\s*(\d+)", listed)[1])
        assert book[number - 1].startswith(f"{number}{title}".replace(" ", ""))
    front, back = "".join(book[: number - 1]), "".join(book[number - 1 :])
    hinted = sum(bool(item.variant()._hints) for item in asked)
    assert back.count("Hint.") == hinted == front.count("Hintandsolution:page")
    assert front.count("Answer:page") == len(asked) - hinted
    assert "nowfreestwicethepremium" in back and "nowfreestwicethepremium" not in front
    assert "Completethefirsttworows" in front and "(a)Lessthandouble" in front
    assert "Payment,onecontract" in front and r"\frac" not in front + back


@pytest.mark.sweep
def test_the_spanish_pdf(browser, site, tmp_path):
    short, asked = with_only(["04-loans"], site, tmp_path, "es")
    last = short / "es/notebooks/04-loans.html"
    last.write_text(last.read_text("utf-8").replace('rel="next"', ""), "utf-8")
    done = command("pdf", short, "--language", "es", "--out", tmp_path / "libro.pdf")
    assert done.returncode == 0, done.stderr
    book = "".join(pages(tmp_path / "libro.pdf")).replace(" ", "")
    assert book.startswith("LasucesiónfinancieraMatemáticasfinancieras") and "1.879,29" in book
    hinted = sum(bool(item.variant()._hints) for item in asked)
    assert book.count("Pista.") == hinted and "Hint" not in book
