// The adjustments in force, and withdrawing one.
/** @import { Adjusted, Adjustment, Item, Page, Screen } from "../core/types.js" */
/** @import { Column } from "../ui/parts.js" */
import { LIVE, get, path } from "../core/api.js";
import { count, number, signed } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link, pageOf } from "../core/route.js";
import { isPlanner } from "../core/session.js";
import { ask, sendChecked } from "../ui/dialog.js";
import { signature } from "../ui/fields.js";
import { button, card, heading, none, pager, table } from "../ui/parts.js";
import { measured } from "./amounts.js";
import { nameOf } from "./ledger.js";
import { dayRange } from "./periods.js";

const ROWS = 50;

/** @typedef {Adjusted & {items?: number, names?: string[]}} Line In the list of all items, it says which it is for. */

/** @param {Adjustment} adjustment @param {Item} [item] */
const effectOf = ({ factor, extra, closed }, item) =>
  [
    closed ? "Closed" : factor !== 1 && signed(factor - 1, (change) => `${number(100 * change, 1)}%`),
    extra > 0 && `${measured(extra, item?.terms ?? {})} firm`,
  ]
    .filter(Boolean)
    .join(" and ");

/** @param {Line} line */
const itemsOf = ({ items = 0, names = [] }) =>
  names.join(", ") + (items > names.length ? ` and ${number(items - names.length)} more` : "");

/** @param {Line} line @param {Item} [item] */
const summaryOf = ({ adjustment }, item) =>
  `${effectOf(adjustment, item)} on ${dayRange(adjustment.from, adjustment.to)}`;

/** @param {Line} line @param {Item} [item] */
const withdraw = (line, item) =>
  ask({
    title: "Withdraw an adjustment",
    intro: `${summaryOf(line, item)}, ${item ? `for ${nameOf(item)} alone` : `for ${itemsOf(line)}`}. Drafts follow at once.`,
    fields: signature(false),
    confirm: "Withdraw",
    done: "The adjustment is withdrawn.",
    write: (answers, key) =>
      sendChecked(
        "POST",
        path`live/adjustments/${line.id}/withdraw`,
        { site: item?.site, reason: answers.text("reason") },
        key,
      ),
  });

/** Of one item, or else of all. @param {Line[]} lines @param {Item} [item] */
export function adjustmentTable(lines, item) {
  /** @type {Column<Line>[]} */
  const columns = [
    [
      "Adjustment",
      (line) =>
        html`<b>${summaryOf(line, item)}</b>
          <small class="muted"
            >${[line.adjustment.note, itemsOf(line), `by ${line.by}`].filter(Boolean).join(" · ")}</small
          >`,
    ],
    [
      "",
      (line) =>
        isPlanner()
          ? button("Withdraw", () => withdraw(line, item), { kind: "small", about: summaryOf(line, item) })
          : nothing,
      "end",
    ],
  ];
  return html`<div class="adjustments">${table(columns, lines)}</div>`;
}

/** Past ones too, since a wrong one goes on explaining away sales. @type {Screen} */
export const adjustmentsScreen = {
  follows: (change) => change.timeline === LIVE && change.site.startsWith("items/"),

  async load(query) {
    /** @type {Page<Line>} */
    const page = await get("live/adjustments", {
      from: "0001-01-01",
      latestFirst: true,
      offset: (pageOf(query) - 1) * ROWS,
      limit: ROWS,
    });
    const title = html`<a class="crumb" href=${link("orders")}>Orders</a> Adjustments`;
    return {
      title: "Adjustments",
      live: true,
      content: html`${heading(title, `${count(page.total ?? 0, "adjustment")}, past and coming, latest first`)}
        <section class="card" aria-label="Adjustments">
          ${page.items.length ? adjustmentTable(page.items) : none("No item has been adjusted.")}${pager(page)}
        </section>`,
    };
  },
};

/** @param {Page<Line> | null} page */
export const adjustmentsCard = (page) =>
  page?.items.length
    ? card("Adjustments", adjustmentTable(page.items), {
        note:
          page.total === page.items.length
            ? "In force, or still to come"
            : `The next ${page.items.length} of ${count(page.total ?? 0, "adjustment")}`,
      })
    : nothing;
