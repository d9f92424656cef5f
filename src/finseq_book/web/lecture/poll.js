// A question for the class: a show of hands, a second one after discussion, and both as bars. Nothing is kept.
import { inPercent, make, makeStatus } from "../page/elements.js";
import { WORDS } from "../page/words.js";
import { all, asStep, childrenOf, copyOf, one, wordsOf } from "./dom.js";

export class Poll {
  /** @param {HTMLElement} panel A prediction or a check. */
  constructor(panel) {
    this.panel = panel;
    /** @type {HTMLElement[]} Each slide that shows the votes has its own. */
    this.views = [];
  }

  question() {
    return childrenOf(one(this.panel, ".finseq-question")).map(copyOf);
  }

  answer() {
    const held = this.panel.querySelector(".finseq-solution .finseq-held") ?? one(this.panel, ".finseq-solution");
    return childrenOf(held).filter((block) => !block.matches("summary")).map(copyOf);
  }

  /** @param {{question: boolean, tick: boolean}} shown With `tick`, a last step marks the right option. */
  view({ question, tick }) {
    const right = one(this.panel, '[data-verdict="right"]').dataset.choice;
    const options = all(this.panel, '[data-action="choose"]').map((option) => makeOption(option, tick && option.getAttribute("value") === right));
    const key = WORDS.lecture.poll.rounds.map((/** @type {string} */ round) => make("span", {}, round));
    const view = make(
      "div",
      { className: `finseq-poll ${this.panel.matches(".finseq-check") ? "finseq-check" : "finseq-prediction"}` },
      question ? this.question() : [],
      options,
      make("div", { className: "finseq-rounds" }, key, makeStatus()),
    );
    view.addEventListener("input", () => this.count(view));
    this.views.push(view);
    return view;
  }

  /** @param {HTMLElement} edited */
  count(edited) {
    const boxes = /** @type {HTMLInputElement[]} */ (all(edited, "input"));
    const hands = boxes.map((box) => (box.validity.valid && box.valueAsNumber) || 0);
    const totals = [0, 1].map((round) => hands.reduce((sum, some, at) => sum + (at % 2 === round ? some : 0), 0));
    const shares = hands.map((some, at) => (totals[at % 2] ? some / totals[at % 2] : null));
    for (const view of this.views) {
      /** @type {HTMLInputElement[]} */ (all(view, "input")).forEach((box, at) => {
        if (view !== edited) box.value = boxes[at].value;
        box.setAttribute("aria-invalid", String(!box.validity.valid));
      });
      all(view, ".finseq-bar").forEach((bar, at) => (bar.style.width = `${100 * (shares[at] ?? 0)}%`));
      all(view, "output").forEach((output, at) => {
        output.textContent = shares.slice(2 * at, 2 * at + 2).filter((share) => share !== null).map(inPercent).join(" → ");
      });
      one(view, ".finseq-status").textContent = boxes.every((box) => box.validity.valid) ? "" : WORDS.lecture.poll.notHands;
    }
  }
}

/**
 * Hands are counted an option at a time, so this goes down the boxes of one vote, and then of the other.
 * @param {HTMLElement} box
 */
export function goToNextVote(box) {
  const poll = /** @type {HTMLElement} */ (box.closest(".finseq-poll"));
  const boxes = [...all(poll, "input:first-of-type"), ...all(poll, "input:last-of-type")];
  boxes[boxes.indexOf(box) + 1]?.focus();
}

/**
 * @param {HTMLElement} option
 * @param {boolean} isTicked
 */
function makeOption(option, isTicked) {
  const boxes = WORDS.lecture.poll.rounds.map((/** @type {string} */ round) => {
    const ariaLabel = WORDS.lecture.poll.hands({ round, option: wordsOf(option) });
    return make("input", { type: "number", min: 0, max: 9999, autocomplete: "off", ariaLabel });
  });
  const bars = make("span", { className: "finseq-bars" }, boxes.map(() => make("span", { className: "finseq-bar" })));
  const tick = make("span", { className: "finseq-tick", role: "img", ariaLabel: WORDS.lecture.poll.right }, "✓");
  const words = make("p", {}, isTicked && asStep(tick), [...copyOf(option).childNodes]);
  const votes = make("div", { className: "finseq-votes" }, boxes, bars, make("output", { ariaLive: "off" }));
  return make("div", { className: "finseq-option" }, words, votes);
}
