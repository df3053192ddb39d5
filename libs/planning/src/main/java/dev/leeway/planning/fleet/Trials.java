package dev.leeway.planning.fleet;

import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.season.SeasonLedgers;
import dev.leeway.simulation.season.SeasonTask;
import dev.leeway.simulation.season.Seasons;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Tries many candidates on common scenarios in one batch. */
final class Trials {
    /** Tasks of about this many nanoseconds spread well over workers and still repay their tables. */
    private static final double TASK_WORK = 50e6;
    /** Missing the wanted availability by one point counts as doubling the cost. */
    private static final double SHORTFALL_WEIGHT = 100;

    private final Seasons seasons;
    private final BatchRunner runner;
    private final double minAvailability;

    Trials(Seasons seasons, BatchRunner runner, double minAvailability) {
        this.seasons = seasons;
        this.runner = runner;
        this.minAvailability = minAvailability;
    }

    /** About how many nanoseconds one scenario takes. */
    double work(Fleet fleet) {
        return seasons.work(new SeasonTask(fleet, Policy.PRICED, Tuning.DEFAULT, 0, 100)) / 100;
    }

    List<Trial> run(List<Candidate> candidates, int firstScenario, int scenarios) {
        var tasks = new ArrayList<SeasonTask>();
        for (Candidate each : candidates) {
            int step = (int) Math.clamp(TASK_WORK / work(each.fleet()), 1, scenarios);
            for (int done = 0; done < scenarios; done += step) {
                int count = Math.min(step, scenarios - done);
                tasks.add(new SeasonTask(each.fleet(), Policy.PRICED, each.tuning(), firstScenario + done, count));
            }
        }
        var results = new ArrayList<SeasonResult>();
        for (SeasonLedgers ledgers : runner.run(seasons, tasks)) {
            for (int offset = 0; offset < ledgers.entries().length; offset += Ledger.SIZE) {
                results.add(SeasonResult.of(ledgers.entries(), offset));
            }
        }
        return IntStream.range(0, candidates.size())
                .mapToObj(c -> trial(candidates.get(c), results.subList(c * scenarios, (c + 1) * scenarios)))
                .toList();
    }

    private Trial trial(Candidate candidate, List<SeasonResult> results) {
        SeasonResult mean = SeasonResult.mean(results);
        double missing = Math.max(0, minAvailability - mean.availability());
        return new Trial(candidate, List.copyOf(results), SHORTFALL_WEIGHT * missing * Math.abs(mean.totalCost()));
    }
}
