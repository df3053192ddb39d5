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
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Registers farms, and passes their events to the live or the replayed kind of intake. */
@Singleton
class WeatherRules implements dev.leeway.messaging.store.Rules {

    @Override
    public void take(Site site, Event event) {
        upgradeState(site);
        if (event.payload() instanceof FarmInputs.Registered registered) {
            register(site, registered);
            return;
        }
        FarmWeather known = site.registered(FarmWeather.class);
        if (!known.open()) {
            throw new BadInputException(site.name(), "it is retired, or its replay is over", "Register it again");
        }
        site.keep(
                site.isLive()
                        ? new LiveFarm(site, terms(site, known)).take(known, event)
                        : new ReplayedFarm(site, terms(site, known)).take(known, event.payload()));
    }

    @Override
    public void wake(Site site) {
        upgradeState(site);
        FarmWeather known = site.registered(FarmWeather.class);
        site.keep(new LiveFarm(site, terms(site, known)).followClock(known));
    }

    private static void upgradeState(Site site) {
        site.state(FarmWeather.class)
                .filter(known -> known.version() < FarmWeather.VERSION)
                .ifPresent(old -> site.keep(
                        site.isLive() ? new LiveFarm(site, terms(site, old)).upgrade(old) : old.upgraded(List.of())));
    }

    private static FarmWeatherTerms terms(Site site, FarmWeather known) {
        return site.terms(known.revision(), FarmWeatherTerms.class);
    }

    private void register(Site site, FarmInputs.Registered farm) {
        FarmWeather before = site.state(FarmWeather.class).orElse(null);
        Replay.requireFitting(site.timeline(), farm.replay(), before != null);
        if (farm.replaces() != null && (before == null || before.revision() != farm.replaces())) {
            throw new BadInputException(farm.farm()
                    + " has been changed by someone else meanwhile. Look at it again, and then repeat your change.");
        }
        SeasonTerms season = farm.season();
        Instant start = season.start();
        if (site.isLive()
                && (start.isAfter(site.now().plus(2, ChronoUnit.DAYS))
                        || start.isBefore(site.now().minus(366, ChronoUnit.DAYS)))) {
            throw new BadInputException("The season's start, "
                    + LocalDate.ofInstant(start, season.farm().timeZone())
                    + ", is too far from now. Start between a year ago and tomorrow.");
        }
        if (before != null && (before.open() || start.isBefore(before.next()))) {
            start = nextShift(site, before, season.farm().calendar());
        }
        if (before != null) {
            WaitingFailures.move(site, terms(site, before).weather().farm(), before.next(), season.farm(), start);
        }
        FarmWeather known = before == null ? FarmWeather.first(start, site.now()) : before.revised(start, site.now());
        var terms = new FarmWeatherTerms(
                farm.farm(),
                farm.weather(),
                farm.routine(),
                site.isLive() ? null : season.end(),
                season.sailingPlans());
        site.writeTerms(known.revision(), terms);
        site.publish(
                new FarmShifts.Opened(
                        site.timeline(),
                        farm.farm(),
                        site.isLive() ? live(site, season, start, before == null) : season,
                        farm.routine(),
                        farm.replay(),
                        known.revision()),
                known.revision());
        if (site.isLive()) {
            FarmInputs.Routine routine = farm.routine();
            site.show(
                    new Feed(
                            farm.farm(),
                            season.farm().production().hubHeightM(),
                            routine.buoy(),
                            routine.position(),
                            season.sailingPlans()),
                    0);
            var live = new LiveFarm(site, terms);
            known = before == null ? known : live.tell(known, known.revision());
            // Overdue shifts wait for the timer, so that they see the readings sent with the registration.
            live.setAlarm(known);
        }
        site.keep(known);
    }

    /** A live farm's failures are reported and never drawn. It takes a backlog only when it is first registered. */
    private static SeasonTerms live(Site site, SeasonTerms season, Instant start, boolean first) {
        if (!first && !season.backlog().isEmpty()) {
            site.warn("The backlog was not used, as the farm has its own by now. Report each open failure instead.");
        }
        return season.withStart(start)
                .withBacklog(first ? season.backlog() : List.of())
                .withWearSeed(null);
    }

    /**
     * After a change no shift is opened twice or left out. If shifts move on the clock, the next is the one that starts
     * nearest to when it would have, so that moving them an hour earlier does not leave eleven hours without a plan.
     */
    private static Instant nextShift(Site site, FarmWeather before, ShiftCalendar calendar) {
        Instant due = before.next();
        long number = calendar.numberAtOrAfter(due);
        Instant later = calendar.start(number);
        Instant earlier = calendar.start(number - 1);
        boolean nearer = Duration.between(earlier, due).compareTo(Duration.between(due, later)) < 0;
        boolean free =
                before.underWay().stream().allMatch(shift -> shift.start().isBefore(earlier));
        Instant start = nearer && free ? earlier : later;
        if (!start.equals(due) && before.open()) {
            site.warn("The next shift starts at " + calendar.text(start) + " instead of " + calendar.text(due) + "."
                    + (before.underWay().isEmpty() ? "" : " The plan that has been made keeps its times."));
        }
        return start;
    }
}
