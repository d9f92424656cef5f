// The service worker, which only a reader who has saved a copy has. It is published as offline-worker.js.
import { Answerer } from "./answering.js";

/** @type {any} The checker knows a page's globals, and not a service worker's. */
const worker = self;
const answerer = new Answerer(worker.registration.scope);

// It holds no build of its own, so a new one can take over at once.
worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (/** @type {any} */ event) => {
  const { request, clientId, resultingClientId } = event;
  if (answerer.takes(request)) event.respondWith(answerer.answer(request, resultingClientId || clientId));
});

// A page asks where it came from.
worker.addEventListener("message", (/** @type {any} */ event) => {
  event.waitUntil(answerer.visitOf(event.source.id).then((visit) => event.ports[0]?.postMessage(visit)));
});
