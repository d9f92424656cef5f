"""xdist loads this file before it starts its workers, so the book is imported only where needed."""

import gc
import os
import subprocess
import sys
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

gc.set_threshold(50_000)  # what is imported and collected stays in use

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=60,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],  # a busy machine is no fault
)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    from sample import names_another_chapter

    for item in items:
        if _reads_the_site(item) and names_another_chapter(item.nodeid):
            item.add_marker("sweep")
        # Thousands of cases take less time to run than to hand to a worker one by one.
        if not (_waits_for_the_site(item) or item.get_closest_marker("xdist_group")):
            item.add_marker(pytest.mark.xdist_group(item.originalname))
    yield  # -m and -k choose here
    # One worker builds the site at once, while the other starts on tests that do not need it.
    builder = next(filter(_reads_the_site, items), None)

    def turn(item):
        # A PDF takes minutes, and if it came last the other worker would stand idle.
        return item is not builder, _waits_for_the_site(item), not item.name.endswith("_pdf")

    items.sort(key=turn)


def pytest_collection_finish():
    gc.freeze()  # or each search for garbage would go through every test and library again


def _reads_the_site(item):
    return item.path.parent.name == "browser" and "site" in item.fixturenames


def _waits_for_the_site(item):
    return _reads_the_site(item) or "ran" in item.fixturenames


@pytest.fixture(scope="session")
def once(tmp_path_factory):
    """`once(name, make)` gives a folder that `make(folder)` fills once for all the workers."""
    root = tmp_path_factory.getbasetemp()
    shared = root.parent if "PYTEST_XDIST_WORKER" in os.environ else root

    def made(name, make):
        folder, done = shared / name, shared / f"{name}.done"
        with FileLock(shared / f"{name}.lock"):
            if not done.exists():
                folder.mkdir(exist_ok=True)
                make(folder)
                done.touch()
        return folder

    return made


def _builds_the_whole_book(session):
    sweeps = (item for item in session.items if item.get_closest_marker("sweep"))
    return any(map(_reads_the_site, sweeps)) and not os.environ.get("FINSEQ_SITE")


@pytest.fixture(scope="session")
def site(request, once):
    """Both editions if a sweep is to read them, and otherwise the sample, in English."""
    from chapters import ROOT
    from sample import sample_options

    if built := os.environ.get("FINSEQ_SITE"):
        return Path(built).resolve()
    whole = _builds_the_whole_book(request.session)
    output = ROOT if whole else ROOT / "_build/sample"

    def build(folder):
        command = [sys.executable, "-m", "finseq_book", "build", "--out", output]
        command += [] if whole else [*sample_options(output), "--languages"]
        done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
        log = done.stdout[-3000:] + done.stderr[-3000:]
        (folder / "failure").write_text(f"The build failed:\n{log}" if done.returncode else "")

    if failure := (once("site", build) / "failure").read_text():
        pytest.fail(failure, pytrace=False)
    return output / "_build/html"


@pytest.fixture
def ran(request, tmp_path):
    """`ran(language, path)` gives a notebook's cells of code, freshly run.

    A build of the whole book has just run them all, so they are not run again.
    """
    from chapters import ROOT
    from translating import already_run, run_in

    def cells_of(language, path):
        if not _builds_the_whole_book(request.session):
            return run_in(language, path, tmp_path)
        build = request.getfixturevalue("site").parent
        build = build if language == "en" else build / language / "_build"
        return already_run(build / "jupyter_execute" / path.relative_to(ROOT))

    return cells_of


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("FINSEQ_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"No test may be skipped: {report.longrepr}"
    return report
