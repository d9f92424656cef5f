// The reader's progress as a file, which docs/progress.md defines.
import { inFigures, make } from "../../page/elements.js";
import { RECORD_VERSION, records } from "../../page/records.js";
import { WORDS } from "../../page/words.js";

export const progressFile = (() => {
  const FORMAT = "finseq-progress";
  const MOST_MEGABYTES = 1;
  const KINDS = ["exercise", "answer", "place"]; // an exam paper and a sitting stay in their browser
  const OPTIONAL_KINDS = ["result", "course", "work", "history", "slips", "reading", "placement"];
  const ROOM = MOST_MEGABYTES * 1e6 - 1000; // in bytes, less a file's own fields

  // One text, unless that would be too large to restore. Each of several is a whole file.
  function texts(saved) {
    const parts = [];
    let room = 0;
    const begin = () => parts.push(Object.fromEntries(KINDS.map((kind) => [kind, {}])));
    for (const kind of [...KINDS, ...OPTIONAL_KINDS]) {
      for (const [id, record] of records.all(kind)) {
        const size = new TextEncoder().encode(JSON.stringify([id, record])).length;
        if (size > room) {
          begin();
          room = ROOM;
        }
        (parts.at(-1)[kind] ??= {})[id] = record;
        room -= size;
      }
    }
    if (!parts.length) begin();
    const place = (n) => parts.length > 1 && { part: n + 1, parts: parts.length };
    return parts.map((kept, n) => JSON.stringify({ format: FORMAT, version: RECORD_VERSION, saved, ...place(n), records: kept }));
  }

  // Returns a sentence, if there is more to say than the browser does.
  function save() {
    const saved = new Date().toISOString();
    const all = texts(saved);
    all.forEach((text, n) => {
      const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
      make("a", { href, download: `${FORMAT}-${saved.slice(0, 10)}${all.length > 1 ? `-${n + 1}` : ""}.json` }).click();
    });
    return all.length > 1 ? WORDS.progress.savedInParts({ count: inFigures(all.length) }) : "";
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
    const whole = [1, RECORD_VERSION].includes(content.version) && kinds.every((kind) => records.isObject(content.records?.[kind]));
    if (!whole) throw new Error(WORDS.progress.fileDamaged);
    const found = kinds.flatMap((kind) => Object.entries(content.records[kind]).map(([id, record]) => ({ kind, id, record })));
    return { found, part: content.part, parts: content.parts };
  }

  // Resolves to a sentence on how it went.
  async function restore(file) {
    try {
      const { found, part, parts } = await recordsIn(file);
      const sound = found.filter(({ kind, record }) => records.fits(kind, record));
      for (const { kind, id, record } of sound) records.restore(kind, id, record);
      if (!found.length) return WORDS.progress.fileEmpty;
      if (sound.length < found.length) return WORDS.progress.filePartlyRestored({ damaged: inFigures(found.length - sound.length), all: inFigures(found.length) });
      if (Number.isInteger(part) && Number.isInteger(parts)) return WORDS.progress.partRestored({ part: inFigures(part), count: inFigures(parts) });
      return WORDS.progress.fileRestored;
    } catch (error) {
      return error.message;
    }
  }

  return { texts, save, restore };
})();
