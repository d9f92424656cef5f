// A bank's question has no chapter to stand in, so the progress page asks the one that its address names.
import { bankQuestions, languageOf } from "../../page/banks.js";
import { randomSeed } from "../../page/answers.js";
import { linkToSection } from "../../page/catalogue.js";
import { make, makeButton, makeStatus, moveFocusTo } from "../../page/elements.js";
import { startExercise } from "../../page/exercise.js";
import { typeset } from "../../page/maths.js";
import { makeQuestionPanel } from "../../page/question_panel.js";
import { WORDS } from "../../page/words.js";

/** @import { BankQuestion } from "../../page/banks.js" */

/**
 * @param {BankQuestion & {section?: string}} question
 * @param {HTMLElement} status
 */
async function makePanel(question, status) {
  const title = make("p", { className: "finseq-title" }, make("span", {}, question.number), " ", make("bdi", languageOf(question.bank), question.title));
  const buttons = [make("button", { type: "submit" }, WORDS.progress.check), makeButton("new", WORDS.progress.newNumbers, null)];
  const panel = Object.assign(await makeQuestionPanel(question, randomSeed(), { title, buttons, status }), { id: question.anchor, ariaLabel: question.title });
  if (question.chapter) panel.append(make("p", { className: "finseq-source" }, WORDS.exam.revise, " ", linkToSection(question.chapter, question.section)));
  startExercise(panel);
  return panel;
}

/** @param {HTMLElement} place */
export function askBankQuestionsIn(place) {
  /** @type {Map<string, HTMLElement>} */
  const panels = new Map();

  async function followAddress() {
    const question = bankQuestions().find(({ anchor }) => location.hash === `#${anchor}`);
    if (!question) return;
    const status = Object.assign(makeStatus(), { textContent: WORDS.starting });
    place.replaceChildren(status);
    moveFocusTo(status);
    try {
      const panel = panels.get(question.id) ?? (await makePanel(question, status));
      panels.set(question.id, panel);
      if (!status.isConnected) return; // another has been chosen meanwhile
      status.replaceWith(panel);
      moveFocusTo(panel);
      await typeset(panel);
    } catch (error) {
      status.textContent = error instanceof Error ? error.message : "";
      history.replaceState(null, "", location.pathname); // so that the same link tries again
    }
  }

  addEventListener("hashchange", followAddress);
  followAddress();
}
