// Times that are typed on the farm's clock, wherever the browser is.
/** @import { Farm } from "../core/types.js" */
import { clock, dateOf, zoneName } from "../core/format.js";
import { input } from "../ui/fields.js";

/** @param {string | number} time @param {string} timeZone */
const localOf = (time, timeZone) => `${dateOf(time, timeZone)}T${clock(time, timeZone)}`;

/** @param {Farm} farm @param {string} name @param {string} title @param {string | number | null | undefined} time */
export const farmTime = ({ terms: { timeZone } }, name, title, time, required = false, note = "") =>
  input(name, title, {
    type: "datetime-local",
    value: time ? localOf(time, timeZone) : "",
    required,
    hint: `On the farm's clock (${zoneName(timeZone)}). ${note}`,
  });

/**
 * @param {Farm} farm
 * @param {string} local what a {@link farmTime} field holds
 * @param {string | null} [was] stays to the second if the field was left alone
 */
export function instantAt({ terms: { timeZone } }, local, was) {
  if (!local) return null;
  if (was && localOf(was, timeZone) === local) return was;
  const asUtc = Date.parse(`${local}Z`);
  const offsetAt = (/** @type {number} */ time) => Date.parse(`${localOf(time, timeZone)}Z`) - time;
  // The offset is taken twice, since the clocks may change between the guess and the time itself.
  return new Date(asUtc - offsetAt(asUtc - offsetAt(asUtc))).toISOString();
}
