// A teacher's file and links, a hand-in, and what a browser keeps of them.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { deflateSync, inflateSync } from "node:zlib";
import "./browser.js";
import { PROJECT, read } from "./sources.js";
import { assignmentsDue, dueThisWeek } from "../../src/finseq_book/web/special/assignment/due.js";
import { assignmentsOf, countedAnswer, plainNumber, readHandIn, readTeachersFile } from "../../src/finseq_book/web/special/assignment/formats.js";
import { answersOf, issuedCourse, keepAnswer, keepCourse, restoreHandIn } from "../../src/finseq_book/web/special/assignment/kept_work.js";
import { readLink, writeCourseLink } from "../../src/finseq_book/web/special/assignment/links.js";
import { readPoints } from "../../src/finseq_book/web/special/assignment/points.js";
import { dateWeeks, moveChapter, moveWeek } from "../../src/finseq_book/web/special/mycourse/draft.js";
import { catalogue } from "../../src/finseq_book/web/page/catalogue.js";

const sample = (name) => read(join(PROJECT, "tests/set_work_1", name));
const hashOf = (name) => new URL(sample(name).trim()).hash;
const file = () => readTeachersFile(sample("course.json"));
const edited = (name, change) => {
  const object = JSON.parse(sample(name));
  change(object);
  return JSON.stringify(object);
};
const inLink = (object) => `#course=1.${deflateSync(JSON.stringify(object)).toString("base64url")}.end`;
const withoutFingerprints = (course) => JSON.parse(JSON.stringify(course, (key, value) => (key === "fingerprint" ? undefined : value)));
Object.assign(catalogue(), { files: { assignment: "book/assignment.html" }, courses: [] });

test("the samples of version 1 open, and belong together", async () => {
  const { course, revised } = file();
  assert.deepEqual(await readLink(hashOf("students-link.txt")), { issued: { revised, course: withoutFingerprints(course) } });
  const [work] = assignmentsOf(course);
  const { solutions } = await readLink(hashOf("solutions-link.txt"));
  assert.deepEqual([solutions.course, solutions.assignment], [course.id, work.id]);
  const { assignment, student, questions } = readHandIn(sample("hand-in.json"));
  assert.deepEqual([assignment.id, student], [work.id, { name: "Ana Núñez", number: "0012-a" }]);
  assert.deepEqual(countedAnswer(questions[0], work).typed, { answer: "7" });
  assert.deepEqual(countedAnswer(questions[0], { ...work, counts: "last" }).typed, { answer: "1,020.31" });
});

test("a link has no secret and no fingerprint, and leaves to the book what it has from the book", async () => {
  const { secret, revised, course } = file();
  course.topics = [{ id: "loans", title: "Loans and more", weight: 1, covers: [] }];
  course.weeks[0].goal = "Value a loan";
  course.origin = { from: "ours" };
  catalogue().courses = [{ version: 1, id: "ours", title: "Ours", topics: course.topics, weeks: [{}, { goal: "Value a loan" }] }];
  const hash = await writeCourseLink({ secret, revised, course });
  assert.doesNotMatch(inflateSync(Buffer.from(hash.split(".")[1], "base64url")).toString(), new RegExp(`${secret}|fingerprint|Value a loan|and more`));
  assert.deepEqual((await readLink(hash)).issued.course, withoutFingerprints(course));
});

test("a link that is cut short anywhere says so", async () => {
  for (const hash of [hashOf("students-link.txt"), hashOf("solutions-link.txt")]) {
    for (let end = 4; end < hash.length; end++) await assert.rejects(readLink(hash.slice(0, end)), /cut short/, hash.slice(0, end));
  }
});

test("a link survives a mail program, and a faulty one is refused for its own reason", async () => {
  const hash = hashOf("students-link.txt");
  assert.ok((await readLink(`${hash.slice(0, 70)}%20\n${hash.slice(70)}).`)).issued);
  assert.deepEqual(await readLink("#question-2"), {});
  await assert.rejects(readLink(hash.slice(0, 70) + hash.slice(74)), /damaged/);
  await assert.rejects(readLink(inLink({ revised: 1, course: { weeks: [null] } })), /damaged/);
  await assert.rejects(readLink(hash.replace("=1.", "=2.")), /newer edition/);
  await assert.rejects(readLink(inLink("x".repeat(5e6))), /too long/);
});

test("a file that is no hand-in is refused with its reason", () => {
  for (const [text, reason] of [
    [" ", "empty"],
    ["x".repeat(1_000_001), "large"],
    ["%PDF-1.7", "foreign"],
    ["null", "foreign"],
    [sample("course.json"), "foreign"],
    [sample("hand-in.json").slice(0, -30), "damaged"],
    [edited("hand-in.json", (one) => (one.version = 2)), "newer"],
    [edited("hand-in.json", (one) => (one.student.number = " - ")), "damaged"],
    [edited("hand-in.json", (one) => (one.questions[0].typed.answer = 7)), "damaged"],
    [edited("hand-in.json", (one) => one.questions.push(one.questions[0])), "damaged"],
  ]) {
    assert.throws(() => readHandIn(text), { reason }, text.slice(0, 40));
  }
  assert.deepEqual(readHandIn(`\uFEFF${edited("hand-in.json", (one) => (one.questions[0].mark = 10))}`), readHandIn(sample("hand-in.json")));
});

test("a student number ignores case, spaces, hyphens and leading zeros, and nothing else", () => {
  for (const typed of ["12a", " 00 12-A", "0-0\u00a012–a", "１２Ａ"]) assert.equal(plainNumber(typed), "12A");
  assert.deepEqual(["000", "120", "A012", " - "].map(plainNumber), ["0", "120", "A012", ""]);
});

test("the later of two links wins, in either order", () => {
  const { course } = file();
  const news = [2, 1, 2, 3].map((revised) => [keepCourse({ revised, course }).news, issuedCourse(course.id).revised]);
  assert.deepEqual(news, [["first", 2], ["older", 2], ["same", 2], ["later", 3]]);
});

test("a reopened hand-in fills the gaps in later work, and its first tries stay the first", () => {
  const handIn = { ...readHandIn(sample("hand-in.json")), saved: "2020-01-01T00:00:00Z" };
  const sheet = { course: handIn.course.id, assignment: handIn.assignment.id, mode: "practice", title: "", student: "12A" };
  keepAnswer(sheet, { ...handIn.questions[0], typed: { answer: "9" }, first: { answer: "8" } });
  restoreHandIn(handIn);
  const kept = Object.fromEntries(answersOf(sheet.course, "12A").map(({ id, typed, first }) => [id, [typed, first]]));
  assert.deepEqual(kept["04-loans/monthly_payment"], [{ answer: "9" }, { answer: "7" }]);
  assert.deepEqual(kept["04-loans/guarantor_fee"][0], handIn.questions[1].typed);
  assert.deepEqual(answersOf(sheet.course, "13"), []);
});

test("work is due from a week before its day until that day, or from the start of its week", () => {
  const { course } = file();
  const isDue = (day) => assignmentsDue(course, new Date(`${day}T12:00`)).length === 1;
  dateWeeks(course.weeks, "2027-03-01");
  assert.deepEqual(["2027-02-27", "2027-02-28", "2027-03-07", "2027-03-08"].map(isDue), [false, true, true, false]);
  course.weeks[0].assignment.due = "2027-03-30";
  assert.deepEqual(["2027-02-28", "2027-03-01", "2027-03-31"].map(isDue), [false, true, false]);
  course.weeks[0].assignment.title = "<i>Loans</i>";
  assert.match(dueThisWeek(course, new Date("2027-03-02T12:00")).textContent, /^Due this week<i>Loans<\/i>\. Due on Tuesday,? 30 March\./);
  assert.equal(dueThisWeek(null, Date.now()), null);
});

test("a week that moves leaves its date, and a chapter moves on into the next week", () => {
  const chapter = (page) => ({ page, skip: [] });
  const weeks = [{ date: "2027-03-01", chapters: [chapter("a")], assignment: { due: "2027-03-05" } }, { date: "2027-03-15", chapters: [chapter("b")] }];
  moveWeek(weeks, 0, 1);
  moveChapter(weeks, 0, 0, 1);
  assert.deepEqual(weeks, [{ date: "2027-03-01", chapters: [] }, { date: "2027-03-15", chapters: [chapter("b"), chapter("a")], assignment: { due: "2027-03-19" } }]);
});

test("points take a point or a comma", () => {
  assert.deepEqual(["2", " 2,5 ", "0.25", ",5", "7'5", "0", "1,000", "7/10", "-1", ""].map(readPoints), [2, 2.5, 0.25, 0.5, 7.5, 0, NaN, NaN, NaN, NaN]);
});
