// What follows from a trip's stops: its visits, and what the vessel and each team do in between.
/** @import { FarmTerms } from "../core/types.js" */
/** @import { Board, SailingPlan, Stop, Trip } from "./types.js" */
import { KM_A_MILE, kmBetween, positionOf } from "./geography.js";

export const HOUR_MS = 3_600_000;

/** @typedef {{trip: Trip, drop: Stop, pickUp: Stop}} Visit */
/** @typedef {{kind: "passage" | "transfer" | "work" | "waiting", from: number, until: number, stop?: number}} Spell */

/** @param {FarmTerms} terms @param {string} type */
export const typeOf = ({ vessels }, type) => vessels.find(({ id }) => id === type);

/** @param {Trip} trip @returns {Visit[]} */
export const visitsOn = (trip) =>
  trip.stops.flatMap((drop, at) =>
    drop.action === "DROP"
      ? [{ trip, drop, pickUp: trip.stops.slice(at + 1).find(({ job }) => job === drop.job) ?? drop }]
      : [],
  );

/** @param {SailingPlan} plan */
export const visitsOf = ({ trips }) => trips.flatMap(visitsOn);

/** The trips of jack-ups and tugs, which have no route. @param {Board} board */
export const unroutedOf = ({ dispatched, plan }) =>
  dispatched.dispatch.trips.filter(({ vessel }) => !plan.trips.some((each) => each.vessel === vessel));

/** @param {Spell[]} spells */
const lasting = (spells) => spells.filter(({ from, until }) => until - from >= 1000);

/** Between two stops a vessel sails first, and then waits. @param {FarmTerms} terms @param {Trip} trip */
export function vesselSpells(terms, { vesselType, depart, back, stops }) {
  const { dockHours = 0, speedKnots = 1 } = typeOf(terms, vesselType) ?? {};
  /** @type {Spell[]} */
  const spells = [];
  let free = Date.parse(depart);
  stops.forEach(({ time, asset }, at) => {
    const [begins, here, before] = [
      Date.parse(time),
      positionOf(terms, asset),
      positionOf(terms, stops[at - 1]?.asset ?? ""),
    ];
    const way = here && before ? (HOUR_MS * kmBetween(before, here)) / (speedKnots * KM_A_MILE) : 0;
    const there = at ? Math.min(begins, free + way) : begins;
    spells.push({ kind: "passage", from: free, until: there }, { kind: "waiting", from: there, until: begins });
    free = begins + dockHours * HOUR_MS;
    spells.push({ kind: "transfer", from: begins, until: free, stop: at + 1 });
  });
  return lasting([...spells, { kind: "passage", from: free, until: Date.parse(back) }]);
}

/** Its work includes setting up. @param {FarmTerms} terms @param {Visit} visit */
export function teamSpells(terms, { trip, drop, pickUp }) {
  const dock = (typeOf(terms, trip.vesselType)?.dockHours ?? 0) * HOUR_MS;
  const setup = terms.tasks.find(({ id }) => id === drop.task)?.setupHours ?? 0;
  const [dropped, fetched] = [Date.parse(drop.time), Date.parse(pickUp.time)];
  const done = Math.min(fetched, dropped + dock + (setup + drop.hours) * HOUR_MS);
  return lasting([
    { kind: "transfer", from: dropped, until: dropped + dock },
    { kind: "work", from: dropped + dock, until: done },
    { kind: "waiting", from: done, until: fetched },
    { kind: "transfer", from: fetched, until: fetched + dock },
  ]);
}

/** @param {{technicians: number, names: string[]}} team */
export const teamInWords = ({ technicians, names }) =>
  names.join(", ") || `${technicians} ${technicians === 1 ? "technician" : "technicians"}`;
