"""The zip of hand-ins that a learning platform gives, and the zip of marked work that goes back."""

import json
import re
import zlib
from collections.abc import Iterator, Mapping
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

_LITTER = re.compile(r"(^|/)(__MACOSX/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)", re.IGNORECASE)
_DAMAGE = (BadZipFile, EOFError, NotImplementedError, OSError, ValueError, zlib.error)
_IS_ENCRYPTED = 1  # a bit of an entry's flags


class Refused(Exception):
    """The whole zip is turned down. Its argument is the reason, which the page puts into words."""


class Unpacking:
    """Reads zips within limits, which count what a student's own zip inside one holds too."""

    def __init__(self, most_files: int, most_bytes: int, largest_file: int) -> None:
        self._files, self._bytes, self._largest = most_files, most_bytes, largest_file

    def files(self, name: str, content: bytes, is_inner: bool = False) -> list[dict[str, str]]:
        """Each has a `name`, and its `text` or else the reason for its `refusal`."""
        try:
            with ZipFile(BytesIO(content)) as archive:
                entries = [x for x in archive.infolist() if not x.is_dir()]
                self._admit([x for x in entries if not _LITTER.search(x.filename)], entries)
                found = [file for x in entries for file in self._read(archive, x, is_inner)]
        except _DAMAGE:
            return [{"name": name, "refusal": "damagedZip"}]
        except Refused as refused:
            return [{"name": name, "refusal": refused.args[0]}]
        within = f"{name}/" * is_inner
        named = [file | {"name": within + file["name"]} for file in found]
        return named or [{"name": name, "refusal": "empty"}]

    def _admit(self, wanted: list[ZipInfo], entries: list[ZipInfo]) -> None:
        """By the zip's own list, before anything is unpacked. No entry is read past its size."""
        size = sum(entry.file_size for entry in entries)
        if size > self._bytes:
            raise Refused("largeZip")
        if len(wanted) > self._files:
            raise Refused("crowdedZip")
        self._bytes, self._files = self._bytes - size, self._files - len(wanted)

    def _read(self, archive: ZipFile, entry: ZipInfo, is_inner: bool) -> Iterator[dict[str, str]]:
        name = entry.filename
        is_zip = name.lower().endswith(".zip") and not is_inner
        if _LITTER.search(name):
            return
        if entry.flag_bits & _IS_ENCRYPTED or entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            yield {"name": name, "refusal": "locked"}
        elif entry.file_size > self._largest and not is_zip:
            yield {"name": name, "refusal": "large"}
        else:
            try:
                with archive.open(entry) as file:
                    content = file.read(entry.file_size + 1)
            except _DAMAGE:
                yield {"name": name, "refusal": "damaged"}
            else:
                yield from self.files(name, content, True) if is_zip else [_as_text(name, content)]


def _as_text(name: str, content: bytes) -> dict[str, str]:
    text = content.decode(json.detect_encoding(content), "replace")
    if text.strip() and "finseq-" not in text:  # a photograph need not travel to the page
        return {"name": name, "refusal": "foreign"}
    return {"name": name, "text": text}


def packed(files: Mapping[str, str]) -> bytes:
    out = BytesIO()
    with ZipFile(out, "w", ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text.encode(errors="replace"))
    return out.getvalue()
