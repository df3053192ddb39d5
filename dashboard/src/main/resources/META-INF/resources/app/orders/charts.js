// An item's days as charts.
/** @import { Day, Item } from "../core/types.js" */
import { LIVE } from "../core/api.js";
import { day, number, plusDays } from "../core/format.js";
import { chart } from "../ui/chart.js";
import { card } from "../ui/parts.js";

export const DAYS_BACK = 56;
const DAYS_AHEAD = 14;
/** Four days in five lie within so many standard deviations of a normal forecast. */
const BAND_SDS = 1.2816;

/** @typedef {{date: string, quantity: number}} Sold */

/** @param {Item} item @param {Day[]} days @param {Sold[]} history what it sold before it went live */
export function salesCard({ forecast }, days, history) {
  const first = days[0]?.order.date ?? forecast.from;
  const before = history
    .filter(({ date }) => date < first && date >= plusDays(forecast.from, -DAYS_BACK))
    .map((sales) => ({ date: sales.date, mean: null, sd: 0, sales }));
  const past = days
    .filter(({ order }) => order.date < forecast.from)
    .map(({ order, forecastMean, forecastSd, outcome }) => ({
      date: order.date,
      mean: forecastMean,
      sd: forecastSd,
      sales: outcome && !outcome.sales.closed ? outcome.sales : null,
    }));
  const ahead = forecast.means
    .slice(0, DAYS_AHEAD)
    .map((mean, at) => ({ date: plusDays(forecast.from, at), mean, sd: forecast.sds[at], sales: null }));
  const all = [...before, ...past, ...ahead];
  return card(
    "Sales and forecast",
    chart({
      about: "daily sales against the forecast and its band",
      times: all.map(({ date }) => Date.parse(date)),
      when: day,
      format: number,
      counts: true,
      height: 260,
      series: [
        {
          name: "Likely range (80%)",
          style: "band",
          colour: "band",
          values: all.map(({ mean, sd }) => (mean === null ? null : mean + BAND_SDS * sd)),
          lows: all.map(({ mean, sd }) => (mean === null ? null : Math.max(0, mean - BAND_SDS * sd))),
        },
        { name: "Forecast", colour: "first", values: all.map(({ mean }) => mean) },
        { name: "Sales", style: "dots", colour: "text", values: all.map(({ sales }) => sales?.quantity ?? null) },
      ],
    }),
    { note: `Units a day. Past days show the forecast of that morning; the last ${ahead.length} are still to come.` },
  );
}

/** @param {Item} item @param {Day[]} days */
export function wasteCard({ timeline, today, discarded }, days) {
  const live = timeline === LIVE;
  const past = days.flatMap(({ order, outcome }) => (outcome ? [{ date: order.date, ...outcome.ledger }] : []));
  const closed = discarded ? [...past, { date: today, wasted: discarded, demand: 0, served: 0 }] : past;
  const short = closed.map(({ demand, served }) => served - demand);
  return card(
    live ? "Waste" : "Waste and shortage",
    chart({
      about: "units wasted and units short, day by day",
      times: closed.map(({ date }) => Date.parse(date)),
      when: day,
      format: (value) => number(Math.abs(value)),
      counts: true,
      height: 150,
      series: [
        {
          name: live ? "Expired or thrown away" : "Expired (up)",
          style: "bars",
          colour: "second",
          values: closed.map(({ wasted }) => wasted),
        },
        ...(short.some(Boolean)
          ? [/** @type {const} */ ({ name: "Short (down)", style: "bars", colour: "third", values: short })]
          : []),
      ],
    }),
    { note: "Units a day" },
  );
}
