// What replays and studies were given.
/** @import { Input } from "../core/types.js" */
import { html, nothing } from "../core/libs.js";
import { whole } from "./fields.js";
import { badge, card, facts } from "./parts.js";

export const seedField = () =>
  whole("seed", "Seed", { value: 1, hint: "Without a failure file, the same seed draws the same failures." });

/** The names of the inputs that make two seasons differ. @param {Input[]} one @param {Input[]} other */
export const differences = (one, other) =>
  one
    .filter(
      ({ name, fingerprint }) => fingerprint && other.find((each) => each.name === name)?.fingerprint !== fingerprint,
    )
    .map(({ name }) => name);

/** @param {Input[]} inputs @param {{name: string, inputs: Input[]}} [other] shown where it differs */
export function inputsCard(inputs, other) {
  if (!inputs.length) return nothing;
  const differing = other?.inputs.length ? differences(inputs, other.inputs) : [];
  /** @param {Input} input */
  const shown = ({ name, value }) => {
    const theirs = other?.inputs.find((each) => each.name === name)?.value ?? value;
    const differs = differing.includes(name);
    return html`${value} ${differs ? badge("Differs", "warn", "alert") : nothing}
    ${differs || theirs !== value ? html`<small>${other?.name}: ${theirs === value ? "alike in these figures, but not in every detail" : theirs}</small>` : nothing}`;
  };
  return card("Inputs", facts(inputs.map((input) => [input.name, shown(input)])), { kind: "inputs" });
}
