// A live farm's open work orders.
/** @import { Farm, Screen } from "../core/types.js" */
/** @import { Column } from "../ui/parts.js" */
/** @import { OpenOrder } from "./types.js" */
import { count, day as dayName, groupBy, moment, number, words } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { pageOf } from "../core/route.js";
import { isOpen } from "../core/session.js";
import { matches, searchField } from "../orders/search.js";
import { badge, button, card, empty, menu, none, pager, table } from "../ui/parts.js";
import { followsFarm, loadFarm } from "./board.js";
import { exportMenu, listView } from "./lists.js";
import { closeOrder, editOrder, importOrders, reportProgress } from "./order-forms.js";
import { isRoutine } from "./states.js";

const PAGE = 50;
const RANKS = ["URGENT", "HIGH", "NORMAL", "LOW"];

/** The most pressing first. @param {OpenOrder} one @param {OpenOrder} other */
const byUrgency = ({ order: one }, { order: other }) =>
  RANKS.indexOf(one.priority) - RANKS.indexOf(other.priority) ||
  Number(!one.due) - Number(!other.due) ||
  (one.due ?? "").localeCompare(other.due ?? "") ||
  one.id.localeCompare(other.id, "en", { numeric: true });

/** @param {Farm} farm @param {OpenOrder} open */
function standing({ latest, terms, outcomes }, { order, vessel, hoursPlanned, blocked, onHold }) {
  if (onHold) return html`${badge("On hold", "warn", "pause")}<small>${onHold}</small>`;
  if (vessel)
    return html`${badge("Planned", "good", "vessel")}<small>${number(hoursPlanned, 2)} h with ${vessel}</small>`;
  if (outcomes[order.id])
    return html`${badge("Waiting", "plain")}<small
        >Its visit in the latest shift ${outcomes[order.id] === "DONE" ? "did not finish it" : "was aborted"}</small
      >`;
  const plan = latest?.sailingPlan;
  const left = plan?.leftOut.find(({ job }) => job === order.id);
  if (left?.stuck) return html`${badge("Cannot be done", "bad", "alert")}<small>${left.reason}</small>`;
  const day = plan?.outlook.find(({ work }) => work.some(({ job }) => job === order.id));
  const earliest =
    order.earliest &&
    Date.parse(order.earliest) > Date.now() &&
    `Not before ${moment(order.earliest, terms.timeZone)}.`;
  return html`${day ? badge(`Pencilled in for ${dayName(day.date)}`, "info") : badge("Waiting", "plain")}<small
      >${blocked ?? left?.reason ?? (earliest || "")}</small
    >`;
}

/** @param {Farm} farm @param {OpenOrder} open */
function due({ latest, terms }, { order }) {
  if (!order.due) return "–";
  const risk = latest?.sailingPlan?.atRisk.some(({ job }) => job === order.id);
  const mark = Date.parse(order.due) < Date.now() ? "Overdue" : risk && "At risk";
  return html`${moment(order.due, terms.timeZone)} ${mark ? badge(mark, "bad", "alert") : nothing}`;
}

/** One that stands twice is needed twice. @param {string[]} skills */
const skillsInWords = (skills) =>
  [...groupBy(skills, String)].map(([skill, all]) => (all.length > 1 ? `${skill} ×${all.length}` : skill)).join(", ");

/** @param {Farm} farm @returns {Column<OpenOrder>[]} */
function columns(farm) {
  const taskOf = (/** @type {OpenOrder} */ { order }) => farm.terms.tasks.find(({ id }) => id === order.task);
  return [
    [
      "Work order",
      ({ order: { id, asset, task, priority }, own }) =>
        html`<b>${id}</b>
          ${priority === "NORMAL" ? nothing : badge(words(priority), priority === "LOW" ? "plain" : "warn")}
          <div>${asset} ${task}</div>
          ${own ? nothing : html`<small>${farm.terms.tasks.some((each) => each.id === task && each.kind === "PREVENTIVE") ? "From the calendar" : "From a failure"}</small>`}`,
      "lead",
    ],
    [
      "To do",
      (open) =>
        html`${number(open.order.hours ?? taskOf(open)?.hours ?? 0, 2)}
        h${open.hoursWorked ? html`<small>${number(open.hoursWorked, 2)} h worked</small>` : nothing}`,
      "tight",
    ],
    [
      "Team",
      (open) =>
        html`${open.order.technicians ?? taskOf(open)?.technicians}<small
            >${skillsInWords(open.order.skills.length ? open.order.skills : (taskOf(open)?.skills ?? []))}</small
          >`,
    ],
    ["Due", (open) => due(farm, open), "due"],
    ["State", (open) => standing(farm, open), "status"],
    [
      "",
      (open) =>
        isOpen(farm)
          ? menu("Change", [
              ["Edit", () => editOrder(farm, open)],
              ["Report progress", () => reportProgress(farm, open)],
              ["Close", () => closeOrder(farm, open)],
            ])
          : nothing,
      "end",
    ],
  ];
}

/** @type {Screen} */
export const workOrdersScreen = {
  follows: followsFarm,

  async load(query) {
    const farm = await loadFarm(query);
    const all = farm.sailing?.orders ?? [];
    const search = query.get("search") ?? "";
    const found = all
      .filter(({ order, vessel }) => matches(search, order.id, order.asset, order.task, vessel))
      .sort((one, other) => Number(isRoutine(farm, one)) - Number(isRoutine(farm, other)) || byUrgency(one, other));
    const offset = PAGE * (pageOf(query) - 1);
    const items = found.slice(offset, offset + PAGE);
    const adding = isOpen(farm)
      ? [
          button("Add", () => editOrder(farm), { sign: "plus", about: "a work order" }),
          button("Import", () => importOrders(farm), { kind: "primary" }),
        ]
      : nothing;
    const list = card(
      "Open work orders",
      [
        items.length ? table(columns(farm), items, ({ order }) => order.id) : none("No work order matches."),
        pager({ total: found.length, offset, limit: PAGE, items }),
      ],
      {
        kind: "listed unclipped sailing-list",
        note: `${count(all.length, "job")}, the most pressing first`,
        actions: searchField(search, "Search work orders", "Search numbers, assets and tasks"),
      },
    );
    const nobody = empty(
      "wrench",
      "No work order is open",
      "Import a file from your maintenance system, or add one. Failures and services open theirs by themselves.",
    );
    return listView(
      farm,
      "Work orders",
      [all.length ? exportMenu(farm, "work-orders") : nothing, adding],
      all.length ? list : nobody,
    );
  },
};
