// Points, as a teacher types them and as a page says them.
import { inFigures } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";

/** @type {(text: string) => number} With a point or a comma, and up to two decimals, so that neither can mean thousands. Otherwise it is NaN. */
export const readPoints = (text) => (/^(\d+[.,']?|\d*[.,']\d{1,2})$/.test(text.trim()) ? Number(text.replace(/[,']/, ".")) : NaN);

/** @type {(exercises: {points: number}[]) => string} What they are worth together. */
export function inPoints(exercises) {
  const total = exercises.reduce((sum, { points }) => sum + points, 0);
  return total === 1 ? WORDS.assignment.onePoint : WORDS.assignment.points({ count: inFigures(total) });
}
