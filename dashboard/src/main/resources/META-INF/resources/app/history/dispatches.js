/** @import { DispatchLine, Page, Screen } from "../core/types.js" */
/** @import { Column } from "../ui/parts.js" */
import { LIVE, get, path } from "../core/api.js";
import { count, moment, number } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link, timelineOf } from "../core/route.js";
import { badge, empty, heading, pager, table } from "../ui/parts.js";
import { dayFields, daysOf, exportMenu, paging, standing } from "./filters.js";

/** @type {Screen} */
export const pastDispatchesScreen = {
  follows: (change, query) => change.timeline === timelineOf(query) && change.site.startsWith("farms/"),

  async load(query) {
    const timeline = timelineOf(query);
    const live = timeline === LIVE;
    const farm = query.get("farm");
    const days = daysOf(query);
    const route = path`timelines/${timeline}/dispatches`;
    /** @type {Page<DispatchLine>} */
    const page = await get(route, { farm, ...days, latestFirst: true, ...paging(query) });
    const actions = [
      page.total ? exportMenu(route, { farm, ...days }, `dispatches-${farm ?? timeline}`, days) : nothing,
      live ? html`<a class="button" href=${link("record")}>Record</a>` : nothing,
    ];
    const about = `${farm ? `${farm} · ` : ""}${count(page.total ?? 0, "shift")}, latest first, on the farm's clock`;
    return {
      title: "Past plans",
      live,
      replays: live ? [] : [await get(path`timelines/${timeline}`)],
      content: html`${heading("Past plans", about, actions)}
        <section class="card past" aria-label="Past plans">
          <header>${dayFields(days)}</header>
          ${
            page.items.length
              ? table(columns(timeline), page.items, (dispatch) => dispatch.site + dispatch.start)
              : empty("search", "No shift was planned on these days", "Try other days.")
          }
          ${pager(page)}
        </section>`,
    };
  },
};

/** @param {string} timeline @returns {Column<DispatchLine>[]} */
const columns = (timeline) => [
  [
    "Shift",
    (dispatch) =>
      html`<b>${moment(dispatch.start, dispatch.timeZone)}</b>
        <small class="muted"
          >${dispatch.date.slice(0, 4)} ·
          <a href=${link("offshore", { timeline, farm: dispatch.farm })}>${dispatch.farm}</a></small
        >
        ${standing(dispatch)}`,
  ],
  [
    "Visits",
    ({ visits, warnings, review }) =>
      html`${visits.length ? visits.map(visitLine) : html`<span class="muted">Nobody sails</span>`}
      ${review?.reason ? html`<small><q>${review.reason}</q></small>` : nothing}
      ${warnings.map((warning) => html`<small class="muted">${warning}</small>`)}`,
  ],
];

/** @param {DispatchLine["visits"][number]} made */
const visitLine = ({ vessel, turbine, task, visit, visits, hours, outcome }) =>
  html`<div>
    ${turbine}, ${task}${hours ? ` (${number(hours, 1)} h)` : visits > 1 ? ` (${visit} of ${visits})` : ""}
    <span class="muted">by ${vessel}</span>
    ${outcome === "DONE" ? badge("Done", "good", "check") : nothing}
    ${outcome === "ABORTED" ? badge("Aborted", "warn", "cross") : nothing}
  </div>`;
