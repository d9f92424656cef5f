"""A patch to another library must match it, and stop the build when it does not."""

import os
import re
import runpy
import shutil
import subprocess
import zipfile
from types import SimpleNamespace

import nbformat
import pytest
import yaml

from finseq_book._commands.build import JUPYTER_BOOK
from finseq_book.site import _patches
from finseq_book.site._assets import HERE
from finseq_book.site._downloads import BuildError
from finseq_book.site._folds import with_folds_held_back
from finseq_book.site._patches import BOOK_THEME, PATCHES, PYDATA, check_patches, folder_of
from finseq_book.site._styles import with_lean_styles
from finseq_book.site._theme import CHANGES, IDLE_SCRIPTS, LABELS, THEME_PATCHES

ALL = [*PATCHES, *THEME_PATCHES]
EXTENSION = {"extra_extensions": ["finseq_book.site"]}


def app(theme=BOOK_THEME):
    return SimpleNamespace(
        extensions={patch.library for patch in ALL},
        builder=SimpleNamespace(format="html"),
        config=SimpleNamespace(html_theme=theme),
    )


@pytest.mark.parametrize("patch", ALL, ids=lambda patch: patch.name)
def test_a_patch_matches_its_library_and_is_named_once_that_changes(patch, tmp_path, monkeypatch):
    check_patches(app(), [patch])
    library = folder_of(patch.library)
    for file in library.glob(patch.files):
        copy = tmp_path / file.relative_to(library)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_text(re.sub(patch.original, "changed", file.read_text("utf-8")), "utf-8")
    monkeypatch.setattr(_patches, "folder_of", lambda library: tmp_path)
    with pytest.raises(BuildError, match=re.escape(f'"{patch.name}" no longer matches')):
        check_patches(app(), [patch])


def test_a_theme_is_checked_only_in_a_book_that_has_it(tmp_path, monkeypatch):
    monkeypatch.setattr(_patches, "folder_of", lambda library: tmp_path)
    for theme, themes in [
        ("alabaster", []),
        (PYDATA, [PYDATA]),
        (BOOK_THEME, [PYDATA, BOOK_THEME]),
    ]:
        with pytest.raises(BuildError) as refusal:
            check_patches(app(theme), ALL)
        assert set(re.findall(r"matches (\w+_theme):", str(refusal.value))) == set(themes)


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"traceback.py": "import colours\n"}, "traceback.py no longer matches: it needs"),
        ({}, "numpy/linalg/_linalg.py no longer matches: there is no such file"),
    ],
)
def test_the_runtime_names_a_cut_that_does_not_match(tmp_path, monkeypatch, files, message):
    with zipfile.ZipFile(tmp_path / "stdlib.zip", "w") as stdlib:
        for name, source in files.items():
            stdlib.writestr(name, source)
    monkeypatch.syspath_prepend(tmp_path / "stdlib.zip")
    library = runpy.run_path(str(HERE / "node/bundle.py"))["library"]
    library.__globals__.update(OUT=tmp_path / "out", SOURCE=tmp_path / "source")
    with pytest.raises(ValueError, match=message):
        library()


def build(folder, sphinx, **environment):
    text = "# Lesson\n\n## Part\n\n$x$\n\n```{py:function} f()\n```"
    hidden = nbformat.v4.new_code_cell("1", metadata={"tags": ["hide-input"]})
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python", "language": "python"}}
    cells = [nbformat.v4.new_markdown_cell(text), hidden]
    folder.mkdir(exist_ok=True)
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), folder / "lesson.ipynb")
    config = {"execute": {"execute_notebooks": "off"}, "sphinx": sphinx}
    (folder / "_config.yml").write_text(yaml.safe_dump(config))
    (folder / "_toc.yml").write_text("format: jb-book\nroot: lesson\n")
    command = [*JUPYTER_BOOK, "."]
    return subprocess.run(
        command, cwd=folder, env=os.environ | environment, capture_output=True, text=True
    )


@pytest.mark.sweep
def test_every_replacement_finds_its_text_in_a_page_that_we_have_not_touched(tmp_path):
    done = build(tmp_path, {"config": {"language": "es", "mathjax_path": "mathjax-unused.js"}})
    assert done.returncode == 0, done.stderr
    page = (tmp_path / "_build/html/lesson.html").read_text(encoding="utf-8")
    patterns = {patch.name: pattern for patch, (pattern, _) in (CHANGES | IDLE_SCRIPTS).items()}
    patterns |= {patch.name: re.escape(f'="{label}"') for label, patch in LABELS.items()}
    assert [name for name, pattern in patterns.items() if not re.search(pattern, page)] == []
    assert "finseq-held" in with_folds_held_back(page)
    (lean,) = with_lean_styles({"lesson.html": page}, tmp_path / "_build/html", []).values()
    for sheet in (
        "pydata-sphinx-theme",
        "book-theme",
        "design.min",
        r"mystnb\.\w+",
        "togglebutton",
    ):
        assert re.search(rf"{sheet}\.used\.css", lean)
    assert list(tmp_path.rglob("fa-solid-*.used.woff"))


@pytest.mark.sweep
def test_a_changed_theme_stops_its_books_and_no_other(tmp_path):
    theme = shutil.copytree(folder_of(BOOK_THEME), tmp_path / "newer" / BOOK_THEME)
    (template,) = theme.rglob("toggle-primary-sidebar.html")
    template.write_text(template.read_text("utf-8").replace("Toggle primary", "Show the"), "utf-8")
    newer = str(theme.parent)
    done = build(tmp_path / "ours", EXTENSION, PYTHONPATH=newer)
    assert done.returncode
    assert '"translate the label Toggle primary sidebar" no longer matches' in done.stderr
    other = EXTENSION | {"config": {"html_theme": "alabaster"}}
    done = build(tmp_path / "other", other, PYTHONPATH=newer)
    assert done.returncode == 0, done.stderr


@pytest.mark.sweep
def test_options_that_leave_a_patch_nothing_to_do_stop_no_build(tmp_path):
    options = {
        "html_context": {"default_mode": "dark"},
        "html_permalinks": False,
        "html_sidebars": {"**": []},
        "html_theme_options": {"use_download_button": False, "article_header_start": []},
    }
    done = build(tmp_path, EXTENSION | {"config": options})
    assert done.returncode == 0, done.stderr
    assert 'data-default-mode="dark"' in (tmp_path / "_build/html/lesson.html").read_text("utf-8")
