/** @import { Described, Page, Screen, Timeline, Totals } from "../core/types.js" */
import { LIVE, get, nullIfMissing, path, send } from "../core/api.js";
import { count, money, number, wholeMoney } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { go, link, pageOf } from "../core/route.js";
import { isPlanner } from "../core/session.js";
import { totalCost } from "../orders/ledger.js";
import { ask } from "../ui/dialog.js";
import { select } from "../ui/fields.js";
import { age, button, card, empty, heading, isUnderWay, meter, offers, pager, phaseBadge, table } from "../ui/parts.js";
import { replayFleet, replayOrders } from "./forms.js";
import { pairOf } from "./seasons.js";

const ROWS = 16;

/** @typedef {Timeline & {described?: Described}} Listed */

/** @type {Map<string, {changed: string, totals: Totals}>} Totals are added up anew only for a replay that has moved. */
const known = new Map();

/** @param {Timeline} replay */
async function totalsOf({ timeline, changed }) {
  const last = known.get(timeline);
  if (last?.changed === changed && !isUnderWay(last.totals.standing)) return last.totals;
  /** @type {Totals | null} */
  const totals = await get(path`timelines/${timeline}`).catch(nullIfMissing);
  if (totals) known.set(timeline, { changed, totals });
  return totals;
}

/** @type {Screen} */
export const replaysScreen = {
  follows: (change) => change.timeline !== LIVE && !change.site.startsWith("studies/"),

  async load(query) {
    /** @type {[Page<Timeline>, Page<Described>]} */
    const [{ items }, given] = await Promise.all([get("timelines", { limit: 1000 }), get("replays", { limit: 1000 })]);
    const described = new Map(given.items.map((each) => [each.timeline, each]));
    const replays = items
      .filter(({ timeline }) => timeline !== LIVE)
      .map((each) => ({ ...each, described: described.get(each.timeline) }));
    const offset = (pageOf(query) - 1) * ROWS;
    const shown = await Promise.all(
      replays.slice(offset, offset + ROWS).map(async (each) => ({ ...each, totals: await totalsOf(each) })),
    );
    const rows = shown.flatMap(({ totals, ...replay }) => (totals ? [{ ...replay, ...totals }] : []));
    const list = table(
      [
        [
          "Season",
          (replay) =>
            html`<a class="name" href=${addressOf(replay, replays)}>${replay.title ?? replay.timeline}</a
              ><small>${[filesOf(replay), replay.timeline].filter(Boolean).join(" · ")}</small>`,
          "prose",
        ],
        ["Started", ({ created }) => age(created), "wide tight"],
        ["State", ({ standing }) => phaseBadge(standing)],
        [
          "Progress",
          ({ standing: { done, steps }, kind }) => {
            const text = `${number(done)} of ${count(steps, kind === "items" ? "day" : "shift")}`;
            return html`<span class="gauge">${meter(done / steps, text)}<span>${text}</span></span>`;
          },
          "wide",
        ],
        [
          "Cost so far",
          ({ orders, fleet }) => (orders ? money(totalCost(orders.ledger)) : wholeMoney(fleet?.totalCost ?? 0)),
          "num",
        ],
        ["Saving", (replay) => savingOf(replay, rows), "num"],
        [
          "",
          (replay) => [
            compareButton(replay, replays),
            isPlanner() ? button("Delete", () => remove(replay), { kind: "small", about: replay.timeline }) : nothing,
          ],
          "end",
        ],
      ],
      rows,
      ({ timeline }) => timeline,
    );
    return {
      title: "Replay",
      content: html`${heading("Replay", "See what Leeway would have saved on a past season. A replay never touches what is live.")}
      ${
        isPlanner()
          ? offers([
              ["orders", "Replay past sales", "From a sales file, and your shelf life and costs.", replayOrders],
              ["offshore", "Replay a farm's season", "From a farm file, its weather and its failures.", replayFleet],
            ])
          : nothing
      }
      ${
        replays.length
          ? card("Timelines", [list, pager({ total: replays.length, offset, limit: ROWS, items: rows })], {
              kind: "stacked",
            })
          : empty("replay", "No season has been replayed", "Each replay shows here, and is kept for 90 days.")
      }`,
    };
  },
};

/** @param {Listed} replay */
const filesOf = ({ described }) => described?.inputs.find(({ name }) => name === "Files")?.value;

/** A replay opens with the one that it was started with, while that is there. @param {Listed} replay @param {Listed[]} all */
function addressOf({ timeline, described }, all) {
  const [a, b] = pairOf(timeline, described);
  const isThere = (/** @type {string} */ id) => all.some((each) => each.timeline === id);
  return link("replay/watch", isThere(a) && isThere(b) ? { a, b } : { a: timeline });
}

/** Of a season that is over. @param {Listed & Totals} replay @param {(Listed & Totals)[]} rows */
function savingOf({ timeline, standing, described, orders, fleet }, rows) {
  if (standing.phase !== "FINISHED") return "–";
  const rival = described?.rivals.find(({ strongest }) => strongest)?.ledger ?? described?.baseline;
  if (orders && rival) return money(totalCost(rival) - totalCost(orders.ledger));
  const [a, b] = pairOf(timeline, described);
  if (fleet && a !== timeline) return "Baseline";
  const baseline = rows.find((each) => each.timeline === b && each.standing.phase === "FINISHED")?.fleet;
  return fleet && baseline
    ? wholeMoney(baseline.totalCost + baseline.afterSeason - fleet.totalCost - fleet.afterSeason)
    : "–";
}

/** Offers the other replays of its kind, those of the same season first. @param {Listed} replay @param {Listed[]} all */
function compareButton(replay, all) {
  const isSame = (/** @type {Listed} */ { described }) =>
    Boolean(described) && described?.fingerprint === replay.described?.fingerprint;
  const rivals = all
    .filter(({ timeline, kind }) => timeline !== replay.timeline && kind === replay.kind)
    .sort((one, other) => Number(isSame(other)) - Number(isSame(one)));
  const choose = () =>
    ask({
      title: "Compare two replays",
      intro: `“${replay.title}” is shown beside the one that you choose. Only with the same inputs is their difference a saving.`,
      fields: select(
        "b",
        "Compare with",
        rivals.map((each) => [each.timeline, `${isSame(each) ? "Same inputs" : "Other inputs"}: ${each.title}`]),
        { full: true },
      ),
      confirm: "Compare",
      done: "",
      write: async (answers) => go(link("replay/watch", { a: replay.timeline, b: answers.text("b") })),
    });
  return rivals.length ? button("Compare", choose, { kind: "small", about: replay.timeline }) : nothing;
}

/** @param {Timeline} replay */
const remove = ({ timeline, title }) =>
  ask({
    title: "Delete this replay",
    intro: `“${title}” (${timeline}) is removed for everyone, with all its decisions.`,
    kind: "danger",
    confirm: "Delete",
    done: "The replay is deleted.",
    write: (_, key) => send("DELETE", path`timelines/${timeline}`, undefined, key),
  });
