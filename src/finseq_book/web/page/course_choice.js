// The buttons that choose a course, on the front page and among the routes. _course_html.py writes them.
import { catalogue } from "./catalogue.js";
import { chaptersOn, chooseCourse, currentCourse, followCourse, ownExamDate, teachersCourse } from "./course.js";
import { make } from "./elements.js";
import { warnIfNotKept } from "./progress.js";
import { records } from "./records.js";
import { ROOT } from "./storage.js";
import { WORDS } from "./words.js";

/** @param {HTMLElement} panel */
export function startChoice(panel) {
  const status = /** @type {HTMLElement} */ (panel.querySelector(".finseq-status"));
  const date = panel.querySelector("input");

  /** @param {string} id */
  function choose(id) {
    warnIfNotKept(chooseCourse(id), panel);
    const course = currentCourse();
    const note = date && course?.note; // a route has its note above it
    status.textContent = course ? `${WORDS.course.following({ course: course.title })} ${note ?? ""}` : WORDS.course.followingNone;
  }

  /** @param {HTMLInputElement} box */
  function keepDate({ value, validity }) {
    const isPast = value !== "" && new Date(`${value}T23:59:59`) < new Date();
    const isSound = !isPast && validity.valid;
    if (isSound) warnIfNotKept(chooseCourse(currentCourse()?.id ?? null, { examDate: value }), panel);
    date?.setAttribute("aria-invalid", String(!isSound));
    status.textContent = isSound ? "" : WORDS.course.badDate;
  }

  panel.addEventListener("click", ({ target }) => {
    const id = /** @type {Element} */ (target).closest("button")?.dataset.course;
    if (id !== undefined) choose(id);
  });
  date?.addEventListener("change", () => keepDate(date));

  followCourse((course) => {
    offerTeachersCourse(panel);
    const chosen = records.get("course", "chosen") && (course?.id ?? "");
    for (const button of panel.querySelectorAll("button")) button.setAttribute("aria-pressed", String(button.dataset.course === chosen));
    if (date && date !== document.activeElement) date.value = course?.examDate ?? ownExamDate();
    status.textContent = "";
    const [first] = chaptersOn(course);
    if (first && !catalogue().files.today) panel.querySelector(".finseq-go")?.setAttribute("href", new URL(first.file, ROOT).href);
  });
}

/** @param {HTMLElement} panel */
function offerTeachersCourse(panel) {
  const [course, offers] = [teachersCourse(), panel.querySelector(".finseq-offers")];
  if (!course || !offers) return;
  const button = offers.querySelector(".finseq-teachers") ?? offers.appendChild(make("button", { type: "button", className: "finseq-teachers" }));
  button.dataset.course = course.id;
  button.replaceChildren(make("b", {}, course.title), " ", make("small", {}, WORDS.course.teachers));
}
