package dev.leeway.offshore.weather;

import dev.leeway.offshore.Reading;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Readings averaged per clock hour, with short gaps interpolated. Hours count from 1970; a missing value is NaN. */
final class HourlyWeather {
    static final int LONGEST_INTERPOLATED = 3;
    static final int SECONDS = 3600;

    private final long firstHour;
    private final double[] wind;
    private final double[] wave;

    /** Takes only the readings in the clock hours that touch [from, to). */
    HourlyWeather(Collection<Reading> readings, Instant from, Instant to) {
        firstHour = hourOf(from);
        int hours = Math.toIntExact(Math.max(0, hourOf(to.minusNanos(1)) + 1 - firstHour));
        // Summing in a fixed order makes a mean independent of the order in which readings arrived.
        List<Reading> within = readings.stream()
                .filter(each -> hourOf(each.time()) >= firstHour && hourOf(each.time()) < firstHour + hours)
                .sorted(Comparator.comparing(Reading::time))
                .toList();
        wind = series(within, hours, Reading::windMs);
        wave = series(within, hours, Reading::waveM);
    }

    static long hourOf(Instant time) {
        return Math.floorDiv(time.getEpochSecond(), SECONDS);
    }

    double windMs(long hour) {
        return at(wind, hour);
    }

    double waveM(long hour) {
        return at(wave, hour);
    }

    private double at(double[] series, long hour) {
        return hour >= firstHour && hour - firstHour < series.length ? series[(int) (hour - firstHour)] : Double.NaN;
    }

    private double[] series(List<Reading> readings, int hours, Function<Reading, @Nullable Double> measure) {
        double[] values = new double[hours];
        int[] counts = new int[hours];
        for (Reading reading : readings) {
            Double value = measure.apply(reading);
            if (value != null && Double.isFinite(value)) {
                int hour = (int) (hourOf(reading.time()) - firstHour);
                values[hour] += value;
                counts[hour]++;
            }
        }
        int known = -1;
        for (int hour = 0; hour < hours; hour++) {
            values[hour] = counts[hour] == 0 ? Double.NaN : values[hour] / counts[hour];
            if (counts[hour] > 0) {
                if (known >= 0 && hour - known - 1 <= LONGEST_INTERPOLATED) {
                    for (int between = known + 1; between < hour; between++) {
                        values[between] =
                                values[known] + (values[hour] - values[known]) * (between - known) / (hour - known);
                    }
                }
                known = hour;
            }
        }
        return values;
    }
}
