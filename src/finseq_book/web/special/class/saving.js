// The buttons that save the gradebook and the marked work.
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { bytesOf, download } from "../../page/sharing.js";
import { WORDS } from "../../page/words.js";
import { messageOf } from "../assignment/fields.js";
import { canvasRows, excelSheets, moodleRows } from "./gradebook.js";
import { asFileName, markedZip } from "./hand_back.js";
import { ask } from "./python.js";
import { nameOf } from "./work.js";

/** @import { MarkedClass } from "./marked_class.js" */

/** @type {(marked: MarkedClass, action: string) => string[]} What a file lacks. */
function warningsOf({ rows, list, paper }, action) {
  const words = WORDS.class.save;
  const undecided = rows.filter(({ files, file }) => files.length && !file).length;
  const unmarked = rows.filter(({ file, points }) => file && paper.questions.some(({ leftOut }, at) => !leftOut && points[at] === null)).length;
  const unlisted = list && action === "moodle" ? rows.filter(({ listed }) => !listed).map(nameOf) : [];
  return [
    undecided && words.undecided({ count: inFigures(undecided) }),
    unmarked && words.unmarked({ count: inFigures(unmarked) }),
    unlisted.length && words.unlisted({ names: unlisted.join("; ") }),
  ].filter(Boolean);
}

/** @param {() => MarkedClass} current */
export function makeSaving(current) {
  const words = WORDS.class.save;
  const status = makeStatus();
  const bar = make("progress", { max: 1, hidden: true, ariaLabel: words.progress });
  const withAnswers = make("input", { type: "checkbox", name: "with-answers" });
  /** @type {Record<string, [string, (marked: MarkedClass) => Promise<string | Uint8Array>]>} */
  const files = {
    xlsx: ["xlsx", async (marked) => bytesOf((await ask("xlsx", { sheets: excelSheets(marked) }, status)).base64)],
    moodle: ["csv", async (marked) => (await ask("csv", { rows: moodleRows(marked) })).text],
    canvas: ["csv", async (marked) => (await ask("csv", { rows: canvasRows(marked) })).text],
    "hand-back": ["zip", (marked) => markedZip(marked, withAnswers.checked, (share) => (bar.value = share))],
  };

  /** @param {string} action */
  async function save(action) {
    if (!bar.hidden) return;
    const [marked, [suffix, contents]] = [current(), files[action]];
    const name = words.names[action]({ title: asFileName(marked.paper.assignment.name) });
    bar.removeAttribute("value");
    bar.hidden = false;
    status.textContent = words.progress;
    try {
      download(await contents(marked), name, suffix);
      status.textContent = [words.saved({ file: `${name}.${suffix}` }), ...warningsOf(marked, action)].join(" ");
    } catch (error) {
      status.textContent = messageOf(error);
    }
    bar.hidden = true;
  }

  const element = make(
    "div",
    {},
    make("div", { className: "finseq-buttons finseq-class-savers" }, Object.keys(files).map((action) => makeButton(action, words.buttons[action], () => save(action)))),
    make("label", { className: "finseq-class-switch" }, withAnswers, words.withAnswers),
    bar,
    status,
  );
  return { element, withAnswers: () => withAnswers.checked, clear: () => (status.textContent = "") };
}
