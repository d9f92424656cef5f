// A made-up book of the size of ours, and a student who works through it by a clock that the test sets.
import { afterEach, beforeEach, mock } from "node:test";
import "./browser.js";
import { catalogue } from "../../src/finseq_book/web/page/catalogue.js";
import { progress } from "../../src/finseq_book/web/page/progress.js";
import { markRead } from "../../src/finseq_book/web/special/today/sections.js";
import { outlook, todaysSitting } from "../../src/finseq_book/web/special/today/sitting.js";

export const DAY = 86_400_000;
export const START = Date.parse("2027-02-01T12:00:00Z");
export const RIGHT = { earned: 1, marks: [{ verdict: "right", label: "" }] };
export const wrong = (label = "") => ({ earned: 0, marks: [{ verdict: "wrong", label }] });
export const dateAfter = (days) => new Date(START + days * DAY).toISOString().slice(0, 10);
export const setDay = (days) => mock.timers.setTime(START + days * DAY);
export const range = (length) => Array.from({ length }, (_, n) => n);

// Chapter 3's second section is "c3#s2", and its questions are "c3/s2-a", "c3/s2-b" and, in the bank, "bank/c3-s2".
function makeChapter(number) {
  const page = `c${number}`;
  const taught = ["s1", "s2", "s3", "s4", "s5"];
  const second = { s1: ["number", "routine"], s2: ["sequence", "routine"], s3: ["choice", "routine"], s4: ["number", "hard"], s5: ["parts", "exam"] };
  const exercises = taught.flatMap((section) =>
    [["a", "number", "warm-up"], ["b", ...second[section]]].map(([name, kind, level]) => ({
      id: `${page}/${section}-${name}`, kind, level, section: section === "s2" && name === "b" ? "within-s2" : section, anchor: `exercise-${section}-${name}`, number: "1", title: "A title",
    })),
  );
  exercises.push({ id: `${page}/code`, kind: "code", level: "routine", section: "s1" });
  const anchors = ["opening", "s1", "s2", "within-s2", "s3", "s4", "s5", "summary", "exercises"];
  return { page, file: `${page}.html`, title: `Chapter ${number}`, exercises, counted: exercises.map(({ id }) => id), sections: Object.fromEntries(anchors.map((x) => [x, x])), within: { "within-s2": "s2" } };
}

const chapters = range(27).map((n) => makeChapter(n + 1));
const inBank = chapters.flatMap(({ page }) => range(5).map((n) => ({ id: `bank/${page}-s${n + 1}`, kind: "choice", level: "exam", page, section: `s${n + 1}` })));
Object.assign(catalogue(), { chapters, banks: [{ name: "bank", topics: [{ id: "bank/all", exercises: inBank }] }] });

/** The first `count` chapters, one a week, with the bank. */
export const courseOf = (count, fields) => ({ version: 1, id: "made-up", title: "A course", banks: ["bank"], weeks: chapters.slice(0, count).map(({ page }) => ({ chapters: [{ page }] })), ...fields });

/** The generator of Park and Miller. */
export function seedRandom(seed) {
  let state = seed * 7919;
  Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
}

let lastSeed = 0;
export const answer = (id, marking, { helped = false, seed = ++lastSeed } = {}) => progress.noteCheck(id, marking, { seed, helped, typedAt: Date.now() });

/** Does today's sitting, and gets each question right with the chance `skill`. Returns what it found. */
export function sit(skill) {
  const before = outlook();
  const sitting = todaysSitting(before);
  for (const key of sitting.sections) markRead({ key }, true);
  for (const { id, seed } of sitting.questions) answer(id, Math.random() < skill ? RIGHT : wrong(), { seed });
  const all = before.sections.flatMap((section) => section.questions.map((question) => ({ ...question, key: section.key })));
  return { ...before, reading: sitting.sections, questions: sitting.questions.map(({ id, seed }) => ({ ...all.find((one) => one.id === id), seed })) };
}

beforeEach(() => {
  process.env.TZ = "UTC";
  seedRandom(1);
  mock.timers.enable({ apis: ["Date"], now: START });
});
afterEach(() => mock.timers.reset());
