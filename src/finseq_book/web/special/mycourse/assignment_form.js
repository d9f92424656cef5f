// A week's assignment, as its teacher sets it.
import { languageOf, specOf } from "../../page/banks.js";
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { engine } from "../../page/engine.js";
import { typeset } from "../../page/maths.js";
import { WORDS } from "../../page/words.js";
import { labelled, makeAside, makeBox, makeNotice, makeRow, messageOf, withData } from "../assignment/fields.js";
import { LONGEST_NAME, MOST_EXERCISES, MOST_POINTS } from "../assignment/formats.js";
import { readPoints } from "../assignment/points.js";
import { exerciseOf } from "../assignment/python.js";
import { makeExerciseChooser } from "../homework/homework_chooser.js";
import { makeDateBox, makeFold, makeMovers, makeTextBox, wayOf } from "./controls.js";
import { swap } from "./draft.js";
import { survey, withoutPoints } from "./surveys.js";

/**
 * @import { Week } from "../../page/course_format.js"
 * @import { Assignment, SetExercise } from "../assignment/formats.js"
 * @import { Exercise } from "../assignment/python.js"
 * @import { Editor } from "./controls.js"
 */

/** @type {(editor: Editor, assignment: Assignment, name: "mode" | "counts", legend: string, options: Record<string, string>) => HTMLElement} */
function makeOptions(editor, assignment, name, legend, options) {
  const labels = Object.entries(options).map(([value, words]) => {
    const box = makeBox(name, { type: "radio", name: `${name}-${assignment.id}`, value, checked: assignment[name] === value });
    box.onchange = () => {
      Object.assign(assignment, { [name]: value });
      editor.changed();
    };
    return make("label", { className: "finseq-option" }, box, words);
  });
  return make("fieldset", {}, make("legend", {}, legend), labels);
}

/** @type {(editor: Editor, set: SetExercise, name: string) => {box: HTMLInputElement, fault: HTMLElement}} */
function makePointsBox(editor, set, name) {
  const words = WORDS.mycourse.work;
  const box = makeBox("points", { value: inFigures(set.points, { useGrouping: false }), inputMode: "decimal", ariaLabel: words.pointsOf({ name }) });
  const fault = makeStatus();
  box.oninput = () => {
    const points = readPoints(box.value);
    const isSound = points <= MOST_POINTS;
    box.ariaInvalid = isSound ? null : "true";
    fault.textContent = isSound ? "" : words.badPoints({ most: MOST_POINTS });
    withoutPoints.delete(set);
    if (!isSound) return;
    set.points = points;
    editor.changed();
  };
  return { box, fault };
}

/** @type {(editor: Editor, assignment: Assignment, set: SetExercise, at: number) => HTMLElement} */
function makeExerciseRow(editor, assignment, set, at) {
  const words = WORDS.mycourse.work;
  const { exercises } = assignment;
  const exercise = exerciseOf(set.id);
  const name = exercise ? `${exercise.number} ${exercise.title}` : set.id;
  const key = `${assignment.id} ${set.id}`;
  const { box, fault } = makePointsBox(editor, set, name);
  const movers = makeMovers(name, key, {
    isFirst: at === 0,
    isLast: at === exercises.length - 1,
    move: (by) => editor.rearrange(WORDS.mycourse.moved({ name }), () => swap(exercises, at, by), `${key} ${wayOf(by)}`),
    remove: () => editor.rearrange(WORDS.mycourse.removed({ name }), () => exercises.splice(at, 1)),
  });
  const points = make("label", { className: "finseq-points" }, words.points, box);
  const row = make("li", { className: "finseq-set-exercise" }, makeRow(make("span", languageOf(exercise?.bank), name), points, movers), fault);

  /** @param {import("./surveys.js").Survey} found */
  function showSurvey({ fingerprint, shown }) {
    if (!box.ariaInvalid && readPoints(box.value) !== set.points) box.value = inFigures(set.points, { useGrouping: false });
    if (shown) row.append(makeNotice(words.shown[shown]));
    if (exercise?.kind === "choice" && shown !== "answer") row.append(withData(makeAside(words.choice), { when: "last" }));
    const renew = () => editor.rearrange(words.renewed({ name }), () => (set.fingerprint = fingerprint));
    if (set.fingerprint !== fingerprint) row.append(makeNotice(words.changed, " ", makeButton("set-again", words.renew, renew)));
    withData(row, { fingerprint });
  }

  if (exercise) survey(exercise, set, editor.changed).then(showSurvey, (error) => row.append(makeNotice(messageOf(error))));
  else row.append(makeNotice(words.gone));
  return withData(row, { id: set.id });
}

/** @type {(exercise: Exercise, place: HTMLElement) => Promise<void>} With the figures that its chapter has. */
async function showPreview(exercise, place) {
  place.textContent = WORDS.starting;
  try {
    engine.start();
    const { question } = await engine.ask(await specOf(exerciseOf(exercise.id) ?? exercise), {}, place);
    place.replaceChildren(make("div", { innerHTML: question, ...languageOf(exercise.bank) }));
    await typeset(place);
  } catch (error) {
    place.textContent = messageOf(error);
  }
}

/** @type {(editor: Editor, week: Week, showRows: () => void) => HTMLElement[]} The homework page's, with the week's chapters first. */
function makeChooser(editor, { assignment, chapters }, showRows) {
  /** @type {SetExercise[]} */
  const exercises = assignment.exercises;
  const ids = () => exercises.map(({ id }) => id);
  const { element, ticked, tick } = makeExerciseChooser(ids(), showPreview);
  const status = makeStatus();
  for (const { page } of chapters.toReversed()) {
    const group = [...element.querySelectorAll('[name="chapter"]')].find(({ value }) => value === page)?.closest(".finseq-homework-chapter");
    if (!group) continue;
    group.querySelector("details").open = true;
    group.parentElement.prepend(group);
  }
  element.oninput = () => {
    /** @type {string[]} */
    const wanted = ticked().map((/** @type {Exercise} */ { id }) => id);
    const kept = exercises.filter(({ id }) => wanted.includes(id) || !exerciseOf(id));
    const added = wanted.filter((id) => !ids().includes(id)).map((id) => ({ id, points: 1 }));
    const isTooMany = kept.length + added.length > MOST_EXERCISES;
    status.textContent = isTooMany ? WORDS.mycourse.work.tooMany({ most: MOST_EXERCISES }) : "";
    if (isTooMany) return tick(ids());
    for (const one of added) withoutPoints.add(one);
    exercises.splice(0, Infinity, ...kept, ...added);
    editor.changed();
    showRows();
  };
  return [make("div", { className: "finseq-homework" }, element), status];
}

/** @type {(editor: Editor, week: Week, number: number) => HTMLElement[]} */
export function makeAssignmentForm(editor, week, number) {
  const words = WORDS.mycourse.work;
  /** @type {Assignment} */
  const assignment = week.assignment;
  /** @type {(name: "title" | "due") => (text: string) => void} */
  const setter = (name) => (text) => {
    assignment[name] = text;
    editor.changed();
  };
  const title = withData(makeTextBox("assignment-title", assignment.title, LONGEST_NAME, setter("title")), { key: assignment.id });
  title.placeholder = WORDS.assignment.ofWeek({ week: number });
  const mode = makeOptions(editor, assignment, "mode", words.mode, { practice: words.practice, test: words.test });
  const counts = makeOptions(editor, assignment, "counts", words.counts, { last: words.last, first: words.first });
  const showCounts = () => (counts.hidden = assignment.mode === "test");
  mode.onchange = showCounts;
  showCounts();
  const list = make("ol", { className: "finseq-listed" });
  const showRows = () => list.replaceChildren(...assignment.exercises.map((set, at) => makeExerciseRow(editor, assignment, set, at)));
  showRows();
  const remove = () => editor.rearrange(WORDS.mycourse.removed({ name: assignment.title || title.placeholder }), () => delete week.assignment);
  return [
    makeRow(labelled(words.title, title), labelled(words.due, makeDateBox("due", assignment.due, setter("due")))),
    makeAside(words.dueAdvice),
    mode,
    makeAside(words.modeAdvice),
    counts,
    // The list follows the chooser, so that a tick moves nothing under the pointer.
    makeFold(editor, assignment, make("summary", {}, words.choose), () => makeChooser(editor, week, showRows)),
    list,
    makeRow(makeButton("remove-assignment", words.remove, remove)),
  ];
}
