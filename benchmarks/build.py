"""A clean build, with every notebook run and the downloads already cached."""

import shutil
import subprocess
import sys
import time

from benchmarks import report
from chapters import CHAPTERS, ROOT


def build(*translations: str) -> None:
    """The English edition, and any that are named."""
    command = [sys.executable, "-m", "finseq_book", "build", "--languages", *translations]
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)


def run() -> None:
    for folder in ("html", ".doctrees", "jupyter_execute"):
        shutil.rmtree(ROOT / "_build" / folder, ignore_errors=True)
    start = time.perf_counter()
    build()
    seconds = time.perf_counter() - start
    each = seconds / len(CHAPTERS)
    report("Clean build, a chapter", f"{each:.1f} s ({seconds:.0f} s in all)", "6 s", each <= 6)
