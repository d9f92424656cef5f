// The page on which a teacher makes a course, and sets its assignments.
import { catalogue } from "../../page/catalogue.js";
import { ourCourses, readCourse } from "../../page/course.js";
import { make, makeButton, moveFocusTo } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { daysAfter } from "../assignment/due.js";
import { labelled, makeAside, makeFileOpener, makeNotice, makeRow, messageOf, withData } from "../assignment/fields.js";
import { LONGEST_NAME, readTeachersFile, textOf } from "../assignment/formats.js";
import { makeDateBox, makeTextBox } from "./controls.js";
import { DRAFT_KEY, MOST_WEEKS, dateWeeks, keepDraft, keptDraft, newDraft, revise } from "./draft.js";
import { makeSharing } from "./sharing.js";
import { makeWeek, outlineOf } from "./weeks.js";

/**
 * @import { Course, Week } from "../../page/course_format.js"
 * @import { Draft } from "./draft.js"
 */

class CourseEditor {
  /** @type {Set<object>} */
  open = new Set();
  weeks = make("ol", { className: "finseq-weeks" });
  news = make("div", { className: "finseq-last-change", role: "status" });
  notKept = Object.assign(makeNotice(WORDS.mycourse.notKept), { hidden: true });

  /** @param {Draft} draft */
  constructor(draft) {
    const words = WORDS.mycourse;
    const { course } = (this.draft = draft);
    this.sharing = makeSharing(this);
    const title = makeTextBox("title", course.title, LONGEST_NAME, (text) => this.change(() => (course.title = text || words.untitled)));
    const exam = makeDateBox("exam", course.examDate, (day) => this.change(() => (course.examDate = day || undefined)));
    this.start = makeDateBox("start", "", (day) => {
      this.change(() => dateWeeks(course.weeks, day));
      this.showWeeks();
    });
    this.adder = withData(makeButton("add-week", words.addWeek, () => this.addWeek()), { key: "add week" });
    this.heading = make("h2", {}, words.theCourse);
    this.element = make(
      "div",
      {},
      this.heading,
      this.notKept,
      makeRow(labelled(words.title, title)),
      makeRow(labelled(words.start, this.start), labelled(words.exam, exam)),
      makeAside(words.startAdvice),
      make("h2", {}, words.weeks),
      make("p", {}, words.weeksAdvice),
      this.weeks,
      makeRow(this.adder),
      this.news,
      this.sharing.element,
    );
    this.showWeeks();
    this.showOutlines();
    this.sharing.show();
  }

  showWeeks() {
    const { weeks } = this.draft.course;
    this.weeks.replaceChildren(...weeks.map((week, n) => makeWeek(this, week, n)));
    this.adder.disabled = weeks.length >= MOST_WEEKS;
  }

  showOutlines() {
    const { weeks } = this.draft.course;
    if (document.activeElement !== this.start) this.start.value = weeks[0]?.date ?? "";
    this.weeks.querySelectorAll(".finseq-week > summary").forEach((/** @type {HTMLElement} */ summary, /** @type {number} */ n) => {
      if (weeks[n]) summary.replaceChildren(...outlineOf(weeks[n], n));
    });
  }

  keep() {
    this.notKept.hidden = keepDraft(this.draft);
  }

  // Python may answer for a draft that another has replaced.
  changed = () => {
    if (!this.element.isConnected) return;
    revise(this.draft);
    this.keep();
    this.news.replaceChildren(); // its Undo would undo this too
    this.showOutlines();
    this.sharing.show();
  };

  /** @param {() => void} change */
  change(change) {
    change();
    this.changed();
  }

  /** @type {(said: string, change: () => void, focus?: string) => void} `focus` is a control's `data-key`. */
  rearrange(said, change, focus) {
    const { course } = this.draft;
    const before = structuredClone(course.weeks);
    const wereOpen = before.filter((_, n) => this.open.has(course.weeks[n]));
    this.change(change);
    this.showWeeks();
    const undo = makeButton("undo", WORDS.mycourse.undo, () => {
      for (const week of wereOpen) this.open.add(week);
      this.rearrange(WORDS.mycourse.undone, () => (course.weeks = before));
    });
    this.news.replaceChildren(make("span", {}, said), undo);
    /** @type {HTMLButtonElement | undefined} */
    const control = [...this.element.querySelectorAll("[data-key]")].find(({ dataset }) => dataset.key === focus);
    const neighbour = control?.disabled && control.parentElement?.querySelector("button:enabled");
    (neighbour || control || undo).focus();
  }

  addWeek() {
    const { weeks } = this.draft.course;
    const last = weeks.at(-1)?.date;
    /** @type {Week} */
    const week = { chapters: [], ...(last && { date: daysAfter(last, 7) }) };
    this.open.add(week);
    this.rearrange(WORDS.mycourse.added({ name: WORDS.mycourse.week.name({ week: weeks.length + 1 }) }), () => weeks.push(week), `week ${weeks.length}`);
  }
}

/** @param {HTMLElement} panel */
export function start(panel) {
  const words = WORDS.mycourse.begin;
  const news = make("div", { role: "status" });
  /** @type {CourseEditor | null} */
  let editor = null;

  /** @param {Draft | null} draft */
  function show(draft) {
    editor = draft && new CourseEditor(draft);
    panel.dataset.stage = editor ? "editing" : "starting";
    const starters = make("div", {}, make("h2", {}, editor ? words.another : words.title), makeStarters(), news);
    panel.replaceChildren(make("div", { className: "finseq-form" }, editor?.element, starters));
  }

  const mayReplace = () => !editor || editor.draft.saved === editor.draft.revised || confirm(words.unsaved({ title: editor.draft.course.title }));

  /** @param {Draft | null} draft */
  function replace(draft) {
    news.replaceChildren();
    show(draft);
    if (editor) editor.keep();
    else keepDraft(null);
    moveFocusTo(editor?.heading ?? panel.querySelector("h2"));
  }

  /** @param {File} file */
  async function openFile(file) {
    try {
      const opened = readTeachersFile(await textOf(file));
      const draft = { ...opened, saved: opened.revised };
      const here = editor?.draft;
      if (here?.secret === draft.secret && here.revised > draft.revised) {
        if (!confirm(words.older)) return;
        draft.revised = here.revised;
        revise(draft); // or the class would keep the later link
      } else if (!mayReplace()) return;
      replace(draft);
    } catch (error) {
      news.replaceChildren(makeNotice(messageOf(error)));
    }
  }

  function makeStarters() {
    /** @type {(value: string, title: string, weeks: Week[], base?: Course) => HTMLElement} */
    const starter = (value, title, weeks, base) =>
      Object.assign(makeButton("start-from", title, () => mayReplace() && replace(newDraft(base ? title : WORDS.mycourse.untitled, weeks, base))), { value });
    const wholeBook = catalogue().chapters.map((/** @type {{page: string}} */ { page }) => ({ chapters: [{ page, skip: [] }] }));
    const forget = () => confirm(words.confirmForget) && replace(null);
    return [
      make("p", {}, words.from),
      makeRow(ourCourses().map(readCourse).map((course) => starter(course.id, course.title, course.weeks, course)), starter("book", words.wholeBook, wholeBook), starter("empty", words.empty, [{ chapters: [] }])),
      make("p", {}, words.reopen),
      makeRow(makeFileOpener("open-course", "course-file", words.open, ([file]) => openFile(file)), editor && makeButton("forget-course", words.forget, forget)),
    ];
  }

  addEventListener("storage", ({ key }) => key === DRAFT_KEY && show(keptDraft()));
  addEventListener("pageshow", ({ persisted }) => persisted && keptDraft() && show(keptDraft()));
  show(keptDraft());
}
