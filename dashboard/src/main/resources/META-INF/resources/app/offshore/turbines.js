/** @import { Farm } from "../core/types.js" */
import { dateOf, percent } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { isOpen } from "../core/session.js";
import { icon } from "../ui/icons.js";
import { bullets, card } from "../ui/parts.js";
import { needsCrew } from "./assets.js";
import { reportFailure } from "./reports.js";

/** Each has a sign of its own, so that colour is never the only cue. */
const STATES = /** @type {const} */ ({
  running: ["Running", "offshore"],
  service: ["In service", "wait"],
  repair: ["In repair", "wrench"],
  stopped: ["Stopped", "stop"],
  failed: ["Failed", "alert"],
  reduced: ["Reduced", "down"],
  cut: ["Cut off", "cross"],
  towed: ["Towed away", "vessel"],
  unbuilt: ["Not commissioned", "plus"],
});

/** These are in the key only while some turbine is so. */
const RARE = ["reduced", "cut", "towed", "unbuilt"];

/** @typedef {keyof typeof STATES} State */

/** The assets that are not simply running. @param {Farm} farm */
function statesOf({ terms, latest, outcomes, backlog, waiting, work, nextShift }) {
  /** @type {Map<string, {state: State, task: string}>} */
  const states = new Map();
  const visits = latest?.dispatch.trips.flatMap((trip) => trip.visits).filter(({ job }) => !outcomes[job]) ?? [];
  const repairs = (/** @type {string} */ task) =>
    terms.tasks.some(({ id, kind }) => id === task && kind === "CORRECTIVE");
  const stops = (/** @type {{task: string}} */ { task }) =>
    terms.tasks.some(({ id, outputLoss }) => id === task && outputLoss === 1);
  /** @param {{turbine: string, task: string}[]} list @param {State} state */
  const mark = (list, state) => list.forEach(({ turbine, task }) => states.set(turbine, { state, task }));
  for (const name of terms.turbines) {
    const share = work.output[name] ?? 1;
    if (share < 1) states.set(name, { state: share ? "reduced" : "cut", task: "" });
  }
  mark(
    backlog.filter((job) => !stops(job) && work.output[job.turbine] !== 0),
    "reduced",
  );
  mark(
    visits.filter(({ task }) => !repairs(task)),
    "service",
  );
  mark(backlog.filter(stops), "stopped");
  mark(
    work.jobs.filter(({ outputLoss }) => outputLoss === 1).map(({ asset, task }) => ({ turbine: asset, task })),
    "stopped",
  );
  mark(
    visits.filter(({ task }) => repairs(task)),
    "repair",
  );
  mark(
    waiting.filter((failure) => needsCrew(terms, failure)),
    "failed",
  );
  mark(
    work.jobs.filter(({ tow }) => tow && tow !== "AT_THE_FARM").map(({ asset, task }) => ({ turbine: asset, task })),
    "towed",
  );
  const today = dateOf(latest?.dispatch.start ?? nextShift, terms.timeZone);
  mark(
    terms.layout
      .filter(({ commissioned }) => (commissioned ?? "") > today)
      .map(({ id }) => ({ turbine: id, task: "" })),
    "unbuilt",
  );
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
  /** @param {string} name */
  function describe(name) {
    const share = farm.work.output[name];
    return [
      `${name}: ${STATES[stateOf(name)][0]}`,
      states.get(name)?.task,
      share && `${percent(share, 0)} of its output`,
    ]
      .filter(Boolean)
      .join(", ");
  }
  const turbines = new Set(farm.terms.turbines);
  const others = [...states.keys()].filter((name) => !turbines.has(name));
  const cells = farm.terms.turbines.map((name, at) => {
    const [, sign] = STATES[stateOf(name)];
    const about = describe(name);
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
  const shown = (/** @type {string} */ state) =>
    !RARE.includes(state) || farm.terms.turbines.some((name) => stateOf(name) === state);
  const key = Object.entries(STATES)
    .filter(([state]) => shown(state))
    .map(
      ([state, [text, sign]]) =>
        html`<span
          ><i class="key ${state}">${icon(sign)}</i>${text}
          <b>${farm.terms.turbines.filter((name) => stateOf(name) === state).length}</b></span
        >`,
    );
  return card(
    "Turbines",
    html`<div class="turbines" @keydown=${moveFocus}>${cells}</div>
      <div class="legend">${key}</div>
      ${others.length ? bullets(others.map(describe)) : nothing}`,
    {
      note: isOpen(farm) ? "In the latest shift. Choose one to report a failure." : "In the latest shift",
    },
  );
}
