/** @import { Farm, OpenJob, Shift } from "../core/types.js" */
/** @import { Column } from "../ui/parts.js" */
import { LIVE } from "../core/api.js";
import { DAY_MS, count, dated, moment, number, percent, span, sum } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { chart } from "../ui/chart.js";
import { badge, card, meter, none, table } from "../ui/parts.js";
import { assetTitle, idOf, needsCrew, turbinesBehind } from "./assets.js";
import { overShifts } from "./shifts.js";

const TOWS = {
  AT_THE_FARM: "To be towed to port",
  GOING_IN: "Under tow to port",
  IN_PORT: "Repaired; waits for its tow back",
  COMING_BACK: "Under tow to the farm",
};

/** What a job waits for, or where its turbine is. @param {OpenJob} job @param {string} timeZone */
function stage({ partDue, inPortUntil, tow }, timeZone) {
  if (partDue) return `Its part is due ${dated(partDue, timeZone)}`;
  if (inPortUntil) return `In port until ${moment(inPortUntil, timeZone)}`;
  return tow && TOWS[tow];
}

/** @param {Pick<OpenJob, "outputLoss" | "turbines">} job */
const loss = ({ outputLoss, turbines }) =>
  percent(outputLoss, 0) + (turbines === 1 || !outputLoss ? "" : ` of ${count(turbines, "turbine")}`);

/** That of a failure which is no job yet. @param {Farm["terms"]} terms @param {{turbine: string, task: string}} failure */
const newLoss = (terms, { turbine, task }) =>
  loss({
    outputLoss: terms.tasks.find(({ id }) => id === task)?.outputLoss ?? 1,
    turbines: turbinesBehind(terms, turbine),
  });

/** @param {Farm} farm */
function repairsOf({ backlog, waiting, work, terms }) {
  const details = new Map(work.jobs.map((job) => [job.job, job]));
  return [
    ...backlog.map((job) => ({ ...job, detail: details.get(idOf(job)) })),
    ...waiting
      .filter((failure) => needsCrew(terms, failure))
      .map(({ time, ...failure }) => ({ ...failure, since: time, visitsLeft: null, detail: undefined })),
  ].sort((a, b) => Date.parse(a.since) - Date.parse(b.since));
}

/** @param {Farm} farm */
const nowOf = (farm) => (farm.timeline === LIVE ? Date.now() : Date.parse(farm.nextShift));

/** @param {Farm} farm @param {Shift[]} season */
export function backlogCard(farm, season) {
  const { terms } = farm;
  const jobs = repairsOf(farm);
  const alwaysStops = !terms.layout.length && terms.tasks.every(({ outputLoss }) => outputLoss === 1);
  /** @type {Column<(typeof jobs)[number]>[]} */
  const lost = alwaysStops
    ? []
    : [["Output lost", (job) => (job.detail ? loss(job.detail) : newLoss(terms, job)), "num"]];
  const list = table(
    [
      [assetTitle(terms), ({ turbine }) => html`<b>${turbine}</b>`],
      [
        "Task",
        ({ task, detail }) =>
          html`${task}<small class="muted job-note">${detail && stage(detail, terms.timeZone)}</small>`,
      ],
      [
        alwaysStops ? "Stopped for" : "Open for",
        ({ since }) =>
          html`<span title="Since ${moment(since, terms.timeZone)}">${span(nowOf(farm) - Date.parse(since))}</span>`,
        "num",
      ],
      ...lost,
      [
        "Work left",
        ({ visitsLeft, detail }) =>
          visitsLeft === null
            ? badge("New", "bad", "alert")
            : html`${detail && `${number(detail.hoursLeft, 1)} h`}<small class="muted job-note"
                  >${count(visitsLeft, "visit")}</small
                >`,
        "num",
      ],
    ],
    jobs,
  );
  return card(
    "Repair backlog",
    html`${jobs.length ? html`<div class="limited jobs" tabindex="0">${list}</div>` : none("No repair is waiting.")}
    ${
      season.length > 1
        ? chart({
            ...overShifts(farm, season),
            about: "open repairs after each shift",
            format: number,
            counts: true,
            height: jobs.length > 2 ? 110 : 170,
            series: [{ name: "Open repairs", colour: "first", values: season.map(({ openRepairs }) => openRepairs) }],
          })
        : nothing
    }`,
    { note: `${count(jobs.length, "job")} beyond this shift's visits, oldest first` },
  );
}

/** @param {Farm} farm @param {Shift[]} season */
export function preventiveCard(farm, season) {
  const { standing, terms } = farm;
  const shiftsInAll = standing.steps || 365 * Math.ceil(DAY_MS / 3_600_000 / terms.shifts.hours);
  const elapsed = Math.min(1, standing.done / shiftsInAll);
  const tasks = farm.preventive
    .filter(({ jobs }) => jobs)
    .map((progress) => ({ ...progress, visits: progress.jobs * progress.visitsEach }));
  const atIntervals = terms.tasks.filter(({ every }) => every).map(({ id }) => id);
  if (!tasks.length)
    return card("Preventive work", none(atIntervals.length ? "No window has opened yet." : "This season has none."));
  const visits = sum(tasks, (task) => task.visits);
  const rows = tasks.map(({ task, jobs, jobsDone, visits: all, visitsLeft }) => {
    const lead = Math.round(all - visitsLeft - elapsed * all);
    const pace = lead
      ? `${count(Math.abs(lead), "visit")} ${lead > 0 ? "ahead of" : "behind"} an even pace`
      : "on an even pace";
    const even = !atIntervals.includes(task);
    return html`<div class="progress">
      <p>
        <b>${task}</b><span class="muted">${jobsDone} of ${count(jobs, "job")} done${even ? `, ${pace}` : ""}</span>
      </p>
      ${meter(1 - visitsLeft / all, `${all - visitsLeft} of ${all} visits made`, even ? elapsed : undefined)}
    </div>`;
  });
  return card(
    "Preventive work",
    html`${rows}${dueList(farm)}${
      season.length > 1 && !atIntervals.length
        ? chart({
            ...overShifts(farm, season),
            about: "preventive visits made against an even pace",
            format: number,
            counts: true,
            height: 170,
            series: [
              {
                name: "Visits made",
                colour: "first",
                values: season.map((shift) => visits - shift.preventiveVisitsLeft),
              },
              {
                name: "Even pace",
                style: "dashed",
                colour: "muted",
                values: season.map(({ dispatched }) => (visits * (dispatched.dispatch.shift + 1)) / shiftsInAll),
              },
            ],
          })
        : nothing
    }`,
    {
      note: `${percent(elapsed, 0)} of the season has passed${tasks.every(({ task }) => atIntervals.includes(task)) ? "" : ", as the mark shows"}`,
    },
  );
}

/** The services with a date or a part to wait for, the most urgent first. @param {Farm} farm */
function dueList(farm) {
  const { terms, work } = farm;
  const services = new Set(farm.preventive.map(({ task }) => task));
  const jobs = work.jobs
    .filter(({ task, due, partDue }) => services.has(task) && (due || partDue))
    .sort((a, b) => Date.parse(a.due ?? a.partDue ?? "") - Date.parse(b.due ?? b.partDue ?? ""));
  if (!jobs.length) return nothing;
  /** @param {OpenJob} job */
  const when = ({ due }) =>
    due &&
    html`${dated(due, terms.timeZone)} ${Date.parse(due) < nowOf(farm) ? badge("Overdue", "bad", "alert") : nothing}`;
  return html`<div class="limited jobs" tabindex="0">
    ${table(
      [
        [assetTitle(terms), ({ asset }) => html`<b>${asset}</b>`],
        ["Task", (job) => html`${job.task}<small class="muted job-note">${stage(job, terms.timeZone)}</small>`],
        ["Due", when],
        ["Work left", ({ hoursLeft }) => `${number(hoursLeft, 1)} h`, "num"],
      ],
      jobs,
    )}
  </div>`;
}
