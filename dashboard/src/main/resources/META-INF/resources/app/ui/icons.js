import { html } from "../core/libs.js";

const PATHS = {
  orders: "M3 7.5 12 3l9 4.5v9L12 21l-9-4.5zM3 7.5l9 4.5 9-4.5M12 12v9",
  offshore: "M11 10v12M11 10 7.5 2.5M11 10l8.5-1M11 10l-6 5.5M8 22h6",
  plans: "M4 4v16h16M8 15l4-5 3 3 5-7",
  replay: "M4 12a8 8 0 1 0 2.5-5.8M4 3v4.5h4.5M12 8v4l3 2",
  system: "M4 4h16v7H4zM4 13h16v7H4zM8 7.5h.01M8 16.5h.01",
  person: "M12 12a4 4 0 1 0 0-8 4 4 0 0 0 0 8M4 21a8 7 0 0 1 16 0",
  live: "M3 12h4l3-7 4 14 3-7h4",
  check: "m5 12.5 4.5 4.5L19 7",
  cross: "M6 6l12 12M18 6 6 18",
  alert: "M12 3.5 2.5 20h19zM12 10v4.5M12 17.2h.01",
  info: "M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18M12 11v5M12 8h.01",
  wait: "M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18M12 7v5l3 2",
  edit: "M4 20l1-4L16 5l3 3L8 19zM14 7l3 3",
  search: "M11 18a7 7 0 1 0 0-14 7 7 0 0 0 0 14M16 16l5 5",
  play: "M7 4.5v15L19 12z",
  pause: "M8 5v14M16 5v14",
  step: "M6 5v14l9-7zM19 5v14",
  plus: "M12 5v14M5 12h14",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  print: "M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z",
  vessel: "M3 14h18l-3 6H6zM7 14V9h8l2 5M10 9V5",
  wave: "M2 9q2.5-3 5 0t5 0 5 0 5 0M2 16q2.5-3 5 0t5 0 5 0 5 0",
  wrench: "M14.5 4a5 5 0 0 0-4.3 6.8L4 17l3 3 6.2-6.2A5 5 0 0 0 20 9.5l-3 2-3.5-3.5z",
  stop: "M6 6h12v12H6z",
  down: "m6 9 6 6 6-6",
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {IconName} name */
export const icon = (name) =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;
