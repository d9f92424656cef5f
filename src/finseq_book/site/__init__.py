"""The Sphinx extension. List `finseq_book.site` in a book's `extra_extensions` for live sliders."""

from __future__ import annotations

import gc
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from sphinx.application import Sphinx

__all__ = ["setup"]


def setup(app: Sphinx) -> dict[str, Any]:
    # Pages are millions of objects that stay in use, so Python should seldom search for garbage.
    gc.set_threshold(200_000)
    from finseq_book.site._extension import connect

    connect(app)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
