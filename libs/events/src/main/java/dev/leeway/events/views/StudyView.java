package dev.leeway.events.views;

import org.jspecify.annotations.Nullable;

/** A study as it stands. Its result is the one entry of its book {@code ending}. */
public record StudyView(
        String timeline,
        String site,
        @Nullable String kind,
        @Nullable String by,
        Standing standing) {}
