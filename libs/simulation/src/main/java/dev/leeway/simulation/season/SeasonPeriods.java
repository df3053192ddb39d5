package dev.leeway.simulation.season;

import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.engine.Climate;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.offshore.engine.Outlook;
import dev.leeway.offshore.engine.Rules;
import dev.leeway.offshore.engine.Scenario;
import dev.leeway.offshore.engine.Season;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.Cancellation;
import dev.leeway.simulation.Kernel;
import dev.leeway.simulation.Workload;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Random seasons whose books are read at the end of each period, such as a month. They run on the CPU, with a stream
 * of failures for each asset and task, so that a change to one task leaves the others' failures as they were.
 *
 * <p>A result has for each scenario what each period added to each of {@link #ACCOUNTS}, and
 * then the closed {@link Ledger}.
 *
 * @param ends the shift that follows each period; the last is the season's end
 */
public record SeasonPeriods(Seasons seasons, List<Integer> ends) implements Workload<SeasonTask, SeasonLedgers> {
    /** The positions in a {@link Ledger} that are kept for each period. */
    public static final List<Integer> ACCOUNTS = List.of(
            Ledger.BASES,
            Ledger.VESSELS,
            Ledger.TECHNICIANS,
            Ledger.CHARTERS,
            Ledger.TRIPS,
            Ledger.VISITS,
            Ledger.FIXED,
            Ledger.PREVENTIVE_DOWNTIME,
            Ledger.CORRECTIVE_DOWNTIME,
            Ledger.STOPPED_HOURS,
            Ledger.TURBINE_HOURS,
            Ledger.LOST_KWH,
            Ledger.POSSIBLE_KWH);

    private int width() {
        return ends.size() * ACCOUNTS.size() + Ledger.SIZE;
    }

    /** The entries of each scenario of a result. */
    public List<double[]> scenarios(SeasonLedgers result) {
        return IntStream.range(0, result.entries().length / width())
                .mapToObj(k -> Arrays.copyOfRange(result.entries(), k * width(), (k + 1) * width()))
                .toList();
    }

    /** What a scenario's periods from one until before another add up to, in money and availability. */
    public static SeasonResult between(double[] scenario, int from, int until) {
        double[] ledger = new double[Ledger.SIZE];
        for (int at = from * ACCOUNTS.size(); at < until * ACCOUNTS.size(); at++) {
            ledger[ACCOUNTS.get(at % ACCOUNTS.size())] += scenario[at];
        }
        return SeasonResult.of(ledger, 0);
    }

    /** A scenario's whole season, with the charges for what it leaves open. */
    public SeasonResult closed(double[] scenario) {
        return SeasonResult.of(scenario, width() - Ledger.SIZE);
    }

    @Override
    public Class<SeasonTask> taskType() {
        return SeasonTask.class;
    }

    @Override
    public Class<SeasonLedgers> resultType() {
        return SeasonLedgers.class;
    }

    @Override
    public double work(SeasonTask task) {
        return seasons.work(task);
    }

    @Override
    public long paths(SeasonTask task) {
        return seasons.paths(task);
    }

    @Override
    public List<SeasonTask> cut(SeasonTask task, int parts) {
        return seasons.cut(task, parts);
    }

    @Override
    public SeasonLedgers join(List<SeasonLedgers> results) {
        return seasons.join(results);
    }

    @Override
    public Kernel<SeasonTask, SeasonLedgers> prepare(Backend backend) {
        var scenarios = new Scenarios(seasons, true);
        var climate = new Climate(seasons.farm(), seasons.history());
        // An outlook of many years takes longer to work out than a scenario does.
        Map<Fleet, Outlook> outlooks = new ConcurrentHashMap<>();
        return task -> run(
                task,
                scenarios,
                outlooks.computeIfAbsent(
                        task.fleet(),
                        fleet -> new Outlook(new Rules(seasons.farm(), fleet), scenarios.timetable(), climate)));
    }

    private SeasonLedgers run(SeasonTask task, Scenarios scenarios, Outlook outlook) {
        var season = new Season(outlook, task.policy());
        season.tune(task.tuning(), seasons.failureRates());
        Runnable opening = seasons.opening(season);
        Scenario scenario = scenarios.blank();
        int[] marks = ends.stream().mapToInt(Integer::intValue).toArray();
        int[] accounts = ACCOUNTS.stream().mapToInt(Integer::intValue).toArray();
        double[] entries = new double[task.scenarios() * width()];
        for (int k = 0; k < task.scenarios(); k++) {
            int first = k * width();
            double[] before = new double[accounts.length];
            scenarios.draw(task.firstScenario() + k, scenario);
            opening.run();
            season.finish(scenario, marks, period -> {
                Cancellation.check();
                for (int a = 0; a < accounts.length; a++) {
                    double now = season.books.ledger[accounts[a]];
                    entries[first + period * accounts.length + a] = now - before[a];
                    before[a] = now;
                }
            });
            System.arraycopy(season.books.ledger, 0, entries, first + width() - Ledger.SIZE, Ledger.SIZE);
        }
        return new SeasonLedgers(entries);
    }
}
