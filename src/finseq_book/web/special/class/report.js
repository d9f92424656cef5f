// The report for the next lecture. It names no student, so it can be shown to the class.
import { linkToBankQuestion } from "../../page/banks.js";
import { linkToExercise, linkToSection } from "../../page/catalogue.js";
import { inFigures, make } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { titleOf } from "./marked_class.js";

/**
 * @import { MarkedClass } from "./marked_class.js"
 * @import { Question } from "./roll.js"
 * @typedef {"full" | "part" | "none" | "blank" | "byHand"} Outcome
 * @typedef {{label: string, isQuoted: boolean, count: number, mended: number, parts: string[]}} Line
 * @typedef {{question: Question, count: number, mean: number | null, outcomes: Record<Outcome, number>, lines: Line[], unexplained: number}} Findings
 */

const LINES_SHOWN = 5;

/** @type {(marked: MarkedClass) => Findings[]} A student counts once for each mistake, in however many blanks or tries they made it. */
export function findingsOf(marked) {
  const rows = marked.rows.filter(({ file }) => file);
  return marked.paper.questions.flatMap((question, at) => {
    if (question.leftOut || !rows.length) return [];
    const outcomes = { full: 0, part: 0, none: 0, blank: 0, byHand: 0 };
    /** @type {Map<string, Line>} */
    const lines = new Map();
    let [sum, unexplained] = [0, 0];
    for (const { file, points, changes } of rows) {
      const { verdicts = [], earned = 0, mistakes = [] } = marked.marksOf(file)[question.id] ?? {};
      const isChanged = question.id in changes;
      const share = isChanged && question.points ? Number(points[at]) / question.points : earned / verdicts.length;
      const isBlank = !isChanged && verdicts.every((verdict) => verdict === "empty");
      const isUnscored = points[at] === null || (!verdicts.length && !question.points);
      outcomes[isUnscored ? "byHand" : isBlank ? "blank" : share === 1 ? "full" : share ? "part" : "none"]++;
      sum += points[at] ?? 0;
      if (verdicts.includes("wrong") && mistakes.every(({ isFirstTry }) => isFirstTry)) unexplained++;
      for (const [label, { isQuoted }] of new Map(mistakes.map((one) => [one.label, one]))) {
        const line = lines.get(label) ?? { label, isQuoted, count: 0, mended: 0, parts: [] };
        const isMended = !verdicts.includes("wrong") && mistakes.every((one) => one.label !== label || one.isFirstTry);
        const parts = new Set([...line.parts, ...mistakes.flatMap((one) => (one.label === label && one.part) || [])]);
        lines.set(label, { ...line, count: line.count + 1, mended: line.mended + Number(isMended), parts: [...parts].sort() });
      }
    }
    const commonestFirst = [...lines.values()].sort((one, other) => other.count - one.count);
    const scored = rows.length - outcomes.byHand;
    return { question, count: rows.length, mean: scored ? sum / scored : null, outcomes, lines: commonestFirst, unexplained };
  });
}

/** @type {(line: Line) => string} */
export function sentenceOf({ label, isQuoted, count, mended, parts }) {
  const words = WORDS.class.report;
  const students = inFigures(count);
  const one = isQuoted ? words.oneQuoted({ label }) : words.oneDid({ label });
  const many = isQuoted ? words.manyQuoted({ students, label }) : words.manyDid({ students, label });
  const letters = new Intl.ListFormat(document.documentElement.lang).format(parts.map((part) => `(${part})`));
  return [count === 1 ? one : many, letters && words.inParts({ letters }), mended && words.mended({ count: inFigures(mended) })].filter(Boolean).join(" ").replace("….", "…");
}

/** @type {(findings: Findings) => HTMLElement} The figures are text, so the bars are for the eye alone. */
function makeChart({ outcomes, count }) {
  const bars = Object.entries(outcomes).filter(([outcome, some]) => some || outcome !== "byHand").map(([outcome, some]) => {
    const bar = make("span", { className: "finseq-class-bar" });
    bar.dataset.outcome = outcome;
    bar.style.width = `${(100 * some) / count}%`;
    return make("div", {}, make("dt", {}, WORDS.class.report.outcomes[outcome]), make("dd", {}, make("b", {}, inFigures(some)), make("span", {}, bar)));
  });
  return make("dl", { className: "finseq-class-chart" }, bars);
}

/** @type {(findings: Findings) => HTMLElement} */
function makeFindings(findings) {
  const words = WORDS.class.report;
  const { question, lines, unexplained, mean } = findings;
  const { exercise } = question;
  /** @type {(line: Line) => HTMLElement} */
  const makeLine = (line) => make("li", {}, sentenceOf(line), " ", exercise.chapter && linkToSection(exercise.chapter, exercise.section));
  const [common, rare] = [lines.slice(0, LINES_SHOWN), lines.slice(LINES_SHOWN)];
  const meanPoints = mean !== null && words.mean({ mean: inFigures(mean, { maximumFractionDigits: 2 }), points: inFigures(question.points) });
  const element = make(
    "div",
    { className: "finseq-class-findings" },
    make("h3", {}, titleOf(question)),
    make("p", { className: "finseq-class-aside" }, meanPoints, " ", (exercise.bank ? linkToBankQuestion : linkToExercise)(exercise)),
    makeChart(findings),
    common.length && make("ul", {}, common.map(makeLine)),
    rare.length && make("details", {}, make("summary", {}, words.rarer({ count: inFigures(rare.length) })), make("ul", {}, rare.map(makeLine))),
    unexplained && make("p", { className: "finseq-class-aside" }, words.unexplained({ count: inFigures(unexplained) })),
  );
  element.dataset.id = question.id;
  return element;
}

/** @type {(marked: MarkedClass) => HTMLElement[]} */
export function makeReport(marked) {
  const findings = findingsOf(marked);
  const about = WORDS.class.report.about({ title: marked.paper.assignment.name, count: inFigures(findings[0]?.count ?? 0) });
  return [make("p", {}, about), ...findings.map(makeFindings)];
}
