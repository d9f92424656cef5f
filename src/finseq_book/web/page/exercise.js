// A typed exercise. Python draws its numbers and marks its answers, and the browser keeps them.
import { makeAnnouncer, spokenText } from "./announcing.js";
import { answerIn, fillIn, isSameRecord, needsRetyping, randomSeed, requestFor, showMarking, typedIn } from "./answers.js";
import { catalogue } from "./catalogue.js";
import { engine } from "./engine.js";
import { showFailure } from "./failure.js";
import { forgetMathJax, loadMathJax, typeset } from "./maths.js";
import { isFullMarks, makeBadge, progress, warnIfNotKept } from "./progress.js";
import { isBlank, records } from "./records.js";
import { offerToFindSlip } from "./slip_finder.js";
import { storage } from "./storage.js";
import { WORDS } from "./words.js";

// A teacher's own exercise is known by its name alone, which another page may use too.
export function exerciseId({ dataset: { id } }) {
  return id.includes("/") ? id : `${catalogue().here}/${id}`;
}

export function followProgress(panel, id) {
  progress.follow(() => {
    const state = progress.state(id);
    if (state === panel.dataset.progress) return;
    panel.dataset.progress = state;
    panel.querySelector(".finseq-badge")?.remove();
    if (state !== "new") panel.querySelector(".finseq-title").append(" ", makeBadge(state));
  });
}

/**
 * @param {any} panel
 * @param {{key: string, onMarking: (marking: any, helped: boolean) => void}} [sitting] For a question of a
 *   sitting, which keeps its answer apart from the chapter's, and records the marks itself.
 */
export function startExercise(panel, sitting) {
  const form = panel.querySelector("form");
  const part = (name) => panel.querySelector(`.finseq-${name}`);
  const id = exerciseId(panel);
  const announce = makeAnnouncer(panel);
  const place = sitting ? ["sitting-answer", sitting.key] : ["answer", id];
  let shown = { seed: Number(panel.dataset.seed ?? 0), fingerprint: panel.dataset.fingerprint };
  let edits = 0;
  let seen = null; // the kept answer that the boxes show, or soon will
  let restoring = Promise.resolve();
  let queue = Promise.resolve();

  // In order, so that an answer is always marked against the numbers on show. Resolves to whether it went well.
  function send(request, show) {
    return (queue = queue.then(async () => {
      if (panel.dataset.state === "loading") part("status").textContent ||= WORDS.starting;
      try {
        const reply = await engine.ask(panel.dataset.spec, { seed: shown.seed, ...request }, part("status"));
        part("status").textContent = "";
        show(reply);
        typeset(panel);
        return true;
      } catch (error) {
        showFailure(panel, WORDS.answersOff, error);
        return false;
      }
    }));
  }

  function clearReply() {
    edits++;
    if (part("status").textContent === WORDS.stillToRevise) part("status").textContent = "";
    part("reply").replaceChildren();
    delete part("reply").dataset.verdict;
    delete panel.dataset.result;
  }

  function showNumbers({ seed, fingerprint, form: question, help }) {
    shown = { seed, fingerprint };
    panel.dataset.seed = seed;
    part("question").innerHTML = question;
    part("help").innerHTML = help;
    clearReply();
  }

  function keepAnswer() {
    warnIfNotKept(records.replace(...place, { ...shown, ...answerIn(form) }), panel);
    seen = records.get(...place);
  }

  function showAnswer(typed) {
    fillIn(form, typed);
    clearReply();
    for (const input of form.querySelectorAll("input")) delete input.dataset.mark;
  }

  function shut(disabled) {
    if (panel.dataset.state !== "failed") for (const control of form.elements) control.disabled = disabled;
  }

  // Only Python can draw other numbers again, or retype an answer. Until it has, the boxes are shut.
  async function restore(answer) {
    const wait = async (request, show) => {
      shut(true);
      part("status").textContent = WORDS.restoring;
      if (!(await send(request, show))) seen = null; // so that a key tries again, and overwrites nothing
    };
    if (answer.seed !== shown.seed) await wait({ seed: answer.seed }, showNumbers);
    if (answer.seed === shown.seed) {
      const isChanged = answer.fingerprint !== shown.fingerprint;
      showAnswer(isChanged ? {} : answer.typed);
      if (isChanged && !isBlank(answer)) part("status").textContent = WORDS.exerciseChanged;
      if (!isChanged && needsRetyping(answer)) await wait(requestFor(answer), ({ typed }) => showAnswer(typed));
    }
    shut(false);
  }

  // Returns whether there is a kept answer that this page had not seen, such as another tab's.
  function followKept() {
    const answer = records.get(...place);
    if (!answer || isSameRecord(answer, seen)) return false;
    seen = answer;
    restoring = restoring.then(() => answer === seen && restore(answer));
    return true;
  }

  function check() {
    delete panel.dataset.result;
    const [asked, { seed }] = [edits, shown];
    const helped = progress.hadHelp(id, seed) || Boolean(part("help").querySelector("[open]"));
    const typedAt = seen?.at;
    const request = { seed, typed: typedIn(form) };
    send(request, (marking) => {
      if (sitting) sitting.onMarking(marking, helped);
      else progress.noteCheck(id, marking, { seed, helped, typedAt });
      if (!sitting && isFullMarks(marking) && progress.isDue(id)) part("status").textContent = WORDS.stillToRevise;
      // To rule an option out is a hint.
      if (panel.dataset.kind === "choice" && marking.result === "wrong") progress.noteHelp(id, seed);
      if (asked !== edits) return; // the answer has changed meanwhile
      showMarking(panel, marking);
      if (marking.can_find_slip) offerToFindSlip(part("reply"), { id, spec: panel.dataset.spec }, request);
    });
  }

  form.addEventListener("input", ({ target }) => {
    clearReply();
    for (const input of form.querySelectorAll(`[name="${target.name}"]`)) delete input.dataset.mark;
    if (!followKept()) keepAnswer(); // a tab that has slept may not have heard of the other's work
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    check();
  });
  form.querySelector('[data-action="new"]')?.addEventListener("click", () => {
    send({ next: true, from: randomSeed() }, (reply) => {
      showNumbers(reply);
      keepAnswer();
      announce(() => WORDS.newNumbersAre({ question: spokenText(part("question")) }));
    });
  });
  form.addEventListener("focusin", () => loadMathJax().catch(forgetMathJax));
  part("help").addEventListener("toggle", ({ target }) => target.open && progress.noteHelp(id, shown.seed), true);

  panel.dataset.state = "loading";
  engine.ask().then(
    () => (panel.dataset.state = "live"),
    (error) => showFailure(panel, WORDS.answersOff, error),
  );
  if (!sitting) followProgress(panel, id);
  storage.watch(followKept);
  const kept = records.get(...place);
  if (!isBlank(answerIn(form)) && (!kept || isBlank(kept))) keepAnswer(); // typed before this script arrived
  else followKept();
}
