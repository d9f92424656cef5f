"""Run notebooks and store their outputs, in the form that the tests compare."""

import os
import re
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from finseq_book._commands.naming import book_pages
from finseq_book._hosts.notebook import NO_WIDGETS
from finseq_book._hosts.stored_notebook import record_numbers, write_stills


def arguments(parser: ArgumentParser) -> None:
    parser.add_argument("notebooks", nargs="*", type=Path, help="default: all of the book's")


def run(options: Namespace) -> None:
    import nbformat
    from nbclient import NotebookClient
    from nbclient.exceptions import CellExecutionError

    os.environ[NO_WIDGETS] = "1"  # a stored widget with no kernel shows as an error
    for path in options.notebooks or _everything():
        notebook = nbformat.read(path, as_version=4)  # type: ignore[no-untyped-call]
        resources = {"metadata": {"path": str(path.parent)}}
        client = NotebookClient(
            notebook, record_timing=False, coalesce_streams=True, resources=resources
        )
        try:
            client.execute()
        except CellExecutionError as error:
            raise RuntimeError(f"{path} failed, and is unchanged:\n{error}") from None
        notebook.metadata = {
            "kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"},
            "language_info": {"name": "python", "pygments_lexer": "ipython3"},
        }
        record_numbers(notebook, path.name)
        write_stills(notebook)
        for cell in notebook.cells:
            if cell.cell_type == "code":
                _fold(cell)
        nbformat.write(notebook, path)  # type: ignore[no-untyped-call]
        print("Refreshed", path)


def _everything() -> list[Path]:
    """A new chapter may not be in the contents yet."""
    found = {*Path("book").glob("*.ipynb"), *Path("notebooks").glob("*.ipynb")}
    found |= {Path(f"{page}.ipynb") for page in book_pages()}
    if not found:
        raise ValueError("there is no book here. Name a notebook, or go to the book's folder")
    return sorted(found)


def _fold(cell: Any) -> None:
    """Tag a cell by what it does, so that no author has to."""
    lines = [line for line in cell.source.splitlines() if line and not line.startswith("#")]
    # A teacher's own exercise holds its answer, and the line that shows one of ours says nothing.
    if any(re.fullmatch(r"@exercise.*|exercises\.\w+", line) for line in lines):
        cell.metadata.update(tags=["remove-input"], jupyter={"source_hidden": True})
    elif lines and ".check(" in lines[-1]:  # the student's own cell, of no use on the site
        cell.metadata.update(tags=["remove-cell"])
    elif "hide-input" in cell.metadata.get("tags", []) or any(
        line.startswith(("@explore", "timeline(", "from finseq_book")) for line in lines
    ):
        marked = ["python"] * ("python" in cell.metadata.get("tags", []))
        cell.metadata.update(tags=["hide-input", *marked], jupyter={"source_hidden": True})
