// What a planner can do to a live farm as a whole.
/** @import { Farm } from "../core/types.js" */
import { path } from "../core/api.js";
import { moment } from "../core/format.js";
import { setting } from "../core/session.js";
import { act, ask, sendChecked } from "../ui/dialog.js";
import { signature } from "../ui/fields.js";
import { fleetPicker, takeFleet } from "./fleet.js";

/** @param {Farm} farm */
export const route = (farm) => path`live/farms/${farm.farm}`;

/** @param {Farm} farm */
export const openShift = (farm) =>
  ask({
    title: `Open the shift of ${moment(farm.nextShift, farm.terms.timeZone)}`,
    intro: "Its plan is drafted now. The draft follows every new fact until it is accepted or the shift starts.",
    confirm: "Open the shift",
    done: "The shift is open.",
    write: (_, key) => sendChecked("POST", `${route(farm)}/open`, { shift: farm.nextShift }, key),
  });

/** @param {Farm} farm @param {string} fleet */
export const acceptFleet = (farm, fleet) =>
  ask({
    title: `Accept a fleet for ${farm.farm}`,
    intro:
      farm.latest?.status === "DRAFT"
        ? `It works from the draft for ${moment(farm.latest.dispatch.start, farm.terms.timeZone)} on.`
        : `It works from the shift of ${moment(farm.nextShift, farm.terms.timeZone)} on.`,
    fields: [fleetPicker(farm.terms, fleet), signature(false)],
    confirm: "Accept the fleet",
    done: "The fleet is accepted.",
    write(answers, key) {
      const choice = { fleet: takeFleet(answers.data) || "none", expectedRevision: farm.revision };
      const review = { reason: answers.text("reason"), by: answers.text("by") };
      return sendChecked("PUT", `${route(farm)}/fleet`, { ...choice, ...review }, key);
    },
  });

/** Accepting the present fleet dismisses a recommendation. @param {Farm} farm */
export const keepFleet = (farm) =>
  act("keep the fleet", "The fleet stays as it is.", () =>
    sendChecked("PUT", `${route(farm)}/fleet`, {
      fleet: farm.fleet,
      expectedRevision: farm.revision,
      by: setting("signature"),
    }),
  );

/** @param {Farm} farm */
export const retireFarm = (farm) =>
  ask({
    title: `Retire ${farm.farm}`,
    intro: "No more shifts are planned for it, and a draft is cancelled. Its past plans stay on record.",
    kind: "danger",
    confirm: "Retire",
    done: "The farm is retired.",
    write: (_, key) => sendChecked("DELETE", route(farm), undefined, key),
  });
