package dev.leeway.inventory.forecast;

import dev.leeway.core.Default;
import dev.leeway.inventory.Demand;
import dev.leeway.inventory.Period;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The demand expected in consecutive periods from a date: at least seven of them. Past the end, the last seven repeat.
 *
 * @param details of the periods of which there is more to say
 * @param evidence what the item has really sold, by which an order is checked; null if that is not known
 */
public record Forecast(
        LocalDate from,
        List<Double> means,
        List<Double> sds,
        @Default("DAY") Period period,
        @Default("[]") List<Detail> details,
        @Nullable Evidence evidence) {
    static final int WEEK = 7;

    /**
     * More about the period {@code offset} after the first.
     *
     * @param cause why it is unusual, such as "twice a usual Saturday: promotion"; empty if it is not
     * @param adjustments those that its figures and its cause include
     */
    public record Detail(
            int offset,
            Demand.@Nullable Mixture mixture,
            @Default("") String cause,
            @Default("[]") List<Adjustment> adjustments) {
        public Detail {
            adjustments = List.copyOf(adjustments);
        }

        public Detail(int offset, Demand.@Nullable Mixture mixture, String cause) {
            this(offset, mixture, cause, List.of());
        }
    }

    public Forecast {
        means = List.copyOf(means);
        sds = List.copyOf(sds);
        details = List.copyOf(details);
        if (means.size() < WEEK || means.size() != sds.size()) {
            throw new IllegalArgumentException("A forecast has " + means.size() + " means and " + sds.size()
                    + " standard deviations. Give as many of each, and at least 7.");
        }
    }

    /** A forecast by day. */
    public Forecast(LocalDate from, List<Double> means, List<Double> sds) {
        this(from, means, sds, Period.DAY, List.of(), null);
    }

    /** The period {@code offset} after the first. */
    public ForecastDay day(int offset) {
        int size = means.size();
        int index = offset < size ? offset : size - WEEK + (offset - size) % WEEK;
        return new ForecastDay(period.plus(from, offset), means.get(index), sds.get(index));
    }

    /** The law of that period's demand. */
    public Demand demand(int offset) {
        for (Detail detail : details) {
            if (detail.offset == offset && detail.mixture != null) {
                return detail.mixture.demand();
            }
        }
        return day(offset).demand();
    }

    /** Why that period is unusual; empty if it is not. */
    public String cause(int offset) {
        for (Detail detail : details) {
            if (detail.offset == offset) {
                return detail.cause;
            }
        }
        return "";
    }

    /** The planner's adjustments of that period. */
    public List<Adjustment> adjustments(int offset) {
        for (Detail detail : details) {
            if (detail.offset == offset) {
                return detail.adjustments;
            }
        }
        return List.of();
    }
}
