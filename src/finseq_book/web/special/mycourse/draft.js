// The course that a teacher is working on. It is not in `storage`, since a progress file must not hold its secret.
import { attempt } from "../../page/attempt.js";
import { banks } from "../../page/banks.js";
import { BOOK } from "../../page/storage.js";
import { daysAfter } from "../assignment/due.js";
import { readTeachersFile, writeTeachersFile } from "../assignment/formats.js";

/**
 * @import { Course, Week } from "../../page/course_format.js"
 * @import { Assignment, TeachersFile } from "../assignment/formats.js"
 * @typedef {TeachersFile & {saved: number}} Draft `saved` is the `revised` of the file that the teacher has.
 */

export const MOST_WEEKS = 60;
export const DRAFT_KEY = `finseq-course ${BOOK} draft`;
const UNSEALED = "unsealed"; // for a digest or a lock, until the file is saved

/** @type {(bytes: number) => string} */
const randomCode = (bytes) => Array.from(crypto.getRandomValues(new Uint8Array(bytes)), (byte) => byte.toString(16).padStart(2, "0")).join("");

/** @returns {Draft | null} */
export function keptDraft() {
  return attempt(() => {
    const { file, saved } = JSON.parse(localStorage.getItem(DRAFT_KEY) ?? "");
    return { ...readTeachersFile(file), saved };
  });
}

/** @type {(draft: Draft | null) => boolean} Whether it will last. */
export function keepDraft(draft) {
  const text = draft && JSON.stringify({ file: writeTeachersFile(draft), saved: draft.saved });
  return attempt(() => (text ? localStorage.setItem(DRAFT_KEY, text) : localStorage.removeItem(DRAFT_KEY))) !== null;
}

/** @type {(draft: Draft) => void} Later than the last, even if the clock has gone back. */
export function revise(draft) {
  draft.revised = Math.max(Date.now(), draft.revised + 1);
}

/** @type {(title: string, weeks: Week[], base?: Course) => Draft} `base` is the book's course that it starts from. */
export function newDraft(title, weeks, base) {
  const { topics = [], without = [] } = base ?? {};
  const own = { title, weeks: weeks.slice(0, MOST_WEEKS), topics, without, banks: base?.banks ?? banks().map(({ name }) => name) };
  const course = structuredClone({ id: UNSEALED, ...own, ...(base && { origin: { from: base.id } }) });
  return { secret: randomCode(16), revised: Date.now(), saved: 0, course: { version: 1, ...course } };
}

/** @returns {Assignment} */
export const newAssignment = () => ({ id: randomCode(3), title: "", mode: "practice", counts: "last", due: "", lock: UNSEALED, exercises: [] });

/** @type {(week: Week, date: string | undefined) => void} Its assignment stays due as many days into it. */
export function redate(week, date) {
  const { assignment, date: before } = week;
  if (assignment?.due && before && date) assignment.due = daysAfter(date, (Date.parse(assignment.due) - Date.parse(before)) / 86_400_000);
  week.date = date;
}

/** @type {(weeks: Week[], first: string) => void} A week apart. With "", no week has a date. */
export function dateWeeks(weeks, first) {
  weeks.forEach((week, n) => redate(week, first ? daysAfter(first, 7 * n) : undefined));
}

/** @type {<T>(list: T[], at: number, by: number) => void} */
export function swap(list, at, by) {
  [list[at], list[at + by]] = [list[at + by], list[at]];
}

/** @type {(weeks: Week[], at: number, by: number) => void} The dates stay where they are. */
export function moveWeek(weeks, at, by) {
  const [date, other] = [weeks[at].date, weeks[at + by].date];
  redate(weeks[at], other);
  redate(weeks[at + by], date);
  swap(weeks, at, by);
}

/** @type {(weeks: Week[], week: number, at: number, by: number) => number} Past the end of its week, it joins the next. Returns its week. */
export function moveChapter(weeks, week, at, by) {
  const { chapters } = weeks[week];
  if (chapters[at + by]) {
    swap(chapters, at, by);
    return week;
  }
  const [moved] = chapters.splice(at, 1);
  const into = weeks[week + by].chapters;
  const same = into.find(({ page }) => page === moved.page);
  if (same) same.skip = same.skip.filter((anchor) => moved.skip.includes(anchor));
  else into.splice(by < 0 ? into.length : 0, 0, moved);
  return week + by;
}
