// The forms that import a crew list, and add, edit and remove a technician.
/** @import { Farm } from "../core/types.js" */
/** @import { Answers } from "../ui/dialog.js" */
/** @import { Technician } from "./types.js" */
import { path } from "../core/api.js";
import { dateOf, moment } from "../core/format.js";
import { html, nothing } from "../core/libs.js";
import { route } from "../offshore/actions.js";
import { ask, sendChecked } from "../ui/dialog.js";
import { drawn, redraw } from "../ui/drawn.js";
import { amount, group, input, select, signer, tick, whole } from "../ui/fields.js";
import { button } from "../ui/parts.js";
import { importList } from "./lists.js";
import { listOf } from "./writes.js";

/** @param {Farm} farm @param {string} name */
const routeOf = (farm, name) => route(farm) + path`/crew/${name}`;

/** @param {Farm} farm */
export const importCrew = (farm) =>
  importList(farm, "crew", {
    title: "Import the crew list",
    intro: "It replaces the whole list. If a row is refused, nothing changes.",
    label: "Crew list",
    hint: "CSV or Excel with name, base and skills, and perhaps a rotation, absences and certificates.",
    done: "The crew list is imported.",
  });

/** @param {Record<string, string>} held */
function certificateFields(held) {
  /** @param {string[]} certificate @param {number} at */
  const row = ([name, last], at) => [
    input("certificate", `Certificate ${at + 1}`, { value: name }),
    input("validUntil", `Last day of certificate ${at + 1}`, { type: "date", value: last }),
  ];
  const rows = Object.entries(held).map(row);
  const add = () => {
    rows.push(row([], rows.length));
    redraw();
  };
  return group("Certificates", [
    html`<div class="full">${drawn(() => (rows.length ? html`<div class="fields">${rows}</div>` : nothing))}</div>`,
    html`<div class="full">
      ${button("Add a certificate", add, { kind: "small", sign: "plus" })}
      <small
        >When one that is named as a skill runs out, that skill ends. Any other keeps them ashore, as a medical always
        does. Empty a name to drop it.</small
      >
    </div>`,
  ]);
}

/** @param {Answers} answers */
function certificatesOf({ data }) {
  const lastDays = data.getAll("validUntil");
  const given = data
    .getAll("certificate")
    .map((name, at) => [String(name).trim(), lastDays[at]])
    .filter(([name]) => name);
  const undated = given.find(([, last]) => !last);
  if (undated) throw new Error(`The certificate ${undated[0]} has no last day. Give one, or empty its name.`);
  return Object.fromEntries(given);
}

/** @param {Answers} answers */
function rotationOf(answers) {
  const [daysOn, daysOff, firstDay] = [answers.number("daysOn"), answers.number("daysOff"), answers.text("firstDay")];
  if (daysOn === null && daysOff === null) return null;
  if (daysOn === null || daysOff === null || !firstDay)
    throw new Error("A rotation needs its days on, its days off and a first day. Give all three, or empty the days.");
  return { daysOn, daysOff, firstDay };
}

/** @param {Farm} farm @param {Technician} [was] the one to edit */
export function editTechnician(farm, was) {
  const { bases, timeZone, tasks, shifts } = farm.terms;
  const needed = [...new Set(tasks.flatMap(({ skills }) => skills))].sort();
  const absences = was?.absences ?? [];
  const listed = absences.map(({ from, until, reason }, at) =>
    tick("absence", `${reason || "Away"}, ${moment(from, timeZone)} to ${moment(until, timeZone)}`, String(at), true),
  );
  ask({
    title: was ? `Edit ${was.name}` : "Add a technician",
    fields: [
      was ? "" : input("name", "Name", { required: true, full: true }),
      select(
        "base",
        "Base",
        bases.map(({ id }) => id),
        { value: was?.base },
      ),
      amount("hours", "Most hours at sea", {
        value: was?.hours,
        min: 1,
        max: 24,
        hint: "Empty means the whole shift.",
      }),
      input("skills", "Skills", {
        value: was?.skills.join(", "),
        full: true,
        hint: `With commas.${needed.length ? ` The farm's tasks need ${needed.join(", ")}.` : ""}`,
      }),
      shifts.hours < 24 || was?.nights ? tick("nights", "Works the night shift", "true", was?.nights) : "",
      group("Rotation", [
        whole("daysOn", "Days on", { value: was?.rotation?.daysOn, min: 1, hint: "Empty means every day." }),
        whole("daysOff", "Days off", { value: was?.rotation?.daysOff }),
        input("firstDay", "A first day on", {
          type: "date",
          value: was?.rotation?.firstDay ?? dateOf(Date.now(), timeZone),
        }),
      ]),
      certificateFields(was?.certificates ?? {}),
      listed.length ? group("Absences from the crew list: untick to drop", listed) : "",
      signer(),
    ],
    confirm: was ? "Save" : "Add",
    done: was ? `${was.name} is changed.` : "The technician is added.",
    async write(answers, key) {
      const name = was?.name ?? answers.text("name");
      if (!was && farm.sailing?.crew.some((each) => each.name.toLowerCase() === name.toLowerCase()))
        throw new Error(`${name} is on the list already. Tell the two apart, or edit that entry.`);
      /** @type {Technician} */
      const technician = {
        ...{ name, base: answers.text("base"), skills: listOf(answers.text("skills")) },
        ...{ rotation: rotationOf(answers), certificates: certificatesOf(answers) },
        ...{ hours: answers.number("hours"), nights: answers.flag("nights") },
        absences: answers.data.getAll("absence").map((at) => absences[Number(at)]),
      };
      return sendChecked("PUT", routeOf(farm, name), technician, key);
    },
  });
}

/** @param {Farm} farm @param {string} name */
export const removeTechnician = (farm, name) =>
  ask({
    title: `Remove ${name}`,
    intro: "They leave the crew list, and are in no new plan. For a time away, report an absence instead.",
    kind: "danger",
    confirm: "Remove",
    done: `${name} is removed.`,
    write: (_, key) => sendChecked("DELETE", routeOf(farm, name), undefined, key),
  });
