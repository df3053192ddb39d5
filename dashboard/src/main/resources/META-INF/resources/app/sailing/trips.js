// Each vessel's visits and teams, the jobs that are left out and the people who stay ashore.
/** @import { Board, Trip } from "./types.js" */
/** @import { Visit } from "./visits.js" */
import { clock, count, groupBy, number, wholeMoney } from "../core/format.js";
import { html, nothing, repeat } from "../core/libs.js";
import { link } from "../core/route.js";
import { isOpen } from "../core/session.js";
import { charterNotices, idleBlock, tripBlock } from "../offshore/plan.js";
import { reportVisit } from "../offshore/reports.js";
import { hold } from "../offshore/review.js";
import { ask } from "../ui/dialog.js";
import { drawn } from "../ui/drawn.js";
import { amount, signer } from "../ui/fields.js";
import { badge, button, card, menu, none } from "../ui/parts.js";
import { endAbsence, reportAbsence, reportSick } from "./absences.js";
import { choiceIn, chooser, isChosen, lineSample, styleOf } from "./choice.js";
import { drags, takes } from "./drag.js";
import { OUT, moveJob, movePerson } from "./moves.js";
import { routineJobs } from "./states.js";
import { teamInWords, typeOf, unroutedOf, visitsOf, visitsOn } from "./visits.js";
import { report } from "./writes.js";

/** So many left-out jobs show before the rest are folded. */
const LEFT_OUT_SHOWN = 8;

/** @param {string} job @param {string} asset @param {string} task */
const jobChooser = (job, asset, task) =>
  chooser({ job }, html`<span><b>${asset}</b> ${task} <span class="muted job-number">${job}</span></span>`);

/** @param {Board} board @param {string} name */
function person(board, name) {
  const { farm, plan, open, absences } = board;
  if (!open) return html`<span class="badge plain">${name}</span>`;
  const away = absences.find(
    ({ technician, from, until }) => technician === name && from < plan.end && until > plan.start,
  );
  /** @type {[string, () => unknown][]} */
  const entries = away
    ? [["Take the absence back", () => endAbsence(away)]]
    : [
        ["Report sick", () => reportSick(farm, name)],
        ["Report away…", () => reportAbsence(farm, name)],
      ];
  if (plan.trips.length) entries.push(["Move…", () => movePerson(board, name)]);
  return html`<span class="person" draggable="true" @dragstart=${drags({ technician: name })}
    >${menu(name, entries, away && "alert")}</span
  >`;
}

/** @param {Board} board @param {string[]} names */
const people = (board, names) =>
  html`<div class="people">
    ${repeat(
      names,
      (name) => name,
      (name) => person(board, name),
    )}
  </div>`;

/** @param {Board} board @param {Visit} visit */
function reportPart({ farm, dispatched, hoursWorked }, { drop: { job, asset, hours, hoursLeft } }) {
  const needed = hours + hoursLeft;
  ask({
    title: `Report ${job} at ${asset} as partly done`,
    intro: `${number(hours, 2)} h were planned, of the ${number(needed, 2)} h that it needed. The rest stays open for a later shift.`,
    fields: [
      amount("hours", "Hours worked", { value: hoursWorked[job], required: true, max: 48 }),
      amount("hoursLeft", "Hours still to do", { hint: `Empty means ${number(needed, 2)} less those worked.` }),
      signer(),
    ],
    confirm: "Report",
    done: "The progress is reported.",
    async write(answers, key) {
      const spent = answers.number("hours") ?? 0;
      if (!answers.text("hoursLeft") && spent >= needed)
        throw new Error("That is all the time that it needed. Give the hours still to do, or report it as done.");
      const worked = { hours: spent, hoursLeft: answers.number("hoursLeft") ?? needed - spent };
      return report(farm, "visit", { shift: dispatched.dispatch.start, job, outcome: "DONE", ...worked }, key);
    },
  });
}

/** @param {Board} board @param {Visit} visit */
function outcomeOf({ outcomes, hoursWorked, orders }, { drop: { job, hours, hoursLeft } }) {
  if (outcomes[job] !== "DONE") return outcomes[job] ? badge("Aborted", "warn", "cross") : nothing;
  const left = orders.find(({ order }) => order.id === job)?.order.hours;
  const worked = hoursWorked[job];
  if (!left || (!worked && hoursLeft)) return badge("Done", "good", "check");
  return badge(`Partly done: ${number(worked ?? hours, 2)} h worked, ${number(left, 2)} h left`, "info", "wait");
}

/** Nothing can be reported of a draft, so that no slip fixes it. @param {Board} board @param {Visit} visit */
function visitActions(board, visit) {
  const { farm, dispatched, outcomes, open } = board;
  const { job, asset } = visit.drop;
  const say = (/** @type {"DONE" | "ABORTED"} */ outcome) => () =>
    reportVisit(farm, dispatched.dispatch.start, { job, turbine: asset }, outcome);
  return [
    open && !outcomes[job] ? button("Move", () => moveJob(board, job), { kind: "small", about: job }) : nothing,
    isOpen(farm) && dispatched.status === "COMMITTED"
      ? menu("Report", [
          ["Done", say("DONE")],
          ["Partly done…", () => reportPart(board, visit)],
          ["Aborted", say("ABORTED")],
        ])
      : nothing,
  ];
}

/** @param {Board} board @param {Visit} visit */
function visitRow(board, visit) {
  const { trip, drop, pickUp } = visit;
  const { job, asset, task, hours, hoursLeft, names } = drop;
  const { timeZone } = board.farm.terms;
  /** @param {typeof drop} stop @param {string} text */
  const stopOf = (stop, text) =>
    html`<span><i class="stop-number">${trip.stops.indexOf(stop) + 1}</i>${text} ${clock(stop.time, timeZone)}</span>`;
  const joins = takes("technician", (name) => movePerson(board, name, job), names);
  return html`<li
    class=${isChosen({ job }) ? "lit" : ""}
    aria-label=${job}
    draggable=${board.open && !board.outcomes[job]}
    @dragstart=${drags({ job })}
    @dragover=${joins}
    @drop=${joins}
  >
    <div class="what">${jobChooser(job, asset, task)} ${outcomeOf(board, visit)}</div>
    <div class="actions">${visitActions(board, visit)}</div>
    <p class="when">
      ${stopOf(drop, "Drop")}${stopOf(pickUp, "Pick up")}
      <span>${number(hours, 2)} h${hoursLeft ? ` of ${number(hours + hoursLeft, 2)}` : ""}</span>
    </p>
    ${names.length ? people(board, names) : html`<p class="people muted">${teamInWords(drop)}</p>`}
  </li>`;
}

/** @param {Board} board @param {string} vessel @param {string[]} own its jobs */
const landsOn = (board, vessel, own) => takes("job", (job) => moveJob(board, job, vessel), own);

/** @param {Board} board @param {Trip} trip */
function routedBlock(board, trip) {
  const { farm, plan, dispatched, earlier, open } = board;
  const { vessel, depart, back, technicians, km, cost } = trip;
  const { timeZone } = farm.terms;
  const seats = typeOf(farm.terms, trip.vesselType)?.technicians ?? technicians;
  const lands = landsOn(
    board,
    vessel,
    trip.stops.map(({ job }) => job),
  );
  const sheet = link("offshore/manifests", {
    farm: farm.farm,
    vessel,
    shift: earlier ? dispatched.dispatch.start : null,
  });
  return html`<div
    class="vessel routed ${choiceIn(plan).vessel === vessel ? "lit" : ""}"
    role="group"
    aria-label=${vessel}
    style=${styleOf(plan, vessel)}
    @dragover=${lands}
    @drop=${lands}
  >
    <header>
      <h3>${chooser({ vessel }, [lineSample, vessel])}</h3>
      <div class="actions">
        <a class="button small" href=${sheet} aria-label="Manifest of ${vessel}">Manifest</a>
        ${open ? button("Hold", () => hold(farm, dispatched, vessel), { kind: "small", about: vessel }) : nothing}
      </div>
    </header>
    <p>
      <b>Leaves ${clock(depart, timeZone)}, back ${clock(back, timeZone)}</b>
      <span class="muted">· ${technicians} of ${count(seats, "seat")} · ${number(km)} km · ${wholeMoney(cost)}</span>
    </p>
    <ol class="visits">
      ${repeat(
        visitsOn(trip),
        ({ drop }) => drop.job,
        (visit) => visitRow(board, visit),
      )}
    </ol>
  </div>`;
}

/** @param {Board} board */
export function tripsCard(board) {
  const { farm, plan, dispatched, open } = board;
  const idle = dispatched.dispatch.idle.map((each) => {
    const isRouted = plan.idle.some(({ vessel }) => vessel === each.vessel);
    const lands = landsOn(board, each.vessel, []);
    const block = idleBlock(farm, dispatched, each, open);
    return isRouted ? html`<div @dragover=${lands} @drop=${lands}>${block}</div>` : block;
  });
  const routed = () =>
    repeat(
      plan.trips,
      ({ vessel }) => vessel,
      (trip) => routedBlock(board, trip),
    );
  const putOff = dispatched.dispatch.requested.map((vessel) =>
    open
      ? html`<div>
          ${button("Do not request", () => hold(farm, dispatched, vessel), { kind: "small", about: vessel })} ${vessel}
          in this shift
        </div>`
      : nothing,
  );
  return card(
    "Trips",
    [
      plan.trips.length ? drawn(routed) : nothing,
      unroutedOf(board).map((trip) => tripBlock(farm, dispatched, trip, board)),
      idle,
      charterNotices(dispatched),
      putOff,
    ],
    {
      kind: "plan",
      note:
        open && board.crew.length && plan.trips.length ? "Choose a name to report someone sick, or to move them." : "",
    },
  );
}

/** @param {Board} board */
export function leftOutCard(board) {
  const { plan, open } = board;
  const routine = routineJobs(board);
  const jobs = plan.leftOut.toSorted((one, other) => Number(other.stuck) - Number(one.stuck));
  const shown = jobs.filter(({ job, stuck }, at) => !routine.has(job) || (stuck && at === 0)).slice(0, LEFT_OUT_SHOWN);
  /** @param {typeof jobs} some */
  const list = (some) =>
    html`<ul class="entries left-out-jobs">
      ${repeat(
        some,
        ({ job }) => job,
        ({ job, asset, task, reason, stuck }) =>
          html`<li draggable=${open} @dragstart=${drags({ job })}>
            <div>
              ${jobChooser(job, asset, task)} ${stuck ? badge("Cannot be done", "bad", "alert") : nothing}<small
                >${reason}</small
              >
            </div>
            ${open ? button("Move in", () => moveJob(board, job), { kind: "small", about: job }) : nothing}
          </li>`,
      )}
    </ul>`;
  const rest = jobs.filter((each) => !shown.includes(each));
  const fold = rest.every(({ job }) => routine.has(job))
    ? `${count(rest.length, "service")} from the calendar`
    : `${rest.length} more`;
  const body = () => [
    list(shown),
    rest.length
      ? html`<details class="more">
          <summary>${fold}</summary>
          ${list(rest)}
        </details>`
      : nothing,
  ];
  const lands = takes(
    "job",
    (job) => moveJob(board, job, OUT),
    jobs.map(({ job }) => job),
  );
  const nothingLeft = visitsOf(plan).length ? "Every open job is in the plan." : "No job is open.";
  return html`<div class="contents" @dragover=${lands} @drop=${lands}>
    ${card("Left out", jobs.length ? drawn(body) : none(nothingLeft), { note: jobs.length ? count(jobs.length, "open job") : "" })}
  </div>`;
}

/** @param {Board} board */
export function ashoreCard(board) {
  const { plan, crew, farm } = board;
  const sorted = plan.ashore.toSorted((one, other) => Number(other.spare) - Number(one.spare));
  const groups = [...groupBy(sorted, ({ reason }) => reason)].map(
    ([reason, all]) =>
      html`<li>
        <div>
          ${people(
            board,
            all.map(({ name }) => name),
          )}<small>${reason}</small>
        </div>
      </li>`,
  );
  const lands = takes(
    "technician",
    (name) => movePerson(board, name, OUT),
    sorted.map(({ name }) => name),
  );
  const unnamed = html`<p class="none muted">
    <span
      >Teams have no names until there is a <a href=${link("offshore/crew", { farm: farm.farm })}>crew list</a>.</span
    >
  </p>`;
  const body = groups.length
    ? html`<ul class="entries">
        ${groups}
      </ul>`
    : crew.length
      ? none("Everybody sails.")
      : unnamed;
  const spare = sorted.filter((each) => each.spare).length;
  return html`<div class="contents" @dragover=${lands} @drop=${lands}>
    ${card("Ashore", body, { note: groups.length ? `${count(sorted.length, "technician")}, of whom ${spare || "none"} could sail` : "" })}
  </div>`;
}
