// The deliveries that are due, and receiving one against its order.
/** @import { PurchaseLine, PurchaseOrder, Screen } from "../core/types.js" */
/** @import { Column } from "../ui/parts.js" */
import { LIVE, everyPage, get } from "../core/api.js";
import { count, dateOf, day, money } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { pageOf } from "../core/route.js";
import { isPlanner } from "../core/session.js";
import { exact, unitName, withUnit } from "../orders/amounts.js";
import { matches, searchField } from "../orders/search.js";
import { ask, sendChecked, toast } from "../ui/dialog.js";
import { input, signer } from "../ui/fields.js";
import { badge, button, empty, heading, pager, table } from "../ui/parts.js";
import { byName, follows, linesOf, orderLink, ordersRoute, packsOf, tabs, titleOf } from "./parts.js";
import { actionRoute } from "./review.js";

const ROWS = 50;

/** @type {Screen} */
export const deliveriesScreen = {
  follows,

  async load(query) {
    const search = query.get("search") ?? "";
    /** @type {PurchaseOrder[]} */
    const all = await everyPage("live/deliveries", {});
    const found = all.filter((order) => matches(search, order.supplier, order.location));
    const offset = (pageOf(query) - 1) * ROWS;
    const items = found.slice(offset, offset + ROWS);
    const due = all.filter((order) => !order.received).length;
    const none = all.length
      ? empty("search", "No delivery matches", "Try a shorter part of the supplier's name or the location.")
      : empty("orders", "No delivery is due", "An order shows here from its delivery day, once it is committed.");
    return {
      title: "Deliveries",
      live: true,
      content: html`${heading("Deliveries", `${count(due, "delivery", "deliveries")} to receive`)}
        ${tabs(LIVE, "Deliveries")}
        <section class="card listed" aria-label="Deliveries">
          <header>${searchField(search, "Search deliveries", "Search suppliers and locations")}</header>
          ${items.length ? table(COLUMNS, items, (order) => order.id) : none}
          ${pager({ total: found.length, offset, limit: ROWS, items })}
        </section>`,
    };
  },
};

/** @param {PurchaseOrder} order */
function status({ received, deliveryDate, timeZone }) {
  if (received) return badge("Received", "good", "check");
  return deliveryDate < dateOf(Date.now(), timeZone)
    ? badge("Overdue", "warn", "alert")
    : badge("Due", "plain", "wait");
}

/** @type {Column<PurchaseOrder>[]} */
const COLUMNS = [
  [
    "Order",
    (order) =>
      html`<a class="name" href=${orderLink(LIVE, order.id)}>${titleOf(order)}</a>
        <small>Ordered on ${day(order.date)}</small>`,
    "lead",
  ],
  ["Status", status, "status"],
  ["Delivery", (order) => day(order.deliveryDate)],
  ["Lines", (order) => order.lineCount, "num"],
  ["Value", (order) => money(order.value), "num"],
  [
    "",
    (order) =>
      isPlanner()
        ? button(order.received ? "Correct" : "Receive", () => receive(order), { kind: "small", about: titleOf(order) })
        : nothing,
    "end",
  ],
];

/** @param {PurchaseLine} line @param {number} at */
function lineFields(line, at) {
  const arrived = line.receipt?.quantity ?? line.amount;
  /** Only a short line has a rest. @param {Event & {target: HTMLInputElement}} event */
  function typed({ target }) {
    const rest = /** @type {HTMLInputElement} */ (target.form?.elements.namedItem(`rest${at}`));
    rest.disabled = !(target.valueAsNumber < line.amount);
  }
  return html`<li>
    <div>
      <b>${line.item}</b>
      <small
        >${[line.supplierCode, `${withUnit(exact(line.amount), line)} ordered`, packsOf(line)].filter(Boolean).join(" · ")}</small
      >
    </div>
    <label>
      <span>Arrived (${unitName(line)})</span>
      <input
        name="amount${at}"
        type="number"
        inputmode="decimal"
        min="0"
        step="any"
        required
        value=${arrived}
        aria-label="Arrived of ${line.item}"
        @input=${typed}
      />
    </label>
    ${
      line.shelfLife > 1
        ? html`<label>
            <span>Life left (of ${line.shelfLife})</span>
            <input
              name="life${at}"
              type="number"
              inputmode="numeric"
              min="1"
              max=${line.shelfLife}
              placeholder=${line.shelfLife}
              value=${line.receipt?.lifeLeft ?? ""}
              aria-label="Life left of ${line.item}"
            />
          </label>`
        : html`<span></span>`
    }
    <label class="tick">
      <input
        type="checkbox"
        name="rest${at}"
        value="true"
        ?checked=${line.receipt?.restFollows}
        ?disabled=${arrived >= line.amount}
        aria-label="Rest follows of ${line.item}"
      />Rest follows
    </label>
  </li>`;
}

/** @param {PurchaseOrder} listed */
async function receive(listed) {
  /** @type {PurchaseOrder | void} */
  const order = await get(ordersRoute(LIVE, listed.id)).catch((fault) => void toast(fault.message, "bad"));
  if (!order || document.querySelector("dialog[open]")) return;
  const lines = order.lines
    .filter((line) => (line.amount > 0 || line.receipt) && !line.retired)
    .sort((a, b) => byName(a.item, b.item));
  ask({
    title: `${order.received ? "Correct the delivery of" : "Receive"} ${titleOf(order)}`,
    intro: `${linesOf(order)}, due on ${day(order.deliveryDate)}. Change only what differs from the order. Life left is in days, counting that of delivery, unless an item counts in weeks or months.`,
    kind: "wide",
    fields: [
      html`<ul class="full receipt" aria-label="Lines">
        ${lines.map(lineFields)}
      </ul>`,
      input("date", "Day of arrival", {
        type: "date",
        value: lines[0]?.receipt?.date,
        hint: "Empty means the day on which it was due.",
      }),
      signer(),
    ],
    confirm: order.received ? "Correct" : "Receive",
    done: `The delivery is ${order.received ? "corrected" : "received"}.`,
    write: (answers, key) =>
      sendChecked(
        "POST",
        actionRoute(order, "receive"),
        {
          date: answers.text("date") || null,
          lines: lines.map(({ site }, at) => ({
            item: site,
            amount: answers.number(`amount${at}`),
            restFollows: answers.flag(`rest${at}`),
            lifeLeft: answers.number(`life${at}`),
          })),
        },
        key,
      ),
  });
}
