// Loads a live farm for the screens of its sailing plans.
/** @import { Farm, Screen, Shift } from "../core/types.js" */
/** @import { Board } from "./types.js" */
import { LIVE, get, latestOf, path, sitePart } from "../core/api.js";
import { link } from "../core/route.js";
import { isOpen } from "../core/session.js";
import { tabRow } from "../ui/parts.js";

/** How many of a live farm's shifts can be shown. */
export const LIVE_SHIFTS = 60;

/** @type {Screen["follows"]} */
export const followsFarm = ({ timeline, site }, query) =>
  timeline === LIVE && site === `farms/${sitePart(query.get("farm"))}`;

/** Where a live farm is read. @param {string | null} farm */
export const viewRoute = (farm) => path`timelines/live/farms/${farm || "none"}`;

/** @param {URLSearchParams} query @returns {Promise<Farm>} */
export const loadFarm = (query) => get(viewRoute(query.get("farm")));

/** The shift that the address names, unless that is the latest. @param {Farm} farm @param {Shift[]} shifts @param {URLSearchParams} query */
export const earlierOf = ({ latest }, shifts, query) =>
  shifts.find(
    ({ dispatched: { dispatch } }) =>
      dispatch.start === query.get("shift") && dispatch.start !== latest?.dispatch.start,
  );

/** Null if that shift has no sailing plan. @param {Farm} farm @param {Shift} [earlier] @returns {Board | null} */
export function boardOf(farm, earlier) {
  const dispatched = earlier?.dispatched ?? farm.latest;
  const plan = dispatched?.sailingPlan;
  if (!dispatched || !plan) return null;
  const { outcomes, hoursWorked } = earlier ?? farm;
  return {
    ...{ optimising: false, orders: [], crew: [], absences: [], hours: [], moves: [], ...farm.sailing },
    // These are about the latest shift only.
    ...(earlier && { optimising: false, hours: [], moves: [] }),
    ...{ farm, dispatched, plan, outcomes, hoursWorked, earlier: Boolean(earlier) },
    open: isOpen(farm) && farm.sailingPlans && !earlier && Date.parse(plan.end) > Date.now(),
  };
}

/** @param {URLSearchParams} query */
export async function loadBoard(query) {
  const [farm, shifts] = await Promise.all([
    loadFarm(query),
    /** @type {Promise<Shift[]>} */ (
      query.has("shift") ? latestOf(`${viewRoute(query.get("farm"))}/shifts`, LIVE_SHIFTS) : Promise.resolve([])
    ),
  ]);
  return { farm, board: boardOf(farm, earlierOf(farm, shifts, query)) };
}

/** @param {Farm} farm @param {"Sailing plan" | "Work orders" | "Crew" | "Season"} present */
export const farmTabs = ({ farm }, present) =>
  tabRow(
    "Farm",
    [
      ["Sailing plan", link("offshore", { farm })],
      ["Work orders", link("offshore/work-orders", { farm })],
      ["Crew", link("offshore/crew", { farm })],
      ["Season", link("offshore", { farm, view: "season" })],
    ],
    present,
  );
