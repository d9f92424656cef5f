// The course that the reader follows, and what is on it. With none, it is the whole book.
import { attempt } from "./attempt.js";
import { catalogue } from "./catalogue.js";
import { readCourse } from "./course_format.js";
import { isDay } from "./days.js";
import { records } from "./records.js";
import { storage } from "./storage.js";

export { readCourse };

/**
 * @typedef {import("./course_format.js").Course} Course
 * @typedef {import("./course_format.js").CourseTopic} CourseTopic
 * @typedef {object} Chapter As the catalogue has it. Only a special page may have more than its first four.
 * @property {string} page
 * @property {string} file
 * @property {string} title
 * @property {string[]} counted
 * @property {Record<string, string>} [sections]
 * @property {Record<string, string>} [within] The section that holds each subsection.
 * @property {{id: string, section: string}[]} [exercises]
 * @typedef {object} Placed An exercise from `exercisesOf`, or a question from `bankQuestions`.
 * @property {string} id
 * @property {string} [section]
 * @property {any} [chapter]
 * @property {{name: string}} [bank]
 * @property {{id: string}} [topic]
 */

const changes = new EventTarget();

/** @type {() => Chapter[]} */
const chapters = () => catalogue().chapters;

/** @type {() => Course[]} A chapter's page has only their outlines: one week, and no topics or banks. */
export const ourCourses = () => catalogue().courses ?? [];

/** @returns {Course | null} Its `examDate` is the reader's own, if they gave one. */
export function currentCourse() {
  const chosen = records.get("course", "chosen");
  if (!chosen?.id) return null;
  /** @type {Course | null | undefined} */
  const course = chosen.course?.id === chosen.id ? attempt(() => readCourse(chosen.course)) : ourCourses().find(({ id }) => id === chosen.id);
  return course ? { ...course, ...(isDay(chosen.examDate) && { examDate: chosen.examDate }) } : null;
}

/** @returns {Course | null} The last that a teacher gave, which is kept while the reader follows another. */
export const teachersCourse = () => attempt(() => readCourse(records.get("course", "chosen").course));

/** @returns {string} The reader's own, which they may give with no course. It is "" if they gave none. */
export function ownExamDate() {
  const date = records.get("course", "chosen")?.examDate;
  return isDay(date) ? date : "";
}

/**
 * @param {Course | string | null} course A teacher's, the id of one, or null for the whole book.
 * @param {{examDate?: string | null}} [options] "" removes the reader's date. Left out, it stays, unless a teacher gives a new one.
 * @returns {string} How long the choice will last, for `warnIfNotKept`.
 */
export function chooseCourse(course, { examDate } = {}) {
  const given = course && typeof course === "object" ? withExercisesListed(readCourse(course)) : null;
  if (given && ourCourses().some(({ id }) => id === given.id)) given.id += "-own"; // or it would hide ours
  const isRedated = given?.examDate && given.examDate !== teachersCourse()?.examDate;
  if (examDate === undefined && !isRedated) examDate = ownExamDate();
  const life = records.replace("course", "chosen", {
    id: given?.id ?? course ?? "",
    examDate: isDay(examDate) ? examDate : undefined,
    course: given ?? records.get("course", "chosen")?.course,
  });
  changes.dispatchEvent(new Event("change"));
  return life;
}

/** @type {(course: Course) => Course} A chapter's page does not know each exercise's section. */
function withExercisesListed(course) {
  const skipped = chaptersOn(course).flatMap(({ page, exercises = [] }) => exercises.filter(({ section }) => !isOnCourse(course, page, section)));
  return { ...course, without: [...new Set([...course.without, ...skipped.map(({ id }) => id)])] };
}

/** @param {(course: Course | null) => void} show It is called now, and after each change in this tab or another. */
export function followCourse(show) {
  let shown = "";
  function showIfChanged() {
    const state = JSON.stringify(records.get("course", "chosen"));
    if (state === shown) return;
    shown = state;
    show(currentCourse());
  }
  changes.addEventListener("change", showIfChanged);
  storage.watch(showIfChanged);
  showIfChanged();
}

/** @type {(course: Course) => import("./course_format.js").CourseChapter[]} */
const listedIn = (course) => course.weeks.flatMap((week) => week.chapters);

/** @type {(course: Course | null) => Chapter[]} The catalogue's, in the course's order, each once. */
export function chaptersOn(course) {
  if (!course) return chapters();
  const pages = new Set(listedIn(course).map(({ page }) => page));
  return [...pages].flatMap((page) => chapters().filter((chapter) => chapter.page === page));
}

/** @type {(page: string, anchor: string) => string[]} It, and the sections that hold it, from the inside out. */
function withParents(page, anchor) {
  const within = chapters().find((chapter) => chapter.page === page)?.within ?? {};
  return Object.hasOwn(within, anchor) ? [anchor, ...withParents(page, within[anchor])] : [anchor];
}

/** @type {(course: Course | null, page: string, anchor?: string) => boolean} */
export function isOnCourse(course, page, anchor = "") {
  if (!course) return true;
  const anchors = withParents(page, anchor);
  return listedIn(course).some((chapter) => chapter.page === page && !anchors.some((one) => chapter.skip.includes(one)));
}

/** @type {<T extends Placed>(course: Course | null, exercises: T[]) => T[]} In the order given. */
export function exercisesOn(course, exercises) {
  if (!course) return exercises;
  const without = new Set(course.without);
  return exercises.filter(({ id, section, chapter, bank, topic }) => {
    const isListed = !bank || [bank.name, topic?.id ?? "", id].some((name) => course.banks.includes(name));
    return isListed && !without.has(id) && isOnCourse(course, chapter?.page, section);
  });
}

/** @type {(course: Course | null, chapter: Chapter) => string[]} The ids of its exercises on the course, on any page. */
export const countedOn = (course, chapter) => exercisesOn(course, chapter.counted.map((id) => ({ id, chapter }))).map(({ id }) => id);

/** @type {(course: Course | null, chapter: Chapter) => CourseTopic} It weighs as much as the mean of the others. */
function chapterAsTopic(course, { page, title }) {
  const weights = course?.topics.map(({ weight }) => weight) ?? [];
  return { id: page, title, weight: weights.reduce((sum, weight) => sum + weight, 0) / weights.length || 1, covers: [page] };
}

/** @type {(course: Course | null) => CourseTopic[]} Its own that have a chapter on it, and then each chapter that none covers. */
export function topicsOn(course) {
  const on = chaptersOn(course);
  const own = (course?.topics ?? []).filter(({ covers }) => covers.some((name) => on.some(({ page }) => name.split("#")[0] === page)));
  const uncovered = on.filter(({ page }) => !own.some(({ covers }) => covers.includes(page)));
  return [...own, ...uncovered.map((chapter) => chapterAsTopic(course, chapter))];
}

/**
 * One of `topicsOn(course)`: that which names it most closely. Null if its chapter is not on the course.
 * @type {(course: Course | null, exercise: Placed) => CourseTopic | null}
 */
export function topicOf(course, { id, section = "", chapter, topic }) {
  const topics = topicsOn(course);
  const page = chapter?.page;
  const names = [id, topic?.id, ...withParents(page, section).map((anchor) => `${page}#${anchor}`), page];
  return names.map((name) => topics.find(({ covers }) => covers.includes(name))).find(Boolean) ?? null;
}
