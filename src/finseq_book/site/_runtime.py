"""Python for the browser, in bundles: first what sliders need, and the rest when it is imported."""

import gzip
import hashlib
import json
import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path

from finseq_book._text.catalog import translations
from finseq_book._text.language import ENGLISH, LANGUAGES
from finseq_book.site._docstrings import docstrings
from finseq_book.site._downloads import PINS, cached, in_node, package

_HERE = Path(__file__).parent
# As published, and as Pyodide names them. Some hosts serve .mjs as a type that no browser will run.
_PYODIDE = {
    "pyodide.js": "pyodide.mjs",
    "pyodide.asm.js": "pyodide.asm.mjs",
    "pyodide.asm.wasm": "pyodide.asm.wasm",
}
_SOLVER = "finseq_book/workbench/_equations/"  # one page needs it, so it is a download of its own
Files = dict[str, bytes]


def publish_runtime(edition: Path, packages: Sequence[Path]) -> str:
    """Write the book's bundles into `edition`. Returns the name of the runtime's folder."""
    library = _library()
    with tempfile.TemporaryDirectory() as scratch:
        sources = (f"source/{folder.name}={folder}" for folder in packages)
        _in_pyodide("book", f"out={scratch}", f"library={library}", *sources)
        in_use = set(Path(scratch, "in-use.txt").read_text(encoding="utf-8").split())
        book = _split(Path(scratch, "book"), in_use)
    libraries: dict[str, Files] = {}
    for folder in sorted(library.iterdir()):
        libraries |= _split(folder, in_use)
    runtime = _runtime(libraries)
    for old in edition.parent.glob("runtime-*"):
        shutil.rmtree(old)
    published = shutil.copytree(runtime, edition.parent / runtime.name)
    for licence in (_HERE / "licences").iterdir():
        shutil.copy(licence, published / f"LICENSE-{licence.name}")

    later = {x: list(map(_module, files)) for x, files in (libraries | book).items() if "rest" in x}
    book["book.bin"]["later.json"] = json.dumps(later).encode()
    documented = json.dumps(docstrings(packages)).encode()
    book["book-rest.bin"]["finseq_book/_cells/docstrings.json"] = documented
    _write_bundles(edition, book)
    listed = [*(published / x for x in (*_PYODIDE, *libraries)), *(edition / x for x in book)]
    listed += (_write_messages(edition, code) for code in LANGUAGES if code != ENGLISH)
    manifest = json.dumps({file.name: _entry(file) for file in listed})
    (edition / "manifest.js").write_text(f"export default {manifest};\n", encoding="utf-8")
    for folder in (edition, published):  # so that Node, in the build's checks, reads .js as modules
        (folder / "package.json").write_text('{"type": "module"}\n', encoding="utf-8")
    return runtime.name


def _in_pyodide(job: str, *mounts: str) -> None:
    in_node("bundle.mjs", package("pyodide"), job, *mounts)


def _name(kind: str, *contents: object) -> str:
    return f"{kind}-{hashlib.sha256(repr(contents).encode()).hexdigest()[:12]}"


def _library() -> Path:
    """Everything but the book, as bytecode, which starts three times as fast as source."""

    def make(folder: Path) -> None:
        sources = (f"source/{name}={package(name)}" for name in ("numpy", "xlsxwriter"))
        _in_pyodide("library", f"out={folder}", *sources)

    recipe = [file.read_bytes() for file in sorted((_HERE / "node").glob("bundle.*"))]
    return cached(
        _name("library", recipe, *map(PINS.get, ("pyodide", "numpy", "xlsxwriter"))), make
    )


def _runtime(bundles: dict[str, Files]) -> Path:
    """It stays the same when the book changes, unless the book imports something new."""

    def make(folder: Path) -> None:
        for name, original in _PYODIDE.items():
            shutil.copy(package("pyodide") / original, folder / name)
        _write_bundles(folder, bundles)
        for name in ("numpy", "xlsxwriter"):
            about = next(package(name).glob("*.dist-info"))
            notices = (x for x in about.rglob("*") if "licen" in str(x.relative_to(about)).lower())
            texts = (notice.read_bytes() for notice in sorted(notices) if notice.is_file())
            (folder / f"LICENSE-{name}.txt").write_bytes(b"\n\n".join(texts))

    names = {bundle: list(files) for bundle, files in bundles.items()}
    return cached(_name("runtime", _library().name, Path(__file__).read_bytes(), names), make)


def _module(path: str) -> str:
    return path.partition(".")[0].removesuffix("/__init__").replace("/", ".")


def _split(folder: Path, in_use: set[str]) -> dict[str, Files]:
    bundles: dict[str, Files] = {}
    for path in sorted(file.relative_to(folder).as_posix() for file in folder.rglob("*.*")):
        owner = "solver" if path.startswith(_SOLVER) else folder.name
        name = owner + ("" if _module(path) in in_use else "-rest") + ".bin"
        bundles.setdefault(name, {})[path] = (folder / path).read_bytes()
    return bundles


def _write_bundles(folder: Path, bundles: dict[str, Files]) -> None:
    """Gzip of a JSON line that lists paths and sizes, then the files. `python.js` unpacks it."""
    for name, files in bundles.items():
        index = json.dumps({path: len(content) for path, content in files.items()}).encode()
        (folder / name).write_bytes(
            gzip.compress(b"".join([index, b"\n", *files.values()]), mtime=0)
        )


def _write_messages(folder: Path, language: str) -> Path:
    file = folder / f"{language}.messages"
    text = json.dumps(translations(language), ensure_ascii=False)
    file.write_bytes(gzip.compress(text.encode(), mtime=0))
    return file


def _entry(file: Path) -> dict[str, str | int]:
    content = file.read_bytes()
    return {
        "path": f"../{file.parent.name}/{file.name}",
        "hash": hashlib.sha256(content).hexdigest(),
        "size": len(content),
        "weight": len(gzip.compress(content, 1)),  # roughly what travels, for showing progress
    }
