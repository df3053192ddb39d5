// The farm form's layout: opened from a table, drawn as a map, and corrected row by row.
/** @import { Mapping } from "./document.js" */
/** @import { Editor, Mistake } from "./editor.js" */
import { count } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { button } from "../ui/parts.js";
import { marked } from "./controls.js";
import { isMapping, textOf } from "./document.js";
import { RowTable } from "./row-table.js";

const PAGE = 10;

const TYPES = [
  { value: "turbine", label: "Turbine" },
  { value: "substation", label: "Substation" },
];

const COLUMNS = [
  { key: "id", label: "Name" },
  { key: "type", label: "Type", control: { choices: TYPES } },
  { key: "upstream", label: "Next towards the shore" },
  { key: "latitude", label: "Degrees north" },
  { key: "longitude", label: "Degrees east" },
  { key: "commissioned", label: "Commissioned", control: { placeholder: "new" } },
  { key: "model", label: "Model", control: { placeholder: "the farm's" } },
];

/** @param {Mapping} row */
const isSubstation = (row) => /sub|oss/i.test(textOf(row.type));

/** The names of a layout's turbines. @param {unknown} layout @returns {string[]} */
export const turbinesIn = (layout) =>
  Array.isArray(layout) ? layout.filter((row) => isMapping(row) && !isSubstation(row)).map(({ id }) => textOf(id)) : [];

/** @param {unknown} layout */
export function layoutInWords(layout) {
  if (!Array.isArray(layout)) return textOf(layout);
  const turbines = turbinesIn(layout).length;
  return `${count(turbines, "turbine")}, ${count(layout.length - turbines, "substation")}`;
}

export class FarmLayout {
  #editor;
  #table;
  #replace;

  /** @param {Editor} editor @param {(rows: Mapping[] | null) => void} replace gives the farm another layout, or none */
  constructor(editor, replace) {
    this.#editor = editor;
    this.#replace = replace;
    this.#table = new RowTable(editor, {
      key: "layout",
      title: "Turbines and substations",
      hint: "A cable runs from each to the next, and is called after the first: A01-cable.",
      adding: "Add an asset",
      page: PAGE,
      columns: () => COLUMNS,
      called: (row) => textOf(row.id) || "the new asset",
      fresh: (last) => ({ type: "turbine", ...(last?.id ? { upstream: last.id } : {}) }),
    });
  }

  /** @param {Mistake} mistake */
  placeOf(mistake) {
    const place = this.#table.placeOf(mistake);
    return place && (mistake.key ? `Layout, ${place}` : "Layout");
  }

  /** @param {Mistake} mistake */
  turnTo({ entry }) {
    this.#table.turnTo(entry);
  }

  /** @param {unknown} layout @param {unknown} note */
  view(layout, note) {
    const editor = this.#editor;
    const isTable = Array.isArray(layout) && layout.every(isMapping);
    this.#table.rows = isTable ? layout : [];
    const open = editor.opener("Open a layout", "layout", ({ document, warnings }, file) =>
      editor.undoable(`${file.name} has ${layoutInWords(document)}.`, () => this.#replace(document), warnings),
    );
    const remove = () => editor.undoable("The layout is removed. Its turbines stay.", () => this.#replace(null));
    const body = html`<small>${note}</small>
      <div class="tools">
        ${open}${layout === undefined ? nothing : button("Remove the layout", remove, { kind: "small" })}
      </div>
      ${isTable ? [map(layout), this.#table.view()] : nothing}`;
    return marked(editor, editor.mistakeAt(null, "layout"), "full", body);
  }
}

/** A wrong link or position is easier to see than to read. @param {Mapping[]} rows */
function map(rows) {
  const placed = rows.filter(({ latitude, longitude }) => Number.isFinite(Number(latitude) + Number(longitude)));
  const squeeze = Math.cos((Number(placed[0]?.latitude) * Math.PI) / 180);
  const points = new Map(placed.map((row) => [row.id, [Number(row.longitude) * squeeze, -Number(row.latitude)]]));
  const [xs, ys] = [0, 1].map((part) => [...points.values()].map((point) => point[part]));
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const size = Math.max(Math.max(...xs) - left, Math.max(...ys) - top);
  if (!(size > 0)) return nothing;
  const scaled = (/** @type {number} */ length) => ((100 * length) / size).toFixed(2);
  const at = (/** @type {string} */ id) => {
    const [x, y] = points.get(id) ?? [left, top];
    return `${scaled(x - left)} ${scaled(y - top)}`;
  };
  const cables = placed
    .filter(({ upstream }) => points.has(upstream))
    .map(({ id, upstream }) => `M${at(id)}L${at(upstream)}`);
  const dots = (/** @type {Mapping[]} */ some) => some.map(({ id }) => `M${at(id)}h0`).join("");
  const box = `-3 -3 ${Number(scaled(Math.max(...xs) - left)) + 6} ${Number(scaled(Math.max(...ys) - top)) + 6}`;
  return html`<svg class="layout-map" viewBox=${box} role="img" aria-label="A map of the layout, with north at the top">
    <path class="cables" d=${cables.join("")}></path>
    <path class="dots" d=${dots(placed.filter((row) => !isSubstation(row)))}></path>
    <path class="dots substations" d=${dots(placed.filter(isSubstation))}></path>
  </svg>`;
}
