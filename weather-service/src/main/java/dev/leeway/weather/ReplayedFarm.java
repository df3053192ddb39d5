package dev.leeway.weather;

import dev.leeway.events.Book;
import dev.leeway.events.EventType;
import dev.leeway.events.Payload;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Opens a shift once both streams have marked it complete. Either may run far ahead of the other. */
record ReplayedFarm(Site site, FarmWeatherTerms terms) {

    private record Ready(ShiftWeather weather, List<ShiftWeather> forecast) {}

    FarmWeather take(FarmWeather station, Payload payload) {
        return switch (payload) {
            case FarmInputs.Measured measured ->
                station.withReadings(Stream.concat(station.readings().stream(), Stream.of(measured.reading()))
                        .toList());
            case FarmInputs.Failed failed -> {
                WaitingFailures.hear(site, terms.weather().farm(), station.next(), failed.failure());
                yield station;
            }
            case FarmInputs.ReadingsEnded mark -> {
                ShiftWeather weather = terms.weather().shift(mark.shift(), station.readings());
                site.write(Book.WEATHER, mark.shift().getEpochSecond(), new Ready(weather, mark.forecast()));
                yield openShifts(station.forgettingBefore(weather.end().minus(WeatherTerms.MARGIN)));
            }
            case FarmInputs.FailuresEnded mark -> openShifts(station.withFailuresUntil(mark.time()));
            default -> throw EventType.of(payload).onlyLive();
        };
    }

    private FarmWeather openShifts(FarmWeather from) {
        FarmWeather station = from;
        while (!station.next().isAfter(station.failuresUntil())) {
            Instant start = station.next();
            if (start.equals(terms.end())) {
                site.publish(new FarmShifts.Closed(site.timeline(), terms.farm(), WaitingFailures.at(site, start)));
                return station.closed();
            }
            Ready ready =
                    site.read(Book.WEATHER, start.getEpochSecond(), Ready.class).orElse(null);
            if (ready == null) {
                break;
            }
            var shift = new Shift(ready.weather(), WaitingFailures.at(site, start), ready.forecast());
            site.publish(
                    new FarmShifts.ShiftOpened(
                            site.timeline(), terms.farm(), shift, FarmShifts.Basis.MEASURED, site.now()),
                    start);
            station = station.withNext(ready.weather().end());
        }
        return station;
    }
}
