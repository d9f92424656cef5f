// The page for today's sitting, which gives way to the placement paper at #placement.
import { followCourse } from "../../page/course.js";
import { make, moveFocusTo } from "../../page/elements.js";
import { makeStorageNotice } from "../../page/progress.js";
import { storage } from "../../page/storage.js";
import { WORDS } from "../../page/words.js";
import { dueThisWeek } from "../assignment/due.js";
import { makePlacement } from "./placement_view.js";
import { makeDateForm, makePlan } from "./plan_view.js";
import { shownChapters } from "./sections.js";
import { discardSitting, keptSitting, outlook, todaysSitting } from "./sitting.js";
import { makeQuestions, makeReading } from "./sitting_view.js";

/** @import { Outlook } from "./sitting.js" */

/** @type {(place: HTMLElement, children: (Node | null)[]) => void} What is unchanged keeps its focus, and is not read out again. */
function update(place, children) {
  const fresh = make("div", {}, children);
  if (fresh.innerHTML !== place.innerHTML) place.replaceChildren(...fresh.childNodes);
}

/**
 * @param {() => Outlook} current
 * @param {() => void} onChange
 */
function makeToday(current, onChange) {
  const [plan, due, offer] = [make("div", { ariaLive: "polite" }), make("div", {}), make("p", {})];
  const [readingPlace, questionsPlace] = [make("div", {}), make("div", {})];
  const head = make("div", { className: "finseq-plan" }, plan, makeDateForm(current, onChange), offer);
  const element = make("div", { className: "finseq-sitting" }, head, due, readingPlace, questionsPlace);
  /** @type {ReturnType<typeof makeReading>} */
  let reading;
  /** @type {ReturnType<typeof makeQuestions>} */
  let questions;
  let [readingShown, questionsShown] = ["", ""];

  function sitAgain() {
    discardSitting("today");
    onChange();
    moveFocusTo(element);
  }

  /** @param {boolean} mayDraw */
  function refresh(mayDraw) {
    const sitting = mayDraw ? todaysSitting(current()) : keptSitting("today");
    update(plan, makePlan(current()));
    update(due, [dueThisWeek(current().course, Date.now())]);
    update(offer, [make("a", { href: "#placement" }, shownChapters().length ? WORDS.today.placement.review : WORDS.today.placement.offer)]);
    const states = [JSON.stringify([sitting?.sections, sitting?.plan]), JSON.stringify(sitting && [sitting.questions, !sitting.questions.length && sitting.at])];
    if (!sitting) for (const place of [readingPlace, questionsPlace]) place.replaceChildren();
    if (sitting && states[0] !== readingShown) readingPlace.replaceChildren((reading = makeReading(current, sitting, onChange)).element);
    if (sitting && states[1] !== questionsShown) questionsPlace.replaceChildren((questions = makeQuestions(sitting, onChange, sitAgain)).element);
    [readingShown, questionsShown] = states;
    if (!sitting) return;
    reading.refresh();
    questions.refresh(reading.isDone(), current());
  }

  return { element, refresh };
}

/** @param {HTMLElement} page */
export function start(page) {
  let standing = outlook();
  const notice = make("div", {});
  const views = { today: makeToday(() => standing, show), placement: makePlacement(() => standing, show) };

  /** @param {boolean} mayDraw */
  function show(mayDraw = true) {
    standing = outlook();
    const view = location.hash === "#placement" ? views.placement : views.today;
    if (!view.element.isConnected) page.replaceChildren(notice, view.element);
    page.parentElement?.classList.toggle("finseq-examining", view === views.placement);
    view.refresh(mayDraw);
    update(notice, [makeStorageNotice(storage.life())]);
  }

  addEventListener("hashchange", () => {
    show();
    if (["#placement", "#sitting"].includes(location.hash)) moveFocusTo(/** @type {HTMLElement} */ (page.lastElementChild));
  });
  // Another tab's change draws no sitting here: that would undo an erasing, and two tabs would answer each other.
  storage.watch(() => show(false));
  for (const type of ["focus", "pageshow"]) addEventListener(type, () => show());
  show();
  followCourse(() => show(document.hasFocus())); // the sidebar changes the course too
}
