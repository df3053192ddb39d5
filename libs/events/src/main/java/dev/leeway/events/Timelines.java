package dev.leeway.events;

import java.util.UUID;

/** Ids for new replays and studies. */
public final class Timelines {
    private Timelines() {}

    /** Such as {@code orders-5f3a9c01d2e4}. */
    public static String named(String kind, UUID unique) {
        return kind + "-" + unique.toString().substring(24);
    }
}
