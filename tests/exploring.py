"""Open all the explorers of a page in one visit."""

from chapters import EXPLORERS
from driving import PAGES, wait_for

EXPLORED = list(dict.fromkeys(key.split("/")[0] for key in EXPLORERS))


def open_explorers(page, address, chapter):
    """Their panels, by their keys in EXPLORERS."""
    page.goto(address + PAGES[chapter])
    keys = [key for key in EXPLORERS if key.startswith(f"{chapter}/")]
    return {key: wait_for(page.locator(f"#explorer-{key.split('/')[1]}")) for key in keys}
