/** @import { Option } from "../ui/fields.js" */
import { path, send, untilThere } from "../core/api.js";
import { go, link } from "../core/route.js";
import { POLICIES, farmUpload, seasonFields } from "../offshore/register.js";
import { METHODS, itemUpload, salesField, termsFields } from "../orders/register.js";
import { ask } from "../ui/dialog.js";
import { input, select, tick } from "../ui/fields.js";
import { readingOptions } from "../ui/files.js";
import { speedOptions } from "./controls.js";

const PROPOSED_DAYS = 90;

/** @param {string} name @param {string} title @param {Option[]} options @param {string} baseline @param {string} step */
const rivalFields = (name, title, options, baseline, step) => [
  select(name, title, options),
  select(name, "Compare with", [...options, ["", "Nothing"]], {
    value: baseline,
    hint: "The baseline, on the same season.",
  }),
  select("speed", "Speed", speedOptions(step), { value: "0" }),
  tick("paused", "Start paused"),
];

/** @param {string} kind @param {string} rival the field that is given twice @param {FormData} data @param {string} key */
async function start(kind, rival, data, key) {
  const rivals = data.getAll(rival).filter(Boolean);
  data.delete(rival);
  rivals.forEach((each) => data.append(rival, each));
  const started = await send("POST", `replays/${kind}`, data, key);
  const [a, b] = started.timelines;
  await untilThere(path`timelines/${b ?? a}`);
  go(link("replay/watch", { a, b }));
  return started;
}

export const replayOrders = () =>
  ask({
    title: "Replay past sales",
    intro: "Leeway orders day by day from empty shelves, seeing only the sales before each day.",
    kind: "wide",
    fields: [
      salesField(true, PROPOSED_DAYS),
      termsFields(),
      readingOptions("sales"),
      input("from", "First day", { type: "date", required: true, hint: "Earlier sales are what Leeway learns from." }),
      input("to", "Last day", { type: "date", hint: "Empty means the end of the file." }),
      rivalFields("method", "Method", METHODS, "par", "day"),
    ],
    confirm: "Start the replay",
    done: "",
    write: (answers, key) => start("orders", "method", itemUpload(answers), key),
  });

export const replayFleet = () =>
  ask({
    title: "Replay a farm's season",
    intro: "Leeway plans shift by shift, seeing only the weather and failures up to each.",
    kind: "wide",
    fields: [seasonFields(), rivalFields("policy", "Policy", POLICIES, "repairs-first", "shift")],
    confirm: "Start the replay",
    done: "",
    write: (answers, key) => start("fleet", "policy", farmUpload(answers, true), key),
  });
