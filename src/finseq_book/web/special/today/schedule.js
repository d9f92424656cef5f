// When a section falls due, and which of its questions is next.
import { earlierFirst } from "./sections.js";

/** @import { Question, Section } from "./sections.js" */

const INTERVALS = [1, 3, 7, 14, 30]; // days
const TOP = INTERVALS.length - 1;
const PLACED_STEP = 2;
const STEPS_LOST = 2;
const LONGEST_GAP = 60; // a longer one is more likely a wrong clock than a feat of memory
const ASKINGS_BEFORE_EXAM = 3;
const LEVELS = ["warm-up", "routine", "exam", "hard"];

/**
 * Nothing, if the reader has not begun it.
 * @param {Section} section
 * @param {number} [examDay]
 * @returns {{interval: number, due: number} | undefined}
 */
export function scheduleOf({ questions, readOn, placedOn }, examDay) {
  const placing = placedOn === undefined ? [] : [{ day: placedOn, at: 0, result: "placed" }];
  const events = [...placing, ...questions.flatMap(({ tries }) => tries)].sort((one, other) => one.day - other.day || one.at - other.at);
  let step = 0;
  let last = events.length ? events[0].day : readOn;
  let movedOn = -1;
  if (last === undefined) return;
  for (const { day, result } of events) {
    if (result === "placed") step = Math.max(step, PLACED_STEP);
    else if (result === "wrong") step = Math.max(0, step - STEPS_LOST);
    else if (result === "right" && day !== movedOn) {
      // What was remembered after a long wait need not come back sooner than that.
      const gap = day - last <= LONGEST_GAP ? day - last : 0;
      step = Math.min(TOP, Math.max(step + 1, INTERVALS.findLastIndex((days) => days <= gap)));
    }
    if (result !== "helped") movedOn = day;
    last = day;
  }
  const most = examDay !== undefined && examDay > last ? Math.ceil((examDay - last) / ASKINGS_BEFORE_EXAM) : Infinity;
  const interval = Math.min(INTERVALS[step], most);
  return { interval, due: last + interval };
}

/** @type {(one: {level: string}, other: {level: string}) => number} */
export const easierFirst = (one, other) => LEVELS.indexOf(one.level) - LEVELS.indexOf(other.level);

/** @type {(question: Question) => import("./sections.js").DatedTry} */
export const lastTry = ({ tries }) => tries[tries.length - 1];

/** @type {(one: Question, other: Question) => number} */
export const longestAgoFirst = (one, other) => earlierFirst(lastTry(one), lastTry(other));

/** @type {(question: Question) => boolean} */
export const isMissed = (question) => question.tries.length > 0 && lastTry(question).result !== "right";

/**
 * The untried come first, from easy to hard, with the chapter's and the banks' in turn. Then the one asked longest ago.
 * @type {(section: {questions: Question[]}) => Question[]}
 */
export function inRotation({ questions }) {
  const sources = [questions.filter(({ bank }) => !bank), questions.filter(({ bank }) => bank)];
  const turns = sources.flatMap((source) => source.sort(easierFirst).map((question, turn) => ({ question, turn })));
  const all = turns.sort((one, other) => one.turn - other.turn).map(({ question }) => question);
  return [...all.filter(({ tries }) => !tries.length), ...all.filter(({ tries }) => tries.length).sort(longestAgoFirst)];
}
