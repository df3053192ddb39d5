// What was reported of a live site, and who changed what.
/** @import { Fact, Page, RecordLine } from "../core/types.js" */
import { get, path } from "../core/api.js";
import { moment } from "../core/format.js";
import { html, nothing, repeat } from "../core/libs.js";
import { link } from "../core/route.js";
import { isPlanner } from "../core/session.js";
import { ask, sendChecked } from "./dialog.js";
import { signature } from "./fields.js";
import { badge, button, card, none } from "./parts.js";

const FACTS_SHOWN = 12;
const LINES_SHOWN = 8;

/** A site's latest facts, for {@link factsCard}. @param {string} site @returns {Promise<Page<Fact>>} */
export const loadFacts = (site, limit = FACTS_SHOWN) => get("live/facts", { site, limit });

/** The latest lines of a site's record, for {@link recordCard}. @param {string} site @returns {Promise<Page<RecordLine>>} */
export const loadRecord = (site) => get("live/record", { site, limit: LINES_SHOWN });

/**
 * The write of a form that corrects a fact.
 *
 * @param {Fact} fact
 * @param {object} changes to its report
 * @param {string} reason
 * @param {string} key
 */
export const sendCorrection = (fact, changes, reason, key) =>
  sendChecked("POST", path`live/facts/${fact.id}/correct`, { report: { ...fact.report, ...changes }, reason }, key);

/** @param {Fact} fact */
const withdraw = (fact) =>
  ask({
    title: "Withdraw this report",
    intro: `${fact.summary.replace(/\.$/, "")}. The books will be as if it had never been made.`,
    fields: signature(false),
    confirm: "Withdraw",
    done: "The report is withdrawn.",
    kind: "danger",
    write: (answers, key) =>
      sendChecked("POST", path`live/facts/${fact.id}/withdraw`, { reason: answers.text("reason") }, key),
  });

/**
 * @typedef {object} FactActions
 * @property {(fact: Fact) => unknown} [correct] opens the model's own form
 * @property {(fact: Fact) => boolean} [canCorrect] whether that form knows this kind of fact; by default all
 * @property {(fact: Fact) => boolean} [canChange] whether it may still be corrected or withdrawn; by default all
 */

/** @param {Fact[]} facts @param {string} timeZone @param {FactActions} [actions] */
export function factList(facts, timeZone, { correct, canCorrect = () => true, canChange = () => true } = {}) {
  /** @param {Fact} fact */
  function actionsOf(fact) {
    if (fact.withdrawn) return badge("Withdrawn", "plain", "cross");
    if (!isPlanner() || !canChange(fact)) return nothing;
    const small = { kind: "small", about: fact.summary };
    return html`<div class="actions">
      ${correct && canCorrect(fact) ? button("Correct", () => correct(fact), small) : nothing}
      ${button("Withdraw", () => withdraw(fact), small)}
    </div>`;
  }
  return html`<ul class="entries">
    ${repeat(
      facts,
      (fact) => fact.id,
      (fact) =>
        html`<li>
          <div>
            ${fact.withdrawn ? html`<s>${fact.summary}</s>` : fact.summary}
            <small class="muted">${fact.by}, ${moment(fact.time, timeZone)}</small>
          </div>
          ${actionsOf(fact)}
        </li>`,
    )}
  </ul>`;
}

/** @param {Page<Fact> | Fact[]} facts @param {string} timeZone @param {FactActions} [actions] */
export function factsCard(facts, timeZone, actions) {
  const { items, total } = Array.isArray(facts) ? { items: facts, total: facts.length } : facts;
  const more = (total ?? 0) > items.length && link("record/reports", { site: items[0]?.site });
  return card("Reports", items.length ? factList(items, timeZone, actions) : none("Nothing has been reported yet."), {
    note: "Latest first. A mistake can be corrected or withdrawn.",
    actions: more && html`<a class="button small" href=${more}>All reports</a>`,
  });
}

/** How things stood before and after a line of the record. @param {RecordLine} line */
function difference({ before, after }) {
  if (before === null && after === null) return nothing;
  if (before === null || after === null)
    return html`<small>${before === null ? "Now" : "Was"}: ${before ?? after}</small>`;
  return html`<small>Before: ${before}</small><small>After: ${after}</small>`;
}

/** @param {RecordLine[]} lines @param {string} timeZone @param {(site: string) => unknown} [siteLink] for lines of several sites */
export const recordList = (lines, timeZone, siteLink) =>
  html`<ul class="entries">
    ${lines.map(
      (line) =>
        html`<li>
          <div>
            ${siteLink && html`${siteLink(line.site)}: `}${line.summary}${difference(line)}
            <small class="muted"
              >${line.by}, ${moment(line.time, timeZone)}${line.reason && html`: <q>${line.reason}</q>`}</small
            >
          </div>
        </li>`,
    )}
  </ul>`;

/** @param {Page<RecordLine>} record @param {string} site @param {string} timeZone */
export const recordCard = ({ items }, site, timeZone) =>
  card("Record", items.length ? recordList(items, timeZone) : none("Nothing has been changed yet."), {
    note: "Who changed what, latest first",
    actions: html`<a class="button small" href=${link("record", { site })}>Search the record</a>`,
  });
