package dev.leeway.inventory.forecast;

import java.time.LocalDate;
import java.util.List;

/** The demand expected on consecutive days from a date: at least a week of them. Past the end, the last week repeats. */
public record Forecast(LocalDate from, List<Double> means, List<Double> sds) {
    static final int WEEK = 7;

    public Forecast {
        means = List.copyOf(means);
        sds = List.copyOf(sds);
        if (means.size() < WEEK || means.size() != sds.size()) {
            throw new IllegalArgumentException("A forecast has " + means.size() + " means and " + sds.size()
                    + " standard deviations. Give as many of each, and at least 7.");
        }
    }

    /** The day {@code offset} days after the first. */
    public ForecastDay day(int offset) {
        int size = means.size();
        int index = offset < size ? offset : size - WEEK + (offset - size) % WEEK;
        return new ForecastDay(from.plusDays(offset), means.get(index), sds.get(index));
    }
}
