// The slides in order: which is on show, how much of it, and which items are left out.
import { inFigures } from "../page/elements.js";
import { WORDS } from "../page/words.js";
import { all, one, wordsOf } from "./dom.js";

/** @typedef {import("./slides.js").Shown} Shown */

/**
 * Each slide as it opens, and then with one more step at a time.
 * @param {Shown} shown
 */
const stopsIn = ({ slides }) => slides.flatMap((slide) => [slide, ...all(slide, "[data-step]")].map((_, said) => ({ slide, said })));

/** @param {HTMLElement} step */
function newsOf(step) {
  if (step.matches(".finseq-tick")) return `${step.ariaLabel}: ${wordsOf(step.parentElement ?? step)}`;
  return step.querySelector("svg")?.ariaLabel ?? step.getAttribute("alt") ?? wordsOf(step);
}

export class Deck {
  /**
   * @param {Shown[]} everything
   * @param {(news: string) => void} onMove It is told what has appeared, for a screen reader.
   */
  constructor(everything, onMove) {
    this.everything = everything;
    this.onMove = onMove;
    /** @type {Set<string>} */
    this.cuts = new Set();
    this.current = everything[0];
    this.step = 0;
    /** @type {HTMLElement | undefined} */
    this.slide = undefined;
  }

  get kept() {
    return this.everything.filter(({ item }) => !this.cuts.has(item.id));
  }

  get count() {
    const slides = this.kept.flatMap((shown) => shown.slides);
    return { slide: inFigures(slides.findIndex((slide) => slide === this.slide) + 1), count: inFigures(slides.length) };
  }

  /**
   * Ids that the chapter does not have are passed over, and so is a choice that leaves nothing.
   * @param {Iterable<string>} ids
   */
  cut(ids) {
    const wanted = new Set(ids);
    const known = this.everything.map(({ item }) => item.id).filter((id) => wanted.has(id));
    this.cuts = new Set(known.length < this.everything.length ? known : []);
    this.show(this.current, this.step);
  }

  /**
   * An item that is cut gives way to the next that is not.
   * @param {Shown} wanted
   * @param {number} step
   */
  show(wanted, step) {
    const { kept, everything } = this;
    for (const shown of everything) for (const slide of shown.slides) slide.toggleAttribute("data-cut", !kept.includes(shown));
    this.current = everything.slice(everything.indexOf(wanted)).find((shown) => kept.includes(shown)) ?? kept[kept.length - 1];
    const stops = stopsIn(this.current);
    this.step = this.current === wanted ? Math.min(step, stops.length - 1) : 0;
    const { slide, said } = stops[this.step];
    const isNew = slide !== this.slide;
    this.slide?.removeAttribute("aria-current");
    (this.slide = slide).setAttribute("aria-current", "true");
    const { slide: number, count } = this.count;
    slide.setAttribute("aria-label", `${WORDS.lecture.place({ slide: number, count })}: ${wordsOf(one(slide, "h2"))}`);
    const steps = all(slide, "[data-step]");
    let isSaid = true;
    for (const part of all(slide, "[data-step], [data-with-last]")) {
      if (steps.includes(part)) isSaid = steps.indexOf(part) < said;
      part.classList.toggle("finseq-unsaid", !isSaid);
    }
    const slot = /** @type {HTMLElement | null} */ (slide.querySelector(".finseq-slide-explorer"));
    if (slot) {
      this.current.explorer?.moveTo(slot);
      this.current.explorer?.goLive();
    }
    this.onMove(isNew || !said ? "" : newsOf(steps[said - 1]));
  }

  /** @param {1 | -1} by */
  move(by) {
    const { kept, current, step } = this;
    const neighbour = kept[kept.indexOf(current) + by];
    if (stopsIn(current)[step + by]) this.show(current, step + by);
    else if (neighbour) this.show(neighbour, by > 0 ? 0 : Infinity);
  }

  /**
   * @param {Shown} old
   * @param {Shown} fresh
   */
  replace(old, fresh) {
    old.slides[0].before(...fresh.slides);
    for (const slide of old.slides) slide.remove();
    this.everything[this.everything.indexOf(old)] = fresh;
    if (this.current === old) this.show(fresh, 0);
  }
}
