// A question outside its chapter, as `_exercise_html.py` writes one inside it.
import { languageOf, specOf } from "./banks.js";
import { make, makeStatus } from "./elements.js";
import { engine } from "./engine.js";

/**
 * It is ready for `startExercise`.
 * @param {{id: string, kind: string, bank?: import("./banks.js").Bank}} question
 * @param {number} seed
 * @param {{title: HTMLElement, buttons: HTMLElement[], status: HTMLElement}} parts `status` shows any download meanwhile.
 * @returns {Promise<HTMLElement>}
 */
export async function makeQuestionPanel(question, seed, { title, buttons, status }) {
  engine.start();
  const spec = await specOf(question);
  const { fingerprint, form, help } = await engine.ask(spec, { seed }, status);
  const language = languageOf(question.bank);
  const panel = make(
    "div",
    { className: "finseq-exercise finseq-asks", role: "group" },
    title,
    make("form", {}, make("div", { className: "finseq-question", innerHTML: form, ...language }), make("div", { className: "finseq-buttons" }, buttons)),
    make("div", { className: "finseq-reply", ariaLive: "polite", ...language }),
    makeStatus(),
    make("div", { className: "finseq-help", innerHTML: help, ...language }),
  );
  Object.assign(panel.dataset, { id: question.id, kind: question.kind, spec, seed, fingerprint });
  return panel;
}
