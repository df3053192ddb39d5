/** @import { Screen, Study } from "../core/types.js" */
import { LIVE, get, path } from "../core/api.js";
import { dated, percent, roundMoney } from "../core/format.js";
import { html } from "../core/libs.js";
import { link } from "../core/route.js";
import { fleetInWords } from "../offshore/fleet.js";
import { inputsCard } from "../ui/inputs.js";
import { card, empty, figures, heading, isUnderWay, notice, phaseBadge, warningList } from "../ui/parts.js";
import { budgetDownloads, budgetResult } from "./budget.js";
import { fleetResult } from "./fleets.js";
import { progressOf, studyControl, titleOf } from "./list.js";
import { methodsResult } from "./methods.js";

/** @type {Screen} */
export const studyScreen = {
  follows: (change, query) =>
    change.timeline === query.get("id") || (change.site.startsWith("farms/") && change.timeline === LIVE),

  async load(query) {
    /** @type {Study} */
    const study = await get(path`studies/${query.get("id") ?? "none"}`);
    const title = html`<a class="crumb" href=${link("plans")}>Plans</a> ${titleOf(study)}`;
    return {
      title: titleOf(study),
      content: [
        heading(
          title,
          html`${phaseBadge(study.standing)} Asked by ${study.by}${study.asked ? `, ${dated(study.asked)}` : ""}`,
          [study.kind === "budget" && study.result ? budgetDownloads(study.id) : "", studyControl(study)],
        ),
        await body(study, query),
        inputsCard(study.inputs),
      ],
    };
  },
};

/** @param {Study} study @param {URLSearchParams} query */
async function body(study, query) {
  const { standing, result, kind } = study;
  if (isUnderWay(standing))
    return card("Working", progressOf(study), {
      note: "You may leave this page. The study goes on, and its result is kept.",
    });
  if (standing.failure) return notice("bad", standing.failure);
  if (!result) return empty("plans", "There is no result", "The study was stopped before it finished.");
  if (kind === "budget") return budgetResult(result, query);
  if (kind === "fleet") return fleetResult(result, titleOf(study).replace("Fleet for ", ""));
  return kind === "comparison" ? methodsResult(result, study.inputs) : boundResult(result);
}

/** @param {{lowerBound: number, bestCost: number, fleet: string, gap: number, strict: boolean, warnings: string[]}} result */
const boundResult = ({ lowerBound, bestCost, fleet, gap, strict, warnings }) => [
  warningList(warnings),
  figures([
    ["Best schedule found", roundMoney(bestCost), "", `with ${fleetInWords(fleet)}`],
    [
      "Lower bound",
      roundMoney(lowerBound),
      "",
      strict ? "No policy can cost less" : "An estimate, since this farm merges stoppages",
    ],
    ["Gap", percent(gap, 2), "", "of the best schedule's cost"],
  ]),
];
