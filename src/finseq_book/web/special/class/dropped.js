// The files that the teacher gives the page: loose, in folders or in zips. Each becomes a hand-in or a refusal.
import { inFigures } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { LARGEST_FILE, Refusal, readHandIn } from "../assignment/formats.js";
import { ask } from "./python.js";

/**
 * @import { HandIn } from "../assignment/formats.js"
 * @typedef {{name: string, file: File}} Given Its name has any folders that it came in.
 * @typedef {{name: string, handIn?: HandIn, refusal?: string}} Read
 */

export const MOST_FILES = 3000; // at a time
export const LARGEST_ZIP = 50e6; // bytes, packed or unpacked
const LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;

const tooMany = () => new Error(WORDS.class.files.tooMany({ most: inFigures(MOST_FILES) }));

/** @type {(start: (reader: FileReader) => void) => Promise<string>} */
const read = (start) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    start(reader);
  });

/** @type {(file: File, encoding?: string) => Promise<string>} Unlike file.text(), it follows a byte order mark. */
export const textOf = (file, encoding) => read((reader) => reader.readAsText(file, encoding));

/** @type {(files: File[]) => Given[]} */
export const chosenIn = (files) => files.map((file) => ({ name: file.webkitRelativePath || file.name, file }));

/** @type {(transfer: DataTransfer) => Promise<Given[]>} Safari unpacks a zip as it downloads it, so a folder may be dropped. */
export async function droppedIn(transfer) {
  const items = [...transfer.items].filter(({ kind }) => kind === "file").map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  /** @type {Given[]} */
  const found = [];
  /** @param {any} entry */
  async function add(entry) {
    if (LITTER.test(entry.fullPath)) return;
    if (found.length > MOST_FILES) throw tooMany();
    if (entry.isFile) return found.push({ name: entry.fullPath.slice(1), file: await new Promise((...ends) => entry.file(...ends)) });
    const reader = entry.createReader();
    for (let some; (some = await new Promise((...ends) => reader.readEntries(...ends))).length; ) for (const one of some) await add(one);
  }
  for (const { entry, file } of items) {
    if (entry?.isDirectory) await add(entry);
    else if (file) found.push({ name: file.name, file });
  }
  return found;
}

/** @type {(name: string, text: string) => Read} */
export function handInFrom(name, text) {
  try {
    return { name, handIn: readHandIn(text) };
  } catch (error) {
    if (!(error instanceof Refusal)) return { name, refusal: "damaged" };
    return { name, refusal: error.message === WORDS.assignment.file.isTeachers ? "course" : error.reason };
  }
}

/** @type {(given: Given, status: HTMLElement) => Promise<Read[]>} */
async function unzipped({ name, file }, status) {
  const address = file.size > LARGEST_ZIP ? null : await read((reader) => reader.readAsDataURL(file)).catch(() => "");
  if (!address) return [{ name, refusal: address === null ? "largeZip" : "unread" }];
  const limits = { mostFiles: MOST_FILES, mostBytes: LARGEST_ZIP, largestFile: LARGEST_FILE };
  /** @type {{files: {name: string, text?: string, refusal?: string}[]}} */
  const { files } = await ask("unzip", { name, base64: address.split(",")[1] ?? "", ...limits }, status);
  return files.map((one) => (one.text === undefined ? one : handInFrom(one.name, one.text)));
}

/** @type {(given: Given[], status: HTMLElement) => Promise<Read[]>} It throws if there are too many. */
export async function readAll(given, status) {
  const wanted = given.filter(({ name }) => !LITTER.test(name));
  if (wanted.length > MOST_FILES) throw tooMany();
  /** @type {Read[]} */
  const found = [];
  for (const { name, file } of wanted) {
    if (/\.zip$/i.test(name)) found.push(...(await unzipped({ name, file }, status)));
    else if (file.size > LARGEST_FILE) found.push({ name, refusal: "large" });
    else found.push(await textOf(file).then((text) => handInFrom(name, text), () => ({ name, refusal: "unread" })));
    if (found.length > MOST_FILES) throw tooMany();
  }
  return found;
}
