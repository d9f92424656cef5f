// Beside each chapter in the sidebar, how many of its exercises are done: of those on the course, if it is on it.
import { catalogue } from "./catalogue.js";
import { countedOn, currentCourse, isOnCourse } from "./course.js";
import { inFigures, make } from "./elements.js";
import { progress } from "./progress.js";
import { ROOT } from "./storage.js";
import { WORDS } from "./words.js";

let byAddress;

// The theme links to the page itself as "#".
export function chapterAt(link) {
  const { here, chapters } = catalogue();
  byAddress ??= new Map(chapters.map((chapter) => [new URL(chapter.file, ROOT).href, chapter]));
  return link.getAttribute("href") === "#" ? chapters.find(({ page }) => page === here) : byAddress.get(link.href);
}

export function showDoneInSidebar() {
  const course = currentCourse();
  for (const link of document.querySelectorAll(".bd-docs-nav li > a")) {
    const chapter = chapterAt(link);
    const ids = chapter ? countedOn(isOnCourse(course, chapter.page) ? course : null, chapter) : [];
    link.querySelector(".finseq-done")?.remove();
    if (ids.every((id) => progress.state(id) === "new")) continue;

    const done = progress.countDone(ids);
    const figures = { done: inFigures(done), all: inFigures(ids.length) };
    const title = WORDS.doneOf({ done: figures.done, all: figures.all });
    const count = make("span", { className: "finseq-done", title }, `${figures.done}/${figures.all}`);
    count.setAttribute("role", "img");
    count.setAttribute("aria-label", count.title);
    count.classList.toggle("finseq-is-solved", done === ids.length);
    link.append(count);
  }
}
