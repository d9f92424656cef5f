// Moving through a table, a screen reader says each header's plain text, and a formula has none.

/** @type {Record<string, string[]>} What stands before each part of a formula, after the first. */
const SIGNS = { mfrac: ["/"], msup: ["^"], msubsup: ["", "^"] };

/**
 * @param {Element} node
 * @returns {string}
 */
function inOneLine(node) {
  if (!node.children.length) return node.textContent ?? "";
  const signs = SIGNS[node.localName] ?? [];
  return [...node.children].flatMap((part, n) => [signs[n - 1], inOneLine(part)]).filter(Boolean).join(" ");
}

/** @param {ParentNode} within */
export function nameFormulasInHeaders(within) {
  for (const formula of within.querySelectorAll("th math:not([aria-label])")) formula.setAttribute("aria-label", inOneLine(formula));
}
