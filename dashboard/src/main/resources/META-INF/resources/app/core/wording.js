// Puts the API's messages into the page's words: a field's label for its name, and times on the site's clock.
import { dated, duration, words, zoneName } from "./format.js";

/** The fields of an answer that hold a message, or a list of them. */
const MESSAGES = new Set(["warnings", "failure", "note", "message", "exceptions"]);

/** The title of the fold in which a file's reading is chosen. */
export const READING_FOLD = "Columns, units and time zone";

/** @type {Record<string, string | undefined>} The lists of the import step, by the form field that each fills. */
const READING_LABELS = {
  column: READING_FOLD,
  dateOrder: "Dates",
  decimalMark: "Decimal mark",
  encoding: "Encoding",
  fileTimeZone: "Time zone of the file's times",
  firstDate: "Date of the first day",
  knownAhead: "Columns known ahead",
  missingDays: "A day without a row",
  sheet: "Worksheet",
  task: "Tasks for stops",
  unit: READING_FOLD,
  where: "Rows to read",
};

/** @type {Record<string, [value: string, text: string][] | undefined>} */
export const READING_LISTS = {
  dateOrder: [
    ["dmy", "Day, month, year"],
    ["mdy", "Month, day, year"],
    ["ymd", "Year, month, day"],
  ],
  decimalMark: [
    ["point", "Point (1.5)"],
    ["comma", "Comma (1,5)"],
  ],
  encoding: [
    ["UTF-8", "Unicode (UTF-8)"],
    ["windows-1252", "Western European"],
    ["windows-1250", "Central European"],
    ["windows-1257", "Baltic"],
    ["windows-1251", "Cyrillic"],
    ["windows-1253", "Greek"],
    ["windows-1254", "Turkish"],
    ["windows-1255", "Hebrew"],
    ["windows-1256", "Arabic"],
    ["Shift_JIS", "Japanese"],
    ["GB18030", "Chinese, simplified"],
    ["Big5", "Chinese, traditional"],
    ["EUC-KR", "Korean"],
  ],
  missingDays: [
    ["closed", "Was closed"],
    ["zero", "Sold nothing"],
  ],
};

/** @type {Map<string, string>} What the API has called the fields of tables. */
const fieldLabels = new Map();

/** @param {{name: string, label: string}[]} fields */
export const nameColumns = (fields) => fields.forEach(({ name, label }) => fieldLabels.set(name, label));

/** @param {string} name of a table's field */
export const fieldLabel = (name) => fieldLabels.get(name) ?? words(name.replaceAll("-", " "));

/** @param {string} name of a table's field */
export const columnLabel = (name) =>
  name === "items" ? "Columns that are each an item" : `Column for ${fieldLabel(name).toLowerCase()}`;

/** @param {string} name */
export const readingLabel = (name) => READING_LABELS[name] ?? words(name);

/** @type {Record<string, string | undefined>} For fields that the open form lacks, or calls otherwise. */
const LABELS = {
  ...READING_LABELS,
  expectedQuantity: "The order shown",
  expectedTrips: "The trips shown",
  expectedVisits: "The plan shown",
  fleet: "Fleet",
  gap: "Gap to prove",
  leadTime: "Lead time",
  onHand: "Stock counted",
  onOrder: "Stock on order",
  shelfLife: "Shelf life",
  waveM: "Waves",
  windHeight: "Wind was measured at",
  windMs: "Wind",
};

const INSTANT = /(?<![\w'"-])\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)(?!['"])/g;
const DURATION = /(?<!['"])\bPT(?:-?[\d.]+[HMS])+\b/g;
/** The place of a refusal of terms that were typed, and that the page sent as a file. */
const TYPED_TERMS = /^(?:item|farm) settings(?:, [^:]*)?: /;
/** The page has lists in place of these examples. */
const TASK_EXAMPLES = /Map a code, message or category with .*`/;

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
  const control = openForm()?.querySelector(`[name="${name}"]`);
  return /** @type {HTMLInputElement | HTMLSelectElement | undefined} */ (control ?? undefined);
}

/** Without its unit. @param {string} name */
const labelOf = (name) =>
  controlOf(name)
    ?.labels?.[0]?.textContent?.trim()
    .replace(/ \(.*\)$/, "") ?? (Object.hasOwn(LABELS, name) ? LABELS[name] : undefined);

/** A list of the import step. An example in capitals, such as HEADER, is the user's to choose. @param {string} name @param {string} value */
function readingSetting(name, value) {
  const [, field, fieldValue] = /^(?:[^=]*:)?([^=]+)=(.*)$/.exec(value) ?? [];
  const ofField = field && field !== "FIELD" && { column: columnLabel(field), unit: `${fieldLabel(field)} unit` }[name];
  const label = ofField || readingLabel(name);
  const example = ofField ? fieldValue : ["column", "unit", "task"].includes(name) ? "" : value;
  const where = label === READING_FOLD || name === "task" ? "" : ` (under “${READING_FOLD}”)`;
  if (name === "where" && /^[^=]+=/.test(value) && !/HEADER|VALUE/.test(value)) {
    const condition = value.replace("!=", " is not ").replace("=", " is ").replaceAll("|", " or ");
    return `“${label}” set to “${condition}”${where}`;
  }
  const text = READING_LISTS[name]?.find(([each]) => each === example)?.[1] ?? (example === "none" ? "None" : example);
  const isChoice = text && name !== "where" && !/^(HEADER|NAME|ZONE|UNIT|DATE|NUMBER|N)\b/.test(text);
  return `“${label}”${isChoice ? ` set to “${text}”` : ""}${where}`;
}

/** @param {string} name @param {string | undefined} value */
function setting(name, value) {
  if (Object.hasOwn(READING_LABELS, name)) return readingSetting(name, value ?? "");
  const control = controlOf(name);
  const label = `“${labelOf(name) ?? words(name)}”`;
  if (control?.type === "checkbox") return `a tick for ${label}`;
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
  const text = message
    .replace(TYPED_TERMS, "")
    .replace(/^the /, "The ")
    .replace(TASK_EXAMPLES, `Choose under “${readingLabel("task")}”`);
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
      .replace(/\b([Gg])ive (“[^”]*”) set to/g, (_, initial, label) => `${initial === "G" ? "Set" : "set"} ${label} to`)
      .replace(/\b([Gg])ive a tick for/g, (_, initial) => (initial === "G" ? "Tick" : "tick"))
      .replace(/\b([Gg])ive (?=“)/g, (_, initial) => (initial === "G" ? "Use " : "use "))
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
