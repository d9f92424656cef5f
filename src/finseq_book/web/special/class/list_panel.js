// Adding a class list: a file, or pasted rows.
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { makeFileOpener, messageOf } from "../assignment/fields.js";
import { LARGEST_FILE } from "../assignment/formats.js";
import { MOST_FILES, textOf } from "./dropped.js";
import { ask } from "./python.js";
import { numberColumn } from "./roll.js";

/** @import { ClassList, Work } from "./roll.js" */

/** @param {(list: ClassList | undefined) => void} keep */
export function makeListPanel(keep) {
  const words = WORDS.class.list;
  const status = makeStatus();
  const box = make("textarea", { name: "list", rows: 4, spellcheck: false });
  const kept = make("div", { className: "finseq-class-points" });
  const [chooser, input] = makeFileOpener("list", "list", words.choose, ([file]) => takeFile(file));

  /** @param {string} text */
  async function take(text) {
    status.textContent = WORDS.calculating;
    try {
      if (text.length > LARGEST_FILE) throw new Error(words.large);
      keep(await ask("list", { text, most: MOST_FILES }, status));
      status.textContent = words.read;
    } catch (error) {
      status.textContent = messageOf(error);
    }
  }

  /** @type {(file: File, encoding?: string) => Promise<unknown>} */
  async function takeFile(file, encoding) {
    if (/\.(xlsx?|ods|numbers|pdf|docx?|zip)$/i.test(file.name)) return (status.textContent = words.notText);
    if (file.size > LARGEST_FILE) return (status.textContent = words.large);
    const text = await textOf(file, encoding).catch(() => "");
    if (encoding || !text.includes("\uFFFD")) return take(text);
    const asWindows = makeButton("as-windows", words.asWindows, () => {
      chooser.focus();
      takeFile(file, "windows-1252");
    });
    return status.replaceChildren(words.notUnicode, " ", asWindows);
  }

  /** @type {(list: ClassList | undefined, works: Work[]) => void} */
  function show(list, works) {
    if (!list) return kept.replaceChildren();
    const column = numberColumn(list, works);
    const options = list.headings.map((heading, at) => {
      const example = list.rows.find((row) => row[at])?.[at];
      return make("option", { value: at, selected: at === column }, `${heading || words.column({ number: at + 1 })}: ${example ?? "–"}`);
    });
    const menu = make("select", { id: "class-column", onchange: () => keep({ ...list, chosen: Number(menu.value) }) }, options);
    const remove = makeButton("remove-list", words.remove, () => {
      keep(undefined);
      status.textContent = words.removed;
      chooser.focus();
    });
    kept.replaceChildren(make("label", {}, words.numbersIn({ count: inFigures(list.rows.length) }), menu), remove);
  }

  const paste = make(
    "details",
    {},
    make("summary", {}, words.paste),
    make("label", { className: "finseq-own-words" }, words.pasted, box),
    make("div", { className: "finseq-buttons" }, makeButton("use-list", words.use, () => take(box.value))),
  );
  const element = make("div", {}, make("p", {}, words.about), make("div", { className: "finseq-buttons" }, chooser, input), paste, status, kept);
  return { element, show, takeFile, clear: () => (box.value = status.textContent = "") };
}
