// Accepting and overriding a shift's plan.
/** @import { Dispatched, Farm } from "../core/types.js" */
/** @import { Option } from "../ui/fields.js" */

import { moment } from "../core/format.js";
import { setting } from "../core/session.js";
import { act, ask, sendChecked } from "../ui/dialog.js";
import { group, select, signature, tick } from "../ui/fields.js";
import { route } from "./actions.js";
import { idOf } from "./assets.js";

const SKIP = "skip";
const ON = "on:";
/** A vessel that stays in harbour for one of these can be sent out. */
const FREE_TO_SAIL = ["NO_WORK", "NO_TECHNICIANS", "NOT_WORTH_THE_TRIP", "WORK_NOT_READY", "CALLED_OFF", "HELD"];

/** The repairs that have their parts, and whose turbines are there to work on. @param {Farm} farm */
function workable({ backlog, work }) {
  const away = work.jobs.filter(({ tow }) => tow && tow !== "AT_THE_FARM");
  const held = work.jobs.filter(
    (job) => job.partDue || job.inPortUntil || away.some((tow) => tow.asset === job.asset && tow !== job),
  );
  return backlog.filter((job) => !held.some((each) => each.job === idOf(job)));
}

/** @param {Farm} farm @param {Dispatched} latest @param {string} vessel @param {string} task */
function canDo({ terms }, { dispatch: { trips, idle } }, vessel, task) {
  const type = [...trips, ...idle].find((each) => each.vessel === vessel)?.vesselType;
  const listed = terms.vessels.find(({ id }) => id === type)?.tasks ?? [];
  return listed.length ? listed.includes(task) : !terms.tasks.some(({ id, tow }) => id === task && tow);
}

/** The vessels that can be given a job. @param {Dispatched} latest */
const ableToSail = ({ dispatch: { trips, idle } }) =>
  [...trips, ...idle.filter(({ cause }) => FREE_TO_SAIL.includes(cause))].map(({ vessel }) => vessel);

/** The plan as it is on show. A review names it, so that none applies to another. @param {Dispatched} latest */
const asSeen = ({ dispatch: { start, trips }, sailingPlan }) => ({
  shift: start,
  expectedVisits: trips.flatMap(({ vessel, visits }) => visits.map(({ job }) => ({ vessel, job }))),
  expectedTrips: sailingPlan?.trips,
});

/** @param {Farm} farm @param {Dispatched} latest */
export const acceptPlan = (farm, latest) =>
  act(farm.site, "The plan is accepted.", () =>
    sendChecked("POST", `${route(farm)}/review`, { ...asSeen(latest), by: setting("signature") }),
  );

/** @param {Farm} farm @param {Dispatched} latest @param {string} vessel */
export const hold = (farm, latest, vessel) =>
  ask({
    title: `Hold ${vessel}`,
    intro:
      "It stays in harbour, and its work goes to others where it can. The plan is then fixed. For a vessel that is at sea, use Report, Vessel unavailable, and plan again.",
    fields: signature(true),
    confirm: "Hold",
    done: `${vessel} is held.`,
    write(answers, key) {
      const review = { ...asSeen(latest), hold: [vessel], reason: answers.text("reason"), by: answers.text("by") };
      return sendChecked("POST", `${route(farm)}/review`, review, key);
    },
  });

/** @param {Farm} farm @param {Dispatched} latest @param {string} vessel */
export const release = (farm, latest, vessel) =>
  ask({
    title: `Release ${vessel}`,
    intro: "The shift is planned again with it. Trips that were changed by hand or have begun stay as they are.",
    fields: signature(true),
    confirm: "Release",
    done: `${vessel} is released.`,
    write(answers, key) {
      const review = { ...asSeen(latest), release: [vessel], reason: answers.text("reason"), by: answers.text("by") };
      return sendChecked("POST", `${route(farm)}/review`, review, key);
    },
  });

/** @param {Farm} farm @param {Dispatched} latest */
export const planAgain = (farm, { dispatch: { start } }) =>
  ask({
    title: `Plan the shift of ${moment(start, farm.terms.timeZone)} again`,
    intro:
      "A new draft replaces this plan, by what is known now and for the hours that are left. Held vessels stay held.",
    fields: signature(false),
    confirm: "Plan again",
    done: "There is a new draft.",
    write: (answers, key) =>
      sendChecked("POST", `${route(farm)}/plan-again`, { shift: start, reason: answers.text("reason") }, key),
  });

/** @param {Farm} farm @param {Dispatched} latest */
export const mayOverride = (farm, latest) =>
  latest.dispatch.trips.length > 0 ||
  latest.dispatch.requested.length > 0 ||
  (workable(farm).length > 0 && ableToSail(latest).length > 0);

/** @param {Farm} farm @param {Dispatched} latest */
export function overridePlan(farm, latest) {
  const { start, trips, idle, requested } = latest.dispatch;
  const held = idle.filter(({ cause }) => cause === "HELD").map(({ vessel }) => vessel);
  const seen = asSeen(latest);
  const visited = seen.expectedVisits.map(({ job }) => job);
  const waiting = workable(farm).filter(
    (job) => !visited.includes(idOf(job)) && ableToSail(latest).some((vessel) => canDo(farm, latest, vessel, job.task)),
  );
  /** @param {string} verb @param {string} task @param {string} [from] @returns {Option[]} */
  const onto = (verb, task, from) =>
    ableToSail(latest)
      .filter((vessel) => vessel !== from && canDo(farm, latest, vessel, task))
      .map((vessel) => [ON + vessel, `${verb} to ${vessel}${held.includes(vessel) ? ", releasing it" : ""}`]);
  const tripFields = trips.map(({ vessel, visits }) =>
    group(vessel, [
      tick("hold", `Hold ${vessel} in harbour`, vessel),
      visits
        .filter(({ job }) => !farm.outcomes[job])
        .map(({ job, turbine, task }) =>
          select(`job:${job}`, `${turbine}, ${task}`, [["", "Keep"], [SKIP, "Skip"], ...onto("Move", task, vessel)]),
        ),
    ]),
  );
  const waitingFields = waiting.map((job) =>
    select(`job:${idOf(job)}`, `${job.turbine}, ${job.task}`, [["", "Leave"], ...onto("Add", job.task)]),
  );
  // A vessel that is held is not requested. One that sails at once has that box with its trip.
  const charterFields = requested
    .filter((vessel) => !trips.some((trip) => trip.vessel === vessel))
    .map((vessel) => tick("hold", `Do not request ${vessel} in this shift`, vessel));
  ask({
    title: `Override the plan of ${moment(start, farm.terms.timeZone)}`,
    intro:
      "The work of a held vessel goes to others, unless you change their trips here or they have sailed. The plan is then fixed.",
    kind: "wide",
    fields: [
      tripFields,
      charterFields.length ? group("Charters", charterFields) : "",
      waiting.length ? group("Repairs left waiting", waitingFields) : "",
      tick("overtime", "Allow overtime: a trip may end after the shift"),
      signature(true),
    ],
    confirm: "Override",
    done: "The plan is overridden.",
    async write(answers, key) {
      const choice = (/** @type {string} */ job) => answers.text(`job:${job}`);
      const kept = answers.data.getAll("hold");
      const skip = visited.filter(choice);
      const add = [...visited, ...waiting.map(idOf)]
        .filter((job) => choice(job).startsWith(ON))
        .map((job) => ({ job, vessel: choice(job).slice(ON.length) }));
      if (kept.length + skip.length + add.length === 0)
        throw new Error("Nothing is changed yet. Hold a vessel, or skip, move or add a job.");
      const released = held.filter((vessel) => add.some((each) => each.vessel === vessel));
      const changes = { hold: kept, release: released, skip, add, overtime: answers.flag("overtime") };
      const review = { ...seen, ...changes, reason: answers.text("reason"), by: answers.text("by") };
      return sendChecked("POST", `${route(farm)}/review`, review, key);
    },
  });
}
