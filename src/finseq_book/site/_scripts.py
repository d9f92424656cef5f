"""Bundle the modules of `web/` with esbuild."""

import json
import re
import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from finseq_book.site._downloads import PINS, WEB, in_node, node_modules
from finseq_book.site._special_pages import APART, SPECIAL_PAGES

EDITOR = WEB / "cells/editor.mjs"
INLINE = "inline.js"
_LECTURE = ("index.js", "style.css")
SERVICE_WORKER = "offline-worker.js"
# Notebooks write the annuity angle in a form that JupyterLab draws; the site can join its corner.
ANGLE = r"\\overline\{((?:[^{}]|\{[^{}]*\})*)\}(?:\||\\vert)"


def publish_scripts(edition: Path, folders: Mapping[str, str]) -> None:
    """`page.js` is written last. `folders` gives the name of each folder beside `edition`."""
    shutil.copytree(WEB / "worker", edition, dirs_exist_ok=True)  # browsers load these as modules
    build = {"folders": {name: f"../{folder}/" for name, folder in folders.items()}, "angle": ANGLE}
    names = [page.name for page in SPECIAL_PAGES if not page.loads_after]
    later = {x.name: f"special/{x.name}/index.js" for x in SPECIAL_PAGES if x.loads_after}
    # Classic scripts: a module would not load from file://, and so could not say why not.
    classic = {"format": "iife", "define": {"FINSEQ_BUILD": json.dumps(build)}}
    _bundle(
        {"entryPoints": ["cells/runner.js", "cells/output.js"], "outdir": edition, "format": "esm"},
        {
            "entryPoints": [{"in": f"lecture/{x}", "out": "lecture"} for x in _LECTURE],
            "outdir": edition,
            "format": "esm",
        },
        classic | {"entryPoints": later, "outdir": edition},
        classic
        | {"entryPoints": ["inline/index.js"], "outfile": edition / INLINE, "globalName": "finseq"},
        classic
        | {"entryPoints": ["offline/service_worker.js"], "outfile": edition / SERVICE_WORKER},
        classic | _starting(names, edition / "special.js"),
        classic | _starting([name for name in names if name not in APART], edition / "page.js"),
    )


def _starting(names: Sequence[str], file: Path) -> dict[str, Any]:
    """The options for a page's script that can start these special pages."""
    imports = (f'import * as page{n} from "./special/{x}/index.js";' for n, x in enumerate(names))
    starts = ", ".join(f'"{name}": page{n}.start' for n, name in enumerate(names))
    start = 'import { startPage } from "./page/start.js";'
    entry = "\n".join([start, *imports, f"startPage({{{starts}}});"])
    return {"stdin": {"contents": entry, "resolveDir": WEB}, "outfile": file, "minify": True}


def bundle_editor(folder: Path) -> None:
    """Writes `editor.js`, which is CodeMirror with our settings for it, and its licences."""
    banner = {"js": "/* CodeMirror: see LICENSE.txt, beside this file. */"}
    options = {"format": "esm", "minify": True, "banner": banner}
    inputs = _bundle(options | {"entryPoints": [EDITOR], "outfile": folder / "editor.js"})
    names = set(re.findall(r"node_modules/((?:@[^/]+/)?[^/]+)", " ".join(inputs)))
    licences = (
        f"{name}@{PINS[name][0]}\n\n{(node_modules() / name / 'LICENSE').read_text('utf-8')}"
        for name in sorted(names)
    )
    (folder / "LICENSE.txt").write_text("\n\n".join(licences), encoding="utf-8")


def _bundle(*bundles: Mapping[str, Any]) -> list[str]:
    """Each is a set of esbuild's options. Returns the files that went into them."""
    # Given here, so that no tsconfig.json in a folder above the package has a say.
    strict = {"compilerOptions": {"alwaysStrict": True}}
    common = {"bundle": True, "absWorkingDir": WEB, "tsconfigRaw": strict}
    given = json.dumps([{**common, **bundle} for bundle in bundles], default=str)
    return list(json.loads(in_node("esbuild.mjs", node_modules(), given=given)))
