// What a key means in a lecture. A clicker sends Page Down and Page Up, or the arrows.

const MOVES = /** @type {const} */ ({
  PageDown: "next", ArrowRight: "next", ArrowDown: "next", " ": "next",
  PageUp: "previous", ArrowLeft: "previous", ArrowUp: "previous",
  Home: "first", End: "last",
});
const TAKES_ARROWS = 'input:not([type="checkbox"]), select, textarea, .finseq-view[tabindex="0"]';
const TAKES_SPACE = 'input:not([type="range"], [type="number"]), select, textarea, button';

/**
 * A control keeps the keys that it has a use for, except the two that always move.
 * @param {KeyboardEvent} event
 * @returns {"next" | "previous" | "first" | "last" | undefined}
 */
export function moveFor({ key, target, shiftKey, altKey, ctrlKey, metaKey }) {
  if (altKey || ctrlKey || metaKey || !Object.hasOwn(MOVES, key)) return undefined;
  const isTaken = !key.startsWith("Page") && /** @type {Element} */ (target).matches(key === " " ? TAKES_SPACE : TAKES_ARROWS);
  if (isTaken) return undefined;
  return key === " " && shiftKey ? "previous" : MOVES[/** @type {keyof typeof MOVES} */ (key)];
}
