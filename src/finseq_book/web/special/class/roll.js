// Which file counts for whom, and for how many points. It needs no page and no Python.
import { inFigures } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { assignmentsOf, plainNumber } from "../assignment/formats.js";
import { LARGEST_ZIP, MOST_FILES } from "./dropped.js";

/**
 * @import { HandIn, Placed, TeachersFile } from "../assignment/formats.js"
 * @typedef {{id: string, name: string, droppedIn: string, handIn?: HandIn, refusal?: string}} KeptFile Ids sort by time.
 * @typedef {KeptFile & {handIn: HandIn}} Work
 * @typedef {{name: string, reason: string}} SetAside
 * @typedef {{id: string, points: number, position: number, exercise: any, spec: string, leftOut: "" | "gone" | "changed"}} Question
 * @typedef {{label: string, isQuoted: boolean, isFirstTry: boolean, part: string}} Mistake `part` is its letter in a problem, or "".
 * @typedef {{fingerprint: string, verdicts: string[], earned: number, mistakes: Mistake[], mayHaveRareSlip: boolean}} Marked
 * @typedef {Record<string, Marked | null>} Marks By exercise. It is null where Python failed.
 * @typedef {object} ClassList
 * @property {string[]} headings
 * @property {string[][]} rows
 * @property {boolean} isCanvas
 * @property {number[]} names The columns that hold a name.
 * @property {number | null} login
 * @property {number} number The likeliest column for student numbers.
 * @property {number} [chosen] The one that the teacher chose.
 * @typedef {object} Student
 * @property {string} key Their number in its plain form.
 * @property {string} name
 * @property {string} number
 * @property {string[]} [listed] Their row of the class list.
 * @property {Work[]} files
 * @property {Work} [file] The one that counts.
 * @typedef {{points: (number | null)[], total: number | null, changes: Record<string, number>, notes: string[]}} Score
 */

export const TOTAL = "total"; // among a student's changes, whose other keys are exercises
/** The names of the kept records. */
export const RECORD = {
  /** @type {(id: string) => string} */
  file: (id) => `file ${id}`,
  /** @type {(file: KeptFile) => string} */
  owner: ({ id }) => `owner ${id}`,
  /** @type {(assignment: Placed, key: string) => string} */
  choice: ({ id }, key) => `choice ${id} ${key}`,
  /** @type {(assignment: Placed, key: string) => string} */
  changes: ({ id }, key) => `changes ${id} ${key}`,
};

/** @type {(text: string) => string} Without what would break a line of a gradebook, or turn it round. */
export const onOneLine = (text) => text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").trim();
/** @type {(points: number) => number} */
const toCents = (points) => Math.round(points * 100 + 1e-9) / 100;
/** @type {(all: (number | null)[]) => number} */
const sumOf = (all) => toCents(all.reduce((/** @type {number} */ sum, one) => sum + (one ?? 0), 0));
/** @type {(questions: Question[]) => number} */
export const fullMarks = (questions) => sumOf(questions.map(({ points, leftOut }) => (leftOut ? 0 : points)));

/** @type {(records: Map<string, any>) => KeptFile[]} In the order in which they came. */
export const filesIn = (records) => [...records.keys()].filter((name) => name.startsWith(RECORD.file(""))).sort().map((name) => records.get(name));

/** @type {(file: KeptFile, teachers: TeachersFile, assignment: Placed) => string} */
function whyNotMarked({ handIn, refusal = "damaged" }, { course }, assignment) {
  const words = WORDS.class.aside;
  if (refusal === "largeZip") return words.largeZip({ megabytes: inFigures(LARGEST_ZIP / 1e6) });
  if (refusal === "crowdedZip") return words.crowdedZip({ most: inFigures(MOST_FILES) });
  if (!handIn) return words.unread[refusal];
  if (handIn.course.id !== course.id) return words.otherCourse({ title: onOneLine(handIn.course.title) });
  if (handIn.assignment.id === assignment.id) return handIn.assignment.mode === assignment.mode ? "" : words.otherMode;
  const own = assignmentsOf(course).find(({ id }) => id === handIn.assignment.id);
  return own ? words.otherAssignment({ title: own.name }) : words.unknownAssignment({ title: onOneLine(handIn.assignment.title) });
}

/**
 * Every file that belongs to this assignment, or was dropped on it, is either to be marked or set aside.
 * @type {(files: KeptFile[], teachers: TeachersFile, assignment: Placed) => {works: Work[], setAside: SetAside[]}}
 */
export function sortFiles(files, teachers, assignment) {
  /** @type {Map<string, Work>} */
  const works = new Map();
  const setAside = [];
  for (const file of files) {
    const { handIn, name } = file;
    const isOwn = handIn?.course.id === teachers.course.id && handIn.assignment.id === assignment.id;
    if (!isOwn && file.droppedIn !== assignment.id) continue;
    const reason = whyNotMarked(file, teachers, assignment);
    if (reason || !handIn) {
      setAside.push({ name, reason });
      continue;
    }
    const contents = JSON.stringify([plainNumber(handIn.student.number), onOneLine(handIn.student.name).toLowerCase(), handIn.questions]);
    if (works.has(contents)) setAside.push({ name, reason: WORDS.class.aside.repeated });
    else works.set(contents, { ...file, handIn });
  }
  return { works: [...works.values()], setAside };
}

/** @type {(list: ClassList, works: Work[]) => number} The column that the teacher chose, or else that has most of the hand-ins' numbers. */
export function numberColumn(list, works) {
  const numbers = new Set(works.map(({ handIn }) => plainNumber(handIn.student.number)));
  const matches = list.headings.map((_, at) => list.rows.filter((row) => numbers.has(plainNumber(row[at]))).length);
  return list.chosen ?? (matches[list.number] === Math.max(...matches) ? list.number : matches.indexOf(Math.max(...matches)));
}

/** @type {(works: Work[], records: Map<string, any>, assignment: Placed) => Student[]} Those on the list in its order, and then the others by name. */
export function studentsOf(works, records, assignment) {
  /** @type {Map<string, Student>} */
  const students = new Map();
  /** @type {ClassList | undefined} */
  const list = records.get("list");
  const column = list ? numberColumn(list, works) : 0;
  for (const listed of list?.rows ?? []) {
    const [number, name] = [listed[column], list?.names.map((at) => listed[at]).join(" ").trim() ?? ""];
    const key = plainNumber(number) && !students.has(plainNumber(number)) ? plainNumber(number) : `row ${listed}`;
    students.set(key, { key, name, number, listed, files: [] });
  }
  for (const file of works) {
    const { name, number } = file.handIn.student;
    const owner = records.get(RECORD.owner(file));
    const key = students.get(owner)?.listed ? owner : plainNumber(number);
    if (!students.has(key)) students.set(key, { key, name: onOneLine(name), number: onOneLine(number), files: [] });
    students.get(key)?.files.push(file);
  }
  for (const student of students.values()) {
    const { files } = student;
    const choice = records.get(RECORD.choice(assignment, student.key));
    // A choice does not hold against a file that came after it.
    student.file = files.length === 1 ? files[0] : files.find(({ id }) => id === choice?.file && files.every((one) => choice.among.includes(one.id)));
    if (student.file && (!student.listed || !student.name)) student.name = onOneLine(student.file.handIn.student.name);
  }
  const all = [...students.values()];
  const { compare } = new Intl.Collator(document.documentElement.lang);
  return [...all.filter(({ listed }) => listed), ...all.filter(({ listed }) => !listed).sort((one, other) => compare(one.name, other.name))];
}

/** @type {(name: string) => string[]} */
const wordsIn = (name) => name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().match(/\p{L}{2,}/gu) ?? [];

/** @type {(question: Question, file: Work, marks: Marks) => number | null} It is null if only the teacher can say. */
export function pointsFor({ id, points, leftOut }, { handIn }, marks) {
  const marked = marks[id];
  if (leftOut || !marked) return null;
  if (marked.verdicts.length) return toCents((points * marked.earned) / marked.verdicts.length);
  const typed = handIn.questions.find((one) => one.id === id)?.typed ?? {};
  return points && Object.values(typed).some((text) => text.trim()) ? null : 0;
}

/** @type {(student: Student, marks: Marks, questions: Question[], points: (number | null)[], revised: number) => string[]} */
function notesOn({ file, files, name, listed }, marks, questions, points, revised) {
  const words = WORDS.class.notes;
  if (!file) return [files.length ? words.choose({ count: inFigures(files.length) }) : words.missing];
  const { handIn } = file;
  const typedName = wordsIn(handIn.student.name);
  const notes = [
    files.length > 1 && words.chosen({ count: inFigures(files.length) }),
    listed && typedName.length && !typedName.some((word) => wordsIn(name).includes(word)) && words.otherName({ name: onOneLine(handIn.student.name) }),
    handIn.course.revised > revised && words.laterLink,
  ];
  for (const [at, { id, position, leftOut }] of questions.entries()) {
    const answer = handIn.questions.find((one) => one.id === id);
    if (leftOut) continue;
    if (!answer) notes.push(words.lacks({ position }));
    else if (marks[id] && marks[id].fingerprint !== answer.fingerprint) notes.push(words.otherFigures({ position }));
    if (points[at] === null) notes.push(words.byHand({ position }));
    else if (marks[id]?.verdicts.includes("unreadable")) notes.push(words.unreadable({ position }));
  }
  return notes.filter(Boolean);
}

/** @type {(student: Student, marks: Marks, questions: Question[], changes: Record<string, number>, revised: number) => Score} */
export function scoreOf(student, marks, questions, changes, revised) {
  const { file, files } = student;
  const points = questions.map((one) => (one.leftOut ? null : (changes[one.id] ?? (file ? pointsFor(one, file, marks) : null))));
  const hasMark = file || (!files.length && points.some((one) => one !== null));
  const total = changes[TOTAL] ?? (hasMark ? sumOf(points) : null);
  const notes = notesOn(student, marks, questions, points, revised);
  // A late file, or other points in the course, may have come since the teacher made a change.
  const words = WORDS.class.notes;
  if (file && total !== sumOf(points)) notes.push(words.ownTotal({ sum: inFigures(sumOf(points)) }));
  if (Number(total) > fullMarks(questions) || questions.some((one, at) => Number(points[at]) > one.points)) notes.push(words.tooHigh);
  return { points, total, changes, notes };
}
