// The offline copy, against a made-up site and a made-up Cache Storage.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { beforeEach, mock, test } from "node:test";
import { Answerer } from "../../src/finseq_book/web/offline/answering.js";
import { OfflineEdition } from "../../src/finseq_book/web/offline/saving.js";

const BOOK = "https://example.org/book/";
const ELSEWHERE = { language: "es", fault: "No está <guardado>", link: "Abrir" };
let site, asked, stores, room, registered, beforeReply;

function deploy(version, { book = BOOK, folder = "" } = {}) {
  const texts = {
    [`${folder}index.html`]: `${folder}front`,
    [`${folder}a chapter.html`]: `${folder}chapter ${version}`,
    [`${folder}search-passages.js`]: `${folder}passages ${version}`,
    [`${folder}_static/book.css`]: `${folder}styles ${version}`,
    "_static/finseq/runtime-1/python.bin": "python",
  };
  const hash = (text) => createHash("sha256").update(text).digest("hex");
  const files = Object.entries(texts).map(([path, text]) => ({ path, hash: hash(text), type: "text/html", size: text.length, weight: text.length }));
  texts[`${folder}offline.json`] = JSON.stringify({ build: `${folder}${version}`, files });
  for (const [path, text] of Object.entries(texts)) site.set(new URL(path, book).href, text);
}

async function fetchFromSite(request, { signal } = {}) {
  const address = (request.url ?? request).replace(/\?.*/, "").replace(/\/$/, "/index.html");
  asked.push(decodeURI(address.slice(BOOK.length)));
  const special = await beforeReply(address, signal);
  return special ?? (site.has(address) ? new Response(site.get(address)) : new Response("gone", { status: 404 }));
}

function openCache(name) {
  const store = stores.get(name) ?? stores.set(name, new Map()).get(name);
  return {
    keys: async () => [...store.keys()].map((url) => ({ url })),
    delete: async (key) => store.delete(key),
    async put(key, response) {
      if (room-- <= 0) throw new DOMException("full", "QuotaExceededError");
      store.set(key, await response.text());
    },
  };
}

beforeEach(() => {
  [site, asked, stores, room, registered, beforeReply] = [new Map(), [], new Map(), Infinity, new Set(), () => {}];
  globalThis.fetch = fetchFromSite;
  globalThis.caches = {
    open: async (name) => openCache(name),
    has: async (name) => stores.has(name),
    delete: async (name) => stores.delete(name),
    async match(key, { cacheName } = {}) {
      const found = [...stores].find(([name, store]) => store.has(key) && name === (cacheName ?? name));
      return found && new Response(found[1].get(key));
    },
  };
  const registration = (scope) => ({ scope, active: { state: "activated" }, unregister: () => registered.delete(scope) });
  const serviceWorker = {
    register: async (script) => registered.add(new URL(".", script).href) && registration(),
    getRegistration: async (page) => [...registered].filter((scope) => page.startsWith(scope)).sort().map(registration).at(-1),
  };
  const value = { serviceWorker, locks: { request: (...given) => given.at(-1)() } };
  Object.defineProperty(globalThis, "navigator", { value, configurable: true });
  deploy(1);
});

const english = new OfflineEdition(BOOK, "");
const save = (edition = english, watching = {}) => edition.save(ELSEWHERE, { signal: new AbortController().signal, onShare() {}, ...watching });
const cut = () => Promise.reject(new TypeError("Failed to fetch"));
const cutAt = (name) => (beforeReply = (address) => (address.includes(name) ? cut() : undefined));

// Each is a new worker, as after the browser has stopped an idle one.
const reply = (path, mode, page, book = BOOK) => new Answerer(book).answer({ url: new URL(path, book).href, mode }, page);
const open = async (path, page = "tab", book = BOOK) => (await reply(path, "navigate", page, book)).text();
const load = async (path, page = "tab") => (await reply(path, "no-cors", page)).text();

async function readWithNoNetwork() {
  cutAt("");
  return [await open("a chapter.html"), await load("search-passages.js"), await load("_static/book.css?v=1")];
}
const wholeBuild = (version) => [`chapter ${version}`, `passages ${version}`, `styles ${version}`];

test("looking at the size stores nothing and starts no worker", async () => {
  const everything = "frontchapter 1passages 1styles 1python".length;
  assert.deepEqual(await english.sizes(await english.listing()), { room: everything, download: everything });
  assert.equal((await english.saved()).copy, null);
  assert.deepEqual([stores.size, registered.size], [0, 0]);
});

test("online, a page and all that it loads are the new build's, and offline the copy's", async () => {
  await save();
  deploy(2);
  assert.deepEqual([await open("a chapter.html"), await load("search-passages.js"), await load("_static/book.css?v=2")], wholeBuild(2));
  assert.deepEqual(await readWithNoNetwork(), wholeBuild(1));
  assert.equal(await open("./"), "front");
});

test("a page stays with its build when the network goes or comes back", async () => {
  await save();
  deploy(2);
  await open("a chapter.html", "new");
  cutAt("");
  await open("a chapter.html", "old");
  await assert.rejects(load("search-passages.js", "new"));
  beforeReply = () => {};
  assert.equal(await load("search-passages.js", "old"), "passages 1");
});

test("a page that has not changed gets the site's files while it can, and then the copy's", async () => {
  await save();
  deploy(2);
  await open("index.html");
  assert.equal(await load("search-passages.js"), "passages 2");
  cutAt("");
  assert.equal(await load("search-passages.js"), "passages 1");
});

test("a connection that goes silent, or a server out of order, gives the copy", async () => {
  await save();
  beforeReply = () => new Response("Bad gateway", { status: 502 });
  assert.equal(await open("a chapter.html"), "chapter 1");
  mock.timers.enable({ apis: ["setTimeout"] });
  beforeReply = (_, signal) => {
    setImmediate(() => mock.timers.tick(10_000));
    return new Response(new ReadableStream({ start: (body) => signal.addEventListener("abort", () => body.error(signal.reason)) }));
  };
  assert.equal(await open("a chapter.html").finally(() => mock.timers.reset()), "chapter 1");
});

test("an update fetches only what has changed, and leaves nothing of the old build", async () => {
  await save();
  deploy(2);
  asked = [];
  const shares = [];
  await save(english, { onShare: (share) => shares.push(share) });
  assert.deepEqual(asked.sort(), ["_static/book.css", "a chapter.html", "offline.json", "search-passages.js"]);
  assert.equal(shares.at(-1), 1);
  assert.equal((await english.shelf.hashes()).size, 5);
  assert.deepEqual(await readWithNoNetwork(), wholeBuild(2));
});

test("a cut download leaves the last copy, and the next goes on from there", async () => {
  await save();
  deploy(2);
  async function othersAreStored() {
    while ((await english.shelf.hashes()).size < 7) await new Promise(setImmediate);
  }
  beforeReply = (address) => (address.includes("passages") ? othersAreStored().then(cut) : undefined);
  await assert.rejects(save(), { message: "cut" });
  assert.deepEqual(await readWithNoNetwork(), wholeBuild(1));
  [asked, beforeReply] = [[], () => {}];
  await save();
  assert.deepEqual(asked, ["offline.json", "search-passages.js"]);
});

test("a deploy during the download gives the new build, whole", async () => {
  beforeReply = (address) => void (address.includes("chapter") && deploy(2));
  await save();
  assert.deepEqual(await readWithNoNetwork(), wholeBuild(2));
});

test("a site that is half deployed leaves the last copy", async () => {
  await save();
  deploy(2);
  site.set(`${BOOK}search-passages.js`, "passages 3");
  await assert.rejects(save(), { message: "changed" });
  assert.deepEqual(await readWithNoNetwork(), wholeBuild(1));
});

for (const writes of [0, 2, 3]) {
  test(`storage that is full after ${writes} files leaves the last copy, and nothing else`, async () => {
    await save();
    deploy(2);
    room = writes;
    await assert.rejects(save(), { message: "full" });
    assert.equal((await english.saved()).hasLeftovers, false);
    cutAt("");
    const worker = new Answerer(BOOK);
    await worker.answer({ url: `${BOOK}index.html`, mode: "navigate" }, "tab");
    assert.equal(await (await worker.answer({ url: `${BOOK}search-passages.js` }, "tab")).text(), "passages 1");
  });
}

test("cancelling a first download leaves nothing", async () => {
  const cancelling = new AbortController();
  await assert.rejects(save(english, { signal: cancelling.signal, onShare: () => cancelling.abort() }), { name: "AbortError" });
  assert.deepEqual([stores.size, registered.size], [0, 0]);
});

test("each language is saved and removed apart, and the last takes the worker with it", async () => {
  const spanish = new OfflineEdition(BOOK, "es/");
  deploy(1, { folder: "es/" });
  await save();
  await save(spanish);
  await english.remove();
  cutAt("");
  assert.deepEqual([await open("es/a chapter.html"), await load("_static/finseq/runtime-1/python.bin", "worker")], ["es/chapter 1", "python"]);
  assert.match(await open("index.html"), /No está &#60;guardado>.*href="https:\/\/example.org\/book\/es\/index.html"/s);
  await spanish.remove();
  assert.deepEqual([stores.size, registered.size], [0, 0]);
});

test("a book inside another's folder neither needs it nor harms it", async () => {
  const book = `${BOOK}notes/`;
  const inner = new OfflineEdition(book, "");
  deploy(7, { book });
  await save();
  assert.equal(await open("notes/a chapter.html"), "chapter 7");
  await inner.remove();
  assert.deepEqual([...registered], [BOOK]);
  await save(inner);
  await english.remove();
  cutAt("");
  assert.equal(await open("index.html", "tab", book), "front");
  assert.deepEqual([...registered], [book]);
});
