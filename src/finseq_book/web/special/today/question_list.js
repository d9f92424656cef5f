// The questions of a sitting or a placement paper. Each is a chapter's exercise, with its title held back until it is tried.
import { linkToBankQuestion } from "../../page/banks.js";
import { linkToExercise, linkToSection } from "../../page/catalogue.js";
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { startExercise } from "../../page/exercise.js";
import { typeset } from "../../page/maths.js";
import { makeQuestionPanel } from "../../page/question_panel.js";
import { makeWideBoxesFocusable } from "../../page/reading.js";
import { WORDS } from "../../page/words.js";
import { allQuestions } from "./sections.js";
import { answerKey } from "./sitting.js";

/**
 * @import { Marking, Result } from "../../page/tries.js"
 * @import { Listed } from "./sections.js"
 * @import { Asked, Name } from "./sitting.js"
 * @typedef {object} Rules
 * @property {Name} name
 * @property {(asked: Asked) => Result | undefined} resultOf
 * @property {(asked: Asked, marking: Marking, helped: boolean) => void} noteMarking
 * @property {(asked: Asked) => void} noteGivingUp
 * @property {() => void} onChange
 */

const BADGES = { right: "solved", helped: "helped", wrong: "missed" };

/** @param {any} question */
function makeSource(question) {
  const exercise = (question.bank ? linkToBankQuestion : linkToExercise)(question);
  return make("p", { className: "finseq-source" }, WORDS.exam.revise, " ", linkToSection(question.chapter, question.section), exercise && [make("br", {}), WORDS.exam.practise, " ", exercise]);
}

/**
 * @param {Listed} question
 * @param {Asked} asked
 * @param {string} name
 * @param {Rules} rules
 * @param {HTMLElement} status
 */
async function makeQuestion(question, asked, name, rules, status) {
  const title = make("h3", { className: "finseq-title" }, make("span", {}, name));
  const giveUp = makeButton("give-up", WORDS.today.giveUp, () => {
    rules.noteGivingUp(asked);
    rules.onChange();
    const solution = /** @type {HTMLDetailsElement} */ (panel.querySelector(".finseq-solution"));
    solution.open = true;
    solution.querySelector("summary")?.focus();
  });
  const buttons = [make("button", { type: "submit" }, WORDS.progress.check), giveUp];
  const panel = await makeQuestionPanel(question, asked.seed, { title, buttons, status });
  panel.classList.add(rules.name === "today" ? "finseq-today-question" : "finseq-placement-question");
  panel.ariaLabel = name;
  startExercise(panel, {
    key: answerKey(rules.name, asked),
    onMarking(marking, helped) {
      rules.noteMarking(asked, marking, helped);
      rules.onChange();
    },
  });

  function refresh() {
    const result = rules.resultOf(asked);
    if (!result || panel.dataset.firstTry) return;
    panel.dataset.firstTry = result;
    title.append(" ", make("small", { className: `finseq-badge finseq-is-${BADGES[result]}` }, WORDS.today.results[result]));
    giveUp.remove();
    panel.append(makeSource(question));
  }

  return { panel, asked, refresh };
}

/**
 * `standing` gives the questions that can be answered: not one that has left the book, or on which Python fails.
 * @param {Asked[]} all
 * @param {Rules} rules
 */
export function makeQuestionList(all, rules) {
  const questions = new Map(allQuestions().filter(({ chapter }) => chapter).map((one) => [one.id, one]));
  const element = make("div", {});
  /** @type {Awaited<ReturnType<typeof makeQuestion>>[] | undefined} */
  let shown;

  /** @type {(status: HTMLElement) => Promise<NonNullable<typeof shown>>} */
  async function makeAll(status) {
    const made = all.map(async (asked, n) => {
      const question = questions.get(asked.id);
      const name = WORDS.exam.question({ number: inFigures(n + 1) });
      return question ? makeQuestion(question, asked, name, rules, status).catch((error) => (error.passing ? [] : Promise.reject(error))) : [];
    });
    return (await Promise.all(made)).flat();
  }

  async function load() {
    const status = Object.assign(makeStatus(), { textContent: WORDS.starting });
    element.replaceChildren(status);
    try {
      shown = await makeAll(status);
    } catch (error) {
      status.textContent = error instanceof Error ? error.message : "";
      return element.append(makeButton("retry", WORDS.today.retry, load));
    }
    element.replaceChildren(...shown.map(({ panel }) => panel));
    if (shown.length < all.length) element.append(make("p", { className: "finseq-notice" }, WORDS.today.someLeftOut));
    rules.onChange();
    await typeset(element);
    makeWideBoxesFocusable();
  }

  load();
  return { element, refresh: () => shown?.forEach(({ refresh }) => refresh()), standing: () => shown?.map(({ asked }) => asked) ?? all };
}
