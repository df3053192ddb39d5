// A farm's past shifts: what each vessel did, the weather, and the running totals.
/** @import { Farm, Shift } from "../core/types.js" */
/** @import { Series } from "../ui/chart.js" */
/** @import { IconName } from "../ui/icons.js" */
import { LIVE } from "../core/api.js";
import { calendar, count, fixed, moment, number, percent, roundMoney } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { linkWith } from "../core/route.js";
import { chart } from "../ui/chart.js";
import { icon } from "../ui/icons.js";
import { age, bars, card, none } from "../ui/parts.js";
import { berthsOf } from "./fleet.js";

const TIMELINE_SHIFTS = 28;
const LIMIT_COLOURS = ["second", "third", "muted"];
/** @type {Record<string, [kind: string, sign: IconName] | undefined>} */
const IDLE = {
  WEATHER: ["weather", "wave"],
  NO_WEATHER_DATA: ["unknown", "alert"],
  OUT_OF_SERVICE: ["absent", "cross"],
  NO_TECHNICIANS: ["absent", "cross"],
};

/** @param {Record<string, number>} costs @returns {[string, number][]} */
export const costParts = (costs) => [
  ["Income lost to failures", costs.correctiveDowntime],
  ["Income lost to service", costs.preventiveDowntime],
  ["Vessels", costs.vessels],
  ["Charters", costs.charters],
  ["Bases", costs.bases],
  ["Technicians", costs.technicians],
  ["Trips", costs.trips],
  ["Parts and visits", costs.visits],
  ["Unfinished jobs", costs.penalties],
];

/** What every chart of shifts shares. @param {Farm} farm @param {Shift[]} shifts */
export const overShifts = ({ terms: { timeZone } }, shifts) => ({
  times: shifts.map(({ dispatched }) => Date.parse(dispatched.dispatch.start)),
  when: (/** @type {number} */ time) => moment(time, timeZone),
  timeZone,
});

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
  const blanks = Array.from({ length: TIMELINE_SHIFTS - shifts.length }, () => html`<td></td>`);

  /** @param {string} vessel @param {(typeof shifts)[number]} shift @param {boolean} tabStop */
  function cell(vessel, { start, trips, idle }, tabStop) {
    const trip = trips.find((each) => each.vessel === vessel);
    const stay = idle.find((each) => each.vessel === vessel);
    const [kind, sign] = IDLE[stay?.cause ?? ""] ?? [trip ? "sailed" : "idle"];
    const what = trip
      ? `${count(trip.visits.length, "visit")} in ${number(trip.hours, 1)} h`
      : (stay?.reason ?? "Not in the fleet");
    const about = `${vessel}, ${moment(start, timeZone)}: ${what}`;
    return html`<td class=${start === shown ? "shown" : ""}>
      <a
        class="slot ${kind}"
        href=${linkWith({ shift: start === shifts.at(-1)?.start ? null : start })}
        title=${about}
        aria-label=${about}
        tabindex=${tabStop ? 0 : -1}
        >${trip ? trip.visits.length : sign ? icon(sign) : "·"}</a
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
        <span><i class="key unknown">${icon("alert")}</i>Weather unknown</span>
        <span><i class="key absent">${icon("cross")}</i>Unavailable</span>
        <span><i class="key idle">·</i>Not needed or off duty</span>
      </div>`,
    { note: `The last ${count(shifts.length, "shift")}. Choose one to see its plan.` },
  );
}

/** @param {Farm} farm @param {Shift[]} shifts */
export function weatherCards(farm, shifts) {
  const types = farm.terms.vessels.filter(({ id }) => berthsOf(farm.fleet).some(({ type }) => type === id));
  /**
   * @param {string} title
   * @param {string} unit
   * @param {"mostWaveM" | "mostWindMs"} most
   * @param {"maxWaveM" | "maxWindMs"} limit
   * @param {number | null} latest
   */
  function one(title, unit, most, limit, latest) {
    /** @type {Series[]} */
    const limits = types.map((type, at) => ({
      name: `${type.id} limit, ${type[limit]} ${unit}`,
      style: at % 2 ? "dotted" : "dashed",
      colour: LIMIT_COLOURS[at % LIMIT_COLOURS.length],
      values: shifts.map(() => type[limit]),
    }));
    const values = shifts.map(({ dispatched: { weather, basis } }) =>
      basis === "STALE" || (weather.gap && !weather[most]) ? null : weather[most],
    );
    const now =
      farm.reading && latest !== null
        ? html`Latest reading <b>${fixed(latest, 1)} ${unit}</b>, ${age(farm.reading.time)}.`
        : "No reading is at hand.";
    return card(
      title,
      chart({
        ...overShifts(farm, shifts),
        about: `${title.toLowerCase()} against the vessels' limits`,
        format: (value) => `${number(value, 1)} ${unit}`,
        height: 170,
        series: [{ name: "Highest in the shift", colour: "first", values }, ...limits],
      }),
      { note: farm.timeline === LIVE ? now : `The last ${count(shifts.length, "shift")}` },
    );
  }
  return [
    one("Waves", "m", "mostWaveM", "maxWaveM", farm.reading?.waveM ?? null),
    one("Wind", "m/s", "mostWindMs", "maxWindMs", farm.reading?.windMs ?? null),
  ];
}

/** @param {Farm} farm @param {Shift[]} season */
export function costCards(farm, season) {
  const { result } = farm;
  const parts = costParts(result.costs)
    .filter(([, cost]) => cost)
    .sort((a, b) => b[1] - a[1]);
  return [
    card("Cost", parts.length ? bars(parts, roundMoney) : none("Nothing has been spent yet."), {
      note: `${roundMoney(result.totalCost)} this season, with ${count(result.trips, "trip")} and ${count(result.visits, "visit")}`,
    }),
    card(
      "Availability",
      chart({
        ...overShifts(farm, season),
        about: "the season's availability, shift by shift",
        format: percent,
        floating: true,
        most: 1,
        height: 170,
        series: [{ name: "Season to date", colour: "first", values: season.map(({ availability }) => availability) }],
      }),
      { note: "The share of turbine-hours in which turbines could run" },
    ),
  ];
}
