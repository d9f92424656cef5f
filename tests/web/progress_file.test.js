import assert from "node:assert/strict";
import { test } from "node:test";
import "./browser.js";
import { records } from "../../src/finseq_book/web/page/records.js";
import { progressFile } from "../../src/finseq_book/web/special/progress/progress_file.js";
import { read } from "./sources.js";

const TEXT = read(new URL("../browser/version_1/file.json", import.meta.url));
const SAVED = JSON.parse(TEXT);
const restore = (content) => progressFile.restore(new File([content], "progress.json"));
const changed = (fields) => JSON.stringify({ ...SAVED, ...fields });
const kept = () => Object.fromEntries(Object.keys(SAVED.records).map((kind) => [kind, Object.fromEntries(records.all(kind))]));

for (const [name, content] of [
  ["as it was saved", TEXT],
  ["with a byte order mark", `\ufeff${TEXT}`],
  ["in UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
]) {
  test(`a file of version 1 is restored whole, ${name}`, async () => {
    assert.match(await restore(content), /^Restored\./);
    assert.deepEqual(kept(), SAVED.records);
  });
}

for (const [name, content, reason] of [
  ["cut short", TEXT.slice(0, -20), /damaged/],
  ["without its records", changed({ records: [] }), /damaged/],
  ["of another kind", '{"cells": []}', /not a progress file from this book/],
  ["of a later version", changed({ version: 3 }), /later edition/],
  ["over 16 MB", TEXT + " ".repeat(16e6), /over 16 MB/],
  ["with nothing in it", changed({ records: { exercise: {}, answer: {}, place: {} } }), /no progress/],
]) {
  test(`a file ${name} changes nothing`, async () => {
    assert.match(await restore(content), reason);
    assert.equal(localStorage.length, 0);
  });
}

test("a damaged record is counted, and the others are restored", async () => {
  const sound = { exercise: {}, answer: {}, place: SAVED.records.place };
  assert.match(await restore(changed({ records: { ...sound, exercise: { bad: { state: 3 } } } })), /damaged records: 1 of 2/);
  assert.deepEqual(kept(), sound);
});
