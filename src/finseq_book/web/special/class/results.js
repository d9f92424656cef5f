// What the teacher must look at, and the table of marks.
import { inFigures, make, makeButton } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { titleOf } from "./marked_class.js";
import { RECORD, TOTAL, onOneLine } from "./roll.js";
import { nameOf, outOf } from "./work.js";

/**
 * @import { MarkedClass, Row } from "./marked_class.js"
 * @import { Work } from "./roll.js"
 * @typedef {object} Desk What a part of the page may ask of the whole.
 * @property {() => MarkedClass} marked
 * @property {(entries: [string, any][]) => void} keep Writes records, and draws the results again.
 * @property {(row: Row, file?: Work) => void} open
 * @property {(row: Row) => void} focusOn
 * @property {() => boolean} withAnswers
 */

const UNFOLDED = 12; // a longer list starts closed

/** @type {(kind: string, summary: string, items: HTMLElement[]) => HTMLElement | null} */
function makeFold(kind, summary, items) {
  if (!items.length) return null;
  const fold = make("details", { open: items.length <= UNFOLDED }, make("summary", {}, `${summary} (${inFigures(items.length)})`), make("ul", {}, items));
  fold.dataset.list = kind;
  return fold;
}

/** @type {(desk: Desk, row: Row, id: string, words: string, file?: Work) => HTMLElement} */
const makeOpener = (desk, row, id, words, file) => Object.assign(makeButton("open-work", words, () => desk.open(row, file)), { id });

/** @type {(row: Row) => string} */
export const idOf = ({ key }) => `class-row-${[...key].map((letter) => letter.codePointAt(0)).join("-")}`;

/** @type {(desk: Desk, row: Row) => HTMLElement} */
function makeChoice(desk, row) {
  const words = WORDS.class.attention;
  const marked = desk.marked();
  const options = row.files.map((file) => {
    const choose = () => desk.keep([[RECORD.choice(marked.paper.assignment, row.key), { file: file.id, among: row.files.map(({ id }) => id) }]]);
    const radio = make("input", { type: "radio", name: idOf(row), id: `class-choice-${file.id}`, checked: file.id === row.file?.id, onchange: choose });
    const saved = new Date(file.handIn.saved).toLocaleString(document.documentElement.lang, { dateStyle: "medium", timeStyle: "short" });
    const points = outOf(marked.scored(row, file).total, marked.outOf);
    const about = words.version({ name: onOneLine(file.handIn.student.name), saved, points, file: onOneLine(file.name) });
    return make("div", {}, make("label", {}, radio, make("span", {}, about)), makeOpener(desk, row, `class-see-${file.id}`, words.see, file));
  });
  return make("fieldset", { className: "finseq-class-choice" }, make("legend", {}, words.choose({ number: row.number, count: inFigures(row.files.length) })), options);
}

/** @type {(desk: Desk) => HTMLElement[]} */
export function makeAttention(desk) {
  const words = WORDS.class.attention;
  const { rows, setAside, paper, list } = desk.marked();
  /** @type {(kind: string, summary: string, some: Row[]) => HTMLElement | null} */
  const listOf = (kind, summary, some) => makeFold(kind, summary, some.map((row) => make("li", {}, nameOf(row))));
  const reasons = [...new Set(setAside.map(({ reason }) => reason))];
  const flagged = rows.filter(({ file, notes }) => file && notes.length);
  const parts = [
    ...paper.questions.filter(({ leftOut }) => leftOut).map((one) => {
      const title = titleOf(one);
      return make("p", { className: "finseq-notice" }, one.leftOut === "gone" ? words.gone({ title }) : words.changed({ title }));
    }),
    ...rows.filter(({ files }) => files.length > 1).map((row) => makeChoice(desk, row)),
    ...reasons.map((reason) => makeFold("aside", words.notMarked({ reason }), setAside.filter((one) => one.reason === reason).map(({ name }) => make("li", {}, onOneLine(name))))),
    list && listOf("missing", words.missing, rows.filter(({ files }) => !files.length)),
    makeFold("flagged", words.flagged, flagged.map((row) => make("li", {}, makeOpener(desk, row, `${idOf(row)}-note`, nameOf(row)), " ", row.notes.join(" ")))),
  ].flatMap((part) => part ?? []);
  return parts.length ? parts : [make("p", {}, words.nothing)];
}

/** @type {(desk: Desk) => HTMLElement} */
export function makeMarksTable(desk) {
  const words = WORDS.class.columns;
  const marked = desk.marked();
  const { questions } = marked.paper;
  /** @type {(label: string, most: string, title?: string) => HTMLElement} */
  const makeHeading = (label, most, title = "") => make("th", { scope: "col", title }, label, make("small", {}, ` ${most}`));
  const head = make(
    "tr",
    {},
    [words.name, words.number].map((label) => make("th", { scope: "col", className: "finseq-words" }, label)),
    makeHeading(words.total, `/${inFigures(marked.outOf)}`),
    questions.map((one) => makeHeading(words.short({ position: one.position }), one.leftOut ? words.leftOut : `/${inFigures(one.points)}`, titleOf(one))),
    make("th", { scope: "col", className: "finseq-words" }, words.notes),
  );
  const figures = new Intl.NumberFormat(document.documentElement.lang);
  const body = marked.rows.map((row) => {
    /** @type {(points: number | null, id: string) => HTMLElement} */
    function makeCell(points, id) {
      const text = points === null ? "–" : figures.format(points);
      const cell = make("td", {}, points !== null && id in row.changes ? make("mark", { title: WORDS.class.work.changed }, `${text}*`) : text);
      cell.dataset.for = id;
      return cell;
    }
    const line = make(
      "tr",
      {},
      make("th", { scope: "row", className: "finseq-words" }, makeOpener(desk, row, idOf(row), row.name || row.number)),
      make("td", { className: "finseq-words" }, row.number),
      makeCell(row.total, TOTAL),
      questions.map(({ id }, at) => makeCell(row.points[at], id)),
      make("td", { className: "finseq-words" }, row.notes[0], row.notes.length > 1 && ` (+${row.notes.length - 1})`),
    );
    line.dataset.student = row.key;
    return line;
  });
  return make("table", {}, make("thead", {}, head), make("tbody", {}, body));
}
