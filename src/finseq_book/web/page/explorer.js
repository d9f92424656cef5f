// Keeps an explorer's view in step with its controls. Python reads the settings and draws the view.
import { headlineOf, makeAnnouncer, wordSliders } from "./announcing.js";
import { Controls } from "./controls.js";
import { engine } from "./engine.js";
import { showFailure } from "./failure.js";
import { Memory, takeCarried } from "./memory.js";
import { wireMenu } from "./menu.js";
import { showHtml } from "./patch.js";
import { prepared } from "./prepared.js";
import { allowPresenting } from "./presenting.js";
import { bytesOf, copyWhenReady, download, dropLinkFromAddress, putLinkInAddress } from "./sharing.js";
import { holdSlidersWhileScrolling } from "./touch.js";
import { WORDS } from "./words.js";

const PATIENCE = 400; // milliseconds before figures are marked as old, so quick moves don't flicker

export class ExplorerPanel {
  static all = [];

  constructor(panel, link) {
    ExplorerPanel.all.push(this);
    this.panel = panel;
    this.link = link;
    this.view = panel.querySelector(".finseq-view");
    this.status = panel.querySelector(".finseq-status");
    this.controls = new Controls(panel, (changes) => this.move(changes));
    this.memory = new Memory(panel);
    this.moves = this.controls.earlyMoves(); // settings changed since the last request
    this.settings = {};
    this.pinned = null;
    this.allRows = false;
    this.chartNumbers = false;
    this.announce = makeAnnouncer(panel);
    this.early = true; // until Python has first replied, or failed
    this.wireButtons();
    holdSlidersWhileScrolling(panel);
    allowPresenting(panel);
    this.offerFiles();
    panel.dataset.state = "loading";
    this.say(WORDS.starting);

    this.edited = Object.keys(this.moves).length > 0;
    const isFree = !link && !this.edited;
    this.carried = isFree ? takeCarried(panel) : null;
    const recalled = isFree ? this.memory.recall() : null;
    if (recalled) {
      this.edited = true;
      this.controls.restore(recalled);
      this.moves = recalled.settings;
      this.holdPin(recalled.pinned ?? null);
    }
    if (link || this.carried || this.edited) this.markOldSoon();
    wordSliders(panel);
    prepared.follow(panel, () => this.showPrepared());
    this.update();
  }

  wireButtons() {
    const actions = {
      reset: () => this.reset(),
      pin: () => this.togglePin(),
      rows: () => this.toggleRows(),
      numbers: () => this.toggleNumbers(),
      link: () => this.copyLink(),
      xlsx: () => this.save("xlsx"),
      csv: () => this.save("csv"),
      svg: () => this.save("svg"),
    };
    for (const [name, act] of Object.entries(actions)) {
      this.button(name).addEventListener("click", () => act()?.catch((error) => this.fail(error)));
    }
    wireMenu(this.button("more"));
  }

  button(action) {
    return this.panel.querySelector(`[data-action="${action}"]`);
  }

  say(text) {
    if (this.status.textContent !== text) this.status.textContent = text;
  }

  fail(error) {
    showFailure(this.panel, WORDS.controlsOff, error);
    if (error.passing) this.panel.dataset.state = "live";
  }

  move(changes) {
    Object.assign(this.moves, changes);
    for (const name in changes) delete this.kept?.[name];
    this.markOldSoon();
    this.update();
    this.noteEdit(); // while Python works
    this.announceSoon();
    wordSliders(this.panel);
  }

  // The figures are read out once the reader has stopped, and the view has caught up.
  announceSoon() {
    this.announce(() => {
      if (!this.view.hasAttribute("aria-busy")) return headlineOf(this.view);
      this.announceSoon();
      return "";
    });
  }

  noteEdit() {
    this.edited = true;
    this.remember();
    dropLinkFromAddress(this.panel);
  }

  state() {
    const settings = { ...this.settings, ...this.moves };
    const { controls, pinned } = this;
    return { settings, pinned, texts: controls.texts(), preset: controls.preset };
  }

  remember() {
    this.memory.keep(this.state());
  }

  markOldSoon() {
    this.oldSoon ??= setTimeout(() => {
      this.panel.classList.add("finseq-outdated");
      if (this.running && this.panel.dataset.state === "live") this.say(WORDS.calculating);
    }, PATIENCE);
  }

  // A drag that is answered quickly is never marked. One that has been stays so until it ends.
  noteReply(isOld) {
    clearTimeout(this.oldSoon);
    this.oldSoon = null;
    if (isOld) this.markOldSoon();
    else this.panel.classList.remove("finseq-outdated");
  }

  // One request at a time: whatever changes meanwhile is sent once, at its latest value.
  update() {
    this.stale = true;
    this.view.setAttribute("aria-busy", "true");
    this.running ??= this.catchUp();
    this.showPrepared();
    return this.running;
  }

  showPrepared() {
    if (!this.early || this.link || this.carried || this.pinned || this.allRows || this.chartNumbers) return;
    const settings = { ...this.settings, ...this.moves };
    const reply = prepared.find(this.panel, settings);
    if (!reply) return;
    this.draw(reply);
    this.controls.fill(reply, settings);
    wordSliders(this.panel);
    this.noteReply(false);
    this.view.removeAttribute("aria-busy");
  }

  async catchUp() {
    while (this.stale) {
      try {
        this.stale = false;
        if (this.link) await this.followLink();
        if (this.carried) await this.takeOver();
        Object.assign(this.settings, this.moves);
        this.moves = {};
        const reply = await this.ask({ all_rows: this.allRows, chart_numbers: this.chartNumbers });
        const isOvertaken = this.early && this.stale; // and would replace a prepared view of later settings
        this.early = false;
        if (!isOvertaken) this.show(reply);
      } catch (error) {
        this.early = false;
        this.link = this.carried = null;
        this.fail(error);
      }
    }
    this.view.removeAttribute("aria-busy");
    this.running = null;
  }

  ask(more) {
    const request = { settings: this.settings, pinned: this.pinned, ...more };
    return engine.ask(this.panel.dataset.spec, request, this.status);
  }

  async followLink() {
    const reply = await this.ask({ link: this.link });
    // Unless Reset came first.
    if (this.link) {
      this.settings = reply.settings;
      this.kept = reply.kept; // the other readings of its texts
      this.holdPin(reply.pinned ?? null);
    }
    this.link = null;
    this.notice = reply.notice;
    this.panel.scrollIntoView();
  }

  // The settings of the other language's page, which Python retypes in this one's convention.
  async takeOver() {
    const { settings, pinned } = await this.ask(this.carried);
    if (!this.carried) return; // Reset came first
    this.carried = null;
    this.settings = settings;
    this.controls.restore({ settings: { ...settings, ...this.moves }, texts: {}, preset: "" });
    this.holdPin(pinned);
    this.noteEdit();
  }

  draw(reply) {
    if (reply.html !== this.html) {
      showHtml(this.view, (this.html = reply.html));
      // The question may be a screen below the box that it is about.
      if (this.panel.contains(document.activeElement)) this.view.querySelector(".finseq-doubt")?.scrollIntoView({ block: "nearest" });
    }
    this.button("rows").hidden = !reply.long_table;
    this.controls.annotate({ ...this.kept, ...reply.under });
    this.controls.disable(reply.unused ?? []);
    this.offerFiles();
  }

  show(reply) {
    this.draw(reply);
    this.noteReply(this.stale);
    this.refused = "refused" in reply;
    this.say(this.notice ?? "");
    this.notice = null;
    if (reply.settings && !this.stale) {
      this.controls.fill(reply, this.settings);
      wordSliders(this.panel);
      this.settings = reply.settings;
      if (this.edited) setTimeout(() => this.edited && this.remember()); // the picture comes first
    }
    if (this.panel.dataset.state !== "live") this.panel.dataset.state = "live";
  }

  offerFiles() {
    this.button("xlsx").disabled = this.button("csv").disabled = !this.view.querySelector(".finseq-detail > .finseq-table");
    this.button("svg").disabled = this.button("numbers").disabled = !this.view.querySelector(".finseq-chart");
  }

  reset() {
    this.moves = {};
    this.settings = {};
    this.link = this.carried = this.kept = null;
    this.edited = false;
    this.controls.reset();
    this.memory.keep(null);
    dropLinkFromAddress(this.panel);
    this.markOldSoon();
    this.holdPin(null);
    this.setRows(false);
    this.announceSoon();
  }

  // Waits for the view, and throws if its settings are of no use.
  async accepted() {
    await this.running;
    if (this.refused) throw Object.assign(new Error(WORDS.refused), { passing: true });
  }

  async togglePin() {
    const asClicked = this.link ? null : { ...this.settings, ...this.moves };
    if (this.pinned) return this.setPin(null);
    await this.accepted();
    return this.setPin(asClicked ?? { ...this.settings });
  }

  setPin(settings) {
    this.holdPin(settings);
    this.noteEdit();
    return this.update();
  }

  holdPin(settings) {
    this.pinned = settings;
    this.button("pin").setAttribute("aria-pressed", String(Boolean(settings)));
  }

  async toggleRows() {
    await this.setRows(!this.allRows);
    // The table has shrunk from under the reader.
    if (!this.allRows) this.button("rows").scrollIntoView({ block: "end", behavior: "instant" });
  }

  async toggleNumbers() {
    this.chartNumbers = !this.chartNumbers;
    this.button("numbers").setAttribute("aria-pressed", String(this.chartNumbers));
    await this.update();
    this.view.querySelector(".finseq-numbers .finseq-table")?.focus();
  }

  setRows(all) {
    this.allRows = all;
    this.button("rows").textContent = all ? WORDS.fewerRows : WORDS.allRows;
    return this.update();
  }

  // A link's query, or a file's text or bytes.
  async contentsOf(want) {
    await this.accepted();
    const { text, base64, notice, refused } = await this.ask({ want });
    if (notice ?? refused) throw Object.assign(new Error(notice ?? refused), { passing: true });
    return base64 ? bytesOf(base64) : text;
  }

  async copyLink() {
    const address = this.contentsOf("link").then((query) => putLinkInAddress(this.panel, query));
    const outcome = copyWhenReady(address).then(() => WORDS.linkCopied, () => WORDS.linkNotCopied);
    await address;
    this.say(await outcome);
  }

  async save(suffix) {
    // The first workbook waits for its writer to be fetched.
    const slow = setTimeout(() => this.say(WORDS.preparingFile), PATIENCE);
    const contents = await this.contentsOf(suffix).finally(() => clearTimeout(slow));
    this.say("");
    download(contents, this.panel.dataset.name, suffix);
  }
}
