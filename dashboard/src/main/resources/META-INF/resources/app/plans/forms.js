/** @import { Item } from "../core/types.js" */
/** @import { Answers } from "../ui/dialog.js" */
import { path, send, untilThere } from "../core/api.js";
import { html } from "../core/libs.js";
import { go, link } from "../core/route.js";
import { policyField } from "../offshore/policies.js";
import { farmUpload, forecastErrorField, seasonFields, weatherField } from "../offshore/register.js";
import { nameOf } from "../orders/ledger.js";
import { itemUpload } from "../orders/register.js";
import { FarmSettings } from "../setup/farm.js";
import { ItemSettings } from "../setup/items.js";
import { ask } from "../ui/dialog.js";
import { amount, field, input, select, whole } from "../ui/fields.js";
import { fileField, tableOf, upload, windHeightField } from "../ui/files.js";
import { seedField } from "../ui/inputs.js";

/** @typedef {{id: string, warnings: string[]}} Job */

/** What every study's form does with its upload. @param {string} kind @param {(answers: Answers) => Promise<FormData>} dataOf */
const starting = (kind, dataOf) => ({
  done: "",

  /** @param {Answers} answers @param {string} key */
  async write(answers, key) {
    /** @type {Job} */
    const job = await send("POST", `studies/${kind}`, await dataOf(answers), key);
    await untilThere(path`studies/${job.id}`);
    return job;
  },

  /** @param {Job} job */
  show: ({ id }) => go(link("plans/study", { id })),

  /** @param {Job} job */
  async undo({ id }) {
    await send("DELETE", path`timelines/${id}`);
    return "The study is cancelled. Nothing of it is kept.";
  },
});

const gapField = () =>
  amount("gap", "Gap to prove (%)", {
    value: 1,
    max: 100,
    hint: "How near to the best cost the integer programme must come.",
  });

/** The form's upload, with its percentages as the API takes them. @param {FarmSettings} settings @param {Answers} answers */
function farmQuestion(settings, answers) {
  const [gap, least] = [answers.number("gap"), answers.number("minAvailability")];
  if (gap !== null) answers.data.set("gap", String(gap / 100));
  if (least !== null) answers.data.set("minAvailability", `${least}%`);
  return farmUpload(settings, answers, false);
}

export function studyFleet() {
  const settings = new FarmSettings(null);
  ask({
    title: "Fleet study",
    intro: "Finds the bases and vessels that are cheapest year after year, over many runs of weather and failures.",
    kind: "wide",
    fields: [
      settings.element,
      weatherField(true),
      windHeightField(),
      select("method", "Method", [
        ["simulation", "Simulation"],
        ["milp", "Integer programme (slower)"],
      ]),
      whole("scenarios", "Years to try", { min: 1, hint: "Empty means the method's usual number." }),
      whole("years", "Years in each run", {
        min: 1,
        max: 50,
        hint: "Backlog carries over. Empty means five, or more if needed.",
      }),
      amount("minAvailability", "Least availability (%)", { max: 99.99, hint: "Empty means cost alone decides." }),
      forecastErrorField(),
      gapField(),
    ],
    confirm: "Run the study",
    ...starting("fleet", (answers) => farmQuestion(settings, answers)),
  });
}

export function studyBudget() {
  const settings = new FarmSettings("");
  const vary = field(
    "Sensitivities",
    {
      full: true,
      hint: "A key of the farm file and its values on each line, such as pricePerMwh=60,100 or tasks.ID.cost=-20%,+20%. There are also failureRates=0.8,1.2 and fleet.TYPE=2,4.",
    },
    (id) => html`<textarea id=${id} name="vary" rows="3" spellcheck="false" aria-describedby="${id}-hint"></textarea>`,
  );
  ask({
    title: "Budget",
    intro: "Gives a fleet's spending and availability by year and month, with P10, P50 and P90.",
    kind: "wide",
    fields: [
      settings.element,
      weatherField(true),
      windHeightField(),
      whole("years", "Years", { value: 25, min: 1, max: 50, required: true }),
      input("from", "Starts on", { type: "date", hint: "Empty means the 1 January after the weather or first power." }),
      amount("inflation", "Yearly inflation (%)", { min: -20, max: 50, hint: "Empty means the farm's own." }),
      whole("scenarios", "Scenarios", { min: 1, hint: "Empty means 1,000." }),
      policyField("Policy"),
      forecastErrorField(),
      vary,
    ],
    confirm: "Work out the budget",
    ...starting("budget", (answers) => {
      const inflation = answers.number("inflation");
      if (inflation !== null) answers.data.set("inflation", `${inflation}%`);
      return farmUpload(settings, answers, true);
    }),
  });
}

export function studyBound() {
  const settings = new FarmSettings("");
  ask({
    title: "Cost with perfect information",
    intro:
      "Finds what a past season would have cost had all weather and failures been known. With no vessel chosen it picks the fleet too.",
    kind: "wide",
    fields: [seasonFields(settings), seedField(), gapField()],
    confirm: "Run the study",
    ...starting("bound", (answers) => farmQuestion(settings, answers)),
  });
}

/** @param {Item} [item] a live one, in place of the form's fields */
export function compareMethods(item) {
  const settings = item ? null : new ItemSettings({ stock: true });
  const sales = fileField("sales", "Sales file", { hint: "In place of a live item.", inspect: tableOf("sales") });
  ask({
    title: item ? `Compare methods for ${nameOf(item)}` : "Method comparison",
    intro:
      "Runs every ordering method on one item: a live one on its stock and forecast, or another on its past sales or on the demand in its settings file.",
    kind: item ? undefined : "wide",
    fields: settings
      ? [
          input("liveItem", "Live item", { hint: "Its name, as in the order list." }),
          input("location", "Location", { hint: "If it has one." }),
          settings.following(sales),
          settings.element,
          input("name", "Item to compare", { hint: "If the table has several." }),
        ]
      : "",
    confirm: "Run the comparison",
    ...starting("comparison", async (answers) => {
      const { data } = answers;
      if (item) {
        data.set("liveItem", item.item);
        data.set("location", item.location ?? "");
      }
      const isLive = answers.text("liveItem") && (!settings || (await settings.isBlank()));
      return settings && !isLive ? itemUpload(settings, answers) : upload(data);
    }),
  });
}
