// The sitting that this browser keeps. It is drawn once, so that a reload finds it as it was.
import { randomSeed } from "../../page/answers.js";
import { currentCourse, ownExamDate } from "../../page/course.js";
import { dateOfDay, dayAt, dayOfDate } from "../../page/days.js";
import { records } from "../../page/records.js";
import { triesOf } from "../../page/tries.js";
import { chooseQuestions, chooseReading } from "./choosing.js";
import { paceOf } from "./pace.js";
import { sectionsOn, shownChapters } from "./sections.js";

/**
 * @import { Result } from "../../page/tries.js"
 * @typedef {{id: string, seed: number, result?: Result}} Asked
 * @typedef {{at: number, day: string, plan: string, sections: string[], questions: Asked[]}} Sitting
 * @typedef {"today" | "placement"} Name
 */

const LONGEST_PAUSE = 3600_000; // in a sitting that runs past midnight

/** @type {(name: Name) => Sitting | null} */
export const keptSitting = (name) => records.get("sitting", name);

/** @type {(name: Name, asked: Asked) => string} The id of its `sitting-answer`. */
export const answerKey = (name, { id, seed }) => `${name} ${id} ${seed}`;

/** @param {Name} name */
export function discardSitting(name) {
  records.remove("sitting", name);
  for (const [key] of records.all("sitting-answer")) if (key.startsWith(`${name} `)) records.remove("sitting-answer", key);
}

/** @type {(name: Name, sitting: {plan: string, sections: string[], questions: Asked[]}) => Sitting} */
export function keepSitting(name, sitting) {
  records.replace("sitting", name, { ...sitting, day: dateOfDay(dayAt(Date.now())) });
  return records.get("sitting", name);
}

/** @type {(questions: {id: string}[]) => Asked[]} */
export const withFreshNumbers = (questions) => questions.map(({ id }) => ({ id, seed: randomSeed() }));

/** @param {Asked} asked */
const tryAt = ({ id, seed }) => triesOf(id).find((one) => one.seed === seed);

/** @param {Asked} asked */
export const resultToday = (asked) => tryAt(asked)?.result;

// Where the reader stands at this moment.
export function outlook(course = currentCourse()) {
  const date = course?.examDate ?? ownExamDate();
  const examDay = date ? dayOfDate(date) : undefined;
  const today = dayAt(Date.now());
  const sections = sectionsOn(course, today);
  return { course, today, examDay, sections, pace: paceOf(sections, course, today, examDay) };
}

/** @typedef {ReturnType<typeof outlook>} Outlook */

/** @type {(sitting: Sitting, today: number) => boolean} */
function isCurrent({ day, at, questions }, today) {
  if (day === dateOfDay(today)) return true;
  const work = questions.flatMap((asked) => [tryAt(asked), records.get("sitting-answer", answerKey("today", asked))]);
  return [at, ...work.map((one) => one?.at)].some((time) => Math.abs(Date.now() - time) < LONGEST_PAUSE);
}

/** @type {(asked: Asked) => boolean} */
const isBegun = (asked) => Boolean(resultToday(asked) ?? records.get("sitting-answer", answerKey("today", asked)));

// For when work arrives that the sitting was drawn without.
export function replanSitting() {
  const kept = keptSitting("today");
  if (kept && isCurrent(kept, dayAt(Date.now()))) keepSitting("today", { ...kept, plan: "", sections: [] });
  else discardSitting("today");
}

/**
 * The kept one, or a new one if the day, the course, the date or the placement has changed. A question that is begun lasts the day.
 * @type {(outlook: Outlook) => Sitting}
 */
export function todaysSitting({ course, today, examDay, sections, pace }) {
  const plan = JSON.stringify([course?.id, examDay, shownChapters().map(({ page }) => page)]);
  const old = keptSitting("today");
  const kept = old && isCurrent(old, today) ? old : null;
  if (kept?.plan === plan) return kept;

  const reading = chooseReading(sections, pace);
  const onCourse = new Set(sections.flatMap(({ questions }) => questions.map(({ id }) => id)));
  const begun = kept?.questions.filter(isBegun) ?? [];
  if (!begun.length) discardSitting("today");
  const stays = begun.length > 0 && kept?.questions.every((asked) => begun.includes(asked) || onCourse.has(asked.id)) && kept;
  const drawn = withFreshNumbers(chooseQuestions(sections, reading, today, examDay));
  const others = drawn.filter(({ id }) => !begun.some((asked) => asked.id === id)).slice(0, Math.max(0, drawn.length - begun.length));
  const questions = stays ? stays.questions : [...begun, ...others];
  return keepSitting("today", { plan, sections: reading.map(({ key }) => key), questions });
}
