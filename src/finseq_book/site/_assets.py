"""The files that pages load. A folder is named by its contents, so no cache serves a stale one."""

import hashlib
import shutil
from collections.abc import Iterable
from pathlib import Path

import finseq
from finseq_book._draw.palette import stylesheet
from finseq_book._text.catalog import LOCALE
from finseq_book.site import _scripts
from finseq_book.site._downloads import PINS, WEB, cached, package
from finseq_book.site._runtime import publish_runtime
from finseq_book.site._special_pages import APART

HERE = Path(__file__).parent
STATIC = "_static/finseq"
_PACKAGES = (Path(finseq.__file__).parent, HERE.parent)
_MATHJAX_FONT = "@mathjax/mathjax-newcm-font"
_FONTS = {family: f"@fontsource-variable/{family}" for family in ("source-serif-4", "inter")}


def _digest(files: Iterable[Path], *pins: str) -> str:
    digest = hashlib.sha256(repr([PINS[name] for name in pins]).encode())
    for file in sorted(files):
        digest.update(file.name.encode() + file.read_bytes())
    return digest.hexdigest()[:12]


def edition_name() -> str:
    files = (file for root in _PACKAGES for file in root.rglob("*"))
    code = [file for file in files if file.suffix in (".py", ".js", ".mjs", ".css", ".json")]
    return "edition-" + _digest([*code, *LOCALE.glob("*/package.po")])


def mathjax() -> Path:
    def make(folder: Path) -> None:
        source = package("mathjax")
        parts = "startup.js core.js node-main.js node-main.cjs LICENSE"
        for name in f"{parts} output/chtml.js a11y/assistive-mml.js adaptors/liteDOM.js".split():
            (folder / name).parent.mkdir(exist_ok=True)
            shutil.copy(source / name, folder / name)
        shutil.copytree(source / "input", folder / "input")
        shutil.copytree(package(_MATHJAX_FONT) / "chtml", folder / "font/chtml")
        shutil.copy(package(_MATHJAX_FONT) / "chtml.js", folder / "font")
        shutil.copy(source / "LICENSE", folder / "font")  # the font is Apache-2.0 too

    return cached("mathjax-" + _digest([], "mathjax", _MATHJAX_FONT), make)


def editor() -> Path:
    recipe = [_scripts.EDITOR, Path(_scripts.__file__), WEB / "package-lock.json"]
    return cached("editor-" + _digest(recipe), _scripts.bundle_editor)


def fonts() -> Path:
    def make(folder: Path) -> None:
        for family, name in _FONTS.items():
            shutil.copy(package(name) / "LICENSE", folder / f"LICENSE-{family}.txt")
            for font in (package(name) / "files").glob(f"{family}-latin-wght-*.woff2"):
                shutil.copy(font, folder)

    return cached("fonts-" + _digest([], *_FONTS.values()), make)


def publish(static: Path) -> None:
    """Fill `static`, the site's own folder of assets, and clear out older editions."""
    copies = {mathjax().name: mathjax(), editor().name: editor(), "fonts": fonts()}
    edition = static / edition_name()
    for old in static.glob("*"):
        if old.name not in (*copies, edition.name) and not old.match("runtime-*"):
            shutil.rmtree(old)
    for name, folder in copies.items():
        shutil.copytree(folder, static / name, dirs_exist_ok=True)
    if (edition / "page.js").exists():  # written last
        return
    edition.mkdir(exist_ok=True)
    runtime = publish_runtime(edition, _PACKAGES)
    (edition / "homework.css").write_text(stylesheet("homework"), encoding="utf-8")
    sheets = {"page.css": stylesheet("site"), "special.css": ""}
    for sheet in sorted(WEB.glob("special/*/style.css")):
        name = "special.css" if sheet.parent.name in APART else "page.css"
        sheets[name] += sheet.read_text(encoding="utf-8")
    for name, css in sheets.items():
        (edition / name).write_text(css, encoding="utf-8")
    folders = {"runtime": runtime, "mathjax": mathjax().name, "editor": editor().name}
    _scripts.publish_scripts(edition, folders)
