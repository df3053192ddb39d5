package dev.leeway.planning.fleet;

import dev.leeway.core.Progress;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.internal.Commissioning;
import dev.leeway.planning.fleet.BudgetResult.Change;
import dev.leeway.planning.fleet.BudgetResult.LeftOpen;
import dev.leeway.planning.fleet.BudgetResult.Period;
import dev.leeway.planning.fleet.BudgetResult.Sensitivity;
import dev.leeway.planning.fleet.internal.BudgetFigure;
import dev.leeway.simulation.BatchRunner;
import dev.leeway.simulation.season.Scenarios;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out a budget. A scenario is one unbroken season of all its years, so backlog, charters, parts and ages carry
 * over. The policy keeps its default parameters throughout.
 */
public final class FleetBudget {
    /** A variant that moves no figure by more than this share of it has changed nothing but the rounding. */
    private static final double ROUNDING = 1e-9;

    /** The share of a variant's other changes, and of a year's cost, above which its work left open gets a warning. */
    private static final double NOTABLE = 0.1;

    private final BudgetRequest request;
    private final BatchRunner runner;
    private final Progress progress;
    private final List<String> warnings;
    private final BudgetBooks books;
    private long done;

    private FleetBudget(BudgetRequest request, BatchRunner runner, Progress progress) {
        this.request = request;
        this.runner = runner;
        this.progress = progress;
        warnings = new ArrayList<>(Scenarios.warnings(request.history()));
        warnings.addAll(request.fleet().undoable(request.farm()));
        Commissioning.check(request.farm(), request.from(), request.from().plusYears(request.years()))
                .ifPresent(warnings::add);
        books = simulate(request.unchanged(), TemporalAdjusters.firstDayOfNextMonth());
    }

    public static BudgetResult run(BudgetRequest request, BatchRunner runner, Progress progress) {
        return new FleetBudget(request, runner, progress).result();
    }

    private BudgetBooks simulate(BudgetRequest.Variant variant, TemporalAdjuster nextPeriod) {
        long total = (1L + request.variants().size()) * request.scenarios();
        progress.report(done, total);
        var filled = new BudgetBooks(request, variant, nextPeriod);
        filled.fill(runner, scenarios -> progress.report(done + scenarios, total));
        done += request.scenarios();
        return filled;
    }

    private BudgetResult result() {
        List<Period> years = years();
        Period life = period(0, books.spans.size(), null, List.of());
        List<LeftOpen> open = books.leftOpen();
        var leftOpen = new LeftOpen(
                mean(open, LeftOpen::repairs),
                mean(open, LeftOpen::services),
                mean(open, LeftOpen::penalties),
                mean(open, LeftOpen::afterSeason));
        if (cost(leftOpen) > (life.directCost() + life.lostIncome()) / request.years()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the work left open at the end would cost %,.0f, more than a whole year spends and loses."
                            + " The fleet may not keep up, and work that is not done is not in the spending",
                    cost(leftOpen)));
        }
        List<Sensitivity> variants =
                request.variants().stream().map(this::sensitivity).toList();
        return new BudgetResult(
                request.farm().name(),
                request.fleet().text(),
                request.policy().label(),
                request.from(),
                request.scenarios(),
                request.inflation(),
                request.farm().forecastError(),
                life.directCost(),
                life.p10(),
                life.p50(),
                life.p90(),
                life.lostIncome(),
                life.availability(),
                life.energyAvailability(),
                life.costs(),
                life.fixedCosts(),
                life.spreads(),
                years,
                leftOpen,
                variants,
                BudgetAssumptions.of(request),
                warnings);
    }

    private List<Period> years() {
        List<Period> years = new ArrayList<>();
        List<Period> months = new ArrayList<>();
        for (int span = 0; span < books.spans.size(); span++) {
            int month = books.spans.get(span).first().getMonthValue();
            months.add(period(span, span + 1, month, List.of()));
            if (month == 12 || span + 1 == books.spans.size()) {
                years.add(period(span + 1 - months.size(), span + 1, null, List.copyOf(months)));
                months.clear();
            }
        }
        return years;
    }

    private Period period(int from, int until, @Nullable Integer month, List<Period> months) {
        List<SeasonResult> scenarios = books.between(from, until);
        SeasonResult mean = SeasonResult.mean(scenarios);
        Map<String, Spread> spreads = new LinkedHashMap<>();
        for (BudgetFigure figure : BudgetFigure.values()) {
            spreads.put(figure.key, Spread.of(values(scenarios, figure::of)));
        }
        Spread spent = Spread.of(values(scenarios, BudgetFigure.DIRECT_COST::of));
        return new Period(
                books.spans.get(from).first().getYear(),
                month,
                books.spans.subList(from, until).stream()
                        .mapToInt(BudgetBooks.Span::days)
                        .sum(),
                spent.mean(),
                spent.p10(),
                spent.p50(),
                spent.p90(),
                BudgetFigure.LOST_INCOME.of(mean),
                mean.availability(),
                mean.energyAvailability(),
                mean.costs(),
                byName(mean.costs().fixed()),
                spreads,
                months);
    }

    private Map<String, Double> byName(double fixed) {
        Map<String, Double> shares = new LinkedHashMap<>(request.farm().fixedCosts());
        double yearly =
                shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll((_, cost) -> cost == 0 ? 0 : fixed * cost / yearly);
        return shares;
    }

    private Sensitivity sensitivity(BudgetRequest.Variant variant) {
        BudgetBooks varied = simulate(variant, TemporalAdjusters.firstDayOfNextYear());
        List<SeasonResult> before = books.life();
        List<SeasonResult> after = varied.life();
        Map<String, Change> changes = new LinkedHashMap<>();
        for (BudgetFigure figure : BudgetFigure.values()) {
            if (!figure.isKind()) {
                changes.put(figure.key, change(values(before, figure::of), values(after, figure::of)));
            }
        }
        Change open = change(values(books.leftOpen(), FleetBudget::cost), values(varied.leftOpen(), FleetBudget::cost));
        changes.put("leftOpen", open);
        double total = mean(before, BudgetFigure.TOTAL_COST::of);
        double shown = Math.abs(mean(after, BudgetFigure.TOTAL_COST::of) - total);
        if (Math.abs(open.mean()) > NOTABLE * Math.max(shown, total / request.years())) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "with %s, the work left open at the end changes by %+,.0f. Add that to its change in spending and lost income",
                    variant.label(),
                    open.mean()));
        }
        if (changes.values().stream().allMatch(change -> change.mean() == 0)) {
            warnings.add("--vary " + variant.label()
                    + " changes nothing: it is the value in use, or has no bearing on this fleet's costs");
        }
        List<String> known = request.fleet().undoable(request.farm());
        variant.fleet().undoable(variant.farm()).stream()
                .filter(warning -> !known.contains(warning))
                .forEach(warning -> warnings.add("with " + variant.label() + ", " + warning));
        Spread spent = Spread.of(values(after, BudgetFigure.DIRECT_COST::of));
        return new Sensitivity(
                variant.key(),
                variant.value(),
                spent.mean(),
                spent.p10(),
                spent.p50(),
                spent.p90(),
                mean(after, BudgetFigure.LOST_INCOME::of),
                mean(after, SeasonResult::availability),
                mean(after, SeasonResult::energyAvailability),
                changes);
    }

    private static Change change(double[] before, double[] after) {
        double[] differences = IntStream.range(0, before.length)
                .mapToDouble(
                        k -> Math.abs(after[k] - before[k]) > ROUNDING * Math.abs(before[k]) ? after[k] - before[k] : 0)
                .toArray();
        return new Change(
                Arrays.stream(differences).average().orElseThrow(),
                differences.length > 1 ? Trial.standardError(differences) : null);
    }

    private static double cost(LeftOpen open) {
        return open.penalties() + open.afterSeason();
    }

    private static <T> double[] values(List<T> scenarios, ToDoubleFunction<T> figure) {
        return scenarios.stream().mapToDouble(figure).toArray();
    }

    private static <T> double mean(List<T> scenarios, ToDoubleFunction<T> figure) {
        return scenarios.stream().mapToDouble(figure).average().orElseThrow();
    }
}
