// Waves and wind against the vessels' limits.
/** @import { Farm, Shift } from "../core/types.js" */
/** @import { Series } from "../ui/chart.js" */
import { LIVE } from "../core/api.js";
import { count, fixed, number } from "../core/format.js";
import { html } from "../core/libs.js";
import { chart } from "../ui/chart.js";
import { age, card } from "../ui/parts.js";
import { vesselTypesOf } from "./fleet.js";
import { overShifts } from "./shifts.js";

const LIMIT_COLOURS = ["second", "third", "muted"];

/** @param {Farm} farm @param {Shift[]} shifts */
export function weatherCards(farm, shifts) {
  const types = vesselTypesOf(farm);
  /**
   * @param {string} title
   * @param {string} unit
   * @param {"mostWaveM" | "mostWindMs"} most
   * @param {"maxWaveM" | "maxWindMs"} limit
   * @param {number | null} latest
   */
  function one(title, unit, most, limit, latest) {
    /** @type {Series[]} */
    const limits = types.map((type, at) => ({
      name: `${type.id} limit, ${type[limit]} ${unit}`,
      style: at % 2 ? "dotted" : "dashed",
      colour: LIMIT_COLOURS[at % LIMIT_COLOURS.length],
      values: shifts.map(() => type[limit]),
    }));
    const values = shifts.map(({ dispatched: { weather, basis } }) =>
      basis === "STALE" || (weather.gap && !weather[most]) ? null : weather[most],
    );
    const now =
      farm.reading && latest !== null
        ? html`Latest reading <b>${fixed(latest, 1)} ${unit}</b>, ${age(farm.reading.time)}.`
        : "No reading is at hand.";
    return card(
      title,
      chart({
        ...overShifts(farm, shifts),
        about: `${title.toLowerCase()} against the vessels' limits`,
        format: (value) => `${number(value, 1)} ${unit}`,
        height: 170,
        series: [{ name: "Highest in the shift", colour: "first", values }, ...limits],
      }),
      { note: farm.timeline === LIVE ? now : `The last ${count(shifts.length, "shift")}` },
    );
  }
  return [
    one("Waves", "m", "mostWaveM", "maxWaveM", farm.reading?.waveM ?? null),
    one("Wind", "m/s", "mostWindMs", "maxWindMs", farm.reading?.windMs ?? null),
  ];
}
