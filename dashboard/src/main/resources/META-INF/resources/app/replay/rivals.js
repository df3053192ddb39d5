// The rivals of a replay of sales, and how good its forecasts were.
/** @import { Column } from "../ui/parts.js" */
/** @import { Season, Side } from "./seasons.js" */
import { money, percent, words } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { errorFacts } from "../orders/forecast.js";
import { badge, card, facts, none, table } from "../ui/parts.js";

/** @type {Record<string, string | undefined>} */
const EXPLAINED = {
  "same weekday": "The last four like days, raised, less the stock",
  "par level": "Up to one level",
  "best par level": "Up to one level",
  "standing order": "Always the same quantity",
  "own orders": "What was really ordered",
};

/** For the middle of a sentence. @param {Side} side */
export const rivalName = ({ name }) => (name === "own orders" ? "your own orders" : `the rule “${name}”`);

/** @param {Season} season */
export function rivalsCards({ sides: [one], rivals, forecastError }) {
  if (!rivals?.length) return nothing;
  /** @type {Column<(typeof rivals)[number]>[]} */
  const columns = [
    [
      "Rival",
      ({ name, strongest, keepsService }) =>
        html`<b>${words(name)}</b> ${strongest && rivals.length > 1 ? badge("Strongest", "info") : nothing}
          <small class="muted"
            >${keepsService ? EXPLAINED[name] : "Misses the service level, so it does not count"}</small
          >`,
    ],
    ["Fill rate", ({ measures }) => percent(measures[1].value), "num wide"],
    ["Avoidable cost", ({ stake }) => money(stake[0]), "num"],
    ["Saving", ({ cost, position }) => (position === one.position ? money(cost - one.cost) : "–"), "num"],
  ];
  return html`<div class="columns">
    ${card("Rivals", table(columns, rivals), {
      note: "Each rule has the setting for each item that hindsight would have chosen",
      kind: "compact rivals",
    })}
    ${card(
      "Forecasts",
      forecastError
        ? facts(errorFacts(forecastError))
        : none("Their error shows once the season is over, if any was scored."),
      {
        note: "Those that the orders rested on, against the sales. Sold-out days are left out.",
      },
    )}
  </div>`;
}
