package dev.leeway.planning.fleet;

import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Tuning;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** What is known of one fleet's mean cost with perfect information: a floor and a schedule for each scenario. */
final class FleetBracket {
    /** The ways to narrow a scenario's bracket, from the cheapest. */
    enum Step {
        BOUND_BY_STRETCHES,
        SCHEDULE_BY_STRETCHES,
        SOLVE_WHOLE
    }

    final Fleet fleet;
    final double relaxation;

    private final Hindsight hindsight;
    private final double[] floors;
    private final double[] schedules;
    /** By step: the scenarios before this one have had it. */
    private final int[] taken = new int[Step.values().length];

    FleetBracket(Hindsight hindsight, Fleet fleet, double[] floors) {
        this.hindsight = hindsight;
        this.fleet = fleet;
        this.floors = floors;
        relaxation = Arrays.stream(floors).average().orElseThrow();
        schedules = hindsight.blindCosts(new Candidate(fleet, Tuning.DEFAULT));
    }

    synchronized double lowerBound() {
        return Math.min(Arrays.stream(floors).average().orElseThrow(), bestCost());
    }

    synchronized double bestCost() {
        return Arrays.stream(schedules).average().orElseThrow();
    }

    synchronized boolean hasHad(Step step) {
        return taken[step.ordinal()] == floors.length;
    }

    /** The cheapest step that some scenario has not had. */
    Optional<Step> nextStep() {
        return Arrays.stream(Step.values()).filter(step -> !hasHad(step)).findFirst();
    }

    /** Takes a step in one scenario after another, on all cores, for as long as that is needed. */
    void narrow(Step step, double gap, BooleanSupplier needed, IntConsumer scenariosLeft, Deadline deadline) {
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(_ -> {
                    while (needed.getAsBoolean() && deadline.secondsLeft() > 0) {
                        int scenario = claim(step);
                        if (scenario < 0) {
                            return;
                        }
                        scenariosLeft.accept(floors.length - scenario);
                        narrow(step, scenario, gap, deadline);
                    }
                });
        scenariosLeft.accept(0);
    }

    synchronized int stepsTaken() {
        return floors.length + Arrays.stream(taken).sum();
    }

    private synchronized int claim(Step step) {
        return hasHad(step) ? -1 : taken[step.ordinal()]++;
    }

    private void narrow(Step step, int scenario, double gap, Deadline deadline) {
        if (isWithin(scenario, step == Step.SOLVE_WHOLE ? gap : 0)) {
            return;
        }
        Programme programme = hindsight.programme(fleet, scenario);
        var stretches = new Stretches(programme, Stretches.WHOLE_NUMBERS, gap, deadline);
        if (step == Step.SOLVE_WHOLE || (step == Step.SCHEDULE_BY_STRETCHES && stretches.areTooFew())) {
            Solvers.within(programme, gap, 0, deadline)
                    .ifPresent(solved -> keep(scenario, solved.bound(), solved.cost()));
        } else if (step == Step.SCHEDULE_BY_STRETCHES) {
            stretches.schedule().ifPresent(cost -> keep(scenario, -Programme.UNBOUNDED, cost));
        } else if (!stretches.areTooFew()) {
            stretches.bound().ifPresent(floor -> keep(scenario, floor, Programme.UNBOUNDED));
        }
    }

    private synchronized boolean isWithin(int scenario, double gap) {
        return schedules[scenario] - floors[scenario]
                <= (gap + Decomposition.TOLERANCE) * Math.abs(schedules[scenario]);
    }

    private synchronized void keep(int scenario, double floor, double schedule) {
        floors[scenario] = Math.max(floors[scenario], floor);
        schedules[scenario] = Math.min(schedules[scenario], schedule);
    }
}
