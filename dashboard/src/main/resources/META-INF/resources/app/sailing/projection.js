// Fits a farm into a box of pixels, and finds room for labels in it.
/** @import { FarmTerms } from "../core/types.js" */
import { middleOf, projected } from "./geography.js";

/** @typedef {{x: number, y: number}} Point */
/** @typedef {Point & {width: number, height: number}} Box Its point is its middle. */
/**
 * @typedef {object} Projection
 * @property {number} width
 * @property {number} height
 * @property {Map<string, Point>} points of the turbines and substations
 * @property {Map<string, Point>} bases those that have a position, mostly far outside the box
 * @property {Point} middle
 * @property {number} spacing between neighbours, as a rule
 * @property {number | null} perKm null where the assets stand in rows, for want of coordinates
 */

const MARGIN = 44;
const LEAST_HEIGHT = 240;
export const MOST_HEIGHT = 560;
const CELL = { least: 46, most: 96 };

/** @param {Point[]} points */
function spacingOf(points) {
  const nearest = points
    .map((one) => Math.min(...points.map((other) => Math.hypot(one.x - other.x, one.y - other.y) || Infinity)))
    .sort((a, b) => a - b);
  return Math.min(CELL.most, nearest[Math.floor(nearest.length / 2)]);
}

/** @param {string[]} names @param {number} width @returns {Projection} */
function inRows(names, width) {
  const across = Math.max(1, Math.min(Math.floor(width / CELL.least), Math.ceil(Math.sqrt(1.6 * names.length))));
  const spacing = Math.min(CELL.most, width / across);
  const [left, row] = [(width - spacing * (across - 1)) / 2, Math.min(spacing, 54)];
  const height = row * Math.ceil(names.length / across) + 16;
  const points = new Map(
    names.map((name, at) => [
      name,
      { x: left + spacing * (at % across), y: 8 + row * (0.5 + Math.floor(at / across)) },
    ]),
  );
  return { width, height, points, bases: new Map(), middle: { x: width / 2, y: height / 2 }, spacing, perKm: null };
}

/** @param {FarmTerms} terms @param {number} room its width without zoom @param {number} zoom @returns {Projection} */
export function project(terms, room, zoom) {
  const centre = middleOf(terms);
  const placed = terms.layout.flatMap(({ id, position }) =>
    centre && position ? [{ id, ...projected(centre, position) }] : [],
  );
  if (!centre || placed.length < terms.layout.length)
    return inRows(terms.layout.length ? terms.layout.map(({ id }) => id) : terms.turbines, room);
  const [xs, ys] = [placed.map(({ x }) => x), placed.map(({ y }) => y)];
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  // A single asset, or a single row, still needs a scale.
  const [wide, high] = [Math.max(0.5, right - left), Math.max(0.5, bottom - top)];
  const margin = Math.min(MARGIN, room / 11);
  const fit = Math.min((room - 2 * margin) / wide, (MOST_HEIGHT - 2 * MARGIN) / high);
  const [width, height] = [room * zoom, Math.max(LEAST_HEIGHT, fit * high + 2 * MARGIN) * zoom];
  const perKm = fit * zoom;
  const at = (/** @type {Point} */ { x, y }) => ({
    x: width / 2 + perKm * (x - (left + right) / 2),
    y: height / 2 + perKm * (y - (top + bottom) / 2),
  });
  const points = new Map(placed.map((each) => [each.id, at(each)]));
  const bases = new Map(
    terms.bases.flatMap(({ id, position }) => (position ? [[id, at(projected(centre, position))]] : [])),
  );
  return { width, height, points, bases, middle: at({ x: 0, y: 0 }), spacing: spacingOf([...points.values()]), perKm };
}

/** Where a line leaves the box, or its end if that is inside. @param {Projection} box @param {Point} from @param {Point} to @param {number} inset */
export function clipped({ width, height }, from, to, inset) {
  /** @param {number} start @param {number} end @param {number} size */
  const share = (start, end, size) =>
    end < inset ? (inset - start) / (end - start) : end > size - inset ? (size - inset - start) / (end - start) : 1;
  const part = Math.max(0, Math.min(share(from.x, to.x, width), share(from.y, to.y, height)));
  return { x: from.x + part * (to.x - from.x), y: from.y + part * (to.y - from.y) };
}

/** Puts each label beside its point, where it covers least of what is there already. */
export class Labels {
  /** @type {Box[]} */
  #taken;

  /** @param {Projection} projection @param {number} radius of the assets' marks @param {Box[]} reserved */
  constructor(projection, radius, reserved) {
    this.projection = projection;
    this.radius = radius;
    const marks = [...projection.points.values()].map((point) => ({ ...point, width: 2 * radius, height: 2 * radius }));
    this.#taken = [...reserved, ...marks];
  }

  /** @param {Box} box */
  #covered(box) {
    /** @param {number} apart @param {number} one @param {number} other */
    const overlap = (apart, one, other) => Math.max(0, Math.min(one, other, (one + other) / 2 - Math.abs(apart)));
    return this.#taken.reduce(
      (area, { x, y, width, height }) =>
        area + overlap(x - box.x, width, box.width) * overlap(y - box.y, height, box.height),
      0,
    );
  }

  /** @param {Box} box */
  reserve(box) {
    this.#taken.push(box);
  }

  /**
   * @param {Point} point
   * @param {number} width
   * @param {number} height
   * @param {"above" | "below"} side to try first
   * @param {"there" | "near" | "anyhow"} effort only on that side, on any side with room, or also without room
   */
  place(point, width, height, side, effort) {
    const needed = effort === "anyhow";
    const [dx, dy] = [this.radius + 2 + width / 2, (this.radius + 1.5 + height / 2) * (side === "above" ? -1 : 1)];
    const within = (/** @type {number} */ at, /** @type {number} */ size, /** @type {number} */ room) =>
      Math.max(size / 2 + 1, Math.min(room - size / 2 - 1, at));
    const near = effort === "there" ? [0, dy] : [0, dy, dx, 0, -dx, 0, 0, -dy];
    const offsets = needed ? [...near, dx, dy, -dx, dy, dx, -dy, -dx, -dy] : near;
    /** @type {(Box & {covered: number}) | null} */
    let best = null;
    for (let at = 0; at < offsets.length && best?.covered !== 0; at += 2) {
      const x = within(point.x + offsets[at], width, this.projection.width);
      const y = within(point.y + offsets[at + 1], height, this.projection.height);
      const covered = this.#covered({ x, y, width, height });
      if (!best || covered < best.covered) best = { x, y, width, height, covered };
    }
    if (!best || (best.covered > 0 && !needed)) return null;
    this.#taken.push(best);
    return best;
  }
}
