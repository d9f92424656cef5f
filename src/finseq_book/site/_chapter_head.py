"""What stands under a chapter's title: its goals, links to its exercises, and the Python switch."""

from collections.abc import Mapping, Sequence
from html import escape

from docutils import nodes
from sphinx.application import Sphinx

from finseq_book._exercise.exercise import LEVELS
from finseq_book._text.chapters import chapter_number
from finseq_book._text.language import _
from finseq_book.site._catalogue import Chapter
from finseq_book.site._elements import button
from finseq_book.site._python_marks import PYTHON, mark_contents, mark_python

_GOALS = '<span class="goals">'


def connect_chapter_heads(app: Sphinx) -> None:
    app.connect("doctree-read", _read, priority=600)  # once its exercises and contents are known


def _read(app: Sphinx, doctree: nodes.document) -> None:
    chapter = app.env.metadata[app.env.docname].get("finseq_chapter")
    if chapter:
        page = next(doctree.findall(nodes.section), doctree)
        add_head(page, chapter)
        for part in doctree.children:
            if isinstance(part, nodes.Element):
                mark_python(part)
        mark_contents(app.env.tocs[app.env.docname], doctree)


def add_head(page: nodes.Element, chapter: Chapter) -> None:
    """The paragraph that the author marked as the goals moves into it."""
    head = nodes.container(classes=["finseq-head"])
    for marker in [raw for raw in page.findall(nodes.raw) if raw.astext() == _GOALS]:
        goals = marker.parent
        goals.parent.remove(goals)
        head += goals
    head += nodes.raw("", _links(chapter) + _switch(), format="html")
    page.insert(int(isinstance(page, nodes.section)), head)


def _links(chapter: Chapter) -> str:
    number = chapter_number(chapter.page)
    groups = ([x for x in chapter.exercises if x["level"] == level] for level in (*LEVELS, ""))
    html = "".join(_group(group, f"{number}." if number else "") for group in groups if group)
    title = escape(_("Go to an exercise"))
    return (
        '<nav class="finseq-head-links" aria-labelledby="finseq-head-title">'
        f'<b id="finseq-head-title">{title}</b>{html}</nav>'
    )


def _group(exercises: Sequence[Mapping[str, str]], prefix: str) -> str:
    links = " ".join(
        f'<a href="#{x["anchor"]}" title="{escape(x["title"])}"'
        f"{_hidden_with_python([x])}>{prefix}{x['number']}</a>"
        for x in exercises
    )
    level = exercises[0]["levelName"]
    label = f"<span>{escape(level)}</span> " if level else ""
    return f"<div{_hidden_with_python(exercises)}>{label}{links}</div>"


def _hidden_with_python(exercises: Sequence[Mapping[str, str]]) -> str:
    return f' class="{PYTHON}"' * all(x["kind"] == "code" for x in exercises)


def _switch() -> str:
    return button("python", escape(_("Hide the Python")), 'role="switch" aria-checked="false"')
