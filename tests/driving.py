"""Ways to drive the site and JupyterLab, for the browser tests and the benchmarks."""

import json
import os
import re
import secrets
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from chapters import NOTEBOOKS, ROOT
from finseq_book._commands.serve import Handler

SUB_PATH = "some/folder/"
PATIENCE = 120_000  # ms that any wait may take, so that a busy machine fails no test
PAGES = {path.stem: path.relative_to(ROOT).with_suffix(".html").as_posix() for path in NOTEBOOKS}

# Sets the inputs as a reader would, and resolves once the view has caught up.
SET = """async (panel, settings) => {
  for (const [name, setting] of Object.entries(settings)) {
    const input = panel.querySelector(`[data-for="${name}"]`)
      ?? panel.querySelector(`[name="${name}"]`);
    if (input.type === "checkbox") input.checked = setting;
    else input.value = typeof setting === "number" ? `${setting}e0` : setting;
    const event = input.type.startsWith("text") ? "change" : "input";
    input.dispatchEvent(new Event(event, { bubbles: true }));
  }
  while (panel.querySelector("[aria-busy]")) await new Promise((done) => setTimeout(done));
}"""

FORGET_PROGRESS = """() => {
  try {
    Object.keys(localStorage).filter((key) => key.startsWith("finseq-progress "))
      .forEach((key) => localStorage.removeItem(key));
  } catch {} // a blank page has no storage
}"""

# A course's secret settles its students' figures, and a typed number may be a mistake for some.
SAME_SECRET = """{
  let state = 1;
  crypto.getRandomValues = (bytes) => bytes.map(() => (state = (state * 48271) % 2147483647));
}"""


class UnderSubPath(Handler):
    def translate_path(self, path):
        inside = path.startswith("/" + SUB_PATH)
        return super().translate_path(path.removeprefix("/" + SUB_PATH) if inside else "/outside")


@contextmanager
def watched_page(context):
    """A page that must throw no error, miss no file and ask no other host for anything."""
    page, faults = context.new_page(), []
    page.set_default_timeout(PATIENCE)
    local = ("http://127.0.0.1:", "data:", "blob:")
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("request", lambda sent: sent.url.startswith(local) or faults.append(sent.url))
    page.on("response", lambda got: got.status < 400 or faults.append(got.url))
    yield page
    page.close()
    assert not faults


def wait_for(panel, state="live"):
    # One selector, since each walks the whole chapter. A page in stages has no inner text yet.
    is_ready = f'@data-state="{state}" and not(.//*[@aria-busy] or id("finseq-stages"))'
    panel.locator(f"xpath=self::*[{is_ready}]").wait_for()
    return panel


def open_explorer(page, address, key, query=""):
    chapter, name = key.split("/")
    page.goto(address + PAGES[chapter] + query)
    return wait_for(page.locator(f"#explorer-{name}"))


def from_menu(panel, name):
    panel.get_by_role("button", name="More").click()
    panel.get_by_role("button", name=name).click()


def first_run(panel, python):
    """Make the explorer's next request run `python` before anything else."""
    spec = json.loads(panel.get_attribute("data-spec"))
    spec["source"] = f"{python}\n{spec['source']}"
    panel.evaluate("(panel, spec) => panel.dataset.spec = spec", json.dumps(spec))


def open_homework(page, address, *chapters, **boxes):
    page.goto(address + "book/homework.html")
    for chapter in chapters:
        page.locator(f'[name="chapter"][value="{chapter}"]').check()
    for name, text in boxes.items():
        page.locator(f'[data-for="{name}"]').fill(text)


def homework_file(page, want):
    with page.expect_download() as download:
        page.locator(f'[data-action="{want}"]').click()
    return Path(download.value.path())


@contextmanager
def jupyterlab(folder: Path):
    """A real JupyterLab on `folder`, with its own settings. Yields a notebook's address by name."""
    home, token = folder / ".home", secrets.token_hex()
    names = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
    environment = os.environ | {name: str(home / name) for name in names} | {"JUPYTER_TOKEN": token}
    environment.pop("FINSEQ_NO_WIDGETS", None)
    options = "--no-browser --allow-root --ip=127.0.0.1 --port=0 --expose-app-in-browser"
    offline = [
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    command = [sys.executable, "-m", "jupyterlab", *options.split(), *offline]
    with (folder / ".log").open("w") as log:
        server = subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log)
    try:
        for _ in range(PATIENCE // 100):
            text = (folder / ".log").read_text()
            if found := re.search(r"http://127\.0\.0\.1:[1-9]\d*", text):
                break
            time.sleep(0.1)
        assert found, text
        yield lambda name: f"{found[0]}/lab/tree/{name}?reset&token={token}"
    finally:
        server.terminate()
        server.wait(PATIENCE / 1000)


def run_all_cells(page):
    page.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status == 'idle'",
        timeout=PATIENCE,
    )
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
