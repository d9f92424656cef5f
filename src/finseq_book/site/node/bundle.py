"""Runs inside Pyodide at build time, since bytecode belongs to one Python version."""

import ast
import marshal
import sys
import warnings
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path

OUT, SOURCE = Path("/out"), Path("/source")
UNUSED_NUMPY = {"tests", "testing", "f2py", "_pyinstaller", "conftest.py"}
UNUSED_STDLIB = ("_pyrepl/", "xmlrpc/", "wsgiref/", "multiprocessing/", "sqlite3/", "unittest/")
NOT_FOR_BROWSERS = {"site", "_commands", "widgets.py", "explorer_panel.py", "exercise_panel.py"}
# The first download is whatever importing these brings in. The last two load on first use.
FOR_SLIDERS = (
    *("finseq_book._hosts.unpacking", "finseq_book._hosts.on_demand", "finseq_book.workbench"),
    *("numpy.fft", "_colorize"),
)


def put_off(statement: str) -> tuple[str, str]:
    """A cut that leaves this import of a module until one of the module's names is wanted."""
    name = statement.split()[-1]
    return (
        f"\n{statement}\n",
        "\nclass _PutOff:\n"
        "    def __getattr__(self, name):\n"
        f"        {statement}\n"
        f"        return getattr({name}, name)\n"
        f"{name} = _PutOff()\n",
    )


# What the libraries would load at the start, though no slider has a use for it. NumPy would load
# its masked arrays only to learn that an array has no mask. Pyodide goes without its event loop and
# its installer. Its core insists on importing asyncio, so it gets an empty one, which is dropped.
CUTS = {
    "numpy/linalg/_linalg.py": [put_off("from numpy.linalg import _umath_linalg")],
    "numpy/_core/_methods.py": [put_off("import pickle")],
    "numpy/lib/_format_impl.py": [put_off("import pickle")],
    "numpy/lib/_npyio_impl.py": [put_off("import pickle")],
    "numpy/lib/_arraysetops_impl.py": [
        ("np.ma.is_masked(ar)", "(hasattr(ar, '_mask') and np.ma.is_masked(ar))")
    ],
    "numpy/lib/_utils_impl.py": [
        put_off("import platform"),
        ("np.ma.isMaskedArray(n)", "hasattr(n, '_mask') and np.ma.isMaskedArray(n)"),
    ],
    "traceback.py": [put_off("import _colorize")],
    "calendar.py": [put_off("import locale as _locale")],
    "urllib/parse.py": [put_off("import ipaddress")],
    "_pyodide/__init__.py": [
        (
            "from . import _base, _importhook\n",
            "import sys\n"
            "sys.modules['asyncio'] = type(sys)('asyncio')\n"
            "from . import _base, _importhook\n",
        )
    ],
    "pyodide/__init__.py": [
        (
            "from .webloop import _initialize_event_loop\n",
            "def _initialize_event_loop():\n    del __import__('sys').modules['asyncio']\n",
        )
    ],
}
STAND_INS = {
    "numpy/_core/_add_newdocs.py": "",
    "numpy/_core/_add_newdocs_scalars.py": "",
    "pyodide/_package_loader.py": "import pathlib\n"
    "SITE_PACKAGES = DSO_DIR = pathlib.Path('/lib')\n"
    "def init_loaded_packages(): pass\n",
}
# One explorer needs a fraction of the book's packages, so they import each name when it is wanted.
PACKAGES = ("finseq", "finseq_book")
ON_FIRST_USE = """
__all__ = list(_HOMES)
def __getattr__(wanted):
    for name, home in _HOMES.items():
        if wanted in (name, home.split(".")[1]):
            globals()[name] = getattr(__import__(home, fromlist=[name]), name)
    if wanted not in globals():
        raise AttributeError(f"module {__name__!r} has no attribute {wanted!r}")
    return globals()[wanted]
"""


def lazily(source: bytes) -> bytes:
    imports = (node for node in ast.parse(source).body if isinstance(node, ast.ImportFrom))
    homes = {alias.name: node.module for node in imports for alias in node.names}
    return f"_HOMES = {homes!r}{ON_FIRST_USE}".encode()


def write(folder: str, name: str, content: bytes) -> None:
    """Python's source is written as bytecode, without docstrings."""
    for cut in CUTS.get(name, []):
        old, new = (text.encode() for text in cut)
        if content.count(old) != 1:
            raise ValueError(
                f"The patch to {name} no longer matches: it needs one {old.decode()!r}"
            )
        content = content.replace(old, new)
    if name.endswith(".py"):
        code = compile(STAND_INS.get(name, content), name, "exec", dont_inherit=True, optimize=2)
        name, content = name + "c", MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
    (OUT / folder / name).parent.mkdir(parents=True, exist_ok=True)
    (OUT / folder / name).write_bytes(content)


def files(root: Path, pattern: str, unused: set[str]) -> dict[str, bytes]:
    found = (file for file in sorted(root.glob(pattern)) if not unused & set(file.parts))
    return {file.relative_to(root).as_posix(): file.read_bytes() for file in found}


def library() -> None:
    """The standard library, NumPy and XlsxWriter, each in a folder."""
    from zipfile import ZipFile  # here, or `book` would count it as in use

    with ZipFile(next(path for path in sys.path if path.endswith(".zip"))) as stdlib:
        for name in stdlib.namelist():
            if name.endswith(".py") and not name.startswith(UNUSED_STDLIB):
                write("stdlib", name, stdlib.read(name))
    numpy = files(SOURCE / "numpy", "numpy/**/*.py", UNUSED_NUMPY)
    numpy |= files(SOURCE / "numpy", "numpy/**/*.so", UNUSED_NUMPY)
    for name, content in numpy.items():
        if "_tests." not in name and "lapack_lite" not in name:
            write("numpy", name, content)
    for name, content in files(SOURCE / "xlsxwriter", "xlsxwriter/*.py", set()).items():
        write("xlsxwriter", name, content)
    for name in CUTS | STAND_INS:
        if not any(OUT.glob(f"*/{name}c")):
            raise ValueError(f"The patch to {name} no longer matches: there is no such file")


def book() -> None:
    """The book's packages, and a list of the modules that sliders and exercises load."""
    for name, content in files(SOURCE, "**/*.py", NOT_FOR_BROWSERS).items():
        is_package = name.removesuffix("/__init__.py") in PACKAGES
        write("book", name, lazily(content) if is_package else content)
    sys.path.insert(0, str(OUT / "book"))
    list(import_module("finseq_book._hosts.on_demand").importing())
    for module in FOR_SLIDERS:
        import_module(module)
    warnings.formatwarning("A warning loads what shows its line", UserWarning, "chapter", 1)
    # A frozen module is inside Python's binary, so its file is never read.
    in_use = (name for name, module in sys.modules.items() if not is_frozen(module))
    (OUT / "in-use.txt").write_text("\n".join(sorted(in_use)))


def is_frozen(module: object) -> bool:
    return getattr(getattr(module, "__spec__", None), "origin", None) == "frozen"
