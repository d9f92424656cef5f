// Controls that the course page, the assignment page and the class page share.
import { make, makeButton } from "../../page/elements.js";

/** @type {(element: HTMLElement, data: Record<string, string>) => any} */
export function withData(element, data) {
  Object.assign(element.dataset, data);
  return element;
}

/** @type {(name: string, properties?: object) => HTMLInputElement} */
export const makeBox = (name, properties) => withData(make("input", { type: "text", autocomplete: "off", ...properties }), { for: name });

/** @type {(words: string, control: HTMLElement) => HTMLElement} */
export const labelled = (words, control) => make("label", { className: "finseq-labelled" }, make("span", {}, words), control);

/** @type {(...children: unknown[]) => HTMLElement} */
export const makeRow = (...children) => make("div", { className: "finseq-form-row" }, ...children);

/** @type {(...children: unknown[]) => HTMLElement} */
export const makeAside = (...children) => make("p", { className: "finseq-form-note" }, ...children);

/** @type {(...children: unknown[]) => HTMLElement} */
export const makeNotice = (...children) => make("p", { className: "finseq-notice" }, ...children);

/** @type {(error: unknown) => string} */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** @type {(action: string, name: string, words: string, open: (files: File[]) => void, properties?: object) => HTMLElement[]} A button, and the box that it opens. */
export function makeFileOpener(action, name, words, open, properties) {
  const box = makeBox(name, { type: "file", hidden: true, ...properties });
  box.onchange = () => {
    if (box.files?.length) open([...box.files]);
    box.value = ""; // so that the same file can be chosen again
  };
  return [makeButton(action, words, () => box.click()), box];
}

/** @type {(...parts: string[]) => string} Safe on any system, and with no point before its suffix. */
export const fileName = (...parts) => parts.map((part) => part.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 40)).filter(Boolean).join("_");
