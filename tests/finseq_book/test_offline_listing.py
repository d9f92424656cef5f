"""The list of an edition's files, from which a reader's offline copy is made."""

import json

import pytest

from finseq_book.site._offline import write_listing

PANEL = '<div class="finseq-offline" id="finseq-offline">'
SHARED = {"_static/finseq/edition-1/page.js", "_static/finseq/runtime-1/pyodide.asm.wasm"}
OWN = {"book/progress.html", "a new page.html", "_static/book.css", "_cells/one.json"}
NEEDLESS = {".buildinfo", "_static/theme.js.map", "_static/finseq/edition-1/views-0a.json"}


@pytest.fixture
def book(tmp_path):
    for name in {*SHARED, *OWN, *NEEDLESS, *(f"es/{x}" for x in OWN)}:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(PANEL if "progress" in name else "abc")
    return tmp_path


def listed(book, folder=""):
    write_listing(book, book / folder)
    return json.loads((book / folder / "offline.json").read_text())


@pytest.mark.parametrize("folder", ["", "es/"])
def test_an_edition_lists_its_own_files_and_the_shared_ones(book, folder):
    files = {file["path"]: file for file in listed(book, folder)["files"]}
    assert files.keys() == SHARED | {folder + name for name in OWN}
    binary = files["_static/finseq/runtime-1/pyodide.asm.wasm"]
    assert binary["hash"].startswith("ba7816bf8f01cfea")  # FIPS 180's example, "abc"
    assert (binary["size"], binary["type"]) == (3, "application/wasm")


def test_a_build_is_new_only_if_one_of_its_own_files_is(book):
    first = listed(book)["build"]
    (book / "es/a new page.html").write_text("otra")
    assert listed(book)["build"] == first
    (book / "a new page.html").write_text("another")
    assert listed(book)["build"] != first


def test_a_book_that_offers_no_copy_has_no_list(book):
    (book / "book/progress.html").unlink()
    write_listing(book, book)
    assert not (book / "offline.json").exists()
