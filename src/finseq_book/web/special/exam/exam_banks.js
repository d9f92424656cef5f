// The banks on the form that sets an exam: a button for each mock, and boxes for their topics.
import { banks, languageOf, makeBankTitle, makeLanguageNote } from "../../page/banks.js";
import { inFigures, make, makeButton } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { makeName } from "./exam_course.js";

/** @import { Bank, Topic } from "../../page/banks.js" */

/**
 * @param {Bank} bank
 * @param {() => void} prepare A head start, for when the reader nears the button.
 * @param {() => void} sit
 */
export function makeMockOffer(bank, prepare, sit) {
  const count = inFigures(bank.topics.reduce((sum, { inMock }) => sum + inMock, 0));
  const button = Object.assign(makeButton(`mock-${bank.name}`, WORDS.exam.mock.sit, sit), { onpointerenter: prepare, onfocus: prepare });
  const title = make("p", { className: "finseq-title", id: `mock-${bank.name}--title` }, makeBankTitle(bank), " ", makeLanguageNote(bank));
  button.setAttribute("aria-describedby", title.id);
  const terms = [WORDS.exam.mock.size({ count }), bank.minutes && WORDS.exam.mock.time({ minutes: inFigures(bank.minutes) })];
  return make(
    "div",
    { className: "finseq-asks finseq-mock" },
    title,
    make("p", {}, terms.filter(Boolean).join(" ")),
    make("div", { className: "finseq-buttons" }, button),
  );
}

/**
 * @param {(id: string) => boolean} wasAsked
 * @param {(topic: Topic) => boolean} isOnCourse
 */
export function makeTopicChooser(wasAsked, isOnCourse) {
  /** @type {HTMLInputElement[]} */
  const all = [];
  /** @type {(() => void)[]} */
  const followers = [];

  /** @param {Bank} bank */
  function makeBank(bank) {
    const boxes = bank.topics.map(({ id, exercises }) =>
      make("input", { type: "checkbox", name: "topic", value: id, checked: exercises.some((one) => wasAsked(one.id)) }),
    );
    all.push(...boxes);
    const isOn = bank.topics.some(isOnCourse);
    const name = makeName(make("span", {}, makeBankTitle(bank), " ", makeLanguageNote(bank)), isOn);
    if (boxes.length === 1) return make("div", { className: "finseq-bank" }, make("label", {}, boxes, name));

    const whole = make("input", { type: "checkbox", name: "bank", value: bank.name });
    function followTopics() {
      whole.checked = boxes.every(({ checked }) => checked);
      whole.indeterminate = !whole.checked && boxes.some(({ checked }) => checked);
    }
    whole.onchange = () => boxes.forEach((box) => (box.checked = whole.checked));
    followers.push(followTopics);
    followTopics();
    const topics = boxes.map((box, n) => {
      const topic = bank.topics[n];
      return make("label", {}, box, makeName(make("span", languageOf(bank), topic.title), !isOn || isOnCourse(topic)));
    });
    const list = make("div", { className: "finseq-chapters", onchange: followTopics }, topics);
    return make("div", { className: "finseq-bank" }, make("label", {}, whole, name), list);
  }

  const element = banks().length > 0 && make("fieldset", {}, make("legend", {}, WORDS.exam.banks), banks().map(makeBank));
  /** @type {() => string[]} */
  const ticked = () => all.filter(({ checked }) => checked).map(({ value }) => value);
  function tickCourse() {
    banks().flatMap(({ topics }) => topics).forEach((topic, n) => (all[n].checked = isOnCourse(topic)));
    for (const follow of followers) follow();
  }
  return { element, ticked, tickCourse };
}
