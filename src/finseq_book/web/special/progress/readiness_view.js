// The progress page's account of recent work: the topics, the slips, and the papers' scores.
import { linkToBankQuestion } from "../../page/banks.js";
import { linkToExercise } from "../../page/catalogue.js";
import { dayAt, dayInWords } from "../../page/days.js";
import { inFigures, inPercent, make } from "../../page/elements.js";
import { records } from "../../page/records.js";
import { WORDS } from "../../page/words.js";
import { readinessOn, repeatedSlips } from "./readiness.js";

/** @import { Outlook } from "../today/sitting.js" */

const BADGES = { untried: "new", early: "tried", weak: "missed", partial: "helped", strong: "solved" };
const MOST_LINKS = 2;
const MOST_PAPERS = 8;

/** @type {(question: any) => HTMLElement} */
const linkTo = (question) => (question.bank ? linkToBankQuestion : linkToExercise)(question);
/** @type {(readiness: ReturnType<typeof readinessOn>[number], isWeighted: boolean) => HTMLElement} */
function makeTopicLine({ topic, share, tries, right, secure, sections, verdict, practice }, isWeighted) {
  const words = WORDS.progress.readiness;
  const badge = make("small", { className: `finseq-badge finseq-is-${BADGES[verdict]}` }, words.verdicts[verdict]);
  const figures = [
    isWeighted && words.weight({ share: inPercent(share) }),
    words.secure({ some: inFigures(secure), all: inFigures(sections) }),
    tries && words.right({ some: inFigures(right), all: inFigures(tries) }),
  ];
  return make(
    "li",
    {},
    make("p", {}, make("strong", {}, topic.title), " ", badge),
    make("progress", { max: sections, value: secure, ariaHidden: "true" }),
    make("p", {}, figures.filter(Boolean).join(" ")),
    make("p", {}, WORDS.exam.practise, " ", linkTo(practice)),
  );
}

/** @param {Outlook} outlook */
export function makeReadiness({ course, sections, today }) {
  const isWeighted = Boolean(course?.topics.length);
  // Where each chapter is a topic, the untried would make a long list that says nothing.
  const topics = readinessOn(course, sections, today).filter(({ tries }) => isWeighted || tries);
  if (!topics.length) return make("p", {}, WORDS.progress.readiness.nothingRecent);
  return make("ul", { className: "finseq-readiness" }, topics.map((topic) => makeTopicLine(topic, isWeighted)));
}

/** @param {Outlook} outlook */
export function makeSlips({ sections, today }) {
  const questions = new Map(sections.flatMap((section) => section.questions.map((question) => [question.id, question])));
  const lines = repeatedSlips((id) => questions.has(id), today).map(({ label, language, count, ids }) => {
    const links = ids.slice(0, MOST_LINKS).flatMap((id, n) => [n ? " · " : " ", linkTo(questions.get(id))]);
    const name = make("strong", { lang: language }, label.charAt(0).toUpperCase() + label.slice(1));
    return make("li", {}, make("p", {}, name, " ", make("small", { className: "finseq-badge" }, WORDS.progress.times({ count: inFigures(count) }))), make("p", {}, WORDS.exam.practise, links));
  });
  return lines.length ? make("ul", { className: "finseq-slips" }, lines) : make("p", {}, WORDS.progress.noSlips);
}

// The latest papers, from left to right. One paper shows no trend.
export function makeScoreChart() {
  /** @type {{handedInAt: number, earned: number, outOf: number}[]} */
  const results = records.all("result").map(([, result]) => result).filter(({ outOf }) => outOf);
  const columns = results.sort((one, other) => one.handedInAt - other.handedInAt).slice(-MOST_PAPERS).map(({ handedInAt, earned, outOf }) => {
    const share = Math.min(1, earned / outOf);
    const bar = make("span", { className: "finseq-score-bar" });
    bar.style.setProperty("--share", String(share));
    return make("li", {}, make("b", {}, inPercent(share)), bar, " ", make("small", {}, dayInWords(dayAt(handedInAt), { day: "numeric", month: "short" })));
  });
  return columns.length > 1 && make("ol", { className: "finseq-scores", ariaLabel: WORDS.progress.scores }, columns);
}
