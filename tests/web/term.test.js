// Simulated students over a term. Each run is seeded, so it is the same every time.
import assert from "node:assert/strict";
import { test } from "node:test";
import { RIGHT, answer, courseOf, dateAfter, range, seedRandom, setDay, sit, wrong } from "./student.js";
import { randomSeed } from "../../src/finseq_book/web/page/answers.js";
import { chooseCourse } from "../../src/finseq_book/web/page/course.js";
import { records } from "../../src/finseq_book/web/page/records.js";
import { progressFile } from "../../src/finseq_book/web/special/progress/progress_file.js";
import { scheduleOf } from "../../src/finseq_book/web/special/today/schedule.js";
import { allQuestions } from "../../src/finseq_book/web/special/today/sections.js";
import { outlook } from "../../src/finseq_book/web/special/today/sitting.js";

const TERM = 98; // days
const dueIn = ({ sections, today, examDay }) => sections.filter((section) => scheduleOf(section, examDay)?.due <= today);

function assertIsOneSitting({ questions, reading }) {
  const problems = questions.filter(({ kind }) => kind === "parts").length;
  assert.ok(problems <= 1 && reading.length <= 3);
  assert.equal(new Set(questions.map(({ id }) => id)).size, 6 - problems);
}

function assertIsMixed({ questions }) {
  const pages = questions.map(({ chapter }) => chapter.page);
  assert.ok(pages.every((page, n) => page !== pages[n - 1]), pages.join());
}

for (const [name, skill, studies] of [
  ["a strong student", 0.9, () => true],
  ["a weak student", 0.4, () => true],
  ["a student who takes weekends off", 0.7, (day) => day % 7 < 5],
]) {
  test(`${name} reads everything in time, and nothing that is due is starved`, (t) => {
    seedRandom(Math.round(100 * skill));
    chooseCourse(courseOf(12), { examDate: dateAfter(TERM) });
    const waits = new Map();
    const asked = new Set();
    let longest = 0;
    for (const day of range(TERM).filter(studies)) {
      setDay(day);
      const sitting = sit(skill);
      assertIsOneSitting(sitting);
      if (day > 14) assertIsMixed(sitting);
      for (const { key } of dueIn(sitting)) waits.set(key, (waits.get(key) ?? 0) + 1);
      for (const { key } of sitting.questions) {
        waits.delete(key);
        asked.add(key);
      }
      longest = Math.max(longest, ...waits.values());
    }
    t.diagnostic(`the longest wait: ${longest} sittings`);
    assert.ok(longest <= 60 / 3, `${longest}`); // all 60 sections in the queue, and three places for them
    assert.deepEqual([outlook().pace.left.length, asked.size], [0, 60]);
  });
}

test("after a week away the sitting is no longer, and the week's sections are soon seen to", (t) => {
  chooseCourse(courseOf(12), { examDate: dateAfter(TERM) });
  for (const day of range(30)) {
    setDay(day);
    sit(0.8);
  }
  setDay(37);
  const waiting = new Set(dueIn(outlook()).map(({ key }) => key));
  const atFirst = waiting.size;
  for (const day of range(7)) {
    setDay(37 + day);
    const sitting = sit(0.8);
    assertIsOneSitting(sitting);
    assert.equal(sitting.reading.length, 1);
    for (const { key } of sitting.questions) waiting.delete(key);
  }
  t.diagnostic(`due on return: ${atFirst}`);
  assert.ok(atFirst > 6);
  assert.deepEqual([...waiting], []);
});

for (const [name, setWrongly] of [
  ["ten years ahead", (day) => setDay(day + 3650)],
  ["twenty days ahead", (day) => setDay(day + 20)],
  ["twenty years behind", (day) => setDay(day - 7300)],
  ["at 1970", (day) => setDay(day - 20_860)],
  ["across the date line and back", (day) => (process.env.TZ = day % 2 ? "Pacific/Kiritimati" : "Pacific/Pago_Pago")],
]) {
  test(`a clock that is ${name} for four days breaks nothing`, () => {
    chooseCourse(courseOf(4), { examDate: dateAfter(TERM) });
    const later = new Set();
    let read = 0;
    for (const day of range(48)) {
      process.env.TZ = "UTC";
      setDay(day);
      if (day >= 12 && day < 16) setWrongly(day);
      const sitting = sit(0.9);
      assertIsOneSitting(sitting);
      const readNow = sitting.sections.filter(({ isRead }) => isRead).length;
      assert.ok(readNow >= read);
      read = readNow;
      for (const section of sitting.sections) assert.ok(!(scheduleOf(section)?.due > sitting.today + 30));
      if (day >= 16) for (const { key } of sitting.questions) later.add(key);
    }
    assert.deepEqual([read, later.size], [20, 20]);
  });
}

test("a term's heavy use of the whole book fills under a tenth of the storage, and is restored whole", async (t) => {
  const questions = allQuestions();
  const labels = range(40).map((n) => `used the yearly rate in place of the monthly rate, in step ${n}`);
  chooseCourse(courseOf(27));
  for (const day of range(TERM)) {
    setDay(day);
    for (const n of range(30)) {
      const [{ id }, seed] = [questions[Math.floor(Math.random() * questions.length)], randomSeed()];
      records.replace("answer", id, { seed, fingerprint: "ad8dca55", typed: { answer: "12,345.67" }, language: "en" });
      answer(id, Math.random() < 0.7 ? RIGHT : wrong(labels[n]), { seed });
    }
    if (day % 3 === 0) records.replace("result", Date.now(), { handedInAt: Date.now(), earned: 7, outOf: 10, topics: range(10).map((n) => ({ id: `notebooks/chapter-${n}`, earned: 1, outOf: 1 })) });
  }
  const stored = Object.entries(localStorage).flat().join("").length;
  const text = progressFile.text("");
  t.diagnostic(`characters stored: ${stored}; bytes in the file: ${text.length}`);
  assert.ok(stored < 500_000 && text.length < 500_000);
  const before = outlook();
  localStorage.clear();
  assert.match(await progressFile.restore(new File([text], "progress.json")), /^Restored\./);
  assert.deepEqual(outlook(), before);
});
