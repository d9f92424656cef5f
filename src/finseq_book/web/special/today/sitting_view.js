// One sitting on the page: what to read, what to answer, and its end.
import { linkToSection } from "../../page/catalogue.js";
import { inFigures, make, makeButton } from "../../page/elements.js";
import { progress } from "../../page/progress.js";
import { WORDS } from "../../page/words.js";
import { linkToPage } from "./plan_view.js";
import { makeQuestionList } from "./question_list.js";
import { markRead } from "./sections.js";
import { resultToday } from "./sitting.js";

/**
 * @import { Section } from "./sections.js"
 * @import { Outlook, Sitting } from "./sitting.js"
 */

/**
 * @param {Section} section
 * @param {() => void} onChange
 */
function makeReadingLine(section, onChange) {
  const { chapter, anchors, key } = section;
  const box = make("input", { type: "checkbox", name: "read", value: key });
  box.onchange = () => {
    markRead(section, box.checked);
    onChange();
  };
  const link = Object.assign(linkToSection(chapter, anchors[0]), { id: `read-${key}` });
  box.setAttribute("aria-describedby", link.id);
  const last = anchors.length > 1 && make("small", {}, WORDS.today.readTo({ section: chapter.sections?.[anchors[anchors.length - 1]] }));
  return { key, box, element: make("li", {}, make("div", {}, link, last), make("label", {}, box, WORDS.today.haveRead)) };
}

/**
 * @param {() => Outlook} current
 * @param {Sitting} sitting
 * @param {() => void} onChange
 */
export function makeReading(current, sitting, onChange) {
  const inSitting = () => current().sections.filter(({ key }) => sitting.sections.includes(key));
  const lines = inSitting().map((section) => makeReadingLine(section, onChange));
  const chapter = inSitting().at(-1)?.chapter;
  const restOfChapter = () => current().pace.left.filter((section) => section.chapter === chapter);
  const whole = makeButton("read-chapter", WORDS.today.haveReadChapter({ chapter: chapter?.title }), () => {
    for (const section of restOfChapter()) markRead(section, true);
    lines[lines.length - 1].box.focus();
    onChange();
  });
  const list = make("ul", { className: "finseq-to-read" }, lines.map(({ element }) => element));

  function refresh() {
    for (const { key, box } of lines) box.checked = inSitting().some((section) => section.key === key && section.isRead);
    whole.hidden = restOfChapter().every(({ key }) => sitting.sections.includes(key));
  }

  const why = lines.length > current().pace.perSitting && current().sections[0].chapter === inSitting()[0].chapter && make("p", {}, WORDS.today.moreAtFirst);
  const element = make("div", {}, lines.length > 0 && [make("h2", {}, WORDS.today.read), why, list, whole]);
  return { element, refresh, isDone: () => inSitting().every(({ isRead }) => isRead) };
}

/**
 * @param {Sitting} sitting
 * @param {() => void} onChange
 * @param {() => void} sitAgain
 */
export function makeQuestions(sitting, onChange, sitAgain) {
  const words = WORDS.today;
  const list = makeQuestionList(sitting.questions, {
    name: "today",
    resultOf: resultToday,
    noteMarking: ({ id, seed }, marking, helped) => progress.noteCheck(id, marking, { seed, helped, typedAt: Infinity }),
    noteGivingUp: ({ id, seed }) => progress.noteGivingUp(id, seed),
    onChange,
  });
  const end = make("div", { className: "finseq-sitting-end", role: "status" });

  /**
   * @param {boolean} isReadingDone
   * @param {Outlook} outlook
   */
  function refresh(isReadingDone, { pace: { isLastSitting } }) {
    list.refresh();
    const results = list.standing().map(resultToday);
    const [done, all] = [results.filter(Boolean).length, results.length];
    const state = `${done} ${all} ${isReadingDone} ${isLastSitting}`;
    if (end.dataset.shown === state) return;
    end.dataset.shown = state;
    end.toggleAttribute("data-done", done === all && isReadingDone);
    if (done < all) return end.replaceChildren(make("p", {}, WORDS.exam.list.count({ answered: inFigures(done), all: inFigures(all) })));
    const right = results.filter((result) => result === "right").length;
    const links = [linkToPage("progress", words.seeProgress), linkToPage("exam", words.sitExam)];
    end.replaceChildren(
      make("p", { className: "finseq-total" }, isReadingDone ? words.end : words.readingLeft),
      make("p", {}, all > 0 && words.score({ right: inFigures(right), all: inFigures(all) }), " ", !isLastSitting && [right < all && words.missesReturn, " ", words.comeBack]),
      make("div", { className: "finseq-buttons" }, links, isReadingDone && makeButton("another-sitting", words.another, sitAgain)),
    );
  }

  const head = sitting.questions.length > 0 && [make("h2", {}, words.answer), make("p", {}, words.howToAnswer)];
  return { element: make("div", {}, head, list.element, end), refresh };
}
