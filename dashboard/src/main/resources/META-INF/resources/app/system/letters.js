// The events that were refused, and the form that repairs one.
/** @import { Page } from "../core/types.js" */
import { Problem, send } from "../core/api.js";
import { html, nothing } from "../core/libs.js";
import { isPlanner } from "../core/session.js";
import { withReadableTimes } from "../core/wording.js";
import { ask, toast } from "../ui/dialog.js";
import { field } from "../ui/fields.js";
import { age, badge, button, card, none, pager, table } from "../ui/parts.js";

/** @typedef {"WAITING" | "APPLIED" | "ALREADY_APPLIED" | "DELIVERED" | "REFUSED"} Outcome */
/**
 * @typedef {{id: number, time: string, service: string, topic: string, timeline: string, site: string, reason: string,
 *   payload: string, cutShort: boolean, resent: Outcome | null, repeats: number | null}} Letter
 */
/** @typedef {Page<Letter> & {open: number}} Letters */

const BADGES = {
  WAITING: badge("Resent, not yet taken", "info", "wait"),
  APPLIED: badge("Applied", "good", "check"),
  ALREADY_APPLIED: badge("Had been applied", "good", "check"),
  DELIVERED: badge("Delivered", "good", "check"),
  REFUSED: badge("Refused again", "bad", "alert"),
};

/** What a site's clock could not do is no event, and is tried again by itself. @param {Letter} letter */
const isRepairable = ({ topic, resent }) => topic !== "clock" && [null, "WAITING", "REFUSED"].includes(resent);

/** @param {Letters | null} page */
export function lettersCard(page) {
  if (!page?.total)
    return card("Dead letters", none(page ? "Every event could be used." : "They cannot be listed just now."));
  /** @param {Letter} letter */
  const origin = ({ id, time, topic, timeline, site, repeats }) =>
    html`<small>No. ${id}${repeats === null ? "" : `, a repeat of no. ${repeats}`} · ${age(time)}</small
      ><small>${topic} · ${timeline} · ${site}</small>`;
  const list = table(
    [
      [
        "Why it was refused",
        (letter) =>
          html`${withReadableTimes(letter.reason)} ${letter.resent ? BADGES[letter.resent] : nothing}${origin(letter)}`,
        "prose",
      ],
      [
        "",
        (letter) =>
          isPlanner() && isRepairable(letter)
            ? button("Repair", () => repair(letter), { kind: "small", about: `dead letter ${letter.id}` })
            : nothing,
        "end",
      ],
    ],
    page.items,
    ({ id }) => id,
  );
  return card("Dead letters", [list, pager(page)], {
    note: "Newest first. A resent event takes effect at most once. Mended ones stay listed, and no longer count.",
  });
}

/** @param {Outcome} outcome @param {string} service @param {boolean} edited */
function tell(outcome, service, edited) {
  if (outcome === "APPLIED") toast("The event is applied.");
  else if (outcome === "DELIVERED") toast(`The event is delivered to ${service}.`);
  else if (outcome === "WAITING")
    toast(`The event is resent, but ${service} has not taken it yet. The list will show what comes of it.`, "warn");
  else
    toast(
      `This event had been applied already, so nothing changed${edited ? " and your edit was not used" : ""}.`,
      "warn",
    );
}

/** @param {Letter} letter */
function repair({ id, reason, payload, cutShort, service }) {
  // Line breaks only: parsing and printing would round long numbers and drop repeated fields.
  const shown = payload
    .replace(/("(?:[^"\\]|\\.)*")|,/g, (comma, text) => text ?? `${comma}\n `)
    .replace(/\r\n?/g, "\n");
  const hint = cutShort
    ? "It is too long to edit here. It is resent whole, as it came."
    : "Correct it, or leave it as it is if its cause has been mended.";
  ask({
    title: "Repair and resend",
    intro: `${service} refused it: ${withReadableTimes(reason)}`,
    kind: "wide",
    fields: field(
      "The event",
      { full: true, hint },
      (fieldId) =>
        html`<textarea
          id=${fieldId}
          name="payload"
          rows="12"
          spellcheck="false"
          required
          ?readonly=${cutShort}
          .value=${shown}
        ></textarea>`,
    ),
    confirm: "Resend",
    done: "",
    async write(answers, key) {
      const typed = answers.text("payload").replaceAll("\r\n", "\n");
      const edited = typed !== shown.trim();
      const { outcome } = await send("POST", `dead-letters/${id}/resend`, edited ? typed : undefined, key).catch(
        (fault) => {
          const refused = fault instanceof Problem && fault.status === 422;
          throw refused ? new Error(`It was refused again. ${withReadableTimes(fault.detail)}`) : fault;
        },
      );
      tell(outcome, service, edited);
    },
  });
}
