// How much to read in a sitting, so as to keep up with the course's weeks and finish before the exam.
import { isOnCourse } from "../../page/course.js";
import { dayOfDate } from "../../page/days.js";

/**
 * @import { Course } from "../../page/course.js"
 * @import { Section } from "./sections.js"
 */

export const MOST_READING = 3; // sections in a sitting
const WEEK = 7;

/**
 * The sections a day that would finish each dated week in that week. What is late gets a week from today.
 * @type {(left: Section[], course: Course | null, today: number) => number}
 */
function rateForWeeks(left, course, today) {
  if (!course) return 0;
  const rates = course.weeks.map(({ date }, n) => {
    if (!date) return 0;
    const soFar = { ...course, weeks: course.weeks.slice(0, n + 1) };
    const days = dayOfDate(date) + WEEK - today;
    return left.filter(({ chapter, anchor }) => isOnCourse(soFar, chapter.page, anchor)).length / (days > 0 ? days : WEEK);
  });
  return Math.max(0, ...rates);
}

/**
 * @param {Section[]} sections
 * @param {Course | null} course
 * @param {number} today
 * @param {number} [examDay]
 */
export function paceOf(sections, course, today, examDay) {
  const left = sections.filter(({ isRead }) => !isRead);
  const daysLeft = examDay !== undefined && examDay > today ? examDay - today : Infinity;
  const forExam = left.length / Math.max(1, daysLeft - WEEK); // the last week is for revision, if it can be spared
  const perSitting = Math.min(MOST_READING, Math.max(1, Math.ceil(Math.max(forExam, rateForWeeks(left, course, today)))));
  const sittings = Math.ceil(left.length / perSitting);
  const canBeMet = sittings <= daysLeft;
  const isLastSitting = examDay === today || examDay === today + 1;
  return { left, perSitting, sittings, canBeMet, isLastSitting, isTooLate: isLastSitting && (examDay === today || !canBeMet) };
}
