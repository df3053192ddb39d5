// The tab's one event stream. EventSource cannot send a token, so it is read with fetch.
/** @import { Change } from "./types.js" */
import { request } from "./api.js";

const CHANGED = "dev.leeway.site.changed";
/** The server sends a comment every 15 s. */
const LONGEST_SILENCE_MS = 40_000;
const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 8000;

/**
 * @typedef {object} Listener
 * @property {(change: Change) => void} changed
 * @property {(connected: boolean) => void} connected after which anything may have changed
 */

/** Follows the changes, and resumes after any break, until the signal. @param {Listener} listener @param {AbortSignal} stop */
export async function follow(listener, stop) {
  let lastId = "";
  let waitMs = FIRST_WAIT_MS;
  while (!stop.aborted) {
    try {
      for await (const event of events(lastId, stop)) {
        lastId = event.id ?? lastId;
        if (event.event === CHANGED) listener.changed(JSON.parse(event.data ?? ""));
        if (event.event === "ready" || event.event === "reset") {
          waitMs = FIRST_WAIT_MS;
          listener.connected(true);
        }
      }
    } catch {
      // However the stream ended, the remedy is to connect again.
    }
    if (stop.aborted) return;
    listener.connected(false);
    await new Promise((resume) => setTimeout(resume, waitMs * (0.5 + Math.random())));
    waitMs = Math.min(2 * waitMs, LONGEST_WAIT_MS);
  }
}

/** @param {string} lastId @param {AbortSignal} stop @returns {AsyncGenerator<Partial<Record<string, string>>>} */
async function* events(lastId, stop) {
  const silence = new AbortController();
  const watch = () => setTimeout(() => silence.abort(), LONGEST_SILENCE_MS);
  let timer = watch();
  try {
    const response = await request(`events?type=${CHANGED}`, {
      headers: { Accept: "text/event-stream", ...(lastId ? { "Last-Event-ID": lastId } : {}) },
      signal: AbortSignal.any([stop, silence.signal]),
    });
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
    let rest = "";
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      clearTimeout(timer);
      timer = watch();
      const blocks = (rest + chunk.value).split(/\r?\n\r?\n/);
      rest = blocks.pop() ?? "";
      for (const block of blocks) {
        yield Object.fromEntries([...block.matchAll(/^(\w+): ?([^\r\n]*)/gm)].map(([, name, value]) => [name, value]));
      }
    }
  } finally {
    clearTimeout(timer);
    silence.abort();
  }
}
