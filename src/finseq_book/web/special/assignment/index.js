// The assignment page: it opens a teacher's links, and shows a student their own copy of the work.
import { chooseCourse, currentCourse, teachersCourse } from "../../page/course.js";
import { make, makeButton, moveFocusTo } from "../../page/elements.js";
import { engine } from "../../page/engine.js";
import { makeStorageNotice } from "../../page/progress.js";
import { storage } from "../../page/storage.js";
import { WORDS } from "../../page/words.js";
import { assignmentsDue, dayOf, dueDay, inWords } from "./due.js";
import { labelled, makeBox, makeFileOpener, makeNotice, makeRow, messageOf, withData } from "./fields.js";
import { assignmentsOf, plainNumber, readHandIn, textOf } from "./formats.js";
import { answersOf, chooseStudent, currentStudent, issuedCourse, issuedCourses, keepCourse, keepKey, restoreHandIn } from "./kept_work.js";
import { readLink } from "./links.js";
import { askPython } from "./python.js";
import { StudentsSheet, makeEarlierWork } from "./sheet.js";
import { makeStudentForm, makeStudentLine } from "./student_form.js";

/**
 * @import { Course } from "../../page/course_format.js"
 * @import { Placed, Student } from "./formats.js"
 * @import { Issued, Solutions } from "./links.js"
 */

/** @type {(course: Course, wanted: string | null) => Placed | undefined} Or else the one that is most pressing. */
function assignmentToShow(course, wanted) {
  const all = assignmentsOf(course);
  const coming = all.find((one) => dueDay(course, one) >= dayOf(Date.now()));
  return all.find(({ id }) => id === wanted) ?? assignmentsDue(course, Date.now())[0] ?? coming ?? all.at(-1);
}

/** @type {(name: string, options: string[][], chosen: string, choose: (value: string) => void) => HTMLElement} Each option is a value and its words. */
function makeMenu(name, options, chosen, choose) {
  const menu = make("select", { onchange: () => choose(menu.value) }, options.map(([value, words]) => make("option", { value, selected: value === chosen }, words)));
  return withData(menu, { for: name });
}

class AssignmentPage {
  news = make("div", { role: "status" });
  head = make("div", { className: "finseq-form" });
  body = make("div", {});
  student = currentStudent();
  /** @type {Student | null} Whose name and number the form starts with. */
  lastStudent = null;
  /** @type {StudentsSheet | null} */
  sheet = null;
  wanted = new URLSearchParams(location.search).get("work");
  digest = [currentCourse(), teachersCourse()].find((course) => course && issuedCourse(course.id))?.id ?? "";

  /** @param {HTMLElement} panel */
  constructor(panel) {
    this.panel = panel;
    panel.replaceChildren(makeStorageNotice(storage.life()) ?? "", this.news, this.head, this.body, this.makeOpeners());
    storage.watch(() => this.followOtherTabs());
    addEventListener("hashchange", () => this.open(location.hash).then((wasLink) => wasLink && this.show()));
  }

  makeOpeners() {
    const words = WORDS.assignment.open;
    const box = makeBox("link", { autocapitalize: "off", spellcheck: false });
    /** @param {Event} event */
    const onsubmit = async (event) => {
      event.preventDefault();
      if (await this.open(box.value.replace(/%23/g, "#").replace(/^[^#]*/, ""))) this.show();
      else this.tell(words.noLink);
      box.value = "";
      moveFocusTo(this.news);
    };
    const reopen = makeFileOpener("open-hand-in", "hand-in-file", words.handIn, ([file]) => this.reopen(file));
    return make(
      "div",
      { className: "finseq-form finseq-openers" },
      make("h2", {}, words.title),
      make("form", { onsubmit }, makeRow(labelled(words.paste, box), Object.assign(makeButton("open-link", words.link, null), { type: "submit" }))),
      make("p", {}, words.elsewhere),
      makeRow(reopen),
    );
  }

  /** @param {string} words */
  tell(words) {
    this.news.replaceChildren(words && makeNotice(words));
  }

  /** @param {Course} course */
  follow(course) {
    this.digest = course.id;
    return chooseCourse(course);
  }

  /** @param {string | null} id It goes in the address, which the other language's page is given too. */
  want(id) {
    this.wanted = id;
    history.replaceState(null, "", location.pathname + (id ? `?work=${id}` : "") + location.hash);
  }

  /** @type {(hash: string) => Promise<boolean>} Whether it was a link of ours, sound or not. */
  async open(hash) {
    try {
      const { issued, solutions } = await readLink(hash);
      if (!issued && !solutions) return false;
      if (issued) this.openCourse(issued);
      if (solutions) await this.openSolutions(solutions);
      // Once it is kept, a reload must not choose the course again.
      if (storage.life() !== "page") history.replaceState(null, "", location.pathname + location.search);
    } catch (error) {
      this.tell(messageOf(error));
    }
    return true;
  }

  /** @param {Issued} issued */
  openCourse(issued) {
    const { course, news } = keepCourse(issued);
    this.follow(course);
    this.tell(WORDS.assignment.news[news]({ title: course.title }));
  }

  /** @param {Solutions} solutions */
  async openSolutions({ course: digest, assignment: id, key }) {
    const words = WORDS.assignment.solutions;
    this.tell(WORDS.starting);
    const { lock } = await askPython({ want: "lock", key }, /** @type {HTMLElement} */ (this.news.firstElementChild));
    keepKey(lock, key); // under its own lock, where a false key can displace no true one
    const course = issuedCourse(digest)?.course;
    if (!course) return this.tell(words.noCourse);
    const assignment = assignmentsOf(course).find((one) => one.id === id && one.lock === lock);
    if (!assignment) return this.tell(words.noFit);
    this.digest = digest;
    this.want(id);
    this.tell(words.open({ name: assignment.name }));
  }

  /** @param {File} file */
  async reopen(file) {
    const words = WORDS.assignment.open;
    try {
      const handIn = readHandIn(await textOf(file));
      restoreHandIn(handIn);
      this.student = handIn.student;
      this.want(handIn.assignment.id);
      const isKnown = issuedCourse(handIn.course.id) !== null;
      if (isKnown) this.digest = handIn.course.id;
      this.tell(isKnown ? words.restored({ name: handIn.student.name }) : words.needsLink({ title: handIn.course.title }));
      this.show();
    } catch (error) {
      this.tell(messageOf(error));
    }
    moveFocusTo(this.news);
  }

  followOtherTabs() {
    if (this.sheet && issuedCourse(this.digest)?.revised !== this.sheet.issued.revised) this.show();
    else this.sheet?.followKept();
  }

  /** @param {Student | null} student */
  setStudent(student) {
    [this.lastStudent, this.student] = [this.student, student];
    chooseStudent(student);
    this.tell("");
    this.show();
    if (this.sheet) moveFocusTo(this.sheet.heading);
    else this.head.querySelector("input")?.focus();
  }

  /** @type {(course: Course, shown?: Placed) => HTMLElement} */
  makeMenus(course, shown) {
    const words = WORDS.assignment;
    /** @type {(name: string, change: (value: string) => void) => (value: string) => void} */
    const thenShow = (name, change) => (value) => {
      change(value);
      this.tell("");
      this.show();
      this.head.querySelector(`[data-for="${name}"]`)?.focus();
    };
    const courses = issuedCourses().map((one) => [one.course.id, one.course.title]);
    const assignments = assignmentsOf(course).map((one) => [one.id, dueDay(course, one) ? `${one.name} (${inWords(dueDay(course, one))})` : one.name]);
    return makeRow(
      courses.length > 1 && labelled(words.course, makeMenu("course", courses, course.id, thenShow("course", (id) => (this.digest = id)))),
      shown && labelled(words.assignment, makeMenu("assignment", assignments, shown.id, thenShow("assignment", (id) => this.want(id)))),
    );
  }

  async show() {
    const { panel, student } = this;
    const issued = issuedCourse(this.digest);
    this.sheet = null;
    this.body.replaceChildren();
    panel.dataset.stage = "none";
    if (!issued) return this.head.replaceChildren(make("p", {}, WORDS.assignment.noCourse));
    const { course } = issued;
    const assignment = assignmentToShow(course, this.wanted);
    this.head.replaceChildren(make("h2", {}, course.title), this.makeMenus(course, assignment));
    if (!assignment) {
      this.body.append(...makeEarlierWork(answersOf(course.id, plainNumber(student?.number ?? ""))));
      return this.head.append(make("p", {}, WORDS.assignment.noneSet));
    }
    engine.start();
    panel.dataset.stage = student ? "loading" : "who";
    if (!student) return this.head.append(makeStudentForm(course.id, this.lastStudent, (one) => this.setStudent(one)));
    this.head.append(makeStudentLine(student, () => this.setStudent(null)));
    const sheet = (this.sheet = new StudentsSheet(issued, assignment, student));
    this.body.append(sheet.element);
    await sheet.show();
    if (sheet === this.sheet) panel.dataset.stage = "working";
  }
}

/** @param {HTMLElement} panel */
export async function start(panel) {
  const page = new AssignmentPage(panel);
  await page.open(location.hash);
  await page.show();
}
