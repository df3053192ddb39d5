/** @import { Farm } from "../core/types.js" */
import { html } from "../core/libs.js";
import { isOpen } from "../core/session.js";
import { icon } from "../ui/icons.js";
import { card } from "../ui/parts.js";
import { reportFailure } from "./reports.js";

/** Each has a sign of its own, so that colour is never the only cue. */
const STATES = /** @type {const} */ ({
  running: ["Running", "offshore"],
  service: ["In service", "wait"],
  repair: ["In repair", "wrench"],
  stopped: ["Stopped", "stop"],
  failed: ["Failed", "alert"],
});

/** @typedef {keyof typeof STATES} State */

/** The turbines that are not simply running. @param {Farm} farm */
function statesOf({ terms, latest, outcomes, backlog, waiting }) {
  /** @type {Map<string, {state: State, task: string}>} */
  const states = new Map();
  const visits = latest?.dispatch.trips.flatMap((trip) => trip.visits).filter(({ job }) => !outcomes[job]) ?? [];
  const repairs = (/** @type {string} */ task) =>
    terms.tasks.some(({ id, kind }) => id === task && kind === "CORRECTIVE");
  /** @param {{turbine: string, task: string}[]} list @param {State} state */
  const mark = (list, state) => list.forEach(({ turbine, task }) => states.set(turbine, { state, task }));
  mark(
    visits.filter(({ task }) => !repairs(task)),
    "service",
  );
  mark(backlog, "stopped");
  mark(
    visits.filter(({ task }) => repairs(task)),
    "repair",
  );
  mark(waiting, "failed");
  return states;
}

/** The grid is one stop for the Tab key, and the arrows move within it. @param {KeyboardEvent} event */
function moveFocus(event) {
  const cells = [.../** @type {HTMLElement} */ (event.currentTarget).querySelectorAll("button")];
  const across = cells.filter((cell) => cell.offsetTop === cells[0].offsetTop).length;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across }[event.key];
  if (!step || !cells.length) return;
  event.preventDefault();
  cells[cells.findIndex((cell) => cell === event.target) + step]?.focus();
}

/** @param {Farm} farm */
export function turbinesCard(farm) {
  const states = statesOf(farm);
  const stateOf = (/** @type {string} */ name) => states.get(name)?.state ?? "running";
  const cells = farm.terms.turbines.map((name, at) => {
    const [text, sign] = STATES[stateOf(name)];
    const about = [`${name}: ${text}`, states.get(name)?.task].filter(Boolean).join(", ");
    const face = html`${icon(sign)}<span>${name}</span>`;
    return isOpen(farm)
      ? html`<button
          class="turbine ${stateOf(name)}"
          title=${about}
          aria-label=${about}
          tabindex=${at ? -1 : 0}
          @click=${() => reportFailure(farm, name)}
        >
          ${face}
        </button>`
      : html`<span class="turbine ${stateOf(name)}" title=${about} role="img" aria-label=${about}>${face}</span>`;
  });
  const key = Object.entries(STATES).map(
    ([state, [text, sign]]) =>
      html`<span
        ><i class="key ${state}">${icon(sign)}</i>${text}
        <b>${farm.terms.turbines.filter((name) => stateOf(name) === state).length}</b></span
      >`,
  );
  return card(
    "Turbines",
    html`<div class="turbines" @keydown=${moveFocus}>${cells}</div>
      <div class="legend">${key}</div>`,
    {
      note: isOpen(farm) ? "In the latest shift. Choose one to report a failure." : "In the latest shift",
    },
  );
}
