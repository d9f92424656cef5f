// Saving, updating and removing one edition's offline copy.
import { hashOf } from "../worker/hashes.js";
import { fetchWhole } from "./patience.js";
import { Shelf } from "./shelf.js";

/** @typedef {import("./shelf.js").Listed} Listed */
/** @typedef {import("./shelf.js").Listing} Listing */
/** @typedef {{signal: AbortSignal, onShare: (share: number) => void}} Watching */

const AT_ONCE = 6;
const MOST_DEPLOYS = 2; // during one download
const PATIENCE = { list: 8000, file: 30_000 }; // milliseconds

/** Its message is the cause: "cut", "changed" or "full". */
export class NotSaved extends Error {}

/** @type {(files: Listed[], field: "size" | "weight") => number} */
const total = (files, field) => files.reduce((sum, file) => sum + file[field], 0);

/** @param {Listed[]} files */
const distinct = (files) => [...new Map(files.map((file) => [file.hash, file])).values()];

export class OfflineEdition {
  /**
   * @param {string} book The address of the book's folder.
   * @param {string} folder The edition's, inside it.
   */
  constructor(book, folder) {
    this.shelf = new Shelf(book);
    this.folder = folder;
  }

  /** @returns {Promise<Listing | null>} Null if the site does not answer. */
  listing() {
    return fetchWhole(`${this.shelf.book}${this.folder}offline.json`, { cache: "no-store", patience: PATIENCE.list })
      .then(({ response }) => response.json())
      .catch(() => null);
  }

  /** What is on this device. `hasLeftovers` tells of a download that was cut. */
  async saved() {
    const [copies, held] = await Promise.all([this.shelf.copies(), this.shelf.hashes()]);
    const hashesOf = (/** @type {import("./shelf.js").Copy} */ { files }) => Object.values(files).map(({ hash }) => hash);
    const copy = Object.hasOwn(copies, this.folder) ? copies[this.folder] : null;
    const claimed = new Set(Object.values(copies).flatMap(hashesOf));
    const isWhole = Boolean(copy && hashesOf(copy).every((hash) => held.has(hash)));
    return { copy, isWhole, hasLeftovers: [...held].some((hash) => !claimed.has(hash)) };
  }

  /** In bytes: what the copy takes on the device, and about how much must still travel. @param {Listing} listing */
  async sizes({ files }) {
    const lacking = await this.lacking(files);
    const found = await Promise.all(lacking.map(({ hash }) => caches.match(this.shelf.keyOf(hash))));
    return { room: total(distinct(files), "size"), download: total(lacking.filter((_, n) => !found[n]), "weight") };
  }

  /** @param {Listed[]} files */
  async lacking(files) {
    const held = await this.shelf.hashes();
    return distinct(files).filter(({ hash }) => !held.has(hash));
  }

  /**
   * Throws `NotSaved`, or the signal's reason.
   * @param {import("./shelf.js").Copy["elsewhere"]} elsewhere
   * @param {Watching} watching
   */
  save(elsewhere, watching) {
    // Another tab's tidying would delete what this one has fetched so far.
    return navigator.locks.request(this.shelf.name, { signal: watching.signal }, async () => {
      const copies = await this.shelf.copies();
      try {
        const { build, files } = await this.fetchOneBuild(watching);
        await this.startWorker();
        const byPath = Object.fromEntries(files.map(({ path, hash, type }) => [path, { hash, type }]));
        const updated = { ...copies, [this.folder]: { build, savedAt: Date.now(), files: byPath, elsewhere } };
        await this.shelf.write("copies", updated);
        await this.shelf.keepOnly(updated);
      } catch (error) {
        if (error instanceof NotSaved && !watching.signal.aborted) throw error; // the next try goes on from here
        await this.leaveOnly(await this.shelf.copies());
        throw watching.signal.reason ?? new NotSaved("full", { cause: error });
      }
    });
  }

  remove() {
    return navigator.locks.request(this.shelf.name, async () => {
      const others = await this.shelf.copies();
      delete others[this.folder];
      await this.leaveOnly(others); // first, since a full device has no room to write the record
      if (Object.keys(others).length) await this.shelf.write("copies", others);
    });
  }

  /** @param {import("./shelf.js").Copies} copies */
  async leaveOnly(copies) {
    await this.shelf.keepOnly(copies);
    if (Object.keys(copies).length) return;
    const registration = await navigator.serviceWorker.getRegistration(this.shelf.book);
    if (registration?.scope === this.shelf.book) await registration.unregister(); // not that of a book in a folder above
  }

  /** One for all the editions, since they share Python's worker, which lives outside their folders. */
  async startWorker() {
    const registration = await navigator.serviceWorker.register(`${this.shelf.book}offline-worker.js`).catch((cause) => {
      throw new NotSaved("cut", { cause });
    });
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (worker && worker.state !== "activated" && worker.state !== "redundant") {
      await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
    }
    if (!registration.active) throw new NotSaved("cut");
  }

  /** After a deploy it goes on with the new build, and keeps the files that the two share. @param {Watching} watching */
  async fetchOneBuild(watching) {
    for (let deploys = 0; ; deploys++) {
      const listing = await this.listing();
      if (!listing) throw new NotSaved("cut");
      try {
        await this.fetchAll(listing.files, watching);
        return listing;
      } catch (error) {
        if (!(error instanceof NotSaved) || error.message !== "changed" || deploys === MOST_DEPLOYS) throw error;
      }
    }
  }

  /** @type {(files: Listed[], watching: Watching) => Promise<void>} */
  async fetchAll(files, { signal, onShare }) {
    const queue = await this.lacking(files);
    const whole = total(queue, "weight");
    const stop = new AbortController();
    const cancel = () => stop.abort(signal.reason);
    signal.throwIfAborted();
    signal.addEventListener("abort", cancel);
    let done = 0;
    const takeTurns = async () => {
      for (let next; !stop.signal.aborted && (next = queue.pop()); ) {
        const { size, weight } = next;
        const onBytes = (/** @type {number} */ count) => onShare(Math.min(1, (done += (weight * count) / (size || 1)) / whole));
        await this.shelf.keep(next.hash, await this.bytesOf(next, stop.signal, onBytes));
      }
    };
    // All of them have stopped before anything is tidied away.
    await Promise.all(Array.from({ length: AT_ONCE }, () => takeTurns().catch((error) => stop.abort(error))));
    stop.signal.throwIfAborted();
  }

  /** @type {(file: Listed, signal: AbortSignal, onBytes: (count: number) => void) => Promise<ArrayBuffer>} */
  async bytesOf({ path, hash, size }, signal, onBytes) {
    const atHand = await (await caches.match(this.shelf.keyOf(hash)))?.arrayBuffer();
    if (atHand && (await hashOf(atHand)) === hash) {
      onBytes(size);
      return atHand;
    }
    const address = this.shelf.book + path.split("/").map(encodeURIComponent).join("/");
    const { response, bytes } = await fetchWhole(address, { cache: "no-store", patience: PATIENCE.file, signal, onBytes }).catch((cause) => {
      throw new NotSaved("cut", { cause });
    });
    if (!response.ok && response.status !== 404) throw new NotSaved("cut");
    if ((await hashOf(bytes)) !== hash) throw new NotSaved("changed");
    return bytes;
  }
}
