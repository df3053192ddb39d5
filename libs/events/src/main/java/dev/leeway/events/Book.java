package dev.leeway.events;

import java.util.Locale;

/** The parts of a site's journal. Days are numbered from 1970, and shifts by their start in seconds from 1970. */
public enum Book {
    /** What a site was registered with, by revision. */
    TERMS,
    /** An item's plan. */
    PLAN,
    /** The other of its two plans, while it has one for the open day beside the one that the day began with. */
    OTHER_PLAN,
    /** A live item's latest closed days, with their facts and terms. */
    CLOSED_DAYS,
    /** The last weeks of the sales that a live item was registered with. */
    HISTORY,
    /** The smoother of an item that 0.1.0 stored, before each of its latest days. */
    FORECASTERS,
    /** All of an item's sales that its forecast follows from. */
    SALES,
    /** An item's calendar, regressors, own forecasts and adjustments. */
    AHEAD,
    /** A live item's adjustments once more, so that those of all items can be listed. */
    ADJUSTMENTS,
    /** The live ingredients of a dish. */
    RECIPE,
    /** The items of a shop. */
    MEMBERS,
    /** A replay's shared models by version, or the live one. */
    MODELS,
    PERIODS,
    ORDERS,
    WEATHER,
    FAILURES,
    SHIFTS,
    DISPATCHES,
    /** What each shift of a live farm is booked from, numbered down from 0. */
    SHIFT_FACTS,
    /** What people reported and decided, in the order in which it came. */
    REPORTS,
    /** A study's result, or the failures after a replay's last shift began. */
    ENDING,
    /** What items have told a supplier's site, and it has yet to take. Each lot overwrites the last. */
    NOTICES,
    /** The open days of a supplier's site. */
    PURCHASES;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
