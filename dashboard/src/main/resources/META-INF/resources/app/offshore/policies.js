/** @import { Option, Traits } from "../ui/fields.js" */
import { get, messageOf } from "../core/api.js";
import { html, until } from "../core/libs.js";
import { select } from "../ui/fields.js";

/**
 * A choice among the API's dispatch policies. Until they are known it is empty, and keeps the form from being sent.
 *
 * @param {string} title @param {Traits} [traits] @param {Option[]} [others]
 */
export function policyField(title, traits = {}, others = []) {
  const empty = (/** @type {string} */ hint) => select("policy", title, [], { required: true, hint });
  const field = get("policies").then(
    (/** @type {{policies: {name: string, summary: string}[]}} */ { policies }) => {
      const options = policies.map(({ name, summary }) => /** @type {Option} */ ([name, `${name}: ${summary}`]));
      return select("policy", title, [...options, ...others], traits);
    },
    (fault) => empty(messageOf(fault)),
  );
  return html`${until(field, empty("Fetching the policies…"))}`;
}
