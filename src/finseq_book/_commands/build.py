"""Build the site: the English edition, and each translation in a folder of it, such as es/."""

import os
import shutil
import subprocess
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

JUPYTER_BOOK = [sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build"]
_WARNINGS_SHOWN = 20


def arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--languages", nargs="*", help="the translations to build, if any (default: all)"
    )
    parser.add_argument("--toc", type=Path, help="default: _toc.yml")
    parser.add_argument("--config", type=Path, help="default: _config.yml")
    parser.add_argument("--out", type=Path, default=Path(), help="the folder that gets _build/")


def run(options: Namespace) -> None:
    from finseq_book._translate.book import Book
    from finseq_book.site._editions import ORIGINAL, TRANSLATIONS, add_edition, lend_runtime
    from finseq_book.site._offline import write_listing

    book = Book.at(Path.cwd(), options.toc, options.config)
    languages = book.translations() if options.languages is None else options.languages
    site = options.out / "_build/html"
    for language in {*book.translations(), *languages}:
        shutil.rmtree(site / language, ignore_errors=True)
    told = {TRANSLATIONS: " ".join(languages), ORIGINAL: str(book.root)}
    files: list[str | Path] = ["--toc", book.contents, "--config", book.settings]
    _build([book.root, *files, "--path-output", options.out], told)
    for language in languages:
        sources = options.out / "_build" / language
        problems = book.write(language, sources)
        lend_runtime(site, sources / "_build/html")
        _build([sources], told)
        add_edition(sources / "_build", site / language)
        write_listing(site, site / language)
        if problems:
            count = f"{len(problems)} messages are shown in English. `make translate` lists them"
            warnings = (f"WARNING: {x:.200}" for x in [*problems[:_WARNINGS_SHOWN], count])
            print(*warnings, sep="\n", file=sys.stderr)


def _build(arguments: list[str | Path], told: dict[str, str]) -> None:
    command = [*JUPYTER_BOOK, *arguments, "--warningiserror", "--keep-going"]
    if subprocess.run(command, env=os.environ | told).returncode:
        raise RuntimeError(f"the book in {arguments[0]} did not build")
