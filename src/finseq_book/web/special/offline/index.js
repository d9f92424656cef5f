// The panel that saves this edition for reading with no network, updates the copy, and removes it.
import { NotSaved, OfflineEdition } from "../../offline/saving.js";
import { dayAt, dayInWords } from "../../page/days.js";
import { EDITION } from "../../page/edition.js";
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { ROOT } from "../../page/storage.js";
import { WORDS } from "../../page/words.js";

/** @param {number} bytes */
const megabytes = (bytes) => inFigures(Math.max(bytes / 1e6, 0.1), { maximumFractionDigits: bytes < 1e7 ? 1 : 0 });

/** @param {HTMLElement} panel */
export function start(panel) {
  const book = new URL("../../../", EDITION).href;
  const edition = new OfflineEdition(book, ROOT.href.slice(book.length));
  const state = make("p", { id: "finseq-offline-state" }, WORDS.offline.looking);
  const status = makeStatus();
  const save = makeButton("offline", WORDS.offline.save, () => act(download));
  const remove = makeButton("remove-offline", WORDS.offline.remove, () => act(removeCopy));
  const cancel = makeButton("cancel-offline", WORDS.offline.cancel, () => cancelling.abort());
  const bar = make("progress", { max: 100, value: 0 });
  const percent = make("span", {});
  const meter = make("div", { className: "finseq-offline-meter", hidden: true }, bar, percent);
  let cancelling = new AbortController();
  let isBusy = false;

  bar.setAttribute("aria-label", WORDS.offline.meter);
  save.setAttribute("aria-describedby", state.id);
  save.disabled = remove.hidden = cancel.hidden = true; // until the size has been said
  panel.replaceChildren(state, make("div", { className: "finseq-buttons" }, save, cancel, remove), meter, status);

  /** @type {(words: string, stage: string, button?: string) => void} */
  function offer(words, stage, button) {
    state.textContent = words;
    panel.dataset.copy = stage;
    save.textContent = button ?? WORDS.offline.save;
    save.hidden = !button;
    save.disabled = false;
  }

  async function show() {
    const { copy, isWhole, hasLeftovers } = await edition.saved();
    const date = dayInWords(dayAt(copy?.savedAt ?? 0));
    if (isWhole && !panel.dataset.copy) offer(WORDS.offline.saved({ date }), "saved"); // a dead connection is slow to tell
    remove.hidden = !copy && !hasLeftovers;
    const listing = await edition.listing();
    if (!listing) return isWhole ? offer(WORDS.offline.saved({ date }), "saved") : offer(WORDS.offline.outOfReach, "none", WORDS.offline.save);
    const sizes = await edition.sizes(listing);
    const [room, size] = [sizes.room, sizes.download].map(megabytes);
    if (!copy) offer(WORDS.offline.sizes({ size, room }), "none", WORDS.offline.save);
    else if (!isWhole) offer(WORDS.offline.damaged({ size }), "stale", WORDS.offline.update);
    else if (copy.build !== listing.build) offer(WORDS.offline.stale({ date, size }), "stale", WORDS.offline.update);
    else offer(WORDS.offline.current({ date, room }), "current");
  }

  /** @param {number} share */
  function showShare(share) {
    bar.value = Math.floor(100 * share);
    percent.textContent = WORDS.offline.percent({ percent: bar.value });
  }

  async function download() {
    cancelling = new AbortController();
    showShare(0);
    panel.dataset.copy = "saving";
    save.hidden = remove.hidden = true;
    meter.hidden = cancel.hidden = false;
    status.tabIndex = -1;
    status.focus({ preventScroll: true }); // not on Cancel, which a second Enter would press
    status.textContent = WORDS.offline.saving;
    navigator.storage?.persist();
    const elsewhere = { language: document.documentElement.lang, fault: WORDS.offline.otherEdition, link: WORDS.offline.savedEdition };
    try {
      await edition.save(elsewhere, { signal: cancelling.signal, onShare: showShare });
      return WORDS.offline.done;
    } catch (error) {
      const fault = error instanceof NotSaved ? WORDS.offline.faults[error.message] : WORDS.offline.cancelled;
      return (await edition.saved()).isWhole ? `${fault} ${WORDS.offline.oldCopyStays}` : fault;
    }
  }

  async function removeCopy() {
    await edition.remove();
    return WORDS.offline.removed;
  }

  /** @param {() => Promise<string>} job It resolves to how it went. */
  async function act(job) {
    if (isBusy) return;
    isBusy = true;
    const outcome = await job().catch(() => WORDS.offline.faults.full);
    const hadFocus = panel.contains(document.activeElement);
    meter.hidden = cancel.hidden = true;
    await show().catch(refuse);
    status.textContent = outcome;
    status.tabIndex = -1;
    if (hadFocus && !panel.querySelector("button:focus:not([hidden])")) status.focus({ preventScroll: true });
    isBusy = false;
  }

  function refuse() {
    offer(WORDS.offline.unable, "unable", WORDS.offline.save);
    save.disabled = true;
  }

  // Plain http has no service workers, and nor have some private windows.
  if (!navigator.serviceWorker) return refuse();
  const refresh = () => isBusy || show().catch(refuse);
  addEventListener("online", refresh);
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  refresh();
}
