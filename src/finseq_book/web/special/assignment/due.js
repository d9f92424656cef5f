// When each assignment is due, and the note of it that Today shows.
import { catalogue } from "../../page/catalogue.js";
import { dateOfDay, dayAt, dayInWords, dayOfDate } from "../../page/days.js";
import { make } from "../../page/elements.js";
import { ROOT } from "../../page/storage.js";
import { WORDS } from "../../page/words.js";
import { assignmentsOf } from "./formats.js";

/**
 * @import { Course } from "../../page/course_format.js"
 * @import { Placed } from "./formats.js"
 */

/** @type {(day: string, days: number) => string} */
export const daysAfter = (day, days) => dateOfDay(dayOfDate(day) + days);

/** @type {(now: number | Date) => string} By the reader's own clock. */
export const dayOf = (now) => dateOfDay(dayAt(Number(now)));

/** @type {(day: string) => string} */
export const inWords = (day) => dayInWords(dayOfDate(day), { weekday: "long", day: "numeric", month: "long" });

/** @type {(course: Course, assignment: Placed) => string} Its own day, or else the last of its week, or else "". */
export function dueDay(course, { due, week }) {
  const { date } = course.weeks[week - 1];
  return due || (date ? daysAfter(date, 6) : "");
}

/** @type {(course: Course, now: number | Date) => Placed[]} Those due in the next seven days, and any other whose week has begun and which is not yet due. */
export function assignmentsDue(course, now) {
  const today = dayOf(now);
  return assignmentsOf(course).filter((assignment) => {
    const [due, start] = [dueDay(course, assignment), course.weeks[assignment.week - 1].date];
    return due >= today && (due <= daysAfter(today, 7) || (start !== undefined && start <= today));
  });
}

/** @type {(assignment?: Placed) => URL} */
export const addressOf = (assignment) => new URL(catalogue().files.assignment + (assignment ? `?work=${assignment.id}` : ""), ROOT);

/**
 * Null if the course sets no work. If none is due, it still leads to the assignments, which may have no dates.
 * @param {Course | null} course
 * @param {number | Date} now
 * @returns {HTMLElement | null}
 */
export function dueThisWeek(course, now) {
  const words = WORDS.assignment.due;
  if (!course || !assignmentsOf(course).length || !catalogue().files.assignment) return null;
  const items = assignmentsDue(course, now).map((one) =>
    make("li", {}, make("a", { href: addressOf(one) }, one.name), ". ", words.on({ day: inWords(dueDay(course, one)) })),
  );
  return make(
    "div",
    { className: "finseq-due" },
    items.length > 0 && [make("p", {}, make("strong", {}, words.thisWeek)), make("ul", {}, items)],
    make("p", {}, !items.length && `${words.nothing} `, make("a", { href: addressOf() }, words.all)),
  );
}
