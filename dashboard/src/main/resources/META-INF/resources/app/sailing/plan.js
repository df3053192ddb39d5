// The marine coordinator's page: one shift's sailing plan.
/** @import { Figure } from "../ui/parts.js" */
/** @import { Board } from "./types.js" */
import { download, withQuery } from "../core/api.js";
import { clock, count, dateOf, moment, number, percent, sum, wholeMoney } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link, linkWith } from "../core/route.js";
import { isOpen } from "../core/session.js";
import { uploadWeather } from "../offshore/forecast.js";
import { statusLine } from "../offshore/plan.js";
import { reportFailure } from "../offshore/reports.js";
import { acceptPlan } from "../offshore/review.js";
import { act } from "../ui/dialog.js";
import { age, badge, bullets, button, card, figures, notice, reviewLine } from "../ui/parts.js";
import { viewRoute } from "./board.js";
import { netOf } from "./difference.js";
import { hoursBetween } from "./hours.js";
import { manifests } from "./manifest.js";
import { mapCard } from "./map.js";
import { planAgain } from "./moves.js";
import { timelineCard } from "./timeline.js";
import { ashoreCard, leftOutCard, tripsCard } from "./trips.js";
import { weekCard } from "./week.js";
import { withdraw } from "./writes.js";

/** @param {Board} board @returns {Figure} */
function gap({ plan, optimising, dispatched }) {
  const name = "Room to improve";
  if (plan.bound === null)
    return optimising
      ? [
          name,
          "",
          "Being worked out",
          dispatched.status === "DRAFT"
            ? "A better plan may still take this one's place"
            : "The trips stay as they are",
        ]
      : [name, "", "Not known", "The optimiser has given no bound for this plan"];
  const most = Math.max(0, plan.bound - netOf(plan));
  if (most < 0.5) return [name, "", "None", "No plan for this shift is worth more"];
  const share = plan.bound > 0 && `It is within ${percent(most / plan.bound)} of the best plan`;
  return [name, wholeMoney(most), "at most", share || "No plan can beat it by more"];
}

/** @param {Board} board */
function summary(board) {
  const { plan } = board;
  const drops = plan.trips.flatMap(({ stops }) => stops).filter(({ action }) => action === "DROP");
  const hours = number(
    sum(drops, (drop) => drop.hours),
    1,
  );
  const people = count(
    sum(plan.trips, ({ technicians }) => technicians),
    "technician",
  );
  return figures([
    [
      "Jobs",
      number(drops.length),
      board.earlier ? "" : `of ${drops.length + plan.leftOut.length}`,
      `${hours} h of work, by ${people}`,
    ],
    ["Value of the work", wholeMoney(plan.value), "", "Gained by doing it now"],
    [
      "Cost of the trips",
      wholeMoney(plan.tripCost),
      "",
      `${count(plan.trips.length, "vessel")}, ${number(sum(plan.trips, ({ km }) => km))} km`,
    ],
    gap(board),
  ]);
}

/** @param {Board} board */
function warnings(board) {
  const { farm, plan, dispatched, open } = board;
  const own = plan.warnings.filter((each) => !dispatched.warnings.includes(each));
  const unknown = hoursBetween(board, Math.max(Date.now(), Date.parse(plan.start)), Date.parse(plan.end)).some(
    ({ waveM, windMs }) => waveM === null || windMs === null,
  );
  const forecast = open && unknown ? button("Send a forecast", () => uploadWeather(farm), { kind: "small" }) : nothing;
  const told =
    own.length || !open || !unknown ? own : ["Some of the shift's weather is unknown, and nobody sails in it."];
  return [
    dispatched.warnings.length
      ? notice("bad", html`<b>Check this plan before anyone sails by it.</b>${bullets(dispatched.warnings)}`)
      : nothing,
    told.length ? notice("warn", bullets(told), forecast) : nothing,
  ];
}

/** @param {Board} board */
function changes({ plan, moves, open, farm }) {
  const moved = moves.map(
    ({ fact, summary, by, time, canUndo }) =>
      html`<li>
        ${summary} <span class="muted">· ${by}, ${clock(time, farm.terms.timeZone)}</span>
        ${open && canUndo ? button("Undo", () => withdraw(fact, "The move is undone."), { kind: "small", about: summary }) : nothing}
      </li>`,
  );
  /** @param {string} title @param {unknown} list */
  const part = (title, list) =>
    html`<div role="group" aria-label=${title}>
      <h3 class="subtitle">${title}</h3>
      ${list}
    </div>`;
  return plan.changes.length || moved.length
    ? html`<div class="changes">
        ${plan.changes.length ? part("Changed since the last draft", html`<div class="limited" tabindex="0">${bullets(plan.changes)}</div>`) : nothing}
        ${
          moved.length
            ? part(
                "Moved by hand",
                html`<ul>
                  ${moved}
                </ul>`,
              )
            : nothing
        }
      </div>`
    : nothing;
}

/** @param {Board} board */
function standingCard(board) {
  const { farm, plan, dispatched, earlier, open, optimising } = board;
  const { timeZone } = farm.terms;
  const { review, status } = dispatched;
  const workbook = () =>
    act("export the plan", "", () =>
      download(
        withQuery(`${viewRoute(farm.farm)}/sailing-plan.xlsx`, { shift: dispatched.dispatch.start }),
        `${farm.farm} sailing plan ${dateOf(plan.start, timeZone)}.xlsx`,
      ),
    );
  const latest = html`<a class="button small" href=${linkWith({ shift: null })}>Show the latest</a>`;
  const orders = html`<a class="button small" href=${link("offshore/work-orders", { farm: farm.farm })}
    >Work orders</a
  >`;
  const over = !earlier && Date.parse(plan.end) <= Date.now() && farm.standing.phase !== "RETIRED";
  const body = [
    earlier ? notice("info", "This is an earlier shift.", latest) : nothing,
    over
      ? notice(
          "info",
          html`This shift is over. The next starts ${moment(farm.nextShift, timeZone)}, ${age(farm.nextShift)}.`,
        )
      : nothing,
    review && status !== "DRAFT" ? reviewLine(review, timeZone) : statusLine(dispatched, timeZone),
    warnings(board),
    open && !dispatched.dispatch.trips.length && !board.orders.length
      ? notice("info", "No job is open. Import your work orders, or add one.", orders)
      : nothing,
    changes(board),
  ];
  return card("Sailing plan", body, {
    kind: "sailing-plan",
    note: html`<time datetime=${plan.start}>${moment(plan.start, timeZone)}</time> to ${clock(plan.end, timeZone)}
      <span class="optimiser" role="status">${optimising ? badge("Optimising", "info", "wait") : nothing}</span>`,
    actions: [
      dispatched.dispatch.trips.length ? button("Print", () => print(), { sign: "print" }) : nothing,
      button("Export", workbook, { sign: "download" }),
      open && status !== "DRAFT" ? button("Plan again", () => planAgain(board)) : nothing,
      open && (!review || status === "DRAFT")
        ? button("Accept", () => acceptPlan(farm, dispatched), { kind: "primary", sign: "check" })
        : nothing,
    ],
  });
}

/** @param {Board} board */
export function sailingPlan(board) {
  const { farm, earlier } = board;

  return html`${standingCard(board)} ${summary(board)}
    <div class="columns lead sailing">
      ${tripsCard(board)} ${mapCard(board, (asset) => isOpen(farm) && reportFailure(farm, asset))}
    </div>
    ${timelineCard(board)}
    ${
      earlier
        ? nothing
        : html`<div class="columns">${leftOutCard(board)} ${ashoreCard(board)}</div>
            ${weekCard(board)}`
    }
    <div class="for-print">${manifests(board)}</div>`;
}
