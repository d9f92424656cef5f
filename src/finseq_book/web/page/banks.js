// The questions outside the chapters. The catalogue lists them, and their source is fetched when it is needed.
import { catalogue } from "./catalogue.js";
import { make } from "./elements.js";
import { withAdvice } from "./failure.js";
import { ROOT } from "./storage.js";
import { WORDS } from "./words.js";

/**
 * @typedef {{id: string, anchor: string, number: string, title: string, kind: string, page: string}} Listed
 * @typedef {{id: string, title: string, inMock: number, exercises: Listed[]}} Topic
 * @typedef {object} Bank
 * @property {string} name
 * @property {string} title
 * @property {string} otherLanguage Its language, if that is not the page's.
 * @property {string} file
 * @property {boolean} hasMock
 * @property {number} minutes
 * @property {Topic[]} topics
 * @typedef {Listed & {bank: Bank, topic: Topic, chapter?: object}} BankQuestion
 */

/** @returns {Bank[]} */
export const banks = () => catalogue().banks ?? [];

/**
 * `chapter` is the one that teaches it, which a book of a few chapters may lack.
 * @returns {BankQuestion[]}
 */
export function bankQuestions() {
  /** @type {Map<string, object>} */
  const chapters = new Map(catalogue().chapters.map((/** @type {{page: string}} */ chapter) => [chapter.page, chapter]));
  return banks().flatMap((bank) =>
    bank.topics.flatMap((topic) => topic.exercises.map((one) => ({ ...one, bank, topic, chapter: chapters.get(one.page) }))),
  );
}

/** @type {Map<string, Promise<Record<string, string>>>} */
const fetched = new Map();

/** @param {{file: string}} bank */
export function fetchSpecs({ file }) {
  const specs =
    fetched.get(file) ??
    fetch(new URL(file, ROOT))
      .then((reply) => (reply.ok ? reply.json() : Promise.reject(new Error(file))))
      .catch(async () => {
        fetched.delete(file); // so that it can be tried again
        throw new Error(await withAdvice(WORDS.banks.missing, WORDS.retryOrReload));
      });
  fetched.set(file, specs);
  return specs;
}

/** @param {{id: string, spec?: string, bank?: Bank, chapter?: any}} exercise Of a bank or of a chapter. */
export async function specOf({ id, spec = "", bank, chapter }) {
  const file = bank?.file ?? (!spec && chapter?.specFile);
  return file ? (await fetchSpecs({ file }))[id] : spec;
}

/** @param {Bank} [bank] The properties of an element that holds its words. */
export const languageOf = (bank) => (bank?.otherLanguage ? { lang: bank.otherLanguage } : {});

/** @type {(bank: Bank, topic?: Topic) => HTMLElement} */
export function makeBankTitle(bank, topic) {
  const isWhole = !topic || topic.title === bank.title;
  return make("span", languageOf(bank), isWhole ? bank.title : `${bank.title} › ${topic.title}`);
}

/** @param {Bank} bank */
export function makeLanguageNote({ otherLanguage }) {
  if (!otherLanguage) return null;
  const language = new Intl.DisplayNames(document.documentElement.lang, { type: "language" }).of(otherLanguage);
  return make("small", { className: "finseq-bank-language" }, WORDS.banks.language({ language }));
}

/**
 * It is tried on the progress page, if the book has one.
 * @param {BankQuestion} question
 */
export function linkToBankQuestion({ bank, anchor, number, title }) {
  const file = catalogue().files.progress;
  return file && make("a", { href: new URL(`${file}#${anchor}`, ROOT), ...languageOf(bank) }, `${number} ${title}`);
}
