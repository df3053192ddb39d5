// The farm as it lies, with its cables, each asset's state and each vessel's route.
/** @import { Choice } from "./choice.js" */
/** @import { Box, Point, Projection } from "./projection.js" */
/** @import { AssetState } from "./states.js" */
/** @import { Board, Trip } from "./types.js" */
import { groupBy, number } from "../core/format.js";
import { html, nothing, svg } from "../core/libs.js";
import { staysOut } from "../offshore/fleet.js";
import { drawn, redraw } from "../ui/drawn.js";
import { card } from "../ui/parts.js";
import { choiceIn, choose, chooser, lineSample, styleOf } from "./choice.js";
import { course, distance, middleOf, placeOf, positionOf } from "./geography.js";
import { Labels, MOST_HEIGHT, clipped, project } from "./projection.js";
import { STATES, assetStates } from "./states.js";

const QUIET = ["running", "routine"];
const ZOOMS = [1, 2, 4];
/** About the width of a character, at the size of the labels. */
const LETTER = 6.2;

/** The square pixels of the farm that each stop needs, for all vessels' numbers to be read at once. */
const AREA_A_STOP = 900;

let zoom = 1;

/** @param {Point[]} points */
const through = (points) => points.map(({ x, y }, at) => `${at ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");

/** @param {AssetState["state"] | "substation"} state @param {number} r */
function shape(state, r) {
  if (state === "substation") return svg`<path d="M0 ${-1.6 * r}L${1.6 * r} 0L0 ${1.6 * r}L${-1.6 * r} 0Z"></path>`;
  if (state === "stopped") return svg`<path d="M${-r} ${-r}H${r}V${r}H${-r}Z"></path>`;
  if (state === "reduced") return svg`<path d="M${-1.2 * r} ${-r}H${1.2 * r}L0 ${1.2 * r}Z"></path>`;
  return svg`<circle r=${state === "open" ? r : 0.65 * r}></circle>`;
}

/** @param {Board} board @param {Projection} view @param {Map<string, AssetState>} states */
const cables = ({ farm }, { points, perKm }, states) =>
  farm.terms.layout.map(({ id, upstream }) => {
    const [from, to] = [points.get(id), points.get(upstream ?? "")];
    return perKm && from && to
      ? svg`<path class="cable ${states.get(id)?.cableDown ? "down" : ""}" d=${through([from, to])}></path>`
      : nothing;
  });

/** @param {Board} board @param {Projection} view @param {Trip} trip @param {Choice} choice */
function route({ farm, plan }, view, trip, choice) {
  const stops = trip.stops.flatMap(({ asset }) => view.points.get(placeOf(farm.terms, asset)) ?? []);
  if (!view.perKm || !stops.length) return nothing;
  const home = staysOut(farm.terms, trip.vesselType) ? view.middle : view.bases.get(trip.base);
  const ends = home ? [stops[0], stops[stops.length - 1]].map((stop) => [clipped(view, stop, home, 0)]) : [[], []];
  return svg`<path class="route ${emphasis(choice, trip)}" style=${styleOf(plan, trip.vessel)}
    d=${through([...ends[0], ...stops, ...ends[1]])} @click=${() => choose({ vessel: trip.vessel })}></path>`;
}

/** @param {Choice} choice @param {Trip} trip */
const emphasis = ({ vessel, job }, trip) => (trip.vessel === vessel ? "lit" : vessel || job ? "faint" : "");

/** One tag for each vessel at each asset, with the numbers of its stops there. @param {Board} board @param {Projection} view @param {Labels} labels @param {Choice} choice */
function stopTags({ farm, plan }, view, labels, choice) {
  const shown = plan.trips.filter(({ vessel }) => !choice.vessel || vessel === choice.vessel);
  return shown.flatMap((trip) => {
    const numbered = trip.stops.map((stop, at) => ({ ...stop, number: at + 1 }));
    return [...groupBy(numbered, ({ asset }) => placeOf(farm.terms, asset))].map(([place, stops]) => {
      const [point, text] = [view.points.get(place), stops.map((stop) => stop.number).join("·")];
      const box = point && labels.place(point, LETTER * text.length + 7, 14, "above", "anyhow");
      if (!box) return nothing;
      return svg`<g class="stop-tag ${choice.job && !stops.some(({ job }) => job === choice.job) ? "faint" : ""}" style=${styleOf(plan, trip.vessel)} transform="translate(${box.x} ${box.y})"
        @click=${() => choose({ job: stops[0].job })}>
        <title>${trip.vessel} at ${place}: stops ${stops.map((stop) => stop.number).join(", ")}</title>
        <rect x=${-box.width / 2} y="-7" width=${box.width} height="14" rx="7"></rect><text>${text}</text></g>`;
    });
  });
}

/** Each base's name stands where the way to it leaves the map. @param {Board} board @param {Projection} view @param {Labels} labels */
function baseTags({ farm }, view, labels) {
  return [...view.bases]
    .filter(([id]) => `,${farm.fleet}`.includes(`,${id}:`))
    .map(([id, point]) => {
      const edge = clipped(view, view.middle, point, 10);
      const inside = Math.hypot(edge.x - point.x, edge.y - point.y) < 1;
      const text = inside ? id : `to ${id}`;
      labels.reserve({ ...edge, width: 16, height: 16 });
      const box = labels.place(edge, LETTER * text.length + 14, 18, "below", "anyhow");
      const angle = (Math.atan2(point.y - view.middle.y, point.x - view.middle.x) * 180) / Math.PI;
      return svg`<path class="base" transform="translate(${edge.x} ${edge.y}) rotate(${inside ? -90 : angle})"
        d=${inside ? "M-5 -5H1L6 0L1 5H-5Z" : "M-6 -5L7 0L-6 5L-3 0Z"}></path>
        <text class="label busy" x=${box?.x} y=${box?.y}>${text}</text>`;
    });
}

/** Those with work are named first, and the rest where there is room for all. @param {Projection} view @param {Labels} labels @param {Map<string, AssetState>} states @param {(name: string) => number} rank */
function names(view, labels, states, rank) {
  const longest = Math.max(...[...states.keys()].map((name) => name.length));
  const roomForAll = !view.perKm || view.spacing >= LETTER * longest + 10;
  return [...view.points]
    .filter(([name]) => roomForAll || rank(name) > 0)
    .sort(([one], [other]) => rank(other) - rank(one))
    .map(([name, point]) => {
      const effort = /** @type {const} */ (["there", "near", "anyhow"])[view.perKm ? rank(name) : 2];
      const box = labels.place(point, LETTER * name.length, 11, "below", effort);
      return box ? svg`<text class="label ${rank(name) ? "busy" : ""}" x=${box.x} y=${box.y}>${name}</text>` : nothing;
    });
}

/** @param {number} perKm @param {number} room @param {"left" | "right"} side */
function scaleBar(perKm, room, side) {
  const km = [50, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1].find((each) => each * perKm <= Math.min(120, room / 4)) ?? 0.05;
  return html`<span class="scale-bar" style="width: ${km * perKm}px; ${side}: 10px">${number(km, 2)} km</span>
    <span class="north" role="img" aria-label="North is at the top">▲<b>N</b></span>`;
}

/** The map keeps its middle. @param {Event} event @param {number} to */
function zoomTo({ currentTarget }, to) {
  const pane = /** @type {HTMLElement} */ (currentTarget).closest(".chart-room")?.querySelector(".pane");
  if (!pane || !to) return;
  const [x, y] = [pane.scrollLeft + pane.clientWidth / 2, pane.scrollTop + pane.clientHeight / 2];
  const factor = to / zoom;
  zoom = to;
  redraw();
  pane.scrollTo(x * factor - pane.clientWidth / 2, y * factor - pane.clientHeight / 2);
}

/** @param {string} sign @param {string} name @param {number} step */
function zoomButton(sign, name, step) {
  const to = ZOOMS[ZOOMS.indexOf(zoom) + step];
  const click = (/** @type {Event} */ event) => zoomTo(event, to);
  return html`<button type="button" class="small" aria-label=${name} aria-disabled=${!to} @click=${click}>
    ${sign}
  </button>`;
}

/** @param {Board} board @param {number} room @param {(asset: string) => unknown} onIdle */
function picture(board, room, onIdle) {
  const { farm, plan } = board;
  const view = project(farm.terms, room, zoom);
  const stateOf = assetStates(board);
  const states = new Map([...view.points.keys()].map((name) => [name, stateOf(name)]));
  const choice = choiceIn(plan);
  const r = Math.max(3, Math.min(7, view.spacing / 5));
  // The scale keeps out of the way to the harbour.
  const side = [...view.bases.values()].some(({ x }) => x < view.middle.x) ? "right" : "left";
  /** @type {Box[]} The scale bar, the north and the zoom. */
  const corners = [
    { x: side === "left" ? 60 : view.width - 60, y: view.height - 14, width: 120, height: 28 },
    { x: 16, y: 20, width: 32, height: 40 },
    { x: view.width - 40, y: 22, width: 80, height: 44 },
  ];
  const labels = new Labels(view, r, view.perKm && zoom === 1 ? corners : []);
  const substations = farm.terms.layout.filter(({ type }) => type === "SUBSTATION").map(({ id }) => id);
  const isLit = (/** @type {string} */ name) => states.get(name)?.jobs.includes(choice.job ?? "");
  const visited = plan.trips
    .filter(({ vessel }) => !choice.vessel || vessel === choice.vessel)
    .flatMap(({ stops }) => stops.map(({ asset }) => placeOf(farm.terms, asset)));
  const rank = (/** @type {string} */ name) =>
    isLit(name) || (choice.vessel && visited.includes(name))
      ? 2
      : Number(visited.includes(name) || substations.includes(name) || !QUIET.includes(states.get(name)?.state ?? ""));
  const marks = [...view.points].map(([name, { x, y }]) => {
    const { state, about, jobs } = states.get(name) ?? stateOf(name);
    // Where an asset has several jobs, each click takes the next.
    const next = jobs[jobs.indexOf(choice.job ?? "") + 1] ?? choice.job;
    return svg`<g class="asset is-${state}" transform="translate(${x} ${y})" role="img" aria-label=${about}
      @click=${() => (jobs.length ? choose({ job: next }) : onIdle(name))}>
      <title>${about}</title>
      <circle class="reach ${isLit(name) ? "lit" : ""}" r=${Math.max(r + 4, Math.min(16, view.spacing / 2))}></circle>
      ${shape(substations.includes(name) ? "substation" : state, r)}</g>`;
  });
  const crowded =
    !choice.vessel && plan.trips.length > 1 && visited.length * AREA_A_STOP > view.spacing ** 2 * view.points.size;
  const tags = [baseTags(board, view, labels), crowded ? nothing : stopTags(board, view, labels, choice)];
  const [own, height] = view.perKm ? [zoom, Math.min(view.height, MOST_HEIGHT)] : [1, view.height];
  return html`<div class="chart-room">
      <div
        class="pane ${own > 1 ? "zoomed" : ""} ${crowded ? "crowded" : ""}"
        style="height: ${height}px"
        tabindex=${own > 1 ? 0 : nothing}
      >
        <svg width=${view.width} height=${view.height} role="group" aria-label="The farm and the routes">
          ${cables(board, view, states)} ${plan.trips.map((trip) => route(board, view, trip, choice))} ${marks}
          ${names(view, labels, states, rank)} ${tags}
        </svg>
      </div>
      ${view.perKm ? [scaleBar(view.perKm, room, side), html`<span class="zoom">${zoomButton("−", "Zoom out", -1)}${zoomButton("+", "Zoom in", 1)}</span>`] : nothing}
    </div>
    ${crowded ? html`<small>There are too many stops to number them all here. Choose a vessel${view.perKm ? ", or zoom in" : ""}.</small>` : nothing}
    ${key(
      farm.terms.turbines.map((name) => states.get(name)?.state),
      substations.length > 0,
      !!view.perKm,
      states,
    )}`;
}

/** @param {(string | undefined)[]} all the turbines' states @param {boolean} substations @param {boolean} cabled @param {Map<string, AssetState>} states */
function key(all, substations, cabled, states) {
  /** @param {AssetState["state"] | "substation"} state */
  const sign = (state) =>
    html`<svg class="sign" viewBox="-9 -9 18 18" aria-hidden="true">
      <g class="asset is-${state}">${shape(state, 5)}</g>
    </svg>`;
  const counted = /** @type {[AssetState["state"], string][]} */ (Object.entries(STATES))
    .filter(([state]) => ["stopped", "reduced", "open"].includes(state) || all.includes(state))
    .map(
      ([state, text]) => html`<span>${sign(state)}${text} <b>${all.filter((each) => each === state).length}</b></span>`,
    );
  const down = cabled && [...states.values()].some(({ cableDown }) => cableDown);
  return html`<div class="legend">
    ${counted}${substations ? html`<span>${sign("substation")}Substation</span>` : nothing}
    ${cabled && substations ? html`<span><i class="line cable"></i>Cable</span>` : nothing}
    ${down ? html`<span><i class="line cable down"></i>Cable fault</span>` : nothing}
  </div>`;
}

/** @param {Board} board @param {Trip} trip */
export function wayHome({ farm: { terms } }, { base, vesselType, stops }) {
  if (staysOut(terms, vesselType)) return "Stays in the field";
  const home = terms.bases.find(({ id }) => id === base);
  const last = stops.length ? positionOf(terms, stops[stops.length - 1].asset) : middleOf(terms);
  if (home?.position && last) return `To ${base}: ${course(last, home.position)}`;
  return home ? `To ${base}: ${distance(home.distanceKm)}` : "";
}

/** @param {Board} board @param {(asset: string) => unknown} onIdle for a click on an asset that has no work */
export function mapCard(board, onIdle) {
  const { farm, plan } = board;
  const vessels = () =>
    html`<ul class="routes">
      ${plan.trips.map(
        (trip) =>
          html`<li style=${styleOf(plan, trip.vessel)}>
            ${chooser({ vessel: trip.vessel }, [lineSample, trip.vessel])}<span class="muted"
              >${wayHome(board, trip)}</span
            >
          </li>`,
      )}
    </ul>`;
  const note = project(farm.terms, 600, 1).perKm
    ? "Stops are numbered in order. The way to a base is from the last."
    : "This farm has no coordinates, so its turbines stand in rows. Give it a layout under Manage, Change the terms.";
  return card(
    "Map",
    drawn((width) => (width ? [picture(board, width, onIdle), vessels()] : nothing)),
    { note, kind: "map" },
  );
}
