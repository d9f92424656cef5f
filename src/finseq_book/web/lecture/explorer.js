// One live explorer, which stands beside several slides in turn. It starts from the book's settings, and keeps none.
import { make, makeButton } from "../page/elements.js";
import { WORDS } from "../page/words.js";
import { all, childrenOf, copyOf, one } from "./dom.js";

const LEAST_VIEW = 250; // pixels for a chart's plot, below which the controls give way

export class SlideExplorer {
  /**
   * @param {HTMLElement} original
   * @param {import("./index.js").Host} host
   */
  constructor(original, host) {
    this.host = host;
    this.panel = /** @type {HTMLElement} */ (document.importNode(original, true));
    for (const name of ["id", "for", "aria-labelledby", "aria-describedby"]) {
      for (const each of [this.panel, ...all(this.panel, "*")]) {
        if (each.hasAttribute(name)) each.setAttribute(name, `lecture-${each.getAttribute(name)}`);
      }
    }
    this.controls = one(this.panel, ".finseq-controls");
    this.tools = make("div", { className: "finseq-slide-tools" }, this.makeViewButtons());
    this.tools.append(...all(this.panel, '[data-action="pin"], [data-action="reset"]'));
    one(this.panel, ".finseq-stage").append(one(this.panel, ".finseq-status"));
    this.panel.append(this.controls, this.tools);
    this.isLive = this.isPaged = false;
  }

  // A slide has room for one chart, or for the notes and the table.
  makeViewButtons() {
    const charts = all(this.panel, ".finseq-chart").map((_, at) => [String(at), WORDS.lecture.explorer.chart({ number: at + 1 })]);
    const views = [...charts.slice(0, 3), ["details", WORDS.lecture.explorer.details]];
    /** @param {number} chosen */
    const show = (chosen) => {
      this.panel.dataset.show = views[chosen][0];
      one(this.panel, ".finseq-view").tabIndex = chosen === views.length - 1 ? 0 : -1; // it may scroll
      buttons.forEach((button, at) => button.setAttribute("aria-pressed", String(at === chosen)));
    };
    /** @type {HTMLElement[]} */
    const buttons = views.map(([, words], at) => makeButton("view", words, () => show(at)));
    show(0);
    return charts.length ? buttons : [];
  }

  // As many controls at a time as leave the chart its room.
  pageControls() {
    const controls = childrenOf(this.controls);
    const view = this.panel.querySelector(".finseq-plot") ?? one(this.panel, ".finseq-view");
    /** @type {HTMLElement[][]} */
    const pages = [[]];
    /** @param {HTMLElement[]} page */
    const show = (page) => controls.forEach((control) => (control.hidden = !page.includes(control)));
    for (const control of controls) {
      const page = pages[pages.length - 1];
      show([...page, control]);
      const isBelow = page.length > 0 && control.offsetTop >= page[0].offsetTop + page[0].offsetHeight;
      if (isBelow && view.clientHeight < LEAST_VIEW) pages.push([control]);
      else page.push(control);
    }
    let at = -1;
    const turn = () => {
      show(pages[(at = (at + 1) % pages.length)]);
      button.textContent = `${WORDS.lecture.explorer.controls({ page: at + 1, count: pages.length })} ›`;
    };
    const button = makeButton("more-controls", "", turn);
    turn();
    if (pages.length > 1) this.tools.prepend(button);
  }

  /**
   * Moves it to a slide, and leaves a still of it for printing.
   * @param {HTMLElement} slot
   */
  moveTo(slot) {
    if (this.panel.parentElement === slot) return;
    if (this.panel.parentElement) {
      const still = copyOf(this.panel);
      const menus = /** @type {HTMLSelectElement[]} */ (all(this.panel, "select"));
      /** @type {HTMLSelectElement[]} */ (all(still, "select")).forEach((menu, at) => (menu.value = menus[at].value));
      this.panel.replaceWith(still);
    }
    slot.replaceChildren(this.panel);
    if (!this.isPaged) this.pageControls();
    this.isPaged = true;
  }

  goLive() {
    if (this.isLive) return;
    this.isLive = true;
    const { ExplorerPanel } = this.host;
    /** @type {any} */
    const Forgetful = class extends ExplorerPanel {
      remember() {}
    };
    new Forgetful(this.panel, null);
    ExplorerPanel.all.pop(); // those are the page's, which follow the reader to the other language
  }
}
