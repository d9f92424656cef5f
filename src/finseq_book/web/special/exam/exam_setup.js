// The form that sets an exam: its chapters and banks, its length and its clock.
import { bankQuestions, banks, fetchSpecs } from "../../page/banks.js";
import { catalogue, exercisesOf } from "../../page/catalogue.js";
import { chaptersOn, currentCourse, exercisesOn } from "../../page/course.js";
import { markOffCourse } from "../../page/course_marks.js";
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { engine } from "../../page/engine.js";
import { forgetMathJax, loadMathJax } from "../../page/maths.js";
import { progress } from "../../page/progress.js";
import { WORDS } from "../../page/words.js";
import { makeMockOffer, makeTopicChooser } from "./exam_banks.js";
import { makeName, offeredOn } from "./exam_course.js";
import { chooseQuestions } from "./exam_drawing.js";
import { chooseMock } from "./exam_mock.js";
import { examPaper } from "./exam_paper.js";
import { drawQuestion } from "./exam_question.js";
import { makePastResults } from "./past_results.js";

// `earlier` is the last paper, if there was one, whose chapters and topics are ticked again.
export function makeExamSetup(earlier, onDrawn) {
  const LENGTHS = [2, 3, 5, 8, 10, 15];
  const MINUTES = [15, 30, 45, 60, 90, 120];
  const course = currentCourse();
  const onCourse = chaptersOn(course);
  const chapters = [...new Set([...onCourse, ...catalogue().chapters])].filter(({ counted }) => counted.length);
  const topicsOnCourse = new Set(exercisesOn(course, bankQuestions()).map(({ topic }) => topic));
  const status = makeStatus();

  const wasAsked = (id) => earlier?.questions.some((question) => question.id === id);
  const isBegun = (id) => progress.state(id) !== "new";
  const isTicked = (chapter) => (earlier ? chapter.counted.some(wasAsked) : onCourse.includes(chapter) && chapter.counted.some(isBegun));
  const boxes = chapters.map((chapter) => make("input", { type: "checkbox", name: "chapter", value: chapter.page, checked: isTicked(chapter) }));
  const names = chapters.map((chapter) => makeName(chapter.title, onCourse.includes(chapter)));
  const topics = makeTopicChooser((id) => !earlier?.mock && wasAsked(id), (topic) => topicsOnCourse.has(topic));
  const tickChaptersOnCourse = () => boxes.forEach((box, n) => (box.checked = onCourse.includes(chapters[n])));
  const tickCourse = () => {
    tickChaptersOnCourse();
    topics.tickCourse();
  };
  if (course && !topics.ticked().length && !boxes.some(({ checked }) => checked)) tickChaptersOnCourse();
  const tickAll = (checked) => () => boxes.forEach((box) => (box.checked = checked));
  const length = make("select", { name: "length" }, LENGTHS.map((n) => new Option(inFigures(n), n, n === 5, n === 5)));
  const times = MINUTES.map((n) => new Option(WORDS.exam.minutes({ count: inFigures(n) }), n));
  const clock = make("select", { name: "minutes" }, new Option(WORDS.exam.noClock, 0), times);
  const submit = make("button", { type: "submit" }, WORDS.exam.drawPaper);

  const form = make(
    "form",
    { className: "finseq-asks finseq-setup" },
    course && make("p", { className: "finseq-course-note" }, WORDS.exam.followsCourse({ course: course.title })),
    make(
      "fieldset",
      {},
      make("legend", {}, WORDS.exam.chapters),
      make("div", { className: "finseq-chapters" }, boxes.map((box, n) => make("label", {}, box, names[n]))),
      make(
        "div",
        { className: "finseq-buttons" },
        course && makeButton("course", WORDS.exam.myCourse, tickCourse),
        makeButton("all", WORDS.exam.allChapters, tickAll(true)),
        makeButton("none", WORDS.exam.noChapters, tickAll(false)),
      ),
    ),
    topics.element,
    make("div", { className: "finseq-buttons" }, make("label", {}, WORDS.exam.length, length), make("label", {}, WORDS.exam.clock, clock)),
    make("div", { className: "finseq-buttons" }, submit),
    status,
  );

  // `line` tells how it goes, beside the button that was pressed.
  async function begin(exercises, minutes, line, { mock, remark } = {}) {
    const buttons = setup.querySelectorAll('[type="submit"], .finseq-mock button');
    for (const button of buttons) button.disabled = true;
    line.textContent = WORDS.exam.drawingPaper;
    engine.start();
    loadMathJax().catch(forgetMathJax);
    try {
      const questions = await Promise.all(exercises.map((exercise) => drawQuestion(exercise, line)));
      if (!form.isConnected) return; // another tab has drawn a paper meanwhile
      if (examPaper.current()) return onDrawn(); // or did so while this one slept
      examPaper.begin(questions, minutes, mock); // only now, so that Python's start costs no time
      onDrawn(remark);
    } catch (error) {
      line.textContent = `${WORDS.exam.paperNotDrawn} ${error.message}`;
      for (const button of buttons) button.disabled = false;
    }
  }

  function makeMock(bank, isOn) {
    const line = makeStatus();
    const prepare = () => {
      engine.start();
      fetchSpecs(bank).catch(() => {}); // the click will tell
    };
    const wasMet = (id) => isBegun(id) || progress.isMissed(id);
    const choose = () => chooseMock(bankQuestions().filter((question) => question.bank === bank), wasMet);
    const offer = makeMockOffer(bank, prepare, () => {
      offer.append(line);
      begin(choose(), bank.minutes, line, { mock: bank.name });
    });
    markOffCourse(offer.querySelector(".finseq-title"), !isOn);
    return offer;
  }

  form.onchange = engine.start; // a head start, now that the reader means to sit one
  form.onsubmit = (event) => {
    event.preventDefault();
    const inChapters = chapters.filter((_, n) => boxes[n].checked).map((chapter) => exercisesOf([chapter]));
    const inBanks = topics.ticked().map((id) => bankQuestions().filter(({ topic }) => topic.id === id));
    const exercises = [...inChapters, ...inBanks].flatMap((all) => offeredOn(course, all)).filter(({ kind }) => kind !== "code");
    if (!exercises.length) {
      status.textContent = WORDS.exam.chooseAChapter;
      return;
    }
    const asked = Number(length.value);
    const remark = exercises.length < asked ? WORDS.exam.shorterPaper : "";
    begin(chooseQuestions(exercises, asked), Number(clock.value), status, { remark });
  };

  const past = makePastResults();
  const isOn = (bank) => bank.topics.some((topic) => topicsOnCourse.has(topic));
  const mocks = (wanted) => banks().filter((bank) => bank.hasMock && isOn(bank) === wanted).map((bank) => makeMock(bank, wanted));
  const setup = make("div", {}, mocks(true), form, mocks(false), past && [make("h2", {}, WORDS.exam.pastResults), past]);
  return setup;
}
