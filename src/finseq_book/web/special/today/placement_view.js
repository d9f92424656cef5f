// The placement paper on the page: the chapters to try, their questions, and what is skipped.
import { catalogue } from "../../page/catalogue.js";
import { inFigures, make, makeButton, makeStatus, moveFocusTo } from "../../page/elements.js";
import { resultOf } from "../../page/tries.js";
import { WORDS } from "../../page/words.js";
import { MOST_CHAPTERS, askedOf, beginPlacement, chaptersToTest, notePlacement, undoPlacement } from "./placement.js";
import { makeQuestionList } from "./question_list.js";
import { shownChapters } from "./sections.js";
import { discardSitting, keptSitting } from "./sitting.js";

/**
 * @import { Chapter } from "../../page/course.js"
 * @import { Section } from "./sections.js"
 * @import { Sitting } from "./sitting.js"
 */

const TICKED_AT_FIRST = 4;

/** @type {(page: string) => string | undefined} */
const titleOf = (page) => catalogue().chapters.find((/** @type {Chapter} */ chapter) => chapter.page === page)?.title;

/** @type {(sections: Section[], onBegun: () => void) => HTMLElement} */
function makeChooser(sections, onBegun) {
  const words = WORDS.today.placement;
  const chapters = chaptersToTest(sections);
  if (!chapters.length) return make("p", {}, words.nothingLeft);
  const boxes = chapters.map(({ page }, n) => make("input", { type: "checkbox", name: "chapter", value: page, checked: n < TICKED_AT_FIRST }));
  const status = makeStatus();
  const most = inFigures(MOST_CHAPTERS);
  const begin = makeButton("begin-placement", words.begin, () => {
    const ticked = chapters.filter((_, n) => boxes[n].checked);
    if (!ticked.length || ticked.length > MOST_CHAPTERS) return void (status.textContent = ticked.length ? words.tooMany({ most }) : WORDS.exam.chooseAChapter);
    beginPlacement(sections, ticked);
    onBegun();
  });
  const list = make("div", { className: "finseq-chapters" }, boxes.map((box, n) => make("label", {}, box, chapters[n].title)));
  return make("div", { className: "finseq-setup" }, make("fieldset", {}, make("legend", {}, words.choose({ most })), list), make("div", { className: "finseq-buttons" }, begin), status);
}

/** @type {(paper: Sitting) => string} What the paper has found, without the chapters that it skips. */
function findingOf(paper) {
  const words = WORDS.today.placement;
  const answered = paper.questions.filter(({ result }) => result).length;
  if (answered < paper.questions.length) return WORDS.exam.list.count({ answered: inFigures(answered), all: inFigures(paper.questions.length) });
  const kept = [...new Set(paper.sections)].filter((page) => askedOf(paper, page).some(({ result }) => result !== "right"));
  return kept.length ? words.toRead({ chapters: kept.map(titleOf).join("; ") }) : words.allRight;
}

/** @param {() => void} onUndone */
function makeSkipped(onUndone) {
  const words = WORDS.today.placement;
  const pages = shownChapters().map(({ page }) => page).filter(titleOf);
  if (!pages.length) return [make("p", {}, words.noneSkipped)];
  /** @type {(action: string, words: string, isUndone: (page: string) => boolean) => HTMLElement} */
  const makeUndo = (action, name, isUndone) =>
    makeButton(action, name, () => {
      undoPlacement(isUndone);
      onUndone();
    });
  const lines = pages.map((page) => {
    const undo = makeUndo("undo-chapter", words.undo, (one) => one === page);
    undo.ariaLabel = `${words.undo}: ${titleOf(page)}`;
    return make("li", {}, titleOf(page), undo);
  });
  return [make("p", {}, words.skipped), make("ul", { className: "finseq-to-read" }, lines), pages.length > 1 && makeUndo("undo-placement", words.undoAll, () => true)].filter(Boolean);
}

/**
 * @param {() => import("./sitting.js").Outlook} current
 * @param {() => void} onChange
 */
export function makePlacement(current, onChange) {
  const words = WORDS.today.placement;
  const [heading, skippedHeading] = [make("h2", {}, words.title), make("h3", {}, words.skippedTitle)];
  const [paperPlace, skippedPlace, finding] = [make("div", {}), make("div", { ariaLive: "polite" }), make("p", { role: "status" })];
  /** @type {ReturnType<typeof makeQuestionList> | undefined} */
  let list;
  let [paperShown, skippedShown] = ["", ""];

  /** @param {HTMLElement} target */
  function moveOn(target) {
    onChange();
    moveFocusTo(target);
  }

  /** @param {Sitting} paper */
  function makePaper(paper) {
    list = makeQuestionList(paper.questions, {
      name: "placement",
      resultOf: ({ id }) => keptSitting("placement")?.questions.find((one) => one.id === id)?.result,
      noteMarking(asked, marking, helped) {
        const result = resultOf(marking, helped);
        if (result) notePlacement(asked, result);
      },
      noteGivingUp: (asked) => notePlacement(asked, "wrong"),
      onChange,
    });
    const again = makeButton("new-placement", words.another, () => {
      discardSitting("placement");
      moveOn(heading);
    });
    return make("div", {}, list.element, finding, again);
  }

  function refresh() {
    const [paper, { sections }] = [keptSitting("placement"), current()];
    const state = JSON.stringify(paper ? paper.questions.map(({ seed }) => seed) : chaptersToTest(sections).map(({ page }) => page));
    if (state !== paperShown) paperPlace.replaceChildren(paper ? makePaper(paper) : makeChooser(sections, () => moveOn(heading)));
    paperShown = state;
    if (paper) list?.refresh();
    if (paper && finding.textContent !== findingOf(paper)) finding.textContent = findingOf(paper);
    const skipped = JSON.stringify(shownChapters());
    if (skipped !== skippedShown) skippedPlace.replaceChildren(...makeSkipped(() => moveOn(skippedHeading)));
    skippedShown = skipped;
  }

  const back = make("p", {}, make("a", { href: "#sitting" }, words.back));
  return { element: make("div", { className: "finseq-placement" }, heading, make("p", {}, words.how), paperPlace, skippedHeading, skippedPlace, back), refresh };
}
