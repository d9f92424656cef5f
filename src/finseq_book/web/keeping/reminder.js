// Once there is work to lose, ask the browser to keep it. If it will not promise to, offer the progress file.
import { attempt } from "../page/attempt.js";
import { make, makeButton } from "../page/elements.js";
import { progress } from "../page/progress.js";
import { records } from "../page/records.js";
import { storage } from "../page/storage.js";
import { WORDS } from "../page/words.js";
import { progressFile } from "../special/progress/progress_file.js";

/** @typedef {"asked" | "told"} Step The browser was asked, or the reader was told. */

const LEAST_GROWTH = 10;
const MOST_GROWTH = 40;

function amountOfWork() {
  const tried = records.all("exercise").filter(([, { state }]) => state !== "new");
  return tried.length + records.all("result").length + records.all("work").length;
}

/**
 * At the first piece of work, and then each time that it has about doubled.
 * @param {number} work
 * @param {number} last How much there was last time. It is more if the reader has since erased it all.
 */
export function isDue(work, last) {
  if (!last || work < last) return work > 0;
  return work >= last + Math.min(Math.max(last, LEAST_GROWTH), MOST_GROWTH);
}

/** @param {string} book Its folder, since books may share an origin. */
export function remindToSave(book) {
  /** @type {(step: Step) => number} */
  const last = (step) => Number(attempt(() => localStorage.getItem(`finseq-${step} ${book}`)));
  /** @type {(step: Step) => void} */
  const note = (step) => attempt(() => localStorage.setItem(`finseq-${step} ${book}`, String(amountOfWork())));
  const sight = new IntersectionObserver((entries) => {
    // A lecture covers the page, which is then inert.
    if (!entries.some(({ isIntersecting, target }) => isIntersecting && !target.closest("[inert]"))) return;
    sight.disconnect();
    note("told");
  }, { threshold: 0.5 });
  /** @type {Element | null | undefined} */
  let inUse;
  /** @type {HTMLElement | undefined} */
  let reminder;
  let placedFor = 0; // one that has not been seen follows the reader to their next piece of work

  // Firefox asks the reader, so the browser too is asked only as the work grows.
  async function isKept(/** @type {number} */ work) {
    if (await navigator.storage?.persisted()) return true;
    if (!isDue(work, last("asked"))) return false;
    note("asked");
    return navigator.storage?.persist();
  }

  async function check() {
    const work = amountOfWork();
    if (!isDue(work, last("told")) || storage.life() !== "always") return; // that has a warning of its own
    if ((await isKept(work).catch(() => false)) || !isDue(work, last("told"))) return;
    const isInPlace = reminder?.isConnected && placedFor === work;
    placedFor = work;
    if (!isInPlace) place(last("told") > 0 && last("told") < work);
  }

  // Below what the reader is using, where it covers nothing and moves nothing of that.
  function place(/** @type {boolean} */ isAgain) {
    reminder?.remove();
    sight.disconnect();
    reminder = makeReminder(isAgain, () => note("told"));
    if (inUse?.isConnected) inUse.after(reminder);
    else document.querySelector("article")?.append(reminder);
    sight.observe(reminder);
  }

  /** @param {Event} event */
  function noteUse({ target, type }) {
    if (!(target instanceof Element) || reminder?.contains(target)) return;
    inUse = target.closest("article section > *") ?? inUse;
    if (type === "click" && target.matches('.finseq-progress [data-action="save"]')) note("told");
    if (type === "change" && !target.closest(".finseq-explorer")) setTimeout(checkInTurn); // set work is kept as it is typed
  }

  let checking = Promise.resolve();
  const checkInTurn = () => (checking = checking.then(check));
  for (const type of ["click", "focusin", "change"]) addEventListener(type, noteUse, { capture: true });
  progress.follow(checkInTurn);
}

/** @type {(isAgain: boolean, onAnswer: () => void) => HTMLElement} */
function makeReminder(isAgain, onAnswer) {
  const words = make("p", { tabIndex: -1 }, isAgain ? WORDS.keeping.grown : `${WORDS.keeping.atRisk} ${WORDS.keeping.homeScreen}`);
  const save = makeButton("keep-progress", WORDS.keeping.saveFile, () => {
    progressFile.save();
    words.textContent = WORDS.keeping.fileSaved;
    onAnswer();
    words.focus({ preventScroll: true });
    buttons.remove();
  });
  const dismiss = makeButton("not-now", WORDS.keeping.notNow, () => {
    onAnswer();
    reminder.remove();
  });
  const buttons = make("div", {}, save, dismiss);
  const reminder = make("div", { className: "finseq-reminder" }, words, buttons);
  words.setAttribute("role", "status");
  return reminder;
}
