// The vessel or the job that the map, the timeline and the trips all highlight.
/** @import { SailingPlan } from "./types.js" */
import { html, nothing } from "../core/libs.js";
import { redraw } from "../ui/drawn.js";

/** @typedef {{vessel?: string, job?: string}} Choice */

const COLOURS = 6;
const DASHES = ["none", "7 4", "2 4", "10 3 2 3"];

/** @type {Choice} */
let chosen = {};

/** @param {Choice} choice */
export const isChosen = ({ vessel, job }) => (job ? job === chosen.job : !!vessel && vessel === chosen.vessel);

/** Choosing it again lets it go. @param {Choice} choice */
export function choose(choice) {
  chosen = isChosen(choice) ? {} : choice;
  redraw();
}

/** The chosen job, and the vessel that is chosen or has that job, as far as this plan has them. @param {SailingPlan} plan @returns {Choice} */
export function choiceIn({ trips, leftOut }) {
  const has = (/** @type {{job: string}} */ { job }) => job === chosen.job;
  const trip = trips.find(({ vessel, stops }) => vessel === chosen.vessel || stops.some(has));
  return { vessel: trip?.vessel, job: trip || leftOut.some(has) ? chosen.job : undefined };
}

/** @param {Choice} choice @param {unknown} face @param {string} [label] */
export const chooser = (choice, face, label) =>
  html`<button
    type="button"
    class="choice"
    aria-pressed=${isChosen(choice)}
    aria-label=${label ?? nothing}
    @click=${() => choose(choice)}
  >
    ${face}
  </button>`;

/** A vessel's colour and dashes, which stay the same from draft to draft. @param {SailingPlan} plan @param {string} vessel */
export function styleOf({ trips, idle }, vessel) {
  const at = [...trips, ...idle]
    .map((each) => each.vessel)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .indexOf(vessel);
  return `--hue: var(--vessel-${Math.max(0, at) % COLOURS}); --dashes: ${DASHES[Math.max(0, at) % DASHES.length]}`;
}

export const lineSample = html`<svg class="sample" viewBox="0 0 26 6" aria-hidden="true">
  <path d="M0 3H26"></path>
</svg>`;
