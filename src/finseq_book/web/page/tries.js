// The reader's first try at each set of numbers, and their slips. The schedule is worked out from these alone.
import { records } from "./records.js";

/**
 * @typedef {"right" | "helped" | "wrong"} Result
 * @typedef {{at: number, seed?: number, result: Result}} Try
 * @typedef {{state: string, solvedAt: number, missedAt: number}} Standing An `exercise` record.
 * @typedef {{earned: number, marks: {verdict: string, label?: string}[]}} Marking Python's reply.
 */

/**
 * The migration from version 1: the tries that an `exercise` record tells of, and its history does not.
 * It is made at each reading, since a file or an open tab of that release may bring more at any time.
 * @param {string} id
 * @param {Standing | null} history
 * @returns {Try[]}
 */
function triesOfVersion1(id, history) {
  /** @type {Standing | null} */
  const standing = records.get("exercise", id);
  if (!standing) return [];
  const { state, solvedAt, missedAt } = standing;
  if (!solvedAt && !missedAt) {
    if (history || state === "new") return [];
    return [{ at: records.get("answer", id)?.at ?? 0, result: state === "tried" ? "wrong" : state === "helped" ? "helped" : "right" }];
  }
  /** @type {Try[]} */
  const tries = [];
  if (solvedAt > (history?.solvedAt ?? 0)) tries.push({ at: solvedAt, result: "right" });
  if (missedAt > (history?.missedAt ?? 0)) tries.push({ at: missedAt, result: "wrong" });
  return tries.sort((one, other) => one.at - other.at);
}

/** @type {(id: string) => Try[]} */
export function triesOf(id) {
  const history = records.get("history", id);
  return [...(history?.tries ?? []), ...triesOfVersion1(id, history)];
}

/**
 * Changes an `exercise` record, and notes that its history has taken account of the change.
 * @param {string} id
 * @param {() => void} change
 * @param {Try | false} [latest]
 */
export function withHistory(id, change, latest) {
  const earlier = triesOfVersion1(id, records.get("history", id));
  change();
  const { solvedAt = 0, missedAt = 0 } = records.get("exercise", id) ?? {};
  records.merge("history", id, { tries: [...earlier, ...(latest ? [latest] : [])], solvedAt, missedAt });
}

/**
 * Nothing, while the parts that have been answered are right and others are still to come.
 * @type {(marking: Marking, helped: boolean) => Result | undefined}
 */
export function resultOf({ earned, marks }, helped) {
  if (marks.some(({ verdict }) => verdict === "wrong")) return "wrong";
  if (earned > 0 && earned === marks.length) return helped ? "helped" : "right";
}

/** @type {(id: string, seed: number, marking: Marking, at: number) => void} */
export function noteSlips(id, seed, { marks }, at) {
  const { lang: language } = document.documentElement;
  // Two slips are joined by a semicolon. An author's sentence, which is quoted, may hold one too.
  const labels = marks.flatMap(({ label = "" }) => (/^\p{L}/u.test(label) ? label.split("; ") : label)).filter(Boolean);
  if (labels.length) records.merge("slips", "recent", { slips: [...new Set(labels)].map((label) => ({ at, id, seed, label, language })) });
}
