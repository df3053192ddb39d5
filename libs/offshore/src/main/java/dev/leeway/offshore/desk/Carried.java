package dev.leeway.offshore.desk;

import dev.leeway.core.Default;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a season carries beyond its repairs and its yearly jobs' visits.
 *
 * @param origin from when intervals count on assets without a day of commissioning; null for the season's start
 * @param services the open preventive jobs that their number and visits left do not describe
 * @param parts by task, when each part that was ordered for its stock comes or came
 * @param lastOutput that of each turbine model in the last shift
 * @param earlier by task, if a live farm has had jobs of it in an earlier season
 */
public record Carried(
        @Nullable Instant origin,
        List<DeskState.Job> services,
        Map<String, List<Instant>> parts,
        @Nullable Ages ages,
        List<ShiftWeather.Yield> lastOutput,
        @Default("{}") Map<String, Earlier> earlier) {

    public static final Carried NOTHING = new Carried(null, List.of(), Map.of(), null, List.of(), Map.of());

    /**
     * A preventive task's jobs before this season. A repair's are not counted.
     *
     * @param closed those of the {@code opened} that were no longer open when it began, and any dropped since
     */
    public record Earlier(int opened, int closed) {
        public static final Earlier NONE = new Earlier(0, 0);
    }

    /** {@code seed} draws the failures, and is null where they are recorded or reported. */
    public record Ages(@Nullable Long seed, Map<String, Age> assets) {}

    /**
     * How long an asset has run.
     *
     * @param clocks by task, those that have been renewed or have run out before
     */
    public record Age(Instant at, long seconds, Map<String, Clock> clocks) {}

    /** A Weibull clock. Its times are in its asset's seconds of running. */
    public record Clock(long renewedAt, long drawnAt, int draws) {}
}
