// An item's days as charts.
/** @import { Day, Item } from "../core/types.js" */
import { LIVE } from "../core/api.js";
import { chart } from "../ui/chart.js";
import { card } from "../ui/parts.js";
import { decimalsOf, rounded, unitName } from "./amounts.js";
import { periodTitle, plusPeriods, unitOf } from "./periods.js";

export const DAYS_BACK = 56;
const DAYS_AHEAD = 14;
/** Four days in five lie within so many standard deviations of a normal forecast. */
const BAND_SDS = 1.2816;

/** @typedef {{date: string, quantity: number}} Sold */

/** @param {Item} item */
const scaleOf = (item) => `${item.terms.unit ? `In ${item.terms.unit}` : "Units"} a ${unitOf(item)}`;

/** @param {Item} item @param {Day[]} days @param {Sold[]} history what it sold before it went live */
export function salesCard(item, days, history) {
  const { forecast } = item;
  const { period } = item.terms;
  const first = days[0]?.order.date ?? forecast.from;
  const before = history
    .filter(({ date }) => date < first && date >= plusPeriods(forecast.from, -DAYS_BACK, period))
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
    .map((mean, at) => ({ date: plusPeriods(forecast.from, at, period), mean, sd: forecast.sds[at], sales: null }));
  const all = [...before, ...past, ...ahead];
  return card(
    "Sales and forecast",
    chart({
      about: "sales against the forecast and its band",
      times: all.map(({ date }) => Date.parse(date)),
      when: (time) => periodTitle(time, period),
      format: (value) => rounded(value, item.terms),
      counts: !decimalsOf(item.terms),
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
    {
      note: `${scaleOf(item)}. Past ${unitOf(item)}s show the forecast of ${period === "DAY" ? "that morning" : "their first morning"}; the last ${ahead.length} are still to come.`,
    },
  );
}

/** @param {Item} item @param {Day[]} days */
export function wasteCard(item, days) {
  const { timeline, today, discarded } = item;
  const live = timeline === LIVE;
  const past = days.flatMap(({ order, outcome }) => (outcome ? [{ date: order.date, ...outcome.ledger }] : []));
  const closed = discarded ? [...past, { date: today, wasted: discarded, demand: 0, served: 0 }] : past;
  const short = closed.map(({ demand, served }) => served - demand);
  return card(
    live ? "Waste" : "Waste and shortage",
    chart({
      about: `${unitName(item.terms)} wasted and ${unitName(item.terms)} short, ${unitOf(item)} by ${unitOf(item)}`,
      times: closed.map(({ date }) => Date.parse(date)),
      when: (time) => periodTitle(time, item.terms.period),
      format: (value) => rounded(Math.abs(value), item.terms),
      counts: !decimalsOf(item.terms),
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
    { note: scaleOf(item) },
  );
}
