"""Chromium, for printing. The tests and benchmarks start it in the same way."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from playwright.sync_api import Browser, BrowserType

_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
_CHANNELS = ("chrome", "msedge")  # seldom on PATH on Windows or macOS, but Playwright knows where
_NO_PLAYWRIGHT = "Playwright is not installed: add the package's `pdf` extra"
_NOT_FOUND = "Chromium was not found: install Chrome or Edge, or set FINSEQ_CHROMIUM"
# Each new window would draw its address bar's popups, which takes over a second of processor time.
# Chromium heeds only the last such list, so the rest repeats what Playwright switches off.
ARGUMENTS = [
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,"
    "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,"
    "HttpsFirstBalancedModeAutoEnable,LensOverlay,MediaRouter,PaintHolding,"
    "SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning,OptimizationHints,"
    "AvoidCorsURLLoaderRestartOnRedirect,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch"
]


def executable() -> str | None:
    chosen = os.environ.get("FINSEQ_CHROMIUM")
    return next(filter(None, map(shutil.which, [chosen] if chosen else _NAMES)), None)


def what_is_missing() -> str:
    """Empty if `chromium` can start."""
    if executable() and find_spec("playwright"):
        return ""
    try:
        with chromium():  # only a launch tells whether Playwright can find one
            return ""
    except RuntimeError as error:
        return str(error)


@contextmanager
def chromium(*more_arguments: str) -> Iterator[Browser]:
    if not find_spec("playwright"):
        raise RuntimeError(_NO_PLAYWRIGHT)
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = _launch(playwright.chromium, *more_arguments)
        try:
            yield browser
        finally:
            browser.close()


def _launch(kind: BrowserType, *more_arguments: str) -> Browser:
    from playwright.sync_api import Error

    if path := executable():
        return kind.launch(executable_path=path, args=[*ARGUMENTS, *more_arguments])
    if not os.environ.get("FINSEQ_CHROMIUM"):
        for channel in _CHANNELS:
            with suppress(Error):
                return kind.launch(channel=channel)
    raise RuntimeError(_NOT_FOUND)
