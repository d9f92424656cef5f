// Version 2 of what is kept, as docs/progress.md defines it: the kinds of record, and how two merge.
import { isDay } from "./days.js";
import { storage } from "./storage.js";

export const RECORD_VERSION = 2;
export const STATES = ["new", "tried", "helped", "solved"]; // from worst to best
export const LONGEST_ANSWER = 1000;

export const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const isBlank = ({ typed }) => !Object.values(typed).join("").trim();

// Whether it holds something like 52,000 or max(1,5). Only Python can say what that means.
export function mayDependOnLanguage({ typed }) {
  return Object.values(typed).some((text) => /\d\D\d{3}(?![.,']?\d)|[([{].*,/.test(text));
}

export const records = (() => {
  const HELPED_SEEDS_KEPT = 20;
  const TRIES_KEPT = 10;
  const SLIPS_KEPT = 100;
  const LONGEST_LIST = 1000; // no sound record comes near it, and a far longer one would take minutes to merge
  const HALF_A_DAY = 12 * 3600_000;
  const isText = (value) => typeof value === "string";
  const isWhole = (value) => Number.isInteger(value) && value >= 0 && value < 1e15;
  const isTyped = (value) => isObject(value) && Object.values(value).every(isText);
  const oneOf = (...values) => (value) => values.includes(value);
  const optional = (fits) => (value) => value === undefined || fits(value);
  const listOf = (fits) => (value) => Array.isArray(value) && value.length <= LONGEST_LIST && value.every(fits);
  const has = (fields) => (value) =>
    isObject(value) && Object.entries(fields).every(([name, fits]) => fits(value[name]));
  const later = (one, other) => (other.at > one.at ? other : one);
  const laterFirst = (one, other) => (other.at > one.at ? [other, one] : [one, other]);
  const ANSWER = { at: isWhole, typed: isTyped, language: optional(isText) };
  const MARKS = { earned: isWhole, outOf: isWhole };

  // Between a file and this browser, an empty box is no reason to drop what the other has typed.
  function fuller(one, other) {
    const [newer, older] = laterFirst(one, other);
    const at = newer.at + 1;
    if (isBlank(newer) && !isBlank(older)) return { ...older, at };
    if (older.seed !== newer.seed || older.fingerprint !== newer.fingerprint) return newer;
    const lacking = Object.entries(older.typed).filter(([name, text]) => text.trim() && !newer.typed[name]?.trim());
    if (!lacking.length) return newer;
    const added = { typed: Object.fromEntries(lacking) };
    const both = { ...newer, at, typed: { ...newer.typed, ...added.typed } };
    if (older.language === newer.language || !mayDependOnLanguage(added)) return both;
    // A record has one language. If its boxes need two, it names none, and the kinder is taken.
    return { ...both, language: mayDependOnLanguage(newer) ? undefined : older.language };
  }

  // To pick a course on a new device is no reason to drop the file's exam date, or a teacher's course.
  function fullerChoice(one, other) {
    const [newer, older] = laterFirst(one, other);
    const added = ["examDate", "course"].filter((name) => !newer[name] && older[name]).map((name) => [name, older[name]]);
    return added.length ? { ...newer, ...Object.fromEntries(added), at: newer.at + 1 } : newer;
  }

  function bothPlacements(one, other) {
    const [newer, older] = laterFirst(one, other);
    const shown = firstOfEach([...newer.shown, ...older.shown], ({ page }) => page);
    return shown.length > newer.shown.length ? { at: newer.at + 1, shown } : newer;
  }

  const earlierFirst = (one, other) => one.at - other.at;
  const firstOfEach = (items, keyOf) => items.filter((item, n) => items.findIndex((one) => keyOf(one) === keyOf(item)) === n);

  // Only the first try at a seed counts. An evening's repeats go before the days that led to it do.
  function fewTries(all) {
    const isKnownBetter = ({ at, seed }) => seed === undefined && all.some((one) => one.at === at && one.seed !== undefined);
    const tries = firstOfEach(all.filter((one) => !isKnownBetter(one)), ({ at, seed, result }) => seed ?? `${at} ${result}`);
    const isRepeat = (one, n) => n > 0 && n < tries.length - 2 && one.result === tries[n - 1].result && Math.abs(one.at - tries[n - 1].at) < HALF_A_DAY;
    while (tries.length > TRIES_KEPT) tries.splice(Math.max(0, tries.findIndex(isRepeat)), 1);
    return tries;
  }

  const historyOf = (tries, one, other) => ({
    tries: fewTries(tries),
    solvedAt: Math.max(one.solvedAt, other.solvedAt),
    missedAt: Math.max(one.missedAt, other.missedAt),
  });
  const fewSlips = (all) => ({ slips: firstOfEach(all, ({ id, seed, label }) => `${id} ${seed} ${label}`).slice(-SLIPS_KEPT) });
  const RESULT = oneOf("right", "helped", "wrong");
  const ASKED = listOf(has({ id: isText, seed: isWhole, result: optional(RESULT) }));

  // These keep the keys of version 1, so a tab of that release and a tab of this one share them.
  const FIRST_KINDS = {
    exercise: {
      fits: has({
        state: (state) => STATES.includes(state),
        solvedAt: isWhole,
        missedAt: isWhole,
        helpedSeeds: listOf(isWhole),
      }),
      merge: (one, other) => ({
        state: STATES[Math.max(STATES.indexOf(one.state), STATES.indexOf(other.state))],
        solvedAt: Math.max(one.solvedAt, other.solvedAt),
        missedAt: Math.max(one.missedAt, other.missedAt),
        helpedSeeds: [...new Set([...one.helpedSeeds, ...other.helpedSeeds])].slice(-HELPED_SEEDS_KEPT),
      }),
    },
    answer: { fits: has({ ...ANSWER, seed: isWhole, fingerprint: isText }), merge: later, restore: fuller },
    place: { fits: has({ at: isWhole, page: isText, section: isText }), merge: later },
    paper: {
      fits: has({
        at: isWhole,
        drawnAt: isWhole,
        deadline: isWhole,
        handedInAt: isWhole,
        questions: listOf(has({ id: isText, seed: isWhole, fingerprint: isText })),
        marks: optional(has(MARKS)),
        mock: optional(isText),
      }),
      merge: later,
    },
    "paper-answer": { fits: has({ ...ANSWER, drawnAt: isWhole }), merge: later },
    "paper-note": { fits: has({ at: isWhole, drawnAt: isWhole, flagged: (value) => typeof value === "boolean", spent: isWhole }), merge: later },
    result: {
      fits: has({ ...MARKS, at: isWhole, handedInAt: isWhole, mock: optional(isText), topics: listOf(has({ ...MARKS, id: isText })) }),
      merge: later,
    },
  };

  const KINDS = {
    ...FIRST_KINDS,
    course: { fits: has({ at: isWhole, id: isText, examDate: optional(isDay), course: optional(isObject) }), merge: later, restore: fullerChoice },
    work: { fits: has({ at: isWhole }), merge: later },
    // Lists grow in the order of writing, so that a wrong clock cannot push out what was just done.
    history: {
      fits: has({ tries: listOf(has({ at: isWhole, seed: optional(isWhole), result: RESULT })), solvedAt: isWhole, missedAt: isWhole }),
      merge: (one, other) => historyOf([...one.tries, ...other.tries], one, other),
      restore: (one, other) => historyOf([...one.tries, ...other.tries].sort(earlierFirst), one, other),
    },
    slips: {
      fits: has({ slips: listOf(has({ at: isWhole, id: isText, seed: isWhole, label: isText, language: isText })) }),
      merge: (one, other) => fewSlips([...one.slips, ...other.slips]),
      restore: (one, other) => fewSlips([...one.slips, ...other.slips].sort(earlierFirst)),
    },
    reading: { fits: has({ at: isWhole, isRead: oneOf(true, false) }), merge: later },
    placement: { fits: has({ at: isWhole, shown: listOf(has({ page: isText, at: isWhole })) }), merge: later, restore: bothPlacements },
    sitting: { fits: has({ at: isWhole, day: isDay, plan: isText, sections: listOf(isText), questions: ASKED }), merge: later },
    "sitting-answer": { fits: FIRST_KINDS.answer.fits, merge: later },
  };

  const nameOf = (kind, id) => `${kind in FIRST_KINDS ? 1 : RECORD_VERSION} ${kind} ${id}`;
  const fits = (kind, record) => KINDS[kind].fits(record);

  function parsed(text) {
    try {
      return JSON.parse(text);
    } catch {
      return null;
    }
  }

  // A damaged record counts as none.
  function get(kind, id) {
    const sound = storage.copies(nameOf(kind, id)).map(parsed).filter(KINDS[kind].fits);
    return sound.length ? sound.reduce(KINDS[kind].merge) : null;
  }

  function all(kind) {
    const start = nameOf(kind, "");
    const ids = storage.names().filter((name) => name.startsWith(start)).map((name) => name.slice(start.length));
    return ids.map((id) => [id, get(kind, id)]).filter(([, record]) => record);
  }

  // Reads again first, since another tab may have written. Returns how long the record will last.
  function merge(kind, id, record, join = KINDS[kind].merge) {
    const old = get(kind, id);
    return storage.put(nameOf(kind, id), JSON.stringify(old ? join(old, record) : record));
  }

  const restore = (kind, id, record) => merge(kind, id, record, KINDS[kind].restore);

  // What the reader does now is the latest, even if the old record came from a clock that ran fast.
  function replace(kind, id, fields) {
    return merge(kind, id, { ...fields, at: Math.max(Date.now(), (get(kind, id)?.at ?? 0) + 1) });
  }

  const remove = (kind, id) => storage.remove(nameOf(kind, id));

  return { parsed, fits, get, all, merge, restore, replace, remove };
})();
