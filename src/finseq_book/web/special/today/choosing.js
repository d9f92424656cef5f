// What goes into one sitting, and in what order.
import { MOST_READING } from "./pace.js";
import { easierFirst, inRotation, isMissed, longestAgoFirst, scheduleOf } from "./schedule.js";

/** @import { Question, Section } from "./sections.js" */

const PLACES = 6;
/** @type {(question: Question) => number} A problem in parts takes the time of two questions. */
const placesFor = ({ kind }) => (kind === "parts" ? 2 : 1);

/** @type {(section: Section) => Question[]} Those fit for the day on which it is read. */
const firstQuestions = ({ questions }) => questions.filter(({ level, kind }) => level !== "hard" && kind !== "parts").sort(easierFirst);

/**
 * A reader with little behind them reads more, so as to have something to answer.
 * @type {(sections: Section[], pace: {left: Section[], perSitting: number, isTooLate: boolean}) => Section[]}
 */
export function chooseReading(sections, { left, perSitting, isTooLate }) {
  const read = sections.filter(({ isRead }) => isRead);
  let count = isTooLate ? 0 : perSitting;
  while (count < MOST_READING && [...read, ...left.slice(0, count)].flatMap(firstQuestions).length < PLACES - 1) count++;
  return left.slice(0, count);
}

/** @type {<T>(items: T[]) => T[]} The last, the first, the last but one, and so on. */
const fromBothEnds = (items) => items.map((_, n) => items[n % 2 ? (n - 1) / 2 : items.length - 1 - n / 2]);

/**
 * No two neighbours share a chapter, unless one chapter has over half of them.
 * @template {{chapter: object}} T
 * @param {T[]} questions
 */
export function mixed(questions) {
  const left = [...questions];
  /** @type {T[]} */
  const order = [];
  while (left.length) {
    const others = left.filter(({ chapter }) => chapter !== order.at(-1)?.chapter);
    const crowded = others.find(({ chapter }) => 2 * left.filter((one) => one.chapter === chapter).length > left.length);
    order.push(...left.splice(left.indexOf(crowded ?? others[0] ?? left[0]), 1));
  }
  return order;
}

/**
 * @param {Section[]} sections
 * @param {Section[]} reading Those that the sitting reads.
 * @param {number} today
 * @param {number} [examDay]
 */
export function chooseQuestions(sections, reading, today, examDay) {
  const begun = sections
    .map((section) => ({ section, due: scheduleOf(section, examDay)?.due ?? (section.isRead ? today : Infinity) }))
    .filter(({ due }) => due < Infinity)
    .sort((one, other) => one.due - other.due);
  // Each is a queue of turns, and a turn offers the questions of one section, the best first.
  const due = begun.filter((one) => one.due <= today).map(({ section }) => inRotation(section));
  const early = begun.filter((one) => one.due > today).map(({ section }) => inRotation(section));
  const missed = fromBothEnds(sections.flatMap(({ questions }) => questions.filter(isMissed)).sort(longestAgoFirst)).map((one) => [one]);
  const fresh = reading.map(firstQuestions);

  const sectionOf = new Map(sections.flatMap((section) => section.questions.map((question) => [question, section])));
  /** @type {Question[]} */
  const chosen = [];
  /** @type {(isLike: (other: Question) => boolean) => number} */
  const count = (isLike) => chosen.filter(isLike).length;

  /** @type {(turns: Question[][], most: number, perChapter: number, perSection: number) => void} */
  function take(turns, most, perChapter, perSection) {
    const end = chosen.length + most;
    /** @type {(question: Question) => boolean} */
    const fits = (question) =>
      !chosen.includes(question) &&
      chosen.reduce((sum, one) => sum + placesFor(one), placesFor(question)) <= PLACES &&
      !(question.kind === "parts" && count(({ kind }) => kind === "parts")) &&
      count(({ chapter }) => chapter === question.chapter) < perChapter &&
      count((other) => sectionOf.get(other) === sectionOf.get(question)) < perSection;
    for (const offered of turns) {
      const question = chosen.length < end && offered.find(fits);
      if (question) chosen.push(question);
    }
  }

  // The longest overdue are served first, so none waits for ever. A miss stands for its section's turn.
  take(missed, 1, 2, 1);
  take(due, 2, 2, 1);
  take(fresh, 1, 3, 1);
  take(missed, 1, 2, 1);
  take([...due, ...missed], PLACES, 2, 1);
  // What room is left is filled in ways that keep the chapters mixed, and then in any way.
  for (const perChapter of [PLACES / 2, PLACES]) {
    take([...due, ...missed, ...fresh], PLACES, perChapter, 1);
    take([...missed, ...due, ...fresh], PLACES, perChapter, 2);
    take(early, PLACES, perChapter, 1);
  }
  for (let round = 0; round < PLACES; round++) take([...missed, ...due, ...fresh, ...early], PLACES, PLACES, PLACES);
  return mixed(chosen.sort(easierFirst));
}
