"""The built site, served under a sub-path, and a Chromium to read it."""

import pytest

from driving import FORGET_PROGRESS, PATIENCE, SAME_SECRET, SUB_PATH, UnderSubPath, watched_page
from finseq_book._commands.browser import chromium, what_is_missing
from finseq_book._commands.serve import serving

# Most tests end their Python in seconds, so optimising its machine code would only take a core.
OPTIMISE_LATE = "--js-flags=--wasm-tiering-budget=1000000000"


@pytest.fixture(scope="session")
def address(site):
    with serving(site, handler=UnderSubPath) as root:
        yield root + SUB_PATH


@pytest.fixture(scope="session")
def browser():
    if problem := what_is_missing():
        pytest.skip(f"NOT TESTED IN A BROWSER. {problem}")
    from playwright.sync_api import expect

    expect.set_options(timeout=PATIENCE)
    with chromium(OPTIMISE_LATE) as started:
        yield started


@pytest.fixture(scope="session")
def context(browser):
    """One for most tests, so that they share a running Python as a reader's pages do."""
    return browser.new_context(permissions=["clipboard-read", "clipboard-write"])


@pytest.fixture
def page(context):
    with watched_page(context) as opened:
        yield opened
        opened.evaluate(FORGET_PROGRESS)  # the next test is another reader


@pytest.fixture
def fresh_page(browser):
    with browser.new_context() as context:
        context.set_default_timeout(PATIENCE)
        yield context.new_page()


@pytest.fixture
def teacher_and_student(browser):
    with (
        browser.new_context() as context,  # one Python for both, though each has a tab
        watched_page(context) as teacher,
        watched_page(context) as student,
    ):
        teacher.add_init_script(SAME_SECRET)
        yield teacher, student
