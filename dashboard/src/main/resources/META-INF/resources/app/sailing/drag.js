// Dragging is a short way into the forms of moves.js, which the keyboard and a finger reach by their buttons.

/** @typedef {{job?: string, technician?: string}} Dragged */

/** @type {Dragged} */
let dragged = {};

/** For `dragstart`. @param {Dragged} what */
export const drags = (what) => (/** @type {DragEvent} */ event) => {
  event.stopPropagation();
  event.dataTransfer?.setData("text/plain", what.job ?? what.technician ?? "");
  dragged = what;
};

addEventListener("dragend", () => (dragged = {}));

/** For `dragover` and `drop`. @param {keyof Dragged} kind @param {(name: string) => unknown} take @param {string[]} own those that are there already */
export const takes = (kind, take, own) => (/** @type {DragEvent} */ event) => {
  const name = dragged[kind];
  if (!name || own.includes(name)) return;
  event.preventDefault();
  if (event.type === "drop") take(name);
};
