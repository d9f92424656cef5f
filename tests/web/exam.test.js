import assert from "node:assert/strict";
import { beforeEach, describe, test } from "node:test";
import "./browser.js";
import { makeClock } from "../../src/finseq_book/web/special/exam/exam_clock.js";
import { chooseQuestions } from "../../src/finseq_book/web/special/exam/exam_drawing.js";
import { examPaper } from "../../src/finseq_book/web/special/exam/exam_paper.js";
import { totalInWords, totalOf } from "../../src/finseq_book/web/special/exam/exam_result.js";

const MINUTE = 60_000;
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

describe("drawing a paper", () => {
  const A_CHAPTER = [
    ...times(4, () => "number routine"),
    ...times(2, () => ["number warm-up", "choice warm-up"]).flat(),
    ...["sequence hard", "choice routine", "parts exam", "parts hard"],
  ].map((text) => text.split(" "));

  beforeEach(({ mock }) => {
    let luck = 1;
    mock.method(Math, "random", () => (luck = (luck * 48271) % 2147483647) / 2147483647);
  });

  function papers(chapters, length) {
    const exercises = times(chapters, (chapter) => A_CHAPTER.map(([kind, level], n) => ({ id: `${chapter}/${n}`, chapter, kind, level })));
    return times(40, () => chooseQuestions(exercises.flat(), length));
  }

  function tally(paper, field) {
    const counts = new Map();
    for (const { [field]: value } of paper) counts.set(value, (counts.get(value) ?? 0) + 1);
    return counts;
  }

  for (const [chapters, length] of [[1, 5], [3, 3], [8, 5], [4, 10]]) {
    test(`${length} questions from ${chapters} chapters are spread and mixed`, () => {
      const drawn = papers(chapters, length);
      for (const paper of drawn) {
        const [ids, spread, kinds, levels] = ["id", "chapter", "kind", "level"].map((field) => tally(paper, field));
        assert.deepEqual([paper.length, ids.size, spread.size], [length, length, Math.min(chapters, length)]);
        assert.ok(Math.max(...spread.values()) - Math.min(...spread.values()) <= 1);
        assert.ok(kinds.size >= Math.min(3, length - 1));
        assert.ok((levels.get("warm-up") ?? 0) <= Math.floor(length / 5));
        assert.equal(paper.at(-1).kind, "parts");
        assert.ok(kinds.get("parts") <= 2);
      }
      assert.ok(new Set(drawn.map((paper) => String(paper.map(({ id }) => id).sort()))).size > 10);
    });
  }

  test("a very short paper has no long problem", () => {
    assert.ok(papers(2, 2).flat().every(({ kind }) => kind !== "parts"));
  });

  test("too few exercises make a shorter paper", () => {
    assert.ok(papers(1, 15).every(({ length }) => length === A_CHAPTER.length));
  });
});

describe("time", () => {
  const START = 1_800_000_000_000;
  const QUESTIONS = [{ id: "04-loans/payment", seed: 1, fingerprint: "a" }];
  const stopTime = ({ timers }) => timers.enable({ apis: ["Date", "setInterval"], now: START }) ?? timers;

  test("the clock counts down, warns at five minutes, and calls time at zero", ({ mock }) => {
    const [timers, onZero] = [stopTime(mock), mock.fn()];
    const [clock, , warning] = makeClock(() => START + 6 * MINUTE, onZero);
    document.body.append(clock);
    timers.tick(59_000);
    assert.deepEqual([clock.textContent, warning.textContent], ["Time left: 5:01", ""]);
    timers.tick(1000);
    assert.match(warning.textContent, /five minutes/);
    timers.tick(5 * MINUTE - 1000);
    assert.deepEqual([clock.textContent, onZero.mock.callCount()], ["Time left: 0:01", 0]);
    timers.tick(1000);
    assert.equal(clock.textContent, "Time left: 0:00");
    assert.ok(onZero.mock.callCount());
  });

  test("more time can be asked for again and again, until the paper has closed", ({ mock }) => {
    const [timers, onZero] = [stopTime(mock), mock.fn()];
    examPaper.begin(QUESTIONS, 15);
    const paper = examPaper.current();
    const [clock, more, status] = makeClock(() => examPaper.deadlineOf(paper), onZero, (minutes) => examPaper.extend(paper, minutes));
    document.body.append(clock);
    for (let time = 0; time < 2; time++) {
      timers.tick(examPaper.current().deadline - Date.now() - MINUTE);
      assert.match(status.textContent, /press “\+10 minutes”/);
      more.click();
      assert.equal(clock.textContent, "Time left: 11:00");
      assert.match(status.textContent, /^10 minutes added/);
    }
    assert.ok(examPaper.isOpen(paper) && !onZero.mock.callCount());
    timers.tick(11 * MINUTE);
    more.click();
    assert.equal(examPaper.asItStands().handedInAt, START + 35 * MINUTE);
  });

  test("a clock that has left the page calls nothing", ({ mock }) => {
    const [timers, onZero] = [stopTime(mock), mock.fn()];
    makeClock(() => START + 1000, onZero);
    timers.tick(2000);
    assert.equal(onZero.mock.callCount(), 0);
  });

  test("a paper found after its deadline was handed in at that deadline", ({ mock }) => {
    const timers = stopTime(mock);
    examPaper.begin(QUESTIONS, 15);
    timers.tick(15 * MINUTE - 1);
    assert.ok(examPaper.isOpen(examPaper.asItStands()));
    timers.tick(60 * MINUTE);
    assert.equal(examPaper.asItStands().handedInAt, START + 15 * MINUTE);
  });

  test("a paper with no clock stays open, and a new one has none of its answers", ({ mock }) => {
    const timers = stopTime(mock);
    examPaper.begin(QUESTIONS, 0);
    timers.tick(10_000 * MINUTE);
    const first = examPaper.asItStands();
    assert.ok(examPaper.isOpen(first));
    examPaper.begin(QUESTIONS, 0);
    examPaper.keep(first, 0, { typed: { answer: "1" } }); // as a tab that has slept would
    assert.ok(!examPaper.isOpen(first));
    assert.deepEqual(examPaper.answerFor(examPaper.current(), 0).typed, {});
  });
});

test("the total is the sum of the marks, and is also told out of 10", () => {
  const total = totalOf([{ earned: 1, outOf: 1 }, { earned: 3, outOf: 5 }]);
  assert.equal(totalInWords(total), "Marks: 4 of 6, which is 6.7 out of 10");
});
