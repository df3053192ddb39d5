// What the screens of purchase orders share.
/** @import { Query } from "../core/api.js" */
/** @import { Item, PurchaseLine, PurchaseOrder, Screen } from "../core/types.js" */
import { LIVE, everyPage, get, path } from "../core/api.js";
import { clock, count, dateOf, day, moment, money, number } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link, linkWith, replaceWith, timelineOf } from "../core/route.js";
import { isPlanner } from "../core/session.js";
import { exact, withUnit } from "../orders/amounts.js";
import { badge, meter, tabRow, timeLeft } from "../ui/parts.js";

/** @type {Screen["follows"]} */
export const follows = (change, query) => change.timeline === timelineOf(query) && !change.site.startsWith("farms/");

/** A view's strip: live, or the replay's banner. @param {string} timeline */
export const stripOf = async (timeline) => ({
  live: timeline === LIVE,
  replays: timeline === LIVE ? [] : [await get(path`timelines/${timeline}`)],
});

/** @param {string} timeline @param {string} [id] */
export const ordersRoute = (timeline, id) =>
  path`timelines/${timeline}/purchase-orders` + (id === undefined ? "" : path`/${id}`);

/** Without their lines, and without days those of today. @param {string} timeline @param {Query} [wanted] @returns {Promise<PurchaseOrder[]>} */
export const everyOrder = (timeline, wanted = {}) => everyPage(ordersRoute(timeline), wanted);

/** @param {string} timeline */
export const hasSuppliers = async (timeline) => (await get(ordersRoute(timeline), { limit: 1 })).items.length > 0;

/** @param {string} timeline @param {string} id */
export const orderLink = (timeline, id) => link("orders/purchase", { timeline, id });

/** The screen finds the order, so that a list of items need not. @param {Item} item */
export const purchaseLink = ({ timeline, location, item }) => link("orders/purchase", { timeline, location, item });

/** The purchase order that an item's latest order is on, with its lines. @param {Item} item @returns {Promise<PurchaseOrder | null>} */
export async function purchaseOf({ timeline, site, terms, order }) {
  if (!terms.supplier || !order) return null;
  const wanted = { supplier: terms.supplier.name, location: terms.deliverTo, date: order.date };
  for (const { id } of await everyOrder(timeline, wanted)) {
    /** @type {PurchaseOrder} */
    const found = await get(ordersRoute(timeline, id));
    if (found.lines.some((line) => line.site === site)) return found;
  }
  return null;
}

/** @param {PurchaseOrder} order */
export const titleOf = ({ supplier, location }) => (location ? `${supplier} for ${location}` : supplier);

export const byName = new Intl.Collator("en", { numeric: true }).compare;

/** Whether it is a draft that this user may change. @param {string} timeline @param {PurchaseOrder} order */
export const isEditable = (timeline, order) => isPlanner() && timeline === LIVE && order.status === "DRAFT";

/** Whether a person should read it before it is sent. @param {PurchaseOrder} order */
export const isInDoubt = (order) => !order.review && (order.needsReview || order.warnings.length > 0);

/** The screens of a shop that has suppliers. @param {string} timeline @param {string} present the title of one */
export function tabs(timeline, present) {
  const live = timeline === LIVE;
  const all = [
    ["Purchase orders", link("orders", { timeline, by: "supplier" })],
    ["Items", link("orders", { timeline, by: "item" })],
    ["Deliveries", live && link("orders/deliveries")],
    ["Totals", link("orders/totals", { timeline })],
    ["Suppliers", live && link("orders/suppliers")],
  ];
  return tabRow("Orders", all, present);
}

/** Its choice is kept in the URL. @param {string[]} names @param {string} chosen */
export function supplierField(names, chosen) {
  const options = [...new Set([...names, chosen])].filter(Boolean).sort(byName);
  const pick = (/** @type {Event & {target: HTMLSelectElement}} */ { target }) =>
    replaceWith(linkWith({ supplier: target.value, page: null }));
  return html`<select class="supplier" aria-label="Supplier" @change=${pick}>
    <option value="" .selected=${!chosen}>All suppliers</option>
    ${options.map((name) => html`<option value=${name} .selected=${name === chosen}>${name}</option>`)}
  </select>`;
}

/** @param {PurchaseOrder} order */
export function statusBadges(order) {
  const open = order.status === "DRAFT";
  return html`<span class="badges">
    ${order.received ? badge("Received", "good", "check") : nothing}
    ${order.review ? badge("Accepted", "good", "check") : nothing}
    ${!open && !order.review ? badge("Committed", "plain", "check") : nothing}
    ${open && order.awaitsPlan ? badge("Being decided", "plain", "wait") : nothing}
    ${open && !order.awaitsPlan ? badge("Draft", "plain", "edit") : nothing}
    ${isInDoubt(order) ? badge("Needs review", "warn", "alert") : nothing}
    ${order.review && order.warnings.length ? badge("Warning", "warn", "alert") : nothing}
  </span>`;
}

/** With its day, unless that is the order's own. @param {PurchaseOrder} order */
export function cutOffTime({ cutOff, date, timeZone }) {
  if (!cutOff) return "–";
  return dateOf(cutOff, timeZone) === date ? clock(cutOff, timeZone) : moment(cutOff, timeZone);
}

/** @param {string} timeline @param {PurchaseOrder} order */
export const cutOffLeft = (timeline, { cutOff }) => (cutOff && timeline === LIVE ? timeLeft(cutOff) : nothing);

/** @param {number} load */
export const loadOf = (load) => number(load, 2);

/** @param {PurchaseOrder} order */
export const linesOf = (order) => count(order.lineCount, "line");

/** The mark is the minimum. @param {PurchaseOrder} order */
export function valueMeter({ value, minimumValue }) {
  if (!minimumValue) return nothing;
  const scale = Math.max(value, 1.5 * minimumValue);
  return meter(value / scale, `${money(value)} against a minimum of ${money(minimumValue)}`, minimumValue / scale);
}

/** Of all who share the capacity. @param {PurchaseOrder} order */
export const loadMeter = ({ totalLoad, capacity }) =>
  capacity === null
    ? nothing
    : meter(totalLoad / capacity, `${loadOf(totalLoad)} of a capacity of ${loadOf(capacity)}`);

/** @param {PurchaseOrder} order */
export const capacityOf = ({ totalLoad, capacity, shared }) =>
  capacity === null
    ? ""
    : shared
      ? `${loadOf(totalLoad)} of ${loadOf(capacity)}, shared`
      : `capacity ${loadOf(capacity)}`;

/** Such as "4 × 6". Empty for what does not come in packs. @param {PurchaseLine} line */
export const packsOf = (line) =>
  line.packSize > line.step ? `${exact(line.packs)} × ${withUnit(exact(line.packSize), line)}` : "";

/** @param {PurchaseOrder} order */
export function whyEmpty({ orderDay, awaitsPlan, nextDelivery }) {
  if (orderDay && awaitsPlan) return "It is still being decided.";
  const next = nextDelivery ? `The next delivery is planned for ${day(nextDelivery)}.` : "No delivery is planned yet.";
  return orderDay ? next : `Not an order day. ${next}`;
}
