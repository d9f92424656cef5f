// The head of Today: the course, the date, and whether the reading can be finished by then.
import { catalogue } from "../../page/catalogue.js";
import { chooseCourse } from "../../page/course.js";
import { dateOfDay, dayInWords, isDay } from "../../page/days.js";
import { inFigures, make } from "../../page/elements.js";
import { ROOT } from "../../page/storage.js";
import { WORDS } from "../../page/words.js";

/** @import { Outlook } from "./sitting.js" */

/** @type {(page: string, words: string, hash?: string) => HTMLElement | undefined} Nothing, if the book lacks that special page. */
export function linkToPage(page, words, hash = "") {
  const file = catalogue().files[page];
  return file && make("a", { href: new URL(file + hash, ROOT) }, words);
}

/** @param {Outlook} outlook */
function dateInWords({ today, examDay }) {
  const words = WORDS.today.plan;
  if (examDay === undefined) return words.noDate;
  const date = dayInWords(examDay);
  if (examDay < today) return words.passed({ date, today: dayInWords(today) });
  if (examDay === today) return words.examToday;
  return examDay === today + 1 ? words.examTomorrow : words.daysLeft({ date, days: inFigures(examDay - today) });
}

/** @param {Outlook} outlook */
function paceInWords({ today, pace: { left, perSitting, sittings, canBeMet, isTooLate } }) {
  const words = WORDS.today.plan;
  if (!left.length) return words.allRead;
  if (isTooLate) return words.tooLate({ count: inFigures(left.length) });
  const [count, pace, date] = [inFigures(left.length), inFigures(perSitting), dayInWords(today + sittings - 1)];
  return canBeMet ? words.pace({ count, pace, date }) : words.cannotBeMet({ count, pace, date });
}

/** @type {(outlook: Outlook) => HTMLElement[]} */
export function makePlan(outlook) {
  const { course, sections, pace, today, examDay } = outlook;
  const words = WORDS.today.plan;
  const needsAWord = !pace.canBeMet || (examDay !== undefined && examDay < today);
  const isNew = pace.left[0]?.chapter === sections[0]?.chapter;
  return [
    make("p", {}, make("strong", {}, course?.title ?? words.wholeBook), " ", linkToPage("front", course ? words.changeCourse : words.chooseCourse, "#start")),
    make("p", { className: needsAWord ? "finseq-notice finseq-pace" : "finseq-pace" }, dateInWords(outlook), " ", paceInWords(outlook)),
    isNew && course?.note && make("p", {}, course.note),
  ].filter(Boolean);
}

/**
 * @param {() => Outlook} current
 * @param {() => void} onChange
 */
export function makeDateForm(current, onChange) {
  const words = WORDS.today.plan;
  const box = make("input", { type: "date", name: "exam-date", min: "2000-01-01", max: "2099-12-31" });
  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    chooseCourse(current().course?.id ?? null, { examDate: isDay(box.value) ? box.value : "" });
    onChange();
  }
  function ontoggle() {
    const { examDay } = current();
    box.value = examDay === undefined ? "" : dateOfDay(examDay);
  }
  const form = make("form", { onsubmit }, make("label", {}, words.date, " ", box), make("button", { type: "submit" }, words.keepDate));
  return make("details", { ontoggle }, make("summary", {}, words.changeDate), form);
}
