// The switch that hides a chapter's Python. The build marks what goes, and `styles/reading.css` hides it.
import { whenParsed } from "./failure.js";
import { storage } from "./storage.js";

const KEPT_AS = "python-hidden";
const SWITCH = '[data-action="python"]';
const REVEALED = "finseq-revealed";

/** @returns {boolean} */
export const isPythonHidden = () => storage.copies(KEPT_AS).length > 0;

function showChoice() {
  const isHidden = isPythonHidden();
  document.documentElement.dataset.python = isHidden ? "hidden" : "shown";
  document.querySelector(SWITCH)?.setAttribute("aria-checked", String(isHidden));
}

function toggle() {
  if (isPythonHidden()) storage.remove(KEPT_AS);
  else storage.put(KEPT_AS, "yes");
  for (const section of document.querySelectorAll(`.${REVEALED}`)) section.classList.remove(REVEALED);
  showChoice();
}

// A link into what is hidden shows the Python of that whole section, since a sentence needs its code.
function revealTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (!isPythonHidden() || !target?.closest(".finseq-python")) return;
  (target.closest("section") ?? document.body).classList.add(REVEALED);
  target.scrollIntoView();
}

// It must run in the page's head, so that nothing is drawn and then taken away.
export function startPythonSwitch() {
  showChoice();
  storage.watch(showChoice);
  whenParsed(() => {
    showChoice();
    revealTarget();
  });
  addEventListener("hashchange", revealTarget);
  addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest(SWITCH)) toggle();
  });
}
