// The days that a list of the past is about. They are kept in the URL.
/** @import { Query } from "../core/api.js" */
import { LIVE, download, withQuery } from "../core/api.js";
import { plusDays } from "../core/format.js";
import { html } from "../core/libs.js";
import { link, linkWith, pageOf, replaceWith, timelineOf } from "../core/route.js";
import { act } from "../ui/dialog.js";
import { badge, menu, reviewBadge, tabRow } from "../ui/parts.js";

const ROWS = 50;
const USUAL_DAYS = 14;
/** Without any date the API lists only the latest orders. */
export const EARLIEST = "0001-01-01";

/** @param {URLSearchParams} query */
export const paging = (query) => ({ offset: (pageOf(query) - 1) * ROWS, limit: ROWS });

/** @typedef {{from: string, to: string}} Days an empty end is open */

/** @param {URLSearchParams} query @param {string} [usualFrom] if neither end is given @returns {Days} */
export const daysOf = (query, usualFrom = "") => ({
  from: query.get("from") ?? (query.has("to") ? "" : usualFrom),
  to: query.get("to") ?? "",
});

/** A replay's past is all of it. @param {URLSearchParams} query */
export const orderDaysOf = (query) =>
  daysOf(query, timelineOf(query) === LIVE ? plusDays(new Date().toISOString().slice(0, 10), -USUAL_DAYS) : "");

/** They keep the days. @param {URLSearchParams} query @param {string} present */
export function pastTabs(query, present) {
  const kept = { timeline: timelineOf(query), from: query.get("from"), to: query.get("to") };
  const all = [
    ["Purchase orders", link("orders/past-purchases", kept)],
    ["Items", link("orders/past", kept)],
  ];
  return tabRow("Past orders", all, present);
}

/** Moving one end past the other takes that one along. @param {Days} days */
export function dayFields(days) {
  /** @param {keyof Days} end @param {string} title */
  const field = (end, title) =>
    html`<label
      >${title}
      <input
        type="date"
        max="9999-12-31"
        value=${days[end]}
        .value=${keptWhileTyped(end) ?? days[end]}
        name=${end}
        @change=${(/** @type {Event & {target: HTMLInputElement}} */ { target: { value } }) => {
          // A year that is still being typed is 0002, then 0020.
          if (value && value < "1000") return;
          const [from, to] = end === "from" ? [value, days.to] : [days.from, value];
          const crossed = from && to && from > to;
          replaceWith(linkWith({ from: crossed ? value : from, to: crossed ? value : to, page: null }));
        }}
    /></label>`;
  return html`<div class="days">${field("from", "From")}${field("to", "To")}</div>`;
}

/** @param {string} end */
const keptWhileTyped = (end) =>
  /** @type {HTMLInputElement | null} */ (document.querySelector(`.days [name=${end}]:focus`))?.value;

/** @param {string} route of the list @param {Query} query @param {string} name of the file, before its days @param {Days} days */
export function exportMenu(route, query, name, { from, to }) {
  const file = [name, ...new Set([from, to])].filter(Boolean).join("-");
  /** @param {string} format */
  const save = (format) => () =>
    act("export", "", () => download(withQuery(`${route}.${format}`, query), `${file}.${format}`));
  return menu(
    "Export",
    [
      ["Excel workbook", save("xlsx")],
      ["CSV file", save("csv")],
    ],
    "download",
  );
}

/** @param {{status: string, review: import("../core/types.js").Review | null}} decision */
export function standing({ status, review }) {
  if (review) return html`${reviewBadge(review)} <small class="muted">${review.by}</small>`;
  return status === "DRAFT" ? badge("Draft", "plain", "edit") : badge("Committed", "plain", "check");
}
