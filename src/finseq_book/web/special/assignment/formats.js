// The teacher's file and the hand-in file, as docs/assignments.md defines them. Anybody may have written one.
import { readCourse } from "../../page/course_format.js";
import { isDay } from "../../page/days.js";
import { LONGEST_ANSWER, isObject, records } from "../../page/records.js";
import { WORDS } from "../../page/words.js";

/**
 * @import { Course } from "../../page/course_format.js"
 * @typedef {Record<string, string>} Typed The text of each box, by its name.
 * @typedef {{id: string, points: number, fingerprint?: string}} SetExercise Only the teacher's file has fingerprints.
 * @typedef {object} Assignment
 * @property {string} id
 * @property {string} title It may be empty.
 * @property {"practice" | "test"} mode
 * @property {"last" | "first"} counts
 * @property {string} due A day, or "".
 * @property {string} lock
 * @property {SetExercise[]} exercises
 * @typedef {Assignment & {week: number, name: string}} Placed With its week, from 1, and a name that is never empty.
 * @typedef {{secret: string, revised: number, course: Course}} TeachersFile
 * @typedef {{name: string, number: string}} Student Both are as the student typed them.
 * @typedef {{id: string, fingerprint: string, language: string, typed: Typed, first: Typed}} Answer
 * @typedef {object} HandIn
 * @property {string} saved
 * @property {{id: string, title: string, revised: number}} course
 * @property {{id: string, title: string, mode: "practice" | "test"}} assignment
 * @property {Student} student
 * @property {Answer[]} questions
 * @typedef {"large" | "empty" | "damaged" | "foreign" | "newer"} Reason
 */

export const VERSION = 1;
export const LARGEST_FILE = 1_000_000; // bytes
export const MOST_EXERCISES = 40;
export const MOST_POINTS = 1000;
export const LONGEST_NAME = 200;
export const LONGEST_NUMBER = 60;
const MOST_BOXES = 200;
const [TEACHERS_FILE, HAND_IN] = ["finseq-course", "finseq-hand-in"];

/** Its message is for the reader, and its `reason` for a script. */
export class Refusal extends Error {
  /** @param {Reason} reason @param {string} message */
  constructor(reason, message) {
    super(message);
    this.reason = reason;
  }
}

/** @type {(value: unknown, longest?: number) => boolean} */
const isText = (value, longest = LONGEST_NAME) => typeof value === "string" && value.length <= longest;
/** @type {(value: unknown) => boolean} */
export const isCode = (value) => typeof value === "string" && /^[\w-]{1,64}$/.test(value);
/** @type {(value: any) => boolean} */
export const isTime = (value) => Number.isInteger(value) && value >= 0 && value < 1e15;
/** @type {(value: unknown) => boolean} */
const isMode = (value) => value === "practice" || value === "test";
/** @type {(value: any) => boolean} */
const isTyped = (value) => isObject(value) && Object.keys(value).length <= MOST_BOXES && Object.values(value).every((text) => isText(text, LONGEST_ANSWER));
/** @type {(list: any, fits: (item: any) => boolean, most?: number) => boolean} Of objects, each with an id of its own. */
const isListOf = (list, fits, most = MOST_EXERCISES) =>
  Array.isArray(list) && list.length <= most && list.every((item) => isObject(item) && isText(item.id) && fits(item)) && new Set(list.map(({ id }) => id)).size === list.length;

/** @param {boolean} holds */
function insist(holds) {
  if (!holds) throw new Refusal("damaged", WORDS.assignment.file.damaged);
}

/** @type {(number: string) => string} The form in which student numbers are compared. It is "" if there is none. */
export const plainNumber = (number) =>
  number.normalize("NFKC").toUpperCase().replace(/[\s\p{Pd}\p{Cf}\u2212]/gu, "").replace(/^0+(?=.)/, "");

/** @type {(untrusted: any) => Assignment} */
function readAssignment({ id, title = "", mode, counts = "last", due = "", lock, exercises }) {
  insist(isCode(id) && isText(title) && isMode(mode) && ["last", "first"].includes(counts) && (due === "" || isDay(due)) && isCode(lock));
  insist(isListOf(exercises, ({ points, fingerprint = "" }) => Number.isFinite(points) && points >= 0 && points <= MOST_POINTS && isText(fingerprint)));
  /** @type {(exercise: SetExercise) => SetExercise} */
  const copy = (one) => ({ id: one.id, points: one.points, ...(one.fingerprint && { fingerprint: one.fingerprint }) });
  return { id, title, mode, counts, due, lock, exercises: exercises.map(copy) };
}

/** @type {(untrusted: unknown) => Course} As `readCourse`, with its assignments checked too. */
export function readSetCourse(untrusted) {
  const course = readCourse(untrusted);
  for (const week of course.weeks) if (week.assignment) week.assignment = readAssignment(week.assignment);
  insist(isCode(course.id) && isListOf(course.weeks.flatMap(({ assignment }) => assignment ?? []), () => true, Infinity));
  return course;
}

/** @type {(course: Course | null) => Placed[]} Those that are sound and have an exercise, in the order of their weeks. */
export function assignmentsOf(course) {
  return (course?.weeks ?? []).flatMap((week, n) => {
    try {
      const assignment = readAssignment(week.assignment ?? {});
      const name = assignment.title.trim() || WORDS.assignment.ofWeek({ week: n + 1 });
      return assignment.exercises.length ? [{ ...assignment, week: n + 1, name }] : [];
    } catch {
      return [];
    }
  });
}

/** @type {(text: string, format: string, foreign: string) => any} */
function opened(text, format, foreign) {
  const words = WORDS.assignment.file;
  if (text.length > LARGEST_FILE) throw new Refusal("large", words.large);
  if (!text.trim()) throw new Refusal("empty", words.empty);
  const file = records.parsed(text.trim()); // which also takes off a byte-order mark
  insist(file !== null || !text.includes(format));
  if (file?.format === HAND_IN && format !== HAND_IN) throw new Refusal("foreign", words.isHandIn);
  if (file?.format === TEACHERS_FILE && format !== TEACHERS_FILE) throw new Refusal("foreign", words.isTeachers);
  if (file?.format !== format) throw new Refusal("foreign", foreign);
  if (file.version > VERSION) throw new Refusal("newer", words.newer);
  insist(file.version === VERSION);
  return file;
}

/** @type {(file: File) => Promise<string>} One that is too large is refused unread. */
export async function textOf(file) {
  if (file.size > LARGEST_FILE) throw new Refusal("large", WORDS.assignment.file.large);
  return file.text();
}

/** @type {(text: string) => TeachersFile} It throws an Error whose message is for the reader. */
export function readTeachersFile(text) {
  const { secret, revised, course } = opened(text, TEACHERS_FILE, WORDS.assignment.file.notTeachers);
  insist(isCode(secret) && isTime(revised));
  return { secret, revised, course: readSetCourse(course) };
}

/** @type {(file: TeachersFile) => string} */
export const writeTeachersFile = ({ secret, revised, course }) => JSON.stringify({ format: TEACHERS_FILE, version: VERSION, secret, revised, course }, null, 1);

/** @type {(text: string) => HandIn} It throws a Refusal. Any field that the format lacks, such as a mark, is dropped. */
export function readHandIn(text) {
  const { saved, course, assignment, student, questions } = opened(text, HAND_IN, WORDS.assignment.file.notHandIn);
  insist(isText(saved) && isTime(Date.parse(saved)) && [course, assignment, student].every(isObject));
  insist(isCode(course.id) && isText(course.title) && isTime(course.revised));
  insist(isCode(assignment.id) && isText(assignment.title) && isMode(assignment.mode));
  insist(isText(student.name) && isText(student.number, LONGEST_NUMBER) && plainNumber(student.number) !== "");
  insist(isListOf(questions, (one) => isCode(one.fingerprint) && isCode(one.language) && isTyped(one.typed) && isTyped(one.first)));
  return {
    saved,
    course: { id: course.id, title: course.title, revised: course.revised },
    assignment: { id: assignment.id, title: assignment.title, mode: assignment.mode },
    student: { name: student.name, number: student.number },
    questions: questions.map((/** @type {Answer} */ { id, fingerprint, language, typed, first }) => ({ id, fingerprint, language, typed, first })),
  };
}

/** @type {(handIn: HandIn) => string} */
export const writeHandIn = (handIn) => JSON.stringify({ format: HAND_IN, version: VERSION, ...handIn }, null, 1);

/** @type {(answer: Answer, assignment: Assignment) => {typed: Typed, language: string}} What is to be marked. */
export function countedAnswer({ typed, first, language }, { mode, counts }) {
  return { typed: mode === "practice" && counts === "first" ? { ...typed, ...first } : typed, language };
}
