// The homework form and the sets made with it, as this browser keeps them for all of a book's languages.
// They are not in `storage`, since erasing one's progress must not lose a key.
import { attempt } from "../../page/attempt.js";
import { ROOT } from "../../page/storage.js";

/**
 * @typedef {object} HomeworkSet
 * @property {string} code
 * @property {string} seed
 * @property {string[]} ticked The exercises' ids.
 * @property {string[]} numbers The same exercises, as the book numbers them.
 * @property {string} count
 * @property {string} tolerance
 * @property {import("./exam_terms.js").ExamTerms} [exam] If it is an exam. Then `numbers` are in the paper's order.
 * @property {number} made When it was first kept.
 */

const prefix = `finseq-homework ${ROOT.pathname.replace(new RegExp(`/${document.documentElement.lang}/$`), "/")} `;

/** @param {string} key */
const read = (key) => attempt(() => JSON.parse(localStorage.getItem(key) ?? "null"));

/** @type {(key: string, value: object) => true | null} */
const write = (key, value) =>
  attempt(() => {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  });

/**
 * A record each, so that two tabs cannot undo each other's.
 * @param {Omit<HomeworkSet, "made">} set
 */
const keyOf = ({ code, seed, ticked, count, tolerance, exam }) =>
  `${prefix}set ${JSON.stringify([code, seed, ticked, count, tolerance, ...(exam ? [exam.questions.map(({ points }) => points)] : [])])}`;

/** @returns {string[]} */
const allKeys = () => attempt(() => Object.keys(localStorage)) ?? [];
const keys = () => allKeys().filter((key) => key.startsWith(`${prefix}set `));

export const keptHomework = {
  form: () => read(`${prefix}form`),
  /** @param {object} form */
  keepForm: (form) => write(`${prefix}form`, form),
  /** @returns {HomeworkSet[]} The newest first. */
  sets: () => keys().map(read).filter((set) => set?.ticked && set.numbers).sort((a, b) => b.made - a.made),
  /** @param {Omit<HomeworkSet, "made">} set */
  keepSet: (set) => write(keyOf(set), { ...set, made: read(keyOf(set))?.made ?? Date.now() }),
  /** @param {HomeworkSet} set */
  forget: (set) => attempt(() => localStorage.removeItem(keyOf(set))),
};
