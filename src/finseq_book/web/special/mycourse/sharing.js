// The teacher's file, and then the links. A link is shown only for a course whose file has been saved.
import { catalogue } from "../../page/catalogue.js";
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { download } from "../../page/sharing.js";
import { ROOT } from "../../page/storage.js";
import { WORDS } from "../../page/words.js";
import { addressOf } from "../assignment/due.js";
import { fileName, labelled, makeAside, makeBox, makeNotice, makeRow, messageOf, withData } from "../assignment/fields.js";
import { assignmentsOf, readSetCourse, writeTeachersFile } from "../assignment/formats.js";
import { LONGEST_LINK, writeCourseLink, writeSolutionsLink } from "../assignment/links.js";
import { askPython, exerciseOf } from "../assignment/python.js";
import { keepDraft } from "./draft.js";
import { survey } from "./surveys.js";

/**
 * @import { Assignment } from "../assignment/formats.js"
 * @import { Editor } from "./controls.js"
 * @import { Draft } from "./draft.js"
 */

const LONG_FOR_MAIL = 2000; // characters

/** @type {(draft: Draft) => Assignment[]} */
const assignmentsIn = ({ course }) => course.weeks.flatMap(({ assignment }) => assignment ?? []);

/**
 * The digest and the locks always come from the secret, whatever a file said that they were.
 * @type {(draft: Draft, status: HTMLElement) => Promise<Record<string, string>>} Resolves to each assignment's key.
 */
async function seal(draft, status) {
  const modes = () => Object.fromEntries(assignmentsIn(draft).map(({ id, mode }) => [id, mode]));
  const asked = modes();
  const { digest, keys, locks } = await askPython({ want: "keys", secret: draft.secret, modes: asked }, status);
  if (JSON.stringify(asked) !== JSON.stringify(modes())) return seal(draft, status); // the teacher went on working
  draft.course.id = digest;
  for (const assignment of assignmentsIn(draft)) assignment.lock = locks[assignment.id];
  return keys;
}

/** @type {(name: string, label: string, link: string, data?: Record<string, string>) => HTMLElement} */
function makeLink(name, label, link, data = {}) {
  const words = WORDS.mycourse.share;
  const box = withData(makeBox(name, { value: link, readOnly: true, onfocus: () => box.select() }), data);
  const status = makeStatus();
  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      status.textContent = words.copied;
    } catch {
      box.focus();
      status.textContent = words.copyByHand;
    }
  }
  const button = Object.assign(makeButton(`copy-${name}`, words.copy, copy), { ariaLabel: `${words.copy}: ${label}` });
  return make("div", {}, makeRow(labelled(label, box), button), status);
}

/** @type {(draft: Draft, keys: Record<string, string>) => Promise<(HTMLElement | string)[]>} */
async function makeLinks(draft, keys) {
  const words = WORDS.mycourse.share;
  const course = readSetCourse(draft.course);
  const hash = await writeCourseLink({ revised: draft.revised, course });
  if (hash.length > LONGEST_LINK) throw new Error(words.tooLong);
  const link = addressOf() + hash;
  const solutions = assignmentsOf(course).map(({ id, name }) =>
    makeLink("solutions-link", name, addressOf() + writeSolutionsLink({ course: course.id, assignment: id, key: keys[id] }), { assignment: id }),
  );
  const marking = catalogue().files.class;
  return [
    makeLink("students-link", words.link, link),
    makeAside(words.linkAdvice, link.length > LONG_FOR_MAIL && ` ${words.long({ count: inFigures(link.length) })}`),
    make("p", {}, make("a", { href: link, target: "_blank" }, words.tryIt), marking && [" · ", make("a", { href: new URL(marking, ROOT) }, words.mark)]),
    solutions.length ? make("details", {}, make("summary", {}, words.solutions), makeAside(words.solutionsAdvice), solutions) : "",
  ];
}

/** @param {Editor} editor */
export function makeSharing(editor) {
  const words = WORDS.mycourse.share;
  const status = makeStatus();
  const links = make("div", {});
  const button = Object.assign(makeButton("save-course", words.save, save), { className: "finseq-main" });

  async function save() {
    const { draft } = editor;
    /** @type {HTMLElement | null} */
    const faulty = document.querySelector('.finseq-mycourse [aria-invalid="true"]');
    if (faulty) {
      status.textContent = words.mendFirst;
      for (let fold = faulty.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) fold.open = true;
      return faulty.focus();
    }
    status.textContent = WORDS.starting;
    try {
      const unsurveyed = () => assignmentsIn(draft).flatMap(({ exercises }) => exercises).filter(({ id, fingerprint }) => !fingerprint && exerciseOf(id));
      do {
        for (const set of unsurveyed()) await survey(/** @type {any} */ (exerciseOf(set.id)), set, editor.changed);
        await seal(draft, status);
      } while (unsurveyed().length);
      const name = fileName(draft.course.title, words.fileName);
      download(writeTeachersFile({ ...draft, course: readSetCourse(draft.course) }), name, "json");
      draft.saved = draft.revised;
      if (draft === editor.draft) keepDraft(draft);
      await show();
      status.textContent = words.saved({ name: `${name}.json` });
    } catch (error) {
      status.textContent = messageOf(error);
    }
  }

  async function show() {
    const { draft } = editor;
    const { revised, saved } = draft;
    if (saved !== revised) {
      status.textContent = "";
      return links.replaceChildren(saved ? makeNotice(words.saveAgain) : makeAside(words.saveFirst));
    }
    const waiting = makeAside(WORDS.starting);
    links.replaceChildren(waiting);
    const made = await seal(draft, waiting).then((keys) => makeLinks(draft, keys)).catch((error) => [makeNotice(messageOf(error))]);
    if (waiting.parentNode) links.replaceChildren(...made);
  }

  return { show, element: make("div", {}, make("h2", {}, words.title), make("p", {}, words.why), makeRow(button), status, links) };
}
