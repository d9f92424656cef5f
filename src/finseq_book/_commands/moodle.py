"""Make a Moodle question bank, with a category of variants for each exercise."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from finseq import _checks as check
from finseq_book._commands.choosing import (
    add_choices,
    chosen_seed,
    chosen_with_language,
    default_path,
)
from finseq_book._commands.naming import book_pages
from finseq_book._exercise.exercise import Exercise
from finseq_book._homework.assignment import Assignment
from finseq_book._homework.drawing import draw, shortages
from finseq_book._homework.key import origin
from finseq_book._homework.moodle import bank, with_origin
from finseq_book._homework.moodle_text import front_folder
from finseq_book._homework.tolerance import read_tolerance
from finseq_book._text.language import current, speaking

_MAX_VARIANTS = 1_000


def arguments(parser: ArgumentParser) -> None:
    add_choices(parser)
    parser.add_argument("--variants", type=int, default=30, help="of each exercise (default: 30)")
    parser.add_argument(
        "--site",
        metavar="ADDRESS",
        help="of the published book, for links to its equations (default: its GitHub Pages)",
    )
    parser.add_argument("--out", type=Path, help="the file (default: a new one under homework/)")


def run(options: Namespace) -> None:
    exercises, language = chosen_with_language(options)
    with speaking(language):
        _make(exercises, options)


def _make(exercises: dict[str, Exercise], options: Namespace) -> None:
    count = check.count("variants", options.variants, most=_MAX_VARIANTS)
    tolerance = read_tolerance(options.tolerance)
    site = front_folder(_pages_address() if options.site is None else options.site.strip())
    # A book with no catalogs has one language, and so no folder for it.
    is_translation = Path("locale", current()).is_dir()
    if site and is_translation and not site.endswith(f"/{current()}/"):
        site += f"{current()}/"
    seed = chosen_seed(options)
    drawn = draw(exercises, count, seed)
    work = Assignment(drawn, count, seed, tolerance)
    made = bank(drawn, tolerance, site, book_pages(), _book_title())
    file = options.out or default_path(options, work.code, ".xml")
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(with_origin(made.xml, origin(work)), encoding="utf-8", newline="\n")
    for note in [*shortages(drawn, count), *made.notes]:
        print(note)
    if site:
        print(f"Cited equations link to {site}")
    else:
        print("To link cited equations, give the published book's address with --site.")
    print(f"Wrote {file}: {made.questions} questions, without coding exercises.")


def _book_title() -> str:
    """As its site has it in this language. A notebook on its own has none."""
    import yaml

    from finseq_book._translate.book import SETTINGS
    from finseq_book._translate.catalogs import Catalog
    from finseq_book._translate.messages import Message

    if not (settings := Path("_config.yml")).is_file():
        return ""
    title = str((yaml.safe_load(settings.read_text(encoding="utf-8")) or {}).get("title") or "")
    return title and Catalog(current(), SETTINGS, Path("locale"))(Message(title))


def _pages_address() -> str:
    from finseq_book.site._repository import find_repository

    if not (repository := find_repository(Path.cwd())):
        return ""
    owner, name = repository.name.split("/")
    host = f"{owner.lower()}.github.io"
    return f"https://{host}/" if name.lower() == host else f"https://{host}/{name}/"
