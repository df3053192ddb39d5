package dev.leeway.offshore.internal;

import static dev.leeway.offshore.TestFarm.START;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.desk.Costs;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A live farm under the step, with a clock and an archive in memory. By default it is {@link TestFarm#plain} with two
 * vessels: a turbine earns 100 an hour, a trip costs 740.80, and shifts are opened an hour before they start.
 */
final class TestRun implements Archive {
    static final String FIRST = "port-ctv-1";
    static final String SECOND = "port-ctv-2";
    static final double CALM = 1;
    static final double STORM = 5;

    Farm farm = TestFarm.plain();
    String fleet = "port:ctv=2";
    Policy policy = Policy.REPAIRS_FIRST;
    int seasonShifts = 730;
    List<Reading> history = List.of();
    boolean unreportedIsDone = true;
    boolean sailingPlans;
    Duration notice = Duration.ofHours(1);
    Instant now = hour(-2);

    final NavigableMap<Long, Outputs.Booked> shifts = new TreeMap<>();
    final List<Outputs.Booked> published = new ArrayList<>();
    final List<Outputs.Ended> ended = new ArrayList<>();
    final List<Outputs.SailingWanted> wanted = new ArrayList<>();
    private final Map<Long, Terms> terms = new HashMap<>();
    private final Map<SeasonTerms, Desk> desks = new HashMap<>();
    private @Nullable FarmState state;
    private @Nullable Outputs last;
    private long facts;

    static Instant hour(double afterStart) {
        return Hours.after(START, afterStart);
    }

    /** With the same past, and a future of its own. */
    TestRun copy() {
        var copy = new TestRun();
        copy.farm = farm;
        copy.now = now;
        copy.sailingPlans = sailingPlans;
        copy.shifts.putAll(shifts);
        copy.terms.putAll(terms);
        copy.desks.putAll(desks);
        copy.state = state;
        copy.facts = facts;
        return copy;
    }

    /** Registers the farm as the fields have it, or changes it from the next shift. Returns the doubts. */
    List<String> register() {
        return register(state == null ? START : position().nextShift());
    }

    List<String> register(Instant next) {
        var season = SeasonTerms.of(farm, Fleet.parse(fleet, farm), policy, next, seasonShifts, history, 92);
        var asked = new Terms(season.withSailingPlans(sailingPlans), notice, unreportedIsDone);
        if (state != null) {
            return apply(new Input.TermsChanged(asked)).doubts();
        }
        terms.put(0L, asked);
        state = FarmState.first(desk(asked.season()), true, now);
        return List.of();
    }

    void tasks(Task... tasks) {
        farm = TestFarm.of(ZoneOffset.UTC, false, List.of(), List.of(tasks)).withOverlap(farm.overlap());
    }

    Outputs apply(Input input) {
        Outputs outputs = FarmStep.apply(state(), now, input, this);
        state = outputs.state();
        if (outputs.terms() != null) {
            terms.put(state.revision(), outputs.terms());
        }
        outputs.shifts().forEach(booked -> shifts.put(booked.shift().serial(), booked));
        outputs.shifts().stream().filter(Outputs.Booked::news).forEach(published::add);
        ended.addAll(outputs.ended());
        Optional.ofNullable(outputs.sailing()).ifPresent(wanted::add);
        last = outputs;
        return outputs;
    }

    void at(double hour) {
        now = hour(hour);
        apply(new Input.Deadline());
    }

    /** Opens the next shift, after failures at its time of opening. Each is written as its turbine and task. */
    Dispatch shift(double waveM, String... failing) {
        if (state == null) {
            register();
        }
        Instant start = position().nextShift();
        now = Hours.later(now, start.minus(notice));
        Stream.of(failing).forEach(each -> fail(now, each));
        apply(new Input.ShiftOpened(conditions(start, 10, _ -> waveM), List.of(), now));
        return dispatch();
    }

    /** Revises the latest shift's waves, by the hour from its start. Null is unknown. */
    void waves(IntFunction<@Nullable Double> waveM) {
        apply(new Input.WeatherRevised(conditions(dispatch().start(), 10, waveM)));
    }

    Conditions conditions(Instant start, double windMs, IntFunction<@Nullable Double> waveM) {
        List<Reading> hours = IntStream.range(0, sailingPlans ? 204 : 36)
                .mapToObj(hour -> new Reading(Hours.after(start, hour), windMs, waveM.apply(hour)))
                .toList();
        ShiftWeather weather = new WeatherTerms(farm, Collections.nCopies(12, 0.0))
                .between(start, farm.calendar().next(start), hours);
        return new Conditions(
                weather, weather.gap() ? Conditions.Basis.STALE : Conditions.Basis.FORECAST, hours, List.of());
    }

    Fact.Stamp stamp() {
        return new Fact.Stamp(new UUID(1, ++facts), "planner", now.plusNanos(facts));
    }

    UUID report(Fact fact) {
        apply(new Input.Reported(fact));
        return fact.stamp().id();
    }

    UUID fail(Instant time, String turbineAndTask) {
        int gap = turbineAndTask.indexOf(' ');
        return report(new Fact.Failed(
                stamp(),
                new Failure(time, turbineAndTask.substring(0, gap), turbineAndTask.substring(gap + 1), false)));
    }

    UUID visit(double shiftHour, String job, boolean done) {
        return report(new Fact.Visited(stamp(), hour(shiftHour), job, done));
    }

    UUID absent(String name, @Nullable Integer technicians, double from, double until) {
        return report(new Fact.Absent(stamp(), name, technicians, hour(from), hour(until)));
    }

    /** Each change is "hold V", "release V", "skip J", "add J V" or "overtime". Without any it accepts. */
    UUID review(String... changes) {
        return report(reviewOf(stamp(), changes));
    }

    Fact.Reviewed reviewOf(Fact.Stamp stamp, String... changes) {
        Function<String, List<String>> of = verb -> Stream.of(changes)
                .filter(each -> each.startsWith(verb + " "))
                .map(each -> each.substring(verb.length() + 1))
                .toList();
        List<Assignment> add = of.apply("add").stream()
                .map(each ->
                        new Assignment(each.substring(each.indexOf(' ') + 1), each.substring(0, each.indexOf(' '))))
                .toList();
        return new Fact.Reviewed(
                stamp,
                dispatch().start(),
                of.apply("hold"),
                of.apply("release"),
                of.apply("skip"),
                add,
                List.of(changes).contains("overtime"),
                null,
                "why");
    }

    void withdraw(UUID fact) {
        apply(new Input.Withdrawn(fact));
    }

    FarmState state() {
        return Objects.requireNonNull(state);
    }

    Outputs last() {
        return Objects.requireNonNull(last);
    }

    FarmPosition position() {
        return FarmPosition.of(state(), this);
    }

    ShiftRecord latest() {
        return Objects.requireNonNull(state().latest());
    }

    Dispatch dispatch() {
        return latest().decision().dispatch();
    }

    /** The latest dispatch's visits, each as its vessel and job. */
    List<String> visits() {
        return Assignment.of(dispatch()).stream()
                .map(each -> each.vessel() + " " + each.job())
                .toList();
    }

    List<Dispatch.Cause> idle() {
        return dispatch().idle().stream().map(Dispatch.Idle::cause).toList();
    }

    DeskState books() {
        return position().books();
    }

    OpenJobs jobs() {
        return new OpenJobs(terms(state().revision()).season(), books());
    }

    double hoursLeft(String job) {
        return jobs().hoursLeft(jobs().find(job).orElseThrow());
    }

    Costs costs() {
        return books().result().costs();
    }

    @Override
    public Terms terms(long revision) {
        return Objects.requireNonNull(terms.get(revision));
    }

    @Override
    public Desk desk(SeasonTerms season) {
        return desks.computeIfAbsent(season, Desk::new);
    }

    @Override
    public ShiftRecord shift(long serial) {
        return Objects.requireNonNull(shifts.get(serial)).shift();
    }

    @Override
    public Optional<OldShift> oldShift(Instant start) {
        return Optional.empty();
    }
}
