// Accepting and overriding orders.
/** @import { Item } from "../core/types.js" */
import { Problem, send } from "../core/api.js";
import { count, units } from "../core/format.js";
import { setting } from "../core/session.js";
import { act, ask, sendChecked, toast } from "../ui/dialog.js";
import { signature, signer, whole } from "../ui/fields.js";
import { route } from "./actions.js";
import { nameOf } from "./ledger.js";
import { periodName } from "./periods.js";

const ACCEPTED_AT_ONCE = 4;

/** It names the quantity on show, so that no other is accepted unseen. @param {Item} item @param {string} by @param {string} [key] */
const accept = (item, by, key) =>
  send("POST", route(item, "/review"), { date: item.order?.date, expectedQuantity: item.order?.quantity, by }, key);

/** @param {Item} item */
export const acceptOrder = (item) =>
  act(item.site, `Accepted the order for ${nameOf(item)}.`, () => accept(item, setting("signature")));

/** An order that is refused holds up none of the others. @param {Item[]} items @param {number} held how many need a review */
export const acceptAll = (items, held) =>
  ask({
    title: `Accept ${count(items.length, "order")}`,
    intro: `These are the orders on this page that are drafts without an exception.${held ? ` ${count(held, "order")} in doubt must be accepted or overridden singly.` : ""}`,
    fields: signer(),
    confirm: "Accept them",
    done: "",
    async write(answers, key) {
      /** @type {string[]} */
      const warnings = [];
      const note = (/** @type {unknown} */ fault) => {
        if (!(fault instanceof Problem && fault.status === 422)) throw fault;
        warnings.push(fault.message);
      };
      let applied = true;
      for (let first = 0; first < items.length; first += ACCEPTED_AT_ONCE) {
        const some = items.slice(first, first + ACCEPTED_AT_ONCE);
        const receipts = await Promise.all(some.map((item) => accept(item, answers.text("by"), key).catch(note)));
        applied &&= receipts.every((receipt) => receipt?.applied !== false);
      }
      const share = warnings.length ? `${items.length - warnings.length} of ` : "";
      toast(`${applied ? "Accepted" : "Sent the acceptance of"} ${share}${count(items.length, "order")}.`);
      return { warnings };
    },
  });

/** With `quantity` it starts from what the facts now call for. @param {Item} item @param {number} [quantity] */
export function overrideOrder(item, quantity) {
  const { order } = item;
  if (!order) return;
  const { packSize } = item.terms.terms;
  ask({
    title: `Override the order for ${nameOf(item)}`,
    intro:
      order.warnings[0] ??
      `Leeway proposes ${units(order.decision.quantity)} ${item.terms.period === "DAY" ? "on" : "in"} ${periodName(order.date, item.terms.period)}. ${order.decision.reason}`,
    fields: [
      whole("quantity", "Units to order", {
        value: quantity ?? order.quantity,
        required: true,
        hint: packSize > 1 ? `It comes in packs of ${packSize}.` : "",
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
          quantity: answers.number("quantity"),
          reason: answers.text("reason"),
        },
        key,
      ),
  });
}
