"""What each chapter's slides.toml declares is held against the chapter's text."""

import re
import tomllib
from importlib.resources import files

import pytest
from docutils.nodes import make_id

from chapters import CHAPTERS, cells
from finseq_book._text.language import speaking
from finseq_book._workbooks.finding import package_of
from finseq_book.site._example_timelines import example_timeline
from finseq_book.site._lectures import notes_for, with_lecture

each_chapter = pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
# Sums that a chapter gives only in words, or as a price and a coupon.
IMPLIED = {"22-term-structure": {106}, "25-more-annuities": {900, 1200}}


def text_of(path, kind=None):
    return "\n".join(cell["source"] for cell in cells(path, kind))


def labels(svg):
    return [re.sub("<[^>]*>", "", x) for x in re.findall("<text[^>]*>(.*?)</text>", svg)]


@each_chapter
def test_every_example_has_a_timeline_and_every_optional_section_exists(path):
    notes, text = notes_for(path), text_of(path)
    twins = re.findall(r"^> \*\*Example .*?^exercises\.(twin_\w+)", text, re.DOTALL | re.MULTILINE)
    assert list(notes["timelines"]) == twins
    assert len(twins) == text.count("> **Example ")
    assert all("<svg" in drawn for drawn in notes["timelines"].values())
    headings = re.findall("^##+ (.*)", text_of(path, "markdown"), re.MULTILINE)
    assert notes["optional"]
    assert set(notes["optional"]) <= {make_id(heading) for heading in headings}


@each_chapter
def test_a_timeline_has_only_figures_that_the_chapter_gives(path):
    declared = tomllib.loads((files(package_of(path)) / "slides.toml").read_text("utf-8"))
    plain = re.sub(r"(?<=\d)(,|\{,\})(?=\d{3})", "", text_of(path))
    given = set(map(float, re.findall(r"\d+(?:\.\d+)?", plain))) | IMPLIED.get(path.stem, set())
    rows = (x for own in declared["timelines"].values() for x in own.values() if type(x) is dict)
    amounts = (x if isinstance(x, list) else [x] for row in rows for x in row.values())
    assert {x for some in amounts for x in some if not isinstance(x, str)} <= given


def test_a_timeline_is_written_as_its_edition_writes_numbers():
    declared = {"received": {"0": 20_000}, "paid": {"1..2": r"1.02\alpha"}, "unit": "months"}
    assert labels(example_timeline(declared)) == ["0", "20,000", "1", "1.02α", "2", "1.02α"]
    with speaking("es"):
        drawn = example_timeline(declared)
    assert labels(drawn) == ["0", "20.000", "1", "1,02α", "2", "1,02α"]
    assert "Meses" in drawn


def test_a_teachers_page_gets_one_button_if_it_teaches(tmp_path):
    source, file = tmp_path / "mine.ipynb", tmp_path / "mine.html"
    source.write_text("{}")
    bare = '<div class="article-header-buttons"></div>'
    assert with_lecture(bare, file, source) == bare
    page = f'{bare}<blockquote class="finseq-box finseq-box-example">'
    twice = with_lecture(with_lecture(page, file, source), file, source)
    assert twice.count('data-action="lecture"') == 1
    assert '"timelines": {}' in (tmp_path / "mine.slides.json").read_text("utf-8")


def test_other_slides_have_another_address(tmp_path):
    page = '<div class="article-header-buttons"></div><blockquote class="finseq-box-example">'
    pages = [with_lecture(page, tmp_path / "a.html", CHAPTERS[n]) for n in (0, 1, 0)]
    first, other, again = (re.findall('data-notes="(a.slides.json.*?)"', x) for x in pages)
    assert first == again != other
