// Adding a till's export to the live items.
import { messageOf, send, withQuery } from "../core/api.js";
import { html, nothing, render } from "../core/libs.js";
import { ask, sendChecked, toast } from "../ui/dialog.js";
import { input, signer, tick } from "../ui/fields.js";
import { fileField, tableOf, upload } from "../ui/files.js";
import { notice, warningList } from "../ui/parts.js";

/** @typedef {{applied: boolean, message: string, leftOut: {message: string}[], warnings: string[]}} ExportReceipt */

const ROUTE = "live/sales-exports";

/** @param {ExportReceipt} receipt */
const remarks = ({ leftOut, warnings }) => [...leftOut.map(({ message }) => message), ...warnings];

/** @param {{location: string | null}[]} items some live items or orders, for their locations */
export function addSales(items) {
  const locations = [...new Set(items.flatMap(({ location }) => location ?? []))].sort();
  /** @type {string[] | null} What the form shows of the export as it is now; null until it has been tried. */
  let seen = null;
  let latest = 0;

  /** Tries the export, and shows what it would do. @param {Event & {currentTarget: HTMLElement}} event */
  async function foresee({ currentTarget: fields }) {
    const [form, box] = [fields.closest("form"), fields.querySelector(".export-outcome")];
    if (!form || !(box instanceof HTMLElement)) return;
    const mine = ++latest;
    seen = null;
    const readable = fields.querySelector(".import") && !fields.querySelector(".import .unread");
    render(readable ? html`<p class="muted">Comparing it with the sales that are known…</p>` : nothing, box);
    if (!readable) return;
    try {
      /** @type {ExportReceipt} */
      const receipt = await send("POST", withQuery(ROUTE, { check: true }), upload(new FormData(form)));
      if (mine !== latest) return;
      seen = remarks(receipt);
      const shown = [...fields.querySelectorAll(".import .notice li")].map((line) => line.textContent);
      render([notice("info", receipt.message), warningList(seen.filter((line) => !shown.includes(line)))], box);
    } catch (fault) {
      if (mine === latest) render(notice("bad", messageOf(fault)), box);
    }
  }

  /** @param {Event & {currentTarget: HTMLElement, target: HTMLInputElement}} event */
  function changed(event) {
    if (["location", "partial"].includes(event.target.name)) void foresee(event);
  }

  /** What was foreseen no longer holds. @param {Event & {target: HTMLInputElement}} event */
  function edited({ target }) {
    if (target.name === "by") return;
    seen = null;
    latest++;
  }

  ask({
    title: "Add sales from an export",
    intro: "Its totals hold for its days, so sending a day again counts it once. Today's drafts follow at once.",
    kind: "wide",
    fields: html`<div class="full fields" @reading=${foresee} @change=${changed} @input=${edited}>
      ${fileField("sales", "Sales export", {
        required: true,
        hint: "Yesterday's export from your till, or that of several days: CSV, Excel or a zip.",
        inspect: { ...tableOf("sales"), onlyQuantities: true },
      })}
      ${locations.length ? input("location", "Location", { suggestions: locations, full: true, hint: "Only if the export names none, and you have several." }) : nothing}
      ${tick("partial", "Leave the items that it does not list as they are")} ${signer()}
      <div class="full export-outcome" role="status"></div>
    </div>`,
    confirm: "Add the sales",
    done: "",
    async write(answers, key) {
      const known = seen;
      const data = upload(answers.data);
      /** @type {ExportReceipt} */
      const receipt = await (known
        ? send("POST", withQuery(ROUTE, { by: answers.text("by") }), data, key)
        : sendChecked("POST", ROUTE, data, key));
      if (receipt.applied) toast(receipt.message);
      else toast(`${receipt.message} It is still under way, so look at the orders again shortly.`, "warn");
      return { applied: receipt.applied, warnings: remarks(receipt).filter((line) => !known?.includes(line)) };
    },
  });
}
