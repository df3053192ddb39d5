// Signs in, keeps the screen that the URL names loaded, and draws it in the frame.
/** @import { Screen } from "./core/types.js" */
/** @import { Showing } from "./frame.js" */
import { Problem, forgetBooks, get, messageOf } from "./core/api.js";
import { render } from "./core/libs.js";
import { currentRoute, link, linkWith, replaceWith } from "./core/route.js";
import { caller, remember, setting, takeToken } from "./core/session.js";
import { follow } from "./core/stream.js";
import { showTimesIn, usedAnotherClock } from "./core/wording.js";
import { applyTheme, frame } from "./frame.js";
import { pastDispatchesScreen } from "./history/dispatches.js";
import { pastOrdersScreen } from "./history/orders.js";
import { pastPurchasesScreen } from "./history/purchases.js";
import { recordScreen, reportsScreen } from "./history/record.js";
import { farmScreen } from "./offshore/farm.js";
import { adjustmentsScreen } from "./orders/adjustments.js";
import { countScreen } from "./orders/count.js";
import { ordersScreen } from "./orders/home.js";
import { itemScreen } from "./orders/item.js";
import { plansScreen } from "./plans/list.js";
import { studyScreen } from "./plans/study.js";
import { deliveriesScreen } from "./purchases/deliveries.js";
import { purchaseScreen } from "./purchases/order.js";
import { sheetsScreen } from "./purchases/sheets.js";
import { suppliersScreen } from "./purchases/suppliers.js";
import { totalsScreen } from "./purchases/totals.js";
import { replaysScreen } from "./replay/list.js";
import { watchScreen } from "./replay/watch.js";
import { crewScreen } from "./sailing/crew.js";
import { manifestsScreen } from "./sailing/manifest.js";
import { workOrdersScreen } from "./sailing/orders.js";
import { signInForm } from "./sign-in.js";
import { systemScreen } from "./system/system.js";
import { closeDialogs } from "./ui/dialog.js";

/** @type {Map<string, Screen>} */
const SCREENS = new Map([
  ["orders", ordersScreen],
  ["orders/item", itemScreen],
  ["orders/purchase", purchaseScreen],
  ["orders/sheets", sheetsScreen],
  ["orders/deliveries", deliveriesScreen],
  ["orders/totals", totalsScreen],
  ["orders/suppliers", suppliersScreen],
  ["orders/count", countScreen],
  ["orders/adjustments", adjustmentsScreen],
  ["offshore", farmScreen],
  ["offshore/work-orders", workOrdersScreen],
  ["offshore/crew", crewScreen],
  ["offshore/manifests", manifestsScreen],
  ["orders/past", pastOrdersScreen],
  ["orders/past-purchases", pastPurchasesScreen],
  ["offshore/past", pastDispatchesScreen],
  ["record", recordScreen],
  ["record/reports", reportsScreen],
  ["plans", plansScreen],
  ["plans/study", studyScreen],
  ["replay", replaysScreen],
  ["replay/watch", watchScreen],
  ["system", systemScreen],
]);
const RETRY_MS = 2000;
/** The pause between loads while changes keep coming. A live site's is short, since somebody waits for its draft. */
const REST_MS = { site: 100, other: 500 };

const root = /** @type {HTMLElement} */ (document.getElementById("app"));

/** @type {Showing} */
const showing = { key: "", view: null, fault: null, loadedAt: 0, connection: "connecting" };
let session = new AbortController();
let signedIn = false;
/** Asks for the present screen to be loaded again. */
let refresh = () => {};
/** @type {(() => void)[]} They wait for a load that has not yet begun, and it does not rest first. */
const awaitingLoad = [];
let leave = () => {};

function draw() {
  if (!signedIn) return;
  const { view } = showing;
  showTimesIn(view?.timeZone);
  document.title = `${view?.replays?.length ? "Replay: " : ""}${view ? `${view.title} · ` : ""}Leeway`;
  render(
    frame(showing, () => signOut("")),
    root,
  );
}

/** Searching and paging keep the old rows until the new ones come. Anything else must not show under a new address. */
function subjectOf({ name, query } = currentRoute()) {
  ["search", "page", "shift", "supplier", "review", "from", "to"].forEach((detail) => query.delete(detail));
  return `${name}?${query}`;
}

/** Keeps a screen on what it chose to show, whatever is registered later. @param {Record<string, string>} pins @param {URLSearchParams} query */
function pin(pins, query) {
  for (const [name, value] of Object.entries(pins).filter(([name]) => !query.has(name))) {
    query.set(name, value);
    history.replaceState(null, "", linkWith({ [name]: value }));
    showing.key = subjectOf();
  }
}

/** Loads a screen now and whenever asked, one load at a time. @param {Screen} screen @param {URLSearchParams} query */
function keepLoaded(screen, query) {
  const restMs =
    [farmScreen, itemScreen, purchaseScreen].includes(screen) && !query.has("timeline") ? REST_MS.site : REST_MS.other;
  let address = location.hash;
  let left = false;
  let loading = false;
  let wanted = false;
  let timer = 0;
  let rest = 0;

  async function load() {
    wanted = true;
    // A hidden tab costs the services nothing, and catches up when it is shown.
    const mayWait = rest || (document.hidden && showing.view);
    if (loading || left || (mayWait && !awaitingLoad.length)) return;
    loading = true;
    wanted = false;
    clearTimeout(timer);
    clearTimeout(rest);
    const waiters = awaitingLoad.splice(0);
    const outcome = await screen.load(query).then(
      (view) => ({ view, fault: null, loadedAt: Date.now() }),
      (fault) => ({ fault: fault instanceof Problem ? fault : new Problem(0, messageOf(fault)) }),
    );
    // They go on only after this function, which draws, has returned.
    waiters.forEach((goOn) => goOn());
    if (left) return;
    // The address changes before "hashchange" says so. What was loaded for the old one must not touch the new one.
    if (location.hash !== address) return;
    if ("view" in outcome) {
      pin(outcome.view.pins ?? {}, query);
      address = location.hash;
      // Its messages were worded before the site's clock was known.
      wanted ||= usedAnotherClock(outcome.view.timeZone);
    }
    Object.assign(showing, outcome, outcome.fault?.status === 404 ? { view: null } : {});
    draw();
    const againMs = outcome.fault ? RETRY_MS : screen.pollMs;
    if (againMs) timer = setTimeout(load, againMs);
    loading = false;
    rest = setTimeout(() => {
      rest = 0;
      if (wanted) void load();
    }, restMs);
    if (awaitingLoad.length) void load();
  }

  leave();
  leave = () => void (left = true);
  refresh = () => void load();
  refresh();
}

function navigate() {
  if (takeToken()) return void signIn();
  if (!signedIn) return;
  const { name, query } = currentRoute();
  const screen = SCREENS.get(name);
  if (!screen) return replaceWith(link("orders"));
  const key = subjectOf();
  if (key !== showing.key) {
    const first = showing.key === "";
    Object.assign(showing, { key, view: null, fault: null });
    forgetBooks();
    closeDialogs();
    draw();
    scrollTo(0, 0);
    if (!first) document.querySelector("main")?.focus({ preventScroll: true });
  }
  keepLoaded(screen, query);
}

/** @param {string} why */
function signOut(why, forget = true) {
  signedIn = false;
  session.abort();
  leave();
  closeDialogs();
  if (forget) remember("token", "");
  document.title = "Sign in · Leeway";
  render(
    signInForm(why, (token) => {
      remember("token", token);
      void signIn();
    }),
    root,
  );
}

async function signIn() {
  if (!setting("token")) return signOut("");
  try {
    Object.assign(caller, await get("me"));
  } catch (fault) {
    const refused = fault instanceof Problem && [401, 403].includes(fault.status);
    return signOut(refused ? "That token was refused, or may not read. Enter another." : messageOf(fault), refused);
  }
  signedIn = true;
  session.abort();
  session = new AbortController();
  Object.assign(showing, { key: "", connection: "connecting" });
  navigate();
  void follow(
    {
      changed(change) {
        const { name, query } = currentRoute();
        if (SCREENS.get(name)?.follows(change, query)) refresh();
      },
      connected(is) {
        showing.connection = is ? "connected" : "lost";
        draw();
        if (is) refresh();
      },
    },
    session.signal,
  );
}

addEventListener("hashchange", navigate);
addEventListener("leeway-reload", (event) => {
  awaitingLoad.push(/** @type {CustomEvent} */ (event).detail);
  refresh();
});
addEventListener("leeway-refused", () => signedIn && signOut("Your token is no longer accepted. Sign in again."));
document.addEventListener("visibilitychange", () => refresh());
applyTheme();
takeToken();
void signIn();
