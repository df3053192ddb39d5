// The result of a fleet study.
/** @import { Farm, FarmTerms, Page } from "../core/types.js" */
import { LIVE, get } from "../core/api.js";
import { axisMoney, count, number, percent, roundMoney, signed } from "../core/format.js";
import { html, nothing, svg } from "../core/libs.js";
import { isOpen, isPlanner } from "../core/session.js";
import { acceptFleet } from "../offshore/actions.js";
import { berthsOf, fleetInWords } from "../offshore/fleet.js";
import { costBars } from "../offshore/costs.js";
import { registerFarm } from "../offshore/register.js";
import { badge, button, card, figures, table, warningList } from "../ui/parts.js";

/**
 * @typedef {{fleet: string, expectedCost: number, simulatedCost: number, confidenceInterval: number[], p10: number,
 *   p90: number, costs: Record<string, number>, availability: number, co2Tonnes: number,
 *   afterSeason?: number}} Alternative
 */
/**
 * @typedef {{method: string, scenarios: number, fleetsTried: number, alternatives: Alternative[], warnings: string[],
 *   years?: number, forecastError?: number}} Result
 */

const LABEL = 20;
const PLOT = { width: 620, height: 340, left: 62, right: 20, top: 14, bottom: 46 };

/** With the work that a run leaves for later. @param {Alternative} each */
const costOf = ({ simulatedCost, afterSeason = 0 }) => simulatedCost + afterSeason;

/** @param {Result} result @param {string} farmName */
export async function fleetResult(result, farmName) {
  const { alternatives, scenarios, fleetsTried, method, warnings, years = 1, forecastError = 0 } = result;
  /** @type {Page<Farm>} */
  const farms = await get(`timelines/${LIVE}/farms`, { limit: 200 });
  const farm = farms.items.find((each) => each.farm === farmName && each.standing.phase !== "RETIRED");
  const [best, second] = alternatives;
  /** @param {Alternative} each */
  const control = ({ fleet }) => {
    const traits = { kind: fleet === best.fleet ? "small primary" : "small", about: fleetInWords(fleet) };
    if (farm?.fleet === fleet) return badge("In use", "good", "check");
    const lacking = farm ? lackingFor(fleet, farm.terms) : [];
    if (farm && isOpen(farm) && lacking.length)
      return button("Change the farm", () => registerFarm(farm, fleet, farmName), { ...traits, kind: "small" });
    if (farm && isOpen(farm)) return button("Accept", () => acceptFleet(farm, fleet), traits);
    return isPlanner() ? button("Go live", () => registerFarm(undefined, fleet, farmName), traits) : nothing;
  };
  const margin = (/** @type {Alternative} */ { confidenceInterval: [low, high] }) =>
    roundMoney(Number(((high - low) / 2).toPrecision(2)));
  const fleets = table(
    [
      [
        "",
        (each) => html`<span class="rank ${each === best ? "best" : ""}">${alternatives.indexOf(each) + 1}</span>`,
        "tight",
      ],
      [
        "Fleet",
        ({ fleet }) =>
          html`<b>${fleetInWords(fleet)}</b
            >${farm ? lackingFor(fleet, farm.terms).map((line) => html`<small>${line}</small>`) : nothing}`,
        "prose",
      ],
      ["Cost a year", (each) => html`${roundMoney(costOf(each))} <span class="muted">± ${margin(each)}</span>`, "num"],
      ["Against 1", (each) => (each === best ? "" : signed(costOf(each) - costOf(best), roundMoney)), "num"],
      ["Of it after the run", ({ afterSeason = 0 }) => roundMoney(afterSeason), "num wide"],
      ["8 years in 10", ({ p10, p90 }) => `${roundMoney(p10)} to ${roundMoney(p90)}`, "num wide"],
      ["Availability", ({ availability }) => percent(availability), "num"],
      ["CO₂", ({ co2Tonnes }) => `${number(co2Tonnes)} t`, "num wide"],
      ["", control, "end"],
    ],
    alternatives,
  );
  return html`${warningList(warnings)}
    ${figures([
      [
        "Chosen fleet",
        "",
        fleetInWords(best.fleet),
        `of ${fleetsTried} tried on ${count(scenarios, "year")} (${method})`,
      ],
      [
        "Expected cost",
        roundMoney(costOf(best)),
        "a year",
        second ? `the runner-up: ${signed(costOf(second) - costOf(best), roundMoney)}` : `± ${margin(best)}`,
      ],
      ["A bad year", roundMoney(best.p90), "", `1 in 10 costs more; a good one ${roundMoney(best.p10)}`],
      [
        "Availability",
        percent(best.availability),
        "of the time",
        second ? `the runner-up: ${percent(second.availability)}` : "of all turbine-hours",
      ],
    ])}
    <div class="columns lead">
      ${card("Cost against availability", scatter(alternatives), { note: "Lower and further right is better. The numbers are those of the table." })}
      ${card("Where the money goes", costBars(best.costs), { note: "A mean year with the chosen fleet" })}
    </div>
    ${card("Fleets", fleets, { note: `Simulated in unbroken runs of ${count(years, "year")}, ${forecastError ? `on a forecast with ${percent(forecastError, 0)} error` : "knowing each shift's weather but nothing beyond"}. ± is the 95% confidence interval of the mean.`, kind: "stacked" })}`;
}

/** Why a live farm cannot take a fleet: the study may have had another farm file. @param {string} fleet @param {FarmTerms} terms */
function lackingFor(fleet, { bases, vessels }) {
  const lines = berthsOf(fleet).flatMap(({ base, type, count: wanted }) => {
    const room = bases.find(({ id }) => id === base)?.berths;
    if (!room) return [`The live farm has no base ${base}.`];
    if (!vessels.some(({ id }) => id === type)) return [`The live farm has no vessel type ${type}.`];
    return (room[type] ?? 0) < wanted
      ? [`The live farm has ${count(room[type] ?? 0, "berth")} for ${type} at ${base}.`]
      : [];
  });
  return [...new Set(lines)];
}

/** A scale with round ticks. @param {number[]} values @param {number} from in pixels @param {number} to */
function scale(values, from, to) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = (most - least || Math.abs(most) / 100 || 1) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10);
  const [low, high] = [Math.floor(least / step - 0.1), Math.ceil(most / step + 0.1)];
  return {
    ticks: Array.from({ length: high - low + 1 }, (_, at) => (low + at) * step),
    at: (/** @type {number} */ value) => from + ((value / step - low) / (high - low)) * (to - from),
  };
}

/** @param {Alternative[]} alternatives */
function scatter(alternatives) {
  const { width, height, left, right, top, bottom } = PLOT;
  const x = scale(
    alternatives.map(({ availability }) => availability),
    left,
    width - right,
  );
  const y = scale(
    alternatives.flatMap(({ p10, p90 }) => [p10, p90]),
    height - bottom,
    top,
  );
  /** @type {number[][]} */
  const labels = [];
  const marks = alternatives.map((each, at) => {
    const [across, up] = [x.at(each.availability), y.at(costOf(each))];
    // A number steps aside where it would cover an earlier one.
    const isFree = (/** @type {number} */ place) => labels.every(([a, b]) => Math.hypot(a - place, b - up) >= LABEL);
    const aside = [0, 1, -1, 2, -2].map((steps) => across + 1.2 * LABEL * steps).find(isFree) ?? across;
    labels.push([aside, up]);
    return svg`<g class=${at ? "mark" : "mark best"}>
      <title>${fleetInWords(each.fleet)}: ${roundMoney(costOf(each))}, ${percent(each.availability)}</title>
      <path d="M${across} ${y.at(each.p10)}V${y.at(each.p90)}m-4 0h8M${across - 4} ${y.at(each.p10)}h8M${across} ${up}H${aside}"></path>
      <circle cx=${aside} cy=${up} r="9"></circle><text x=${aside} y=${up + 4}>${at + 1}</text>
    </g>`;
  });
  return html`<svg
      class="scatter"
      viewBox="0 0 ${width} ${height}"
      role="img"
      aria-label="Each fleet's yearly cost against its availability"
    >
      ${y.ticks.map((cost) => svg`<path class="rule" d="M${left} ${y.at(cost)}H${width - right}"></path><text x=${left - 8} y=${y.at(cost) + 4} text-anchor="end">${axisMoney(cost)}</text>`)}
      ${x.ticks.filter((share) => share <= 1 + 1e-9).map((share) => svg`<text x=${x.at(share)} y=${height - bottom + 18} text-anchor="middle">${number(100 * share, 2)}%</text>`)}
      <text x=${(left + width - right) / 2} y=${height - 6} text-anchor="middle">Availability</text>
      ${marks.reverse()}
    </svg>
    <div class="legend">
      <span><i class="dots"></i>Mean cost a year</span><span><i class="whisker"></i>8 years in 10</span>
    </div>`;
}
