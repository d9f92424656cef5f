// What the reader's course skips is marked, in words, and stays where it is.
import { catalogue } from "./catalogue.js";
import { exercisesOn, isOnCourse } from "./course.js";
import { make } from "./elements.js";
import { WORDS } from "./words.js";

/** @import { Chapter, Course } from "./course.js" */

/** @type {(element: Element, isOff: boolean) => void} */
export function markOffCourse(element, isOff) {
  element.querySelector(":scope > .finseq-off")?.remove();
  element.classList.toggle("finseq-is-off", isOff);
  if (isOff) element.append(make("small", { className: "finseq-off" }, " ", make("span", {}, WORDS.course.off)));
}

/** @type {(...children: unknown[]) => HTMLElement} */
const makeNote = (...children) => make("p", { className: "finseq-course-note" }, ...children);

/** @type {(section: Element) => string} Without its link to itself. */
const headingOf = (section) => section.querySelector("h2, h3, h4")?.textContent?.replace(/#$/, "") ?? "";

/** @param {Course | null} course */
export function markChapter(course) {
  const chapter = catalogue().chapters.find((/** @type {Chapter} */ { page }) => page === catalogue().here);
  if (!chapter) return;
  for (const note of document.querySelectorAll("article .finseq-course-note")) note.remove();
  const isOn = isOnCourse(course, chapter.page);
  if (!isOn) document.querySelector("article h1")?.after(makeNote(WORDS.course.skipsChapter({ course: course?.title })));

  const within = isOn ? course : null; // a chapter that is off says so once
  const skipped = markSections(within, chapter);
  const isOff = (/** @type {HTMLElement} */ panel) => !exercisesOn(within, [{ id: panel.dataset.id ?? "", chapter }]).length;
  const off = new Set(skipped.map(({ id }) => `#${id}`));
  for (const panel of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".finseq-exercise"))) {
    markOffCourse(panel.querySelector(".finseq-title") ?? panel, isOff(panel));
    if (isOff(panel)) off.add(`#${panel.id}`);
  }
  for (const link of document.querySelectorAll(':is(.page-toc, article nav) a[href^="#"]')) {
    markOffCourse(link, off.has(link.getAttribute("href") ?? ""));
  }
}

/** @type {(course: Course | null, chapter: Chapter) => Element[]} It returns those that are skipped. */
function markSections(course, { page }) {
  const sections = [...document.querySelectorAll("article section section[id]")];
  const named = sections.filter(({ id }) => !isOnCourse(course, page, id));
  const skipped = sections.filter((section) => named.some((one) => one.contains(section)));
  for (const [place, section] of sections.entries()) {
    const isOutermost = skipped.includes(section) && !skipped.some((one) => one === section.parentElement);
    section.classList.toggle("finseq-skipped", isOutermost);
    if (!isOutermost) continue;
    const next = sections.slice(place).find((one) => !skipped.includes(one));
    const onward = next && make("a", { href: `#${next.id}` }, WORDS.course.goOn({ section: headingOf(next) }));
    section.querySelector("h2, h3, h4")?.after(makeNote(WORDS.course.skipsSection, " ", onward));
  }
  return skipped;
}
