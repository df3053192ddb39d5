// The sheets that suppliers get: one for each, with its codes and packs, and nothing of why.
/** @import { PurchaseLine, PurchaseOrder, Screen } from "../core/types.js" */
import { LIVE, get } from "../core/api.js";
import { count, dated, groupBy, longDay, money } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link, timelineOf } from "../core/route.js";
import { exact, withUnit } from "../orders/amounts.js";
import { button, empty, heading, notice } from "../ui/parts.js";
import { byName, everyOrder, follows, linesOf, ordersRoute, packsOf, stripOf } from "./parts.js";

const FETCHED_AT_ONCE = 4;

/** @type {WeakMap<URLSearchParams, Map<string, PurchaseOrder>>} While the screen is open, a change fetches only the orders that it touched. */
const fetched = new WeakMap();

/** @param {PurchaseOrder} order */
const isFilled = (order) => order.lineCount > 0;

/** @param {URLSearchParams} query */
async function withLines(query) {
  const timeline = timelineOf(query);
  const listed = (await everyOrder(timeline, { supplier: query.get("supplier") })).filter(isFilled);
  const keyOf = (/** @type {PurchaseOrder} */ order) => JSON.stringify({ ...order, lines: null });
  const known = fetched.get(query);
  /** @type {PurchaseOrder[]} */
  const orders = [];
  for (let first = 0; first < listed.length; first += FETCHED_AT_ONCE) {
    const some = listed.slice(first, first + FETCHED_AT_ONCE);
    orders.push(
      ...(await Promise.all(some.map((order) => known?.get(keyOf(order)) ?? get(ordersRoute(timeline, order.id))))),
    );
  }
  fetched.set(query, new Map(orders.map((order) => [keyOf(order), order])));
  return orders;
}

/** Of one order, or of today's to one supplier or to all. @type {Screen} */
export const sheetsScreen = {
  follows,

  async load(query) {
    const [timeline, id] = [timelineOf(query), query.get("id")];
    /** @type {PurchaseOrder[]} */
    const orders = id ? [await get(ordersRoute(timeline, id))] : await withLines(query);
    const suppliers = [...groupBy(orders.filter(isFilled), (order) => order.supplier).values()];
    const drafts = orders.filter((order) => isFilled(order) && order.status === "DRAFT").length;
    const name = suppliers.length === 1 ? `Sheet for ${suppliers[0][0].supplier}` : "Sheets";
    const title = html`<a class="crumb" href=${link("orders", { timeline, by: "supplier" })}>Orders</a> ${name}`;
    const printing = button("Print", () => print(), { kind: "primary", sign: "print" });
    return {
      title: name,
      ...(await stripOf(timeline)),
      content: html`<div class="sheets">
        ${heading(title, "Each supplier's sheet begins on a new page", suppliers.length ? printing : nothing)}
        ${drafts ? notice("warn", `${count(drafts, "order")} ${drafts === 1 ? "is a draft" : "are drafts"}, and may still change. Accept an order before you send it.`) : nothing}
        ${suppliers.length ? suppliers.map((its) => sheet(timeline, its)) : empty("orders", "Nothing is ordered", "A sheet lists only lines above 0.")}
      </div>`,
    };
  },
};

/** @param {string} timeline @param {PurchaseOrder[]} orders to one supplier */
function sheet(timeline, orders) {
  const [{ supplier, timeZone }] = orders;
  const dates = [...new Set(orders.map((order) => order.date))].sort();
  const sorted = orders.toSorted(
    (a, b) => byName(a.location ?? "", b.location ?? "") || byName(a.deliveryDate, b.deliveryDate),
  );
  return html`<article class="sheet" aria-label="Sheet for ${supplier}">
    <header>
      <h2>Purchase order to ${supplier}</h2>
      <p>Ordered on ${dates.map(longDay).join("; ")}<br />As it stood on ${dated(Date.now(), timeZone)}</p>
    </header>
    ${sorted.map((order) => delivery(timeline, order))}
  </article>`;
}

/** @param {string} timeline @param {PurchaseOrder} order */
function delivery(timeline, order) {
  const mark = timeline !== LIVE ? "Replay: not an order" : order.status === "DRAFT" && "Draft: may still change";
  const lines = order.lines.filter((line) => line.amount > 0).sort((a, b) => byName(a.item, b.item));
  // In the table's head, the place and the mark are printed on every page of a long order.
  return html`<section>
    <table>
      <thead>
        <tr>
          <th colspan="4">
            <header>
              <h3>Deliver ${order.location ? `to ${order.location} ` : ""}on ${longDay(order.deliveryDate)}</h3>
              ${mark ? html`<b class="stamp">${mark}</b>` : nothing}
            </header>
          </th>
        </tr>
        <tr>
          <th scope="col" class="code">Code</th>
          <th scope="col">Item</th>
          <th scope="col" class="num">Packs</th>
          <th scope="col" class="num">Amount</th>
        </tr>
      </thead>
      <tbody>
        ${lines.map(row)}
      </tbody>
    </table>
    <p class="total">
      ${linesOf(order)} · goods ${money(order.value)}${order.fee ? ` · delivery ${money(order.fee)}` : ""}
    </p>
  </section>`;
}

/** @param {PurchaseLine} line */
const row = (line) =>
  html`<tr>
    <td>${line.supplierCode}</td>
    <td>${line.item}</td>
    <td class="num">${packsOf(line)}</td>
    <td class="num"><b>${withUnit(exact(line.amount), line)}</b></td>
  </tr>`;
