// The banner on every screen that shows a replay, with its play controls.
/** @import { Standing } from "../core/types.js" */
/** @import { Option } from "../ui/fields.js" */
import { path, send } from "../core/api.js";
import { count, number } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { currentRoute, link } from "../core/route.js";
import { isPlanner } from "../core/session.js";
import { act } from "../ui/dialog.js";
import { icon } from "../ui/icons.js";
import { button, isUnderWay, meter, phaseBadge } from "../ui/parts.js";

const SPEEDS = [0.5, 1, 2, 5, 20];

/** @param {string} step @param {number} [present] a speed that must be among them @returns {Option[]} */
export const speedOptions = (step, present = 0) => [
  ...[...new Set([...SPEEDS, present])]
    .filter(Boolean)
    .sort((a, b) => a - b)
    .map(
      (speed) =>
        /** @type {Option} */ ([String(speed), `${speed < 0.1 ? `${speed} ${step}s` : count(speed, step)} a second`]),
    ),
  ["0", "Full speed"],
];

/** A replay's title is its season and then its policy. @param {string | null} title */
export function partsOf(title) {
  const [, season = title ?? "Replay", policy = ""] = /^(.*) by (\S+)$/.exec(title ?? "") ?? [];
  return { season, policy };
}

/** @param {{timeline: string, standing: Standing}[]} replays one, or two that move together */
export function replayBanner(replays) {
  const moving = replays.filter(({ standing }) => isUnderWay(standing));
  const [{ standing, timeline }] = (moving.length ? moving : replays).toSorted(
    (a, b) => a.standing.done - b.standing.done,
  );
  const step = timeline.startsWith("orders") ? "day" : timeline.startsWith("fleet") ? "shift" : "step";
  const { speed, paused } = standing.pace ?? { speed: 0, paused: false };
  /** @param {{speed?: number, paused?: boolean, steps?: number}} change @param {typeof replays} [some] */
  const pace = (change, some = moving) =>
    act(JSON.stringify(change), "", async () => {
      await Promise.all(some.map((each) => send("PUT", path`timelines/${each.timeline}/pace`, change)));
    });
  // Stepping lets one that has fallen behind catch up, so that the two stand on the same day.
  const stepOn = () =>
    pace(
      { paused: true, steps: 1 },
      moving.filter((each) => each.standing.done === standing.done),
    );
  const pick = (/** @type {Event & {target: HTMLSelectElement}} */ event) =>
    pace({ speed: Number(event.target.value) });
  const controls = html` ${button(paused ? "Play" : "Pause", () => pace({ paused: !paused }), { kind: "small", sign: paused ? "play" : "pause" })}
    ${button("Step", stepOn, { kind: "small", sign: "step" })}
    <select class="small" aria-label="Speed" @change=${pick}>
      ${speedOptions(step, speed).map(([value, text]) => html`<option value=${value} .selected=${Number(value) === speed}>${text}</option>`)}
    </select>`;
  const position = `${step} ${number(standing.done)} of ${number(standing.steps)}`;
  return html`<section class="banner" aria-label="Replay">
    <span class="mode replay">${icon("replay")}Replay</span>
    ${currentRoute().name === "replay/watch" ? nothing : html`<a href=${link("replay/watch", { a: timeline })}>${standing.title}</a>`}
    <span class="gauge">${meter(standing.done / standing.steps, position)}<span>${position}</span></span>
    ${moving.length && isPlanner() ? html`<span class="actions">${controls}</span>` : phaseBadge(standing)}
  </section>`;
}
