// One student's copy of one assignment: its questions, and the file that they hand in.
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { showFailure } from "../../page/failure.js";
import { download } from "../../page/sharing.js";
import { WORDS } from "../../page/words.js";
import { dueDay, inWords } from "./due.js";
import { fileName, makeAside, makeNotice, messageOf } from "./fields.js";
import { assignmentsOf, plainNumber, writeHandIn } from "./formats.js";
import { answersOf, keyFor, noteSaved, savedAt } from "./kept_work.js";
import { inPoints } from "./points.js";
import { askPython, exerciseOf } from "./python.js";
import { SetQuestion, asText } from "./question.js";

/**
 * @import { Placed, Student } from "./formats.js"
 * @import { Kept } from "./kept_work.js"
 * @import { Issued } from "./links.js"
 */

/** @param {Placed} assignment */
function rulesOf({ mode, counts, lock }) {
  const words = WORDS.assignment.rules;
  if (keyFor(lock)) return words.open;
  if (mode === "test") return words.test;
  return counts === "first" ? words.first : words.last;
}

export class StudentsSheet {
  /** @param {Issued} issued @param {Placed} assignment @param {Student} student */
  constructor(issued, assignment, student) {
    const words = WORDS.assignment;
    this.issued = issued;
    this.assignment = assignment;
    this.student = student;
    this.sheet = { course: issued.course.id, assignment: assignment.id, mode: assignment.mode, title: assignment.name, student: plainNumber(student.number) };
    this.questions = assignment.exercises.map((exercise, position) => new SetQuestion(this.sheet, assignment, exercise, position));
    this.status = makeStatus();
    this.unsaved = makeAside();
    this.saved = make("div", { role: "status" });
    this.button = Object.assign(makeButton("save-hand-in", words.save, () => this.save()), { className: "finseq-main", disabled: true });
    const due = dueDay(issued.course, assignment);
    this.heading = make("h2", {}, assignment.name);
    this.element = make(
      "div",
      {},
      this.heading,
      make("p", { className: "finseq-terms" }, make("strong", {}, `${inPoints(assignment.exercises)}. `, due && words.due.on({ day: inWords(due) })), " ", rulesOf(assignment)),
      this.status,
      this.questions.map(({ panel }) => panel),
      make("h2", {}, words.handIn),
      make("div", { className: "finseq-form" }, make("p", {}, words.howToHandIn), this.button, this.unsaved, this.saved),
    );
    this.element.addEventListener("kept", () => this.showIfSaved());
  }

  async show() {
    this.status.textContent = WORDS.starting;
    try {
      await askPython({ want: "lock", key: "" }, this.status); // here, so that the download is shown once
    } catch (error) {
      return showFailure(this.element, WORDS.answersOff, error);
    }
    await Promise.all(this.questions.map((one) => one.show().catch((error) => one.fail(error))));
    this.status.textContent = "";
    this.button.disabled = false;
    this.showIfSaved();
    this.showEarlierWork();
  }

  followKept() {
    for (const one of this.questions) one.followKept().catch((error) => one.fail(error));
  }

  /** @type {(answer: Kept) => boolean} */
  isOwn({ assignment, mode }) {
    return assignment === this.sheet.assignment && mode === this.sheet.mode;
  }

  keptAnswers() {
    return answersOf(this.sheet.course, this.sheet.student);
  }

  showIfSaved() {
    const at = savedAt(this.sheet);
    const hasChanged = at > 0 && this.questions.some(({ seen }) => seen && seen.at > at);
    this.unsaved.textContent = hasChanged ? WORDS.assignment.changedSinceSaved : "";
    if (hasChanged) this.saved.replaceChildren();
  }

  // Answers to what the teacher has taken out, or to figures that have changed, can still be read.
  showEarlierWork() {
    const words = WORDS.assignment.earlier;
    const set = assignmentsOf(this.issued.course);
    /** @type {(answer: Kept) => boolean} */
    const isSet = (answer) =>
      this.isOwn(answer)
        ? this.questions.some(({ id, fingerprint }) => id === answer.id && fingerprint === answer.fingerprint)
        : set.some(({ id, mode, exercises }) => id === answer.assignment && mode === answer.mode && exercises.some((one) => one.id === answer.id));
    const earlier = this.keptAnswers().filter((answer) => !isSet(answer));
    if (earlier.some(({ assignment }) => assignment === this.assignment.id)) this.status.before(makeNotice(words.changed));
    this.element.append(...makeEarlierWork(earlier));
  }

  async save() {
    const words = WORDS.assignment;
    const { issued, assignment, student } = this;
    await Promise.allSettled(this.questions.map((one) => one.followKept()));
    // A question that could not be drawn today still hands in what was typed for it.
    const kept = this.keptAnswers().filter((answer) => this.isOwn(answer));
    const answers = this.questions.flatMap((one) => (one.fingerprint ? one.answer() : (kept.find(({ id }) => id === one.id) ?? [])));
    const text = writeHandIn({
      saved: new Date().toISOString(),
      course: { id: issued.course.id, title: issued.course.title, revised: issued.revised },
      assignment: { id: assignment.id, title: assignment.name, mode: assignment.mode },
      student,
      questions: answers.map(({ id, fingerprint, language, typed, first }) => ({ id, fingerprint, language, typed, first })),
    });
    const name = fileName(assignment.name, student.number, student.name);
    download(text, name, "json");
    noteSaved(this.sheet);
    this.showIfSaved();
    const warnings = await Promise.all(this.questions.map((one) => one.warning().catch(messageOf)));
    const items = this.questions.flatMap((one, n) => (warnings[n] ? make("li", {}, make("a", { href: `#${one.panel.id}` }, one.name), ": ", warnings[n]) : []));
    const review = items.length > 0 && make("div", { className: "finseq-notice" }, words.lookAgain({ count: inFigures(items.length) }), make("ul", {}, items));
    this.saved.replaceChildren(make("p", {}, words.savedAs({ name: `${name}.json` })), review || "");
  }
}

/** @type {(answers: Kept[]) => HTMLElement[]} A fold, if there are any. */
export function makeEarlierWork(answers) {
  const items = answers.map(({ title, id, typed, first }) => {
    const exercise = exerciseOf(id);
    return make("li", {}, `${title} › ${exercise ? `${exercise.number} ${exercise.title}` : id}: `, make("code", {}, asText({ ...first, ...typed })));
  });
  return items.length ? [make("details", { className: "finseq-form finseq-earlier-work" }, make("summary", {}, WORDS.assignment.earlier.title), make("ul", {}, items))] : [];
}
