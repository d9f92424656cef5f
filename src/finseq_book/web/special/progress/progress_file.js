// The reader's progress as a file, which docs/progress.md defines.
import { inFigures, make } from "../../page/elements.js";
import { RECORD_VERSION, isObject, records } from "../../page/records.js";
import { WORDS } from "../../page/words.js";

export const progressFile = (() => {
  const FORMAT = "finseq-progress";
  const MOST_MEGABYTES = 16; // a browser's storage holds 5.2 million characters, of up to three bytes each
  const KINDS = ["exercise", "answer", "place"]; // an exam paper and a sitting stay in their browser
  const OPTIONAL_KINDS = ["result", "course", "work", "history", "slips", "reading", "placement"];

  function text(saved) {
    const kinds = [...KINDS, ...OPTIONAL_KINDS].map((kind) => [kind, records.all(kind)]);
    const kept = kinds.filter(([kind, all]) => all.length || KINDS.includes(kind)).map(([kind, all]) => [kind, Object.fromEntries(all)]);
    return JSON.stringify({ format: FORMAT, version: RECORD_VERSION, saved, records: Object.fromEntries(kept) });
  }

  function save() {
    const saved = new Date().toISOString();
    const href = URL.createObjectURL(new Blob([text(saved)], { type: "application/json" }));
    make("a", { href, download: `${FORMAT}-${saved.slice(0, 10)}.json` }).click();
  }

  // Unlike file.text(), this follows a byte order mark, as Notepad may write.
  function textOf(file) {
    return new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.onload = () => resolve(reader.result);
      reader.onerror = () => reject(new Error(WORDS.progress.fileUnreadable));
      reader.readAsText(file);
    });
  }

  // Nothing is written until the whole file has passed.
  async function recordsIn(file) {
    if (file.size > MOST_MEGABYTES * 1e6) throw new Error(WORDS.progress.fileTooLarge({ megabytes: inFigures(MOST_MEGABYTES) }));
    const content = records.parsed(await textOf(file));
    if (content === null) throw new Error(WORDS.progress.fileDamaged);
    if (content.format !== FORMAT) throw new Error(WORDS.progress.fileForeign);
    if (Number.isInteger(content.version) && content.version > RECORD_VERSION) throw new Error(WORDS.progress.fileLater);
    const kinds = [...KINDS, ...OPTIONAL_KINDS.filter((kind) => content.records?.[kind] !== undefined)];
    const whole = [1, RECORD_VERSION].includes(content.version) && kinds.every((kind) => isObject(content.records?.[kind]));
    if (!whole) throw new Error(WORDS.progress.fileDamaged);
    return kinds.flatMap((kind) => Object.entries(content.records[kind]).map(([id, record]) => ({ kind, id, record })));
  }

  // Resolves to a sentence on how it went.
  async function restore(file) {
    try {
      const found = await recordsIn(file);
      const sound = found.filter(({ kind, record }) => records.fits(kind, record));
      for (const { kind, id, record } of sound) records.restore(kind, id, record);
      if (!found.length) return WORDS.progress.fileEmpty;
      if (sound.length < found.length) return WORDS.progress.filePartlyRestored({ damaged: inFigures(found.length - sound.length), all: inFigures(found.length) });
      return WORDS.progress.fileRestored;
    } catch (error) {
      return error.message;
    }
  }

  return { text, save, restore };
})();
