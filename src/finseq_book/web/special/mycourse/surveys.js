// What Python finds out about each exercise that is set. It is asked once a visit.
import { specOf } from "../../page/banks.js";
import { askPython } from "../assignment/python.js";

/**
 * @import { SetExercise } from "../assignment/formats.js"
 * @import { Exercise } from "../assignment/python.js"
 * @typedef {{fingerprint: string, marks: number, shown: "" | "answer" | "few" | "formulas" | "model"}} Survey
 */

/** @type {Map<string, Promise<Survey>>} */
const surveys = new Map();

/** @type {WeakSet<SetExercise>} Those just added, whose points the teacher has not typed. */
export const withoutPoints = new WeakSet();

/**
 * An exercise that has just been set takes its fingerprint, and a point for each mark unless its chapter gives the answer.
 * @param {Exercise} exercise
 * @param {SetExercise} set
 * @param {() => void} changed
 */
export async function survey(exercise, set, changed) {
  const asked = surveys.get(set.id) ?? specOf(exercise).then((spec) => askPython({ want: "survey", spec }));
  surveys.set(set.id, asked);
  asked.catch(() => surveys.delete(set.id));
  /** @type {Survey} */
  const found = await asked;
  if (!set.fingerprint) {
    set.fingerprint = found.fingerprint;
    if (withoutPoints.delete(set)) set.points = found.shown === "answer" ? 0 : found.marks;
    changed();
  }
  return found;
}
