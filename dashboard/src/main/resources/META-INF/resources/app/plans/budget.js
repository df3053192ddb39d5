// The result of a budget.
import { download, path } from "../core/api.js";
import { axisMoney, calendar, count, number, percent, roundMoney, signed, wholeMoney } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { linkWith } from "../core/route.js";
import { fleetInWords } from "../offshore/fleet.js";
import { chart } from "../ui/chart.js";
import { act } from "../ui/dialog.js";
import { bars, card, figures, menu, none, tabRow, table, warningList } from "../ui/parts.js";

/** @typedef {{mean: number, p10: number, p50: number, p90: number}} Spread */
/**
 * @typedef {{directCost: number, lostIncome: number, costs: Record<string, number>, fixedCosts: Record<string, number>,
 *   spreads: Record<string, Spread>}} Figures
 */
/** @typedef {Figures & {year: number, month: number | null, days: number, months: Period[]}} Period */
/** @typedef {{mean: number, standardError: number | null}} Change */
/** @typedef {{key: string, value: string, changes: Record<string, Change>}} Variant */
/**
 * @typedef {Figures & {fleet: string, scenarios: number, inflation: number, forecastError: number, years: Period[],
 *   leftOpen: {repairs: number, services: number, penalties: number, afterSeason: number}, variants: Variant[],
 *   assumptions: {name: string, value: string}[], warnings: string[]}} Budget
 */

/** @type {[key: string, title: string][]} */
const KINDS = [
  ["bases", "Bases"],
  ["technicians", "Salaries"],
  ["vessels", "Vessels"],
  ["charters", "Charters"],
  ["trips", "Trips"],
  ["visits", "Parts"],
];

/** @type {[key: string, title: string, isShare: boolean][]} */
const CHARTS = [
  ["directCost", "Spending", false],
  ["lostIncome", "Income lost", false],
  ["availability", "Availability by time", true],
  ["energyAvailability", "Availability by energy", true],
];

/** @param {string} id of the study */
export function budgetDownloads(id) {
  const save = (/** @type {string} */ format) => () =>
    act("export", "", () => download(`${path`studies/${id}`}/budget.${format}`, `budget.${format}`));
  return menu(
    "Download",
    [
      ["Workbook (Excel)", save("xlsx")],
      ["Years and months (CSV)", save("csv")],
    ],
    "download",
  );
}

/** @param {Budget} budget @param {URLSearchParams} query */
export function budgetResult(budget, query) {
  const { years, spreads, leftOpen } = budget;
  const chosen = years.find(({ year }) => String(year) === query.get("year"));
  const byMonth = query.get("by") === "month" || years.length === 1;
  const periods = chosen?.months ?? (byMonth ? years.flatMap(({ months }) => months) : years);
  const views = [
    ["By year", years.length > 1 && linkWith({ by: null, year: null })],
    ["By month", linkWith({ by: "month", year: null })],
    [`Months of ${chosen?.year}`, Boolean(chosen) && linkWith({})],
  ];
  const range = (/** @type {Spread} */ { p10, p90 }, /** @type {(value: number) => string} */ format) =>
    `P10 ${format(p10)}, P90 ${format(p90)}`;
  const open = leftOpen.penalties + leftOpen.afterSeason;
  return html`${warningList(budget.warnings)}
    ${figures([
      ["Spending", roundMoney(budget.directCost), "in all", range(spreads.directCost, roundMoney)],
      ["Income lost", roundMoney(budget.lostIncome), "in all", range(spreads.lostIncome, roundMoney)],
      [
        "Availability",
        percent(spreads.energyAvailability.mean),
        "by energy",
        `${range(spreads.energyAvailability, percent)}; ${percent(spreads.availability.mean)} by time`,
      ],
      [
        "Left open at the end",
        roundMoney(open),
        "more",
        `${count(leftOpen.repairs, "repair")} and ${count(leftOpen.services, "service")}`,
      ],
    ])}
    <p class="muted">
      Means of ${count(budget.scenarios, "scenario")} with ${fleetInWords(budget.fleet)},
      ${budget.inflation ? `at ${percent(budget.inflation)} inflation` : "without inflation"}.
      ${budget.forecastError ? `Trips were chosen on a forecast with ${percent(budget.forecastError, 0)} error.` : "Each shift's weather was known."}
      Nine scenarios in ten lie at or below P90, so the cautious figure is P90 for money and P10 for availability.
    </p>
    ${tabRow("Periods", views, chosen ? `Months of ${chosen.year}` : byMonth ? "By month" : "By year")}
    <div class="columns">${CHARTS.map(([key, title, isShare]) => card(title, band(periods, key, title, isShare)))}</div>
    ${sensitivities(budget.variants)}
    ${card(chosen ? `Months of ${chosen.year}` : "Years", periodTable(chosen?.months ?? years), {
      note: chosen
        ? "Means, and the percentiles of each month"
        : "Means, and the percentiles of each year. Choose a year for its months.",
      kind: "stacked",
    })}
    <div class="columns">
      ${card("Where the money goes", spending(budget), { note: "The mean of the whole period" })}
      ${card(
        "Assumptions",
        table(
          [
            ["", ({ name }) => html`<b>${name}</b>`],
            ["", ({ value }) => value, "prose"],
          ],
          budget.assumptions,
        ),
      )}
    </div>`;
}

/** @param {Period} period */
const titleOf = ({ year, month, days }) =>
  month
    ? calendar(Date.UTC(year, month - 1), { month: "long", year: "numeric", timeZone: "UTC" })
    : `${year}${days < 365 ? ` (${days} days)` : ""}`;

/** @param {Period[]} periods @param {string} key @param {string} title @param {boolean} isShare */
function band(periods, key, title, isShare) {
  const times = periods.map(({ year, month }) => Date.UTC(year, (month ?? 1) - 1));
  const values = (/** @type {keyof Spread} */ part) => periods.map(({ spreads }) => spreads[key][part]);
  return chart({
    about: `${title.toLowerCase()}, with the range from P10 to P90`,
    times,
    when: (time) => titleOf(periods[times.indexOf(time)]),
    periods: periods[0].month ? "months" : "years",
    format: isShare ? percent : axisMoney,
    floating: isShare,
    most: isShare ? 1 : undefined,
    series: [
      { name: "P10 to P90", style: "band", colour: "band", values: values("p90"), lows: values("p10") },
      { name: "P50", colour: "first", values: values("p50") },
      { name: "Mean", style: "dashed", colour: "second", values: values("mean") },
    ],
  });
}

/** @param {Period[]} periods */
const periodTable = (periods) =>
  table(
    [
      [
        "When",
        (each) => (each.month ? titleOf(each) : html`<a href=${linkWith({ year: each.year })}>${titleOf(each)}</a>`),
      ],
      ["Spending", ({ directCost }) => html`<b>${wholeMoney(directCost)}</b>`, "num"],
      ["P10", ({ spreads }) => wholeMoney(spreads.directCost.p10), "num"],
      ["P50", ({ spreads }) => wholeMoney(spreads.directCost.p50), "num wide"],
      ["P90", ({ spreads }) => wholeMoney(spreads.directCost.p90), "num"],
      ["Income lost", ({ lostIncome }) => wholeMoney(lostIncome), "num"],
      ["By time", ({ spreads }) => percent(spreads.availability.mean), "num wide"],
      ["By energy", ({ spreads }) => percent(spreads.energyAvailability.mean), "num"],
      ["Its P10", ({ spreads }) => percent(spreads.energyAvailability.p10), "num wide"],
    ],
    periods,
  );

/** @param {Budget} budget */
function spending({ costs, fixedCosts }) {
  const kinds = KINDS.map(([key, title]) => /** @type {[string, number]} */ ([title, costs[key]]));
  const parts = [...kinds, ...Object.entries(fixedCosts)].filter(([, cost]) => cost).sort((a, b) => b[1] - a[1]);
  return parts.length ? bars(parts, roundMoney) : none("Nothing is spent.");
}

/** @param {Variant[]} variants */
function sensitivities(variants) {
  if (!variants.length) return nothing;
  const widest = Math.max(...variants.map(({ changes }) => Math.abs(changes.totalCost.mean))) || 1;
  /** @param {string} key @param {(amount: number) => string} format @returns {(variant: Variant) => unknown} */
  const change =
    (key, format) =>
    ({
      changes: {
        [key]: { mean, standardError },
      },
    }) =>
      html`${signed(mean, format)} <span class="muted">${standardError ? `± ${format(standardError)}` : ""}</span>`;
  const bar = (/** @type {Variant} */ { changes: { totalCost } }) => {
    const share = (50 * totalCost.mean) / widest;
    const place = `left: ${50 + Math.min(0, share)}%; width: ${Math.abs(share)}%`;
    return html`<span class="swing" aria-hidden="true"
      ><i class=${share > 0 ? "more" : "less"} style=${place}></i
    ></span>`;
  };
  return card(
    "Sensitivities",
    table(
      [
        ["With", ({ key, value }) => html`<b>${key}</b> ${value}`, "prose"],
        ["Spending", change("directCost", roundMoney), "num"],
        ["Income lost", change("lostIncome", roundMoney), "num"],
        ["Both", change("totalCost", roundMoney), "num"],
        ["", bar, "wide"],
        ["Points by energy", change("energyAvailability", (share) => number(100 * share, 2)), "num"],
      ],
      variants,
    ),
    { note: "Changes of the whole period, on the same scenarios. ± is one standard error.", kind: "stacked" },
  );
}
