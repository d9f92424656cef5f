// What to leave out of a lecture: the suggestion for a class of some length, and the teacher's own choice.
import { attempt } from "../page/attempt.js";

/** @typedef {import("./items.js").Item} Item */

/** @type {Record<import("./items.js").Kind, number>} */
const MINUTES = {
  opening: 2, list: 1, table: 1, figure: 1, equation: 1.5, ab: 1.5, example: 4, twin: 5, check: 2, explorer: 6, remember: 2,
};

/** @param {Item[]} items */
export const minutesFor = (items) => items.reduce((sum, { kind }) => sum + MINUTES[kind], 0);

/**
 * What can be done at home goes first. Of each kind the last goes first, since it may rest on the others.
 * @param {Item[]} items
 * @param {string[]} optional The anchors of the sections that the chapter can do without.
 * @param {number} minutes
 * @returns {Set<string>}
 */
export function suggestedCuts(items, optional, minutes) {
  let left = items;
  /** @param {Item[]} group */
  function drop(group) {
    if (minutesFor(left) > minutes) left = left.filter((item) => !group.includes(item));
  }
  /** @type {(kind: string, kept: number) => void} */
  const thin = (kind, kept) => left.filter((item) => item.kind === kind).slice(kept).reverse().forEach((item) => drop([item]));

  thin("twin", 1);
  for (const anchor of optional) drop(items.filter(({ sections }) => sections.some(({ id }) => id === anchor)));
  for (const [kind, kept] of Object.entries({ table: 0, check: 1, explorer: 1, figure: 1, example: 2 })) thin(kind, kept);
  return new Set(items.filter((item) => !left.includes(item)).map(({ id }) => id));
}

// Apart from the reader's progress, and the same for each language's copy of the page.
const key = () => `finseq-lecture ${location.pathname.replace(`/${document.documentElement.lang}/`, "/")}`;

/** @returns {string[]} */
export const keptCuts = () => attempt(() => localStorage.getItem(key())?.split(",")) ?? [];

/** @param {Set<string>} cuts */
export function keepCuts(cuts) {
  attempt(() => (cuts.size ? localStorage.setItem(key(), [...cuts].join(",")) : localStorage.removeItem(key())));
}
