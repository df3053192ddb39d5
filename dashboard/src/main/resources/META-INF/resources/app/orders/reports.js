// The forms that report on a live item. Each also corrects an earlier report.
/** @import { Fact, Item } from "../core/types.js" */
/** @import { Answers } from "../ui/dialog.js" */
import { LIVE } from "../core/api.js";
import { count } from "../core/format.js";
import { ask, sendChecked } from "../ui/dialog.js";
import { amount, input, select, signature, signer, tick, whole } from "../ui/fields.js";
import { sendCorrection } from "../ui/record.js";
import { amountLabel, measured, rounded, tidy, withUnit } from "./amounts.js";
import { nameOf, onHand } from "./ledger.js";
import { periodName, plusPeriods, unitOf } from "./periods.js";

const DAYS_KEPT = 14;
const FLAGS = {
  soldOut: "It sold out",
  promotion: "It was on promotion",
  holiday: "It was a holiday",
  closed: "The shop was closed",
};

/** @param {Item} item */
export const subject = (item) => ({ timeline: LIVE, location: item.location, item: item.item });

/**
 * @typedef {object} Form
 * @property {string} route
 * @property {string} title
 * @property {string} intro
 * @property {unknown[]} fields
 * @property {(answers: Answers) => object} body
 */

/** By the type of their event. `was` is the report that is being corrected. @type {Record<string, (item: Item, was?: Fact["report"]) => Form>} */
const FORMS = {
  "dev.leeway.delivery": (item, was) => ({
    route: "reports/delivery",
    title: "Delivery",
    intro: `Due ${item.terms.period === "DAY" ? "on" : "in"} ${periodName(item.today, item.terms.period)}: ${measured(item.due, item.terms)}. Reported so far: ${measured(item.received ?? 0, item.terms)}.`,
    fields: [
      amount("quantity", amountLabel("that arrived", item.terms), {
        value: was?.quantity ?? tidy(Math.max(0, item.due - (item.received ?? 0))),
        required: true,
      }),
      select(
        "restFollows",
        "If it is short",
        [
          ["false", "The rest never comes"],
          ["true", "The rest comes later"],
        ],
        { value: String(was?.restFollows) },
      ),
      item.terms.shelfLife > 1
        ? whole("lifeLeft", `Life left (${unitOf(item)}s)`, {
            value: was?.lifeLeft,
            min: 1,
            max: item.terms.shelfLife,
            hint: `Counting the ${unitOf(item)} of delivery. Empty means the full ${count(item.terms.shelfLife, unitOf(item))}.`,
          })
        : "",
    ],
    body: (answers) => ({
      quantity: answers.number("quantity"),
      restFollows: answers.flag("restFollows"),
      lifeLeft: answers.number("lifeLeft"),
    }),
  }),

  "dev.leeway.stock.counted": (item, was) => ({
    route: "reports/stock-count",
    title: "Stock count",
    intro: `Count what was there at the start of the ${unitOf(item)}, before its delivery, waste and sales. Leeway has ${withUnit(rounded(onHand(item), item.terms, 1), item.terms)} on its books for ${periodName(item.today, item.terms.period)}.`,
    fields: [
      input("onHand", amountLabel("on hand", item.terms), {
        value: was?.onHand.join(" + "),
        required: true,
        full: true,
        pattern: "\\s*\\d+(\\.\\d+)?(\\s*\\+\\s*\\d+(\\.\\d+)?)*\\s*",
        hint: `One total, or by age from the oldest to ${item.terms.period === "DAY" ? "yesterday" : `last ${unitOf(item)}`}'s delivery, such as 4 + 12.`,
      }),
    ],
    body: (answers) => ({ onHand: answers.text("onHand").split("+").map(Number) }),
  }),

  "dev.leeway.waste": (item, was) => ({
    route: "reports/waste",
    title: "Waste",
    intro: "Report only what is thrown away early. Leeway books what expires by itself.",
    fields: [amount("quantity", amountLabel("thrown away", item.terms), { value: was?.quantity, required: true })],
    body: (answers) => ({ quantity: answers.number("quantity") }),
  }),

  "dev.leeway.sale": (item, was) => ({
    route: "sales",
    title: "Sales",
    intro: "They are added to any that the till has sent for that day.",
    fields: [
      input("quantity", amountLabel("sold", item.terms), {
        type: "number",
        step: "any",
        value: was?.quantity,
        required: true,
        hint: "With a minus sign for returns.",
      }),
      Object.entries(FLAGS).map(([flag, title]) => tick(flag, title, "true", was?.[flag])),
    ],
    body: (answers) => ({
      quantity: answers.number("quantity"),
      ...Object.fromEntries(Object.keys(FLAGS).map((flag) => [flag, answers.flag(flag)])),
    }),
  }),
};

/** @param {string} date */
const dayField = (date) => input("date", "Day", { type: "date", value: date, required: true });

/** @param {Item} item @param {Form} form @param {Answers} answers */
const eventOf = (item, form, answers) => ({ ...subject(item), date: answers.text("date"), ...form.body(answers) });

/** @param {Item} item @param {"sale" | "delivery" | "stock.counted" | "waste"} kind */
export function report(item, kind) {
  const form = FORMS[`dev.leeway.${kind}`](item);
  ask({
    title: `${form.title} of ${nameOf(item)}`,
    intro: form.intro,
    fields: [form.fields, dayField(item.today), signer()],
    confirm: "Report",
    done: "Reported.",
    write(answers, key) {
      const event = eventOf(item, form, answers);
      return sendChecked("POST", form.route, kind === "sale" ? [event] : event, key);
    },
  });
}

/** A review stands once its day is over. @param {Item} item @param {Fact} fact */
export const canChange = ({ today, terms }, fact) =>
  fact.report.date >= plusPeriods(today, canCorrect(fact) ? -DAYS_KEPT : 0, terms.period);

/** @param {Fact} fact */
export const canCorrect = (fact) => fact.type in FORMS;

/** @param {Item} item @param {Fact} fact */
export function correct(item, fact) {
  const form = FORMS[fact.type](item, fact.report);
  ask({
    title: `Correct a report of ${nameOf(item)}`,
    intro: `${fact.summary}. The books will be as if this had been reported instead.`,
    fields: [form.fields, dayField(fact.report.date ?? item.today), signature(false)],
    confirm: "Correct",
    done: "Corrected.",
    write: (answers, key) => sendCorrection(fact, eventOf(item, form, answers), answers.text("reason"), key),
  });
}
