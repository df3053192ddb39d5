// Fleets, as the API writes them (harbour:ctv=2,...) and as people read and choose them.
/** @import { Farm, FarmTerms } from "../core/types.js" */
import { number } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { group, whole } from "../ui/fields.js";
import { notice } from "../ui/parts.js";

const FIELD = "berth:";

/** @param {string} fleet */
export const berthsOf = (fleet) =>
  [...fleet.matchAll(/([^:=,]+):([^:=,]+)=(\d+)/g)].map(([, base, type, count]) => ({
    base,
    type,
    count: Number(count),
  }));

/** The vessels' names. @param {string} fleet */
export const vesselsOf = (fleet) =>
  berthsOf(fleet).flatMap(({ base, type, count }) =>
    Array.from({ length: count }, (_, at) => `${base}-${type}-${at + 1}`),
  );

/** Those of which the fleet has a vessel. @param {Farm} farm */
export const vesselTypesOf = ({ terms, fleet }) =>
  terms.vessels.filter(({ id }) => berthsOf(fleet).some(({ type }) => type === id));

/** @param {FarmTerms} terms @param {string} type */
export const staysOut = ({ vessels }, type) =>
  vessels.some(({ id, staysOffshore, daughterCraft }) => (id === type ? staysOffshore : daughterCraft.includes(type)));

/** Such as "2 ctv + 1 ses at harbour". @param {string} fleet */
export function fleetInWords(fleet) {
  const berths = berthsOf(fleet);
  const at = (/** @type {string} */ base) =>
    `${berths
      .filter((each) => each.base === base)
      .map(({ type, count }) => `${count} ${type}`)
      .join(" + ")} at ${base}`;
  return [...new Set(berths.map(({ base }) => base))].map(at).join(", ") || "No vessels";
}

/** A count for each vessel type at each base that has a berth for it. @param {FarmTerms} terms @param {string} fleet */
export function fleetPicker(terms, fleet) {
  const berths = berthsOf(fleet);
  const counts = terms.bases.flatMap((base) =>
    terms.vessels
      .filter((type) => base.berths[type.id] > 0)
      .map((type) =>
        whole(`${FIELD}${base.id}:${type.id}`, `${type.id} at ${base.id}`, {
          value: berths.find((each) => each.base === base.id && each.type === type.id)?.count ?? 0,
          max: base.berths[type.id],
          hint: `At most ${base.berths[type.id]}; ${number(base.distanceKm)} km out, waves to ${type.maxWaveM} m`,
        }),
      ),
  );
  const homeless = berths
    .filter(({ base, type }) => !terms.bases.some(({ id, berths: room }) => id === base && room[type] > 0))
    .map(({ base, type, count }) => `${count} ${type} at ${base}`);
  const warning = `This farm has no berth for ${homeless.join(" or ")}, so that is left out below. Choose other vessels, or first add the base and its berths to the farm's terms.`;
  return group("Fleet", [homeless.length ? html`<div class="full">${notice("warn", warning)}</div>` : nothing, counts]);
}

/** Takes the picker's counts out of a form. Empty if there is no vessel. @param {FormData} data */
export function takeFleet(data) {
  const counts = [...data].filter(([name]) => name.startsWith(FIELD));
  counts.forEach(([name]) => data.delete(name));
  return counts
    .filter(([, count]) => Number(count) > 0)
    .map(([name, count]) => `${name.slice(FIELD.length)}=${Number(count)}`)
    .join(",");
}
