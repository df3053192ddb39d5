// The search field of the screens that list items. Its text is kept in the URL.
import { html } from "../core/libs.js";
import { linkWith, replaceWith } from "../core/route.js";
import { icon } from "../ui/icons.js";

const TYPING_MS = 200;

/** @param {string} search */
export const searchField = (search, title = "Search items", hint = "Search items and locations") =>
  html`<label class="search"
    >${icon("search")}
    <input type="search" aria-label=${title} placeholder=${hint} .value=${typedSoFar() ?? search} @input=${typed} />
  </label>`;

/** What is in the search field while the user is in it, which may be ahead of the URL. */
const typedSoFar = () => /** @type {HTMLInputElement | null} */ (document.querySelector(".search input:focus"))?.value;

let typing = 0;

/** @param {Event & {target: HTMLInputElement}} event */
function typed({ target }) {
  clearTimeout(typing);
  typing = setTimeout(
    () => target.isConnected && replaceWith(linkWith({ search: target.value.trim(), page: null })),
    TYPING_MS,
  );
}

/** @param {string} text */
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** For a list that the page has whole: every word must occur, whatever its case and accents. @param {string} search @param {(string | null)[]} names */
export function matches(search, ...names) {
  const text = folded(names.join(" "));
  return folded(search)
    .split(/\s+/)
    .every((word) => text.includes(word));
}
