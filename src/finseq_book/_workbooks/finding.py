"""From a page to its workbooks: the `WORKBOOKS` in `workbooks.py` of the package that it imports.

The page `NN-some-name` is the chapter whose package is `chNN_some_name`. A page of another name
that borrows that chapter's exercises has none of its workbooks.
"""

import re
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from finseq_book._workbooks.workbook import Workbook


def package_of(page: Path) -> str | None:
    name = "ch" + page.stem.replace("-", "_")
    importing = rf"from (\w[\w.]*) import {re.escape(name)}\b"
    found = re.search(importing, page.read_text(encoding="utf-8-sig"))
    return f"{found[1]}.{name}" if found else None


def workbooks_of(page: Path) -> list[Workbook]:
    package = package_of(page)
    return workbooks_in(package) if package else []


def workbooks_in(package: str) -> list[Workbook]:
    """Each knows its chapter, and the `TITLE` of the package that holds the chapters."""
    if not _has_workbooks(package):
        return []
    course, _dot, name = package.rpartition(".")
    chapter, title = name.removeprefix("ch").replace("_", "-"), import_module(course).TITLE
    return [
        workbook if workbook.chapter else workbook._replace(chapter=chapter, book=title)
        for workbook in import_module(f"{package}.workbooks").WORKBOOKS
    ]


def _has_workbooks(package: str) -> bool:
    try:
        return bool(find_spec(f"{package}.workbooks"))
    except ModuleNotFoundError:  # the chapter is a single module, or only its kernel can import it
        return False
