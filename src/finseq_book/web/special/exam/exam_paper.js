// The exam paper that this browser keeps: its questions, its deadline, its answers and its flags.
import { isSameRecord } from "../../page/answers.js";
import { records } from "../../page/records.js";

export const examPaper = (() => {
  const current = () => records.get("paper", "last");

  function discard() {
    records.remove("paper", "last");
    for (const kind of ["paper-answer", "paper-note"]) for (const [position] of records.all(kind)) records.remove(kind, position);
  }

  // `mock` names the bank, if this is its mock exam.
  function begin(questions, minutes, mock) {
    discard();
    const drawnAt = Date.now();
    const deadline = minutes ? drawnAt + minutes * 60_000 : 0;
    records.replace("paper", "last", { drawnAt, deadline, handedInAt: 0, questions, mock });
  }

  const isOverdue = ({ deadline }) => deadline > 0 && Date.now() >= deadline;

  function handIn() {
    const paper = current();
    if (!paper || paper.handedInAt) return;
    records.replace("paper", "last", { ...paper, handedInAt: isOverdue(paper) ? paper.deadline : Date.now() });
  }

  // The kept paper, handed in if its time has run out.
  function asItStands() {
    if (current() && isOverdue(current())) handIn();
    return current();
  }

  // A tab that has slept may still show a paper that is over, or that another has replaced.
  const isCurrent = ({ drawnAt }) => current()?.drawnAt === drawnAt;
  const isOpen = (paper) => isCurrent(paper) && !current().handedInAt && !isOverdue(current());

  // Returns whether it was in time.
  function extend(paper, minutes) {
    if (!isOpen(paper)) return false;
    records.replace("paper", "last", { ...current(), deadline: current().deadline + minutes * 60_000 });
    return true;
  }

  // Time may have been added since `paper` was read, in this tab or another.
  const deadlineOf = (paper) => (isCurrent(paper) ? current() : paper).deadline;

  // Its result outlasts the paper, and stays as it first was, whatever becomes of the questions.
  function noteMarks(paper, marks, topics) {
    if (!isCurrent(paper)) return;
    const { drawnAt, handedInAt, mock } = paper;
    if (marks.outOf && !records.get("result", drawnAt)) records.replace("result", drawnAt, { handedInAt, mock, ...marks, topics });
    if (!isSameRecord(current().marks, marks)) records.replace("paper", "last", { ...current(), marks });
  }

  function answerFor({ drawnAt }, position) {
    const answer = records.get("paper-answer", position);
    return answer?.drawnAt === drawnAt ? answer : { typed: {} };
  }

  const keep = ({ drawnAt }, position, answer) => records.replace("paper-answer", position, { drawnAt, ...answer });

  function noteFor({ drawnAt }, position) {
    const note = records.get("paper-note", position);
    return note?.drawnAt === drawnAt ? note : { drawnAt, flagged: false, spent: 0 };
  }

  function changeNote(paper, position, fields) {
    if (isCurrent(paper)) records.replace("paper-note", position, { ...noteFor(paper, position), ...fields });
  }

  const flag = (paper, position, flagged) => changeNote(paper, position, { flagged });

  // Only the time until the paper closed counts.
  function spend(paper, position, from, until) {
    const end = Math.min(until, deadlineOf(paper) || until, current()?.handedInAt || until);
    if (end > from) changeNote(paper, position, { spent: noteFor(paper, position).spent + end - from });
  }

  return { current, asItStands, begin, discard, handIn, isCurrent, isOpen, extend, deadlineOf, noteMarks, answerFor, keep, noteFor, flag, spend };
})();
