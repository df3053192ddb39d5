// The forms that describe items, for live operation and for replays.
/** @import { Item } from "../core/types.js" */
/** @import { Answers } from "../ui/dialog.js" */
/** @import { Option } from "../ui/fields.js" */
import { minutesOf } from "../core/format.js";
import { ask, sendChecked } from "../ui/dialog.js";
import { amount, browserZone, input, more, select, unreported, whole, zone } from "../ui/fields.js";
import { fileField, readingOptions, tableOf, upload } from "../ui/files.js";
import { isRetired, nameOf } from "./ledger.js";
import { keepChangedTerms, newTerms, presentTerms, typedItemFile } from "./terms.js";

/** @type {Option[]} */
export const METHODS = [
  ["auto", "auto: the best that fits"],
  ["par", "par: up to a fixed level"],
  "exact",
  "lookahead",
  "silver",
  "silver-simulated",
  "fixed-quantities",
  "fixed-timing",
];

/** An item file, or else its commonest terms typed in. */
export const termsFields = () => [
  fileField("item", "Item file", { hint: "YAML with shelf life, lead time and costs, for all the items." }),
  more("No item file? Type the terms", [
    newTerms(),
    input("terms.name", "Item name", { hint: "Only if there is no sales file." }),
  ]),
  more(
    "Do the items differ?",
    fileField("items", "Item list", { hint: "CSV or Excel with a row for each item. Its columns override the terms." }),
  ),
];

/** @param {boolean} required @param {number} [seasonDays] */
export const salesField = (required, seasonDays) =>
  fileField("sales", "Sales file", {
    required,
    hint: "CSV or Excel with date, item and quantity.",
    inspect: tableOf("sales", seasonDays),
  });

/** The form's files, with an item file made of the typed terms if none was chosen. @param {Answers} answers */
export function itemUpload(answers) {
  if (!answers.hasFile("item")) {
    const file = typedItemFile(answers, answers.text("terms.name") || "item");
    if (!answers.text("terms.name") && !answers.hasFile("sales") && !answers.hasFile("items")) {
      throw new Error("Choose a sales file, or type the item's name.");
    }
    answers.data.set("item", file);
  }
  return upload(answers.data);
}

/** @param {Item} [item] */
const routineFields = (item) => [
  select("method", "Method", METHODS, { value: item?.method }),
  zone("timeZone", "Time zone", { value: item?.routine.timeZone ?? browserZone(), required: true }),
  input("cutOff", "The day ends at", {
    type: "time",
    value: item?.routine.cutOff.slice(0, 5) ?? "00:00",
    required: true,
  }),
  whole("graceMinutes", "Wait for late sales (minutes)", {
    value: item ? Math.round(minutesOf(item.routine.grace)) : 15,
  }),
  unreported("A delivery", item?.routine.unreportedIsDone ?? true),
];

export const registerItems = () =>
  ask({
    title: "Register items",
    intro: "Every item of the sales file goes live, and learns from its history.",
    kind: "wide",
    fields: [
      salesField(false),
      termsFields(),
      readingOptions("sales"),
      input("location", "Location", { hint: "If the sales name none, and you have several." }),
      input("from", "First day to order for", { type: "date", hint: "Empty means today." }),
      amount("onHand", "Units on hand that morning", {
        hint: "For a single item. Count several with Count stock once they are live.",
      }),
      select("existing", "Items that were registered before", [
        ["keep", "Stay as they are"],
        ["merge", "Take these terms, but keep their own"],
        ["replace", "Take these terms, and return if retired"],
      ]),
      routineFields(),
    ],
    confirm: "Register",
    done: "The items are live.",
    write: (answers, key) => sendChecked("POST", "live/items", itemUpload(answers), key),
  });

/** @param {Item} item */
export const changeItem = (item) =>
  ask({
    title: `${isRetired(item) ? "Bring back" : "Change"} ${nameOf(item)}`,
    intro: isRetired(item)
      ? "It keeps what it has learnt. Unless it returns on the day of its retirement, it starts with the stock given here."
      : "It keeps its stock, its open day and what it has learnt.",
    kind: "wide",
    fields: [
      isRetired(item) ? amount("onHand", "Units on hand this morning", { required: true, full: true }) : "",
      presentTerms(item),
      routineFields(item),
      fileField("item", "Item file", {
        hint: "It replaces all the terms, but for those that you change above.",
      }),
    ],
    confirm: isRetired(item) ? "Bring it back" : "Change",
    done: isRetired(item) ? "The item is live again." : "The item is changed.",
    write(answers, key) {
      keepChangedTerms(answers);
      answers.data.set("name", item.item);
      answers.data.set("location", item.location ?? "");
      answers.data.set("expectedRevision", String(item.revision ?? ""));
      return sendChecked("POST", "live/items", answers.data, key);
    },
  });
