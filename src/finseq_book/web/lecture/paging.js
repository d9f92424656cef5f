// Pours an item's blocks into as many slides as they need. What is too long is split, not shrunk.
import { make } from "../page/elements.js";
import { all, asStep, childrenOf, one } from "./dom.js";

// These may end on one slide and go on in the next. Anything else is split only if no slide can hold it.
const RUNS_ON = "ul:not(.finseq-givens), ol, li:has(> .finseq-steps)";
const HOLDS_BLOCKS = "div:not(.math, .finseq-timeline), blockquote, ul, ol, li:has(> p, > ol, > div), table, tbody";
const NEEDS_ITS_LEAD = "div.math, div:has(> table), table";
const SMALLEST = 0.5;
const MAY_GROW = ["plain", "opening", "blanks", "poll"];

/** @param {HTMLElement} box */
export const overflows = (box) => box.scrollHeight > box.clientHeight + 1 || isTooNarrow(box);
/** @param {HTMLElement} box */
const isTooNarrow = (box) => box.scrollWidth > box.clientWidth + 1;

/**
 * @typedef {object} Layout
 * @property {string} name It goes in `data-layout`, for the styles.
 * @property {(body: HTMLElement) => void} [addAside] Adds what stands beside or above the blocks on each slide.
 * @property {Layout} [wider] For a block that is too wide for this one.
 */

export class Pages {
  /**
   * @param {HTMLElement} stage Where slides are measured.
   * @param {import("./items.js").Item} item
   * @param {() => HTMLElement} makeHeader
   */
  constructor(stage, item, makeHeader) {
    this.stage = stage;
    this.item = item;
    this.wasTooWide = false; // the last block that was tried
    this.makeHeader = makeHeader;
    /** @type {HTMLElement[]} */
    this.slides = [];
    /** @type {Layout} */
    this.layout = { name: "plain" };
    this.main = stage;
    /** @type {Map<HTMLElement, HTMLElement>} This slide's copy of each block that is being split. */
    this.shells = new Map();
    /** @type {{block: HTMLElement, parents: HTMLElement[]}[]} */
    this.placed = [];
  }

  /**
   * Starts a slide, in place of the last if that is still empty.
   * @param {Layout} layout
   */
  turn(layout = this.layout) {
    if (!this.placed.length) this.slides.pop()?.remove();
    this.slides.at(-1)?.removeAttribute("data-measured");
    this.main = make("div", { className: "finseq-slide-main" });
    const body = make("div", { className: "finseq-slide-body" }, this.main);
    const slide = make("div", { className: "finseq-slide", role: "group", tabIndex: -1 }, this.makeHeader(), body);
    Object.assign(slide.dataset, { item: this.item.id, kind: this.item.kind, layout: layout.name, measured: "" });
    this.stage.append(slide);
    this.slides.push(slide);
    layout.addAside?.(body);
    [this.layout, this.shells, this.placed] = [layout, new Map(), []];
  }

  /** @param {HTMLElement[]} parents */
  holder(parents) {
    let holder = this.main;
    for (const parent of parents) {
      const shell = this.shells.get(parent) ?? /** @type {HTMLElement} */ (parent.cloneNode(false));
      if (!shell.isConnected) holder.append(shell);
      if (parent.matches("table") && !shell.children.length) shell.append(...all(parent, "thead").map((x) => x.cloneNode(true)));
      this.shells.set(parent, (holder = shell));
    }
    return holder;
  }

  /** @param {HTMLElement} block */
  takeBack(block) {
    let emptied = block;
    while (emptied.parentElement !== this.main && !emptied.parentElement?.querySelector(":scope > :not(thead) ~ *")) {
      emptied = /** @type {HTMLElement} */ (emptied.parentElement);
    }
    block.remove();
    emptied.remove();
  }

  /**
   * Puts it on this slide, if it fits.
   * @param {HTMLElement} block
   * @param {HTMLElement[]} parents
   */
  fit(block, parents = []) {
    this.holder(parents).append(block);
    const fits = !overflows(this.main);
    this.wasTooWide = isTooNarrow(this.main);
    if (fits) this.placed.push({ block, parents });
    else this.takeBack(block);
    return fits;
  }

  /**
   * Starts a slide for `block`, and brings along the words that lead to it.
   * @param {HTMLElement} block
   * @param {Layout} layout
   */
  turnFor(block, layout) {
    const last = this.placed.at(-1);
    const lead = last?.block.matches("p") && block.matches(NEEDS_ITS_LEAD) ? this.placed.pop() : undefined;
    if (lead) this.takeBack(lead.block);
    this.turn(layout);
    if (lead) this.put(lead.block, lead.parents);
  }

  /**
   * @param {HTMLElement} block
   * @param {HTMLElement[]} parents The blocks that it is a part of, from the outermost.
   */
  put(block, parents = []) {
    if (this.fit(block, parents)) return;
    if (!block.matches(RUNS_ON)) {
      const layout = (this.wasTooWide && this.layout.wider) || this.layout;
      if (this.placed.length || layout !== this.layout) this.turnFor(block, layout);
      if (this.fit(block, parents)) return;
      this.main.querySelector(".finseq-recalled")?.remove(); // a reminder gives way
      if (this.fit(block, parents)) return;
    }
    const isWide = this.wasTooWide && block.matches(NEEDS_ITS_LEAD);
    if (block.matches(HOLDS_BLOCKS) && !isWide) {
      if (block instanceof HTMLOListElement) childrenOf(block).forEach((li, at) => li.setAttribute("value", String(block.start + at)));
      for (const child of childrenOf(block)) if (!child.matches("thead")) this.put(child, [...parents, block]);
      return;
    }
    const halves = block.matches("p") && halvesOf(block);
    if (halves) for (const half of halves) this.put(half, parents);
    else this.squeeze(block, parents);
  }

  /**
   * For a formula or a table that is wider than a slide, and cannot be split.
   * @param {HTMLElement} block
   * @param {HTMLElement[]} parents
   */
  squeeze(block, parents) {
    this.holder(parents).append(block);
    for (let zoom = 0.95; overflows(this.main) && zoom >= SMALLEST; zoom -= 0.05) block.style.zoom = zoom.toFixed(2);
    this.placed.push({ block, parents });
  }

  finish() {
    for (const slide of this.slides) {
      slide.dataset.measured = "";
      if (MAY_GROW.includes(slide.dataset.layout ?? "")) enlarge(one(slide, ".finseq-slide-main"));
      slide.removeAttribute("data-measured");
      dropEmptySteps(one(slide, ".finseq-slide-main"));
    }
    return this.slides;
  }
}

/**
 * A slide with little on it has larger type.
 * @param {HTMLElement} main
 */
function enlarge(main) {
  for (const size of ["1.25em", "1.12em", ""]) {
    main.style.fontSize = size;
    if (!overflows(main)) return;
  }
}

/**
 * A paragraph as two, parted at the full stop nearest its middle.
 * @param {HTMLElement} paragraph
 */
function halvesOf(paragraph) {
  const texts = [...paragraph.childNodes].filter((node) => node instanceof Text);
  const stops = texts.flatMap((text) => [...text.data.matchAll(/[.?;:] (?=\S)/g)].map(({ index }) => ({ text, index })));
  if (!stops.length) return null;
  const { text, index } = stops[Math.floor(stops.length / 2)];
  const rest = document.createRange();
  rest.selectNodeContents(paragraph);
  rest.setStart(text, index + 2);
  return [paragraph, asStep(make("p", {}, rest.extractContents()))];
}

/**
 * So that every click shows something, and no slide opens blank.
 * @param {HTMLElement} main
 */
function dropEmptySteps(main) {
  const between = document.createRange();
  between.setStart(main, 0);
  for (const step of all(main, "[data-step]")) {
    between.setEndBefore(step);
    if (between.toString().trim()) between.setStartBefore(step);
    else delete step.dataset.step;
  }
}
