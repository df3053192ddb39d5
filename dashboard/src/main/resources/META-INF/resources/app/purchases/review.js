// Accepting purchase orders, and taking that back.
/** @import { PurchaseOrder } from "../core/types.js" */
import { path, send, withQuery } from "../core/api.js";
import { count, money, sum } from "../core/format.js";
import { setting } from "../core/session.js";
import { acceptEach, acceptingFields } from "../orders/review.js";
import { act, ask, sendChecked } from "../ui/dialog.js";
import { titleOf } from "./parts.js";

/** @param {{id: string}} order @param {string} action */
export const actionRoute = ({ id }, action) => path`live/purchase-orders/${id}/${action}`;

/** It names the version on show, so that no other is accepted unseen. @param {PurchaseOrder} order @param {string} [key] */
const accept = (order, key) =>
  send("POST", withQuery(actionRoute(order, "accept"), { by: setting("signature") }), { version: order.version }, key);

/** @param {PurchaseOrder} order */
export const acceptPurchase = (order) => act(order.id, `Accepted the order to ${titleOf(order)}.`, () => accept(order));

/** @param {PurchaseOrder[]} orders @param {number} held how many need a review */
export const acceptPurchases = (orders, held) =>
  ask({
    title: `Accept ${count(orders.length, "purchase order")}`,
    intro: `These drafts need no review. Their value is ${money(sum(orders, (order) => order.value))}.${held ? ` ${count(held, "order")} in doubt must be accepted singly.` : ""}`,
    fields: acceptingFields(),
    confirm: "Accept them",
    done: "",
    write: (_, key) => acceptEach(orders, (order) => accept(order, key)),
  });

/** @param {PurchaseOrder} order */
export const reopenPurchase = (order) =>
  act(order.id, `The order to ${titleOf(order)} is a draft again.`, () =>
    sendChecked("POST", actionRoute(order, "reopen")),
  );
