// Every write goes through here: once at a time, with one idempotency key, and with its outcome said aloud.
/** @import { Receipt } from "../core/types.js" */
import { Problem, messageOf, newKey, send, withQuery } from "../core/api.js";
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
  return box;
}

/** @param {string} done @param {Receipt | void} receipt */
function announce(done, receipt) {
  if (done && receipt?.applied === false) toast(PENDING, "warn");
  else if (done) toast(done);
  if (receipt?.warnings?.length) toast(bullets(receipt.warnings), "warn");
}

/** The user has read a write's warnings and gone back, or closed its form before anything was sent. */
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
  const wasClosed = goOn !== askToGoOn && !forms.has(key);
  if (wasClosed || (seen.length && !(await goOn(seen)))) throw new Declined();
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
    const receipt = await write();
    void reload().then(() => announce(done, receipt));
  } catch (fault) {
    if (!(fault instanceof Declined)) toast(messageOf(fault), "bad");
    void reload();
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
 * @property {(answer: any) => void} [show] goes to what the write has started, if the form is still open
 * @property {(answer: any) => Promise<string>} [undo] takes the write back if it is cancelled under way, and says so
 */

/** Leaving the page would leave running what is being cancelled. @param {Event} event */
const holdPage = (event) => event.preventDefault();

/** @param {string} title @param {Promise<unknown>} writing @param {NonNullable<Question["undo"]>} undo */
async function takeBack(title, writing, undo) {
  addEventListener("beforeunload", holdPage);
  const isRefusal = (/** @type {unknown} */ fault) =>
    !(fault instanceof Problem) || (fault.status >= 400 && fault.status < 500);
  try {
    toast(await writing.then(undo, (fault) => (isRefusal(fault) ? "Nothing was started." : Promise.reject(fault))));
  } catch (fault) {
    toast(`“${title}” could not be cancelled, and may be running: look in the list. ${messageOf(fault)}`, "bad");
  }
  removeEventListener("beforeunload", holdPage);
  void reload();
}

/** @param {Question} question @param {"open" | "writing" | "cancelling"} stage @param {string} refusal @param {() => unknown} leave */
const buttons = ({ confirm, kind, undo }, stage, refusal, leave) =>
  html`${refusal && notice("bad", refusal)}${stage === "cancelling" ? "" : button(stage === "open" || undo ? "Cancel" : "Close", leave)}
    <button class=${kind === "danger" ? "danger" : "primary"} aria-disabled=${stage !== "open"}>
      ${{ open: confirm, writing: "Working…", cancelling: "Cancelling…" }[stage]}
    </button>`;

/** @param {Question} question @param {unknown} footer @param {(event: any) => unknown} submit @param {() => void} edited */
const formOf = ({ title, intro, fields }, footer, submit, edited) =>
  html`<form @submit=${submit} @input=${edited}>
    <header>
      <h2>${title}</h2>
      ${intro && html`<p class="muted">${intro}</p>`}
    </header>
    ${fields && html`<div class="fields">${fields}</div>`}
    <footer>${footer}</footer>
  </form>`;

/** @param {HTMLDialogElement} dialog @param {() => unknown} instead of closing it */
const onEscape = (dialog, instead) =>
  dialog.addEventListener("cancel", (event) => {
    // A file field's picker also says "cancel".
    if (event.target !== dialog) return;
    event.preventDefault();
    instead();
  });

/**
 * The form stays until the screen behind it shows the change, or the next click would act on old figures.
 *
 * @param {Question} question
 * @param {HTMLDialogElement} dialog
 * @param {Receipt | void} receipt
 */
async function succeed({ title, done, show }, dialog, receipt) {
  if (show && dialog.open) show(receipt);
  else await reload();
  if (show && !dialog.open) toast(`“${title}” has started, and is in the list.`);
  dialog.close();
  announce(done, receipt);
}

/** Opens a form. A refusal shows in it, and nothing that was typed is lost. @param {Question} question */
export function ask(question) {
  const { title, confirm, kind, write, undo } = question;
  const dialog = Object.assign(document.createElement("dialog"), { className: kind ?? "", ariaLabel: title });
  const key = newKey();
  /** @type {Promise<Receipt | void> | null} */
  let writing = null;
  let written = false;
  let cancelling = false;
  /** @type {HTMLElement | undefined} Stands in for a form that was closed while its write was under way. */
  let reminder;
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
    if (writing || written) return;
    const answers = new Answers(event.target);
    if (answers.data.has("by")) remember("signature", answers.text("by"));
    writing = (async () => write(answers, key))();
    draw("");
    const [outcome] = await Promise.allSettled([writing]);
    if (cancelling) return;
    writing = null;
    reminder?.remove();
    written = outcome.status === "fulfilled";
    if (outcome.status === "fulfilled") await succeed(question, dialog, outcome.value);
    else fail(outcome.reason);
  }

  /** @param {unknown} fault */
  function fail(fault) {
    const declined = fault instanceof Declined;
    if (dialog.open) draw(declined ? "" : messageOf(fault));
    else if (!declined) toast(`${title}: ${messageOf(fault)}`, "bad");
    else if (reminder) toast(`“${title}” was closed in time. Nothing was changed.`);
  }

  /** What has been sent cannot be recalled, so only a write that can be undone is cancelled. */
  async function leave() {
    if (cancelling) return;
    if (writing && undo && !asking) {
      cancelling = true;
      draw("");
      await takeBack(title, writing, undo);
    }
    dialog.close();
  }

  function draw(/** @type {string} */ refusal) {
    const stage = cancelling ? "cancelling" : writing ? "writing" : "open";
    const usual = buttons(question, stage, refusal, leave);
    const footer = asking ? doubt(asking.warnings, `${confirm} anyway`, asking.answer) : usual;
    // The warnings are about what was typed, so an edit takes the question back.
    const edited = () => asking?.answer(false);
    render(formOf(question, footer, submit, edited), dialog);
  }

  draw("");
  forms.set(key, askHere);
  onEscape(dialog, leave);
  dialog.addEventListener("close", () => {
    if (writing && !asking && !cancelling)
      reminder = toast(`“${title}” is still under way. What comes of it will show here.`, "warn");
    asking?.answer(false);
    forms.delete(key);
    dialog.remove();
  });
  document.body.append(dialog);
  dialog.showModal();
}

export const closeDialogs = () => document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
