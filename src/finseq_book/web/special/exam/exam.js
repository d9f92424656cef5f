// The exam page, in one of three stages: setting, sitting and marked. What is kept decides which.
import { catalogue } from "../../page/catalogue.js";
import { followCourse } from "../../page/course.js";
import { inFigures, make, makeButton, makeStatus, moveFocusTo } from "../../page/elements.js";
import { typeset } from "../../page/maths.js";
import { makeStorageNotice } from "../../page/progress.js";
import { makeWideBoxesFocusable } from "../../page/reading.js";
import { storage } from "../../page/storage.js";
import { WORDS } from "../../page/words.js";
import { makeClock } from "./exam_clock.js";
import { makeQuestionList } from "./exam_list.js";
import { examPaper } from "./exam_paper.js";
import { questionsOf, workThrough } from "./exam_question.js";
import { makeExamResult } from "./exam_result.js";
import { makeExamSetup } from "./exam_setup.js";
import { timeQuestions } from "./exam_timing.js";

export function startExam(page) {
  let onShow; // names the paper and the stage, to tell when another tab has moved on
  let questions = [];
  let earlier;
  let sitting; // the list and the timing of an open paper

  const stageOf = (paper) => (!paper ? "setting" : paper.handedInAt ? "marked" : "sitting");

  // Returns whether the stage has changed.
  function show(remark = "") {
    const paper = examPaper.asItStands();
    const stage = stageOf(paper);
    if (onShow === `${paper?.drawnAt} ${stage}`) {
      if (stage === "sitting") questions.forEach((question) => question.followKept());
      sitting?.refresh();
      page.querySelector(".finseq-paper-head")?.replaceWith(makePaperHead(paper));
      return false;
    }
    sitting?.stop();
    sitting = null;
    onShow = `${paper?.drawnAt} ${stage}`;
    page.dataset.stage = stage;
    page.parentElement.classList.toggle("finseq-examining", stage !== "setting");
    questions = paper ? questionsOf(paper, catalogue().chapters) : [];
    const heading = make("h2", {}, WORDS.exam.stages[stage]);
    const notices = [makeStorageNotice(storage.life()), remark && make("p", { className: "finseq-notice" }, remark)];
    const view = make("div", {}, heading, notices);
    page.replaceChildren(view);
    if (paper) showPaper(view, (earlier = paper), questions);
    else view.append(makeExamSetup(earlier, moveOn));
    return true;
  }

  function moveOn(remark) {
    if (show(remark)) moveFocusTo(page.querySelector("h2"));
  }

  function handIn(paper) {
    if (examPaper.isCurrent(paper)) examPaper.handIn();
    moveOn();
  }

  // A paper that has been handed in stays until its marks are recorded, or plainly cannot be.
  async function discard(paper, work) {
    const isMarked = paper.handedInAt && (await work.then(() => true, () => false));
    if (examPaper.isCurrent(paper)) {
      if (!isMarked && !examPaper.current().marks && !confirm(WORDS.exam.confirmGiveUp)) return;
      if (examPaper.isCurrent(paper)) examPaper.discard(); // the question may have stood open for long
    }
    moveOn();
  }

  async function showPaper(view, paper, all) {
    const status = makeStatus();
    status.textContent = paper.handedInAt ? WORDS.exam.markingPaper : WORDS.exam.fetchingPaper;
    const work = workThrough(paper, all, status);
    const buttons = make(
      "div",
      { className: "finseq-buttons" },
      makeButton("print", WORDS.exam.print, () => print()),
      makeButton("discard", paper.handedInAt ? WORDS.exam.newPaper : WORDS.exam.giveUp, () => discard(paper, work)),
    );
    const bar = make("div", { className: "finseq-paper-bar" });
    if (!paper.handedInAt) view.append(bar);
    if (paper.deadline && !paper.handedInAt) {
      const extend = (minutes) => {
        const wasInTime = examPaper.extend(paper, minutes);
        show();
        return wasInTime;
      };
      bar.append(make("div", { className: "finseq-time" }, makeClock(() => examPaper.deadlineOf(paper), moveOn, extend)));
    }
    view.append(status, buttons);
    view.setAttribute("aria-busy", "true");
    try {
      const asked = await work;
      const top = paper.handedInAt ? [makeExamResult(paper, asked), makeTimeAllowed(paper, "p")] : [makePaperHead(paper)];
      status.before(...top.filter(Boolean), ...all.map(({ panel }) => panel));
      status.textContent = "";
      if (!paper.handedInAt && view.isConnected) {
        sitting = listAndTime(asked, bar, view);
        openForAnswers(paper, asked, buttons);
      }
      await typeset(view);
      makeWideBoxesFocusable();
    } catch (error) {
      status.textContent = `${WORDS.exam.paperNotShown} ${error.message}`;
    }
    view.removeAttribute("aria-busy");
  }

  function makeTimeAllowed(paper, tag) {
    const minutes = inFigures((examPaper.deadlineOf(paper) - paper.drawnAt) / 60_000);
    return paper.deadline > 0 && make(tag, { className: "finseq-allowed" }, WORDS.exam.timeAllowed({ minutes }));
  }

  // Only paper shows it.
  function makePaperHead(paper) {
    return make("p", { className: "finseq-paper-head" }, make("span", {}, WORDS.exam.yourName), makeTimeAllowed(paper, "span"));
  }

  function listAndTime(asked, bar, view) {
    if (!asked.length) return null;
    const clearBar = () => view.style.setProperty("--finseq-bar", `${bar.offsetHeight}px`);
    const list = makeQuestionList(asked, clearBar);
    bar.prepend(list.toggle);
    bar.append(list.grid);
    new ResizeObserver(clearBar).observe(bar);
    const refresh = () => {
      for (const question of asked) question.showNote();
      list.refresh();
    };
    return { refresh, stop: timeQuestions(asked, () => bar.getBoundingClientRect().bottom, list.point) };
  }

  function openForAnswers(paper, asked, buttons) {
    const review = make("div", { className: "finseq-notice finseq-review", hidden: true });
    const followChange = () => {
      review.hidden = true; // it may no longer be true
      sitting?.refresh();
    };
    for (const question of asked) {
      question.form.oninput = () => {
        if (examPaper.isOpen(paper)) question.keep();
        else moveOn();
        followChange();
      };
      question.offerFlag(followChange);
    }

    async function reviewAndHandIn() {
      const warnings = await Promise.all(asked.map((question) => question.warnings()));
      if (!examPaper.isOpen(paper)) return moveOn();
      const lines = asked.flatMap((question, n) =>
        warnings[n].length ? make("li", {}, question.link(), `: ${warnings[n].join(" ")}`) : [],
      );
      if (!lines.length) return handIn(paper);
      const anyway = makeButton("hand-in-anyway", WORDS.exam.handInAnyway, () => handIn(paper));
      review.replaceChildren(make("p", {}, WORDS.exam.beforeHandingIn), make("ul", {}, lines), anyway);
      review.hidden = false;
      moveFocusTo(review);
    }

    buttons.prepend(makeButton("hand-in", WORDS.exam.handIn, reviewAndHandIn));
    buttons.after(review);
  }

  followCourse(() => {
    if (page.dataset.stage === "setting") onShow = ""; // its form is of another course
    show();
  });
  storage.watch(show);
}
