package dev.leeway.benchmarks.simulation;

import dev.leeway.benchmarks.Inputs;
import dev.leeway.benchmarks.Wombat;
import dev.leeway.cli.TextTable;
import dev.leeway.formats.internal.wombat.WombatImport;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.weather.History;
import dev.leeway.planning.fleet.StudyRequest;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.Kernel;
import dev.leeway.simulation.season.SeasonLedgers;
import dev.leeway.simulation.season.SeasonTask;
import dev.leeway.simulation.season.Seasons;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/**
 * The CPU time of an offshore farm-year on one core, against WOMBAT on the same projects. Leeway's includes drawing the
 * weather and failures, and building the fleet's tables once for every 1,000 years. WOMBAT's is its event loop alone.
 */
public final class WombatBenchmark {
    private static final int YEARS_A_ROUND = 1000;
    private static final int ROUNDS = 5;
    private static final int WOMBAT_YEARS = 3;
    private static final long WARM_UP_NANOS = 3_000_000_000L;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final TextTable table = new TextTable("Farm", "Program", "ms a farm-year", "Times as fast as WOMBAT");

    private WombatBenchmark() {}

    public static void main(String[] args) {
        var benchmark = new WombatBenchmark();
        Wombat wombat = Wombat.install();
        benchmark.beside(wombat, Wombat.FIXED);
        benchmark.beside(wombat, Wombat.FLOATING);
        System.out.println(benchmark.table);
    }

    private void beside(Wombat wombat, String config) {
        WombatImport project = wombat.imported(config);
        double theirs = 1000
                * Wombat.parse(wombat.run(config, 1, WOMBAT_YEARS))
                        .required("seconds")
                        .asDouble();
        table.row(project.name(), "WOMBAT", TextTable.number(theirs, 0), "");
        Farm farm = Inputs.farm(project.farm());
        List<Reading> readings = Wombat.weather(project);
        for (Policy policy : List.of(Policy.REPAIRS_FIRST, Policy.PRICED)) {
            double ms = time(farm, readings, project.fleet(), policy, project.years());
            table.row(
                    project.name(),
                    "Leeway, " + policy.label(),
                    TextTable.number(ms, 2),
                    TextTable.number(theirs / ms, 0));
        }
    }

    /** The median round's milliseconds a year, in seasons of so many years. */
    private double time(Farm farm, List<Reading> readings, String fleet, Policy policy, int years) {
        History history = History.of(farm, readings);
        Instant start = StudyRequest.yearAfter(farm, history);
        Kernel<SeasonTask, SeasonLedgers> kernel = new Seasons(
                        farm, history, start, years * farm.shifts().perYear(), farm.failureRates(), null, 1)
                .prepare(Backend.SIMD);
        var task = new SeasonTask(Fleet.parse(fleet, farm), policy, Tuning.DEFAULT, 0, YEARS_A_ROUND / years);
        long warm = threads.getCurrentThreadCpuTime() + WARM_UP_NANOS;
        while (threads.getCurrentThreadCpuTime() < warm) {
            kernel.run(task);
        }
        double[] rounds = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long before = threads.getCurrentThreadCpuTime();
            kernel.run(task);
            rounds[round] = (threads.getCurrentThreadCpuTime() - before) / 1e6 / (task.scenarios() * years);
        }
        Arrays.sort(rounds);
        return rounds[ROUNDS / 2];
    }
}
