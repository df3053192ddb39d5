/** @import { Farm, Page, Screen, Shift } from "../core/types.js" */
import { LIVE, get, latestOf, path, sitePart, wholeBook } from "../core/api.js";
import { DAY_MS, count, fixed, moment, number, percent, roundMoney, signed, zoneName } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { go, link, linkWith, timelineOf } from "../core/route.js";
import { isOpen, isPlanner } from "../core/session.js";
import { reportAbsence } from "../sailing/absences.js";
import { LIVE_SHIFTS, boardOf, earlierOf, farmTabs } from "../sailing/board.js";
import { sailingPlan } from "../sailing/plan.js";
import { switchOn } from "../sailing/writes.js";
import { age, button, card, empty, figures, heading, menu, notice } from "../ui/parts.js";
import { factsCard, loadFacts, loadRecord, recordCard } from "../ui/record.js";
import * as actions from "./actions.js";
import { foresight, needsCrew } from "./assets.js";
import { backlogCard, preventiveCard } from "./backlog.js";
import { costCards } from "./costs.js";
import { fleetInWords } from "./fleet.js";
import { forecastCard, uploadWeather } from "./forecast.js";
import { planCard } from "./plan.js";
import { registerFarm } from "./register.js";
import * as reports from "./reports.js";
import { supplyCards } from "./supplies.js";
import { timelineCard } from "./timeline.js";
import { turbinesCard } from "./turbines.js";
import { weatherCards } from "./weather.js";

const MOST_FARMS = 200;
const LIST_LIFE_MS = 30_000;

/** The farms to choose from. They are listed anew only now and then, so that a dispatch never waits for the list. */
let listed = { timeline: "", at: 0, farms: /** @type {Farm[]} */ ([]) };

/** @param {string} timeline @param {string | null} named */
async function farmsOf(timeline, named) {
  const holds = listed.timeline === timeline && listed.farms.some(({ farm }) => farm === named);
  if (!holds || Date.now() - listed.at > LIST_LIFE_MS) {
    /** @type {Page<Farm>} */
    const { items } = await get(path`timelines/${timeline}/farms`, { limit: MOST_FARMS });
    const retired = (/** @type {Farm} */ farm) => Number(farm.standing.phase === "RETIRED");
    items.sort((a, b) => retired(a) - retired(b) || a.farm.localeCompare(b.farm));
    listed = { timeline, at: Date.now(), farms: items };
  }
  return listed.farms;
}

/** @type {Screen} */
export const farmScreen = {
  follows: ({ timeline, site }, query) =>
    timeline === timelineOf(query) &&
    (query.has("farm") ? site === `farms/${sitePart(query.get("farm"))}` : site.startsWith("farms/")),

  async load(query) {
    const timeline = timelineOf(query);
    const live = timeline === LIVE;
    const listing = farmsOf(timeline, query.get("farm"));
    const name = query.get("farm") ?? (await listing)[0]?.farm;
    if (live && !name) return { title: "Offshore", live, content: welcome() };
    const route = path`timelines/${timeline}/farms/${name ?? "none"}`;
    const site = `farms/${sitePart(name ?? "none")}`;
    const [farm, shifts, facts, record, farms] = await Promise.all([
      /** @type {Promise<Farm>} */ (get(route)),
      /** @type {Promise<Shift[]>} */ (live ? latestOf(`${route}/shifts`, LIVE_SHIFTS) : wholeBook(`${route}/shifts`)),
      live ? loadFacts(site) : null,
      live ? loadRecord(site) : null,
      listing,
    ]);
    const { timeZone } = farm.terms;
    const earlier = earlierOf(farm, shifts, query);
    const reported =
      facts && factsCard(facts, timeZone, { ...reports.corrections(farm), canChange: () => isOpen(farm) });
    const board = boardOf(farm, earlier);
    const tab = !farm.sailingPlans ? null : query.get("view") === "season" ? "Season" : "Sailing plan";
    const about = `${count(farm.terms.turbines.length, "turbine")} · ${fleetInWords(farm.fleet)} · policy ${farm.policy}${live ? "" : `, ${foresight(farm.terms)}`} · times in ${zoneName(farm.terms.timeZone)}`;
    const body =
      tab === "Sailing plan"
        ? html`${board ? sailingPlan(board) : unplanned(farm, earlier)}
            <div class="columns">${forecastCard(farm)} ${reported}</div>`
        : [seasonCards(farm, shifts, earlier, reported), record && recordCard(record, site, timeZone)];
    return {
      title: farm.farm,
      live,
      pins: { farm: farm.farm },
      timeZone: farm.terms.timeZone,
      replays: live ? [] : [farm],
      content: html`<div class="farm">
        ${heading(farm.farm, about, [chooser(farm, farms), pastPlans(farm), controls(farm)])}
        ${tab ? farmTabs(farm, tab) : nothing} ${alerts(farm)} ${stillAtSea(farm, shifts)} ${body}
      </div>`,
    };
  },
};

/** @param {Farm} farm @param {Shift[]} shifts @param {Shift | undefined} earlier @param {unknown} reported */
function seasonCards(farm, shifts, earlier, reported) {
  const season = shifts.filter(({ dispatched }) => Date.parse(dispatched.weather.end) > Date.parse(farm.seasonStart));
  const offer = card("Sailing plans are off", nothing, {
    note: "They give each vessel its route and times and each job its team, from your own work orders.",
    actions: button("Switch on", () => switchOn(farm), { about: "sailing plans" }),
  });
  return html`${summary(farm, season)}
    ${farm.sailingPlans ? turbinesCard(farm) : html`<div class="columns lead">${planCard(farm, earlier)} ${turbinesCard(farm)}</div>`}
    ${timelineCard(farm, shifts, earlier)} ${isOpen(farm) && !farm.sailingPlans ? offer : nothing}
    <div class="columns">
      ${weatherCards(farm, shifts.slice(-LIVE_SHIFTS))} ${backlogCard(farm, season)} ${preventiveCard(farm, season)}
      ${supplyCards(farm)} ${costCards(farm, season)} ${farm.timeline === LIVE ? forecastCard(farm) : nothing}
      ${reported}
    </div>`;
}

/** In place of a sailing plan, before the first or for a shift that was decided without one. @param {Farm} farm @param {Shift} [earlier] */
function unplanned(farm, earlier) {
  if (farm.latest) {
    const why = "This shift was decided before sailing plans were switched on, so it has no routes.";
    return html`${notice("info", why)}
      <div class="columns lead">${planCard(farm, earlier)} ${turbinesCard(farm)}</div>`;
  }
  const start = moment(farm.nextShift, farm.terms.timeZone);
  return empty(
    "vessel",
    "No shift has been planned yet",
    `The first starts ${start}. Its plan needs a forecast by the hour, and takes your work orders and crew list from the tabs above.`,
    isOpen(farm)
      ? [
          button("Send a forecast", () => uploadWeather(farm)),
          button("Plan it now", () => actions.openShift(farm), { kind: "primary" }),
        ]
      : nothing,
  );
}

const welcome = () =>
  html`${heading("Offshore", "Which crews go to which turbines, shift by shift")}
  ${empty(
    "offshore",
    "No farm is live yet",
    "Register a farm with its weather history, and each shift's plan appears here.",
    [
      isPlanner() ? button("Register a farm", () => registerFarm(), { kind: "primary", sign: "plus" }) : nothing,
      html`<a class="button" href=${link("replay")}>Replay a past season first</a>`,
    ],
  )}`;

/** @param {Farm} farm @param {Farm[]} farms */
function chooser({ timeline }, farms) {
  const note = (/** @type {Farm} */ each) =>
    each.standing.phase === "RETIRED"
      ? " (retired)"
      : each.alerts.length
        ? ` (${count(each.alerts.length, "alert")})`
        : "";
  return farms.length > 1
    ? menu(
        "Farms",
        farms.map((each) => [each.farm + note(each), () => go(link("offshore", { timeline, farm: each.farm }))]),
      )
    : nothing;
}

/** @param {Farm} farm */
const pastPlans = ({ timeline, farm }) =>
  html`<a class="button" href=${link("offshore/past", { timeline, farm })}>Past plans</a>`;

/** @param {Farm} farm */
function controls(farm) {
  if (!isOpen(farm)) {
    return isPlanner() && farm.timeline === LIVE
      ? button("Register a farm", () => registerFarm(), { sign: "plus" })
      : nothing;
  }
  return [
    menu("Report", [
      ["Failure", () => reports.reportFailure(farm)],
      ["Weather", () => reports.reportWeather(farm)],
      ["Weather or forecast file", () => uploadWeather(farm)],
      ["Vessel unavailable", () => reports.reportUnavailable(farm, "vessel")],
      farm.sailing?.crew.length
        ? ["Someone away", () => reportAbsence(farm)]
        : ["Technicians unavailable", () => reports.reportUnavailable(farm, "base")],
    ]),
    menu("Manage", [
      ["Open the next shift now", () => actions.openShift(farm)],
      ["Change the fleet", () => actions.acceptFleet(farm, farm.fleet)],
      ["Change the terms", () => registerFarm(farm)],
      ["Register another farm", () => registerFarm()],
      ["Retire", () => actions.retireFarm(farm)],
    ]),
  ];
}

/** @param {Farm} farm */
function alerts(farm) {
  const { recommended, terms } = farm;
  /** @param {string} text @param {() => unknown} act */
  const offer = (text, act) => (isOpen(farm) ? button(text, act, { kind: "small" }) : nothing);
  return [
    farm.standing.phase === "RETIRED"
      ? notice("plain", "This farm is retired. Register it again to get plans for it.")
      : nothing,
    farm.alerts
      .filter(({ cause }) => cause !== "FLEET_RECOMMENDED")
      .map(({ cause, message, time }) =>
        notice(
          "warn",
          html`${message} Raised ${age(time)}.`,
          cause === "SILENT_FEED" ? offer("Report the weather", () => reports.reportWeather(farm)) : nothing,
        ),
      ),
    recommended && farm.standing.phase !== "FINISHED"
      ? notice(
          "info",
          html`<b>${fleetInWords(recommended.fleet)}</b> should save ${roundMoney(recommended.saving)} over the rest of
            the season.`,
          [
            offer("Keep the fleet", () => actions.keepFleet(farm)),
            offer("Review the fleet", () => actions.acceptFleet(farm, recommended.fleet)),
          ],
        )
      : nothing,
    farm.unavailable
      .filter(({ until }) => Date.parse(until) > Date.now())
      .map((absence) =>
        notice(
          "plain",
          `Unavailable from ${moment(absence.from, terms.timeZone)} until ${moment(absence.until, terms.timeZone)}: ${absence.vessel ?? `${count(absence.technicians ?? 0, "technician")} of ${absence.base}`}.`,
          offer("Available again", () => reports.endAbsence(farm, absence)),
        ),
      ),
  ];
}

/** The latest plan may be the next shift's, while crews are still out on the one before. @param {Farm} farm @param {Shift[]} shifts */
const stillAtSea = (farm, shifts) =>
  shifts
    .slice(0, -1)
    .map(({ dispatched }) => dispatched)
    .filter(({ dispatch, weather }) => isOpen(farm) && dispatch.trips.length && Date.parse(weather.end) > Date.now())
    .map(({ dispatch: { start }, warnings }) =>
      notice(
        warnings.length ? "bad" : "info",
        `The shift of ${moment(start, farm.terms.timeZone)} is still under way. ${warnings.join(" ")}`,
        html`<a class="button small" href=${linkWith({ shift: start, view: null })}>Show its plan</a>`,
      ),
    );

/** @param {Farm} farm @param {Shift[]} season */
function summary({ result, latest, backlog, waiting, work, terms, seasonStart }, season) {
  const end = Date.parse(latest?.weather.end ?? seasonStart);
  const days = (end - Date.parse(seasonStart)) / DAY_MS;
  const weekAgo = season.findLast(({ dispatched }) => Date.parse(dispatched.weather.end) <= end - 7 * DAY_MS);
  const faulty = new Set(
    [...backlog, ...waiting.filter((each) => needsCrew(terms, each))].map(({ turbine }) => turbine),
  );
  const held = terms.turbines.filter((name) => faulty.has(name) || name in work.output);
  const stopped = held.length;
  const running = held.filter((name) => work.output[name] !== 0).length;
  const change =
    weekAgo &&
    `${signed(100 * (result.availability - weekAgo.availability), (points) => fixed(points, 2))} points in a week`;
  const lost = result.costs.preventiveDowntime + result.costs.correctiveDowntime;
  const begun = days > 0;
  return figures([
    [
      "Availability",
      begun ? percent(result.availability) : "–",
      begun ? "of the time" : "",
      begun ? (change ?? `${percent(result.energyAvailability)} of the energy`) : "The season has not begun",
    ],
    [
      "Awaiting repair",
      number(stopped),
      stopped === 1 ? "turbine" : "turbines",
      `of ${terms.turbines.length}, after this shift's visits${running ? `; ${running} still ${running === 1 ? "runs" : "run"}` : ""}`,
    ],
    [
      "Season cost",
      roundMoney(result.totalCost),
      "",
      begun
        ? `${roundMoney(result.totalCost / days)} a day over ${count(Math.round(2 * days) / 2, "day")}`
        : "The season has not begun",
    ],
    [
      "Income lost",
      roundMoney(lost),
      "",
      result.totalCost > 0 ? `${percent(lost / result.totalCost, 0)} of the season's cost` : "to stopped turbines",
    ],
  ]);
}
