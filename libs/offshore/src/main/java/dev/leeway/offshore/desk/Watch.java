package dev.leeway.offshore.desk;

import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.engine.Books;
import dev.leeway.offshore.engine.JobQueue;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Season;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A season in progress, for one thread. In each shift: {@link #observe}, {@link #adopt} any plan, {@link #decide}. Its
 * {@link #state} can be stored between any two calls.
 */
public final class Watch {
    private final Desk desk;
    private final Season season;
    private final Books books;
    private final Corrections corrections;
    private final FixedWork fixed;
    private final JobOrders orders;
    private final Map<String, Carried.Earlier> earlier;
    private Plan plan;
    private Drift drift;

    /** {@code loaded} is the state that the season has been given, if any. */
    Watch(
            Desk desk,
            Season season,
            Plan plan,
            Drift drift,
            Map<String, Carried.Earlier> earlier,
            @Nullable DeskState loaded) {
        this.desk = desk;
        this.season = season;
        this.books = season.books;
        this.orders = new JobOrders(desk.roster, season, loaded);
        this.corrections = new Corrections(desk.roster, season, orders);
        this.fixed = new FixedWork(desk.roster, season, orders);
        this.earlier = earlier;
        this.plan = plan;
        this.drift = drift;
        season.tune(plan.tuning(), plan.failureRates());
    }

    public DeskState state() {
        return desk.roster.save(season, plan, drift, earlier, orders);
    }

    /** Its jobs' work orders. They are no part of the public API. */
    public JobOrders orders() {
        return orders;
    }

    public boolean isOver() {
        return books.shift == season.timetable.shifts;
    }

    /** Opens the shift's failures, and asks for a plan if one is due. Failures from before the season are left out: see {@link SeasonTerms#backlog}. */
    public Optional<PlanRequest> observe(Shift shift) {
        expect(shift);
        open(shift.failures());
        books.wearUntil(books.now());
        return drift.trigger(desk.terms, books.shift, books.openRepairs()).map(trigger -> {
            drift = Drift.since(books.shift, books.openRepairs(), drift.estimate(desk.terms.farm(), books.shift));
            return new PlanRequest(desk.terms, state(), drift.failureRates(), trigger);
        });
    }

    /** Follows this plan from the next decision on, unless a newer one is already in force. */
    public void adopt(Plan newer) {
        if (newer.fromShift() >= plan.fromShift()) {
            plan = newer;
            season.tune(plan.tuning(), plan.failureRates());
        }
    }

    public Dispatch decide(Shift shift) {
        return decide(shift, Absences.NONE);
    }

    /** Decides the shift that was just observed, and books it as done. */
    public Dispatch decide(Shift shift, Absences absences) {
        work(shift, absences);
        return new DispatchWriter(desk, season, shift.weather(), orders).write(plan.id());
    }

    /**
     * Books the shift that was just observed by a dispatch that is given. Every trip is charged. A visit counts if it
     * was {@code made} and its job is open.
     */
    public void book(Dispatch dispatch, Predicate<Dispatch.Visit> made, ShiftWeather weather) {
        corrections.book(dispatch, made, weather);
    }

    /** Lets the shift that was just observed pass without work until this time. Call it at most once a shift. */
    public void waitUntil(Instant time, ShiftWeather weather) {
        books.waitFor(season.timetable.hourOf(time) - books.now(), season.sea.set(weather));
    }

    /** The visit that a job needs next, if it is open. */
    public Optional<Dispatch.Visit> nextVisit(String job) {
        return corrections.nextVisit(job);
    }

    /** Forgets a job, so that the next decision leaves it out. */
    public void setAside(String job) {
        fixed.setAside(job);
    }

    /**
     * Has the next decision work round a vessel whose visits are settled, and which is to be among its absences. It is
     * still on site for its daughter craft, with so many technicians fewer.
     */
    public void keep(String vessel, int technicians, List<Dispatch.Visit> visits) {
        fixed.keep(vessel, technicians, visits);
    }

    /** Keeps a chartered vessel on for the next decision if it is due to leave, and says whether it was. */
    public boolean extend(String vessel) {
        return fixed.extend(vessel);
    }

    void work(Shift shift, Absences absences) {
        expect(shift);
        Rules rules = season.rules;
        for (int v = 0; v < rules.vessels; v++) {
            season.away[v] = absences.vessels().contains(desk.roster.vessels.get(v));
        }
        for (int b = 0; b < season.technicians.length; b++) {
            int missing = absences.technicians()
                    .getOrDefault(rules.farm.bases().get(b).id(), 0);
            season.technicians[b] = rules.baseTechnicians[b] - Math.clamp(missing, 0, rules.baseTechnicians[b]);
        }

        season.foresee(shift.forecast());
        season.sea.set(shift.weather());
        season.work();
    }

    /**
     * Takes back a visit that was dispatched but not done: its job needs it again, and its parts are not charged. A
     * repair that it would have finished counts as open throughout the last shift, and dates from that shift's start,
     * as a finished job's time of failure is not kept. Give each visit once.
     */
    public void abort(Dispatch.Visit visit) {
        corrections.abort(visit);
    }

    /** Whether the farm still has the visit's job, on that turbine and with a visit to take back. */
    public boolean hasBooked(Dispatch.Visit visit) {
        return corrections.hasBooked(visit);
    }

    public boolean isOpen(String job) {
        return corrections.isOpen(job);
    }

    /** Charges trips that no dispatch made, or if negative takes back trips that were called off. */
    public void bookTrips(Route route, int trips) {
        books.correctTrips(route, trips);
    }

    /** Books one visit to an open job that no dispatch made, and charges its parts. */
    public Dispatch.Visit credit(String job) {
        return corrections.credit(job);
    }

    /** The totals so far, without penalties. */
    public SeasonResult result() {
        return SeasonResult.of(books.ledger, 0);
    }

    /** Ends the season, given the failures since the last shift began. Call it once. */
    public SeasonResult close(List<Failure> lastFailures) {
        Instant end = season.timetable.starts.get(books.shift);
        open(lastFailures.stream().filter(each -> each.time().isBefore(end)).toList());
        books.wearUntil(books.now());
        books.close();
        takeBackRepeatedPenalties();
        return result();
    }

    /** A job that an earlier season left unfinished was charged its penalty then. */
    private void takeBackRepeatedPenalties() {
        Rules rules = season.rules;
        for (int task = 0; task < rules.tasks; task++) {
            Carried.Earlier past = earlier.get(rules.farm.tasks().get(task).id());
            JobQueue queue = books.queues[task];
            for (int at = queue.head; at < queue.tail && past != null; at++) {
                boolean carried = (rules.corrective[task] || DeskState.Job.isExtra(queue.number[at]))
                        ? queue.since[at] < 0
                        : queue.number[at] <= past.opened();
                boolean wasEarly = rules.byTask.detailed[task] && queue.state(at).dueHour > rules.shiftHours;
                books.ledger[Ledger.PENALTIES] -= carried && !wasEarly ? rules.penalty[task] : 0;
            }
        }
    }

    private void open(List<Failure> failures) {
        for (Failure failure : failures.size() > 1 ? Failure.inOrder(failures) : failures) {
            if (!failure.time().isBefore(desk.terms.start())) {
                open(failure, jobsBefore(failure) + 1);
            }
        }
    }

    /** How many jobs a failure's task has had by its time, with those of the assets that have worn out until then. */
    public int jobsBefore(Failure failure) {
        books.wearUntil(hourOf(failure));
        return books.queues[desk.roster.task(failure.task())].opened;
    }

    private double hourOf(Failure failure) {
        return Math.min(books.now(), season.timetable.hourOf(failure.time()));
    }

    /**
     * Opens a failure's job under this number, and says whether it did: a drawn failure may be dropped. Give failures in
     * order of time.
     */
    public boolean open(Failure failure, int number) {
        int task = desk.roster.task(failure.task());
        if (!season.rules.corrective[task]) {
            desk.terms.farm().check(failure);
        }
        drift = drift.withFailure(task);
        return books.fail(hourOf(failure), desk.roster.turbine(failure.turbine()), task, failure.drawn(), number);
    }

    private void expect(Shift shift) {
        if (isOver() || !shift.weather().start().equals(season.timetable.starts.get(books.shift))) {
            throw new IllegalArgumentException("The shift of " + shift.weather().start() + " is out of turn: "
                    + (isOver() ? "the season is over" : "next is " + season.timetable.starts.get(books.shift)));
        }
    }
}
