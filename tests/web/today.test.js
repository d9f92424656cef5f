// The expected values are those of docs/today.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { RIGHT, START, answer, courseOf, dateAfter, range, setDay, sit, wrong } from "./student.js";
import { chooseCourse } from "../../src/finseq_book/web/page/course.js";
import { progress } from "../../src/finseq_book/web/page/progress.js";
import { records } from "../../src/finseq_book/web/page/records.js";
import { triesOf } from "../../src/finseq_book/web/page/tries.js";
import { readinessOn, repeatedSlips } from "../../src/finseq_book/web/special/progress/readiness.js";
import { askedOf, beginPlacement, chaptersToTest, notePlacement, undoPlacement } from "../../src/finseq_book/web/special/today/placement.js";
import { makePlan } from "../../src/finseq_book/web/special/today/plan_view.js";
import { inRotation, scheduleOf } from "../../src/finseq_book/web/special/today/schedule.js";
import { markRead } from "../../src/finseq_book/web/special/today/sections.js";
import { answerKey, keptSitting, outlook, replanSitting, todaysSitting } from "../../src/finseq_book/web/special/today/sitting.js";

const ID = "c1/s1-a";
const section = (key = "c1#s1") => outlook().sections.find((one) => one.key === key);
const interval = () => scheduleOf(section(), outlook().examDay).interval;
const draw = () => todaysSitting(outlook());
const planInWords = () => makePlan(outlook()).map(({ textContent }) => textContent).join(" ");

test("a heading with no questions is read with its neighbour, and a subsection belongs to its section", () => {
  chooseCourse(courseOf(1, { weeks: [{ chapters: [{ page: "c1", skip: ["s3"] }] }] }));
  assert.deepEqual(outlook().sections.map(({ anchors }) => anchors), [["opening", "s1"], ["s2"], ["s4"], ["s5", "summary"]]);
  assert.deepEqual(section("c1#s2").questions.map(({ id }) => id), ["c1/s2-a", "c1/s2-b", "bank/c1-s2"]);
});

test("a new reader with no course gets six questions on what they are to read, and none from a bank", () => {
  const { sections, questions } = draw();
  assert.deepEqual(sections, ["c1#s1", "c1#s2", "c1#s3"]);
  assert.deepEqual(questions.map(({ id }) => id).sort(), ["s1-a", "s1-b", "s2-a", "s2-b", "s3-a", "s3-b"].map((name) => `c1/${name}`));
});

test("a first sitting reads no more than three sections, however few their questions", () => {
  chooseCourse(courseOf(1, { banks: [], without: ["c1/s1-b", "c1/s2-b", "c1/s3-b"] }));
  assert.deepEqual(draw().sections, ["c1#s1", "c1#s2", "c1#s3"]);
});

test("a sitting stays as it is all day, and the next has other numbers", () => {
  const first = draw();
  sit(0);
  setDay(0.45);
  assert.deepEqual(draw(), first);
  setDay(1);
  assert.ok(draw().questions.every(({ seed }) => first.questions.every((one) => one.seed !== seed)));
});

test("a sitting that was worked on just before midnight outlasts it, and a change of date", () => {
  const { questions } = draw();
  setDay(0.49);
  sit(1);
  setDay(0.51);
  chooseCourse(null, { examDate: dateAfter(200) });
  assert.deepEqual(draw().questions, questions);
});

test("reading that a sitting sets waits for its tick, and other sections are read by solving a question", () => {
  const { sections, questions } = draw();
  for (const { id, seed } of questions) answer(id, RIGHT, { seed });
  answer("c2/s1-a", RIGHT);
  assert.deepEqual(outlook().sections.filter(({ isRead }) => isRead).map(({ key }) => key), ["c2#s1"]);
  setDay(1);
  assert.equal(draw().sections[0], sections[0]);
});

test("what is typed in a sitting outlasts a look at the whole book, and a restored file", () => {
  chooseCourse(courseOf(2));
  const { questions } = draw();
  const asked = questions[1];
  assert.ok(questions.some(({ id }) => id.startsWith("bank/"))); // which the whole book does not ask
  records.replace("sitting-answer", answerKey("today", asked), { seed: asked.seed, fingerprint: "a", typed: { answer: "12" } });
  for (const change of [() => chooseCourse(null), replanSitting]) {
    change();
    const after = draw().questions;
    assert.deepEqual(after[0], asked);
    assert.ok(after.length > 1 && after.length <= 6 && new Set(after.map(({ id }) => id)).size === after.length);
    assert.equal(records.get("sitting-answer", answerKey("today", asked)).typed.answer, "12");
  }
});

test("each day's success lengthens the interval once, and a miss takes it back two steps", () => {
  markRead(section(), true);
  const intervals = [interval()];
  for (const [day, marking] of [[1, RIGHT], [1, RIGHT], [4, RIGHT], [11, RIGHT], [25, RIGHT], [55, RIGHT], [85, wrong()], [85, RIGHT], [86, wrong()]]) {
    setDay(day);
    answer(ID, marking);
    intervals.push(interval());
  }
  assert.deepEqual(intervals, [1, 3, 3, 7, 14, 30, 30, 7, 7, 1]);
});

test("neither help nor a second try lengthens it", () => {
  answer(ID, RIGHT, { helped: true });
  setDay(1);
  answer(ID, wrong(), { seed: 0 });
  setDay(2);
  answer(ID, RIGHT, { seed: 0 });
  assert.equal(progress.state(ID), "solved");
  assert.deepEqual(triesOf(ID).map(({ result }) => result), ["helped", "wrong"]);
  assert.equal(interval(), 1);
});

test("a problem that is checked part by part is one try, and an unreadable answer is none", () => {
  const marking = (...verdicts) => ({ earned: verdicts.filter((x) => x === "right").length, marks: verdicts.map((verdict) => ({ verdict })) });
  for (const second of ["empty", "unreadable", "right"]) answer(ID, marking("right", second), { seed: 0 });
  assert.deepEqual(triesOf(ID), [{ at: START, seed: 0, result: "right" }]);
});

test("an evening of repeats does not push out the days before it", () => {
  for (const day of [0, 3, 10, ...Array(30).fill(24)]) {
    setDay(day);
    answer(ID, RIGHT);
  }
  assert.equal(interval(), 30);
});

test("an interval is at most a third of the time to the exam, until that has passed", () => {
  for (const day of [0, 3, 10, 24]) {
    setDay(day);
    answer(ID, RIGHT);
  }
  const withExamIn = (days) => chooseCourse(null, { examDate: dateAfter(24 + days) }) && interval();
  assert.deepEqual([120, 30, 6, 1, -5].map(withExamIn), [30, 10, 2, 1, 30]);
});

test("a section asks all of its questions before any again, the bank's among them", () => {
  chooseCourse(courseOf(1));
  const asked = range(6).map((day) => {
    setDay(day);
    const [{ id }] = inRotation(section());
    answer(id, RIGHT);
    return id;
  });
  assert.deepEqual(asked, [ID, "bank/c1-s1", "c1/s1-b", ID, "bank/c1-s1", "c1/s1-b"]);
});

test("a question missed in an exam is in the next sitting, however often the paper is marked", () => {
  for (let n = 0; n < 2; n++) progress.noteMiss("c9/s4-b", START, 77);
  assert.equal(triesOf("c9/s4-b").length, 1);
  assert.ok(draw().questions.some(({ id }) => id === "c9/s4-b"));
});

test("the reading is paced to the date, with a plain word if it cannot be met or has passed", () => {
  const withExamIn = (days) => chooseCourse(courseOf(12), { examDate: dateAfter(days) }) && outlook().pace; // 60 sections
  assert.deepEqual([90, 67, 66, 37, 36, 20].map((days) => withExamIn(days).perSitting), [1, 1, 2, 2, 3, 3]);
  assert.match(planInWords(), /in 20 days\. Sections left to read: 60\. At 3 a day, you will finish on 20 February 2027/);
  withExamIn(19);
  assert.match(planInWords(), /cannot meet that date/);
  for (const days of [1, 0]) {
    withExamIn(days);
    assert.match(planInWords(), /There is no time for them all/);
    assert.doesNotMatch(planInWords(), /finish on/);
  }
  withExamIn(-1);
  assert.match(planInWords(), /31 January 2027, has passed/);
});

test("on the exam's eve, a reader who cannot finish is given practice and no reading", () => {
  chooseCourse(courseOf(12), { examDate: dateAfter(2) });
  sit(1);
  setDay(1);
  const { sections, questions } = draw();
  assert.deepEqual(sections, []);
  assert.ok(questions.length >= 5);
});

test("the reading keeps up with a teacher's dated weeks", () => {
  chooseCourse(courseOf(2, { weeks: [{ date: dateAfter(0), chapters: [{ page: "c1" }, { page: "c2" }] }] }));
  assert.equal(outlook().pace.perSitting, 2); // ten sections in seven days
});

test("a placement paper skips a chapter only for two typed answers, right at the first try, and can be undone", () => {
  chooseCourse(courseOf(4));
  const { sections } = outlook();
  beginPlacement(sections, chaptersToTest(sections));
  const paper = keptSitting("placement");
  const kinds = paper.questions.map(({ id }) => sections.flatMap(({ questions }) => questions).find((one) => one.id === id).kind);
  assert.deepEqual(kinds, Array(8).fill("number"));
  const results = { c1: ["right", "right"], c2: ["right", "wrong"], c3: ["helped", "right"], c4: ["right"] };
  for (const [page, pair] of Object.entries(results)) pair.forEach((result, n) => notePlacement(askedOf(paper, page)[n], result));
  notePlacement(askedOf(paper, "c2")[1], "right");
  assert.deepEqual(outlook().sections.filter(({ isRead }) => isRead).map(({ key }) => key), range(5).map((n) => `c1#s${n + 1}`));
  assert.equal(draw().sections[0], "c2#s1");
  assert.equal(interval(), 7);
  undoPlacement(() => true);
  assert.deepEqual(outlook().sections, sections);
  assert.equal(draw().sections[0], "c1#s1");
});

test("readiness counts recent unaided first tries, and leads to what was missed", () => {
  chooseCourse(courseOf(4));
  for (const n of range(5)) answer(`c4/s${n + 1}-a`, RIGHT);
  setDay(30);
  for (const n of range(4)) answer(`c1/s${n + 1}-a`, RIGHT);
  range(5).forEach(() => answer("c2/s1-a", RIGHT));
  answer("c3/s1-a", RIGHT);
  answer("c3/s2-a", RIGHT, { helped: true });
  answer("c3/s3-a", wrong());
  const { course, sections, today } = outlook();
  assert.deepEqual(readinessOn(course, sections, today).map(({ verdict, right, tries, secure, practice }) => [verdict, right, tries, secure, practice.id]), [
    ["strong", 4, 4, 4, "c1/s5-a"],
    ["partial", 5, 5, 1, "c2/s2-a"],
    ["weak", 1, 3, 1, "c3/s3-a"],
    ["untried", 0, 0, 0, "bank/c4-s1"],
  ]);
});

test("a slip is listed once it has been made with two sets of numbers", () => {
  for (let n = 0; n < 3; n++) answer(ID, wrong("counted one too few"), { seed: 0 });
  answer(ID, wrong("used the yearly rate"));
  answer("c2/s1-a", wrong("used the yearly rate; left out the fee"));
  assert.deepEqual(repeatedSlips(() => true, outlook().today), [{ label: "used the yearly rate", language: "en", count: 2, ids: ["c2/s1-a", ID] }]);
});
