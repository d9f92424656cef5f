// The page's line to Python, which runs in one worker. If the browser ends it, another takes over.
import { attempt } from "./attempt.js";
import { showDownload, showMeanwhile } from "./downloading.js";
import { EDITION, FOLDERS } from "./edition.js";
import { siteAnswers, whenSiteAnswers, withAdvice } from "./failure.js";
import { WORDS } from "./words.js";

export const engine = (() => {
  const MOST_TRIES = 3;
  const CHECK_EVERY = 400; // milliseconds, while a request is unanswered
  const GREETING_WAIT = 10_000;
  const runtime = new URL(FOLDERS.runtime, EDITION).href;
  const waiting = new Map(); // oldest first
  let line; // the worker in use, and what is known of it
  let failure, nextCheck;
  let downloaded; // the percentage, while Python's start waits for its files
  let lastId = 0;
  let failedStarts = 0;
  let isPaused = false; // between a failed start and the next try

  function fail(reason) {
    failure = new Error(reason);
    for (const id of waiting.keys()) take(id).reject(failure);
  }

  /**
   * If the site is out of reach, the requests wait for it, and Python is started again.
   * @param {string} fault
   * @param {string} advice
   */
  async function failOrAwaitSite(fault, advice = WORDS.reload) {
    hangUp();
    isPaused = true;
    if (await siteAnswers()) return fail(`${fault} ${advice}`);
    const tell = (words) => waiting.forEach(({ status }) => showMeanwhile(status, words, "polite"));
    tell(WORDS.awaitingSite);
    const telling = setInterval(tell, CHECK_EVERY, WORDS.awaitingSite); // for later requests too
    downloaded = undefined;
    await whenSiteAnswers();
    clearInterval(telling);
    tell("");
    isPaused = false;
    failedStarts = 0;
    start();
  }

  function hangUp() {
    if (line) line.port.onmessage = line.worker.onerror = null;
    line = null;
  }

  function take(id) {
    const job = waiting.get(id);
    waiting.delete(id);
    showDownload(job?.status, 100);
    return job;
  }

  // With an `id`, it is the later download for which that request waits.
  function noteProgress(id, percent) {
    if (!id) downloaded = percent;
    for (const job of id ? [waiting.get(id)] : waiting.values()) showDownload(job?.status, percent);
  }

  function turnDown(id, reason) {
    take(id)?.reject(Object.assign(new Error(reason), { passing: true }));
  }

  function receive({ data: { kind, id, text, percent } }) {
    if (kind === "greeting") Object.assign(line, { greeted: true, lock: text });
    else if (kind === "crashed") line.crashed = true;
    else if (kind === "not started") failOrAwaitSite(WORDS.didNotStart({ detail: text }));
    else if (kind === "progress") noteProgress(id, percent);
    else if (kind === "not fetched") withAdvice(WORDS.notFetched({ file: text }), WORDS.retryOrReload).then((why) => turnDown(id, why));
    else if (kind === "error") turnDown(id, WORDS.requestFailed({ detail: text }));
    else {
      line.started = true;
      failedStarts = 0;
      downloaded = undefined;
      take(id)?.resolve(JSON.parse(text));
    }
  }

  // The worker's address holds the edition's hash, so an older edition's worker is never reused.
  function connect(shared) {
    hangUp();
    const address = new URL("worker.js", EDITION);
    const giveUp = () => (shared ? connect(false) : failOrAwaitSite(WORDS.filesMissing));
    try {
      const options = { type: "module", extendedLifetime: true };
      const worker = shared ? new SharedWorker(address, options) : new Worker(address, options);
      worker.onerror = () => line.started || giveUp(); // one that is ended in mid-request may throw
      line = { worker, port: worker.port ?? worker, shared, since: performance.now() };
    } catch {
      return giveUp();
    }
    line.port.onmessage = receive;
    // A reply to an empty request shows that Python has started. One is enough: a page that is
    // loading takes in a single message between its long tasks, so each delays the first view.
    const [oldest] = waiting.values();
    if (!oldest || oldest.message.spec) line.port.postMessage({});
    for (const { message } of waiting.values()) line.port.postMessage(message);
    keepWatch();
  }

  // Silence may be a long calculation. But a worker holds a lock for as long as it lives.
  async function hasEnded({ lock, crashed }) {
    if (!lock) return crashed;
    const { held } = await navigator.locks.query();
    return !held.some(({ name }) => name === lock);
  }

  function keepWatch() {
    if (!line || !waiting.size) return;
    nextCheck ??= setTimeout(async () => {
      const watched = line;
      const ended = watched && (await hasEnded(watched));
      nextCheck = null;
      if (line && watched === line && waiting.size) {
        if (ended) replaceWorker();
        else if (neverGreeted(line)) connect(true);
      }
      keepWatch();
    }, CHECK_EVERY);
  }

  // It ended before it took its lock, or is busy for another tab. Asking again suits both.
  function neverGreeted({ shared, greeted, since }) {
    return shared && !greeted && performance.now() - since > GREETING_WAIT;
  }

  // Requests are answered in order, so only the oldest can be what ended the worker.
  function replaceWorker() {
    const [[id, oldest]] = waiting;
    if (!line.started && ++failedStarts === MOST_TRIES) return failOrAwaitSite(WORDS.keepsEnding, WORDS.closeTabsAndReload);
    if (line.started && ++oldest.tries === MOST_TRIES) turnDown(id, WORDS.requestEndsPython);
    connect(line.shared);
  }

  function start() {
    if (line || failure || isPaused) return;
    if (location.protocol === "file:") fail(WORDS.openedAsFile);
    else if (typeof WebAssembly !== "object") fail(WORDS.noWebAssembly);
    // Plain http has no locks, so a shared worker could end there unnoticed.
    else connect(Boolean(navigator.locks));
  }

  // With no arguments, this only waits for Python. The element `status` shows any download meanwhile.
  function ask(spec, request, status) {
    return new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      const message = { id: ++lastId, spec, request: JSON.stringify(request) };
      waiting.set(message.id, { resolve, reject, message, status, tries: 0 });
      showDownload(status, downloaded);
      line?.port.postMessage(message);
      keepWatch();
    });
  }

  // Whether this browser has run this runtime before, and so most likely has it in its cache.
  const isKept = () => attempt(() => localStorage.getItem("finseq-runtime")) === runtime;

  // Waits for Python to start, or to fail. Once it has started, the next page will find it kept.
  const noteStart = () => ask().then(() => localStorage.setItem("finseq-runtime", runtime)).catch(() => {});

  return { start, ask, isKept, noteStart };
})();
