// Runs as a shared worker, which outlives a page, or else as a plain one.
import { DownloadError } from "./files.js";
import "./hashes.js"; // named here so that all the modules are fetched at once
import "./manifest.js";
import { startPython } from "./python.js";
import "./store.js";

const watching = new Set(); // the pages that wait for Python to start
let downloaded; // the percentage, once any of the runtime has had to travel

function tellProgress(percent) {
  downloaded = percent;
  for (const port of watching) port.postMessage({ kind: "progress", percent });
}

let python = startPython({ onProgress: tellProgress });
python.then(importTheRest).catch(() => {}); // each request reports it

// In short steps, between which any request is answered. The first explorer's comes before them.
async function importTheRest({ importOneMore }) {
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  await pause(300);
  while (importOneMore()) await pause(0);
}

// The browser frees this lock when the worker ends, which is how a page can tell.
const lock = new Promise((resolve) => {
  const holdForEver = ({ name }) => new Promise(() => resolve(name));
  if (!navigator.locks) resolve(null);
  else navigator.locks.request(`finseq-${crypto.randomUUID()}`, holdForEver).catch(() => resolve(null));
});

function serve(port) {
  const greeted = lock.then((name) => port.postMessage({ kind: "greeting", text: name }));
  watching.add(port);
  if (downloaded < 100) tellProgress(downloaded);
  port.onmessage = async ({ data: { id, spec, request } }) => {
    let respond;
    try {
      [{ respond }] = await Promise.all([python, greeted]);
      watching.delete(port);
      downloaded = undefined;
      const onProgress = (percent) => port.postMessage({ kind: "progress", id, percent });
      port.postMessage({ kind: "reply", id, text: spec ? await respond(spec, request, { onProgress }) : "{}" });
    } catch (error) {
      const text = String(error.message).trim().split("\n").pop();
      if (respond && error instanceof DownloadError) return port.postMessage({ kind: "not fetched", id, text });
      if (respond && !error.pyodide_fatal_error) return port.postMessage({ kind: "error", id, text });
      port.postMessage({ kind: respond ? "crashed" : "not started", text });
      python = new Promise(() => {}); // later requests are for the next worker
      setTimeout(() => self.close());
    }
  };
}

if ("onconnect" in self) self.onconnect = (event) => serve(event.ports[0]);
else serve(self);
