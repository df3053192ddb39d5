// The fields for an item's terms, drawn from the API's table of them.
/** @import { Item } from "../core/types.js" */
/** @import { Answers } from "../ui/dialog.js" */
import { get, messageOf } from "../core/api.js";
import { currency } from "../core/format.js";
import { html, until } from "../core/libs.js";
import { input, more, select } from "../ui/fields.js";
import { notice } from "../ui/parts.js";

/**
 * @typedef {object} Term
 * @property {string} name in the API's form
 * @property {string} key in an item file
 * @property {string} label
 * @property {string} hint
 * @property {"WHOLE" | "NUMBER" | "MONEY" | "SHARE" | "CHOICE" | "WEEKDAYS" | "DAYS" | "TEXT" | "DATE"} kind
 * @property {{value: string, label: string}[]} choices
 * @property {number | null} min
 * @property {number | null} max
 * @property {string | null} unset what it means to have no value
 * @property {boolean} common
 * @property {string} value
 */

const NEEDED = ["shelfLife", "leadTime", "unitCost", "shortageCost"];

/** The terms of the form that is open, with the values that it began with. @type {Term[]} */
let shown = [];

/** @param {Term} term */
const labelOf = (term) => (term.kind === "MONEY" ? `${term.label} (${currency()})` : term.label);

/** @param {Term} term */
const hintOf = (term) => (term.unset ? `${term.hint} If empty: ${term.unset}.` : term.hint);

/** Rewords the fields in place when the period changes, so that what was typed stays. @param {Event & {target: HTMLSelectElement}} event */
async function followPeriod({ target }) {
  if (!target.name.endsWith("period")) return;
  const period = target.value;
  /** @type {{fields: Term[]}} */
  const { fields } = await get("item-fields", { period }).catch(() => ({ fields: [] }));
  for (const term of period === target.value ? fields : []) {
    const control = target.form?.querySelector(`[name="${target.name.replace("period", term.name)}"]`);
    control?.parentElement?.querySelector("label")?.replaceChildren(labelOf(term));
    control?.parentElement?.querySelector("small")?.replaceChildren(hintOf(term));
    control?.querySelectorAll("option").forEach((option, at) => option.replaceChildren(term.choices[at].label));
  }
}

/** @param {Term} term @param {string} name @param {string} value */
function termField(term, name, value) {
  const hint = hintOf(term);
  if (term.kind === "CHOICE") {
    const options = term.choices.map((each) => /** @type {[string, string]} */ ([each.value, each.label]));
    return select(name, term.label, options, { value, hint });
  }
  if (!["WHOLE", "NUMBER", "MONEY"].includes(term.kind)) return input(name, term.label, { value, hint });
  return input(name, labelOf(term), {
    type: "number",
    step: term.kind === "WHOLE" ? 1 : "any",
    min: term.min ?? undefined,
    max: term.max ?? undefined,
    value,
    hint,
  });
}

/** @param {import("../core/api.js").Query} query @param {(term: Term) => unknown} draw */
function termFields(query, draw) {
  shown = [];
  const fields = get("item-fields", query).then(
    (/** @type {{fields: Term[]}} */ { fields }) => {
      shown = fields;
      const rest = fields.filter((term) => !term.common);
      return [
        fields.filter((term) => term.common).map(draw),
        html`<div class="full" @change=${followPeriod}>${more("Packs, days, service and more", rest.map(draw))}</div>`,
      ];
    },
    (fault) => html`<div class="full">${notice("bad", messageOf(fault))}</div>`,
  );
  return html`${until(fields, html`<p class="muted full">Fetching the terms…</p>`)}`;
}

/** Empty fields, for {@link typedItemFile}. */
export const newTerms = () =>
  termFields({}, (term) => termField(term, `terms.${term.name}`, term.kind === "CHOICE" ? term.value : ""));

/** Fields with a live item's terms, for {@link keepChangedTerms}. @param {Item} item */
export const presentTerms = (item) =>
  termFields({ item: item.item, location: item.location }, (term) => termField(term, term.name, term.value));

/** Leaves out the terms that were not touched, and says "none" for one that was emptied. @param {Answers} answers */
export function keepChangedTerms(answers) {
  for (const { name, value } of shown) {
    if (answers.text(name) === value) answers.data.delete(name);
    else if (answers.text(name) === "") answers.data.set(name, "none");
  }
}

/** An item file with what was typed into {@link newTerms}. @param {Answers} answers @param {string} name */
export function typedItemFile(answers, name) {
  if (NEEDED.some((each) => answers.text(`terms.${each}`) === "")) {
    throw new Error(
      "Choose an item file, or type at least the shelf life, the lead time, and the costs of buying a unit and losing a sale.",
    );
  }
  /** @type {Record<string, any>} */
  const file = { name };
  for (const term of shown) {
    const text = answers.text(`terms.${term.name}`);
    if (text === "" || text === term.value) continue;
    const [section, key] = term.key.split(".");
    const value = term.kind.endsWith("DAYS") ? text.split(/[\s,;]+/).filter(Boolean) : text;
    file[section] = key ? { ...file[section], [key]: value } : value;
  }
  // JSON is YAML.
  return new File([JSON.stringify(file, null, 1)], "typed-terms.yaml");
}
