// Puts the API's messages into the page's words: a field's label for its name, and times on the site's clock.
import { dated, duration, words, zoneName } from "./format.js";

/** The fields of an answer that hold a message, or a list of them. */
const MESSAGES = new Set(["warnings", "failure", "note", "message", "exceptions"]);

/** @type {Record<string, string | undefined>} For fields that the open form lacks, or calls otherwise. */
const LABELS = {
  column: "Columns",
  dateOrder: "Dates",
  decimalMark: "Decimal mark",
  expectedQuantity: "The order shown",
  expectedVisits: "The plan shown",
  fileTimeZone: "Time zone of the file's times",
  fleet: "Fleet",
  gap: "Gap to prove",
  knownAhead: "Columns known ahead",
  leadTime: "Lead time",
  missingDays: "A day without a row",
  onHand: "Stock counted",
  onOrder: "Stock on order",
  shelfLife: "Shelf life",
  task: "Failure codes",
  waveM: "Waves",
  windHeight: "Wind was measured at",
  windMs: "Wind",
};

const INSTANT = /(?<![\w'"-])\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)(?!['"])/g;
const DURATION = /(?<!['"])\bPT(?:-?[\d.]+[HMS])+\b/g;
/** The place of a refusal of terms that were typed, and that the page sent as a file. */
const TYPED_TERMS = /^typed-terms\.yaml[^:]*: /;

let screenZone = "";
/** The zone in which a time was last written. */
let usedZone = "";

/** @param {string} [zone] of the site that the screen shows; without one, times are on the browser's clock */
export function showTimesIn(zone) {
  screenZone = zone ?? "";
}

/** Whether a time has been written in another zone since this was last asked. @param {string} [zone] */
export function usedAnotherClock(zone) {
  const used = usedZone;
  usedZone = "";
  return Boolean(zone && used && used !== zone);
}

/** @returns {HTMLFormElement | undefined} */
const openForm = () => [...document.querySelectorAll("dialog[open]")].at(-1)?.querySelector("form") ?? undefined;

/** @param {string} name */
function controlOf(name) {
  const named = (/** @type {string} */ each) => openForm()?.querySelector(`[name="${each}"]`);
  return /** @type {HTMLInputElement | HTMLSelectElement | undefined} */ (named(name) ?? named(`terms.${name}`));
}

/** Without its unit. @param {string} name */
const labelOf = (name) =>
  controlOf(name)
    ?.labels?.[0]?.textContent?.trim()
    .replace(/ \(.*\)$/, "") ?? (Object.hasOwn(LABELS, name) ? LABELS[name] : undefined);

/** @param {string} name @param {string | undefined} value */
function setting(name, value) {
  const control = controlOf(name);
  const label = `“${labelOf(name) ?? words(name)}”`;
  const option = control instanceof HTMLSelectElement && [...control.options].find((each) => each.value === value);
  const fold = control?.closest("details:not([open])")?.querySelector("summary")?.textContent;
  const where = fold ? ` (under “${fold}”)` : "";
  return value ? `${label} set to ${option ? `“${option.text.replace(/:.*/, "")}”` : value}${where}` : label + where;
}

/** Leaves names as they are, for a message about an event's own JSON. @param {string} message */
export function withReadableTimes(message) {
  const timeZone = openForm()?.dataset.timeZone || screenZone || Intl.DateTimeFormat().resolvedOptions().timeZone;
  const readable = (/** @type {string} */ time) => (Number.isNaN(Date.parse(time)) ? time : dated(time, timeZone));
  const text = message.replace(DURATION, duration);
  const last = [...text.matchAll(INSTANT)].at(-1)?.index;
  if (last !== undefined && !openForm()) usedZone = timeZone;
  return text.replace(INSTANT, (time, at) => readable(time) + (at === last ? ` (${zoneName(timeZone)})` : ""));
}

/** @param {string} message as the API gave it */
export function inWords(message) {
  const text = message.replace(TYPED_TERMS, "").replace(/^the /, "The ");
  // What is wrong in someone's own file keeps the names that the file has.
  const named = /\.ya?ml\b/.test(text)
    ? text
    : text
        .replace(/^(?:\[\d+\]\.|\w+\.(?=\w+: ))*(\w+)(?:\[\d+\])?(?=: )/, (place, name) => labelOf(name) ?? place)
        .replace(/(?<![`'"\w/=])[a-z]+[A-Z]\w*/g, (name) => labelOf(name) ?? name);
  const said = new Set();
  return withReadableTimes(
    named
      .replace(/`(\w+)(?:=([^`]+))?`/g, (_, name, value) => setting(name, value))
      .replace(/ \(under “[^”]*”\)/g, (where) => (said.has(where) ? "" : (said.add(where), where))),
  );
}

/** Rewords the messages in an answer, in place. @param {any} answer */
export function reworded(answer) {
  if (answer === null || typeof answer !== "object") return answer;
  for (const [name, value] of Object.entries(answer)) {
    if (!MESSAGES.has(name)) reworded(value);
    else if (typeof value === "string") answer[name] = inWords(value);
    else if (Array.isArray(value))
      answer[name] = value.map((each) => (typeof each === "string" ? inWords(each) : each));
  }
  return answer;
}
