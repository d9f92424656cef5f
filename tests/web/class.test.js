// Which file counts for whom and for how much, and what the gradebook and the report then say.
import assert from "node:assert/strict";
import { test } from "node:test";
import "./browser.js";

globalThis.FINSEQ_BUILD = { folders: {}, angle: "" };
Object.defineProperty(document, "currentScript", { value: { src: "https://example.org/page.js" } });
const from = (name) => import(`../../src/finseq_book/web/special/class/${name}.js`);
const [{ MarkedClass }, { canvasRows, excelSheets, moodleRows }, { findingsOf, sentenceOf }] = await Promise.all(
  ["marked_class", "gradebook", "report"].map(from),
);

const set = (id, title) => ({ id, title, mode: "test", lock: "x", exercises: [{ id: "a", points: 1 }] });
const teachers = { revised: 5, course: { id: "ours", weeks: [{ assignment: set("one", "Loans") }, { assignment: set("two", "Bonds") }] } };
const question = (id, position, points, leftOut = "") => ({ id, position, points, leftOut, exercise: { title: id } });
const paper = { assignment: { ...set("one"), name: "Loans" }, questions: [question("a", 1, 4), question("b", 2, 10), question("c", 3, 7, "changed")] };
const reply = (verdicts, ...mistakes) => ({ fingerprint: "f", verdicts, earned: verdicts.filter((one) => ["right", "follows"].includes(one)).length, mistakes });
const RIGHT = { a: reply(["right"]), b: reply(["right", "right", "right"]) };

let made = 0;
function file(name, number, { marks = RIGHT, ...changes } = {}) {
  const id = String(1000 + made++);
  const questions = ["a", "b"].map((one) => ({ id: one, fingerprint: "f", typed: { answer: id } }));
  const handIn = { course: { id: "ours", revised: 5 }, assignment: { id: "one", mode: "test" }, student: { name, number }, questions, ...changes };
  return { id, name: `${name}.json`, droppedIn: "one", handIn, marks };
}

function classOf(files, records = {}) {
  const kept = new Map([...files.map((one) => [`file ${one.id}`, one]), ...Object.entries(records)]);
  return new MarkedClass(teachers, paper, kept, new Map(files.map(({ id, marks }) => [id, marks])));
}

const totals = ({ rows }) => rows.map(({ name, total }) => [name, total]);
const LIST = { headings: ["Name", "Row", "NIA", "Mail"], rows: [["Ana Ruiz", "1", "0012", "a@x"], ["Bo Lee", "2", "034", "b@x"]], names: [0], number: 1, login: 3 };

test("points are shared among a question's marks, and a changed question is out of the total", () => {
  const marked = classOf([file("Ana", "1", { marks: { a: reply(["wrong"]), b: reply(["wrong", "follows", "right"]) } })]);
  assert.deepEqual([marked.rows[0].points, marked.rows[0].total, marked.outOf], [[0, 6.67, null], 6.67, 14]);
});

test("each file that is not marked has its reason, and the rest are marked", () => {
  const good = file("Ana", "12");
  const marked = classOf([
    good,
    { ...good, id: "2000", name: "again.json" },
    { id: "2001", name: "cut.json", droppedIn: "one", refusal: "damaged" },
    { id: "2002", name: "last week's.pdf", droppedIn: "two", refusal: "foreign" },
    file("Bo", "2", { course: { id: "theirs", title: "Law" } }),
    file("Cy", "3", { assignment: { id: "two" } }),
    file("Di", "4", { assignment: { id: "one", mode: "practice" } }),
    file("Ed", "5", { assignment: { id: "gone", title: "Old" } }),
  ]);
  const reasons = { "Bo.json": /another course, “Law”/, "Cy.json": /“Bonds”/, "Di.json": /outdated/, "Ed.json": /“Old”/, "again.json": /repeats/, "cut.json": /damaged/ };
  assert.deepEqual(marked.setAside.map(({ name }) => name), Object.keys(reasons));
  for (const { name, reason } of marked.setAside) assert.match(reason, reasons[name]);
  assert.deepEqual(totals(marked), [["Ana", 14]]);
});

test("a file that lacks a question, or has other figures, is flagged and marked out of the full total", () => {
  const marked = classOf([file("Ana", "1", { questions: [{ id: "a", fingerprint: "other", typed: {} }], marks: { ...RIGHT, b: reply(["empty"]) } })]);
  assert.match(marked.rows[0].notes.join(" "), /Question 1 was answered with other figures.*Question 2 is not in the file/);
  assert.deepEqual([marked.rows[0].total, marked.outOf], [4, 14]);
});

test("two files with one number have no mark until the teacher chooses, and a third asks again", () => {
  const files = [file("Ana", "0012"), file("Bo", "1-2", { marks: { ...RIGHT, a: reply(["wrong"]) } })];
  const choice = { "choice one 12": { file: files[1].id, among: files.map(({ id }) => id) } };
  assert.deepEqual(totals(classOf(files)), [["Ana", null]]);
  assert.deepEqual(totals(classOf(files, choice)), [["Bo", 10]]);
  assert.deepEqual(totals(classOf([...files, file("Ana", "12")], choice)), [["Ana", null]]);
});

test("the list's column is the one with the hand-ins' numbers, and a mistyped number can be moved", () => {
  const files = [file("ana", "12"), file("Bo", "43")];
  assert.deepEqual(totals(classOf(files, { list: LIST })), [["Ana Ruiz", 14], ["Bo Lee", null], ["Bo", 14]]);
  assert.deepEqual(totals(classOf(files, { list: LIST, [`owner ${files[1].id}`]: "34" })), [["Ana Ruiz", 14], ["Bo Lee", 14]]);
  assert.match(classOf([file("Zoe Park", "12")], { list: LIST }).rows[0].notes[0], /Zoe Park/);
});

test("the gradebooks keep the list's identifiers, and the teacher's changes", () => {
  const marked = classOf([file("Ana", "12"), file("Cy", "99")], { list: LIST, "changes one 12": { b: 2.5 }, "changes one 34": { total: 3 } });
  assert.deepEqual(moodleRows(marked), [[...LIST.headings, "Loans"], [...LIST.rows[0], 6.5], [...LIST.rows[1], 3]]);
  assert.deepEqual(canvasRows(marked), [
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Loans"],
    ["Points Possible", "", "", "", "", 14],
    ["Ana Ruiz", "", "0012", "a@x", "", 6.5],
    ["Bo Lee", "", "034", "b@x", "", 3],
    ["Cy", "", "99", "99", "", 14],
  ]);
  const [, ana, , cy] = excelSheets(marked).Gradebook;
  assert.deepEqual(ana.slice(0, 9), [...LIST.rows[0], 4, { changed: 2.5 }, null, 6.5, 14]);
  assert.deepEqual([cy.slice(0, 4), cy[9]], [["Cy", "", "99", ""], "Not on the class list."]);
});

test("an answer in words waits for the teacher", () => {
  const essay = file("Ana", "1", { marks: { ...RIGHT, b: reply([]) } });
  assert.deepEqual(classOf([essay]).rows[0].notes, ["Question 2 is for you to mark."]);
  assert.deepEqual(classOf([essay], { "changes one 1": { b: 8 } }).rows.map(({ notes, total }) => [notes, total]), [[[], 12]]);
});

test("the report counts a student once for each mistake", () => {
  const yearly = { label: "used the yearly rate", isFirstTry: false };
  const answers = [
    reply(["wrong", "wrong", "right"], yearly, yearly),
    reply(["right", "right", "right"], { ...yearly, isFirstTry: true }),
    reply(["wrong", "empty", "empty"], { label: "That is a year early.", isQuoted: true }),
    reply(["wrong", "empty", "empty"]),
    reply(["empty", "empty", "empty"]),
  ];
  const [, found, ...others] = findingsOf(classOf(answers.map((b, n) => file("Ana", `${n + 1}`, { marks: { ...RIGHT, b } }))));
  assert.deepEqual([found.outcomes, found.unexplained, others], [{ full: 1, part: 1, none: 2, blank: 1, byHand: 0 }, 1, []]);
  assert.deepEqual(found.lines.map(sentenceOf), ["2 students used the yearly rate. Put right on a later try: 1.", "1 student made the mistake that gets this reply: “That is a year early.”"]);
});

test("the report names the parts of a problem, and has no average until something is scored", () => {
  const early = (part) => ({ label: "valued it a year early", part });
  const answers = [reply(["wrong", "wrong", "right"], early("d"), early("b")), reply(["wrong", "right", "right"], early("b"))];
  const [essay, problem] = findingsOf(classOf(answers.map((b, n) => file("Ana", `${n + 1}`, { marks: { a: reply([]), b } }))));
  assert.deepEqual(problem.lines.map(sentenceOf), ["2 students valued it a year early. Seen in (b) and (d)."]);
  assert.deepEqual([essay.mean, problem.mean], [null, 5]);
});

test("a file that is moved takes its changed marks with it, but never to another file", () => {
  const moved = (files, records, key, owner) => {
    const marked = classOf(files, { list: LIST, ...records });
    const from = marked.rows.find((row) => row.key === key);
    return totals(classOf(files, { list: LIST, ...records, ...Object.fromEntries(marked.moving(from, from.file, owner)) }));
  };
  assert.deepEqual(moved([file("Ana", "12"), file("Bo", "43")], { "changes one 43": { b: 1 } }, "43", "34"), [["Ana Ruiz", 14], ["Bo Lee", 5]]);
  const [ana, bo] = [file("Ana", "12"), file("Bo", "12")];
  const records = { [`owner ${bo.id}`]: "34", "changes one 34": { b: 1 }, "choice one 12": { file: ana.id, among: [ana.id, bo.id] } };
  assert.deepEqual(moved([ana, bo], records, "34", "")[0], ["Ana Ruiz", 14]);
});

test("a change that a late file or fewer points have overtaken is flagged", () => {
  const notesWith = (changes) => classOf([file("Ana", "1")], { "changes one 1": changes }).rows[0].notes.join(" ");
  assert.equal(notesWith({ total: 0 }), "You set the total. The questions add up to 14.");
  assert.match(notesWith({ a: 5, b: 0 }), /above the most/);
  assert.equal(notesWith({ a: 4, total: 14 }), "");
});
