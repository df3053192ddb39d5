// A control for each kind of field in the API's description of the farm form.
/** @import { Control } from "./controls.js" */
/** @import { Mapping } from "./document.js" */
/** @import { Editor } from "./editor.js" */
import { count } from "../core/format.js";
import { html, nothing, repeat } from "../core/libs.js";
import { icon } from "../ui/icons.js";
import { button } from "../ui/parts.js";
import { cell, labelled, marked } from "./controls.js";
import { isMapping, listOf, setAt, textOf, valueAt } from "./document.js";

/**
 * @typedef {object} Field
 * @property {string} key
 * @property {string} label
 * @property {string} hint
 * @property {"TEXT" | "ID" | "WHOLE" | "NUMBER" | "MONEY" | "FLAG" | "CHOICE" | "ZONE" | "TURBINES" | "CURVE" | "COUNTS" | "IDS" | "NAMES" | "AMOUNTS" | "LAYOUT"} kind
 * @property {{value: string, label: string}[]} choices
 * @property {string | null} unset what it means to have no value
 * @property {string | null} of the list that it refers to
 * @property {string | null} onlyFor the kind of entry that has it
 * @property {string | null} fold
 */
/**
 * @typedef {object} Place Where a field is drawn.
 * @property {Editor} editor
 * @property {Mapping} mapping that holds its value
 * @property {Mapping | null} entry the same, or null if that is the file itself
 * @property {string[]} ids of the list that it refers to
 * @property {string[]} implied those that are meant while it has no value
 * @property {Field[]} fields all of its section
 * @property {unknown} note
 * @property {(id: string) => void} rename
 * @property {(turbines: string | string[]) => void} resize
 */

const FLAG = [
  { value: "true", label: "Yes" },
  { value: "false", label: "No" },
];

/** One word is taken for a number, so that a slip such as "6o" does not become the name of a single turbine. @param {string} text */
const turbinesOf = (text) => (/^[\d.,]*$|^[^,]*$/.test(text) ? text : listOf(text, /,/));

/** @param {Field} field @param {Place} place */
export function farmField(field, place) {
  const { editor, mapping, entry, note } = place;
  const { key, kind, unset } = field;
  if (kind === "CURVE") return curve(field, place);
  if (kind === "COUNTS") return counts(field, place);
  if (kind === "IDS") return ticks(field, place);
  if (kind === "AMOUNTS") return amounts(field, place);
  const value = valueAt(mapping, key);
  // Such a key has either a value of its own, or parts with their own fields.
  const inParts = isMapping(value) && place.fields.some((other) => other.key.startsWith(`${key}.`));
  const choices = kind === "FLAG" ? FLAG : field.choices;
  return labelled(editor, {
    label: field.label,
    text: inParts ? (kind === "FLAG" ? "true" : "") : textOf(value),
    set: (text) => set(field, place, text),
    mistake: inParts
      ? editor.mistakes.find((each) => each.entry === entry && each.key === key)
      : editor.mistakeAt(entry, key),
    placeholder: kind === "TURBINES" && "layout" in mapping ? "as in the layout" : (unset ?? ""),
    choices: choices.length ? [{ value: "", label: unset ? `(${unset})` : "" }, ...choices] : undefined,
    numeric: ["WHOLE", "NUMBER", "MONEY"].includes(kind),
    suggestions: kind === "ZONE" ? "time-zones" : undefined,
    note,
  });
}

/** @param {Field} field @param {Place} place @param {string} text */
function set({ key, kind }, { mapping, fields, rename, resize }, text) {
  if (kind === "ID") rename(text);
  else if (kind === "TURBINES") resize(turbinesOf(text));
  else setAt(mapping, key, kind === "NAMES" ? listOf(text, /,/) : text);
  // To empty the last detail of a tow does not call the tow off.
  const whole = fields.find((other) => other.kind === "FLAG" && key.startsWith(`${other.key}.`));
  if (whole) mapping[whole.key] ??= "true";
}

/** A mistake in the whole value, and not in one of its parts. @param {Field} field @param {Place} place @param {unknown} body */
const group = ({ key, label }, { editor, entry, note }, body) =>
  marked(
    editor,
    editor.mistakes.find((each) => each.entry === entry && each.key === key),
    "full",
    html`<fieldset>
      <legend>${label}</legend>
      ${body}<small>${note}</small>
    </fieldset>`,
  );

/** @param {Field} field @param {Place} place */
function counts(field, place) {
  const { editor, mapping, entry, ids } = place;
  const given = isMapping(mapping[field.key]) ? mapping[field.key] : {};
  const one = (/** @type {string} */ id) =>
    labelled(editor, {
      label: `${field.label} for ${id}`,
      text: Object.hasOwn(given, id) ? textOf(given[id]) : "",
      set: (text) =>
        (mapping[field.key] = Object.fromEntries(Object.entries({ ...given, [id]: text }).filter(([, each]) => each))),
      mistake: editor.mistakeAt(entry, `${field.key}.${id}`),
      placeholder: "0",
      numeric: true,
    });
  const all = new Set([...ids, ...Object.keys(given)]);
  return group(field, place, html`<div class="fields">${repeat(all, (id) => id, one)}</div>`);
}

/** The last row is empty, for one more. @param {Field} field @param {Place} place */
function amounts(field, place) {
  const { editor, mapping, entry } = place;
  const rows = Object.entries(isMapping(mapping[field.key]) ? mapping[field.key] : {});
  /** @param {number} at @param {string} name @param {unknown} amount */
  const change = (at, name, amount) => {
    const changed = rows.toSpliced(at, 1, [name, amount]).filter(([each]) => each);
    // A name that is there twice would lose one of its amounts.
    const names = changed.map(([each]) => each);
    if (name && names.indexOf(name) !== names.lastIndexOf(name)) change(at, `${name} 2`, amount);
    else setAt(mapping, field.key, changed.length ? Object.fromEntries(changed) : "");
  };
  const one = (/** @type {[string, unknown]} */ [name, amount], /** @type {number} */ at) => [
    labelled(editor, {
      label: name ? `Name of cost ${at + 1}` : "Another cost",
      text: name,
      set: (text) => change(at, text, amount),
      placeholder: name ? "" : "its name",
    }),
    name
      ? labelled(editor, {
          label: `Amount for ${name}`,
          text: textOf(amount),
          set: (text) => change(at, name, text),
          mistake: editor.mistakeAt(entry, `${field.key}.${name}`),
          numeric: true,
        })
      : nothing,
  ];
  /** @type {[string, unknown][]} */
  const shown = [...rows, ["", ""]];
  return group(
    field,
    place,
    repeat(
      shown,
      ([name]) => name,
      (row, at) => html`<div class="fields">${one(row, at)}</div>`,
    ),
  );
}

/** @param {Field} field @param {Place} place */
function ticks(field, place) {
  const { editor, mapping, ids, implied } = place;
  /** @type {string[]} */
  const chosen = field.key in mapping ? [mapping[field.key]].flat() : implied;
  const one = (/** @type {string} */ id) => {
    const toggle = () => {
      mapping[field.key] = chosen.includes(id) ? chosen.filter((each) => each !== id) : [...chosen, id];
      if (field.unset === "none" && !mapping[field.key].length) delete mapping[field.key];
      editor.changed();
    };
    return html`<label class="tick"
      ><input type="checkbox" .checked=${chosen.includes(id)} @change=${toggle} />${id}</label
    >`;
  };
  const all = new Set([...ids, ...chosen]);
  const body = html`<fieldset>
    <legend>${field.label}</legend>
    <div class="ticks">${repeat(all, (id) => id, one)}</div>
    <small>${place.note}</small>
  </fieldset>`;
  return marked(editor, editor.mistakeAt(place.entry, field.key), "full", body);
}

/** @param {Field} field @param {Place} place */
function curve(field, place) {
  const { editor, mapping, entry } = place;
  const { key } = field;
  /** @type {any[]} */
  const points = Array.isArray(mapping[key]) ? mapping[key] : [];
  /** @param {any} point @param {number} at */
  const one = (point, at) => {
    /** @param {number} part @param {string} name @returns {Control} */
    const control = (part, name) => ({
      label: `${name} of point ${at + 1}`,
      text: Array.isArray(point) ? textOf(point[part]) : "",
      set: (text) => (Array.isArray(point) ? (point[part] = text) : (points[at] = ["", ""].with(part, text))),
      mistake: editor.mistakeAt(entry, `${key}.${at}.${part}`),
      numeric: true,
    });
    const remove = () => editor.undoable("The point is removed.", () => points.splice(at, 1));
    return html`<li>
      ${cell(editor, control(0, "Wind"))}<span>m/s</span>${cell(editor, control(1, "Power"))}<span>kW</span>
      <button type="button" class="small" aria-label="Remove point ${at + 1}" @click=${remove}>${icon("cross")}</button>
    </li>`;
  };
  /** @param {string[][]} changed */
  const change = (changed) => {
    mapping[key] = changed;
    editor.changed();
  };
  const open = editor.opener("Open a power curve", "curve", ({ document, warnings }, file) =>
    editor.undoable(`${file.name} has ${count(document.length, "point")}.`, () => (mapping[key] = document), warnings),
  );
  const sort = () => change(points.toSorted((a, b) => Number(a[0]) - Number(b[0])));
  const body = html`${sketch(points)}
    <ol class="points">
      ${repeat(points, (point) => point, one)}
    </ol>
    <div class="tools">
      ${button("Add a point", () => change([...points, ["", ""]]), { kind: "small", sign: "plus" })}
      ${button("Sort by wind", sort, { kind: "small" })}${open}
    </div>`;
  return group(field, place, body);
}

/** @param {any[]} points */
function sketch(points) {
  const known = points
    .map((point) => [Number(point[0]), Number(point[1])])
    .filter(([wind, kw]) => wind >= 0 && kw >= 0);
  const [wind, kw] = [0, 1].map((part) => Math.max(0, ...known.map((point) => point[part])));
  if (!wind || !kw) return nothing;
  const line = known.map((point) => `${(100 * point[0]) / wind},${100 - (100 * point[1]) / kw}`).join(" ");
  return html`<svg class="sketch" viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
    <polyline points=${line}></polyline>
  </svg>`;
}
