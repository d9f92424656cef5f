// Format 1 of a course, as docs/courses.md defines it, and the reading of one that anybody may have written.
import { isDay } from "./days.js";
import { isObject } from "./records.js";
import { WORDS } from "./words.js";

/**
 * @typedef {object} CourseChapter
 * @property {string} page
 * @property {string[]} skip The anchors of the sections that are left out.
 * @typedef {object} Week
 * @property {CourseChapter[]} chapters
 * @property {string} [goal]
 * @property {"problems" | "exam"} [practice]
 * @property {string} [date] "YYYY-MM-DD"
 * @property {any} [assignment]
 * @typedef {object} CourseTopic
 * @property {string} id
 * @property {string} title
 * @property {number} weight
 * @property {string[]} covers
 * @typedef {object} Course
 * @property {1} version
 * @property {string} id
 * @property {string} title
 * @property {Week[]} weeks
 * @property {CourseTopic[]} topics
 * @property {string[]} banks
 * @property {string[]} without The ids of exercises that are left out, though their sections may stay.
 * @property {string} [summary]
 * @property {string} [note]
 * @property {string} [examDate] "YYYY-MM-DD"
 * @property {any} [origin] What the course page says of a teacher's course.
 */

export const COURSE_VERSION = 1;
export const LONGEST_COURSE = 200_000; // characters of JSON

/** @typedef {(value: any, field: string) => any} Reader It returns a sound copy, or throws. */

/** @type {(fits: (value: any) => boolean) => Reader} */
const checked = (fits) => (value, field) => {
  if (fits(value)) return value;
  throw new Error(WORDS.course.damaged({ field }));
};
/** @type {(longest: number) => Reader} */
const text = (longest) => checked((value) => typeof value === "string" && value.length <= longest);
const name = checked((value) => typeof value === "string" && value.trim() !== "" && value.length <= 200);
/** @type {(read: Reader) => Reader} */
const optional = (read) => (value, field) => (value === undefined || value === null || value === "" ? undefined : read(value, field));
/** @type {(read: Reader, most: number) => Reader} */
const list = (read, most) => (value, field) =>
  checked((all) => Array.isArray(all) && all.length <= most)(value ?? [], field).map((/** @type {unknown} */ one) => read(one, field));
/** @type {(fields: Record<string, Reader>) => Reader} */
const record = (fields) => (value, field) => {
  checked(isObject)(value, field);
  const entries = Object.entries(fields).map(([key, read]) => [key, read(value[key], key)]);
  return Object.fromEntries(entries.filter(([, one]) => one !== undefined));
};

const WEEK = record({
  chapters: list(record({ page: name, skip: list(name, 200) }), 200),
  goal: optional(text(300)),
  practice: optional(checked((value) => value === "problems" || value === "exam")),
  date: optional(checked(isDay)),
  assignment: optional(checked(isObject)),
});
const TOPIC = record({
  id: name,
  title: name,
  weight: checked((value) => Number.isFinite(value) && value > 0),
  covers: list(name, 500),
});
const COURSE = record({
  version: checked((value) => value === COURSE_VERSION),
  id: name,
  title: name,
  summary: optional(text(300)),
  note: optional(text(1000)),
  examDate: optional(checked(isDay)),
  weeks: list(WEEK, 60),
  topics: list(TOPIC, 60),
  banks: list(name, 200),
  without: list(name, 2000),
  origin: optional(checked(isObject)),
});

/**
 * A copy with every list present and no unknown field. It throws an Error whose message is for the reader.
 * Its text is still its author's: show it only as text.
 * @param {any} untrusted
 * @returns {Course}
 */
export function readCourse(untrusted) {
  if (!isObject(untrusted) || !Number.isInteger(untrusted.version)) throw new Error(WORDS.course.notOne);
  if (untrusted.version > COURSE_VERSION) throw new Error(WORDS.course.newer);
  if (JSON.stringify(untrusted).length > LONGEST_COURSE) throw new Error(WORDS.course.tooLarge);
  return COURSE(untrusted, "");
}
