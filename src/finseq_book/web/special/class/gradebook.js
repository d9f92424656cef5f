// The gradebook's rows: for Excel, and as Moodle and Canvas import them. docs/marking.md says what each needs.
import { inFigures } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { titleOf } from "./marked_class.js";
import { findingsOf, sentenceOf } from "./report.js";
import { TOTAL, numberColumn, onOneLine } from "./roll.js";

/**
 * @import { MarkedClass, Row } from "./marked_class.js"
 * @typedef {(string | number | null | {changed: number})[][]} Rows
 */

/** @type {(marked: MarkedClass) => {headings: string[], cellsOf: (row: Row) => string[]}} The list's own columns, if there is a list. */
function identities({ list, works }) {
  const words = WORDS.class.columns;
  if (!list) return { headings: [words.name, words.number], cellsOf: ({ name, number }) => [name, number] };
  const column = numberColumn(list, works);
  const nameAt = list.names[0] ?? list.headings.length;
  const headings = Object.assign([...list.headings], { [nameAt]: list.headings[nameAt] || words.name, [column]: list.headings[column] || words.number });
  return {
    headings: headings.map((heading, at) => heading || WORDS.class.list.column({ number: at + 1 })),
    cellsOf: ({ listed, name, number }) =>
      headings.map((_, at) => listed?.[at] ?? (at === column ? number : at === nameAt ? name : "")),
  };
}

/** @type {(marked: MarkedClass) => Record<string, Rows>} */
export function excelSheets(marked) {
  const words = WORDS.class.columns;
  const { headings, cellsOf } = identities(marked);
  const { questions } = marked.paper;
  const marks = marked.rows.map((row) => {
    /** @type {(points: number | null, id: string) => Rows[0][0]} */
    const cell = (points, id) => (points !== null && id in row.changes ? { changed: points } : points);
    const points = questions.map(({ id }, at) => cell(row.points[at], id));
    return [...cellsOf(row), ...points, cell(row.total, TOTAL), marked.outOf, row.notes.join(" "), onOneLine(row.file?.name ?? "")];
  });
  const titles = questions.map((one) => `${titleOf(one)} (${one.leftOut ? words.leftOut : inFigures(one.points)})`);
  const lines = findingsOf(marked).flatMap(({ question, lines }) => lines.map((line) => [titleOf(question), line.count, sentenceOf(line)]));
  return {
    [WORDS.class.sheets.marks]: [[...headings, ...titles, words.total, words.outOf, words.notes, words.file], ...marks],
    [WORDS.class.sheets.mistakes]: [[words.question, words.students, words.mistake], ...lines],
    [WORDS.class.sheets.aside]: [[words.file, words.reason], ...marked.setAside.map(({ name, reason }) => [onOneLine(name), reason])],
  };
}

/** @type {(marked: MarkedClass) => Rows} Moodle gives up at a student whom it does not know, so those not on the list are left out. */
export function moodleRows(marked) {
  const { headings, cellsOf } = identities(marked);
  const rows = marked.rows.filter(({ listed }) => listed || !marked.list);
  return [[...headings, marked.paper.assignment.name], ...rows.map((row) => [...cellsOf(row), row.total])];
}

/** @type {(marked: MarkedClass) => Rows} Canvas knows its columns by these English words, in this order. */
export function canvasRows({ list, rows, paper, outOf }) {
  const headings = list?.isCanvas ? list.headings : ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"];
  const POINTS = "Points Possible";
  /** @type {(row: Row) => string[]} */
  function cellsOf({ listed, name, number }) {
    if (list?.isCanvas && listed) return listed;
    // "ID" is Canvas's own number, so a student's number there could be someone else's.
    /** @type {Record<string, string>} */
    const known = { "SIS User ID": number, "SIS Login ID": listed?.[list?.login ?? -1] ?? number };
    return headings.map((heading, at) => (at ? (known[heading] ?? "") : name.replaceAll(POINTS, POINTS.toLowerCase())));
  }
  return [[...headings, paper.assignment.name], [POINTS, ...headings.slice(1).map(() => ""), outOf], ...rows.map((row) => [...cellsOf(row), row.total])];
}
