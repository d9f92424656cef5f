// A chapter as slides, over its page. page/lecture_button.js loads this when it is asked for.
import { make, makeButton, makeStatus } from "../page/elements.js";
import { WORDS } from "../page/words.js";
import { hashFor, placeIn } from "./address.js";
import { makeChooser } from "./chooser.js";
import { keptCuts } from "./cuts.js";
import { Deck } from "./deck.js";
import { all, childrenOf, copyOf, one, wordsOf } from "./dom.js";
import { headingOf, itemsIn } from "./items.js";
import { moveFor } from "./keys.js";
import { goToNextVote } from "./poll.js";
import { setOut } from "./slides.js";

/**
 * @typedef {object} Host What the page lends, so that it and the lecture share one Python.
 * @property {{ask: (spec: string | undefined, request: object, status?: HTMLElement) => Promise<any>}} engine
 * @property {any} ExplorerPanel
 * @property {(element: Element) => Promise<void>} typeset
 * @typedef {{optional: string[], timelines: Record<string, string>}} Notes
 */

const SLIDE = { width: 1280, height: 676 }; // with the bar, it fills 1280 by 720

class Lecture {
  /**
   * @param {HTMLElement} chapter
   * @param {Notes} notes
   * @param {Host} host
   * @param {() => void} onLeft
   */
  constructor(chapter, notes, host, onLeft) {
    this.notes = notes;
    this.onLeft = onLeft;
    this.ending = new AbortController();
    this.stage = make("div", { className: "finseq-slides" });
    this.frame = make("div", { className: "finseq-slide-frame" }, this.stage);
    this.counter = make("span", { className: "finseq-slide-count" });
    this.news = Object.assign(makeStatus(), { className: "finseq-offstage" });
    this.languages = all(document, ".article-header-buttons .finseq-language").map((link) => /** @type {HTMLAnchorElement} */ (link.cloneNode(true)));
    this.bar = this.makeBar();
    const ariaLabel = WORDS.lecture.name({ chapter: wordsOf(headingOf(chapter)) });
    this.root = make("div", { id: "finseq-lecture", role: "dialog", ariaModal: "true", ariaLabel }, this.frame, this.bar, this.news);
    /** @type {HTMLElement | null} */
    this.chooser = null;
    this.items = itemsIn(chapter);
    /** @type {import("./slides.js").Setting} */
    this.setting = { stage: this.stage, host, timelines: notes.timelines, onRedrawn: (old) => this.setOutAgain(old) };
    this.deck = new Deck([], () => {});
    this.covered = childrenOf(document.body).filter((part) => !part.inert);
    this.before = { address: location.href.replace(/#lecture\b.*/, ""), scroll: scrollY };
  }

  makeBar() {
    /** @type {(action: "previous" | "next", sign: string) => HTMLElement} */
    const arrow = (action, sign) => {
      const ariaLabel = WORDS.lecture[action === "next" ? "next" : "previous"];
      return Object.assign(makeButton(action, sign, () => this.move(action)), { ariaLabel });
    };
    const fullScreen = () => (document.fullscreenElement ? document.exitFullscreen() : this.root.requestFullscreen());
    return make(
      "div",
      { className: "finseq-lecture-bar" },
      arrow("previous", "‹"),
      this.counter,
      arrow("next", "›"),
      make("span", { className: "finseq-lecture-keys" }, WORDS.lecture.keys),
      this.languages,
      makeButton("choose-slides", WORDS.lecture.choose, () => this.toggleChooser()),
      makeButton("print", WORDS.lecture.print, () => print()),
      document.fullscreenEnabled && makeButton("full-screen", WORDS.fullScreen, fullScreen),
      makeButton("leave", WORDS.lecture.leave, () => this.leave()),
    );
  }

  async open() {
    document.body.append(this.root);
    for (const part of this.covered) part.inert = true;
    // Slides are measured once, so every font and picture that they use must have come.
    const sample = make("div", { className: "finseq-offstage" }, this.items.flatMap(({ blocks }) => blocks.map(copyOf)));
    this.stage.append(sample);
    void sample.offsetHeight;
    const pictures = /** @type {HTMLImageElement[]} */ (all(sample, "img"));
    await Promise.allSettled([document.fonts.ready, ...pictures.map((picture) => picture.decode())]);
    sample.remove();
    this.deck = new Deck(this.items.map((item) => setOut(item, this.setting)), (news) => this.noteMove(news));
    this.listen();
    this.goToAddress();
  }

  listen() {
    const { signal } = this.ending;
    const fitting = new ResizeObserver(() => {
      const scale = Math.min(this.frame.clientWidth / SLIDE.width, this.frame.clientHeight / SLIDE.height);
      this.stage.style.setProperty("--scale", String(scale));
    });
    fitting.observe(this.frame);
    signal.addEventListener("abort", () => fitting.disconnect());
    // Ahead of the theme, whose own keys turn to another chapter or open the search.
    addEventListener("keydown", (event) => this.onKey(event), { signal, capture: true });
    addEventListener("hashchange", () => (placeIn(location.hash) ? this.goToAddress() : this.leave(location.href)), { signal });
    // What the mouse has used gives the keys back, for a clicker that sends arrows.
    this.root.addEventListener("click", (/** @type {MouseEvent} */ { target, detail }) => {
      const isDone = /** @type {Element} */ (target).matches('button, [type="range"], [type="checkbox"]');
      if (detail && isDone && !this.chooser) this.deck.slide?.focus();
    });
  }

  goToAddress() {
    const place = placeIn(location.hash);
    const { deck } = this;
    const shown = deck.everything.find(({ item }) => item.id === place?.item);
    [deck.current, deck.step] = shown && place ? [shown, place.step] : [deck.everything[0], 0];
    deck.cut(place?.cuts ?? keptCuts());
    if (!place?.seed || !shown?.twin) return;
    // Without Python the twin keeps the book's numbers.
    shown.twin.redraw({ seed: place.seed }).then(() => this.setOutAgain(shown, place.step), () => {});
  }

  /** @param {import("./slides.js").Shown} old */
  setOutAgain(old, step = 0) {
    const shown = this.deck.everything.find(({ item }) => item === old.item);
    if (!shown || this.ending.signal.aborted) return;
    this.deck.replace(shown, setOut(old.item, this.setting, old.twin));
    if (step && this.deck.current.item === old.item) this.deck.show(this.deck.current, step);
  }

  /** @param {string} news */
  noteMove(news) {
    const { current, step, cuts, count, slide } = this.deck;
    const hash = hashFor({ item: current.item.id, step, seed: current.twin?.seed ?? 0, cuts: [...cuts] });
    history.replaceState(null, "", hash);
    for (const link of this.languages) link.hash = hash;
    this.counter.textContent = `${count.slide} / ${count.count}`;
    const isOnBar = this.bar.contains(document.activeElement);
    this.news.textContent = news || (isOnBar ? slide?.getAttribute("aria-label") : "");
    if (!this.chooser && !isOnBar && !slide?.contains(document.activeElement)) slide?.focus();
  }

  /** @param {"next" | "previous" | "first" | "last"} move */
  move(move) {
    const { kept } = this.deck;
    if (move === "first" || move === "last") this.deck.show(kept[move === "first" ? 0 : kept.length - 1], 0);
    else this.deck.move(move === "next" ? 1 : -1);
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    event.stopPropagation();
    const move = this.chooser ? undefined : moveFor(event);
    const target = /** @type {HTMLElement} */ (event.target);
    const isEntered = event.key === "Enter" && target.matches("input");
    if (move) this.move(move);
    else if (isEntered && target.closest(".finseq-votes")) goToNextVote(target);
    else if (isEntered && this.deck.current.twin && !this.chooser) one(this.stage, '[aria-current] [data-action="check"]').click();
    else if (event.key !== "Escape") return;
    else if (this.chooser) this.toggleChooser();
    else this.leave();
    event.preventDefault();
  }

  toggleChooser() {
    this.chooser?.remove();
    this.chooser = this.chooser ? null : makeChooser(this.deck, this.notes.optional, () => this.toggleChooser());
    this.stage.inert = Boolean(this.chooser);
    if (this.chooser) this.frame.append(this.chooser);
    (this.chooser ? one(this.chooser, "h2") : this.deck.slide)?.focus();
  }

  /** @param {string} [address] Where the teacher has gone, if they did not ask to leave. */
  leave(address) {
    this.ending.abort();
    this.root.remove();
    for (const part of this.covered) part.inert = false;
    this.onLeft();
    if (address) return;
    history.replaceState(null, "", this.before.address);
    scrollTo({ top: this.before.scroll, behavior: "instant" });
  }
}

/**
 * @param {string} html The page as it was published, with nobody's answers or settings in it.
 * @param {Notes} notes
 * @param {Host} host
 * @param {() => void} onLeft
 */
export async function openLecture(html, notes, host, onLeft) {
  const page = new DOMParser().parseFromString(html, "text/html");
  const lecture = new Lecture(one(page, "article section"), notes, host, onLeft);
  await lecture.open().catch((fault) => {
    lecture.leave(); // or the page would stay covered
    reportError(fault);
    throw fault;
  });
}
