package dev.leeway.benchmarks.offshore;

import dev.leeway.benchmarks.Inputs;
import dev.leeway.benchmarks.Places;
import dev.leeway.cli.TextTable;
import dev.leeway.core.Progress;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.offshore.Failure;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.Dispatch;
import dev.leeway.offshore.desk.SeasonResult;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.desk.Shift;
import dev.leeway.offshore.desk.Watch;
import dev.leeway.offshore.internal.Hours;
import dev.leeway.offshore.internal.policy.WorkValues;
import dev.leeway.offshore.internal.sailing.SailedShift;
import dev.leeway.offshore.internal.sailing.SailingRequest;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.weather.ShiftWeather;
import dev.leeway.offshore.weather.WeatherTerms;
import dev.leeway.planning.fleet.internal.SailingPlanner;
import dev.leeway.simulation.season.Backtest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Years on Dudgeon's layout that are sailed by plans, against the pattern model and a nearest-first rule. All meet the same
 * weather and failures, know each shift's weather, and have no forecast beyond it. The argument is the share of its usual
 * work that the planner gets for each shift.
 */
public final class SailedYearBenchmark {
    /** {@code onTheWay} is the income lost until repair teams begin, which the books take to be at the shift's start. */
    private record Year(SeasonResult books, double onTheWay) {
        double cost() {
            return books.comparedCost() + onTheWay;
        }
    }

    private final List<Reading> readings;
    private final double effort;
    private final String fleet;

    private SailedYearBenchmark(String weather, int vessels, double effort) {
        this.effort = effort;
        readings = Inputs.weather(Places.data(weather));
        fleet = "port:ctv=" + vessels;
        System.out.println(weather + ", " + fleet);
    }

    public static void main(String[] args) throws IOException {
        double effort = args.length > 0 ? Double.parseDouble(args[0]) : 0.02;
        new SailedYearBenchmark(DinwoodieBenchmark.WEATHER, 2, effort)
                .compare(farm(false), farm(true), List.of(2010, 2011));
        new SailedYearBenchmark("metocean-44014.csv", 3, effort).compare(farm(false), farm(true), List.of(2017, 2018));
    }

    private static Farm farm(boolean calmWindows) throws IOException {
        Path file = Files.createTempFile("dudgeon", ".yaml");
        String settings = """
            name: dudgeon
            layout: %s
            pricePerMwh: 80
            hubHeightM: 80
            powerCurve: [[3, 0], [6, 950], [9, 3300], [12, 5800], [13, 6000], [25, 6000]]
            shifts: {firstStart: '07:00', hours: 12, nights: false, calmWindows: %s}
            bases:
              - {id: port, latitude: 52.98, longitude: 0.86, annualCost: 0, technicians: 36, berths: {ctv: 4}}
            vessels:
              - {id: ctv, annualCost: 750000, speedKnots: 22, technicians: 12, costPerKm: 8, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 20}
            tasks:
              - {id: reset, kind: corrective, perTurbineYear: 5, hours: 3, technicians: 2, setupHours: 0.25, cost: 0, penalty: 50000, maxHoursPerVisit: 6}
              - {id: repair, kind: corrective, perTurbineYear: 2.5, hours: 6, technicians: 3, setupHours: 0.25, cost: 2000, penalty: 80000}
              - {id: major-repair, kind: corrective, perTurbineYear: 0.25, hours: 24, technicians: 4, setupHours: 0.5, cost: 25000, penalty: 150000, maxHoursPerVisit: 6}
              - {id: service, kind: preventive, perYear: 67, hours: 48, technicians: 3, setupHours: 0.25, cost: 18000, penalty: 150000, maxHoursPerVisit: 6}
            """.formatted(Places.data("formats/dudgeon_array.csv").toAbsolutePath(), calmWindows);
        Files.writeString(file, settings);
        Farm farm = FarmFile.read(Source.of(file), ReadOptions.DEFAULT).value();
        Files.delete(file);
        return farm;
    }

    private void compare(Farm wholeShifts, Farm farm, List<Integer> years) {
        var byHand = new NearestFirst(farm);
        Map<String, Function<Integer, Year>> ways = new LinkedHashMap<>();
        ways.put(
                "Sailing plans",
                year -> sail(
                        farm,
                        year,
                        (desk, request) ->
                                SailingPlanner.plan(desk, request, effort).trips()));
        ways.put(
                "Sailing plans, whole shifts",
                year -> sail(
                        farm,
                        year,
                        (desk, request) ->
                                request.shifts().getFirst().calmHours().getFirst()
                                                < farm.shifts().hours()
                                        ? List.of()
                                        : SailingPlanner.plan(desk, request, effort)
                                                .trips()));
        ways.put("Patterns", year -> byPatterns(wholeShifts, year));
        ways.put("Patterns, calmWindows", year -> byPatterns(farm, year));
        ways.put(
                "Nearest first",
                year -> sail(farm, year, (desk, request) -> byHand.trips(request, desk.vessels(), _ -> 1e12)));
        ways.put(
                "Nearest first, priced",
                year -> sail(farm, year, (desk, request) -> {
                    var values = new WorkValues(
                            desk.outlook(),
                            request.books(),
                            request.books().shift(),
                            request.orders(),
                            request.shifts(),
                            order -> Objects.requireNonNull(order.hours())
                                    <= farm.task(order.task()).orElseThrow().maxHoursPerVisit());
                    return byHand.trips(
                            request,
                            desk.vessels(),
                            order -> values.of(
                                    order,
                                    Objects.requireNonNull(order.hours()),
                                    farm.task(order.task()).orElseThrow().maxHoursPerVisit()));
                }));
        var table = new TextTable(
                "Mean of " + years,
                "Cost",
                "Against the plans",
                "By year",
                "Trips",
                "Their cost",
                "Lost to faults",
                "On the way",
                "Lost to services",
                "Left undone",
                "Availability");
        List<Year> planned = List.of();
        for (var way : ways.entrySet()) {
            List<Year> results = years.parallelStream().map(way.getValue()).toList();
            planned = planned.isEmpty() ? results : planned;
            List<Year> plans = planned;
            SeasonResult books =
                    SeasonResult.mean(results.stream().map(Year::books).toList());
            table.row(
                    way.getKey(),
                    TextTable.number(mean(results, Year::cost), 0),
                    percent(mean(results, Year::cost) / mean(plans, Year::cost) - 1),
                    IntStream.range(0, years.size())
                            .mapToObj(k ->
                                    percent(results.get(k).cost() / plans.get(k).cost() - 1))
                            .collect(Collectors.joining(" ")),
                    TextTable.number(books.trips(), 0),
                    TextTable.number(books.costs().trips(), 0),
                    TextTable.number(books.costs().correctiveDowntime(), 0),
                    TextTable.number(mean(results, Year::onTheWay), 0),
                    TextTable.number(books.costs().preventiveDowntime(), 0),
                    TextTable.number(books.costs().penalties() + books.afterSeason(), 0),
                    percent(books.availability()));
        }
        System.out.println(table);
    }

    private static double mean(List<Year> years, ToDoubleFunction<Year> figure) {
        return years.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static String percent(double share) {
        return TextTable.number(100 * share, 1) + "%";
    }

    private Backtest season(Farm farm, int year, boolean sailingPlans) {
        Instant start = farm.calendar().firstAtOrAfter(Instant.parse(year + "-01-01T00:00:00Z"));
        int shifts = farm.shifts().perYear() - farm.shifts().perDay();
        SeasonTerms terms = SeasonTerms.of(farm, Fleet.parse(fleet, farm), Policy.PRICED, start, shifts, readings, 0)
                .withSailingPlans(sailingPlans);
        return Backtest.of(terms, WeatherTerms.of(farm, readings, start).shifts(start, shifts, readings), null, year);
    }

    private Year byPatterns(Farm farm, int year) {
        return new Year(
                season(farm, year, false)
                        .run(Policy.PRICED, request -> request.state().plan(), Progress.NONE, null),
                0);
    }

    private Year sail(Farm farm, int year, BiFunction<Desk, SailingRequest, List<SailingPlan.Trip>> planner) {
        Backtest season = season(farm, year, true);
        SeasonTerms terms = season.terms();
        NavigableMap<Instant, Reading> hourly = new TreeMap<>();
        readings.forEach(each -> hourly.put(each.time(), each));
        var desk = new Desk(terms);
        Watch watch = desk.start();
        List<Failure> failures = new ArrayList<>(season.failures(0));
        double onTheWay = 0;
        for (ShiftWeather weather : season.weather()) {
            List<Failure> since = failures.stream()
                    .takeWhile(each -> !each.time().isAfter(weather.start()))
                    .toList();
            failures.subList(0, since.size()).clear();
            var shift = new Shift(weather, since, List.of());
            watch.observe(shift);
            DeskState books = watch.state();
            List<SailingPlan.Trip> trips = farm.calendar().numberAtOrAfter(weather.start())
                                    % farm.shifts().perDay()
                            != 0
                    ? List.of()
                    : planner.apply(
                            desk,
                            SailingRequest.builder(terms, books)
                                    .orders(SailedShift.orders(terms, books))
                                    .hours(List.copyOf(hourly.subMap(weather.start(), weather.end())
                                            .values()))
                                    .shifts(List.of(weather))
                                    .build());
            var plan = new SailingPlan(
                    weather.start(),
                    weather.end(),
                    0,
                    0,
                    null,
                    trips,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of());
            for (SailingPlan.Stop drop : plan.drops()) {
                Task task = farm.task(drop.task()).orElseThrow();
                double begins = Hours.between(weather.start(), drop.time())
                        + farm.vessels().getFirst().dockHours()
                        + task.setupHours();
                onTheWay += task.corrective() && drop.hoursLeft() == 0 ? begins * weather.incomePerHour() : 0;
            }
            var none = new Dispatch(books.shift(), weather.start(), "", "", List.of(), List.of(), List.of());
            watch.book(SailedShift.dispatch(terms, books, plan, none), _ -> true, weather);
        }
        return new Year(watch.close(failures), onTheWay);
    }
}
