// The way to `finseq_book._set_work.requests`, and the exercises that can be set.
import { bankQuestions } from "../../page/banks.js";
import { catalogue, exercisesOf } from "../../page/catalogue.js";
import { engine } from "../../page/engine.js";

/** @typedef {{id: string, number: string, title: string, kind: string, spec?: string, bank?: import("../../page/banks.js").Bank}} Exercise */

const SPEC = '{"module": "finseq_book._set_work.requests"}';

/** @type {(request: object, status?: HTMLElement) => Promise<any>} */
export function askPython(request, status) {
  engine.start();
  return engine.ask(SPEC, request, status);
}

/** @type {Exercise[] | undefined} */
let exercises;

/** @type {(id: string) => Exercise | undefined} Code cannot be set, since marking it would run a student's program. */
export function exerciseOf(id) {
  exercises ??= [...exercisesOf(catalogue().chapters), ...bankQuestions()];
  return exercises.find((one) => one.id === id && one.kind !== "code");
}
