// What this browser keeps of teachers' courses and of students' work on them. Nothing here is ever deleted.
import { attempt } from "../../page/attempt.js";
import { isBlank, isObject, records } from "../../page/records.js";
import { isCode, plainNumber, readSetCourse } from "./formats.js";

/**
 * @import { Answer, HandIn, Student, Typed } from "./formats.js"
 * @import { Issued } from "./links.js"
 * @typedef {object} Sheet One student's copy of one assignment.
 * @property {string} course Its digest.
 * @property {string} assignment
 * @property {string} mode
 * @property {string} title
 * @property {string} student A number in its plain form.
 * @typedef {Sheet & Answer & {at: number}} Kept
 */

/** @type {(...parts: string[]) => any} */
const get = (...parts) => records.get("work", parts.join(" "));
/** @type {(fields: object, ...parts: string[]) => string} Returns how long it will last. */
const put = (fields, ...parts) => records.replace("work", parts.join(" "), fields);
/** @type {(kind: string) => any[]} The latest first. */
const all = (kind) => records.all("work").filter(([id]) => id.startsWith(`${kind} `)).map(([, record]) => record).sort((a, b) => b.at - a.at);

/** @type {(sheet: Sheet) => string} */
const nameOf = ({ course, assignment, mode, student }) => [course, assignment, mode, student].join(" ");
// A restored progress file may hold anything under these names.
/** @type {(...values: unknown[]) => boolean} */
const areText = (...values) => values.every((value) => typeof value === "string");
/** @type {(boxes: any) => boolean} */
const isTyped = (boxes) => isObject(boxes) && areText(...Object.values(boxes));
/** @type {(record: any) => boolean} */
const isAnswer = (record) => Boolean(record) && isTyped(record.typed) && isTyped(record.first) && areText(record.id, record.title, record.fingerprint, record.language);
/** @type {(record: any) => boolean} */
const isStudent = (record) => areText(record?.name, record?.number);

/** @type {(digest: string) => Issued | null} */
export function issuedCourse(digest) {
  const kept = get("course", digest);
  return attempt(() => ({ revised: Number(kept.revised), course: readSetCourse(kept.course) }));
}

/** @type {() => Issued[]} */
export const issuedCourses = () => all("course").flatMap(({ course }) => issuedCourse(course?.id) ?? []);

/** @type {(issued: Issued) => Issued & {news: "first" | "later" | "same" | "older"}} Of it and the one that is kept, the later. */
export function keepCourse(issued) {
  const kept = issuedCourse(issued.course.id);
  if (kept && kept.revised > issued.revised) return { ...kept, news: "older" };
  put(issued, "course", issued.course.id);
  if (!kept) return { ...issued, news: "first" };
  return { ...issued, news: kept.revised < issued.revised ? "later" : "same" };
}

/** @type {(lock: string, key: string) => string} */
export const keepKey = (lock, key) => put({ key }, "key", lock);

/** @type {(lock: string) => string} It is "" until the solutions link has been opened. */
export const keyFor = (lock) => (isCode(get("key", lock)?.key) ? get("key", lock).key : "");

/** @returns {Student | null} */
export function currentStudent() {
  const kept = get("student", String(get("working")?.student));
  return isStudent(kept) ? { name: kept.name, number: kept.number } : null;
}

/** @param {Student | null} student */
export function chooseStudent(student) {
  const plain = plainNumber(student?.number ?? "");
  if (student) put(student, "student", plain);
  return put({ student: plain }, "working");
}

/** @type {(course: string, student: string) => Kept[]} Those with something typed, the latest first. */
export const answersOf = (course, student) =>
  all("answer").filter((one) => isAnswer(one) && one.course === course && one.student === student && !(isBlank(one) && isBlank({ typed: one.first })));

/** @type {(course: string) => Student[]} */
export const studentsOn = (course) => all("student").filter((one) => isStudent(one) && answersOf(course, plainNumber(one.number)).length);

/** @type {(sheet: Sheet, id: string, fingerprint: string) => Kept | null} */
export function keptAnswer(sheet, id, fingerprint) {
  const kept = get("answer", nameOf(sheet), fingerprint, id);
  return isAnswer(kept) ? kept : null;
}

/** @type {(sheet: Sheet, answer: Answer) => string} */
export const keepAnswer = (sheet, answer) => put({ ...sheet, ...answer }, "answer", nameOf(sheet), answer.fingerprint, answer.id);

/** @type {(sheet: Sheet) => number} When its hand-in was last saved or opened here, or 0. */
export const savedAt = (sheet) => get("saved", nameOf(sheet))?.at ?? 0;

/** @type {(sheet: Sheet) => string} */
export const noteSaved = (sheet) => put({}, "saved", nameOf(sheet));

/** @type {(boxes: Typed) => Typed} */
const filled = (boxes) => Object.fromEntries(Object.entries(boxes).filter(([, text]) => text.trim()));

/**
 * Box by box: the later text wins, an empty box never does, and the earlier first try stays the first.
 * @param {HandIn} handIn
 */
export function restoreHandIn({ saved, course, assignment, student, questions }) {
  const sheet = { course: course.id, assignment: assignment.id, mode: assignment.mode, title: assignment.title, student: plainNumber(student.number) };
  for (const answer of questions.filter((one) => !isBlank(one) || !isBlank({ typed: one.first }))) {
    const kept = keptAnswer(sheet, answer.id, answer.fingerprint) ?? { ...answer, at: 0 };
    const [older, newer] = kept.at > Date.parse(saved) ? [answer, kept] : [kept, answer];
    const { language } = isBlank(newer) ? older : newer;
    keepAnswer(sheet, { ...answer, language, typed: { ...older.typed, ...filled(newer.typed) }, first: { ...newer.first, ...older.first } });
  }
  chooseStudent(student);
}
