// One assignment of one class, as it stands: all that the page's tables, report and files are made from.
import { WORDS } from "../../page/words.js";
import { plainNumber } from "../assignment/formats.js";
import { RECORD, filesIn, fullMarks, scoreOf, sortFiles, studentsOf } from "./roll.js";

/**
 * @import { TeachersFile } from "../assignment/formats.js"
 * @import { Paper } from "./python.js"
 * @import { ClassList, Marks, Question, Score, Student, Work } from "./roll.js"
 * @typedef {Student & Score} Row
 */

export class MarkedClass {
  /**
   * @param {TeachersFile} teachers
   * @param {Paper} paper
   * @param {Map<string, any>} records
   * @param {Map<string, Marks>} marks By file.
   */
  constructor(teachers, paper, records, marks) {
    this.teachers = teachers;
    this.paper = paper;
    this.records = records;
    this.marks = marks;
    this.outOf = fullMarks(paper.questions);
    /** @type {ClassList | undefined} */
    this.list = records.get("list");
    const { works, setAside } = sortFiles(filesIn(records), teachers, paper.assignment);
    this.works = works;
    this.setAside = setAside;
    this.rows = studentsOf(works, records, paper.assignment).map((student) => this.scored(student));
  }

  /** @type {(student: Student, file?: Work) => Row} With `file`, as it would be if that one counted. */
  scored(student, file = student.file) {
    const changes = this.records.get(RECORD.changes(this.paper.assignment, student.key)) ?? {};
    const score = scoreOf({ ...student, file }, this.marksOf(file), this.paper.questions, changes, this.teachers.revised);
    if (this.list && !student.listed) score.notes.unshift(WORDS.class.notes.unlisted);
    return { ...student, file, ...score };
  }

  /**
   * The records that count a file for `owner`, or with "" for the number that it gives.
   * The marks that were changed go with it, unless they could be taken for another file's.
   * @type {(from: Student, file: Work, owner: string) => [string, any][]}
   */
  moving(from, file, owner) {
    const key = owner || plainNumber(file.handIn.student.number);
    const [before, after] = [from.key, key].map((one) => RECORD.changes(this.paper.assignment, one));
    /** @type {[string, any][]} */
    const entries = [[RECORD.owner(file), owner || undefined]];
    const isAlone = from.files.length === 1 && !this.rows.some((row) => row.key === key && row.files.length);
    if (isAlone && this.records.has(before)) entries.push([after, { ...this.records.get(after), ...this.records.get(before) }], [before, undefined]);
    return entries;
  }

  /** @type {(file?: Work) => Marks} */
  marksOf(file) {
    return (file && this.marks.get(file.id)) ?? {};
  }
}

/** @type {(question: Question) => string} */
export const titleOf = ({ position, exercise, id }) => `${position}. ${exercise?.title ?? id}`;
