// Amounts as people read and type them: 12 units, or 1.3 kg. Only the API's whole quantities count steps.
/** @import { Item } from "../core/types.js" */
import { count, groupBy, number } from "../core/format.js";

/** @typedef {{unit?: string | null, step?: number}} Measure an item's terms, or a line of an order */

/** No step is finer. */
const FINEST = 3;

/** Without the error of binary fractions, for a form. @param {number} amount */
export const tidy = (amount) => Number(amount.toFixed(6));

/** @param {Item} item @param {number} steps */
export const amountOf = ({ terms }, steps) => tidy(steps * terms.step);

/** As many as its step has. @param {Measure} measure */
export const decimalsOf = ({ step = 1 }) => Math.min(FINEST, String(step).split(".")[1]?.length ?? 0);

/** What is ordered, to its last digit. @param {number} amount */
export const exact = (amount) => number(amount, FINEST);

/** An estimate, such as a forecast. @param {number} amount @param {Measure} measure @param {number} [decimals] at least */
export const rounded = (amount, measure, decimals = 0) => number(amount, Math.max(decimals, decimalsOf(measure)));

/** @param {Measure} measure */
export const unitName = ({ unit }) => unit ?? "units";

/** For a cell, which leaves plain units unnamed. @param {string} digits @param {Measure} measure */
export const withUnit = (digits, { unit }) => (unit ? `${digits}\u00a0${unit}` : digits);

/** For a sentence. @param {number} amount @param {Measure} measure */
export const measured = (amount, measure) =>
  measure.unit || decimalsOf(measure) ? `${exact(amount)} ${unitName(measure)}` : count(amount, "unit");

/** Such as "Units sold" or "Amount sold (kg)". @param {string} what @param {Measure} measure */
export const amountLabel = (what, { unit }) => (unit ? `Amount ${what} (${unit})` : `Units ${what}`);

/** What may be typed for an order. @param {number} pack in units @param {Measure} measure */
export function packHint(pack, measure) {
  if (pack !== (measure.step ?? 1)) return `It comes in packs of ${withUnit(exact(pack), measure)}.`;
  return pack === 1 ? "" : `It is ordered in steps of ${withUnit(exact(pack), measure)}.`;
}

/** Kilograms are not added to loaves, so these are the items of the most common unit. @param {Item[]} items */
export function ofCommonUnit(items) {
  const groups = [...groupBy(items, ({ terms }) => unitName(terms)).values()];
  return groups.sort((a, b) => b.length - a.length)[0] ?? [];
}
