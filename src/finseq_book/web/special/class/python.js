// The class page's requests to Python. docs/marking.md lists them.
import { specOf } from "../../page/banks.js";
import { engine } from "../../page/engine.js";
import { countedAnswer, plainNumber } from "../assignment/formats.js";
import { exerciseOf } from "../assignment/python.js";

/**
 * @import { HandIn, Placed } from "../assignment/formats.js"
 * @import { Question } from "./roll.js"
 * @typedef {{secret: string, assignment: Placed, questions: Question[]}} Paper An assignment, ready to mark.
 */

const AT_A_TIME = 25; // students

/** @type {(want: string, fields: object, status?: HTMLElement) => Promise<any>} */
export async function ask(want, fields, status) {
  engine.start();
  const request = { want, language: document.documentElement.lang, ...fields };
  const reply = await engine.ask(JSON.stringify({ module: "finseq_book._class.requests" }), request, status);
  if (reply.refused) throw new Error(reply.refused);
  return reply;
}

/** @type {(questions: {id: string, spec: string}[]) => Record<string, string>} */
const specsOf = (questions) => Object.fromEntries(questions.filter(({ spec }) => spec).map(({ id, spec }) => [id, spec]));

/** @type {(secret: string, assignment: Placed, status: HTMLElement) => Promise<Paper>} Only the teacher's file says what has changed. */
export async function paperOf(secret, assignment, status) {
  const set = await Promise.all(
    assignment.exercises.map(async (one) => {
      const exercise = exerciseOf(one.id);
      return { ...one, exercise, spec: exercise ? await specOf(exercise) : "" };
    }),
  );
  const current = await ask("fingerprints", { exercises: specsOf(set) }, status);
  /** @type {Question[]} */
  const questions = set.map(({ fingerprint, ...one }, at) => ({
    ...one,
    position: at + 1,
    leftOut: !one.spec ? "gone" : fingerprint && fingerprint !== current[one.id] ? "changed" : "",
  }));
  return { secret, assignment, questions };
}

/** @type {(handIn: HandIn, paper: Paper) => object} A question that the file lacks has no answer. */
function studentIn(handIn, { assignment, questions }) {
  const answers = questions.filter(({ leftOut }) => !leftOut).map(({ id }) => {
    const answer = handIn.questions.find((one) => one.id === id);
    if (!answer) return [id, { typed: {}, language: document.documentElement.lang }];
    const counted = countedAnswer(answer, assignment);
    const first = countedAnswer(answer, { ...assignment, counts: "first" }).typed;
    return [id, JSON.stringify(first) === JSON.stringify(counted.typed) ? counted : { ...counted, first }];
  });
  return { number: plainNumber(handIn.student.number), answers: Object.fromEntries(answers) };
}

/**
 * Yields the position of each hand-in and Python's reply for it, by exercise.
 * @param {{want: "marks" | "work", isThorough?: boolean}} order
 * @param {Paper} paper
 * @param {HandIn[]} handIns
 * @returns {AsyncGenerator<[number, Record<string, any>]>}
 */
export async function* eachMarked({ want, isThorough }, paper, handIns) {
  const { id, mode } = paper.assignment;
  const terms = { secret: paper.secret, assignment: id, mode, exercises: specsOf(paper.questions), isThorough };
  for (let done = 0; done < handIns.length; ) {
    const students = handIns.slice(done, done + AT_A_TIME).map((handIn) => studentIn(handIn, paper));
    for (const reply of (await ask(want, { ...terms, students })).students) yield [done++, reply];
  }
}
