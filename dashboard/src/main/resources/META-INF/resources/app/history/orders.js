/** @import { OrderLine, Page, Screen } from "../core/types.js" */
/** @import { Column } from "../ui/parts.js" */
import { LIVE, get, path } from "../core/api.js";
import { count, number } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link, timelineOf } from "../core/route.js";
import { exact, withUnit } from "../orders/amounts.js";
import { periodTitle } from "../orders/periods.js";
import { searchField } from "../orders/search.js";
import { hasSuppliers } from "../purchases/parts.js";
import { empty, heading, pager, table } from "../ui/parts.js";
import { EARLIEST, dayFields, exportMenu, orderDaysOf, paging, pastTabs, standing } from "./filters.js";

/** @type {Screen} */
export const pastOrdersScreen = {
  follows: (change, query) => change.timeline === timelineOf(query) && change.site.startsWith("items/"),

  async load(query) {
    const timeline = timelineOf(query);
    const live = timeline === LIVE;
    const search = query.get("search") ?? "";
    const days = orderDaysOf(query);
    const route = path`timelines/${timeline}/orders`;
    const wanted = { search, from: days.from || EARLIEST, to: days.to };
    /** @type {Page<OrderLine>} */
    const page = await get(route, { ...wanted, latestFirst: true, ...paging(query) });
    const actions = [
      page.total ? exportMenu(route, wanted, `orders-${timeline}`, days) : nothing,
      live ? html`<a class="button" href=${link("record")}>Record</a>` : nothing,
    ];
    return {
      title: "Past orders",
      live,
      replays: live ? [] : [await get(path`timelines/${timeline}`)],
      content: html`${heading("Past orders", `${count(page.total ?? 0, "order")}, latest first`, actions)}
        ${(await hasSuppliers(timeline)) ? pastTabs(query, "Items") : nothing}
        <section class="card past" aria-label="Past orders">
          <header>${searchField(search)}${dayFields(days)}</header>
          ${
            page.items.length
              ? table(columns(timeline), page.items, (order) => order.site + order.date)
              : empty("search", "No order matches", "Try other days, or a shorter part of the name.")
          }
          ${pager(page)}
        </section>`,
    };
  },
};

/** @param {number} amount @param {OrderLine} order */
const booked = (amount, order) => withUnit(number(amount, order.unit ? 2 : 1), order);

/** @param {string} timeline @returns {Column<OrderLine>[]} */
const columns = (timeline) => [
  [
    "Item and day",
    ({ location, item, date, period }) =>
      html`<a class="name" href=${link("orders/item", { timeline, location, name: item })}>${item}</a>
        <small class="muted"
          >${[location, period === "MONTH" ? periodTitle(date, period) : `${periodTitle(date, period)} ${date.slice(0, 4)}`].filter(Boolean).join(" · ")}</small
        >`,
  ],
  ["Status", standing],
  ["Why", (order) => order.reason, "wide"],
  ["Sold", (order) => (order.ledger ? booked(order.ledger.served, order) : "–"), "num wide"],
  ["Wasted", (order) => (order.ledger ? booked(order.ledger.wasted, order) : "–"), "num wide"],
  [
    "Order",
    (order) =>
      html`<b>${withUnit(exact(order.amount), order)}</b
        >${order.quantity === order.proposed ? nothing : html`<small class="muted">for ${exact(order.proposedAmount)}</small>`}`,
    "num",
  ],
];
