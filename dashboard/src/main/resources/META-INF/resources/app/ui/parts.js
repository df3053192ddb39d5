// The pieces that screens are made of. lit-html writes every value as text, so users' text can never become markup.
/** @import { IconName } from "./icons.js" */
/** @import { Page, Review, Standing } from "../core/types.js" */
import { ago, left, moment, number } from "../core/format.js";
import { html, nothing, repeat } from "../core/libs.js";
import { linkWith } from "../core/route.js";
import { icon } from "./icons.js";

/** @typedef {"plain" | "good" | "warn" | "bad" | "info"} Tone */

/** @param {unknown} title @param {unknown} subtitle @param {unknown} [actions] */
export const heading = (title, subtitle, actions) =>
  html`<div class="heading">
    <div>
      <h1>${title}</h1>
      <p class="muted">${subtitle}</p>
    </div>
    <div class="actions">${actions}</div>
  </div>`;

/** @param {string} title @param {unknown} body @param {{note?: unknown, actions?: unknown, kind?: string}} [more] */
export const card = (title, body, { note, actions, kind = "" } = {}) =>
  html`<section class="card ${kind}" aria-label=${title}>
    <header>
      <div>
        <h2>${title}</h2>
        ${note ? html`<p class="muted">${note}</p>` : nothing}
      </div>
      ${actions ? html`<div class="actions">${actions}</div>` : nothing}
    </header>
    ${body}
  </section>`;

/** @typedef {[name: string, value: string, unit: string, baseline: unknown]} Figure */

/** Headline figures, each with its unit and what to judge it against. @param {Figure[]} list */
export const figures = (list) =>
  html`<dl class="figures">
    ${list.map(
      ([name, value, unit, baseline]) =>
        html`<div>
          <dt>${name}</dt>
          <dd><b ?hidden=${!value}>${value}</b> ${unit}</dd>
          <dd class="muted">${baseline}</dd>
        </div>`,
    )}
  </dl>`;

/** @param {[string, unknown][]} list */
export const facts = (list) =>
  html`<dl class="facts">
    ${list.map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;

/** @param {string} text @param {Tone} tone @param {IconName} [sign] */
export const badge = (text, tone, sign) => html`<span class="badge ${tone}">${sign && icon(sign)}${text}</span>`;

/** @param {Tone} tone @param {unknown} text @param {unknown} [action] */
export const notice = (tone, text, action) =>
  html`<div class="notice ${tone}" role=${tone === "bad" ? "alert" : nothing}>
    ${icon(tone === "bad" || tone === "warn" ? "alert" : "info")}
    <div>${text}</div>
    ${action}
  </div>`;

/** @param {IconName} sign @param {string} title @param {string} text @param {unknown} [actions] */
export const empty = (sign, title, text, actions) =>
  html`<div class="empty">
    ${icon(sign)}
    <h2>${title}</h2>
    <p class="muted">${text}</p>
    <div class="actions">${actions}</div>
  </div>`;

/** @param {string} text */
export const none = (text) => html`<p class="none muted">${text}</p>`;

/**
 * @param {string} text
 * @param {() => unknown} act
 * @param {{kind?: string, sign?: IconName, about?: string}} [more] `about` tells like buttons apart for a screen reader
 */
export const button = (text, act, { kind = "", sign, about } = {}) =>
  html`<button type="button" class=${kind} aria-label=${about ? `${text} ${about}` : nothing} @click=${() => act()}>
    ${sign && icon(sign)}${text}
  </button>`;

/** Links to a screen's siblings. @param {string} name @param {(string | false)[][]} all each a title, and its address if it has one @param {string} present */
export const tabRow = (name, all, present) =>
  html`<nav class="tabs" aria-label=${name}>
    ${all.map(([title, href]) => (href ? html`<a href=${href} aria-current=${title === present ? "page" : nothing}>${title}</a>` : nothing))}
  </nav>`;

/** Large buttons for what a screen can start. @param {[IconName, string, string, () => unknown][]} list */
export const offers = (list) =>
  html`<div class="offers">
    ${list.map(
      ([sign, title, text, act]) =>
        html`<button class="offer" @click=${() => act()}>
          ${icon(sign)}<span><b>${title}</b><small>${text}</small></span>
        </button>`,
    )}
  </div>`;

/** @param {string} title @param {[string, () => unknown][]} entries @param {IconName} [sign] */
export const menu = (title, entries, sign) =>
  html`<details class="menu">
    <summary class="button">${sign && icon(sign)}${title}${icon("down")}</summary>
    <div>${entries.map(([text, act]) => button(text, act))}</div>
  </details>`;

/** @param {EventTarget | null} spared */
function closeMenus(spared) {
  for (const open of document.querySelectorAll(".menu[open], .preferences[open]")) {
    const inside = spared instanceof Element && open.contains(spared);
    if (inside && !spared.closest("button")) continue;
    if (open.contains(document.activeElement)) open.querySelector("summary")?.focus();
    open.removeAttribute("open");
  }
}
// Captured, so that focus is back on the menu before a dialog notes where to return it.
addEventListener("click", (event) => closeMenus(event.target), true);
addEventListener("keydown", (event) => event.key === "Escape" && closeMenus(null));

/** @template T @typedef {[title: string, cell: (row: T) => unknown, kind?: string]} Column */

/**
 * A column's kind is its CSS class: `num`, `end`, or `wide` for one that a tablet leaves out.
 *
 * @template T
 * @param {Column<T>[]} columns
 * @param {T[]} rows
 * @param {(row: T, index: number) => unknown} [key] keeps focus on a row that moves
 */
export const table = (columns, rows, key = (_, index) => index) =>
  html`<div class="scroll">
    <table>
      <thead>
        <tr>
          ${columns.map(([title, , kind = ""]) => html`<th scope="col" class=${kind}>${title}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${repeat(
          rows,
          key,
          (row) =>
            html`<tr>
              ${columns.map(([title, cell, kind = ""]) => html`<td class=${kind} data-title=${title || nothing}>${cell(row)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;

/** @param {Page<unknown>} page */
export function pager({ total, offset, limit, items }) {
  if (total === null || (total <= limit && offset === 0)) return nothing;
  const page = offset / limit + 1;
  /** @param {string} text @param {number} to @param {boolean} exists */
  const turn = (text, to, exists) =>
    html`<a class="button" href=${exists ? linkWith({ page: to > 1 ? to : null }) : nothing} aria-disabled=${!exists}
      >${text}</a
    >`;
  return html`<nav class="pager" aria-label="Pages">
    <span class="muted"
      >${items.length ? `${number(offset + 1)}–${number(offset + items.length)}` : "None"} of ${number(total)}</span
    >
    ${turn("Previous", Math.min(page - 1, Math.ceil(total / limit)), offset > 0)}${turn("Next", page + 1, offset + limit < total)}
  </nav>`;
}

/** @param {number} share @param {string} text @param {number} [mark] a share to judge it against */
export const meter = (share, text, mark) =>
  html`<span class="meter" role="img" aria-label=${text}>
    <i style="width: ${100 * Math.min(1, Math.max(0, share || 0))}%"></i>
    ${mark === undefined ? nothing : html`<u style="left: ${100 * Math.min(1, mark)}%"></u>`}
  </span>`;

/** Amounts as bars on one scale. @param {[string, number][]} rows @param {(amount: number) => string} format */
export function bars(rows, format) {
  const most = Math.max(...rows.map(([, amount]) => amount));
  return html`<div class="bars">
    ${rows.map(([name, amount]) => html`<span>${name}</span>${meter(amount / most, format(amount))}<b>${format(amount)}</b>`)}
  </div>`;
}

/** How long ago, kept current. @param {string | number} time */
export const age = (time) =>
  html`<time
    class="age"
    datetime=${new Date(time).toISOString()}
    title=${moment(time)}
    .textContent=${ago(time)}
  ></time>`;

/** How long until a deadline, kept current. @param {string} time */
export const timeLeft = (time) => html`<time class="left" datetime=${time} .textContent=${left(time)}></time>`;

setInterval(() => {
  for (const each of document.querySelectorAll("time.age, time.left")) {
    each.textContent = (each.matches(".age") ? ago : left)(each.getAttribute("datetime") ?? "");
  }
}, 1000);

/** @param {Standing} standing */
export function phaseBadge({ phase, pace }) {
  if (phase === "FINISHED") return badge("Finished", "good", "check");
  if (phase === "FAILED") return badge("Failed", "bad", "alert");
  if (phase === "CANCELLED") return badge("Cancelled", "plain", "cross");
  if (phase === "RETIRED") return badge("Retired", "plain", "stop");
  if (phase === "PAUSED") return badge("Paused", "plain", "pause");
  return badge(pace ? "Playing" : "Running", "info", "play");
}

/** @param {Standing} standing */
export const isUnderWay = ({ phase }) => phase === "RUNNING" || phase === "PAUSED";

/** @param {Review} review */
export const reviewBadge = (review) =>
  review.overridden ? badge("Overridden", "info", "edit") : badge("Accepted", "good", "check");

/** @param {Review} review @param {string} timeZone */
export const reviewLine = (review, timeZone) =>
  html`<p class="review">
    ${reviewBadge(review)} by ${review.by},
    ${moment(review.time, timeZone)}${review.reason && html`: <q>${review.reason}</q>`}
  </p>`;

/** @param {string[]} lines */
export const bullets = (lines) =>
  html`<ul>
    ${lines.map((line) => html`<li>${line}</li>`)}
  </ul>`;

/** @param {string[]} warnings */
export const warningList = (warnings) => (warnings.length ? notice("warn", bullets(warnings)) : nothing);
