// uPlot in an element that follows its width and the theme, and offers its figures as a table.
import { calendar } from "../core/format.js";
import { html, nothing, render, uPlot } from "../core/libs.js";
import { table } from "./parts.js";

/**
 * @typedef {object} Series
 * @property {string} name
 * @property {(number | null)[]} values
 * @property {string} colour a CSS variable of the theme
 * @property {"line" | "dashed" | "dotted" | "dots" | "bars" | "band"} [style]
 * @property {(number | null)[]} [lows] the lower edge of a band
 */
/**
 * @typedef {object} Spec
 * @property {string} about what it shows, for those who cannot see it
 * @property {number[]} times in milliseconds
 * @property {Series[]} series
 * @property {(value: number) => string} format
 * @property {(time: number) => string} when
 * @property {string} [timeZone]
 * @property {boolean} [floating] whether the scale may leave out zero
 * @property {number} [most] the top of the scale
 * @property {boolean} [counts] whether only whole numbers occur
 * @property {"months" | "years"} [periods] if the times are the first days of these
 * @property {number} [height]
 */

const DAY_S = 86_400;
// uPlot draws no axis unless one of these leaves room for its labels, so they reach to a 50-year budget on a phone.
const TICKS = [1, 2, 3, 7, 14, 30, 60, 90, 180, 365, 730, 1825, 3650, 18_250].map((days) => days * DAY_S);
const WHOLE_STEPS = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((power) => [1, 2, 5].map((step) => step * 10 ** power));
const DASHES = { dashed: [6, 4], dotted: [2, 3] };
const TABLE_ROWS = 400;

/** As many of the periods as there is room to label. @param {ArrayLike<number>} times @param {Spec["periods"]} periods @param {number} width */
function spaced(times, periods, width) {
  const least = (times.length * (periods === "years" ? 50 : 85)) / width;
  const step = (periods === "years" ? [1, 2, 5, 10] : [1, 2, 3, 6, 12, 24, 60, 120]).find((each) => each >= least);
  return Array.from(times).filter((_, at) => at % (step ?? Math.ceil(least)) === 0);
}

class Chart extends HTMLElement {
  /** @type {Spec | undefined} */ #spec;
  /** @type {InstanceType<typeof uPlot> | undefined} */ #plot;
  #shape = "";
  #sizes = new ResizeObserver(() => this.#draw());
  #dark = matchMedia("(prefers-color-scheme: dark)");
  #repaint = () => {
    this.#shape = "";
    this.#draw();
  };

  /** @param {Spec} spec */
  set spec(spec) {
    this.#spec = spec;
    if (this.#plot) this.#draw();
  }

  connectedCallback() {
    this.#sizes.observe(this);
    this.#dark.addEventListener("change", this.#repaint);
    addEventListener("leeway-theme", this.#repaint);
  }

  disconnectedCallback() {
    this.#sizes.disconnect();
    this.#dark.removeEventListener("change", this.#repaint);
    removeEventListener("leeway-theme", this.#repaint);
    this.#plot?.destroy();
    this.#plot = undefined;
  }

  /** A canvas cannot read a CSS variable. @param {string} variable */
  #colour(variable) {
    this.style.outlineColor = `var(--${variable})`;
    return getComputedStyle(this).outlineColor;
  }

  /** The legend gives the values under the pointer. @param {Spec} spec */
  #describe(spec) {
    const at = this.#plot?.cursor.idx ?? null;
    /** @param {Series} series @param {number} index */
    const value = ({ values, lows }, index) => {
      const [high, low] = [values[index] ?? null, lows?.[index] ?? null];
      return high === null ? "–" : (low === null ? "" : `${spec.format(low)} to `) + spec.format(high);
    };
    const open = this.querySelector("details")?.open;
    const rows = open ? [...spec.times.keys()].slice(-TABLE_ROWS) : [];
    /** @type {import("./parts.js").Column<number>[]} */
    const columns = spec.series.map((series) => [series.name, (index) => value(series, index), "num"]);
    const tip =
      at !== null && at < spec.times.length
        ? html`<div class="tip ${at > spec.times.length / 2 ? "left" : ""}">
            <b>${spec.when(spec.times[at])}</b>
            ${spec.series.map((series) => html`<span>${series.name}<b>${value(series, at)}</b></span>`)}
          </div>`
        : nothing;
    render(
      html`<div class="plot" role="img" aria-label=${spec.about} style="height: ${spec.height ?? 200}px"></div>
        ${tip}
        <div class="legend">
          ${spec.series.map(({ name, colour, style = "line" }) => html`<span><i class=${style} style="color: var(--${colour})"></i>${name}</span>`)}
        </div>
        <details @toggle=${() => this.#draw()}>
          <summary aria-label="Table of ${spec.about}">Table</summary>
          ${open ? table([["When", (index) => spec.when(spec.times[index])], ...columns], rows) : nothing}
        </details>`,
      this,
    );
  }

  #draw() {
    const spec = this.#spec;
    if (!spec || !this.clientWidth) return;
    this.#describe(spec);
    const columns = spec.series.flatMap(({ values, lows }) => (lows ? [values, lows] : [values]));
    /** @type {[number[], ...(number | null)[][]]} */
    const data = [spec.times.map((time) => time / 1000), ...columns];
    const shape = JSON.stringify([this.clientWidth, spec.periods, spec.series.map(({ name }) => name)]);
    if (this.#plot && shape === this.#shape) return this.#plot.setData(data);
    this.#shape = shape;
    this.#plot?.destroy();
    this.#plot = new uPlot(this.#options(spec), data, /** @type {HTMLElement} */ (this.querySelector(".plot")));
  }

  /** @param {Series} series @returns {import("uplot").Series[]} */
  #strokes({ colour, style = "line" }) {
    const stroke = this.#colour(colour);
    const hidden = { show: false };
    if (style === "band") return [0, 1].map(() => ({ stroke: "transparent", points: hidden }));
    if (style === "bars") {
      return [{ fill: stroke, width: 0, paths: uPlot.paths.bars?.({ size: [0.6, 18] }), points: hidden }];
    }
    if (style === "dots") return [{ stroke, paths: () => null, points: { show: true, size: 6, fill: stroke } }];
    const dash = style === "line" ? undefined : DASHES[style].map((length) => length * devicePixelRatio);
    // A point without neighbours makes no line, so it gets a dot.
    const lone = (/** @type {InstanceType<typeof uPlot>} */ plot, /** @type {number} */ index) =>
      [...plot.data[index]].flatMap((value, at, all) =>
        value !== null && (all[at - 1] ?? all[at + 1] ?? null) === null ? [at] : [],
      );
    return [{ stroke, width: dash ? 1.5 : 2, dash, points: { show: false, size: 5, fill: stroke, filter: lone } }];
  }

  /** @param {Spec} spec @returns {import("uplot").Options} */
  #options(spec) {
    /** @type {import("uplot").Series[]} */
    const series = [{}];
    /** @type {import("uplot").Band[]} */
    const bands = [];
    for (const each of spec.series) {
      if (each.lows) bands.push({ series: [series.length, series.length + 1], fill: this.#colour(each.colour) });
      series.push(...this.#strokes(each));
    }
    const axis = {
      stroke: this.#colour("muted"),
      font: `12px ${getComputedStyle(this).fontFamily}`,
      ticks: { show: false },
    };
    const timeZone = spec.timeZone ?? "UTC";
    return {
      width: this.clientWidth,
      height: spec.height ?? 200,
      padding: [10, 20, 0, 0],
      series,
      bands,
      legend: { show: false },
      cursor: { y: false, drag: { x: false }, points: { show: false } },
      hooks: { setCursor: [() => this.#spec && this.#describe(this.#spec)] },
      tzDate: (time) => new Date(calendar(time * 1000, { dateStyle: "medium", timeStyle: "medium", timeZone })),
      scales: {
        // The limits that uPlot offers for a single point lie years apart.
        x: { range: ({ data: [times] }) => [(times[0] ?? 0) - DAY_S / 2, (times[times.length - 1] ?? 0) + DAY_S / 2] },
        y: {
          range(_, least, most) {
            const [low, high] = uPlot.rangeNum(spec.floating ? least : Math.min(0, least), most || 1, 0.1, true);
            return [least >= 0 ? Math.max(0, low ?? 0) : low, Math.min(spec.most ?? Infinity, high ?? 1)];
          },
        },
      },
      axes: [
        {
          ...axis,
          size: 32,
          gap: 10,
          space: 70,
          incrs: TICKS,
          ...(spec.periods ? { splits: (plot) => spaced(plot.data[0], spec.periods, this.clientWidth) } : {}),
          grid: { show: false },
          values(_, ticks) {
            if (spec.periods === "years")
              return ticks.map((time) => calendar(time * 1000, { year: "numeric", timeZone }));
            const overYears = spec.periods || ticks[ticks.length - 1] - ticks[0] >= 365 * DAY_S;
            /** @type {Intl.DateTimeFormatOptions} */
            const part = overYears ? { year: "numeric" } : { day: "numeric" };
            return ticks.map((time) => calendar(time * 1000, { ...part, month: "short", timeZone }));
          },
        },
        {
          ...axis,
          ...(spec.counts ? { incrs: WHOLE_STEPS } : {}),
          size: (_, labels) => 16 + 7 * Math.max(2, ...(labels ?? []).map((text) => text.length)),
          grid: { stroke: this.#colour("line"), width: 1 },
          values: (_, ticks) => ticks.map((value) => (this.#spec ?? spec).format(value)),
        },
      ],
    };
  }
}

customElements.define("leeway-chart", Chart);

/** @param {Spec} spec */
export const chart = (spec) =>
  spec.times.length
    ? html`<leeway-chart .spec=${spec}></leeway-chart>`
    : html`<p class="none muted">There is nothing to draw yet.</p>`;
