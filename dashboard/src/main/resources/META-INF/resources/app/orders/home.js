// Orders opens on the purchase orders where a shop has suppliers, and else on its items.
/** @import { Screen } from "../core/types.js" */
import { timelineOf } from "../core/route.js";
import { follows, hasSuppliers } from "../purchases/parts.js";
import { todaysPurchases } from "../purchases/today.js";
import { itemList } from "./list.js";

/** @type {Screen} */
export const ordersScreen = {
  follows,

  async load(query) {
    const chosen = query.get("by");
    if (chosen === "supplier") return todaysPurchases(query);
    const supplied = await hasSuppliers(timelineOf(query));
    if (!supplied) return itemList(query, false);
    // An address that searches or pages, and does not say what, is one of the list of items.
    const by = chosen || query.has("search") || query.has("page") ? "item" : "supplier";
    return { ...(await (by === "item" ? itemList(query, true) : todaysPurchases(query))), pins: { by } };
  },
};
