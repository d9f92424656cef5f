"""What lets a reader install the book and keep it offline. See docs/offline.md."""

import hashlib
import json
import re
import shutil
import zlib
from concurrent.futures import ThreadPoolExecutor
from mimetypes import MimeTypes
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config

from finseq_book.site._assets import HERE, STATIC
from finseq_book.site._editions import is_translation
from finseq_book.site._scripts import SERVICE_WORKER

LISTING = "offline.json"
_MANIFEST = "manifest.webmanifest"
_ICON_SIZES = (192, 512)
_PANEL = b'<div class="finseq-offline"'
# No page asks for these, or only until Python has come. A host may leave out hidden files.
_LEFT_OUT = re.compile(
    r"(^|/)\.|\.(map|po|mo|inv|whl)$|/views-\w+\.json$|(^|/)_static/[^/]*\.html$"
    rf"|/mathjax-\w+/(node-main|input/(asciimath|mml))|(^|/)({LISTING}|{SERVICE_WORKER})$"
)
_TYPES = MimeTypes()  # Python's own table, and not the machine's, which may be wrong about scripts


def connect_offline(app: Sphinx) -> None:
    app.connect("config-inited", _add_icons)
    app.connect("html-page-context", _link_manifest)
    app.connect("build-finished", _publish, priority=950)  # once every other file is written


def _add_icons(app: Sphinx, config: Config) -> None:
    """First, so that a book's own icons of the same names replace them."""
    config.html_static_path = [str(HERE / "icons"), *config.html_static_path]


def _link_manifest(app: Sphinx, page: str, _: str, context: dict[str, Any], *__: Any) -> None:
    manifest, icon = (
        context["pathto"](file, resource=True) for file in (_MANIFEST, "_static/icon-192.png")
    )
    links = f'<link rel="manifest" href="{manifest}"><link rel="apple-touch-icon" href="{icon}">'
    context["metatags"] = context.get("metatags", "") + links


def _publish(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    site = Path(app.outdir)
    manifest = web_manifest(app.config.html_title, app.config.language)
    (site / _MANIFEST).write_text(json.dumps(manifest, ensure_ascii=False), encoding="utf-8")
    shutil.copy(site / STATIC / app.config.finseq_edition / SERVICE_WORKER, site)
    if not is_translation(app.config.language):  # that is listed once it is in its place
        write_listing(site, site)


def web_manifest(title: str, language: str) -> dict[str, Any]:
    """It has no `id`, which would be read from the origin, and so be the same for every book."""
    icons = [
        {"src": f"_static/icon-{size}.png", "sizes": f"{size}x{size}", "type": "image/png"}
        for size in _ICON_SIZES
    ]
    return {
        "name": title,
        "lang": language,
        "start_url": "./",
        "scope": "./",
        "display": "standalone",
        "background_color": "#ffffff",
        "icons": [*icons, icons[-1] | {"purpose": "maskable"}],
    }


def write_listing(book: Path, edition: Path) -> None:
    """List an edition's own and shared files, if one of its pages offers to save them."""
    others = [static.parent for static in edition.glob("*/_static")]
    found = {*edition.rglob("*"), *(book / STATIC).rglob("*")}
    files = sorted(
        file
        for file in found
        if file.is_file()
        and not any(map(file.is_relative_to, others))
        and not _LEFT_OUT.search(file.relative_to(book).as_posix())
    )
    if not any(_PANEL in file.read_bytes() for file in files if file.suffix == ".html"):
        return
    with ThreadPoolExecutor() as pool:
        entries = list(pool.map(lambda file: _entry(file, book), files))
    build = hashlib.sha256(json.dumps(entries).encode()).hexdigest()[:12]
    (edition / LISTING).write_text(json.dumps({"build": build, "files": entries}), encoding="utf-8")


def _entry(file: Path, book: Path) -> dict[str, str | int]:
    content = file.read_bytes()
    return {
        "path": file.relative_to(book).as_posix(),
        "hash": hashlib.sha256(content).hexdigest(),
        "type": _TYPES.guess_type(file.name)[0] or "application/octet-stream",
        "size": len(content),
        "weight": len(zlib.compress(content, 4)),  # about what travels
    }
