// Wire up whatever on this page asks the reader something, or shows what they have done.
import { startBookmark } from "./bookmark.js";
import { catalogue } from "./catalogue.js";
import { Cell, warmUpOnFirstEdit } from "./cells.js";
import { CodeExercise } from "./code_exercise.js";
import { startFollowing } from "./course_following.js";
import { startExercise } from "./exercise.js";
import { restoreChoices } from "./one_click.js";
import { storage } from "./storage.js";
import { TeachingCell } from "./teaching_cell.js";

export function startPractice(specialPages) {
  document.querySelectorAll(".finseq-asks[data-spec]:has(form)").forEach((panel) => startExercise(panel));
  startCells();
  restoreChoices();
  startBookmark();
  startFollowing();
  for (const name of catalogue().special) specialPages[name](document.querySelector(`.finseq-${name}`));
}

function startCells() {
  const cells = [...document.querySelectorAll(".finseq-cell")].map((panel) => new TeachingCell(panel));
  TeachingCell.restoreAll(cells);
  storage.watch(() => TeachingCell.restoreAll(cells));
  for (const panel of document.querySelectorAll(".finseq-asks:has(.finseq-run)")) new CodeExercise(panel);
  Cell.all.forEach(warmUpOnFirstEdit);
}
