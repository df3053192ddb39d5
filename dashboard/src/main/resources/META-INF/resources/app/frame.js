// What surrounds every screen: navigation, live or replay, the connection and the age of the data.
/** @import { Problem } from "./core/api.js" */
/** @import { View } from "./core/types.js" */
import { CURRENCIES, currency } from "./core/format.js";
import { html, keyed, nothing } from "./core/libs.js";
import { currentRoute, link, reload } from "./core/route.js";
import { caller, isPlanner, remember, setting } from "./core/session.js";
import { replayBanner } from "./replay/controls.js";
import { icon } from "./ui/icons.js";
import { age, badge, button, empty, notice } from "./ui/parts.js";

/**
 * @typedef {object} Showing
 * @property {string} key what the screen is about
 * @property {View | null} view
 * @property {Problem | null} fault of the last load
 * @property {number} loadedAt
 * @property {"connecting" | "connected" | "lost"} connection
 */

const SECTIONS = /** @type {const} */ (["Orders", "Offshore", "Plans", "Replay", "System"]);

export function applyTheme() {
  document.documentElement.style.colorScheme = setting("theme");
  dispatchEvent(new Event("leeway-theme"));
}

export const brand = html`<span class="brand"><img src="/favicon.svg" alt="" width="28" height="28" />Leeway</span>`;

/** @param {Showing} showing @param {() => void} signOut */
export function frame(showing, signOut) {
  const { name, query } = currentRoute();
  const replays = showing.view?.replays ?? [];
  const section = query.has("timeline") && !showing.view?.live ? "replay" : name.split("/")[0];
  return html`<div class="frame ${replays.length ? "is-replay" : ""}">
    <button class="skip" @click=${() => document.querySelector("main")?.focus()}>Skip to the content</button>
    <header class="side">
      ${brand}
      <nav aria-label="Sections">
        ${SECTIONS.map((title) => {
          const id = /** @type {Lowercase<typeof title>} */ (title.toLowerCase());
          return html`<a href=${link(id)} aria-current=${id === section ? "page" : nothing}>${icon(id)}${title}</a>`;
        })}
      </nav>
      ${preferences(signOut)}
    </header>
    <div class="stage">
      <div class="strip">
        ${replays.length ? replayBanner(replays) : html`<span>${showing.view?.live ? liveMark : nothing}</span>`}
        ${freshness(showing)}
      </div>
      <main tabindex="-1" aria-busy=${!showing.view && !showing.fault}>${keyed(showing.key, content(showing))}</main>
    </div>
  </div>`;
}

const liveMark = html`<span class="mode live">${icon("live")}Live</span>`;

/** @param {Showing} showing */
function freshness({ view, loadedAt, connection }) {
  const state = {
    connecting: badge("Connecting", "plain", "wait"),
    connected: html`<span class="connected">${icon("check")}Connected</span>`,
    lost: badge("Connection lost, retrying", "bad", "alert"),
  }[connection];
  return html`<span class="freshness">
    ${view ? html`<span>Updated ${age(loadedAt)}</span>` : nothing}<span role="status">${state}</span>
  </span>`;
}

/** @param {Showing} showing */
function content({ view, fault, loadedAt }) {
  if (view) {
    const stale = fault && notice("bad", html`<b>These figures were loaded ${age(loadedAt)}.</b> ${fault.message}`);
    return html`${stale}${view.content}`;
  }
  if (fault?.status === 404) {
    const back = html`<a class="button" href=${link(currentRoute().name.split("/")[0])}>Back to the list</a>`;
    return empty("search", "This is not here", "It may have been deleted, or may not have started yet.", back);
  }
  if (fault) return empty("alert", "This screen could not be loaded", fault.message, button("Try again", reload));
  return html`<div class="skeleton" role="img" aria-label="Loading"><i></i><i></i><i></i><i></i><i></i><i></i></div>`;
}

/** @param {() => void} signOut */
function preferences(signOut) {
  /** @param {"theme" | "currency"} name @param {string} title @param {string[][]} options @param {string} chosen */
  const choice = (name, title, options, chosen) => {
    const change = (/** @type {Event & {target: HTMLSelectElement}} */ event) => {
      remember(name, event.target.value);
      applyTheme();
      void reload();
    };
    return html`<label
      >${title}<select @change=${change}>
        ${options.map(([value, text]) => html`<option value=${value} ?selected=${value === chosen}>${text}</option>`)}
      </select></label
    >`;
  };
  const themes = [
    ["", "System"],
    ["light", "Light"],
    ["dark", "Dark"],
  ];
  return html`<details class="preferences">
    <summary>${icon("person")}<span>${caller.name}${isPlanner() ? "" : " (read only)"}</span></summary>
    <div>
      ${choice("theme", "Theme", themes, setting("theme"))}
      ${choice(
        "currency",
        "Label money as",
        CURRENCIES.map((sign) => [sign, sign]),
        currency(),
      )}
      ${button("Sign out", signOut)}
    </div>
  </details>`;
}
