package dev.leeway.offshore.internal;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.weather.ShiftWeather;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Tells apart the requests for a sailing plan that differ in something that matters. Of the weather, that is which hours
 * each vessel can use, the shift's income to about a quarter, and each later day's worst.
 */
final class Fingerprint {
    private static final double INCOME_STEP = Math.log(1.25);
    private static final double WAVE_STEP_M = 0.5;
    private static final double WIND_STEP_MS = 3;

    private Fingerprint() {}

    /** {@code more} is whatever else is to count. The plan before, and where its vessels are, do not. */
    static String of(SailingRequest request, ShiftWeather shift, Object... more) {
        List<Reading> hours = request.hours().stream()
                .filter(hour -> hour.time().plusSeconds(3600).isAfter(request.from()))
                .toList();
        List<Object> parts = List.of(
                request.from(),
                request.books().plan().tuning(),
                request.orders(),
                request.blocked(),
                request.crew(),
                request.unavailable(),
                request.moves(),
                hours.stream().map(hour -> access(hour, request.terms().farm())).toList(),
                Math.round(Math.copySign(Math.log1p(Math.abs(shift.incomePerHour())), shift.incomePerHour())
                        / INCOME_STEP),
                worst(hours, shift.end(), Reading::waveM, WAVE_STEP_M),
                worst(hours, shift.end(), Reading::windMs, WIND_STEP_MS),
                List.of(more));
        return UUID.nameUUIDFromBytes(parts.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private static String access(Reading hour, Farm farm) {
        Double wave = hour.waveM();
        Double wind = hour.windMs();
        if (wave == null || wind == null) {
            return "?";
        }
        var access = new StringBuilder();
        for (VesselType type : farm.vessels()) {
            Limits transit = type.transit();
            access.append(wave <= type.maxWaveM() && wind <= type.maxWindMs() ? 'w' : '-');
            access.append(transit != null && wave <= transit.maxWaveM() && wind <= transit.maxWindMs() ? 't' : '-');
        }
        return access.toString();
    }

    private static Map<Long, Long> worst(
            List<Reading> hours, Instant after, Function<Reading, @Nullable Double> measure, double step) {
        Map<Long, Long> days = new TreeMap<>();
        for (Reading hour : hours) {
            Double value = measure.apply(hour);
            if (value != null && hour.time().isAfter(after)) {
                days.merge(Duration.between(after, hour.time()).toDays(), Math.round(value / step), Math::max);
            }
        }
        return days;
    }
}
