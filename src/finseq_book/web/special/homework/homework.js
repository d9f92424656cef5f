// The homework page: its form, and each file from the click to the download.
import { bankQuestions, specOf } from "../../page/banks.js";
import { catalogue, exercisesOf } from "../../page/catalogue.js";
import { inFigures, make, makeButton, makeStatus, moveFocusTo } from "../../page/elements.js";
import { engine } from "../../page/engine.js";
import { typeset } from "../../page/maths.js";
import { Memory } from "../../page/memory.js";
import { makeWideBoxesFocusable } from "../../page/reading.js";
import { FILE_TYPES, bytesOf, download } from "../../page/sharing.js";
import { ROOT } from "../../page/storage.js";
import { WORDS } from "../../page/words.js";
import { makeEarlierSets } from "./earlier_sets.js";
import { makeExamTerms } from "./exam_terms.js";
import { makeExerciseChooser } from "./homework_chooser.js";
import { printablePage } from "./homework_print.js";
import { keptHomework } from "./kept_homework.js";

export function startHomework(page) {
  const memory = new Memory({ id: "homework" }); // after a reload, this tab's form wins over another's
  const kept = memory.recall() ?? keptHomework.form() ?? {};
  const chooser = makeExerciseChooser(kept.ticked ?? [], showPreview);
  const boxes = {
    count: makeHomeworkBox("count", kept.count ?? "30"),
    tolerance: makeHomeworkBox("tolerance", kept.tolerance ?? "0"),
    seed: makeHomeworkBox("seed", kept.seed ?? privateSeed()),
  };
  const switches = {
    packed: make("input", { type: "checkbox", name: "packed", checked: kept.packed ?? false }),
    solutions: make("input", { type: "checkbox", name: "solutions", checked: kept.solutions ?? false }),
  };
  const words = WORDS.homework;
  const purposes = ["homework", "exam"].map((value) => make("input", { type: "radio", name: "purpose", value }));
  const isExam = () => purposes[1].checked;
  const exam = makeExamTerms(chooser.ticked, noteChange);
  const inOrder = () => (isExam() ? exam.inOrder() : chooser.ticked());
  const packedWords = make("span", {});
  const withSolutions = make("label", {}, switches.solutions, words.labels.solutions);
  const makers = ["sheets", "key", "spreadsheet", "moodle"].map((want) =>
    makeButton(want, words.make[want], () => makeFile(want)),
  );
  const bar = make("progress", { max: 1, ariaLabel: words.progress });
  const cancel = makeButton("cancel", words.cancel, () => job.abort());
  const busy = make("div", { className: "finseq-buttons finseq-working", hidden: true }, bar, cancel);
  const status = makeStatus();
  const result = make("div", { className: "finseq-made" });
  const previews = make("div", { className: "finseq-previews" });
  const size = make("p", { className: "finseq-bank-size" });
  const seedNote = make("small", { className: "finseq-seed-note", role: "status" });
  const earlier = makeEarlierSets(restoreSet, forgetSet);
  let isRandom = kept.isRandom ?? true; // a seed that the teacher typed is never changed for them
  let job, printable, sizing, lastSet;

  const field = (name, ...more) =>
    make(
      "div",
      { className: "finseq-field" },
      make("label", { htmlFor: boxes[name].id }, words.labels[name]),
      make("div", {}, boxes[name], more),
      make("small", { id: `${boxes[name].id}-help` }, words.help[name]),
      name === "seed" && seedNote,
    );
  const group = (title, ...children) => make("fieldset", {}, make("legend", {}, title), ...children);
  const newSeed = makeButton("new-seed", words.newSeed, drawSeed);
  const form = make(
    "form",
    { className: "finseq-asks finseq-setup", onsubmit: (event) => event.preventDefault() },
    group(words.steps.choose, chooser.element, make("div", { className: "finseq-buttons" }, makeButton("preview", words.previewTicked, previewTicked)), previews),
    group(
      words.steps.set,
      make("div", { className: "finseq-purpose", role: "radiogroup", ariaLabel: words.purpose.title }, purposes.map((box) => make("label", {}, box, words.purpose[box.value]))),
      field("count"),
      field("tolerance", "%"),
      field("seed", newSeed),
      exam.element,
    ),
    group(
      words.steps.make,
      make("label", {}, switches.packed, packedWords),
      make("p", { className: "finseq-both-sides" }, words.bothSides),
      withSolutions,
      make("div", { className: "finseq-buttons finseq-makers" }, makers),
      size,
      busy,
      status,
      result,
    ),
    earlier.element,
  );

  function terms() {
    const typed = Object.entries(boxes).map(([name, box]) => [name, box.value]);
    const chosen = Object.entries(switches).map(([name, box]) => [name, box.checked]);
    return { ...Object.fromEntries([...typed, ...chosen]), ...(isExam() && { exam: exam.terms() }) };
  }

  const state = () => ({ ...terms(), isRandom, ticked: chooser.ticked().map(({ id }) => id) });

  function keep() {
    const whole = { ...state(), examDraft: exam.terms() }; // it outlasts a spell of setting homework
    memory.keep(whole);
    keptHomework.keepForm(whole);
  }

  function showPurpose() {
    exam.element.hidden = !isExam();
    withSolutions.hidden = size.hidden = makers.at(-1).hidden = isExam();
    packedWords.textContent = isExam() ? words.exam.packed : words.labels.packed;
    for (const button of makers) button.textContent = (isExam() && words.exam.make[button.dataset.action]) || words.make[button.dataset.action];
  }

  function drawSeed() {
    boxes.seed.value = privateSeed();
    [isRandom, lastSet] = [true, undefined];
    noteChange();
    chooser.redrawPreviews();
  }

  // A key shows its seed, so one that is handed out must not open the next homework too, or an exam.
  function followTicks() {
    const made = keptHomework.sets().filter(({ seed }) => seed === boxes.seed.value);
    const isTicked = (set) => String(set.ticked) === String(state().ticked) && Boolean(set.exam) === isExam();
    lastSet = made.find(isTicked) ?? made[0] ?? lastSet;
    if (!isRandom || !lastSet) return;
    if (isTicked(lastSet)) boxes.seed.value = lastSet.seed;
    else if (made.length) {
      boxes.seed.value = privateSeed();
      status.textContent = ""; // it may ask for a key, which would now be another set's
    }
    chooser.redrawPreviews();
  }

  function restoreSet(set) {
    for (const [name, box] of Object.entries(boxes)) box.value = set[name];
    chooser.tick(set.ticked);
    purposes[set.exam ? 1 : 0].checked = true;
    exam.restore(set.exam ?? exam.terms());
    [isRandom, lastSet] = [set.isRandom, set];
    noteChange();
    chooser.redrawPreviews();
    if (page.dataset.state === "working") return;
    result.replaceChildren();
    status.textContent = words.earlier.restored({ code: set.code });
    form.querySelector('[data-action="key"]').focus();
  }

  function forgetSet({ seed }) {
    if (keptHomework.sets().every((set) => set.seed !== seed)) {
      if (lastSet?.seed === seed) lastSet = undefined;
      if (boxes.seed.value === seed) drawSeed();
    }
    moveFocusTo(earlier.element.hidden ? status : earlier.element);
  }

  // Returns what the teacher must be told.
  function keepSet(set) {
    const inBook = [...exercisesOf(catalogue().chapters), ...bankQuestions()].map(({ id }) => id);
    const asked = ({ ticked, exam }) => String(exam?.questions.map(({ id }) => id) ?? inBook.filter((id) => ticked.includes(id)));
    const isSame = (other) => other.seed === set.seed && asked(other) === asked(set);
    const outdated = keptHomework.sets().find((other) => isSame(other) && other.code !== set.code);
    const isKept = keptHomework.keepSet(set);
    earlier.show();
    return [outdated && words.earlier.outdated({ code: outdated.code }), !isKept && words.earlier.notKept({ seed: set.seed })].filter(Boolean);
  }

  // Python works for a moment at a time, and goes on when it is asked the same again.
  async function ask(request, line, onProgress) {
    engine.start();
    for (;;) {
      const reply = await engine.ask(JSON.stringify({ module: "finseq_book._homework.requests" }), request, line);
      if (reply.refused) throw Object.assign(new Error(reply.refused), { box: form.querySelector(`[data-for="${reply.field}"]`) });
      if (!("progress" in reply)) return reply;
      onProgress(reply.progress);
    }
  }

  // One language for all, or 1.500 would mean two things on one sheet.
  async function order(want, exercises) {
    const languages = new Set(exercises.map(({ bank }) => bank?.otherLanguage ?? ""));
    if (languages.size > 1) throw new Error(words.twoLanguages({ bank: exercises.find(({ bank }) => bank?.otherLanguage).bank.title }));
    const request = { want, language: document.documentElement.lang, written_in: [...languages][0], ...terms() };
    return { ...request, exercises: await Promise.all(exercises.map(async (exercise) => [exercise.number, await specOf(exercise)])) };
  }

  async function showPreview(exercise, place) {
    if (!place.hasChildNodes()) place.textContent = WORDS.calculating; // or a button would move under the pointer
    try {
      place.innerHTML = (await ask(await order("preview", [exercise]), place)).html;
      await typeset(place);
      makeWideBoxesFocusable();
    } catch (error) {
      place.textContent = error.message;
    }
  }

  async function previewTicked() {
    const places = chooser.ticked().map((exercise) => [exercise, make("div", { className: "finseq-preview" })]);
    previews.replaceChildren(...(places.length ? places.map(([, place]) => place) : [words.tickOne]));
    for (const [exercise, place] of places) if (place.isConnected) await showPreview(exercise, place);
  }

  async function showSize() {
    sizing?.abort();
    const { signal } = (sizing = new AbortController());
    if (!chooser.ticked().length) return (size.textContent = exam.total.textContent = "");
    size.textContent = words.sizing;
    // Neither the seed nor the tolerance matters here. A fault is told when a file is asked for.
    const reply = await order(isExam() ? "total" : "size", inOrder())
      .then((request) => ask({ ...request, seed: "0", tolerance: "0" }, null, () => signal.throwIfAborted()))
      .catch(() => null);
    if (signal.aborted) return;
    exam.total.textContent = reply?.total ? words.exam.total({ points: reply.total }) : "";
    size.textContent = reply?.bytes ? words.size({ megabytes: inFigures(reply.bytes / 1e6, { maximumSignificantDigits: 2 }) }) : "";
  }

  function setBusy(isBusy, focus) {
    const hadFocus = [...makers, cancel].includes(document.activeElement);
    for (const button of makers) button.disabled = isBusy;
    busy.hidden = !isBusy;
    page.dataset.state = isBusy ? "working" : "ready";
    if (hadFocus) focus.focus();
  }

  async function makeFile(want) {
    result.replaceChildren();
    URL.revokeObjectURL(printable);
    if (!chooser.ticked().length) return (status.textContent = words.tickOne);
    keep();
    const set = { ...state(), numbers: inOrder().map(({ number }) => number) }; // the form may change meanwhile
    const { signal } = (job = new AbortController());
    const cancelled = new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)));
    const step = (doing) => (share) => {
      signal.throwIfAborted();
      if (status.textContent !== doing) status.textContent = doing;
      bar.value = share;
    };
    bar.removeAttribute("value");
    const line = make("span", {}, WORDS.starting); // which Cancel removes, though the download goes on
    status.replaceChildren(line);
    setBusy(true, cancel);
    const book = { book: document.title.split(" — ").slice(1).join(" — "), site: ROOT.href, pages: catalogue().chapters.map((chapter) => chapter.page) };
    let refusedBox;
    try {
      const request = await Promise.race([cancelled, order(want, inOrder())]);
      const reply = await Promise.race([cancelled, ask({ ...request, ...book }, line, step(words.drawing))]);
      const html = reply.html && (await Promise.race([cancelled, printablePage(reply.html, step(words.typesetting))]));
      reply.notices.unshift(...keepSet({ ...set, code: reply.code }));
      deliver(want, reply, html, set.exam);
    } catch (error) {
      refusedBox = error.box;
      status.textContent = signal.aborted ? words.cancelled : refusedBox ? error.message : `${words.notMade} ${error.message}`;
    }
    setBusy(false, form.querySelector(`[data-action="${want}"]`));
    refusedBox?.setAttribute("aria-invalid", "true");
    refusedBox?.focus();
  }

  function deliver(want, { code, notices, xml, base64 }, html, ofExam) {
    const [name, suffix] = [ofExam ? words.exam.files[want]({ code }) : words.files[want]({ code }), html ? "html" : xml ? "xml" : "xlsx"];
    download(html ?? xml ?? bytesOf(base64), name, suffix);
    status.textContent = [words.saved({ file: `${name}.${suffix}` }), want === "sheets" ? words.keyNext : ""].join(" ");
    if (html) {
      printable = URL.createObjectURL(new Blob([html], { type: FILE_TYPES.html }));
      result.append(make("p", {}, make("a", { href: printable, target: "_blank" }, words.openToPrint)));
    }
    result.append(...notices.map((notice) => make("p", { className: "finseq-notice" }, notice)));
  }

  function noteChange() {
    for (const box of form.querySelectorAll("[aria-invalid]")) box.removeAttribute("aria-invalid");
    showPurpose();
    previews.replaceChildren(); // they are of other exercises, or another seed
    engine.start(); // a head start
    seedNote.textContent = isRandom && lastSet && lastSet.seed !== boxes.seed.value ? words.earlier.newSeed({ code: lastSet.code }) : "";
    keep();
    showSize();
  }

  form.oninput = ({ target }) => {
    if (target === boxes.seed) isRandom = false;
    if (chooser.element.contains(target)) exam.follow();
    if (chooser.element.contains(target) || purposes.includes(target)) followTicks();
    noteChange();
  };
  boxes.seed.onchange = boxes.tolerance.onchange = chooser.redrawPreviews;
  purposes[kept.exam ? 1 : 0].checked = true;
  exam.restore(kept.examDraft);
  showPurpose();
  page.replaceChildren(form);
  page.dataset.state = "ready";
  showSize();
}

// With no name, so that nothing can put the seed in an address.
function makeHomeworkBox(name, value) {
  const box = make("input", { type: "text", id: `homework-${name}`, value, autocomplete: "off", spellcheck: false });
  box.dataset.for = name;
  box.setAttribute("autocapitalize", "off");
  box.setAttribute("aria-describedby", `${box.id}-help`);
  return box;
}

function privateSeed() {
  const [drawn] = crypto.getRandomValues(new Uint32Array(1));
  return String(1e9 + drawn);
}
