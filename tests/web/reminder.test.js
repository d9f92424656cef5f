// Asking the browser to keep the reader's work, and what is said if it will not.
import assert from "node:assert/strict";
import { test } from "node:test";
import "./browser.js";
import { isDue, remindToSave } from "../../src/finseq_book/web/keeping/reminder.js";
import { progress } from "../../src/finseq_book/web/page/progress.js";

test("it is due at the first piece of work, and then ever more seldom", () => {
  const times = [0];
  for (let work = 0; work <= 130; work++) if (isDue(work, times.at(-1))) times.push(work);
  assert.deepEqual(times.slice(1), [1, 11, 22, 44, 84, 124]);
  assert.ok(isDue(1, 84), "a reader who has erased everything starts again");
});

test("the browser is asked once there is work, and the reader is told once of each refusal", async () => {
  const browser = { asked: 0, grants: false, persisted: async () => false, persist: async () => ++browser.asked && browser.grants };
  Object.defineProperty(globalThis, "navigator", { value: { storage: browser }, configurable: true });
  globalThis.Element = document.defaultView.Element;
  let comesIntoSight;
  globalThis.IntersectionObserver = class {
    constructor(onChange) {
      comesIntoSight = (target) => onChange([{ isIntersecting: true, target }]);
    }
    observe() {}
    disconnect() {}
  };
  document.body.innerHTML = '<article><section><div id="one"><input></div><div id="two"></div></section></article>';
  const reminder = () => document.querySelector(".finseq-reminder");
  let solved = 0;
  async function solve(count) {
    for (const last = solved + count; solved < last; solved++) {
      progress.noteMarking(`ch/${solved}`, { earned: 1, marks: [{ verdict: "right" }] }, false, 1);
    }
    await new Promise(setImmediate);
  }

  remindToSave("/book/");
  progress.noteHelp("ch/hinted", 0);
  await solve(0);
  assert.deepEqual([browser.asked, reminder()], [0, null]);

  document.querySelector("input").click();
  await solve(1);
  assert.equal(browser.asked, 1);
  assert.equal(reminder().previousElementSibling.id, "one");
  assert.match(reminder().textContent, /may delete it.*home screen/);
  document.querySelector("article").toggleAttribute("inert");
  comesIntoSight(reminder());
  assert.equal(localStorage.getItem("finseq-told /book/"), null, "under a lecture it has not been seen");
  document.querySelector("article").toggleAttribute("inert");
  comesIntoSight(reminder());
  assert.equal(localStorage.getItem("finseq-told /book/"), "1");
  reminder().querySelector('[data-action="not-now"]').click();
  await solve(9);
  assert.deepEqual([browser.asked, reminder()], [1, null]);

  await solve(1);
  assert.match(reminder().textContent, /more work/);
  reminder().querySelector('[data-action="not-now"]').click();
  browser.grants = true;
  browser.persisted = async () => browser.asked > 2;
  await solve(11);
  assert.deepEqual([browser.asked, reminder()], [3, null]);
});
