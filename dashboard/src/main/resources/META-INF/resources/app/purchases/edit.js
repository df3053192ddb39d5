// Editing a line of a purchase order, with what follows from it shown first.
/** @import { PurchaseLine, PurchaseOrder } from "../core/types.js" */
import { messageOf, send, withQuery } from "../core/api.js";
import { count, money } from "../core/format.js";
import { html, nothing, render } from "../core/libs.js";
import { exact, measured, packHint, unitName, withUnit } from "../orders/amounts.js";
import { nameOf } from "../orders/ledger.js";
import { act, ask, sendChecked, toast } from "../ui/dialog.js";
import { amount, signature } from "../ui/fields.js";
import { facts, notice, warningList } from "../ui/parts.js";
import { loadOf, titleOf } from "./parts.js";
import { actionRoute } from "./review.js";

/**
 * @typedef {{applied: boolean, warnings: string[], costChange: number, order: PurchaseOrder,
 *   moved: {item: string, before: number, after: number}[]}} Edited
 */

const TYPING_MS = 120;
const MOVES_NAMED = 3;

/** @param {number} change */
function costOf(change) {
  if (money(Math.abs(change)) === money(0)) return "is expected to cost the same";
  return change > 0 ? `is expected to cost ${money(change)} more` : `is expected to save ${money(-change)}`;
}

/** A line of another location's order is named LOCATION/ITEM. @param {Edited} edited */
function movesOf({ moved, order }) {
  const lines = new Map(order.lines.map((line) => [line.item, line]));
  return moved.map(({ item, before, after }) => {
    const [, location, product = item] = (!lines.has(item) && /^(.*?)\/(.*)$/.exec(item)) || [];
    const amounts = `from ${exact(before)} to ${withUnit(exact(after), lines.get(product) ?? {})}`;
    return `${nameOf({ item: product, location: location ?? null })} ${amounts}`;
  });
}

/** @param {PurchaseOrder} before @param {Edited} edited */
function outcome(before, edited) {
  const { costChange, warnings, order } = edited;
  const moves = movesOf(edited);
  /** @param {"value" | "totalLoad" | "fee"} figure @param {(amount: number) => string} format */
  const change = (figure, format) =>
    html`${before[figure] === order[figure] ? "" : html`<s class="muted">${format(before[figure])}</s> `}${format(order[figure])}`;
  /** @type {[string, unknown][]} */
  const terms = [
    [order.minimumValue ? `Value (minimum ${money(order.minimumValue)})` : "Value", change("value", money)],
  ];
  if (order.capacity !== null) terms.push([`Load (capacity ${loadOf(order.capacity)})`, change("totalLoad", loadOf)]);
  if (order.fee || before.fee) terms.push(["Fee", change("fee", money)]);
  return html`${warningList(warnings)}
    <div class="report">
      <p><b>This ${costOf(costChange)}.</b></p>
      <small>With waste, lost sales, fees and later orders, against the order as it stands.</small>
      ${facts(terms)}
      <p>${moves.length ? `${count(moves.length, "other line")} would move:` : "No other line would move."}</p>
      ${
        moves.length
          ? html`<ul class="limited" tabindex="0" aria-label="Lines that would move">
              ${moves.map((move) => html`<li>${move}</li>`)}
            </ul>`
          : nothing
      }
    </div>`;
}

/** @param {string} what was done @param {Edited} edited */
function announce(what, edited) {
  const moves = movesOf(edited);
  const more = moves.length > MOVES_NAMED ? ` and ${moves.length - MOVES_NAMED} more` : "";
  const moved = moves.length ? ` It moved ${moves.slice(0, MOVES_NAMED).join(", ")}${more}.` : "";
  toast(`${what} That ${costOf(edited.costChange)}.${moved}`);
}

/** @param {PurchaseOrder} order @param {PurchaseLine} line */
export function editLine(order, line) {
  const route = actionRoute(order, "lines");
  /** @type {{amount: number, warnings: string[]} | null} What the form shows the outcome of. */
  let seen = null;
  let latest = 0;
  let typing = 0;

  /** @param {HTMLInputElement} field @param {HTMLElement} box */
  async function foresee(field, box) {
    const [mine, wanted] = [latest, field.valueAsNumber];
    const tried = Number.isNaN(wanted)
      ? null
      : await send("POST", withQuery(route, { check: true }), { item: line.site, amount: wanted }).catch(messageOf);
    if (mine !== latest) return;
    box.ariaBusy = "false";
    if (typeof tried === "string") return void render(notice("bad", tried), box);
    seen = tried && { amount: wanted, warnings: tried.warnings };
    render(tried ? outcome(order, tried) : nothing, box);
  }

  /** @param {Event & {currentTarget: HTMLElement, target: HTMLInputElement}} event */
  function typed({ currentTarget, target }) {
    const box = currentTarget.querySelector(".edit-outcome");
    if (target.name !== "amount" || !(box instanceof HTMLElement)) return;
    seen = null;
    latest++;
    box.ariaBusy = "true";
    clearTimeout(typing);
    typing = setTimeout(() => foresee(target, box), TYPING_MS);
  }

  ask({
    title: `${order.status === "DRAFT" ? "Edit" : "Amend"} ${line.item}`,
    intro: `On the order to ${titleOf(order)}, Leeway proposes ${measured(line.proposed, line)}.`,
    fields: html`<div class="full fields" @input=${typed}>
      ${amount("amount", `Amount to order (${unitName(line)})`, {
        value: line.amount,
        step: line.step,
        required: true,
        full: true,
        hint: `${packHint(line.packSize, line)} Type another amount to see what it costs.`,
      })}
      <div class="full edit-outcome" role="status"></div>
      ${signature(false)}
    </div>`,
    confirm: "Keep",
    done: "",
    async write(answers, key) {
      const body = { item: line.site, amount: answers.number("amount"), reason: answers.text("reason") };
      const known = seen?.amount === body.amount ? seen.warnings : null;
      /** @type {Edited} */
      const edited = await (known
        ? send("POST", withQuery(route, { by: answers.text("by") }), body, key)
        : sendChecked("POST", route, body, key));
      return settle(`${line.item} is now ${measured(body.amount ?? 0, line)}.`, edited, known ?? []);
    },
  });
}

/** @param {string} what @param {Edited} edited @param {string[]} known the warnings that have been read */
function settle(what, edited, known) {
  if (edited.applied) announce(what, edited);
  else toast("The edit was received, but has not taken effect yet. Look at the order again shortly.", "warn");
  return { warnings: edited.warnings.filter((warning) => !known.includes(warning)) };
}

/** @param {PurchaseOrder} order @param {PurchaseLine} line */
export const undoEdit = (order, line) =>
  act(line.site, "", async () => {
    const edited = await sendChecked("POST", actionRoute(order, "lines"), { item: line.site, amount: null });
    return settle(`The edit of ${line.item} is undone.`, edited, []);
  });
