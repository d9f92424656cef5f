// Text kept in this browser for this book: for good if it can be, else for the tab or the page.
import { attempt } from "./attempt.js";

export const ROOT = new URL(document.documentElement.dataset.content_root ?? "./", location.href);

// Books may share an origin. A translation, under es/ or the like, shares its book's records.
const language = document.documentElement.lang;
export const BOOK = new URL(language !== "en" && ROOT.pathname.endsWith(`/${language}/`) ? ".." : ".", ROOT).pathname;

export const storage = (() => {
  const prefix = `finseq-progress ${BOOK} `;

  const inPage = new Map();
  const shelves = { always: () => localStorage, tab: () => sessionStorage };

  const onShelf = (shelf, act) => attempt(() => act(shelf()));
  const onEachShelf = (act) => Object.values(shelves).map((shelf) => onShelf(shelf, act));

  // There may be several, if a shelf was full when the newest was written.
  function copies(name) {
    return [...onEachShelf((shelf) => shelf.getItem(prefix + name)), inPage.get(name)].filter(Boolean);
  }

  function names() {
    const keys = onEachShelf(Object.keys).flat();
    const ours = keys.filter((key) => key?.startsWith(prefix)).map((key) => key.slice(prefix.length));
    return [...new Set([...ours, ...inPage.keys()])];
  }

  // Returns how long the text will last: "always", "tab" or "page".
  function put(name, text) {
    for (const [life, shelf] of Object.entries(shelves)) {
      const fitted = onShelf(shelf, (open) => {
        open.setItem(prefix + name, text);
        return true;
      });
      if (!fitted) continue;
      if (life === "always") onShelf(shelves.tab, (open) => open.removeItem(prefix + name));
      inPage.delete(name);
      return life;
    }
    inPage.set(name, text);
    return "page";
  }

  function remove(name) {
    onEachShelf((shelf) => shelf.removeItem(prefix + name));
    inPage.delete(name);
  }

  // How long the least safe record will last, or a new one would.
  function life() {
    const probe = put("probe", " ".repeat(1000));
    remove("probe");
    if (probe === "page" || inPage.size) return "page";
    const inTab = onShelf(shelves.tab, Object.keys)?.some((key) => key.startsWith(prefix));
    return inTab ? "tab" : probe;
  }

  // Called when another tab writes, and when Back brings this page out of the browser's cache.
  function watch(onChange) {
    addEventListener("storage", ({ key }) => {
      if (key === null || (key.startsWith(prefix) && key !== `${prefix}probe`)) onChange();
    });
    addEventListener("pageshow", ({ persisted }) => persisted && onChange());
  }

  return { copies, names, put, remove, life, watch };
})();
