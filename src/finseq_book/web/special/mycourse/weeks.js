// The weeks of a teacher's course, each a fold with its date, its chapters and its assignment.
import { catalogue } from "../../page/catalogue.js";
import { inFigures, make, makeButton } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { inWords } from "../assignment/due.js";
import { labelled, makeAside, makeBox, makeRow, withData } from "../assignment/fields.js";
import { inPoints } from "../assignment/points.js";
import { makeAssignmentForm } from "./assignment_form.js";
import { makeDateBox, makeFold, makeMovers, makeTextBox, wayOf } from "./controls.js";
import { moveChapter, moveWeek, newAssignment } from "./draft.js";

/**
 * @import { Chapter } from "../../page/course.js"
 * @import { CourseChapter, Week } from "../../page/course_format.js"
 * @import { Editor } from "./controls.js"
 */

const LONGEST_GOAL = 300;

/** @type {() => Chapter[]} */
const chapters = () => catalogue().chapters;
/** @type {(page: string) => string} */
const titleOf = (page) => chapters().find((chapter) => chapter.page === page)?.title ?? page;

/** @type {(editor: Editor, listed: CourseChapter) => HTMLElement | null} A subsection goes with its section. */
function makeSections(editor, listed) {
  const words = WORDS.mycourse.week;
  const { sections = {}, within = {} } = chapters().find(({ page }) => page === listed.page) ?? {};
  // A heading may have several anchors, which follow each other.
  /** @type {string[][]} */
  const headings = [];
  for (const anchor of Object.keys(sections)) {
    const last = headings.at(-1);
    if (last && sections[last[0]] === sections[anchor]) last.push(anchor);
    else headings.push([anchor]);
  }
  if (!headings.length) return null;
  /** @type {(anchors: string[]) => boolean} */
  const isSkipped = (anchors) => anchors.some((anchor) => listed.skip.includes(anchor));
  /** @type {(anchor: string) => boolean} */
  const isInSkipped = (anchor) => Object.hasOwn(within, anchor) && (listed.skip.includes(within[anchor]) || isInSkipped(within[anchor]));
  const summary = make("summary", {});
  const boxes = headings.map((anchors) => {
    const box = makeBox("section", { type: "checkbox", value: anchors[0] });
    box.onchange = () => {
      listed.skip = [...listed.skip.filter((anchor) => !anchors.includes(anchor)), ...(box.checked ? [] : anchors)];
      showSkipped();
      editor.changed();
    };
    return box;
  });

  function showSkipped() {
    boxes.forEach((box, n) => {
      box.disabled = isInSkipped(box.value);
      box.checked = !box.disabled && !isSkipped(headings[n]);
    });
    const count = boxes.filter(({ checked }) => !checked).length;
    summary.textContent = count ? words.someSections({ count: inFigures(count) }) : words.allSections;
  }

  showSkipped();
  return makeFold(editor, listed, summary, () =>
    boxes.map((box) => make("label", { className: Object.hasOwn(within, box.value) ? "finseq-option finseq-within" : "finseq-option" }, box, sections[box.value])),
  );
}

/** @type {(editor: Editor, n: number) => HTMLElement[]} */
function makeChapters(editor, n) {
  const words = WORDS.mycourse;
  const { weeks } = editor.draft.course;
  const own = weeks[n].chapters;
  const rows = own.map((listed, at) => {
    const name = titleOf(listed.page);
    /** @param {number} by */
    function move(by) {
      const to = own[at + by] ? n : n + by;
      editor.open.add(weeks[to]);
      editor.rearrange(words.week.movedTo({ name, week: to + 1 }), () => moveChapter(weeks, n, at, by), `${to} ${listed.page} ${wayOf(by)}`);
    }
    const remove = () => editor.rearrange(words.removed({ name }), () => own.splice(at, 1));
    const ends = { isFirst: n === 0 && at === 0, isLast: n === weeks.length - 1 && at === own.length - 1 };
    const row = makeRow(make("span", {}, name), makeMovers(name, `${n} ${listed.page}`, { ...ends, move, remove }));
    return withData(make("li", {}, row, makeSections(editor, listed)), { page: listed.page });
  });
  const others = chapters().filter(({ page }) => !own.some((listed) => listed.page === page));
  const unused = others.find(({ page }) => !weeks.some((week) => week.chapters.some((listed) => listed.page === page)));
  const menu = withData(make("select", {}, others.map(({ page, title }) => make("option", { value: page, selected: page === unused?.page }, title))), { for: "chapter" });
  const add = () => editor.rearrange(words.added({ name: titleOf(menu.value) }), () => own.push({ page: menu.value, skip: [] }), `${n} add`);
  const adder = makeRow(labelled(words.week.another, menu), withData(makeButton("add-chapter", words.week.addChapter, add), { key: `${n} add` }));
  adder.hidden = !others.length;
  return [make("ol", { className: "finseq-listed" }, rows), adder];
}

/** @type {(editor: Editor, week: Week, n: number) => HTMLElement[]} */
function makeWork(editor, week, n) {
  if (week.assignment) return makeAssignmentForm(editor, week, n + 1);
  const words = WORDS.mycourse.week;
  function add() {
    const assignment = newAssignment();
    editor.open.add(assignment);
    editor.rearrange(WORDS.mycourse.added({ name: WORDS.assignment.ofWeek({ week: n + 1 }) }), () => (week.assignment = assignment), assignment.id);
  }
  return [makeRow(makeButton("add-assignment", words.addAssignment, add))];
}

/** @type {(week: Week, n: number) => (HTMLElement | string)[]} */
export function outlineOf({ date, chapters: listed, assignment }, n) {
  const words = WORDS.mycourse.week;
  const work = assignment && words.exercises({ count: inFigures(assignment.exercises.length), points: inPoints(assignment.exercises) });
  return [
    make("strong", {}, words.name({ week: n + 1 })),
    make("span", {}, listed.map(({ page }) => titleOf(page)).join(" · ") || words.noChapter),
    make("small", {}, [date && inWords(date), work].filter(Boolean).join(" · ")),
  ];
}

/** @type {(editor: Editor, week: Week, n: number) => HTMLElement} */
export function makeWeek(editor, week, n) {
  const words = WORDS.mycourse;
  const { weeks } = editor.draft.course;
  const name = words.week.name({ week: n + 1 });
  /** @type {(field: "date" | "goal") => (text: string) => void} */
  const setter = (field) => (text) => {
    week[field] = text || undefined;
    editor.changed();
  };
  const movers = makeMovers(name, `week ${n}`, {
    isFirst: n === 0,
    isLast: n === weeks.length - 1,
    move: (by) => editor.rearrange(words.week.nowIs({ name, week: n + by + 1 }), () => moveWeek(weeks, n, by), `week ${n + by} ${wayOf(by)}`),
    remove: () => editor.rearrange(words.removed({ name }), () => weeks.splice(n, 1)),
  });
  const fold = makeFold(editor, week, withData(make("summary", {}, outlineOf(week, n)), { key: `week ${n}` }), () => [
    makeRow(labelled(words.week.date, makeDateBox("date", week.date, setter("date"))), labelled(words.week.goal, makeTextBox("goal", week.goal ?? "", LONGEST_GOAL, setter("goal")))),
    make("h3", {}, words.week.chapters),
    makeChapters(editor, n),
    make("h3", {}, WORDS.assignment.assignment),
    !week.assignment && makeAside(words.week.noAssignment),
    makeWork(editor, week, n),
  ]);
  fold.className = "finseq-week";
  return make("li", {}, fold, movers);
}
