// Today's purchase orders, by supplier and location.
/** @import { PurchaseOrder, View } from "../core/types.js" */
/** @import { Column, Figure } from "../ui/parts.js" */
import { LIVE } from "../core/api.js";
import { count, day, groupBy, longDay, money, number, sum } from "../core/format.js";
import { html, nothing, repeat } from "../core/libs.js";
import { link, linkWith, pageOf, replaceWith, timelineOf } from "../core/route.js";
import { isPlanner } from "../core/session.js";
import { exportMenu } from "../history/filters.js";
import { registerItems } from "../orders/register.js";
import { addSales } from "../orders/sales-export.js";
import { matches, searchField } from "../orders/search.js";
import { icon } from "../ui/icons.js";
import { button, card, empty, figures, heading, pager, table } from "../ui/parts.js";
import {
  byName,
  capacityOf,
  cutOffLeft,
  cutOffTime,
  everyOrder,
  isEditable,
  isInDoubt,
  linesOf,
  loadMeter,
  loadOf,
  orderLink,
  ordersRoute,
  statusBadges,
  stripOf,
  supplierField,
  tabs,
  titleOf,
  valueMeter,
  whyEmpty,
} from "./parts.js";
import { acceptPurchase, acceptPurchases } from "./review.js";
import { loadUnsupplied, unsuppliedCard, unsuppliedNotice } from "./unsupplied.js";

const SUPPLIERS = 20;
/** Of each supplier, while others are on show too. */
const LOCATIONS = 8;

/** @param {URLSearchParams} query @returns {Promise<View>} */
export async function todaysPurchases(query) {
  const timeline = timelineOf(query);
  // Without their lines orders are small, and the figures and "accept all" need every one.
  const [all, alone, strip] = await Promise.all([everyOrder(timeline), loadUnsupplied(timeline), stripOf(timeline)]);
  const [search, supplier] = [query.get("search") ?? "", query.get("supplier") ?? ""];
  const found = all.filter(
    (order) => (!supplier || order.supplier === supplier) && matches(search, order.supplier, order.location),
  );
  const filled = found.filter((order) => order.lineCount > 0);
  const onlyDoubtful = query.has("review");
  const listed = onlyDoubtful ? found.filter(isInDoubt) : found;
  const dates = [...new Set(all.map((order) => order.date))].sort();
  const about = [
    dates.length === 1 ? longDay(dates[0]) : dates.map(day).join(", "),
    count(filled.length, "purchase order"),
  ];
  const actions = [
    filled.length ? sheetActions(timeline, supplier, all) : nothing,
    html`<a class="button" href=${link("orders/past-purchases", { timeline, search: supplier })}>Past orders</a>`,
    timeline === LIVE && isPlanner()
      ? [
          button("Add sales", () => addSales(all)),
          html`<a class="button" href=${link("orders/count")}>Count stock</a>`,
          button("Register items", () => registerItems(), { sign: "plus" }),
        ]
      : nothing,
  ];
  return {
    title: "Orders",
    ...strip,
    content: html`${heading("Orders", about.filter(Boolean).join(" · "), actions)} ${tabs(timeline, "Purchase orders")}
      ${unsuppliedNotice(alone)} ${summary(timeline, found)}
      <div class="filters">
        ${searchField(search, "Search purchase orders", "Supplier or location")}
        ${supplierField(
          all.map((order) => order.supplier),
          supplier,
        )}
        ${onlyDoubtful || found.some(isInDoubt) ? reviewField(onlyDoubtful) : nothing}
        ${onlyDoubtful ? nothing : acceptAllButton(timeline, filled)}
      </div>
      ${found.length ? nothing : empty("search", "No purchase order matches", "Try a shorter part of the supplier's name or the location.")}
      ${found.length && !listed.length ? empty("check", "No order needs a review", "Take the tick off to see them all.") : nothing}
      ${bySupplier(timeline, listed, pageOf(query))} ${unsuppliedCard(timeline, alone)}
      ${nothingToOrder(timeline, listed)}`,
  };
}

/** @param {boolean} ticked */
const reviewField = (ticked) =>
  html`<label class="tick">
    <input
      type="checkbox"
      .checked=${ticked}
      @change=${() => replaceWith(linkWith({ review: !ticked || null, page: null }))}
    />Only those to review
  </label>`;

/** Print and export, of one supplier or of all. @param {string} timeline @param {string} supplier @param {PurchaseOrder[]} orders */
function sheetActions(timeline, supplier, orders) {
  const name = ["purchase-orders", supplier, orders[0].date].filter(Boolean).join("-");
  return [
    html`<a
      class="button"
      href=${link("orders/sheets", { timeline, supplier })}
      aria-label=${supplier ? `Print the sheet for ${supplier}` : "Print all sheets"}
      >${icon("print")}Print</a
    >`,
    exportMenu(ordersRoute(timeline), { supplier }, name, { from: "", to: "" }),
  ];
}

/** @param {string} timeline @param {PurchaseOrder[]} filled */
function acceptAllButton(timeline, filled) {
  const drafts = filled.filter((order) => isEditable(timeline, order));
  const routine = drafts.filter((order) => !isInDoubt(order) && !order.awaitsPlan);
  const held = drafts.filter(isInDoubt).length;
  if (routine.length < (held ? 1 : 2)) return nothing;
  return button(
    `Accept ${routine.length} that ${routine.length === 1 ? "needs" : "need"} no review`,
    () => acceptPurchases(routine, held),
    { kind: "primary", sign: "check" },
  );
}

/** @param {string} timeline @param {PurchaseOrder[]} orders soonest cut-off first */
function summary(timeline, orders) {
  const filled = orders.filter((order) => order.lineCount > 0);
  const drafts = filled.filter((order) => order.status === "DRAFT");
  const accepted = filled.filter((order) => order.review).length;
  const doubtful = orders.filter(isInDoubt).length;
  const fees = sum(filled, (order) => order.fee);
  const next = timeline === LIVE ? drafts.find((order) => order.cutOff) : undefined;
  /** @type {Figure[]} */
  const cutOff = next
    ? [["Next cut-off", cutOffTime(next), "", html`${next.supplier}, ${cutOffLeft(timeline, next)}`]]
    : [];
  return figures([
    ["Value", money(sum(filled, (order) => order.value)), "", fees ? `and ${money(fees)} in fees` : "No fee is due"],
    ["Drafts", number(drafts.length), `of ${filled.length}`, `${accepted} accepted`],
    [
      "To review",
      number(doubtful),
      doubtful === 1 ? "order" : "orders",
      doubtful ? "Read before sending" : "None is in doubt",
    ],
    ...cutOff,
  ]);
}

/** An empty order is in doubt if, say, its items have no recent sales. @param {PurchaseOrder} order */
const isQuiet = (order) => order.lineCount === 0 && !isInDoubt(order);

/** @param {string} timeline @param {PurchaseOrder[]} orders @param {number} page */
function bySupplier(timeline, orders, page) {
  const suppliers = [
    ...groupBy(
      orders.filter((order) => !isQuiet(order)),
      (order) => order.supplier,
    ),
  ];
  const offset = (page - 1) * SUPPLIERS;
  const items = suppliers.slice(offset, offset + SUPPLIERS);
  return html`${repeat(
    items,
    ([name]) => name,
    ([, its]) => supplierCard(timeline, its, suppliers.length > 1 ? LOCATIONS : Infinity),
  )}
  ${pager({ total: suppliers.length, offset, limit: SUPPLIERS, items })}`;
}

/** @param {string} timeline @param {PurchaseOrder[]} orders @param {number} most to list */
function supplierCard(timeline, orders, most) {
  const [{ supplier }] = orders;
  const rows = orders.toSorted(
    (a, b) =>
      Number(isInDoubt(b)) - Number(isInDoubt(a)) ||
      byName(a.location ?? "", b.location ?? "") ||
      byName(a.deliveryDate, b.deliveryDate),
  );
  const unseen = rows.slice(most).filter(isInDoubt).length;
  return card(
    supplier,
    html`${table(columns(timeline), rows.slice(0, most), (order) => order.id)}
    ${rows.length > most ? html`<a href=${linkWith({ supplier, page: null })}>All ${rows.length} orders to ${supplier}${unseen ? `, with ${unseen} more to review` : ""}</a>` : nothing}`,
    {
      kind: "purchases listed",
      note:
        orders.length > 1 && `${count(orders.length, "order")}, worth ${money(sum(orders, (order) => order.value))}`,
      actions: orders.some((order) => order.lineCount > 0) && sheetActions(timeline, supplier, orders),
    },
  );
}

/** @param {string} timeline @returns {Column<PurchaseOrder>[]} */
const columns = (timeline) => [
  [
    "Order",
    (order) =>
      html`<a class="name" href=${orderLink(timeline, order.id)} aria-label="Order to ${titleOf(order)}"
          >${order.location || order.supplier}</a
        >
        <small>${linesOf(order)}</small>`,
    "lead",
  ],
  [
    "Status",
    (order) =>
      html`${statusBadges(order)}${order.warnings.length ? html`<small class="doubts">${order.warnings.join(" ")}</small>` : nothing}`,
    "status",
  ],
  ["Cut-off", (order) => html`${cutOffTime(order)}<small>${cutOffLeft(timeline, order)}</small>`, "when"],
  ["Delivery", (order) => day(order.deliveryDate), "when"],
  [
    "Value",
    (order) =>
      html`<b>${money(order.value)}</b>${valueMeter(order)}<small
          >${order.minimumValue ? `minimum ${money(order.minimumValue)}` : ""}</small
        >`,
    "num gauged",
  ],
  [
    "Load",
    (order) =>
      order.capacity === null ? "–" : html`${loadOf(order.load)}${loadMeter(order)}<small>${capacityOf(order)}</small>`,
    "num gauged",
  ],
  ["Fee", (order) => (order.fee ? money(order.fee) : "–"), "num fee"],
  ["", (order) => control(timeline, order), "end"],
];

/** An order in doubt is accepted on its own screen, where its lines are. @param {string} timeline @param {PurchaseOrder} order */
function control(timeline, order) {
  if (!isEditable(timeline, order)) return nothing;
  return isInDoubt(order)
    ? html`<a class="button small" href=${orderLink(timeline, order.id)} aria-label="Review ${titleOf(order)}"
        >Review</a
      >`
    : button("Accept", () => acceptPurchase(order), { kind: "small", about: titleOf(order) });
}

/** Locations that wait for the same delivery share a row. @param {string} timeline @param {PurchaseOrder[]} orders */
function nothingToOrder(timeline, orders) {
  const groups = [...groupBy(orders.filter(isQuiet), (order) => order.supplier + whyEmpty(order)).values()];
  if (!groups.length) return nothing;
  /** @param {PurchaseOrder} order @param {number} at */
  const place = (order, at) =>
    html`${at ? ", " : ""}<a href=${orderLink(timeline, order.id)} aria-label="Order to ${titleOf(order)}"
        >${order.location || "Its items"}</a
      >`;
  return card(
    "Nothing to order",
    html`<ul class="entries">
      ${groups.map(
        (group) =>
          html`<li>
            <div><b>${group[0].supplier}</b> <small>${group.map(place)}</small></div>
            <span class="muted">${whyEmpty(group[0])}</span>
          </li>`,
      )}
    </ul>`,
    { kind: "quiet" },
  );
}
