package dev.leeway.weather;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.Replay;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.ShiftCalendar;
import dev.leeway.offshore.desk.SeasonTerms;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Registers farms, and passes their events to the live or the replayed kind of intake. */
@Singleton
class WeatherRules implements dev.leeway.messaging.store.Rules {

    @Override
    public void take(Site site, Event event) {
        if (event.payload() instanceof FarmInputs.Registered registered) {
            register(site, registered);
            return;
        }
        FarmWeather station = site.registered(FarmWeather.class);
        if (!station.open()) {
            throw new BadInputException(site.name(), "it is retired, or its replay is over", "Register it again");
        }
        FarmWeatherTerms terms = site.terms(station.revision(), FarmWeatherTerms.class);

        site.keep(
                site.isLive()
                        ? new LiveFarm(site, terms).take(station, event)
                        : new ReplayedFarm(site, terms).take(station, event.payload()));
    }

    @Override
    public void wake(Site site) {
        FarmWeather station = site.registered(FarmWeather.class);
        site.keep(new LiveFarm(site, site.terms(station.revision(), FarmWeatherTerms.class)).followClock(station));
    }

    private void register(Site site, FarmInputs.Registered farm) {
        FarmWeather before = site.state(FarmWeather.class).orElse(null);
        Replay.requireFitting(site.timeline(), farm.replay(), before != null);
        SeasonTerms season = farm.season();
        Instant start = season.start();
        if (site.isLive()
                && (start.isAfter(site.now().plus(2, ChronoUnit.DAYS))
                        || start.isBefore(site.now().minus(366, ChronoUnit.DAYS)))) {
            throw new BadInputException(
                    "from", start + " is too far from now", "Start between a year ago and tomorrow");
        }
        if (before != null && (before.open() || start.isBefore(before.next()))) {
            // A change holds from the next shift, so that none is opened twice or left out.
            start = season.farm().calendar().firstAtOrAfter(before.next());
        }
        if (before != null) {
            ShiftCalendar old =
                    site.terms(before.revision(), FarmWeatherTerms.class).calendar();
            WaitingFailures.move(site, old, before.next(), season.farm(), start);
        }
        FarmWeather station = before == null ? FarmWeather.first(start, site.now()) : before.revised(start, site.now());
        var terms =
                new FarmWeatherTerms(farm.farm(), farm.weather(), farm.routine(), site.isLive() ? null : season.end());
        site.writeTerms(station.revision(), terms);
        if (site.isLive()) {
            site.show(
                    new Feed(
                            farm.farm(),
                            season.farm().production().hubHeightM(),
                            farm.routine().buoy(),
                            farm.routine().position()),
                    0);
        }

        site.publish(
                new FarmShifts.Opened(
                        site.timeline(), farm.farm(), season.withStart(start), farm.routine(), farm.replay()),
                station.revision());
        site.keep(station);
        if (site.isLive()) {
            var live = new LiveFarm(site, terms);
            if (before != null) {
                live.tell(station, station.revision());
            }
            // Overdue shifts wait for the timer, so that they see the readings sent with the registration.
            live.setAlarm(station);
        }
    }
}
