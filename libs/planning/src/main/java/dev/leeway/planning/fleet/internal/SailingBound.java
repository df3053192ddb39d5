package dev.leeway.planning.fleet.internal;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.leeway.offshore.internal.sailing.Boat;
import dev.leeway.offshore.internal.sailing.Job;
import dev.leeway.offshore.internal.sailing.Morning;
import dev.leeway.offshore.internal.sailing.SkillLimits;
import dev.leeway.planning.internal.NativeSolvers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A bound on any plan's value less its trips' cost, from a programme without an order of stops. A vessel has its
 * hours on site for transfers, each technician has them for visits, and a trip goes at least to its furthest job and back.
 */
final class SailingBound {
    /** Visits are also counted by how many of their length fit the time on site, up to so many. */
    private static final int MOST_IN_TURN = 4;

    /** With up to so many pairs of a vessel and a job, whole visits are searched for, through so many nodes. */
    private static final int MOST_WHOLE = 60;

    private static final String SEARCH =
            "limits/totalnodes = 200\nmisc/catchctrlc = FALSE\nseparating/maxroundsroot = 5\nseparating/maxrounds = 1\npresolving/maxrestarts = 0";

    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Morning morning;
    private final MPSolver solver;
    private final MPConstraint[] once;
    private final MPConstraint[] pools;
    private final SkillLimits skills;
    private final MPConstraint[] holders;

    /** The rows that share out the time on site of some people on board, of whom each job needs so many. */
    private record People(IntUnaryOperator needed, MPConstraint labour, List<MPConstraint> inTurn) {}

    private SailingBound(Morning morning, MPSolver solver) {
        this.morning = morning;
        this.solver = solver;
        skills = new SkillLimits(morning);
        holders = IntStream.range(0, skills.count())
                .mapToObj(limit -> atMost(skills.holders(limit)))
                .toArray(MPConstraint[]::new);
        once = morning.jobs.stream().map(_ -> atMost(1)).toArray(MPConstraint[]::new);
        pools = IntStream.of(morning.pools.size).mapToObj(this::atMost).toArray(MPConstraint[]::new);
    }

    static double of(Morning morning) {
        NativeSolvers.await();
        boolean whole = morning.boats.size() * morning.candidates().length <= MOST_WHOLE;
        MPSolver solver = MPSolver.createSolver(whole ? "SCIP" : "GLOP");
        if (whole) {
            solver.setSolverSpecificParametersAsString(SEARCH);
        }
        try {
            var bound = new SailingBound(morning, solver);
            IntStream.range(0, morning.boats.size()).forEach(bound::addVessel);
            solver.objective().setMaximization();
            MPSolver.ResultStatus status = solver.solve();
            if (status != MPSolver.ResultStatus.OPTIMAL && !(whole && status == MPSolver.ResultStatus.FEASIBLE)) {
                throw new IllegalStateException("The bound of a sailing plan came out as " + status);
            }
            double out = IntStream.range(0, morning.jobs.size())
                    .filter(j -> morning.jobs.get(j).isOut())
                    .mapToDouble(j -> Arrays.stream(morning.mostHours)
                            .mapToDouble(most -> morning.jobs.get(j).worth(most[j]))
                            .reduce(0, Math::max))
                    .sum();
            return (whole && solver.numVariables() > 0
                            ? solver.objective().bestBound()
                            : solver.objective().value())
                    + out
                    + morning.settled();
        } finally {
            solver.delete();
        }
    }

    private MPConstraint atMost(double most) {
        return solver.makeConstraint(-NO_LIMIT, most);
    }

    /** A row that keeps a sum within so many times a variable. */
    private MPConstraint within(double times, MPVariable variable) {
        MPConstraint row = atMost(0);
        row.setCoefficient(variable, -times);
        return row;
    }

    private void addVessel(int b) {
        Boat boat = morning.boats.get(b);
        int[] jobs = IntStream.range(0, morning.jobs.size())
                .filter(j -> !morning.jobs.get(j).isOut()
                        && morning.mostHours[b][j] > 0
                        && morning.jobs.get(j).worth(morning.mostHours[b][j]) > 0)
                .filter(j -> siteHours(b, morning.kmOut[b][j], morning.kmHome[b][j])
                        >= length(boat, morning.jobs.get(j)) - 1e-9)
                .toArray();
        if (jobs.length == 0) {
            return;
        }
        double nearest =
                IntStream.of(jobs).mapToDouble(j -> morning.kmOut[b][j]).min().orElseThrow();
        double lastLeg =
                IntStream.of(jobs).mapToDouble(j -> morning.kmHome[b][j]).min().orElseThrow();
        double site = siteHours(b, nearest, lastLeg);
        double perKm = boat.isAtSea() ? 0 : boat.costPerKm;
        MPVariable sails = solver.makeBoolVar("");
        MPVariable aboard = solver.makeIntVar(0, boat.seats, "");
        MPVariable further = solver.makeNumVar(0, NO_LIMIT, "");
        solver.objective().setCoefficient(sails, -perKm * (nearest + lastLeg));
        solver.objective().setCoefficient(further, -perKm);
        within(boat.seats, sails).setCoefficient(aboard, 1);
        IntStream.of(morning.pools.of[b])
                .filter(_ -> !boat.isAtSea())
                .forEach(pool -> pools[pool].setCoefficient(aboard, 1));
        MPConstraint transfers = within(site, sails);
        List<People> people = new ArrayList<>(List.of(people(aboard, site, j -> morning.jobs.get(j).crew)));
        IntStream.range(0, skills.count())
                .filter(limit -> skills.bindsOn(limit, b))
                .forEach(limit -> {
                    MPVariable skilled = solver.makeIntVar(0, boat.seats, "");
                    holders[limit].setCoefficient(skilled, 1);
                    people.add(people(skilled, site, j -> skills.needed(limit, j)));
                });
        for (int j : jobs) {
            Job job = morning.jobs.get(j);
            double length = length(boat, job);
            MPVariable visited = solver.makeBoolVar("");
            solver.objective().setCoefficient(visited, job.worth(job.leastHours()));
            once[j].setCoefficient(visited, 1);
            within(1, sails).setCoefficient(visited, 1);
            within(1, further).setCoefficient(visited, morning.kmOut[b][j] + morning.kmHome[b][j] - nearest - lastLeg);
            transfers.setCoefficient(visited, job.stays ? length : 2 * boat.dock);
            MPVariable moreHours = solver.makeNumVar(0, job.isElastic() ? NO_LIMIT : 0, "");
            if (job.isElastic()) {
                solver.objective().setCoefficient(moreHours, job.worth(job.leastHours()) / job.leastHours());
                within(Math.clamp(site - length, 0, morning.mostHours[b][j] - job.leastHours()), visited)
                        .setCoefficient(moreHours, 1);
                transfers.setCoefficient(moreHours, job.stays ? 1 : 0);
            }
            for (People each : people) {
                int needed = each.needed.applyAsInt(j);
                each.labour.setCoefficient(visited, needed * length);
                each.labour.setCoefficient(moreHours, needed);
                for (int k = 1; k <= MOST_IN_TURN; k++) {
                    // Nobody can make k + 1 visits that each take more than that share of the time (Fekete and
                    // Schepers, 2001).
                    each.inTurn
                            .get(k - 1)
                            .setCoefficient(
                                    visited, needed * Math.max(0, Math.ceil((k + 1) * length / site - 1e-6) - 1) / k);
                }
            }
        }
    }

    private People people(MPVariable aboard, double site, IntUnaryOperator needed) {
        return new People(
                needed,
                within(site, aboard),
                IntStream.range(0, MOST_IN_TURN)
                        .mapToObj(_ -> within(1, aboard))
                        .toList());
    }

    /** Of its shortest visit, with both transfers. */
    private static double length(Boat boat, Job job) {
        return 2 * boat.dock + job.setup + job.leastHours();
    }

    private double siteHours(int b, double kmOut, double kmHome) {
        double speed = morning.boats.get(b).speed;
        return morning.windows(b).stream()
                .mapToDouble(window -> Math.min(window.lastEnd(), window.back() - kmHome / speed)
                        - Math.max(window.firstStop(), window.depart() + kmOut / speed))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
