// Replays of a farm's season. The baseline is the second replay.
/** @import { Farm, Page, SeasonResult, Shift } from "../core/types.js" */
/** @import { Replay, Season, Side } from "./seasons.js" */
import { get, path, wholeBook } from "../core/api.js";
import { moment, number, percent, points, wholeMoney } from "../core/format.js";
import { link } from "../core/route.js";
import { foresight } from "../offshore/assets.js";
import { costParts } from "../offshore/costs.js";

/** @param {Replay[]} replays @param {boolean} sameInputs @returns {Promise<Season>} */
export async function farmSeason(replays, sameInputs) {
  const loaded = await Promise.all(replays.map(sideOf));
  const sides = loaded.map(({ side }) => side);
  const [{ terms }] = loaded;
  const { timeZone } = terms;
  return {
    sides,
    baseline: sameInputs ? (sides[1] ?? null) : null,
    step: "shift",
    money: wholeMoney,
    when: (time) => moment(time, timeZone),
    timeZone,
    items: [],
    cutShort: false,
    note: `It was decided ${foresight(terms)}.`,
  };
}

/** Of several runs the results are the mean, and no one run's curve stands for it. @param {Replay} replay */
async function sideOf({ timeline, policy, standing, fleet }) {
  const result = /** @type {SeasonResult} */ (fleet);
  /** @type {Page<Farm>} */
  const { items, total } = await get(path`timelines/${timeline}/farms`, { limit: 1 });
  const [{ farm, terms }] = items;
  /** @type {Shift[]} */
  const shifts = total === 1 ? await wholeBook(path`timelines/${timeline}/farms/${farm}/shifts`) : [];
  /** @type {Side} */
  const side = {
    name: policy,
    // The close of a season adds the penalties for what is unfinished.
    position: standing.done + (standing.phase === "FINISHED" ? 1 : 0),
    steps: standing.done,
    cost: result.totalCost + result.afterSeason,
    stake: [result.totalCost + result.afterSeason, result.afterSeason ? "cost in and after the season" : "cost"],
    measures: [
      { name: "Total cost", value: result.totalCost, format: wholeMoney },
      { name: "Availability", value: result.availability, format: percent, change: points },
      { name: "Trips", value: result.trips, format: number },
      { name: "Share of the energy produced", value: result.energyAvailability, format: percent, change: points },
      { name: "Left to pay after the season", value: result.afterSeason, format: wholeMoney },
      { name: "Aborted trips", value: result.abortedTrips, format: number },
      { name: "Visits", value: result.visits, format: number },
      { name: "Failures", value: result.failures, format: number },
      { name: "CO₂ (tonnes)", value: result.co2Tonnes, format: number },
    ],
    costs: costParts(result.costs),
    curve: new Map(shifts.map(({ dispatched, totalCost }) => [Date.parse(dispatched.dispatch.start), totalCost])),
    itemCosts: new Map(),
    href: link("offshore", { timeline }),
  };
  return { side, terms };
}
