"""A whole book's sources in another language, from its contents and its settings."""

import hashlib
import json
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from finseq_book._banks import bank_in, bank_name
from finseq_book._courses import read_course
from finseq_book._translate.banks import consult_bank
from finseq_book._translate.catalogs import Catalog
from finseq_book._translate.courses import COURSES, translated_course
from finseq_book._translate.messages import Message, Say
from finseq_book._translate.package import package_messages
from finseq_book._translate.pages import translated_page
from finseq_book._translate.workbooks import consult_workbooks

SETTINGS = "book"  # the catalog of the title, the parts' captions and the boxes' titles
PACKAGE = "package"  # and that of the buttons, replies and errors, which only this book keeps
# How a box's title begins: its kind. A translation adds its own in the setting `finseq_boxes`.
BOXES = {
    "A and B": "ab",
    "Example": "example",
    "Predict": "predict",
    "Try": "try",
    "Remember": "remember",
    "Ours": "ours",
    "A slip": "slip",
    "How your exam writes this": "exam",
    "The law": "law",
}


class Book(NamedTuple):
    root: Path
    contents: Path
    settings: Path

    @classmethod
    def at(cls, root: Path, contents: Path | None = None, settings: Path | None = None) -> "Book":
        book = cls(root, contents or root / "_toc.yml", settings or root / "_config.yml")
        if not (book.contents.is_file() and book.settings.is_file()):
            raise ValueError("there is no book here. Go to the folder that holds _toc.yml")
        return book

    def translations(self) -> list[str]:
        return sorted(file.parent.name for file in self.root.glob(f"locale/*/{SETTINGS}.po"))

    def pages(self) -> list[Path]:
        names = _values(_loaded(self.contents), "root", "file")
        files = (self.root / f"{name}{suffix}" for name in names for suffix in (".ipynb", ".md"))
        return [file for file in files if file.exists()]

    def banks(self) -> dict[str, str]:
        """The package of each, by its name."""
        return {bank_name(x): x for x in _values(_loaded(self.settings), "finseq_banks")}

    def courses(self) -> list[str]:
        return list(_values(_loaded(self.settings), "finseq_courses"))

    def catalog(self, language: str, name: str) -> Catalog:
        return Catalog(language, name, self.root / "locale")

    def catalog_names(self) -> list[str]:
        own = [PACKAGE] * any(self.root.glob(f"locale/*/{PACKAGE}.po"))
        return [SETTINGS, *own, *(page.stem for page in self.pages()), *self._beside_pages()]

    def messages(self, name: str) -> list[Message]:
        """What that catalog should hold: in reading order, and each once."""
        found: dict[str, Message] = {}

        def note(message: Message) -> str:
            return found.setdefault(message.text, message).text

        if name == SETTINGS:
            self._configuration("", note)
        elif name == PACKAGE:
            for message in package_messages():
                note(message)
        elif name == COURSES and self.courses():
            for reference in self.courses():
                translated_course(read_course(reference), note)
        elif name in self.banks():
            consult_bank(self.banks()[name], note)
        else:
            page = next(page for page in self.pages() if page.stem == name)
            translated_page(page, "", note)
            consult_workbooks(page, note)
        return list(found.values())

    def write(self, language: str, folder: Path) -> list[str]:
        """Fill `folder` with a book to build or to run. Returns what was left in English."""
        catalogs = [self.catalog(language, SETTINGS)]
        files = self._configuration(language, catalogs[0])
        for page in self.pages():
            catalogs.append(catalog := self.catalog(language, page.stem))
            text = translated_page(page, language, catalog)
            consult_workbooks(page, catalog)
            files[page.relative_to(self.root)] = _stamped(text, page, catalog)
        for name, text in files.items():
            file = folder / name
            if not file.exists() or file.read_text(encoding="utf-8") != text:  # or it is run again
                file.parent.mkdir(parents=True, exist_ok=True)
                file.write_text(text, encoding="utf-8")
        for static in _values(_loaded(self.settings), "html_static_path"):
            shutil.copytree(self.root / static, folder / static, dirs_exist_ok=True)
        for other in [PACKAGE] * (PACKAGE in self.catalog_names()) + self._beside_pages():
            catalogs.append(self.catalog(language, other))
            catalogs[-1].problems_with(self.messages(other))
        return [problem for catalog in catalogs for problem in catalog.problems.values()]

    def _beside_pages(self) -> list[str]:
        """The catalogs of the banks that are translated, and of the courses."""
        banks = [name for name, package in self.banks().items() if not bank_in(package).language]
        return banks + [COURSES] * bool(self.courses())

    def _configuration(self, language: str, say: Say) -> dict[Path, str]:
        contents, settings = _loaded(self.contents), _loaded(self.settings)
        sphinx = settings.setdefault("sphinx", {}).setdefault("config", {})
        worded = [(settings, "title"), (settings, "author")]
        worded += [(sphinx, "nb_code_prompt_show"), (sphinx, "nb_code_prompt_hide")]
        worded += [(part, "caption") for part in contents.get("parts", [])]
        for holder, key in worded:
            if key in holder:
                holder[key] = say(Message(holder[key]))
        note = "How the title of this kind of box begins, in every chapter"
        sphinx["finseq_boxes"] = {say(Message(x, note=note)): kind for x, kind in BOXES.items()}
        sphinx["language"] = language
        settings.setdefault("execute", {})["execute_notebooks"] = "force"
        both = {Path("_toc.yml"): contents, Path("_config.yml"): settings}
        return {name: yaml.safe_dump(value, allow_unicode=True) for name, value in both.items()}


def _stamped(text: str, page: Path, catalog: Catalog) -> str:
    """A notebook must run again when only the translation of one of its exercises has changed."""
    if page.suffix != ".ipynb" or not catalog.path.exists():
        return text
    notebook = json.loads(text)
    sources = page.read_bytes() + catalog.path.read_bytes()
    notebook["metadata"]["finseq_sources"] = hashlib.sha256(sources).hexdigest()[:12]
    return json.dumps(notebook, ensure_ascii=False, indent=1) + "\n"


def _loaded(file: Path) -> Any:
    return yaml.safe_load(file.read_text(encoding="utf-8"))


def _values(tree: Any, *keys: str) -> Iterator[str]:
    """Every text that stands under one of these keys, at any depth."""
    for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree):
        if key in keys:
            yield from [value] if isinstance(value, str) else value
        elif isinstance(value, dict | list):
            yield from _values(value, *keys)
