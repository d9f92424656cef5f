// A page says so if it is from the offline copy, or newer than the copy. It stands last, so that nothing moves.
import { catalogue } from "../page/catalogue.js";
import { dayAt, dayInWords } from "../page/days.js";
import { make } from "../page/elements.js";
import { ROOT } from "../page/storage.js";
import { WORDS } from "../page/words.js";

export function tellOfCopy() {
  const { files, special } = catalogue();
  if (!navigator.serviceWorker?.controller || special.includes("offline")) return;
  const { port1, port2 } = new MessageChannel();
  /** @param {MessageEvent<import("../offline/answering.js").Visit | undefined>} event */
  port1.onmessage = ({ data: visit }) => {
    if (!visit || visit.source === "same") return;
    const date = dayInWords(dayAt(visit.savedAt));
    const link = files.offline && make("a", { href: new URL(`${files.offline}#finseq-offline`, ROOT) }, WORDS.keeping.update);
    const words = visit.source === "copy" ? WORDS.keeping.fromCopy({ date }) : [WORDS.keeping.copyIsOlder({ date }), " ", link];
    document.querySelector("article")?.append(make("p", { className: "finseq-copy-notice" }, words));
  };
  navigator.serviceWorker.controller.postMessage("visit", [port2]);
}
