package dev.leeway.planning.fleet.internal;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.leeway.offshore.internal.sailing.Morning;
import dev.leeway.offshore.internal.sailing.Schedule;
import dev.leeway.offshore.internal.sailing.SkillLimits;
import dev.leeway.offshore.internal.sailing.Trip;
import dev.leeway.planning.internal.NativeSolvers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses among trips with CP-SAT: one for each vessel at most, no job twice, and no more technicians than there are. */
final class TripChoice {
    /** How often a choice for which no teams can be named is forbidden, and the programme solved again. */
    private static final int TRIES = 4;
    /** The whole numbers into which a unit of money is cut, as far as the sum stays exact. */
    private static final double FINEST = 1e5;

    private static final double LARGEST_SUM = 1e15;

    private final Morning morning;
    private final List<Trip> trips;
    private final CpModel model;
    private final BoolVar[] sails;
    private final double scale;

    private TripChoice(Morning morning, List<Trip> trips, ToDoubleFunction<Trip> worth) {
        NativeSolvers.await();
        this.morning = morning;
        this.trips = trips;
        model = new CpModel();
        sails = trips.stream().map(_ -> model.newBoolVar("")).toArray(BoolVar[]::new);
        scale = Math.min(
                FINEST,
                LARGEST_SUM
                        / (1 + trips.stream().mapToDouble(worth).map(Math::abs).sum()));
        model.maximize(sum(trip -> (long) Math.ceil(worth.applyAsDouble(trip) * scale)));
        List<List<Literal>> byJob =
                morning.jobs.stream().<List<Literal>>map(_ -> new ArrayList<>()).toList();
        for (int t = 0; t < sails.length; t++) {
            for (int job : trips.get(t).jobs()) {
                byJob.get(job).add(sails[t]);
            }
        }
        for (int job = 0; job < byJob.size(); job++) {
            model.addAtMostOne(byJob.get(job));
            for (int other : morning.clashes[job]) {
                model.addAtMostOne(Stream.concat(byJob.get(job).stream(), byJob.get(other).stream())
                        .distinct()
                        .toList());
            }
        }
        IntStream.of(morning.twin)
                .distinct()
                .forEach(twin -> model.addLessOrEqual(
                        ofVessel(twin),
                        IntStream.of(morning.twin).filter(each -> each == twin).count()));
        IntStream.range(0, morning.pools.size.length)
                .forEach(pool -> model.addLessOrEqual(
                        sum(trip -> IntStream.of(morning.pools.of[trip.boat]).anyMatch(each -> each == pool)
                                ? trip.technicians()
                                : 0),
                        morning.pools.size[pool]));
    }

    /** The best schedule of these trips and those of a known one, which it is if none is better. Work is in CP-SAT's deterministic seconds. */
    static Schedule best(Morning morning, List<Trip> others, Schedule known, double work) {
        List<Trip> trips =
                Stream.concat(known.trips().stream(), others.stream()).toList();
        var choice = new TripChoice(morning, trips, Trip::score);
        for (int t = 0; t < trips.size(); t++) {
            choice.model.addHint(choice.sails[t], t < known.trips().size());
        }
        for (int b = 0; b < morning.boats.size(); b++) {
            // Staying in is then a trip like any other, with a score of its own.
            if (morning.boats.get(b).hadTrip()) {
                choice.model.addEquality(choice.ofVessel(b), 1);
            }
        }
        var skills = new SkillLimits(morning);
        IntStream.range(0, skills.count())
                .forEach(limit -> choice.model.addLessOrEqual(
                        choice.sum(trip -> skills.needed(limit, trip)), skills.holders(limit)));
        return choice.improve(known, work);
    }

    /** The most that any choice of them gains, whatever skills there are; empty if the work ran out. */
    static Optional<Double> mostGain(Morning morning, List<Trip> trips, double work) {
        var choice = new TripChoice(morning, trips, Trip::gain);
        CpSolver solver = solver(work);
        return solver.solve(choice.model) == CpSolverStatus.OPTIMAL
                ? Optional.of(solver.objectiveValue() / choice.scale)
                : Optional.empty();
    }

    private Schedule improve(Schedule known, double work) {
        for (int tried = 0; tried < TRIES; tried++) {
            CpSolver solver = solver(work / (tried + 1));
            CpSolverStatus status = solver.solve(model);
            if (status == CpSolverStatus.MODEL_INVALID) {
                throw new IllegalStateException("CP-SAT refused the trips: " + model.validate());
            }
            if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
                break;
            }
            List<Integer> chosen = IntStream.range(0, sails.length)
                    .filter(t -> solver.booleanValue(sails[t]))
                    .boxed()
                    .toList();
            Schedule schedule =
                    Schedule.of(morning, chosen.stream().map(trips::get).toList());
            if (schedule.score() <= known.score()) {
                break;
            }
            if (schedule.isCrewed()) {
                return schedule;
            }
            model.addBoolOr(chosen.stream().map(t -> sails[t].not()).toList());
        }
        return known;
    }

    private LinearExprBuilder ofVessel(int twin) {
        return sum(trip -> morning.twin[trip.boat] == twin ? 1 : 0);
    }

    private LinearExprBuilder sum(ToLongFunction<Trip> weight) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (int t = 0; t < sails.length; t++) {
            sum.addTerm(sails[t], weight.applyAsLong(trips.get(t)));
        }
        return sum;
    }

    private static CpSolver solver(double work) {
        var solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setMaxDeterministicTime(work)
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setLinearizationLevel(2)
                .setAddLpConstraintsLazily(false)
                .setCatchSigintSignal(false);
        return solver;
    }
}
