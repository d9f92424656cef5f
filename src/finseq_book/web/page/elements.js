// Building the page from scripts. A string among the children is only ever text.

export function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.flat().filter(Boolean));
  return made;
}

export function makeButton(action, words, onclick) {
  const button = make("button", { type: "button", onclick }, words);
  button.dataset.action = action;
  return button;
}

export function makeStatus() {
  const status = make("p", { className: "finseq-status" });
  status.setAttribute("role", "status");
  return status;
}

// For a keyboard or a screen reader, when what had the focus is gone.
export function moveFocusTo(target) {
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
}

export function inFigures(value, options) {
  return value.toLocaleString(document.documentElement.lang || "en", { useGrouping: "always", ...options });
}

/** @param {number} share */
export const inPercent = (share) => inFigures(share, { style: "percent" });
