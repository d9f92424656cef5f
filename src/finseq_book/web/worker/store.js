// Keeps the runtime's files in Cache Storage, under their hashes. The browser's own cache would
// fetch them all again after any deploy to GitHub Pages. Nothing here is allowed to fail.
import { hashOf, keyOfFile } from "./hashes.js";

const BOOK = new URL("..", import.meta.url).pathname; // the same for each edition and language
const FORGET_AFTER = 180 * 24 * 3600 * 1000; // milliseconds since a book was last opened

// One for the whole origin, so that its books share whatever files they have in common.
const open = () => caches.open("finseq-runtime");
const keyOf = (hash) => keyOfFile(hash, import.meta.url);

export async function holds({ hash }) {
  try {
    return Boolean(await (await open()).match(keyOf(hash)));
  } catch {
    return false; // storage is off
  }
}

export async function recall({ hash }) {
  try {
    const bytes = await (await (await open()).match(keyOf(hash))).arrayBuffer();
    return (await hashOf(bytes)) === hash ? new Uint8Array(bytes) : null;
  } catch {
    return null; // not there, unreadable, or storage is off
  }
}

export async function keep({ hash }, bytes) {
  try {
    if ((await hashOf(bytes)) === hash) await (await open()).put(keyOf(hash), new Response(bytes));
  } catch {
    // Storage is full or off.
  }
}

// Each book leaves a claim to its files, in place of its last one. Whatever is unclaimed goes.
export async function clearOut(files) {
  try {
    const cache = await open();
    const own = new URL(`/finseq-book${BOOK}`, import.meta.url).href;
    const claim = { at: Date.now(), keys: files.map(({ hash }) => keyOf(hash)) };
    const stored = (await cache.keys()).map(({ url }) => url);
    const claimed = new Set([own, ...claim.keys]);
    for (const book of stored.filter((key) => key !== own && key.includes("/finseq-book/"))) {
      const other = await cache.match(book).then((found) => found.json()).catch(() => null);
      if (claim.at - other?.at < FORGET_AFTER) [book].concat(other.keys).forEach((key) => claimed.add(key));
    }
    await Promise.all(stored.filter((key) => !claimed.has(key)).map((key) => cache.delete(key)));
    await cache.put(own, new Response(JSON.stringify(claim)));
  } catch {
    // Storage is full or off.
  }
}
