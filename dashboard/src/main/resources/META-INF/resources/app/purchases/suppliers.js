// The suppliers of the live items, and changing one's terms.
/** @import { Screen, Supplier } from "../core/types.js" */
/** @import { Answers } from "../ui/dialog.js" */
/** @import { Option } from "../ui/fields.js" */
/** @import { Column } from "../ui/parts.js" */
import { LIVE, everyPage, path } from "../core/api.js";
import { count, currency, money, words } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link } from "../core/route.js";
import { isPlanner } from "../core/session.js";
import { dayRange } from "../orders/periods.js";
import { ask, sendChecked } from "../ui/dialog.js";
import { amount, group, input, select, signer, tick } from "../ui/fields.js";
import { button, empty, heading, table } from "../ui/parts.js";
import { loadOf, tabs } from "./parts.js";

const WEEK = ["MONDAY", "TUESDAY", "WEDNESDAY", "THURSDAY", "FRIDAY", "SATURDAY", "SUNDAY"];

/** @type {Screen} */
export const suppliersScreen = {
  // The list is made from all items, so not every report may load it again.
  follows: ({ timeline, site }) => timeline === LIVE && site.startsWith("suppliers/"),

  async load() {
    /** @type {Supplier[]} */
    const suppliers = await everyPage("live/suppliers", {});
    return {
      title: "Suppliers",
      live: true,
      content: html`${heading("Suppliers", `The terms of ${count(suppliers.length, "supplier")}`)}
        ${tabs(LIVE, "Suppliers")}
        <section class="card listed" aria-label="Suppliers">
          ${
            suppliers.length
              ? table(COLUMNS, suppliers, ({ name }) => name)
              : empty(
                  "orders",
                  "No item has a supplier",
                  "Name one in the items' terms, and their orders are decided together.",
                )
          }
        </section>`,
    };
  },
};

/** @param {string} weekday */
const short = (weekday) => words(weekday).slice(0, 3);

/** @param {Supplier} supplier */
const weekOf = ({ deliveries, closed }) =>
  html`${deliveries.map(({ ordered, arrives }) => `${short(ordered)} for ${short(arrives)}`).join(", ") || "By each item's lead time"}
    <small>${closed.length ? `Closed on ${closed.map((date) => dayRange(date, date)).join(", ")}` : ""}</small>`;

/** @type {Column<Supplier>[]} */
const COLUMNS = [
  [
    "Supplier",
    ({ name }) => html`<a class="name" href=${link("orders", { by: "supplier", supplier: name })}>${name}</a>`,
    "lead",
  ],
  ["Orders and deliveries", weekOf, "reason"],
  ["Cut-off", ({ cutOff }) => cutOff?.slice(0, 5) ?? "End of the day"],
  ["Fee", ({ fee }) => (fee ? money(fee) : "–"), "num"],
  ["Minimum", ({ minimumValue }) => (minimumValue ? money(minimumValue) : "–"), "num"],
  [
    "Capacity",
    ({ capacity, shared }) =>
      capacity === null ? "–" : html`${loadOf(capacity)}<small>${shared ? "shared" : "each location"}</small>`,
    "num",
  ],
  [
    "",
    (supplier) =>
      isPlanner() ? button("Change", () => change(supplier), { kind: "small", about: supplier.name }) : nothing,
    "end",
  ],
];

/** @param {Supplier} supplier @param {string} ordered @param {number} at */
function arrivalField({ deliveries }, ordered, at) {
  /** @type {Option[]} */
  const days = WEEK.map((_, lead) => WEEK[(at + lead) % WEEK.length]).map((arrives) => [
    arrives,
    arrives === ordered ? "Arrives the same day" : `Arrives on ${words(arrives)}`,
  ]);
  return select(ordered, `Ordered on ${words(ordered)}`, [["", "No order"], ...days], {
    value: deliveries.find((each) => each.ordered === ordered)?.arrives,
  });
}

/** @param {Answers} answers */
function closedDates(answers) {
  const dates = answers
    .text("closed")
    .split(/[\s,;]+/)
    .filter(Boolean);
  const wrong = dates.find((date) => new Date(date).toJSON()?.slice(0, 10) !== date);
  if (wrong) throw new Error(`Closed on: “${wrong}” is not a date. Write it as year-month-day, such as 2026-12-25.`);
  return dates;
}

/** @param {Supplier} supplier */
const change = (supplier) =>
  ask({
    title: `Change the terms of ${supplier.name}`,
    intro: "They hold for all its live items, and drafts follow at once. Committed orders stay as they are.",
    kind: "wide",
    fields: [
      amount("fee", `Fee (${currency()})`, { value: supplier.fee, hint: "Once for each delivery to a location." }),
      amount("minimumValue", `Minimum value (${currency()})`, {
        value: supplier.minimumValue,
        hint: "At unit cost. A delivery is nothing, or at least this.",
      }),
      amount("capacity", "Capacity", {
        value: supplier.capacity,
        hint: "The most load in a delivery. Empty means no limit.",
      }),
      input("cutOff", "Cut-off", {
        type: "time",
        value: supplier.cutOff?.slice(0, 5),
        hint: "On the items' clock. Empty means the end of the day.",
      }),
      tick("shared", "All locations share the capacity", "true", supplier.shared),
      group("Week", [
        WEEK.map((ordered, at) => arrivalField(supplier, ordered, at)),
        html`<small class="full">With no order on any day, each item's own lead time and order days hold.</small>`,
      ]),
      input("closed", "Closed on", {
        value: supplier.closed.join(", "),
        full: true,
        hint: "Dates without a delivery, such as 2026-12-25, 2026-12-26.",
      }),
      signer(),
    ],
    confirm: "Change",
    done: "The terms are changed.",
    write: (answers, key) =>
      sendChecked(
        "PUT",
        path`live/suppliers/${supplier.name}`,
        {
          name: supplier.name,
          deliveries: WEEK.filter((ordered) => answers.text(ordered)).map((ordered) => ({
            ordered,
            arrives: answers.text(ordered),
          })),
          cutOff: answers.text("cutOff") || null,
          closed: closedDates(answers),
          fee: answers.number("fee") ?? 0,
          minimumValue: answers.number("minimumValue") ?? 0,
          capacity: answers.number("capacity"),
          shared: answers.flag("shared"),
        },
        key,
      ),
  });
