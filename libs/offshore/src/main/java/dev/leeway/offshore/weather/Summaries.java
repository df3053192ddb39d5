package dev.leeway.offshore.weather;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Limits;
import dev.leeway.offshore.Position;
import dev.leeway.offshore.Production;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.internal.life.Daylight;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the hours of a stretch of time into what they mean for vessels and production. */
final class Summaries {
    /** A mean of readings at a limit may round to just above it. */
    private static final double SLACK = 1e-9;

    /** A clock hour, or the part of one that lies in the stretch. It is light if the sun is up at its middle. */
    private record Hour(double length, double windMs, double waveM, boolean light) {
        boolean isWithin(double maxWaveM, double maxWindMs) {
            return windMs <= maxWindMs + SLACK && waveM <= maxWaveM + SLACK;
        }
    }

    private final WeatherTerms terms;
    private final Farm farm;
    /** The farm's own first. */
    private final List<Production> models;
    /** Set if some vessel needs daylight. */
    private final @Nullable Position place;

    private final boolean anyTransit;

    /** By vessel type. A tow goes on from the shift before, so a calm that comes after a storm is of no use to it. */
    private final boolean[] tug;
    // By vessel type: how long it is under way at each end of a trip, from its nearest base and from its furthest.
    private final double[] leastPassage;
    private final double[] mostPassage;

    Summaries(WeatherTerms terms) {
        this.terms = terms;
        farm = terms.farm();
        models = Stream.concat(
                        Stream.of(farm.production()),
                        farm.models().stream().map(model -> farm.production().withCurve(model.powerCurve())))
                .toList();
        place = farm.vessels().stream().anyMatch(VesselType::daylight)
                ? farm.position().orElse(null)
                : null;
        anyTransit = farm.vessels().stream().anyMatch(type -> type.transit() != null);
        leastPassage = new double[farm.vessels().size()];
        mostPassage = new double[leastPassage.length];
        tug = new boolean[leastPassage.length];
        for (int v = 0; v < tug.length; v++) {
            tug[v] = farm.isTug(farm.vessels().get(v));
        }
        for (Route route : anyTransit ? Route.all(farm) : List.<Route>of()) {
            int type = route.typeIndex();
            // A jack-up moves only when it changes turbines, which the simulator holds to the transit hours.
            double docking = route.type().jackingHours() > 0 ? 0 : route.type().dockHours();
            double passage = route.travelHours() / 2;
            leastPassage[type] = mostPassage[type] == 0 ? passage : Math.min(leastPassage[type], passage);
            mostPassage[type] = Math.max(mostPassage[type], farm.isTug(route.type()) ? 24 : passage + docking);
        }
    }

    /** A shift, with the forecast that it is decided on if the farm has a forecast error. */
    ShiftWeather shift(Instant start, Instant end, HourlyWeather hourly) {
        ShiftWeather truth = of(start, end, hourly, ForecastErrors.NONE);
        return farm.forecastError() == 0
                ? truth
                : truth.expecting(of(start, end, hourly, new ForecastErrors(farm.forecastError(), start, end)));
    }

    ShiftWeather of(Instant start, Instant end, HourlyWeather hourly, ForecastErrors errors) {
        List<Hour> hours = new ArrayList<>();
        double[] energy = new double[models.size()];
        double[] income = new double[models.size()];
        double total = 0;
        for (Instant from = start; from.isBefore(end); ) {
            long clock = HourlyWeather.hourOf(from);
            Instant to = Instant.ofEpochSecond(Math.min((clock + 1) * HourlyWeather.SECONDS, end.getEpochSecond()));
            double length = (double) (to.getEpochSecond() - from.getEpochSecond()) / HourlyWeather.SECONDS;
            double wind = hourly.windMs(clock) * errors.factor(clock);
            boolean light = place == null || Daylight.at(place, (from.getEpochSecond() + to.getEpochSecond()) / 2);
            hours.add(new Hour(length, wind, hourly.waveM(clock) * errors.factor(clock), light));
            double price = farm.production().price(from, to);
            for (int m = 0; m < energy.length; m++) {
                double power = Double.isNaN(wind)
                        ? usualPowerKw(m, clock)
                        : models.get(m).powerKw(wind);
                energy[m] += power * length;
                income[m] += power / 1000 * price * length;
            }
            total += length;
            from = to;
        }
        double span = Math.max(total, Double.MIN_NORMAL);
        List<ShiftWeather.Yield> yields = IntStream.range(0, energy.length)
                .mapToObj(m -> new ShiftWeather.Yield(energy[m] / span, income[m] / span))
                .toList();
        return summary(start, end, hours, yields);
    }

    private double usualPowerKw(int model, long hour) {
        double own = terms.monthlyPowerKw().get(WeatherTerms.month(farm, hour));
        return model == 0
                ? own
                : own
                        * TypicalWind.meanPowerKw(models.get(model))
                        / Math.max(1, TypicalWind.meanPowerKw(farm.production()));
    }

    private ShiftWeather summary(Instant start, Instant end, List<Hour> hours, List<ShiftWeather.Yield> yields) {
        double measured = 0;
        double windSum = 0;
        double mostWind = 0;
        double mostWave = 0;
        boolean gap = false;
        for (Hour hour : hours) {
            gap |= Double.isNaN(hour.windMs()) || Double.isNaN(hour.waveM());
            if (!Double.isNaN(hour.windMs())) {
                measured += hour.length();
                windSum += hour.windMs() * hour.length();
                mostWind = Math.max(mostWind, hour.windMs());
            }
            mostWave = hour.waveM() > mostWave ? hour.waveM() : mostWave;
        }
        List<Double> calm = new ArrayList<>();
        List<Double> transit = new ArrayList<>();
        for (int v = 0; v < leastPassage.length; v++) {
            VesselType type = farm.vessels().get(v);
            List<Hour> usable = type.daylight() ? longestLight(hours) : hours;
            Limits work = new Limits(type.maxWaveM(), type.maxWindMs());
            calm.add(
                    type.transit() == null && !tug[v]
                            ? longest(usable, work, farm.shifts().calmWindows())
                            : longestTrip(usable, v, work, Objects.requireNonNullElse(type.transit(), work)));
            if (anyTransit) {
                transit.add(longest(usable, Objects.requireNonNullElse(type.transit(), work), true));
            }
        }
        ShiftWeather.Yield own = yields.getFirst();
        return new ShiftWeather(
                start,
                end,
                gap,
                measured == 0 ? 0 : windSum / measured,
                mostWind,
                mostWave,
                own.powerKw(),
                own.incomePerHour(),
                calm,
                transit,
                yields.subList(1, yields.size()),
                null);
    }

    private static List<Hour> longestLight(List<Hour> hours) {
        List<Hour> longest = List.of();
        int from = 0;
        for (int at = 0; at < hours.size(); at++) {
            from = hours.get(at).light() ? from : at + 1;
            longest = at + 1 - from > longest.size() ? hours.subList(from, at + 1) : longest;
        }
        return longest;
    }

    /** The longest stretch within the limits, which unless {@code part} of them will do must be all these hours. */
    private static double longest(List<Hour> hours, Limits limits, boolean part) {
        double run = 0;
        double longest = 0;
        for (Hour hour : hours) {
            boolean calm = hour.isWithin(limits.maxWaveM(), limits.maxWindMs());
            if (!calm && !part) {
                return 0;
            }
            run = calm ? run + hour.length() : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    /** The longest stretch whose ends are fit for the passage, and whose middle is fit for work. */
    private double longestTrip(List<Hour> hours, int type, Limits work, Limits transit) {
        double longest = 0;
        boolean part = farm.shifts().calmWindows();
        for (int from = 0; from < (part && !tug[type] ? hours.size() : 1); from++) {
            for (int to = hours.size(); to > (part ? from : hours.size() - 1) && to > 0; to--) {
                longest = Math.max(longest, tripHours(hours.subList(from, to), type, work, transit));
            }
        }
        return longest;
    }

    /** Their length, or 0 if a trip cannot fill them. */
    private double tripHours(List<Hour> hours, int type, Limits work, Limits transit) {
        double length = 0;
        for (Hour hour : hours) {
            length += hour.length();
        }
        double begins = 0;
        for (Hour hour : hours) {
            double ends = begins + hour.length();
            boolean underWay = begins < mostPassage[type] - SLACK || ends > length - mostPassage[type] + SLACK;
            boolean onSite = ends > leastPassage[type] + SLACK && begins < length - leastPassage[type] - SLACK;
            if ((underWay && !hour.isWithin(transit.maxWaveM(), transit.maxWindMs()))
                    || (onSite && !hour.isWithin(work.maxWaveM(), work.maxWindMs()))) {
                return 0;
            }
            begins = ends;
        }
        return length;
    }
}
