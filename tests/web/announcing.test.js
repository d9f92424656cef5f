import assert from "node:assert/strict";
import { test } from "node:test";
import "./browser.js";
import { headlineOf, makeAnnouncer, wordSliders } from "../../src/finseq_book/web/page/announcing.js";
import { nameFormulasInHeaders } from "../../src/finseq_book/web/page/table_headers.js";

const holding = (innerHTML) => Object.assign(document.createElement("div"), { innerHTML });

test("only the last of many moves is announced, once they stop", ({ mock }) => {
  mock.timers.enable({ apis: ["setTimeout"] });
  const panel = holding("");
  const announce = makeAnnouncer(panel);
  for (const words of ["one", "two", "three"]) {
    announce(() => words);
    mock.timers.tick(300);
    assert.equal(panel.textContent, "");
  }
  mock.timers.tick(1000);
  assert.equal(panel.textContent, "three");
});

test("the headline names each figure, with its pinned one", () => {
  const figures = "<div><dt>Payment</dt><dd>120.50<small>pinned 99.00</small></dd></div><div><dt>Term</dt><dd>6</dd></div>";
  assert.equal(headlineOf(holding(`<dl class="finseq-figures">${figures}</dl>`)), "Payment: 120.50 pinned 99.00. Term: 6.");
});

test("a slider says what its box holds, even past its end", () => {
  const panel = holding(`<input data-for="n"><input type="range" name="n" max="40" data-spoken='["{value} year", "{value} years"]'>`);
  for (const [value, words] of [["1", "1 year"], ["120", "120 years"]]) {
    panel.firstChild.value = value;
    wordSliders(panel);
    assert.equal(panel.lastChild.getAttribute("aria-valuetext"), words);
  }
});

test("a formula in a table's header is named in one line", () => {
  const formula = "<math><mfrac><msub><mi>B</mi><mi>j</mi></msub><msup><mi>v</mi><mn>2</mn></msup></mfrac></math>";
  const table = holding(`<table><tr><th>${formula}</th><td>${formula}</td></tr></table>`);
  nameFormulasInHeaders(table);
  assert.deepEqual([...table.querySelectorAll("math")].map((one) => one.getAttribute("aria-label")), ["B j / v ^ 2", null]);
});
