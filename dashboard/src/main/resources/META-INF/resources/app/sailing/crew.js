// A live farm's crew list.
/** @import { Farm, Screen } from "../core/types.js" */
/** @import { Column } from "../ui/parts.js" */
/** @import { Technician } from "./types.js" */
import { calendar, count, dateOf, moment, plusDays } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { isOpen } from "../core/session.js";
import { matches, searchField } from "../orders/search.js";
import { badge, button, card, empty, menu, none, table } from "../ui/parts.js";
import { endAbsence, reportAbsence, reportSick } from "./absences.js";
import { followsFarm, loadFarm } from "./board.js";
import { editTechnician, importCrew, removeTechnician } from "./crew-forms.js";
import { exportMenu, listView } from "./lists.js";

/** A certificate that runs out within so many days is marked. */
const NOTICE_DAYS = 30;

/** @param {string} date */
const dateInWords = (date) => calendar(date, { dateStyle: "medium", timeZone: "UTC" });

/** @param {Farm} farm @param {Technician} technician */
function certificates({ terms }, technician) {
  const today = dateOf(Date.now(), terms.timeZone);
  const all = Object.entries(technician.certificates).map(([name, last]) => {
    const mark =
      last < today
        ? badge("Expired", "bad", "alert")
        : last < plusDays(today, NOTICE_DAYS)
          ? badge("Soon", "warn", "wait")
          : nothing;
    return html`<div>${name} to ${dateInWords(last)} ${mark}</div>`;
  });
  return all.length ? all : "–";
}

/** @param {Farm} farm @param {Technician} technician */
function standing(farm, { name, absences }) {
  const { timeZone } = farm.terms;
  const plan = farm.latest?.sailingPlan;
  const trip = plan?.trips.find(({ names }) => names.includes(name));
  const ashore = plan?.ashore.find((each) => each.name === name);
  /** @param {Technician["absences"][number]} absence */
  const period = ({ from, until, reason }) =>
    `${reason || "Away"}, ${moment(from, timeZone)} to ${moment(until, timeZone)}`;
  const reported = (farm.sailing?.absences ?? []).filter(({ technician }) => technician === name);
  return html`${trip ? badge(trip.vessel, "good", "vessel") : ashore ? html`${badge("Ashore", "plain")} <span class="muted">${ashore.reason}</span>` : nothing}
  ${absences.filter(({ until }) => Date.parse(until) > Date.now()).map((each) => html`<small>${period(each)}</small>`)}
  ${reported.map(
    (each) =>
      html`<small
        >${period(each)}
        ${isOpen(farm) ? button("Take back", () => endAbsence(each), { kind: "small", about: `the absence of ${name}` }) : nothing}</small
      >`,
  )}`;
}

/** @param {Technician} technician */
const pattern = ({ rotation, hours, nights }) =>
  html`${rotation ? `${rotation.daysOn} on, ${rotation.daysOff} off` : "Every day"}
    <small
      >${[rotation && `From ${dateInWords(rotation.firstDay)}`, nights && "Nights", hours && `Up to ${hours} h`].filter(Boolean).join(" · ")}</small
    >`;

/** @param {Farm} farm @returns {Column<Technician>[]} */
const columns = (farm) => [
  [
    "Name",
    ({ name, base, skills }) =>
      html`<b>${name}</b><small>${[base, skills.join(", ")].filter(Boolean).join(" · ")}</small>`,
    "lead",
  ],
  ["Works", pattern, "half"],
  ["Certificates", (each) => certificates(farm, each), "half"],
  ["In the latest shift", (each) => standing(farm, each), "status"],
  [
    "",
    (each) =>
      isOpen(farm)
        ? menu("Change", [
            ["Report sick", () => reportSick(farm, each.name)],
            ["Report away…", () => reportAbsence(farm, each.name)],
            ["Edit", () => editTechnician(farm, each)],
            ["Remove", () => removeTechnician(farm, each.name)],
          ])
        : nothing,
    "end",
  ],
];

/** @type {Screen} */
export const crewScreen = {
  follows: followsFarm,

  async load(query) {
    const farm = await loadFarm(query);
    const all = farm.sailing?.crew ?? [];
    const search = query.get("search") ?? "";
    const found = all
      .filter(({ name, base, skills }) => matches(search, name, base, ...skills))
      .sort((one, other) => one.name.localeCompare(other.name, "en", { numeric: true }));
    const adding = isOpen(farm)
      ? [
          button("Add", () => editTechnician(farm), { sign: "plus", about: "a technician" }),
          button("Import", () => importCrew(farm), { kind: "primary" }),
        ]
      : nothing;
    const list = card(
      "Crew list",
      found.length ? table(columns(farm), found, ({ name }) => name) : none("Nobody matches."),
      {
        kind: "listed unclipped sailing-list",
        note: count(all.length, "technician"),
        actions: searchField(search, "Search the crew", "Search names, bases and skills"),
      },
    );
    const nobody = empty(
      "person",
      "There is no crew list",
      "Without one, teams have no names and skills are not checked. With one, only those on it sail.",
    );
    return listView(
      farm,
      "Crew",
      [all.length ? exportMenu(farm, "crew") : nothing, adding],
      all.length ? list : nobody,
    );
  },
};
