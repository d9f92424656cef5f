// What a chapter holds that is worth a slide, in its order. Nothing here depends on a language.
import { WORDS } from "../page/words.js";
import { all, childrenOf, copyOf, one, wordsOf } from "./dom.js";

/**
 * @typedef {"opening" | "list" | "table" | "figure" | "equation" | "ab" | "example" | "twin" | "check"
 *   | "explorer" | "remember"} Kind
 * @typedef {object} Item
 * @property {string} id It is the same in every language, and goes in links.
 * @property {Kind} kind
 * @property {string} name
 * @property {HTMLElement[]} sections Those that it is in, from the chapter inwards.
 * @property {HTMLElement[]} blocks Its parts of the page.
 * @property {HTMLElement} [recalled] The equation or the example that it follows from.
 * @property {HTMLElement} [picture] An example's own figure.
 * @property {string} [twin] The name of an example's twin.
 * @property {HTMLElement} [prediction]
 */

const OUTPUT = ".finseq-explorer, .finseq-asks, .cell_output img";
const TABLE = "table, .pst-scrollable-table-container";
const SHORT_LEAD = 90; // letters: too few to say what an equation is

/** @param {Element | undefined} block */
const isProse = (block) => Boolean(block?.matches("p:not(:has(img))"));
/** @param {Element | undefined} block */
const isMaths = (block) => Boolean(block?.matches("div.math"));
/** @param {Element | undefined} block */
const isNumbered = (block) => isMaths(block) && Boolean(block?.id.startsWith("equation-"));
/** @param {HTMLElement} panel */
const nameOf = (panel) => panel.id.replace(/^exercise-/, "");
/** @param {HTMLElement} box */
function titleOf(box) {
  const title = copyOf(one(box, ".finseq-title, strong"));
  title.querySelector(":scope > span:not([class])")?.append(":"); // after "Your turn" or the like
  return wordsOf(title).replace(/\.$/, "");
}
/** @param {HTMLElement} section */
export const headingOf = (section) => one(section, "h1, h2, h3, h4, h5, h6");

/**
 * A code cell stands for what it shows. One that shows nothing of use still parts the prose around it.
 * @param {HTMLElement} section
 * @returns {HTMLElement[]}
 */
function blocksOf(section) {
  return childrenOf(section).flatMap((child) => {
    if (child.matches("details")) return [];
    const shown = all(child, child.matches(".cell") ? OUTPUT : "img");
    return child.matches(".cell, p, figure") && shown.length ? shown : [child];
  });
}

class Finder {
  /** @param {HTMLElement} chapter */
  constructor(chapter) {
    /** @type {Item[]} */
    this.items = [];
    /** @type {Set<HTMLElement>} */
    this.used = new Set();
    this.numbersEquations = Boolean(chapter.querySelector('div.math[id^="equation-"]'));
  }

  /** @param {Item} item */
  add(item) {
    const { id } = item;
    for (let count = 2; this.items.some((other) => other.id === item.id); count++) item.id = `${id}-${count}`;
    for (const block of item.blocks) this.used.add(block);
    this.items.push(item);
  }

  /** @param {HTMLElement | undefined} block */
  isFree(block) {
    return block !== undefined && isProse(block) && !this.used.has(block);
  }

  /** @param {HTMLElement} block */
  isFreeMaths(block) {
    return isMaths(block) && !this.used.has(block);
  }

  /**
   * Where the algebra that leads to `blocks[at]` starts, with the words before each line of it.
   * @param {HTMLElement[]} blocks
   * @param {number} at
   * @returns {number}
   */
  startOfArgument(blocks, at) {
    let start = at;
    for (;;) {
      if (isMaths(blocks[start]) && this.isFree(blocks[start - 1])) start--;
      if (!this.isFreeMaths(blocks[start - 1])) break;
      start--;
    }
    const isBare = isProse(blocks[start]) && wordsOf(blocks[start]).length < SHORT_LEAD;
    const opensSection = blocks[start - 2]?.matches("h2, h3, h4");
    if (start === at || !(isBare || opensSection) || !this.isFree(blocks[start - 1])) return start;
    return this.isFreeMaths(blocks[start - 2]) ? this.startOfArgument(blocks, start - 2) : start - 1;
  }

  /**
   * The prose up to the chapter's question, and then its goals.
   * @param {HTMLElement} chapter
   */
  findOpening(chapter) {
    const isStory = (/** @type {HTMLElement} */ block) => isProse(block) || block.matches(`ul, ol, ${TABLE}`);
    const prose = blocksOf(chapter).filter((block) => isStory(block) && !isMaths(block.nextElementSibling ?? undefined));
    const asking = prose.findIndex((block) => block.textContent?.includes("?"));
    const blocks = [...prose.slice(0, Math.max(asking, 0) + 1), ...all(chapter, ".finseq-head > p")];
    this.add({ id: "opening", kind: "opening", name: WORDS.lecture.kinds.opening, sections: [chapter], blocks });
  }

  /** @param {HTMLElement[]} sections */
  findIn(sections) {
    const blocks = blocksOf(sections[sections.length - 1]);
    blocks.forEach((block, at) => {
      if (block.matches("section")) return this.findIn([...sections, block]);
      if (this.used.has(block)) return;
      const found = this.joinsLast(block, blocks[at - 1]) ? null : this.itemAt(blocks, at, sections[sections.length - 1].id);
      if (found) this.add({ ...found, sections });
    });
  }

  /**
   * Whether it belongs to the item before: a figure to its example, or things to try to their explorer.
   * @param {HTMLElement} block
   * @param {HTMLElement | undefined} before
   */
  joinsLast(block, before) {
    const last = this.items[this.items.length - 1];
    if (block.matches("img") && last.kind === "example" && last.blocks[0] === before) last.picture = block;
    else if (block.matches(".finseq-box-try") && last.kind === "explorer") last.blocks.push(block);
    else return false;
    return true;
  }

  /**
   * @param {HTMLElement[]} blocks
   * @param {number} at
   * @param {string} place The anchor of its section.
   * @returns {Omit<Item, "sections"> | null}
   */
  itemAt(blocks, at, place) {
    const [block, last] = [blocks[at], this.items[this.items.length - 1]];
    /** @param {"figure" | "list" | "table"} kind */
    const withLead = (kind) => {
      const own = blocks.slice(at - Number(this.isFree(blocks[at - 1])), at + 1);
      const words = block.getAttribute("alt") || wordsOf(own[0]);
      return { id: `${kind}-${place}`, kind, name: `${WORDS.lecture.kinds[kind]}: ${words}`, blocks: own };
    };
    if (block.matches("img")) return withLead("figure");
    if (block.matches("ul, ol")) return withLead("list");
    if (block.matches(TABLE)) return withLead("table");
    if (this.numbersEquations ? isNumbered(block) : isMaths(block)) return this.equationAt(blocks, at, place);
    if (block.matches(".finseq-box-ab")) {
      const own = blocks.slice(this.startOfArgument(blocks, at), at + 1);
      return { id: `ab-${place}`, kind: "ab", name: titleOf(block), blocks: own };
    }
    if (block.matches(".finseq-box-remember")) return { id: "remember", kind: "remember", name: titleOf(block), blocks: [block] };
    if (block.matches(".finseq-example")) return this.exampleAt(blocks, at, place);
    if (block.matches(".finseq-twin, .finseq-check, .finseq-prediction")) {
      return { id: nameOf(block), kind: block.matches(":has(form)") ? "twin" : "check", name: titleOf(block), blocks: [block] };
    }
    if (!block.matches(".finseq-explorer")) return null;
    const prediction = last.blocks[0]?.matches(".finseq-prediction") ? this.items.pop()?.blocks[0] : undefined;
    const name = `${WORDS.lecture.kinds.explorer}: ${titleOf(block)}`;
    return { id: block.id, kind: "explorer", name, blocks: [block], prediction };
  }

  /**
   * @param {HTMLElement[]} blocks
   * @param {number} at
   * @param {string} place
   * @returns {Omit<Item, "sections">}
   */
  equationAt(blocks, at, place) {
    const start = this.startOfArgument(blocks, at);
    const before = blocks[start - 1];
    const goesOn = isProse(blocks[at + 1]) && /^\p{Ll}/u.test(blocks[at + 1].textContent ?? "") && !isMaths(blocks[at + 2]);
    const id = isNumbered(blocks[at]) ? blocks[at].id : `equation-${place}`;
    const number = isNumbered(blocks[at]) ? ` (${id.slice("equation-".length).replaceAll("-", ".")})` : "";
    return {
      id,
      kind: "equation",
      name: WORDS.lecture.kinds.equation + number,
      blocks: blocks.slice(start, at + 1 + Number(goesOn)),
      recalled: before?.matches(".finseq-box-ab") ? all(before, "div.math").at(-1) : [before].find(isMaths),
    };
  }

  /**
   * It goes by its twin's name, which outlasts a change of its number.
   * @param {HTMLElement[]} blocks
   * @param {number} at
   * @param {string} place
   * @returns {Omit<Item, "sections">}
   */
  exampleAt(blocks, at, place) {
    const next = blocks.slice(at + 1).find((block) => block.matches(".finseq-example, .finseq-twin"));
    const twin = next?.matches(".finseq-twin") ? nameOf(next) : undefined;
    const question = wordsOf(one(blocks[at], "p")).toLowerCase();
    const cited = this.items.find(({ kind, name }) => {
      const label = kind === "example" && /^\S+ \d+\.\d+/.exec(name)?.[0].toLowerCase();
      return label && question.split(label).slice(1).some((rest) => !/^\d/.test(rest));
    });
    const name = titleOf(blocks[at]);
    return { id: `example-${twin ?? place}`, kind: "example", name, blocks: [blocks[at]], twin, recalled: cited?.blocks[0] };
  }
}

/**
 * @param {HTMLElement} chapter Its outermost section, which this may change.
 * @returns {Item[]}
 */
export function itemsIn(chapter) {
  for (const unwanted of all(chapter, ".headerlink, .finseq-python, noscript:not(.finseq-held)")) unwanted.remove();
  const finder = new Finder(chapter);
  finder.findOpening(chapter);
  finder.findIn([chapter]);
  return finder.items;
}
