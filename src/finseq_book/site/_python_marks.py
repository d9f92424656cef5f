"""Give the class `finseq-python` to each part of a chapter that the Python switch hides."""

import re
from collections.abc import Iterator

from docutils import nodes

PYTHON = "finseq-python"
_MARKER = re.compile(r'<(span|details|div) class="python">')
_CODE_EXERCISE = re.compile(r'<div class="finseq-exercise [^<>]* data-kind="code"')
# A cell that is folded away whole is a check for those who read code.
_WHOLE_CELL = {"tag_python", "tag_hide-cell"}
_HOLDERS = (nodes.paragraph, nodes.list_item, nodes.Sequential, nodes.block_quote, nodes.section)


def mark_python(element: nodes.Element) -> bool:
    """Returns whether nothing of `element` is left in sight, in which case it is marked too."""
    if element.get("nb_element") == "cell_code":
        is_hidden = _mark_cell(element)
    elif isinstance(element, nodes.literal_block):
        is_hidden = element.get("language") in ("python", "ipython3")
    elif isinstance(element, _HOLDERS):
        parts = list(_mark_children(element))
        is_hidden = bool(parts) and all(parts)
    else:
        is_hidden = False
    if is_hidden:
        element["classes"].append(PYTHON)
    return is_hidden


def _mark_cell(cell: nodes.Element) -> bool:
    """Its results stay, since the text relies on them, unless the author tags it `python`."""
    has_results = False
    for part in cell.findall(nodes.container):
        if part.get("nb_element") == "cell_code_source":
            part["classes"].append(PYTHON)
        elif part.get("nb_element") == "cell_code_output":
            has_results = bool(part.children)
    asks_for_code = any(_CODE_EXERCISE.search(raw.astext()) for raw in cell.findall(nodes.raw))
    return asks_for_code or not has_results or bool(_WHOLE_CELL & set(cell["classes"]))


def _mark_children(parent: nodes.Element) -> Iterator[bool]:
    """Whether each is hidden. A marker's opening and closing tags are children of their own."""
    tag, depth = "", 0
    for child in list(parent.children):
        html = child.astext() if isinstance(child, nodes.raw) else ""
        if not depth and (marker := _MARKER.match(html)):
            tag = marker[1]
        elif not depth:
            if isinstance(child, nodes.Text):
                yield from [False] * bool(child.strip())
            elif isinstance(child, nodes.Element) and not isinstance(child, nodes.title):
                yield mark_python(child)
            continue
        depth += len(re.findall(rf"<{tag}\b", html)) - html.count(f"</{tag}>")
        if _MARKER.search(html):
            renamed = _MARKER.sub(rf'<\1 class="{PYTHON}">', html)
            parent.replace(child, nodes.raw("", renamed, format="html"))
        yield True


def mark_contents(contents: nodes.Element, page: nodes.Element) -> None:
    """A heading that is hidden leaves the page's contents too."""
    sections = page.findall(nodes.section)
    hidden = {f"#{name}" for x in sections if PYTHON in x["classes"] for name in x["ids"]}
    for entry in contents.findall(nodes.list_item):
        link = next(entry.findall(nodes.reference), None)
        if link is not None and link.get("anchorname") in hidden:
            entry["classes"].append(PYTHON)
