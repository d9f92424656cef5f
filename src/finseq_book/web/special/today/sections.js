// A course as the schedule sees it: its sections in order, each with its questions and what the reader has done there.
import { bankQuestions } from "../../page/banks.js";
import { catalogue, exercisesOf } from "../../page/catalogue.js";
import { chaptersOn, exercisesOn, isOnCourse } from "../../page/course.js";
import { pastDay } from "../../page/days.js";
import { progress } from "../../page/progress.js";
import { records } from "../../page/records.js";
import { triesOf } from "../../page/tries.js";

/**
 * @import { Bank } from "../../page/banks.js"
 * @import { Chapter, Course } from "../../page/course.js"
 * @import { Result } from "../../page/tries.js"
 * @typedef {{id: string, kind: string, level: string, number: string, title: string, section: string, chapter: Chapter, bank?: Bank}} Listed
 * @typedef {{day: number, at: number, result: Result}} DatedTry
 * @typedef {Listed & {tries: DatedTry[]}} Question Its tries are in order.
 * @typedef {object} Section
 * @property {string} key "PAGE#ANCHOR"
 * @property {Chapter} chapter
 * @property {string} anchor
 * @property {string[]} anchors Its own, with those of the headings beside it that have no questions.
 * @property {Question[]} questions
 * @property {boolean} isRead
 * @property {number} [readOn] The day on which the reader said so.
 * @property {number} [placedOn] The day on which they showed its chapter in a placement paper.
 */

/** @type {(one: DatedTry, other: DatedTry) => number} */
export const earlierFirst = (one, other) => one.day - other.day || one.at - other.at;

/** @type {() => Listed[]} */
export const allQuestions = () => /** @type {Listed[]} */ ([...exercisesOf(catalogue().chapters), ...bankQuestions()]);

/** @type {(chapter: Chapter, anchor: string) => string} */
function outermost(chapter, anchor) {
  const { within = {} } = chapter;
  return Object.hasOwn(within, anchor) ? outermost(chapter, within[anchor]) : anchor;
}

/**
 * A heading with no questions is read with the next that has some, or else with the last.
 * @param {Course | null} course
 * @param {Chapter} chapter
 * @param {Question[]} questions
 */
function divide(course, chapter, questions) {
  const headings = Object.keys(chapter.sections ?? {}).filter(
    (anchor) => outermost(chapter, anchor) === anchor && anchor !== "exercises" && isOnCourse(course, chapter.page, anchor),
  );
  /** @type {{anchor: string, anchors: string[], questions: Question[]}[]} */
  const parts = [];
  /** @type {string[]} */
  const waiting = [];
  for (const anchor of headings) {
    waiting.push(anchor);
    const own = questions.filter(({ section }) => outermost(chapter, section) === anchor);
    if (own.length) parts.push({ anchor, anchors: waiting.splice(0), questions: own });
  }
  if (!parts.length) parts.push({ anchor: "", anchors: [], questions: [] });
  const last = parts[parts.length - 1];
  last.anchors.push(...waiting);
  last.questions.push(...questions.filter(({ section }) => !headings.includes(outermost(chapter, section))));
  return parts;
}

/** @type {() => {page: string, at: number}[]} The chapters that the reader has shown in a placement paper. */
export const shownChapters = () => records.get("placement", "shown")?.shown ?? [];

/** @type {(section: {key: string}, isRead: boolean) => string} Returns how long that will be kept. */
export const markRead = ({ key }, isRead) => records.replace("reading", key, { isRead });

/** @type {(course: Course | null, today: number) => Section[]} */
export function sectionsOn(course, today) {
  /** @type {(one: Listed) => DatedTry[]} */
  const datedTries = ({ id }) => triesOf(id).map(({ at, result }) => ({ at, result, day: pastDay(at, today) })).sort(earlierFirst);
  const questions = exercisesOn(course, allQuestions())
    .filter(({ kind }) => kind !== "code" && kind !== "theory")
    .map((one) => ({ ...one, tries: datedTries(one) }))
    // A bank is for its own course, unless the reader has gone to it.
    .filter(({ bank, tries }) => course || !bank || tries.length);
  const shown = shownChapters();
  const setToRead = records.get("sitting", "today")?.sections ?? [];

  return chaptersOn(course).flatMap((chapter) => {
    const placed = shown.find(({ page }) => page === chapter.page);
    return divide(course, chapter, questions.filter((one) => one.chapter === chapter)).map((part) => {
      const key = `${chapter.page}#${part.anchor}`;
      const reading = records.get("reading", key);
      // An option may have been guessed. And a sitting's own easy question is no proof that its reading was done.
      const isWorked = !setToRead.includes(key) && part.questions.some(({ id, kind }) => kind !== "choice" && progress.state(id) === "solved");
      return {
        ...part,
        key,
        chapter,
        isRead: Boolean(placed) || (reading?.isRead ?? isWorked),
        readOn: reading?.isRead ? pastDay(reading.at, today) : undefined,
        placedOn: placed && pastDay(placed.at, today),
      };
    });
  });
}
