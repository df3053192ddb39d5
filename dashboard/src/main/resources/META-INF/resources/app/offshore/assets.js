// A farm's turbines, substations and cables, and the tasks that are done on each.
/** @import { FarmTerms, Job, Task } from "../core/types.js" */
import { percent } from "../core/format.js";

/** The turbines, then the substations, then the cables, each with its kind as a task names it. @param {FarmTerms} terms */
export const assetsOf = ({ turbines, layout }) => [
  ...turbines.map((name) => ({ name, kind: "turbine" })),
  ...layout.filter(({ type }) => type === "SUBSTATION").map(({ id }) => ({ name: id, kind: "substation" })),
  ...(layout.some(({ upstream }) => upstream) ? layout : []).map(({ id, upstream }) => ({
    name: `${id}-cable`,
    kind: upstream ? "cable" : "export-cable",
  })),
];

/** @param {Task} task @param {{name: string, kind: string}} asset */
export const isDoneOn = ({ assets }, { name, kind }) =>
  assets.length ? assets.includes(kind) || assets.includes(name) : kind === "turbine";

/** How many turbines stop with an asset. A turbine that stands cuts no other off. @param {FarmTerms} terms @param {string} name */
export function turbinesBehind({ turbines, layout }, name) {
  if (turbines.includes(name)) return 1;
  const next = new Map(layout.map(({ id, upstream }) => [id, upstream]));
  /** @param {string | null | undefined} id @returns {boolean} */
  const passes = (id) => !!id && (id === name || `${id}-cable` === name || passes(next.get(id)));
  return turbines.filter(passes).length;
}

/** A work order keeps its own number. @param {Job} job */
export const idOf = ({ order, task, number }) => order?.given.id ?? `${task}-${number}`;

/** The title of a column of them. @param {FarmTerms} terms */
export const assetTitle = ({ layout }) => (layout.length ? "Asset" : "Turbine");

/** A remote reset opens no job. @param {FarmTerms} terms @param {{task: string}} failure */
export const needsCrew = ({ tasks }, { task }) => !tasks.some(({ id, remote }) => id === task && remote);

/** How a replay's shifts were decided. @param {FarmTerms} terms */
export const foresight = ({ forecastError }) =>
  forecastError ? `on forecasts with an error of ${percent(forecastError, 0)}` : "knowing each shift's weather";
