// The days, weeks or months that an item is counted in. A period is named by its first day.
/** @import { Item, Period } from "../core/types.js" */
import { DAY_MS, calendar, day, longDay, plusDays } from "../core/format.js";

const NEAR_DAYS = 150;

/** Day, week or month. @param {Item} item */
export const unitOf = (item) => item.terms.period.toLowerCase();

/** Today, this week or this month. @param {Item} item */
export const nowOf = (item) => (item.terms.period === "DAY" ? "today" : `this ${unitOf(item)}`);

/** @param {string} start @param {number} periods @param {Period} period */
export function plusPeriods(start, periods, period) {
  if (period !== "MONTH") return plusDays(start, period === "WEEK" ? 7 * periods : periods);
  const date = new Date(start);
  return new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + periods)).toISOString().slice(0, 10);
}

/** For the middle of a sentence. @param {string | number} start @param {Period} period */
export function periodName(start, period) {
  if (period === "DAY") return day(start);
  return period === "WEEK"
    ? `the week of ${calendar(start, { day: "numeric", month: "short", timeZone: "UTC" })}`
    : calendar(start, { month: "long", year: "numeric", timeZone: "UTC" });
}

/** For a heading or a cell. @param {string | number} start @param {Period} period */
export const periodTitle = (start, period) => periodName(start, period).replace("the week", "Week");

/** @param {string} start @param {Period} period */
export const longPeriod = (start, period) => (period === "DAY" ? longDay(start) : periodTitle(start, period));

/** With its year if it is far off, which also shows up a mistyped one. @param {string} date */
const dayOf = (date) =>
  day(date) + (Math.abs(Date.parse(date) - Date.now()) > NEAR_DAYS * DAY_MS ? ` ${date.slice(0, 4)}` : "");

/** @param {string} from @param {string} to */
export const dayRange = (from, to) => (from === to ? dayOf(from) : `${dayOf(from)} to ${dayOf(to)}`);
