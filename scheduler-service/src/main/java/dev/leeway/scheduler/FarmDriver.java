package dev.leeway.scheduler;

import dev.leeway.core.Decimals;
import dev.leeway.events.Alert;
import dev.leeway.events.Book;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.PaceSet;
import dev.leeway.events.PlanRefused;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.fleet.internal.SailingEvents;
import dev.leeway.events.views.Standing;
import dev.leeway.messaging.store.Site;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.internal.FarmState;
import dev.leeway.offshore.internal.Input;
import dev.leeway.offshore.internal.ShiftRecord;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Passes a farm's events to its step, and opens its shifts in turn. */
record FarmDriver(Site site, RunningFarm farm) implements Driver {

    /** Null for an event that comes after its replay has ended. Without an event the site has only woken. */
    static @Nullable Driver after(Site site, @Nullable Event event, Desks desks, DecisionMetrics metrics) {
        var archive = new FarmArchive(site, desks);
        Optional<StoredFarm> stored = site.state(
                StoredFarm.class,
                json -> json.has("version")
                        ? Json.read(json, StoredFarm.class)
                        : Json.read(json, FarmV1.class).upgrade(site, archive));
        if (event != null && event.payload() instanceof FarmShifts.Opened opened && stored.isEmpty()) {
            return new FarmDriver(site, new RunningFarm(first(site, opened, desks), archive, metrics));
        }
        var driver = new FarmDriver(site, new RunningFarm(site.registered(StoredFarm.class), archive, metrics));
        if (!site.isLive() && !driver.lifecycle().isRunning()) {
            return null;
        }
        if (event != null) {
            driver.apply(event);
        }
        return driver;
    }

    private static StoredFarm first(Site site, FarmShifts.Opened opened, Desks desks) {
        site.writeTerms(0, opened);
        if (site.isLive()) {
            Records.change(
                    site,
                    "terms",
                    FarmFacts.author(site),
                    "Farm registered",
                    null,
                    opened.season().farm().turbines().size() + " turbines",
                    "");
        }
        FarmState state = FarmState.first(desks.of(opened.season()), site.isLive(), site.now());
        if (site.isLive()) {
            new FarmWork(opened.season(), state.next().books(), site.now())
                    .windowsAlreadyOpen()
                    .forEach(site::warn);
        }
        return new StoredFarm(StoredFarm.VERSION, Lifecycle.Stored.of(opened.replay()), state, null, null, false);
    }

    private void apply(Event event) {
        switch (event.payload()) {
            case FarmShifts.Opened opened -> change(opened);
            case FarmShifts.ShiftOpened opened -> queue(opened);
            case FarmShifts.WeatherRevised revised -> revise(revised);
            case FarmShifts.Watched watched -> watch(watched);
            case FarmShifts.Closed closed -> close(closed);
            case FarmDecisions.Planned planned -> {
                if (planned.revision() == farm.state().revision()) {
                    lifecycle().planCame();
                    farm.apply(new Input.PlanMade(planned.revision(), planned.plan()));
                }
            }
            case SailingEvents.Planned planned -> adopt(planned);
            case PlanRefused refused -> hear(refused, farm.state().revision());
            case PaceSet pace -> lifecycle().pace(pace);
            default -> new FarmFacts(site, farm).take(event);
        }
    }

    /** An answer to a request that has been replaced says nothing of the present plan. */
    private void adopt(SailingEvents.Planned planned) {
        ShiftRecord latest = farm.state().latest();
        ShiftRecord.Optimising request = latest == null ? null : latest.optimising();
        if (request == null || !request.asked().equals(planned.fingerprint())) {
            return;
        }
        farm.apply(new Input.SailingPlanned(planned.shift(), planned.fingerprint(), planned.plan()));
        if (planned.failure() == null) {
            lifecycle().clear(Alert.Cause.SAILING_PLAN_FAILED);
        } else {
            lifecycle()
                    .raise(
                            Alert.Cause.SAILING_PLAN_FAILED,
                            "The optimiser could make no sailing plan, so the quick draft stands. "
                                    + planned.failure());
        }
    }

    private void change(FarmShifts.Opened opened) {
        FarmInputs.Routine before = farm.registration().routine();
        farm.register(opened);
        if (!feeds(before).equals(feeds(opened.routine()))) {
            record("Weather feeds changed", feeds(before), feeds(opened.routine()));
        }
        if (!lifecycle().isRunning()) {
            lifecycle().reopen();
            record("Farm brought back from retirement", null, null);
        }
    }

    private static String feeds(FarmInputs.Routine routine) {
        FarmInputs.Buoy buoy = routine.buoy();
        FarmInputs.Position position = routine.position();
        return "Readings are stale after " + routine.staleAfter().toMinutes() + " minutes; "
                + (buoy == null ? "no buoy" : "buoy " + buoy.station())
                + (buoy == null || buoy.windHeightM() == null
                        ? ""
                        : ", wind at " + Decimals.plain(buoy.windHeightM()) + " m")
                + (position == null
                        ? "; no forecasts fetched"
                        : "; forecasts for " + position.latitude() + ", " + position.longitude());
    }

    private void queue(FarmShifts.ShiftOpened opened) {
        site.write(Book.SHIFTS, opened.shift().weather().start().getEpochSecond(), opened);
    }

    private Optional<FarmShifts.ShiftOpened> queued(Instant start) {
        return site.read(Book.SHIFTS, start.getEpochSecond(), FarmShifts.ShiftOpened.class);
    }

    /** A shift may still be waiting for its turn. */
    private void revise(FarmShifts.WeatherRevised revised) {
        Instant start = revised.weather().start();
        ShiftRecord latest = farm.state().latest();
        if (latest != null && !start.isAfter(latest.newest().weather().start())) {
            farm.apply(new Input.WeatherRevised(
                    FarmEvents.conditions(revised.weather(), revised.basis(), revised.hours(), revised.forecast())));
            return;
        }
        queued(start)
                .ifPresent(old -> queue(new FarmShifts.ShiftOpened(
                        old.timeline(),
                        old.farm(),
                        new Shift(revised.weather(), old.shift().failures(), revised.forecast()),
                        revised.basis(),
                        old.openedAt(),
                        revised.hours(),
                        old.failuresHeard())));
    }

    private void watch(FarmShifts.Watched watched) {
        farm.watched = watched;
        if (watched.silent()) {
            lifecycle()
                    .raise(
                            Alert.Cause.SILENT_FEED,
                            "The weather feed is silent. Without a fresh reading or forecast nobody is sent out.");
        } else {
            lifecycle().clear(Alert.Cause.SILENT_FEED);
        }
    }

    private void close(FarmShifts.Closed closed) {
        if (site.isLive()) {
            farm.apply(new Input.Retired());
            lifecycle().end(Standing.Phase.RETIRED, null);
            record("Farm retired", null, null);
        } else {
            site.write(Book.ENDING, 0, closed);
        }
    }

    private void record(String summary, @Nullable String before, @Nullable String after) {
        Records.change(site, "terms", FarmFacts.author(site), summary, before, after, "");
    }

    @Override
    public Lifecycle lifecycle() {
        return farm.lifecycle;
    }

    @Override
    public void save() {
        farm.save();
    }

    @Override
    public void fail(String reason) {
        SeasonResult result = farm.state().next().books().result();
        farm.finalResult = result;
        lifecycle().end(Standing.Phase.FAILED, reason);
        site.publish(
                new FarmDecisions.SeasonEnded(
                        site.timeline(), farm.registration().farm(), result, reason),
                farm.state().revision());
    }

    @Override
    public boolean step() {
        if (site.isLive()) {
            followDeadline();
        } else if (lifecycle().awaitsPlan()) {
            return false;
        } else if (farm.state().next().books().shift()
                == farm.registration().season().shifts()) {
            site.read(Book.ENDING, 0, FarmShifts.Closed.class).ifPresent(closed -> {
                farm.finalResult = farm.apply(new Input.SeasonOver(closed.lastFailures()))
                        .ended()
                        .getFirst()
                        .result();
                lifecycle().end(Standing.Phase.FINISHED, null);
            });
            return false;
        }
        FarmShifts.ShiftOpened opened = queued(farm.nextShift()).orElse(null);
        if (opened == null || !lifecycle().takeTurn()) {
            return false;
        }
        Shift shift = opened.shift();
        List<Failure> failures = farm.observed || opened.failuresHeard() ? List.of() : shift.failures();
        if (site.isLive()) {
            failures.forEach(new FarmFacts(site, farm)::takeWithShift);
        }
        farm.observed = false;
        farm.apply(new Input.ShiftOpened(
                FarmEvents.conditions(shift.weather(), opened.basis(), opened.hours(), shift.forecast()),
                site.isLive() ? List.of() : failures,
                opened.openedAt()));
        return true;
    }

    private void followDeadline() {
        Instant deadline = farm.state().deadline();
        if (deadline != null && deadline.isAfter(site.now())) {
            site.wakeAt(deadline);
        } else if (deadline != null) {
            farm.apply(new Input.Deadline());
        }
    }
}
