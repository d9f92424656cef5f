"""The wheel, the notebooks that install it, and what publishing assumes of other systems."""

import base64
import csv
import hashlib
import json
import re
import shutil
import subprocess
import sys
import tomllib
import zipfile
from types import SimpleNamespace

import nbformat
import pytest
import yaml
from docutils import nodes
from docutils.core import publish_doctree
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from playwright.sync_api import Error

from chapters import NOTEBOOKS, ROOT, cells
from finseq_book._commands import browser
from finseq_book.site._assets import HERE, mathjax
from finseq_book.site._doctree import make_boxes
from finseq_book.site._downloads import PINS
from finseq_book.site._installing import add_install_cells, publish_wheel
from finseq_book.site._replay import first_difference
from finseq_book.site._workbooks import _add_links

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def test_the_wheel_holds_every_source_file_and_a_true_record(tmp_path):
    with zipfile.ZipFile(tmp_path / publish_wheel(tmp_path, [])) as wheel:
        files = {name: wheel.read(name) for name in wheel.namelist()}
    sources = (path for path in (ROOT / "src").rglob("*.*") if path.suffix != ".pyc")
    assert {path.relative_to(ROOT / "src").as_posix() for path in sources} <= set(files)
    about = f"finseq-{PROJECT['version']}.dist-info"
    assert files[f"{about}/licenses/LICENSE"] == (ROOT / "LICENSE").read_bytes()
    record = list(csv.reader(files[f"{about}/RECORD"].decode().splitlines()))
    assert [name for name, _, _ in record] == list(files)
    for name, digest, _ in record[:-1]:
        stated = base64.urlsafe_b64decode(digest.removeprefix("sha256=") + "=")
        assert stated == hashlib.sha256(files[name]).digest()


def test_the_plain_install_brings_all_that_a_chapter_imports():
    code = "\n".join(cell["source"] for path in NOTEBOOKS for cell in cells(path, "code"))
    imported = set(re.findall(r"(?m)^\s*(?:import|from(?= [\w.]+ import)) (\w+)", code))
    installed = {Requirement(line).name for line in PROJECT["dependencies"]}
    ours = {folder.name for folder in (ROOT / "src").iterdir()}
    assert imported - sys.stdlib_module_names - installed - ours == set()


@pytest.mark.parametrize(
    ("site", "address"), [("", "f.whl"), ("https://a.example/b/", "https://a.example/b/f.whl")]
)
def test_a_second_build_does_not_repeat_the_install_cells(tmp_path, site, address):
    copy = tmp_path / NOTEBOOKS[-1].name
    shutil.copy(NOTEBOOKS[-1], copy)
    before = nbformat.read(copy, as_version=4)["cells"]
    add_install_cells(copy, "old.whl", "")
    add_install_cells(copy, "f.whl", site)
    after = nbformat.read(copy, as_version=4)
    nbformat.validate(after)
    assert after["cells"][1]["source"] == f'%pip install --quiet "{address}"'
    assert after["cells"][2:] == before


def pins(**machine):
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines()
    assert all(re.fullmatch(r"[\w.-]+==[\w.]+( ; [^/:@]*)?", line) for line in lines)  # no host
    applying = (x for x in map(Requirement, lines) if not x.marker or x.marker.evaluate(machine))
    return {x.name: str(x.specifier).removeprefix("==") for x in applying}


@pytest.mark.parametrize("python", ["3.11", "3.12", "3.13", "3.14"])
def test_the_constraints_pin_every_extra_on_every_system(python):
    extras = [line for extra in PROJECT["optional-dependencies"].values() for line in extra]
    needed = [x for x in map(Requirement, PROJECT["dependencies"] + extras) if x.name != "finseq"]
    for system, family in [("linux", "posix"), ("darwin", "posix"), ("win32", "nt")]:
        versions = {"python_version": python, "python_full_version": f"{python}.0"}
        pinned = pins(sys_platform=system, os_name=family, **versions)
        for requirement in needed:
            version = pinned.get(canonicalize_name(requirement.name))
            assert version and version in requirement.specifier, f"pin {requirement.name}"
        assert ("pywinpty" in pinned) == (system == "win32")


def test_pages_are_tested_before_they_are_built_and_binder_takes_the_pins():
    workflow = yaml.safe_load((ROOT / ".github/workflows/pages.yml").read_text(encoding="utf-8"))
    commands = [step.get("run") for step in workflow["jobs"]["build"]["steps"]]
    assert commands.index("make test") < commands.index("make book")
    environment = yaml.safe_load((ROOT / "environment.yml").read_text(encoding="utf-8"))
    assert "--constraint constraints.txt" in environment["dependencies"][-1]["pip"]


def test_binder_gets_the_python_that_publishes_and_no_test_tools():
    environment = yaml.safe_load((ROOT / "environment.yml").read_text(encoding="utf-8"))
    workflow = (ROOT / ".github/workflows/pages.yml").read_text(encoding="utf-8")
    version = re.search(r'python-version: "(.*)"', workflow)[1]
    assert f"python={version}" in environment["dependencies"]
    assert not re.search("dev|pytest|scipy|playwright", str(environment["dependencies"]))


def test_the_notice_names_the_source_of_the_pyodide_that_is_served():
    notice = (HERE / "licences/README.txt").read_text(encoding="utf-8")
    assert set(re.findall(r"\d+\.\d+\.\d+", notice)) == {PINS["pyodide"][0]}
    for licence in (HERE / "licences").iterdir():
        assert licence.stem in ("README", "zstd") or licence.stem in notice.lower()


def test_a_rare_font_loads_without_import_which_refuses_a_windows_path(tmp_path):
    (tmp_path / "hooks.mjs").write_text(
        "export function resolve(name, context, next) {"
        " if (name.includes('dynamic')) throw new Error('as on Windows');"
        " return next(name, context); }"
    )
    hooks = json.dumps((tmp_path / "hooks.mjs").as_uri())
    (tmp_path / "windows.cjs").write_text(f"require('node:module').register({hooks});")
    command = ["node", "-r", tmp_path / "windows.cjs", HERE / "node/typeset.cjs", mathjax(), "{}"]
    formulas = json.dumps([[[r"\mathbb{R}", False]]])
    done = subprocess.run(command, input=formulas, capture_output=True, encoding="utf-8")
    (page,) = json.loads(done.stdout)
    assert not page["errors"] and "mjx-c211D" in page["html"][0]


@pytest.mark.parametrize("installed", ["chrome", "msedge", None])
def test_a_browser_that_is_not_on_path_is_found_by_its_channel(monkeypatch, installed):
    def launch(channel):
        if channel != installed:
            raise Error("not found")
        return channel

    monkeypatch.setenv("PATH", "")
    monkeypatch.delenv("FINSEQ_CHROMIUM", raising=False)
    if installed:
        assert browser._launch(SimpleNamespace(launch=launch)) == installed
    else:
        with pytest.raises(RuntimeError, match="install Chrome or Edge"):
            browser._launch(SimpleNamespace(launch=launch))


@pytest.mark.parametrize("written", [str, lambda text: text.translate(str.maketrans(".,", ",."))])
def test_the_replay_forgives_only_a_last_digit_in_either_convention(written):
    for here, there in [("1,234.56", "1,234.57"), ("999.99", "1,000.00"), ("1,999", "2,000")]:
        assert not first_difference(written(f"pay {here}, now"), written(f"pay {there}, now"))
    for there in ("1,234.58", "1,235.56", "12,345.7", "1.234,56", "1234.56"):
        assert first_difference(written("pay 1,234.56"), written(f"pay {there}"))


def test_the_workbooks_stand_before_the_remember_box_under_any_heading():
    text = "A\n=\n\nUno\n---\n\nx\n\nResumen\n-------\n\n  **Recuerda.** x\n\nFin\n---\n\nx\n"
    page = publish_doctree(text, settings_overrides={"doctitle_xform": False})
    make_boxes(page, {"Recuerda": "remember"})
    name = "notebooks/09-guarantee-capital"
    env = SimpleNamespace(docname=name, metadata={name: {}}, doc2path=lambda x: ROOT / f"{x}.ipynb")
    _add_links(SimpleNamespace(env=env), page)
    box = next(q for q in page.findall(nodes.block_quote) if "finseq-workbooks" in q["classes"])
    assert box.next_node(descend=False, siblings=True)[0].astext() == "Resumen"
