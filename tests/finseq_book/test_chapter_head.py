"""A chapter's head, and which of its parts the Python switch hides."""

from bs4 import BeautifulSoup
from docutils import nodes
from docutils.core import publish_doctree
from myst_parser.parsers.docutils_ import Parser

from finseq_book.site._catalogue import Chapter
from finseq_book.site._chapter_head import add_head
from finseq_book.site._python_marks import mark_python

LESSON = """# Rents

A story.

<span class="goals">You will value a rent.</span>

## Mixed

Money. <span class="python">A `loop` with *stress*.</span>

<span class="python">One.</span> <span class="python">Two.</span>

- <span class="python">An item.</span>
- Another.

## All code

<details class="python">
<summary>A fold</summary>

Inside.

</details>

### Below

- <span class="python">The only item.</span>

## Last

After.
"""


def lesson():
    return publish_doctree(LESSON, parser=Parser(), settings_overrides={"doctitle_xform": False})[0]


def test_what_is_left_empty_is_hidden_too():
    page = lesson()
    assert not mark_python(page)
    hidden = [x for x in page.findall(nodes.Element) if "finseq-python" in x["classes"]]
    assert [x[0].astext() for x in hidden if x.tagname == "section"] == ["All code", "Below"]
    assert [x.tagname for x in hidden].count("list_item") == 2
    assert [x.tagname for x in hidden].count("bullet_list") == 1
    shown = [x.astext() for x in page[3].findall(nodes.paragraph) if x not in hidden]
    assert shown == [
        'Money. <span class="finseq-python">A loop with stress.</span>',
        "Another.",
    ]


def test_the_head_takes_the_goals_and_links_to_the_warm_ups_first():
    listed = [("hard", "code"), ("", "number"), ("warm-up", "code"), ("warm-up", "parts")]
    exercises = [
        {"anchor": f"exercise-e{n}", "number": str(n), "title": '"<b>"'}
        | {"kind": kind, "level": level, "levelName": level.title()}
        for n, (level, kind) in enumerate(listed, 1)
    ]
    page = lesson()
    add_head(page, Chapter("lesson", "Rents", {}, exercises, {"en"}))
    goals, html = (part.astext() for part in page[1])
    assert "You will value a rent." in goals and page.astext().count("You will value") == 1
    head = BeautifulSoup(html, "html.parser")
    assert [x.text for x in head.select("nav > div")] == ["Warm-Up 3 4", "Hard 1", "2"]
    assert [x.text for x in head.select(".finseq-python")] == ["3", "Hard 1", "1"]
    assert head.a.attrs == {
        "href": "#exercise-e3",
        "title": '"<b>"',
        "class": ["finseq-python"],
    }
