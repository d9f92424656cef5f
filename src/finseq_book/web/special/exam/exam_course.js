// What the reader's course means for a paper: which exercises a ticked box offers, and each topic's share.
import { exercisesOn, topicOf } from "../../page/course.js";
import { markOffCourse } from "../../page/course_marks.js";
import { make } from "../../page/elements.js";

/** @import { Course, Placed } from "../../page/course.js" */

/**
 * Those of one chapter or one bank's topic. To tick one that is off the course is to ask for all of it.
 * @template {Placed} Exercise
 * @param {Course | null} course
 * @param {Exercise[]} exercises
 */
export function offeredOn(course, exercises) {
  const on = exercisesOn(course, exercises);
  return (on.length ? on : exercises).map((exercise) => ({ ...exercise, weighed: course && topicOf(course, exercise) }));
}

/** @type {(title: string | Element, isOn: boolean) => HTMLElement} */
export function makeName(title, isOn) {
  const name = make("span", {}, title);
  markOffCourse(name, !isOn);
  return name;
}
