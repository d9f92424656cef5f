import assert from "node:assert/strict";
import { test } from "node:test";
import "./browser.js";
import { hashFor, placeIn } from "../../src/finseq_book/web/lecture/address.js";
import { keepCuts, keptCuts, suggestedCuts } from "../../src/finseq_book/web/lecture/cuts.js";
import { itemsIn } from "../../src/finseq_book/web/lecture/items.js";
import { moveFor } from "../../src/finseq_book/web/lecture/keys.js";

const box = (kind, title, rest = "") =>
  `<blockquote class="finseq-box-${kind} finseq-${kind}"><div><p><strong>${title}</strong> ${rest}</p></div></blockquote>`;
const cell = (html) => `<div class="cell"><div class="cell_output">${html}</div></div>`;
const asks = (role, name, body = "") =>
  cell(`<div class="finseq-asks finseq-${role}" id="exercise-${name}"><p class="finseq-title">${name}</p>${body}</div>`);
const maths = (tex, id = "") => `<div class="math" id="${id}">${tex}</div>`;
const textsOf = (item) => item.blocks.map((block) => block.textContent);

function itemsOf(body) {
  document.body.innerHTML = `<section id="top"><h1>Loans</h1><p>A story.</p><p>Which is dearer?</p><p>History.</p>
    <section id="level"><h2>Level</h2>${body}</section></section>`;
  return itemsIn(document.querySelector("section"));
}

test("a chapter's items come in its order, without its code, folds and exercises", () => {
  const items = itemsOf(
    box("ab", "A and B.") + box("ab", "A and B.") + box("example", "Example 4.1. One.") + cell('<img alt="Its timeline">') +
      asks("twin", "twin_level", "<form></form>") + `<details>${maths("x", "equation-9-9")}</details>` +
      '<ul class="finseq-python"><li>Run it.</li></ul>' + asks("check", "check_debt") + asks("prediction", "predict_half") +
      cell('<div class="finseq-explorer" id="explorer-systems"><p class="finseq-title">Systems</p></div>') +
      box("try", "Try.") + box("remember", "Remember.") + asks("exercise", "hard_one", "<form></form>"),
  );
  assert.deepEqual(
    items.map(({ id }) => id),
    ["opening", "ab-level", "ab-level-2", "example-twin_level", "twin_level", "check_debt", "explorer-systems", "remember"],
  );
  assert.deepEqual(textsOf(items[0]), ["A story.", "Which is dearer?"]);
  assert.equal(items[3].picture.alt, "Its timeline");
  assert.equal(items[6].prediction.id, "exercise-predict_half");
  assert.equal(items[6].blocks.length, 2);
});

test("an equation comes with the algebra that leads to it, and with the one that it follows from", () => {
  const [, first, second] = itemsOf(
    `<p>Start here:</p>${maths("a")}<p>So</p>${maths("b", "equation-4-1")}
     <p>and at k = 1,</p>${maths("c", "equation-4-2")}<p>where c is the cost.</p><p>An aside.</p>`,
  );
  assert.deepEqual(textsOf(first), ["Start here:", "a", "So", "b"]);
  assert.deepEqual(textsOf(second), ["and at k = 1,", "c", "where c is the cost."]);
  assert.equal(second.recalled.textContent, "b");
  assert.equal(second.name, "Equation (4.2)");
});

test("a chapter that numbers no equation shows those that it displays", () => {
  assert.deepEqual(itemsOf(`<p>One:</p>${maths("a")}<p>Two:</p>${maths("b")}`).slice(1).map(textsOf), [["One:", "a"], ["Two:", "b"]]);
});

test("an example recalls the one that it cites, and not one whose number only starts alike", () => {
  const [, first, , cites, citesOther] = itemsOf(
    box("example", "Example 4.1. A.") + box("example", "Example 4.2. B.") +
      box("example", "Example 4.3. C.", "Redo example 4.1.") + box("example", "Example 4.4. D.", "Redo example 4.12."),
  );
  assert.equal(cites.recalled, first.blocks[0]);
  assert.equal(citesOther.recalled, undefined);
});

test("later twins are cut first, then optional sections, and no more than the class needs", () => {
  const item = (id, kind, section) => ({ id, kind, sections: [{ id: section }] });
  const items = [
    item("e1", "example", "core"), item("t1", "twin", "core"), item("e2", "example", "core"), item("t2", "twin", "core"),
    item("e3", "example", "extra"), item("t3", "twin", "extra"),
  ]; // 4 minutes an example and 5 a twin make 27
  const cuts = (minutes) => [...suggestedCuts(items, ["extra"], minutes)];
  assert.deepEqual(cuts(27), []);
  assert.deepEqual(cuts(22), ["t3"]);
  assert.deepEqual(cuts(16), ["t2", "e3", "t3"]);
});

test("cuts are kept apart from the reader's progress", () => {
  keepCuts(new Set(["twin_level", "equation-4-2"]));
  assert.deepEqual(keptCuts(), ["twin_level", "equation-4-2"]);
  assert.deepEqual(Object.keys(localStorage), ["finseq-lecture /book/pages/one.html"]);
  keepCuts(new Set());
  assert.deepEqual(keptCuts(), []);
});

test("an address gives back its place, and a damaged one gives the start of its item", () => {
  const place = { item: "twin_año", step: 3, seed: 81, cuts: ["equation-4-2", "remember"] };
  assert.equal(hashFor(place), "#lecture=twin_a%C3%B1o&step=3&seed=81&cut=equation-4-2,remember");
  assert.deepEqual(placeIn(hashFor(place)), place);
  assert.deepEqual(placeIn("#lecture=opening&step=-2&seed=x"), { item: "opening", step: 0, seed: 0, cuts: [] });
  assert.equal(placeIn("#level-payments"), null);
});

for (const [html, key, move] of [
  ["<div></div>", "ArrowRight", "next"],
  ["<div></div>", " ", "next"],
  ['<input type="range">', "ArrowRight", undefined],
  ['<input type="range">', "PageDown", "next"],
  ['<input type="text">', " ", undefined],
  ["<select></select>", "PageUp", "previous"],
  ["<button></button>", " ", undefined],
  ["<button></button>", "ArrowLeft", "previous"],
]) {
  test(`"${key}" on ${html} means ${move}`, () => {
    document.body.innerHTML = html;
    assert.equal(moveFor({ key, target: document.body.firstChild }), move);
  });
}
