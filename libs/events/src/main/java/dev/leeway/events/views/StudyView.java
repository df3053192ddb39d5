package dev.leeway.events.views;

import dev.leeway.core.Default;
import dev.leeway.events.Input;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A study as it stands. Its result is the one entry of its book {@code ending}.
 *
 * @param asked null, with no inputs, for a study that an earlier release kept
 */
public record StudyView(
        String timeline,
        String site,
        @Nullable String kind,
        @Nullable String by,
        Standing standing,
        @Nullable Instant asked,
        @Default("[]") List<Input> inputs) {

    public StudyView(String timeline, String site, @Nullable String kind, @Nullable String by, Standing standing) {
        this(timeline, site, kind, by, standing, null, List.of());
    }

    public StudyView with(Standing now) {
        return new StudyView(timeline, site, kind, by, now, asked, inputs);
    }
}
