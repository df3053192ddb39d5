// The forms that describe a farm, for live operation, replays and studies.
/** @import { Farm, FarmTerms } from "../core/types.js" */
/** @import { Answers } from "../ui/dialog.js" */
import { path, send, untilThere } from "../core/api.js";
import { count, minutesOf, zoneName } from "../core/format.js";
import { link, go } from "../core/route.js";
import { ask, sendChecked } from "../ui/dialog.js";
import { amount, input, instantOf, more, signer, time, unreported, whole } from "../ui/fields.js";
import { fileField, readAs, readingOptions, tableOf, upload } from "../ui/files.js";
import { fleetPicker, takeFleet } from "./fleet.js";
import { policyField } from "./policies.js";

/** @param {FormDataEntryValue} file @returns {Promise<{farm: FarmTerms, warnings: string[]}>} */
function readFarm(file) {
  const data = new FormData();
  data.set("farm", file);
  return send("POST", "files/farm", data);
}

/** A file with another name would register a second farm. @param {Farm} farm @param {Answers} answers */
async function requireSameName(farm, answers) {
  const { name } = (await readFarm(answers.data.get("farm") ?? "")).farm;
  if (name !== farm.farm)
    throw new Error(`This file describes ${name}, not ${farm.farm}. Choose that farm's file, or correct its name.`);
}

/** @param {string | null} fleet to start the picker from; null where no fleet is to be chosen */
export const farmField = (fleet) =>
  fileField("farm", "Farm file", {
    required: true,
    hint: "YAML with the turbines, bases, vessel types and tasks.",
    async inspect(form, file) {
      const { farm, warnings } = await readFarm(file);
      form.dataset.timeZone = farm.timeZone;
      const ids = (/** @type {{id: string}[]} */ list) => list.map(({ id }) => id).join(", ");
      return [
        readAs(
          `${file.name}: ${farm.name}, ${count(farm.turbines.length, "turbine")}`,
          [
            ["Bases", ids(farm.bases)],
            ["Vessel types", ids(farm.vessels)],
            ["Tasks", ids(farm.tasks)],
            ["Shifts", `${farm.shifts.hours} h, ${zoneName(farm.timeZone)}`],
          ],
          warnings,
        ),
        fleet !== null ? fleetPicker(farm, fleet) : "",
      ];
    },
  });

/** @param {boolean} required @param {number} [seasonDays] */
export const weatherField = (required, seasonDays) =>
  fileField("weather", "Weather history", {
    required,
    multiple: true,
    hint: "Wind and waves, as CSV, Excel or NDBC files. You may choose several.",
    inspect: tableOf("weather", seasonDays),
  });

/** The fields of a past season. */
export const seasonFields = () => [
  farmField(""),
  weatherField(true, 365),
  fileField("failures", "Failures", { hint: "Without a file they are drawn at random.", inspect: tableOf("failures") }),
  readingOptions("weather"),
  input("from", "First day", { type: "date", required: true, hint: "Earlier weather is what Leeway learns from." }),
  whole("shifts", "Shifts", { min: 1, hint: "Empty means a year." }),
];

/** @param {Answers} answers @param {boolean} needsFleet */
export function farmUpload(answers, needsFleet) {
  const fleet = takeFleet(answers.data);
  if (needsFleet && !fleet)
    throw new Error("The fleet is empty. Choose a farm file that can be read, and then at least one vessel.");
  answers.data.set("fleet", fleet);
  return upload(answers.data);
}

/** Registers a farm, or changes a live one. @param {Farm} [farm] @param {string} [fleet] */
export function registerFarm(farm, fleet = farm?.fleet ?? "") {
  const routine = farm?.routine;
  ask({
    title: farm ? `Change ${farm.farm}` : "Register a farm",
    intro: farm
      ? "It holds for a draft and the shifts that follow. Without weather files it keeps its history. You are asked first if anything would be lost."
      : "Its shifts then follow the clock. Nobody is sent out until readings arrive.",
    kind: "wide",
    fields: [
      farmField(fleet),
      weatherField(false),
      readingOptions("weather", routine?.buoy?.windHeightM),
      policyField("Policy", { value: farm?.policy }),
      farm ? "" : time("from", "The season starts"),
      whole("noticeMinutes", "Decide before the shift (minutes)", {
        value: routine ? Math.round(minutesOf(routine.notice)) : 0,
        max: 120,
      }),
      whole("staleAfterMinutes", "A reading is stale after (minutes)", {
        value: routine ? Math.ceil(minutesOf(routine.staleAfter)) : 180,
        min: 1,
      }),
      unreported("A visit", routine?.unreportedIsDone ?? true),
      more("Fetch the weather from public services", [
        input("buoy", "NDBC station", {
          value: routine?.buoy?.station,
          full: true,
          hint: "Such as 44014. Polling must be switched on for weather-service.",
        }),
        amount("latitude", "Latitude", {
          value: routine?.position?.latitude,
          min: -90,
          max: 90,
          hint: "For Open-Meteo forecasts.",
        }),
        amount("longitude", "Longitude", { value: routine?.position?.longitude, min: -180, max: 180 }),
      ]),
      signer(),
    ],
    confirm: farm ? "Change" : "Register",
    done: farm ? "The farm is changed." : "The farm is live.",
    async write(answers, key) {
      if (farm) {
        await requireSameName(farm, answers);
        answers.data.set("expectedRevision", String(farm.revision));
        // A setting that is left out would stay as it is.
        if (!answers.text("buoy")) answers.data.set("buoy", "none");
        if (!answers.text("latitude") && !answers.text("longitude")) answers.data.set("latitude", "none");
      }
      if (answers.text("from")) answers.data.set("from", instantOf(answers.text("from")));
      const receipt = await sendChecked("POST", "live/farms", farmUpload(answers, true), key);
      const name = decodeURIComponent(receipt.sites[0].replace("farms/", ""));
      await untilThere(path`timelines/live/farms/${name}`);
      go(link("offshore", { farm: name }));
      return receipt;
    },
  });
}
