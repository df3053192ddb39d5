// One shift's plan by vessel. It is all that a printed page holds.
/** @import { Dispatched, Farm, Idle, Shift, Trip, Visit } from "../core/types.js" */
import { LIVE } from "../core/api.js";
import { clock, count, fixed, moment, number, wholeMoney } from "../core/format.js";
import { html, nothing, repeat } from "../core/libs.js";
import { linkWith } from "../core/route.js";
import { isOpen } from "../core/session.js";
import { icon } from "../ui/icons.js";
import { age, badge, bullets, button, card, empty, none, notice, reviewLine, table } from "../ui/parts.js";
import { assetTitle } from "./assets.js";
import { staysOut } from "./fleet.js";
import { reportHours, reportVisit } from "./reports.js";
import { acceptPlan, mayOverride, overridePlan, planAgain, release } from "./review.js";

const BASES = { MEASURED: "measured", FORECAST: "forecast", LATEST_READING: "by the latest reading", STALE: "unknown" };

/** @type {Record<string, string | undefined>} */
const WHEREABOUTS = {
  HELD: "Held",
  AT_SEA: "At sea",
  PORT_CALL: "Port call",
  NOT_CHARTERED: "Not on hire",
  OUT_OF_SEASON: "Not on hire",
  NO_MOTHER_VESSEL: "No mother vessel",
  WORK_NOT_READY: "Work not ready",
};
const DOUBLE_CLICK = { ms: 1000, pixels: 12 };

/** @param {Farm} farm @param {Shift} [earlier] to show instead of the latest */
export function planCard(farm, earlier) {
  const { timeZone } = farm.terms;
  const live = farm.timeline === LIVE;
  const shown = earlier?.dispatched ?? farm.latest;
  const next =
    live && farm.standing.phase !== "RETIRED"
      ? html`The next shift starts ${moment(farm.nextShift, timeZone)}, ${age(farm.nextShift)}.`
      : "";
  if (!shown)
    return card(
      "Shift plan",
      empty("vessel", "No shift has been decided yet", "The first plan appears here as soon as its shift opens."),
      { note: next, kind: "plan" },
    );
  const { dispatch, weather, basis, review, warnings, from } = shown;
  const open = isOpen(farm) && !earlier;
  const unreported = Object.keys(farm.outcomes).length === 0;
  const body = html` ${earlier ? notice("info", "This is an earlier shift.", html`<a class="button small" href=${linkWith({ shift: null })}>Show the latest</a>`) : nothing}
    ${warnings.length ? notice("bad", html`<b>Check this plan before anyone sails by it.</b>${bullets(warnings)}`) : nothing}
    ${
      basis === "STALE" && !dispatch.trips.length
        ? notice(
            "bad",
            `No recent weather was known, so nobody is sent out.${open && !review ? " A calm reading or forecast brings a new draft." : ""}`,
          )
        : html`<p class="conditions">
            ${icon("wave")}<span
              >${warnings.length ? "Planned for waves" : "Waves"} to <b>${fixed(weather.mostWaveM, 1)} m</b>, wind to
              <b>${fixed(weather.mostWindMs, 1)} m/s</b>,
              ${BASES[basis]}${weather.gap ? ", with hours missing" : ""}${live ? "" : foreseen(weather)}</span
            >
          </p>`
    }
    ${review ? reviewLine(review, timeZone) : live && !(basis === "STALE" && shown.status === "COMMITTED") ? statusLine(shown, timeZone) : nothing}
    ${repeat(
      dispatch.trips,
      ({ vessel }) => vessel,
      (trip) => tripBlock(farm, shown, trip, earlier ?? farm),
    )}
    ${dispatch.idle.map((idle) => idleBlock(farm, shown, idle, open))} ${charterNotices(shown)}
    <p class="muted footnote">${live ? html`Opened ${age(shown.openedAt)}. ` : ""}${next}</p>`;
  return card("Shift plan", body, {
    kind: "plan",
    note: html`<time datetime=${dispatch.start}>${moment(dispatch.start, timeZone)}</time> to
      ${clock(weather.end, timeZone)}${from && html`; <b>vessels leave at ${clock(from, timeZone)}</b>`}`,
    actions: [
      button("Print", () => print(), { sign: "print" }),
      open && shown.status !== "DRAFT" && unreported && Date.parse(weather.end) > Date.now()
        ? button("Plan again", () => planAgain(farm, shown))
        : nothing,
      open && mayOverride(farm, shown)
        ? button("Override", () => overridePlan(farm, shown), { sign: "edit" })
        : nothing,
      open && !review ? button("Accept", () => acceptPlan(farm, shown), { kind: "primary", sign: "check" }) : nothing,
    ],
  });
}

/** @param {Farm} farm @param {Dispatched} shown @param {Idle} idle @param {boolean} open */
export const idleBlock = (farm, shown, { vessel, vesselType, cause, reason }, open) =>
  html`<div class="vessel idle">
    <h3>
      ${icon("vessel")}${vessel}${badge(WHEREABOUTS[cause] ?? (staysOut(farm.terms, vesselType) ? "No trip" : "In harbour"), cause === "HELD" ? "warn" : "plain")}
    </h3>
    <p class="muted">
      ${reason}
      ${open && cause === "HELD" ? button("Release", () => release(farm, shown, vessel), { kind: "small", about: vessel }) : nothing}
    </p>
  </div>`;

/** @param {Dispatched} shown */
export const charterNotices = ({ dispatch: { requested, extended } }) => [
  requested.length ? notice("info", `Charter requested: ${requested.join(", ")}.`) : nothing,
  extended.length ? notice("info", `Charter extended for this shift: ${extended.join(", ")}.`) : nothing,
];

/** What a replayed shift was decided on. @param {Dispatched["weather"]} weather */
const foreseen = ({ expected }) =>
  expected
    ? `. It was planned on a forecast of ${fixed(expected.mostWaveM, 1)} m and ${fixed(expected.mostWindMs, 1)} m/s`
    : ", and known when it was planned";

/** @param {Dispatched} shown @param {string} timeZone */
export function statusLine({ status, deadline, dispatch }, timeZone) {
  const line =
    status === "DRAFT"
      ? [
          badge("Draft", "warn", "edit"),
          ` It follows new facts until it is accepted, or until ${clock(deadline ?? dispatch.start, timeZone)}.`,
        ]
      : status === "CANCELLED"
        ? [badge("Cancelled", "plain", "cross"), " Do not sail by it."]
        : [badge("Fixed", "info"), " New facts no longer change it, and nobody has reviewed it."];
  return html`<p class="status">${line}</p>`;
}

let lastClick = { time: 0, x: 0, y: 0 };

/** A report can move the page, and the second click of a pair would then land on another button. @param {MouseEvent} event */
function dropSecondClick(event) {
  const { timeStamp: time, clientX: x, clientY: y, detail: byPointer } = event;
  const again =
    time - lastClick.time < DOUBLE_CLICK.ms && Math.hypot(x - lastClick.x, y - lastClick.y) < DOUBLE_CLICK.pixels;
  if (byPointer && again) event.stopPropagation();
  else lastClick = { time, x, y };
}

/** @param {Farm} farm @param {Dispatched} shown @param {Trip} trip @param {Pick<Shift, "outcomes" | "hoursWorked">} reported */
export function tripBlock(farm, shown, trip, { outcomes, hoursWorked }) {
  const seats = farm.terms.vessels.find(({ id }) => id === trip.vesselType)?.technicians;
  /** @param {Visit} visit */
  const state = ({ job }) =>
    ({
      DONE: badge("Done", "good", "check"),
      ABORTED: badge("Aborted", "warn", "cross"),
      PLANNED: badge("Planned", "plain"),
    })[outcomes[job] ?? "PLANNED"];
  /** @param {Visit} visit */
  const reports = (visit) =>
    /** @type {const} */ ([
      ["Done", "DONE"],
      ["Aborted", "ABORTED"],
    ])
      .filter(() => isOpen(farm))
      .map(
        ([text, outcome]) =>
          html`<button
            type="button"
            class="small"
            aria-label="${text} ${visit.turbine} ${visit.task}"
            aria-pressed=${outcomes[visit.job] === outcome}
            @click=${() => outcomes[visit.job] === outcome || reportVisit(farm, shown.dispatch.start, visit, outcome)}
          >
            ${text}
          </button>`,
      );
  /** @param {Visit} visit */
  const hours = (visit) => {
    const worked = hoursWorked[visit.job];
    const text = worked
      ? `${number(worked, 1)} h of ${number(visit.hours ?? 0, 1)}`
      : `${number(visit.hours ?? 0, 1)} h`;
    return html`${text}
    ${isOpen(farm) ? button("Hours", () => reportHours(farm, shown.dispatch.start, visit, worked), { kind: "small", about: `worked on ${visit.turbine} ${visit.task}` }) : nothing}`;
  };
  // A tow's fuel is charged when it arrives.
  const cost = trip.cost ? ` · trip ${wholeMoney(trip.cost)}` : "";
  const back = Date.parse(shown.weather.end) + trip.overtimeHours * 3_600_000;
  return html`<div class="vessel" @click=${{ handleEvent: dropSecondClick, capture: true }}>
    <h3>
      ${icon("vessel")}${trip.vessel}
      <span class="muted"
        >${number(trip.hours, 1)} h ·
        ${seats ? `${trip.technicians} of ${count(seats, "seat")}` : count(trip.technicians, "technician")}${cost}</span
      >
    </h3>
    ${trip.overtimeHours > 0 ? html`<p>${badge("Overtime", "warn", "alert")} Back ${moment(back, farm.terms.timeZone)}, ${number(trip.overtimeHours, 1)} h after the shift ends</p>` : nothing}
    ${trip.aborted ? html`<p>${badge("Trip aborted", "warn", "wave")} It is paid for, and no work was done</p>` : nothing}
    <p class="muted">${trip.reason}</p>
    ${
      trip.visits.length
        ? table(
            [
              [assetTitle(farm.terms), ({ turbine }) => html`<b>${turbine}</b>`],
              ["Task", ({ task }) => task],
              ["Visit", (each) => (each.hours === null ? `${each.visit} of ${each.visits}` : hours(each))],
              ["State", state],
              ["", reports, "end"],
            ],
            trip.visits,
            ({ job }, at) => `${job} ${at}`,
          )
        : none("No visit is left on this trip.")
    }
  </div>`;
}
