// What each vessel did in the last shifts.
/** @import { Farm, Shift } from "../core/types.js" */
/** @import { IconName } from "../ui/icons.js" */
import { calendar, count, moment, number } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { linkWith } from "../core/route.js";
import { icon } from "../ui/icons.js";
import { card } from "../ui/parts.js";

const TIMELINE_SHIFTS = 28;
const ON_A_PHONE = 6;
const ABORTED = /** @type {const} */ (["failed", "wave"]);
/** @type {Record<string, [kind: string, sign: IconName] | undefined>} */
const IDLE = {
  WEATHER: ["weather", "wave"],
  NO_WEATHER_DATA: ["unknown", "alert"],
  OUT_OF_SERVICE: ["absent", "cross"],
  NO_TECHNICIANS: ["absent", "cross"],
  CALLED_OFF: ["absent", "cross"],
  HELD: ["absent", "cross"],
  AT_SEA: ["absent", "vessel"],
  MISSED: ["unknown", "alert"],
  PORT_CALL: ["absent", "vessel"],
  NO_MOTHER_VESSEL: ["absent", "cross"],
  WORK_NOT_READY: ["idle", "wait"],
};

/** @param {Farm} farm @param {Shift[]} all @param {Shift} [earlier] the one whose plan is on show */
export function timelineCard(farm, all, earlier) {
  const { timeZone } = farm.terms;
  const shifts = all.slice(-TIMELINE_SHIFTS).map(({ dispatched }) => dispatched.dispatch);
  if (!shifts.length) return nothing;
  const vessels = [
    ...new Set(shifts.flatMap(({ trips, idle }) => [...trips, ...idle].map(({ vessel }) => vessel))),
  ].sort();
  const shown = earlier?.dispatched.dispatch.start ?? shifts.at(-1)?.start;
  const dates = shifts.map(({ start }) => calendar(start, { day: "numeric", month: "short", timeZone }));
  const blanks = Array.from({ length: TIMELINE_SHIFTS - shifts.length }, () => html`<td class="spare"></td>`);
  const spare = shifts.slice(0, -ON_A_PHONE).map(({ start }) => start);

  /** @param {string} vessel @param {(typeof shifts)[number]} shift @param {boolean} tabStop */
  function cell(vessel, { start, trips, idle }, tabStop) {
    const trip = trips.find((each) => each.vessel === vessel);
    const stay = idle.find((each) => each.vessel === vessel);
    const [kind, sign] = trip?.aborted ? ABORTED : (IDLE[stay?.cause ?? ""] ?? [trip ? "sailed" : "idle"]);
    const what = trip
      ? `${count(trip.visits.length, "visit")} in ${number(trip.hours, 1)} h${trip.aborted ? ", aborted" : ""}`
      : (stay?.reason ?? "Not in the fleet");
    const about = `${vessel}, ${moment(start, timeZone)}: ${what}`;
    return html`<td class="${start === shown ? "shown" : ""} ${spare.includes(start) ? "spare" : ""}">
      <a
        class="slot ${kind}"
        href=${linkWith({ view: null, shift: start === shifts.at(-1)?.start ? null : start })}
        title=${about}
        aria-label=${about}
        tabindex=${tabStop ? 0 : -1}
        >${sign ? icon(sign) : (trip?.visits.length ?? "·")}</a
      >
    </td>`;
  }

  const days = [...new Set(dates)].map((date) => ({ date, width: dates.filter((each) => each === date).length }));
  return card(
    "Vessel timeline",
    html`<div class="scroll">
        <table class="timeline">
          <thead>
            <tr>
              <td></td>
              ${days.map(({ date, width }) => html`<th scope="colgroup" colspan=${width}>${width > 1 ? date : parseInt(date)}</th>`)}${blanks}
            </tr>
          </thead>
          <tbody>
            ${vessels.map(
              (vessel, row) =>
                html`<tr>
                  <th scope="row">${vessel}</th>
                  ${shifts.map((shift) => cell(vessel, shift, row === 0))}${blanks}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
      <div class="legend">
        <span><i class="key sailed">3</i>Sailed, with its visits</span>
        <span><i class="key weather">${icon("wave")}</i>Too rough</span>
        ${shifts.some(({ trips }) => trips.some(({ aborted }) => aborted)) ? html`<span><i class="key failed">${icon("wave")}</i>Sailed, and aborted</span>` : nothing}
        <span><i class="key unknown">${icon("alert")}</i>Weather unknown, or shift missed</span>
        <span><i class="key absent">${icon("cross")}</i>Unavailable, held, called off or in port</span>
        ${shifts.some(({ idle }) => idle.some(({ cause }) => cause === "WORK_NOT_READY")) ? html`<span><i class="key idle">${icon("wait")}</i>Work not ready</span>` : nothing}
        <span><i class="key idle">·</i>Not needed or off duty</span>
      </div>`,
    {
      note:
        shifts.length === 1
          ? "The first shift"
          : `The last ${count(shifts.length, "shift")}. Choose one to see its plan.`,
    },
  );
}
