// Moving a job or a person, holding a vessel, and planning again. Each form shows first what would come of it.
/** @import { Answers } from "../ui/dialog.js" */
/** @import { Option } from "../ui/fields.js" */
/** @import { Board, Move, Trip } from "./types.js" */
import { send, withQuery } from "../core/api.js";
import { clock, moment } from "../core/format.js";
import { setting } from "../core/session.js";
import { route } from "../offshore/actions.js";
import { ask, sendChecked } from "../ui/dialog.js";
import { input, select, signature } from "../ui/fields.js";
import { difference } from "./difference.js";
import { teamInWords, visitsOf } from "./visits.js";
import { foreseen } from "./writes.js";

/** The value of the choice that takes a job or a person out of the plan. */
export const OUT = "out";
const IN_HARBOUR = "harbour";

/**
 * @param {Board} board
 * @param {{title: string, intro: string, fields: unknown}} form
 * @param {(answers: Answers) => Move | null} moveOf
 */
function askMove(board, { title, intro, fields }, moveOf) {
  const target = `${route(board.farm)}/move`;
  const bodyOf = (/** @type {Answers} */ answers) => {
    const move = moveOf(answers);
    return move && { shift: board.dispatched.dispatch.start, ...move, reason: answers.text("reason") };
  };
  ask({
    title,
    intro,
    fields: [
      foreseen(fields, target, bodyOf, (outcome) => difference(board, outcome)),
      input("reason", "Reason", { full: true, hint: "Kept on record. Later drafts keep the move while it holds." }),
    ],
    confirm: "Move",
    done: "The plan is changed.",
    // The form has shown the warnings already.
    write: (answers, key) => send("POST", withQuery(target, { by: setting("signature") }), bodyOf(answers) ?? {}, key),
  });
}

/** @param {Board} board @param {string} job @param {string} [onto] a vessel, or {@link OUT} */
export function moveJob(board, job, onto) {
  const { plan, farm } = board;
  const visit = visitsOf(plan).find(({ drop }) => drop.job === job);
  const left = plan.leftOut.find((each) => each.job === job);
  const { asset, task } = visit?.drop ?? left ?? {};
  const prefix = "on:";
  /** @type {Option[]} */
  const options = [
    ...plan.trips
      .filter((trip) => trip !== visit?.trip)
      .map(({ vessel }) => /** @type {Option} */ ([prefix + vessel, vessel])),
    ...plan.idle.map(({ vessel }) => /** @type {Option} */ ([prefix + vessel, `${vessel}, which has no trip yet`])),
    ...(visit ? [/** @type {Option} */ ([OUT, "Leave it out of this shift"])] : []),
  ];
  const { timeZone } = farm.terms;
  const intro = visit
    ? `It is on ${visit.trip.vessel}, from ${clock(visit.drop.time, timeZone)} to ${clock(visit.pickUp.time, timeZone)}.`
    : `It is left out. ${left?.reason ?? ""}`;
  const value = onto === OUT ? OUT : prefix + onto;
  const fields = select("to", "Move it to", options, { value, full: true, required: true });
  askMove(board, { title: `Move ${job}: ${task} at ${asset}`, intro, fields }, (answers) => {
    const to = answers.text("to");
    return to ? { job, vessel: to === OUT ? undefined : to.slice(prefix.length) } : null;
  });
}

/** @param {Board} board @param {string} name @param {string} [onto] a job, or {@link OUT} */
export function movePerson(board, name, onto) {
  const { plan, outcomes, crew } = board;
  const visits = visitsOf(plan);
  const own = visits.filter(({ drop }) => drop.names.includes(name));
  /** @type {[Move, string][]} */
  const choices = visits
    .filter(({ drop }) => !drop.names.includes(name) && drop.names.length && !outcomes[drop.job])
    .flatMap(({ drop: { job, asset, names }, trip }) => {
      const team = `${job} at ${asset} (${trip.vessel})`;
      return [
        /** @type {[Move, string]} */ ([{ job }, team]),
        ...names.map(
          (replaces) => /** @type {[Move, string]} */ ([{ job, replaces }, `${job}, in place of ${replaces}`]),
        ),
      ];
    });
  if (own.length) choices.push([{}, "Ashore"]);
  const first = choices.findIndex(([{ job }]) => (job ?? OUT) === onto);
  const skills = crew.find((each) => each.name === name)?.skills.join(", ");
  const where = own.length
    ? `On ${own[0].trip.vessel}, for ${own.map(({ drop }) => `${drop.job} at ${drop.asset}`).join(" and ")}.`
    : `Ashore. ${plan.ashore.find((each) => each.name === name)?.reason ?? ""}`;
  /** @type {Option[]} */
  const options = [["", "Choose"], ...choices.map(([, text], at) => /** @type {Option} */ ([String(at), text]))];
  const fields = select("to", "Move them to", options, { value: String(first), full: true, required: true });
  askMove(
    board,
    { title: `Move ${name}`, intro: `${where}${skills ? ` Skills: ${skills}.` : ""}`, fields },
    (answers) => (answers.text("to") ? { technician: name, ...choices[Number(answers.text("to"))][0] } : null),
  );
}

/** @param {Board} board @param {Trip} trip */
function whereabouts({ farm }, { vessel, depart, stops }) {
  const isPast = (/** @type {string} */ time) => Date.parse(time) < Date.now();
  /** @type {Option[]} */
  const options = [
    [IN_HARBOUR, "Has not left"],
    ["0", "On its way to the first stop"],
    ...stops.map(
      (stop, at) =>
        /** @type {Option} */ ([
          String(at + 1),
          `Past stop ${at + 1} (${clock(stop.time, farm.terms.timeZone)}): ${stop.action === "DROP" ? "dropped" : "picked up"} ${teamInWords(stop)} at ${stop.asset}`,
        ]),
    ),
  ];
  const value = isPast(depart) ? String(stops.filter(({ time }) => isPast(time)).length) : IN_HARBOUR;
  return select(`at:${vessel}`, `Where ${vessel} is`, options, { value, full: true });
}

/** @param {Board} board */
export function planAgain(board) {
  const { farm, plan, dispatched } = board;
  const target = `${route(farm)}/plan-again`;
  const trips = Date.parse(plan.start) < Date.now() ? plan.trips : [];
  function bodyOf(/** @type {Answers} */ answers) {
    const places = trips.map(({ vessel }) => [vessel, answers.text(`at:${vessel}`)]);
    const out = places.filter(([, at]) => at !== IN_HARBOUR);
    return {
      shift: dispatched.dispatch.start,
      reason: answers.text("reason"),
      stopsMade: Object.fromEntries(out.map(([vessel, at]) => [vessel, Number(at)])),
      inHarbour: places.filter(([, at]) => at === IN_HARBOUR).map(([vessel]) => vessel),
    };
  }
  const places = trips.map((trip) => whereabouts(board, trip));
  ask({
    title: `Plan the shift of ${moment(plan.start, farm.terms.timeZone)} again`,
    intro: trips.length
      ? "The new plan starts from where the vessels and teams are. They are filled in as planned, so correct any that differ. Once a vessel is at sea, the new plan is fixed straight away."
      : "A new draft keeps to this plan as far as it can, by what is known now. Moves and holds stay.",
    kind: "wide",
    fields: [foreseen(places, target, bodyOf, (outcome) => difference(board, outcome)), signature(false)],
    confirm: "Plan again",
    done: "There is a new plan.",
    write: (answers, key) => sendChecked("POST", target, bodyOf(answers), key),
  });
}
