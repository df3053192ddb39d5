/** @import { Page } from "./types.js" */
import { setting } from "./session.js";
import { inWords, reworded } from "./wording.js";

export const LIVE = "live";
const LARGEST_PAGE = 1000;
const READ_PATIENCE_MS = 30_000;

/** A request that was refused, or with status 0 never answered. Its message is written for the user. */
export class Problem extends Error {
  /** @param {number} status @param {string} detail as the API gave it */
  constructor(status, detail) {
    super(inWords(detail));
    this.detail = detail;
    this.status = status;
  }
}

/** @param {unknown} fault */
export const messageOf = (fault) => (fault instanceof Error ? fault.message : String(fault));

/** @param {string} path under /api/v1 @param {RequestInit & {headers?: Record<string, string>}} [init] */
export async function request(path, init = {}) {
  let response;
  try {
    const headers = { Authorization: `Bearer ${setting("token")}`, ...init.headers };
    response = await fetch(`/api/v1/${path}`, { ...init, headers, cache: "no-store" });
  } catch {
    throw new Problem(0, "Leeway does not answer. Check that it is running, and try again.");
  }
  if (response.ok) return response;
  if (response.status === 401) dispatchEvent(new Event("leeway-refused"));
  const problem = await response.json().catch(() => null);
  throw new Problem(response.status, problem?.detail ?? unexplained(response.status));
}

/** @param {number} status */
function unexplained(status) {
  if (status === 413) return "The upload is too large. Compress the files with gzip, or send fewer.";
  return `Leeway answered with status ${status}. Try again shortly.`;
}

/** @typedef {Record<string, string | number | boolean | null | undefined>} Query */

/** A query string without its empty values. @param {Query} values */
export function queryOf(values) {
  const given = Object.entries(values).filter(([, value]) => (value ?? "") !== "");
  const text = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return text ? `?${text}` : "";
}

/** A browser takes "." and ".." out of a path, so the API has them written with a tilde. @param {string | number} name */
const segment = (name) => encodeURIComponent(String(name).replace(/^~*\.\.?$/, "~$&"));

/** Encodes the names in a path. @param {TemplateStringsArray} parts @param {(string | number)[]} names */
export const path = (parts, ...names) => String.raw(parts, ...names.map(segment));

/** A route with more parameters. @param {string} route @param {Query} query */
export function withQuery(route, query) {
  const more = queryOf(query);
  return route + (route.includes("?") ? more.replace("?", "&") : more);
}

/** A name as the API writes it in a site, such as items/NAME. @param {string | null} name */
export const sitePart = (name) => (name ?? "").replaceAll("%", "%25").replaceAll("/", "%2F");

/** The names in a site, such as items/LOCATION/ITEM. @param {string} site */
export function namesOf(site) {
  const [kind, ...parts] = site.split("/").map((part) => part.replaceAll("%2F", "/").replaceAll("%25", "%"));
  return { kind, name: parts.at(-1) ?? "", location: parts.at(-2) };
}

/** @template T @param {string} route @param {Query} [query] @returns {Promise<T>} */
export async function get(route, query = {}) {
  const response = await request(withQuery(route, query), { signal: AbortSignal.timeout(READ_PATIENCE_MS) });
  return reworded(await response.json());
}

/** For `catch`: null for what is not there. @param {unknown} fault */
export function nullIfMissing(fault) {
  if (fault instanceof Problem && fault.status === 404) return null;
  throw fault;
}

/** Gives what was just started up to a minute to exist, so that its screen does not open on "not here". @param {string} route */
export async function untilThere(route) {
  const isMissing = () =>
    get(route).then(
      () => false,
      (fault) => fault.status === 404,
    );
  for (let tries = 0; tries < 240 && (await isMissing()); tries++) {
    await new Promise((resume) => setTimeout(resume, 250));
  }
}

/** crypto.randomUUID is missing on a page served without TLS. */
export const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/**
 * @param {string} method
 * @param {string} route
 * @param {FormData | object | string} [body] text is sent as the JSON that it is
 * @param {string} [key] the same for every attempt at one action, which then takes effect once
 * @returns {Promise<any>}
 */
export async function send(method, route, body, key = newKey()) {
  /** @type {Record<string, string>} */
  const headers = { "Idempotency-Key": key };
  const asItIs = body === undefined || body instanceof FormData || typeof body === "string";
  if (body !== undefined && !(body instanceof FormData)) headers["Content-Type"] = "application/json";
  const text = await (await request(route, { method, headers, body: asItIs ? body : JSON.stringify(body) })).text();
  return text ? reworded(JSON.parse(text)) : {};
}

/** @param {string} route @param {string} name of the saved file */
export async function download(route, name) {
  const href = URL.createObjectURL(await (await request(route)).blob());
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), READ_PATIENCE_MS);
}

/** @type {Map<string, unknown[]>} */
const books = new Map();

export const forgetBooks = () => books.clear();

/**
 * A replay's whole book. Only its last entry can still change, so each call fetches from there on.
 *
 * @template T
 * @param {string} route
 * @param {Query} [query]
 * @returns {Promise<T[]>}
 */
export async function wholeBook(route, query = {}) {
  const name = route + queryOf(query);
  const entries = await everyPage(route, query, /** @type {T[]} */ (books.get(name) ?? []).slice(0, -1));
  books.set(name, entries);
  return entries;
}

/** @template T @param {string} route @param {Query} query @param {T[]} [entries] those known already @returns {Promise<T[]>} */
export async function everyPage(route, query, entries = []) {
  for (;;) {
    /** @type {Page<T>} */
    const page = await get(route, { ...query, offset: entries.length, limit: LARGEST_PAGE });
    entries.push(...page.items);
    if (page.items.length < LARGEST_PAGE) return entries;
  }
}

/**
 * The last entries of a book, oldest first.
 *
 * @template T
 * @param {string} route
 * @param {number} limit
 * @param {Query} [query]
 * @returns {Promise<T[]>}
 */
export async function latestOf(route, limit, query = {}) {
  /** @type {Page<T>} */
  const page = await get(route, { ...query, latestFirst: true, limit });
  return page.items.reverse();
}
