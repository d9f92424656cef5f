// The sidebar, Next and Previous go through the chapters in the order of the reader's course.
import { catalogue } from "./catalogue.js";
import { chaptersOn, chooseCourse } from "./course.js";
import { make, makeButton } from "./elements.js";
import { chapterAt } from "./sidebar.js";
import { ROOT } from "./storage.js";
import { WORDS } from "./words.js";

/** @import { Chapter, Course } from "./course.js" */

const CONTENTS = ".bd-docs-nav > .bd-toc-item";
const STEPS = ".prev-next-area";

/** @type {Map<Element, Element>} Each part of the page that has been changed, as the build wrote it. */
const originals = new Map();
/** @type {Course | null} The one that was just put aside in the sidebar, which offers it back. */
let putAside = null;

/** @param {Course | null} course */
export function orderChapters(course) {
  const hadFocus = document.activeElement?.matches(".finseq-course-links button");
  for (const [part, original] of originals) part.replaceChildren(...original.cloneNode(true).childNodes);
  if (!course && !putAside) return;
  const [contents, steps] = [CONTENTS, STEPS].map((selector) => document.querySelector(selector));
  for (const part of [contents, steps]) {
    if (part && !originals.has(part)) originals.set(part, /** @type {Element} */ (part.cloneNode(true)));
  }
  if (contents) orderContents(contents, course);
  if (steps && course) orderSteps(steps, course);
  if (hadFocus) /** @type {HTMLElement} */ (document.querySelector(".finseq-course-links button")).focus();
}

/** @type {(words: string) => HTMLElement} As the theme writes them. */
function makeCaption(words) {
  const caption = make("p", { className: "caption" }, make("span", { className: "caption-text" }, words));
  caption.setAttribute("role", "heading");
  caption.setAttribute("aria-level", "2");
  return caption;
}

/** @param {Course | null} course */
function makeLinks(course) {
  const words = course ? WORDS.course.wholeBook : WORDS.course.backTo({ course: putAside?.title });
  const button = makeButton("switch-course", words, () => {
    const wanted = course ? null : putAside?.id;
    putAside = course;
    chooseCourse(wanted ?? null);
  });
  const change = catalogue().courses && make("a", { href: new URL(`${catalogue().files.front}#start`, ROOT) }, WORDS.course.change);
  return make("div", { className: "finseq-course-links" }, button, change);
}

/** @type {(contents: Element, course: Course | null) => void} */
function orderContents(contents, course) {
  const links = /** @type {NodeListOf<HTMLAnchorElement>} */ (contents.querySelectorAll("li > a"));
  const items = new Map([...links].filter(chapterAt).map((link) => [chapterAt(link), link.parentElement]));
  const firstList = [...items.values()][0]?.closest(".bd-sidenav");
  const top = firstList?.previousElementSibling?.matches(".caption") ? firstList.previousElementSibling : firstList;
  if (!course) return top?.before(makeLinks(null));

  const on = chaptersOn(course);
  const off = [...items.keys()].filter((chapter) => !on.some((one) => one === chapter));
  /** @type {(chapters: (Chapter | undefined)[], name: string) => HTMLElement} */
  const makeList = (chapters, name) => make("ul", { className: `nav bd-sidenav ${name}` }, chapters.map((chapter) => items.get(chapter)));
  top?.before(makeCaption(course.title), makeLinks(course), makeList(on, "finseq-on-course"));
  if (off.length) contents.append(makeCaption(WORDS.course.off), makeList(off, "finseq-off-course"));
  for (const list of contents.querySelectorAll(".bd-sidenav:not(.finseq-on-course)")) {
    if (list.children.length) continue;
    if (list.previousElementSibling?.matches(".caption")) list.previousElementSibling.remove();
    list.remove();
  }
}

/** @type {(file?: string) => {file: string, title: string} | undefined} A page that is no chapter, as the sidebar names it. */
function pageAt(file) {
  const links = /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll(`${CONTENTS} li > a`));
  const link = file && [...links].find(({ href }) => href === new URL(file, ROOT).href);
  return file && link ? { file, title: link.textContent?.trim() ?? "" } : undefined;
}

/** @type {(steps: Element, course: Course) => void} A course runs from the front page to the exam. */
function orderSteps(steps, course) {
  const { here, chapters, files } = catalogue();
  const on = chaptersOn(course);
  const place = chapters.findIndex((/** @type {Chapter} */ { page }) => page === here);
  const [previous, next] = [".left-prev", ".right-next"].map((side) => /** @type {HTMLAnchorElement | null} */ (steps.querySelector(side)));
  if (place < 0) {
    if (previous && chapterAt(previous)) lead(previous, on.at(-1));
    if (next && chapterAt(next)) lead(next, on[0]);
    return;
  }
  // From a chapter that is off the course, each leads to the nearest in the book that is on it.
  /** @type {Chapter[]} */
  const order = on.includes(chapters[place]) ? on : chapters.filter((/** @type {Chapter} */ one) => one.page === here || on.includes(one));
  const step = order.indexOf(chapters[place]);
  lead(previous, order[step - 1] ?? pageAt(files.front));
  lead(next, order[step + 1] ?? pageAt(files.exam) ?? pageAt(files.front));
}

/** @type {(link: HTMLAnchorElement | null, page?: {file: string, title: string}) => void} */
function lead(link, page) {
  if (!link || !page) return;
  link.href = new URL(page.file, ROOT).href;
  link.querySelector(".prev-next-title")?.replaceChildren(page.title);
}
