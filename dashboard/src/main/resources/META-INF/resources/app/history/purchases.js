/** @import { Query } from "../core/api.js" */
/** @import { Page, PurchaseOrder, Screen } from "../core/types.js" */
/** @import { Column } from "../ui/parts.js" */
import { LIVE, get } from "../core/api.js";
import { count, day, money } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link, timelineOf } from "../core/route.js";
import { searchField } from "../orders/search.js";
import { follows, orderLink, ordersRoute, statusBadges, stripOf, titleOf } from "../purchases/parts.js";
import { empty, heading, pager, table } from "../ui/parts.js";
import { EARLIEST, dayFields, exportMenu, orderDaysOf, paging, pastTabs } from "./filters.js";

/** @type {Screen} */
export const pastPurchasesScreen = {
  follows,

  async load(query) {
    const timeline = timelineOf(query);
    const search = query.get("search") ?? "";
    const days = orderDaysOf(query);
    const route = ordersRoute(timeline);
    const wanted = { search, from: days.from || EARLIEST, to: days.to };
    const page = await latestFirst(route, wanted, paging(query));
    const actions = [
      page.total ? exportMenu(route, wanted, `purchase-orders-${timeline}`, days) : nothing,
      timeline === LIVE ? html`<a class="button" href=${link("record")}>Record</a>` : nothing,
    ];
    return {
      title: "Past orders",
      ...(await stripOf(timeline)),
      content: html`${heading("Past orders", `${count(page.total ?? 0, "purchase order")}, latest first`, actions)}
        ${pastTabs(query, "Purchase orders")}
        <section class="card past listed" aria-label="Past purchase orders">
          <header>
            ${searchField(search, "Search purchase orders", "Search suppliers, locations and items")}${dayFields(days)}
          </header>
          ${
            page.items.length
              ? table(columns(timeline), page.items, (order) => order.id)
              : empty("search", "No purchase order matches", "Try other days, or a shorter part of the name.")
          }
          ${pager(page)}
        </section>`,
    };
  },
};

/**
 * The API lists the earliest first, so pages are counted from its end.
 *
 * @param {string} route
 * @param {Query} wanted
 * @param {{offset: number, limit: number}} paging
 * @returns {Promise<Page<PurchaseOrder>>}
 */
async function latestFirst(route, wanted, { offset, limit }) {
  const { total } = await get(route, { ...wanted, limit: 1 });
  const [first, end] = [Math.max(0, total - offset - limit), total - offset];
  /** @type {PurchaseOrder[]} */
  const items = end > 0 ? (await get(route, { ...wanted, offset: first, limit: end - first })).items : [];
  return { total, offset, limit, items: items.sort((a, b) => b.date.localeCompare(a.date)) };
}

/** @param {string} timeline @returns {Column<PurchaseOrder>[]} */
const columns = (timeline) => [
  [
    "Order and day",
    (order) =>
      html`<a class="name" href=${orderLink(timeline, order.id)}>${titleOf(order)}</a>
        <small>${day(order.date)} ${order.date.slice(0, 4)}</small>`,
    "lead",
  ],
  [
    "Status",
    (order) =>
      order.lineCount
        ? html`${statusBadges(order)}<small>${order.review?.by}</small>`
        : html`<span class="muted">Nothing ordered</span>`,
    "status",
  ],
  ["Delivery", (order) => (order.lineCount ? day(order.deliveryDate) : "–")],
  ["Lines", (order) => order.lineCount || "–", "num"],
  ["Fee", (order) => (order.fee ? money(order.fee) : "–"), "num"],
  ["Value", (order) => (order.lineCount ? html`<b>${money(order.value)}</b>` : "–"), "num"],
];
