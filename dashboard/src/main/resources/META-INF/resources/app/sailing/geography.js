// Where a farm's assets and bases lie, and how far apart.
/** @import { FarmTerms, Position } from "../core/types.js" */
import { number, sum } from "../core/format.js";

const EARTH_KM = 6371;
export const KM_A_MILE = 1.852;
const POINTS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

/** @param {number} degrees */
const radians = (degrees) => (degrees * Math.PI) / 180;

/** From −180 to 180, so that a farm may lie across the date line. @param {number} degrees */
const wrapped = (degrees) => ((degrees + 540) % 360) - 180;

/** A cable is worked on at the asset that it leaves. @param {FarmTerms} terms @param {string} asset */
export const placeOf = ({ layout }, asset) =>
  layout.some(({ id }) => id === asset) || !layout.length ? asset : asset.replace(/-cable$/, "");

/** @param {FarmTerms} terms @param {string} asset */
export function positionOf(terms, asset) {
  const place = placeOf(terms, asset);
  return terms.layout.find(({ id }) => id === place)?.position ?? null;
}

/** Null for a farm without coordinates. @param {FarmTerms} terms @returns {Position | null} */
export function middleOf({ layout }) {
  const all = layout.flatMap(({ position }) => position ?? []);
  if (!all.length) return null;
  const from = all[0].longitude;
  return {
    latitude: sum(all, ({ latitude }) => latitude) / all.length,
    longitude: wrapped(from + sum(all, ({ longitude }) => wrapped(longitude - from)) / all.length),
  };
}

/** On a great circle. @param {Position} from @param {Position} to */
export function kmBetween(from, to) {
  const half = (/** @type {number} */ degrees) => Math.sin(radians(degrees) / 2) ** 2;
  const cosines = Math.cos(radians(from.latitude)) * Math.cos(radians(to.latitude));
  const chord = half(to.latitude - from.latitude) + cosines * half(to.longitude - from.longitude);
  return 2 * EARTH_KM * Math.asin(Math.sqrt(chord));
}

/** The true course at the start, in degrees. @param {Position} from @param {Position} to */
function bearing(from, to) {
  const [one, other, across] = [from.latitude, to.latitude, to.longitude - from.longitude].map(radians);
  const north = Math.cos(one) * Math.sin(other) - Math.sin(one) * Math.cos(other) * Math.cos(across);
  return ((Math.atan2(Math.sin(across) * Math.cos(other), north) * 180) / Math.PI + 360) % 360;
}

/** Kilometres to the east and to the south, true in distance and bearing from the middle. @param {Position} middle @param {Position} position */
export function projected(middle, position) {
  const [km, course] = [kmBetween(middle, position), radians(bearing(middle, position))];
  return { x: km * Math.sin(course), y: -km * Math.cos(course) };
}

/** @param {number} km */
export const distance = (km) =>
  `${number(km, km < 10 ? 1 : 0)}\u00a0km (${number(km / KM_A_MILE, km < 18 ? 1 : 0)}\u00a0nm)`;

/** Such as "215° SW, 42 km (23 nm)". @param {Position} from @param {Position} to */
export function course(from, to) {
  const degrees = bearing(from, to);
  const point = POINTS[Math.round(degrees / 45) % 8];
  return `${String(Math.round(degrees) % 360).padStart(3, "0")}° ${point}, ${distance(kmBetween(from, to))}`;
}

/** In degrees and minutes, as on a chart. @param {Position} position */
export function coordinates({ latitude, longitude }) {
  /** @param {number} degrees @param {number} digits @param {string} sides */
  function part(degrees, digits, sides) {
    const thousandths = Math.round(Math.abs(degrees) * 60_000);
    const whole = String(Math.floor(thousandths / 60_000)).padStart(digits, "0");
    return `${whole}°${((thousandths % 60_000) / 1000).toFixed(3).padStart(6, "0")}′${sides[Number(degrees < 0)]}`;
  }
  return `${part(latitude, 2, "NS")} ${part(longitude, 3, "EW")}`;
}
