// The days after the plan: the chance of access, the work pencilled in, and the due dates at risk.
/** @import { Board, Day } from "./types.js" */
import { count, day, fixed, groupBy, moment, number, percent, sum } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { badge, card, meter, none } from "../ui/parts.js";

const NAMED = 4;

/** @param {Day["work"]} work */
const lines = (work) =>
  html`<ul>
    ${work.map(
      ({ job, asset, task, hours, vessel }) =>
        html`<li title="${job} with ${vessel}"><b>${asset}</b> ${task}, ${number(hours, 1)}&nbsp;h</li>`,
    )}
  </ul>`;

/** @param {Day} each */
function dayBlock({ date, chance, waveM, windMs, work: visits, atRisk }) {
  // A job may be pencilled in for both the night and the day.
  const work = [...groupBy(visits, ({ job }) => job).values()].map((all) => ({
    ...all[0],
    hours: sum(all, ({ hours }) => hours),
  }));
  const tone = chance >= 0.7 ? "good" : chance >= 0.3 ? "warn" : "bad";
  const rest = work.slice(NAMED);
  return html`<li class=${tone}>
    <h3>${day(date)}</h3>
    <div>
      <p><b>${percent(chance, 0)}</b> <span class="muted">access</span></p>
      ${meter(chance, percent(chance, 0))}
      <small>${fixed(waveM, 1)} m, ${number(windMs)} m/s</small>
    </div>
    <div class="pencilled">
      ${
        work.length
          ? html`<small
                >${count(work.length, "job")},
                ${number(
                  sum(work, ({ hours }) => hours),
                  1,
                )}
                h</small
              >${lines(work.slice(0, NAMED))}`
          : html`<small>Nothing pencilled in</small>`
      }
      ${
        rest.length
          ? html`<details class="more">
              <summary>${rest.length} more</summary>
              ${lines(rest)}
            </details>`
          : nothing
      }
      ${atRisk.length ? badge(`${atRisk.length} due, at risk`, "bad", "alert") : nothing}
    </div>
  </li>`;
}

/** @param {Board} board */
export function weekCard({ plan: { outlook, atRisk }, farm, optimising }) {
  const missing = optimising
    ? "The week comes with the optimiser's plan."
    : "There is no outlook. It needs a forecast beyond this shift: send one under Report.";
  const risks = atRisk.map(
    ({ job, asset, due, reason }) =>
      html`<li>
        <div><b>${job}</b> at ${asset}, due ${moment(due, farm.terms.timeZone)}<small>${reason}</small></div>
      </li>`,
  );
  return card(
    "The week",
    html`${
      outlook.length
        ? html`<ol class="week">
            ${outlook.map(dayBlock)}
          </ol>`
        : none(missing)
    }
    ${
      risks.length
        ? html`<h3 class="subtitle">Due dates at risk</h3>
            <ul class="entries">
              ${risks}
            </ul>`
        : nothing
    }`,
    {
      note: `Each day's chance of access, its worst waves and wind, and the work pencilled in.${outlook.length && !risks.length ? " No due date is at risk." : ""}`,
    },
  );
}
