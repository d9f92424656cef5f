// A button that shows a short list of further buttons.

/** @param {HTMLElement} opener followed in the page by its list */
export function wireMenu(opener) {
  const list = /** @type {HTMLElement} */ (opener.nextElementSibling);

  /** @param {boolean} isOpen */
  function set(isOpen) {
    if (!isOpen && list.contains(document.activeElement)) opener.focus({ preventScroll: true });
    list.hidden = !isOpen;
    opener.setAttribute("aria-expanded", String(isOpen));
    if (isOpen) list.scrollIntoView({ block: "nearest" });
  }

  /** @param {Event} event */
  function closeIfOutside({ target }) {
    if (!list.hidden && target !== opener && !(target instanceof Node && list.contains(target))) set(false);
  }

  /** @param {KeyboardEvent} event */
  function takeKey(event) {
    const items = [...list.querySelectorAll("button")].filter((item) => !item.disabled);
    const place = items.findIndex((item) => item === event.target);
    /** @type {Record<string, number | undefined>} */
    const arrows = { ArrowDown: (place + 1) % items.length, ArrowUp: Math.max(place, 0) - 1 };
    const next = (list.hidden ? arrows : { ...arrows, Home: 0, End: -1 })[event.key];
    if (next !== undefined) {
      set(true);
      items.at(next)?.focus();
    } else if (event.key === "Escape" && !list.hidden) set(false);
    else return;
    // The same keys leave full screen, and turn a lecture's slides.
    event.preventDefault();
    event.stopPropagation();
  }

  opener.addEventListener("click", () => set(Boolean(list.hidden)));
  list.addEventListener("click", () => set(false));
  for (const part of [opener, list]) part.addEventListener("keydown", takeKey);
  for (const type of ["pointerdown", "focusin"]) document.addEventListener(type, closeIfOutside);
}
