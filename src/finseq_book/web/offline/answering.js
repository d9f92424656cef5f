// How the service worker answers. A page comes from the site if the site answers, and otherwise from
// the copy. What the page then asks for comes from the same build as the page did.
import { hashOf } from "../worker/hashes.js";
import { fetchWhole } from "./patience.js";
import { Shelf } from "./shelf.js";

/**
 * @typedef {import("./shelf.js").Copy} Copy
 * @typedef {object} Visit How an open page stands to the copy.
 * @property {"copy" | "same" | "newer"} source From the copy; or from the site, and the same as the copy's or not.
 * @property {string} build The copy's.
 * @property {number} savedAt
 */

const PATIENCE = 10_000; // milliseconds of silence after which the connection counts as dead, and not just slow
const VISITS_KEPT = 100;
const SAME_IN_EVERY_BUILD = /^_static\/finseq\/|\b[0-9a-f]{12}\.json$|\b[0-9a-f]{64}\.\w+$/; // named by their contents
const VERSIONED = /[?&](v|digest)=/;

/** @param {string} text */
const escaped = (text) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export class Answerer {
  /** @param {string} book */
  constructor(book) {
    this.shelf = new Shelf(book);
    /** @type {Promise<Record<string, Visit>>} By the page's id. A browser stops an idle worker, so they are stored too. */
    this.visits = this.shelf.read("visits").catch(() => ({}));
  }

  /**
   * The rest is left to the browser, such as a request that is meant to pass every cache.
   * @param {Request} request
   */
  takes({ method, url, cache, mode }) {
    const isDirect = mode !== "navigate" && (cache === "no-store" || cache === "only-if-cached");
    return method === "GET" && url.startsWith(this.shelf.book) && !isDirect;
  }

  /**
   * @param {Request} request
   * @param {string} pageId Of the page that asks, or that is being opened.
   * @returns {Promise<Response>}
   */
  async answer(request, pageId) {
    const path = this.pathOf(request.url);
    const copies = await this.shelf.copies().catch(() => ({}));
    const holders = Object.values(copies).filter(({ files }) => Object.hasOwn(files, path));
    if (request.mode !== "navigate") return holders.length ? this.part(request, path, holders, pageId) : fetch(request);
    if (holders.length) return this.page(request, path, holders[0], pageId);
    return fetch(request.url, { cache: "no-cache", redirect: "manual" }).catch(() => this.wayToSavedEdition(path, copies));
  }

  /** @param {string} address */
  pathOf(address) {
    const path = new URL(address).pathname.slice(new URL(this.shelf.book).pathname.length).replace(/(^|\/)$/, "$1index.html");
    try {
      return decodeURIComponent(path);
    } catch {
      return path; // no file has such a name
    }
  }

  /** @type {(request: Request, path: string, copy: Copy, pageId: string) => Promise<Response>} */
  async page({ url }, path, copy, pageId) {
    const live = await this.fromSite(url, "manual");
    const source = !live ? "copy" : (await hashOf(live.bytes)) === copy.files[path].hash ? "same" : "newer";
    await this.note(pageId, { source, build: copy.build, savedAt: copy.savedAt });
    return live?.response ?? (await this.fromCopy(copy, path)) ?? Response.error();
  }

  /** @type {(request: Request, path: string, holders: Copy[], pageId: string) => Promise<Response>} */
  async part(request, path, holders, pageId) {
    if (SAME_IN_EVERY_BUILD.test(path)) return (await this.fromCopy(holders[0], path)) ?? fetch(request);
    const visit = await this.visitOf(pageId);
    const copy = visit?.source !== "newer" && holders.find(({ build }) => build === visit?.build);
    const isVersioned = VERSIONED.test(request.url);
    if (!copy) return isVersioned ? fetch(request) : fetch(request.url, { cache: "no-cache" });
    const live = visit?.source === "same" && !isVersioned ? await this.fromSite(request.url, "follow") : null;
    return live?.response ?? (await this.fromCopy(copy, path)) ?? fetch(request);
  }

  /**
   * Null if the site is out of reach or out of order. It asks past the browser's cache, which may be minutes old.
   * @param {string} address
   * @param {RequestRedirect} redirect
   */
  async fromSite(address, redirect) {
    const live = await fetchWhole(address, { cache: "no-cache", redirect, patience: PATIENCE }).catch(() => null);
    return live && live.response.status < 500 ? live : null;
  }

  /** @type {(copy: Copy, path: string) => Promise<Response | undefined>} */
  async fromCopy({ files }, path) {
    const stored = await this.shelf.file(files[path].hash);
    return stored && new Response(stored.body, { headers: { "Content-Type": files[path].type } });
  }

  /** @type {(path: string, copies: import("./shelf.js").Copies) => Response} */
  wayToSavedEdition(path, copies) {
    for (const [folder, { files, elsewhere }] of Object.entries(copies)) {
      const twin = folder ? folder + path : path.replace(/^[a-z]{2}\//, "");
      if (!Object.hasOwn(files, twin)) continue;
      const [language, fault, link, address] = [elsewhere.language, elsewhere.fault, elsewhere.link, this.shelf.book + twin].map(escaped);
      const html = `<!doctype html><html lang="${language}"><meta charset="utf-8"><title>${fault}</title>
        <meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">
        <main style="max-width: 32em; margin: 4em auto; padding: 1em; font: 1.1rem/1.5 system-ui">
        <h1 style="font-size: 1.2em">${fault}</h1><p><a href="${address}">${link}</a></p></main>`;
      return new Response(html, { headers: { "Content-Type": "text/html" } });
    }
    return Response.error();
  }

  /** @type {(pageId: string) => Promise<Visit | undefined>} */
  async visitOf(pageId) {
    return (await this.visits)[pageId];
  }

  /** @type {(pageId: string, visit: Visit) => Promise<void>} */
  async note(pageId, visit) {
    const visits = Object.assign(await this.visits, { [pageId]: visit });
    for (const old of Object.keys(visits).slice(0, -VISITS_KEPT)) delete visits[old];
    await this.shelf.write("visits", visits).catch(() => {}); // a full device must still open the page
  }
}
