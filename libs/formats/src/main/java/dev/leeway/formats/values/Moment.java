package dev.leeway.formats.values;

import java.time.LocalDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A date and time as written: midnight if it gave no time, and no zone if it gave none. */
public record Moment(LocalDateTime local, @Nullable ZoneId zone) {}
