// A prediction or a check. Its replies are in the page, and a click uncovers one.
import { bringIntoSight } from "./answers.js";
import { exerciseId } from "./exercise.js";
import { warnIfNotKept } from "./progress.js";
import { records } from "./records.js";

function choose(panel, letter) {
  for (const option of panel.querySelectorAll('[data-action="choose"]')) {
    option.setAttribute("aria-pressed", String(option.value === letter));
  }
  for (const reply of panel.querySelectorAll("[data-choice]")) {
    reply.hidden = reply.dataset.choice !== letter;
    if (!reply.hidden) panel.dataset.result = reply.dataset.verdict;
  }
  // A prediction is made once. A check may be tried until it is right.
  if (panel.dataset.result === "right" || panel.matches(".finseq-prediction")) {
    panel.querySelector(".finseq-solution").open = true;
  }
}

/**
 * The letter that a kept answer's option has on this page, if it has one. An earlier edition may
 * have had another order. Its record is never rewritten, so a letter cannot be moved twice.
 * @param {HTMLElement} panel
 * @param {{fingerprint: string, typed: Object<string, string>}} answer
 * @returns {string | undefined}
 */
function letterNow(panel, { fingerprint, typed }) {
  if (fingerprint === panel.dataset.fingerprint) return typed.choice;
  return JSON.parse(panel.dataset.moved ?? "{}")[fingerprint]?.[typed.choice];
}

export function restoreChoices() {
  for (const panel of document.querySelectorAll(".finseq-asks:is(.finseq-prediction, .finseq-check)")) {
    const answer = records.get("answer", exerciseId(panel));
    const letter = answer && letterNow(panel, answer);
    if (letter) choose(panel, letter);
  }
}

document.addEventListener("click", ({ target }) => {
  const option = target.closest?.('[data-action="choose"]');
  if (!option) return;
  const panel = option.closest(".finseq-asks");
  const [id, { fingerprint }] = [exerciseId(panel), panel.dataset];
  choose(panel, option.value);
  bringIntoSight(panel.querySelector("[data-choice]:not([hidden])"), panel);
  warnIfNotKept(records.replace("answer", id, { seed: 0, fingerprint, typed: { choice: option.value } }), panel);
});
