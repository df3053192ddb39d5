package dev.leeway.planning.fleet;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Tuning;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.engine.Ledger;
import dev.leeway.simulation.Backend;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.LocalRunner;
import dev.leeway.simulation.season.SeasonLedgers;
import dev.leeway.simulation.season.SeasonPeriods;
import dev.leeway.simulation.season.SeasonTask;
import dev.leeway.simulation.season.Seasons;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjuster;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Every scenario of one variant of a budget, period by period, in the money of each year. */
final class BudgetBooks {
    private static final int ACCOUNTS = SeasonPeriods.ACCOUNTS.size();
    private static final List<Integer> NOT_MONEY =
            List.of(Ledger.STOPPED_HOURS, Ledger.TURBINE_HOURS, Ledger.LOST_KWH, Ledger.POSSIBLE_KWH);

    /** About how many nanoseconds of work lie between two reports of progress. */
    private static final double STEP_WORK = 2e9;

    private static final int MOST_STEPS = 20;

    /** A month or a year, or the part of it that the budget covers. */
    record Span(LocalDate first, int days) {}

    final List<Span> spans = new ArrayList<>();

    private final BudgetRequest request;
    private final BudgetRequest.Variant variant;
    private final SeasonPeriods workload;
    private final List<double[]> scenarios = new ArrayList<>();

    /** {@code next} gives the first day of the next period. */
    BudgetBooks(BudgetRequest request, BudgetRequest.Variant variant, TemporalAdjuster next) {
        this.request = request;
        this.variant = variant;
        Farm farm = variant.farm();
        int perDay = farm.shifts().perDay();
        LocalDate end = request.from().plusYears(request.years());
        List<Integer> ends = new ArrayList<>();
        for (LocalDate first = request.from(); first.isBefore(end); first = first.with(next)) {
            LocalDate after = first.with(next).isBefore(end) ? first.with(next) : end;
            spans.add(new Span(first, (int) ChronoUnit.DAYS.between(first, after)));
            ends.add(perDay * (int) ChronoUnit.DAYS.between(request.from(), after));
        }
        var seasons = new Seasons(
                farm,
                Objects.requireNonNullElse(variant.history(), request.history()),
                farm.calendar().start(request.from().toEpochDay() * perDay),
                ends.getLast(),
                farm.failureRates(),
                null,
                request.seed());
        workload = new SeasonPeriods(seasons, ends);
    }

    /** Simulates in steps, after each of which {@code done} hears how many scenarios there are. */
    void fill(BatchRunner runner, IntConsumer done) {
        if (runner instanceof LocalRunner local) {
            // It would work out the tables of all the years again for each step. Workers keep theirs.
            try (var kernel = workload.prepare(Backend.SCALAR)) {
                fillInSteps(tasks -> local.run(workload, kernel, tasks), done);
            }
        } else {
            fillInSteps(tasks -> runner.run(workload, tasks), done);
        }
        putInMoneyOfEachYear();
    }

    private void fillInSteps(Function<List<SeasonTask>, List<SeasonLedgers>> runner, IntConsumer done) {
        int all = request.scenarios();
        int steps = (int) Math.clamp(workload.work(task(0, all)) / STEP_WORK, 1, Math.min(all, MOST_STEPS));
        for (int step = 1; step <= steps; step++) {
            SeasonTask task = task(scenarios.size(), all * step / steps - scenarios.size());
            // Small tasks keep each answer of a worker small.
            for (SeasonLedgers part : runner.apply(workload.cut(task, Math.ceilDiv(task.scenarios(), 8)))) {
                scenarios.addAll(workload.scenarios(part));
            }
            done.accept(scenarios.size());
        }
    }

    private SeasonTask task(int first, int count) {
        return new SeasonTask(variant.fleet(), request.policy(), Tuning.DEFAULT, first, count);
    }

    /** The simulator charges a 365th of each yearly cost every day, which would make a leap year dearer. */
    private void putInMoneyOfEachYear() {
        double[] yearly = yearlyCosts();
        for (int span = 0; span < spans.size(); span++) {
            LocalDate first = spans.get(span).first();
            double overcharged = spans.get(span).days() * (1.0 / 365 - 1.0 / first.lengthOfYear());
            double index = priceIndex(first);
            for (int a = 0; a < ACCOUNTS; a++) {
                int account = SeasonPeriods.ACCOUNTS.get(a);
                if (!NOT_MONEY.contains(account)) {
                    int at = span * ACCOUNTS + a;
                    scenarios.forEach(each -> each[at] = (each[at] - overcharged * yearly[account]) * index);
                }
            }
        }
    }

    /** By position in a ledger. */
    private double[] yearlyCosts() {
        Farm farm = variant.farm();
        double[] yearly = new double[Ledger.SIZE];
        List<Route> routes = variant.fleet().routes(farm);
        routes.stream().map(Route::base).distinct().forEach(base -> {
            yearly[Ledger.BASES] += base.annualCost();
            yearly[Ledger.TECHNICIANS] += base.salaries();
        });
        routes.forEach(route -> yearly[Ledger.VESSELS] +=
                variant.fleet().count(route) * route.type().hire().annualCost());
        yearly[Ledger.BASES] += farm.port() == null ? 0 : farm.port().annualCost();
        farm.fixedCosts().values().forEach(cost -> yearly[Ledger.FIXED] += cost);
        return yearly;
    }

    private double priceIndex(LocalDate day) {
        return StrictMath.pow(
                1 + variant.inflation(), day.getYear() - request.from().getYear());
    }

    /** By scenario: what the spans from one until before another add up to. */
    List<SeasonResult> between(int from, int until) {
        return scenarios.stream()
                .map(entries -> SeasonPeriods.between(entries, from, until))
                .toList();
    }

    List<SeasonResult> life() {
        return between(0, spans.size());
    }

    /** By scenario, at the last year's prices. */
    List<BudgetResult.LeftOpen> leftOpen() {
        double index = priceIndex(spans.getLast().first());
        return scenarios.stream()
                .map(workload::closed)
                .map(closed -> new BudgetResult.LeftOpen(
                        closed.unfinishedCorrective(),
                        closed.unfinishedPreventive(),
                        index * closed.costs().penalties(),
                        index * closed.afterSeason()))
                .toList();
    }
}
