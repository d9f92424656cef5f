import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { beforeEach, test } from "node:test";
import "./browser.js";
import { exercisesOf } from "../../src/finseq_book/web/page/catalogue.js";
import * as courses from "../../src/finseq_book/web/page/course.js";
import { markChapter } from "../../src/finseq_book/web/page/course_marks.js";
import { orderChapters } from "../../src/finseq_book/web/page/course_order.js";
import { records } from "../../src/finseq_book/web/page/records.js";
import { chooseQuestions } from "../../src/finseq_book/web/special/exam/exam_drawing.js";

const { chaptersOn, chooseCourse, countedOn, currentCourse, exercisesOn, isOnCourse, readCourse, topicOf, topicsOn } = courses;
const chapters = ["a", "b", "c", "d"].map((page) => ({
  page,
  file: `${page}.html`,
  title: page.toUpperCase(),
  within: { inner: "outer" },
  counted: [`${page}/1`, `${page}/2`, `${page}/3`],
  exercises: ["first", "inner", "first"].map((section, n) => ({ id: `${page}/${n + 1}`, section })),
}));
const WRITTEN = {
  version: 1,
  id: "mine",
  title: "<img src=x>",
  weeks: [{ chapters: [{ page: "c", skip: ["outer"] }, { page: "gone" }] }, { chapters: [{ page: "a" }, { page: "c", skip: ["outer"] }] }],
  topics: [
    { id: "one", title: "One", weight: 30, covers: ["c"] },
    { id: "two", title: "Two", weight: 10, covers: ["a#outer", "quiz/rents"] },
  ],
  banks: ["quiz/rents"],
  without: ["a/3"],
};
const MINE = readCourse(WRITTEN);
const ids = (items) => items.map(({ id }) => id);
const texts = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);

beforeEach(() => {
  const catalogue = { here: "c", files: { front: "front.html" }, chapters, courses: [{ ...MINE, id: "ours", title: "Ours" }] };
  document.body.append(Object.assign(document.createElement("script"), { id: "finseq-catalogue", type: "application/json", textContent: JSON.stringify(catalogue) }));
});

test("our own courses are in the format that a teacher's must have", () => {
  const folder = new URL("../../src/finseq_course/courses/", import.meta.url);
  const read = readdirSync(folder).map((name) => readCourse(JSON.parse(readFileSync(new URL(name, folder), "utf8"))));
  assert.deepEqual(ids(read), ["fm", "latin-america", "papers", "spain"]);
});

for (const [given, message] of [
  [[], /not a course/],
  [{ ...WRITTEN, version: 2 }, /later version/],
  [{ ...WRITTEN, title: " " }, /“title”/],
  [{ ...WRITTEN, examDate: "2027-02-30" }, /“examDate”/],
  [{ ...WRITTEN, weeks: [{ chapters: [null] }] }, /“chapters”/],
  [{ ...WRITTEN, topics: [{ id: "x", title: "X", weight: 0 }] }, /“weight”/],
  [{ ...WRITTEN, origin: { padding: "x".repeat(200_000) } }, /too large/],
]) {
  test(`a course is refused with ${message}`, () => assert.throws(() => readCourse(given), message));
}

test("a course orders its chapters, and skips a section with its subsections and their exercises", () => {
  assert.deepEqual(chaptersOn(MINE).map(({ page }) => page), ["c", "a"]);
  assert.deepEqual(["first", "outer", "inner", "constructor"].map((anchor) => isOnCourse(MINE, "c", anchor)), [true, false, false, true]);
  assert.deepEqual(ids(exercisesOn(MINE, exercisesOf(chapters))), ["a/1", "a/2", "c/1", "c/3"]);
  assert.equal(exercisesOn(null, exercisesOf(chapters)).length, 12);
});

test("a bank's question needs both its topic and its section to be on the course", () => {
  const question = (id, topic, section) => ({ id, section, bank: { name: "quiz" }, topic: { id: topic }, chapter: chapters[2] });
  const all = [question("on", "quiz/rents", "first"), question("skipped", "quiz/rents", "inner"), question("unlisted", "quiz/other", "first")];
  assert.deepEqual(ids(exercisesOn(MINE, all)), ["on"]);
  assert.equal(topicOf(MINE, all[0]).id, "two");
});

test("an exercise takes the closest topic, and a chapter with none is its own", () => {
  assert.deepEqual(topicsOn(MINE).map(({ id, weight }) => [id, weight]), [["one", 30], ["two", 10], ["a", 20]]);
  assert.deepEqual(exercisesOf(chapters.slice(0, 3)).map((one) => topicOf(MINE, one)?.id ?? "-").join(" "), "a two a - - - one one one");
});

test("a teacher's course and the exam's date outlast a change of course", () => {
  assert.equal(currentCourse(), null);
  chooseCourse(WRITTEN, { examDate: "2027-06-01" });
  assert.deepEqual(countedOn(currentCourse(), chapters[2]), ["c/1", "c/3"]);
  chooseCourse("ours");
  assert.equal(currentCourse().title, "Ours");
  chooseCourse(null);
  chooseCourse("mine");
  assert.deepEqual([currentCourse().title, currentCourse().examDate], [WRITTEN.title, "2027-06-01"]);
});

test("a teacher's new date replaces the reader's, and the same date again does not", () => {
  chooseCourse("ours", { examDate: "2027-06-01" });
  chooseCourse({ ...WRITTEN, examDate: "2027-05-01" });
  assert.equal(currentCourse().examDate, "2027-05-01");
  chooseCourse("mine", { examDate: "2027-07-01" });
  chooseCourse({ ...WRITTEN, examDate: "2027-05-01" });
  assert.equal(currentCourse().examDate, "2027-07-01");
});

test("a damaged course in storage leaves the reader the whole book", () => {
  records.replace("course", "chosen", { id: "mine", course: { ...WRITTEN, weeks: "many" } });
  assert.equal(currentCourse(), null);
});

test("the sidebar and Next follow a course, show its title as text, and go back to the book's order", () => {
  const item = (page) => `<li><a href="${page === "c" ? "#" : `../${page}.html`}">${page}</a></li>`;
  const part = (...pages) => `<p class="caption">Part</p><ul class="bd-sidenav">${pages.map(item).join("")}</ul>`;
  const step = (side, page) => `<a class="${side}" href="../${page}.html"><p class="prev-next-title">${page}</p></a>`;
  document.body.insertAdjacentHTML(
    "beforeend",
    `<nav class="bd-docs-nav"><div class="bd-toc-item">${part("front")}${part("a", "b")}${part("c", "d")}</div></nav>
     <div class="prev-next-area">${step("left-prev", "b")}${step("right-next", "d")}</div>`,
  );
  const built = document.body.innerHTML;
  orderChapters(MINE);
  assert.deepEqual(texts("li"), ["front", "c", "a", "b", "d"]);
  assert.deepEqual(texts(".caption"), ["Part", "<img src=x>", "Not on your course"]);
  assert.deepEqual(texts(".prev-next-title"), ["front", "A"]);
  orderChapters(null);
  assert.equal(document.body.innerHTML, built);
});

test("a skipped section leads on to the next that is kept", () => {
  const section = (id, inside = "") => `<section id="${id}"><h2>${id}<a>#</a></h2>${inside}</section>`;
  document.body.insertAdjacentHTML("beforeend", `<article><section><h1>C</h1>${section("outer", section("inner"))}${section("last")}</section></article>`);
  markChapter(MINE);
  assert.deepEqual(texts(".finseq-course-note"), ["Your course skips this section. Go on to “last”."]);
  markChapter(null);
  assert.deepEqual(texts(".finseq-course-note, .finseq-skipped"), []);
});

test("papers share their questions among the topics by weight, and not by the number of exercises", ({ mock }) => {
  let luck = 1;
  mock.method(Math, "random", () => (luck = (luck * 48271) % 2147483647) / 2147483647);
  const some = (count, weighed) => Array.from({ length: count }, (_, chapter) => ({ chapter, kind: "number", level: "routine", weighed }));
  const exercises = [...some(10, { id: "heavy", weight: 90 }), ...some(40, { id: "light", weight: 10 })];
  const asked = Array.from({ length: 200 }, () => chooseQuestions(exercises, 5)).flat();
  const share = asked.filter(({ weighed }) => weighed.id === "light").length / asked.length;
  assert.ok(Math.abs(share - 0.1) < 0.03, `${share}`);
});
