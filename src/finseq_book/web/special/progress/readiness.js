// How ready the reader is in each topic, and the slips that they keep making. Both look only at recent work.
import { topicOf, topicsOn } from "../../page/course.js";
import { pastDay } from "../../page/days.js";
import { records } from "../../page/records.js";
import { inRotation, isMissed, lastTry, longestAgoFirst } from "../today/schedule.js";
import { earlierFirst } from "../today/sections.js";

/**
 * @import { Course } from "../../page/course.js"
 * @import { Question, Section } from "../today/sections.js"
 * @typedef {{at: number, id: string, seed: number, label: string, language: string}} Slip
 */

export const RECENT_DAYS = 30;
const STRONG = 0.8;
const WEAK = 0.5;
const FEWEST_TRIES = 3;
const MOST_SLIPS = 5;

/** @type {(counts: {tries: number, right: number, secure: number, sections: number}) => "untried" | "early" | "weak" | "partial" | "strong"} */
function verdictOf({ tries, right, secure, sections }) {
  if (!tries) return "untried";
  if (tries < FEWEST_TRIES) return "early";
  if (right < WEAK * tries) return "weak";
  return right >= STRONG * tries && secure >= STRONG * sections ? "strong" : "partial";
}

/**
 * A section is secure if its latest first try is recent, right and unaided.
 * @param {Course | null} course
 * @param {Section[]} sections
 * @param {number} today
 */
export function readinessOn(course, sections, today) {
  const topicIds = new Map(sections.flatMap(({ questions }) => questions.map((question) => [question, topicOf(course, question)?.id])));
  const topics = topicsOn(course).filter(({ id }) => [...topicIds.values()].includes(id));
  const allWeight = topics.reduce((sum, { weight }) => sum + weight, 0);
  /** @type {(questions: Question[]) => import("../today/sections.js").DatedTry[]} */
  const recentTries = (questions) => questions.flatMap(({ tries }) => tries).filter(({ day }) => day > today - RECENT_DAYS).sort(earlierFirst);

  return topics.map((topic) => {
    const parts = sections.map(({ questions }) => questions.filter((question) => topicIds.get(question) === topic.id)).filter(({ length }) => length);
    const tries = recentTries(parts.flat());
    const insecure = parts.filter((questions) => recentTries(questions).at(-1)?.result !== "right");
    const counts = { tries: tries.length, right: tries.filter(({ result }) => result === "right").length, secure: parts.length - insecure.length, sections: parts.length };
    const missed = parts.flat().filter((question) => isMissed(question) && lastTry(question).day > today - RECENT_DAYS);
    const practice = missed.sort(longestAgoFirst).at(-1) ?? inRotation({ questions: insecure[0] ?? parts.flat() })[0];
    return { topic, share: topic.weight / allWeight, ...counts, verdict: verdictOf(counts), practice };
  });
}

/**
 * Those made more than once, the commonest first. `ids` are the questions where each was made, the latest first.
 * @param {(id: string) => boolean} isOnCourse
 * @param {number} today
 */
export function repeatedSlips(isOnCourse, today) {
  /** @type {Slip[]} */
  const all = records.get("slips", "recent")?.slips ?? [];
  const recent = all.filter(({ id, at }) => isOnCourse(id) && pastDay(at, today) > today - RECENT_DAYS).reverse();
  return [...new Set(recent.map(({ label }) => label))]
    .map((label) => recent.filter((slip) => slip.label === label))
    .filter(({ length }) => length > 1)
    .sort((one, other) => other.length - one.length)
    .slice(0, MOST_SLIPS)
    .map((slips) => ({ label: slips[0].label, language: slips[0].language, count: slips.length, ids: [...new Set(slips.map(({ id }) => id))] }));
}
