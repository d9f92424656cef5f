// Replies that Python worked out at build time, for a page's first explorer. See _prepared.py.
import { EDITION } from "./edition.js";
import { engine } from "./engine.js";

export const prepared = (() => {
  const HEAD_START = 2000; // milliseconds, at most, that Python's download gives way to them
  const KEPT_PYTHON = 1500; // milliseconds in which a Python that needs no download has started
  const RUNNING_PYTHON = 250; // and in which one that is still running from the last page answers
  const file = document.currentScript.dataset.prepared;
  const replies = []; // the first is for the defaults
  const needless = new AbortController();
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  let explorer, onMore, loading, noteMove;
  const moved = new Promise((resolve) => (noteMove = resolve));

  // A line at a time, so that the first drag need not wait for the far ends of the sliders.
  async function load() {
    if (engine.isKept()) await Promise.race([pause(KEPT_PYTHON), moved.then(() => pause(RUNNING_PYTHON))]);
    const response = await fetch(new URL(file, EDITION), { signal: needless.signal, priority: "high" });
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    for (let rest = "", next; response.ok && !(next = await reader.read()).done; ) {
      const lines = (rest + next.value).split("\n");
      rest = lines.pop();
      for (const line of lines) if (line.startsWith("{")) replies.push(JSON.parse(line.replace(/,?\s*$/, "")));
      onMore();
    }
  }

  // If they do not come, the explorer waits for Python, as any other does.
  const fetchOnce = () => (loading ??= load().catch(() => {}));

  // They are fetched if the reader reaches the first explorer before Python has come.
  function follow(panel, show) {
    if (!file || panel !== document.querySelector(".finseq-explorer")) return;
    [explorer, onMore] = [panel, show];
    const sight = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && fetchOnce(), { rootMargin: "25% 0px" });
    sight.observe(panel);
    new MutationObserver(() => {
      if (panel.dataset.state === "loading") return;
      sight.disconnect();
      needless.abort();
    }).observe(panel, { attributeFilter: ["data-state"] });
  }

  // Each reply holds its own settings, so it can never pass for that of any others.
  function find(panel, settings) {
    if (panel !== explorer) return null;
    if (Object.keys(settings).length) {
      noteMove();
      fetchOnce();
    }
    const wanted = Object.entries({ ...replies[0]?.settings, ...settings });
    return replies.find((reply) => wanted.every(([key, value]) => reply.settings[key] === value));
  }

  const headStart = () => Promise.race([loading, pause(HEAD_START)]);
  return { follow, find, headStart };
})();
