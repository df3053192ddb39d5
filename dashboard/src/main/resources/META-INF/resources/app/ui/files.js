// File fields that say at once how each file was read, and the options that settle it.
import { messageOf, send } from "../core/api.js";
import { number, plusDays, words } from "../core/format.js";
import { html, nothing, render } from "../core/libs.js";
import { amount, field, input, more, select, zone } from "./fields.js";
import { icon } from "./icons.js";
import { facts, notice, warningList } from "./parts.js";

/** @typedef {(form: HTMLFormElement, file: File) => Promise<unknown>} Inspector Says what a file holds. */
/**
 * @typedef {{file: string, kind: string, records: number, first: string | null, last: string | null,
 *   readAs: Record<string, string>, warnings: string[]}} Report
 */

const OPTIONS = [
  "dateOrder",
  "decimalMark",
  "encoding",
  "sheet",
  "missingDays",
  "knownAhead",
  "fileTimeZone",
  "windHeight",
];
const TOLD_KINDS = ["calendar", "forecast", "adjustments", "own-orders"];
const PAIRS = ["column", "task"];
const NOT_FIGURES = ["file", "kind", "records", "first", "last", "readAs", "warnings"];
/** @type {Record<string, string | undefined>} */
const FIGURE_NAMES = { meanWindMs: "Mean wind (m/s)", meanWaveM: "Mean waves (m)", totalQuantity: "Units sold" };

/**
 * @param {string} name
 * @param {string} title
 * @param {{hint: string, required?: boolean, multiple?: boolean, inspect?: Inspector}} traits
 */
export function fileField(name, title, { hint, required, multiple, inspect }) {
  let latest = 0;

  async function change(/** @type {Event & {target: HTMLInputElement}} */ { target }) {
    const { form, files, nextElementSibling: box } = target;
    if (!inspect || !form || !(box instanceof HTMLElement)) return;
    const mine = ++latest;
    render(files?.length ? html`<p class="muted">Reading…</p>` : nothing, box);
    const reports = [];
    for (const file of files ?? []) {
      reports.push(await inspect(form, file).catch((fault) => notice("bad", messageOf(fault))));
    }
    if (mine === latest) render(reports, box);
  }

  return field(
    title,
    { hint, full: true },
    (id) =>
      html`<input
          id=${id}
          name=${name}
          type="file"
          ?required=${required}
          ?multiple=${multiple}
          aria-describedby="${id}-hint"
          @change=${change}
        />
        <div class="reading" role="status"></div>`,
  );
}

/** The form as the API takes it, with one part for each NAME=VALUE pair. @param {FormData} data */
export function upload(data) {
  for (const name of PAIRS) {
    const pairs = data.getAll(name).flatMap((text) => String(text).split(";"));
    data.delete(name);
    pairs.filter((pair) => pair.trim()).forEach((pair) => data.append(name, pair));
  }
  return data;
}

/**
 * @param {string} kind that the field takes
 * @param {number} [seasonDays] if given, the form's first day is proposed: so many days before the file's last
 * @returns {Inspector}
 */
export const tableOf = (kind, seasonDays) => async (form, file) => {
  const answers = new FormData(form);
  const data = new FormData();
  data.set("file", file);
  [...OPTIONS, ...PAIRS].forEach((name) => data.set(name, answers.get(name) ?? ""));
  // These headers do not tell the kinds apart, so the field says which it is.
  if (TOLD_KINDS.includes(kind)) data.set("kind", kind);
  /** @type {Report} */
  const report = await send("POST", "files/check", upload(data));
  if (report.kind !== kind) return notice("bad", `${report.file} looks like ${report.kind}, not ${kind}.`);
  const from = form.elements.namedItem("from");
  if (seasonDays && report.first && report.last && from instanceof HTMLInputElement) {
    const [first, last] = [report.first.slice(0, 10), report.last.slice(0, 10)];
    // The user's own date stays. A proposal is the field's default, which a later file may move.
    from.defaultValue = [plusDays(first, 1), plusDays(last, -seasonDays)].sort()[1];
  }
  return describe(report);
};

/** @param {unknown} value @returns {string} */
function figure(value) {
  if (typeof value === "number") return number(value, 2);
  if (value === null || typeof value !== "object") return String(value ?? "none");
  return Object.entries(value)
    .map(([name, each]) => `${name} ${figure(each)}`)
    .join(", ");
}

/** @param {Report} report */
function describe(report) {
  const dates = report.first ? `, ${report.first.slice(0, 10)} to ${report.last?.slice(0, 10)}` : "";
  const found = [
    ...Object.entries(report).filter(([name]) => !NOT_FIGURES.includes(name)),
    ...Object.entries(report.readAs),
  ];
  return readAs(
    `${report.file}: ${number(report.records)} records of ${report.kind}${dates}`,
    found.map(([name, value]) => [
      (TOLD_KINDS.includes(report.kind) ? null : FIGURE_NAMES[name]) ?? words(name),
      figure(value),
    ]),
    report.warnings,
  );
}

/** @param {string} summary @param {[string, unknown][]} found @param {string[]} warnings */
export const readAs = (summary, found, warnings) =>
  html`<div class="report">
    <p>${icon("check")}<b>${summary}</b></p>
    ${facts(found)}${warningList(warnings)}
  </div>`;

/** @param {"sales" | "ahead" | "weather"} kind @param {number | null} [windHeight] */
export function readingOptions(kind, windHeight) {
  const readAgain = (/** @type {Event & {target: HTMLInputElement}} */ { target }) =>
    target.form
      ?.querySelectorAll("[type=file]:not([name=farm])")
      .forEach((each) => each.dispatchEvent(new Event("change")));
  const detect = /** @type {[string, string]} */ (["", "Detect"]);
  const own = {
    sales: [
      select("missingDays", "A day without a row", [detect, ["closed", "Was closed"], ["zero", "Sold nothing"]]),
      input("knownAhead", "Columns known ahead", { hint: "Such as price, temperature; or none." }),
    ],
    ahead: [],
    weather: [
      amount("windHeight", "Wind was measured at (m)", { value: windHeight }),
      input("task", "Failure codes", { hint: "STATUS=TASK; STATUS=TASK" }),
    ],
  }[kind];
  return html`<div class="full" @change=${readAgain}>
    ${more("A file was misread?", [
      select("dateOrder", "Dates", [
        detect,
        ["dmy", "Day, month, year"],
        ["mdy", "Month, day, year"],
        ["ymd", "Year, month, day"],
      ]),
      select("decimalMark", "Decimal mark", [detect, ["point", "Point (1.5)"], ["comma", "Comma (1,5)"]]),
      input("column", "Columns", { hint: "FIELD=HEADER; such as quantity=Sold" }),
      zone("fileTimeZone", "Time zone of the file's times"),
      input("sheet", "Worksheet"),
      input("encoding", "Encoding", { hint: "Such as windows-1252" }),
      ...own,
    ])}
  </div>`;
}
