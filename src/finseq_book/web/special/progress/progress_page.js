// The page that shows all of the reader's progress. Its headings and its prose are in the book.
import { bankQuestions, banks, linkToBankQuestion, makeBankTitle } from "../../page/banks.js";
import { makeOfferToContinue } from "../../page/bookmark.js";
import { catalogue, exercisesOf, linkToExercise, linkToSection } from "../../page/catalogue.js";
import { chaptersOn, currentCourse, exercisesOn, followCourse } from "../../page/course.js";
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { makeBadge, makeStorageNotice, progress } from "../../page/progress.js";
import { STATES } from "../../page/records.js";
import { showDoneInSidebar } from "../../page/sidebar.js";
import { storage } from "../../page/storage.js";
import { WORDS } from "../../page/words.js";
import { makeClock } from "../exam/exam_clock.js";
import { examPaper } from "../exam/exam_paper.js";
import { questionsOf, workThrough } from "../exam/exam_question.js";
import { totalInWords, totalOf } from "../exam/exam_result.js";
import { makePastResults } from "../exam/past_results.js";
import { linkToPage } from "../today/plan_view.js";
import { outlook, replanSitting } from "../today/sitting.js";
import { askBankQuestionsIn } from "./bank_question.js";
import { progressFile } from "./progress_file.js";
import { makeReadiness, makeScoreChart, makeSlips } from "./readiness_view.js";

function makeMissBadge({ id }) {
  return progress.isMissed(id) && makeBadge("missed");
}

const isScored = ({ kind }) => kind !== "theory";

function makeProgressLine(exercise) {
  const state = progress.state(exercise.id);
  const level = exercise.levelName && make("small", { className: "finseq-badge" }, exercise.levelName);
  const badges = [level, state !== "new" && makeBadge(state), makeMissBadge(exercise)].filter(Boolean);
  return make("li", {}, (exercise.bank ? linkToBankQuestion : linkToExercise)(exercise), badges.flatMap((badge) => [" ", badge]));
}

function makeRevisionLine(exercise) {
  const line = makeProgressLine(exercise);
  if (exercise.bank) line.prepend(WORDS.progress.tryAgain, " ");
  return line;
}

// The page follows the course, and the whole book is one click away.
function makeScope(onChange) {
  const box = make("input", { type: "checkbox", name: "whole-book", onchange: onChange });
  const words = make("span", {});
  const element = make("p", { className: "finseq-scope" }, words, make("label", {}, box, WORDS.progress.showWholeBook));
  function course() {
    const followed = currentCourse();
    element.hidden = !followed;
    words.textContent = followed ? WORDS.progress.following({ course: followed.title }) : "";
    return box.checked ? null : followed;
  }
  return { element, course };
}

function makeSummary(exercises) {
  const count = (state) => inFigures(exercises.filter(({ id }) => progress.state(id) === state).length);
  const done = progress.countDone(exercises.map(({ id }) => id));
  return [
    make("p", { className: "finseq-total" }, WORDS.doneOf({ done: inFigures(done), all: inFigures(exercises.length) })),
    make(
      "dl",
      { className: "finseq-counts" },
      STATES.toReversed().map((state) => make("div", {}, make("dt", {}, makeBadge(state)), make("dd", {}, count(state)))),
    ),
    makeOfferToContinue(),
    catalogue().files.today && make("p", {}, linkToPage("today", WORDS.today.placement.back)),
  ];
}

// By section, in the order in which each chapter teaches them.
function makeRevision(course) {
  const chapters = chaptersOn(course);
  const allDue = exercisesOn(course, [...exercisesOf(chapters), ...bankQuestions()]).filter(({ id }) => progress.isDue(id));
  const groups = chapters.flatMap((chapter) => {
    const due = allDue.filter((exercise) => exercise.chapter === chapter);
    const anchors = Object.keys(chapter.sections);
    const sectionOf = ({ section }) => (anchors.includes(section) ? section : "");
    return [...anchors, ""].flatMap((anchor) => {
      const lines = due.filter((exercise) => sectionOf(exercise) === anchor).map(makeRevisionLine);
      return lines.length ? make("li", {}, linkToSection(chapter, anchor), make("ul", {}, lines)) : [];
    });
  });
  const others = allDue.filter(({ chapter }) => !chapter).map(makeRevisionLine);
  if (others.length) groups.push(make("li", {}, make("b", {}, WORDS.progress.otherQuestions), make("ul", {}, others)));
  return [groups.length ? make("ul", { className: "finseq-revise" }, groups) : make("p", {}, WORDS.progress.nothingToRevise)];
}

function makeFold(title, exercises) {
  const counted = exercises.filter(isScored).map(({ id }) => id);
  const [done, all] = [progress.countDone(counted), counted.length];
  const bar = make("progress", { max: all, value: done });
  bar.setAttribute("aria-hidden", "true"); // the figures beside it say the same
  const figures = make("span", {}, WORDS.outOf({ some: inFigures(done), all: inFigures(all) }));
  const summary = make("summary", {}, make("span", {}, title), all ? [bar, figures] : make("span", { className: "finseq-unscored" }, WORDS.exam.notScored));
  return make("details", {}, summary, make("ul", {}, exercises.map(makeProgressLine)));
}

function makeChapterFolds(course) {
  return chaptersOn(course).flatMap((chapter) => {
    const exercises = exercisesOn(course, exercisesOf([chapter]));
    return exercises.length ? makeFold(chapter.title, exercises) : [];
  });
}

function makeBankFolds(course) {
  const all = exercisesOn(course, bankQuestions());
  const folds = banks().flatMap((bank) =>
    bank.topics.flatMap((topic) => {
      const questions = all.filter((one) => one.topic === topic);
      return questions.length ? makeFold(makeBankTitle(bank, topic), questions) : [];
    }),
  );
  return folds.length || !course ? folds : [make("p", {}, WORDS.progress.noBanks)];
}

// The last exam paper. One that ran out of time, or was left while it was being marked, is marked here.
function paperShownIn(slot, onMarked) {
  const address = new URL(slot.dataset.exam, location.href);
  let onShow;

  // Only the exam's page holds the questions.
  async function mark(paper, status) {
    const html = await fetch(address).then((reply) => reply.text());
    const exam = new DOMParser().parseFromString(html, "text/html");
    const { chapters } = JSON.parse(exam.getElementById("finseq-catalogue").textContent);
    if (!examPaper.isCurrent(paper)) return totalOf([]); // its answers have gone with it
    return totalOf(await workThrough(paper, questionsOf(paper, chapters), status));
  }

  async function show() {
    const paper = examPaper.asItStands();
    if (onShow === `${paper?.drawnAt} ${paper?.handedInAt}`) return;
    onShow = `${paper?.drawnAt} ${paper?.handedInAt}`;
    if (!paper) return slot.replaceChildren();
    const status = make("span", { role: "status" });
    const link = make("a", { href: address }, paper.handedInAt ? WORDS.progress.lastPaper : WORDS.progress.paperUnderWay);
    slot.replaceChildren(make("p", { className: "finseq-last-paper" }, link, " ", status));
    if (!paper.handedInAt) return paper.deadline && status.after(makeClock(() => paper.deadline, show)[0]);
    const unscored = bankQuestions().filter((question) => !isScored(question));
    if (paper.questions.every(({ id }) => unscored.some((question) => question.id === id))) return;
    status.textContent = WORDS.exam.markingPaper;
    try {
      const total = paper.marks ?? (await mark(paper, status));
      status.textContent = total.outOf ? totalInWords(total) : WORDS.progress.paperNotMarked;
      onMarked();
    } catch {
      status.textContent = WORDS.progress.paperNotMarked;
    }
  }

  return show;
}

function makeFileTools() {
  const status = makeStatus();
  const finish = (words) => {
    status.textContent = words;
    dispatchEvent(new StorageEvent("storage")); // as if from another tab, so that the sidebar follows too
  };
  const picker = make("input", { type: "file", accept: ".json,application/json", hidden: true });
  picker.onchange = async () => {
    const [file] = picker.files;
    status.textContent = "";
    if (file) {
      const before = JSON.stringify(outlook());
      const words = await progressFile.restore(file);
      if (JSON.stringify(outlook()) !== before) replanSitting(); // it was drawn without that work
      finish(words);
    }
    picker.value = ""; // so that the same file can be chosen again
  };
  const erase = () => {
    if (!confirm(WORDS.progress.confirmErase)) return;
    storage.names().forEach(storage.remove);
    finish(WORDS.progress.erased);
  };
  const buttons = [
    makeButton("save", WORDS.progress.saveFile, progressFile.save),
    makeButton("restore", WORDS.progress.restoreFile, () => picker.click()),
    makeButton("erase", WORDS.progress.erase, erase),
  ];
  return [make("div", { className: "finseq-buttons" }, buttons, picker), status];
}

export function startProgressPage() {
  const slot = (name) => document.querySelector(`.finseq-progress[data-shows="${name}"]`);
  if (!slot("summary")) return;
  const scope = makeScope(show);
  const fill = (name, children) => slot(name)?.replaceChildren(...children.filter(Boolean));
  const showResults = () => fill("results", [makeScoreChart(), makePastResults() || make("p", {}, WORDS.progress.noPastResults)]);
  const showPaper = slot("paper") && paperShownIn(slot("paper"), showResults);

  function fillFolds(name, folds) {
    folds.forEach((fold, position) => (fold.open = slot(name)?.children[position]?.open));
    fill(name, folds);
  }

  function show() {
    const course = scope.course();
    const standing = outlook(course);
    fill("summary", [makeStorageNotice(storage.life()), ...makeSummary(exercisesOn(course, exercisesOf(chaptersOn(course))))]);
    fill("readiness", [makeReadiness(standing)]);
    fill("slips", [makeSlips(standing)]);
    fill("revision", makeRevision(course));
    fillFolds("chapters", makeChapterFolds(course));
    fillFolds("banks", makeBankFolds(course));
    showResults();
    showDoneInSidebar();
    showPaper?.();
  }

  slot("summary").before(scope.element);
  fill("file", makeFileTools());
  progress.follow(show);
  followCourse(show);
  askBankQuestionsIn(slot("revision").insertAdjacentElement("afterend", make("div", { className: "finseq-bank-question" })));
}
