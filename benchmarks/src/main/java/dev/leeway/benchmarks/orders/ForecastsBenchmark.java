package dev.leeway.benchmarks.orders;

import dev.leeway.benchmarks.Peers;
import dev.leeway.benchmarks.Places;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.inventory.DemandLaw;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.forecast.Ahead;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.forecast.internal.ItemForecaster;
import dev.leeway.inventory.forecast.internal.Sales;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.planning.orders.Season;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Pinball loss beside statsforecast's AutoETS. Arguments: a sales file and the first day to score; else the restaurant. */
public final class ForecastsBenchmark {
    private static final double[] QUANTILES = {0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95};
    private static final int DAYS_AHEAD = 7;

    private ForecastsBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path file = args.length > 0 ? Path.of(args[0]) : Places.data("restaurant-sales.csv");
        LocalDate from = LocalDate.parse(args.length > 1 ? args[1] : "2014-11-08");
        // AutoETS knows of no closures, holidays or promotions, so Leeway is not told of them either.
        List<Season> seasons = SalesFile.read(Source.of(file), ReadOptions.DEFAULT).value().stream()
                .map(each -> each.days().stream()
                        .map(day -> SalesDay.of(day.date(), day.quantity()))
                        .toList())
                .flatMap(
                        days -> Season.of(
                                Item.named("").leadTime(DAYS_AHEAD - 3).build(),
                                days,
                                Ahead.NOTHING,
                                from,
                                LocalDate.MAX)
                                .stream())
                .toList();
        double ours = seasons.stream()
                .flatMapToDouble(ForecastsBenchmark::losses)
                .average()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "Leeway:  %.4f on %d series%n", ours, seasons.size());

        Path series = Places.cache("orders").resolve("series.txt");
        Files.write(series, seasons.stream().map(ForecastsBenchmark::line).toList());
        Path python = Peers.python("statsforecast", "statsforecast==2.1.1");
        double theirs = Stream.of(Peers.output(python, Places.source("benchmarks/peers/auto_ets.py"), series)
                        .split(" "))
                .mapToDouble(Double::parseDouble)
                .min()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT, "AutoETS: %.4f, so Leeway's loss is %.1f%% of it%n", theirs, 100 * ours / theirs);
    }

    private static DoubleStream losses(Season season) {
        DoubleStream.Builder losses = DoubleStream.builder();
        // As AutoETS does, it learns each series on its own.
        var forecaster = new ItemForecaster(
                new Series(season.item(), Sales.of(season.history(), Period.DAY, season.from()), Ahead.NOTHING),
                Shared.NONE,
                season.days().size());
        List<SalesDay> days = season.days();
        for (int origin = 0; origin < days.size(); origin++) {
            Forecast forecast = forecaster.forecast();
            int scored = origin % (DAYS_AHEAD + 1) == 0 ? Math.min(DAYS_AHEAD, days.size() - origin) : 0;
            for (int ahead = 0; ahead < scored; ahead++) {
                DemandLaw law = DemandLaw.of(forecast.demand(ahead), 1e-6);
                for (double share : QUANTILES) {
                    double error = days.get(origin + ahead).quantity() - law.quantile(share);
                    losses.add(Math.max(share * error, (share - 1) * error));
                }
            }
            forecaster.learn(days.get(origin));
        }
        return losses.build();
    }

    private static String line(Season season) {
        return Stream.concat(season.history().stream(), season.days().stream())
                .map(day -> Double.toString(day.quantity()))
                .collect(Collectors.joining(" ", season.history().size() + " ", ""));
    }
}
