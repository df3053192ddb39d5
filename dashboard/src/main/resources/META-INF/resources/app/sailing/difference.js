// What a change would do to a plan: its cost, and the times that move.
/** @import { Board, Outcome, SailingPlan } from "./types.js" */
import { get } from "../core/api.js";
import { clock, number, wholeMoney } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { facts, table, warningList } from "../ui/parts.js";
import { viewRoute } from "./board.js";
import { teamInWords, visitsOf } from "./visits.js";

/** @param {SailingPlan} plan */
export const netOf = ({ value, tripCost }) => value - tripCost;

/** @param {SailingPlan} before @param {SailingPlan} after */
function costInWords(before, after) {
  const loss = Math.round(netOf(before) - netOf(after));
  if (!loss) return "costs nothing";
  return loss > 0 ? `costs ${wholeMoney(loss)}` : `gains ${wholeMoney(-loss)}`;
}

/** @param {string} before @param {string} after */
const changed = (before, after) => html`${before === after ? nothing : html`<s class="muted">${before}</s> `}${after}`;

/** Each trip and each visit in words, by its name. @param {SailingPlan} plan @param {string} timeZone */
function lines(plan, timeZone) {
  /** @param {string} from @param {string} until */
  const times = (from, until) => `${clock(from, timeZone)} to ${clock(until, timeZone)}`;
  /** @type {Map<string, string[]>} */
  const all = new Map();
  for (const { vessel, depart, back, technicians } of plan.trips)
    all.set(vessel, [times(depart, back), `${technicians} on board`]);
  for (const { trip, drop, pickUp } of visitsOf(plan))
    all.set(`${drop.job} at ${drop.asset}`, [
      trip.vessel,
      times(drop.time, pickUp.time),
      `${number(drop.hours, 2)} h of work`,
      teamInWords(drop),
    ]);
  return all;
}

/** @param {Board} board @param {Outcome} outcome */
export async function difference({ farm }, { plan: after, warnings = [] }) {
  if (!after) return warningList(warnings);
  // The optimiser may have replaced the plan since the form was opened.
  /** @type {SailingPlan} */
  const before = await get(`${viewRoute(farm.farm)}/sailing-plan`);
  const [old, now] = [before, after].map((plan) => lines(plan, farm.terms.timeZone));
  const isVessel = (/** @type {string} */ name) =>
    [...before.trips, ...after.trips].some(({ vessel }) => vessel === name);
  // Jobs that change vessel come first, then the vessels, then the jobs that only follow.
  const rank = (/** @type {string} */ name) => (isVessel(name) ? 1 : old.get(name)?.[0] === now.get(name)?.[0] ? 2 : 0);
  const names = [...new Set([...now.keys(), ...old.keys()])]
    .filter((name) => String(old.get(name)) !== String(now.get(name)))
    .sort((one, other) => rank(one) - rank(other));
  /** Only the parts that differ. @param {string} name @param {typeof old} one @param {typeof old} other */
  const side = (name, one, other) =>
    one
      .get(name)
      ?.filter((part, at) => part !== other.get(name)?.[at])
      .map((part) => html`<div>${part}</div>`) ?? (isVessel(name) ? "No trip" : "Left out");
  const fresh = [...new Set([...warnings, ...after.warnings.filter((each) => !before.warnings.includes(each))])];
  return html`${warningList(fresh)}
    <div class="report difference">
      <p><b>This ${costInWords(before, after)}.</b></p>
      ${facts([
        ["Value of the work", changed(wholeMoney(before.value), wholeMoney(after.value))],
        ["Cost of the trips", changed(wholeMoney(before.tripCost), wholeMoney(after.tripCost))],
      ])}
      ${
        names.length
          ? table(
              [
                ["Changes", (name) => html`<b>${name}</b>`],
                ["From", (name) => side(name, old, now), "muted"],
                ["To", (name) => side(name, now, old)],
              ],
              names,
            )
          : html`<p>No time and no team changes.</p>`
      }
    </div>`;
}
