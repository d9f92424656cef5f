"""A file of specs for each chapter, so that a page with a few questions fetches only theirs."""

import hashlib
import json
import shutil
from collections.abc import Sequence
from pathlib import Path

from finseq_book.site._catalogue import Chapter

_FOLDER = "_static/specs"  # not with the scripts, which the editions share


def with_spec_files(chapters: Sequence[Chapter], site: Path, is_needed: bool) -> list[Chapter]:
    shutil.rmtree(site / _FOLDER, ignore_errors=True)
    if not is_needed:
        return list(chapters)
    (site / _FOLDER).mkdir(parents=True)
    return [chapter._replace(spec_file=_published(chapter, site)) for chapter in chapters]


def _published(chapter: Chapter, site: Path) -> str:
    text = json.dumps({x["id"]: x["spec"] for x in chapter.exercises}, ensure_ascii=False).encode()
    file = f"{_FOLDER}/{hashlib.sha256(text).hexdigest()[:12]}.json"
    (site / file).write_bytes(text)
    return file
