// Closing a live item's day, and retiring it.
/** @import { Item } from "../core/types.js" */
import { path, queryOf } from "../core/api.js";
import { ask, sendChecked } from "../ui/dialog.js";
import { signer } from "../ui/fields.js";
import { nameOf } from "./ledger.js";
import { periodName, unitOf } from "./periods.js";

/** @param {{item: string, location: string | null}} item @param {string} action */
export const route = (item, action) => path`live/items/${item.item}` + action + queryOf({ location: item.location });

/** @param {Item} item */
export const closeDay = (item) =>
  ask({
    title: `Close ${periodName(item.today, item.terms.period)} for ${nameOf(item)}`,
    intro: `The ${unitOf(item)}'s order is committed, and the next is drafted now instead of at the cut-off. Its sales and reports can still be corrected.`,
    fields: signer(),
    confirm: `Close the ${unitOf(item)}`,
    done: `The ${unitOf(item)} is closed.`,
    write: (_, key) => sendChecked("POST", route(item, "/close"), { date: item.today }, key),
  });

/** @param {Item} item */
export const retireItem = (item) =>
  ask({
    title: `Retire ${nameOf(item)}`,
    intro: "No more orders are decided for it. Its past orders stay on record.",
    kind: "danger",
    fields: signer(),
    confirm: "Retire",
    done: "The item is retired.",
    write: (_, key) => sendChecked("DELETE", route(item, ""), undefined, key),
  });
