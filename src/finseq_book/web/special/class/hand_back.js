// Marked work as files to hand back. Each holds one student's work, and needs no other file to be read.
/* global MathJax */
import { ANGLE, EDITION } from "../../page/edition.js";
import { make } from "../../page/elements.js";
import { withAdvice } from "../../page/failure.js";
import { forgetMathJax, loadMathJax } from "../../page/maths.js";
import { bytesOf } from "../../page/sharing.js";
import { WORDS } from "../../page/words.js";
import { ask, eachMarked } from "./python.js";
import { makeQuestions, nameOf, outOf } from "./work.js";

/**
 * @import { MarkedClass, Row } from "./marked_class.js"
 * @import { Worked } from "./work.js"
 */

const STYLES = `body { font-size: 11pt; } h1 { white-space: normal; overflow-wrap: anywhere; } h2 { margin-top: 1.4em; font-size: 11pt; }
  .finseq-class-answers { padding: 0; list-style: none; } .finseq-class-answers > li { margin: 0.3em 0; padding-left: 0.6em; border-left: 3px solid #999; }
  .finseq-class-answers > :is([data-mark="right"], [data-mark="follows"], [data-mark="rounded"]) { border-color: #00704f; }
  .finseq-class-answers > :is([data-mark="wrong"], [data-mark="unreadable"]) { border-color: #b93a0b; }
  .angle { padding: 0.2em 0.15em 0.05em; border: solid; border-width: 0.06em 0.06em 0 0; } .math.display { padding-block: 0.3em; }
  .finseq-class-typed { padding: 0 0.3em; background: #eee; font-family: monospace; white-space: pre-wrap; overflow-wrap: anywhere; }`;

/** @type {Map<string, string>} */
const inMathMl = new Map();

/** @type {(text: string) => string} */
export const asFileName = (text) => text.replace(/[^\p{L}\p{N}_-]+/gu, " ").trim().slice(0, 80) || "_";

async function paperStyles() {
  const reply = await fetch(new URL("homework.css", EDITION)).catch(() => null);
  const mathJax = await loadMathJax().then(() => true, forgetMathJax);
  if (!reply?.ok || !mathJax) throw new Error(await withAdvice(WORDS.class.save.fileMissing));
  return (await reply.text()) + STYLES;
}

/** @param {HTMLElement} element As MathML, which needs no fonts in each of a hundred files. */
async function writeFormulas(element) {
  for (const formula of element.querySelectorAll(".math")) {
    const tex = String(formula.textContent);
    if (!inMathMl.has(tex)) {
      const mathMl = await MathJax.tex2mmlPromise(tex.slice(2, -2).replace(ANGLE, "\\enclose{actuarial}{$1}"), { display: formula.matches(".display") });
      const lean = mathMl.replace(/ data-[\w-]+="[^"]*"|\n\s*/g, "");
      // Chromium draws no menclose.
      inMathMl.set(tex, lean.replaceAll('<menclose notation="actuarial">', '<mrow class="angle">').replaceAll("</menclose>", "</mrow>"));
    }
    formula.innerHTML = String(inMathMl.get(tex));
  }
}

/** @type {(marked: MarkedClass, row: Row, worked: Worked, withAnswers: boolean, css: string) => Promise<string>} */
async function pageOf(marked, row, worked, withAnswers, css) {
  const words = WORDS.class.work;
  const title = `${marked.paper.assignment.name}: ${nameOf(row)}`;
  /** @type {(label: string, points: number | null, most: number) => HTMLElement} */
  const makeLine = (label, points, most) => make("p", {}, make("b", {}, `${label} ${outOf(points, most)}`));
  const questions = makeQuestions(marked, worked, { withAnswers, heading: "h2", makePoints: (one) => makeLine(words.points, row.points[one.position - 1], one.points) });
  const body = make("body", {}, make("h1", {}, title), makeLine(words.total, row.total, marked.outOf), questions);
  for (const fold of body.querySelectorAll(".finseq-class-question > details")) fold.open = true;
  await writeFormulas(body);
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">${make("title", {}, title).outerHTML}<style>${css}</style>`;
  return `<!doctype html><html lang="${document.documentElement.lang}"><head>${head}</head>${body.outerHTML}</html>`;
}

/** @type {(marked: MarkedClass, row: Row, worked: Worked, withAnswers: boolean) => Promise<string>} */
export const markedPage = async (marked, row, worked, withAnswers) => pageOf(marked, row, worked, withAnswers, await paperStyles());

/** @type {(marked: MarkedClass, withAnswers: boolean, onProgress: (share: number) => void) => Promise<Uint8Array>} */
export async function markedZip(marked, withAnswers, onProgress) {
  const css = await paperStyles();
  const rows = marked.rows.flatMap((row) => (row.file ? { ...row, file: row.file } : []));
  /** @type {Record<string, string>} */
  const files = {};
  for await (const [at, worked] of eachMarked({ want: "work" }, marked.paper, rows.map(({ file }) => file.handIn))) {
    // Moodle knows whose feedback a file is by the folder that their hand-in came in.
    const folder = rows[at].file.name.match(/[^/\\]+_\d+_assignsubmission_file_?\//)?.[0] ?? "";
    const name = folder + asFileName(nameOf(rows[at]));
    const isTaken = Object.keys(files).some((other) => other.toLowerCase() === `${name}.html`.toLowerCase());
    files[`${name}${isTaken ? ` ${at}` : ""}.html`] = await pageOf(marked, rows[at], worked, withAnswers, css);
    onProgress((at + 1) / rows.length);
  }
  return bytesOf((await ask("zip", { files })).base64);
}
