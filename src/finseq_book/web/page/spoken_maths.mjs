// A screen reader reads a hidden copy of each formula, in MathML. Actuarial symbols mean nothing
// to it, so that copy spells them as a teacher says them: "a double dot angle 6 at i".
// The build and the page both use this file.

/**
 * @typedef {any} MathNode A node of MathJax's tree.
 * @typedef {{angle: string, at: string, upper: string, doubleDot: string, bar: string, deferred: string}} Words
 */

/** @type {Record<string, keyof Words>} */
const ACCENTS = { "¨": "doubleDot", "¯": "bar", "‾": "bar", "―": "bar" };

/**
 * The symbols in a row, however it is nested, without its spaces.
 * @param {MathNode} node
 * @returns {MathNode[]}
 */
function symbolsOf(node) {
  if (!node || node.isKind("mspace")) return [];
  return ["TeXAtom", "inferredMrow", "mstyle"].includes(node.kind) ? node.childNodes.flatMap(symbolsOf) : [node];
}

/** @param {MathNode} node */
const textOf = (node) => (node?.isToken ? node.getText() : "");

/** @param {MathNode} node */
const isAngle = (node) => node.isKind("menclose") && node.attributes.get("notation") === "actuarial";

/**
 * What to read in place of `node`, if it is an actuarial symbol.
 * @param {MathNode} node
 * @param {(name: keyof Words) => MathNode} word
 * @returns {MathNode[] | undefined}
 */
function spelt(node, word) {
  if (node.isKind("mover")) {
    const [base, accent] = node.childNodes.map(symbolsOf);
    const name = ACCENTS[textOf(accent[0])];
    return name && base.length === 1 ? [base[0], word(name)] : undefined;
  }
  if (!["msub", "msup", "msubsup"].includes(node.kind)) return undefined;
  const [base, below, above] = [node.base, node.sub, node.sup].map((at) => symbolsOf(node.childNodes[at]));
  const [sub, sup] = [node.kind === "msup" ? [] : below, node.kind === "msub" ? [] : above];
  if (!base.length && /^[|∣]$/.test(textOf(sub.at(-1)))) return [...sub.slice(0, -1), word("deferred")];

  // In i^(12) the brackets say that 12 is no power.
  const isUpper = sup.length === 3 && textOf(sup[0]) === "(" && textOf(sup[2]) === ")" && base.length === 1 && textOf(base[0]) !== ")";
  const angle = sub.findIndex(isAngle);
  if (angle < 0) return isUpper && !sub.length ? [...base, word("upper"), sup[1]] : undefined;
  const [age, rate] = [sub.slice(0, angle).filter((one) => textOf(one) !== ":"), sub.slice(angle + 1)];
  return [
    ...base,
    ...(sup.length ? [word("upper"), ...(isUpper ? [sup[1]] : sup)] : []),
    ...age,
    word("angle"),
    ...sub[angle].childNodes.flatMap(symbolsOf),
    ...(rate.length ? [word("at"), ...rate] : []),
  ];
}

/**
 * @param {MathNode} node
 * @param {Words} words
 */
function respell(node, words) {
  const { factory } = node;
  /** @param {keyof Words} name */
  const word = (name) => factory.create("mtext", {}, [factory.create("text").setText(words[name])]);
  for (const child of [...node.childNodes]) {
    if (!child || child.isToken) continue;
    respell(child, words);
    const symbols = spelt(child, word);
    if (symbols) node.replaceChild(factory.create("mrow", {}, symbols), child);
  }
  return node;
}

/**
 * @param {any} mathDocument MathJax's, whose `toMML` writes the hidden copies.
 * @param {Words} words
 */
export function speakAsATeacher(mathDocument, words) {
  const toMML = mathDocument.toMML.bind(mathDocument);
  mathDocument.toMML = (/** @type {MathNode} */ root) => toMML(respell(root.copy(), words));
}
