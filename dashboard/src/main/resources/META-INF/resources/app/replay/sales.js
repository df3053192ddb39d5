// Replays of past sales. The baseline is that of `orders backtest`: the best par levels, chosen in hindsight.
/** @import { Item, Ledger, Page } from "../core/types.js" */
/** @import { Replay, Season, Side } from "./seasons.js" */
import { everyPage, get, path } from "../core/api.js";
import { day, money, number, percent, points, sum } from "../core/format.js";
import { link } from "../core/route.js";
import { avoidableCost, costParts, fillRate, nameOf, totalCost, wasteRate } from "../orders/ledger.js";

const BASELINE = "best par level";
const ITEMS_LISTED = 200;

/** @typedef {{date: string, ledger: Ledger}} DayTotal Of one day alone, over all items. */
/** @typedef {{days: DayTotal[], items: {item: string, ledger: Ledger}[]}} Baseline */

/** @type {{timeline: string, baseline: Baseline} | null} A baseline never changes, and may be long. */
let last = null;

/** @param {string} timeline */
async function baselineOf(timeline) {
  if (last?.timeline !== timeline) last = { timeline, baseline: await get(path`replays/${timeline}/baseline`) };
  return last.baseline;
}

/** The days that all its items have closed, and its first items. @param {Replay} replay */
async function load({ timeline, orders }) {
  const to = orders?.until;
  /** @type {[DayTotal[], Page<Item>]} */
  const [days, page] = await Promise.all([
    to ? everyPage(path`timelines/${timeline}/days`, { to }) : [],
    get(path`timelines/${timeline}/items`, { limit: ITEMS_LISTED }),
  ]);
  return { days, page };
}

/** @param {Replay[]} replays @param {boolean} sameInputs @returns {Promise<Season>} */
export async function salesSeason(replays, sameInputs) {
  const [{ timeline, described }] = replays;
  const loaded = await Promise.all(replays.map(load));
  const hindsight = sameInputs && described?.baseline ? await baselineOf(timeline) : null;
  // Results of one season are all taken up to the last date that each has reached.
  const [reached] = loaded.map(({ days }) => days.at(-1)?.date ?? "").sort();
  const shared = (/** @type {DayTotal[]} */ days) => days.filter(({ date }) => !sameInputs || date <= reached);
  const over = replays.every(({ standing }) => standing.phase === "FINISHED");
  const costsOf = (/** @type {{item: string, ledger: Ledger}[]} */ items) =>
    new Map(over ? items.map(({ item, ledger }) => [item, totalCost(ledger)]) : []);
  const [{ page }] = loaded;
  return {
    sides: replays.map((replay, at) => ({
      ...sideOf(replay.policy, shared(loaded[at].days), costsOf(loaded[at].page.items)),
      href: link("orders", { timeline: replay.timeline }),
    })),
    baseline: hindsight && sideOf(BASELINE, shared(hindsight.days), costsOf(hindsight.items)),
    step: "day",
    money,
    when: day,
    items: page.items.map((item) => ({
      name: nameOf(item),
      href: link("orders/item", { timeline, location: item.location, name: item.item }),
    })),
    cutShort: page.items.length !== page.total,
  };
}

/** @param {string} name @param {DayTotal[]} days @param {Map<string, number>} itemCosts @returns {Side} */
function sideOf(name, days, itemCosts) {
  const total = (/** @type {keyof Ledger} */ figure) => sum(days, (each) => each.ledger[figure]);
  const ledger = {
    days: total("days"),
    orders: total("orders"),
    demand: total("demand"),
    served: total("served"),
    ordered: total("ordered"),
    wasted: total("wasted"),
    orderCost: total("orderCost"),
    unitCost: total("unitCost"),
    holdingCost: total("holdingCost"),
    wasteCost: total("wasteCost"),
    shortageCost: total("shortageCost"),
    demandCost: total("demandCost"),
  };
  let soFar = 0;
  return {
    name,
    position: days.length,
    steps: days.length,
    cost: totalCost(ledger),
    stake: [avoidableCost(ledger), "avoidable cost"],
    measures: [
      { name: "Total cost", value: totalCost(ledger), format: money },
      { name: "Fill rate", value: fillRate(ledger), format: percent, change: points },
      { name: "Waste", value: wasteRate(ledger), format: percent, change: points },
      { name: "Avoidable cost: above buying exactly the demand", value: avoidableCost(ledger), format: money },
      { name: "Units ordered", value: ledger.ordered, format: number },
      { name: "Units wasted", value: ledger.wasted, format: number },
      { name: "Units short", value: ledger.demand - ledger.served, format: number },
    ],
    costs: costParts(ledger),
    curve: new Map(days.map((each) => [Date.parse(each.date), (soFar += totalCost(each.ledger))])),
    itemCosts,
  };
}
