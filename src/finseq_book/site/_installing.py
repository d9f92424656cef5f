"""Publish the packages as a wheel, and tell each downloaded notebook how to install it."""

import hashlib
import json
import re
import zipfile
from base64 import urlsafe_b64encode
from collections.abc import Iterable
from importlib.metadata import distribution
from importlib.util import find_spec
from pathlib import Path

from finseq_book._hosts.stored_notebook import write_stills
from finseq_book._text.catalog import LOCALE
from finseq_book._text.language import N_, _

_WHEEL = "Wheel-Version: 1.0\nGenerator: finseq\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
_ADVICE = N_(
    "**Before you start.** This notebook needs Python 3.11 or later, and the book's package. The "
    "next cell installs it, and one install serves every chapter. Run that cell, reload this page "
    "of JupyterLab, and choose Run All Cells in the Run menu.\n\n"
    "If the cell cannot find `{wheel}`, add that name to the address of the book's site, download "
    "the file to this notebook's folder, and leave only its name between the quotes. To replace an "
    "older copy of the package, add `--force-reinstall --no-deps`."
)


def publish_wheel(site: Path, courses: Iterable[str]) -> str:
    """Pack the very code that built the site, which may have no checkout. Returns the name.

    `courses` are the packages that hold the exercises which the book's notebooks name.
    """
    installed = distribution("finseq")
    name = f"finseq-{installed.version}"
    about = f"{name}.dist-info"
    files = {f"{about}/METADATA": (installed.read_text("METADATA") or "").encode()}
    files[f"{about}/WHEEL"] = _WHEEL.encode()
    files[f"{about}/licenses/LICENSE"] = (installed.read_text("licenses/LICENSE") or "").encode()
    # All of the distribution, since pip takes this wheel for any other of its name and version.
    ours = (file.parent.name for file in Path(__file__).parents[2].glob("finseq*/__init__.py"))
    for package in sorted({*ours, *courses}):
        spec = find_spec(package)
        assert spec and spec.origin
        folder = Path(spec.origin).parent
        for file in sorted(folder.rglob("*")):
            if file.is_file() and "__pycache__" not in file.parts:
                files[file.relative_to(folder.parent).as_posix()] = file.read_bytes()
    for file in sorted(LOCALE.glob("*/*.po")):  # a checkout keeps them outside the packages
        files[f"finseq_book/locale/{file.relative_to(LOCALE).as_posix()}"] = file.read_bytes()
    record = [f"{path},sha256={_digest(data)},{len(data)}\n" for path, data in files.items()]
    files[f"{about}/RECORD"] = "".join([*record, f"{about}/RECORD,,\n"]).encode()
    wheel = site / f"{name}-py3-none-any.whl"
    with zipfile.ZipFile(wheel, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, data in files.items():
            archive.writestr(path, data)
    return wheel.name


def _digest(data: bytes) -> str:
    return urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()


def add_install_cells(copy: Path, wheel: str, site_address: str) -> None:
    """Begin the site's `copy` of a notebook with them. `page/places.js` corrects the address."""
    notebook = json.loads(copy.read_text(encoding="utf-8"))
    cells = [cell for cell in notebook["cells"] if not _is_ours(cell["metadata"])]
    code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    if not re.search(r"^\s*(from|import) finseq", code, re.MULTILINE):
        return
    address = f"{site_address.rstrip('/')}/{wheel}" if site_address else wheel
    advice = {
        "cell_type": "markdown",
        "metadata": {"finseq_advice": True},
        "source": _(_ADVICE, wheel=wheel),
    }
    install: dict[str, object] = {
        "cell_type": "code",
        "metadata": {"finseq_wheel": wheel},
        "source": f'%pip install --quiet "{address}"',
        "execution_count": None,
        "outputs": [],
    }
    if notebook["nbformat_minor"] >= 5:  # which requires ids, as earlier ones forbid them
        advice["id"], install["id"] = "finseq-advice", "finseq-install"
    notebook["cells"] = [advice, install, *cells]
    write_stills(notebook)  # its author may have answered some, and a translation has no numbers
    copy.write_text(json.dumps(notebook, ensure_ascii=False, indent=1), encoding="utf-8")


def _is_ours(metadata: dict[str, object]) -> bool:
    return "finseq_advice" in metadata or "finseq_wheel" in metadata
