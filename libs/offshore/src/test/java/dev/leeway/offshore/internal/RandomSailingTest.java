package dev.leeway.offshore.internal;

import static dev.leeway.offshore.internal.SailingRun.order;
import static dev.leeway.offshore.internal.TestRun.CALM;
import static dev.leeway.offshore.internal.TestRun.STORM;
import static dev.leeway.offshore.internal.TestRun.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.LifeFarm;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.TestFarm;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.WorkOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Some days of whatever planners, crews and the weather may do, with what must hold after each step. */
class RandomSailingTest {
    private static final int SEEDS = Integer.getInteger("seeds", 3);
    private static final int SHIFTS = 6;
    private static final int STEPS = 14;

    @Test
    void theBooksAndThePlanStayTogether() {
        Map<String, Integer> taken = new TreeMap<>();
        for (int seed = Integer.getInteger("firstSeed", 0); seed < SEEDS; seed++) {
            var days = new Days(seed, taken);
            try {
                days.operate();
            } catch (RuntimeException | AssertionError fault) {
                throw new AssertionError("Seed " + seed + " after " + days.story, fault);
            }
        }
        assertThat(taken)
                .containsKeys(
                        "Ordered",
                        "Progressed",
                        "Away",
                        "Moved",
                        "Visited",
                        "Reviewed",
                        "PlanAgain",
                        "Withdrawn",
                        "Corrected");
    }

    private static final class Days {
        final List<String> story = new ArrayList<>();

        private final SailingRun farm = new SailingRun();
        private final TestRun run = farm.run();
        private final Random random;
        private final Map<String, Integer> taken;
        private final List<Fact> facts = new ArrayList<>();

        /** By work order that only visits have changed, the hours that it was opened with. */
        private final Map<String, Double> ordered = new TreeMap<>();

        private int orders;

        Days(int seed, Map<String, Integer> taken) {
            this.taken = taken;
            random = new Random(seed);
            run.unreportedIsDone = seed % 4 != 1;
            run.seasonShifts = seed % 2 == 0 ? 4 : 730;
            run.tasks(SailingRun.service(3), TestFarm.RESET, TestFarm.REPAIR);
            if (seed % 3 == 2) {
                LifeFarm life = LifeFarm.withEverything(random);
                life.zone = run.farm.timeZone();
                run.farm = life.farm();
                run.fleet = LifeFarm.FLEET;
            }
            run.register();
            farm.crew(seed % 5 == 4 ? 0 : 11);
        }

        void operate() {
            for (int shift = 0; shift < SHIFTS; shift++) {
                run.shift(random.nextInt(5) == 0 ? STORM : CALM);
                Instant start = run.dispatch().start();
                for (int step = 0; step < STEPS; step++) {
                    run.now = Hours.later(
                            run.now, Hours.after(start, step < 5 ? step / 6.0 - 1 : step - 4 + random.nextDouble()));
                    run.apply(new Input.Deadline());
                    act();
                    check();
                }
            }
        }

        private void act() {
            List<SailingPlan.Trip> trips = farm.plan().trips();
            boolean committed = !run.latest().isDraft();
            switch (random.nextInt(15)) {
                case 0, 1, 2 -> report(newOrder(run.stamp()));
                case 3 -> pick(farm.position().orders()).ifPresent(this::edit);
                case 4 ->
                    pick(farm.position().orders())
                            .ifPresent(job -> report(
                                    new Fact.Progressed(run.stamp(), job.order().id(), random.nextInt(4))));
                case 5 -> report(new Fact.Away(run.stamp(), technician(), run.now, Hours.after(run.now, 15), "sick"));
                case 6, 7 -> pick(farm.position().orders()).ifPresent(this::move);
                case 8 ->
                    pick(run.dispatch().visits())
                            .filter(_ -> run.now.isAfter(run.latest().from()))
                            .ifPresent(this::visit);
                case 9 -> take("PlanAgain", new Input.PlanAgain(run.dispatch().start()));
                case 10 -> pick(facts).ifPresent(this::takeBack);
                case 11 -> review();
                case 12 -> report(new Fact.Failed(run.stamp(), failure()));
                case 13 -> changeTerms();
                default -> {
                    int rough = random.nextInt(16);
                    story.add("rough at " + rough);
                    run.waves(hour -> hour == rough ? STORM : CALM);
                    assertThat(!committed || farm.plan().trips().equals(trips)).isTrue();
                }
            }
            if (random.nextBoolean()) {
                trips = farm.plan().trips();
                committed = !run.latest().isDraft();
                farm.answer();
                assertThat(!committed || farm.plan().trips().equals(trips)).isTrue();
            }
        }

        private void changeTerms() {
            if (run.farm.layout().isEmpty()) {
                run.tasks(SailingRun.service(random.nextInt(5)), TestFarm.RESET, TestFarm.REPAIR);
                run.fleet = "port:ctv=" + random.nextInt(1, 3);
                story.add(run.now + " new terms " + run.fleet + "\n");
                run.register();
            }
        }

        private <T> Optional<T> pick(List<T> all) {
            return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
        }

        private String technician() {
            return "Tech " + random.nextInt(1, 12);
        }

        private Failure failure() {
            Task task = pick(run.farm.tasks().stream().filter(Task::corrective).toList())
                    .orElseThrow();
            return new Failure(
                    Hours.after(run.now, -random.nextInt(3)),
                    pick(run.farm.assetsOf(task)).orElseThrow(),
                    task.id(),
                    false);
        }

        private Fact.Ordered newOrder(Fact.Stamp stamp) {
            Task task = pick(run.farm.tasks()).orElseThrow();
            String asset = pick(run.farm.assetsOf(task)).orElseThrow();
            String id = "WO" + ++orders;
            double hours = random.nextInt(1, 15);
            boolean takesOver = farm.position().orders().stream()
                    .anyMatch(job -> !job.own()
                            && job.order().asset().equals(asset)
                            && job.order().task().equals(task.id()));
            if (!takesOver
                    && !task.remote()
                    && task.tow() == null
                    && !task.id().equals("gearbox")
                    && !task.id().equals("splice")) {
                ordered.put(id, hours);
            }
            Instant opened = random.nextBoolean() ? null : Hours.after(run.now, -random.nextInt(30));
            return new Fact.Ordered(
                    stamp,
                    List.of(order(id + " " + asset + " " + task.id(), hours, WorkOrder.Priority.NORMAL, opened)),
                    false);
        }

        private void edit(SailingPosition.Open job) {
            WorkOrder was = job.order();
            WorkOrder edited = order(
                    was.id() + " " + was.asset() + " " + was.task(),
                    null,
                    pick(List.of(WorkOrder.Priority.values())).orElseThrow(),
                    null);
            report(new Fact.Ordered(run.stamp(), List.of(edited), false));
        }

        private void move(SailingPosition.Open job) {
            String id = job.order().id();
            String vessel = pick(Trips.vessels(run.dispatch())).orElseThrow();
            Move move = switch (random.nextInt(5)) {
                case 0 -> new Move(id, null, null, null);
                case 1 -> new Move(id, null, technician(), null);
                case 2 -> new Move(null, null, technician(), null);
                default -> new Move(id, vessel, null, null);
            };
            report(new Fact.Moved(run.stamp(), run.dispatch().start(), move));
        }

        private void visit(Dispatch.Visit visit) {
            Double hours = random.nextBoolean() ? null : Objects.requireNonNull(visit.hours()) / 2;
            Double left = random.nextInt(3) == 0 ? Double.valueOf(random.nextInt(3)) : null;
            boolean done = hours != null || random.nextBoolean();
            report(new Fact.Visited(run.stamp(), run.dispatch().start(), visit.job(), done, "", hours, left));
        }

        private void review() {
            List<String> changes = new ArrayList<>();
            if (random.nextInt(3) == 0) {
                changes.add("hold " + pick(Trips.vessels(run.dispatch())).orElseThrow());
            }
            pick(run.latest().decision().held())
                    .filter(_ -> changes.isEmpty())
                    .ifPresent(vessel -> changes.add("release " + vessel));
            pick(run.dispatch().visits())
                    .filter(_ -> random.nextInt(3) == 0)
                    .ifPresent(visit -> changes.add("skip " + visit.job()));
            report(run.reviewOf(run.stamp(), changes.toArray(String[]::new)));
        }

        private void takeBack(Fact fact) {
            Fact.Ordered other = fact instanceof Fact.Ordered && random.nextBoolean() ? newOrder(fact.stamp()) : null;
            boolean done = other != null
                    ? take("Corrected", new Input.Corrected(other))
                    : take("Withdrawn", new Input.Withdrawn(fact.stamp().id()));
            if (done) {
                facts.remove(fact);
            }
            if (done && fact instanceof Fact.Ordered old) {
                ordered.remove(old.orders().getFirst().id());
            }
            if (!done && other != null) {
                ordered.remove(other.orders().getFirst().id());
            }
        }

        private void report(Fact fact) {
            TestRun before = run.copy();
            if (!take(fact.getClass().getSimpleName(), new Input.Reported(fact))
                    || run.last().repeat()) {
                return;
            }
            facts.add(fact);
            if (fact instanceof Fact.Progressed progress) {
                ordered.remove(progress.job());
            } else if (fact instanceof Fact.Visited visit && visit.hoursLeft() != null) {
                ordered.remove(visit.job());
            }
            TestRun after = run.copy();
            after.withdraw(fact.stamp().id());
            checkNothingIsLeft(before, after, fact);
        }

        private boolean take(String kind, Input input) {
            story.add(run.now + " " + input + "\n");
            try {
                run.apply(input);
                taken.merge(kind, 1, Integer::sum);
                return true;
            } catch (BadInputException refused) {
                story.add("refused: " + refused.getMessage() + "\n");
                return false;
            }
        }

        /** A draft that has taken a fact in need not go back to the same trips, unless that was a move. */
        private static void checkNothingIsLeft(TestRun before, TestRun after, Fact fact) {
            SailingPosition was = new SailingRun(before).position();
            SailingPosition is = new SailingRun(after).position();
            assertThat(is.orders().stream().map(SailingPosition.Open::order))
                    .containsExactlyInAnyOrderElementsOf(was.orders().stream()
                            .map(SailingPosition.Open::order)
                            .toList());
            assertThat(is.away()).isEqualTo(was.away());
            assertThat(is.moves()).isEqualTo(was.moves());
            if (!before.latest().isDraft() || fact instanceof Fact.Moved) {
                assertThat(new SailingRun(after).plan().trips())
                        .isEqualTo(new SailingRun(before).plan().trips());
                assertThat(after.state().next()).isEqualTo(before.state().next());
            }
        }

        private void check() {
            assertThat(run.dispatch().trips().stream()
                            .filter(trip -> trip.km() != null)
                            .flatMap(trip -> trip.visits().stream()
                                    .map(visit -> trip.vessel() + visit.job() + visit.hours() + trip.cost())))
                    .containsExactlyElementsOf(farm.plan().trips().stream()
                            .flatMap(trip -> trip.stops().stream()
                                    .filter(stop ->
                                            stop.action() == SailingPlan.Action.DROP && stop.hours() > Hours.SLACK)
                                    .map(stop -> trip.vessel() + stop.job() + stop.hours() + trip.cost()))
                            .toList());
            assertThat(Trips.vessels(run.dispatch()))
                    .containsExactlyInAnyOrderElementsOf(
                            run.desk(run.terms(run.latest().revision()).season())
                                    .vessels());
            assertThat(run.dispatch().visits().stream().map(Dispatch.Visit::job))
                    .doesNotHaveDuplicates();
            assertThat(run.jobs().all().map(DeskState.Job::id)).doesNotHaveDuplicates();
            ordered.forEach((id, hours) -> assertThat(
                            run.jobs().find(id).map(run.jobs()::hoursLeft).orElse(0.0))
                    .as(id)
                    .isCloseTo(Math.max(0, hours - worked(id)), within(1e-3)));

            Opening next = run.state().next();
            assertThat(run.desk(run.terms(next.revision()).season())
                            .resume(next.books())
                            .state())
                    .isEqualTo(next.books());
            assertThat(run.copy().apply(new Input.Deadline()).state()).isEqualTo(run.state());
        }

        /** By the dispatches and reports that were given out. */
        private double worked(String job) {
            return run.shifts.values().stream()
                    .filter(booked -> booked.done().getOrDefault(job, true))
                    .flatMap(booked -> booked.shift().decision().dispatch().visits().stream()
                            .filter(visit -> visit.job().equals(job))
                            .map(visit ->
                                    booked.hoursWorked().getOrDefault(job, Objects.requireNonNull(visit.hours()))))
                    .mapToDouble(hours -> hours)
                    .sum();
        }
    }
}
