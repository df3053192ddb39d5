/** @import { Answers } from "../ui/dialog.js" */
import { path, send, untilThere } from "../core/api.js";
import { go, link } from "../core/route.js";
import { policyField } from "../offshore/policies.js";
import { farmUpload, forecastErrorField, seasonFields } from "../offshore/register.js";
import { adjustmentsField, forecastField } from "../orders/ahead-forms.js";
import { METHODS, itemUpload, salesField } from "../orders/register.js";
import { FarmSettings } from "../setup/farm.js";
import { ItemSettings } from "../setup/items.js";
import { ask } from "../ui/dialog.js";
import { input, more, select, tick } from "../ui/fields.js";
import { fileField, tableOf } from "../ui/files.js";
import { seedField } from "../ui/inputs.js";
import { speedOptions } from "./controls.js";

const PROPOSED_DAYS = 90;

/** @param {string} step */
const paceFields = (step) => [
  select("speed", "Speed", speedOptions(step), { value: "0" }),
  tick("paused", "Start paused"),
];

/** @typedef {{timelines: string[], warnings: string[]}} Started */

/**
 * What both forms do with their upload.
 *
 * @param {string} kind
 * @param {string} rival the field that is given twice
 * @param {(answers: Answers) => Promise<FormData>} upload
 */
const starting = (kind, rival, upload) => ({
  confirm: "Start the replay",
  done: "",

  /** @param {Answers} answers @param {string} key */
  async write(answers, key) {
    const data = await upload(answers);
    const rivals = data.getAll(rival).filter(Boolean);
    data.delete(rival);
    rivals.forEach((each) => data.append(rival, each));
    /** @type {Started} */
    const { timelines } = await send("POST", `replays/${kind}`, data, key);
    await untilThere(path`timelines/${timelines[timelines.length - 1]}`);
    // The warnings stay on the replay's own screen.
    return { timelines, warnings: [] };
  },

  /** @param {Started} started */
  show: ({ timelines: [a, b] }) => go(link("replay/watch", { a, b })),

  /** @param {Started} started */
  async undo({ timelines }) {
    await Promise.all(timelines.map((each) => send("DELETE", path`timelines/${each}`)));
    return "The replay is cancelled. Nothing of it is kept.";
  },
});

export function replayOrders() {
  const settings = new ItemSettings({ stock: false });
  ask({
    title: "Replay past sales",
    intro: "Leeway orders day by day from empty shelves, seeing only the sales before each day.",
    kind: "wide",
    fields: [
      settings.following(salesField(true, PROPOSED_DAYS)),
      settings.element,
      more("Your own orders, forecast or adjustments", [
        fileField("ownOrders", "Your own orders", {
          hint: "With item, quantity, and the date of the order or of the delivery. They become one more rival.",
          inspect: tableOf("own-orders"),
        }),
        forecastField(),
        adjustmentsField(),
      ]),
      input("from", "First day", { type: "date", required: true, hint: "Earlier sales are what Leeway learns from." }),
      input("to", "Last day", { type: "date", hint: "Empty means the end of the file." }),
      select("method", "Method", METHODS, {
        hint: "Its saving is taken against the strongest of several simple rules.",
      }),
      select("method", "Compare with", [["", "No other method"], ...METHODS], {
        hint: "A second replay of the same season.",
      }),
      paceFields("day"),
    ],
    ...starting("orders", "method", (answers) => itemUpload(settings, answers)),
  });
}

export function replayFleet() {
  const settings = new FarmSettings("");
  ask({
    title: "Replay a farm's season",
    intro: "Leeway plans shift by shift, seeing only the weather and failures up to each.",
    kind: "wide",
    fields: [
      seasonFields(settings),
      seedField(),
      forecastErrorField(),
      policyField("Policy"),
      policyField("Compare with", { value: "repairs-first", hint: "The baseline, on the same season." }, [
        ["", "Nothing"],
      ]),
      paceFields("shift"),
    ],
    ...starting("fleet", "policy", (answers) => farmUpload(settings, answers, true)),
  });
}
