// The farm file as a form, drawn from the API's description of it. It starts from a template, a file or a live farm.
/** @import { FarmTerms } from "../core/types.js" */
/** @import { Mapping } from "./document.js" */
/** @import { Checked, Draft, Mistake } from "./editor.js" */
/** @import { Field } from "./farm-fields.js" */
import { get, path } from "../core/api.js";
import { count, number, words, zoneName } from "../core/format.js";
import { html, keyed, nothing, repeat } from "../core/libs.js";
import { fleetPicker, takeFleet } from "../offshore/fleet.js";
import { more } from "../ui/fields.js";
import { badge, bullets, button, warningList } from "../ui/parts.js";
import { keptKeys, marked } from "./controls.js";
import { isMapping, setAt, textOf, valueAt } from "./document.js";
import { Editor } from "./editor.js";
import { farmField } from "./farm-fields.js";
import { FarmLayout, layoutInWords, turbinesIn } from "./farm-layout.js";

/** @typedef {{title: string, list: string | null, entry: string | null, fields: Field[]}} Section */
/** @typedef {{label: string, citation: string, values: string[]}} Source */
/** @typedef {{id: string, title: string, about: string, sources: Source[], document: Mapping}} Template */

const ZONES = ["UTC", ...Intl.supportedValuesOf("timeZone")].map((zone) => html`<option value=${zone}></option>`);

/** 0 if it cannot be read. @param {unknown} turbines */
const countOf = (turbines) =>
  Array.isArray(turbines) ? turbines.length : /^\d+$/.test(String(turbines)) ? Number(turbines) : 0;

/** A vessel without a list of tasks does none that is remote or towed. @param {Mapping} task */
const isUsual = ({ remote, towToPort }) =>
  [remote, towToPort].every((flag) => flag === undefined || /^(false|no|off|0)$/i.test(textOf(flag)));

export class FarmSettings {
  /** @type {Draft} */
  #draft = { document: {} };
  /** @type {Section[]} */
  #sections = [];
  /** @type {Template[]} */
  #templates = [];
  /** @type {FarmTerms | null} As last read without a mistake. */
  #farm = null;
  /** @type {string[]} */
  #warnings = [];
  /** @type {WeakMap<Mapping, string>} What other entries call one whose own name is blank or taken. */
  #referredTo = new WeakMap();
  /** @type {WeakMap<Mapping, string>} A renamed entry's name in the template. */
  #firstName = new WeakMap();
  /** @type {Editor} */
  #editor = new Editor("farm", this);
  #layout = new FarmLayout(this.#editor, (rows) => this.#lay(rows));
  #fleet;
  /** Their number when it could last be read. */
  #turbines = 0;

  /**
   * @param {string | null} fleet to start the picker from; null where no fleet is to be chosen
   * @param {{live?: string, studied?: string}} [start] a live farm to change, or the farm of a study
   */
  constructor(fleet, { live, studied } = {}) {
    this.#fleet = fleet;
    this.#editor.work(async () => {
      ({ sections: this.#sections, templates: this.#templates } = await get("settings/farm"));
      const { last } = this.#editor;
      if (last && (last.document.name ?? "farm") === studied) this.#editor.start(last);
      else if (live) this.#editor.start(await get(path`settings/farm/live/${live}`));
      else this.#editor.draw();
    });
  }

  get element() {
    return this.#editor.element;
  }

  /** The farm file, and the fleet that is then shown. */
  async answer() {
    await this.#editor.settled();
    if (!this.#isStarted()) throw new Error("There is no farm yet. Start from a template, or open a settings file.");
    const file = await this.#editor.file();
    return { file, fleet: this.#picked() };
  }

  name() {
    return this.#farm?.name;
  }

  #picked() {
    return takeFleet(new FormData(this.element.closest("form") ?? undefined));
  }

  #isStarted() {
    return Object.keys(this.#draft.document).length > 0;
  }

  draft() {
    return this.#draft;
  }

  /** @param {Draft} draft */
  load({ document, fileName, template }) {
    this.#draft = { document, fileName, template };
    this.#farm = null;
    this.#turbines = 0;
  }

  /** @param {Checked} answer */
  checked({ farm, warnings }) {
    this.#farm = farm ?? this.#farm;
    this.#warnings = warnings;
    const form = this.element.closest("form");
    if (!form || !this.#farm) return;
    form.dataset.timeZone = this.#farm.timeZone;
    form.dataset.tasks = JSON.stringify(
      this.#farm.tasks.filter(({ kind }) => kind === "CORRECTIVE").map(({ id }) => id),
    );
  }

  /** @param {Mistake} mistake */
  turnTo(mistake) {
    this.#layout.turnTo(mistake);
  }

  /** @param {Mistake} mistake */
  placeOf(mistake) {
    const { entry, key } = mistake;
    const inLayout = this.#layout.placeOf(mistake);
    if (inLayout) return inLayout;
    const sections = this.#sections.filter(({ list }) => (entry ? this.#entries(list).includes(entry) : !list));
    const fields = sections.flatMap((section) => section.fields);
    const field = fields.findLast((each) => `${key}.`.startsWith(`${each.key}.`));
    const label =
      field?.label ??
      fields.find((each) => each.key.startsWith(`${key}.`))?.fold ??
      this.#sections.find(({ list }) => list === key)?.title ??
      key;
    return entry ? [entry.id || `New ${sections[0]?.entry}`, label].filter(Boolean).join(", ") : label;
  }

  /** @param {string | null} list @returns {Mapping[]} */
  #entries(list) {
    return (list && this.#draft.document[list]) || [];
  }

  #template() {
    return this.#templates.find(({ id }) => id === this.#draft.template);
  }

  view() {
    const [editor, started] = [this.#editor, this.#isStarted()];
    const offer = (/** @type {Template} */ { id, title, about, document }) => {
      const start = () =>
        editor.undoable(`The form holds the template “${title}”.`, () => editor.start({ document, template: id }));
      return html`<button type="button" class="template" aria-pressed=${id === this.#draft.template} @click=${start}>
        <b>${title}</b><small>${about}</small>
      </button>`;
    };
    const templates = html`<div class="templates full">${this.#templates.map(offer)}</div>`;
    const lastName = editor.last?.document.name;
    const resumes = !started || lastName === this.#draft.document.name;
    return html`<div class="tools">
        <h3>${started ? "The farm" : "Start from a template, or from your own settings"}</h3>
        ${resumes ? editor.lastButton(`Use the last settings of ${lastName ?? "the farm"}`) : nothing}
        ${editor.openButton()}${started ? editor.saveButton() : nothing}
      </div>
      ${editor.news()}${started && !this.#draft.template ? more("Start again from a template", templates) : templates}
      ${started ? this.#form() : nothing}`;
  }

  #form() {
    const [farm, template] = [this.#farm, this.#template()];
    const shown = this.#sections.flatMap(({ list, fields }) => list ?? fields.map(({ key }) => key));
    const sources = template && [
      html`<p class="full muted">
        These are reference figures, not your farm's. Each value names its source, or is marked as an assumption. Money
        is not converted to the currency that this page shows.
      </p>`,
      more(
        "The sources",
        html`<div class="full">
          ${bullets(template.sources.map(({ label, citation }) => `${label}: ${citation}`))}
        </div>`,
      ),
    ];
    const remember = () => (this.#fleet = this.#picked());
    const picker =
      farm && this.#fleet !== null
        ? keyed(
            JSON.stringify(farm.bases.map(({ id, berths }) => [id, berths])) + farm.vessels.map(({ id }) => id),
            fleetPicker(farm, this.#fleet),
          )
        : nothing;
    return html`${sources}
      <div class="sections">${this.#sections.map((section) => this.#section(section))}</div>
      ${keptKeys(this.#editor, null, this.#draft.document, shown)}${warningList(this.#warnings)}
      <div class="contents" @input=${remember}>${picker}</div>
      <datalist id="time-zones">${ZONES}</datalist>`;
  }

  /** @param {Section} section */
  #section(section) {
    const { title, list, fields } = section;
    const { layout } = this.#draft.document;
    const entries = fields[0].kind === "LAYOUT" && Array.isArray(layout) ? layout : this.#entries(list);
    const faulty = this.#editor.mistakes.some(({ entry, key }) =>
      entry
        ? entries.includes(entry)
        : key === list || (!list && fields.some((each) => `${key}.`.startsWith(`${each.key}.`))),
    );
    return html`<details class="section" aria-label=${title}>
      <summary><b>${title}</b> <span class="muted">${this.#summary(section)}</span> ${mark(faulty)}</summary>
      ${list ? this.#list(section, list) : this.#fields(section, null)}
    </details>`;
  }

  /** @param {Section} section */
  #summary({ list, fields }) {
    const { document } = this.#draft;
    const has = (/** @type {string} */ key) => fields.some((field) => field.key === key);
    if (list) return textOf(this.#entries(list).map(({ id }) => id));
    if (has("layout")) return layoutInWords(document.layout);
    if (has("port.distanceKm")) return document.port?.distanceKm ? `${document.port.distanceKm} km away` : "";
    if (!this.#farm) return "";
    if (has("turbines")) return `${this.#farm.name}, ${count(this.#farm.turbines.length, "turbine")}`;
    if (has("shifts.hours")) return `${this.#farm.shifts.hours} h, ${zoneName(this.#farm.timeZone)}`;
    if (!has("powerCurve") || !Array.isArray(document.powerCurve)) return "";
    return `Up to ${number(Math.max(0, ...document.powerCurve.map((point) => Number(point[1]) || 0)))} kW`;
  }

  /** @param {Section} section @param {string} list */
  #list(section, list) {
    const [editor, entries] = [this.#editor, this.#entries(list)];
    const one = (/** @type {Mapping} */ entry) => {
      const name = entry.id || `New ${section.entry}`;
      const remove = () =>
        editor.undoable(`${words(section.entry ?? "")} ${entry.id ?? ""} is removed.`, () => {
          entries.splice(entries.indexOf(entry), 1);
          const id = this.#referredTo.get(entry) ?? entry.id;
          if (!entries.some((other) => other.id === id)) this.#redirect(list, id, null);
        });
      return html`<details class="entry" aria-label=${name}>
        <summary>${name} ${mark(editor.mistakes.some((each) => each.entry === entry))}</summary>
        ${this.#fields(section, entry)}${button("Remove", remove, { kind: "small", about: name })}
      </details>`;
    };
    const add = () => {
      const counts = section.fields.filter(({ kind }) => kind === "COUNTS").map(({ key }) => [key, {}]);
      this.#draft.document[list] = [...entries, Object.fromEntries(counts)];
      editor.draw();
      const added = [...editor.element.querySelectorAll(`[data-list="${list}"] > details`)].at(-1);
      added?.setAttribute("open", "");
      added?.querySelector("input")?.focus();
    };
    const mistake = editor.mistakes.find(({ entry, key }) => !entry && key === list);
    return html`<div data-list=${list}>${repeat(entries, (entry) => entry, one)}</div>
      ${marked(editor, mistake, "adder", button(`Add a ${section.entry}`, add, { kind: "small", sign: "plus" }))}`;
  }

  /** @param {Section} section @param {Mapping | null} entry */
  #fields({ list, fields }, entry) {
    const mapping = entry ?? this.#draft.document;
    const has = (/** @type {Field} */ { key }) => valueAt(mapping, key) !== undefined;
    const applies = (/** @type {Field} */ field) =>
      !field.onlyFor || has(field) || field.onlyFor === textOf(mapping.kind).toLowerCase();
    const idsOf = (/** @type {Mapping[]} */ others) =>
      others.map((other) => this.#referredTo.get(other) ?? other.id).filter(Boolean);
    const offered = (/** @type {Field} */ { key, of }) =>
      this.#entries(of).filter((other) => (key === "renews" ? other.weibull : other !== entry));
    const one = (/** @type {Field} */ field) =>
      field.kind === "LAYOUT"
        ? this.#layout.view(mapping.layout, field.hint)
        : farmField(field, {
            editor: this.#editor,
            mapping,
            entry,
            fields,
            ids: idsOf(offered(field)),
            implied: field.unset === "all" ? idsOf(offered(field).filter(isUsual)) : [],
            note: [this.#origin(list, entry, field), field.hint],
            rename: (id) => this.#rename(list, mapping, id),
            resize: (turbines) => this.#resize(turbines),
          });
    const under = (/** @type {string | null} */ fold) =>
      fields.filter((field) => field.fold === fold && applies(field));
    const drawn = (/** @type {string | null} */ fold) => repeat(under(fold), ({ key }) => key, one);
    const folds = [...new Set(fields.filter(applies).flatMap(({ fold }) => fold ?? []))];
    const keys = fields.map(({ key }) => key);
    return html`<div class="fields">
      ${drawn(null)}${folds.map((fold) => more(under(fold).some(has) ? `${fold} (in use)` : fold, drawn(fold)))}
      ${entry ? keptKeys(this.#editor, entry, entry, keys) : nothing}
    </div>`;
  }

  /** Where a value comes from, for as long as it is the template's. @param {string | null} list @param {Mapping | null} entry @param {Field} field */
  #origin(list, entry, { key, kind }) {
    const template = this.#template();
    if (!template || ["name", "kind"].includes(key) || kind === "ID") return nothing;
    const id = entry && (this.#firstName.get(entry) ?? entry.id);
    const original = list
      ? template.document[list].find((/** @type {Mapping} */ each) => each.id === id)
      : template.document;
    const value = textOf(valueAt(original, key));
    if (!value || value !== textOf(valueAt(entry ?? this.#draft.document, key))) return nothing;
    const source = template.sources.find(({ values }) => values.includes(list ? `${list}.${id}.${key}` : key));
    return html`<span class="origin ${source ? "" : "assumed"}" title=${source?.citation ?? nothing}
      >${source?.label ?? "Assumption"}</span
    >`;
  }

  /** A service of each turbine is given as jobs on the whole farm, so it follows their number. @param {string | string[]} turbines */
  #resize(turbines) {
    const { document } = this.#draft;
    const before = turbinesIn(document.layout).length || countOf(document.turbines) || this.#turbines;
    this.#turbines = countOf(turbines) || before;
    setAt(this.#draft.document, "turbines", turbines);
    for (const task of this.#entries("tasks")) {
      if (before && Number(task.perYear) === before) task.perYear = String(this.#turbines);
    }
  }

  /** A layout takes the place of the turbines. @param {Mapping[] | null} rows */
  #lay(rows) {
    const { document } = this.#draft;
    const names = turbinesIn(rows ?? document.layout);
    this.#resize(names.length ? names : "");
    setAt(document, "layout", rows ?? "");
    if (rows) delete document.turbines;
  }

  /** Berths and task lists follow a new name, once it is one that no other entry has. @param {string | null} list @param {Mapping} entry @param {string} id */
  #rename(list, entry, id) {
    const before = this.#referredTo.get(entry) ?? entry.id;
    if (!this.#firstName.has(entry)) this.#firstName.set(entry, before ?? "");
    const isFree =
      id &&
      !this.#entries(list).some((other) => other !== entry && [other.id, this.#referredTo.get(other)].includes(id));
    if (isFree && before) this.#redirect(list, before, id);
    this.#referredTo.set(entry, isFree ? id : (before ?? ""));
    setAt(entry, "id", id);
  }

  /** @param {string | null} list @param {string} from @param {string | null} to null drops the references */
  #redirect(list, from, to) {
    const moved = (/** @type {string} */ id) => (id !== from ? [id] : to === null ? [] : [to]);
    for (const section of this.#sections) {
      for (const { key, unset } of section.fields.filter((field) => field.of === list)) {
        for (const entry of this.#entries(section.list)) {
          const value = entry[key];
          if (Array.isArray(value)) entry[key] = value.flatMap(moved);
          if (unset === "none" && entry[key]?.length === 0) delete entry[key];
          if (!isMapping(value)) continue;
          entry[key] = Object.fromEntries(
            Object.entries(value).flatMap(([id, each]) => moved(id).map((now) => [now, each])),
          );
        }
      }
    }
  }
}

/** @param {boolean} faulty */
const mark = (faulty) => (faulty ? badge("Has a mistake", "bad", "alert") : nothing);
