/** @import { Item, Page, Screen } from "../core/types.js" */
/** @import { Column } from "../ui/parts.js" */
import { LIVE, download, get, path, queryOf, sitePart } from "../core/api.js";
import { count, day, longDay, number, sum } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link, pageOf, timelineOf } from "../core/route.js";
import { isOpen, isPlanner } from "../core/session.js";
import { act } from "../ui/dialog.js";
import { badge, button, empty, figures, heading, menu, pager, phaseBadge, reviewBadge, table } from "../ui/parts.js";
import { acceptAll, acceptOrder, overrideOrder } from "./review.js";
import { isRetired, nameOf, onHand, orderOf, serviceFigures } from "./ledger.js";
import { registerItems } from "./register.js";
import { searchField } from "./search.js";

/** The server sorts, searches and pages, so the list costs the same with any number of items. */
const ROWS = 50;

/** @type {Screen} */
export const ordersScreen = {
  follows: (change, query) => change.timeline === timelineOf(query) && change.site.startsWith("items/"),

  async load(query) {
    const timeline = timelineOf(query);
    const search = query.get("search") ?? "";
    /** @type {Page<Item>} */
    const page = await get(path`timelines/${timeline}/items`, {
      search: sitePart(search),
      offset: (pageOf(query) - 1) * ROWS,
      limit: ROWS,
    });
    const live = timeline === LIVE;
    /** @type {{standing: Item["standing"]} | null} */
    const slowest = live
      ? null
      : (page.items.toSorted((a, b) => a.standing.done - b.standing.done)[0] ??
        (await get(path`timelines/${timeline}`)));
    return {
      title: "Orders",
      live,
      replays: slowest ? [{ timeline, standing: slowest.standing }] : [],
      content: page.total || search ? list(timeline, search, page) : welcome(),
    };
  },
};

const welcome = () =>
  html`${heading("Orders", "What to order today, item by item")}
  ${empty(
    "orders",
    "No item is live yet",
    "Register your items with their past sales, and today's orders appear here.",
    [
      isPlanner() ? button("Register items", () => registerItems(), { kind: "primary", sign: "plus" }) : nothing,
      html`<a class="button" href=${link("replay")}>Replay a past season first</a>`,
    ],
  )}`;

/** @param {string} timeline @param {string} search @param {Page<Item>} page */
function list(timeline, search, page) {
  const active = page.items.filter((item) => !isRetired(item));
  const dates = [...new Set(active.map((item) => item.order?.date ?? item.today))].sort();
  const date = dates.at(0);
  const routine = active.filter((item) => isOpen(item) && isRoutine(item));
  const actions = [
    exportMenu(timeline, dates),
    html`<a class="button" href=${link("orders/past", { timeline })}>Past orders</a>`,
    timeline === LIVE && isPlanner()
      ? [
          html`<a class="button" href=${link("orders/count", { search })}>Count stock</a>`,
          button("Register items", () => registerItems(), { sign: "plus" }),
        ]
      : nothing,
  ];
  const scope = page.items.length === page.total ? "" : ` · figures are for the ${page.items.length} on this page`;
  return html`${heading("Orders", `${date ? `${longDay(date)} · ` : ""}${count(page.total ?? 0, "item")}${scope}`, actions)}
    ${summary(active, date)}
    <section class="card order-list" aria-label="Order list">
      <header>
        ${searchField(search)}
        ${routine.length > 1 ? button(`Accept ${routine.length} without exceptions`, () => acceptAll(routine), { kind: "primary", sign: "check" }) : nothing}
      </header>
      ${
        page.items.length
          ? table(columns(date), page.items, (item) => item.site)
          : empty("search", "No item matches", "Try a shorter part of its name or location.")
      }
      ${pager(page)}
    </section>`;
}

/** @param {Item} item */
const isRoutine = ({ order, exceptions, awaitsPlan }) => order?.status === "DRAFT" && !exceptions.length && !awaitsPlan;

/** A file holds one day's orders, so items whose days differ have one each. @param {string} timeline @param {string[]} dates */
function exportMenu(timeline, dates) {
  /** @param {string} date @param {string} title @param {string} format @returns {[string, () => unknown]} */
  const entry = (date, title, format) => [
    dates.length > 1 ? `${title} of ${day(date)}` : title,
    () =>
      act("export", "", () =>
        download(
          path`timelines/${timeline}/orders.${format}` + queryOf({ date }),
          `orders-${timeline}-${date}.${format}`,
        ),
      ),
  ];
  const entries = dates.flatMap((date) => [entry(date, "Excel workbook", "xlsx"), entry(date, "CSV file", "csv")]);
  return entries.length ? menu("Export", entries, "download") : nothing;
}

/** @param {Item[]} items @param {string | undefined} date the list's */
function summary(items, date) {
  const orders = items.flatMap(({ order }) => (order && order.date === date ? [order] : []));
  const forecast = sum(orders, (order) => order.decision.forecastMean);
  const flagged = items.filter((item) => item.exceptions.length).length;
  const reviewed = items.filter((item) => item.order?.review).length;
  const later = items.filter(({ order }) => order && order.date !== date).length;
  return figures([
    [
      "To order",
      number(sum(orders, (order) => order.quantity)),
      "units",
      `against a forecast of ${number(forecast)} on arrival${later ? `, without ${count(later, "item")} on a later day` : ""}`,
    ],
    ["Exceptions", number(flagged), flagged === 1 ? "item" : "items", `of ${items.length}; ${reviewed} reviewed`],
    ...serviceFigures(items),
  ]);
}

/** @param {string | undefined} date the list's @returns {Column<Item>[]} */
const columns = (date) => [
  [
    "Item",
    (item) =>
      html`<a
          class="name"
          href=${link("orders/item", { timeline: item.timeline, location: item.location, name: item.item })}
          >${item.item}</a
        >
        <small
          >${[item.location, item.order && item.order.date !== date && day(item.order.date)].filter(Boolean).join(" · ")}</small
        >`,
  ],
  ["Status", status],
  ["On hand", (item) => number(onHand(item)), "num detail"],
  ["Arrives today", (item) => number(item.received ?? item.due), "num wide"],
  [
    "Forecast on arrival",
    ({ order }) =>
      order &&
      html`${number(order.decision.forecastMean)} <span class="muted">± ${number(order.decision.forecastSd)}</span>`,
    "num detail",
  ],
  [
    "Order (units)",
    (item) => {
      const order = orderOf(item);
      return order
        ? html`${order.review?.overridden ? html`<s class="muted" title="Proposed">${number(order.decision.quantity)}</s> ` : nothing}<b
              class="quantity"
              >${number(order.quantity)}</b
            >`
        : "–";
    },
    "num ordered",
  ],
  ["", controls, "end"],
];

/** @param {Item} item */
function status(item) {
  if (isRetired(item)) return phaseBadge(item.standing);
  const marks = item.exceptions.map((exception) => badge(exception, "warn", "alert"));
  if (item.order?.review) marks.push(reviewBadge(item.order.review));
  const calm = item.timeline === LIVE ? "Draft" : "Routine";
  return marks.length
    ? html`<span class="badges">${marks}</span>`
    : html`<span class="muted">${item.order && !item.awaitsPlan ? calm : "Being decided"}</span>`;
}

/** @param {Item} item */
function controls(item) {
  if (!isOpen(item) || !item.order) return nothing;
  const traits = { kind: "small", about: nameOf(item) };
  return html`${item.order.review ? nothing : button("Accept", () => acceptOrder(item), traits)}
  ${button("Override", () => overrideOrder(item), traits)}`;
}
