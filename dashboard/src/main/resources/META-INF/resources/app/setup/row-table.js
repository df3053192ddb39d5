// A short table of a settings file, such as its suppliers, with a row for each entry of a list.
/** @import { Control } from "./controls.js" */
/** @import { Mapping } from "./document.js" */
/** @import { Editor, Mistake } from "./editor.js" */
import { html, nothing, repeat } from "../core/libs.js";
import { button } from "../ui/parts.js";
import { cell, keptKeys } from "./controls.js";
import { setAt, textOf } from "./document.js";

/**
 * @typedef {object} Column
 * @property {string} key
 * @property {string} label
 * @property {(value: any) => string} [text] as it is typed
 * @property {(text: string) => unknown} [value] as the file holds it
 * @property {Partial<Control>} [control]
 */
/**
 * @typedef {object} Layout
 * @property {string} key of the list in the file
 * @property {string} title
 * @property {string} hint
 * @property {string} adding the button that adds a row
 * @property {number} [page] the most rows to show at once
 * @property {() => Column[]} columns
 * @property {(row: Mapping) => string} called
 * @property {(last?: Mapping) => Mapping} fresh a new row
 */

export class RowTable {
  /** @type {Mapping[]} */
  rows = [];
  #first = 0;

  /** @param {Editor} editor @param {Layout} layout @param {() => void} [edited] */
  constructor(editor, layout, edited = () => {}) {
    this.editor = editor;
    this.layout = layout;
    this.edited = edited;
  }

  /** Takes its list out of a document. Anything else under its key stays there. @param {Mapping} document */
  load(document) {
    const list = document[this.layout.key];
    this.rows = Array.isArray(list) ? list : [];
    if (Array.isArray(list)) delete document[this.layout.key];
  }

  /** Its part of a document. */
  draft() {
    return this.rows.length ? { [this.layout.key]: this.rows } : {};
  }

  /** In words, if it is in this table. @param {Mistake} mistake */
  placeOf({ entry, key }) {
    if (!entry || !this.rows.includes(entry)) return undefined;
    const column = this.layout.columns().find((each) => each.key === key);
    return `${column?.label ?? key} of ${this.layout.called(entry)}`;
  }

  /** Shows the page that has this row. @param {Mapping | null} row */
  turnTo(row) {
    const [at, { page }] = [row ? this.rows.indexOf(row) : -1, this.layout];
    if (page && at >= 0) this.#first = at - (at % page);
  }

  /** @param {number} page */
  #pager(page) {
    const last = Math.min(this.#first + page, this.rows.length);
    const turn = (/** @type {string} */ title, /** @type {number} */ first) =>
      button(
        title,
        () => {
          this.#first = first;
          this.editor.draw();
        },
        { kind: "small" },
      );
    return html`<div class="tools">
      <span class="muted">Rows ${this.#first + 1} to ${last} of ${this.rows.length}</span>
      ${this.#first ? turn("Previous rows", this.#first - page) : nothing}
      ${last < this.rows.length ? turn("Next rows", last) : nothing}
    </div>`;
  }

  #add() {
    const row = this.layout.fresh(this.rows.at(-1));
    this.rows.push(row);
    this.turnTo(row);
    this.editor.draw();
    const inputs = this.editor.element.querySelectorAll(`.row-table.${this.layout.key} tr:last-child input`);
    /** @type {HTMLInputElement[]} */ ([...inputs]).find((input) => !input.value)?.focus();
  }

  view() {
    const { key, title, hint, adding, page = Infinity } = this.layout;
    if (this.#first >= this.rows.length) this.#first = 0;
    const columns = this.layout.columns();
    const table = html`<small>${hint}</small>
      <div class="scroll">
        <table class="item-table row-table ${key}">
          <thead>
            <tr>
              ${columns.map(({ label }) => html`<th scope="col">${label}</th>`)}
              <td></td>
            </tr>
          </thead>
          <tbody>
            ${repeat(
              this.rows.slice(this.#first, this.#first + page),
              (row) => row,
              (row) => this.#row(row, columns),
            )}
          </tbody>
        </table>
      </div>`;
    return html`<div class="tools">
        <h3>${title}</h3>
        ${button(adding, () => this.#add(), { kind: "small", sign: "plus" })}
      </div>
      ${this.rows.length ? table : nothing}${this.rows.length > page ? this.#pager(page) : nothing}`;
  }

  /** @param {Mapping} row @param {Column[]} columns */
  #row(row, columns) {
    const { editor } = this;
    const called = this.layout.called(row);
    const remove = () =>
      editor.undoable(`The row of ${called} is removed.`, () => {
        this.rows.splice(this.rows.indexOf(row), 1);
        this.edited();
      });
    const control = (/** @type {Column} */ { key, label, text = textOf, value, control }) =>
      cell(editor, {
        label: `${label} of ${called}`,
        text: text(row[key]),
        set: (entered) => {
          setAt(row, key, entered && value ? value(entered) : entered);
          this.edited();
        },
        // A mistake in the whole row is shown in its first cell.
        mistake: editor.mistakeAt(row, key) ?? (key === columns[0].key ? editor.mistakeAt(row, "") : undefined),
        ...control,
      });
    const keys = columns.map(({ key }) => key);
    return html`<tr>
      ${columns.map(
        (column, at) =>
          html`<td class=${column.key} data-title=${column.label}>
            ${control(column)}${at ? nothing : keptKeys(editor, row, row, keys)}
          </td>`,
      )}
      <td class="end">${button("Remove", remove, { kind: "small", about: called })}</td>
    </tr>`;
  }
}
