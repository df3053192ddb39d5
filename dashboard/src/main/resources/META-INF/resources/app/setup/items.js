// The item file as a form: the terms that all items share, and tables of what each has of its own, suppliers and recipes.
/** @import { Term } from "../orders/terms.js" */
/** @import { Mapping } from "./document.js" */
/** @import { Draft, Mistake } from "./editor.js" */
import { get, send } from "../core/api.js";
import { count } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { labelOf } from "../orders/terms.js";
import { more } from "../ui/fields.js";
import { upload } from "../ui/files.js";
import { button, notice } from "../ui/parts.js";
import { keptKeys, labelled } from "./controls.js";
import { valueAt } from "./document.js";
import { Editor } from "./editor.js";
import { ItemRows } from "./item-rows.js";
import { ItemTable, termControl } from "./item-table.js";
import { RECIPES, SOLD_NAMES, withoutDishes } from "./recipes.js";
import { RowTable } from "./row-table.js";
import { SUPPLIER_NAMES, SUPPLIERS } from "./suppliers.js";

/** A file may leave these at 0. In a form that is more likely an oversight. */
const NEEDED = ["leadTime", "costs.unit", "costs.shortage"];
/** What the API calls the item of sales that name none. */
const UNNAMED = "item";
const FIRST_COLUMNS = ["shelfLife", "leadTime", "costs.unit", "costs.shortage"];

/** @param {string} key @param {string} label @param {string} hint @returns {Term} */
const units = (key, label, hint) => ({
  ...{ name: key, key, label, hint, kind: "UNITS", choices: [], common: false },
  ...{ min: 0, above: null, max: null, unset: null, value: "" },
});

/** Stock is no term, so the API's table of terms lacks it. */
const STOCK = [
  units("stock", "Opening stock", "Units on hand on the first morning. Several numbers are ages, the oldest first."),
  units("onOrder", "On order", "Units on their way: a number for each day, from the first."),
];

/** @param {string} id @param {(string | undefined)[]} names */
const datalist = (id, names) =>
  html`<datalist id=${id}>
    ${[...new Set(names)].filter(Boolean).map((name) => html`<option value=${name}></option>`)}
  </datalist>`;

export class ItemSettings {
  /** @type {Mapping} */
  #shared = {};
  #rows = new ItemRows();
  /** @type {Term[]} */
  #terms = [];
  /** @type {string | undefined} */
  #fileName;
  /** @type {string | undefined} The period in whose words the terms were fetched. */
  #period;
  /** @type {Editor} */
  #editor = new Editor("items", this);
  #suppliers = new RowTable(this.#editor, SUPPLIERS, () => this.#table.show("supplier"));
  #recipes = new RowTable(this.#editor, RECIPES, () => this.#followSales());
  #salesRead = 0;
  /** @type {{location: string, item: string}[]} */
  #sold = [];
  /** Whether the period was taken from sales. */
  #periodFollows = false;
  /** @type {ItemTable} */
  #table;
  #stock;

  /** @param {{stock: boolean}} use whether opening stock has any effect there */
  constructor({ stock }) {
    this.#stock = stock ? STOCK : [];
    this.#table = new ItemTable(this.#editor, this.#rows, ["stock", ...FIRST_COLUMNS]);
    this.#editor.work(() => this.#fetchTerms());
  }

  get element() {
    return this.#editor.element;
  }

  /** Wraps the sales field, whose items then fill the table. @param {unknown} field */
  following(field) {
    const read = (/** @type {Event & {target: HTMLInputElement}} */ { target, type }) => {
      if (target.name !== "sales") return;
      const mine = ++this.#salesRead;
      if (type === "reading" && target.files?.length) return this.#editor.work(() => this.#readSales(mine));
      this.#sold = [];
      this.#followSales();
      this.#editor.draw();
    };
    const chosen = { handleEvent: read, capture: true };
    return html`<div class="contents" @reading=${read} @change=${chosen}>${field}</div>`;
  }

  /** @param {number} mine */
  async #readSales(mine) {
    if (mine !== this.#salesRead) return;
    // The sales field itself says what is wrong with a file.
    const sold = await send("POST", "settings/items/sold", this.#salesUpload()).catch((fault) =>
      fault.status === 422 ? { items: [], period: "day" } : Promise.reject(fault),
    );
    if (mine !== this.#salesRead) return;
    this.#sold = sold.items;
    this.#followSales();
    this.#editor.draw();
    if (sold.items.length) this.#countIn(sold.period);
  }

  #salesAreUnnamed() {
    return this.#sold.length > 0 && this.#sold.every(({ item }) => item === UNNAMED);
  }

  /** An item that the sales do not name has no row until the user has named it. */
  #followSales() {
    const item = this.#shared.name;
    const named = item ? this.#sold.map(({ location }) => ({ location, item })) : [];
    this.#rows.follow(this.#salesAreUnnamed() ? named : withoutDishes(this.#sold, this.#recipes.rows));
  }

  /** Terms that are already given would change their meaning, so then the user decides. @param {string} period of the sales' rows */
  #countIn(period) {
    const now = String(this.#shared.period ?? "day").toLowerCase();
    // Days add up to any period.
    if (period === now || (period === "day" && !this.#periodFollows)) return;
    const rows = `The sales have one row a ${period}`;
    const follow = () => {
      this.#periodFollows = true;
      this.#editor.undoable(`${rows}, so the terms now count in ${period}s.`, () => (this.#shared.period = period));
    };
    if (Object.keys(this.draft().document).every((key) => key === "period")) return follow();
    const action = button(`Count in ${period}s`, follow, { kind: "small" });
    this.#editor.tell(
      notice("warn", `${rows}, but the terms count in ${now}s. If you change that, check each of them.`, action),
    );
  }

  /** The sales and their reading options, without the form's other files. */
  #salesUpload() {
    const data = new FormData(this.element.closest("form") ?? undefined);
    [...data]
      .filter(([name, value]) => value instanceof File && name !== "sales")
      .forEach(([name]) => data.delete(name));
    return upload(data);
  }

  async #fetchTerms() {
    this.#period = this.#shared.period;
    const period = ["week", "month"].find((each) => each === String(this.#period).toLowerCase());
    /** @type {{fields: Term[]}} */
    const { fields } = await get("item-fields", { period });
    this.#terms = [...fields, ...this.#stock];
    this.#editor.draw();
  }

  /** Whether nothing has been opened or typed. */
  async isBlank() {
    await this.#editor.settled();
    return Object.keys(this.draft().document).length === 0;
  }

  /** @param {boolean} hasSales */
  async file(hasSales) {
    await this.#editor.settled();
    if (!hasSales && !this.#rows.all.length && !this.#shared.name && !this.#recipes.rows.length) {
      throw new Error("There is no item yet. Choose a sales file, or add an item.");
    }
    return this.#editor.file();
  }

  /** @returns {Draft} */
  draft() {
    const items = this.#rows.listed();
    const lists = { ...this.#suppliers.draft(), ...(items.length ? { items } : {}), ...this.#recipes.draft() };
    return { document: { ...this.#shared, ...lists }, fileName: this.#fileName };
  }

  /** @param {Draft} draft */
  load({ document, fileName }) {
    const listed = Array.isArray(document.items) ? document.items : null;
    if (listed) delete document.items;
    this.#suppliers.load(document);
    this.#recipes.load(document);
    this.#shared = document;
    this.#fileName = fileName;
    this.#rows.replace(listed ?? []);
    this.#followSales();
  }

  checked() {
    if (this.#period !== this.#shared.period) this.#editor.work(() => this.#fetchTerms());
  }

  /** @returns {Mistake[]} */
  lacking() {
    const parentOf = this.#rows.parents();
    const ordered = this.#rows.ordered();
    const terms = NEEDED.filter((key) => !this.#fileName && valueAt(this.#shared, key) === undefined).flatMap((key) => {
      const bare = ordered.filter((row) => (valueAt(row, key) ?? valueAt(parentOf(row), key)) === undefined);
      if (ordered.length && !bare.length) return [];
      const some = bare.length < ordered.length ? ` It is missing for ${this.#rows.inWords(bare[0])}.` : "";
      return [{ entry: null, key, message: `Fill it in, here or for each item.${some}` }];
    });
    const nameless = this.#salesAreUnnamed() && !this.#shared.name && !this.#rows.listed().length;
    return nameless ? [{ entry: null, key: "name", message: "Fill it in: the sales name no item." }, ...terms] : terms;
  }

  /** @param {Mistake} mistake */
  placeOf(mistake) {
    const { entry, key } = mistake;
    const listed = this.#suppliers.placeOf(mistake) ?? this.#recipes.placeOf(mistake);
    if (listed) return listed;
    const term = this.#terms.find((each) => `${key}.`.startsWith(`${each.key}.`));
    const label = term?.label ?? (key === "name" ? "Name" : key);
    return entry ? `${label || "The row"} of ${this.#rows.inWords(entry)}` : label;
  }

  /** @param {Mistake} mistake */
  turnTo(mistake) {
    this.#table.turnTo(mistake);
  }

  view() {
    const [editor, shared] = [this.#editor, this.#shared];
    const field = (/** @type {Term} */ term) => {
      const control = { ...termControl(editor, term, shared, []), note: term.hint };
      return labelled(
        editor,
        NEEDED.includes(term.key) && !this.#fileName ? { ...control, placeholder: "needed" } : control,
      );
    };
    const rest = this.#terms.filter((term) => !term.common);
    const given = rest.filter(({ key }) => valueAt(shared, key) !== undefined).map(labelOf);
    const name = labelled(editor, {
      label: "Name",
      text: shared.name ?? "",
      set: (text) => {
        if (text) shared.name = text;
        else delete shared.name;
        this.#followSales();
      },
      mistake: editor.mistakeAt(null, "name"),
      note: "Of the one item, if no sales and no row name it.",
    });
    const [nameOnTop, nameBelow] = this.#salesAreUnnamed() ? [name, nothing] : [nothing, name];
    return html`<div class="tools">
        <h3>Terms of all items</h3>
        ${editor.lastButton("Use the last settings")} ${editor.openButton()}${editor.saveButton()}
      </div>
      ${editor.news()}
      <div class="fields">
        ${nameOnTop} ${this.#terms.filter((term) => term.common).map(field)}
        ${more(`Packs, days, service and more${given.length ? `: ${given.join(", ")}` : ""}`, [rest.map(field), nameBelow])}
        ${keptKeys(editor, null, shared, ["name", "items", ...this.#terms.map(({ key }) => key)])}
      </div>
      ${this.#items()} ${this.#suppliers.view()} ${this.#recipes.view()}
      ${datalist(
        SUPPLIER_NAMES,
        this.#suppliers.rows.map(({ name }) => name),
      )}
      ${datalist(SOLD_NAMES, this.#recipes.rows.length ? this.#sold.map(({ item }) => item) : [])}`;
  }

  #items() {
    const [editor, shared] = [this.#editor, this.#shared];
    const list = editor.opener("Fill from a spreadsheet", "list", ({ document, warnings }, file) => {
      const fill = () => {
        delete shared.items;
        this.#rows.merge(document);
      };
      editor.undoable(`${file.name} has filled ${count(document.length, "row")}.`, fill, warnings);
    });
    if (shared.items !== undefined) {
      const drop = () => editor.undoable("The settings name no spreadsheet now.", () => delete shared.items);
      return html`<div class="tools">
          <h3>Each item</h3>
          ${list}${button("Go on without it", drop, { kind: "small" })}
        </div>
        ${notice("warn", `These settings take their items from ${shared.items}. Choose that spreadsheet to fill the table.`)}`;
    }
    const stock = this.#stock.length ? " Opening stock counts only for an item that is not live yet." : "";
    return html`<div class="tools">
        <h3>Each item</h3>
        ${list}${button("Add an item", () => this.#table.add(), { kind: "small", sign: "plus" })}
      </div>
      ${this.#rows.all.length ? html`<small>An empty cell takes the value shown in grey.${stock}</small>` : nothing}
      ${this.#table.view(this.#terms, shared)}`;
  }
}
