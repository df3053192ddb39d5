/** @import { Item, Ledger } from "../core/types.js" */
/** @import { Figure } from "../ui/parts.js" */
import { LIVE } from "../core/api.js";
import { count, percent, sum } from "../core/format.js";
import { ofCommonUnit, rounded, unitName } from "./amounts.js";
import { unitOf } from "./periods.js";

/** @param {Ledger} ledger @returns {[string, number][]} */
export const costParts = (ledger) => [
  ["Purchases", ledger.unitCost],
  ["Lost or late sales", ledger.shortageCost],
  ["Disposal", ledger.wasteCost],
  ["Holding", ledger.holdingCost],
  ["Placing orders", ledger.orderCost],
];

/** @param {Ledger} ledger */
export const totalCost = (ledger) => sum(costParts(ledger), ([, cost]) => cost);

/** The cost above that of buying exactly what was demanded. @param {Ledger} ledger */
export const avoidableCost = (ledger) => totalCost(ledger) - ledger.demandCost;

/** @param {Ledger} ledger */
export const fillRate = (ledger) => (ledger.demand > 0 ? ledger.served / ledger.demand : 1);

/** @param {Ledger} ledger */
export const wasteRate = (ledger) => (ledger.ordered > 0 ? ledger.wasted / ledger.ordered : 0);

/** @param {Item} item */
export const onHand = (item) => sum(item.stock.onHand, (units) => units);

/** @param {Item} item */
export const isRetired = (item) => item.standing.phase === "RETIRED";

/** The order that stands, which a cancelled draft is not. @param {Item} item */
export const orderOf = ({ order }) => (order?.status === "CANCELLED" ? null : order);

/** Whether its order is in doubt, and nobody has looked at it yet. @param {Item} item */
export function needsReview(item) {
  const order = orderOf(item);
  return Boolean(order?.decision.needsReview && !order.review);
}

/** @param {{item: string, location: string | null}} item */
export const nameOf = (item) => (item.location ? `${item.item} at ${item.location}` : item.item);

/** Service and waste over the closed days. A till records no lost sale, so live items have no fill rate. @param {Item[]} all @returns {Figure[]} */
export function serviceFigures(all) {
  const items = ofCommonUnit(all);
  const measure = items[0]?.terms ?? {};
  const unit = unitName(measure);
  const number = (/** @type {number} */ amount) => rounded(amount, measure);
  const total = (/** @type {keyof Ledger} */ name) => sum(items, (item) => item.ledger[name]);
  const [demand, ordered] = [total("demand"), total("ordered")];
  const [longest] = items.toSorted((a, b) => b.ledger.days - a.ledger.days);
  const days = count(longest?.ledger.days ?? 0, longest ? unitOf(longest) : "day");
  const target =
    items.length === 1 && items[0].terms.service ? `; target ${percent(items[0].terms.service.target, 0)}` : "";
  const isLive = items.some((item) => item.timeline === LIVE);
  return [
    isLive
      ? ["Sold", number(total("demand")), unit, `in the ${days} closed so far`]
      : demand > 0
        ? [
            "Fill rate",
            percent(total("served") / demand),
            "",
            `of ${number(demand)} ${unit} demanded in ${days}${target}`,
          ]
        : ["Fill rate", "–", "", "No demand is on record yet"],
    ordered > 0
      ? [
          "Waste",
          percent(total("wasted") / ordered),
          "",
          `${number(total("wasted"))} of ${number(ordered)} ${unit} ordered`,
        ]
      : ["Waste", "–", "", "No order has been booked yet"],
  ];
}
