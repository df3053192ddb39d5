package dev.leeway.offshore.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.PlanRequest;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.sailing.Technician;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A farm's state while one step changes it, with the shifts that the step has looked at and what it has to give out. */
final class Logbook {
    /** Facts are taken for the present season, and for this long after a shift of an earlier one. */
    static final Duration MEMORY = Duration.ofDays(14);

    final Instant now;
    final boolean live;
    final Archive archive;
    final List<Fact.Failed> waiting;
    final List<Fact.Absent> absences;
    final Map<String, Integer> jobNumbers;
    final List<OrderChange> waitingOrders;
    final List<Technician> crew;
    final List<Fact.Away> away;
    long revision;
    Instant runningSince;
    Opening next;
    FarmState.@Nullable Asked asked;

    final List<Outputs.Booked> booked = new ArrayList<>();
    final List<Outputs.OldVisit> oldVisits = new ArrayList<>();
    final List<Outputs.Ended> ended = new ArrayList<>();
    final List<String> doubts = new ArrayList<>();
    final List<Outputs.Change> changes = new ArrayList<>();
    boolean repeat;
    Outputs.@Nullable SailingWanted sailing;

    @Nullable
    PlanRequest request;

    @Nullable
    ShiftRecord latestRecord;

    private final NavigableMap<Long, OpenShift> shifts = new TreeMap<>();
    private @Nullable Terms revised;
    private long firstChanged = Long.MAX_VALUE;

    Logbook(FarmState state, Instant now, Archive archive) {
        this.now = now;
        this.archive = archive;
        live = state.live();
        revision = state.revision();
        runningSince = state.runningSince();
        next = state.next();
        asked = state.asked();
        waiting = new ArrayList<>(state.waiting());
        absences = new ArrayList<>(state.absences());
        jobNumbers = new TreeMap<>(state.jobNumbers());
        waitingOrders = new ArrayList<>(state.waitingOrders());
        crew = new ArrayList<>(state.crew());
        away = new ArrayList<>(state.away());
        latestRecord = state.latest();
        if (latestRecord != null) {
            add(new OpenShift(latestRecord));
        }
    }

    Outputs outputs() {
        var state = new FarmState(
                live,
                revision,
                runningSince,
                next,
                latestRecord,
                List.copyOf(waiting),
                List.copyOf(absences),
                jobNumbers,
                asked,
                List.copyOf(waitingOrders),
                List.copyOf(crew),
                List.copyOf(away));
        return new Outputs(state, revised, booked, oldVisits, request, ended, doubts, changes, repeat, sailing);
    }

    Terms terms() {
        return terms(revision);
    }

    Terms terms(long number) {
        return revised != null && number == revision ? revised : archive.terms(number);
    }

    Farm farm() {
        return terms().farm();
    }

    Farm farm(OpenShift shift) {
        return terms(shift.revision).farm();
    }

    /** Whether the shift is sailed by a plan with routes, times and names. */
    boolean sails(OpenShift shift) {
        return live && terms(shift.revision).season().sailingPlans();
    }

    /** Refuses what only a farm with sailing plans takes. */
    void requireSailingPlans(String what) {
        if (!live || !terms().season().sailingPlans()) {
            throw new BadInputException(farm().name() + " makes no sailing plans, and so takes no " + what
                    + ". Switch sailing plans on in its settings.");
        }
    }

    /** At most once a step. */
    void revise(Terms terms) {
        revised = terms;
        revision++;
    }

    /** These books, carried over to a revision of the terms. */
    Watch resume(Opening opening, long under) {
        Desk desk = archive.desk(terms(under).season());
        return opening.revision() == under && !opening.endsSeason()
                ? desk.resume(opening.books())
                : desk.takeOver(terms(opening.revision()).season(), opening.books(), !opening.endsSeason());
    }

    /** A time on the farm's clock. */
    String text(Instant time) {
        return farm().calendar().text(time);
    }

    void add(OpenShift shift) {
        shifts.put(shift.serial, shift);
    }

    Optional<OpenShift> latest() {
        return Optional.ofNullable(shifts.lastEntry()).map(Map.Entry::getValue);
    }

    boolean isLatest(OpenShift shift) {
        return shift.serial == shifts.lastKey();
    }

    /** The shifts that still take facts, latest first. Each is read only when it is reached. */
    Stream<OpenShift> recent() {
        return Stream.iterate(shifts.isEmpty() ? -1 : shifts.lastKey(), serial -> serial >= 0, serial -> serial - 1)
                .map(this::shift)
                .takeWhile(shift -> isLatest(shift)
                        || shift.end().isAfter(terms().season().start())
                        || shift.end().plus(MEMORY).isAfter(now));
    }

    OpenShift shift(long serial) {
        return shifts.computeIfAbsent(serial, _ -> new OpenShift(archive.shift(serial)));
    }

    /** Has the books worked out again from this shift on. */
    void touch(OpenShift shift) {
        firstChanged = Math.min(firstChanged, shift.serial);
    }

    /** The shifts to be booked again, earliest first: those from the first that was touched, and any still under way. */
    List<OpenShift> toBook() {
        if (shifts.isEmpty()) {
            return List.of();
        }
        long first = shifts.lastKey();
        while (live && first > 0 && shift(first).start().isAfter(now)) {
            first--;
        }
        return LongStream.rangeClosed(Math.min(first, firstChanged), shifts.lastKey())
                .mapToObj(this::shift)
                .toList();
    }
}
