/** @import { Screen } from "../core/types.js" */
/** @import { Letters } from "./letters.js" */
import { get } from "../core/api.js";
import { count, number, sum } from "../core/format.js";
import { html } from "../core/libs.js";
import { pageOf } from "../core/route.js";
import { age, badge, card, figures, heading, notice, table } from "../ui/parts.js";
import { lettersCard } from "./letters.js";

/** @typedef {{name: string, ready: boolean, lag: number | null}} Service */
/** @typedef {{name: string, answers: boolean | null}} Server */
/** @typedef {{id: string, backend: string, threads: number, running: number, finished: number, heardAt: string}} Worker */

const ROWS = 10;
const LETTERS_PATIENCE_MS = 2500;

/** @type {Record<string, string | undefined>} */
const WITHOUT = {
  Kafka: "Nothing is accepted or decided until it is back.",
  PostgreSQL: "The other screens cannot load, and events wait until it is back.",
};

/** @type {Screen} */
export const systemScreen = {
  follows: () => false,
  pollMs: 2000,

  async load(query) {
    /** @type {{services: Service[], workers: Worker[], servers: Server[]}} */
    const { services, workers, servers } = await get("system");
    const away = servers.filter(({ answers }) => answers === false).map(({ name }) => name);
    const kafkaAnswers = !away.includes("Kafka");
    const letters = kafkaAnswers ? await loadLetters(query, away.length > 0) : null;
    const ready = services.filter((service) => service.ready).length;
    const waiting = sum(services, ({ lag }) => lag ?? 0);
    const threads = sum(workers, (worker) => worker.threads);
    const state = ready === services.length ? "All are answering" : "Their work waits until they are back";
    return {
      title: "System",
      content: html`${heading("System", "The services behind this page")}
        ${away.map((name) => notice("bad", html`<b>${name} does not answer.</b> ${WITHOUT[name]}`))}
        ${figures([
          [
            "Services ready",
            number(ready),
            `of ${services.length}`,
            away.length ? `They wait for ${away.join(" and ")}` : state,
          ],
          [
            "Lag",
            kafkaAnswers ? number(waiting) : "–",
            waiting === 1 ? "event" : "events",
            "0 means that all are up to date",
          ],
          [
            "Workers",
            kafkaAnswers ? number(workers.length) : "–",
            "",
            kafkaAnswers ? `with ${count(threads, "thread")} in all` : "They are heard through Kafka",
          ],
          [
            "Dead letters",
            letters ? number(letters.open) : "–",
            letters?.open === 1 ? "event" : "events",
            "refused, and not yet mended",
          ],
        ])}
        <div class="columns">${servicesCard(servers, services)} ${workersCard(workers)}</div>
        ${lettersCard(letters)}`,
    };
  },
};

/**
 * Kafka may fail between the two requests, and an outage must show all the same.
 *
 * @param {URLSearchParams} query
 * @param {boolean} hurried whether there is an outage to show
 * @returns {Promise<Letters | null>}
 */
function loadLetters(query, hurried) {
  const asked = get("dead-letters", { offset: (pageOf(query) - 1) * ROWS, limit: ROWS }).catch(() => null);
  const patience = hurried ? LETTERS_PATIENCE_MS / 5 : LETTERS_PATIENCE_MS;
  return Promise.race([asked, new Promise((giveUp) => setTimeout(giveUp, patience, null))]);
}

/** @param {Server} server */
function serverBadge({ answers }) {
  if (answers === null) return badge("Unknown", "plain", "wait");
  return answers ? badge("Answers", "good", "check") : badge("No answer", "bad", "alert");
}

/** @param {Server[]} servers @param {Service[]} services */
const servicesCard = (servers, services) =>
  card(
    "Services",
    table(
      [
        ["Service", ({ name }) => html`<b>${name}</b>`],
        ["State", ({ state }) => state],
        ["Lag", ({ lag }) => lag, "num"],
      ],
      [
        ...servers.map((server) => ({ name: server.name, state: serverBadge(server), lag: "" })),
        ...services.map(({ name, ready, lag }) => ({
          name,
          state: ready ? badge("Ready", "good", "check") : badge("Not ready", "bad", "alert"),
          lag: lag === null ? "Unknown" : count(lag, "event"),
        })),
      ],
    ),
  );

/** @param {Worker[]} workers */
const workersCard = (workers) =>
  card(
    "Workers",
    workers.length
      ? table(
          [
            ["Worker", ({ id, heardAt }) => html`<b>${id}</b><small>Heard ${age(heardAt)}</small>`, "prose"],
            ["Back end", ({ backend }) => backend.toUpperCase(), "tight"],
            ["Threads", ({ threads }) => threads, "num wide"],
            [
              "Batches",
              ({ running, finished }) => html`${running} running<small>${number(finished)} finished</small>`,
              "num",
            ],
          ],
          workers,
        )
      : notice("warn", "No worker has been heard from. Plans and studies that need one wait."),
  );
