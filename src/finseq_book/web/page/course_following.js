// Every page follows the reader's course.
import { followCourse } from "./course.js";
import { startChoice } from "./course_choice.js";
import { markChapter } from "./course_marks.js";
import { orderChapters } from "./course_order.js";
import { progress } from "./progress.js";
import { showDoneInSidebar } from "./sidebar.js";

export function startFollowing() {
  let isFirst = true;
  for (const panel of document.querySelectorAll(".finseq-choosing")) startChoice(/** @type {HTMLElement} */ (panel));
  followCourse((course) => {
    if (isFirst && !course) return; // the page is as it was built
    orderChapters(course);
    markChapter(course);
    if (!isFirst) showDoneInSidebar();
  });
  isFirst = false;
  setTimeout(() => progress.follow(showDoneInSidebar)); // it reads every record, and the page comes first
}
