package dev.leeway.offshore.desk;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.engine.Climate;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.engine.Timetable;
import dev.leeway.offshore.weather.ShiftWeather;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The dispatch desk of one farm for one season. It never changes, and any thread may use it. */
public final class Desk {
    final SeasonTerms terms;
    final Outlook outlook;
    final Roster roster;

    public Desk(SeasonTerms terms) {
        this.terms = terms;
        Farm farm = terms.farm();
        var rules = new Rules(farm, terms.fleet(), terms.sailingPlans());
        outlook = new Outlook(
                rules, new Timetable(farm, terms.start(), terms.shifts()), new Climate(farm, terms.history()));
        roster = new Roster(rules);
    }

    /** The vessels' names, as in a dispatch. */
    public List<String> vessels() {
        return roster.vessels;
    }

    /** Its tables. They are no part of the public API. */
    public Outlook outlook() {
        return outlook;
    }

    /** Before the first shift. */
    public Watch start() {
        return start(terms.wearSeed());
    }

    private Watch start(@Nullable Long wearSeed) {
        var season = new Season(outlook, terms.policy());
        season.books.begin();
        for (Failure failure : Failure.inOrder(terms.backlog())) {
            double hour = Math.min(0, season.timetable.hourOf(failure.time()));
            season.books.fail(hour, roster.turbine(failure.turbine()), roster.task(failure.task()), false);
        }
        // They are an earlier season's failures.
        season.books.ledger[Ledger.FAILURE_COUNT] = 0;
        season.books.wear.drawFrom(wearSeed, 0);
        return new Watch(this, season, Plan.fallback(terms.farm()), Drift.none(terms.farm()), Map.of(), null);
    }

    /** Goes on exactly as the watch that gave this state would have. */
    public Watch resume(DeskState state) {
        var season = new Season(outlook, terms.policy());
        roster.load(state, season);
        Carried carried = Objects.requireNonNullElse(state.carried(), Carried.NOTHING);
        return new Watch(this, season, state.plan(), state.drift(), carried.earlier(), state);
    }

    /** Goes on from a state under earlier terms: in the same season if its shifts are the same, or else in a new one. */
    public Watch takeOver(SeasonTerms before, DeskState state) {
        return takeOver(
                before,
                state,
                before.start().equals(terms.start())
                        && before.shifts() == terms.shifts()
                        && before.farm().calendar().equals(terms.farm().calendar()));
    }

    /** The same, where the caller knows whether the season goes on. It can if its shifts have only moved on the clock. */
    public Watch takeOver(SeasonTerms before, DeskState state, boolean sameSeason) {
        return new Handover(before, state, this, sameSeason).takeOver();
    }

    /**
     * Runs the whole season. This is the fast path of the step that replays and live farms take, for a season in which
     * nothing is reported and every dispatch is carried out; {@code FastPathTest} holds it to that step.
     *
     * @param failures in any order; those outside the season are left out
     * @param forecast the forecast at the start of the shift with this index
     * @param optimiser answers each request for a plan
     * @param log hears each dispatch, or is null to save the work of writing them
     */
    public SeasonResult run(
            List<ShiftWeather> weather,
            List<Failure> failures,
            IntFunction<List<ShiftWeather>> forecast,
            Function<PlanRequest, Plan> optimiser,
            @Nullable Consumer<Dispatch> log) {
        return run(weather, failures, terms.wearSeed(), forecast, optimiser, log);
    }

    /** The same with another {@link SeasonTerms#wearSeed}, so that one desk serves many runs. */
    public SeasonResult run(
            List<ShiftWeather> weather,
            List<Failure> failures,
            @Nullable Long wearSeed,
            IntFunction<List<ShiftWeather>> forecast,
            Function<PlanRequest, Plan> optimiser,
            @Nullable Consumer<Dispatch> log) {
        List<Failure> byTime =
                failures.stream().sorted(Comparator.comparing(Failure::time)).toList();
        Watch watch = start(wearSeed);
        int next = 0;
        for (int t = 0; t < terms.shifts(); t++) {
            int from = next;
            while (next < byTime.size()
                    && !byTime.get(next).time().isAfter(weather.get(t).start())) {
                next++;
            }
            var shift = new Shift(weather.get(t), byTime.subList(from, next), forecast.apply(t));
            watch.observe(shift).map(optimiser).ifPresent(watch::adopt);
            if (log == null) {
                watch.work(shift, Absences.NONE);
            } else {
                log.accept(watch.decide(shift));
            }
        }
        return watch.close(byTime.subList(next, byTime.size()));
    }
}
