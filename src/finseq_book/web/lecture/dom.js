// Small things that the lecture's modules do to elements.
import { spokenText } from "../page/announcing.js";

/**
 * @param {ParentNode} within
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
export const all = (within, selector) => /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);

/**
 * For what the page's markup always has.
 * @param {ParentNode} within
 * @param {string} selector
 */
export const one = (within, selector) => /** @type {HTMLElement} */ (within.querySelector(selector));

/** @param {Element} element */
export const childrenOf = (element) => /** @type {HTMLElement[]} */ ([...element.children]);

/**
 * A copy for a slide. The page keeps the ids, and a link would lead out of the lecture.
 * @param {Element} element
 */
export function copyOf(element) {
  const copy = /** @type {HTMLElement} */ (element.cloneNode(true));
  for (const each of [copy, ...all(copy, "[id], [tabindex]")]) {
    each.removeAttribute("id");
    each.removeAttribute("tabindex");
  }
  for (const link of all(copy, "a")) link.replaceWith(...link.childNodes);
  return copy;
}

/**
 * Its words, without those of any later step in it.
 * @param {Element} element
 */
export function wordsOf(element) {
  const copy = copyOf(element);
  for (const later of all(copy, "[data-step]")) later.remove();
  return spokenText(copy);
}

/**
 * It will wait for the teacher's click.
 * @param {HTMLElement} element
 */
export function asStep(element) {
  element.dataset.step = "";
  return element;
}
