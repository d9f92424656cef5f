"""What the site serves but the repository does not hold: pinned, checked and cached."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from collections.abc import Callable, Sequence
from pathlib import Path

from platformdirs import user_cache_path

WEB = Path(__file__).parents[1] / "web"
_LOCK = "package-lock.json"
# name: (version, SHA-256 of the wheel). What comes from npm is pinned in web/.
_WHEELS = {
    "numpy": (
        "2.6.0",
        "25d2d483a1f15de63ea4a840f2ba0995bcf6e752a51394d67d3460632022a7fc",
    ),
    "xlsxwriter": (
        "3.3.7",
        "84de3a3305e003b4d5a8dfaa48af9b62dc0f3c8a216bda967d032e9e6ec738ae",
    ),
}
_LOCKED = json.loads((WEB / _LOCK).read_text(encoding="utf-8"))["packages"]
#: Each package's version, and the hash of its file.
PINS = _WHEELS | {
    path.removeprefix("node_modules/"): (entry["version"], entry["integrity"])
    for path, entry in _LOCKED.items()
    if path
}
_WASM_WHEEL = "--only-binary :all: --platform pyemscripten_2026_0_wasm32 --python-version 3.14"


class BuildError(RuntimeError):
    """The site cannot be made. The message says why."""


def program(name: str) -> str:
    if path := shutil.which(name):
        return path
    raise BuildError(f"{name} was not found on PATH. Building the book needs Node.js 20 or later")


def run(command: Sequence[str | Path], *, given: str = "", folder: Path | None = None) -> str:
    try:
        done = subprocess.run(
            command, input=given, capture_output=True, encoding="utf-8", cwd=folder, timeout=900
        )
    except subprocess.TimeoutExpired:
        raise BuildError(f"{Path(command[0]).name} did not finish in 15 minutes") from None
    if done.returncode:
        raise BuildError(f"{Path(command[0]).name} failed:\n{done.stderr[-3000:]}")
    return done.stdout


def in_node(script: str, *arguments: str | Path, given: str = "") -> str:
    """What one of the scripts in `node/` prints."""
    # Pyodide runs for seconds, so only its busiest machine code repays the time to optimise it.
    node = [program("node"), "--wasm-tiering-budget=200000000"]
    return run([*node, Path(__file__).with_name("node") / script, *arguments], given=given)


def cached(name: str, make: Callable[[Path], None]) -> Path:
    """The cache's folder `name`, filled by `make` the first time. It appears whole, or not."""
    root = Path(os.environ.get("FINSEQ_CACHE") or user_cache_path("finseq")).absolute()
    folder = root / name
    if not folder.exists():
        root.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=root) as scratch:
            draft = Path(scratch, name)
            draft.mkdir()
            make(draft)
            try:
                draft.rename(folder)
            except OSError:
                if not folder.exists():  # else another build got there first
                    raise
    return folder


def package(name: str) -> Path:
    """npm and pip fetch it, so that the user's registry settings apply."""
    return _wheel(name) if name in _WHEELS else node_modules() / name


def node_modules(project: Path = WEB) -> Path:
    """What the project's lock file pins. It is installed in the cache, as ours may be read-only."""

    def install(folder: Path) -> None:
        for name in ("package.json", _LOCK):
            shutil.copyfile(project / name, folder / name)
        options = ["--include=dev", "--include=optional", "--ignore-scripts", "--no-audit"]
        run([program("npm"), "ci", *options, "--no-fund"], folder=folder)

    digest = hashlib.sha256((project / _LOCK).read_bytes()).hexdigest()
    # esbuild's binary is an optional package for one platform.
    return cached(f"npm-{sysconfig.get_platform()}-{digest[:12]}", install) / "node_modules"


def _wheel(name: str) -> Path:
    version, sha256 = _WHEELS[name]

    def download(folder: Path) -> None:
        command = [sys.executable, "-m", "pip", "download", "--no-deps", *_WASM_WHEEL.split()]
        run([*command, f"{name}=={version}"], folder=folder)
        (archive,) = folder.iterdir()
        if (found := hashlib.sha256(archive.read_bytes()).hexdigest()) != sha256:
            raise BuildError(f"{name} {version} has SHA-256 {found}, but {sha256} is pinned")
        with zipfile.ZipFile(archive) as wheel:
            wheel.extractall(folder / "package")
        archive.unlink()

    return cached(f"{name}-{sha256[:12]}", download) / "package"
