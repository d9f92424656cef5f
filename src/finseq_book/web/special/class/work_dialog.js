// The window in which the teacher reads one student's work, and changes their marks.
import { linkCitations } from "../../page/citations.js";
import { inFigures, make, makeButton, makeStatus } from "../../page/elements.js";
import { typeset } from "../../page/maths.js";
import { download } from "../../page/sharing.js";
import { WORDS } from "../../page/words.js";
import { messageOf } from "../assignment/fields.js";
import { readPoints } from "../assignment/points.js";
import { asFileName, markedPage } from "./hand_back.js";
import { eachMarked } from "./python.js";
import { RECORD, TOTAL, onOneLine } from "./roll.js";
import { makeQuestions, nameOf } from "./work.js";

/**
 * @import { Desk } from "./results.js"
 * @import { Row } from "./marked_class.js"
 * @import { Work } from "./roll.js"
 * @import { Worked } from "./work.js"
 */

/** @param {Desk} desk */
export function makeWorkDialog(desk) {
  const words = WORDS.class.work;
  const dialog = make("dialog", { className: "finseq-asks finseq-class-work" });
  dialog.setAttribute("aria-labelledby", "class-work-title");

  /** @type {(shown: Row, file?: Work) => Promise<void>} */
  async function open(shown, file = shown.file) {
    const marked = desk.marked();
    const row = () => desk.marked().scored(shown, file);
    const status = makeStatus();
    const title = make("h2", { id: "class-work-title", tabIndex: -1 }, nameOf(shown));
    const body = make("div", { ariaBusy: "true" });
    /** @type {(() => void)[]} */
    const refreshers = [];
    /** @type {Worked} */
    let worked = {};

    /** @type {(id: string, label: string, most: number, valueIn: (row: Row) => number | null) => HTMLElement} */
    function makePoints(id, label, most, valueIn) {
      const box = make("input", { type: "text", inputMode: "decimal", autocomplete: "off" });
      box.dataset.for = id;
      const remark = make("span", { role: "status" });
      const putBack = makeButton("put-back", words.putBack, () => {
        change(undefined);
        box.focus();
      });
      function refresh() {
        const points = valueIn(row());
        box.value = points === null ? "" : inFigures(points, { useGrouping: false });
        box.ariaInvalid = null;
        putBack.hidden = !(id in row().changes);
        remark.textContent = putBack.hidden ? "" : words.changed;
      }
      /** @param {number | undefined} points */
      function change(points) {
        const changes = Object.entries({ ...row().changes, [id]: points }).filter(([, one]) => one !== undefined);
        desk.keep([[RECORD.changes(marked.paper.assignment, shown.key), changes.length ? Object.fromEntries(changes) : undefined]]);
        for (const one of refreshers) one();
      }
      box.onchange = () => {
        const points = box.value.trim() ? readPoints(box.value) : undefined;
        if (points === undefined || points <= most) return change(points);
        box.ariaInvalid = "true";
        remark.textContent = words.notPoints({ most: inFigures(most) });
      };
      refreshers.push(refresh);
      refresh();
      return make("p", { className: "finseq-class-points" }, make("label", {}, label, box, words.of({ most: inFigures(most) })), remark, putBack);
    }

    // For a student who mistyped their number.
    function makeOwner() {
      const free = marked.rows.filter(({ listed, files, key }) => listed && (!files.length || key === shown.key));
      if (!file || !marked.list) return null;
      const owner = marked.records.get(RECORD.owner(file)) ?? "";
      const options = free.map((one) => make("option", { value: one.key, selected: one.key === owner }, nameOf(one)));
      const menu = make("select", { name: "owner" }, make("option", { value: "" }, words.ownNumber), options);
      const move = makeButton("move", words.move, () => {
        desk.keep(desk.marked().moving(shown, file, menu.value));
        const moved = desk.marked().rows.find(({ files }) => files.some(({ id }) => id === file.id));
        if (moved) open(moved, file);
      });
      return make("details", { open: !shown.listed || Boolean(owner) }, make("summary", {}, words.otherOwner), make("p", { className: "finseq-class-points" }, make("label", {}, words.owner, menu), move));
    }

    async function save() {
      try {
        download(await markedPage(marked, row(), worked, desk.withAnswers()), asFileName(`${marked.paper.assignment.name} ${nameOf(shown)}`), "html");
      } catch (error) {
        status.textContent = messageOf(error);
      }
    }

    const later = marked.rows.slice(marked.rows.findIndex(({ key }) => key === shown.key) + 1).find((one) => one.file);
    const saver = Object.assign(makeButton("save-work", words.save, save), { disabled: true });
    dialog.replaceChildren(
      make("div", { className: "finseq-class-work-head" }, title, later && makeButton("next-student", words.next, () => open(later)), makeButton("close", WORDS.close, () => dialog.close())),
      make("p", { className: "finseq-class-aside" }, [file && words.file({ name: onOneLine(file.name) }), ...row().notes].filter(Boolean).join(" ")),
      makeOwner() ?? "",
      makePoints(TOTAL, words.total, marked.outOf, ({ total }) => total),
      make("div", { className: "finseq-buttons" }, file && saver),
      status,
      body,
    );
    if (!dialog.open) dialog.showModal();
    title.focus();
    dialog.onclose = () => desk.focusOn(shown);
    try {
      for await (const [, reply] of eachMarked({ want: "work" }, marked.paper, file ? [file.handIn] : [])) worked = reply;
      saver.disabled = false;
    } catch (error) {
      status.textContent = messageOf(error);
    }
    /** @type {Parameters<typeof makeQuestions>[2]["makePoints"]} */
    const ofQuestion = ({ id, points, position }) => makePoints(id, words.pointsFor({ position }), points, (one) => one.points[position - 1]);
    body.append(...makeQuestions(marked, worked, { withAnswers: true, heading: "h3", makePoints: ofQuestion }));
    linkCitations(body);
    await typeset(body);
    body.ariaBusy = null;
  }

  return { element: dialog, open };
}
