// The formula sheet marks the formulas that the reader's course skips, and can leave them out.
import { catalogue } from "../../page/catalogue.js";
import { followCourse, isOnCourse } from "../../page/course.js";
import { markOffCourse } from "../../page/course_marks.js";
import { inFigures, make } from "../../page/elements.js";
import { ROOT } from "../../page/storage.js";
import { WORDS } from "../../page/words.js";

/** @import { Chapter, Course } from "../../page/course.js" */

/** @type {(course: Course | null, term: Element) => boolean} By the equation that it links to. */
function isWanted(course, term) {
  const [address, anchor] = (term.querySelector("a")?.href ?? "").split("#");
  const chapter = catalogue().chapters.find((/** @type {Chapter} */ { file }) => new URL(file, ROOT).href === address);
  return isOnCourse(course, chapter?.page, anchor);
}

/** @param {HTMLElement} panel */
export function start(panel) {
  const terms = [...document.querySelectorAll(".finseq-formulas > dt")];
  const only = make("input", { type: "checkbox", name: "only-course" });
  only.onchange = () => panel.parentElement?.classList.toggle("finseq-only-course", only.checked);

  followCourse((course) => {
    const wanted = terms.filter((term) => isWanted(course, term));
    for (const term of terms) markOffCourse(term, !wanted.includes(term));
    for (const list of document.querySelectorAll(".finseq-formulas")) {
      list.closest("section")?.classList.toggle("finseq-none-on-course", !wanted.some((term) => list.contains(term)));
    }
    panel.replaceChildren();
    if (!course || wanted.length === terms.length) return;
    const count = WORDS.formulary.count({ course: course.title, some: inFigures(wanted.length), all: inFigures(terms.length) });
    panel.append(make("p", { className: "finseq-course-note" }, count, make("label", {}, only, WORDS.formulary.only)));
  });
}
