package dev.leeway.weather;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;

/** Opens shifts by the clock, whether or not anything was heard. */
record LiveFarm(Site site, FarmWeatherTerms terms) {
    /** Senders' clocks differ a little from ours. */
    static final Duration CLOCK_ERROR = Duration.ofMinutes(10);

    private static final int MOST_SHIFTS_AT_ONCE = 100;

    FarmWeather take(FarmWeather before, Event event) {
        FarmWeather station = switch (event.payload()) {
            case FarmInputs.Measured measured -> {
                requirePast("time", measured.time(), "Send it as a forecast, or correct its time zone");
                if (measured.windMs() == null && measured.waveM() == null) {
                    throw new BadInputException("The reading has neither 'windMs' nor 'waveM'. Give at least one.");
                }
                Instant heard = measured.time().isAfter(before.heardAt()) ? measured.time() : before.heardAt();
                yield before.withReadings(LiveWeather.withReading(before.readings(), measured.reading()))
                        .withFeed(heard, before.silent() && isStale(heard));
            }
            case FarmInputs.Forecast forecast -> {
                requirePast("issued", forecast.issued(), "Correct its time zone");
                yield before.withForecast(LiveWeather.withForecast(before.forecast(), forecast));
            }
            case FarmInputs.Failed failed -> {
                requirePast("time", failed.time(), "Correct its time zone");
                WaitingFailures.hear(site, terms.weather().farm(), before.next(), failed.failure());
                yield before;
            }
            case FarmInputs.ReadingsEnded mark -> openEarly(before, mark.shift());
            case FarmInputs.Retired _ -> {
                site.publish(
                        new FarmShifts.Closed(site.timeline(), terms.farm(), WaitingFailures.at(site, before.next())),
                        event.id());
                site.show(
                        new Feed(
                                terms.farm(),
                                terms.weather().farm().production().hubHeightM(),
                                null,
                                null),
                        0);
                yield before.closed();
            }
            default -> throw EventType.of(event.payload()).onlyReplay();
        };
        if (!station.open()) {
            site.wakeAt(null);
            return station;
        }
        station = station.forgettingBefore(oldestNeeded(station));
        tell(station, event.id());
        // Shifts that are overdue wait for the timer, so that they see the rest of this batch.
        setAlarm(station);
        return station;
    }

    FarmWeather followClock(FarmWeather before) {
        FarmWeather station = before;
        for (int opened = 0; opened < MOST_SHIFTS_AT_ONCE && !opening(station).isAfter(site.now()); opened++) {
            station = open(station);
        }
        station = station.withFeed(station.heardAt(), isStale(station.heardAt()));
        if (station.silent() != before.silent() || !station.next().equals(before.next())) {
            tell(station, site.now());
        }
        setAlarm(station);
        return station;
    }

    private FarmWeather openEarly(FarmWeather station, Instant shift) {
        if (shift.isBefore(station.next())) {
            return station;
        }
        Instant upcoming = terms.calendar().firstAtOrAfter(site.now());
        if (!shift.equals(station.next()) || shift.isAfter(upcoming)) {
            throw new BadInputException(
                    "shift", shift + " is not the next shift", "Only the one at " + upcoming + " can be opened early");
        }
        return open(station);
    }

    private FarmWeather open(FarmWeather station) {
        Instant start = station.next();
        var weather = new LiveWeather(terms, station, site.now());
        LiveWeather.Outlook outlook = weather.of(start);
        var shift = new Shift(
                outlook.weather(),
                WaitingFailures.at(site, start),
                weather.after(outlook.weather().end()));
        site.publish(
                new FarmShifts.ShiftOpened(site.timeline(), terms.farm(), shift, outlook.basis(), site.now()), start);
        return station.withNext(outlook.weather().end());
    }

    void tell(FarmWeather station, Object identity) {
        site.publish(
                new FarmShifts.Watched(
                        site.timeline(),
                        terms.farm(),
                        station.readings().isEmpty() ? null : station.readings().getLast(),
                        station.silent(),
                        WaitingFailures.at(site, station.next())),
                identity);
    }

    void setAlarm(FarmWeather station) {
        Instant silence = station.heardAt().plus(terms.routine().staleAfter());
        site.wakeAt(station.silent() || opening(station).isBefore(silence) ? opening(station) : silence);
    }

    private Instant opening(FarmWeather station) {
        return station.next().minus(terms.routine().notice());
    }

    private Instant oldestNeeded(FarmWeather station) {
        Instant earlier = station.next().isBefore(site.now()) ? station.next() : site.now();
        return earlier.minus(WeatherTerms.MARGIN).minus(terms.routine().staleAfter());
    }

    private boolean isStale(Instant heard) {
        return !heard.plus(terms.routine().staleAfter()).isAfter(site.now());
    }

    private void requirePast(String field, Instant time, String remedy) {
        if (time.isAfter(site.now().plus(CLOCK_ERROR))) {
            throw new BadInputException(field, time + " is in the future", remedy);
        }
    }
}
