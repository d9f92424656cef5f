// Find my slip. Python asks for one figure after another, and this only passes them on.
import { linkCitations } from "./citations.js";
import { make, makeButton } from "./elements.js";
import { engine } from "./engine.js";
import { typeset } from "./maths.js";
import { progress } from "./progress.js";
import { makeWideBoxesFocusable } from "./reading.js";
import { LONGEST_ANSWER } from "./records.js";
import { WORDS } from "./words.js";

/** @typedef {(string | null)[]} Figures The text for each step so far, or null where one was skipped. */

/**
 * @param {Element} reply
 * @param {{id: string, spec: string}} exercise
 * @param {{seed: number}} request The one that marked the answer.
 */
export function offerToFindSlip(reply, { id, spec }, request) {
  const button = makeButton("find-slip", WORDS.slip.find, () => {
    progress.noteHelp(id, request.seed);
    button.replaceWith(makeFinder((figures) => engine.ask(spec, { ...request, figures })));
  });
  reply.append(button);
}

/** @param {(figures: Figures) => Promise<{html: string, ask: string, figures: Figures}>} ask */
export function makeFinder(ask) {
  const said = make("div", { className: "finseq-said", tabIndex: -1, ariaLive: "polite" });
  const place = make("div", { ariaLive: "off" }); // the box is read out as it takes the focus
  const finder = make("div", { className: "finseq-finder" }, said, place);

  /** @param {Figures} figures */
  async function send(figures) {
    if (finder.ariaBusy) return;
    finder.ariaBusy = "true";
    try {
      const reply = await ask(figures);
      said.innerHTML = reply.html;
      linkCitations(said);
      const isRead = reply.figures.length === figures.length; // if not, the text stays to be mended
      if (isRead) place.replaceChildren(reply.ask && makeForm(reply.ask, (text) => send([...figures, text])));
      (place.querySelector("input") ?? said).focus();
    } catch (error) {
      said.textContent = error instanceof Error ? error.message : "";
    }
    finder.ariaBusy = null;
    await typeset(finder);
    makeWideBoxesFocusable();
  }

  send([]);
  return finder;
}

/**
 * @param {string} question As HTML.
 * @param {(text: string | null) => void} answer
 */
function makeForm(question, answer) {
  const typing = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: false };
  const box = make("input", { ...typing, name: "figure", maxLength: LONGEST_ANSWER });
  const goOn = Object.assign(makeButton("go-on", WORDS.slip.goOn, null), { type: "submit" });
  const skip = makeButton("skip-step", WORDS.slip.skip, () => answer(null));
  /** @param {Event} event */
  const onsubmit = (event) => {
    event.preventDefault();
    answer(box.value);
  };
  return make("form", { onsubmit }, make("label", {}, make("span", { innerHTML: question }), box), goOn, skip);
}
