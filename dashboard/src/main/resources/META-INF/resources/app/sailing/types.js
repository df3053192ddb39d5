// What the page reads of a farm with sailing plans.
/** @import { Dispatched, Farm, Outcomes, Reading, Receipt, Shift } from "../core/types.js" */

/**
 * @typedef {{time: string, asset: string, job: string, task: string, action: "DROP" | "PICK_UP", technicians: number,
 *   names: string[], hours: number, hoursLeft: number, value: number}} Stop
 */
/**
 * @typedef {{vessel: string, base: string, vesselType: string, depart: string, back: string, km: number, cost: number,
 *   technicians: number, names: string[], stops: Stop[]}} Trip
 */
/**
 * @typedef {{date: string, chance: number, waveM: number, windMs: number, atRisk: string[],
 *   work: {vessel: string, job: string, asset: string, task: string, hours: number}[]}} Day
 */
/**
 * @typedef {object} SailingPlan
 * @property {string} start
 * @property {string} end
 * @property {number} value
 * @property {number} tripCost
 * @property {number | null} bound
 * @property {Trip[]} trips
 * @property {{vessel: string, reason: string}[]} idle
 * @property {{job: string, asset: string, task: string, reason: string, stuck: boolean, possible: boolean}[]} leftOut
 * @property {{vessel: string, from: string, until: string}[]} windows
 * @property {{name: string, reason: string, spare: boolean}[]} ashore
 * @property {Day[]} outlook
 * @property {{job: string, asset: string, due: string, reason: string}[]} atRisk
 * @property {string[]} changes
 * @property {string[]} warnings
 */
/**
 * @typedef {{id: string, asset: string, task: string, hours: number | null, technicians: number | null, skills: string[],
 *   opened: string | null, earliest: string | null, due: string | null, priority: string, value: number | null,
 *   team: string[]}} WorkOrder
 */
/**
 * @typedef {{order: WorkOrder, own: boolean, hoursWorked: number, vessel: string | null, hoursPlanned: number,
 *   blocked: string | null, onHold: string | null}} OpenOrder
 */
/**
 * @typedef {{name: string, base: string, skills: string[], absences: {from: string, until: string, reason: string}[],
 *   rotation: {daysOn: number, daysOff: number, firstDay: string} | null, certificates: Record<string, string>,
 *   hours: number | null, nights: boolean}} Technician
 */
/** @typedef {{fact: string, technician: string, from: string, until: string, reason: string}} Absence */
/** @typedef {{job?: string, vessel?: string, technician?: string, replaces?: string}} Move */
/**
 * @typedef {{optimising: boolean, orders: OpenOrder[], crew: Technician[], absences: Absence[], hours: Reading[],
 *   moves: {fact: string, summary: string, by: string, time: string, canUndo: boolean}[]}} Sailing
 */
/**
 * @typedef {Receipt & {message: string, opened: string[], changed: string[], closed: string[],
 *   plan: SailingPlan | null}} Outcome
 */
/**
 * One shift's plan, with all that is shown beside it.
 *
 * @typedef {object} Shown
 * @property {Farm} farm
 * @property {Dispatched} dispatched
 * @property {SailingPlan} plan
 * @property {Outcomes} outcomes
 * @property {Shift["hoursWorked"]} hoursWorked
 * @property {boolean} earlier whether a later shift has been opened
 * @property {boolean} open whether this user can still change the plan
 */
/** @typedef {Shown & Sailing} Board */

export {};
