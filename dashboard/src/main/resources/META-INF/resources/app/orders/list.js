/** @import { Item, Page, View } from "../core/types.js" */
/** @import { Column } from "../ui/parts.js" */
import { LIVE, download, get, path, queryOf, sitePart } from "../core/api.js";
import { count, day, longDay, number, sum } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link, pageOf, timelineOf } from "../core/route.js";
import { isOpen, isPlanner } from "../core/session.js";
import { purchaseLink, tabs } from "../purchases/parts.js";
import { act } from "../ui/dialog.js";
import { badge, button, empty, figures, heading, menu, pager, phaseBadge, reviewBadge, table } from "../ui/parts.js";
import { adjustmentsCard } from "./adjustments.js";
import { aheadMenu, manyItems } from "./ahead-forms.js";
import { amountOf, exact, ofCommonUnit, rounded, unitName, withUnit } from "./amounts.js";
import { longPeriod, periodTitle } from "./periods.js";
import { acceptAll, acceptOrder, overrideOrder } from "./review.js";
import { isRetired, nameOf, needsReview, onHand, orderOf, serviceFigures } from "./ledger.js";
import { registerItems } from "./register.js";
import { addSales } from "./sales-export.js";
import { searchField } from "./search.js";

/** The server sorts, searches and pages, so the list costs the same with any number of items. */
const ROWS = 50;
const ADJUSTMENTS = 20;

/** @param {URLSearchParams} query @param {boolean} supplied whether the shop has suppliers @returns {Promise<View>} */
export async function itemList(query, supplied) {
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
    : (page.items.toSorted((a, b) => a.standing.done - b.standing.done)[0] ?? (await get(path`timelines/${timeline}`)));
  const from = page.items.flatMap((item) => (isRetired(item) ? [] : item.today)).sort()[0];
  // The orders must show even while demand-service is away.
  const adjustments =
    live && from ? await get("live/adjustments", { from, limit: ADJUSTMENTS }).catch(() => null) : null;
  return {
    title: "Orders",
    live,
    replays: slowest ? [{ timeline, standing: slowest.standing }] : [],
    content:
      page.total || search || supplied
        ? [list(timeline, search, supplied, page), adjustmentsCard(adjustments)]
        : welcome(),
  };
}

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

/** @param {string} timeline @param {string} search @param {boolean} supplied @param {Page<Item>} page */
function list(timeline, search, supplied, page) {
  const active = page.items.filter((item) => !isRetired(item));
  const dates = [...new Set(active.map((item) => item.order?.date ?? item.today))].sort();
  // Beside daily items, a week that began on Monday does not make the list Monday's.
  const daily = active.filter((item) => item.terms.period === "DAY").map((item) => item.order?.date ?? item.today);
  const date = daily.sort().at(0) ?? dates.at(0);
  const single = active.filter((item) => isOpen(item) && !item.terms.supplier);
  const routine = single.filter(isRoutine);
  const held = single.filter(needsReview).length;
  const holding = held ? ` (${held} held back for review)` : "";
  const periods = new Set(active.map((item) => item.terms.period));
  const when = date && (periods.size === 1 ? longPeriod(date, active[0].terms.period) : longDay(date));
  const actions = [
    exportMenu(timeline, dates),
    html`<a class="button" href=${link("orders/past", { timeline })}>Past orders</a>`,
    timeline === LIVE && isPlanner()
      ? [
          button("Add sales", () => addSales(active)),
          html`<a class="button" href=${link("orders/count", { search })}>Count stock</a>`,
          active.length ? aheadMenu(manyItems(active, search, page.total ?? 0)) : nothing,
          button("Register items", () => registerItems(), { sign: "plus" }),
        ]
      : nothing,
  ];
  const scope = page.items.length === page.total ? "" : ` · figures are for the ${page.items.length} on this page`;
  return html`${heading("Orders", `${when ? `${when} · ` : ""}${count(page.total ?? 0, "item")}${scope}`, actions)}
    ${supplied ? tabs(timeline, "Items") : nothing} ${summary(active, date)}
    <section class="card order-list" aria-label="Order list">
      <header>
        ${searchField(search)}
        ${routine.length > (held ? 0 : 1) ? button(`Accept ${routine.length} without exceptions${holding}`, () => acceptAll(routine, held, supplied), { kind: "primary", sign: "check" }) : nothing}
      </header>
      ${
        page.items.length
          ? table(columns(date, periods), page.items, (item) => item.site)
          : empty("search", "No item matches", "Try a shorter part of its name or location.")
      }
      ${pager(page)}
    </section>`;
}

/** @param {Item} item */
const isSettled = (item) => !item.awaitsPlan && !item.awaitsModel;

/** @param {Item} item */
const isRoutine = (item) =>
  item.order?.status === "DRAFT" && !needsReview(item) && !item.exceptions.length && isSettled(item);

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
  const isLater = (/** @type {{date: string}} */ order) => order.date > (date ?? "");
  const alike = ofCommonUnit(items);
  const measure = alike[0]?.terms ?? {};
  const ordering = alike.filter(({ order }) => order && !isLater(order));
  const amount = sum(ordering, (item) => amountOf(item, item.order?.quantity ?? 0));
  const forecast = sum(ordering, ({ order }) => order?.decision.forecastMean ?? 0);
  const flagged = items.filter((item) => item.exceptions.length).length;
  const reviewed = items.filter((item) => item.order?.review).length;
  const later = alike.filter(({ order }) => order && isLater(order)).length;
  const without = [
    later && `${count(later, "item")} on a later day`,
    alike.length < items.length && `${count(items.length - alike.length, "item")} in another unit`,
  ].filter(Boolean);
  return figures([
    [
      "To order",
      rounded(amount, measure),
      unitName(measure),
      `against a forecast of ${rounded(forecast, measure)} on arrival${without.length ? `, without ${without.join(" and ")}` : ""}`,
    ],
    ["Exceptions", number(flagged), flagged === 1 ? "item" : "items", `of ${items.length}; ${reviewed} reviewed`],
    ...serviceFigures(items),
  ]);
}

/** @param {number} amount @param {Item} item */
const estimate = (amount, { terms }) => withUnit(rounded(amount, terms), terms);

/** @param {string | undefined} date the list's @param {Set<string>} periods of its items @returns {Column<Item>[]} */
const columns = (date, periods) => [
  [
    "Item",
    (item) =>
      html`<a
          class="name"
          href=${link("orders/item", { timeline: item.timeline, location: item.location, name: item.item })}
          >${item.item}</a
        >
        <small
          >${[item.location, item.terms.supplier && `from ${item.terms.supplier.name}`, item.order && (item.order.date !== date || periods.size > 1) && periodTitle(item.order.date, item.terms.period)].filter(Boolean).join(" · ")}</small
        >`,
  ],
  ["Status", status],
  ["On hand", (item) => estimate(onHand(item), item), "num detail"],
  [
    periods.has("WEEK") || periods.has("MONTH") ? "Arrives now" : "Arrives today",
    (item) => estimate(item.received ?? item.due, item),
    "num wide",
  ],
  [
    "Forecast on arrival",
    ({ order, terms }) =>
      order &&
      html`${rounded(order.decision.forecastMean, terms)}
        <span class="muted">± ${withUnit(rounded(order.decision.forecastSd, terms), terms)}</span>`,
    "num detail",
  ],
  [
    "Order",
    (item) => {
      const order = orderOf(item);
      return order
        ? html`${order.review?.overridden ? html`<s class="muted" title="Proposed">${exact(amountOf(item, order.decision.quantity))}</s> ` : nothing}<b
              class="quantity"
              >${withUnit(exact(amountOf(item, order.quantity)), item.terms)}</b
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
    ? html`<span class="badges">${marks}</span
        >${needsReview(item) ? html`<small class="doubts">${item.order?.decision.doubts.join(" ")}</small>` : nothing}`
    : html`<span class="muted">${item.order && isSettled(item) ? calm : "Being decided"}</span>`;
}

/** @param {Item} item */
function controls(item) {
  if (item.terms.supplier && orderOf(item) && !isRetired(item))
    return html`<a class="button small" href=${purchaseLink(item)} aria-label="Purchase order of ${nameOf(item)}"
      >Purchase order</a
    >`;
  if (!isOpen(item) || !item.order) return nothing;
  const traits = { kind: "small", about: nameOf(item) };
  return html`${item.order.review ? nothing : button("Accept", () => acceptOrder(item), traits)}
  ${button("Override", () => overrideOrder(item), traits)}`;
}
