package dev.leeway.scheduler;

import dev.leeway.events.Alert;
import dev.leeway.events.Book;
import dev.leeway.events.Event;
import dev.leeway.events.Names;
import dev.leeway.events.PaceSet;
import dev.leeway.events.PlanRefused;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.views.Standing;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.weather.ShiftWeather;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a farm through its shifts, by the same steps as {@code Desk.run}. */
record FarmDriver(Site site, FarmDesk desk, MeterRegistry metrics) implements Driver {

    /** Null for an event that comes after its replay has ended. Without an event the site has only woken. */
    static @Nullable Driver after(Site site, @Nullable Event event, Desks desks, MeterRegistry metrics) {
        if (event != null
                && event.payload() instanceof FarmShifts.Opened opened
                && site.state(FarmState.class).isEmpty()) {
            return new FarmDriver(site, FarmDesk.open(site, opened, desks), metrics);
        }
        var driver = new FarmDriver(site, new FarmDesk(site, site.registered(FarmState.class), desks), metrics);
        if (!site.isLive() && !driver.desk.lifecycle.isRunning()) {
            return null;
        }
        if (event != null) {
            driver.apply(event);
        }
        return driver;
    }

    private void apply(Event event) {
        Lifecycle lifecycle = desk.lifecycle;
        switch (event.payload()) {
            case FarmShifts.Opened opened -> change(opened);
            case FarmShifts.ShiftOpened opened ->
                site.write(Book.SHIFTS, opened.shift().weather().start().getEpochSecond(), opened);
            case FarmShifts.Watched watched -> watch(watched);
            case FarmShifts.Closed closed -> {
                if (site.isLive()) {
                    lifecycle.end(Standing.Phase.RETIRED, null);
                } else {
                    site.write(Book.ENDING, 0, closed);
                }
            }
            case FarmDecisions.Planned planned -> adopt(planned);
            case PlanRefused refused -> hear(refused, desk.revision);
            case PaceSet pace -> lifecycle.pace(pace);
            default -> new FarmReporting(site, desk).take(event);
        }
    }

    /** The season goes on unless its shifts move or the farm has been away. */
    private void change(FarmShifts.Opened opened) {
        SeasonTerms old = desk.terms.season();
        SeasonTerms asked = opened.season();
        boolean sameShifts = old.farm().calendar().equals(asked.farm().calendar());
        boolean goesOn = sameShifts && asked.start().equals(desk.nextShift());
        // A history is tabled by shift and vessel type.
        boolean keepsHistory =
                asked.history().days().length == 0 && sameShifts && types(old).equals(types(asked));
        var terms = new SeasonTerms(
                asked.farm(),
                asked.fleet(),
                asked.policy(),
                (goesOn ? old : asked).start(),
                (goesOn ? old : asked).shifts(),
                (keepsHistory ? old : asked).history(),
                asked.replanDays());
        if (!goesOn || !old.farm().turbines().equals(asked.farm().turbines())) {
            // The latest dispatch's jobs are about to be numbered anew.
            new VisitReporting(site, desk).settleUnreported();
        }
        if (goesOn) {
            desk.revise(terms, opened.routine());
        } else {
            desk.beginSeason(terms, opened.routine());
        }
        if (!desk.lifecycle.isRunning()) {
            desk.runningSince = site.now();
            desk.lifecycle.reopen();
        }
    }

    private static List<String> types(SeasonTerms terms) {
        return terms.farm().vessels().stream().map(VesselType::id).toList();
    }

    private void watch(FarmShifts.Watched watched) {
        desk.watched = watched;
        if (watched.silent()) {
            desk.lifecycle.raise(
                    Alert.Cause.SILENT_FEED,
                    "The weather feed is silent. Without a fresh reading or forecast nobody is sent out.");
        } else {
            desk.lifecycle.clear(Alert.Cause.SILENT_FEED);
        }
    }

    private void adopt(FarmDecisions.Planned planned) {
        if (planned.revision() == desk.revision) {
            desk.adopt(planned.plan());
            desk.lifecycle.planCame();
        }
    }

    @Override
    public Lifecycle lifecycle() {
        return desk.lifecycle;
    }

    @Override
    public void save() {
        desk.save();
    }

    @Override
    public void fail(String reason) {
        finish(desk.watch.result(), reason);
    }

    @Override
    public boolean step() {
        if (desk.watch.isOver() && !site.isLive()) {
            site.read(Book.ENDING, 0, FarmShifts.Closed.class)
                    .ifPresent(closed -> finish(desk.watch.close(closed.lastFailures()), null));
            return false;
        }
        Instant start = desk.nextShift();
        FarmShifts.ShiftOpened opened = site.read(Book.SHIFTS, start.getEpochSecond(), FarmShifts.ShiftOpened.class)
                .orElse(null);
        if (opened == null) {
            return false;
        }
        if (!desk.observed) {
            observe(opened.shift());
        }
        if (desk.lifecycle.awaitsPlan() || !desk.lifecycle.takeTurn()) {
            return false;
        }
        Dispatch dispatch = decide(opened.shift());
        var dispatched = new FarmDecisions.Dispatched(
                site.timeline(),
                opened.farm(),
                dispatch,
                opened.shift().weather(),
                opened.basis(),
                opened.openedAt(),
                null);
        desk.book(dispatched, Map.of());
        desk.observed = false;
        desk.unavailable.removeIf(report -> !report.until().isAfter(start));
        site.publish(dispatched, start);
        if (site.isLive()) {
            metrics.timer("leeway.decision.latency", "kind", Names.FARMS)
                    .record(Duration.between(opened.openedAt(), Instant.now()));
            if (dispatch.plan()
                            .equals(dev.leeway.offshore.desk.Plan.fallback(desk.farm())
                                    .id())
                    && desk.terms.season().policy().wantsPlans()) {
                metrics.counter("leeway.decision.fallbacks", "kind", Names.FARMS)
                        .increment();
            }
        }
        return true;
    }

    private Dispatch decide(Shift shift) {
        ShiftWeather weather = shift.weather();
        Instant halfway = weather.start()
                .plus(Duration.between(weather.start(), weather.end()).dividedBy(2));
        boolean missed =
                site.isLive() && site.now().isAfter(halfway) && !weather.start().isBefore(desk.runningSince);
        desk.undo = site.isLive() && !missed ? desk.watch.state() : null;
        if (!missed) {
            return desk.watch.decide(shift, desk.absences(weather, List.of()));
        }
        // After an outage, trips that nobody was told of would be booked as done, and their turbines forgotten.
        Dispatch idle =
                desk.watch.decide(shift, desk.absences(weather, desk.desk().vessels()));
        return idle.with(
                List.of(),
                idle.idle().stream()
                        .map(each -> new Dispatch.Idle(
                                each.base(),
                                each.vesselType(),
                                each.vessel(),
                                Dispatch.Cause.MISSED,
                                "The shift was half over before it could be decided"))
                        .toList());
    }

    private void observe(Shift shift) {
        Instant start = shift.weather().start();
        if (site.isLive()) {
            new VisitReporting(site, desk).settleUnreported();
        }
        if (desk.watch.isOver()) {
            desk.beginSeason(desk.terms.season().withStart(start), desk.terms.routine());
        }
        // A live turbine that stopped before the season began is still stopped.
        Instant seasonStart = desk.terms.season().start();
        List<Failure> failures = shift.failures().stream()
                .map(failure -> site.isLive() && failure.time().isBefore(seasonStart)
                        ? new Failure(seasonStart, failure.turbine(), failure.task(), failure.drawn())
                        : failure)
                .toList();
        desk.watch
                .observe(new Shift(shift.weather(), failures, shift.forecast()))
                .ifPresent(request -> {
                    site.publish(
                            new FarmDecisions.PlanWanted(site.timeline(), desk.terms.farm(), desk.revision, request),
                            start);
                    desk.lifecycle.planAsked();
                });
        desk.observed = true;
    }

    private void finish(SeasonResult result, @Nullable String failure) {
        desk.finalResult = result;
        desk.lifecycle.end(failure == null ? Standing.Phase.FINISHED : Standing.Phase.FAILED, failure);
        site.publish(new FarmDecisions.SeasonEnded(site.timeline(), desk.terms.farm(), result, failure), desk.revision);
    }
}
