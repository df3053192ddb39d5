// Accepting and overriding orders.
/** @import { Item, Receipt } from "../core/types.js" */
import { Problem, send } from "../core/api.js";
import { count } from "../core/format.js";
import { html } from "../core/libs.js";
import { setting } from "../core/session.js";
import { act, ask, sendChecked, toast } from "../ui/dialog.js";
import { amount, signature, signer } from "../ui/fields.js";
import { route } from "./actions.js";
import { amountLabel, amountOf, measured, packHint } from "./amounts.js";
import { nameOf } from "./ledger.js";
import { periodName } from "./periods.js";

const ACCEPTED_AT_ONCE = 4;

/** @typedef {{site: string, item: string, location: string | null, date?: string, quantity?: number}} Shown */

/** It names the quantity on show, so that no other is accepted unseen. @param {Shown} order @param {string} by @param {string} [key] */
const accept = (order, by, key) =>
  send("POST", route(order, "/review"), { date: order.date, expectedQuantity: order.quantity, by }, key);

/** @param {Item} item @returns {Shown} */
const shownOf = ({ site, item, location, order }) => ({
  site,
  item,
  location,
  date: order?.date,
  quantity: order?.quantity,
});

/** @param {Shown} order */
export const acceptLine = (order) =>
  act(order.site, `Accepted the order for ${nameOf(order)}.`, () => accept(order, setting("signature")));

/** @param {Item} item */
export const acceptOrder = (item) => acceptLine(shownOf(item));

/** For the form of {@link acceptEach}, since hundreds of orders take a while. */
export const acceptingFields = () => [signer(), html`<p class="full muted accepting"></p>`];

/**
 * An order that is refused holds up none of the others.
 *
 * @template T
 * @param {T[]} orders
 * @param {(order: T) => Promise<Receipt>} acceptOne
 */
export async function acceptEach(orders, acceptOne) {
  /** @type {string[]} */
  const warnings = [];
  const note = (/** @type {unknown} */ fault) => {
    if (!(fault instanceof Problem && fault.status === 422)) throw fault;
    warnings.push(fault.message);
  };
  const progress = document.querySelector("dialog[open] .accepting");
  let applied = true;
  for (let first = 0; first < orders.length; first += ACCEPTED_AT_ONCE) {
    const some = orders.slice(first, first + ACCEPTED_AT_ONCE);
    const receipts = await Promise.all(some.map((order) => acceptOne(order).catch(note)));
    applied &&= receipts.every((receipt) => receipt?.applied !== false);
    if (progress) progress.textContent = `${first + some.length} of ${orders.length} sent`;
  }
  if (warnings.length === orders.length) return { warnings };
  const share = warnings.length ? `${orders.length - warnings.length} of ` : "";
  toast(`${applied ? "Accepted" : "Sent the acceptance of"} ${share}${count(orders.length, "order")}.`);
  return { warnings };
}

/** @param {Item[]} items @param {number} held how many need a review @param {boolean} supplied whether others are on purchase orders */
export const acceptAll = (items, held, supplied) =>
  ask({
    title: `Accept ${count(items.length, "order")}`,
    intro: [
      "These are the orders on this page that are drafts without an exception.",
      held ? `${count(held, "order")} in doubt must be accepted or overridden singly.` : "",
      supplied ? "An item that has a supplier is accepted with its purchase order." : "",
    ].join(" "),
    fields: acceptingFields(),
    confirm: "Accept them",
    done: "",
    write: (answers, key) => acceptEach(items, (item) => accept(shownOf(item), answers.text("by"), key)),
  });

/** With `quantity` it starts from what the facts now call for. @param {Item} item @param {number} [quantity] */
export function overrideOrder(item, quantity) {
  const { order } = item;
  if (!order) return;
  const { terms } = item;
  ask({
    title: `Override the order for ${nameOf(item)}`,
    intro:
      order.warnings[0] ??
      `Leeway proposes ${measured(amountOf(item, order.decision.quantity), terms)} ${item.terms.period === "DAY" ? "on" : "in"} ${periodName(order.date, item.terms.period)}. ${order.decision.reason}`,
    fields: [
      amount("amount", amountLabel("to order", terms), {
        value: amountOf(item, quantity ?? order.quantity),
        step: terms.step,
        required: true,
        hint: packHint(amountOf(item, terms.terms.packSize), terms),
      }),
      signature(true),
    ],
    confirm: "Override",
    done: "The order is overridden.",
    write: (answers, key) =>
      sendChecked(
        "POST",
        route(item, "/review"),
        {
          date: order.date,
          expectedQuantity: order.quantity,
          amount: answers.number("amount"),
          reason: answers.text("reason"),
        },
        key,
      ),
  });
}
