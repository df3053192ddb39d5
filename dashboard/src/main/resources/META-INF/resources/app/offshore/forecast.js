// The forecast that a live farm is planned by, and the form that sends one.
/** @import { Farm, Reading } from "../core/types.js" */
import { send } from "../core/api.js";
import { count, fixed, moment, zoneName } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { ask, sendChecked } from "../ui/dialog.js";
import { amount, select, zone } from "../ui/fields.js";
import { fileField, readAs } from "../ui/files.js";
import { card, none, table } from "../ui/parts.js";
import { route } from "./actions.js";
import { vesselTypesOf } from "./fleet.js";

/** @param {Farm} farm @param {Reading[]} hours @param {string} label */
function hoursTable(farm, hours, label) {
  const types = vesselTypesOf(farm);
  /** @param {number | null} value @param {string} unit */
  const figure = (value, unit) => (value === null ? "–" : `${fixed(value, 1)} ${unit}`);
  /** @param {Reading} hour */
  const tooRough = ({ waveM, windMs }) =>
    types.filter((type) => (waveM ?? 0) > type.maxWaveM || (windMs ?? 0) > type.maxWindMs).map(({ id }) => id);
  const firsts = types.map(({ id }) => ({ id, first: hours.find((hour) => tooRough(hour).includes(id)) }));
  const able = firsts.filter(({ first }) => !first).map(({ id }) => id);
  const spells = [
    ...firsts.flatMap(({ id, first }) =>
      first ? [`Too rough for ${id} first at ${moment(first.time, farm.terms.timeZone)}.`] : [],
    ),
    ...(able.length ? [`Within the limits of ${able.join(", ")}.`] : []),
  ];
  return html`<p>Shown until ${moment(hours[hours.length - 1].time, farm.terms.timeZone)}. ${spells.join(" ")}</p>
    <div class="limited hours" tabindex="0" role="group" aria-label=${label}>
      ${table(
        [
          ["Time", ({ time }) => moment(time, farm.terms.timeZone), "tight"],
          ["Waves", ({ waveM }) => figure(waveM, "m"), "num"],
          ["Wind", ({ windMs }) => figure(windMs, "m/s"), "num"],
          ["Too rough for", (hour) => html`<b class="rough">${tooRough(hour).join(", ")}</b>`],
        ],
        hours,
      )}
    </div>`;
}

/** @param {Farm} farm */
export function forecastCard(farm) {
  const hours = farm.forecast.filter(({ time }) => Date.parse(time) > Date.now() - 3_600_000);
  return card(
    "Forecast",
    hours.length
      ? hoursTable(farm, hours, "The forecast by the hour")
      : none(
          farm.sailingPlans
            ? "There is none. Nobody sails in an hour whose weather is unknown."
            : "There is none, so the latest reading is taken to last.",
        ),
    { note: `As the plans use it: wind at hub height, times in ${zoneName(farm.terms.timeZone)}` },
  );
}

/** @param {Farm} farm @param {HTMLFormElement} form @param {File} file */
async function preview(farm, form, file) {
  /** @type {{readings: Reading[], warnings: string[]}} */
  const { readings, warnings } = await send("POST", `${route(farm)}/weather/preview`, new FormData(form));
  const { timeZone } = farm.terms;
  /** @param {"waveM" | "windMs"} part @param {string} unit */
  function highest(part, unit) {
    const worst = readings.reduce((one, other) => ((other[part] ?? -1) > (one[part] ?? -1) ? other : one));
    const value = worst[part];
    return value === null ? "Not in the file" : `${fixed(value, 1)} ${unit}, ${moment(worst.time, timeZone)}`;
  }
  const [first, last] = [readings[0], readings[readings.length - 1]].map(({ time }) => moment(time, timeZone));
  return [
    readAs(
      `${file.name}: ${count(readings.length, "row")}, ${first} to ${last}, in ${zoneName(timeZone)}`,
      [
        ["Highest waves", highest("waveM", "m")],
        ["Highest wind", highest("windMs", "m/s")],
      ],
      warnings,
    ),
    readings.length > 1 ? hoursTable(farm, readings, "What will be taken") : nothing,
  ];
}

/** @param {Event & {target: HTMLInputElement}} event */
const readAgain = ({ target }) => target.form?.querySelector("[type=file]")?.dispatchEvent(new Event("change"));

/** @param {Farm} farm */
export const uploadWeather = (farm) =>
  ask({
    title: "Send a weather file",
    intro: "A forecast counts for a day, and replaces earlier ones for the same hours.",
    kind: "wide",
    fields: [
      html`<div class="full fields options" @change=${readAgain}>
        ${select("forecast", "It holds", [
          ["true", "A forecast"],
          ["false", "The latest readings"],
        ])}
        ${amount("windHeight", "Height of its wind (m)", { hint: "If it is not at hub height." })}
        ${zone("fileTimeZone", "Time zone of its times", {
          full: true,
          hint: `If it names none, and they are not in ${zoneName(farm.terms.timeZone)}.`,
        })}
      </div>`,
      fileField("file", "Wind and waves", {
        required: true,
        hint: "CSV, Excel, an NDBC file or a reply of Open-Meteo.",
        inspect: (form, file) => preview(farm, form, file),
      }),
    ],
    confirm: "Send",
    done: "The file is accepted.",
    async write(answers, key) {
      const target = `${route(farm)}/weather`;
      if (answers.flag("forecast")) return sendChecked("POST", target, answers.data, key);
      // A file of readings is a feed, not so many reports of a person. It has been checked in full by now.
      await send("POST", target, answers.data, key);
    },
  });
