// What each master takes to sea: one page a vessel.
/** @import { Dispatched, Screen } from "../core/types.js" */
/** @import { Board, Stop, Trip } from "./types.js" */
import { calendar, clock, count, dated, fixed, number, zoneName } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link, linkWith } from "../core/route.js";
import { bullets, button, empty, facts, heading, tabRow, table } from "../ui/parts.js";
import { followsFarm, loadBoard } from "./board.js";
import { coordinates, distance, positionOf } from "./geography.js";
import { MEASURES, hoursBetween, roundedUp } from "./hours.js";
import { wayHome } from "./map.js";
import { teamInWords, typeOf, unroutedOf } from "./visits.js";

const ALL = "All vessels";
/** The height that both A4 and Letter have between their margins, in pixels. */
const PAGE_HEIGHT = 950;
const LARGEST_TYPE = 13;

/** Sets each manifest in the largest type with which it fits its page. */
function fitPages() {
  for (const sheet of document.querySelectorAll(".manifest")) {
    if (!(sheet instanceof HTMLElement)) continue;
    sheet.classList.add("on-paper");
    for (let size = LARGEST_TYPE; size > 1; size *= 0.96) {
      sheet.style.setProperty("--type", `${size}px`);
      if (sheet.offsetHeight <= PAGE_HEIGHT) break;
    }
  }
}
addEventListener("beforeprint", fitPages);
addEventListener("afterprint", () =>
  document.querySelectorAll(".on-paper").forEach((sheet) => sheet.classList.remove("on-paper")),
);

/** @param {Board} board */
function standing({ dispatched: { status, review }, farm }) {
  if (status === "CANCELLED") return "Cancelled: do not sail";
  if (status === "DRAFT") return "Draft: may still change";
  return review
    ? `${review.overridden ? "Overridden" : "Accepted"} by ${review.by}, ${dated(review.time, farm.terms.timeZone)}`
    : "Fixed, not reviewed";
}

/** @param {Board} board @param {Trip} trip */
function people({ crew, farm }, { names, technicians, vesselType }) {
  const seats = typeOf(farm.terms, vesselType)?.technicians ?? technicians;
  const skillsOf = (/** @type {string} */ name) => crew.find((each) => each.name === name)?.skills.join(", ");
  const listed = names.length
    ? names.map((name) => html`<li><b>${name}</b> <span>${skillsOf(name)}</span></li>`)
    : Array.from({ length: technicians }, () => html`<li class="blank" aria-label="Not named"></li>`);
  return html`<h3>
      Persons on board: ${technicians} <span>technicians in ${seats} seats, besides the vessel's crew</span>
    </h3>
    <ol class="aboard">
      ${listed}
    </ol>`;
}

/** @param {Board} board @param {Trip} trip */
function stopsTable({ farm: { terms }, outcomes }, trip) {
  const placed = trip.stops.some(({ asset }) => positionOf(terms, asset));

  let aboard = trip.technicians;
  /** @param {Stop} stop @param {number} at */
  function line(stop, at) {
    const { time, asset, job, task, action, technicians, hours, hoursLeft } = stop;
    const position = positionOf(terms, asset);

    aboard += action === "DROP" ? -technicians : technicians;
    const work = `, ${number(hours, 2)} h${hoursLeft ? ` of ${number(hours + hoursLeft, 2)}` : ""}`;
    return html`<tr>
      <td class="tight">${at + 1}</td>
      <td class="tight"><b>${clock(time, terms.timeZone)}</b></td>
      <td class="tight">${action === "DROP" ? "Drop" : "Pick up"}</td>
      <td class="tight"><b>${asset}</b></td>
      ${placed ? html`<td class="tight position">${position && coordinates(position)}</td>` : nothing}
      <td class="job">
        ${job}${action === "DROP" ? `: ${task}${work}` : ""}${action === "DROP" && outcomes[job] === "ABORTED" ? " (aborted)" : ""}
      </td>
      <td class="team">${teamInWords(stop)}</td>
      <td class="num" data-title="Then on board">${aboard}</td>
    </tr>`;
  }
  const titles = ["Stop", "Time", "Action", "At", ...(placed ? ["Position"] : []), "Job", "Team"];
  return html`<table class="stops">
    <thead>
      <tr>
        ${titles.map((title) => html`<th scope="col">${title}</th>`)}
        <th scope="col" class="tight">Aboard</th>
      </tr>
    </thead>
    <tbody>
      ${trip.stops.map(line)}
    </tbody>
  </table>`;
}

/** @param {Board} board @param {Trip} trip */
function weather(board, { vessel, vesselType, depart, back }) {
  const { terms } = board.farm;
  const type = typeOf(terms, vesselType);
  const at = (/** @type {string | number} */ time) => clock(time, terms.timeZone);
  const { mostWaveM, mostWindMs } = board.dispatched.weather;
  const windows = board.plan.windows.filter((each) => each.vessel === vessel);
  /** @param {{maxWaveM: number, maxWindMs: number}} limits */
  const upTo = ({ maxWaveM, maxWindMs }) => `waves to ${maxWaveM} m, wind to ${maxWindMs} m/s`;
  const hours = hoursBetween(board, Date.parse(depart), Date.parse(back)).map((hour) => {
    const figures = MEASURES.map(({ part, limit, unit, decimals }) => {
      const value = hour[part];
      const over = value === null || value > (type?.[limit] ?? Infinity);
      return html`<span class=${over ? "over" : ""}
        >${value === null ? "?" : roundedUp(value, decimals)}&nbsp;${unit}</span
      >`;
    });
    return html`<li><b>${at(hour.from)}</b>${figures}</li>`;
  });
  return html`<h3>Weather</h3>
    <p>
      ${type && `Limits: ${upTo(type)}${type.transit ? `; on passage ${upTo(type.transit)}` : ""}.`} Window:
      ${windows.map(({ from, until }) => `${at(from)} to ${at(until)}`).join(" and ") || "none"}.
    </p>
    ${
      board.hours.length
        ? html`<ol class="by-hour">
            ${hours}
          </ol>`
        : html`<p>Planned for waves to ${fixed(mostWaveM, 1)} m and wind to ${fixed(mostWindMs, 1)} m/s.</p>`
    }`;
}

/** @param {Board} board @param {string} title @param {unknown} body */
function page(board, title, body) {
  const { farm, plan, dispatched } = board;
  const { timeZone } = farm.terms;
  // A master has no use for what is wrong with a job that is on no trip.
  const aboutTrips = plan.warnings.filter((text) => !plan.leftOut.some(({ job }) => text.startsWith(`${job} at `)));
  const warnings = [...new Set([...dispatched.warnings, ...aboutTrips])];
  const date = calendar(plan.start, { dateStyle: "full", timeZone });
  return html`<article class="manifest" aria-label=${title}>
    <header>
      <div>
        <h2>${title}</h2>
        <p>${farm.farm} · shift of ${date}, ${clock(plan.start, timeZone)} (${zoneName(timeZone)})</p>
      </div>
      <b class="stamp">${standing(board)}</b>
    </header>
    ${warnings.length ? html`<div class="cautions"><b>Warnings</b>${bullets(warnings)}</div>` : nothing} ${body}
    <footer>
      As it stood on ${dated(Date.now(), timeZone)}. A plan is advice: the master decides whether to sail.
    </footer>
  </article>`;
}

/** @param {Board} board @param {Trip} trip */
function manifest(board, trip) {
  const { timeZone } = board.farm.terms;
  const figures = facts([
    ["Departs", html`<b>${clock(trip.depart, timeZone)}</b>`],
    ["Returns", html`<b>${clock(trip.back, timeZone)}</b>`],
    ["Sails", distance(trip.km)],
    ["From the last stop", wayHome(board, trip)],
  ]);
  return page(board, trip.vessel, [
    figures,
    people(board, trip),
    html`<h3>Stops</h3>`,
    stopsTable(board, trip),
    weather(board, trip),
  ]);
}

/** A jack-up or a tug has visits, but no times or names. @param {Board} board @param {Dispatched["dispatch"]["trips"][number]} trip */
function visitList(board, { vessel, technicians, visits, reason }) {
  const { terms } = board.farm;
  const where = (/** @type {string} */ asset) => {
    const position = positionOf(terms, asset);
    return position ? coordinates(position) : "";
  };
  const rows = table(
    [
      ["At", ({ turbine }) => html`<b>${turbine}</b>`],
      ["Position", ({ turbine }) => where(turbine)],
      ["Job", ({ job, task, hours }) => `${job}: ${task}${hours ? `, ${number(hours, 2)} h` : ""}`],
    ],
    visits,
  );
  return page(
    board,
    vessel,
    html`<p>${count(technicians, "technician")}. ${reason}</p>
      <h3>Visits</h3>
      ${rows}`,
  );
}

/** Those of all vessels, or of one. @param {Board} board @param {string | null} [only] */
export function manifests(board, only) {
  const wanted = (/** @type {{vessel: string}} */ { vessel }) => !only || vessel === only;
  return [
    ...board.plan.trips.filter(wanted).map((trip) => manifest(board, trip)),
    ...unroutedOf(board)
      .filter(wanted)
      .map((trip) => visitList(board, trip)),
  ];
}

/** @type {Screen} */
export const manifestsScreen = {
  follows: followsFarm,

  async load(query) {
    const { farm, board } = await loadBoard(query);
    const only = query.get("vessel");
    const sheets = board ? manifests(board, only) : [];
    const back = link("offshore", { farm: farm.farm, shift: query.get("shift") });
    const vessels = (board ? [...board.plan.trips, ...unroutedOf(board)] : []).map(({ vessel }) => [
      vessel,
      linkWith({ vessel }),
    ]);
    return {
      title: `Manifests of ${farm.farm}`,
      live: true,
      timeZone: farm.terms.timeZone,
      content: html`<div class="manifests">
        ${heading(
          html`<a class="crumb" href=${back}>${farm.farm}</a> Manifests`,
          "One page for each vessel",
          sheets.length ? button("Print", () => print(), { kind: "primary", sign: "print" }) : nothing,
        )}
        ${tabRow("Vessels", [[ALL, linkWith({ vessel: null })], ...vessels], only ?? ALL)}
        ${sheets.length ? sheets : empty("vessel", `${only ?? "No vessel"} ${only ? "does not sail" : "sails"} in this shift`, "Its plan says why.")}
      </div>`,
    };
  },
};
