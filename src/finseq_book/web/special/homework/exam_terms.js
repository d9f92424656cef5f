// What only an exam paper has: its heading, and its questions' order, points and room to work.
import { make, makeButton } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";

/**
 * @typedef {{id: string, number: string, title: string, kind: string}} Exercise
 * @typedef {{id: string, points: string, room: string}} Asked
 * @typedef {{heading: string, date: string, time: string, instructions: string, questions: Asked[]}} ExamTerms
 */

/** The most characters in each box. */
const TEXTS = { heading: 200, date: 80, time: 80, instructions: 2000 };
const ROOMS = ["none", "lines", "third", "half", "side"];
/** @type {Record<string, Omit<Asked, "id">>} */
const BY_KIND = { choice: { points: "1", room: "lines" }, sequence: { points: "3", room: "third" }, parts: { points: "6", room: "half" } };
const OTHERWISE = { points: "2", room: "third" };

/**
 * Those that are still ticked keep their place and their terms, and new ones go last.
 * @param {Asked[]} questions
 * @param {Exercise[]} ticked
 * @returns {Asked[]}
 */
export function followingTicks(questions, ticked) {
  const kept = questions.filter(({ id }) => ticked.some((exercise) => exercise.id === id));
  const added = ticked.filter(({ id }) => !kept.some((asked) => asked.id === id));
  return [...kept, ...added.map(({ id, kind }) => ({ id, ...(BY_KIND[kind] ?? OTHERWISE) }))];
}

/**
 * @param {() => Exercise[]} ticked
 * @param {() => void} onMove
 */
export function makeExamTerms(ticked, onMove) {
  const words = WORDS.homework.exam;
  /** @type {Asked[]} */
  let questions = [];
  const boxes = Object.fromEntries(Object.entries(TEXTS).map(([name, most]) => [name, makeTextBox(name, most)]));
  const list = make("ol", { className: "finseq-exam-order" });
  const total = make("p", { className: "finseq-ticked", role: "status" });
  const moved = make("p", { role: "status" });
  const fields = Object.entries(boxes).map(([name, box]) =>
    make("div", { className: "finseq-field" }, make("label", { htmlFor: box.id }, words.labels[name]), make("div", {}, box)),
  );
  const order = make("fieldset", {}, make("legend", {}, words.questions), make("p", {}, words.help), list, moved, total);
  const element = make("div", { className: "finseq-exam-terms" }, fields, order);

  /** @param {Asked} asked */
  const exerciseOf = (asked) => /** @type {Exercise} */ (ticked().find(({ id }) => id === asked.id));

  /** @type {(asked: Asked, at: number) => HTMLElement} */
  function makeRow(asked, at) {
    const { number, title } = exerciseOf(asked);
    const points = make("input", { type: "text", inputMode: "decimal", autocomplete: "off", value: asked.points, ariaLabel: words.pointsOf({ number }) });
    points.dataset.for = `points-${at + 1}`;
    points.oninput = () => (asked.points = points.value);
    const options = ROOMS.map((value) => make("option", { value, selected: value === asked.room }, words.rooms[value]));
    const room = make("select", { ariaLabel: words.roomOf({ number }) }, options);
    room.oninput = () => (asked.room = room.value);
    const up = Object.assign(makeButton("move-up", "↑", () => move(at, at - 1)), { ariaLabel: words.up({ number }), disabled: at === 0 });
    const down = Object.assign(makeButton("move-down", "↓", () => move(at, at + 1)), { ariaLabel: words.down({ number }), disabled: at === questions.length - 1 });
    const controls = make("div", {}, make("label", {}, words.points, points), make("label", {}, words.room, room), make("span", {}, up, down));
    return make("li", {}, make("p", {}, title, " ", make("small", {}, `(${number})`)), controls);
  }

  /** @type {(from: number, to: number) => void} */
  function move(from, to) {
    questions.splice(to, 0, ...questions.splice(from, 1));
    follow();
    const buttons = [...list.children[to].querySelectorAll("button:enabled")];
    buttons.at(to < from ? 0 : -1).focus();
    moved.textContent = words.moved({ number: exerciseOf(questions[to]).number, position: to + 1 });
    onMove();
  }

  function follow() {
    questions = followingTicks(questions, ticked());
    list.replaceChildren(...questions.map(makeRow));
    moved.textContent = questions.length ? "" : WORDS.homework.tickOne;
  }

  /** @param {Partial<ExamTerms>} [terms] */
  function restore(terms = {}) {
    for (const [name, box] of Object.entries(boxes)) box.value = terms[/** @type {keyof typeof TEXTS} */ (name)] ?? "";
    questions = structuredClone(terms.questions ?? []);
    follow();
  }

  const typed = () => Object.fromEntries(Object.entries(boxes).map(([name, box]) => [name, box.value]));
  return { element, total, follow, restore, terms: () => ({ ...typed(), questions: structuredClone(questions) }), inOrder: () => questions.map(exerciseOf) };
}

/** @type {(name: string, maxLength: number) => HTMLInputElement} */
function makeTextBox(name, maxLength) {
  const common = { id: `homework-${name}`, maxLength, placeholder: WORDS.homework.exam.examples[name] };
  const box = name === "instructions" ? make("textarea", { ...common, rows: 3 }) : make("input", { ...common, type: "text" });
  box.dataset.for = name;
  return box;
}
