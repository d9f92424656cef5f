// What version 1 kept, as version 2 reads it. The samples in tests/browser are never edited.
import assert from "node:assert/strict";
import { test } from "node:test";
import { DAY, RIGHT, START, answer, setDay, wrong } from "./student.js";
import { records } from "../../src/finseq_book/web/page/records.js";
import { storage } from "../../src/finseq_book/web/page/storage.js";
import { triesOf } from "../../src/finseq_book/web/page/tries.js";
import { progressFile } from "../../src/finseq_book/web/special/progress/progress_file.js";
import { outlook, todaysSitting } from "../../src/finseq_book/web/special/today/sitting.js";
import { read } from "./sources.js";

const ID = "c1/s1-a";
const sample = (name) => read(new URL(`../browser/${name}.json`, import.meta.url));
const store = (texts) => Object.entries(texts).forEach(([name, text]) => localStorage.setItem(`finseq-progress /book/ ${name}`, text));
const restore = (text) => progressFile.restore(new File([text], "progress.json"));
const resultsOf = (id) => triesOf(id).map(({ result }) => result);
const oldRelease = (id, fields) => store({ [`1 exercise ${id}`]: JSON.stringify({ state: "solved", solvedAt: 0, missedAt: 0, helpedSeeds: [], ...fields }) });

for (const version of [1, 2]) {
  test(`every stored record of version ${version} is read whole`, () => {
    const texts = JSON.parse(sample(`version_${version}/storage`));
    store(texts);
    for (const [name, text] of Object.entries(texts)) {
      const [, kind, ...id] = name.split(" ");
      assert.deepEqual(records.get(kind, id.join(" ")), JSON.parse(text), name);
    }
  });

  test(`a file of version ${version} is restored whole, even twice, and saved as version 2`, async () => {
    const text = sample(`version_${version}/file`);
    for (let n = 0; n < 2; n++) assert.match(await restore(text), /^Restored\./);
    assert.deepEqual(JSON.parse(progressFile.text("now")), { ...JSON.parse(text), version: 2, saved: "now" });
  });
}

test("a paper of version 1 is read whole, with its answers, notes and result", () => {
  const kept = {
    "paper last": { at: 5, drawnAt: 1, deadline: 0, handedInAt: 4, questions: [{ id: ID, seed: 3, fingerprint: "a" }], marks: { earned: 1, outOf: 1 }, mock: "fm" },
    "paper-answer 0": { at: 2, drawnAt: 1, typed: { answer: "7" } },
    "paper-note 0": { at: 2, drawnAt: 1, flagged: true, spent: 900 },
    "result 1": { at: 5, handedInAt: 4, earned: 1, outOf: 1, topics: [] },
  };
  for (const [name, record] of Object.entries(kept)) {
    store({ [`1 ${name}`]: JSON.stringify(record) });
    assert.deepEqual(records.get(...name.split(" ")), record);
  }
});

test("each exercise of version 1 gives the tries that it tells of, and nothing is rewritten", () => {
  store(JSON.parse(sample("version_1/storage")));
  const before = Object.entries(localStorage);
  const names = ["one_payment", "second_premium", "half_way", "rival_bank"];
  assert.deepEqual(names.map((name) => resultsOf(`09-guarantee-capital/${name}`)), [["wrong", "right"], ["helped"], ["wrong"], ["right", "wrong"]]);
  assert.deepEqual(Object.entries(localStorage), before);
});

test("work done under version 1 is not read again, and what was missed or is old comes first", () => {
  for (const chapter of ["c1", "c2", "c3"]) for (const n of [1, 2, 3, 4, 5]) oldRelease(`${chapter}/s${n}-a`, { solvedAt: START - (n === 1 ? 40 : 1) * DAY });
  oldRelease("c2/s4-b", { state: "tried" });
  const { sections, questions } = todaysSitting(outlook());
  assert.deepEqual(sections, ["c4#s1"]);
  for (const id of ["c2/s4-b", "c1/s1-b", "c2/s1-b", "c3/s1-b"]) assert.ok(questions.some((one) => one.id === id), id);
});

test("a tab of the old release and a tab of this one each find the other's work", () => {
  oldRelease(ID, { solvedAt: START - DAY });
  answer(ID, wrong());
  oldRelease(ID, { solvedAt: START + DAY });
  setDay(2);
  assert.deepEqual(resultsOf(ID), ["right", "wrong", "right"]);
  answer(ID, RIGHT);
  assert.deepEqual(resultsOf(ID), ["right", "wrong", "right", "right"]);
  assert.equal(JSON.parse(localStorage.getItem(`finseq-progress /book/ 1 exercise ${ID}`)).solvedAt, START + 2 * DAY);
});

test("what is erased stays erased", () => {
  oldRelease(ID, { solvedAt: START - DAY });
  answer(ID, wrong("a slip"));
  storage.names().forEach(storage.remove);
  assert.deepEqual([triesOf(ID), outlook().pace.left.length, localStorage.length], [[], 27 * 5, 0]);
});

test("the tries of two devices are joined in order", async () => {
  answer(ID, wrong());
  const file = progressFile.text("");
  localStorage.clear();
  setDay(1);
  answer(ID, RIGHT);
  await restore(file);
  assert.deepEqual(resultsOf(ID), ["wrong", "right"]);
});

test("all that a browser can store fits in one file, which restores it", async () => {
  for (let n = 0; n < 500; n++) records.replace("answer", `c1/code-${n}`, { seed: 0, fingerprint: "a", typed: { code: "€".repeat(10_000) } });
  const [kept, file] = [records.all("answer"), progressFile.text("")];
  localStorage.clear();
  assert.match(await restore(file), /^Restored\./);
  assert.deepEqual(records.all("answer"), kept);
});

test("a course picked on a new device keeps the file's exam date, its teacher's course and its placement", async () => {
  const course = { version: 1, id: "class", title: "A class" };
  records.replace("course", "chosen", { id: "class", examDate: "2027-06-01", course });
  records.replace("placement", "shown", { shown: [{ page: "c1", at: 1 }] });
  const file = progressFile.text("");
  localStorage.clear();
  setDay(1);
  records.replace("course", "chosen", { id: "fm" });
  records.replace("placement", "shown", { shown: [{ page: "c2", at: 2 }] });
  await restore(file);
  const chosen = records.get("course", "chosen");
  assert.deepEqual([chosen.id, chosen.examDate, chosen.course], ["fm", "2027-06-01", course]);
  assert.deepEqual(records.get("placement", "shown").shown.map(({ page }) => page).sort(), ["c1", "c2"]);
});

test("a history too long to be real is a damaged record", async () => {
  const file = JSON.parse(progressFile.text(""));
  const tries = Array.from({ length: 1001 }, (_, seed) => ({ at: 1, seed, result: "right" }));
  file.records.history = { [ID]: { tries, solvedAt: 0, missedAt: 0 } };
  assert.match(await restore(JSON.stringify(file)), /damaged records: 1 of 1/);
});
