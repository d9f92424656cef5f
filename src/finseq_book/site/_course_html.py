"""Where a reader meets the courses: Start on the front page, and the directive `finseq-course`."""

from collections.abc import Iterator, Mapping, Sequence
from html import escape
from pathlib import PurePosixPath

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective
from sphinx.util.logging import getLogger

from finseq_book._courses import Course, chapters_in, course_file
from finseq_book._text.catalog import LOCALE
from finseq_book._text.formats import number
from finseq_book._text.language import _
from finseq_book._translate.courses import COURSES
from finseq_book.site._catalogue import Chapter
from finseq_book.site._courses import courses_of
from finseq_book.site._elements import STATUS

_ROUTE = "finseq_route"  # marks the node that a course's table will replace


def connect_courses(app: Sphinx) -> None:
    app.add_config_value("finseq_courses", [], "env")
    app.add_directive("finseq-course", _Route)
    app.connect("doctree-read", _note_dependencies)
    app.connect("doctree-resolved", _show_courses)


class _Route(SphinxDirective):
    """A course week by week. It is drawn once every chapter has been read."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        place = nodes.container()
        place[_ROUTE] = self.arguments[0]
        return [place]


def _routes_in(doctree: nodes.document) -> list[nodes.container]:
    return [node for node in doctree.findall(nodes.container) if _ROUTE in node]


def _note_dependencies(app: Sphinx, doctree: nodes.document) -> None:
    if app.env.docname == app.config.root_doc or _routes_in(doctree):
        sources = [*map(course_file, app.config.finseq_courses), *LOCALE.glob(f"*/{COURSES}.po")]
        for file in sources:
            app.env.note_dependency(str(file))


def _show_courses(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    places, is_front = _routes_in(doctree), docname == app.config.root_doc
    if not places and not is_front:
        return
    page = _Page(app, docname)
    courses = {x["id"]: x for x in courses_of(app.config.finseq_courses, page.chapters.values())}
    for place in places:
        if course := courses.get(place[_ROUTE]):
            place.replace_self(list(page.route(course)))
        else:
            getLogger(__name__).info(f"{docname}: this book lacks the course {place[_ROUTE]}")
            place.parent.remove(place)
    title = next(doctree.findall(nodes.title), None)
    if is_front and courses and title is not None:
        title["classes"].append("finseq-above-start")
        title.parent.insert(title.parent.index(title) + 1, _raw(page.start(courses)))


class _Page:
    def __init__(self, app: Sphinx, docname: str) -> None:
        self._app, self._docname = app, docname
        found = (app.env.metadata[page].get("finseq_chapter") for page in app.env.found_docs)
        self.chapters: dict[str, Chapter] = {chapter.page: chapter for chapter in found if chapter}

    def start(self, courses: Mapping[str, Course]) -> str:
        """Written here and not by a script, so that it moves nothing as the page opens."""
        offers = [(x["id"], x["title"], x.get("summary", "")) for x in courses.values()]
        offers.append(("", _("The whole book"), _("Every chapter, in order")))
        buttons = "".join(
            _button(name, f"<b>{escape(title)}</b> <small>{escape(summary)}</small>")
            for name, title, summary in offers
        )
        today, routes = self._address_of("today"), self._address_of("routes")
        first = next(chapters_in(next(iter(courses.values()))))["page"]
        links = [
            f'<a href="{today}#placement">{_("Take the placement paper")}</a>' if today else "",
            f'<a href="{routes}">{_("Compare the courses")}</a>' if routes else "",
        ]
        return (
            '<div class="finseq-choosing finseq-start" id="start" role="group" '
            'aria-labelledby="start--title"><div class="finseq-title" id="start--title">'
            f'{_("What are you studying for?")}</div><div class="finseq-offers">{buttons}</div>'
            f'<div class="finseq-onward"><label>{_("Exam date (optional)")} '
            '<input type="date" name="exam-date" max="9999-12-31"></label>'
            f'<a class="finseq-go" href="{today or escape(self._address(first))}">'
            f"{_('Start || studying')}</a><span>{' '.join(links)}</span></div>{STATUS}</div>"
        )

    def route(self, course: Course) -> Iterator[nodes.Node]:
        if "note" in course:
            yield nodes.paragraph(text=course["note"])
        name = escape(course["title"])
        words = _("Follow this course")
        button = _button(course["id"], words, f'aria-label="{words}: {name}"')
        today = self._address_of("today")
        onward = f'<a class="finseq-go" href="{today}">{_("Go to Today")}</a>' if today else ""
        yield _raw(f'<div class="finseq-choosing finseq-follow">{button}{onward}{STATUS}</div>')
        weeks: list[list[Sequence[nodes.Node]]] = [
            [[nodes.Text(str(count))], self._classes(week), [nodes.Text(week.get("goal", ""))]]
            for count, week in enumerate(course["weeks"], 1)
        ]
        yield _table([_("Week"), _("Two classes"), _("You should leave able to")], weeks)
        if topics := course["topics"]:
            total = sum(topic["weight"] for topic in topics)
            shares = (_share(x["title"], x["weight"] / total) for x in topics)
            text = _("Its topics, with their weights: {topics}.", topics="; ".join(shares))
            yield nodes.paragraph(text=text)
        if skipping := [chapter for chapter in chapters_in(course) if chapter["skip"]]:
            yield nodes.paragraph(text=_("It skips these sections, and their exercises:"))
            yield nodes.bullet_list("", *(self._skipped(x["page"], x["skip"]) for x in skipping))

    def _classes(self, week: Course) -> list[nodes.Node]:
        classes = [self._link(x["page"], self.chapters[x["page"]].title) for x in week["chapters"]]
        if practice := week.get("practice"):
            classes.append(nodes.Text(_("practice exam") if practice == "exam" else _("problems")))
        elif len(classes) == 1:
            classes.append(nodes.Text(_("both classes")))
        return _joined(classes, ", ")

    def _skipped(self, page: str, anchors: Sequence[str]) -> nodes.list_item:
        chapter = self.chapters[page]
        links = _joined([self._link(page, chapter.sections[x], f"#{x}") for x in anchors], "; ")
        return nodes.list_item("", nodes.paragraph("", f"{chapter.title} › ", *links))

    def _link(self, page: str, words: str, anchor: str = "") -> nodes.Node:
        return nodes.reference("", words, internal=True, refuri=self._address(page) + anchor)

    def _address(self, page: str) -> str:
        return self._app.builder.get_relative_uri(self._docname, page)

    def _address_of(self, name: str) -> str:
        """Ready for HTML, or empty if the book has no page of that name."""
        pages = sorted(x for x in self._app.env.found_docs if PurePosixPath(x).name == name)
        return escape(self._address(pages[0])) if pages else ""


def _share(topic: str, share: float) -> str:
    return _("{topic}, {percent}%", topic=topic, percent=number(100 * share, 0))


def _button(course: str, html: str, attributes: str = "") -> str:
    state = f'data-course="{escape(course)}" aria-pressed="false"'
    return f'<button type="button" {state} {attributes}>{html}</button>'


def _raw(html: str) -> nodes.raw:
    return nodes.raw("", html, format="html")


def _joined(parts: Sequence[nodes.Node], separator: str) -> list[nodes.Node]:
    return [node for part in parts for node in (nodes.Text(separator), part)][1:]


def _table(heads: Sequence[str], rows: Sequence[Sequence[Sequence[nodes.Node]]]) -> nodes.table:
    def row(cells: Sequence[Sequence[nodes.Node]]) -> nodes.row:
        return nodes.row("", *(nodes.entry("", nodes.paragraph("", "", *cell)) for cell in cells))

    columns = [nodes.colspec(colwidth=1) for _head in heads]
    head = nodes.thead("", row([[nodes.Text(words)] for words in heads]))
    group = nodes.tgroup("", *columns, head, nodes.tbody("", *map(row, rows)), cols=len(heads))
    return nodes.table("", group, classes=["colwidths-auto"])
