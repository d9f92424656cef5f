// A lecture's place and its cuts, as the part of the address after "#".

/**
 * @typedef {object} Place
 * @property {string} item
 * @property {number} step How many times the teacher has moved on within the item.
 * @property {number} seed That of a twin's numbers.
 * @property {string[]} cuts
 */

/** @param {Place} place */
export function hashFor({ item, step, seed, cuts }) {
  const fields = Object.entries({ lecture: item, step, seed, cut: cuts.join(",") }).filter(([, value]) => value);
  return `#${fields.map(([name, value]) => `${name}=${encodeURIComponent(value).replaceAll("%2C", ",")}`).join("&")}`;
}

/**
 * @param {string} hash
 * @returns {Place | null}
 */
export function placeIn(hash) {
  const fields = new URLSearchParams(hash.slice(1));
  const item = fields.get("lecture");
  /** @param {string} name */
  const count = (name) => (/^\d{1,10}$/.test(fields.get(name) ?? "") ? Number(fields.get(name)) : 0);
  return item ? { item, step: count("step"), seed: count("seed"), cuts: fields.get("cut")?.split(",") ?? [] } : null;
}
