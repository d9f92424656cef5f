// Where a book's offline copies are kept: each file under its hash, and one record of which file is which.
// A copy exists only once it is in that record, so a download that fails leaves the last one as it was.
import { keyOfFile } from "../worker/hashes.js";

/**
 * @typedef {{path: string, hash: string, type: string, size: number, weight: number}} Listed
 * @typedef {{build: string, files: Listed[]}} Listing What `_offline.py` writes. Paths start from the book's folder.
 * @typedef {object} Copy
 * @property {string} build
 * @property {number} savedAt
 * @property {Record<string, {hash: string, type: string}>} files By path.
 * @property {{language: string, fault: string, link: string}} elsewhere For a page of an edition that is not saved.
 * @typedef {Record<string, Copy>} Copies By the edition's folder: "" or, say, "es/".
 */

export class Shelf {
  /** @param {string} book The address of its folder. Its editions share a shelf, and no other book does. */
  constructor(book) {
    this.book = book;
    this.name = `finseq-offline ${new URL(book).pathname}`;
  }

  /** @param {string} hash */
  keyOf(hash) {
    return keyOfFile(hash, this.book);
  }

  /** @param {string} hash */
  file(hash) {
    return caches.match(this.keyOf(hash), { cacheName: this.name });
  }

  /** @type {(hash: string, bytes: BufferSource) => Promise<void>} */
  async keep(hash, bytes) {
    await (await caches.open(this.name)).put(this.keyOf(hash), new Response(bytes));
  }

  /** The hashes of its files, of which some may be from a download that was cut. */
  async hashes() {
    const keys = (await caches.has(this.name)) ? await (await caches.open(this.name)).keys() : [];
    return new Set(keys.flatMap(({ url }) => url.match(/\/finseq-file\/(\w+)$/)?.[1] ?? []));
  }

  /** @param {"copies" | "visits"} record */
  async read(record) {
    const found = await caches.match(`${this.book}finseq-${record}`, { cacheName: this.name });
    return found ? found.json() : {};
  }

  /** @type {(record: "copies" | "visits", value: object) => Promise<void>} */
  async write(record, value) {
    await (await caches.open(this.name)).put(`${this.book}finseq-${record}`, new Response(JSON.stringify(value)));
  }

  /** @returns {Promise<Copies>} */
  copies() {
    return this.read("copies");
  }

  /** Delete every file that `copies` do not hold. @param {Copies} copies */
  async keepOnly(copies) {
    if (!Object.keys(copies).length) return void (await caches.delete(this.name));
    const wanted = new Set(Object.values(copies).flatMap(({ files }) => Object.values(files).map(({ hash }) => hash)));
    const spare = [...(await this.hashes())].filter((hash) => !wanted.has(hash));
    const cache = await caches.open(this.name);
    await Promise.all(spare.map((hash) => cache.delete(this.keyOf(hash))));
  }
}
