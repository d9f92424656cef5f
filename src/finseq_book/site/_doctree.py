"""Turn what reads well in a notebook into what the site shows."""

import json
import re
from collections.abc import Mapping

from docutils import nodes

from finseq_book._explore.explorer import Explorer
from finseq_book._hosts.packing import OUTDATED, REFRESH, spec_from, stored_in
from finseq_book._hosts.unpacking import unpack
from finseq_book._text.chapters import chapter_number
from finseq_book._translate.book import BOXES
from finseq_book.site._downloads import BuildError
from finseq_book.site._exercise_html import exercise_html
from finseq_book.site._explorer_html import explorer_html


def make_panels(doctree: nodes.document, docname: str) -> dict[str, str]:
    """Replace each still with a panel that can go live. Returns each spec, by what was stored."""
    chapter = chapter_number(docname)
    specs: dict[str, str] = {}
    names: set[str] = set()
    exercises = 0
    for raw in list(doctree.findall(nodes.raw)):
        if raw.astext().startswith('<div class="finseq-help-'):  # JupyterLab saved it under a still
            raw.replace_self(nodes.raw("", "", format="html"))
        for stored in stored_in(raw.astext()):
            fields = json.loads(stored)
            try:
                item = unpack(spec := spec_from(stored))
                if item.name in names:
                    raise ValueError(f"two functions are called {item.name}; rename one")
                if isinstance(item, Explorer):
                    repr(item.first_view)  # raises if the defaults are refused
                    html = explorer_html(item, spec)
                else:
                    exercises += item.is_numbered
                    number = f"{chapter}.{exercises}" if chapter else str(exercises)
                    html = exercise_html(item, spec, number)
            except Exception as error:
                name = fields.get("name") or fields["id"]
                fault = f"{docname}: {name} cannot go on the site: {error}"
                is_old = "source" in fields and isinstance(error, OUTDATED)
                raise BuildError(f"{fault}. {REFRESH}" if is_old else fault) from error
            names.add(item.name)
            specs[stored] = spec
            raw.replace_self(nodes.raw("", html, format="html"))
    return specs


def make_boxes(doctree: nodes.document, more: Mapping[str, str]) -> None:
    """A quotation that opens in bold is a box. Its kind is in the table, or is its first word."""
    kinds = {**BOXES, **more}
    for quotation in doctree.findall(nodes.block_quote):
        opening = next((text for text in quotation.findall(nodes.Text) if text.strip()), None)
        if opening is not None and isinstance(opening.parent, nodes.strong):
            titles = [title for title in kinds if re.match(rf"{re.escape(title)}(?!\w)", opening)]
            kind = kinds[max(titles, key=len)] if titles else nodes.make_id(opening.split()[0])
            quotation["classes"] += ["finseq-box", f"finseq-box-{kind}"]
            quotation["classes"] += ["finseq-example"] * (kind == "example")


def describe_pictures(doctree: nodes.document) -> None:
    """A still figure's plain-text output is its alternative text."""
    for output in doctree.findall(nodes.container):
        if output.get("nb_element") == "mime_bundle":
            text = next(output.findall(nodes.literal_block), None)
            for image in output.findall(nodes.image):
                if text is not None and not text.astext().startswith("<"):
                    image["alt"] = text.astext()
                    image["classes"].append("finseq-still")
