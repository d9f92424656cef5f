// The boxes and options of a question, wherever it is asked.
import { linkCitations } from "./citations.js";
import { LONGEST_ANSWER, mayDependOnLanguage } from "./records.js";

export function typedIn(form) {
  const entries = [...new FormData(form)].filter(([, text]) => text);
  return Object.fromEntries(entries.map(([name, text]) => [name, text.slice(0, LONGEST_ANSWER)]));
}

export const answerIn = (form) => ({ typed: typedIn(form), language: document.documentElement.lang });

export const needsRetyping = (answer) => answer.language !== document.documentElement.lang && mayDependOnLanguage(answer);

// The request that marks a kept answer. With `typed_in`, the reply has its text as it is typed here.
export function requestFor(answer) {
  if (!needsRetyping(answer)) return { typed: answer.typed };
  const languages = answer.language ? [answer.language] : ["en", "es"];
  return { typed: answer.typed, typed_in: languages.map((language) => ({ language })) };
}

export const isSameRecord = (one, other) => JSON.stringify(one) === JSON.stringify(other);

export function fillIn(form, typed) {
  for (const input of form.querySelectorAll("input, textarea")) {
    const text = typed[input.name] ?? "";
    if (input.type === "radio") input.checked = input.value === text;
    else if (input.value !== text) input.value = text;
  }
}

export function showMarking(panel, { html, result, tone, marks }) {
  const reply = panel.querySelector(".finseq-reply");
  reply.innerHTML = html;
  linkCitations(reply);
  reply.dataset.verdict = tone;
  panel.dataset.result = result;
  for (const { part, verdict } of marks) {
    const box = panel.querySelector(`[type="text"][name="${part}"]`);
    if (box) box.dataset.mark = verdict;
  }
  bringIntoSight(reply, panel);
}

/**
 * On a small or magnified screen, a reply may begin below the last line in sight.
 * @param {Element} reply
 * @param {Element} panel The reply is left where it is if the reader has moved on from this.
 */
export function bringIntoSight(reply, panel) {
  const opening = reply.firstElementChild ?? reply;
  if (panel.contains(document.activeElement)) opening.scrollIntoView({ block: "nearest", behavior: "instant" });
}

export const randomSeed = () => 1 + Math.floor(Math.random() * 1e9);
