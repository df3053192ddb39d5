// The forms that describe a farm, for live operation, replays and studies.
/** @import { Farm } from "../core/types.js" */
/** @import { Answers } from "../ui/dialog.js" */
import { path, untilThere } from "../core/api.js";
import { minutesOf } from "../core/format.js";
import { link, go } from "../core/route.js";
import { FarmSettings } from "../setup/farm.js";
import { ask, sendChecked } from "../ui/dialog.js";
import { amount, input, instantOf, more, signer, tick, time, unreported, whole } from "../ui/fields.js";
import { fileField, tableOf, upload, windHeightField } from "../ui/files.js";
import { takeFleet } from "./fleet.js";
import { policyField } from "./policies.js";

/** @param {boolean} required @param {number} [seasonDays] */
export const weatherField = (required, seasonDays) =>
  fileField("weather", "Weather history", {
    required,
    multiple: true,
    hint: "Wind and waves, as CSV, Excel, NetCDF, Parquet or NDBC files. You may choose several, or a zip.",
    inspect: tableOf("weather", seasonDays),
  });

export const forecastErrorField = () =>
  amount("forecastError", "Forecast error (%)", {
    max: 100,
    hint: "A day ahead, in place of the farm's. With 0 each shift's weather is known.",
  });

/** The fields of a past season. @param {FarmSettings} settings */
export const seasonFields = (settings) => [
  settings.element,
  weatherField(true, 365),
  fileField("failures", "Failures", { hint: "Without a file they are drawn at random.", inspect: tableOf("failures") }),
  windHeightField(),
  input("from", "First day", { type: "date", required: true, hint: "Earlier weather is what Leeway learns from." }),
  whole("shifts", "Shifts", { min: 1, hint: "Empty means a year." }),
  whole("backlogDays", "Backlog reaches back (days)", {
    hint: "Earlier failures without an end are open on the first day. Empty takes all of them.",
  }),
];

/**
 * The form's files, with the settings as the farm file.
 *
 * @param {FarmSettings} settings
 * @param {Answers} answers
 * @param {boolean} needsFleet
 */
export async function farmUpload(settings, answers, needsFleet) {
  const { file, fleet } = await settings.answer();
  if (needsFleet && !fleet) throw new Error("The fleet is empty. Choose at least one vessel.");
  takeFleet(answers.data);
  const error = answers.number("forecastError");
  if (error !== null) answers.data.set("forecastError", `${error}%`);
  answers.data.set("farm", file);
  answers.data.set("fleet", fleet);
  return upload(answers.data);
}

/** Another name would register a second farm. @param {Farm} farm @param {FarmSettings} settings */
function requireSameName(farm, settings) {
  if (settings.name() !== farm.farm)
    throw new Error(`These settings describe ${settings.name()}, not ${farm.farm}. Correct the farm's name.`);
}

/**
 * Registers a farm, or changes a live one.
 *
 * @param {Farm} [farm]
 * @param {string} [fleet]
 * @param {string} [studied] the farm of the study that chose this fleet
 */
export function registerFarm(farm, fleet = farm?.fleet ?? "", studied) {
  const settings = new FarmSettings(fleet, { live: farm?.farm, studied });
  const routine = farm?.routine;
  ask({
    title: farm ? `Change ${farm.farm}` : "Register a farm",
    intro: farm
      ? "It holds for a draft and the shifts that follow. Without weather files it keeps its history. You are asked first if anything would be lost."
      : "Its shifts then follow the clock. Nobody is sent out until readings arrive.",
    kind: "wide",
    fields: [
      settings.element,
      weatherField(false),
      windHeightField(routine?.buoy?.windHeightM),
      tick(
        "sailingPlans",
        "Sailing plans: routes, times and named teams, from work orders",
        "true",
        farm?.sailingPlans ?? true,
      ),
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
      const data = await farmUpload(settings, answers, true);
      // A box without a tick sends nothing, which would leave the setting as it is.
      data.set("sailingPlans", String(answers.flag("sailingPlans")));
      if (farm) {
        requireSameName(farm, settings);
        data.set("expectedRevision", String(farm.revision));
        // A setting that is left out would stay as it is.
        if (!answers.text("buoy")) data.set("buoy", "none");
        if (!answers.text("latitude") && !answers.text("longitude")) data.set("latitude", "none");
      }
      if (answers.text("from")) data.set("from", instantOf(answers.text("from")));
      const receipt = await sendChecked("POST", "live/farms", data, key);
      const name = decodeURIComponent(receipt.sites[0].replace("farms/", ""));
      await untilThere(path`timelines/live/farms/${name}`);
      go(link("offshore", { farm: name }));
      return receipt;
    },
  });
}
