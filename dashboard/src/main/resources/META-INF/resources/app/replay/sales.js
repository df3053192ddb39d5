// Replays of past sales. The baseline is that of `orders backtest`: the strongest of its rivals.
/** @import { Described, Item, Ledger, Page, Rival } from "../core/types.js" */
/** @import { Replay, Season, Side } from "./seasons.js" */
import { everyPage, get, path } from "../core/api.js";
import { money, number, percent, points, sum } from "../core/format.js";
import { link } from "../core/route.js";
import { avoidableCost, costParts, fillRate, nameOf, totalCost, wasteRate } from "../orders/ledger.js";
import { periodTitle, unitOf } from "../orders/periods.js";

const ITEMS_LISTED = 200;

/** @typedef {{date: string, ledger: Ledger}} DayTotal Of one day alone, over all items. */
/** @typedef {Omit<Rival, "ledger"> & {days: DayTotal[], items: {item: string, ledger: Ledger}[]}} Course A rival's whole season. */

/** @type {{timeline: string, rivals: Course[]} | null} Rivals never change, and may be long. */
let last = null;

/** A replay from an earlier version has only the best par levels. @param {Described} described */
async function rivalsOf({ timeline, rivals }) {
  if (last?.timeline !== timeline) {
    const par = { name: "best par level", strongest: true, keepsService: true };
    last = {
      timeline,
      rivals: rivals.length
        ? (await get(path`replays/${timeline}/rivals`)).rivals
        : [{ ...par, ...(await get(path`replays/${timeline}/baseline`)) }],
    };
  }
  return last.rivals;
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
  const courses = sameInputs && described?.baseline ? await rivalsOf(described) : [];
  // Results of one season are all taken up to the last date that each has reached.
  const [reached] = loaded.map(({ days }) => days.at(-1)?.date ?? "").sort();
  const shared = (/** @type {DayTotal[]} */ days) => days.filter(({ date }) => !sameInputs || date <= reached);
  const over = replays.every(({ standing }) => standing.phase === "FINISHED");
  const costsOf = (/** @type {{item: string, ledger: Ledger}[]} */ items) =>
    new Map(over ? items.map(({ item, ledger }) => [item, totalCost(ledger)]) : []);
  const [{ page }] = loaded;
  const rivals = courses.map(({ name, strongest, keepsService, days, items }) => ({
    ...sideOf(name, shared(days), costsOf(items)),
    strongest,
    keepsService,
  }));
  const [sample] = page.items;
  const period = page.items.every((item) => item.terms.period === sample.terms.period) ? sample?.terms.period : null;
  return {
    sides: replays.map((replay, at) => ({
      ...sideOf(replay.policy, shared(loaded[at].days), costsOf(loaded[at].page.items)),
      href: link("orders", { timeline: replay.timeline }),
    })),
    baseline: rivals.find(({ strongest }) => strongest) ?? null,
    rivals,
    forecastError: over ? (await get(path`replays/${timeline}/score`)).forecastError : null,
    step: period ? unitOf(sample) : "day",
    money,
    when: (time) => periodTitle(time, period ?? "DAY"),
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
