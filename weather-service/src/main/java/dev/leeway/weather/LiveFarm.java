package dev.leeway.weather;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.EventType;
import dev.leeway.events.Json;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Opens shifts by the clock, whether or not anything was heard, and passes on what is heard of them afterwards. */
record LiveFarm(Site site, FarmWeatherTerms terms) {
    /** Senders' clocks differ a little from ours. */
    static final Duration CLOCK_ERROR = Duration.ofMinutes(10);

    private static final int MOST_SHIFTS_AT_ONCE = 100;

    FarmWeather take(FarmWeather before, Event event) {
        var reports = new LiveReports(site, terms);
        FarmWeather known = switch (event.payload()) {
            case FarmInputs.Measured measured -> reports.reading(before, event.id(), measured.reading());
            case FarmInputs.ReadingAmended amended -> reports.amend(before, amended);
            case FarmInputs.Forecast forecast -> reports.forecast(before, event.id(), forecast);
            case FarmInputs.Failed failed -> reports.failure(before, event.id(), failed.failure());
            case FarmInputs.FailureAmended amended -> reports.amend(before, amended);
            case FarmInputs.ReadingsEnded mark -> openEarly(before, mark.shift());
            case FarmInputs.Retired _ -> retire(before, event.id());
            default -> throw EventType.of(event.payload()).onlyReplay();
        };
        if (!known.open()) {
            site.wakeAt(null);
            return known;
        }
        // Only the timer finds a feed silent, as the rest of this batch may hold a fresh reading.
        known = known.withFeed(known.heardAt(), known.silent() && isStale(known));
        known = tell(known.forgettingBefore(oldestNeeded(known)), event.id());
        // Shifts that are overdue wait for the timer, so that they see the rest of this batch.
        setAlarm(known);
        return known;
    }

    FarmWeather followClock(FarmWeather before) {
        FarmWeather known = before;
        for (int opened = 0; opened < MOST_SHIFTS_AT_ONCE && !opening(known).isAfter(site.now()); opened++) {
            known = open(known);
        }
        known = known.withFeed(known.heardAt(), isStale(known));
        if (known.silent() != before.silent() || !known.next().equals(before.next())) {
            known = tell(known, site.now());
        }
        setAlarm(known);
        return known;
    }

    /** Version 1 held failures back until their shift, and forgot a shift once it was opened. */
    FarmWeather upgrade(FarmWeather old) {
        for (Failure failure : WaitingFailures.from(site, terms.calendar(), old.next())) {
            // The scheduler's upgrade gives it the same id.
            UUID fact = UUID.nameUUIDFromBytes(Json.bytes(new FarmInputs.Failed(
                    site.timeline(),
                    terms.farm(),
                    failure.time(),
                    failure.turbine(),
                    failure.task(),
                    failure.drawn())));
            site.publish(new FarmShifts.FailureHeard(site.timeline(), terms.farm(), fact, site.now(), failure), fact);
        }
        Instant last = terms.calendar().start(terms.calendar().numberAtOrAfter(old.next()) - 1);
        return old.upgraded(List.of(new FarmWeather.UnderWay(last, old.next(), "")));
    }

    private FarmWeather retire(FarmWeather known, UUID id) {
        site.publish(new FarmShifts.Closed(site.timeline(), terms.farm(), WaitingFailures.at(site, known.next())), id);
        site.show(new Feed(terms.farm(), terms.weather().farm().production().hubHeightM(), null, null, false), 0);
        return known.closed();
    }

    private FarmWeather openEarly(FarmWeather known, Instant shift) {
        if (shift.isBefore(known.next())) {
            return known;
        }
        ShiftCalendar calendar = terms.calendar();
        Instant upcoming = calendar.firstAtOrAfter(site.now());
        if (!shift.equals(known.next()) || shift.isAfter(upcoming)) {
            throw new BadInputException(
                    "The shift of " + calendar.text(shift) + " is not the next shift to start. Only that of "
                            + calendar.text(upcoming) + " can be opened early.");
        }
        return open(known);
    }

    private FarmWeather open(FarmWeather known) {
        Instant start = known.next();
        Instant end = terms.calendar().next(start);
        FarmShifts.WeatherRevised weather = weather(new LiveWeather(terms, known, site.now()), start, end);
        var shift = new Shift(weather.weather(), WaitingFailures.at(site, start), weather.forecast());
        site.publish(
                new FarmShifts.ShiftOpened(
                        site.timeline(), terms.farm(), shift, weather.basis(), site.now(), weather.hours(), true),
                start);
        var opened = new FarmWeather.UnderWay(start, end, digest(weather));
        return known.withShifts(
                end, Stream.concat(known.underWay().stream(), Stream.of(opened)).toList());
    }

    private FarmShifts.WeatherRevised weather(LiveWeather weather, Instant start, Instant end) {
        LiveWeather.Outlook outlook = weather.of(start, end);
        return new FarmShifts.WeatherRevised(
                site.timeline(),
                terms.farm(),
                outlook.weather(),
                terms.sailingPlans() ? outlook.ofKnownHours() : outlook.basis(),
                outlook.hours(),
                weather.after(terms.calendar().firstAtOrAfter(end)));
    }

    /** Tells the scheduler how the farm stands, and the weather of each shift under way if that has changed. */
    FarmWeather tell(FarmWeather known, Object identity) {
        var weather = new LiveWeather(terms, known, site.now());
        List<FarmWeather.UnderWay> underWay = new ArrayList<>();
        for (FarmWeather.UnderWay shift : known.underWay()) {
            if (shift.end().isAfter(site.now())) {
                FarmShifts.WeatherRevised revised = weather(weather, shift.start(), shift.end());
                underWay.add(new FarmWeather.UnderWay(shift.start(), shift.end(), digest(revised)));
                if (!underWay.getLast().equals(shift)) {
                    site.publish(revised, shift.start(), identity);
                }
            }
        }
        List<Reading> readings = known.allReadings();
        site.publish(
                new FarmShifts.Watched(
                        site.timeline(),
                        terms.farm(),
                        readings.isEmpty() ? null : readings.getLast(),
                        known.silent(),
                        WaitingFailures.at(site, known.next()),
                        weather.forecastAhead()),
                identity);
        return known.withShifts(known.next(), underWay);
    }

    private static String digest(FarmShifts.WeatherRevised weather) {
        return UUID.nameUUIDFromBytes(Json.bytes(weather)).toString();
    }

    void setAlarm(FarmWeather known) {
        Instant silence = known.lastHeard().plus(terms.routine().staleAfter());
        site.wakeAt(known.silent() || opening(known).isBefore(silence) ? opening(known) : silence);
    }

    private Instant opening(FarmWeather known) {
        return known.next().minus(terms.routine().notice());
    }

    private Instant oldestNeeded(FarmWeather known) {
        Instant earliest = Stream.concat(
                        Stream.of(known.next(), site.now()),
                        known.underWay().stream().map(FarmWeather.UnderWay::start))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return earliest.minus(WeatherTerms.MARGIN).minus(terms.routine().staleAfter());
    }

    private boolean isStale(FarmWeather known) {
        return !known.lastHeard().plus(terms.routine().staleAfter()).isAfter(site.now());
    }
}
