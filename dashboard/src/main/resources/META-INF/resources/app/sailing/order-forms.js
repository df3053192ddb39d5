// The forms that import, add, edit, progress and close work orders.
/** @import { Farm } from "../core/types.js" */
/** @import { Answers } from "../ui/dialog.js" */
/** @import { OpenOrder, WorkOrder } from "./types.js" */
import { number, words } from "../core/format.js";
import { html } from "../core/libs.js";
import { assetsOf, isDoneOn } from "../offshore/assets.js";
import { ask } from "../ui/dialog.js";
import { amount, input, more, select, signature, signer, tick, whole } from "../ui/fields.js";
import { farmTime, instantAt } from "./clock.js";
import { importList } from "./lists.js";
import { listOf, report } from "./writes.js";

const PRIORITIES = ["LOW", "NORMAL", "HIGH", "URGENT"];

/** @param {Farm} farm */
export const importOrders = (farm) =>
  importList(farm, "work-orders", {
    title: "Import work orders",
    intro: "A number that is open already is updated. If a row is refused, nothing is taken.",
    label: "Work orders",
    hint: "CSV or Excel with id, asset and task, and perhaps hours, technicians, skills, earliest, due, priority and value.",
    more: tick("complete", "These are all that are open: close the work orders that the file lacks"),
    done: "The work orders are imported.",
  });

/** Offers only the tasks that are done on the chosen asset. @param {Farm} farm */
function assetAndTask({ terms }) {
  const tasks = terms.tasks.filter(({ remote }) => !remote);
  const assets = assetsOf(terms).filter((asset) => tasks.some((task) => isDoneOn(task, asset)));
  /** @param {Event} event */
  function narrow(event) {
    const [place, task] = /** @type {HTMLElement} */ (event.currentTarget).querySelectorAll("select");
    const asset = assets.find(({ name }) => name === place.value);
    const able = tasks.filter((each) => !asset || isDoneOn(each, asset)).map(({ id }) => id);
    for (const option of task.options) option.hidden = option.disabled = !!option.value && !able.includes(option.value);
    if (!able.includes(task.value)) task.value = able.length === 1 ? able[0] : "";
  }
  const about = tasks.map(
    ({ id, hours, technicians }) =>
      /** @type {[string, string]} */ ([id, `${id} (${number(hours, 2)} h, team of ${technicians})`]),
  );
  return html`<div class="together" @change=${narrow}>
    ${select("asset", "Asset", [["", "Choose"], ...assets.map(({ name }) => name)], { required: true })}
    ${select("task", "Task", [["", "Choose"], ...about], { required: true })}
  </div>`;
}

/** @param {Farm} farm @param {Answers} answers @param {Partial<WorkOrder>} was */
const orderOf = (farm, answers, was) => ({
  ...was,
  id: was.id ?? answers.text("id"),
  asset: was.asset ?? answers.text("asset"),
  task: was.task ?? answers.text("task"),
  priority: answers.text("priority"),
  ...Object.fromEntries(["hours", "technicians", "value"].map((name) => [name, answers.number(name)])),
  skills: listOf(answers.text("skills")),
  earliest: instantAt(farm, answers.text("earliest"), was.earliest),
  due: instantAt(farm, answers.text("due"), was.due),
});

/** @param {Farm} farm @param {OpenOrder} [open] the one to edit */
export function editOrder(farm, open) {
  /** @type {Partial<WorkOrder>} */
  const was = open?.order ?? {};
  const fromTask = "Empty means as its task.";
  const known = [...new Set(farm.sailing?.crew.flatMap(({ skills }) => skills))].sort();
  const held = input("onHold", "On hold, because", {
    value: open?.onHold,
    full: true,
    hint: "Nobody is sent to it until this is emptied.",
  });
  const rare = [
    farmTime(farm, "earliest", "Not before", was.earliest),
    amount("value", "Value in this shift", { value: was.value, min: -1e10, hint: "Empty leaves it to Leeway." }),
    held,
  ];
  ask({
    title: open ? `Edit ${was.id}: ${was.task} at ${was.asset}` : "Add a work order",
    fields: [
      open
        ? ""
        : input("id", "Number", { required: true, full: true, hint: "As your own system calls it, such as WO-1042." }),
      open ? "" : assetAndTask(farm),
      amount("hours", "Hours still to do", { value: was.hours, required: Boolean(open), hint: open ? "" : fromTask }),
      whole("technicians", "Technicians", { value: was.technicians, min: 1, hint: fromTask }),
      select(
        "priority",
        "Priority",
        PRIORITIES.map((each) => [each, words(each)]),
        { value: was.priority ?? "NORMAL", hint: "Urgent goes before all others." },
      ),
      farmTime(farm, "due", "Due", was.due),
      input("skills", "Skills", {
        value: was.skills?.join(", "),
        full: true,
        hint: `With commas. ${fromTask}${known.length ? ` The crew has ${known.join(", ")}.` : ""}`,
      }),
      open?.onHold || was.earliest || (was.value ?? null) !== null
        ? rare
        : more("Earliest start, value and hold", rare),
      signer(),
    ],
    confirm: open ? "Save" : "Add",
    done: open ? `${was.id} is changed.` : "The work order is added.",
    async write(answers, key) {
      const order = orderOf(farm, answers, was);
      if (!open && farm.sailing?.orders.some((each) => each.order.id === order.id))
        throw new Error(`${order.id} is open already. Give another number, or edit that one.`);
      const onHold = answers.text("onHold") ? { [order.id]: answers.text("onHold") } : {};
      return report(farm, "work-orders", { orders: [order], onHold }, key);
    },
  });
}

/** @param {Farm} farm @param {OpenOrder} open */
export const reportProgress = (farm, { order: { id, asset, hours }, vessel }) =>
  ask({
    title: `Report progress on ${id} at ${asset}`,
    intro: vessel ? `It is on ${vessel} in the latest plan. Report that visit itself on the sailing plan.` : "",
    fields: [
      amount("hoursLeft", "Hours still to do", {
        required: true,
        full: true,
        hint: `Until now ${number(hours ?? 0, 2)}. With 0 it is closed.`,
      }),
      signature(false),
    ],
    confirm: "Report",
    done: "The progress is reported.",
    write: (answers, key) =>
      report(
        farm,
        "progress",
        { job: id, hoursLeft: answers.number("hoursLeft"), reason: answers.text("reason") },
        key,
      ),
  });

/** @param {Farm} farm @param {OpenOrder} open */
export const closeOrder = (farm, { order: { id, asset, task } }) =>
  ask({
    title: `Close ${id}`,
    intro: `Nobody is sent to the ${task} at ${asset} any more. To open it again, withdraw this under Reports.`,
    fields: signature(false),
    confirm: "Close it",
    done: `${id} is closed.`,
    write: (answers, key) => report(farm, "work-order-closed", { job: id, reason: answers.text("reason") }, key),
  });
