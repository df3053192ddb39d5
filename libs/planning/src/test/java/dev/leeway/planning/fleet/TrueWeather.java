package dev.leeway.planning.fleet;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.PowerPoint;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.VesselType;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a season's hourly readings allow and yield, for the {@link Referee}. Shifts must start on the hour. */
final class TrueWeather {
    /** The formula for the sun here is good to this, so an hour at dawn or dusk may count either way. */
    private static final double DOUBT_MINUTES = 6;

    final List<Instant> starts;

    private final Farm farm;
    private final List<List<Reading>> byShift = new ArrayList<>();

    TrueWeather(RandomSeason season) {
        farm = season.farm();
        starts = farm.calendar().starts(season.start(), season.shifts());
        Map<Instant, Reading> byHour =
                season.readings().stream().collect(Collectors.toMap(Reading::time, each -> each));
        for (int shift = 0; shift < season.shifts(); shift++) {
            byShift.add(Stream.iterate(starts.get(shift), starts.get(shift + 1)::isAfter, at -> at.plusSeconds(3600))
                    .map(time -> Objects.requireNonNull(byHour.get(time)))
                    .toList());
        }
    }

    /** From the season's start. */
    double seconds(Instant time) {
        return (double) Duration.between(starts.getFirst(), time).toSeconds();
    }

    double startOf(int shift) {
        return seconds(starts.get(shift));
    }

    /** The start of a day's first shift. */
    double startOf(LocalDate day) {
        return seconds(
                day.atTime(farm.shifts().firstStart()).atZone(farm.timeZone()).toInstant());
    }

    int hours(int shift) {
        return byShift.get(shift).size();
    }

    double meanKw(List<PowerPoint> curve, int shift) {
        double sum = 0;
        for (Reading hour : byShift.get(shift)) {
            double wind = Objects.requireNonNull(hour.windMs());
            for (int i = 1; i < curve.size(); i++) {
                PowerPoint low = curve.get(i - 1);
                PowerPoint high = curve.get(i);
                double along = (wind - low.windMs()) / (high.windMs() - low.windMs());
                sum += along > 0 && along <= 1 ? (1 - along) * low.kw() + along * high.kw() : 0;
            }
        }
        return sum / hours(shift);
    }

    /** The least and the most that the weather can be said to allow a trip with a passage of so many hours each way. */
    DoubleSummaryStatistics window(VesselType type, double passage, int shift) {
        var windows = new DoubleSummaryStatistics();
        for (int doubt = 0; doubt < (type.daylight() ? 4 : 1); doubt++) {
            List<Reading> hours = type.daylight() ? light(shift, doubt) : byShift.get(shift);
            int longest = 0;
            for (int from = 0; from < hours.size(); from++) {
                for (int to = from + longest + 1; to <= hours.size(); to++) {
                    boolean allowed =
                            farm.shifts().calmWindows() ? from == 0 || !farm.isTug(type) : to - from == hours.size();
                    longest = allowed && holdsTrip(type, passage, hours.subList(from, to)) ? to - from : longest;
                }
            }
            windows.accept(longest);
        }
        return windows;
    }

    /** The longest stretch in which a vessel could move. */
    int underWayHours(VesselType type, int shift) {
        return longestRun(byShift.get(shift), hour -> isWithin(hour, underWay(type)))
                .size();
    }

    /** Docking counts as under way. A jack-up docks only when it moves, and a tug never lies still. */
    private boolean holdsTrip(VesselType type, double passage, List<Reading> hours) {
        double moving = farm.isTug(type) ? hours.size() : passage + (type.jackingHours() > 0 ? 0 : type.dockHours());
        var atWork = new Limits(type.maxWaveM(), type.maxWindMs());
        for (int at = 0; at < hours.size(); at++) {
            int fromAnEnd = Math.min(at, hours.size() - 1 - at);
            boolean onSite = at + 1 > passage && at < hours.size() - passage;
            if ((fromAnEnd < moving && !isWithin(hours.get(at), underWay(type)))
                    || (onSite && !isWithin(hours.get(at), atWork))) {
                return false;
            }
        }
        return true;
    }

    private static Limits underWay(VesselType type) {
        return Objects.requireNonNullElse(type.transit(), new Limits(type.maxWaveM(), type.maxWindMs()));
    }

    private static boolean isWithin(Reading hour, Limits limits) {
        return Objects.requireNonNull(hour.waveM()) <= limits.maxWaveM()
                && Objects.requireNonNull(hour.windMs()) <= limits.maxWindMs();
    }

    private List<Reading> light(int shift, int doubt) {
        Position place = farm.position().orElseThrow();
        double earlier = doubt % 2 == 0 ? DOUBT_MINUTES : -DOUBT_MINUTES;
        double later = doubt < 2 ? DOUBT_MINUTES : -DOUBT_MINUTES;
        return longestRun(byShift.get(shift), hour -> {
            var middle = hour.time().plusSeconds(1800).atOffset(ZoneOffset.UTC);
            // The sunrise equation, with Spencer's series for the declination and the equation of time.
            double year = 2 * Math.PI * (middle.getDayOfYear() - 1) / 365.25;
            double declination = series(year, 0.006918, -0.399912, 0.070257, -0.006758, 0.000907, -0.002697, 0.00148);
            double noon = 720
                    - 4 * place.longitude()
                    - 229.18 * series(year, 0.000075, 0.001868, -0.032077, -0.014615, -0.040849);
            double latitude = Math.toRadians(place.latitude());
            double half = 4
                    * Math.toDegrees(
                            Math.acos(Math.cos(Math.toRadians(90.833)) / Math.cos(latitude) / Math.cos(declination)
                                    - Math.tan(latitude) * Math.tan(declination)));
            double minute = 60 * middle.getHour() + middle.getMinute();
            return minute > noon - half - earlier && minute < noon + half + later;
        });
    }

    private static double series(double angle, double... terms) {
        double sum = terms[0];
        for (int k = 1; 2 * k < terms.length; k++) {
            sum += terms[2 * k - 1] * Math.cos(k * angle) + terms[2 * k] * Math.sin(k * angle);
        }
        return sum;
    }

    private static List<Reading> longestRun(List<Reading> hours, Predicate<Reading> good) {
        String marks = hours.stream().map(hour -> good.test(hour) ? "." : "x").collect(Collectors.joining());
        int length = Arrays.stream(marks.split("x", -1))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        int from = marks.indexOf(".".repeat(length));
        return hours.subList(from, from + length);
    }
}
