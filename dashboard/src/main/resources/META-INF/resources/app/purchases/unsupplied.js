// The orders of items that have no supplier, which are on no purchase order and must not be overlooked.
/** @import { OrderLine, Page } from "../core/types.js" */
/** @import { Column } from "../ui/parts.js" */
import { LIVE, get, path } from "../core/api.js";
import { count, number } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link } from "../core/route.js";
import { isPlanner } from "../core/session.js";
import { exportMenu, standing } from "../history/filters.js";
import { exact, withUnit } from "../orders/amounts.js";
import { nameOf } from "../orders/ledger.js";
import { acceptLine } from "../orders/review.js";
import { badge, button, card, notice, table } from "../ui/parts.js";

const ROWS = 20;
const WANTED = { withoutSupplier: true };

/** Those that need a review come first. @param {string} timeline @returns {Promise<Page<OrderLine>>} */
export const loadUnsupplied = (timeline) => get(path`timelines/${timeline}/orders`, { ...WANTED, limit: ROWS });

function showCard() {
  const place = /** @type {HTMLElement} */ (document.querySelector(".unsupplied"));
  place.scrollIntoView();
  /** @type {HTMLElement | null} */ (place.querySelector("table a"))?.focus({ preventScroll: true });
}

/** For the top of the screen, since their card is below all suppliers'. @param {Page<OrderLine>} page */
export function unsuppliedNotice({ total, items }) {
  if (!total) return nothing;
  const doubtful = items.filter((order) => order.needsReview).length;
  const review = doubtful
    ? ` ${doubtful === ROWS ? "At least " : ""}${doubtful} ${doubtful === 1 ? "needs" : "need"} a review.`
    : "";
  return notice(
    doubtful ? "warn" : "info",
    `${count(total, "item")} without a supplier ${total === 1 ? "is" : "are"} on no purchase order.${review}`,
    button(total === 1 ? "Show it" : "Show them", showCard, { kind: "small" }),
  );
}

/** @param {string} timeline @param {Page<OrderLine>} page */
export function unsuppliedCard(timeline, { total, items }) {
  if (!total) return nothing;
  const days = { from: "", to: "" };
  return card(
    "Without a supplier",
    table(columns(timeline), items, (order) => order.site),
    {
      kind: "unsupplied listed",
      note:
        total > items.length
          ? html`The first ${items.length} of ${number(total)}. The export and the
              <a href=${link("orders", { timeline, by: "item" })}>list of items</a> have all.`
          : "Each is ordered by itself",
      actions: exportMenu(path`timelines/${timeline}/orders`, WANTED, "orders-without-supplier", days),
    },
  );
}

/** @param {string} timeline @returns {Column<OrderLine>[]} */
const columns = (timeline) => [
  [
    "Item",
    ({ location, item }) =>
      html`<a class="name" href=${link("orders/item", { timeline, location, name: item })}>${item}</a>
        <small>${location}</small>`,
    "lead",
  ],
  [
    "Status",
    (order) =>
      html`<span class="badges"
          >${standing(order)}${order.exceptions.map((exception) => badge(exception, "warn", "alert"))}</span
        >
        ${order.needsReview ? html`<small class="doubts">${order.doubts.join(" ")}</small>` : nothing}`,
    "status",
  ],
  ["Order", (order) => html`<b class="quantity">${withUnit(exact(order.amount), order)}</b>`, "num"],
  [
    "",
    (order) =>
      isPlanner() && timeline === LIVE && order.status === "DRAFT"
        ? button("Accept", () => acceptLine(order), { kind: "small", about: nameOf(order) })
        : nothing,
    "end",
  ],
];
