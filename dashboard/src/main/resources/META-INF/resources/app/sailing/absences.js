// Reporting someone away.
/** @import { Farm } from "../core/types.js" */
/** @import { Absence } from "./types.js" */
import { moment } from "../core/format.js";
import { act, ask } from "../ui/dialog.js";
import { input, select, signer } from "../ui/fields.js";
import { farmTime, instantAt } from "./clock.js";
import { HOUR_MS } from "./visits.js";
import { report, withdraw } from "./writes.js";

/** The end of the latest shift, or once that is over, of the next. @param {Farm} farm */
function shiftEnd({ latest, nextShift, terms }) {
  const end = latest ? Date.parse(latest.weather.end) : 0;
  return end > Date.now() ? end : Date.parse(nextShift) + terms.shifts.hours * HOUR_MS;
}

/** It asks nothing, since the boats may be about to leave. @param {Farm} farm @param {string} technician */
export function reportSick(farm, technician) {
  const [from, until] = [Date.now(), shiftEnd(farm)].map((time) => new Date(time).toISOString());
  return act(`sick ${technician}`, `${technician} is off sick until ${moment(until, farm.terms.timeZone)}.`, () =>
    report(farm, "absence", { technician, from, until, reason: "Sick" }),
  );
}

/** @param {Farm} farm @param {string} [name] */
export const reportAbsence = (farm, name) =>
  ask({
    title: name ? `Report ${name} away` : "Report someone away",
    intro: "A draft follows it. A plan that is fixed gets a warning.",
    fields: [
      name
        ? ""
        : select("technician", "Who", [["", "Choose"], ...(farm.sailing?.crew ?? []).map((each) => each.name)], {
            required: true,
            full: true,
          }),
      farmTime(farm, "from", "From", Date.now(), true),
      farmTime(farm, "until", "Until", shiftEnd(farm), true),
      input("reason", "Reason", { full: true, suggestions: ["Sick", "Leave", "Training"] }),
      signer(),
    ],
    confirm: "Report",
    done: "The absence is reported.",
    write(answers, key) {
      const [from, until] = ["from", "until"].map((field) => instantAt(farm, answers.text(field)));
      const technician = name ?? answers.text("technician");
      return report(farm, "absence", { technician, from, until, reason: answers.text("reason") }, key);
    },
  });

/** @param {Absence} absence */
export const endAbsence = ({ fact, technician }) => withdraw(fact, `The absence of ${technician} is taken back.`);
