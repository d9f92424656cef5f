// The placement paper: two questions a chapter, and a chapter is skipped only if both are right.
import { records } from "../../page/records.js";
import { mixed } from "./choosing.js";
import { shownChapters } from "./sections.js";
import { discardSitting, keepSitting, keptSitting, withFreshNumbers } from "./sitting.js";

/**
 * @import { Chapter } from "../../page/course.js"
 * @import { Result } from "../../page/tries.js"
 * @import { Question, Section } from "./sections.js"
 * @import { Asked } from "./sitting.js"
 */

export const MOST_CHAPTERS = 6;
const LEVELS = ["routine", "exam", "hard", "warm-up"]; // the fairest test first

/**
 * One from each half of the chapter, if it can be. Their answers are typed, since an option can be guessed.
 * @type {(sections: Section[], chapter: Chapter) => Question[]}
 */
function pairFor(sections, chapter) {
  const typed = sections
    .filter((section) => section.chapter === chapter)
    .map(({ questions }) => questions.filter(({ kind, bank }) => kind === "number" && !bank))
    .filter(({ length }) => length);
  const half = Math.ceil(typed.length / 2);
  /** @type {(questions: Question[]) => Question[]} */
  const ranked = (questions) =>
    questions
      .map((question) => ({ question, rank: LEVELS.indexOf(question.level) + Math.random() }))
      .sort((one, other) => one.rank - other.rank)
      .map(({ question }) => question);
  const [first, second] = [typed.slice(0, half), typed.slice(half)].map((part) => ranked(part.flat()));
  return second.length ? [first[0], second[0]] : first.slice(0, 2);
}

/** @type {(sections: Section[]) => Chapter[]} Those with something left to read, and two questions to test it. */
export function chaptersToTest(sections) {
  const unread = new Set(sections.filter(({ isRead }) => !isRead).map(({ chapter }) => chapter));
  return [...unread].filter((chapter) => pairFor(sections, chapter).length === 2);
}

/** @type {(sections: Section[], chapters: Chapter[]) => void} */
export function beginPlacement(sections, chapters) {
  const questions = mixed(chapters.flatMap((chapter) => pairFor(sections, chapter)));
  discardSitting("placement");
  // Here `sections` has each question's page.
  keepSitting("placement", { plan: "", sections: questions.map(({ chapter }) => chapter.page), questions: withFreshNumbers(questions) });
}

/** @type {(paper: import("./sitting.js").Sitting, page: string) => Asked[]} */
export const askedOf = ({ sections, questions }, page) => questions.filter((_, n) => sections[n] === page);

/** @param {(page: string) => boolean} isUndone */
export function undoPlacement(isUndone) {
  records.replace("placement", "shown", { shown: shownChapters().filter(({ page }) => !isUndone(page)) });
}

/**
 * Only the first result stands. It stays out of the reader's history, so that to undo a placement undoes all of it.
 * @type {(asked: Asked, result: Result) => void}
 */
export function notePlacement({ id, seed }, result) {
  const paper = keptSitting("placement");
  const position = paper?.questions.findIndex((one) => one.id === id && one.seed === seed && !one.result) ?? -1;
  if (!paper || position < 0) return;
  paper.questions[position].result = result;
  keepSitting("placement", paper);
  const page = paper.sections[position];
  if (!askedOf(paper, page).every((one) => one.result === "right")) return;
  records.replace("placement", "shown", { shown: [...shownChapters().filter((one) => one.page !== page), { page, at: Date.now() }] });
}
