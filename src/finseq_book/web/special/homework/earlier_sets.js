// The list of the sets that a teacher has made before.
import { make, makeButton } from "../../page/elements.js";
import { WORDS } from "../../page/words.js";
import { keptHomework } from "./kept_homework.js";

/** @import { HomeworkSet } from "./kept_homework.js" */

/**
 * @param {(set: HomeworkSet) => void} onRestore
 * @param {(set: HomeworkSet) => void} onForget
 */
export function makeEarlierSets(onRestore, onForget) {
  const words = WORDS.homework.earlier;
  const list = make("ul", {});
  const element = make("fieldset", { className: "finseq-earlier-sets" }, make("legend", {}, words.title), make("p", {}, words.help), list);

  /** @param {HomeworkSet} set */
  function makeRow(set) {
    const date = new Date(set.made).toLocaleString(document.documentElement.lang || "en", { dateStyle: "medium", timeStyle: "short" });
    const forget = () => {
      if (!confirm(words.confirmForget({ code: set.code }))) return;
      keptHomework.forget(set);
      show();
      onForget(set);
    };
    return make(
      "li",
      {},
      make("p", {}, make("strong", {}, words[set.exam ? "exam" : "set"]({ code: set.code })), set.exam?.heading && ` · ${set.exam.heading}`, ` · ${date}`),
      make("p", {}, words.terms({ numbers: set.numbers.join(", "), count: set.count, tolerance: set.tolerance.replace("%", "").trim() || "0", seed: set.seed })),
      make("div", { className: "finseq-buttons" }, makeButton("restore-set", words.restore, () => onRestore(set)), makeButton("forget-set", words.forget, forget)),
    );
  }

  function show() {
    list.replaceChildren(...keptHomework.sets().map(makeRow));
    element.hidden = !list.hasChildNodes();
  }

  addEventListener("storage", show);
  addEventListener("pageshow", show);
  show();
  return { element, show };
}
