// The URL holds the view, as #/offshore?timeline=...&farm=...
/** @import { Query } from "./api.js" */
import { LIVE, queryOf } from "./api.js";

const RELOAD_PATIENCE_MS = 10_000;

export function currentRoute() {
  const [, name = "", search = ""] = /^#\/([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  return { name, query: new URLSearchParams(search) };
}

/** @param {string} name @param {Query} [query] */
export const link = (name, query = {}) =>
  `#/${name}${queryOf({ ...query, timeline: query.timeline === LIVE ? null : query.timeline })}`;

/** The present view with some values changed. @param {Query} changes */
export function linkWith(changes) {
  const { name, query } = currentRoute();
  return link(name, { ...Object.fromEntries(query), ...changes });
}

/** @param {string} address */
export function go(address) {
  location.hash = address;
}

/** Goes there without a new entry in the history. @param {string} address */
export const replaceWith = (address) => location.replace(address);

/** @param {URLSearchParams} query */
export const timelineOf = (query) => query.get("timeline") ?? LIVE;

/** @param {URLSearchParams} query */
export const pageOf = (query) => Math.max(1, Math.floor(Number(query.get("page"))) || 1);

/** Has the present screen loaded again, and waits until that is drawn, but not for long. @returns {Promise<void>} */
export const reload = () =>
  new Promise((drawn) => {
    dispatchEvent(new CustomEvent("leeway-reload", { detail: drawn }));
    setTimeout(drawn, RELOAD_PATIENCE_MS);
  });
