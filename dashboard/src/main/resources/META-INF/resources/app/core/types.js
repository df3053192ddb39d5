// What the page reads of the API. /q/openapi has the whole of it. Times and dates are ISO 8601 text.

/** @import { Sailing, SailingPlan } from "../sailing/types.js" */

/** @template T @typedef {{total: number | null, offset: number, limit: number, items: T[]}} Page */
/** @typedef {{applied?: boolean, warnings?: string[]}} Receipt */
/** @typedef {{speed: number, paused: boolean}} Pace */
/**
 * @typedef {object} Standing
 * @property {"RUNNING" | "PAUSED" | "FINISHED" | "FAILED" | "CANCELLED" | "RETIRED"} phase
 * @property {string | null} title
 * @property {number} done
 * @property {number} steps
 * @property {Pace | null} pace
 * @property {string | null} failure
 */
/** @typedef {{by: string, time: string, overridden: boolean, reason: string}} Review */
/** @typedef {{cause: string, message: string, time: string}} Alert */
/**
 * @typedef {{id: string, site: string, type: string, report: Record<string, any>, by: string, time: string,
 *   summary: string, withdrawn: boolean}} Fact
 */
/**
 * @typedef {{time: string, site: string, kind: string, by: string, summary: string, before: string | null,
 *   after: string | null, reason: string}} RecordLine
 */

/** @typedef {{onHand: number[], onOrder: number[], backlog: number}} Stock */
/**
 * @typedef {Record<"days" | "orders" | "demand" | "served" | "ordered" | "wasted" | "orderCost" | "unitCost"
 *   | "holdingCost" | "wasteCost" | "shortageCost" | "demandCost", number>} Ledger
 */
/**
 * @typedef {{quantity: number, method: string, planFrom: string | null, fallback: boolean, forecastMean: number,
 *   forecastSd: number, reason: string, needsReview: boolean, doubts: string[]}} Decision
 */
/**
 * @typedef {{date: string, quantity: number, decision: Decision, review: Review | null,
 *   status: "DRAFT" | "COMMITTED" | "CANCELLED", warnings: string[]}} Order
 */
/** @typedef {"DAY" | "WEEK" | "MONTH"} Period */
/** @typedef {{from: string, to: string, factor: number, extra: number, closed: boolean, note: string}} Adjustment */
/** @typedef {{id: string, adjustment: Adjustment, by: string}} Adjusted */
/**
 * @typedef {object} Ahead
 * @property {{date: string, closed: boolean, holiday: boolean, promotion: boolean}[]} calendar
 * @property {{name: string, from: string, values: (number | "NaN")[]}[]} regressors
 * @property {{date: string}[]} forecasts
 * @property {Adjusted[]} adjustments
 */
/** @typedef {{version: number, asOf: string | null, items: number, training: boolean, failure: string | null}} Model */
/**
 * @typedef {object} ItemTerms
 * @property {Period} period
 * @property {string | null} country
 * @property {string | null} like
 * @property {{from: string | null, until: string | null}} schedule
 * @property {number} shelfLife
 * @property {number} leadTime
 * @property {Record<"order" | "unit" | "holding" | "waste" | "shortage", number>} costs
 * @property {{target: number} | null} service
 * @property {{packSize: number}} terms in steps
 * @property {string | null} unit
 * @property {number} step
 * @property {Supplier | null} supplier
 * @property {string} deliverTo
 * @property {string | null} supplierCode
 * @property {number} displayMinimum
 * @property {{lastDays: number, price: number} | null} markdown
 */
/**
 * @typedef {object} Item
 * @property {string} timeline
 * @property {string} site
 * @property {string | null} location
 * @property {string} item
 * @property {Standing} standing
 * @property {string} method
 * @property {ItemTerms} terms
 * @property {{timeZone: string, cutOff: string, grace: string, unreportedIsDone: boolean}} routine
 * @property {string} today
 * @property {Order | null} order
 * @property {Stock} stock
 * @property {number} due
 * @property {number | null} received
 * @property {{from: string, means: number[], sds: number[], period: Period,
 *   details: {offset: number, cause: string}[]}} forecast
 * @property {Record<"periods" | "sold" | "absolute" | "excess" | "covered", number>} forecastError
 * @property {Ledger} ledger
 * @property {number | null} revision
 * @property {number | null} counted
 * @property {number} discarded
 * @property {boolean} awaitsPlan
 * @property {boolean} awaitsModel
 * @property {number | null} proposed in steps, as are an order's quantities
 * @property {string | null} deliveryDate
 * @property {string[]} exceptions
 * @property {Alert[]} alerts
 */
/**
 * @typedef {object} Day
 * @property {Order} order
 * @property {number} forecastMean
 * @property {number} forecastSd
 * @property {{sales: {quantity: number, soldOut: boolean, closed: boolean}, silent: boolean, ledger: Ledger,
 *   discarded: number, unrecorded: number} | null} outcome
 */

/**
 * @typedef {{name: string, deliveries: {ordered: string, arrives: string}[], cutOff: string | null, closed: string[],
 *   fee: number, minimumValue: number, capacity: number | null, shared: boolean}} Supplier
 */
/**
 * One item on a purchase order. Its amounts are in units.
 *
 * @typedef {object} PurchaseLine
 * @property {string} site
 * @property {string} item
 * @property {string | null} supplierCode
 * @property {string | null} unit
 * @property {number} step
 * @property {number} packSize
 * @property {number} packs
 * @property {number} amount
 * @property {number} proposed
 * @property {boolean} edited
 * @property {number} unitCost
 * @property {number} value
 * @property {number} onHand
 * @property {number} shelfLife
 * @property {string} reason
 * @property {boolean} needsReview
 * @property {string[]} doubts
 * @property {{date: string | null, quantity: number, restFollows: boolean, lifeLeft: number | null} | null} receipt
 * @property {boolean} retired
 */
/**
 * @typedef {object} PurchaseOrder
 * @property {string} id
 * @property {number} version
 * @property {string} supplier
 * @property {string | null} location
 * @property {string} date
 * @property {string} deliveryDate
 * @property {boolean} orderDay
 * @property {string | null} cutOff
 * @property {string} timeZone
 * @property {"DRAFT" | "COMMITTED"} status
 * @property {Review | null} review
 * @property {boolean} received
 * @property {number} value
 * @property {number} minimumValue
 * @property {number} fee
 * @property {number} load
 * @property {number} totalLoad
 * @property {number | null} capacity
 * @property {boolean} shared
 * @property {string | null} nextDelivery
 * @property {number} lineCount
 * @property {boolean} needsReview
 * @property {boolean} awaitsPlan
 * @property {string[]} warnings
 * @property {PurchaseLine[]} lines a list leaves them out
 */
/**
 * @typedef {{supplier: string, product: string, unit: string | null, deliveryDate: string, amount: number,
 *   locations: {location: string | null, amount: number}[]}} ProductTotal
 */

/** @typedef {{id: string, technicians: number, maxWaveM: number, maxWindMs: number, hire: {charter: object | null},
 *   staysOffshore: boolean, daughterCraft: string[], tasks: string[], speedKnots: number, dockHours: number,
 *   transit: {maxWaveM: number, maxWindMs: number} | null}} VesselType */
/** @typedef {{latitude: number, longitude: number}} Position */
/** @typedef {{id: string, distanceKm: number, technicians: number, berths: Record<string, number>,
 *   position: Position | null}} Base */
/**
 * @typedef {{id: string, kind: "PREVENTIVE" | "CORRECTIVE", assets: string[], outputLoss: number, remote: boolean,
 *   every: object | null, tow: object | null, stopsAsset: boolean, hours: number, setupHours: number,
 *   technicians: number, skills: string[]}} Task
 */
/** @typedef {{id: string, type: "TURBINE" | "SUBSTATION", upstream: string | null, commissioned: string | null,
 *   position: Position | null}} Asset */
/**
 * @typedef {{name: string, turbines: string[], timeZone: string, shifts: {hours: number}, bases: Base[],
 *   vessels: VesselType[], tasks: Task[], layout: Asset[], forecastError: number}} FarmTerms
 */
/** @typedef {{job: string, turbine: string, task: string, visit: number, visits: number, hours: number | null}} Visit */
/**
 * @typedef {{base: string, vesselType: string, vessel: string, hours: number, technicians: number, cost: number,
 *   visits: Visit[], reason: string, overtimeHours: number, aborted: boolean}} Trip
 */
/** @typedef {{base: string, vesselType: string, vessel: string, cause: string, reason: string}} Idle */
/**
 * @typedef {object} Dispatched
 * @property {{shift: number, start: string, plan: string, trips: Trip[], idle: Idle[], requested: string[],
 *   extended: string[]}} dispatch
 * @property {{end: string, gap: boolean, mostWindMs: number, mostWaveM: number,
 *   expected: {mostWindMs: number, mostWaveM: number} | null}} weather
 * @property {"MEASURED" | "FORECAST" | "LATEST_READING" | "STALE"} basis
 * @property {string} openedAt
 * @property {Review | null} review
 * @property {"DRAFT" | "COMMITTED" | "CANCELLED"} status
 * @property {string[]} warnings
 * @property {string | null} from
 * @property {string | null} deadline
 * @property {SailingPlan | null} sailingPlan
 */
/** @typedef {{time: string, windMs: number | null, waveM: number | null}} Reading */
/** @typedef {Record<string, "DONE" | "ABORTED" | undefined>} Outcomes */
/**
 * @typedef {{dispatched: Dispatched, outcomes: Outcomes, openRepairs: number, preventiveVisitsLeft: number,
 *   totalCost: number, availability: number, hoursWorked: Record<string, number | undefined>}} Shift
 */
/**
 * @typedef {{totalCost: number, costs: Record<string, number>, availability: number, energyAvailability: number,
 *   co2Tonnes: number, trips: number, visits: number, failures: number, afterSeason: number,
 *   abortedTrips: number}} SeasonResult
 */
/** @typedef {{task: string, number: number, turbine: string, since: string, visitsLeft: number,
 *   order: {given: {id: string}} | null}} Job */
/**
 * @typedef {{job: string, task: string, asset: string, hoursLeft: number, outputLoss: number, turbines: number,
 *   due: string | null, partDue: string | null, tow: "AT_THE_FARM" | "GOING_IN" | "IN_PORT" | "COMING_BACK" | null,
 *   inPortUntil: string | null}} OpenJob
 */
/**
 * @typedef {{jobs: OpenJob[], output: Record<string, number | undefined>,
 *   parts: {task: string, inStock: number, onOrder: string[]}[],
 *   charters: {vessel: string, from: string, until: string}[]}} OpenWork
 */
/**
 * @typedef {object} FarmRoutine
 * @property {string} notice
 * @property {string} staleAfter
 * @property {boolean} unreportedIsDone
 * @property {{station: string, windHeightM: number | null} | null} buoy
 * @property {Position | null} position
 */
/**
 * @typedef {object} Farm
 * @property {string} timeline
 * @property {string} site
 * @property {string} farm
 * @property {Standing} standing
 * @property {string} policy
 * @property {string} fleet
 * @property {FarmTerms} terms
 * @property {FarmRoutine} routine
 * @property {boolean} sailingPlans
 * @property {Sailing | null} sailing
 * @property {string} seasonStart
 * @property {string} nextShift
 * @property {Dispatched | null} latest
 * @property {Outcomes} outcomes
 * @property {Job[]} backlog
 * @property {{time: string, turbine: string, task: string}[]} waiting
 * @property {{task: string, jobs: number, jobsDone: number, visitsLeft: number, visitsEach: number}[]} preventive
 * @property {OpenWork} work
 * @property {Shift["hoursWorked"]} hoursWorked
 * @property {{vessel: string | null, base: string | null, technicians: number | null, from: string, until: string}[]} unavailable
 * @property {Reading | null} reading
 * @property {Reading[]} forecast
 * @property {number} revision
 * @property {SeasonResult} result
 * @property {{fleet: string, saving: number} | null} recommended
 * @property {Alert[]} alerts
 */

/**
 * @typedef {{site: string, location: string | null, item: string, date: string, status: string, quantity: number,
 *   amount: number, unit: string | null, proposed: number, review: Review | null, reason: string, ledger: Ledger | null,
 *   period: Period, proposedAmount: number, exceptions: string[], needsReview: boolean, doubts: string[]}} OrderLine
 */
/**
 * @typedef {{site: string, farm: string, date: string, start: string, timeZone: string, status: string, warnings: string[],
 *   review: Review | null, visits: (Visit & {vessel: string, outcome: "DONE" | "ABORTED" | null})[]}} DispatchLine
 */
/** @typedef {{timeline: string, kind: string, sites: number, title: string | null, created: string, changed: string}} Timeline */
/** @typedef {{timeline: string, standing: Standing, orders: {ledger: Ledger, until: string | null} | null,
 *   fleet: SeasonResult | null}} Totals */
/** @typedef {{id: string, kind: string | null, by: string | null, standing: Standing, result: any,
 *   asked: string | null, inputs: Input[]}} Study */
/** @typedef {{name: string, value: string, fingerprint: string}} Input */
/**
 * @typedef {{timeline: string, fingerprint: string, inputs: Input[], together: string[], warnings: string[],
 *   baseline: Ledger | null, rivals: Rival[]}} Described What a replay was given.
 */
/** @typedef {{name: string, strongest: boolean, keepsService: boolean, ledger: Ledger}} Rival */

/**
 * A screen as it stands.
 *
 * @typedef {object} View
 * @property {string} title
 * @property {unknown} content
 * @property {{timeline: string, standing: Standing}[]} [replays] those that it shows, for the banner and its controls
 * @property {Record<string, string>} [pins] what the screen chose for itself, to be kept in the URL
 * @property {string} [timeZone] of the site that it shows, for the times in messages
 * @property {boolean} [live] whether it shows live sites
 */
/** @typedef {{timeline: string, site: string}} Change */
/**
 * @typedef {object} Screen
 * @property {(query: URLSearchParams) => Promise<View>} load
 * @property {(change: Change, query: URLSearchParams) => boolean} follows whether a change calls for loading it again
 * @property {number} [pollMs] for what the stream does not announce
 */

export {};
