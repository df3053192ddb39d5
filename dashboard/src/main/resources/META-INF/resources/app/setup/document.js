// An item or farm file as the forms edit it: nested mappings and lists whose values are all text.

/** @typedef {Record<string, any>} Mapping */

/** @param {unknown} value @returns {value is Mapping} */
export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @param {Mapping | undefined} mapping @param {string} key such as costs.unit @returns {any} */
export const valueAt = (mapping, key) =>
  key
    .split(".")
    .reduce((inner, step) => (isMapping(inner) && Object.hasOwn(inner, step) ? inner[step] : undefined), mapping);

/** An empty text removes the key, and a mapping that this empties. @param {Mapping} mapping @param {string} key @param {unknown} value */
export function setAt(mapping, key, value) {
  const [first, ...rest] = key.split(".");
  if (rest.length) {
    const inner = isMapping(mapping[first]) ? mapping[first] : {};
    setAt(inner, rest.join("."), value);
    value = Object.keys(inner).length ? inner : "";
  }
  if (value === "") delete mapping[first];
  else mapping[first] = value;
}

/** A value as it would be typed. @param {unknown} value @param {string} [gap] between a list's entries @returns {string} */
export function textOf(value, gap = ", ") {
  if (Array.isArray(value)) return value.map((each) => textOf(each)).join(gap);
  if (!isMapping(value)) return String(value ?? "");
  return Object.entries(value)
    .map(([key, each]) => `${key} ${textOf(each)}`)
    .join("; ");
}

/** @param {string} text @param {RegExp} gap */
export const listOf = (text, gap) =>
  text &&
  text
    .split(gap)
    .map((each) => each.trim())
    .filter(Boolean);

/** The keys of a mapping that are none of these. @param {Mapping} mapping @param {string[]} shown @returns {string[]} */
export const otherKeys = (mapping, shown, parent = "") =>
  Object.entries(mapping).flatMap(([name, value]) => {
    const key = parent + name;
    if (isMapping(value) && shown.some((each) => each.startsWith(`${key}.`))) return otherKeys(value, shown, `${key}.`);
    return shown.includes(key) && !name.includes(".") ? [] : [key];
  });
