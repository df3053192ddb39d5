// The shift's weather, hour by hour, as the plan used it.
/** @import { VesselType } from "../core/types.js" */
/** @import { Board } from "./types.js" */
import { fixed } from "../core/format.js";
import { HOUR_MS, typeOf } from "./visits.js";

/** @typedef {{from: number, until: number, waveM: number | null, windMs: number | null}} Hour Null is unknown. */

export const MEASURES = /** @type {const} */ ([
  { name: "Waves", unit: "m", part: "waveM", limit: "maxWaveM", decimals: 1 },
  { name: "Wind", unit: "m/s", part: "windMs", limit: "maxWindMs", decimals: 0 },
]);

/** So that an hour that is over a limit never reads as at it. @param {number} value @param {number} decimals */
export const roundedUp = (value, decimals) =>
  fixed(Math.ceil(value * 10 ** decimals - 1e-6) / 10 ** decimals, decimals);

/** Every clock hour that this stretch touches, cut to it. @param {Board} board @param {number} from @param {number} until @returns {Hour[]} */
export function hoursBetween({ hours }, from, until) {
  const known = new Map(hours.map((hour) => [Math.floor(Date.parse(hour.time) / HOUR_MS), hour]));
  const first = Math.floor(from / HOUR_MS);
  return Array.from({ length: Math.ceil(until / HOUR_MS) - first }, (_, at) => ({
    from: Math.max(from, (first + at) * HOUR_MS),
    until: Math.min(until, (first + at + 1) * HOUR_MS),
    waveM: known.get(first + at)?.waveM ?? null,
    windMs: known.get(first + at)?.windMs ?? null,
  }));
}

/** The types whose limits matter: those of the vessels that are on hire. @param {Board} board @returns {VesselType[]} */
export function typesIn({ farm, plan, dispatched }) {
  const idle = dispatched.dispatch.idle.filter(({ vessel }) => plan.idle.some((each) => each.vessel === vessel));
  const present = idle.filter(({ cause }) => !["NOT_CHARTERED", "OUT_OF_SEASON"].includes(cause));
  const ids = new Set([...plan.trips, ...present].map(({ vesselType }) => vesselType));
  return [...ids].flatMap((id) => typeOf(farm.terms, id) ?? []);
}
