// The whole record and all reports, of one live site or of all.
/** @import { Fact, Farm, Item, Page, RecordLine, Screen } from "../core/types.js" */
import { LIVE, get, namesOf, path } from "../core/api.js";
import { count, zoneName } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { link } from "../core/route.js";
import { isOpen } from "../core/session.js";
import { corrections } from "../offshore/reports.js";
import { canChange, canCorrect, correct } from "../orders/reports.js";
import { searchField } from "../orders/search.js";
import { browserZone } from "../ui/fields.js";
import { empty, heading, pager } from "../ui/parts.js";
import { factList, recordList } from "../ui/record.js";
import { dayFields, daysOf, paging } from "./filters.js";

/** @param {string} site */
function siteLink(site) {
  const { kind, name, location } = namesOf(site);
  if (kind === "suppliers")
    return html`<a href=${link("orders/past-purchases", { search: name })}
      >${location ? `${name} for ${location}` : name}</a
    >`;
  const address = kind === "farms" ? link("offshore", { farm: name }) : link("orders/item", { location, name });
  return html`<a href=${address}>${location ? `${name} at ${location}` : name}</a>`;
}

/** A site's clock, and how its facts are put right. @param {string} site */
async function loadSite(site) {
  const { kind, name, location } = namesOf(site);
  if (kind === "farms") {
    /** @type {Farm} */
    const farm = await get(path`timelines/live/farms/${name}`);
    return { timeZone: farm.terms.timeZone, actions: { ...corrections(farm), canChange: () => isOpen(farm) } };
  }
  /** @type {Item} */
  const item = await get(path`timelines/live/items/${name}`, { location });
  const actions = {
    canCorrect,
    correct: (/** @type {Fact} */ fact) => correct(item, fact),
    canChange: (/** @type {Fact} */ fact) => isOpen(item) && canChange(item, fact),
  };
  return { timeZone: item.routine.timeZone, actions };
}

/** @type {Screen["follows"]} */
const follows = ({ timeline, site }, query) => timeline === LIVE && site === (query.get("site") ?? site);

/** @type {Screen} */
export const recordScreen = {
  follows,

  async load(query) {
    const site = query.get("site");
    const search = query.get("search") ?? "";
    const days = daysOf(query);
    const timeZone = site ? (await loadSite(site)).timeZone : browserZone();
    /** @type {Page<RecordLine>} */
    const page = await get("live/record", { site, search, ...days, timeZone, ...paging(query) });
    const about = html`${site ? siteLink(site) : "All items and farms"} · ${count(page.total ?? 0, "change")}, latest
    first · times in ${zoneName(timeZone)}`;
    const all = site
      ? html`<a class="button" href=${link("record", { search, ...days })}>All items and farms</a>`
      : nothing;
    return {
      title: "Record",
      live: true,
      timeZone,
      content: html`${heading("Record", about, all)}
        <section class="card past" aria-label="Record">
          <header>
            ${searchField(search, "Search the record", "Search people, items and reasons")}${dayFields(days)}
          </header>
          ${
            page.items.length
              ? recordList(page.items, timeZone, site ? undefined : siteLink)
              : empty("search", "No change matches", "Try other days, or fewer words.")
          }
          ${pager(page)}
        </section>`,
    };
  },
};

/** @type {Screen} */
export const reportsScreen = {
  follows,

  async load(query) {
    const site = query.get("site") ?? "";
    const { timeZone, actions } = await loadSite(site);
    /** @type {Page<Fact>} */
    const page = await get("live/facts", { site, ...paging(query) });
    return {
      title: "Reports",
      live: true,
      timeZone,
      content: html`${heading("Reports", html`${siteLink(site)} · ${count(page.total ?? 0, "report")}, latest first`)}
        <section class="card" aria-label="Reports">${factList(page.items, timeZone, actions)}${pager(page)}</section>`,
    };
  },
};
