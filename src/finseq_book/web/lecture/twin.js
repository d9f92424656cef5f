// A twin in front of the class: its boxes are marked, its numbers redrawn, and nothing is kept.
import { make, makeButton, makeStatus } from "../page/elements.js";
import { WORDS } from "../page/words.js";
import { all, childrenOf, copyOf, one, wordsOf } from "./dom.js";

export class Twin {
  /**
   * @param {HTMLElement} panel
   * @param {import("./index.js").Host} host
   */
  constructor(panel, host) {
    this.panel = panel;
    this.host = host;
    this.seed = 0;
    /** @type {HTMLElement[]} */
    this.slides = [];
  }

  question() {
    return childrenOf(one(this.panel, ".finseq-question")).filter((block) => !block.matches(".finseq-precision")).map(copyOf);
  }

  solution() {
    const fold = one(this.panel, ".finseq-solution");
    const whole = fold.querySelector(".finseq-working") ?? fold.querySelector(".finseq-held") ?? fold;
    return childrenOf(whole).filter((block) => !block.matches("summary")).map(copyOf);
  }

  /** @param {() => void} onRedrawn */
  makeTools(onRedrawn) {
    const status = makeStatus();
    const [check, redraw] = ['[type="submit"]', '[data-action="new"]'].map((button) => wordsOf(one(this.panel, button)));
    /** @param {Error} error */
    const fail = (error) => (status.textContent = error.message);
    const next = () => ({ next: true, from: 1 + Math.floor(Math.random() * 1e9) });
    return make(
      "div",
      { className: "finseq-slide-tools" },
      status,
      makeButton("check", check, () => this.check(status).catch(fail)),
      makeButton("new", redraw, () => this.redraw(next(), status).then(onRedrawn, fail)),
    );
  }

  /**
   * @param {object} request
   * @param {HTMLElement} [status]
   */
  async ask(request, status) {
    const reply = await this.host.engine.ask(this.panel.dataset.spec, { seed: this.seed, ...request }, status);
    status?.replaceChildren();
    return reply;
  }

  /**
   * @param {object} request
   * @param {HTMLElement} [status]
   */
  async redraw(request, status) {
    const { seed, form, help } = await this.ask(request, status);
    const drawn = make("div", { className: "finseq-offstage", innerHTML: `<div class="finseq-question">${form}</div>${help}` });
    one(drawn, ".finseq-solution").setAttribute("open", "");
    this.slides[0].after(drawn); // MathJax measures where it draws
    await this.host.typeset(drawn);
    await document.fonts.ready;
    drawn.remove();
    for (const part of [".finseq-question", ".finseq-solution"]) one(this.panel, part).replaceWith(one(drawn, part));
    this.seed = seed;
  }

  /** @param {HTMLElement} status */
  async check(status) {
    const inputs = /** @type {HTMLInputElement[]} */ (this.slides.flatMap((slide) => all(slide, "input[name]")));
    const filled = inputs.filter((input) => (input.type === "radio" ? input.checked : input.value.trim()));
    /** @type {{marks: {part: string, verdict: string}[]}} */
    const { marks } = await this.ask({ typed: Object.fromEntries(filled.map(({ name, value }) => [name, value])) }, status);
    for (const input of inputs) {
      const mark = filled.includes(input) && marks.find(({ part }) => part === input.name);
      input.dataset.mark = mark ? mark.verdict : "";
      input.setAttribute("aria-invalid", String(["wrong", "unreadable"].includes(input.dataset.mark)));
    }
    const some = marks.filter(({ verdict }) => verdict === "right").length;
    status.textContent = WORDS.lecture.twin.marked({ some, all: marks.length });
  }
}
