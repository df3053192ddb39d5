// What a planner can do to a live item.
/** @import { Item } from "../core/types.js" */
/** @import { Answers } from "../ui/dialog.js" */
import { LIVE, path, queryOf, send } from "../core/api.js";
import { count, day, number, units } from "../core/format.js";
import { isPlanner, setting } from "../core/session.js";
import { act, ask } from "../ui/dialog.js";
import { amount, input, select, signature, tick, whole } from "../ui/fields.js";
import { nameOf, onHand } from "./ledger.js";

const ACCEPTED_AT_ONCE = 4;

/** Whether this user may act on the item. @param {Item} item */
export const isOpen = (item) => isPlanner() && item.timeline === LIVE && item.standing.phase !== "RETIRED";

/** @param {Item} item @param {string} action */
const route = (item, action) => path`live/items/${item.item}` + action + queryOf({ location: item.location });

/** @param {Item} item */
const subject = (item) => ({ timeline: LIVE, location: item.location, item: item.item });

/** @param {Item} item @param {string} by @param {string} [key] */
const accept = (item, by, key) => send("POST", route(item, "/review"), { date: item.order?.date, by }, key);

/** @param {Item} item */
export const acceptOrder = (item) =>
  act(item.site, `Accepted the order for ${nameOf(item)}.`, () => accept(item, setting("signature")));

/** @param {Item[]} items */
export const acceptAll = (items) =>
  ask({
    title: `Accept ${count(items.length, "order")}`,
    intro: "These are the orders on this page that have no exception and no review.",
    fields: input("by", "Your name", { value: setting("signature"), full: true }),
    confirm: "Accept them",
    done: `Accepted ${count(items.length, "order")}.`,
    async write(answers, key) {
      let applied = true;
      for (let first = 0; first < items.length; first += ACCEPTED_AT_ONCE) {
        const some = items.slice(first, first + ACCEPTED_AT_ONCE);
        const receipts = await Promise.all(some.map((item) => accept(item, answers.text("by"), key)));
        applied &&= receipts.every((receipt) => receipt.applied);
      }
      return { applied };
    },
  });

/** @param {Item} item */
export function overrideOrder(item) {
  const { order } = item;
  if (!order) return;
  const { packSize } = item.terms.terms;
  ask({
    title: `Override the order for ${nameOf(item)}`,
    intro: `Leeway proposes ${units(order.decision.quantity)} on ${day(order.date)}. ${order.decision.reason}`,
    fields: [
      whole("quantity", "Units to order", {
        value: order.quantity,
        required: true,
        hint: packSize > 1 ? `It comes in packs of ${packSize}.` : "",
      }),
      signature(true),
    ],
    confirm: "Override",
    done: "The order is overridden.",
    write: (answers, key) =>
      send(
        "POST",
        route(item, "/review"),
        {
          date: order.date,
          quantity: answers.number("quantity"),
          reason: answers.text("reason"),
          by: answers.text("by"),
        },
        key,
      ),
  });
}

/**
 * @param {Item} item
 * @param {string} kind
 * @param {{title: string, intro: string, fields: unknown}} form
 * @param {(answers: Answers) => object} body
 */
const report = (item, kind, form, body) =>
  ask({
    ...form,
    confirm: "Report",
    done: "Reported.",
    write: (answers, key) =>
      send("POST", `reports/${kind}`, { ...subject(item), date: item.today, ...body(answers) }, key),
  });

/** @param {Item} item */
export const reportDelivery = (item) =>
  report(
    item,
    "delivery",
    {
      title: `Delivery of ${nameOf(item)}`,
      intro: `Due on ${day(item.today)}: ${units(item.due)}. Reported so far: ${units(item.received ?? 0)}.`,
      fields: [
        amount("quantity", "Units that arrived", {
          value: Math.max(0, item.due - (item.received ?? 0)),
          required: true,
        }),
        select("restFollows", "If it is short", [
          ["false", "The rest never comes"],
          ["true", "The rest comes later"],
        ]),
      ],
    },
    (answers) => ({ quantity: answers.number("quantity"), restFollows: answers.flag("restFollows") }),
  );

/** @param {Item} item */
export const reportCount = (item) =>
  report(
    item,
    "stock-count",
    {
      title: `Stock count of ${nameOf(item)}`,
      intro: `Count what was there at the start of ${day(item.today)}, before its delivery. Leeway has ${number(onHand(item), 1)} on its books.`,
      fields: input("onHand", "Units on hand", {
        required: true,
        full: true,
        pattern: "\\s*\\d+(\\.\\d+)?(\\s*\\+\\s*\\d+(\\.\\d+)?)*\\s*",
        hint: "One total, or by age with the oldest first, such as 4 + 12.",
      }),
    },
    (answers) => ({ onHand: answers.text("onHand").split("+").map(Number) }),
  );

/** @param {Item} item */
export const reportWaste = (item) =>
  report(
    item,
    "waste",
    {
      title: `Waste of ${nameOf(item)}`,
      intro: "Report only what is thrown away early. Leeway books what expires by itself.",
      fields: amount("quantity", "Units thrown away", { required: true }),
    },
    (answers) => ({ quantity: answers.number("quantity") }),
  );

/** @param {Item} item */
export const reportSales = (item) =>
  ask({
    title: `Sales of ${nameOf(item)}`,
    intro: "They are added to any that the till has sent for that day, and show once the day is closed.",
    fields: [
      input("quantity", "Units sold", {
        type: "number",
        step: "any",
        required: true,
        hint: "With a minus sign for returns.",
      }),
      input("date", "Day", { type: "date", value: item.today, required: true }),
      tick("soldOut", "It sold out"),
      tick("promotion", "It was on promotion"),
      tick("holiday", "It was a holiday"),
      tick("closed", "The shop was closed"),
    ],
    confirm: "Report",
    done: "The sales are sent.",
    async write(answers, key) {
      const flags = ["soldOut", "promotion", "holiday", "closed"].map((flag) => [flag, answers.flag(flag)]);
      const sale = { date: answers.text("date"), quantity: answers.number("quantity"), ...Object.fromEntries(flags) };
      await send("POST", "sales", [{ ...subject(item), ...sale }], key);
    },
  });

/** @param {Item} item */
export const closeDay = (item) =>
  ask({
    title: `Close ${day(item.today)} for ${nameOf(item)}`,
    intro:
      "The day's order is booked, and the next is decided now instead of at the cut-off. A day cannot be opened again.",
    confirm: "Close the day",
    done: "The day is closed.",
    write: (_, key) => send("POST", route(item, "/close"), { date: item.today }, key),
  });

/** @param {Item} item */
export const retireItem = (item) =>
  ask({
    title: `Retire ${nameOf(item)}`,
    intro: "No more orders are decided for it. Its past orders stay on record.",
    kind: "danger",
    confirm: "Retire",
    done: "The item is retired.",
    write: (_, key) => send("DELETE", route(item, ""), undefined, key),
  });
