// Each vessel's and each team's hours, against the weather.
/** @import { Hour } from "./hours.js" */
/** @import { Board, Trip } from "./types.js" */
/** @import { Spell } from "./visits.js" */
import { clock, number, zoneName } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { drawn, redraw } from "../ui/drawn.js";
import { card } from "../ui/parts.js";
import { choiceIn, choose, chooser, lineSample, styleOf } from "./choice.js";
import { MEASURES, hoursBetween, roundedUp, typesIn } from "./hours.js";
import { HOUR_MS, teamInWords, teamSpells, vesselSpells, visitsOn } from "./visits.js";

const KINDS = { passage: "Passage", transfer: "Transfer", work: "Work", waiting: "Waiting" };
/** The names stand beside the tracks from this width on, and take so much of it. */
const BESIDE = { from: 640, width: 270 };

/**
 * @typedef {object} Axis
 * @property {number} from
 * @property {number} until
 * @property {number} perHour in pixels
 * @property {(spell: {from: number, until: number}) => string} at the style that puts a spell in its place
 * @property {(spell: {from: number, until: number}) => string} times
 */

// The line of the present moves on.
setInterval(redraw, 60_000);

/** @param {Board} board @param {number} width @returns {Axis} */
function axisOf({ plan, farm }, width) {
  const from = Date.parse(plan.start);
  const until = Math.max(Date.parse(plan.end), ...plan.trips.map(({ back }) => Date.parse(back)));
  const share = (/** @type {number} */ ms) => `${((100 * ms) / (until - from)).toFixed(3)}%`;
  const { timeZone } = farm.terms;
  return {
    from,
    until,
    perHour: ((width >= BESIDE.from ? width - BESIDE.width : width) * HOUR_MS) / (until - from),
    at: (spell) => `left: ${share(spell.from - from)}; width: ${share(spell.until - spell.from)}`,
    times: (spell) => `${clock(spell.from, timeZone)} to ${clock(spell.until, timeZone)}`,
  };
}

/** @param {Axis} axis @param {string} [text] */
function present({ from, until, at }, text) {
  const now = Date.now();
  const side = now - from > 0.8 * (until - from) ? "late" : "";
  return now >= from && now <= until
    ? html`<i class="now ${side}" style=${at({ from: now, until: now })}>${text && html`<b>${text}</b>`}</i>`
    : nothing;
}

/** @param {Axis} axis @param {string} timeZone */
function scale(axis, timeZone) {
  const step = [1, 2, 3, 4, 6].find((hours) => hours * axis.perHour >= 50) ?? 12;
  const ticks = [];
  for (let time = axis.from; time < axis.until - (30 * HOUR_MS) / axis.perHour; time += step * HOUR_MS)
    ticks.push(html`<span style=${axis.at({ from: time, until: time })}>${clock(time, timeZone)}</span>`);
  return html`<div class="lane hours-scale" aria-hidden="true">
    <span></span>
    <div class="track">${ticks}${present(axis, `Now ${clock(Date.now(), timeZone)}`)}</div>
  </div>`;
}

/** @param {Board} board @param {Axis} axis @param {Hour[]} hours @param {(typeof MEASURES)[number]} measure */
function weatherLane(board, axis, hours, { name, unit, part, limit, decimals }) {
  const types = typesIn(board);
  const limits = [...new Set(types.map((type) => type[limit]))].sort((a, b) => a - b);
  const top =
    1.08 * Math.max(0.1, ...limits.filter((each) => each <= 2 * limits[0]), ...hours.map((hour) => hour[part] ?? 0));
  const every = Math.ceil(22 / axis.perHour);
  const bars = hours.map((hour, at) => {
    const value = hour[part];
    const barred = types.filter((type) => (value ?? 0) > type[limit]).map(({ id }) => id);
    const over = !barred.length ? "" : barred.length < types.length ? "is-over for-some" : "is-over";
    const said =
      value === null ? "unknown" : `${number(value, 2)} ${unit}${over && `, too much for ${barred.join(", ")}`}`;
    const text = `${name}, ${axis.times(hour)}: ${said}`;
    const roomy = at % every === 0 && hour.until - hour.from > HOUR_MS / 2;
    return html`<span
      class="hour ${value === null ? "is-unknown" : over}"
      style=${axis.at(hour)}
      role="img"
      aria-label=${text}
      title=${text}
      ><span><i style="height: ${(100 * (value ?? 0)) / top}%"></i></span
      >${value === null ? "?" : roomy ? roundedUp(value, decimals) : "\u00a0"}</span
    >`;
  });
  const lines = limits
    .filter((each) => each <= top)
    .map((each) => html`<u style="bottom: ${(100 * each) / top}%"></u>`);
  return html`<div class="lane weather-lane">
    <div>
      <b>${name} (${unit})</b>
      <small>Limit: ${types.map((type) => `${type.id} ${type[limit]}`).join(", ") || "no vessel is on hire"}</small>
    </div>
    <div class="track">${bars}<span class="limits">${lines}</span>${present(axis)}</div>
  </div>`;
}

/** @param {Axis} axis @param {Spell[]} spells @param {(spell: Spell, pixels: number) => unknown} face */
const spellBars = (axis, spells, face) =>
  spells.map((spell) => {
    const about = `${KINDS[spell.kind]}${spell.stop ? ` at stop ${spell.stop}` : ""}, ${axis.times(spell)}`;
    const pixels = (axis.perHour * (spell.until - spell.from)) / HOUR_MS;
    return html`<span class="spell is-${spell.kind}" style=${axis.at(spell)} title=${about}
      >${face(spell, pixels)}</span
    >`;
  });

/** @param {Axis} axis @param {Spell[]} spells */
const inWords = (axis, spells) => spells.map((spell) => `${KINDS[spell.kind]} ${axis.times(spell)}`).join(", ");

/** @param {Board} board @param {Axis} axis @param {string} vessel */
function windowsOf({ plan }, axis, vessel) {
  const open = plan.windows
    .filter((each) => each.vessel === vessel)
    .map(({ from, until }) => ({
      from: Math.max(axis.from, Date.parse(from)),
      until: Math.min(axis.until, Date.parse(until)),
    }));
  return {
    about: open.length ? `Weather window ${open.map(axis.times).join(" and ")}` : "No weather window",
    bands: open.map((each) => html`<span class="window" style=${axis.at(each)}></span>`),
  };
}

/** @param {Board} board @param {Axis} axis @param {Trip} trip */
function tripLanes(board, axis, trip) {
  const { plan, farm } = board;
  const { vessel } = trip;
  const choice = choiceIn(plan);
  const { about, bands } = windowsOf(board, axis, vessel);
  const spells = vesselSpells(farm.terms, trip);
  const teams = visitsOn(trip).map((visit) => {
    const { job, asset, task, hours } = visit.drop;
    const own = teamSpells(farm.terms, visit);
    return html`<div class="lane team ${choice.job === job ? "lit" : ""}">
      <div>
        ${chooser({ job }, html`<b>${asset}</b> ${task}`, `${job}, ${task} at ${asset}`)}<small
          >${teamInWords(visit.drop)}</small
        >
      </div>
      <div class="track" role="img" aria-label=${inWords(axis, own)} @click=${() => choose({ job })}>
        ${spellBars(axis, own, ({ kind }, pixels) => (kind === "work" && pixels > 36 ? `${number(hours, 2)} h` : ""))}
        ${present(axis)}
      </div>
    </div>`;
  });
  const faint = (choice.vessel || choice.job) && choice.vessel !== vessel;
  return html`<div class="lanes ${faint ? "faint" : ""}" style=${styleOf(plan, vessel)}>
    <div class="lane ${choice.vessel === vessel && !choice.job ? "lit" : ""}">
      <div>
        ${chooser({ vessel }, html`${lineSample}<b>${vessel}</b>`)}
        <small>${axis.times({ from: Date.parse(trip.depart), until: Date.parse(trip.back) })}</small>
      </div>
      <div
        class="track sea"
        role="img"
        aria-label="${about}. ${inWords(axis, spells)}"
        @click=${() => choose({ vessel })}
      >
        ${bands}${spellBars(axis, spells, ({ stop }, pixels) => (pixels >= 2 + 6 * String(stop).length ? stop : ""))}
        ${present(axis)}
      </div>
    </div>
    ${teams}
  </div>`;
}

/** @param {Board} board @param {Axis} axis @param {string} vessel */
function idleLane(board, axis, vessel) {
  const { about, bands } = windowsOf(board, axis, vessel);
  return html`<div class="lanes">
    <div class="lane">
      <div><b>${vessel}</b> <small>No trip</small></div>
      <div class="track sea" role="img" aria-label=${about}>${bands}${present(axis)}</div>
    </div>
  </div>`;
}

const key = html`<div class="legend">
  ${Object.entries(KINDS).map(([kind, text]) => html`<span><i class="spell is-${kind}"></i>${text}</span>`)}
  <span><i class="window"></i>Weather window</span><span><i class="shut"></i>Too rough, dark or unknown</span>
  <span><i class="dashed rough"></i>Limit</span><span><b>?</b>Unknown hour: nobody sails</span>
</div>`;

/** @param {Board} board */
export function timelineCard(board) {
  const { plan, farm } = board;
  function lanes(/** @type {number} */ width) {
    const axis = axisOf(board, width);
    const hours = hoursBetween(board, axis.from, axis.until);
    const idle = plan.idle.filter(({ vessel }) => plan.windows.some((each) => each.vessel === vessel));
    return html`<div
      class="day ${width >= BESIDE.from ? "beside" : ""}"
      style="--names: ${BESIDE.width}px; --hour: ${axis.perHour}px"
    >
      ${scale(axis, farm.terms.timeZone)}
      ${board.hours.length ? MEASURES.map((measure) => weatherLane(board, axis, hours, measure)) : nothing}
      ${plan.trips.map((trip) => tripLanes(board, axis, trip))}
      ${idle.map(({ vessel }) => idleLane(board, axis, vessel))}
    </div>`;
  }
  return card("Timeline", [drawn((width) => (width ? lanes(width) : nothing)), key], {
    note: `Each vessel, and under it each of its teams. Times in ${zoneName(farm.terms.timeZone)}.`,
  });
}
