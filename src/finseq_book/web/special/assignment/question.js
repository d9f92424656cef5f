// One question of an assignment. Python decides what may be said of it, and the browser keeps its answer.
import { fillIn, isSameRecord, needsRetyping, showMarking, typedIn } from "../../page/answers.js";
import { languageOf, specOf } from "../../page/banks.js";
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { showFailure } from "../../page/failure.js";
import { typeset } from "../../page/maths.js";
import { warnIfNotKept } from "../../page/progress.js";
import { isBlank } from "../../page/records.js";
import { makeFinder } from "../../page/slip_finder.js";
import { WORDS } from "../../page/words.js";
import { makeAside, makeNotice, withData } from "./fields.js";
import { keepAnswer, keptAnswer, keyFor } from "./kept_work.js";
import { inPoints } from "./points.js";
import { askPython, exerciseOf } from "./python.js";

/**
 * @import { Answer, Placed, SetExercise, Typed } from "./formats.js"
 * @import { Kept, Sheet } from "./kept_work.js"
 */

/** @type {(typed: Typed) => string} */
export function asText(typed) {
  const boxes = Object.entries(typed).filter(([, text]) => text.trim());
  return boxes.map(([name, text]) => (["answer", "choice"].includes(name) ? text : `${name} = ${text}`)).join("; ");
}

export class SetQuestion {
  fingerprint = ""; // until it has been drawn
  /** @type {Typed} */
  first = {};
  /** @type {Kept | null} The kept answer that the boxes show. */
  seen = null;

  /** @param {Sheet} sheet @param {Placed} assignment @param {SetExercise} set @param {number} position */
  constructor(sheet, assignment, { id, points }, position) {
    this.id = id;
    this.sheet = sheet;
    this.assignment = assignment;
    this.key = keyFor(assignment.lock);
    this.exercise = exerciseOf(id);
    this.hasReplies = (assignment.mode === "practice" || this.key !== "") && this.exercise?.kind !== "theory";
    this.name = WORDS.assignment.question({ number: inFigures(position + 1) });
    this.form = make("form", { inert: true });
    this.reply = make("div", { className: "finseq-reply", ariaLive: "polite", ...languageOf(this.exercise?.bank) });
    this.firstTry = makeAside();
    this.status = makeStatus();
    const title = make("h3", { className: "finseq-title" }, make("span", {}, this.name), " ", make("small", { className: "finseq-worth" }, inPoints([{ points }])));
    this.panel = make("div", { className: "finseq-asks finseq-set-question", id: `question-${position + 1}`, role: "group", ariaLabel: this.name }, title);
  }

  /** @type {(want: string, request?: object) => Promise<any>} */
  async ask(want, request) {
    const { id, key, sheet, assignment } = this;
    const series = [sheet.course, assignment.id, assignment.mode, assignment.lock];
    const spec = this.exercise && (await specOf(this.exercise));
    return askPython({ want, series, id, key, student: sheet.student, spec, ...request });
  }

  /** @param {unknown} error */
  fail(error) {
    showFailure(this.panel, WORDS.answersOff, error);
  }

  async show() {
    if (!this.exercise) return this.panel.append(makeNotice(WORDS.assignment.gone));
    this.panel.append(this.form, this.reply, this.firstTry, this.status);
    const { fingerprint, form, help } = await this.ask("question");
    const language = languageOf(this.exercise.bank);
    this.fingerprint = fingerprint;
    this.form.append(make("div", { className: "finseq-question", innerHTML: form, ...language }));
    if (this.hasReplies) this.form.append(make("div", { className: "finseq-buttons" }, make("button", { type: "submit" }, WORDS.assignment.check)));
    this.panel.append(make("div", { className: "finseq-help", innerHTML: help, ...language }));
    this.listen();
    await this.followKept();
    this.form.inert = false;
    withData(this.panel, { id: this.id, kind: this.exercise.kind });
    typeset(this.panel);
  }

  listen() {
    this.form.oninput = (/** @type {{target: HTMLInputElement}} */ { target }) => {
      this.clearReply();
      delete target.dataset.mark;
      // The browser cuts a long paste short without a word.
      if (target.value.length === target.maxLength) this.status.textContent = WORDS.assignment.boxIsFull({ most: inFigures(target.maxLength) });
      // A tab that has slept may not have heard of another's work.
      if (this.isBehind()) this.followKept().catch((error) => this.fail(error));
      else this.keep();
    };
    if (!this.hasReplies) this.form.onchange = () => this.remark().catch((error) => this.fail(error));
    this.form.onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      if (this.hasReplies) this.check().catch((error) => this.fail(error));
    };
  }

  clearReply() {
    this.reply.replaceChildren();
    this.status.textContent = "";
    delete this.reply.dataset.verdict;
    delete this.panel.dataset.result;
  }

  kept() {
    return keptAnswer(this.sheet, this.id, this.fingerprint);
  }

  isBehind() {
    return !isSameRecord(this.kept(), this.seen);
  }

  async followKept() {
    if (!this.fingerprint || !this.isBehind()) return;
    const kept = (this.seen = this.kept());
    const language = kept?.language;
    /** @type {(typed?: Typed) => Promise<Typed>} */
    const retyped = async (typed = {}) => (needsRetyping({ typed, language }) ? (await this.ask("retyping", { typed, language })).typed : typed);
    this.form.inert = true;
    const [typed, first] = await Promise.all([retyped(kept?.typed), retyped(kept?.first)]).finally(() => (this.form.inert = false));
    if (kept !== this.seen) return;
    this.first = first;
    fillIn(this.form, typed);
    this.clearReply();
    for (const box of this.form.querySelectorAll("[data-mark]")) delete box.dataset.mark;
    this.showFirstTry();
    if (!isBlank({ typed })) await (this.key && this.hasReplies ? this.check() : this.remark());
  }

  typed() {
    return /** @type {Typed} */ (typedIn(this.form));
  }

  /** @returns {Answer} */
  answer() {
    return { id: this.id, fingerprint: this.fingerprint, language: document.documentElement.lang, typed: this.typed(), first: this.first };
  }

  keep() {
    warnIfNotKept(keepAnswer(this.sheet, this.answer()), this.panel);
    this.seen = this.kept();
    this.panel.dispatchEvent(new Event("kept", { bubbles: true }));
  }

  showFirstTry() {
    const text = this.assignment.counts === "first" && asText(this.first);
    this.firstTry.textContent = text ? WORDS.assignment.firstTry({ text }) : "";
  }

  async check() {
    const typed = this.typed();
    delete this.panel.dataset.result;
    const marking = await this.ask("marking", { typed });
    /** @type {string[]} */
    const fresh = (marking.tried ?? []).filter((/** @type {string} */ box) => !Object.hasOwn(this.first, box));
    if (fresh.length) {
      this.first = { ...this.first, ...Object.fromEntries(fresh.map((box) => [box, typed[box]])) };
      this.keep();
      this.showFirstTry();
    }
    if (!isSameRecord(typed, this.typed())) return;
    showMarking(this.panel, marking);
    if (marking.can_find_slip) {
      const button = makeButton("find-slip", WORDS.slip.find, () => button.replaceWith(makeFinder((figures) => this.ask("marking", { typed, figures }))));
      this.reply.append(button);
    }
    typeset(this.panel);
  }

  /** @returns {Promise<boolean>} Whether some text has no reading, or two. It tells nothing of right or wrong. */
  async remark() {
    const typed = this.typed();
    const { html, boxes } = await this.ask("remarks", { typed });
    if (boxes.length && isSameRecord(typed, this.typed())) showMarking(this.panel, { html, result: "unreadable", tone: "unreadable", marks: [] });
    return boxes.length > 0;
  }

  /** @returns {Promise<string>} What the student should know before handing in, or "". */
  async warning() {
    const words = WORDS.assignment.warning;
    if (!this.fingerprint) return this.exercise ? words.notDrawn : "";
    if (isBlank(this.answer())) return words.notAnswered;
    if (await this.remark().catch(() => false)) return words.unclear;
    return [...this.form.querySelectorAll('[type="text"]')].some(({ value }) => !value.trim()) ? words.partlyAnswered : "";
  }
}
