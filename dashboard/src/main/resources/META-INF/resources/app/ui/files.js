// File fields that say at once how each file was read.
import { messageOf } from "../core/api.js";
import { html, nothing, render } from "../core/libs.js";
import { amount, field, more } from "./fields.js";
import { icon } from "./icons.js";
import { ImportStep } from "./import/step.js";
import { facts, notice, warningList } from "./parts.js";

export { upload } from "./import/choices.js";

/** @typedef {(form: HTMLFormElement, file: File) => Promise<unknown>} Inspector Says what a file holds. */
/**
 * @typedef {object} TableKind
 * @property {string} kind
 * @property {number} [seasonDays]
 * @property {boolean} [onlyQuantities] whether no column is known ahead
 * @property {string} [timeZone] of the site that will take the file, and in which its bare times will be read
 */

/** These kinds may come in several files, or in a zip. */
const JOINED = ["sales", "weather", "failures"];

/**
 * For a field's `inspect`: shows the table as it was understood, with the lists that settle how it is read.
 *
 * @param {string} kind that the field takes
 * @param {number} [seasonDays] if given, the form's first day is proposed: so many days before the file's last
 * @returns {TableKind}
 */
export const tableOf = (kind, seasonDays) => ({ kind, seasonDays });

/**
 * Its input fires a bubbling `reading` event each time that its files have been read.
 *
 * @param {string} name
 * @param {string} title
 * @param {{hint: string, required?: boolean, multiple?: boolean, inspect?: Inspector | TableKind}} traits
 */
export function fileField(name, title, { hint, required, multiple, inspect }) {
  const table = typeof inspect === "object" ? inspect : null;
  /** @type {ImportStep | undefined} */
  let step;
  let latest = 0;

  async function change(/** @type {Event & {target: HTMLInputElement}} */ { target }) {
    const { form, files, nextElementSibling: box } = target;
    if (!inspect || !form || !(box instanceof HTMLElement)) return;
    if (typeof inspect === "object") {
      step ??= new ImportStep(form, target, box, inspect);
      return step.open();
    }
    const mine = ++latest;
    render(files?.length ? html`<p class="muted">Reading…</p>` : nothing, box);
    const reports = [];
    for (const file of files ?? []) {
      reports.push(await inspect(form, file).catch((fault) => notice("bad", messageOf(fault))));
    }
    if (mine !== latest) return;
    render(reports, box);
    target.dispatchEvent(new Event("reading", { bubbles: true }));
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
          ?multiple=${multiple || JOINED.includes(table?.kind ?? "")}
          aria-describedby="${id}-hint"
          @change=${change}
        />
        <div class="reading" role=${table ? nothing : "status"}></div>`,
  );
}

/** @param {string} summary @param {[string, unknown][]} found @param {string[]} warnings */
export const readAs = (summary, found, warnings) =>
  html`<div class="report">
    <p>${icon("check")}<b>${summary}</b></p>
    ${facts(found)}${warningList(warnings)}
  </div>`;

/** It holds for a whole form, and for a live farm's buoy too. @param {number | null} [windHeight] */
export const windHeightField = (windHeight) =>
  more(
    "Wind not measured at the hub?",
    amount("windHeight", "Wind was measured at (m)", { value: windHeight, hint: "Empty means as the file says." }),
  );
