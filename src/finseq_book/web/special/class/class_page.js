// The class page: the teacher's file and the hand-ins go in, and the marks come out.
import { attempt } from "../../page/attempt.js";
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { BOOK } from "../../page/storage.js";
import { WORDS } from "../../page/words.js";
import { makeFileOpener, messageOf } from "../assignment/fields.js";
import { LARGEST_FILE, assignmentsOf, readTeachersFile } from "../assignment/formats.js";
import { LARGEST_ZIP, MOST_FILES, chosenIn, droppedIn, readAll, textOf } from "./dropped.js";
import { makeListPanel } from "./list_panel.js";
import { MarkedClass } from "./marked_class.js";
import { ask, eachMarked, paperOf } from "./python.js";
import { makeReport } from "./report.js";
import { idOf, makeAttention, makeMarksTable } from "./results.js";
import { RECORD, filesIn } from "./roll.js";
import { makeSaving } from "./saving.js";
import { Store } from "./store.js";
import { makeWorkDialog } from "./work_dialog.js";

/**
 * @import { TeachersFile } from "../assignment/formats.js"
 * @import { Given, Read } from "./dropped.js"
 * @import { Desk } from "./results.js"
 * @import { Marks } from "./roll.js"
 * @typedef {{teachers: TeachersFile, store: Store, marks: Map<string, Marks>}} Opened
 */

// The teacher's file opens every answer, so it lasts only as long as the tab.
const IN_TAB = `finseq-class ${BOOK}`;

/** @param {HTMLElement} page */
export function startClass(page) {
  const words = WORDS.class;
  /** @type {Opened | undefined} */
  let opened;
  /** @type {MarkedClass} */
  let marked;
  /** @type {Read[]} Those that came before the teacher's file. */
  let waiting = [];
  let queue = Promise.resolve();
  let latestRun = 0;

  /** @type {Desk} */
  const desk = {
    marked: () => marked,
    keep(entries) {
      opened?.store.write(entries);
      draw();
    },
    open: (row, file) => dialog.open(row, file),
    focusOn: (row) => form.contains(document.activeElement) || document.getElementById(idOf(row))?.focus(),
    withAnswers: () => saving.withAnswers(),
  };
  const [dialog, saving] = [makeWorkDialog(desk), makeSaving(desk.marked)];
  const listPanel = makeListPanel((list) => {
    opened?.store.write([["list", list]]);
    mark();
  });
  const [courseStatus, status] = [makeStatus(), makeStatus()];
  const notKept = make("p", { className: "finseq-notice", hidden: true }, words.notKept);
  const bar = make("progress", { max: 1, hidden: true, ariaLabel: words.files.progress });
  const menu = make("select", { name: "assignment", onchange: () => choose(menu.value) });
  const [attention, report] = [make("div", { className: "finseq-class-attention" }), make("div", {})];
  const table = make("div", { className: "finseq-table finseq-class-marks", role: "region", tabIndex: 0, ariaLabel: words.headings.marks });
  const [courseButton, courseInput] = makeFileOpener("course", "course", words.course.choose, ([file]) => inTurn(() => openFile(file)));
  /** @type {(files: File[]) => void} */
  const addChosen = (files) => inTurn(() => add(chosenIn(files)));

  /** @type {(name: string, ...children: unknown[]) => HTMLElement} */
  function makePart(name, ...children) {
    const part = make("div", {}, make("h2", {}, words.headings[name]), ...children);
    part.dataset.part = name;
    return part;
  }

  /** @type {(...buttons: unknown[]) => HTMLElement} */
  const makeButtons = (...buttons) => make("div", { className: "finseq-buttons" }, ...buttons);
  const chooser = make("label", { className: "finseq-class-points", hidden: true }, words.course.assignment, menu);
  const listPart = makePart("list", listPanel.element);
  const results = make(
    "div",
    { className: "finseq-class-results", hidden: true },
    makePart("attention", attention),
    makePart("marks", saving.element, make("p", { className: "finseq-class-aside" }, words.marksHelp), table),
    makePart("report", makeButtons(makeButton("print-report", words.report.print, () => print())), report),
  );
  const keeping = makePart(
    "keeping",
    make("p", {}, words.keeping.about),
    makeButtons(makeButton("remove-files", words.keeping.removeFiles, removeFiles), makeButton("forget", words.keeping.forget, forget)),
  );
  const dropZone = make(
    "div",
    { className: "finseq-class-drop" },
    make("p", {}, words.files.drop),
    makeButtons(
      makeFileOpener("hand-ins", "hand-ins", words.files.choose, addChosen, { multiple: true }),
      makeFileOpener("folder", "folder", words.files.folder, addChosen, { webkitdirectory: true }),
    ),
    make("p", { className: "finseq-class-aside" }, words.files.limits({ most: inFigures(MOST_FILES), megabytes: inFigures(LARGEST_ZIP / 1e6) })),
  );

  /** @param {() => Promise<unknown>} job Files are taken in the order in which they were given. */
  function inTurn(job) {
    queue = queue.then(async () => {
      await job().catch((error) => (status.textContent = messageOf(error)));
    });
  }

  /** @param {"empty" | "marking" | "ready"} state */
  function showState(state) {
    page.dataset.state = state;
    bar.hidden = state !== "marking";
    results.hidden = state !== "ready" || !(marked.rows.length || marked.setAside.length);
    chooser.hidden = listPart.hidden = keeping.hidden = !opened;
  }

  /** @param {File} [file] */
  async function openFile(file) {
    if (!file) return;
    if (file.size > LARGEST_FILE) courseStatus.textContent = WORDS.assignment.file.large;
    else await openCourse(await textOf(file).catch(() => ""));
  }

  /** @param {string} text */
  async function openCourse(text) {
    try {
      const teachers = readTeachersFile(text);
      if (!assignmentsOf(teachers.course).length) throw new Error(words.course.noAssignment);
      courseStatus.textContent = WORDS.starting;
      const { digest } = await ask("course", { secret: teachers.secret }, courseStatus);
      if (digest !== teachers.course.id) throw new Error(WORDS.assignment.file.damaged);
      const isSame = opened?.teachers.course.id === digest;
      const store = isSame && opened ? opened.store : await new Store(digest, () => (notKept.hidden = false)).load();
      opened = { teachers, store, marks: new Map() };
      if (!isSame) listPanel.clear();
    } catch (error) {
      courseStatus.textContent = messageOf(error);
      return;
    }
    attempt(() => sessionStorage.setItem(IN_TAB, text));
    courseStatus.textContent = words.course.opened({ title: opened.teachers.course.title });
    const options = assignmentsOf(opened.teachers.course).map(({ id, name, week }) => make("option", { value: id }, words.course.option({ week, name })));
    menu.replaceChildren(...options);
    menu.selectedIndex = Math.max(0, options.findIndex(({ value }) => value === opened?.store.records.get("assignment")));
    keepFiles(waiting.splice(0));
  }

  /** @param {Given[]} given */
  async function add(given) {
    if (!given.length) return;
    status.textContent = words.files.reading;
    const read = await readAll(given, status);
    if (opened) return keepFiles(read);
    // Only a loose file can be the teacher's: one in a zip or a folder is whatever a student handed in.
    const own = given.find(({ name, file }) => name === file.name && read.some((one) => one.name === name && one.refusal === "course"));
    waiting = [...waiting, ...read.filter(({ name }) => name !== own?.name)];
    status.textContent = words.files.waiting({ count: inFigures(waiting.length) });
    await openFile(own?.file);
  }

  /** @param {Read[]} read The page turns to the assignment that most of them are for. */
  function keepFiles(read) {
    if (!opened) return;
    const { course } = opened.teachers;
    /** @type {(id: string) => number} */
    const countFor = (id) => read.filter(({ handIn }) => handIn?.course.id === course.id && handIn.assignment.id === id).length;
    const isInUse = filesIn(opened.store.records).some(({ droppedIn }) => droppedIn === menu.value);
    // A stray file or two must not take the teacher away from the class that they are marking.
    const commonest = assignmentsOf(course).reduce((best, { id }) => (countFor(id) > Math.max(countFor(best), 2 * Number(isInUse)) ? id : best), menu.value);
    const drop = Date.now();
    const files = read.map((file, at) => ({ ...file, id: `${drop}-${String(at).padStart(6, "0")}`, droppedIn: commonest }));
    opened.store.write(files.map((file) => [RECORD.file(file.id), file]));
    choose(commonest);
  }

  /** @param {string} id */
  function choose(id) {
    menu.value = id;
    opened?.store.write([["assignment", id]]);
    saving.clear();
    mark();
  }

  // First every mark, with the commonest slips. The rarer ones are sought once the marks are on show.
  async function mark() {
    const [run, course] = [++latestRun, opened];
    const assignment = course && assignmentsOf(course.teachers.course).find(({ id }) => id === menu.value);
    if (!course || !assignment) return;
    const { teachers, store, marks } = course;
    bar.removeAttribute("value");
    status.textContent = words.files.progress;
    showState("marking");
    try {
      const paper = await paperOf(teachers.secret, assignment, status);
      const { works } = new MarkedClass(teachers, paper, store.records, marks);
      /** @type {(some: typeof works, questions: typeof paper.questions, isThorough: boolean) => Promise<boolean>} Whether it is still wanted. */
      const markEach = async (some, questions, isThorough) => {
        for await (const [at, reply] of eachMarked({ want: "marks", isThorough }, { ...paper, questions }, some.map(({ handIn }) => handIn))) {
          marks.set(some[at].id, { ...marks.get(some[at].id), ...reply });
          if (run !== latestRun) return false;
          if (!isThorough) bar.value = (at + 1) / some.length;
        }
        return run === latestRun;
      };
      if (!(await markEach(works.filter(({ id }) => !marks.has(id)), paper.questions, false))) return;
      marked = new MarkedClass(teachers, paper, store.records, marks);
      draw();
      report.ariaBusy = "true";
      showState("ready");
      status.textContent = results.hidden ? "" : words.files.done({ marked: inFigures(works.length), aside: inFigures(marked.setAside.length) });
      for (const question of paper.questions) {
        const puzzling = works.filter(({ id }) => marks.get(id)?.[question.id]?.mayHaveRareSlip);
        if (!(await markEach(puzzling, [question], true))) return;
        if (puzzling.length) report.replaceChildren(...makeReport(marked));
      }
      report.ariaBusy = null;
    } catch (error) {
      if (run !== latestRun) return;
      bar.hidden = true;
      status.replaceChildren(messageOf(error), " ", makeButton("retry", words.files.retry, mark));
    }
  }

  function draw() {
    marked = new MarkedClass(marked.teachers, marked.paper, marked.records, marked.marks);
    const focused = document.activeElement?.id;
    listPanel.show(marked.list, marked.works);
    attention.replaceChildren(...makeAttention(desk));
    table.replaceChildren(makeMarksTable(desk));
    report.replaceChildren(...makeReport(marked));
    // The control may be in a part that is shown only after this.
    if (focused) queueMicrotask(() => document.activeElement === document.body && document.getElementById(focused)?.focus());
  }

  function removeFiles() {
    if (!opened || !confirm(words.keeping.sureOfFiles)) return;
    const id = menu.value;
    const known = assignmentsOf(opened.teachers.course).map((one) => one.id);
    const files = filesIn(opened.store.records).filter(({ droppedIn, handIn }) => {
      const own = handIn?.course.id === opened?.teachers.course.id && known.find((one) => one === handIn?.assignment.id);
      return (own || droppedIn) === id;
    });
    opened.store.write(files.flatMap((file) => [RECORD.file(file.id), RECORD.owner(file)]).map((name) => [name, undefined]));
    mark();
  }

  function forget() {
    if (!opened || !confirm(words.keeping.sureOfAll)) return;
    opened.store.write([...opened.store.records.keys()].map((name) => [name, undefined]));
    attempt(() => sessionStorage.removeItem(IN_TAB));
    opened = undefined;
    latestRun++;
    for (const part of [attention, table, report, dialog.element, status]) part.replaceChildren();
    listPanel.show(undefined, []);
    listPanel.clear();
    courseStatus.textContent = words.keeping.forgotten;
    showState("empty");
    courseButton.focus();
  }

  // On the whole page, or a near miss would open the file in its place.
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const { dataTransfer: transfer, target } = event;
    if (!transfer?.files.length) return;
    event.preventDefault();
    const [first] = transfer.files;
    const part = target instanceof Element && transfer.files.length === 1 && target.closest("[data-part]")?.getAttribute("data-part");
    if (opened && (part === "list" || (transfer.files.length === 1 && /\.csv$/i.test(first.name)))) return listPanel.takeFile(first);
    if (part === "course") return inTurn(() => openFile(first));
    const given = droppedIn(transfer);
    inTurn(async () => add(await given));
  });

  const form = make(
    "div",
    { className: "finseq-asks" },
    makePart("course", make("p", {}, words.course.about), makeButtons(courseButton, courseInput), courseStatus, chooser),
    makePart("files", dropZone, bar, status, notKept),
    listPart,
    results,
    keeping,
  );
  page.replaceChildren(form, dialog.element);
  showState("empty");
  const inTab = attempt(() => sessionStorage.getItem(IN_TAB));
  if (inTab) inTurn(() => openCourse(inTab));
}
