// A stock count of many items, made for a phone in the storeroom.
/** @import { Item, Page, Screen } from "../core/types.js" */
import { get, sitePart } from "../core/api.js";
import { html, nothing, repeat } from "../core/libs.js";
import { link, pageOf } from "../core/route.js";
import { isOpen } from "../core/session.js";
import { act, sendChecked } from "../ui/dialog.js";
import { badge, empty, heading, pager } from "../ui/parts.js";
import { amountOf, exact, rounded, withUnit } from "./amounts.js";
import { isRetired, nameOf, onHand, orderOf } from "./ledger.js";
import { subject } from "./reports.js";
import { periodTitle } from "./periods.js";
import { searchField } from "./search.js";

const ROWS = 50;

/** @type {Screen} */
export const countScreen = {
  follows: (change) => change.timeline === "live" && change.site.startsWith("items/"),

  async load(query) {
    const search = query.get("search") ?? "";
    // By name, so that no row moves away while it is being counted.
    /** @type {Page<Item>} */
    const page = await get("timelines/live/items", {
      search: sitePart(search),
      byName: true,
      offset: (pageOf(query) - 1) * ROWS,
      limit: ROWS,
    });
    const items = page.items.filter((item) => !isRetired(item));
    const title = html`<a class="crumb" href=${link("orders")}>Orders</a> Count stock`;
    return {
      title: "Count stock",
      live: true,
      content: html`${heading(title, "What was there at the start of the day, before its delivery, waste and sales")}
        <section class="card" aria-label="Stock count">
          <header>${searchField(search)}</header>
          ${items.length ? repeat(items, (item) => item.site, row) : empty("search", "No item matches", "Try a shorter part of its name or location.")}
          ${pager(page)}
        </section>`,
    };
  },
};

/** @param {Item} item */
function row(item) {
  const order = orderOf(item);
  const shown = (/** @type {number} */ amount) => withUnit(rounded(amount, item.terms, 1), item.terms);
  const about = [item.location, periodTitle(item.today, item.terms.period)];
  return html`<form
    class="count"
    aria-label=${nameOf(item)}
    @submit=${(/** @type {Submit} */ event) => save(item, event)}
  >
    <div>
      <a class="name" href=${link("orders/item", { location: item.location, name: item.item })}>${item.item}</a>
      <small>${about.filter(Boolean).join(" · ")}</small>
      ${item.counted === null ? html`<small>${shown(onHand(item))} on the books</small>` : badge(`Counted ${shown(item.counted)}`, "good", "check")}
      ${order && item.counted !== null ? html`<small>Order ${withUnit(exact(amountOf(item, order.quantity)), item.terms)}</small>` : nothing}
    </div>
    ${
      isOpen(item)
        ? html`<input
              name="units"
              type="number"
              inputmode="decimal"
              enterkeyhint="next"
              min="0"
              step="any"
              required
              placeholder=${item.terms.unit ?? nothing}
              aria-label="${item.terms.unit ?? "Units"} of ${nameOf(item)}"
            />
            <button>Save</button>`
        : nothing
    }
  </form>`;
}

/** @typedef {SubmitEvent & {target: HTMLFormElement}} Submit */

/** What was typed stays until it has been taken. @param {Item} item @param {Submit} event */
function save(item, event) {
  event.preventDefault();
  const form = event.target;
  const count = { ...subject(item), date: item.today, onHand: [Number(new FormData(form).get("units"))] };
  form.nextElementSibling?.querySelector("input")?.focus();
  void act(item.site, `Counted ${nameOf(item)}.`, async () => {
    const receipt = await sendChecked("POST", "reports/stock-count", count);
    form.reset();
    return receipt;
  });
}
