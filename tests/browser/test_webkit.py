"""One journey in WebKit, Safari's engine, through WebDriver. It is not Safari, nor iOS."""

import json
import os
import shutil
import signal
import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from http.client import HTTPConnection

import numpy_financial as npf
import pytest

from driving import PAGES, PATIENCE, SUB_PATH, UnderSubPath
from finseq_book._commands.serve import serving

END, ENTER = "\ue010", "\ue007"  # WebDriver's codes for these keys


class WebKit:
    def __init__(self, port):
        self.port, self.session = port, "/session"
        for _ in range(PATIENCE // 100):
            with suppress(ConnectionError), socket.create_connection(("127.0.0.1", port)):
                break
            time.sleep(0.1)
        self.session += "/" + self.send("", capabilities={})["sessionId"]
        self.send("/timeouts", implicit=PATIENCE)

    def send(self, path, **body):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=2 * PATIENCE / 1000)
        connection.request("POST", self.session + path, json.dumps(body))
        with connection.getresponse() as reply:
            value = json.load(reply)["value"]
        connection.close()
        assert reply.status == 200, (body, value)
        return value

    def find(self, selector):
        """Waits for it."""
        return self.send("/element", using="css selector", value=selector)

    def run(self, script, selector):
        return self.send("/execute/sync", script=script, args=[self.find(selector)])

    def text(self, selector):
        return self.run("return arguments[0].textContent", selector)

    def press(self, selector, keys):
        self.run("arguments[0].scrollIntoView({block: 'center', behavior: 'instant'})", selector)
        (element,) = self.find(selector).values()
        self.send(f"/element/{element}/value", text=keys)


@contextmanager
def webkit(home):
    if not (shutil.which("WebKitWebDriver") and shutil.which("xvfb-run")):
        pytest.skip("NOT TESTED IN WEBKIT: WebKitWebDriver or xvfb-run is not on PATH")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = ["xvfb-run", "--auto-servernum", "WebKitWebDriver", f"--port={port}"]
    environment = os.environ | {"HOME": str(home)}
    with subprocess.Popen(command, env=environment, start_new_session=True) as driver:
        try:
            yield WebKit(port)
        finally:
            os.killpg(driver.pid, signal.SIGTERM)  # with its screen and its browser


@pytest.mark.sweep
def test_a_reader_saves_the_book_and_works_on_with_no_network(site, tmp_path):
    with webkit(tmp_path) as browser:
        with serving(site, handler=UnderSubPath) as root:
            browser.send("/url", url=f"{root}{SUB_PATH}book/progress.html")
            browser.press('[data-copy="none"] [data-action="offline"]', ENTER)
            browser.find('[data-copy="current"]')

        browser.send("/url", url=root + SUB_PATH + PAGES["welcome"])
        browser.press('[data-state="live"] [type="range"][name="periods"]', END)
        shown = browser.text(".finseq-view:not([aria-busy]) dd")
        assert shown == f"{-npf.pmt(0.05, 40, 100_000):,.2f}"

        browser.send("/url", url=root + SUB_PATH + PAGES["09-guarantee-capital"])
        browser.press('.finseq-exercise[data-kind="number"] form input', "1" + ENTER)
        browser.find('.finseq-exercise[data-result="wrong"]')
        assert "may delete it" in browser.text(".finseq-reminder")  # WebKit makes no promise
