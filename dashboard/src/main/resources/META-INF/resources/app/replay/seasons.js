// Reads replays of either kind, and their baseline, into one shape, so that one screen can compare them.
/** @import { Described, Totals } from "../core/types.js" */
import { get, nullIfMissing, path } from "../core/api.js";
import { differences } from "../ui/inputs.js";
import { partsOf } from "./controls.js";
import { farmSeason } from "./farms.js";
import { salesSeason } from "./sales.js";

/** @typedef {Totals & {policy: string, described: Described | null}} Replay */
/** @typedef {{name: string, value: number, format: (value: number) => string, change?: (value: number) => string}} Measure */
/**
 * A replay's results, or its baseline's.
 *
 * @typedef {object} Side
 * @property {string} name
 * @property {number} position sides at one position cover the same stretch of the season
 * @property {number} steps the days or shifts that the results cover
 * @property {number} cost
 * @property {[number, string]} stake what a saving against it is a share of, and its name
 * @property {Measure[]} measures the total first, and then the two that matter most
 * @property {[string, number][]} costs
 * @property {Map<number, number>} curve the cost up to each time
 * @property {Map<string, number>} itemCosts of the whole season; empty until that is over
 * @property {string} [href] of its decisions
 */
/**
 * @typedef {object} Season
 * @property {Side[]} sides one for each replay
 * @property {Side | null} baseline what a saving is taken against
 * @property {(Side & {strongest: boolean, keepsService: boolean})[]} [rivals] of a replay of sales, the baseline among them
 * @property {{wape: number, bias: number, coverage: number} | null} [forecastError] once a replay of sales is over
 * @property {string} step
 * @property {(amount: number) => string} money
 * @property {(time: number) => string} when
 * @property {string} [timeZone]
 * @property {{name: string, href: string}[]} items
 * @property {boolean} cutShort whether there are more items than those
 * @property {string} [note] on how it was decided
 */

/** @param {string} timeline @returns {Promise<Replay>} */
async function loadReplay(timeline) {
  /** @type {[Totals, Described | null]} */
  const [totals, described] = await Promise.all([
    get(path`timelines/${timeline}`),
    get(path`replays/${timeline}/inputs`).catch(nullIfMissing),
  ]);
  return { ...totals, described, policy: partsOf(totals.standing.title).policy || timeline };
}

/** The replays that one is shown with, itself among them: those started with it, two at a time. @param {string} timeline @param {Described | null} [described] */
export function pairOf(timeline, described) {
  const [first = timeline, second] = described?.together ?? [];
  return first === timeline ? [timeline, second] : [first, timeline];
}

/** Why the difference between two replays is no saving, or nothing if it is one. @param {Replay} one @param {Replay} other */
function doubtOf({ described: mine }, { described: theirs }) {
  if (!mine || !theirs)
    return "What these replays were given is not on record for both, so their difference may be no saving. Replay the season again to be sure.";
  const differing = differences(mine.inputs, theirs.inputs).map((name) => name.toLowerCase());
  return differing.length
    ? `These replays differ in their ${new Intl.ListFormat("en-GB").format(differing)}, so their difference is no saving.`
    : "";
}

/** @param {string} a @param {string | null} b without it, the replay that was started with `a` */
export async function loadComparison(a, b) {
  const one = await loadReplay(a);
  const [first, partner] = pairOf(a, one.described);
  const wanted = b ?? (first === a ? partner : null);
  const loaded = wanted && wanted !== a ? await loadReplay(wanted).catch(nullIfMissing) : null;
  const other = loaded && !loaded.orders === !one.orders ? loaded : null;
  if (other?.policy === one.policy) other.policy += " (second)";
  const replays = other ? [one, other] : [one];
  const doubt = other ? doubtOf(one, other) : "";
  const season = await (one.orders ? salesSeason : farmSeason)(replays, !doubt);
  const missing =
    b && b !== a && !other ? `The replay ${b} is gone, or is of another kind, so it is not compared.` : "";
  return { replays, season, doubt: doubt || missing };
}
