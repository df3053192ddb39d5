package dev.leeway.formats.weather;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/** Tells whether times that were read as UTC ignore a zone's clock changes, and so cannot be its local time. */
final class ClockChanges {
    private final ZoneRules rules;
    private boolean hasSkippedHour;
    private boolean passesOnce;
    private boolean passesTwice;

    ClockChanges(ZoneId zone) {
        rules = zone.getRules();
    }

    void note(Timeline timeline) {
        for (Instant time : timeline.times()) {
            ZoneOffsetTransition change = rules.getTransition(LocalDateTime.ofInstant(time, ZoneOffset.UTC));
            if (change != null) {
                hasSkippedHour |= change.isGap();
                passesOnce |= change.isOverlap() && !timeline.isRepeated(time);
                passesTwice |= change.isOverlap() && timeline.isRepeated(time);
            }
        }
    }

    boolean areIgnored() {
        return hasSkippedHour && passesOnce && !passesTwice;
    }
}
