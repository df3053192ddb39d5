package dev.leeway.planning.orders.internal;

import dev.leeway.core.Progress;
import dev.leeway.inventory.forecast.internal.Retraining;
import dev.leeway.inventory.forecast.internal.Sales;
import dev.leeway.inventory.forecast.internal.Series;
import dev.leeway.inventory.forecast.internal.Shared;
import dev.leeway.inventory.forecast.internal.Training;
import dev.leeway.planning.orders.Season;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What the forecasts of seasons that run together are learnt from, in a backtest and a replay alike. */
public final class SeasonModels {
    private SeasonModels() {}

    /** With the sales before the season. */
    public static Series history(Season season) {
        return new Series(
                season.item(), Sales.of(season.history(), season.item().period(), season.from()), season.ahead());
    }

    /** With the season's sales too. A model looks at none from its own day on. */
    public static Series whole(Season season) {
        Series history = history(season);
        return history.with(history.sales().with(season.days(), season.item().period()));
    }

    /** The days of the models. A forecast uses the latest whose day is not after its own first. */
    public static List<LocalDate> days(List<Season> seasons) {
        if (seasons.isEmpty()) {
            return List.of();
        }
        return Retraining.between(
                Collections.min(seasons.stream().map(Season::from).toList()),
                Collections.max(seasons.stream()
                        .map(season -> season.days().getLast().date())
                        .toList()),
                Collections.min(seasons.stream()
                        .map(season -> season.history().isEmpty()
                                ? season.from()
                                : season.history().getFirst().date())
                        .toList()));
    }

    /** Every model, by its day. */
    public static NavigableMap<LocalDate, Shared> train(List<Season> seasons, Progress progress) {
        List<Series> series = seasons.parallelStream().map(SeasonModels::whole).toList();
        List<LocalDate> days = days(seasons);
        NavigableMap<LocalDate, Shared> models = new TreeMap<>();
        for (LocalDate day : days) {
            models.put(day, new Shared(Training.train(series, day)));
            progress.report(models.size(), days.size());
        }
        return models;
    }
}
