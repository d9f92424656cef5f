"""Work the pages for teachers and their classes with no pointer."""

from pathlib import Path

from access import tab_to


def box(within, name):
    return within.locator(f'[data-for="{name}"]')


def strike(target, key="Enter"):
    tab_to(target)
    target.page.keyboard.press(key)


def press(within, action):
    strike(within.locator(f'[data-action="{action}"]'))


def write(target, text):
    """In place of what the box holds."""
    strike(target, "ControlOrMeta+a")
    target.page.keyboard.type(text)


def give(page, action, files):
    with page.expect_file_chooser() as chooser:
        press(page, action)
    chooser.value.set_files(files)


def saved(page, action):
    with page.expect_download() as download:
        press(page, action)
    return Path(download.value.path())
