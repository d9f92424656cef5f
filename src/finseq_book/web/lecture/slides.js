// How each kind of item is set out on slides.
import { make } from "../page/elements.js";
import { all, asStep, childrenOf, copyOf, one, wordsOf } from "./dom.js";
import { SlideExplorer } from "./explorer.js";
import { headingOf } from "./items.js";
import { overflows, Pages } from "./paging.js";
import { Poll } from "./poll.js";
import { Twin } from "./twin.js";

/**
 * @typedef {import("./items.js").Item} Item
 * @typedef {object} Setting
 * @property {HTMLElement} stage
 * @property {import("./index.js").Host} host
 * @property {Record<string, string>} timelines Each example's, by the name of its twin.
 * @property {(shown: Shown) => void} onRedrawn
 * @typedef {{item: Item, slides: HTMLElement[], twin?: Twin, explorer?: SlideExplorer}} Shown
 */

const TALLEST_REMINDER = 190; // pixels
const WIDE_FIGURE = 1.8; // times its height. A narrower one has its words beside it.
const ROWS = "tbody > tr, mjx-math > mjx-mtable mjx-mtr, .finseq-step, .finseq-lettered > li, .finseq-step ~ *, .finseq-steps ~ *";
// A timeline's labels are 13 pixels high as it is drawn.
const TIMELINE = { largest: 2.4, least: 1.55 };

/** @param {HTMLElement} element */
const contentsOf = (element) => [...copyOf(element).childNodes];

/**
 * @param {Item} item
 * @param {(Node | string)[]} [title] Without one, it goes by its section's heading.
 */
function makeHeader({ sections }, title) {
  const headings = sections.map((section) => contentsOf(headingOf(section)));
  const own = title ?? headings.pop();
  const trail = headings.slice(0, 2).flatMap((heading, at) => (at ? [" › ", ...heading] : heading));
  return make("header", {}, make("div", {}, trail.length > 0 && make("p", {}, trail), make("h2", {}, own)));
}

/**
 * What a box holds, without the bold words that open it.
 * @param {HTMLElement} box
 */
function insideOf(box) {
  const copy = copyOf(box);
  one(copy, "strong").remove();
  return childrenOf(one(copy, "div")).filter((block) => block.textContent?.trim());
}

/** @param {HTMLElement} box */
function titleIn(box) {
  const title = contentsOf(one(box, ".finseq-title, strong"));
  const last = title.at(-1);
  if (last instanceof Text) last.data = last.data.replace(/\.$/, "");
  return title;
}

/**
 * @param {HTMLElement} block
 * @param {string} parts Which of its parts come one at a time.
 */
function inSteps(block, parts) {
  all(block, parts).forEach(asStep);
  return asStep(block);
}

/**
 * Puts a timeline in, as large as there is room for. Returns whether it can be read there.
 * @param {HTMLElement} timeline
 * @param {HTMLElement} box
 */
function fitTimeline(timeline, box) {
  box.append(timeline);
  const drawing = one(timeline, "svg");
  for (let scale = TIMELINE.largest; scale >= TIMELINE.least; scale -= 0.05) {
    drawing.style.cssText = `width: ${Math.round(scale * Number(drawing.getAttribute("width")))}px`;
    if (!overflows(box)) return true;
  }
  timeline.remove();
  return false;
}

/**
 * The question stays beside its working, with its timeline if there is room.
 * @param {HTMLElement[]} question
 * @param {HTMLElement | undefined} timeline
 * @returns {import("./paging.js").Layout}
 */
function working(question, timeline) {
  /** @param {HTMLElement} body */
  function addAside(body) {
    const aside = make("div", { className: "finseq-slide-aside" }, question.map(copyOf));
    body.prepend(aside);
    if (overflows(aside)) aside.remove();
    else if (timeline) fitTimeline(copyOf(timeline), aside);
  }
  return { name: "working", addAside, wider: { name: "working" } };
}

/**
 * @param {Pages} pages
 * @param {HTMLElement} timeline
 */
function putTimeline(pages, timeline) {
  const copy = asStep(copyOf(timeline));
  if (pages.placed.length && fitTimeline(copy, pages.main)) return;
  pages.turn();
  if (fitTimeline(copy, pages.main)) copy.remove();
  else one(copy, "svg").style.width = "100%";
  pages.put(copy);
}

/** @param {HTMLElement} image */
function makeFigure(image) {
  return make("img", { className: "finseq-slide-figure", src: image.getAttribute("src"), alt: image.getAttribute("alt") ?? "" });
}

/** @type {(item: Item, pages: Pages) => void} */
function setOutProse({ kind, blocks, recalled }, pages) {
  let lastFormula = recalled;
  // Each slide of an argument opens with the formula that it goes on from.
  /** @param {HTMLElement} body */
  function addAside(body) {
    if (!lastFormula) return;
    const reminder = make("div", { className: "finseq-recalled" }, copyOf(lastFormula));
    one(body, ".finseq-slide-main").append(reminder);
    if (reminder.offsetHeight > TALLEST_REMINDER) reminder.remove();
  }
  pages.turn({ name: kind === "opening" ? kind : "plain", addAside });
  const flow = kind === "remember" ? insideOf(blocks[0]) : blocks.map(copyOf);
  flow.forEach((block, at) => {
    const startsThought = at > 0 && !flow[at - 1].matches("p") && !/^\p{Ll}/u.test(block.textContent ?? "");
    if (kind === "remember") inSteps(block, ":scope > li");
    else if (startsThought || kind === "opening") asStep(block);
    // A formula comes with the words that lead to it.
    if (at > 0 && !("step" in block.dataset)) block.dataset.withLast = "";
    if (kind === "equation" && blocks[at].id.startsWith("equation-")) block.classList.add("finseq-main-equation");
    pages.put(block);
    if (block.matches("div.math")) lastFormula = blocks[at];
  });
}

/** @type {(item: Item, pages: Pages) => void} */
function setOutFigure({ blocks }, pages) {
  const figure = makeFigure(blocks[blocks.length - 1]);
  const isTall = figure.naturalWidth < WIDE_FIGURE * figure.naturalHeight;
  pages.turn({ name: isTall ? "tall-figure" : "figure" });
  pages.put(figure);
  const words = isTall ? make("div", { className: "finseq-slide-aside" }) : pages.main;
  if (isTall) pages.main.before(words);
  const lead = blocks.length > 1 && copyOf(blocks[0]);
  if (lead) words.prepend(lead);
  if (lead && overflows(words)) lead.remove();
  const caption = words.appendChild(make("p", { className: "finseq-caption", ariaHidden: "true" }, figure.alt));
  if (overflows(words)) caption.remove();
}

/** @type {(item: Item, pages: Pages, setting: Setting) => void} */
function setOutExample({ blocks: [box], recalled, picture, twin }, pages, { timelines }) {
  const steps = insideOf(box);
  const question = steps.splice(0, steps[1]?.matches("div.math") && !/[.?]$/.test(wordsOf(steps[0])) ? 2 : 1);
  const drawn = twin && Object.hasOwn(timelines, twin) ? make("div", { innerHTML: timelines[twin] }).firstChild : undefined;
  pages.turn({ name: "question" });
  for (const block of question) pages.put(copyOf(block));
  if (recalled) pages.fit(make("div", { className: "finseq-recalled" }, copyOf(one(recalled, "p"))));
  if (drawn) putTimeline(pages, drawn);
  if (picture) pages.put(asStep(makeFigure(picture)));
  if (steps.length) pages.turn(working(question, drawn));
  for (const step of steps) pages.put(inSteps(step, ROWS));
}

/** @type {(twin: Twin, pages: Pages) => void} */
function setOutTwin(twin, pages) {
  const [question, solution] = [twin.question(), twin.solution()];
  const stem = question.filter((block) => !block.matches(":has(input, textarea)")).map(copyOf);
  pages.turn({ name: "blanks" });
  for (const block of question) pages.put(block);
  const timeline = solution.find((block) => block.matches(".finseq-timeline"));
  const layout = working(stem, timeline);
  pages.turn(layout);
  if (timeline && !pages.slides.at(-1)?.querySelector(".finseq-timeline")) {
    pages.turn({ name: "question" });
    for (const block of stem) pages.put(copyOf(block));
    putTimeline(pages, timeline);
    pages.turn(layout);
  }
  for (const block of solution) if (!block.matches(".finseq-timeline, .finseq-own-tools, details")) pages.put(inSteps(block, ROWS));
}

/**
 * The whole of it on one slide if it can be, and otherwise the question and then the options.
 * @type {(poll: Poll, pages: Pages, tick: boolean) => void}
 */
function setOutPoll(poll, pages, tick) {
  pages.turn({ name: "poll" });
  if (pages.fit(poll.view({ question: true, tick }))) return;
  for (const block of poll.question()) pages.put(block);
  pages.put(poll.view({ question: false, tick }));
}

/** @type {(item: Item, pages: Pages) => void} */
function setOutCheck({ blocks: [panel] }, pages) {
  const poll = new Poll(panel);
  setOutPoll(poll, pages, true);
  pages.put(asStep(make("div", { className: "finseq-answer" }, poll.answer())));
}

/** @type {(item: Item, pages: Pages, explorer: SlideExplorer) => void} */
function setOutExplorer({ blocks: [, ...tries], prediction }, pages, explorer) {
  /** @param {HTMLElement} body */
  function addAside(body) {
    explorer.moveTo(body.appendChild(make("div", { className: "finseq-slide-explorer" })));
  }
  const beside = { name: "explorer", addAside };
  pages.turn(beside);
  if (prediction) {
    const poll = new Poll(prediction);
    if (!pages.fit(poll.view({ question: true, tick: true }))) {
      setOutPoll(poll, pages, false);
      pages.turn(beside);
      pages.squeeze(poll.view({ question: false, tick: true }), []);
    }
    pages.turn();
    pages.put(make("div", { className: "finseq-answer" }, poll.answer()));
  }
  for (const box of tries) {
    pages.turn();
    const [first, ...rest] = childrenOf(one(copyOf(box), "div"));
    pages.put(first);
    for (const block of rest) {
      all(block, ":scope > li + li").forEach(asStep);
      pages.put(block);
    }
  }
}

/**
 * Makes an item's slides on the stage. A twin that has been redrawn is given again.
 * @param {Item} item
 * @param {Setting} setting
 * @param {Twin} [redrawn]
 * @returns {Shown}
 */
export function setOut(item, setting, redrawn) {
  const { kind, blocks: [first] } = item;
  const twin = kind === "twin" ? (redrawn ?? new Twin(first, setting.host)) : undefined;
  const explorer = kind === "explorer" ? new SlideExplorer(first, setting.host) : undefined;
  const pages = new Pages(setting.stage, item, () => {
    const header = makeHeader(item, ["example", "twin", "check", "explorer"].includes(kind) ? titleIn(first) : undefined);
    if (twin) header.append(twin.makeTools(() => setting.onRedrawn(shown)));
    return header;
  });
  if (twin) setOutTwin(twin, pages);
  else if (explorer) setOutExplorer(item, pages, explorer);
  else if (kind === "example") setOutExample(item, pages, setting);
  else if (kind === "check") setOutCheck(item, pages);
  else if (kind === "figure") setOutFigure(item, pages);
  else setOutProse(item, pages);
  /** @type {Shown} */
  const shown = { item, slides: pages.finish(), twin, explorer };
  if (twin) twin.slides = shown.slides;
  return shown;
}
