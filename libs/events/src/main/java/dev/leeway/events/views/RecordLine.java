package dev.leeway.events.views;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One change at a live site, in people's words: who made it, when and why, and how things stood before and after. */
public record RecordLine(
        Instant time,
        String site,
        String kind,
        String by,
        String summary,
        @Nullable String before,
        @Nullable String after,
        String reason) {}
