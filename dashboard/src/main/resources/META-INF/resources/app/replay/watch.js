// A replay beside its baseline, and beside a second replay.
/** @import { Screen } from "../core/types.js" */
/** @import { Column, Figure } from "../ui/parts.js" */
/** @import { Measure, Season, Side } from "./seasons.js" */
import { axisMoney, count, money, percent, signed } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link } from "../core/route.js";
import { chart } from "../ui/chart.js";
import { inputsCard } from "../ui/inputs.js";
import { card, figures, heading, notice, table, warningList } from "../ui/parts.js";
import { partsOf } from "./controls.js";
import { rivalName, rivalsCards } from "./rivals.js";
import { loadComparison } from "./seasons.js";

/** @type {Screen} */
export const watchScreen = {
  follows: (change, query) => [query.get("a"), query.get("b")].includes(change.timeline),

  async load(query) {
    const { replays, season, doubt } = await loadComparison(query.get("a") ?? "none", query.get("b"));
    const [one, other] = replays;
    const { sides, baseline, step } = season;
    const all = [...new Set([...sides, baseline ?? sides[0]])];
    const name = partsOf(one.standing.title).season;
    const title = html`<a class="crumb" href=${link("replay")}>Replay</a> ${name}`;
    const links = sides.map((side) => html`<a class="button" href=${side.href}>Decisions of ${side.name}</a>`);
    const rivals = all.slice(1).map((side) => (side.href ? side.name : rivalName(side)));
    const subtitle =
      `By ${one.policy}${rivals.length ? `, against ${rivals.join(" and ")}` : ""}${(season.rivals?.length ?? 0) > 1 ? ", the strongest rival" : ""}. ${season.note ?? ""}`.trim();
    const level = all.every((side) => side.position === sides[0].position);
    const costs = (/** @type {Side} */ side) =>
      side.costs.map(([kind, value]) => ({ name: kind, value, format: season.money }));
    return {
      title: name,
      replays,
      pins: other ? { b: other.timeline } : undefined,
      timeZone: season.timeZone,
      content: html`${heading(title, subtitle, links)}
        ${replays.map(({ standing, policy }) => standing.failure && notice("bad", `The replay by ${policy} stopped. ${standing.failure}`))}
        ${doubt ? notice("warn", doubt) : nothing} ${warningList(one.described?.warnings ?? [])} ${headline(season)}
        ${rivalsCards(season)} ${curves(season, all)}
        ${level ? nothing : notice("plain", `The two stand at different ${step}s, so the tables show no difference until they are level.`)}
        <div class="columns">
          ${card(
            "Results",
            sideBySide(all, level, ({ measures }) => measures),
            { kind: "compact" },
          )}
          ${card("Cost by kind", sideBySide(all, level, costs), { kind: "compact" })}
        </div>
        ${itemsCard(season, all)}
        ${inputsCard(one.described?.inputs ?? [], other && { name: other.policy, inputs: other.described?.inputs ?? [] })}`,
    };
  },
};

/** The times that all have reached. @param {Side[]} sides */
const sharedTimes = (sides) => [...sides[0].curve.keys()].filter((time) => sides.every(({ curve }) => curve.has(time)));

/** A saving is only ever taken over the same stretch of the season. @param {Season} season @param {Side} baseline @returns {Figure} */
function saving({ sides: [one], step, money: format }, baseline) {
  const times = sharedTimes([one, baseline]);
  const last = times.at(-1) ?? 0;
  const level = one.position === baseline.position;
  const [cost, theirs] = level ? [one.cost, baseline.cost] : [one.curve.get(last), baseline.curve.get(last)];
  if (cost === undefined || theirs === undefined || !one.position)
    return ["Saving", "–", "", `It shows once both have closed a ${step}`];
  const [stake, stakeName] = level ? baseline.stake : [theirs, "cost"];
  const difference = Math.abs(theirs - cost);
  const share = stake > 0 ? `${percent(difference / stake)} of the ${stakeName} by` : "against";
  const over = `${share} ${baseline.name}, over ${count(level ? one.steps : times.length, step)}`;
  return [cost <= theirs ? "Saving" : "Extra cost", format(difference), "", over];
}

/** @param {Season} season */
function headline(season) {
  const { sides, baseline, step } = season;
  const [one] = sides;
  const other = baseline ?? sides.at(1);
  /** @type {Figure[]} */
  const main = one.measures
    .slice(0, 3)
    .map(({ name, value, format }, at) => [
      name,
      one.position ? format(value) : "–",
      "",
      other?.position === one.position && one.position
        ? `against ${format(other.measures[at].value)} by ${other.name}`
        : `over ${count(one.steps, step)}`,
    ]);
  return html`<div class=${baseline ? "with-saving" : ""}>
    ${figures(baseline ? [saving(season, baseline), ...main] : main)}
  </div>`;
}

/** @param {Season} season @param {Side[]} all */
function curves({ sides: [one], baseline, step, when, timeZone }, all) {
  if (!one.curve.size && one.position) return nothing;
  // Replays of different seasons may share no time at all.
  const drawn = sharedTimes(all).length || baseline ? all : [one];
  const times = sharedTimes(drawn);
  const costs = (/** @type {Side} */ { curve }) => times.map((time) => curve.get(time) ?? 0);
  const shared = { times, when, timeZone, format: axisMoney, height: 240 };
  const series = drawn.map((side, at) => ({
    name: side.name,
    colour: ["first", "second", "third"][at],
    values: costs(side),
    style: /** @type {const} */ (["line", "dashed", "dotted"])[at],
  }));
  const running = card("Cost over the season", chart({ ...shared, about: "the cost so far", series }), {
    note: "The running total",
  });
  if (!baseline) return running;
  const values = costs(baseline).map((cost, at) => cost - series[0].values[at]);
  const saved = chart({ ...shared, about: "the saving so far", series: [{ name: "Saving", colour: "first", values }] });
  const unsettled = step === "shift" ? ", before the closing penalties for unfinished jobs" : "";
  return html`<div class="columns">
    ${card("Saving over the season", saved, { note: `Against ${baseline.name}${unsettled}` })} ${running}
  </div>`;
}

/** @param {Side[]} all @param {boolean} level @param {(side: Side) => Measure[]} measuresOf */
function sideBySide(all, level, measuresOf) {
  const lists = all.map(measuresOf);
  const [mine, theirs] = lists;
  /** @type {Column<number>[]} */
  const columns = [["", (at) => mine[at].name]];
  all.forEach(({ name }, side) => columns.push([name, (at) => mine[at].format(lists[side][at].value), "num"]));
  if (all.length === 2)
    columns.push([
      "Difference",
      (at) => (level ? signed(mine[at].value - theirs[at].value, mine[at].change ?? mine[at].format) : "–"),
      "num wide",
    ]);
  return table(
    columns,
    [...mine.keys()].filter((at) => lists.some((list) => list[at].value) || at === 0),
  );
}

/** @param {Season} season @param {Side[]} all */
function itemsCard({ items, baseline, cutShort }, all) {
  if (!items.length) return nothing;
  const [{ itemCosts }] = all;
  const shown = (/** @type {number | undefined} */ cost) =>
    cost === undefined || Number.isNaN(cost) ? "–" : money(cost);
  /** @type {Column<Season["items"][number]>[]} */
  const columns = [["Item", ({ name, href }) => html`<a class="name" href=${href}>${name}</a>`]];
  all.forEach((side) =>
    columns.push([
      side.name,
      ({ name }) => shown(side.itemCosts.get(name)),
      baseline && side !== all[0] ? "num wide" : "num",
    ]),
  );
  if (baseline)
    columns.push([
      "Saving",
      ({ name }) => shown(Number(baseline.itemCosts.get(name)) - Number(itemCosts.get(name))),
      "num",
    ]);
  const notes = [
    itemCosts.size ? "" : "Each item's cost shows once the season is over.",
    cutShort ? `The first ${items.length} items. The totals above are of all.` : "",
  ];
  return card(
    "Cost by item",
    table(
      columns,
      items.toSorted((a, b) => a.name.localeCompare(b.name)),
      ({ name }) => name,
    ),
    { note: notes.join(" ").trim(), kind: "compact" },
  );
}
