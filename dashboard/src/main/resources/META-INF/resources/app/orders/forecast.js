// What an item's forecast rests on, and how good it has been.
/** @import { Ahead, Item, Model, Period } from "../core/types.js" */
import { calendar, count, day, percent, plusDays, signed } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { card, facts, none, notice } from "../ui/parts.js";
import { adjustmentTable } from "./adjustments.js";
import { rounded, withUnit } from "./amounts.js";
import { dayRange, periodTitle, plusPeriods, unitOf } from "./periods.js";

const MOST_LISTED = 6;

/** @param {{wape: number, bias: number, coverage: number}} error @returns {[string, string][]} */
export const errorFacts = ({ wape, bias, coverage }) => [
  ["Forecast error (WAPE)", percent(wape)],
  ["Bias: forecast above sales", signed(bias, percent)],
  ["Sales inside the 80% range", percent(coverage)],
];

/** @param {Model} model */
function modelOf({ version, asOf, items, training }) {
  if (!asOf) return training ? "The first is being trained" : "None yet";
  const date = calendar(asOf, { dateStyle: "medium", timeZone: "UTC" });
  return `Version ${version} of ${date}, from ${count(items, "item")}${training ? "; the next is being trained" : ""}`;
}

/** @param {Item} item @param {Model | null} model */
export function forecastCard(item, model) {
  const { from, means, details, period } = item.forecast;
  const { periods, sold, absolute, excess, covered } = item.forecastError;
  const unusual = details.filter(({ cause }) => cause).slice(0, MOST_LISTED);
  return card(
    "Forecast",
    html`${
      unusual.length
        ? html`<ul class="causes">
            ${unusual.map(({ offset, cause }) => html`<li><b>${periodTitle(plusPeriods(from, offset, period), period)}</b>: ${withUnit(rounded(means[offset], item.terms), item.terms)}, ${cause}</li>`)}
          </ul>`
        : none(`No unusual ${unitOf(item)} is ahead.`)
    }
    ${facts([
      ...(sold > 0 ? errorFacts({ wape: absolute / sold, bias: excess / sold, coverage: covered / periods }) : []),
      ["Shared model", model ? modelOf(model) : "Not known just now"],
    ])}
    ${model?.failure ? notice("warn", `The latest training failed. ${model.failure}`) : nothing}`,
    {
      note:
        sold > 0
          ? `The errors are of the forecasts that the orders for ${count(periods, unitOf(item))} rested on`
          : "Its error shows once an order has met its sales",
    },
  );
}

/** Consecutive days or periods are told as one range. @param {{date: string}[]} days in order @param {Period} [period] */
function ranges(days, period = "DAY") {
  /** @type {string[][]} */
  const runs = [];
  for (const { date } of days) {
    const last = runs.at(-1);
    if (last && plusPeriods(last[1], 1, period) >= date) last[1] = date;
    else runs.push([date, date]);
  }
  const named = runs
    .slice(0, MOST_LISTED)
    .map(([first, last]) =>
      period === "DAY"
        ? dayRange(first, last)
        : [...new Set([first, last].map((date) => periodTitle(date, period)))].join(" to "),
    );
  return named.join("; ") + (runs.length > MOST_LISTED ? ` and ${runs.length - MOST_LISTED} more` : "");
}

/** @param {Item} item @param {Ahead} ahead */
export function aheadCard(item, { calendar: days, regressors, forecasts, adjustments }) {
  /** @type {[string, string][]} */
  const known = [
    ["Promotion", ranges(days.filter(({ promotion }) => promotion))],
    ["Holiday", ranges(days.filter(({ holiday }) => holiday))],
    ["Closed", ranges(days.filter(({ closed }) => closed))],
    ["Your own forecast", ranges(forecasts, item.terms.period)],
    ...regressors.map(({ name, from, values }) => {
      const last = plusDays(
        from,
        values.findLastIndex((value) => typeof value === "number"),
      );
      return /** @type {[string, string]} */ ([
        name,
        values.length && last >= item.today ? `Given until ${day(last)}` : "Taken to be as usual",
      ]);
    }),
  ];
  const said = known.filter(([, text]) => text);
  return card(
    "Known ahead",
    said.length || adjustments.length
      ? html`${said.length ? facts(said) : nothing}${adjustments.length ? adjustmentTable(adjustments, item) : nothing}`
      : none("No promotion, closure, adjustment or forecast of your own is ahead."),
  );
}
