// Pages come typeset. MathJax is fetched only when an exercise brings new formulas.
import { ANGLE, EDITION, FOLDERS } from "./edition.js";
import { siteAnswers, whenSiteAnswers } from "./failure.js";
import { speakAsATeacher } from "./spoken_maths.mjs";
import { nameFormulasInHeaders } from "./table_headers.js";
import { WORDS } from "./words.js";

const SPOKEN = {
  angle: WORDS.spokenMaths.angle,
  at: WORDS.spokenMaths.at,
  upper: WORDS.spokenMaths.upper,
  doubleDot: WORDS.spokenMaths.doubleDot,
  bar: WORDS.spokenMaths.bar,
  deferred: WORDS.spokenMaths.deferred,
};
let mathJaxReady;

export function loadMathJax() {
  return (mathJaxReady ??= new Promise((resolve, reject) => {
    const home = new URL(FOLDERS.mathjax, EDITION).href.slice(0, -1);
    window.MathJax = {
      loader: {
        load: ["input/tex", "output/chtml", "a11y/assistive-mml"],
        paths: { mathjax: home },
        failed: reject,
      },
      output: { fontPath: `${home}/font`, displayAlign: "left" },
      startup: { typeset: false },
    };
    const script = Object.assign(document.createElement("script"), { src: `${home}/startup.js` });
    const speak = () => speakAsATeacher(MathJax.startup.document, SPOKEN);
    script.onload = () => MathJax.startup.promise.then(speak).then(resolve, reject);
    script.onerror = reject;
    document.head.append(script);
  }));
}

// After a failure, so that the next formula tries again.
export function forgetMathJax() {
  mathJaxReady = null;
}

// Only the author's formulas are in .math elements; what a reader typed never is.
export async function typeset(element) {
  const formulas = [...element.querySelectorAll(".math:not(:has(mjx-container))")];
  if (!formulas.length) return;
  try {
    await loadMathJax();
    for (const formula of formulas) {
      formula.textContent = formula.textContent.replace(ANGLE, "\\enclose{actuarial}{$1}");
    }
    await MathJax.typesetPromise(formulas);
    nameFormulasInHeaders(element);
  } catch {
    forgetMathJax(); // the TeX stays legible
    const status = element.closest(".finseq-asks")?.querySelector(".finseq-status");
    const isInReach = await siteAnswers();
    const words = `${WORDS.noMathJax} ${isInReach ? WORDS.reload : WORDS.awaitingSite}`;
    if (status) status.textContent = words;
    if (isInReach) return;
    await whenSiteAnswers();
    if (status?.textContent === words) status.textContent = "";
    await typeset(element);
  }
}
