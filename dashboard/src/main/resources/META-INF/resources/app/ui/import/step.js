// The import step of one file field: reads its files, and reads them again as the user chooses.
/** @import { TableKind } from "../files.js" */
/** @import { Choices } from "./choices.js" */
/** @import { Preview } from "./preview.js" */
import { messageOf, request } from "../../core/api.js";
import { plusDays, zoneName } from "../../core/format.js";
import { html, render } from "../../core/libs.js";
import { inWords, nameColumns, reworded } from "../../core/wording.js";
import { READING, addChoices, isBlank, memorise, nameFilesApart, noChoices, recall, settled } from "./choices.js";
import { controls } from "./controls.js";
import { understood } from "./preview.js";

/**
 * The files that have one header, and so share their choices.
 *
 * @typedef {object} Batch
 * @property {number[]} files their positions in the field
 * @property {string[]} names
 * @property {string} key under which its choices are remembered; empty if no header was found
 * @property {Choices} choices
 * @property {"recalled" | "kept" | ""} memory
 * @property {string} looksLike another kind of table, or empty
 * @property {Preview} preview
 * @property {boolean} unfolded whether its lists show
 * @property {number} asked how often it has been read; an answer to any but the last is dropped
 * @property {boolean} busy
 */

/** Their headers do not tell these kinds apart, so the field says which it is. */
const TOLD_KINDS = ["calendar", "forecast", "adjustments", "own-orders"];

/** @param {unknown} fault @param {Preview} [earlier] whose lists stay, so that the choice can be taken back @returns {Preview} */
const failed = (fault, earlier) => ({
  ...{ kind: "", layout: null, signature: null, headers: [], fields: [], sheets: [], seriesLabel: "" },
  ...earlier,
  ...{ rows: [], series: [], report: null, problem: messageOf(fault) },
});

export class ImportStep {
  /** @type {Batch[]} */ #batches = [];
  /** @type {Set<Promise<unknown>>} */ #underWay = new Set();
  /** @type {Preview["report"][]} Of each file by itself. */ #reports = [];
  #opened = 0;
  #opening = false;

  /** @param {HTMLFormElement} form @param {HTMLInputElement} input @param {HTMLElement} box @param {TableKind} table */
  constructor(form, input, box, table) {
    this.form = form;
    this.input = input;
    this.box = box;
    this.table = table;
    form.addEventListener("submit", (event) => this.#holdBack(event), true);
    form.addEventListener("change", ({ target }) => {
      if (table.kind !== "weather" || !(target instanceof HTMLInputElement) || target.name !== "windHeight") return;
      this.#batches.forEach((batch) => this.#track(this.#read(batch)));
    });
    // The farm's tasks may have changed since the lists were drawn.
    if (table.kind === "failures") box.addEventListener("pointerenter", () => this.#draw());
  }

  /** Starts afresh with the field's files. */
  open() {
    this.#track(this.#open());
  }

  /** What is remembered applies only once the header is known, so a form that is sent before then waits. @param {SubmitEvent} event */
  #holdBack(event) {
    if (!this.#opening) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const send = () => setTimeout(() => this.form.isConnected && this.form.requestSubmit());
    this.input.addEventListener("reading", send, { once: true });
  }

  /** @param {Promise<unknown>} work */
  #track(work) {
    this.#underWay.add(work);
    void work.finally(() => {
      this.#underWay.delete(work);
      if (this.#underWay.size) return;
      this.#proposeFirstDay();
      this.input.dispatchEvent(new Event("reading", { bubbles: true }));
    });
  }

  async #open() {
    const mine = ++this.#opened;
    const { kind } = this.table;
    const files = [...(this.input.files ?? [])];
    this.#batches = [];
    this.#reports = [];
    this.#opening = files.length > 0;
    this.#draw();
    /** @type {Batch[]} */
    const batches = [];
    for (const [at, file] of files.entries()) {
      const preview = await this.#ask([at], noChoices(), TOLD_KINDS.includes(kind) ? kind : "").catch(failed);
      if (mine !== this.#opened) return;
      const key = preview.signature ? `${kind} ${preview.signature}` : "";
      if (preview.kind === kind) this.#reports.push(preview.report);
      const same = batches.find((batch) => key && batch.key === key);
      if (same) {
        same.files.push(at);
        same.names.push(file.name);
        continue;
      }
      const choices = recall(key);
      const looksLike = preview.report && preview.kind !== kind ? preview.kind : "";
      const memory = isBlank(choices) ? "" : "recalled";
      batches.push({
        files: [at],
        names: [file.name],
        key,
        choices,
        memory,
        looksLike,
        preview,
        unfolded: false,
        asked: 0,
        busy: false,
      });
    }
    for (const batch of batches) {
      if (batch.memory || (kind === "sales" && batch.files.length > 1) || batch.preview.kind !== kind)
        await this.#read(batch);
      if (mine !== this.#opened) return;
      batch.unfolded = batch.preview.problem !== null;
    }
    this.#batches = batches;
    this.#opening = false;
    this.#draw();
  }

  /** @param {number[]} files @param {Choices} choices @param {string} kind @returns {Promise<Preview>} */
  async #ask(files, choices, kind) {
    const data = new FormData();
    files.forEach((at) => data.append("file", this.input.files?.[at] ?? ""));
    nameFilesApart(data);
    const names = data.getAll("file").map((file) => (file instanceof File ? file.name : ""));
    addChoices(data, names, choices);
    data.set("kind", kind);
    if (this.table.onlyQuantities) data.set("knownAhead", "none");
    if (this.table.kind === "weather") data.set("windHeight", new FormData(this.form).get("windHeight") ?? "");
    /** @type {Preview} */
    const preview = await (await request("files/preview", { method: "POST", body: data })).json();
    nameColumns(preview.fields);
    reworded(preview.report);
    const [readAs, { timeZone }] = [preview.report?.readAs, this.table];
    if (timeZone && readAs?.["time zone"]?.endsWith("(assumed)"))
      readAs["time zone"] = `${zoneName(timeZone)} (the farm's)`;
    return { ...preview, problem: preview.problem ? inWords(preview.problem) : null };
  }

  /** Returns whether its answer is the latest. @param {Batch} batch */
  async #read(batch) {
    const mine = ++batch.asked;
    batch.busy = true;
    this.#draw();
    const preview = await this.#ask(batch.files, batch.choices, this.table.kind).catch((fault) =>
      failed(fault, batch.preview),
    );
    if (mine !== batch.asked) return false;
    const { headers, fields, sheets } = preview.headers.length ? preview : batch.preview;
    batch.preview = { ...preview, headers, fields, sheets };
    batch.busy = false;
    batch.unfolded ||= preview.problem !== null;
    this.#draw();
    return true;
  }

  /** Only choices with which the file can be read are remembered. @param {Batch} batch @param {(choices: Choices) => void} edit */
  #choose(batch, edit) {
    const before = JSON.stringify(settled(batch.choices));
    edit(batch.choices);
    if (before === JSON.stringify(settled(batch.choices))) return this.#draw();
    batch.memory = "";
    const keep = (/** @type {boolean} */ isLatest) => {
      if (!isLatest || !batch.key || (batch.preview.problem && !isBlank(batch.choices))) return;
      memorise(batch.key, batch.choices);
      batch.memory = isBlank(recall(batch.key)) ? "" : "kept";
      this.#draw();
    };
    this.#track(this.#read(batch).then(keep));
  }

  /** @param {Batch} batch */
  #forget(batch) {
    memorise(batch.key, noChoices());
    // As an edit, it takes back a question that the form has asked.
    this.box.dispatchEvent(new Event("input", { bubbles: true }));
    this.#choose(batch, (choices) => Object.assign(choices, noChoices()));
  }

  /** The user's own date stays. A proposal is the field's default, which a later file may move. */
  #proposeFirstDay() {
    const from = this.form.elements.namedItem("from");
    const reports = this.#batches.flatMap(({ preview, files }) => [
      preview.report,
      ...(files.length > 1 ? this.#reports : []),
    ]);
    const dates = reports.flatMap((report) => (report?.first && report.last ? [report.first, report.last] : [])).sort();
    const { seasonDays } = this.table;
    if (!seasonDays || !dates.length || !(from instanceof HTMLInputElement)) return;
    const [first, last] = [dates[0], dates[dates.length - 1]].map((date) => date.slice(0, 10));
    from.defaultValue = [plusDays(first, 1), plusDays(last, -seasonDays)].sort()[1];
  }

  #draw() {
    const { kind } = this.table;
    /** @type {string[]} */
    const tasks = JSON.parse(this.form.dataset.tasks ?? "[]");
    /** @param {Batch} batch */
    const card = (batch) =>
      html`<section class="report import" aria-label="How ${batch.names[0]} is read" aria-busy=${batch.busy}>
        <input
          type="hidden"
          name=${READING}
          value=${JSON.stringify({ field: this.input.name, files: batch.files, choices: batch.choices })}
        />
        ${understood(batch, kind, () => this.#forget(batch))}
        ${controls(batch, this.table, tasks, (edit) => this.#choose(batch, edit))}
      </section>`;
    render(this.#opening ? html`<p class="muted" role="status">Reading…</p>` : this.#batches.map(card), this.box);
  }
}
