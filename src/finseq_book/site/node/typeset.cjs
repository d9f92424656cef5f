// node typeset.cjs MATHJAX WORDS: typeset the pages on standard input, each a list of [tex, display].
const { join } = require("node:path");
const { readFileSync } = require("node:fs");

const home = process.argv[2];
const fail = (_, error) => {
  throw error;
};

async function main() {
  // Otherwise a rare font is loaded by import(), which refuses a Windows path such as C:/book.
  global.MathJax = { loader: { require } };
  const MathJax = await require(join(home, "node-main.cjs")).init({
    loader: {
      load: ["input/tex", "output/chtml", "a11y/assistive-mml"],
      paths: { mathjax: home, "mathjax-newcm": join(home, "font") },
      require,
    },
    output: { fontPath: join(home, "font"), displayAlign: "left" },
    chtml: { fontURL: "FONT_FOLDER" },
    tex: { formatError: fail, packages: { "[-]": ["noundefined"] } },
  });
  const { speakAsATeacher } = await import("../../web/page/spoken_maths.mjs");
  const { document } = MathJax.startup;
  const asWritten = document.toMML.bind(document);
  speakAsATeacher(document, JSON.parse(process.argv[3]));
  const asSpoken = document.toMML;
  // The search index needs the symbols that were written. It takes this attribute away.
  document.toMML = (root) => {
    const [written, spoken] = [asWritten(root).replace(/\n */g, ""), asSpoken(root)];
    const isRespelt = spoken.replace(/\n */g, "") !== written;
    return isRespelt ? spoken.replace("<math", () => `<math data-written="${encodeURIComponent(written)}"`) : spoken;
  };
  const { adaptor, output } = MathJax.startup;
  const pages = [];
  for (const formulas of JSON.parse(readFileSync(0, "utf8"))) {
    const page = { html: [], errors: [] };
    const drawn = new Map(); // a chapter writes $i$ dozens of times
    for (const [tex, display] of formulas) {
      try {
        const html = drawn.get(display + tex) ?? adaptor.outerHTML(await MathJax.tex2chtmlPromise(tex, { display }));
        if (!tex.includes("\\")) drawn.set(display + tex, html); // a macro may be defined again
        page.html.push(html);
      } catch (error) {
        page.errors.push(`${error.message} in ${tex}`);
      }
    }
    page.css = adaptor.cssText(MathJax.chtmlStylesheet());
    output.clearCache(); // the next page lists only its own characters
    output.reset();
    pages.push(page);
  }
  console.log(JSON.stringify(pages));
}

main();
