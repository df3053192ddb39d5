/** @import { Item } from "../core/types.js" */
import { send } from "../core/api.js";
import { go, link } from "../core/route.js";
import { farmField, farmUpload, seasonFields, weatherField } from "../offshore/register.js";
import { nameOf } from "../orders/ledger.js";
import { ask } from "../ui/dialog.js";
import { amount, input, select, whole } from "../ui/fields.js";
import { fileField, readingOptions } from "../ui/files.js";

/** @param {string} kind @param {FormData} data @param {string} key */
async function start(kind, data, key) {
  const job = await send("POST", `studies/${kind}`, data, key);
  go(link("plans/study", { id: job.id }));
  return job;
}

export const studyFleet = () =>
  ask({
    title: "Fleet study",
    intro: "Finds the bases and vessels that make a year cheapest, over many years of weather and failures.",
    kind: "wide",
    fields: [
      farmField(null),
      weatherField(true),
      readingOptions("weather"),
      select("method", "Method", [
        ["simulation", "Simulation"],
        ["milp", "Integer programme (slower)"],
      ]),
      whole("scenarios", "Years to try", { min: 1, hint: "Empty means the method's usual number." }),
      amount("minAvailability", "Least availability (%)", { max: 100, hint: "Empty means cost alone decides." }),
    ],
    confirm: "Run the study",
    done: "",
    write(answers, key) {
      if (answers.text("minAvailability")) answers.data.set("minAvailability", `${answers.number("minAvailability")}%`);
      return start("fleet", farmUpload(answers, false), key);
    },
  });

export const studyBound = () =>
  ask({
    title: "Cost with perfect information",
    intro:
      "Finds what a past season would have cost had all weather and failures been known. With no vessel chosen it picks the fleet too.",
    kind: "wide",
    fields: seasonFields(),
    confirm: "Run the study",
    done: "",
    write: (answers, key) => start("bound", farmUpload(answers, false), key),
  });

/** @param {Item} [item] a live one, in place of the form's fields */
export const compareMethods = (item) =>
  ask({
    title: item ? `Compare methods for ${nameOf(item)}` : "Method comparison",
    intro:
      "Runs every ordering method on one item: a live one on its stock and forecast, or a file on the demand that it gives.",
    fields: item
      ? ""
      : [
          input("liveItem", "Live item", { hint: "Its name, as in the order list." }),
          input("location", "Location", { hint: "If it has one." }),
          fileField("item", "Or an item file", { hint: "YAML with its own demand." }),
        ],
    confirm: "Run the comparison",
    done: "",
    write(answers, key) {
      if (item) {
        answers.data.set("liveItem", item.item);
        answers.data.set("location", item.location ?? "");
      }
      return start("comparison", answers.data, key);
    },
  });
