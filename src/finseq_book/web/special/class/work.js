// One student's marked work, for the teacher to read or for the student to be given.
import { languageOf } from "../../page/banks.js";
import { inFigures, make } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { titleOf } from "./marked_class.js";

/**
 * @import { MarkedClass, Row } from "./marked_class.js"
 * @import { Question } from "./roll.js"
 * @typedef {{name: string, typed: string, verdict: string, remark: string, right: string}} Box
 * @typedef {Record<string, {question: string, solution: string, boxes: Box[]} | null>} Worked By exercise.
 */

/** @type {(points: number | null, most: number) => string} */
export const outOf = (points, most) => WORDS.outOf({ some: points === null ? "–" : inFigures(points), all: inFigures(most) });

/** @type {(box: Box, withAnswers: boolean) => HTMLElement} */
function makeBox({ name, typed, verdict, remark, right }, withAnswers) {
  const words = WORDS.class.work;
  const item = make(
    "li",
    {},
    make("span", {}, name && `${name} `, make("bdi", { className: "finseq-class-typed" }, typed.trim() || "–")),
    " ",
    verdict && make("strong", {}, words.verdicts[verdict]),
    " ",
    make("span", { innerHTML: remark }),
    " ",
    withAnswers && right && verdict !== "right" && make("span", {}, words.rightAnswer({ answer: right })),
  );
  item.dataset.mark = verdict;
  return item;
}

/**
 * @param {MarkedClass} marked
 * @param {Worked} worked
 * @param {{withAnswers: boolean, heading: string, makePoints: (question: Question) => HTMLElement}} options
 * @returns {HTMLElement[]}
 */
export function makeQuestions(marked, worked, { withAnswers, heading, makePoints }) {
  const { mode, counts } = marked.paper.assignment;
  const questions = marked.paper.questions.map((question) => {
    const work = worked[question.id];
    const language = languageOf(question.exercise?.bank);
    return make(
      "div",
      { className: "finseq-class-question" },
      make(heading, {}, titleOf(question)),
      work && make("div", { innerHTML: work.question, ...language }),
      work && make("ul", { className: "finseq-class-answers" }, work.boxes.map((box) => makeBox(box, withAnswers))),
      question.leftOut ? make("p", {}, WORDS.class.work.leftOut) : makePoints(question),
      work && withAnswers && make("details", {}, make("summary", {}, WORDS.class.work.solution), make("div", { innerHTML: work.solution, ...language })),
    );
  });
  return mode === "practice" && counts === "first" ? [make("p", {}, WORDS.class.work.firstCounts), ...questions] : questions;
}

/** @type {(row: Row) => string} */
export const nameOf = ({ name, number }) => (name && number ? `${name} (${number})` : name || number);
