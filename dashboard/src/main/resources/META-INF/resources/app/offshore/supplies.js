// The spare parts and the charters that repairs wait for.
/** @import { Farm } from "../core/types.js" */
import { dated, moment, number } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { badge, card, none, table } from "../ui/parts.js";

/** @param {Farm} farm */
export const supplyCards = (farm) => [partsCard(farm), chartersCard(farm)];

/** @param {Farm} farm */
function partsCard({ work: { parts, jobs }, terms }) {
  if (!parts.length) return nothing;
  /** @param {string} task */
  const waiting = (task) => jobs.filter((job) => job.task === task && job.partDue).length;
  return card(
    "Spare parts",
    table(
      [
        ["For", ({ task }) => html`<b>${task}</b>`],
        ["In stock", ({ inStock }) => number(inStock), "num"],
        ["On order", ({ onOrder }) => number(onOrder.length), "num"],
        ["Next comes", ({ onOrder }) => (onOrder.length ? dated(onOrder[0], terms.timeZone) : "–")],
        ["Jobs waiting", ({ task }) => (waiting(task) ? badge(number(waiting(task)), "warn") : "0"), "num"],
      ],
      parts,
    ),
    { kind: "supplies", note: "A job takes its part when it opens, and that orders another" },
  );
}

/** @param {Farm} farm */
function chartersCard({ work: { charters }, terms, latest, nextShift }) {
  if (!terms.vessels.some(({ hire }) => hire.charter)) return nothing;
  /** @param {Farm["work"]["charters"][number]} charter */
  function state({ vessel, from }) {
    if (latest?.dispatch.requested.includes(vessel)) return badge("Requested", "warn", "alert");
    if (latest?.dispatch.extended.includes(vessel)) return badge("Extended", "warn", "alert");
    return Date.parse(from) >= Date.parse(nextShift) ? badge("Mobilising", "plain") : badge("On charter", "info");
  }
  return card(
    "Charters",
    charters.length
      ? table(
          [
            ["Vessel", ({ vessel }) => html`<b>${vessel}</b>`],
            ["From", ({ from }) => moment(from, terms.timeZone)],
            ["Until", ({ until }) => moment(until, terms.timeZone)],
            ["State", state],
          ],
          charters,
        )
      : none("No vessel is on charter or requested."),
    { kind: "supplies", note: "Whether one is kept on is decided shift by shift" },
  );
}
