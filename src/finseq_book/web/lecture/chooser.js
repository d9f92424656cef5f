// The list in which a teacher unticks items, with what to cut for one class.
import { inFigures, make, makeButton, makeStatus } from "../page/elements.js";
import { WORDS } from "../page/words.js";
import { hashFor } from "./address.js";
import { keepCuts, minutesFor, suggestedCuts } from "./cuts.js";
import { wordsOf } from "./dom.js";
import { headingOf } from "./items.js";

const LENGTHS = [45, 50, 60, 75, 90, 120]; // minutes
const USUAL_LENGTH = 60;

/**
 * @param {import("./deck.js").Deck} deck
 * @param {string[]} optional
 * @param {() => void} close
 * @returns {HTMLElement}
 */
export function makeChooser(deck, optional, close) {
  const words = WORDS.lecture.chooser;
  const items = deck.everything.map(({ item }) => item);
  const status = makeStatus();
  const options = LENGTHS.map((value) => make("option", { value, selected: value === USUAL_LENGTH }, inFigures(value)));
  const length = make("select", { onchange: () => show() }, options);
  const suggested = () => suggestedCuts(items, optional, Number(length.value));

  const rows = items.map(({ id, name }, at) => {
    const box = make("input", { type: "checkbox", value: id, onchange: () => choose(unticked()) });
    const note = make("small", {}, words.suggested);
    const go = makeButton("show-item", words.show, () => {
      deck.show(deck.everything[at], 0);
      close();
    });
    go.ariaLabel = words.showItem({ item: name });
    return { box, note, go, row: make("li", {}, make("label", {}, box, make("span", {}, name), note), go) };
  });
  const unticked = () => rows.filter(({ box }) => !box.checked).map(({ box }) => box.value);

  function show() {
    const advised = suggested();
    for (const { box, note, go } of rows) {
      box.checked = !(go.disabled = deck.cuts.has(box.value));
      note.hidden = !advised.has(box.value);
    }
    const minutes = inFigures(Math.round(minutesFor(deck.kept.map(({ item }) => item))));
    status.textContent = words.total({ some: inFigures(deck.kept.length), all: inFigures(items.length), minutes });
  }

  /** @param {string[]} cuts */
  function choose(cuts) {
    const leavesNothing = cuts.length === items.length;
    if (!leavesNothing) deck.cut(cuts);
    keepCuts(deck.cuts);
    show();
    if (leavesNothing) status.textContent = words.oneNeeded;
  }

  async function copyLink() {
    const link = new URL(location.href);
    link.hash = hashFor({ item: deck.kept[0].item.id, step: 0, seed: 0, cuts: [...deck.cuts] });
    try {
      await navigator.clipboard.writeText(link.href);
      status.textContent = WORDS.linkCopied;
    } catch {
      status.textContent = WORDS.linkNotCopied;
    }
  }

  const parts = [...new Set(items.map(({ sections }) => sections[1] ?? sections[0]))].map((section) => {
    const own = rows.filter((_, at) => (items[at].sections[1] ?? items[at].sections[0]) === section);
    return make("div", {}, make("h3", {}, wordsOf(headingOf(section))), make("ul", {}, own.map(({ row }) => row)));
  });
  show();
  const tools = make(
    "div",
    { className: "finseq-chooser-tools" },
    make("label", {}, words.length, length),
    makeButton("suggested-cuts", words.cut, () => choose([...suggested()])),
    makeButton("tick-all", words.all, () => choose([])),
    makeButton("link", words.copy, copyLink),
    makeButton("close-chooser", words.done, close),
  );
  const heading = make("h2", { tabIndex: -1 }, WORDS.lecture.choose);
  const list = make("div", { className: "finseq-chooser-items" }, parts);
  return make("div", { className: "finseq-chooser" }, heading, make("p", {}, words.about), tools, status, list);
}
