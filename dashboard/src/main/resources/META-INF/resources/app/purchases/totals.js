// What a kitchen makes: each product's total over all locations.
/** @import { ProductTotal, PurchaseOrder, Screen } from "../core/types.js" */
/** @import { Column } from "../ui/parts.js" */
import { everyPage, path } from "../core/api.js";
import { count, groupBy, longDay } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { timelineOf } from "../core/route.js";
import { dayFields, daysOf, exportMenu } from "../history/filters.js";
import { exact, withUnit } from "../orders/amounts.js";
import { badge, button, card, empty, heading, table } from "../ui/parts.js";
import { byName, everyOrder, follows, stripOf, supplierField, tabs } from "./parts.js";

/** @type {Screen} */
export const totalsScreen = {
  follows,

  async load(query) {
    const timeline = timelineOf(query);
    const supplier = query.get("supplier") ?? "";
    const days = daysOf(query);
    const route = path`timelines/${timeline}/product-totals`;
    /** @type {[ProductTotal[], PurchaseOrder[], Awaited<ReturnType<typeof stripOf>>]} */
    const [totals, orders, strip] = await Promise.all([
      everyPage(route, { supplier, ...days }),
      everyOrder(timeline, days),
      stripOf(timeline),
    ]);
    const keyOf = (/** @type {ProductTotal | PurchaseOrder} */ each) => each.deliveryDate + each.supplier;
    const drafts = groupBy(
      orders.filter((order) => order.status === "DRAFT" && order.lineCount),
      keyOf,
    );
    const groups = [...groupBy(totals, keyOf)].sort(([a], [b]) => byName(a, b));
    const actions = [
      button("Print", () => print(), { sign: "print" }),
      exportMenu(route, { supplier, ...days }, ["totals", supplier].filter(Boolean).join("-"), days),
    ];
    const scope = days.from || days.to ? "the orders placed on the days chosen" : "today's orders";
    return {
      title: "Totals",
      ...strip,
      content: html`${heading("Totals", `By product, of ${scope}`, totals.length ? actions : nothing)}
        ${tabs(timeline, "Totals")}
        <div class="filters">
          ${supplierField(
            orders.map((order) => order.supplier),
            supplier,
          )}<span class="muted">Orders placed</span>${dayFields(days)}
        </div>
        ${groups.map(([key, products]) => totalsCard(products, drafts.get(key)?.length ?? 0))}
        ${groups.length ? nothing : empty("orders", "Nothing is ordered", "Try another supplier, or other order days.")}`,
    };
  },
};

/** @param {ProductTotal[]} products of one supplier and delivery @param {number} drafts among their orders */
function totalsCard(products, drafts) {
  const [{ supplier, deliveryDate }] = products;
  const places = [
    ...new Set(products.flatMap(({ locations }) => locations.flatMap(({ location }) => location || []))),
  ].sort(byName);
  /** Every row names every location, so that they line up. @param {ProductTotal} total */
  const shares = (total) => {
    const amounts = new Map(total.locations.map(({ location, amount }) => [location, amount]));
    return html`<ul class="shares">
      ${places.map((place) => html`<li><span>${place}</span> <b>${amounts.get(place) ? exact(amounts.get(place) ?? 0) : "–"}</b></li>`)}
    </ul>`;
  };
  /** @type {Column<ProductTotal>[]} */
  const columns = [
    ["Product", (total) => total.product, "product"],
    ["Total", (total) => html`<b class="quantity">${withUnit(exact(total.amount), total)}</b>`, "num"],
  ];
  if (places.length) columns.push(["By location", shares, "places"]);
  return card(
    `${supplier}, for ${longDay(deliveryDate)}`,
    html`${drafts ? html`<p>${badge(`With ${count(drafts, "draft")}: may still change`, "warn", "edit")}</p>` : nothing}
    ${table(
      columns,
      products.toSorted((a, b) => byName(a.product, b.product)),
    )}`,
    { kind: "totals" },
  );
}
