// How far the reader has got with each exercise.
import { catalogue } from "./catalogue.js";
import { make } from "./elements.js";
import { records } from "./records.js";
import { ROOT, storage } from "./storage.js";
import { noteSlips, resultOf, withHistory } from "./tries.js";
import { WORDS } from "./words.js";

// An answer with rounded factors earns its mark, though it is not called right. One that is not scored has no marks.
export const isFullMarks = ({ earned, marks }) => earned > 0 && earned === marks.length;

export const progress = (() => {
  const UNTOUCHED = { state: "new", solvedAt: 0, missedAt: 0, helpedSeeds: [] };
  const changes = new EventTarget();
  const of = (id) => records.get("exercise", id) ?? UNTOUCHED;
  const announce = () => changes.dispatchEvent(new Event("change"));
  const keep = (id, fields) => records.merge("exercise", id, { ...UNTOUCHED, ...fields });

  function add(id, fields, latest) {
    withHistory(id, () => keep(id, fields), latest);
    announce();
  }

  function noteHelp(id, seed) {
    keep(id, { helpedSeeds: [seed] });
    announce();
  }

  const hadHelp = (id, seed) => of(id).helpedSeeds.includes(seed);

  // `marking` is Python's reply. An answer that could not be read is no try.
  // Only with a `seed` does it count for the schedule, where it is dated `triedAt`.
  function noteMarking(id, marking, helped, at, seed, triedAt = at) {
    const result = seed !== undefined && resultOf(marking, helped);
    const latest = result && { at: triedAt, seed, result };
    if (result) noteSlips(id, seed, marking, triedAt);
    if (isFullMarks(marking)) add(id, helped ? { state: "helped" } : { state: "solved", solvedAt: at }, latest);
    else if (marking.marks.some(({ verdict }) => verdict !== "empty" && verdict !== "unreadable")) {
      add(id, { state: "tried" }, latest);
    }
  }

  // An old answer, checked again, is no new proof. Nor is one that the reader has been told is right.
  function noteCheck(id, marking, { seed, helped, typedAt }) {
    const { missedAt, solvedAt } = of(id);
    const isOld = typedAt < missedAt && missedAt <= Date.now(); // a miss may come from a clock that ran fast
    const isNewTry = !isOld && !(typedAt < solvedAt && solvedAt <= Date.now());
    noteMarking(id, marking, helped, isOld ? typedAt : Math.max(Date.now(), missedAt + 1), isNewTry ? seed : undefined, Date.now());
    if (isFullMarks(marking)) noteHelp(id, seed);
  }

  const noteMiss = (id, at, seed) => add(id, { missedAt: at }, { at, seed, result: "wrong" });
  const noteGivingUp = (id, seed) => add(id, { state: "tried", helpedSeeds: [seed] }, { at: Date.now(), seed, result: "wrong" });

  // A miss in an exam stands until the exercise is next solved without help.
  const isMissed = (id) => of(id).missedAt > of(id).solvedAt;
  const state = (id) => of(id).state;
  const isDue = (id) => ["tried", "helped"].includes(state(id)) || isMissed(id);
  const countDone = (ids) => ids.filter((id) => ["helped", "solved"].includes(state(id))).length;

  // Calls `show` now, and after each change in this tab or another.
  function follow(show) {
    changes.addEventListener("change", show);
    storage.watch(show);
    show();
  }

  return { state, isMissed, isDue, countDone, hadHelp, noteHelp, noteMarking, noteCheck, noteMiss, noteGivingUp, follow };
})();

// In words and by a shape, so that it needs no colour.
export function makeBadge(state) {
  return make("small", { className: `finseq-badge finseq-is-${state}` }, WORDS.states[state]);
}

// Nothing, if what is kept will last.
export function makeStorageNotice(life) {
  if (life === "always") return null;
  const notice = make("p", { className: "finseq-notice finseq-not-kept" }, WORDS.keptFor[life]);
  notice.setAttribute("role", "status");
  const file = catalogue().files.progress;
  if (life === "tab" && file && !document.querySelector(".finseq-progress")) {
    notice.append(" ", make("a", { href: new URL(file, ROOT) }, WORDS.saveElsewhere));
  }
  return notice;
}

// Once a page, beside what could not be kept.
export function warnIfNotKept(life, panel) {
  if (life !== "always" && !document.querySelector(".finseq-not-kept")) panel.append(makeStorageNotice(life));
}
