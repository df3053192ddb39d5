// The result of a method comparison.
/** @import { Input } from "../core/types.js" */
import { count, label, money, percent, signed } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { exact, measured, unitName } from "../orders/amounts.js";
import { badge, card, figures, meter, notice, table } from "../ui/parts.js";

/**
 * @typedef {{orderNow: number, expectedCost: number, costMargin: number, periods: number, fillRate: number,
 *   wasteRate: number}} Advice
 */
/** @typedef {{method: string, advice: Advice | null, gap: number | null, note: string}} Entry */

/** An order counts steps, which only the study's inputs name, as in "0.1 kg". @param {Input[]} inputs */
function measureOf(inputs) {
  const [step = "1", ...unit] = inputs.find(({ name }) => name === "Ordered in steps of")?.value.split(" ") ?? [];
  return { step: Number(step), unit: unit.join(" ") || null };
}

/** @param {{entries: Entry[], reference: string | null}} result @param {Input[]} inputs */
export function methodsResult({ entries, reference }, inputs) {
  const measure = measureOf(inputs);
  const ran = entries.flatMap(({ advice, ...entry }) => (advice ? [{ ...entry, ...advice }] : []));
  // Neither rounding nor lucky sampling may put a method ahead of the exact one.
  const optimum = ran.find(({ method }) => method === "EXACT")?.expectedCost ?? -Infinity;
  const cents = (/** @type {Advice} */ { expectedCost, costMargin }) =>
    Math.round(100 * (costMargin ? Math.max(optimum, expectedCost) : expectedCost));
  ran.sort((a, b) => cents(a) - cents(b) || Number(b.method === "EXACT") - Number(a.method === "EXACT"));
  const refused = entries.filter(({ advice }) => !advice);
  const refusals = [...new Set(refused.map(({ note }) => note))].map((note) => {
    const methods = refused.filter((entry) => entry.note === note).map(({ method }) => label(method));
    return notice(ran.length ? "plain" : "bad", html`<b>${methods.join(", ")}</b> did not run. ${note}`);
  });
  const [best] = ran;
  if (!best) return refusals;
  const par = ran.find(({ method }) => method === "PAR");
  const widest = Math.max(...ran.map(({ gap }) => gap ?? 0));
  const horizon = best.periods ? `over ${count(best.periods, "period")}` : "on an endless horizon";
  const methods = table(
    [
      [
        "Method",
        ({ method, note }) =>
          html`<b>${label(method)}</b> ${method === best.method ? badge("Cheapest", "good", "check") : nothing}<small
              >${note}</small
            >`,
        "prose",
      ],
      ["Order now", ({ orderNow }) => measured(orderNow * measure.step, measure), "num"],
      [
        "Expected cost",
        ({ expectedCost, costMargin }) =>
          html`${money(expectedCost)} <span class="muted">${costMargin ? `± ${money(costMargin)}` : ""}</span>`,
        "num",
      ],
      [
        `Against ${label(reference ?? "")}`,
        ({ gap }) =>
          html`<span class="gauge"
            >${meter((gap ?? 0) / widest, "")}<span>${signed(gap ?? 0, (share) => percent(share, 2))}</span></span
          >`,
        "wide",
      ],
      ["Fill rate", ({ fillRate }) => percent(fillRate), "num"],
      ["Waste", ({ wasteRate }) => percent(wasteRate), "num"],
    ],
    ran,
  );
  return [
    figures([
      ["Cheapest method", label(best.method), "", `of ${ran.length} that could run`],
      ["Expected cost", money(best.expectedCost), "", par ? `against ${money(par.expectedCost)} by par` : horizon],
      [
        "Order now",
        exact(best.orderNow * measure.step),
        unitName(measure),
        par ? `against ${exact(par.orderNow * measure.step)} by par` : "by that method",
      ],
      [
        "Fill rate",
        percent(best.fillRate),
        "",
        par ? `against ${percent(par.fillRate)} by par` : "of the units demanded",
      ],
    ]),
    card("Methods", methods, {
      note: `Costs ${horizon}. ± is the 95% confidence interval, where sampling went into a figure; such a one can fall below the exact cost by chance.`,
      kind: "stacked",
    }),
    refusals,
  ];
}
