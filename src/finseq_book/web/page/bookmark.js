// Where the reader was: a chapter notes it, and the front page offers to continue from there.
import { catalogue, linkToSection } from "./catalogue.js";
import { make } from "./elements.js";
import { records } from "./records.js";
import { WORDS } from "./words.js";

function sectionInView() {
  const sections = [...document.querySelectorAll("article section section[id]")];
  const section = sections.findLast((one) => one.offsetParent && one.getBoundingClientRect().top < innerHeight / 3);
  return section?.id ?? "";
}

// To show a chapter to a class is not to read it.
const isLecturing = () => Boolean(document.querySelector('[data-lecturing]'));

function keepPlace(page) {
  const PAUSE = 300; // milliseconds without scrolling
  let timer;

  function note() {
    clearTimeout(timer);
    timer = null;
    if (isLecturing()) return;
    records.replace("place", "last", { page, section: sectionInView() });
  }

  addEventListener("scroll", () => {
    clearTimeout(timer);
    timer = setTimeout(note, PAUSE);
  });
  addEventListener("pagehide", () => timer && note());
  // To open the same chapter at its top, or another in a background tab, is not yet to move.
  if (!document.hidden && !isLecturing() && records.get("place", "last")?.page !== page) {
    records.replace("place", "last", { page, section: "" });
  }
}

export function makeOfferToContinue() {
  const place = records.get("place", "last");
  const chapter = catalogue().chapters.find(({ page }) => page === place?.page);
  if (!chapter) return null;
  const words = make("strong", {}, WORDS.continueAt);
  return make("p", { className: "finseq-continue" }, words, " ", linkToSection(chapter, place.section));
}

export function startBookmark() {
  const { here, chapters } = catalogue();
  if (chapters.some(({ page }) => page === here)) keepPlace(here);
}
