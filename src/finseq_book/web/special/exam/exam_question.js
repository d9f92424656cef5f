// One question of an exam paper: asked with no help, and later marked.
import { answerIn, fillIn, isSameRecord, needsRetyping, randomSeed, requestFor, showMarking } from "../../page/answers.js";
import { bankQuestions, languageOf, linkToBankQuestion, specOf } from "../../page/banks.js";
import { exercisesOf, linkToExercise, linkToSection } from "../../page/catalogue.js";
import { inFigures, make, makeButton } from "../../page/elements.js";
import { engine } from "../../page/engine.js";
import { prepareHelp } from "../../page/help.js";
import { progress, warnIfNotKept } from "../../page/progress.js";
import { isBlank } from "../../page/records.js";
import { offerToFindSlip } from "../../page/slip_finder.js";
import { WORDS } from "../../page/words.js";
import { inMinutes } from "./exam_clock.js";
import { examPaper } from "./exam_paper.js";
import { marksByTopic, totalOf } from "./exam_result.js";

const justDrawn = new Map(); // by id, so that a new paper is not worked out twice

// Resolves to what a paper keeps of it.
export async function drawQuestion(exercise, status) {
  const drawn = await engine.ask(await specOf(exercise), { seed: randomSeed() }, status);
  justDrawn.set(exercise.id, drawn);
  return { id: exercise.id, seed: drawn.seed, fingerprint: drawn.fingerprint };
}

class ExamQuestion {
  constructor(paper, position, exercises) {
    const { id, seed, fingerprint } = paper.questions[position];
    Object.assign(this, { paper, position, seed, fingerprint });
    this.answer = examPaper.answerFor(paper, position); // now, since the paper may be gone before it is marked
    this.exercise = exercises.find((exercise) => exercise.id === id);
    this.language = languageOf(this.exercise?.bank);
    this.name = WORDS.exam.question({ number: inFigures(position + 1) });
    this.worth = make("small", { className: "finseq-worth" });
    this.form = make("form", { onsubmit: (event) => event.preventDefault() });
    const title = make("h3", { className: "finseq-title" }, make("span", {}, this.name), " ", this.worth);
    this.spent = make("small", { className: "finseq-spent" });
    this.head = make("div", { className: "finseq-question-head" }, title, this.spent);
    this.panel = make("div", { className: "finseq-asks finseq-exam-question", id: `question-${position + 1}` }, this.head);
    this.panel.setAttribute("role", "group");
    this.panel.setAttribute("aria-label", this.name);
  }

  ask(request) {
    return engine.ask(this.spec, { seed: this.seed, ...request });
  }

  link() {
    return make("a", { href: `#${this.panel.id}` }, this.name);
  }

  leaveOut(reason) {
    this.isLeftOut = true;
    this.worth.remove();
    this.form.remove();
    this.panel.append(make("p", { className: "finseq-notice" }, reason));
  }

  // If Python fails on this question alone, the rest of the paper stands.
  leaveOutAfter(error) {
    if (!error.passing) throw error;
    this.hasFailed = true;
    this.leaveOut(WORDS.exam.questionFailed);
  }

  async show() {
    if (!this.exercise) return this.leaveOut(WORDS.exam.questionGone);
    this.spec = await specOf(this.exercise);
    const fresh = justDrawn.get(this.exercise.id);
    const drawn = fresh?.seed === this.seed ? fresh : await this.ask({});
    if (drawn.fingerprint !== this.fingerprint) return this.leaveOut(WORDS.exam.questionChanged);
    this.help = drawn.help;
    const count = this.exercise.kind === "choice" ? 1 : (await this.ask({ typed: {} })).marks.length;
    this.isScored = count > 0;
    this.worth.textContent = [WORDS.exam.notScored, WORDS.exam.oneMark][count] ?? WORDS.exam.marks({ count });
    Object.assign(this.panel.dataset, { id: this.exercise.id, kind: this.exercise.kind, seed: this.seed });
    this.form.append(make("div", { className: "finseq-question", innerHTML: drawn.form, ...this.language }));
    this.panel.append(this.form);
    this.showNote();
    await this.fill();
  }

  isAnswered() {
    return !isBlank(this.answer);
  }

  isFlagged() {
    return examPaper.noteFor(this.paper, this.position).flagged;
  }

  offerFlag(onChange) {
    this.flag = makeButton("flag", WORDS.exam.flag, () => {
      examPaper.flag(this.paper, this.position, !this.isFlagged());
      onChange();
    });
    this.head.append(this.flag);
    this.showNote();
  }

  spend(from, until) {
    examPaper.spend(this.paper, this.position, from, until);
    this.showNote();
  }

  showNote() {
    const { flagged, spent } = examPaper.noteFor(this.paper, this.position);
    this.seconds = Math.round(spent / 1000);
    this.spent.textContent = this.seconds ? WORDS.exam.timeSpent({ time: inMinutes(this.seconds) }) : "";
    this.wasFlagged = flagged;
    if (this.flag) this.flag.ariaPressed = String(flagged);
  }

  async fill() {
    const { answer } = this;
    if (!needsRetyping(answer)) return fillIn(this.form, answer.typed);
    this.form.inert = true;
    const { typed } = await this.ask(requestFor(answer)).finally(() => (this.form.inert = false));
    if (answer === this.answer) fillIn(this.form, typed);
  }

  // Returns whether another tab had changed the answer.
  followKept() {
    const answer = examPaper.answerFor(this.paper, this.position);
    if (this.isLeftOut || isSameRecord(answer, this.answer)) return false;
    this.answer = answer;
    this.fill().catch(() => fillIn(this.form, answer.typed));
    return true;
  }

  keep() {
    if (this.followKept()) return;
    warnIfNotKept(examPaper.keep(this.paper, this.position, answerIn(this.form)), this.panel);
    this.answer = examPaper.answerFor(this.paper, this.position);
  }

  // What the student should know before handing in. It tells nothing of right or wrong.
  async warnings() {
    return [...(this.isScored ? await this.faults() : []), ...(this.isFlagged() ? [WORDS.exam.flagged] : [])];
  }

  async faults() {
    if (isBlank(this.answer)) return [WORDS.exam.notAnswered];
    const { marks, typed = this.answer.typed } = await this.ask(requestFor(this.answer)).catch(() => ({}));
    if (!marks) return [WORDS.exam.notChecked];
    const unreadable = marks.filter(({ verdict }) => verdict === "unreadable");
    const warnings = unreadable.map(({ part }) => WORDS.exam.cannotRead({ text: (typed[part] ?? "").slice(0, 60) }));
    if (marks.some(({ verdict }) => verdict === "empty")) warnings.push(WORDS.exam.partlyAnswered);
    return warnings;
  }

  async mark() {
    const marking = await this.ask(requestFor(this.answer));
    Object.assign(this, { earned: marking.earned, outOf: marking.marks.length });
    this.missed = this.earned < this.outOf;
    // Dated by the paper, so that marking it again after a reload changes nothing.
    progress.noteMarking(this.exercise.id, marking, false, this.paper.handedInAt, this.seed);
    if (this.missed) progress.noteMiss(this.exercise.id, this.paper.handedInAt, this.seed);
    this.showMarked(marking);
  }

  showMarked(marking) {
    for (const input of this.form.elements) input[input.type === "radio" ? "disabled" : "readOnly"] = true;
    if (this.isScored) this.worth.textContent = WORDS.exam.marksOutOf({ earned: inFigures(this.earned), all: inFigures(this.outOf) });
    const help = make("div", { className: "finseq-help", innerHTML: this.help, ...this.language });
    help.querySelector(".finseq-solution").open = this.missed || !this.isScored;
    prepareHelp(help.querySelector(".finseq-solution"));
    const source = (words, link) => link && this.panel.append(make("p", { className: "finseq-source" }, words, " ", link));
    this.panel.append(make("div", { className: "finseq-reply", ...(this.isAnswered() && this.language) }), help);
    if (this.missed || !this.isScored) source(WORDS.exam.revise, this.linkToSection());
    source(WORDS.exam.practise, (this.exercise.bank ? linkToBankQuestion : linkToExercise)(this.exercise));
    // Python's reply to nothing at all would ask for an answer, and it is too late for one.
    const html = isBlank(this.answer) ? make("p", {}, WORDS.exam.notAnswered).outerHTML : marking.html;
    showMarking(this.panel, { ...marking, html });
    // To choose a reading now would rewrite an answer that has been handed in.
    for (const reading of this.panel.querySelectorAll("[data-box]")) reading.disabled = true;
    const request = { seed: this.seed, ...requestFor(this.answer) };
    if (marking.can_find_slip) offerToFindSlip(this.panel.querySelector(".finseq-reply"), { id: this.exercise.id, spec: this.spec }, request);
  }

  linkToSection() {
    return this.exercise.chapter && linkToSection(this.exercise.chapter, this.exercise.section);
  }
}

export function questionsOf(paper, chapters) {
  const exercises = [...exercisesOf(chapters), ...bankQuestions()];
  return paper.questions.map((_, position) => new ExamQuestion(paper, position, exercises));
}

// Draws the questions and, if the paper is handed in, marks them. Resolves to those not left out.
export async function workThrough(paper, questions, status) {
  const standing = () => questions.filter(({ isLeftOut }) => !isLeftOut);
  const each = (act) => Promise.all(standing().map((one) => act(one).catch((error) => one.leaveOutAfter(error))));
  engine.start();
  await engine.ask(null, null, status);
  await each((question) => question.show());
  if (!paper.handedInAt) return standing();
  await each((question) => question.mark());
  const topics = marksByTopic(standing()).map(({ id, earned, outOf }) => ({ id, earned, outOf }));
  if (!questions.some(({ hasFailed }) => hasFailed)) examPaper.noteMarks(paper, totalOf(standing()), topics);
  return standing();
}
