/** @import { Ahead, Day, Fact, Item, Model, Page, PurchaseOrder, RecordLine, Screen } from "../core/types.js" */
/** @import { Figure } from "../ui/parts.js" */
import { LIVE, get, latestOf, path, sitePart } from "../core/api.js";
import { count, day, label, money, sum } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link, timelineOf } from "../core/route.js";
import { isOpen, isPlanner } from "../core/session.js";
import { compareMethods } from "../plans/forms.js";
import { editLine } from "../purchases/edit.js";
import { isEditable, orderLink, purchaseOf } from "../purchases/parts.js";
import {
  age,
  badge,
  bars,
  button,
  card,
  facts,
  figures,
  heading,
  menu,
  none,
  notice,
  reviewLine,
} from "../ui/parts.js";
import { factsCard, loadFacts, loadRecord, recordCard } from "../ui/record.js";
import { closeDay, retireItem } from "./actions.js";
import { aheadMenu, oneItem } from "./ahead-forms.js";
import { amountOf, decimalsOf, exact, measured, rounded, unitName, withUnit } from "./amounts.js";
import { aheadCard, forecastCard } from "./forecast.js";
import { longPeriod, nowOf, periodName, plusPeriods, unitOf } from "./periods.js";
import { DAYS_BACK, salesCard, wasteCard } from "./charts.js";
import { avoidableCost, costParts, isRetired, nameOf, onHand, serviceFigures, totalCost } from "./ledger.js";
import { changeItem } from "./register.js";
import { canChange, canCorrect, correct, report } from "./reports.js";
import { acceptOrder, overrideOrder } from "./review.js";

/** @typedef {Record<"days" | "history", import("./charts.js").Sold[]>} OpenSales */

const MOST_AGES = 8;

/** @type {Screen} */
export const itemScreen = {
  follows: (change, query) =>
    change.timeline === timelineOf(query) && change.site.endsWith(`/${sitePart(query.get("name"))}`),
  // A sale is no change that the stream announces.
  pollMs: 5000,

  async load(query) {
    const timeline = timelineOf(query);
    const live = timeline === LIVE;
    const route = path`timelines/${timeline}/items/${query.get("name") ?? ""}`;
    const where = { location: query.get("location") };
    const site = ["items", ...[query.get("location"), query.get("name")].filter(Boolean).map(sitePart)].join("/");
    /** @type {[Item, Day[], Page<Fact> | null, Page<RecordLine> | null, OpenSales | null, Ahead | null, Model | null]} */
    const [item, days, reports, record, sales, ahead, model] = await Promise.all([
      get(route, where),
      latestOf(`${route}/days`, DAYS_BACK, where),
      live ? loadFacts(site) : null,
      live ? loadRecord(site) : null,
      // The order must show even while demand-service is away.
      live ? get(path`live/items/${query.get("name") ?? ""}/sales`, where).catch(() => null) : null,
      live ? get(path`live/items/${query.get("name") ?? ""}/ahead`, where).catch(() => null) : null,
      get(path`timelines/${timeline}/model`).catch(() => null),
    ]);
    const purchase = await purchaseOf(item);
    const title = html`<a class="crumb" href=${link("orders", { timeline })}>Orders</a> ${nameOf(item)}`;
    return {
      title: nameOf(item),
      live,
      timeZone: item.routine.timeZone,
      replays: live ? [] : [item],
      content: html`${heading(title, longPeriod(item.today, item.terms.period), isOpen(item) ? controls(item) : nothing)}
        ${isRetired(item) ? notice("plain", "This item is retired, and gets no orders.", isPlanner() ? button("Bring it back", () => changeItem(item), { kind: "small" }) : nothing) : nothing}
        ${item.alerts.map((alert) => notice("warn", html`${alert.message} Raised ${age(alert.time)}.`))}
        ${markdownNotice(item)} ${orderCard(item, purchase)} ${summary(item, sales)}
        ${salesCard(item, days, sales?.history ?? [])}
        <div class="columns">
          ${forecastCard(item, model)} ${ahead && aheadCard(item, ahead)} ${stockCard(item)} ${wasteCard(item, days)}
          ${costCard(item)} ${termsCard(item)}
        </div>
        ${reports && record && html`<div class="columns">${reportsCard(item, reports)} ${recordCard(record, site, item.routine.timeZone)}</div>`}`,
    };
  },
};

/** @param {Item} item @param {Page<Fact>} reports */
const reportsCard = (item, reports) =>
  factsCard(reports, item.routine.timeZone, {
    correct: (fact) => correct(item, fact),
    canCorrect,
    canChange: (fact) => isOpen(item) && canChange(item, fact),
  });

/** @param {Item} item */
const controls = (item) => [
  menu("Report", [
    ["Sales", () => report(item, "sale")],
    ["Delivery", () => report(item, "delivery")],
    ["Stock count", () => report(item, "stock.counted")],
    ["Waste", () => report(item, "waste")],
  ]),
  aheadMenu(oneItem(item)),
  menu("Manage", [
    [`Close the ${unitOf(item)} now`, () => closeDay(item)],
    ["Compare methods", () => compareMethods(item)],
    ["Change the terms", () => changeItem(item)],
    ["Retire", () => retireItem(item)],
  ]),
];

/** @param {Item} item */
function markdownNotice(item) {
  const { stock, terms } = item;
  if (!terms.markdown || isRetired(item)) return nothing;
  const { lastDays, price } = terms.markdown;
  const arriving = lastDays >= terms.shelfLife ? (stock.onOrder[0] ?? 0) : 0;
  const old = sum(stock.onHand.slice(0, lastDays), (amount) => amount) + arriving;
  const last = lastDays > 1 ? count(lastDays, unitOf(item)) : unitOf(item);
  return rounded(old, terms) === "0"
    ? notice("plain", `Nothing is to be reduced ${nowOf(item)}: no stock is in its last ${last}.`)
    : notice(
        "info",
        html`<b
            >Reduce ${rounded(old, terms)} ${old === 1 && !terms.unit ? "unit" : unitName(terms)} to ${money(price)}
            ${nowOf(item)}.</b
          >
          So much was in its last ${last} before ${nowOf(item)}'s sales.`,
      );
}

/** An item that has a supplier is accepted with its purchase order. @param {Item} item @param {PurchaseOrder | null} purchase */
function orderActions(item, purchase) {
  if (purchase) {
    const line = purchase.lines.find(({ site }) => site === item.site);
    return html`<div class="actions">
      ${line && isOpen(item) && isEditable(item.timeline, purchase) ? button("Edit", () => editLine(purchase, line), { sign: "edit" }) : nothing}
      <a class="button" href=${orderLink(item.timeline, purchase.id)}>Purchase order</a>
    </div>`;
  }
  if (!isOpen(item) || item.terms.supplier) return nothing;
  const { order, proposed } = item;
  return html`<div class="actions">
    ${order?.review ? nothing : button("Accept", () => acceptOrder(item), { kind: "primary", sign: "check" })}
    ${proposed === null ? nothing : button(`Order ${withUnit(exact(amountOf(item, proposed)), item.terms)} instead`, () => overrideOrder(item, proposed), { kind: "primary" })}
    ${button("Override", () => overrideOrder(item), { sign: "edit" })}
  </div>`;
}

/** @param {Item} item @param {PurchaseOrder | null} purchase */
function orderCard(item, purchase) {
  const { order } = item;
  if (!order) return card("Order", none("The first order is being decided."));
  if (order.status === "CANCELLED") return card("Order", none(`The draft of ${day(order.date)} was cancelled.`));
  const { decision, review } = order;
  // An item hears of a change of its line a moment after the purchase order has it.
  const line = purchase?.lines.find(({ site }) => site === item.site);
  const { period, leadTime, supplier } = item.terms;
  const until = supplier
    ? "its purchase order is accepted or reaches its cut-off"
    : `you accept it or the ${unitOf(item)} ends`;
  const made = decision.planFrom ? `plan of ${day(decision.planFrom)}` : "no plan yet";
  const awaited = item.awaitsModel ? "its sales are still being learnt" : item.awaitsPlan && "a new plan is being made";
  const plan = (!review && awaited) || made;
  return html`<section class="card order" aria-label="Order">
    <div>
      <h2>
        ${order.status === "DRAFT" && item.timeline === LIVE ? "Draft order" : "Order"} of
        ${periodName(order.date, period)}
      </h2>
      <p class="amount">
        <b class="quantity">${exact(line?.amount ?? amountOf(item, order.quantity))}</b> ${unitName(item.terms)}
      </p>
      <p class="muted">
        Arrives
        ${period === "DAY" ? "" : "in "}${periodName(item.deliveryDate ?? plusPeriods(order.date, leadTime, period), period)}${supplier && ` from ${supplier.name}`}
      </p>
    </div>
    <div class="why">
      <span class="badges">${item.exceptions.map((exception) => badge(exception, "warn", "alert"))}</span>
      ${review && reviewLine(review, item.routine.timeZone)} ${order.warnings.map((warning) => notice("warn", warning))}
      <p>
        ${review?.overridden ? `Leeway proposed ${measured(amountOf(item, decision.quantity), item.terms)}. ` : ""}${decision.reason}
      </p>
      <p class="muted">
        Method ${label(decision.method)},
        ${plan}.${isOpen(item) && !review && order.status === "DRAFT" ? ` It follows every report until ${until}.` : ""}
      </p>
    </div>
    ${orderActions(item, purchase)}
  </section>`;
}

/** @param {Item} item @param {OpenSales | null} sales @returns {Figure[]} */
function soldSoFar(item, sales) {
  const { today, forecast } = item;
  if (!sales) return [];
  const sold = sales.days.find(({ date }) => date === today)?.quantity ?? 0;
  return [
    [
      `Sold so far ${nowOf(item)}`,
      rounded(sold, item.terms),
      unitName(item.terms),
      `of ${rounded(forecast.means[0], item.terms)} forecast for the ${unitOf(item)}`,
    ],
  ];
}

/** @param {Item} item @param {OpenSales | null} sales */
const summary = (item, sales) =>
  figures([
    [
      "On hand",
      rounded(onHand(item), item.terms),
      unitName(item.terms),
      `before ${nowOf(item)}'s sales, forecast at ${rounded(item.forecast.means[0], item.terms)}`,
    ],
    item.received === null
      ? [
          `Due ${nowOf(item)}`,
          rounded(item.due, item.terms),
          unitName(item.terms),
          item.timeline === LIVE ? "No delivery has been reported" : "from earlier orders",
        ]
      : [
          `Delivered ${nowOf(item)}`,
          rounded(item.received, item.terms),
          unitName(item.terms),
          `of ${rounded(item.due, item.terms)} due`,
        ],
    ...soldSoFar(item, sales),
    ...serviceFigures([item]),
  ]);

/** @param {Item} item */
function stockCard(item) {
  const { stock, terms } = item;
  const unit = unitOf(item);
  const expires = terms.shelfLife > 0;
  /** @type {[string, number][]} */
  const rows = stock.onHand
    .slice(0, MOST_AGES)
    .map((amount, at) => [expires ? (at ? `${at + 1} ${unit}s left` : `Last ${unit}`) : "On hand", amount]);
  const fresher = sum(stock.onHand.slice(MOST_AGES), (amount) => amount);
  if (fresher) rows.push(["Fresher", fresher]);
  stock.onOrder.forEach(
    (amount, at) => amount && rows.push([at ? `Arrives in ${count(at, unit)}` : `Arrives ${nowOf(item)}`, amount]),
  );
  if (stock.backlog) rows.push(["Owed to customers", stock.backlog]);
  return card(
    "Stock by age",
    rows.some(([, amount]) => amount)
      ? bars(rows, (amount) => measured(Number(amount.toFixed(Math.max(1, decimalsOf(terms)))), terms))
      : none("The shelf is empty, and nothing is on its way."),
    {
      note: `Before ${nowOf(item)}'s sales and its order, with all that has been reported`,
    },
  );
}

/** @param {Item} item */
const costCard = ({ ledger, terms }) =>
  card(
    "Cost so far",
    ledger.days ? bars(costParts(ledger), money) : none(`No ${label(terms.period)} has been closed yet.`),
    {
      note: ledger.days
        ? `${money(totalCost(ledger))} in ${count(ledger.days, label(terms.period))}, of which ${money(avoidableCost(ledger))} is above buying exactly the demand`
        : "",
    },
  );

/** The terms that most items lack. @param {Item["terms"]} terms */
function givenTerms(terms) {
  const { country, like, schedule, supplier, supplierCode, displayMinimum, markdown } = terms;
  /** @type {[string, string | null][]} */
  const all = [
    ["Supplier", supplier && supplier.name],
    ["Supplier's code", supplierCode],
    ["On display at least", displayMinimum ? measured(displayMinimum, terms) : null],
    ["Markdown", markdown && `${money(markdown.price)} for the last ${count(markdown.lastDays, label(terms.period))}`],
    ["Public holidays of", country],
    ["Sells like", like],
    ["On sale from", schedule.from],
    ["On sale until", schedule.until],
  ];
  return all.filter(([, value]) => value);
}

/** @param {Item} item */
const termsCard = ({ terms, routine, method, timeline }) =>
  card(
    "Terms",
    facts([
      ["Shelf life", terms.shelfLife > 0 ? count(terms.shelfLife, label(terms.period)) : "No expiry"],
      [
        "Lead time",
        terms.supplier?.deliveries.length ? "By the supplier's week" : count(terms.leadTime, label(terms.period)),
      ],
      ["Method", method],
      [`Buying a ${terms.unit ?? "unit"}`, money(terms.costs.unit)],
      ["Losing a sale", money(terms.costs.shortage)],
      ["Pack size", measured(terms.terms.packSize * terms.step, terms)],
      ["The day ends", timeline === LIVE ? `${routine.cutOff.slice(0, 5)} ${routine.timeZone}` : "With its sales"],
      ["Unreported delivery", routine.unreportedIsDone ? "Counts as done" : "Counts as not done"],
      ...givenTerms(terms),
    ]),
  );
