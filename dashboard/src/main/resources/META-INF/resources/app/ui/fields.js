import { html, nothing } from "../core/libs.js";
import { setting } from "../core/session.js";

/**
 * @typedef {object} Traits
 * @property {string | number | null} [value]
 * @property {string} [hint]
 * @property {boolean} [required]
 * @property {boolean} [full] whether it takes the form's whole width
 * @property {string} [type]
 * @property {number} [min]
 * @property {number} [max]
 * @property {number | "any"} [step]
 * @property {string} [pattern]
 * @property {string[]} [suggestions]
 */

let fieldsMade = 0;

/** @param {string} title @param {Traits} traits @param {(id: string) => unknown} control */
export function field(title, { hint, full }, control) {
  const id = `field-${++fieldsMade}`;
  return html`<div class="field ${full ? "full" : ""}">
    <label for=${id}>${title}</label>${control(id)}<small id="${id}-hint">${hint}</small>
  </div>`;
}

/** @param {string} name @param {string} title @param {Traits} [traits] */
export const input = (name, title, traits = {}) =>
  field(
    title,
    traits,
    (id) =>
      html`<input
          id=${id}
          name=${name}
          type=${traits.type ?? "text"}
          value=${traits.value ?? ""}
          ?required=${traits.required}
          min=${traits.min ?? nothing}
          max=${traits.max ?? nothing}
          step=${traits.step ?? nothing}
          pattern=${traits.pattern ?? nothing}
          list=${traits.suggestions ? `${id}-list` : nothing}
          autocomplete="off"
          aria-describedby="${id}-hint"
        />
        ${traits.suggestions && html`<datalist id="${id}-list">${traits.suggestions.map((each) => html`<option value=${each}></option>`)}</datalist>`}`,
  );

/** @param {string} name @param {string} title @param {Traits} [traits] */
export const amount = (name, title, traits = {}) =>
  input(name, title, { type: "number", min: 0, step: "any", ...traits });

/** @param {string} name @param {string} title @param {Traits} [traits] */
export const whole = (name, title, traits = {}) => amount(name, title, { step: 1, ...traits });

/** @typedef {string | [value: string, text: string]} Option */

/** @param {string} name @param {string} title @param {Option[]} options @param {Traits} [traits] */
export const select = (name, title, options, traits = {}) =>
  field(
    title,
    traits,
    (id) =>
      html`<select id=${id} name=${name} ?required=${traits.required} aria-describedby="${id}-hint">
        ${options.map((option) => {
          const [value, text] = typeof option === "string" ? [option, option] : option;
          return html`<option value=${value} ?selected=${value === traits.value}>${text}</option>`;
        })}
      </select>`,
  );

/** @param {string} name @param {string} title @param {string} [value] @param {boolean} [ticked] */
export const tick = (name, title, value = "true", ticked = false) =>
  html`<label class="tick full"
    ><input type="checkbox" name=${name} value=${value} ?checked=${ticked} />${title}</label
  >`;

/** @param {string} title @param {unknown} fields */
export const group = (title, fields) =>
  html`<fieldset class="full">
    <legend>${title}</legend>
    <div class="fields">${fields}</div>
  </fieldset>`;

/** @param {string} title @param {unknown} fields */
export const more = (title, fields) =>
  html`<details class="more full">
    <summary>${title}</summary>
    <div class="fields">${fields}</div>
  </details>`;

export const signer = () => input("by", "Your name", { value: setting("signature"), full: true });

/** Who decides and why. @param {boolean} required whether the reason is */
export const signature = (required) => [
  input("reason", "Reason", { required, full: true, hint: "Kept on record with the decision." }),
  signer(),
];

/** @param {string} work @param {boolean} isDone */
export const unreported = (work, isDone) =>
  select(
    "unreportedIsDone",
    `${work} that nobody reports`,
    [
      ["true", "Counts as done"],
      ["false", "Counts as not done"],
    ],
    {
      value: String(isDone),
    },
  );

export const browserZone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** @param {string} name @param {string} title @param {Traits} [traits] */
export const zone = (name, title, traits) =>
  input(name, title, { suggestions: ["UTC", ...Intl.supportedValuesOf("timeZone")], ...traits });

/** A time on the browser's clock, which the hint names. @param {string} name @param {string} title @param {number} [ms] */
export function time(name, title, ms) {
  const local = ms && new Date(ms - new Date(ms).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
  const hint = `On your clock (${browserZone()}).${ms ? "" : " Empty means now."}`;
  return input(name, title, { type: "datetime-local", value: local, required: Boolean(ms), hint });
}

/** @param {string} local what a {@link time} field holds */
export const instantOf = (local) => (local ? new Date(local) : new Date()).toISOString();
