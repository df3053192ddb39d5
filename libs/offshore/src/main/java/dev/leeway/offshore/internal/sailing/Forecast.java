package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.internal.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Wind and waves by clock hour, as far as they are known. Between the regular steps of a forecast the worse counts. A
 * step that breaks the rhythm is a hole, and is never filled: what was left out may have been the storm.
 */
final class Forecast {
    /** The longest step that a plan sails on, and the longest that an outlook is drawn from. */
    static final int PLAN_STEP = 3;

    static final int OUTLOOK_STEP = 6;

    private static final int SECONDS = 3600;

    private final Map<Long, Double> wind;
    private final Map<Long, Double> wave;

    /** A clock hour, or the part of it that lies in a shift. What is unknown is NaN. */
    record Hour(Span span, double windMs, double waveM) {
        boolean isKnown() {
            return !Double.isNaN(windMs + waveM);
        }

        boolean isWithin(Limits limits) {
            return windMs <= limits.maxWindMs() + Span.SLACK && waveM <= limits.maxWaveM() + Span.SLACK;
        }
    }

    Forecast(List<Reading> readings, int longestStep) {
        wind = series(readings, Reading::windMs, longestStep);
        wave = series(readings, Reading::waveM, longestStep);
    }

    private static Map<Long, Double> series(
            List<Reading> readings, Function<Reading, @Nullable Double> measure, int longestStep) {
        var worst = new TreeMap<Long, Double>();
        for (Reading reading : readings) {
            Double value = measure.apply(reading);
            if (value != null && Double.isFinite(value)) {
                worst.merge(ForecastSteps.hourOf(reading.time()), value, Math::max);
            }
        }
        Map<Long, Double> known = new TreeMap<>(worst);
        worst.forEach((from, value) -> {
            Map.Entry<Long, Double> next = worst.higherEntry(from);
            long step = next == null ? 1 : next.getKey() - from;
            if (next != null
                    && step > 1
                    && step <= longestStep
                    && ForecastSteps.isRegular(worst.navigableKeySet(), from, next.getKey())) {
                for (long hour = from; hour < next.getKey(); hour++) {
                    known.put(hour, Math.max(value, next.getValue()));
                }
            }
        });
        return known;
    }

    /** One for each hour whose wind is known. */
    List<Reading> readings() {
        return wind.entrySet().stream()
                .map(each -> new Reading(
                        Instant.ofEpochSecond(each.getKey() * SECONDS), each.getValue(), wave.get(each.getKey())))
                .toList();
    }

    List<Hour> hours(ShiftClock shift) {
        List<Hour> hours = new ArrayList<>();
        for (long hour = ForecastSteps.hourOf(shift.start);
                hour <= ForecastSteps.hourOf(shift.time(shift.hours).minusNanos(1));
                hour++) {
            double from = shift.hour(Instant.ofEpochSecond(hour * SECONDS));
            hours.add(new Hour(
                    new Span(Math.max(0, from), Math.min(shift.hours, from + 1)),
                    wind.getOrDefault(hour, Double.NaN),
                    wave.getOrDefault(hour, Double.NaN)));
        }
        return hours;
    }

    static List<Span> where(List<Hour> hours, Predicate<Hour> holds) {
        List<Span> spans = new ArrayList<>();
        hours.stream().filter(holds).forEach(hour -> Span.append(spans, hour.span.from(), hour.span.to()));
        return spans;
    }

    /** What puts some of a stretch beyond the limits, such as "waves reach 1.8 m at 14:00, over its limit of 1.5 m". */
    static Optional<String> against(List<Hour> hours, Span span, Limits limits, ShiftClock shift) {
        List<Hour> beyond = hours.stream()
                .filter(hour ->
                        hour.span.to() > span.from() + Hours.SLACK && hour.span.from() < span.to() - Hours.SLACK)
                .filter(hour -> !hour.isWithin(limits))
                .toList();
        return over(beyond, Hour::waveM, limits.maxWaveM(), "waves reach ", " m", shift)
                .or(() -> over(beyond, Hour::windMs, limits.maxWindMs(), "wind reaches ", " m/s", shift))
                .or(() -> where(beyond, _ -> true).stream()
                        .findFirst()
                        .map(hole -> "wind or waves are unknown " + shift.text(hole)));
    }

    private static Optional<String> over(
            List<Hour> hours,
            ToDoubleFunction<Hour> measure,
            double limit,
            String what,
            String unit,
            ShiftClock shift) {
        Predicate<Hour> over = hour -> measure.applyAsDouble(hour) > limit + Span.SLACK;
        List<Span> spans = where(hours, over);
        // Rounded up, so that it never reads as the limit itself.
        return hours.stream()
                .filter(over)
                .map(measure::applyAsDouble)
                .max(Double::compare)
                .map(most -> what
                        + Words.number(Math.ceil(most * 100 - 1e-6) / 100) + unit + ", and its limit of "
                        + Words.number(limit) + unit
                        + " is passed "
                        + Words.list(spans.stream().map(shift::text).toList()));
    }
}
