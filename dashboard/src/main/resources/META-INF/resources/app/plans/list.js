/** @import { Page, Screen, Study } from "../core/types.js" */
import { get, path, send } from "../core/api.js";
import { percent } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { go, link, pageOf } from "../core/route.js";
import { isPlanner } from "../core/session.js";
import { ask } from "../ui/dialog.js";
import { age, button, card, empty, heading, isUnderWay, meter, offers, pager, phaseBadge, table } from "../ui/parts.js";
import { compareMethods, studyBound, studyBudget, studyFleet } from "./forms.js";
import { importWombat } from "./wombat.js";

const ROWS = 25;

/** @type {Screen} */
export const plansScreen = {
  follows: (change) => change.site.startsWith("studies/"),

  async load(query) {
    /** @type {Page<Study>} */
    const page = await get("studies", { offset: (pageOf(query) - 1) * ROWS, limit: ROWS });
    const list = table(
      [
        [
          "Study",
          (study) =>
            html`<a class="name" href=${link("plans/study", { id: study.id })}>${titleOf(study)}</a
              ><small>${summaryOf(study)}</small>`,
          "prose",
        ],
        ["Asked", (study) => html`${study.asked ? age(study.asked) : nothing}<small>by ${study.by}</small>`, "tight"],
        [
          "State",
          (study) =>
            html`<span class="gauge"
              >${phaseBadge(study.standing)}${isUnderWay(study.standing) ? progressOf(study) : nothing}</span
            >`,
        ],
        ["", (study) => studyControl(study, "small"), "end"],
      ],
      page.items,
      (study) => study.id,
    );
    return {
      title: "Plans",
      content: html`${heading("Plans", "Studies change nothing that is live until you accept their result")}
      ${
        isPlanner()
          ? offers([
              ["vessel", "Fleet study", "Which bases and vessels are cheapest year after year.", studyFleet],
              ["offshore", "Budget", "A farm's spending and availability over its life.", studyBudget],
              ["orders", "Method comparison", "Which ordering method suits an item.", () => compareMethods()],
              ["plans", "Perfect information", "The least that a past season could have cost.", studyBound],
              ["download", "Import from WOMBAT", "A WOMBAT project as a farm and its weather.", importWombat],
            ])
          : nothing
      }
      ${page.total ? card("Studies", [list, pager(page)], { kind: "stacked" }) : empty("plans", "No study has been run", "Each study shows here with its progress, and is kept for 90 days.")}`,
    };
  },
};

/** @param {Study} study */
export const titleOf = (study) => study.standing.title ?? "Study";

/** Tells studies of one title apart. @param {Study} study */
const summaryOf = ({ id, inputs }) =>
  inputs
    .filter(({ name }) => !["Farm", "Weather", "Terms"].includes(name))
    .map(({ value }) => value)
    .join(" · ") || id;

/** @param {Study} study */
export function progressOf({ standing: { done, steps } }) {
  const text = steps ? percent(done / steps, 0) : "Waiting";
  return html`<span class="gauge">${meter(steps ? done / steps : 0, text)}<span>${text}</span></span>`;
}

/** Cancels a study that is running, and deletes one that is not. @param {Study} study @param {string} [kind] */
export function studyControl(study, kind) {
  if (!isPlanner()) return nothing;
  const running = isUnderWay(study.standing);
  const confirm = () =>
    ask({
      title: `${running ? "Stop" : "Delete"} “${titleOf(study)}”`,
      intro: running ? "What it has worked out so far is lost." : "Its result is removed for everyone.",
      kind: "danger",
      confirm: running ? "Stop the study" : "Delete",
      done: running ? "The study is stopped." : "The study is deleted.",
      async write(_, key) {
        if (running) return send("POST", path`studies/${study.id}/cancel`, undefined, key);
        await send("DELETE", path`timelines/${study.id}`, undefined, key);
        return go(link("plans"));
      },
    });
  return button(running ? "Stop" : "Delete", confirm, { kind, about: titleOf(study) });
}
