// A code exercise: a cell that is marked, and whose code is kept with the reader's progress.
import { bringIntoSight, randomSeed } from "./answers.js";
import { Cell, LONGEST_CODE } from "./cells.js";
import { linkCitations } from "./citations.js";
import { make } from "./elements.js";
import { exerciseId, followProgress } from "./exercise.js";
import { typeset } from "./maths.js";
import { isFullMarks, progress, warnIfNotKept } from "./progress.js";
import { records } from "./records.js";
import { storage } from "./storage.js";
import { WORDS } from "./words.js";

export class CodeExercise extends Cell {
  constructor(panel) {
    super(panel, WORDS.cells.exerciseLabel);
    this.id = exerciseId(panel);
    this.reply = panel.querySelector(".finseq-reply");
    this.help = panel.querySelector(".finseq-help");
    this.help.addEventListener("toggle", ({ target }) => target.open && progress.noteHelp(this.id, this.seed), true);
    followProgress(panel, this.id);
    storage.watch(() => this.restore());
    this.restore();
  }

  // Code has no numbers to draw, so its seed only tells one attempt from the next.
  get seed() {
    return records.get("answer", this.id)?.seed ?? 0;
  }

  // It is only shown. Code outlasts a change in the question's figures, so any fingerprint will do.
  restore() {
    const answer = records.get("answer", this.id);
    const code = answer?.typed.code?.replace(/\r\n?/g, "\n") ?? this.box.original;
    if (!answer || code === (this.kept ?? this.box.original)) return;
    this.box.text = this.kept = code;
    this.changed();
  }

  changed() {
    super.changed();
    this.clearReply();
    const code = this.box.text;
    if (code !== (this.kept ?? this.box.original) && code.length <= LONGEST_CODE) this.keep(this.seed);
  }

  keep(seed) {
    this.kept = this.box.text;
    const answer = { seed, fingerprint: this.panel.dataset.fingerprint, typed: this.isChanged ? { code: this.kept } : {} };
    warnIfNotKept(records.replace("answer", this.id, answer), this.panel);
  }

  clearReply() {
    this.reply.replaceChildren();
    delete this.reply.dataset.verdict;
    delete this.panel.dataset.result;
  }

  // Once it has been solved with help, to start again is what new numbers are to other exercises.
  putBack() {
    if (this.isChanged && !confirm(WORDS.cells.confirmPutBack)) return;
    super.putBack();
    if (progress.state(this.id) !== "helped") return;
    for (const fold of this.help.querySelectorAll("[open]")) fold.open = false;
    this.keep(randomSeed());
  }

  isEarlierEdit() {
    return false;
  }

  request() {
    return { ...super.request(), spec: this.panel.dataset.spec };
  }

  async run() {
    this.clearReply();
    this.helped = progress.hadHelp(this.id, this.seed) || Boolean(this.help.querySelector("[open]"));
    const code = this.box.text;
    await super.run();
    // It was stopped, or failed before it could be marked.
    if (!this.running && this.hasRun && code === this.box.text) this.panel.dataset.result ??= "unreadable";
  }

  showReply({ marking }, code, { harmless }) {
    if (!marking) return;
    progress.noteMarking(this.id, marking, this.helped, Date.now());
    if (code !== this.box.text) return; // it has changed meanwhile
    this.reply.replaceChildren(...harmless(marking.html));
    if (isFullMarks(marking) && progress.isDue(this.id)) this.reply.append(make("p", {}, WORDS.codeStillToRevise));
    linkCitations(this.reply);
    this.reply.dataset.verdict = marking.tone;
    this.panel.dataset.result = marking.result;
    bringIntoSight(this.reply, this.panel);
    typeset(this.reply);
  }
}
