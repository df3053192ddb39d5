// The table of items: a page of rows, and a column for each term that is common, in use or asked for.
/** @import { Term } from "../orders/terms.js" */
/** @import { Control } from "./controls.js" */
/** @import { Mapping } from "./document.js" */
/** @import { Editor, Mistake } from "./editor.js" */
/** @import { ItemRows, Name } from "./item-rows.js" */
import { number } from "../core/format.js";
import { html, nothing, repeat } from "../core/libs.js";
import { labelOf } from "../orders/terms.js";
import { button } from "../ui/parts.js";
import { cell, keptKeys } from "./controls.js";
import { listOf, setAt, textOf, valueAt } from "./document.js";
import { folded, joined } from "./item-rows.js";
import { SUPPLIER_NAMES } from "./suppliers.js";

/** A comma between digits stays, for the API to refuse: it could be a decimal mark. */
const BETWEEN_UNITS = /[\s;]+|,(?!\d)/;

/** @param {Term} term @param {Mapping | undefined} terms */
const typed = (term, terms) => textOf(valueAt(terms, term.key), term.kind === "UNITS" ? " " : ", ");

/**
 * @param {Editor} editor
 * @param {Term} term
 * @param {Mapping} terms
 * @param {(Mapping | undefined)[]} inherited the terms that hold where these say nothing, the nearest first
 * @returns {Control}
 */
export function termControl(editor, term, terms, inherited) {
  const isShared = inherited.length === 0;
  const otherwise = inherited.map((each) => typed(term, each)).find(Boolean) ?? term.value;
  const text = typed(term, terms);
  const gap = term.kind === "UNITS" ? BETWEEN_UNITS : term.kind.endsWith("DAYS") ? /[\s,;]+/ : null;
  const usual = { value: "", label: term.choices.find(({ value }) => value === otherwise)?.label ?? otherwise };
  const choices = isShared
    ? term.choices.map((each) => (each.value === otherwise ? usual : each))
    : [{ value: "", label: `(${usual.label})` }, ...term.choices];
  const units = term.kind === "UNITS" ? text.split(" ").map(Number) : [];
  const total = units.reduce((sum, each) => sum + each, 0);
  return {
    label: labelOf(term),
    text: isShared && term.kind === "CHOICE" && text === otherwise ? "" : text,
    set: (entered) => setAt(terms, term.key, gap ? listOf(entered, gap) : entered),
    mistake: editor.mistakeAt(isShared ? null : terms, term.key),
    placeholder: otherwise || (term.unset ?? ""),
    choices: term.kind === "CHOICE" ? choices : undefined,
    suggestions: term.key === "supplier" ? SUPPLIER_NAMES : undefined,
    numeric: ["WHOLE", "NUMBER", "MONEY"].includes(term.kind) && (term.min ?? term.above) !== null,
    note: units.length > 1 && total ? `${number(total, 2)} in all` : "",
  };
}

export class ItemTable {
  #search = "";
  #first = 0;
  #pageRows = matchMedia("(width <= 700px)").matches ? 5 : 15;
  /** @type {Set<string>} The keys of the columns. One stays when its last value is emptied. */
  #shown;

  /** @param {Editor} editor @param {ItemRows} rows @param {string[]} columns the keys to begin with */
  constructor(editor, rows, columns) {
    this.editor = editor;
    this.rows = rows;
    this.#shown = new Set(columns);
  }

  /** @param {string} key of a column */
  show(key) {
    this.#shown.add(key);
  }

  /** @param {Mistake} mistake */
  turnTo({ entry }) {
    if (!entry || !this.rows.all.includes(entry)) return;
    this.#search = "";
    this.#first = this.rows.all.indexOf(entry) - (this.rows.all.indexOf(entry) % this.#pageRows);
  }

  add() {
    const entry = { name: "" };
    this.rows.all.splice(this.rows.hasSales() ? 0 : this.rows.all.length, 0, entry);
    this.turnTo({ entry, key: "", message: "" });
    this.editor.draw();
    const names = [...this.editor.element.querySelectorAll(".item-table:not(.row-table) td:first-child input")];
    /** @type {HTMLElement | undefined} */ (names.at(this.rows.hasSales() ? 0 : -1))?.focus();
  }

  /** @param {Term[]} terms @param {Mapping} shared */
  view(terms, shared) {
    const { all } = this.rows;
    if (!all.length)
      return html`<p class="muted">The items of a sales file appear here. You can also add them by hand.</p>`;
    for (const { key } of terms) {
      const isMarked = this.editor.mistakes.some((each) => each.entry && each.key === key && all.includes(each.entry));
      if (isMarked || all.some((row) => valueAt(row, key) !== undefined)) this.#shown.add(key);
    }
    const columns = [...this.#shown].flatMap((key) => terms.filter((term) => term.key === key));
    const wanted = folded(this.#search).split(" ");
    const found = all.filter((row) => wanted.every((word) => folded(row.name).includes(word)));
    if (this.#first >= found.length) this.#first = 0;
    const page = found.slice(this.#first, this.#first + this.#pageRows);
    const placed = !this.rows.hasSales() || all.some((row) => this.rows.nameOf(row).location);
    const parentOf = this.rows.parents();
    const keys = ["name", ...terms.map(({ key }) => key)];
    return html`${this.#tools(terms)}
      <div class="scroll">
        <table class="item-table">
          <thead>
            <tr>
              <th scope="col">Item</th>
              ${placed ? html`<th scope="col">Location</th>` : nothing}
              ${columns.map((term) => html`<th scope="col" title=${term.hint}>${labelOf(term)}</th>`)}
              <td></td>
            </tr>
          </thead>
          <tbody>
            ${repeat(
              page,
              (row) => row,
              (row) => this.#row(row, placed, keys, columns, [parentOf(row), shared]),
            )}
          </tbody>
        </table>
      </div>
      ${this.#pager(found.length, page.length)}`;
  }

  /** @param {Mapping} row @param {boolean} placed @param {string[]} keys @param {Term[]} columns @param {(Mapping | undefined)[]} inherited */
  #row(row, placed, keys, columns, inherited) {
    const { editor, rows } = this;
    const [name, called, fixed] = [rows.nameOf(row), rows.inWords(row), rows.isFixed(row)];
    /** @param {keyof Name} part @param {Partial<Control>} more */
    const namePart = (part, more) =>
      cell(editor, {
        label: "",
        text: name[part],
        set: (text) => (row.name = joined({ ...rows.nameOf(row), [part]: text })),
        ...more,
      });
    const unsold = rows.hasSales() && name.item && !rows.isSold(row) && !row.like;
    const note = unsold ? "Not in the sales. To order it, fill in the column “Sells like”." : "";
    const remove = () =>
      editor.undoable(`The row of ${called} is removed.`, () => rows.all.splice(rows.all.indexOf(row), 1));
    const mistake = editor.mistakeAt(row, "name");
    return html`<tr>
      <td data-title=${fixed ? nothing : "Item"}>
        ${fixed && !mistake ? html`<b>${name.item}</b>` : namePart("item", { label: `Name of ${called}`, mistake, note })}
        ${keptKeys(editor, row, row, keys)}
      </td>
      ${
        placed
          ? html`<td class="place" data-title=${fixed ? nothing : "Location"}>
              ${fixed ? name.location || "All locations" : namePart("location", { label: `Location of ${called}` })}
            </td>`
          : nothing
      }
      ${repeat(
        columns,
        (term) => term.key,
        (term) =>
          html`<td data-title=${labelOf(term)}>
            ${cell(editor, { ...termControl(editor, term, row, inherited), label: `${labelOf(term)} of ${called}` })}
          </td>`,
      )}
      <td class="end">${fixed && !mistake ? nothing : button("Remove", remove, { kind: "small", about: called })}</td>
    </tr>`;
  }

  /** @param {Term[]} terms */
  #tools(terms) {
    const search = (/** @type {Event & {target: HTMLInputElement}} */ { target }) => {
      this.#search = target.value;
      this.#first = 0;
      this.editor.draw();
    };
    const addColumn = (/** @type {Event & {target: HTMLSelectElement}} */ { target }) => {
      this.#shown.add(target.value);
      target.value = "";
      this.editor.draw();
      this.editor.element.querySelector("th:last-of-type")?.scrollIntoView({ block: "nearest", inline: "nearest" });
    };
    return html`<div class="tools">
      <input
        type="search"
        aria-label="Find an item"
        placeholder="Find an item"
        .value=${this.#search}
        @input=${search}
      />
      <select aria-label="Add a column" @change=${addColumn}>
        <option value="">Add a column</option>
        ${terms.filter(({ key }) => !this.#shown.has(key)).map((term) => html`<option value=${term.key}>${term.label}</option>`)}
      </select>
    </div>`;
  }

  /** @param {number} found @param {number} shown */
  #pager(found, shown) {
    if (found && found === this.rows.all.length && found === shown) return nothing;
    /** @param {string} text @param {number} first */
    const turn = (text, first) => {
      const exists = first >= 0 && first < found;
      const go = () => {
        this.#first = exists ? first : this.#first;
        this.editor.draw();
        this.editor.element.querySelector(".item-table tbody tr")?.scrollIntoView({ block: "nearest" });
      };
      return html`<button type="button" class="small" aria-disabled=${!exists} @click=${go}>${text}</button>`;
    };
    const range = `Rows ${number(this.#first + 1)}–${number(this.#first + shown)} of ${number(found)}`;
    return html`<div class="pager">
      <span class="muted">${found ? range : "No item has that in its name."}</span>
      ${turn("Previous", this.#first - this.#pageRows)}${turn("Next", this.#first + this.#pageRows)}
    </div>`;
  }
}
