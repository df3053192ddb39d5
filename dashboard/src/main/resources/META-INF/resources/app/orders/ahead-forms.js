// The forms that tell live items what a planner knows ahead: for one item, or for many from the list.
/** @import { Item } from "../core/types.js" */
/** @import { Answers } from "../ui/dialog.js" */
import { sitePart } from "../core/api.js";
import { count } from "../core/format.js";
import { go, link } from "../core/route.js";
import { ask, sendChecked } from "../ui/dialog.js";
import { amount, input, more, select, signer, tick } from "../ui/fields.js";
import { fileField, tableOf, upload } from "../ui/files.js";
import { menu } from "../ui/parts.js";
import { amountLabel, unitName } from "./amounts.js";
import { nameOf } from "./ledger.js";
import { plusPeriods, unitOf } from "./periods.js";

/**
 * The items that a form is about.
 *
 * @typedef {object} Target
 * @property {string} name
 * @property {Item} sample whose period and next delivery the form starts from
 * @property {string | null} unit of the one item
 * @property {() => unknown} fields
 * @property {(answers: Answers) => object} which as the API takes it
 */

/** @param {Item} item @returns {Target} */
export const oneItem = (item) => ({
  name: nameOf(item),
  sample: item,
  unit: item.terms.unit,
  fields: () => "",
  which: () => ({ site: item.site }),
});

/** @param {Item[]} shown at least one @param {string} search @param {number} found by the search @returns {Target} */
export function manyItems(shown, search, found) {
  const names = (/** @type {(string | null)[]} */ all) => [...new Set(all.flatMap((name) => name ?? []))].sort();
  const locations = names(shown.map((item) => item.location));
  return {
    name: "items",
    sample: shown[0],
    unit: null,
    fields: () => [
      search ? tick("searched", `Only the ${count(found, "item")} found by “${search}”`, "true", true) : "",
      input("item", "Product", {
        hint: "Empty means all products.",
        suggestions: names(shown.map(({ item }) => item)),
      }),
      input("location", "Location", { hint: "Empty means all locations.", suggestions: locations }),
    ],
    which: (answers) => ({
      all: true,
      item: answers.text("item"),
      location: answers.text("location"),
      search: answers.flag("searched") ? sitePart(search) : "",
    }),
  };
}

/**
 * @param {Target} target
 * @param {{title: string, intro: string, fields: unknown, confirm: string, done: string}} question
 * @param {string} route
 * @param {(answers: Answers) => object} body
 */
function askOfDays(target, question, route, body) {
  const { today, terms, deliveryDate } = target.sample;
  ask({
    ...question,
    fields: [
      target.fields(),
      input("from", "First day", {
        type: "date",
        required: true,
        value: (terms.supplier && deliveryDate) || plusPeriods(today, terms.leadTime, terms.period),
        hint: terms.period === "DAY" ? "" : `It holds for each whole ${unitOf(target.sample)} that the days touch.`,
      }),
      input("to", "Last day", { type: "date", hint: "Empty means the first day only." }),
      question.fields,
      signer(),
    ],
    write: (answers, key) =>
      sendChecked(
        "POST",
        route,
        { items: target.which(answers), from: answers.text("from"), to: answers.text("to") || null, ...body(answers) },
        key,
      ),
  });
}

/** @param {Target} target */
const adjust = (target) =>
  askOfDays(
    target,
    {
      title: `Adjust ${target.name}`,
      intro:
        "For what you know and the forecast cannot. It shows in the order's reason, and is not learnt as usual demand.",
      fields: [
        input("factor", "Change", { hint: "Such as +30% or -20%, or a factor such as 1.3." }),
        amount("extra", `Firm extra (${unitName(target)})`, {
          hint: "Sure to sell, so without safety stock. For each item and day.",
        }),
        tick("closed", "Closed: nothing sells"),
        input("note", "Why", { full: true, hint: "Such as street fair." }),
      ],
      confirm: "Adjust",
      done: "The adjustment is in force.",
    },
    "live/adjustments",
    (answers) => ({
      factor: answers.text("factor"),
      extra: answers.number("extra") ?? 0,
      closed: answers.flag("closed"),
      note: answers.text("note"),
    }),
  );

const MARKS = { promotion: "Promotion", holiday: "Holiday", closed: "Closed" };

/** @param {Target} target */
const markDays = (target) =>
  askOfDays(
    target,
    {
      title: `Mark days for ${target.name}`,
      intro:
        "Leeway works out their effect from earlier days with the same mark, of these items and of others." +
        (target.sample.terms.period === "DAY" ? "" : ` A ${unitOf(target.sample)} is closed only if all its days are.`),
      fields: [
        Object.entries(MARKS).map(([name, title]) =>
          select(name, title, [
            ["", "As it is"],
            ["true", "Yes"],
            ["false", "No"],
          ]),
        ),
        more("A price or another figure", [
          input("figure", "Column", { hint: "Its header in the sales file, such as price." }),
          input("value", "Value", { type: "number", step: "any" }),
          tick("forget", "Withdraw this column, for all days"),
        ]),
      ],
      confirm: "Mark",
      done: "The days are marked.",
    },
    "live/calendar",
    (answers) => {
      const [figure, value] = [answers.text("figure"), answers.number("value")];
      const forget = answers.flag("forget");
      if (forget && (!figure || value !== null)) throw new Error("To withdraw a column, name it and give no value.");
      if (!forget && !figure !== (value === null))
        throw new Error("Give both the figure's column and its value, or neither.");
      const marks = Object.keys(MARKS).filter((name) => answers.text(name));
      return {
        ...Object.fromEntries(marks.map((name) => [name, answers.flag(name)])),
        figures: figure && !forget ? { [figure]: value } : {},
        withdrawnFigures: forget ? [figure] : [],
      };
    },
  );

/** @param {Target} target */
const forecast = (target) =>
  askOfDays(
    target,
    {
      title: `Your own forecast for ${target.name}`,
      intro: "It replaces Leeway's. Adjustments apply on top of it.",
      fields: [
        amount("mean", amountLabel(`a ${unitOf(target.sample)}`, target), { hint: "For each item." }),
        amount("sd", "Standard deviation", { hint: "Empty leaves the spread to Leeway." }),
        tick("withdrawn", "Go back to Leeway's forecast"),
      ],
      confirm: "Save",
      done: "The forecast is changed.",
    },
    "live/own-forecasts",
    (answers) => ({
      mean: answers.number("mean"),
      sd: answers.number("sd") ?? 0,
      withdrawn: answers.flag("withdrawn"),
    }),
  );

export const adjustmentsField = () =>
  fileField("adjustments", "Adjustments", {
    hint: "With date, and factor, extra or closed. Optionally last day, location, item and note.",
    inspect: tableOf("adjustments"),
  });

export const forecastField = () =>
  fileField("forecast", "Your own forecast", {
    hint: "With date, item and mean. Optionally location and sd.",
    inspect: tableOf("forecast"),
  });

const uploadFiles = () =>
  ask({
    title: "Upload what is known ahead",
    intro: "CSV or Excel. The items stay registered as they are, and their drafts follow at once.",
    kind: "wide",
    fields: [
      fileField("calendar", "Calendar", {
        hint: "With date, and closed, holiday, promotion or figures such as price. Optionally location and item.",
        inspect: tableOf("calendar"),
      }),
      forecastField(),
      adjustmentsField(),
      signer(),
    ],
    confirm: "Upload",
    done: "The items have it.",
    write: (answers, key) => sendChecked("POST", "live/ahead", upload(answers.data), key),
  });

/** @param {Target} target */
export const aheadMenu = (target) =>
  menu("Days ahead", [
    ["Adjust", () => adjust(target)],
    ["Promotion or holiday", () => markDays(target)],
    ["Your own forecast", () => forecast(target)],
    ["Upload files", () => uploadFiles()],
    ["All adjustments", () => go(link("orders/adjustments"))],
  ]);
