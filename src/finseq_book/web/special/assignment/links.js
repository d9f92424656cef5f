// The students' link and the solutions link, as docs/assignments.md defines them. All of each is after the #.
import { ourCourses } from "../../page/course.js";
import { LONGEST_COURSE, readCourse } from "../../page/course_format.js";
import { bytesOf } from "../../page/sharing.js";
import { WORDS } from "../../page/words.js";
import { Refusal, VERSION, isCode, isTime, readSetCourse } from "./formats.js";

/**
 * @import { Course } from "../../page/course_format.js"
 * @import { Assignment } from "./formats.js"
 * @typedef {{revised: number, course: Course}} Issued A course, and when its teacher last changed it.
 * @typedef {{course: string, assignment: string, key: string}} Solutions
 */

export const LONGEST_LINK = 30_000; // characters after the #
const END = "end"; // so that a link that was cut short is known for one, and none ends in a dash
const INHERITED = /** @type {const} */ (["topics", "banks", "without"]);

/** @type {(course: any) => Course | undefined} */
const baseOf = (course) => ourCourses().map(readCourse).find(({ id }) => id === course.origin?.from);

/** @type {(assignment: Assignment) => object} */
function packAssignment({ id, title, mode, counts, due, lock, exercises }) {
  const usual = { title: title || undefined, counts: counts === "last" ? undefined : counts, due: due || undefined };
  return { id, mode, lock, ...usual, exercises: exercises.map((one) => [one.id, one.points]) };
}

/** @type {(course: Course) => object} What it shares with the course that it started from is left to the book. */
function pack(course) {
  const base = baseOf(course);
  const inherited = INHERITED.filter((name) => JSON.stringify(course[name]) === JSON.stringify(base?.[name]));
  const weeks = course.weeks.map(({ goal, chapters, assignment, ...week }) => {
    const inBase = base?.weeks.findIndex((one) => one.goal === goal) ?? -1;
    return {
      ...week,
      goal: goal && inBase >= 0 ? inBase : goal,
      chapters: chapters.map(({ page, skip }) => [page, ...skip]),
      assignment: assignment?.exercises.length ? packAssignment(assignment) : undefined,
    };
  });
  return { ...course, ...Object.fromEntries(inherited.map((name) => [name, undefined])), weeks };
}

/** @type {(packed: any) => Course} */
function unpack(packed) {
  const base = baseOf(packed);
  const weeks = packed.weeks.map((/** @type {any} */ { goal, chapters, assignment, ...week }) => ({
    ...week,
    goal: typeof goal === "number" ? base?.weeks[goal]?.goal : goal,
    chapters: chapters.map((/** @type {string[]} */ [page, ...skip]) => ({ page, skip })),
    assignment: assignment && { ...assignment, exercises: assignment.exercises.map((/** @type {unknown[]} */ [id, points]) => ({ id, points })) },
  }));
  return readSetCourse({ ...Object.fromEntries(INHERITED.map((name) => [name, base?.[name]])), ...packed, weeks });
}

/** @type {(text: string) => Promise<string>} */
async function deflated(text) {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const letters = Array.from(new Uint8Array(await new Response(stream).arrayBuffer()), (byte) => String.fromCharCode(byte));
  return btoa(letters.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @type {(code: string) => Promise<string>} It stops as soon as there is more than a course may hold. */
async function inflated(code) {
  const bytes = bytesOf(code.replaceAll("-", "+").replaceAll("_", "/"));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += part.value;
    if (text.length > LONGEST_COURSE) throw new Refusal("large", WORDS.assignment.link.large);
  }
  return text;
}

/** @type {(issued: Issued) => Promise<string>} From the # on. It holds neither the secret nor a fingerprint. */
export async function writeCourseLink({ revised, course }) {
  return `#course=${VERSION}.${await deflated(JSON.stringify({ revised, course: pack(course) }))}.${END}`;
}

/** @type {(solutions: Solutions) => string} From the # on. */
export const writeSolutionsLink = ({ course, assignment, key }) => `#solutions=${VERSION}.${course}.${assignment}.${key}.${END}`;

/**
 * It throws a Refusal. A mail program may have broken the link over lines, or added to its end.
 * @param {string} hash
 * @returns {Promise<{issued?: Issued, solutions?: Solutions}>} It is empty if the address is no link of ours.
 */
export async function readLink(hash) {
  const words = WORDS.assignment.link;
  if (hash.length > 3 && ["#course", "#solutions"].some((start) => start.startsWith(hash))) throw new Refusal("damaged", words.cutShort);
  const [, kind, rest] = hash.replace(/%20|%0A|%0D|\s/gi, "").match(/^#(course|solutions)(?:=|%3D)(.*)/) ?? [];
  if (!kind) return {};
  if (rest.length > LONGEST_LINK) throw new Refusal("large", words.large);
  const [version, ...parts] = rest.split(".");
  if (Number(version) > VERSION) throw new Refusal("newer", words.newer);
  if (!parts[kind === "course" ? 1 : 3]?.startsWith(END)) throw new Refusal("damaged", words.cutShort);
  const damaged = new Refusal("damaged", words.damaged);
  if (Number(version) !== VERSION) throw damaged;
  if (kind !== "course") {
    const [course, assignment, key] = parts;
    if (![course, assignment, key].every(isCode)) throw damaged;
    return { solutions: { course, assignment, key } };
  }
  try {
    const { revised, course } = JSON.parse(await inflated(parts[0]));
    if (!isTime(revised)) throw damaged;
    return { issued: { revised, course: unpack(course) } };
  } catch (error) {
    throw error instanceof Refusal && error.reason === "large" ? error : damaged;
  }
}
