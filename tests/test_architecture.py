"""Imports point one way, stay light, and export only what is documented."""

import ast
import doctest
import importlib
import re
import subprocess
import sys
from graphlib import TopologicalSorter

import pytest

import finseq
import finseq_book
from chapters import CHAPTERS, ROOT

SOURCE = ROOT / "src"
MODULES = {
    ".".join(path.relative_to(SOURCE).with_suffix("").parts).removesuffix(".__init__"): path
    for path in sorted(SOURCE.rglob("*.py"))
    if path.parent.name != "node" and path.stem != "__main__"
}
# From the top layer down. A module belongs to the first prefix that fits it.
FOLDERS = [
    "_commands",
    "site",
    "_homework",
    "_class",
    "_set_work",
    "_decorators",
    "_course",
    "_translate",
    "_banks",
    "_workbooks",
    "_cells",
    "workbench",
    "_hosts",
]
FOLDERS += ["_kinds", "_exercise", "_working", "_explore", "_draw", "_text"]
LAYERS = ["finseq_course", *(f"finseq_book.{folder}" for folder in FOLDERS), "finseq.models"]
LAYERS += ["finseq"]


def layer(module):
    fits = (n for n, name in enumerate(LAYERS) if f"{module}.".startswith(f"{name}."))
    return next(fits, len(LAYERS))


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "imports are absolute"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def imported_modules(path):
    names = (name if name in MODULES else name.rpartition(".")[0] for name in imports(path))
    return {name for name in names if name in MODULES}


def test_imports_point_one_way():
    upward = {
        (module, name)
        for module, path in MODULES.items()
        for name in imported_modules(path)
        if layer(name) < layer(module) and module not in ("finseq", "finseq_book")
    }
    assert upward == set()


def code_of(path):
    """Its names and strings. A docstring, a comment or an option's help may give an example."""
    tree = ast.parse(path.read_text(encoding="utf-8"))
    for node in ast.walk(tree):
        match node:
            case ast.Expr(ast.Constant() as example) | ast.keyword(
                "help", ast.Constant() as example
            ):
                example.value = ""
    return ast.unparse(tree)


def test_the_engine_needs_no_chapter():
    chapters = [path.stem for path in CHAPTERS]
    names = [r"finseq_course\b", *chapters, *(f"ch{x.replace('-', '_')}" for x in chapters)]
    this_book = re.compile("|".join([*names, r"\b[Cc]h(?:apter|\.) \d+"]))
    found = {
        module: named
        for module, path in MODULES.items()
        if not module.startswith("finseq_course") and (named := this_book.findall(code_of(path)))
    }
    assert found == {}


def test_nothing_imports_in_a_circle():
    TopologicalSorter({name: imported_modules(path) for name, path in MODULES.items()}).prepare()


def test_finseq_book_has_two_public_modules():
    inside = (name for name in MODULES if name.startswith("finseq_book.") and "._" not in name)
    assert set(inside) == {"finseq_book.site", "finseq_book.workbench"}


def test_the_sequence_knows_no_finance():
    ours = {name for name in imports(MODULES["finseq.sequence"]) if name.startswith("finseq")}
    assert all(
        name.startswith(("finseq._checks", "finseq._errors", "finseq._terms")) for name in ours
    )


def test_importing_loads_numpy_and_nothing_else():
    code = (
        "import sys; before = set(sys.modules); import finseq, finseq_book.workbench;"
        "print(*{m.split('.')[0] for m in set(sys.modules) - before} - sys.stdlib_module_names)"
    )
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert {name for name in loaded.split() if name[0] != "_"} == {"finseq", "finseq_book", "numpy"}


def test_the_api_page_lists_every_export():
    page = (ROOT / "book/api.md").read_text(encoding="utf-8")
    listed = re.findall(r"\.\. (?:autofunction|autoclass|data):: (\w+)", page)
    assert sorted(listed) == sorted(finseq.__all__ + finseq_book.__all__)


@pytest.mark.parametrize(
    "name", [m for m, path in MODULES.items() if ">>>" in path.read_text("utf-8")]
)
def test_docstring_examples(name):
    failed, tried = doctest.testmod(importlib.import_module(name))
    assert tried and not failed
