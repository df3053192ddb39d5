// What the screens of work orders and of the crew share.
/** @import { Farm, View } from "../core/types.js" */
/** @import { Outcome } from "./types.js" */
import { download } from "../core/api.js";
import { zoneName } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { isOpen } from "../core/session.js";
import { act, ask, sendChecked } from "../ui/dialog.js";
import { signer } from "../ui/fields.js";
import { fileField, tableOf, upload } from "../ui/files.js";
import { bullets, button, empty, heading, menu, notice, warningList } from "../ui/parts.js";
import { route } from "../offshore/actions.js";
import { farmTabs, viewRoute } from "./board.js";
import { foreseen, switchOn } from "./writes.js";

/** A message of the API names so many work orders, and counts the rest. */
const NAMED = 3;

/** @param {Farm} farm @param {"Work orders" | "Crew"} title @param {unknown} actions @param {unknown} body @returns {View} */
export function listView(farm, title, actions, body) {
  const { timeZone } = farm.terms;
  const offer = isOpen(farm) ? button("Switch on", () => switchOn(farm), { kind: "primary" }) : nothing;
  const off = empty("vessel", "Sailing plans are off", "Work orders and a crew list need them.", offer);
  return {
    title: `${title} of ${farm.farm}`,
    live: true,
    timeZone,
    content: html`${heading(farm.farm, `${title} · times in ${zoneName(timeZone)}`, farm.sailing ? actions : nothing)}
    ${farmTabs(farm, title)} ${farm.sailing ? body : off}`,
  };
}

/** @param {Farm} farm @param {"work-orders" | "crew"} list */
export function exportMenu(farm, list) {
  const save = (/** @type {string} */ type) => () =>
    act(`export ${list}`, "", () =>
      download(`${viewRoute(farm.farm)}/${list}.${type}`, `${farm.farm} ${list}.${type}`),
    );
  return menu(
    "Export",
    [
      ["Excel", save("xlsx")],
      ["CSV", save("csv")],
    ],
    "download",
  );
}

/** @param {Outcome} outcome */
const effect = ({ message, warnings = [], opened, changed, closed }) => {
  const lists = Object.entries({ New: opened, Changed: changed, Closed: closed }).filter(
    ([, ids]) => ids.length > NAMED,
  );
  const named = lists.map(
    ([what, ids]) => `${what}: ${ids.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true })).join(", ")}`,
  );
  return [
    notice("info", html`<b>If you import it:</b> ${message}${named.length ? bullets(named) : nothing}`),
    warningList(warnings),
  ];
};

/**
 * The form shows how the file was read, and what it would do to this farm.
 *
 * @param {Farm} farm
 * @param {"work-orders" | "crew"} list
 * @param {{title: string, intro: string, label: string, hint: string, more?: unknown, done: string}} words
 */
export function importList(farm, list, { title, intro, label, hint, more, done }) {
  const target = `${route(farm)}/${list}`;
  const fields = [
    fileField("file", label, { required: true, hint, inspect: { ...tableOf(list), timeZone: farm.terms.timeZone } }),
    more,
  ];
  ask({
    title,
    intro,
    kind: "wide",
    fields: [
      foreseen(fields, target, (answers) => (answers.hasFile("file") ? upload(answers.data) : null), effect),
      signer(),
    ],
    confirm: "Import",
    done,
    write: (answers, key) => sendChecked("POST", target, upload(answers.data), key),
  });
}
