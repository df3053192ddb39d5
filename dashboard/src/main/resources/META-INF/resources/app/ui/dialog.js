// Every write goes through here: once at a time, with one idempotency key, and with its outcome said aloud.
/** @import { Receipt } from "../core/types.js" */
import { messageOf, newKey, send, withQuery } from "../core/api.js";
import { html, render } from "../core/libs.js";
import { reload } from "../core/route.js";
import { remember, setting } from "../core/session.js";
import { icon } from "./icons.js";
import { bullets, button, notice } from "./parts.js";

const TOAST_MS = 5000;
const PENDING = "Received, but it has not taken effect yet. It will show here, or under System if it is refused.";

/** A toast that is not good news stays until it is dismissed. @param {unknown} text @param {"good" | "warn" | "bad"} tone */
export function toast(text, tone = "good") {
  const box = Object.assign(document.createElement("div"), { className: `toast ${tone}` });
  const dismiss = () => box.remove();
  const close = tone !== "good" ? button("Dismiss", dismiss, { kind: "small" }) : "";
  render(
    html`${icon(tone === "good" ? "check" : "alert")}
      <div>${text}</div>
      ${close}`,
    box,
  );
  if (tone === "good") document.querySelector(".toast.good")?.remove();
  document.getElementById("toasts")?.append(box);
  if (tone === "good") setTimeout(dismiss, TOAST_MS);
}

/** @param {string} done @param {Receipt | void} receipt */
function announce(done, receipt) {
  if (done && receipt?.applied === false) toast(PENDING, "warn");
  else if (done) toast(done);
  if (receipt?.warnings?.length) toast(bullets(receipt.warnings), "warn");
  reload();
}

/** The user has read a write's warnings, and gone back. */
class Declined extends Error {}

/** @type {Map<string, (warnings: string[]) => Promise<boolean>>} How each open form asks whether to go on, by its key. */
const forms = new Map();

/**
 * Sends a person's action after trying it. If it is doubtful, or would drop or replace something, the user is asked first:
 * in the form that has this key, or else in a dialog. Call it from the `write` of {@link ask} or {@link act}.
 *
 * @param {string} method
 * @param {string} route
 * @param {FormData | object | string} [body]
 * @param {string} [key]
 * @returns {Promise<any>} the answer, without the warnings that the user has seen
 */
export async function sendChecked(method, route, body, key = newKey()) {
  const goOn = forms.get(key) ?? askToGoOn;
  const feed = /^(sales|readings|forecasts|failures)$/.test(route);
  const signed = withQuery(route, { wait: feed || null, by: setting("signature") });
  /** @type {Receipt} */
  const { warnings: seen = [] } = await send(method, withQuery(signed, { check: true }), body, key);
  if (seen.length && !(await goOn(seen))) throw new Declined();
  const answer = await send(method, signed, body, key);
  return { ...answer, warnings: answer.warnings?.filter((/** @type {string} */ each) => !seen.includes(each)) };
}

/** @param {string[]} warnings @param {string} confirm @param {(goOn: boolean) => void} answer */
const doubt = (warnings, confirm, answer) =>
  html`<div class="doubt" role="alert" tabindex="-1">${notice("warn", bullets(warnings))}</div>
    ${button("Go back", () => answer(false))}${button(confirm, () => answer(true), { kind: "primary" })}`;

/** Focus goes to the warnings, so that a second Enter does not answer them unread. @param {HTMLElement} dialog */
const showDoubt = (dialog) => /** @type {HTMLElement | null} */ (dialog.querySelector(".doubt"))?.focus();

/** @param {string[]} warnings @returns {Promise<boolean>} */
function askToGoOn(warnings) {
  const title = "Go on?";
  const dialog = Object.assign(document.createElement("dialog"), { ariaLabel: title });
  render(
    html`<header><h2>${title}</h2></header>
      <footer>${doubt(warnings, "Go on", (goOn) => dialog.close(goOn ? "on" : ""))}</footer>`,
    dialog,
  );
  document.body.append(dialog);
  dialog.showModal();
  showDoubt(dialog);
  return new Promise((answer) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      answer(dialog.returnValue === "on");
    }),
  );
}

/** @type {Set<string>} */
const underWay = new Set();

/**
 * A write that needs no form. A second click while it is under way does nothing.
 *
 * @param {string} what tells this action from others
 * @param {string} done
 * @param {() => Promise<Receipt | void>} write
 */
export async function act(what, done, write) {
  if (underWay.has(what)) return;
  underWay.add(what);
  try {
    announce(done, await write());
  } catch (fault) {
    if (!(fault instanceof Declined)) toast(messageOf(fault), "bad");
    reload();
  } finally {
    underWay.delete(what);
  }
}

/** The answers in a form. */
export class Answers {
  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.data = new FormData(form);
  }

  /** @param {string} name */
  text(name) {
    return String(this.data.get(name) ?? "").trim();
  }

  /** @param {string} name */
  number(name) {
    return this.text(name) === "" ? null : Number(this.text(name));
  }

  /** @param {string} name */
  hasFile(name) {
    const value = this.data.get(name);
    return value instanceof File && value.name !== "";
  }

  /** @param {string} name */
  flag(name) {
    return this.text(name) === "true";
  }
}

/**
 * @typedef {object} Question
 * @property {string} title
 * @property {unknown} [intro]
 * @property {unknown} [fields]
 * @property {string} confirm the text of its button
 * @property {string} done
 * @property {"wide" | "danger"} [kind]
 * @property {(answers: Answers, key: string) => Promise<Receipt | void>} write
 */

/** Opens a form. A refusal shows in it, and nothing that was typed is lost. @param {Question} question */
export function ask({ title, intro, fields, confirm, done, kind, write }) {
  const dialog = Object.assign(document.createElement("dialog"), { className: kind ?? "", ariaLabel: title });
  const key = newKey();
  let busy = false;
  /** @type {{warnings: string[], answer: (goOn: boolean) => void} | null} */
  let asking = null;

  /** @param {string[]} warnings @returns {Promise<boolean>} */
  const askHere = (warnings) =>
    new Promise((resolve) => {
      const answer = (/** @type {boolean} */ goOn) => {
        asking = null;
        draw("");
        resolve(goOn);
      };
      if (!dialog.open) return resolve(false);
      asking = { warnings, answer };
      draw("");
      showDoubt(dialog);
    });

  async function submit(/** @type {SubmitEvent & {target: HTMLFormElement}} */ event) {
    event.preventDefault();
    if (busy) return;
    const answers = new Answers(event.target);
    if (answers.data.has("by")) remember("signature", answers.text("by"));
    busy = true;
    draw("");
    try {
      const receipt = await write(answers, key);
      dialog.close();
      announce(done, receipt);
    } catch (fault) {
      busy = false;
      if (fault instanceof Declined) return draw("");
      draw(messageOf(fault));
      if (!dialog.open) toast(messageOf(fault), "bad");
    }
  }

  const buttons = (/** @type {string} */ refusal) =>
    html`${refusal && notice("bad", refusal)}${button("Cancel", () => dialog.close())}
      <button class=${kind === "danger" ? "danger" : "primary"} aria-disabled=${busy}>
        ${busy ? "Working…" : confirm}
      </button>`;

  const draw = (/** @type {string} */ refusal) =>
    render(
      // The warnings are about what was typed, so an edit takes the question back.
      html`<form @submit=${submit} @input=${() => asking?.answer(false)}>
        <header>
          <h2>${title}</h2>
          ${intro && html`<p class="muted">${intro}</p>`}
        </header>
        ${fields && html`<div class="fields">${fields}</div>`}
        <footer>${asking ? doubt(asking.warnings, `${confirm} anyway`, asking.answer) : buttons(refusal)}</footer>
      </form>`,
      dialog,
    );

  draw("");
  forms.set(key, askHere);
  dialog.addEventListener("close", () => {
    asking?.answer(false);
    forms.delete(key);
    dialog.remove();
  });
  document.body.append(dialog);
  dialog.showModal();
}

export const closeDialogs = () => document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
