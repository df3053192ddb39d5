import { setting } from "./session.js";

export const CURRENCIES = ["€", "$", "£", "kr", "CHF", "¥", "₹"];
export const DAY_MS = 86_400_000;
const LOCALE = "en-GB";

/** @type {Map<string, Intl.NumberFormat | Intl.DateTimeFormat>} Making a format costs far more than using one. */
const formats = new Map();

/** @template {Intl.NumberFormat | Intl.DateTimeFormat} F @param {object} options @param {() => F} make @returns {F} */
function cached(options, make) {
  const key = JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, make());
  return /** @type {F} */ (formats.get(key));
}

/** @param {number} value @param {Intl.NumberFormatOptions} options */
const digits = (value, options) =>
  cached(options, () => new Intl.NumberFormat("en", { signDisplay: "negative", ...options }))
    .format(value)
    .replace("-", "−");

/** @param {number} value @param {number} [decimals] at most */
export const number = (value, decimals = 0) => digits(value, { maximumFractionDigits: decimals });

/** @param {number} value @param {number} decimals */
export const fixed = (value, decimals) =>
  digits(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** @param {number} share @param {number} [decimals] */
export const percent = (share, decimals = 1) => `${fixed(100 * share, decimals)}%`;

/** A difference of two shares. @param {number} share */
export const points = (share) => `${fixed(100 * share, 1)} points`;

/** @param {number} amount @param {string} one @param {string} [many] */
export const count = (amount, one, many = `${one}s`) => `${number(amount, 1)} ${amount === 1 ? one : many}`;

/** Files name no currency, so this is only a label. */
export const currency = () => setting("currency") || { "en-US": "$", "en-GB": "£" }[navigator.language] || "€";

/** @param {string} text of an amount */
const priced = (text) => text.replace(/^−?/, (sign) => sign + currency() + (currency().length > 1 ? "\u00a0" : ""));

/** To the cent, for items. @param {number} amount */
export const money = (amount) => priced(fixed(amount, 2));

/** For farms. @param {number} amount */
export const wholeMoney = (amount) => priced(number(amount));

/** For headlines. @param {number} amount */
export function roundMoney(amount) {
  const size = Math.abs(amount);
  if (size >= 999_500) return priced(`${fixed(amount / 1e6, 2)}M`);
  return priced(
    size >= 10_000 ? `${number(amount / 1000, size < 100_000 ? 1 : 0)}k` : number(amount, size < 10 ? 2 : 0),
  );
}

/** In one style along an axis, and without trailing zeros. @param {number} amount */
export const axisMoney = (amount) =>
  priced(digits(amount, { notation: "compact", maximumSignificantDigits: 4 }).replace("K", "k"));

/** A difference with its sign. @param {number} amount @param {(amount: number) => string} format */
export function signed(amount, format) {
  const size = format(Math.abs(amount));
  return size === format(0) || !/[1-9]/.test(size) ? size : (amount > 0 ? "+" : "−") + size;
}

/** A zone of Java's, such as Z or UTC+02:00, as browsers and people name it. @param {string} zone */
export const zoneName = (zone) => (/^(Z|UT)$/.test(zone) ? "UTC" : zone.replace(/^(UTC?|GMT)(?=[+-])/, ""));

/** @param {string | number} time @param {Intl.DateTimeFormatOptions} options */
export function calendar(time, options) {
  const timeZone = options.timeZone && zoneName(options.timeZone);
  return cached(options, () => new Intl.DateTimeFormat(LOCALE, { ...options, timeZone })).format(new Date(time));
}

/** A business day. @param {string | number} date */
export const day = (date) => calendar(date, { weekday: "short", day: "numeric", month: "short", timeZone: "UTC" });

/** @param {string} date */
export const longDay = (date) => calendar(date, { dateStyle: "full", timeZone: "UTC" });

/** @param {string | number} time @param {string} [timeZone] */
export const clock = (time, timeZone) => calendar(time, { hour: "2-digit", minute: "2-digit", timeZone });

/** @param {string | number} time @param {string} [timeZone] the site's; by default the browser's */
export const moment = (time, timeZone) =>
  `${calendar(time, { weekday: "short", day: "numeric", month: "short", timeZone })}, ${clock(time, timeZone)}`;

/** With its year. @param {string | number} time @param {string} [timeZone] */
export const dated = (time, timeZone) =>
  `${calendar(time, { day: "numeric", month: "short", year: "numeric", timeZone })}, ${clock(time, timeZone)}`;

/** @param {number} ms */
export function span(ms) {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min`;
  return ms < 2 * DAY_MS ? `${Math.floor(seconds / 3600)} h` : `${Math.floor(ms / DAY_MS)} days`;
}

/** @param {string | number} time */
export function ago(time) {
  const ms = Date.now() - new Date(time).getTime();
  if (ms < -60_000) return `in ${span(-ms)}`;
  return ms < 5000 ? "just now" : `${span(ms)} ago`;
}

/** Until a deadline, such as "2 h 15 min left". @param {string} time */
export function left(time) {
  const ms = Date.parse(time) - Date.now();
  if (ms <= 0) return "passed";
  const minutes = ms >= 3_600_000 && ms < DAY_MS ? ` ${Math.floor(ms / 60_000) % 60} min` : "";
  return `${span(ms)}${minutes} left`;
}

/** The date that a time has on a site's clock. @param {string | number} time @param {string} timeZone */
export const dateOf = (time, timeZone) =>
  calendar(time, { dateStyle: "short", timeZone }).split("/").reverse().join("-");

/** @param {string} duration as PT1H30M */
export function minutesOf(duration) {
  const part = (/** @type {string} */ unit) => Number(new RegExp(`([\\d.]+)${unit}`).exec(duration)?.[1] ?? 0);
  return 60 * part("H") + part("M") + part("S") / 60;
}

/** Such as "2 days 3 h" or "45 min". @param {string} iso as PT51H */
export function duration(iso) {
  const seconds = Math.round(60 * minutesOf(iso));
  const [days, hours, minutes] = [seconds / 86_400, (seconds / 3600) % 24, (seconds / 60) % 60].map(Math.floor);
  const parts = [
    days && count(days, "day"),
    hours && `${hours} h`,
    minutes && `${minutes} min`,
    seconds % 60 && `${seconds % 60} s`,
  ];
  return (iso.includes("-") ? "−" : "") + (parts.filter(Boolean).join(" ") || "0 min");
}

/** @param {string} date @param {number} days */
export const plusDays = (date, days) => new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

/** Turns meanWindMs or NO_WORK into words. @param {string} name */
export function words(name) {
  const text = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_-]/g, " ")
    .toLowerCase();
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A method as users write it. @param {string} constant */
export const label = (constant) => constant.toLowerCase().replaceAll("_", "-");

/** @template T @param {T[]} list @param {(each: T) => number} amount */
export const sum = (list, amount) => list.reduce((total, each) => total + amount(each), 0);

/** In the order in which the keys first occur. @template T @param {T[]} list @param {(each: T) => string} keyOf */
export function groupBy(list, keyOf) {
  /** @type {Map<string, T[]>} */
  const groups = new Map();
  for (const each of list) {
    const key = keyOf(each);
    if (!groups.get(key)?.push(each)) groups.set(key, [each]);
  }
  return groups;
}
