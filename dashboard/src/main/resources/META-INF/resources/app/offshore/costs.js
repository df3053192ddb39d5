// What a season has cost, and the availability that it bought.
/** @import { Farm, Shift } from "../core/types.js" */
import { count, percent, roundMoney } from "../core/format.js";
import { chart } from "../ui/chart.js";
import { bars, card, none } from "../ui/parts.js";
import { overShifts } from "./shifts.js";

/** @param {Record<string, number>} costs @returns {[string, number][]} */
export const costParts = (costs) => [
  ["Income lost to failures", costs.correctiveDowntime],
  ["Income lost to service", costs.preventiveDowntime],
  ["Vessels", costs.vessels],
  ["Charters", costs.charters],
  ["Bases", costs.bases],
  ["Fixed costs", costs.fixed ?? 0],
  ["Technicians", costs.technicians],
  ["Trips", costs.trips],
  ["Parts and visits", costs.visits],
  ["Unfinished jobs", costs.penalties],
];

/** The largest first. @param {Record<string, number>} costs */
export function costBars(costs) {
  const parts = costParts(costs)
    .filter(([, cost]) => cost)
    .sort((a, b) => b[1] - a[1]);
  return parts.length ? bars(parts, roundMoney) : none("Nothing has been spent yet.");
}

/** @param {Farm} farm @param {Shift[]} season */
export function costCards(farm, season) {
  const { result } = farm;
  const aborted = result.abortedTrips ? `. The weather aborted ${count(result.abortedTrips, "trip")}` : "";
  const after = result.afterSeason ? `. Finishing the open jobs would cost ${roundMoney(result.afterSeason)} more` : "";
  return [
    card("Cost", costBars(result.costs), {
      note: `${roundMoney(result.totalCost)} this season, with ${count(result.trips, "trip")} and ${count(result.visits, "visit")}${aborted}${after}`,
    }),
    card(
      "Availability",
      chart({
        ...overShifts(farm, season),
        about: "the season's availability, shift by shift",
        format: percent,
        floating: true,
        most: 1,
        height: 170,
        series: [{ name: "Season to date", colour: "first", values: season.map(({ availability }) => availability) }],
      }),
      { note: "The share of turbine-hours in which turbines could run" },
    ),
  ];
}
