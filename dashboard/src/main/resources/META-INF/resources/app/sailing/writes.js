// What all changes to work orders, crews and sailing plans have in common.
/** @import { Farm } from "../core/types.js" */
/** @import { Outcome } from "./types.js" */
import { LIVE, messageOf, path, send, withQuery } from "../core/api.js";
import { html, nothing, render } from "../core/libs.js";
import { route } from "../offshore/actions.js";
import { Answers, act, ask, sendChecked } from "../ui/dialog.js";
import { signer } from "../ui/fields.js";
import { notice } from "../ui/parts.js";

/** @param {Farm} farm @param {string} kind @param {object} body @param {string} [key] @returns {Promise<Outcome>} */
export const report = ({ farm }, kind, body, key) =>
  sendChecked("POST", `reports/${kind}`, { timeline: LIVE, farm, ...body }, key);

/** @param {string} fact @param {string} done */
export const withdraw = (fact, done) =>
  act(fact, done, () => sendChecked("POST", path`live/facts/${fact}/withdraw`, { reason: "" }));

/** A list that is typed with commas. @param {string} text */
export const listOf = (text) =>
  text
    .split(/[,;]/)
    .map((each) => each.trim())
    .filter(Boolean);

/** @param {Farm} farm */
export const switchOn = (farm) =>
  ask({
    title: `Switch sailing plans on for ${farm.farm}`,
    intro:
      "Each shift then gets routes, times and named teams, from your own work orders and crew list. It needs a forecast by the hour. Manage, Change the terms switches it off again.",
    fields: signer(),
    confirm: "Switch on",
    done: "Sailing plans are on.",
    write: (_, key) =>
      sendChecked("PUT", `${route(farm)}/sailing-plans`, { on: true, expectedRevision: farm.revision }, key),
  });

/**
 * Fields, and under them what would come of their answers. That is tried as the form opens, and after each change.
 *
 * @param {unknown} fields
 * @param {string} target
 * @param {(answers: Answers) => object | null} bodyOf null while there is nothing to try
 * @param {(outcome: Outcome) => unknown} show
 */
export function foreseen(fields, target, bodyOf, show) {
  const box = Object.assign(document.createElement("div"), { className: "full edit-outcome", role: "status" });
  let latest = 0;

  async function foresee() {
    const form = box.closest("form");
    if (!form) return;
    const [mine, body] = [++latest, bodyOf(new Answers(form))];
    box.ariaBusy = "true";
    const view = body
      ? await send("POST", withQuery(target, { check: true }), body)
          .then(show)
          .catch((fault) => notice("bad", messageOf(fault)))
      : nothing;
    if (mine !== latest) return;
    box.ariaBusy = "false";
    render(view, box);
  }

  setTimeout(foresee);
  return html`<div class="full fields options" @change=${foresee} @reading=${foresee}>${fields}${box}</div>`;
}
