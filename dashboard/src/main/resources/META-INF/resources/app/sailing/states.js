// What each asset is doing before the shift's visits: stopped, derated, or running with work open.
/** @import { Farm } from "../core/types.js" */
/** @import { Board, OpenOrder } from "./types.js" */
import { percent } from "../core/format.js";
import { placeOf } from "./geography.js";

/** Each has a shape of its own on the map, so that colour is never the only cue. */
export const STATES = /** @type {const} */ ({
  running: "Running",
  routine: "Service to come",
  open: "Open work",
  reduced: "Derated",
  stopped: "Stopped",
  unbuilt: "Not commissioned",
});

/** @typedef {{state: keyof typeof STATES, about: string, jobs: string[], cableDown: boolean}} AssetState */

/**
 * The calendar's services that nobody has begun or planned. Most turbines have one, so they stand back on the page.
 *
 * @param {Farm} farm
 * @param {OpenOrder} open
 */
export const isRoutine = ({ terms }, { order, own, hoursWorked, vessel }) =>
  !own && !hoursWorked && !vessel && terms.tasks.some(({ id, kind }) => id === order.task && kind === "PREVENTIVE");

/** Their ids. @param {Pick<Board, "farm" | "orders">} board */
export const routineJobs = ({ farm, orders }) =>
  new Set(orders.filter((open) => isRoutine(farm, open)).map(({ order }) => order.id));

/** @param {Board} board @returns {(name: string) => AssetState} */
export function assetStates({ farm, plan, orders, outcomes }) {
  const { terms, work } = farm;
  const planned = plan.trips
    .flatMap(({ stops }) => stops)
    .filter(({ job, action }) => action === "DROP" && outcomes[job] !== "DONE");
  const all = [...orders.map(({ order: { id, asset, task } }) => ({ job: id, asset, task })), ...planned];
  const open = [...new Map(all.map((each) => [each.job, each])).values()];
  /** @type {Map<string, number>} The share of output that gets past an asset. */
  const passes = new Map();
  for (const { asset, task } of open) {
    const loss = terms.tasks.find(({ id, kind }) => id === task && kind === "CORRECTIVE")?.outputLoss ?? 0;
    passes.set(asset, Math.min(passes.get(asset) ?? 1, 1 - loss));
  }
  const routine = routineJobs({ farm, orders });
  const assets = new Map(terms.layout.map((asset) => [asset.id, asset]));
  /** A turbine that stands cuts no other off. @param {string | null | undefined} id @returns {number} */
  function toShore(id) {
    const asset = assets.get(id ?? "");
    if (!asset) return 1;
    const own = asset.type === "SUBSTATION" ? (passes.get(asset.id) ?? 1) : 1;
    return Math.min(own, passes.get(`${asset.id}-cable`) ?? 1, toShore(asset.upstream));
  }
  return (name) => {
    const here = open
      .filter(({ asset }) => placeOf(terms, asset) === name)
      .sort((one, other) => Number(routine.has(one.job)) - Number(routine.has(other.job)));
    const share = Math.min(passes.get(name) ?? 1, work.output[name] ?? 1, toShore(name));
    const built = (assets.get(name)?.commissioned ?? "") <= plan.start.slice(0, 10);
    const whole = here.some(({ job }) => !routine.has(job)) ? "open" : here.length ? "routine" : "running";
    const state = !built ? "unbuilt" : !share ? "stopped" : share < 1 ? "reduced" : whole;
    const about = [
      `${name}: ${STATES[state]}`,
      state === "reduced" && `${percent(share, 0)} of its output`,
      ...here.map(({ job, asset, task }) => `${job} (${task}${asset === name ? "" : " on its cable"})`),
    ];
    const cableDown = (passes.get(`${name}-cable`) ?? 1) < 1;
    return { state, about: about.filter(Boolean).join(", "), jobs: here.map(({ job }) => job), cableDown };
  };
}
