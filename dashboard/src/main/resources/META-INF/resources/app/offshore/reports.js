// The forms in which people report on a live farm, and correct what they reported.
/** @import { Fact, Farm, Visit } from "../core/types.js" */
/** @import { Answers } from "../ui/dialog.js" */
import { LIVE } from "../core/api.js";
import { DAY_MS, number } from "../core/format.js";
import { html } from "../core/libs.js";
import { farmTime, instantAt } from "../sailing/clock.js";
import { act, ask, sendChecked } from "../ui/dialog.js";
import { amount, instantOf, select, signature, signer, tick, time, whole } from "../ui/fields.js";
import { sendCorrection } from "../ui/record.js";
import { assetsOf, isDoneOn } from "./assets.js";
import { vesselsOf } from "./fleet.js";

const FEEDS = ["failures", "readings"];

/** @param {Farm} farm */
const subject = (farm) => ({ timeline: LIVE, farm: farm.farm });

/**
 * @typedef {object} Form
 * @property {string} what it reports, such as "a failure"
 * @property {string} route
 * @property {string} [intro]
 * @property {unknown[]} fields
 * @property {(answers: Answers, instant: (field: string) => string) => object} read
 */

/** Opens a form for a new report, or to correct a fact. @param {Farm} farm @param {Form} form @param {Fact} [fact] */
function open(farm, { what, route, intro, fields, read }, fact) {
  // "Now" stays that of the first attempt, or a second would count as another event.
  let now = "";
  ask({
    title: fact ? "Correct this report" : `Report ${what}`,
    intro: fact ? `${fact.summary}.` : intro,
    fields: [fields, fact ? signature(false) : signer()],
    confirm: fact ? "Correct" : "Report",
    done: fact ? "The report is corrected." : "Reported.",
    write(answers, key) {
      now ||= instantOf("");
      const report = read(answers, (field) => {
        const local = answers.text(field);
        const typed = (farm.sailingPlans ? instantAt(farm, local) : local && instantOf(local)) || now;
        // The field holds no seconds, so a time that was left alone keeps its own.
        const sinceTyped = Date.parse(fact?.report[field]) - Date.parse(typed);
        return sinceTyped >= 0 && sinceTyped < 60_000 ? fact?.report[field] : typed;
      });
      if (fact) return sendCorrection(fact, report, answers.text("reason"), key);
      const event = { ...subject(farm), ...report };
      return sendChecked("POST", route, FEEDS.includes(route) ? [event] : event, key);
    },
  });
}

/** Beside a sailing plan, every time is on the farm's clock. @param {Farm} farm @param {string} name @param {string} title @param {number} [at] */
const when = (farm, name, title, at) =>
  farm.sailingPlans
    ? farmTime(farm, name, title, at, Boolean(at), at ? "" : "Empty means now.")
    : time(name, title, at);

/** @param {string | undefined} instant */
const ms = (instant) => (instant ? Date.parse(instant) : undefined);

/** @param {Farm} farm @param {{turbine?: string, task?: string, time?: string}} was @returns {Form} */
function failure(farm, was) {
  const { terms } = farm;
  const repairs = terms.tasks.filter(({ kind }) => kind === "CORRECTIVE");
  const assets = assetsOf(terms).filter((asset) => repairs.some((task) => isDoneOn(task, asset)));
  /** Those that need a crew come first. @param {string | undefined} name */
  function tasksOn(name) {
    const asset = assets.find((each) => each.name === name);
    return repairs
      .filter((task) => !asset || isDoneOn(task, asset))
      .sort((a, b) => Number(a.remote) - Number(b.remote))
      .map(({ id }) => id);
  }
  /** Offers only the tasks that are done on the chosen asset. @param {Event} event */
  function narrow(event) {
    const [asset, task] = /** @type {HTMLElement} */ (event.currentTarget).querySelectorAll("select");
    const able = tasksOn(asset.value);
    for (const option of task.options) option.hidden = option.disabled = !able.includes(option.value);
    if (!able.includes(task.value)) task.value = able[0];
  }
  return {
    what: "a failure",
    route: "failures",
    intro: "It joins the backlog of the first shift that starts after it.",
    fields: [
      html`<div class="together" @change=${narrow} @focusin=${narrow}>
        ${select("turbine", terms.layout.length ? "Turbine, substation or cable" : "Turbine", [["", "Choose"], ...assets.map(({ name }) => name)], { value: was.turbine, required: true })}
        ${select(
          "task",
          "It needs",
          repairs.map(({ id, remote }) => [id, remote ? `${id} (remote: no crew)` : id]),
          { value: was.task ?? tasksOn(was.turbine)[0] },
        )}
      </div>`,
      when(farm, "time", "It stopped at", ms(was.time)),
    ],
    read: (answers, instant) => ({
      turbine: answers.text("turbine"),
      task: answers.text("task"),
      time: instant("time"),
    }),
  };
}

/** @param {Farm} farm @param {{windMs?: number, waveM?: number, time?: string}} was @returns {Form} */
const reading = (farm, was) => ({
  what: "the weather",
  route: "readings",
  intro: `For when the feed is silent. ${farm.sailingPlans ? "A reading holds only until it is stale, so a sailing plan needs a forecast too." : "Without a forecast, the latest reading is taken to last through the next shift."}`,
  fields: [
    amount("windMs", "Wind at hub height (m/s)", { value: was.windMs, required: true, max: 150 }),
    amount("waveM", "Significant wave height (m)", { value: was.waveM, required: true, max: 40 }),
    when(farm, "time", "Measured at", ms(was.time)),
  ],
  read: (answers, instant) => ({
    windMs: answers.number("windMs"),
    waveM: answers.number("waveM"),
    time: instant("time"),
  }),
});

/** @param {Farm} farm @param {"vessel" | "base"} kind @param {Partial<Farm["unavailable"][number]>} was @returns {Form} */
const absence = (farm, kind, was) => ({
  what: kind === "vessel" ? "a vessel unavailable" : "technicians unavailable",
  route: "reports/unavailable",
  intro: `It holds for ${farm.sailingPlans && kind === "vessel" ? "these hours" : "every shift that this period touches"}. A draft follows it; a plan that is fixed gets a warning.`,
  fields: [
    kind === "vessel"
      ? select(kind, "Vessel", vesselsOf(farm.fleet), { value: was.vessel, required: true, full: true })
      : [
          select(
            kind,
            "Base",
            farm.terms.bases.map(({ id }) => id),
            { value: was.base, required: true },
          ),
          whole("technicians", "Technicians missing", { value: was.technicians, min: 1, required: true }),
        ],
    when(farm, "from", "From", ms(was.from) ?? Date.now()),
    when(farm, "until", "Until", ms(was.until) ?? Date.parse(farm.nextShift) + DAY_MS),
  ],
  read: (answers, instant) => ({
    [kind]: answers.text(kind),
    technicians: answers.number("technicians"),
    from: instant("from"),
    until: instant("until"),
  }),
});

/** @param {number | null | undefined} value @param {string} hint @param {boolean} required */
const hoursField = (value, hint, required) =>
  amount("hours", "Hours worked", { value, hint, required, max: 48, full: true });

/** @param {{outcome: string, hours: number | null, hoursLeft?: number | null}} was @returns {Form} */
const visit = (was) => ({
  what: "a visit",
  route: "reports/visit",
  fields: [
    select(
      "outcome",
      "The visit was",
      [
        ["DONE", "Done"],
        ["ABORTED", "Aborted"],
      ],
      { value: was.outcome, full: true },
    ),
    was.hours ? hoursField(was.hours, "Empty means as planned.", false) : "",
    typeof was.hoursLeft === "number"
      ? amount("hoursLeft", "Hours still to do", { value: was.hoursLeft, full: true })
      : "",
  ],
  read: (answers) => ({
    outcome: answers.text("outcome"),
    hours: answers.text("outcome") === "DONE" ? answers.number("hours") : null,
    hoursLeft: answers.text("outcome") === "DONE" ? answers.number("hoursLeft") : null,
  }),
});

/**
 * An override is corrected by taking some of its changes back.
 *
 * @param {{hold: string[], release: string[], skip: string[], add: {job: string, vessel: string}[]}} was
 * @returns {Form}
 */
function override({ hold, release, skip, add }) {
  /** @param {string} job */
  const isAdded = (job) => add.some((each) => each.job === job);
  const changes = [
    ...hold.map((vessel) => [vessel, `holding ${vessel}`]),
    ...release.map((vessel) => [vessel, `releasing ${vessel}`]),
    ...skip.filter((job) => !isAdded(job)).map((job) => [job, `skipping ${job}`]),
    ...add.map(({ job, vessel }) => [job, `giving ${job} to ${vessel}`]),
  ];
  return {
    what: "an override",
    route: "",
    fields: changes.map(([name, text]) => tick("back", `Take back ${text}`, name)),
    read(answers) {
      const back = answers.data.getAll("back");
      if (back.length === 0 || back.length === changes.length)
        throw new Error("Tick some of its changes. To take all of them back, withdraw it.");
      const stays = (/** @type {string} */ name) => !back.includes(name);
      const [held, released, skipped] = [hold, release, skip].map((names) => names.filter(stays));
      return { hold: held, release: released, skip: skipped, add: add.filter(({ job }) => stays(job)) };
    },
  };
}

/** @param {Farm} farm @param {string} [turbine] */
export const reportFailure = (farm, turbine) => open(farm, failure(farm, { turbine }));

/** @param {Farm} farm */
export const reportWeather = (farm) => open(farm, reading(farm, {}));

/** @param {Farm} farm @param {"vessel" | "base"} kind */
export const reportUnavailable = (farm, kind) => open(farm, absence(farm, kind, {}));

/** @param {Farm} farm @param {string} shift @param {Pick<Visit, "job" | "turbine">} visit @param {"DONE" | "ABORTED"} outcome */
export const reportVisit = (farm, shift, { job, turbine }, outcome) =>
  act(`${job} ${outcome}`, `The visit to ${turbine} is reported as ${outcome.toLowerCase()}.`, () =>
    sendChecked("POST", "reports/visit", { ...subject(farm), shift, job, outcome }),
  );

/** @param {Farm} farm @param {string} shift @param {Visit} visit @param {number | undefined} worked */
export const reportHours = (farm, shift, { job, turbine, task, hours }, worked) =>
  open(farm, {
    what: `the hours worked at ${turbine}`,
    route: "reports/visit",
    intro: `The visit counts as done, and takes these hours off what its ${task} still needs.`,
    fields: [hoursField(worked, `${number(hours ?? 0, 1)} h were planned.`, true)],
    read: (answers) => ({ shift, job, outcome: "DONE", hours: answers.number("hours") }),
  });

/** A report of no length replaces the earlier one. @param {Farm} farm @param {Farm["unavailable"][number]} away */
export const endAbsence = (farm, away) =>
  act("end an absence", "Available again.", () =>
    sendChecked("POST", "reports/unavailable", { ...away, ...subject(farm), until: away.from }),
  );

/** @type {Record<string, ((farm: Farm, was: any) => Form) | undefined>} */
const FORMS = {
  "dev.leeway.failure": failure,
  "dev.leeway.reading": reading,
  "dev.leeway.unavailable": (farm, was) => absence(farm, was.vessel ? "vessel" : "base", was),
  "dev.leeway.visit": (_, was) => visit(was),
  "dev.leeway.dispatch.reviewed": (_, was) => override(was),
};

/** A review of one change, or of none, can only be withdrawn. @param {Fact} fact */
const isPlain = ({ report: { review, hold, release, skip, add } }) =>
  review && new Set([...hold, ...release, ...skip, ...add.map((/** @type {Visit} */ { job }) => job)]).size < 2;

/** @param {Farm} farm */
export const corrections = (farm) => ({
  canCorrect: (/** @type {Fact} */ fact) => fact.type in FORMS && !isPlain(fact),
  correct(/** @type {Fact} */ fact) {
    const form = FORMS[fact.type];
    if (form) open(farm, form(farm, fact.report), fact);
  },
});
