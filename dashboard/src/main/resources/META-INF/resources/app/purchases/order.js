// One purchase order with its lines.
/** @import { PurchaseLine, PurchaseOrder, Screen } from "../core/types.js" */
/** @import { Column, Figure } from "../ui/parts.js" */
import { LIVE, Problem, get, namesOf, path } from "../core/api.js";
import { count, day, longDay, money, zoneName } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link, timelineOf } from "../core/route.js";
import { isPlanner } from "../core/session.js";
import { exportMenu } from "../history/filters.js";
import { exact, rounded, withUnit } from "../orders/amounts.js";
import { matches, searchField } from "../orders/search.js";
import { icon } from "../ui/icons.js";
import { badge, button, empty, figures, heading, notice, reviewLine, table, warningList } from "../ui/parts.js";
import { editLine, undoEdit } from "./edit.js";
import {
  byName,
  cutOffLeft,
  cutOffTime,
  everyOrder,
  follows,
  linesOf,
  loadMeter,
  loadOf,
  ordersRoute,
  packsOf,
  purchaseOf,
  statusBadges,
  stripOf,
  titleOf,
  valueMeter,
  whyEmpty,
} from "./parts.js";
import { acceptPurchase, reopenPurchase } from "./review.js";

/** @type {Screen} */
export const purchaseScreen = {
  follows,

  async load(query) {
    const timeline = timelineOf(query);
    const [order, strip] = await Promise.all([find(timeline, query), stripOf(timeline)]);
    const open = await isOpen(timeline, order);
    const title = html`<a class="crumb" href=${link("orders", { timeline, by: "supplier" })}>Orders</a>
      ${titleOf(order)}`;
    return {
      title: titleOf(order),
      ...strip,
      pins: { id: order.id },
      timeZone: order.timeZone,
      content: html`${heading(title, `${longDay(order.date)} · ${linesOf(order)}`, controls(timeline, order, open))}
      ${standing(timeline, order)} ${warningList(order.warnings)} ${summary(timeline, order)}
      ${linesCard(timeline, order, open, query.get("search") ?? "")}`,
    };
  },
};

/** Whether this user may change it, which a committed order allows until its day is over. @param {string} timeline @param {PurchaseOrder} order */
async function isOpen(timeline, order) {
  if (!isPlanner() || timeline !== LIVE) return false;
  const { id, supplier, location, status } = order;
  return status === "DRAFT" || (await everyOrder(timeline, { supplier, location })).some((each) => each.id === id);
}

/** By its id, or else by one of its items. @param {string} timeline @param {URLSearchParams} query @returns {Promise<PurchaseOrder>} */
async function find(timeline, query) {
  const [id, item] = [query.get("id"), query.get("item")];
  if (id) return get(ordersRoute(timeline, id));
  const found =
    item &&
    (await purchaseOf(await get(path`timelines/${timeline}/items/${item}`, { location: query.get("location") })));
  if (!found) throw new Problem(404, "There is no such purchase order.");
  return found;
}

/** @param {string} timeline @param {PurchaseOrder} order @param {boolean} open */
function controls(timeline, order, open) {
  const { id, supplier, location, date, cutOff, review, received } = order;
  const canReopen = open && review && !received && Date.parse(cutOff ?? "") > Date.now();
  const name = ["purchase-order", supplier, location].filter(Boolean).join("-");
  return [
    order.lineCount
      ? [
          html`<a class="button" href=${link("orders/sheets", { timeline, id })}>${icon("print")}Print</a>`,
          exportMenu(`${ordersRoute(timeline, id)}/sheet`, {}, name, { from: date, to: date }),
        ]
      : nothing,
    canReopen ? button("Reopen", () => reopenPurchase(order)) : nothing,
    open && !review && (order.orderDay || order.lineCount)
      ? button("Accept", () => acceptPurchase(order), { kind: "primary", sign: "check" })
      : nothing,
  ];
}

/** @param {string} timeline @param {PurchaseOrder} order */
function standing(timeline, order) {
  const draft = order.awaitsPlan
    ? "A plan is on its way, and may change it."
    : timeline === LIVE && `It follows every report until it is accepted, or until the cut-off.`;
  return html`<section class="standing" aria-label="Status">
      ${order.review ? [order.received ? badge("Received", "good", "check") : nothing, reviewLine(order.review, order.timeZone)] : statusBadges(order)}
      <span class="muted">${(order.status === "DRAFT" && draft) || ""}</span>
    </section>
    ${order.lineCount || order.awaitsPlan ? nothing : notice("plain", `Nothing is ordered. ${whyEmpty(order)}`)}`;
}

/** @param {string} timeline @param {PurchaseOrder} order */
function summary(timeline, order) {
  const { value, minimumValue, fee, load, totalLoad, capacity, shared, cutOff, nextDelivery } = order;
  const terms = [minimumValue ? `Minimum ${money(minimumValue)}` : "No minimum", fee ? `fee ${money(fee)}` : "no fee"];
  /** @type {Figure[]} */
  const loaded =
    capacity === null
      ? []
      : [
          [
            "Load",
            loadOf(load),
            shared ? "" : `of ${loadOf(capacity)}`,
            html`${loadMeter(order)}${shared ? `All locations: ${loadOf(totalLoad)} of ${loadOf(capacity)}` : "The capacity is its own"}`,
          ],
        ];
  /** @type {Figure[]} */
  const closing = cutOff
    ? [["Cut-off", cutOffTime(order), "", html`${cutOffLeft(timeline, order)} · ${zoneName(order.timeZone)}`]]
    : [];
  return figures([
    ["Value", money(value), "", html`${valueMeter(order)}${terms.join("; ")}`],
    ...loaded,
    ...closing,
    [
      "Delivery",
      day(order.deliveryDate),
      "",
      order.lineCount ? nextDelivery && `The next is planned for ${day(nextDelivery)}` : "If something is ordered",
    ],
  ]);
}

/** Lines in doubt come first, and otherwise none moves while it is edited. @param {string} timeline @param {PurchaseOrder} order @param {boolean} open @param {string} search */
function linesCard(timeline, order, open, search) {
  const lines = order.lines
    .filter((line) => matches(search, line.item, line.supplierCode))
    .sort((a, b) => Number(b.needsReview) - Number(a.needsReview) || byName(a.item, b.item));
  const left = order.lines.length - order.lineCount;
  return html`<section class="card lines listed" aria-label="Lines">
    <header>
      ${searchField(search, "Search the lines", "Search items and codes")}
      <p class="muted">
        ${left && order.lineCount ? `${count(left, "item")} at 0 ${left === 1 ? "is" : "are"} left off the supplier's sheet` : ""}
      </p>
    </header>
    ${
      lines.length
        ? table(columns(timeline, order, open), lines, (line) => line.site)
        : empty("search", "No line matches", "Try a shorter part of the item's name or code.")
    }
  </section>`;
}

/** @param {PurchaseLine} line */
function receivedOf(line) {
  if (!line.receipt) return "–";
  const { quantity, restFollows, lifeLeft } = line.receipt;
  const notes = [
    quantity < line.amount && (restFollows ? "rest follows" : "short"),
    lifeLeft && `life ${lifeLeft} of ${line.shelfLife}`,
  ];
  return html`${withUnit(exact(quantity), line)}<small>${notes.filter(Boolean).join(", ")}</small>`;
}

/** @param {string} timeline @param {PurchaseLine} line */
function itemLink(timeline, { site }) {
  const { location, name } = namesOf(site);
  return link("orders/item", { timeline, location, name });
}

/** @param {string} timeline @param {PurchaseOrder} order @param {boolean} open @returns {Column<PurchaseLine>[]} */
const columns = (timeline, order, open) => [
  [
    "Item",
    (line) =>
      html`<a class="name" href=${itemLink(timeline, line)}>${line.item}</a> <small>${line.supplierCode}</small>`,
    "lead",
  ],
  ["On hand", (line) => withUnit(rounded(line.onHand, line), line), "num"],
  ["Packs", (line) => (line.amount && packsOf(line)) || "–", "num"],
  [
    "Order",
    (line) =>
      html`${line.edited && line.proposed !== line.amount ? html`<s class="muted" title="Proposed">${exact(line.proposed)}</s> ` : nothing}<b
          class="quantity ${line.amount ? "" : "muted"}"
          >${withUnit(exact(line.amount), line)}</b
        >`,
    "num",
  ],
  .../** @type {Column<PurchaseLine>[]} */ (order.received ? [["Received", receivedOf, "num"]] : []),
  ["Value", (line) => (line.amount ? money(line.value) : "–"), "num"],
  [
    "Why",
    (line) =>
      html`<span class="badges"
          >${line.needsReview ? badge("Needs review", "warn", "alert") : nothing}${line.edited ? badge("Edited", "info", "edit") : nothing}</span
        >
        ${line.needsReview ? html`<p class="doubts">${line.doubts.filter((doubt) => !line.reason.includes(doubt)).join(" ")}</p>` : nothing}
        <small>${line.reason}</small>`,
    "reason",
  ],
  [
    "",
    (line) =>
      open
        ? html`${line.edited ? button("Undo", () => undoEdit(order, line), { kind: "small", about: `the edit of ${line.item}` }) : nothing}
          ${button(order.status === "DRAFT" ? "Edit" : "Amend", () => editLine(order, line), { kind: "small", about: line.item })}`
        : nothing,
    "end",
  ],
];
