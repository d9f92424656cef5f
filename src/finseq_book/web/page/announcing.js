// Tell a screen reader of a change that happens away from the focus.
import { make } from "./elements.js";

const REST = 700; // milliseconds. A slider that is still moving announces nothing.

/**
 * What a screen reader would say of an element, without its pictures and its drawn formulas.
 * @param {Element} element
 */
export function spokenText(element) {
  const copy = /** @type {Element} */ (element.cloneNode(true));
  for (const unspoken of copy.querySelectorAll('[aria-hidden="true"], svg, style')) unspoken.remove();
  for (const part of copy.querySelectorAll("p, li, th, td, small, math *")) {
    part.before(" ");
    part.after(" ");
  }
  return (copy.textContent ?? "").replace(/\s+/g, " ").trim();
}

/**
 * Adds an unseen live region to `panel`, and returns a function that speaks through it. That
 * function asks for its words only when no later call has come for a moment.
 * @param {Element} panel
 * @returns {(words: () => string) => void}
 */
export function makeAnnouncer(panel) {
  const region = make("div", { className: "finseq-announcer visually-hidden", ariaLive: "polite", ariaAtomic: "true" });
  panel.append(region);
  /** @type {ReturnType<typeof setTimeout>} */
  let waiting;
  return (words) => {
    clearTimeout(waiting);
    region.textContent = "";
    waiting = setTimeout(() => (region.textContent = words()), REST);
  };
}

/**
 * A view's headline figures, or else its note or its question. A refusal announces itself.
 * @param {Element} view
 */
export function headlineOf(view) {
  const figures = [...view.querySelectorAll(".finseq-figures > div")].map((figure) => [...figure.children].map(spokenText).join(": "));
  const words = view.querySelector(".finseq-doubt, .finseq-note");
  return figures.length ? `${figures.join(". ")}.` : words ? spokenText(words) : "";
}

/**
 * Gives each slider its value in words. The box beside it has the value, which may be past the slider's end.
 * @param {Element} panel
 */
export function wordSliders(panel) {
  for (const slider of panel.querySelectorAll("input[data-spoken]")) {
    const { name, dataset } = /** @type {HTMLInputElement} */ (slider);
    const { value } = /** @type {HTMLInputElement} */ (panel.querySelector(`[data-for="${name}"]`));
    const [one, other] = JSON.parse(dataset.spoken ?? "");
    const words = (value === "1" ? one : other).replace("{value}", () => value.replace(/\s*%$/, ""));
    if (slider.getAttribute("aria-valuetext") !== words) slider.setAttribute("aria-valuetext", words);
  }
}
