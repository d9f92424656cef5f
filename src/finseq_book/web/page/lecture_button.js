// A chapter's lecture is fetched only when its button is pressed, or its address is opened.
import { EDITION } from "./edition.js";
import { make } from "./elements.js";
import { engine } from "./engine.js";
import { ExplorerPanel } from "./explorer.js";
import { withAdvice } from "./failure.js";
import { typeset } from "./maths.js";
import { WORDS } from "./words.js";

// Under any other address, such as this without its query, the cache may hold an older build's page.
const OPENED_AS = location.pathname + location.search;

const isAskedFor = () => /^#lecture(=|$)/.test(location.hash);

/**
 * @param {string} address
 * @param {RequestCache} cache
 */
async function fetched(address, cache) {
  const response = await fetch(address, { cache });
  if (!response.ok) throw new Error(response.statusText);
  return response;
}

/** @param {HTMLElement} button */
async function open(button) {
  if (button.hasAttribute("data-lecturing")) return;
  button.toggleAttribute("data-lecturing", true);
  document.querySelector(".finseq-no-slides")?.remove();
  const styles = make("link", { rel: "stylesheet", href: new URL("lecture.css", EDITION) });
  function close() {
    styles.remove();
    button.removeAttribute("data-lecturing");
    button.focus({ preventScroll: true });
  }
  try {
    const [html, notes] = await Promise.all([
      fetched(OPENED_AS, "force-cache").then((page) => page.text()), // the copy that is on show
      fetched(button.dataset.notes ?? "", "default").then((file) => file.json()),
      new Promise((onload, onerror) => document.head.append(Object.assign(styles, { onload, onerror }))),
    ]);
    Object.assign(Object(FINSEQ_WORDS), { lecture: notes.words });
    const { openLecture } = await import(new URL("lecture.js", EDITION).href);
    await openLecture(html, notes, { engine, ExplorerPanel, typeset }, close);
  } catch {
    close();
    const words = location.protocol === "file:" ? WORDS.slidesNeedServer : await withAdvice(WORDS.slidesMissing);
    const notice = make("p", { className: "finseq-no-slides", role: "alert" }, words);
    document.querySelector("article")?.prepend(notice);
    notice.scrollIntoView({ block: "center" });
  }
}

export function offerLecture() {
  const button = document.querySelector('[data-action="lecture"]');
  if (!(button instanceof HTMLElement)) return;
  button.addEventListener("click", () => open(button));
  addEventListener("hashchange", () => isAskedFor() && open(button));
  if (isAskedFor()) open(button);
}
