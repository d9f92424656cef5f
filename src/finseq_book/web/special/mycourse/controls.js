// Small controls of the course page. Each has a `data-key`, by which it gets the focus back when the page is redrawn.
import { isDay } from "../../page/days.js";
import { make, makeButton } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { makeBox, withData } from "../assignment/fields.js";

/**
 * @typedef {object} Editor What each part of the page is given.
 * @property {import("./draft.js").Draft} draft
 * @property {() => void} changed Keeps the draft, and leaves the page as it is.
 * @property {(said: string, change: () => void, focus?: string) => void} rearrange Redraws the page too, says so, and offers to undo it.
 * @property {Set<object>} open The weeks and assignments whose folds are open.
 */

/** @type {(name: string, day: string | undefined, change: (day: string) => void) => HTMLInputElement} A year that is half typed is passed over. */
export function makeDateBox(name, day, change) {
  const box = makeBox(name, { type: "date", value: day ?? "", min: "2000-01-01", max: "2999-12-31" });
  box.oninput = () => box.validity.valid && (box.value === "" || isDay(box.value)) && change(box.value);
  return box;
}

/** @type {(name: string, text: string, longest: number, change: (text: string) => void) => HTMLInputElement} */
export function makeTextBox(name, text, longest, change) {
  const box = makeBox(name, { value: text, maxLength: longest });
  box.oninput = () => change(box.value.trim());
  return box;
}

/**
 * @param {string} name What is moved, for a screen reader.
 * @param {string} key
 * @param {{isFirst: boolean, isLast: boolean, move: (by: number) => void, remove: () => void}} item
 */
export function makeMovers(name, key, { isFirst, isLast, move, remove }) {
  const words = WORDS.mycourse;
  /** @type {(action: string, sign: string, label: string, disabled: boolean, act: () => void) => HTMLElement} */
  const one = (action, sign, label, disabled, act) =>
    withData(Object.assign(makeButton(action, sign, act), { ariaLabel: label, title: label, disabled }), { key: `${key} ${action}` });
  return make(
    "span",
    { className: "finseq-movers" },
    one("earlier", "↑", words.earlier({ name }), isFirst, () => move(-1)),
    one("later", "↓", words.later({ name }), isLast, () => move(1)),
    one("remove", "✕", words.remove({ name }), false, remove),
  );
}

/** @type {(by: number) => string} The action of the button that moves that way. */
export const wayOf = (by) => (by < 0 ? "earlier" : "later");

/** @type {(editor: Editor, subject: object, summary: HTMLElement, fill: () => unknown[]) => HTMLDetailsElement} It is filled when it first opens. */
export function makeFold({ open }, subject, summary, fill) {
  const fold = make("details", { open: open.has(subject) }, summary);
  function follow() {
    if (fold.open) open.add(subject);
    else open.delete(subject);
    if (fold.open && fold.children.length === 1) fold.append(make("div", {}, ...fill()));
  }
  fold.ontoggle = follow;
  follow();
  return fold;
}
