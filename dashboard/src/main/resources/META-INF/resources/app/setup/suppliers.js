// The table of an item file's suppliers.
/** @import { Layout } from "./row-table.js" */
import { currency } from "../core/format.js";
import { isMapping, listOf, textOf } from "./document.js";

/** The id of the list of their names. */
export const SUPPLIER_NAMES = "supplier-names";

/** @param {unknown} week */
const weekText = (week) =>
  isMapping(week)
    ? Object.entries(week)
        .map(([ordered, arrives]) => `${ordered}: ${textOf(arrives)}`)
        .join(", ")
    : textOf(week);

/** What is not a list of pairs with different order days stays text, for the API to refuse. @param {string} text */
function weekOf(text) {
  const pairs = text
    .split(/[,;{}]/)
    .filter((pair) => pair.trim())
    .map((pair) => pair.split(/[\s:>→]+/).filter(Boolean));
  const week = Object.fromEntries(pairs);
  return pairs.every((pair) => pair.length === 2) && Object.keys(week).length === pairs.length ? week : text;
}

const SHARING = [
  { value: "", label: "each location" },
  { value: "true", label: "all together" },
];

/** @type {Layout} */
export const SUPPLIERS = {
  key: "suppliers",
  title: "Suppliers",
  hint: "Deliveries are order days with their delivery days, such as mon: tue, fri: mon. Name an item's supplier in its column “Supplier”.",
  adding: "Add a supplier",
  called: (row) => (row.name ? `the supplier ${row.name}` : "the new supplier"),
  fresh: () => ({}),
  columns: () => [
    { key: "name", label: "Name" },
    { key: "deliveries", label: "Deliveries", text: weekText, value: weekOf, control: { placeholder: "by lead time" } },
    { key: "cutOff", label: "Cut-off", control: { placeholder: "none" } },
    { key: "closed", label: "Closed dates", value: (text) => listOf(text, /[\s,;]+/) },
    { key: "fee", label: `Fee (${currency()})`, control: { numeric: true, placeholder: "0" } },
    { key: "minimumValue", label: `Minimum (${currency()})`, control: { numeric: true, placeholder: "0" } },
    { key: "capacity", label: "Capacity", control: { numeric: true, placeholder: "no limit" } },
    {
      key: "shared",
      label: "Capacity holds for",
      text: (shared) => textOf(shared).replace(/^false$/, ""),
      control: { choices: SHARING },
    },
  ],
};
